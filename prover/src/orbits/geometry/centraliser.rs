//! A maximal torus of the compact part of a centraliser, and its weights.

use super::action::{Action, having, minimal};
use super::naming::{Restricted, simple_factors};
use crate::forms::euclid::{FloatSpan, TOLERANCE, dot};
use crate::forms::{Side, VoganDiagram};
use crate::monitor::{Found, Miss};
use crate::roots::Labels;

const ATTEMPTS: usize = 100_000;

/// A reductive subalgebra, by a maximal torus of its part in k.
#[derive(Debug, Default)]
pub struct Stabiliser {
    /// Each simple summand, with the coroots of the restricted simple roots of its standard diagram.
    pub factors: Vec<(VoganDiagram, Vec<Labels>)>,
    /// A basis of the part of the centre in k.
    pub centre: Vec<Labels>,
}

/// The nonzero weights of the centraliser on the torus that is orthogonal to the span, if that is maximal.
fn weights(action: &Action, h: &[i16], span: &FloatSpan) -> Option<Vec<Restricted>> {
    // k(0) has all of t, and the torus must be what is left of it.
    let mut excess = span.dim() as i64;
    let mut found: Vec<(Vec<f64>, [i64; 2])> = Vec::new();
    for weight in action.k.iter().chain(&action.p) {
        let (side, count) = match action.value(*weight, h) {
            0 => (weight.side, 1),
            2 => (weight.side.times(Side::P), -1),
            _ => continue,
        };
        let point = span.orthogonal_part(action.euclid.point(*weight));
        if dot(&point, &point) < TOLERANCE {
            excess += if side == Side::K { count } else { 0 };
            continue;
        }
        let is_same = |other: &[f64]| {
            other
                .iter()
                .zip(&point)
                .all(|(x, y)| (x - y).abs() < TOLERANCE)
        };
        let at = found.iter().position(|(other, _)| is_same(other));
        let at = at.unwrap_or_else(|| {
            found.push((point, [0, 0]));
            found.len() - 1
        });
        found[at].1[side as usize] += count;
    }
    let weights = found.into_iter().filter(|(_, counts)| *counts != [0, 0]);
    let restricted = |(point, counts): (Vec<f64>, [i64; 2])| Restricted {
        point,
        sides: counts.map(|n| n > 0),
    };
    (excess == 0).then(|| weights.map(restricted).collect())
}

fn on_torus(action: &Action, h: &[i16], support: &[usize]) -> Option<Stabiliser> {
    let mut span = FloatSpan::default();
    for b in support {
        span.insert(action.euclid.point(action.p[*b]));
    }
    let mut found = Stabiliser::default();
    for (diagram, simple) in simple_factors(weights(action, h, &span)?)? {
        let coroot = |root: &Vec<f64>| {
            span.insert(root);
            let factor = 2.0 / dot(root, root);
            action.labels(&root.iter().map(|x| factor * x).collect::<Vec<_>>(), 1)
        };
        found
            .factors
            .push((diagram, simple.iter().map(coroot).collect::<Option<_>>()?));
    }
    let mut spanned = span.clone();
    for node in 0..h.len() {
        let central = span.orthogonal_part(action.simple_point(node));
        if spanned.insert(&central) {
            found.centre.push(action.labels(&central, 10_000)?);
        }
    }
    Some(found)
}

/// The centraliser of a triple with characteristic h: the fewer weights its x has, the larger a torus kills them.
pub fn search(action: &Action, h: &[i16]) -> Found<Stabiliser> {
    let [k, p] = action.degrees(h);
    let l = having(&k, |j| j == 0);
    let first = having(&p, |j| j == 2);
    let is_open = |support: &[usize]| action.corank(&l, support, &first) == 0;
    let mut random = fastrand::Rng::with_seed(1);
    let mut attempts = (0..ATTEMPTS).map(|_| minimal(&first, &mut random, &is_open));
    attempts
        .find_map(|support| on_torus(action, h, &support))
        .ok_or(Miss::NotFound)
}
