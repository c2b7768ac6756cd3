//! Algebras of matrices.

use super::Table;
use crate::error::{Error, Result};
use crate::field::Number;
use crate::linalg::{Span, Sum, Vector};

/// Square complex matrices, one for each basis vector. Entry (r, c) has index `r · size + c`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Matrices {
    pub size: usize,
    pub basis: Vec<Vector>,
}

/// A complex vector as a real one: index n becomes 2n (real part) and 2n + 1 (imaginary part).
pub fn realify(vector: &Vector) -> Vector {
    let parts = |(n, value): &(usize, Number)| [(2 * n, value.re()), (2 * n + 1, value.im())];
    vector.entries().iter().flat_map(parts).collect()
}

impl Matrices {
    fn commutator(&self, x: &Vector, y: &Vector) -> Vector {
        let (size, mut sum) = (self.size, Sum::default());
        for (left, right) in [(x, y), (&-y, x)] {
            for (at, a) in left.entries() {
                let (row, middle) = (at / size, at % size);
                let start = right.entries().partition_point(|(n, _)| *n < middle * size);
                let rest = right.entries()[start..].iter();
                for (n, b) in rest.take_while(|(n, _)| n / size == middle) {
                    sum.add_product(row * size + n % size, a, b);
                }
            }
        }
        sum.finish()
    }

    /// The real span, in which `realify` of a matrix has coordinates.
    pub fn span(&self) -> Result<Span> {
        let mut span = Span::default();
        for (at, matrix) in self.basis.iter().enumerate() {
            if span.insert(&realify(matrix)).is_some() {
                return Err(Error::Input(format!(
                    "matrix {} is zero or a real combination of those before it: \
                     the matrices must be a basis, so leave it out",
                    at + 1
                )));
            }
        }
        Ok(span)
    }

    /// The table of commutators.
    pub fn table(&self) -> Result<Table> {
        let (span, mut brackets) = (self.span()?, Vec::new());
        for (i, x) in self.basis.iter().enumerate() {
            for (j, y) in self.basis.iter().enumerate().skip(i + 1) {
                let commutator = self.commutator(x, y);
                let Some(value) = span.coordinates(&realify(&commutator)) else {
                    let rotated = realify(&commutator.scale(&Number::i()));
                    let hint = match span.coordinates(&rotated) {
                        Some(_) => {
                            ". It is i times a matrix of the span, as for Hermitian generators: multiply each matrix by -i"
                        }
                        None => "",
                    };
                    return Err(Error::Input(format!(
                        "the bracket of matrices {} and {} leaves the span of the matrices over the reals{hint}",
                        i + 1,
                        j + 1
                    )));
                };
                brackets.push((i, j, value));
            }
        }
        Ok(Table::new(self.basis.len(), brackets))
    }

    /// Minus the conjugate transpose of each basis matrix, if the span holds them all.
    pub fn minus_adjoint(&self) -> Option<Vec<Vector>> {
        let (size, span) = (self.size, self.span().ok()?);
        let image = |matrix: &Vector| {
            let flip = |(n, value): &(usize, Number)| (n % size * size + n / size, -&value.conj());
            span.coordinates(&realify(&matrix.entries().iter().map(flip).collect()))
        };
        self.basis.iter().map(image).collect()
    }
}
