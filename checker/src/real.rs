//! The real basis K ∪ P, and real multiplication tables (Lemma 8).

use std::collections::BTreeMap;

use crate::chevalley::Chevalley;
use crate::field::{Field, block};
use crate::rejection::Checked;
use crate::wire::Vector;

/// `θ(x_a) = sign · x_root` for a positive root a, and the same for -a.
#[derive(Clone, Copy)]
pub struct Image {
    pub root: usize,
    pub sign: i64,
}

/// An integer combination of the Chevalley basis, perhaps times i. Its first coefficient is 1.
pub struct BasisVector {
    pub in_p: bool,
    pub imaginary: bool,
    pub terms: Vec<(usize, i64)>,
}

/// A multiplication table, with the coefficient of `b_k` in `[b_i, b_j]` at `(i·dim + j)·dim + k`.
pub struct Table {
    pub dim: usize,
    pub constants: Vector,
}

/// The vector in k or p that θ makes from `x_a`, for a positive root a. Of two roots that θ
/// swaps, only the first has one.
pub fn weight_vector(theta: &[Image], a: usize, in_p: bool) -> Option<Vec<(usize, i64)>> {
    let Image { root, sign } = theta[a];
    let sign = if in_p { -sign } else { sign };
    if a < root {
        return Some(vec![(a, 1), (root, sign)]);
    }
    (a == root && sign == 1).then(|| vec![(a, 1)])
}

/// `factor` times the vector with `x_{-a}` in the place of each `x_a`.
pub fn opposite(complex: &Chevalley, v: &[(usize, i64)], factor: i64) -> Vec<(usize, i64)> {
    v.iter()
        .map(|&(a, n)| (complex.minus(a), factor * n))
        .collect()
}

pub fn real_basis(complex: &Chevalley, theta: &[Image]) -> Vec<BasisVector> {
    let first_h = complex.root_count();
    let mut basis = Vec::new();
    for in_p in [false, true] {
        let mut push = |imaginary, terms| {
            basis.push(BasisVector {
                in_p,
                imaginary,
                terms,
            })
        };
        for (i, image) in theta.iter().enumerate().take(complex.roots.rank()) {
            if i < image.root {
                let sign = if in_p { -1 } else { 1 };
                push(!in_p, vec![(first_h + i, 1), (first_h + image.root, sign)]);
            } else if i == image.root && !in_p {
                push(true, vec![(first_h + i, 1)]);
            }
        }
        for v in (0..theta.len()).filter_map(|a| weight_vector(theta, a, in_p)) {
            push(in_p, [v.clone(), opposite(complex, &v, -1)].concat());
            push(!in_p, [v.clone(), opposite(complex, &v, 1)].concat());
        }
    }
    basis
}

/// Lemma 8: a coordinate of a bracket can be read off at the first term of its basis vector.
pub fn real_table(complex: &Chevalley, basis: &[BasisVector]) -> Table {
    let dim = basis.len();
    let mut starting_at = vec![[[None; 2]; 2]; dim];
    for (k, vector) in basis.iter().enumerate() {
        let in_p = usize::from(vector.in_p);
        let imaginary = usize::from(vector.imaginary);
        starting_at[vector.terms[0].0][in_p][imaginary] = Some(k);
    }
    let mut constants = Vec::new();
    for (i, x) in basis.iter().enumerate() {
        for (j, y) in basis.iter().enumerate() {
            let in_p = usize::from(x.in_p != y.in_p);
            let imaginary = usize::from(x.imaginary != y.imaginary);
            let sign = if x.imaginary && y.imaginary { -1 } else { 1 };
            let mut bracket = BTreeMap::new();
            complex.bracket(&x.terms, &y.terms, |index, n| {
                if let Some(k) = starting_at[index][in_p][imaginary] {
                    *bracket.entry((i * dim + j) * dim + k).or_insert(0) += sign * n;
                }
            });
            constants.extend(bracket);
        }
    }
    let constants = Vector::integral(constants);
    Table { dim, constants }
}

impl Table {
    pub fn bracket(&self, field: &Field, x: &Vector, y: &Vector) -> Checked<Vector> {
        let dim = self.dim;
        let mut sum = field.sum();
        for a in x.terms() {
            let row = block(self.constants.terms(), a.0, dim * dim);
            field.spend(row.len() + 16 * y.terms().len())?;
            for b in y.terms() {
                let entry = block(row, a.0 * dim + b.0, dim);
                if !entry.is_empty() {
                    sum.add(&field.product(a, b)?, entry, |index| index % dim)?;
                }
            }
        }
        let denominator = field.times(x.denominator(), y.denominator())?;
        Ok(sum.finish(field.times(&denominator, self.constants.denominator())?))
    }

    /// The linear map ad x.
    pub fn ad(&self, field: &Field, x: &Vector) -> Checked<Vector> {
        field.apply(&self.constants, [self.dim, self.dim * self.dim], x)
    }
}
