//! The boundary of an orbit (Lemmas 28 to 31).

use std::collections::BTreeSet;

use num_bigint::BigUint;

use super::{Probe, coroots};

use crate::rejection::{Checked, Rule, at_most, within};
use crate::roots::{Labels, dot, plus};
use crate::wire::Face;

/// For each orbit so far, from the zero orbit on: its characteristic, and a bit for each orbit below it.
type List = Vec<(Labels, BigUint)>;

/// Lemmas 28 and 29: the face is a component of the boundary. Returns the weights on its t.
fn is_component(probe: Probe, list: &List, h: &[i64], face: &Face) -> Checked<Vec<i64>> {
    let Probe(field, form, _) = probe;
    let Face(number, word, t) = face;
    Rule::Face.require(*number < list.len(), "its orbit is not an earlier one")?;
    let mut moved = list[*number].0.clone();
    for &a in word {
        let in_k = a < form.theta.len() && !form.is_noncompact(a);
        Rule::Face.require(in_k, "a reflection is not in a root of k")?;
        let value = dot(&form.roots().positive[a].sum, &moved);
        moved = plus(&moved, -value, &form.coroot(a));
    }
    let low = form.weights(&moved);
    let t = form.weights(&form.in_torus(field, t)?);
    let in_u = |i: usize| h[i] >= 2 && low[i] >= 2;
    let lost = probe.corank(&|i| low[i] == 0, &[], &in_u, &|i| low[i] == 2)?;
    Rule::Face.require(lost == 0, "y is not in the orbit that is named")?;
    let lost = probe.corank(&|i| h[i] >= 0, &[], &in_u, &|i| h[i] >= 2 && !in_u(i))?;
    Rule::Face.require(lost <= 1, "U does not sweep out a hypersurface")?;
    let in_x = |i: usize| in_u(i) && t[i] == 0;
    let lost = probe.corank(&|i| h[i] == 0, &[], &in_x, &|i| h[i] == 2)?;
    Rule::Face.require(lost <= 1, "the orbit of x is not a hypersurface")?;
    Ok(t)
}

/// Lemmas 30 and 31: the orbits directly below the next one, which is added to the list.
pub fn covers(probe: Probe, list: &mut List, top: &[i64], faces: &[Face]) -> Checked<Vec<usize>> {
    let Probe(_, form, _) = probe;

    at_most("the number of faces", faces.len(), top.len())?;
    let h = form.weights(top);
    let in_l = |i: usize| h[i] == 0 && form.basis[i].sign != 0;
    let mut torus = coroots(form, &in_l);
    let mut below = BigUint::ZERO;
    for (face, number) in faces.iter().zip(1..) {
        let place = format_args!("face {number}");
        torus.push(within(place, is_component(probe, list, &h, face))?);
        below |= &list[face.0].1;
    }
    let lost = probe.corank(&in_l, &torus, &|i| h[i] == 2, &|i| h[i] == 2)?;
    Rule::Face.require(lost == 0, "a face is missing")?;
    let mut covers: BTreeSet<usize> = faces.iter().map(|face| face.0).collect();
    covers.retain(|n| !below.bit(*n as u64));
    covers.iter().for_each(|n| below.set_bit(*n as u64, true));
    list.push((top.to_vec(), below));
    Ok(Vec::from_iter(covers))
}
