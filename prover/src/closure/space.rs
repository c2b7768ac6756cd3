//! The matrices or sums of Pauli strings among which generators lie, as real vectors.

use crate::algebra::{
    Algebra, MAX_TERMS, Matrices, Origin, Strings, Table, commutator_of_floats, complexify,
    realify, weight,
};
use crate::error::{Failure, Result};
use crate::field::meter::{Meter, Metered};
use crate::linalg::{Span, Vector};
use crate::monitor::Deadline;

/// Steps of arithmetic for the table of sums of strings.
const TABLE_STEPS: usize = 1 << 29;

#[derive(Debug, Clone)]
pub enum Space {
    Matrices { size: usize },
    Paulis { strings: Strings, qubits: usize },
}

pub fn too_costly(cause: String) -> Failure {
    Failure::input(format!(
        "the generated algebra is too costly to work with: {cause}"
    ))
}

fn table_of_strings(strings: &mut Strings, basis: &[Vector], deadline: Deadline) -> Result<Table> {
    let span = Span::of(basis);
    let meter = &mut Meter::new(TABLE_STEPS);
    let mut brackets = Vec::new();
    let mut terms = 0;
    for (i, x) in basis.iter().enumerate() {
        for (j, y) in basis[..i].iter().enumerate() {
            let value = strings.bracket(x, y, meter).map_err(too_costly)?;
            if value.is_zero() {
                continue;
            }
            deadline.check()?;
            let value = span.coordinates_with(&value, meter).map_err(too_costly)?;
            let value = value.ok_or_else(|| Failure::gave_up("the closure is not closed"))?;
            terms += weight(&value);
            if terms > MAX_TERMS {
                return Err(too_costly(format!(
                    "its table is over the limit of {MAX_TERMS} terms"
                )));
            }
            brackets.push((i, j, value));
        }
    }
    Ok(Table::new(basis.len(), brackets))
}

impl Space {
    /// The number of real coordinates. That of strings grows as brackets bring up new ones.
    pub fn width(&self) -> usize {
        match self {
            Self::Matrices { size } => 2 * size * size,
            Self::Paulis { strings, .. } => strings.count(),
        }
    }

    pub fn bracket(&mut self, x: &Vector, y: &Vector, meter: &mut Meter) -> Metered<Vector> {
        match self {
            Self::Matrices { size } => {
                let none = Matrices {
                    size: *size,
                    basis: Vec::new(),
                };
                Ok(realify(&none.commutator(
                    &complexify(x),
                    &complexify(y),
                    meter,
                )?))
            }
            Self::Paulis { strings, .. } => strings.bracket(x, y, meter),
        }
    }

    /// Strings that have not come up are left out.
    pub fn bracket_of_floats(&self, x: &[f64], y: &[f64]) -> Vec<f64> {
        match self {
            Self::Matrices { size } => commutator_of_floats(*size, x, y),
            Self::Paulis { strings, .. } => strings.bracket_of_floats(x, y),
        }
    }

    /// The conjugate transpose. That of i times a Pauli operator is its negative.
    pub fn adjoint_of_floats(&self, x: &[f64]) -> Vec<f64> {
        let Self::Matrices { size } = self else {
            return x.iter().map(|x| -x).collect();
        };
        let places = (0..size * size).map(|at| 2 * (at % size * size + at / size));
        places.flat_map(|at| [x[at], -x[at + 1]]).collect()
    }

    /// The algebra with this table, whose basis is these elements. Its names are still to be given.
    pub fn with_table(&self, basis: Vec<Vector>, table: Table) -> Algebra {
        let mut algebra = Algebra::new(Vec::new(), table);
        match self {
            Self::Matrices { size } => {
                let basis = basis.iter().map(complexify).collect();
                algebra.matrices = Some(Matrices { size: *size, basis });
            }
            Self::Paulis { strings, qubits } => {
                let names = (0..strings.count()).map(|at| strings[at].spelt(*qubits));
                let names = names.collect();
                algebra.origin = Some(Origin { names, basis });
            }
        }
        algebra
    }

    /// The algebra that independent elements span, if they are closed under the bracket.
    pub fn spanned_by(&mut self, basis: Vec<Vector>, deadline: Deadline) -> Result<Algebra> {
        match self {
            Self::Matrices { size } => Algebra::spanned_by(
                Matrices {
                    size: *size,
                    basis: basis.iter().map(complexify).collect(),
                },
                deadline,
            ),
            Self::Paulis { strings, .. } => {
                let table = table_of_strings(strings, &basis, deadline)?;
                Ok(self.with_table(basis, table))
            }
        }
    }
}
