//! The count of signed Young diagrams agrees with exhaustion, which shares no code with it.

use liecert_checker::wire::{Certificate, Claim};
use liecert_checker::{Finding, verify};

use crate::samples::folder;

/// Verifies the lists of classical orbits again without their refutations, and counts the forms.
/// Exhaustion has shown the same lists complete, so the two counts agree.
fn recount(files: impl IntoIterator<Item = (String, Vec<u8>)>) -> usize {
    let mut compared = 0;
    for (name, bytes) in files {
        let mut certificate = Certificate::decode(&bytes).expect(&name);
        let Claim::Orbits(orbits) = &mut certificate.claim else {
            continue;
        };
        if orbits.forms[0].form.summands[0].family > 'D' {
            continue;
        }
        for listed in &mut orbits.forms {
            listed.refutations.fill(None);
        }
        let verdict = verify(&certificate.encode()).expect(&name);
        let Finding::Orbits { forms, .. } = verdict.finding() else {
            panic!("{name} changed its kind");
        };
        assert!(forms.iter().all(|form| !form.by_exhaustion), "{name}");
        compared += forms.len();
    }
    compared
}

#[test]
fn the_counts_agree_on_small_real_forms() {
    let small = |(name, _): &(String, _)| &name[1..2] <= "4" || name == "D5.cbor";
    assert_eq!(recount(folder("certs").into_iter().filter(small)), 45);
}

#[test]
fn slow_the_counts_agree_on_every_classical_real_form() {
    assert_eq!(recount(folder("certs")), 146);
}

#[test]
fn the_counts_agree_on_complex_algebras_and_sums() {
    let samples = folder("tests/checker/samples/orbits");
    for (name, bytes) in &samples {
        let words = verify(bytes).expect(name).to_string();
        assert_eq!(words.contains("Young"), name == "su19.cbor", "{words}");
    }
    assert_eq!(recount(samples), 13);
}
