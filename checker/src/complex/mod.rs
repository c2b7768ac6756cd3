//! The theorem on complex elements: the real orbit that belongs to a nilpotent element of the
//! complexified p (`spec/complex.md`, Lemma 49).
//!
//! Builds on: membership.

pub mod wire;

use crate::kernel::field::Field;
use crate::kernel::form::Form;
use crate::kernel::real::Side;
use crate::kernel::rejection::{Checked, Rule, within};
use crate::kernel::wire::Vector;
use crate::membership::in_lowest_terms;
use crate::membership::wire::Membership;
use wire::{Complex, Pair};

const MAX_SERIES_TERMS: usize = 64;

/// The complexification of a standard form.
struct Complexified<'a> {
    field: &'a Field,
    form: &'a Form,
}

impl Complexified<'_> {
    fn admit(&self, pair: &Pair, side: Side) -> Checked {
        for part in pair {
            self.field.admit(part, self.form.table.dim)?;
        }
        let mut terms = pair.iter().flat_map(Vector::terms);
        let holds = terms.all(|term| self.form.basis[term.index()].side == side);
        let name = if side == Side::K { "k" } else { "p" };
        Rule::Side.require(
            holds,
            format_args!("a vector is not in the complexified {name}"),
        )
    }

    /// `x + factor · y`, with the shortest integers.
    fn add(&self, x: &Vector, factor: i64, y: &Vector) -> Checked<Vector> {
        in_lowest_terms(self.field, self.field.add(x, factor, y)?)
    }

    fn bracket(&self, [a, b]: &Pair, [c, d]: &Pair) -> Checked<Pair> {
        let real = |x, y| self.form.table.bracket(self.field, x, y);
        Ok([
            self.add(&real(a, c)?, -1, &real(b, d)?)?,
            self.add(&real(a, d)?, 1, &real(b, c)?)?,
        ])
    }

    /// Whether `x = factor · y`.
    fn equal(&self, [a, b]: &Pair, factor: i64, [c, d]: &Pair) -> Checked<bool> {
        Ok(self.field.equal(a, factor, c)? && self.field.equal(b, factor, d)?)
    }

    /// Lemma 49: exp(ad w)v, for a w in the complexified k whose series ends.
    fn step(&self, w: &Pair, mut v: Pair) -> Checked<Pair> {
        self.admit(w, Side::K)?;
        let mut bracket = self.bracket(w, &v)?;
        for order in 1..=MAX_SERIES_TERMS {
            let term = bracket.map(|part| part.over(order));
            if term.iter().all(Vector::is_zero) {
                return Ok(v);
            }
            v = [self.add(&v[0], 1, &term[0])?, self.add(&v[1], 1, &term[1])?];
            bracket = self.bracket(w, &term)?;
        }
        Err(Rule::Series.broken("the series does not end"))
    }

    /// Lemma 49: x is in a triple whose neutral element the steps take to the characteristic.
    fn corresponds(&self, item: &Complex, characteristic: &[i16]) -> Checked {
        let Complex { x, y, steps, .. } = item;
        self.admit(x, Side::P)?;
        self.admit(y, Side::P)?;
        let mut v = self.bracket(x, y)?;
        let raises = self.equal(&self.bracket(&v, x)?, 2, x)?;
        Rule::Triple.require(raises, "[h,x] = 2x fails")?;
        let lowers = self.equal(&self.bracket(&v, y)?, -2, y)?;
        Rule::Triple.require(lowers, "[h,y] = -2y fails")?;
        for (w, number) in steps.iter().zip(1_usize..) {
            v = within(format_args!("step {number}"), self.step(w, v))?;
        }
        let z = self.form.torus_element(self.field, characteristic)?;
        let holds = self.equal(&v, 1, &[Vector::integral([]), z])?;
        Rule::Characteristic.require(holds, "the steps do not take h to the characteristic")
    }
}

/// The claim has been checked.
pub fn correspond(field: &Field, claim: &Membership, items: &[Complex]) -> Checked {
    let increase = items.is_sorted_by(|a, b| a.element < b.element);
    let last = items.last().map(|item| item.element);
    let are_named = last.is_some_and(|last| last < claim.elements.len());
    let reason = "the complex elements do not name real ones in their order";
    Rule::Shape.require(increase && are_named, reason)?;
    let form = &Form::new(field, &claim.form)?;
    let complexified = Complexified { field, form };
    for item in items {
        let characteristic = &claim.elements[item.element].characteristic;
        let place = format_args!("complex element {}", item.element + 1);
        within(place, complexified.corresponds(item, characteristic))?;
    }
    Ok(())
}
