//! Files that would cost too much are refused by rule, under caps on memory and processor time.
#![cfg(unix)]

use std::process::{Command, Stdio};

use liecert_checker::Rule::{self, Encoding, Limit, OrbitOrder};
use liecert_checker::wire::{Algebra, Certificate, MAGIC, Term, Vector};
use liecert_checker::{MAX_FILE_BYTES, verify};

use crate::edit::{Edit, integer, primes, rational, stretch, two_to};
use crate::forgeries::near::su2;
use crate::program::{CHECKER, run};
use crate::samples::{path, sample, sl2, sl2_element, sl2_zero};

/// `checker verify` with 1 GB of address space and 120 s.
fn capped() -> Command {
    let script = r#"ulimit -c 0 && ulimit -v 976562 && ulimit -t 120 && exec "$0" verify "$@""#;
    let mut shell = Command::new("sh");
    shell.args(["-c", script, CHECKER]).stdout(Stdio::piped());
    shell
}

/// The capped checker must end by itself with this refusal.
fn assert_refused(bytes: &[u8], rule: Rule, reason: &str) {
    let run = run(capped().arg("-"), bytes);
    assert_eq!(run.status, Some(1), "{run:?}");
    assert!(run.errors.contains(reason), "{run:?}");
    assert!(
        run.errors.ends_with(&format!("(rule {rule:?})\n")),
        "{run:?}"
    );
}

#[test]
fn a_huge_declared_length_reserves_no_memory() {
    let array = 0x9b;
    let bytes = 0x5b;
    let text = 0x7b;
    let map = 0xbb;
    for (before, head) in [
        (&b"\x01"[..], array),
        (b"\x01\x81", bytes),
        (b"\x01\x80\xa1", text),
        (b"\x01\x80\xa1\x66orbits", map),
        (b"\x01\x80\xa1\x66orbits\xa2\x65forms", array),
        (b"\x01\x80\xa1\x66orbits\xa3\x61x", bytes),
    ] {
        for length in [1 << 32, u64::MAX] {
            let file = [MAGIC, before, &[head], &length.to_be_bytes()].concat();
            assert_refused(&file, Encoding, "NOT VERIFIED: byte ");
        }
    }
}

#[test]
fn deep_nesting_does_not_overflow_the_stack() {
    let array = 0x81;
    let endless_array = 0x9f;
    let map = 0xa1;
    let tag = 0xc1;
    for head in [array, endless_array, map, tag] {
        for before in [
            &b"\x01"[..],
            b"\x01\x81",
            b"\x01\x80\xa1\x66orbits\xa3\x61x",
        ] {
            let file = [MAGIC, before, &vec![head; 200_000]].concat();
            assert_refused(&file, Encoding, "NOT VERIFIED: byte ");
        }
    }
}

#[test]
fn a_file_may_have_64_mib_and_no_more() {
    let zeros = vec![0; (64 << 20) + 2];
    assert_refused(&zeros[..MAX_FILE_BYTES], Encoding, "not a liecert");
    assert_refused(
        &zeros,
        Limit,
        "the size of the file is 67108865, over the limit of 67108864",
    );
}

#[test]
fn slow_a_file_may_have_100_000_orbits_in_all_and_no_more() {
    let mut two_forms = sl2().with(|c| {
        *c.triples() = vec![c.triples()[0].clone(); 50_000];
        c.orbits().forms = vec![c.listed().clone(); 2];
    });
    assert_refused(&two_forms.encode(), OrbitOrder, "orbit 2 repeats");
    two_forms.triples().push(sl2().triples()[1].clone());
    assert_refused(&two_forms.encode(), Limit, "the number of orbits is 100001");
}

#[test]
fn slow_an_exhaustion_of_rank_32_is_not_begun() {
    let exhausted = sample("su33").with(|c| c.listed().refutations[0] = Some(Vec::new()));
    assert_refused(
        &exhausted.encode(),
        Limit,
        "su(33): the rank of an exhaustion is 32",
    );
}

/// Steps along (1 + √r)·e and (1 + √r)·f in turn, each with a new r, multiply the terms.
fn doubling(bits: usize) -> Certificate {
    sl2_element().with(|c| {
        c.radicands = primes(64);
        stretch(c.element(), two_to(bits) + 1, two_to(0));
        for (bit, sign) in (0..64).zip([1, -1].into_iter().cycle()) {
            let pair = |at, n: i64| [0, 1 << bit].map(|mask| Term(at, mask, integer(n)));
            let terms = [pair(0, sign), pair(2, 1)].concat();
            c.element().steps.push(Vector(integer(1), terms));
        }
    })
}

#[test]
fn slow_a_product_whose_terms_double_is_stopped() {
    assert_refused(
        &doubling(30_000).encode(),
        Limit,
        "the size of a computed vector",
    );
}

/// A bracket of two short vectors has a term for each pair of theirs.
#[test]
fn one_bracket_cannot_fill_the_memory() {
    let wide = sl2_element().with(|c| {
        c.radicands = primes(64);
        let long = |bit: u64| Term(0, 1 << bit, integer(two_to(65_535)));
        c.element().e = Vector(integer(1), (60..64).map(long).collect());
        let short = |mask| Term(1, mask, integer(1));
        c.element().f = Vector(integer(1), (0..4096).map(short).collect());
    });
    assert_refused(
        &wide.encode(),
        Limit,
        "element 1: the size of a computed vector",
    );
}

