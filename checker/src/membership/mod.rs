//! The theorem on membership: the orbit of a nilpotent element (`spec/membership.md`, Lemmas 19 to 21).
//!
//! Builds on: identification, orbits.

mod walk;
pub mod wire;

use crate::identification::realise;
use crate::kernel::field::Field;
use crate::kernel::form::Form;
use crate::kernel::real::Table;
use crate::kernel::rejection::{Checked, Rule, within};
use crate::kernel::wire::{Integer, Term, Vector};
use crate::orbits::finding::Orbit;
use crate::orbits::orbit_with;
use walk::Walk;
use wire::{Element, Membership};

/// The same vector with the shortest integers.
pub fn in_lowest_terms(field: &Field, vector: Vector) -> Checked<Vector> {
    let common = field.content(&vector)?;
    let Vector(Integer(denominator), mut terms) = vector;
    for Term(_, _, Integer(n)) in &mut terms {
        *n /= &common;
    }
    Ok(Vector(Integer(denominator / common), terms))
}

/// Lemma 19: h, once (f, h, e) is seen to be an sl2-triple or zero.
pub fn neutral_element(field: &Field, table: &Table, e: &Vector, f: &Vector) -> Checked<Vector> {
    field.admit(e, table.dim)?;
    field.admit(f, table.dim)?;
    // The integers of h are often far shorter than those of f.
    let h = in_lowest_terms(field, table.bracket(field, e, f)?)?;
    let raises = field.equal(&table.bracket(field, &h, e)?, 2, e)?;
    Rule::Triple.require(raises, "[h,e] = 2e fails")?;
    let lowers = field.equal(&table.bracket(field, &h, f)?, -2, f)?;
    Rule::Triple.require(lowers, "[h,f] = -2f fails")?;
    Ok(h)
}

/// Lemmas 19 to 21: e - f is conjugate to -i times the characteristic.
fn orbit_of(field: &Field, form: &Form, element: &Element) -> Checked<Orbit> {
    neutral_element(field, &form.table, &element.e, &element.f)?;
    let target = form.torus_element(field, &element.characteristic)?;
    let start = field.add(&element.e, -1, &element.f)?;
    let mut walk = Walk::starting_at(field, form, start);
    walk.follow(&element.steps, &element.rotations)?;
    walk.is_near(&target)?;
    Ok(orbit_with(form, &element.characteristic))
}

pub fn orbits_of_elements(field: &Field, claim: &Membership) -> Checked<Vec<Orbit>> {
    let form = realise(field, &claim.form)?;
    let name = claim.form.name();
    Rule::Shape.require(!claim.elements.is_empty(), "there is no element")?;
    let mut orbits = Vec::new();
    for (element, number) in claim.elements.iter().zip(1..) {
        let place = format_args!("{name}: element {number}");
        orbits.push(within(place, orbit_of(field, &form, element))?);
    }
    Ok(orbits)
}
