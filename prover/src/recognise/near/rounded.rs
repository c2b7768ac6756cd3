//! Whether rounded numbers can be those of a Lie algebra, and the table of rounded matrices.

use super::balance::Rebased;
use super::tensor::{Floats, Tensor, inverse};
use crate::algebra::{Algebra, Matrices, Rounding, commutator_of_floats};
use crate::error::{Failure, Remedy, Result};
use crate::linalg::{Axes, Dyadic};
use crate::monitor::{Deadline, Interrupted};
use crate::parallel;

/// A bracket that leaves the span by this share of a matrix does not do so by rounding.
const PLAINLY_OPEN: f64 = 1e-3;

/// The identity that fails worst, measured against what a tolerance can excuse.
#[derive(Clone, Copy, Default)]
struct Defect {
    /// To first order, no Lie algebra is nearer than this.
    least_tolerance: f64,
    residual: f64,
    place: [usize; 3],
}

impl Defect {
    /// `allowance` is the residual that a tolerance of 1 would excuse.
    fn note(&mut self, residual: f64, allowance: f64, place: [usize; 3]) {
        if residual > self.least_tolerance * allowance {
            let least_tolerance = residual / allowance;
            *self = Self {
                least_tolerance,
                residual,
                place,
            };
        }
    }

    /// The least tolerance, unless it is more than the algebra's.
    fn within(self, tolerance: f64, identity: String) -> Result<f64> {
        if self.least_tolerance <= tolerance {
            return Ok(self.least_tolerance);
        }
        let cause = format!(
            "this is no Lie algebra within the tolerance of {tolerance:e}: {identity} by a residual \
             of {:.1e}, so some number is off by at least {:.1e}",
            self.residual, self.least_tolerance
        );
        Err(Failure::input(cause).cured_by(Remedy::Tolerance))
    }
}

/// The worst failure of the Jacobi identity with basis vector i.
fn jacobi_defect(tensor: &Tensor, brackets: &Floats, i: usize, tolerance: f64) -> Defect {
    let dim = tensor.dim();
    let ad = tensor.ad_of_basis(i);
    let outer = &ad * brackets;
    let inner = &tensor.0 * &ad;
    // Each product of two constants moves by the tolerance times the sum of their sizes.
    let of_pair = brackets.abs().row_sum();
    let of_result = tensor.0.abs().column_sum();
    let mut defect = Defect::default();
    for (j, k) in (i + 1..dim).flat_map(|j| (j + 1..dim).map(move |k| (j, k))) {
        let pairs = of_pair[i * dim + j] + of_pair[j * dim + k] + of_pair[i * dim + k];
        for l in 0..dim {
            let residual =
                outer[(l, j * dim + k)] - inner[(k * dim + l, j)] + inner[(j * dim + l, k)];
            let results: f64 = [i, j, k].iter().map(|at| of_result[at * dim + l]).sum();
            defect.note(
                residual.abs(),
                pairs + results + 3.0 * dim as f64 * tolerance,
                [i, j, k],
            );
        }
    }
    defect
}

/// The rounded table, and the least tolerance that its Jacobi identity asks for.
fn table(algebra: &Algebra, tolerance: f64, deadline: Deadline) -> Result<(Rebased, f64)> {
    let rebased = Rebased::of_table(algebra);
    // Every basis vector was multiplied by this.
    let scale = rebased.basis.to_floats()[0];
    let brackets = rebased.tensor.brackets();
    let mut worst = Defect::default();
    for defect in parallel::tabulate(algebra.names.len(), |i| {
        deadline.check()?;
        Ok::<_, Interrupted>(jacobi_defect(
            &rebased.tensor,
            &brackets,
            i,
            tolerance * scale,
        ))
    }) {
        let defect = defect?;
        if defect.least_tolerance > worst.least_tolerance {
            worst = defect;
        }
    }
    worst.least_tolerance /= scale;
    worst.residual /= scale * scale;
    let [x, y, z] = worst.place.map(|at| &algebra.names[at]);
    let least = worst.within(
        tolerance,
        format!("the Jacobi identity fails on {x}, {y}, {z}"),
    )?;
    Ok((rebased, least))
}

