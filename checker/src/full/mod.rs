//! The closure order and the centralisers (`spec/full.md`, Lemmas 27 to 33).

mod centraliser;
mod closure;

use crate::field::Field;
use crate::finding::Orbit;
use crate::form::Form;
use crate::rank::{images, rank};
use crate::rejection::{Checked, at_most, exactly, within};
use crate::wire::Full;
use centraliser::centraliser;
use closure::covers;

/// Of one form with its closure order.
const MAX_FULL_ORBITS: usize = 20_000;

/// A set of places of the basis.
type Span<'a> = &'a dyn Fn(usize) -> bool;

/// The weights on the coroot at each chosen place of k.
fn coroots(form: &Form, chosen: Span) -> Vec<Vec<i64>> {
    let coroot = |i: usize| form.weights(&form.coroot(form.basis[i].root));
    form.places(false, chosen).into_iter().map(coroot).collect()
}

/// A form, and the point of p whose parts are tried, by its coordinate at each place.
#[derive(Clone, Copy)]
struct Probe<'a>(&'a Field, &'a Form, &'a [(usize, i64)]);

impl Probe<'_> {
    /// Lemma 27: a bound on the codimension in `target` of `[acting, x]`, where x is the `part` of
    /// the point. If that part is the target, elements of t can act too, given by their weights.
    fn corank(self, acting: Span, torus: &[Vec<i64>], part: Span, target: Span) -> Checked<usize> {
        let Self(field, form, point) = self;
        let acting = form.places(false, acting);
        let target = form.places(true, target);
        let row_cost = 4 * form.table.dim + target.len().pow(2);
        field.spend((1 + acting.len() + torus.len()) * row_cost)?;
        let x: Vec<_> = point.iter().copied().filter(|(i, _)| part(*i)).collect();
        let column = |i: &usize| form.basis[*i].weight_vector[0].0;
        let read = |row: Vec<i64>| target.iter().map(|i| row[column(i)]).collect();
        let scaled = |t: &Vec<i64>| x.iter().map(|(i, c)| t[*i] * c).collect();
        let rows = images(form, &acting, &x).into_iter().map(read);
        Ok(target.len() - rank(rows.chain(torus.iter().map(scaled)).collect()))
    }
}

/// Adds to each orbit of a complete list its covers and its centraliser.
pub fn describe(field: &Field, form: &Form, full: &Full, orbits: &mut [Orbit]) -> Checked {
    let in_p = form.places(true, |_| true);
    at_most("the number of orbits", full.orbits.len(), MAX_FULL_ORBITS)?;
    exactly("coordinates", full.point.len(), in_p.len())?;
    exactly("descriptions", full.orbits.len(), orbits.len())?;
    let coordinates = full.point.iter().map(|c| i64::from(*c));
    let point: Vec<_> = in_p.into_iter().zip(coordinates).collect();
    let probe = Probe(field, form, &point);
    let mut listed = vec![(vec![0; form.roots().rank], Default::default())];
    for ((orbit, (faces, witness)), number) in orbits.iter_mut().zip(&full.orbits).zip(1..) {
        let place = format_args!("orbit {number}");
        let h = &orbit.characteristic;
        orbit.covers = Some(within(place, covers(probe, &mut listed, h, faces))?);
        orbit.centraliser = Some(within(place, centraliser(probe, h, witness))?);
    }
    Ok(())
}
