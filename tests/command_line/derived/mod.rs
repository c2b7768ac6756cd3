//! A second route to each value that the checker does not prove. `prover/docs/derived.md` lists them.
//!
//! Nothing here shares code with the prover's labels. The tests read its answers, and work from the
//! matrices and brackets in them, from what the checker has proved, and from known tables.

mod bala_carter;
mod bases;
mod certificates;
mod classes;
mod classical;
mod compact;
mod components;
mod elements;
mod floats;
mod formats;
mod forms;
mod invariants;
mod kept_forms;
mod linear;
mod modules;
mod names;
mod origins;
mod slices;
mod triples;
mod young;

pub use forms::real_rank;
pub use names::assert_young_diagram_fits;

use std::fs;
use std::sync::LazyLock;

use liecert_prover::{Algebra, Answer, Detail, Format, OrbitList, Solver, Subject};
use serde_json::Value;

use crate::{items, json, root};

/// The first form of an export.
#[track_caller]
fn exported(arguments: &[&str]) -> Value {
    json(arguments)["forms"][0].take()
}

/// The same for an answer of the library.
fn form_of(answer: &Answer) -> Value {
    let export = answer.export(Format::Json, Detail::default()).unwrap();
    serde_json::from_str::<Value>(&export).unwrap()["forms"][0].take()
}

/// The export with `--matrices`, less the closure order, which takes most of its time.
fn in_matrices(name: &str) -> Value {
    let matrices = Algebra::defining_matrices(name).unwrap().into();
    form_of(&Answer::Orbits(Solver::new().orbits(&matrices).unwrap()))
}

/// The orbits or the elements of an exported form.
fn orbits(form: &Value) -> &[Value] {
    items(form.get("orbits").unwrap_or(&form["elements"]))
}

#[track_caller]
fn word(text: &Value) -> &str {
    text.as_str().unwrap()
}

/// One derived key of each orbit.
fn column<'a>(form: &'a Value, key: &str) -> Vec<&'a Value> {
    let orbits = orbits(form).iter();
    orbits.map(|orbit| &orbit["derived"][key]).collect()
}

/// A name, or a file under `tests/`.
fn subject(name: &str) -> Subject {
    if name.starts_with("tests/") {
        let bytes = fs::read(root().join(name)).unwrap();
        Algebra::parse(&bytes).unwrap().into()
    } else {
        name.parse().unwrap()
    }
}

fn listed(subject: &Subject) -> OrbitList {
    Solver::new().orbits(subject).unwrap().forms.remove(0)
}

fn listed_in_full(subject: &Subject) -> OrbitList {
    let answer = Solver::new().full(true).orbits(subject);
    answer.unwrap().forms.remove(0)
}

/// The full lists of the split exceptional forms, which several tests share.
static SPLIT_EXCEPTIONAL: LazyLock<[OrbitList; 5]> = LazyLock::new(|| {
    ["G2(2)", "F4(4)", "E6(6)", "E7(7)", "E8(8)"].map(|name| listed_in_full(&subject(name)))
});

/// The letter and the rank of each summand of a type like `A2+2A1`.
fn summands(kind: &str) -> Vec<(char, usize)> {
    let terms = kind.split('+').flat_map(|term| {
        let (copies, simple) = term.split_at(term.find(char::is_alphabetic).unwrap());
        let letter = simple.chars().next().unwrap();
        vec![(letter, simple[1..].parse().unwrap()); copies.parse().unwrap_or(1)]
    });
    terms.collect()
}