/// The table of rounded matrices in an orthonormal basis of their span, and the least tolerance
/// that their closure asks for.
fn matrices(given: &Matrices, tolerance: f64, deadline: Deadline) -> Result<(Rebased, f64)> {
    let dim = given.basis.len();
    let width = given.width();
    let mut axes = Axes::default();
    let mut triangle = Floats::zeros(dim, dim);
    for (at, matrix) in given.realified().iter().enumerate() {
        let (coordinates, rest) = axes.split(matrix.to_floats(width));
        if rest.iter().any(|x| !x.is_finite()) || rest.amax() <= tolerance {
            return Err(Failure::input(format!(
                "matrix {} is within the tolerance of {tolerance:e} of a real combination of those \
                 before it: the matrices must be a basis, so leave it out",
                at + 1
            ))
            .cured_by(Remedy::Generate));
        }
        for (earlier, along) in coordinates.into_iter().enumerate() {
            triangle[(earlier, at)] = along;
        }
        triangle[(at, at)] = axes.push(rest);
    }
    let span = Floats::from_columns(axes.all());
    let basis =
        inverse(&triangle).map_err(|_| Failure::input("the matrices are all but dependent"))?;
    // How far a tolerance of 1 can move each vector of the orthonormal basis.
    let moves = basis.abs().row_sum() * (width as f64).sqrt();
    let transpose = span.transpose();
    let mut constants = Vec::new();
    let mut defect = Defect::default();
    for j in 1..dim {
        deadline.check()?;
        let column = |i: usize| {
            commutator_of_floats(
                given.size,
                span.column(i).as_slice(),
                span.column(j).as_slice(),
            )
        };
        let commutators = Floats::from_iterator(width, j, (0..j).flat_map(column));
        let inside = &transpose * &commutators;
        let outside = commutators - &span * &inside;
        for (i, c) in inside.column_iter().enumerate() {
            let spread: f64 = c.iter().zip(&moves).map(|(c, m)| c.abs() * m).sum();
            let allowance = 2.0 * (moves[i] + moves[j]) + spread;
            let scale = triangle[(i, i)] * triangle[(j, j)];
            defect.note(
                outside.column(i).norm() * scale,
                allowance * scale,
                [i, j, 0],
            );
            constants.extend((0..dim).flat_map(|k| [([i, j, k], c[k]), ([j, i, k], -c[k])]));
        }
    }
    let [i, j, _] = defect.place.map(|at| at + 1);
    let least = defect
        .within(
            tolerance,
            format!("the bracket of matrices {i} and {j} leaves their span"),
        )
        .map_err(
            |failure| match defect.least_tolerance * basis.amax() > PLAINLY_OPEN {
                true => failure.cured_by(Remedy::Generate),
                false => failure,
            },
        )?;
    let rebased = Rebased {
        tensor: Tensor::new(dim, constants.into_iter()),
        basis: Dyadic::from_floats(&basis, 120),
    };
    Ok((rebased, least))
}

/// The algebra in floating point, and the least tolerance that its identities ask for.
pub fn rebased(
    algebra: &Algebra,
    rounding: Rounding,
    deadline: Deadline,
) -> Result<(Rebased, f64)> {
    match &algebra.matrices {
        Some(given) => matrices(given, rounding.most.value(), deadline).map_err(|failure| {
            if algebra.is_generated && failure.remedy() == Some(&Remedy::Generate) {
                let advice =
                    ". The generators have too few digits to tell their closure: give more";
                return failure.adding(advice).cured_by(Remedy::Tolerance);
            }
            failure
        }),
        None => table(algebra, rounding.most.value(), deadline),
    }
}
