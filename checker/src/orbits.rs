//! Cayley triples, and lists of orbits without repeats (Lemmas 10 and 11).

use crate::catalogue::entries;
use crate::complete::nothing_is_omitted;
use crate::field::Field;
use crate::finding::{Finding, FormOrbits, Orbit};
use crate::form::{Form, widen};
use crate::full::describe;
use crate::iso::realise;
use crate::rejection::{Checked, Rule, at_most, within};

use crate::wire::{Classification, Full, Orbits, Summand, Triple, Twist, Vector};

const MAX_ORBITS: usize = 100_000;

/// Lemma 11: the diagram and the dimension follow from the characteristic.
pub fn orbit_with(form: &Form, labels: &[i16]) -> Orbit {
    let characteristic = widen(labels);
    let values = form.roots().values(&characteristic).into_iter();
    Orbit {
        dim: values.map(|value| value.abs().min(2) as usize).sum(),
        diagram: form.roots().dominant(&characteristic),
        characteristic,
        covers: None,
        centraliser: None,
    }
}

/// Lemma 10: (f, h, e) with e = z/2 + P, f = -z/2 + P and h = `[e,f]`, so that θ(e) = -f.
pub fn cayley_triple(field: &Field, form: &Form, triple: &Triple) -> Checked<[Vector; 3]> {
    let Triple(labels, p_part) = triple;
    let z = form.torus_element(field, labels)?;
    field.admit(p_part, form.table.dim)?;
    let in_p = p_part.terms().iter().all(|term| form.basis[term.0].in_p);
    Rule::Triple.require(in_p, "θ(e) = -f fails: the part of e in p has a term in k")?;
    Rule::Triple.require(!z.is_zero(), "the characteristic is zero")?;
    let h = form.table.bracket(field, &z, p_part)?;
    let e = field.add(&z, 2, p_part)?.over(2);
    let raised = form.table.bracket(field, &h, &e)?;
    Rule::Triple.require(field.equal(&raised, 2, &e)?, "[h,e] = 2e fails")?;
    Ok([field.add(&e, -1, &z)?, h, e])
}

/// Lemma 11: a strictly increasing list has no characteristic twice.
fn distinct_orbits(field: &Field, form: &Form, triples: &[Triple]) -> Checked<Vec<Orbit>> {
    let mut orbits = Vec::new();
    for (triple, number) in triples.iter().zip(1..) {
        let place = format_args!("orbit {number}");
        within(place, cayley_triple(field, form, triple))?;
        let orbit = orbit_with(form, &triple.0);
        let reason = format_args!("{place} repeats an orbit or is out of order");
        Rule::OrbitOrder.require(orbits.last() < Some(&orbit), reason)?;
        orbits.push(orbit);
    }
    Ok(orbits)
}

fn all_orbits(field: &Field, claim: &Classification, full: Option<&Full>) -> Checked<FormOrbits> {
    let form = realise(field, &claim.form)?;
    let name = claim.form.name();
    let mut orbits = within(&name, distinct_orbits(field, &form, &claim.triples))?;
    within(&name, nothing_is_omitted(field, &form, claim))?;
    if let Some(full) = full {
        within(&name, describe(field, &form, full, &mut orbits))?;
    }
    let types = claim.form.summands.iter().flat_map(Summand::types);
    let types: Vec<String> = types.map(|(x, rank)| format!("{x}{rank}")).collect();
    let dim_p = form.places(true, |_| true).len();
    Ok(FormOrbits {
        name,
        complex_type: types.join("+"),
        dim_k: form.table.dim - dim_p,
        dim_p,
        by_exhaustion: claim.refutations.iter().all(Option::is_some),
        given_basis: claim.form.algebra.is_some(),
        orbits,
    })
}

pub fn verify_orbits(field: &Field, claim: &Orbits, full: &[Full]) -> Checked<Finding> {
    let count = claim.forms.iter().map(|form| form.triples.len()).sum();
    at_most("the number of orbits", count, MAX_ORBITS)?;
    Rule::Shape.require(!claim.forms.is_empty(), "there is no form")?;
    let mut forms = Vec::new();
    for (at, form) in claim.forms.iter().enumerate() {
        forms.push(all_orbits(field, form, full.get(at))?);
    }
    let every_form = claim.every_form;
    if every_form {
        // Lemma 6: the catalogue has each real form once.
        let first = &claim.forms[0].form.summands[0];
        let list = entries(first.family, first.rank.into()).into_iter();
        let real = list.filter(|entry| entry.0 != Twist::Complex);
        let names: Vec<String> = real.map(|entry| entry.2.to_string()).collect();
        let listed = names.iter().eq(forms.iter().map(|form| &form.name));
        let reason = format_args!("the real forms of this type are {}", names.join(", "));
        Rule::EveryForm.require(listed, reason)?;
    }
    Ok(Finding::Orbits { every_form, forms })
}