/// One dense bracket is the image of every column of the map, on the path for short numbers.
#[test]
fn slow_a_packed_map_cannot_fill_the_memory() {
    let dim = 33 * 33 - 1;
    let ones = |indices: &mut dyn Iterator<Item = usize>| {
        rational(1, &indices.map(|at| (at, 1)).collect::<Vec<_>>())
    };
    let dense = sample("su33").with(|c| {
        c.form().algebra = Some(Algebra {
            map: ones(&mut (0..dim).map(|i| i * dim + i.min(1))),
            names: (0..dim).map(|i| format!("b{i}")).collect(),
            theta: rational(1, &[]),
            brackets: ones(&mut (dim..71 * dim)),
            matrices: None,
        });
    });
    assert_refused(
        &dense.encode(),
        Limit,
        "su(33): the size of a computed vector",
    );
}

/// Each rotation takes three bytes, and asks for the roots of two long numbers.
#[test]
fn cheap_bytes_buy_only_the_base_allowance() {
    let long = sl2_element().with(|c| stretch(c.element(), two_to(16_000), two_to(0)));
    let turned = |count| {
        long.with(|c| c.element().rotations = vec![rational(1, &[]); count])
            .encode()
    };
    assert_refused(&turned(50), Rule::Distance, "not brought within 1/20");
    assert_refused(
        &turned(2000),
        Limit,
        "too much work for a file of this size",
    );
}

/// To admit each of these steps costs 2^27 units, so ten need the allowance for their bytes.
#[test]
fn a_longer_file_may_cost_more() {
    let steps = vec![rational(two_to(65_535), &[(0, 1)]); 10];
    let long = sl2_zero().with(|c| c.element().steps = steps);
    assert_eq!(verify(&long.encode()).err(), None);
}

/// Short terms take room too. A bracket with two thousand is computed, and its fault is found.
#[test]
fn slow_a_million_short_terms_are_too_many() {
    let crossed = |count: u64| {
        let spread = |at, shift: u64| {
            let terms = (0..count).map(|mask| Term(at, mask << shift, integer(1)));
            Vector(integer(1), terms.collect())
        };
        sl2_element().with(|c| {
            c.radicands = primes(20);
            (c.element().e, c.element().f) = (spread(0, 0), spread(1, 10));
        })
    };
    assert_refused(&crossed(45).encode(), Rule::Triple, "[h,e] = 2e fails");
    assert_refused(
        &crossed(1000).encode(),
        Limit,
        "the size of a computed vector",
    );
}

/// In the algebra [x,y] = y, the word has the terms of the second generator, each made long.
#[test]
fn a_word_may_take_only_its_share_of_the_memory() {
    let long = |count: u64| {
        su2().with(|c| {
            c.0.radicands = primes(12);
            c.near().brackets = rational(1, &[(4, 1)]);
            let many = (0..count).map(|mask| Term(1, mask, integer(1)));
            let first = Vector(integer(1), vec![Term(0, 0, integer(two_to(65_535)))]);
            c.generators().0 = [first, Vector(integer(1), many.collect())];
            c.generators().2 = rational(1, &[]);
        })
    };
    assert_refused(&long(2709).encode(), Rule::Generate, "span");
    assert_refused(&long(2710).encode(), Limit, "the size of a word is 2796721");
}

/// Each radicand takes one byte in the file, and each absent algebra too.
#[test]
fn a_file_that_exhausts_the_memory_is_refused_and_the_next_is_checked() {
    let count = 17_000_000;
    let list = |item: u8| {
        [
            &[0x9a][..],
            &(count as u32).to_be_bytes(),
            &vec![item; count],
        ]
        .concat()
    };
    let radicands = [MAGIC, b"\x01", &list(2)].concat();
    let mut nulls = su2().encode();
    nulls.truncate(
        nulls
            .windows(5)
            .rposition(|key| key == b"\x64near")
            .unwrap()
            + 5,
    );
    nulls.extend(list(0xf6));
    let place = tempfile::tempdir().unwrap();
    for (name, bytes) in [("a", radicands), ("b", nulls), ("c", sl2().encode())] {
        std::fs::write(place.path().join(format!("{name}.cbor")), bytes).unwrap();
    }
    let run = run(capped().arg("--json").arg(place.path()), &[]);
    let lines: Vec<&str> = run.out.lines().collect();
    assert_eq!((run.status, &*run.errors, lines.len()), (Some(1), "", 3));
    for line in &lines[..2] {
        assert!(line.ends_with(r#"lack of memory (rule Limit)"}"#), "{line}");
    }
    assert!(lines[2].starts_with(r#"{"ok": true"#));
}

/// Version 1's checker accepts these near the end of its allowance. One has many steps that change
/// nothing, and in the other each long product meets many structure constants.
#[test]
fn slow_no_work_costs_so_much_more_that_an_accepted_file_is_refused() {
    for name in ["idle-steps", "long-coroots"] {
        assert_eq!(verify(&sample(name).encode()).err(), None, "{name}");
    }
}

/// A table in very small numbers, whose check takes nearly all of its allowance.
#[test]
fn slow_a_file_at_the_edge_of_the_allowance_stays_valid() {
    let bytes = std::fs::read(path("tests/checker/samples/edge-of-allowance.cbor")).unwrap();
    assert!(verify(&bytes).is_ok());
}
