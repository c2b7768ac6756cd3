//! What the checker says it has proved, against the text in expected/.

use std::fs;

use liecert_checker::{Verdict, verify};

use crate::samples::path;

/// The bases, brackets, maps and triples of a verdict.
pub fn statement(verdict: &Verdict) -> String {
    let mut text = Vec::new();
    verdict.statement(&mut text).unwrap();
    String::from_utf8(text).unwrap()
}

#[test]
fn theorems_and_statements_read_as_expected() {
    for sample in [
        "certs/A2",
        "tests/version1/identification-sum",
        "tests/version1/isomorphism",
        "tests/version1/isomorphism-none",
        "tests/version1/membership-sl2",
        "tests/version1/orbits-matrices",
    ] {
        let verdict = verify(&fs::read(path(&format!("{sample}.cbor"))).unwrap()).unwrap();
        let name = sample.rsplit('/').next().unwrap();
        let expected = fs::read_to_string(path(&format!("tests/checker/expected/{name}.txt")));
        assert_eq!(
            verdict.to_string() + &statement(&verdict),
            expected.unwrap()
        );
    }
}
