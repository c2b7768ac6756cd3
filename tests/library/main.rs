//! The prover from outside: its library, and both programs together.

mod algebras;
mod answers;
mod conjugacy;
mod geometry;
mod layers;
mod manual;
mod membership;
mod names;
mod orbits;
mod structure;
mod triangular;

use std::path::{Path, PathBuf};

use liecert_checker::{Finding, verify};
use liecert_prover::{Algebra, Error, Proof, Subject};

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

fn sample(name: &str) -> Result<Algebra, Error> {
    Algebra::parse(&std::fs::read(root().join("tests/algebras").join(name)).unwrap())
}

fn named(name: &str) -> Subject {
    name.parse().unwrap()
}

/// What the checker says of the prover's answer.
fn checked(proof: Result<Proof, Error>) -> Finding {
    verify(&proof.unwrap().certificate)
        .unwrap()
        .finding()
        .clone()
}

#[track_caller]
fn assert_refused<T: std::fmt::Debug>(result: Result<T, Error>, part: &str) {
    assert!(
        matches!(&result, Err(Error::Input(text)) if text.contains(part)),
        "{result:?}"
    );
}
