//! The sentences of a [`Proof`](crate::Proof).

use std::sync::Arc;

use liecert_checker::{Finding, Orbit, Verdict};

use super::answer::{first_equals, grouped};
use super::class::Class;
use super::convention::Convention;
use super::presentation::Presentation;
use crate::algebra::Tolerance;
use crate::certificate::{self, DecodedClaim, DecodedElements};
use crate::error::Result;
use crate::forms::RealForm;
use crate::recognise::Recognised;

/// A certificate of single orbits does not hold the list that numbers them.
const NUMBERS_ARE_DERIVED: &str = "The numbers of the orbits are derived.";

/// What the theorem on rounded elements leaves open.
pub const NOTHING_MORE: &str = "Nothing is proved of the given elements as they stand: not that two \
                                are not conjugate, nor that no smaller class is as near.";

pub fn orbits(count: usize) -> String {
    let plural = if count == 1 { "" } else { "s" };
    format!("{count} nonzero nilpotent orbit{plural}")
}

fn tolerance(side: &Recognised) -> Option<Tolerance> {
    side.near()?.tolerance
}

pub fn identification(found: &Recognised) -> String {
    let named = match tolerance(found) {
        Some(tolerance) => format!(
            "Every Lie algebra within {tolerance} of these numbers is {}.",
            found.form()
        ),
        None => format!("The algebra is {}.", found.form()),
    };
    if found.algebra().is_some_and(|algebra| algebra.is_dual) {
        let kind = crate::forms::cartan_type(found.form());
        return format!("{named}\nThe involution has Cartan's type {kind} (derived).");
    }
    named
}

/// For two forms that are not isomorphic.
pub fn complexifications(a: &RealForm, b: &RealForm) -> String {
    if a.has_complexification_of(b) {
        format!(
            "Their complexifications agree: both are of type {}.",
            a.complex_type()
        )
    } else {
        format!(
            "Their complexifications differ too: {} and {}.",
            a.complex_type(),
            b.complex_type()
        )
    }
}

pub fn isomorphism(sides: [&Recognised; 2]) -> String {
    let [a, b] = sides.map(Recognised::form);
    let mut lines = Vec::new();
    if a == b {
        lines.push(format!("Isomorphic: both are {a}."));
    } else {
        lines.push(format!(
            "Not isomorphic: the first is {a} and the second is {b}."
        ));
        lines.push(complexifications(a, b));
    }
    for (side, which) in sides.into_iter().zip(["first", "second"]) {
        if let Some(tolerance) = tolerance(side) {
            lines.push(format!(
                "That holds for every Lie algebra within {tolerance} of the {which} numbers."
            ));
        }
    }
    lines.join("\n")
}

fn placed(name: &str, orbit: &Orbit, number: Option<usize>) -> String {
    let which = match number {
        _ if orbit.dim == 0 => "the zero orbit".to_owned(),
        Some(number) => format!("orbit {number}"),
        None => "an orbit".to_owned(),
    };
    format!(
        "{which} of {name}: dimension {}, diagram {:?}, characteristic {:?}.",
        orbit.dim, orbit.diagram, orbit.characteristic
    )
}

fn shows_a_number(orbits: &[Orbit], numbers: &[Option<usize>]) -> bool {
    let mut placed = orbits.iter().zip(numbers);
    placed.any(|(orbit, number)| orbit.dim > 0 && number.is_some())
}

pub fn labelled(verdict: &Verdict, numbers: &[Option<usize>]) -> String {
    let Finding::Membership { name, orbits } = verdict.finding() else {
        return String::new();
    };
    let mut text = String::new();
    for (orbit, number) in orbits.iter().zip(numbers) {
        text += &format!("A triple in {}\n", placed(name, orbit, *number));
    }
    if shows_a_number(orbits, numbers) {
        text = text + NUMBERS_ARE_DERIVED + "\n";
    }
    text + &only_these(orbits.len())
}

