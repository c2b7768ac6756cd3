//! The group element of a path as a matrix, in floating point.

use nalgebra::DMatrix;

use super::fixed::FixedForm;
use crate::linalg::Vector;

/// A series ends at a term of this size, beside the matrix that it acts on.
const NEGLIGIBLE: f64 = 1e-18;
/// A step is cut into at most so many pieces, and the series of one has at most so many terms.
const MAX_PIECES: f64 = 1024.0;
const MAX_TERMS: u32 = 100;
/// A piece has at most this norm, so that its series cancels little.
const PIECE_NORM: f64 = 4.0;

/// A real representation of a standard form: for each basis vector, the entries (from, to, value) of its matrix.
pub struct Action {
    size: usize,
    matrices: Vec<Vec<(usize, usize, f64)>>,
}

impl Action {
    pub fn adjoint(form: &FixedForm) -> Self {
        let entry = |(from, to, value): &(usize, usize, i64)| (*from, *to, *value as f64);
        let matrix = |row: &Vec<(usize, usize, i64)>| row.iter().map(entry).collect();
        Self {
            size: form.dim(),
            matrices: form.rows.iter().map(matrix).collect(),
        }
    }

    /// For complex matrices with so many rows. A vector has its real parts first, and then its imaginary ones.
    pub fn of_matrices(rows: usize, matrices: impl Iterator<Item = Vector>) -> Self {
        let matrix = |x: Vector| {
            let mut entries = Vec::new();
            for (at, c) in x.entries() {
                let [to, from] = [at / rows, at % rows];
                let [real, imaginary] = [c.to_f64(), c.im().to_f64()];
                entries.extend([(from, to, real), (from + rows, to + rows, real)]);
                entries.extend([(from, to + rows, imaginary), (from + rows, to, -imaginary)]);
            }
            entries.retain(|(_, _, value)| *value != 0.0);
            entries
        };
        Self {
            size: 2 * rows,
            matrices: matrices.map(matrix).collect(),
        }
    }

    /// The entries of the matrix of a vector, each place once.
    fn entries(&self, x: &Vector) -> Vec<(usize, usize, f64)> {
        let mut entries = Vec::new();
        for (at, c) in x.entries() {
            let c = c.to_f64();
            entries.extend(
                self.matrices[*at]
                    .iter()
                    .map(|(from, to, value)| (*from, *to, c * value)),
            );
        }
        entries.sort_by_key(|(from, to, _)| (*from, *to));
        entries.dedup_by(|later, first| {
            let is_same = (later.0, later.1) == (first.0, first.1);
            if is_same {
                first.2 += later.2;
            }
            is_same
        });
        entries
    }

    /// The first columns of the product of the exponentials of the steps, of which the first acts first.
    pub fn product(&self, steps: impl Iterator<Item = Vector>, columns: usize) -> DMatrix<f64> {
        self.apply(steps, DMatrix::identity(columns, self.size))
    }

    /// The images under that product, in columns, of vectors that are given in rows. So the coordinates
    /// that a step mixes lie together.
    pub fn apply(
        &self,
        steps: impl Iterator<Item = Vector>,
        mut product: DMatrix<f64>,
    ) -> DMatrix<f64> {
        for step in steps {
            let entries = self.entries(&step);
            let of_column = entries.chunk_by(|a, b| a.0 == b.0);
            let sums = of_column.map(|column| column.iter().map(|entry| entry.2.abs()).sum());
            let norm = sums.fold(0.0, f64::max);
            let pieces = (norm / PIECE_NORM).ceil().min(MAX_PIECES);
            let largest = product.amax();
            for _ in 0..pieces as usize {
                let mut term = product.clone();
                for order in 1..MAX_TERMS {
                    let mut next = DMatrix::zeros(term.nrows(), self.size);
                    for (from, to, value) in &entries {
                        let factor = value / pieces / f64::from(order);
                        next.column_mut(*to).axpy(factor, &term.column(*from), 1.0);
                    }
                    term = next;
                    product += &term;
                    if term.amax() * norm < NEGLIGIBLE * largest * f64::from(order) {
                        break;
                    }
                }
            }
        }
        product.transpose()
    }
}
