//! The orbit of an element (Lemmas 19 to 21).
//!
//! Lengths are sums of absolute values of coordinates, counted in units of 2⁻³².

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use crate::field::Field;
use crate::finding::{Finding, Orbit};
use crate::form::Form;
use crate::iso::realise;
use crate::orbits::orbit_with;
use crate::real::Table;
use crate::rejection::{Checked, Rule, within};
use crate::wire::{Element, Integer, Membership, Term, Vector};

const MAX_SERIES_TERMS: usize = 64;

const UNIT_BITS: usize = 32;

struct Walk<'a> {
    field: &'a Field,
    table: &'a Table,
    vector: Vector,
    /// A bound on the length of all that was rounded or cut off so far.
    error: usize,
}

/// Whether every coordinate of a rational vector is less than one unit.
fn is_below_unit(term: &Vector) -> bool {
    let small = |Term(_, _, Integer(n)): &Term| (n.abs() << UNIT_BITS) < *term.denominator();
    term.terms().iter().all(small)
}

impl Walk<'_> {
    /// Lemma 20: applies the series of exp(ad x), up to the first term that is `negligible`.
    fn exponentiate(&mut self, x: &Vector, negligible: fn(&Vector) -> bool) -> Checked {
        self.field.admit(x, self.table.dim)?;
        let mut term = self.table.bracket(self.field, x, &self.vector)?;
        let mut change = Vector::integral([]);
        for order in 1..=MAX_SERIES_TERMS {
            if negligible(&term) {
                self.error += term.terms().len();
                if order > 1 {
                    self.vector = self.field.add(&self.vector, 1, &change)?;
                }
                return Ok(());
            }
            change = self.field.add(&change, 1, &term)?;
            term = self.table.bracket(self.field, x, &term)?.over(order + 1);
        }
        Err(Rule::Series.broken("the series does not end"))
    }

    /// Rounds each term towards zero, to a whole number of units.
    fn round(&mut self) -> Checked {
        let units = self.field.units(&self.vector, UNIT_BITS)?.into_iter();
        let terms = units.map(|(index, n, _)| Term(index, 0, Integer(n)));
        let nonzero = terms.filter(|term| !term.2.0.is_zero());
        self.error += self.vector.terms().len();
        self.vector = Vector(Integer(BigInt::one() << UNIT_BITS), nonzero.collect());
        Ok(())
    }

    /// Lemma 21: the errors and the length of the rational vector that is left are below 1/20.
    fn is_near(&self, target: &Vector) -> Checked {
        let rest = self.field.add(&self.vector, -1, target)?;
        let length: BigInt = rest.terms().iter().map(|term| term.2.0.abs()).sum();
        let total = (length << UNIT_BITS) + rest.denominator() * self.error;
        let reason = "e - f is not brought within 1/20 of the element of the orbit";
        Rule::Distance.require(total * 20 < rest.denominator() << UNIT_BITS, reason)
    }
}

/// Lemma 19: h, once (f, h, e) is seen to be an sl2-triple or zero.
pub fn neutral_element(field: &Field, table: &Table, element: &Element) -> Checked<Vector> {
    let Element { e, f, .. } = element;
    field.admit(e, table.dim)?;
    field.admit(f, table.dim)?;
    // The integers of h are often far shorter than those of f.
    let h = field.in_lowest_terms(table.bracket(field, e, f)?)?;
    let raises = field.equal(&table.bracket(field, &h, e)?, 2, e)?;
    Rule::Triple.require(raises, "[h,e] = 2e fails")?;
    let lowers = field.equal(&table.bracket(field, &h, f)?, -2, f)?;
    Rule::Triple.require(lowers, "[h,f] = -2f fails")?;
    Ok(h)
}

fn orbit_of(field: &Field, form: &Form, element: &Element) -> Checked<Orbit> {
    neutral_element(field, &form.table, element)?;
    let target = form.torus_element(field, &element.characteristic)?;
    let mut walk = Walk {
        field,
        table: &form.table,
        vector: field.add(&element.e, -1, &element.f)?,
        error: 0,
    };
    for (x, number) in element.steps.iter().zip(1..) {
        let place = format_args!("step {number}");
        within(place, walk.exponentiate(x, Vector::is_zero))?;
    }
    walk.round()?;
    for (x, number) in element.rotations.iter().zip(1..) {
        let place = format_args!("rotation {number}");
        let in_k = |index: usize| form.basis.get(index).is_some_and(|vector| !vector.in_p);
        let allowed = x.terms().iter().all(|term| term.1 == 0 && in_k(term.0));
        let reason = format_args!("{place} is not a rational element of k");
        Rule::Rotation.require(allowed, reason)?;
        within(place, walk.exponentiate(x, is_below_unit))?;
        walk.round()?;
    }
    walk.is_near(&target)?;
    Ok(orbit_with(form, &element.characteristic))
}

pub fn verify_membership(field: &Field, claim: &Membership) -> Checked<Finding> {
    let form = realise(field, &claim.form)?;
    let name = claim.form.name();
    Rule::Shape.require(!claim.elements.is_empty(), "there is no element")?;
    let mut orbits = Vec::new();
    for (element, number) in claim.elements.iter().zip(1..) {
        let place = format_args!("{name}: element {number}");
        orbits.push(within(place, orbit_of(field, &form, element))?);
    }
    Ok(Finding::Membership { name, orbits })
}
