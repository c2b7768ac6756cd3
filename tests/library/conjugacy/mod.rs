//! The classes of elements, against answers that are known by construction.

mod classical;
mod complex;
mod every_form;
mod moves;
mod rounded;

use std::time::Duration;

use liecert_prover::{Algebra, Conjugacy, Element, Failure, Solver, Subject};

use crate::root;

/// No answer depends on the clock.
fn solver() -> Solver<'static> {
    Solver::new().time_limit(Duration::from_secs(36_000))
}

fn in_matrices(name: &str) -> Subject {
    Algebra::defining_matrices(name).unwrap().into()
}

fn from_file(name: &str) -> Subject {
    let bytes = std::fs::read(root().join("tests/inputs/elements").join(name)).unwrap();
    Algebra::parse(&bytes).unwrap().into()
}

fn text(element: &str) -> Element {
    Element::Text(element.into())
}

#[track_caller]
fn conjugacy(subject: &Subject, elements: &[Element]) -> Conjugacy {
    solver().conjugacy(subject, elements).unwrap()
}

/// Two elements must be conjugate exactly when their keys are equal.
#[track_caller]
fn assert_classes<K: PartialEq>(subject: &Subject, keyed: Vec<(K, Element)>) -> Conjugacy {
    let (keys, elements): (Vec<K>, Vec<Element>) = keyed.into_iter().unzip();
    let answer = conjugacy(subject, &elements);
    for (at, class) in answer.elements.iter().enumerate() {
        let first = keys.iter().position(|key| *key == keys[at]).unwrap();
        assert_eq!(class.first_conjugate, first, "{:?}", elements[at]);
    }
    answer
}

#[track_caller]
fn assert_fails<T: std::fmt::Debug>(result: Result<T, Failure>, part: &str) {
    let message = result.unwrap_err().to_string();
    assert!(message.contains(part), "{message}");
}
