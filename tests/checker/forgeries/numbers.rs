//! Section 2: radicands, and vectors wherever one is admitted.

use liecert_checker::Rule::{self, Limit, Radicands};
use liecert_checker::wire::{Certificate, Term, Vector};
use num_bigint::BigInt;

use crate::case::{Case, case};
use crate::edit::{Edit, integer, primes, rational, two_to};
use crate::samples::{form, frozen, sample, sl2, sl2_element, sl2_zero};

pub fn cases() -> Vec<Case> {
    let parts = [radicands(), vectors(), sizes(), every_place()];
    parts.into_iter().flatten().collect()
}

/// sl(2,R) uses no radicand, so only the list itself can be at fault.
fn listing<T: Into<BigInt>>(name: &str, change: &str, list: impl IntoIterator<Item = T>) -> Case {
    let list = list.into_iter().map(integer).collect();
    case(&format!("radicands-{name}"), change).edit(&sl2(), |c| c.radicands = list)
}

/// Multiplies the map by (2 - √4)/4. That is zero, but as a formal sum it is its own square.
fn disguise_zero_map(c: &mut Certificate) {
    c.radicands = vec![integer(4)];
    let both = |Term(at, _, n): &Term| {
        [
            Term(*at, 0, integer(&n.0 * 2)),
            Term(*at, 1, integer(-&n.0)),
        ]
    };
    let terms = c.algebra().map.1.iter().flat_map(both).collect();
    c.algebra().map = Vector(integer(4), terms);
}

fn radicands() -> Vec<Case> {
    let order = "do not increase from 2";
    vec![
        listing("not-squarefree", "the radicands 8 and 45", [8, 45]).says("exactly 2"),
        listing("256-bits", "the radicand 2^256 - 1", [two_to(256) - 1]).says("exactly 2"),
        listing("257-bits", "the radicand 2^256 + 1", [two_to(256) + 1])
            .breaks(Limit, "a radicand is 257, over the limit of 256"),
        listing("zero", "the radicand 0", [0]).breaks(Radicands, order),
        listing("one", "the radicand 1", [1]).breaks(Radicands, order),
        listing("negative", "the radicand -2", [-2]).breaks(Radicands, order),
        listing("decreasing", "the radicands 2, 5, 3", [2, 5, 3]).breaks(Radicands, order),
        listing("repeated", "the radicands 2, 2", [2, 2]).breaks(Radicands, order),
        listing("square", "the radicands 2, 9", [2, 9]).breaks(Radicands, "9 is a square"),
        listing(
            "large-square",
            "the radicand (2^127 - 1)^2",
            [(two_to(127) - 1_u8).pow(2)],
        )
        .breaks(Radicands, "is a square"),
        listing("dependent", "the radicands 2, 3, 6", [2, 3, 6])
            .breaks(Radicands, "6 shares a factor"),
        listing("common-factor", "the radicands 2, 3, 8", [2, 3, 8])
            .breaks(Radicands, "8 shares a factor"),
        case(
            "radicands-hidden-zero",
            "the map is multiplied by (2 - sqrt(4))/4, which is 0",
        )
        .edit(&sample("blocks"), disguise_zero_map)
        .breaks(Radicands, "4 is a square"),
        case(
            "radicands-64",
            "64 radicands, and a step that uses them all",
        )
        .edit(&sl2_element(), |c| {
            c.radicands = primes(64);
            let along = Vector(
                integer(1),
                [0, 2].map(|at| Term(at, u64::MAX, integer(1))).into(),
            );
            let mut back = along.clone();
            back.1.iter_mut().for_each(|term| term.2 = integer(-1));
            c.element().steps = vec![along, back];
        })
        .says("characteristic [-2]"),
        case("radicands-65", "65 radicands")
            .edit(&sl2(), |c| c.radicands = primes(65))
            .breaks(Limit, "radicands is 65, over the limit of 64"),
    ]
}

/// su(1,2) with a change to the part in p of orbit 3, which is √2(p3 - p1)/2.
fn ill_formed(name: &str, change: &str, edit: fn(&mut Vector), reason: &str) -> Case {
    case(&format!("vector-{name}"), change)
        .edit(&form("A2", "su(1,2)"), |c| edit(c.p_part(3)))
        .breaks(Rule::Vector, &format!("su(1,2): orbit 3: {reason}"))
}

