//! What the checker says it has proved, against the text in expected/.

use std::fs;

use liecert_checker::{Verdict, verify};

use crate::edit::{Edit, stretch, two_to};
use crate::samples::{path, sl2_element};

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

#[test]
fn long_numbers_are_printed_in_full() {
    let above = two_to(128) - 1_u8;
    let below = two_to(128);
    let factor = format!("{above}/{}", &below * 2);
    let long = sl2_element().with(|c| stretch(c.element(), above, below));
    let text = statement(&verify(&long.encode()).unwrap());
    assert!(
        text.ends_with(&format!("(e) = {factor}*k1 + {factor}*p2\n")),
        "{text}"
    );
}
