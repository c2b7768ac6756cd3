//! A maximally split torus. Its dimension is the real rank.

use std::cmp::Reverse;

use super::{RealBasis, Side, StandardForm};
use crate::linalg::Vector;
use crate::roots::Root;

/// As many strongly orthogonal noncompact roots as a subsystem has. A greedy choice finds them, if
/// it takes the long ones first.
pub fn strongly_orthogonal(form: &StandardForm, is_in: impl Fn(Root) -> bool) -> Vec<Root> {
    let roots = form.roots();
    let mut noncompact: Vec<_> = roots
        .positive()
        .filter(|a| form.is_noncompact(*a) && is_in(*a))
        .collect();
    noncompact.sort_by_key(|a| Reverse(roots.norm(*a)));
    let mut chosen = Vec::new();
    for a in noncompact {
        let apart = |b| {
            [b, roots.minus(b)]
                .iter()
                .all(|b| form.complex.product(a, *b).is_none())
        };
        if chosen.iter().copied().all(apart) {
            chosen.push(a);
        }
    }
    chosen
}

/// A maximal abelian subspace of p: the part of the Cartan subalgebra that lies there, and one
/// vector for each of those roots.
pub fn split_torus(form: &StandardForm, basis: &RealBasis) -> Vec<Vector> {
    let roots = form.roots();
    let chosen = strongly_orthogonal(form, |_| true);
    let cartan = (0..roots.rank() - basis.torus_nodes.len()).map(|at| basis.dim_k + at);
    let weights = chosen.into_iter().filter_map(|a| form.weight(a, Side::P));
    cartan
        .chain(weights.map(|weight| basis.first_of(weight)))
        .map(Vector::unit)
        .collect()
}