fn vectors() -> Vec<Case> {
    let positive = "a denominator is not positive";
    let order = "terms are repeated or out";
    let unlisted = "a term uses a radicand that is not listed";
    let all_negated = |v: &mut Vector| {
        v.0.0 *= -1;
        v.1.iter_mut().for_each(|term| term.2.0 *= -1);
    };
    let zero_term = |v: &mut Vector| v.1.push(Term(7, 0, integer(0)));
    let repeated = |v: &mut Vector| {
        v.1[1].2 = integer(2);
        v.1.push(Term(6, 1, integer(-1)));
    };
    vec![
        ill_formed(
            "zero-denominator",
            "a denominator is 0",
            |v| v.0 = integer(0),
            positive,
        ),
        ill_formed(
            "negative-denominator",
            "denominator and numerators are negated",
            all_negated,
            positive,
        ),
        ill_formed(
            "zero-term",
            "a term with numerator 0 is added",
            zero_term,
            "a term is zero",
        ),
        ill_formed(
            "repeated-index",
            "one term is split into two",
            repeated,
            order,
        ),
        ill_formed(
            "index-order",
            "two terms are swapped",
            |v| v.1.reverse(),
            order,
        ),
        ill_formed(
            "unlisted-radicand",
            "a mask has bit 1, with one radicand",
            |v| v.1[0].1 = 2,
            unlisted,
        ),
        ill_formed(
            "huge-mask",
            "a mask is 2^63 + 1",
            |v| v.1[0].1 += 1 << 63,
            unlisted,
        ),
        ill_formed(
            "huge-index",
            "an index is 2^64 - 1",
            |v| v.1[1].0 = usize::MAX,
            "index 18446744073709551615 is out",
        ),
        case(
            "vector-mask-order",
            "a step has mask 1 before mask 0 at one index",
        )
        .edit(&sl2_zero(), |c| {
            let terms = [1, 0].map(|mask| Term(0, mask, integer(1)));
            c.element().steps.push(Vector(integer(1), terms.into()));
        })
        .breaks(Rule::Vector, order),
        case("vector-zero-over-two", "e = 0 has the denominator 2")
            .edit(&sl2_zero(), |c| c.element().e = rational(2, &[]))
            .breaks(Rule::Vector, "element 1: a vector is not in lowest terms"),
    ]
}

fn sizes() -> Vec<Case> {
    let step = |name, change, above: BigInt, below: BigInt| {
        let x = Vector(integer(below), vec![Term(0, 0, integer(above))]);
        case(name, change).edit(&sl2_zero(), |c| c.element().steps.push(x))
    };
    let one = || two_to(0);
    let most = || two_to(65_535);
    let reason = "step 1: the bit length of an integer is 65537, over the limit of 65536";
    vec![
        step(
            "vector-numerator-65536-bits",
            "a step has the numerator 1 - 2^65536",
            1 - most() * 2,
            one(),
        )
        .says("dimension 0"),
        step(
            "vector-numerator-65537-bits",
            "a step has the numerator -2^65536",
            most() * -2,
            one(),
        )
        .breaks(Limit, reason),
        step(
            "vector-denominator-65536-bits",
            "a step has the denominator 2^65535",
            one(),
            most(),
        )
        .says("dimension 0"),
        step(
            "vector-denominator-65537-bits",
            "a step has the denominator 2^65536",
            one(),
            most() * 2,
        )
        .breaks(Limit, reason),
    ]
}

/// A name, a sample, the way to one of its vectors, its dimension, and its place in a reason.
type Place = (
    &'static str,
    Certificate,
    fn(&mut Certificate) -> &mut Vector,
    usize,
    &'static str,
);

/// Each call of `admit` gets the same value written another way, and an index one too large.
fn every_place() -> Vec<Case> {
    let given = || frozen("orbits-matrices");
    let walk = || frozen("membership-sl3");
    let places: [Place; 10] = [
        (
            "triple",
            frozen("orbits-sum"),
            |c| c.p_part(7),
            14,
            "su(1,2): orbit 7",
        ),
        (
            "brackets",
            given(),
            |c| &mut c.algebra().brackets,
            216,
            "sl(2,C)",
        ),
        ("map", given(), |c| &mut c.algebra().map, 36, "sl(2,C)"),
        ("theta", given(), |c| &mut c.algebra().theta, 36, "sl(2,C)"),
        (
            "entries",
            sample("blocks"),
            |c| &mut c.matrices().1,
            288,
            "sl(2,R)",
        ),
        (
            "matrix",
            frozen("isomorphism"),
            |c| c.isomorphism().matrix.as_mut().unwrap(),
            36,
            "",
        ),
        ("e", sl2_element(), |c| &mut c.element().e, 3, "element 1"),
        ("f", sl2_element(), |c| &mut c.element().f, 3, "element 1"),
        (
            "step",
            walk(),
            |c| &mut c.element().steps[1],
            8,
            "element 1: step 2",
        ),
        (
            "rotation",
            walk(),
            |c| &mut c.element().rotations[0],
            8,
            "element 1: rotation 1",
        ),
    ];
    let mut cases = Vec::new();
    for (name, sample, vector, dim, place) in places {
        let reason = |words: &str| {
            format!("{place}: {words}")
                .trim_start_matches(": ")
                .to_owned()
        };
        let change = format!("{name}: denominator and numerators are multiplied by 3");
        let unreduced = case(&format!("vector-{name}-unreduced"), &change).edit(&sample, |c| {
            vector(c).0.0 *= 3;
            vector(c).1.iter_mut().for_each(|term| term.2.0 *= 3);
        });
        cases.push(unreduced.breaks(Rule::Vector, &reason("a vector is not in lowest terms")));
        let change = format!("{name}: a term with index {dim}, the dimension, is added");
        let beyond = case(&format!("vector-{name}-index"), &change)
            .edit(&sample, |c| vector(c).1.push(Term(dim, 0, integer(1))));
        cases.push(match name {
            "rotation" => beyond.breaks(Rule::Rotation, "1 is not a rational element of k"),
            _ => beyond.breaks(
                Rule::Vector,
                &reason(&format!("index {dim} is out of range")),
            ),
        });
    }
    cases
}
