//! `prover read`.

use std::fs;

use super::understood;
use crate::{Scratch, assert_has, assert_refused, named, printed, root, run, text};

#[test]
fn it_prints_what_was_understood_and_searches_nothing() {
    let scratch = Scratch::new();
    let file = scratch.file(
        "no-lie-algebra",
        r"\caption{Ours} $[a,b] = \frac12 a$, $[c,a] = b - c$",
    );
    let output = run(&["read", &file]);
    assert_eq!(
        text(&output.stdout),
        "basis: a, b, c\n[a,b] = 1/2*a\n[a,c] = -b + c\n"
    );
    assert_has(
        &text(&output.stderr),
        &["note:", "the title `Ours` is passed over"],
    );
    assert_refused(&["identify", &file], "Jacobi");
}

#[test]
fn a_mistake_is_pointed_at() {
    let scratch = Scratch::new();
    let file = scratch.file("typo", "basis: h, e\n[h,e] = 2g\n");
    assert_refused(
        &["read", &file],
        "line 2, column 10: `g` is not in the basis",
    );
    assert_refused(&["read", &file], "2 | [h,e] = 2g\n  |          ^");
}

#[test]
fn the_transcript_of_each_sample_is_the_same_algebra() {
    let table = fs::read_to_string(root().join("tests/inputs/reading/expected.tsv")).unwrap();
    for line in table.lines().skip(1) {
        let [file, _, flags, answer, _] = line.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{line}")
        };
        if answer != "refused" {
            let transcript = printed(&["read", &format!("tests/inputs/reading/{file}")]);
            let flags: Vec<_> = flags.split_whitespace().collect();
            assert_eq!(named(&transcript, &flags).0, answer, "{file}");
            assert_eq!(understood(&transcript).text, transcript);
        }
    }
}

#[test]
fn whole_numbers_that_were_decimals_stay_so() {
    let spin = "[[[0,8.66e5,0,0],[8.66e5,0,1e6,0],[0,1e6,0,8.66e5],[0,0,8.66e5,0]],
                 [[3,0,0,0],[0,1,0,0],[0,0,-1,0],[0,0,0,-3]]]";
    let flags = ["--generate", "--times-i"];
    assert_eq!(named(spin, &flags).0, "su(2)");
    assert_eq!(named(understood(spin).text, &flags).0, "su(2)");
}