/// What a certificate of so many chosen orbits leaves open.
pub fn only_these(count: usize) -> String {
    let subject = match count {
        1 => "this orbit is".to_owned(),
        _ => format!("these {count} orbits are"),
    };
    format!("Only {subject} proved, and not the list of all orbits.")
}

/// The words for an element, or for the one that the answer is about in its place.
fn subject(verdict: &Verdict, at: usize) -> String {
    let extension = verdict.extension();
    let mut complex = extension.complex().unwrap_or_default().iter();
    let number = at + 1;
    match extension.nearby() {
        Some(items) => {
            let (digits, power) = items[at].tolerance;
            format!("Element {number} is within {digits}e{power} of one that is")
        }
        None if complex.any(|item| item.element == at) => {
            format!("Element {number} is in the complexified p, and its real counterpart is")
        }
        None => format!("Element {number} is"),
    }
}

/// Which elements are conjugate, given the first that is conjugate to each.
fn relations(verdict: &Verdict, firsts: Vec<usize>) -> Vec<String> {
    let count = firsts.len();
    let classes = grouped(firsts.into_iter());
    let numbers = |class: &Vec<usize>| class.iter().map(|at| at + 1).collect::<Vec<_>>();
    let sets: Vec<String> = classes
        .iter()
        .map(|x| format!("{:?}", numbers(x)))
        .collect();
    let sets = sets.join(", ");
    if verdict.extension().nearby().is_some() {
        let classes = format!("Those nearby elements are conjugate in the classes {sets}.");
        let lines = (count > 1).then_some(classes).into_iter();
        return lines.chain([NOTHING_MORE.to_owned()]).collect();
    }
    match classes.len() {
        _ if count == 1 => Vec::new(),
        1 => vec!["The elements are conjugate.".to_owned()],
        2 if count == 2 => vec!["The elements are not conjugate.".to_owned()],
        _ => vec![format!("Classes of conjugate elements: {sets}.")],
    }
}

pub fn membership(verdict: &Verdict, numbers: &[Option<usize>]) -> String {
    let Finding::Membership { name, orbits } = verdict.finding() else {
        return String::new();
    };
    let mut lines = Vec::new();
    for (at, (orbit, number)) in orbits.iter().zip(numbers).enumerate() {
        let place = placed(name, orbit, *number);
        lines.push(format!("{} in {place}", subject(verdict, at)));
    }
    if shows_a_number(orbits, numbers) {
        lines.push(NUMBERS_ARE_DERIVED.to_owned());
    }
    lines.extend(relations(verdict, first_equals(orbits.iter())));
    lines.join("\n")
}

pub fn conjugacy(verdict: &Verdict, convention: &Convention) -> Result<String> {
    let (DecodedClaim::Identification(algebra), Finding::Conjugacy { name, elements }) =
        (certificate::read(verdict), verdict.finding())
    else {
        return Ok(String::new());
    };
    let algebra = Arc::new(Presentation::new(algebra, convention)?);
    let classes = Class::all(&algebra, elements, DecodedElements::of(verdict));
    let mut lines = Vec::new();
    let mut has_details = false;
    for (at, class) in classes.iter().enumerate() {
        let description = class.description();
        has_details |= description.contains(", with");
        let subject = subject(verdict, at);
        let dim = class.dim;
        lines.push(format!(
            "{subject} {description}. Its class in {name} has dimension {dim}."
        ));
    }
    if has_details {
        let whose = if algebra.has_matrices() {
            String::new()
        } else {
            format!(", for the defining matrices of {}", algebra.labelled_as())
        };
        lines.push(format!(
            "Frequencies, eigenvalues and Jordan blocks are derived{whose}."
        ));
    }
    lines.extend(relations(
        verdict,
        classes.iter().map(|x| x.first_conjugate).collect(),
    ));
    Ok(lines.join("\n"))
}
