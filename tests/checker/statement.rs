//! What the checker says it has proved, against the text in expected/.

use std::fs;

use liecert_checker::{Verdict, verify};

use crate::edit::{Edit, stretch, two_to};
use crate::forgeries::closure::{beside_rounded, two_tolerances, with_centre, within};
use crate::forgeries::conjugacy::Further;
use crate::forgeries::near::{Extended, compared, su2, su2_rounded, su2_rounded_matrices};
use crate::forgeries::{complex, nearby};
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

#[test]
fn a_near_isomorphism_prints_its_algebra_and_its_least_tolerance() {
    let verdict = |sample: Extended| verify(&sample.encode()).unwrap();
    let exact = verdict(su2());
    assert_eq!(
        exact.to_string(),
        "By a near isomorphism, the given algebra is isomorphic to su(2).\n"
    );
    assert!(
        exact
            .json("-")
            .ends_with(r#""name": "su(2)", "exact": false}"#)
    );
    let given = "in exact numbers.\nThe given algebra has basis x, y, z.\n";
    let table =
        "Brackets (those left out are zero):\n  [x,y] = 2*z\n  [x,z] = - 2*y\n  [y,z] = 2*x\n";
    assert!(statement(&exact).ends_with(&[given, table].concat()));
    let rounded = verdict(su2_rounded_matrices(1, -9));
    assert!(statement(&rounded).ends_with("  matrix(z) = i*E[1,2] + i*E[2,1]\n"));
    assert_eq!(rounded.to_string().lines().count(), 2);
    for (first, second) in [
        ((1, -3), (20, -5)),
        ((20, -5), (1, -3)),
        ((3, -4), (20, -5)),
        ((20, -5), (2, -4)),
    ] {
        let both = verdict(compared(
            su2_rounded(first.0, first.1),
            su2_rounded(second.0, second.1),
        ));
        assert!(
            both.json("-")
                .ends_with(r#""exact": false, "tolerance": 20e-5}"#)
        );
        assert!(both.to_string().contains("of the first numbers"));
        assert_eq!(statement(&both).matches("in rounded numbers").count(), 2);
    }
}

#[test]
fn generators_are_printed_as_they_were_read() {
    let text = statement(&verify(&within(2, -3).encode()).unwrap());
    let rounded = "(generator 1) = 1000*i*E[1,1] - 999*i*E[2,2]\n  (generator 2) = E[1,2] - E[2,1]\n\
        The sum of these parts, where a missing one is 0, is within the tolerance of each generator:\n  \
        (part 1) = 1000*x\n  (part 2) = y\n";
    assert!(text.ends_with(rounded), "{text}");
    let text = statement(&verify(&with_centre().encode()).unwrap());
    for line in [
        r#"(generator 1) = "ZI" + "IZ""#,
        r#"operator(z) = "XI""#,
        r#"(central part 1)/i = "IZ""#,
    ] {
        assert!(text.contains(line), "{text}");
    }
}

#[test]
fn the_verdict_counts_the_generators_and_says_if_they_are_rounded() {
    let item = |side, centre, tolerance| {
        format!(
            r#"{{"side": {side}, "generators": 2, "centre": {centre}, "tolerance": {tolerance}}}"#
        )
    };
    let both = [item(0, false, "2e-3"), item(1, false, "1e-2")].join(", ");
    for (sample, count, items, rest) in [
        (with_centre(), 2, item(0, true, "null"), ""),
        (
            two_tolerances(),
            4,
            both,
            r#", "conditional": true, "tolerance": 1e-2"#,
        ),
        (
            beside_rounded(),
            2,
            item(0, false, "null"),
            r#", "conditional": true, "tolerance": 1e-9"#,
        ),
    ] {
        let json = verify(&sample.encode()).unwrap().json("-");
        let ending = format!(r#""generators": {count}, "closures": [{items}]{rest}}}"#);
        assert!(json.ends_with(&ending), "{json}");
    }
}

#[test]
fn elements_are_printed_as_they_were_given() {
    let both = |sample: Further| {
        let verdict = verify(&sample.encode()).unwrap();
        statement(&verdict) + &verdict.json("-")
    };
    for (sample, parts) in [
        (
            Further::sample("conjugacy-outer"),
            [
                "Element 1 is (x), with its two commuting parts:\n  (x) = k1 + 2*p1 + p2\n",
                r#""classes": [[1], [2]], "elements": [{"dim": 6, "parts": ["elliptic", "hyperbolic"]"#,
            ],
        ),
        (
            Further::sample("nearby-matrix"),
            [
                "of a conjugate of its representative:\n  (x) = 3333333/10000000*E[1,1] + ",
                r#""tolerances": [5e-7], "conditional": true, "tolerance": 5e-7}"#,
            ],
        ),
        (
            Further::sample("nearby-near"),
            [
                "  (x) = h + e - f\n",
                "which is near this map:\n  phi(k1) = ",
            ],
        ),
        (
            nearby::nilpotent(),
            [
                "The representative of element 1 is (e), in the sl2-triple:",
                "  (x) = 1/2*k1 + 501/1000*p2\n",
            ],
        ),
        (
            complex::of_root(-1),
            [
                "Element 1 is (re) + i·(im):\n  (re) = 1/2*p2\n  (im) = 1/2*p1\n",
                r#""complex": [1]}"#,
            ],
        ),
    ] {
        let text = both(sample);
        assert!(parts.iter().all(|part| text.contains(part)), "{text}");
    }
}
