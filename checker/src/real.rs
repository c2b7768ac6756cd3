//! The real basis K ∪ P, and real multiplication tables (Lemma 8).

use std::collections::BTreeMap;

use crate::chevalley::{Chevalley, Combination};
use crate::field::{Field, Sum};
use crate::rejection::Checked;
use crate::wire::{Integer, Term, Vector};

/// `θ(x_a) = sign · x_root` for a positive root a, and the same for -a.
#[derive(Clone, Copy)]
pub struct Image {
    pub root: usize,
    pub sign: i64,
}

/// A vector of the real basis, and the weight vector of t that stands in the same place.
pub struct BasisVector {
    pub in_p: bool,
    /// The weight is `sign` times a positive root. It is 0 in the Cartan subalgebra, where `root` is a node.
    pub root: usize,
    pub sign: i64,
    pub weight_vector: Combination,
    /// The real vector is `terms`, times i if it is imaginary. The first coefficient is 1.
    pub imaginary: bool,
    pub terms: Combination,
}

/// The integer table of a standard form.
pub struct Table {
    pub dim: usize,
    /// The linear map from x to ad x: the coefficient of `b_k` in `[b_i, b_j]` is at `(i·dim + j)·dim + k`.
    pub ad: Vector,
    /// Where the terms of `[b_i, b_j]` begin, at `i·dim + j`, and last of all their number.
    starts: Vec<usize>,
}

/// The vector in k or p that θ makes from `x_a`, or from `h_a` if its index is `first + a`. Of two that θ
/// swaps, only the first has one.
fn eigenvector(first: usize, a: usize, root: usize, sign: i64) -> Option<Combination> {
    if a < root {
        return Some(vec![(first + a, 1), (first + root, sign)]);
    }
    (a == root && sign == 1).then(|| vec![(first + a, 1)])
}

pub fn real_basis(complex: &Chevalley, theta: &[Image]) -> Vec<BasisVector> {
    let mut basis = Vec::new();
    for (in_p, side) in [(false, 1), (true, -1)] {
        let mut push = |root, sign, weight_vector, terms| {
            basis.push(BasisVector {
                in_p,
                root,
                sign,
                weight_vector,
                imaginary: in_p == (sign == 1),
                terms,
            })
        };
        for (i, image) in theta.iter().enumerate().take(complex.roots.rank) {
            if let Some(h) = eigenvector(complex.root_count(), i, image.root, side) {
                push(i, 0, h.clone(), h);
            }
        }
        for (a, image) in theta.iter().enumerate() {
            if let Some(v) = eigenvector(0, a, image.root, side * image.sign) {
                let opposite = |c: i64| v.iter().map(move |&(b, n)| (complex.minus(b), c * n));
                let joined = |c| v.iter().copied().chain(opposite(c)).collect();
                push(a, 1, v.clone(), joined(-1));
                push(a, -1, opposite(1).collect(), joined(1));
            }
        }
    }
    basis
}

/// Lemma 8: a coordinate of a bracket can be read off at the first term of its basis vector.
pub fn real_table(complex: &Chevalley, basis: &[BasisVector]) -> Table {
    let dim = basis.len();
    // The kinds of two vectors combine by xor to that of their bracket.
    let kind = |v: &BasisVector| 2 * usize::from(v.in_p) + usize::from(v.imaginary);
    let mut starting_at = vec![[None; 4]; dim];
    for (k, vector) in basis.iter().enumerate() {
        starting_at[vector.terms[0].0][kind(vector)] = Some(k);
    }
    let mut constants = Vec::new();
    let mut starts = vec![0];
    for (i, x) in basis.iter().enumerate() {
        for (j, y) in basis.iter().enumerate() {
            let sign = if x.imaginary && y.imaginary { -1 } else { 1 };
            let mut bracket = BTreeMap::new();
            complex.bracket(&x.terms, &y.terms, |index, n| {
                if let Some(k) = starting_at[index][kind(x) ^ kind(y)] {
                    *bracket.entry((i * dim + j) * dim + k).or_insert(0) += sign * n;
                }
            });
            constants.extend(bracket.into_iter().filter(|(_, n)| *n != 0));
            starts.push(constants.len());
        }
    }
    let ad = Vector::integral(constants);
    Table { dim, ad, starts }
}

impl Table {
    pub fn bracket(&self, field: &Field, x: &Vector, y: &Vector) -> Checked<Vector> {
        let mut sum = Sum::default();
        for a in x.terms() {
            let row = &self.starts[a.0 * self.dim..];
            field.spend(16 + 2 * y.terms().len())?;
            for b in y.terms() {
                let entry = &self.ad.terms()[row[b.0]..row[b.0 + 1]];
                if !entry.is_empty() {
                    let product = Integer(field.scale(a.2.0.clone(), &b.2.0, a.1 & b.1)?);
                    sum.add(field, &Term(0, a.1 ^ b.1, product), entry, |k| k % self.dim)?;
                }
            }
        }
        Ok(sum.finish(field.times(x.denominator(), y.denominator())?))
    }
}
