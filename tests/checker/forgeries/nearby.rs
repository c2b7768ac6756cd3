//! spec/nearby.md: an element of a stated class near a rounded one.

use liecert_checker::Rule::{Inside, Shape, Vector as BadVector};
use liecert_checker::verify;
use liecert_checker::wire::{Nearby, Theorem, Vector};

use super::conjugacy::{Further, forged, fraction, hyperbolic, in_form, rotation};
use super::near::{Extended, su2, su2_rounded_matrices};
use crate::case::Case;
use crate::edit::Edit;
use crate::samples::{sl2, sl2_element};

const FAR: &str = "it is not shown to be within the tolerance";

pub fn cases() -> Vec<Case> {
    [shapes(), exact(), near()].into_iter().flatten().collect()
}

fn items(c: &mut Further) -> &mut Vec<Nearby> {
    match c.1.theorems.last_mut() {
        Some(Theorem::Nearby(items)) => items,
        _ => panic!("the sample has no rounded elements"),
    }
}

fn nearby(given: Vector) -> Theorem {
    let mut item = Nearby::default();
    item.path.bits = 40;
    item.given = given;
    item.tolerance = (2, -3);
    Theorem::Nearby(vec![item])
}

/// The e of a Cayley triple of sl(2,R), with one coordinate off by 1/1000.
pub fn nilpotent() -> Further {
    Further::new(
        sl2_element(),
        vec![nearby(fraction(1000, &[(0, 500), (2, 501)]))],
    )
}

/// -k1 in su(2), under a near isomorphism that is the identity.
fn under(Extended(certificate, near): Extended, given: Vector) -> Further {
    let radicands = certificate.radicands.clone();
    in_form(certificate, vec![rotation(-1, 1)]).with(|c| {
        c.elements()[0].polynomial.roots = vec![None; radicands.len()];
        c.0.radicands = radicands;
        c.1.near = near;
        c.1.theorems.push(nearby(given));
    })
}

fn changed<T>(
    name: &str,
    what: &str,
    sample: Further,
    change: impl FnOnce(&mut Nearby) -> T,
) -> Case {
    forged(&format!("nearby-{name}"), what, sample, |c| {
        change(&mut items(c)[0])
    })
}

/// The sample with the least tolerance of four digits that passes, and with the one before. The files
/// in spec/vectors/ hold these, and the second checker confirms both.
fn at_the_bound(name: &str, what: &str, sample: Further) -> Vec<Case> {
    let with = |tolerance| sample.with(|c| items(c)[0].tolerance = tolerance);
    let passes = |tolerance| verify(&with(tolerance).encode()).is_ok();
    let power = (-30..5).find(|power| passes((9999, *power))).expect(name);
    let digits: Vec<u64> = (0..10_000).collect();
    let least = digits.partition_point(|digits| !passes((*digits, power))) as u64;
    vec![
        changed(
            name,
            &format!("none: {what}, with the least tolerance"),
            with((least, power)),
            |_| (),
        )
        .says(&format!("Some element within {least}e{power} of element 1")),
        changed(
            &format!("{name}-over"),
            "the same with a little less",
            with((least - 1, power)),
            |_| (),
        )
        .breaks(Inside, FAR),
    ]
}

fn shapes() -> Vec<Case> {
    let unsuited = "the theorems do not suit the claim";
    vec![
        changed(
            "nilpotent",
            "none: an element is within 2e-3 of a nilpotent one",
            nilpotent(),
            |_| (),
        )
        .says(
            "Some element within 2e-3 of element 1 in each coordinate lies in the orbit of sl(2,R)",
        ),
        forged(
            "nearby-two",
            "none: two elements are near one orbit",
            nilpotent(),
            |c| {
                let element = c.element().clone();
                c.membership().elements.push(element);
                let mut item = items(c)[0].clone();
                item.tolerance = (3, -2);
                items(c).push(item);
            },
        )
        .says("conjugate to the one near element 1.\nNothing is proved of the given elements"),
        forged("nearby-none", "the list is empty", nilpotent(), |c| {
            items(c).clear()
        })
        .breaks(Shape, "expected 1 given elements, found 0"),
        forged(
            "nearby-twice",
            "the theorem stands twice",
            nilpotent(),
            |c| c.1.theorems.push(c.1.theorems[0].clone()),
        )
        .breaks(Shape, unsuited),
        forged(
            "nearby-of-orbits",
            "the claim is a list of orbits",
            nilpotent(),
            |c| c.0 = sl2(),
        )
        .breaks(Shape, unsuited),
        forged(
            "nearby-first",
            "it stands before the classes",
            Further::sample("nearby-matrix"),
            |c| c.1.theorems.reverse(),
        )
        .breaks(Shape, unsuited),
        changed(
            "no-matrices",
            "the element is a matrix, and the algebra has none",
            nilpotent(),
            |x| x.matrix = true,
        )
        .breaks(Shape, "it is a matrix, and the algebra has none"),
        changed(
            "outside",
            "the element has an index beyond the basis",
            nilpotent(),
            |x| x.given = fraction(1, &[(3, 1)]),
        )
        .breaks(BadVector, "index 3 is out of range"),
    ]
}

fn exact() -> Vec<Case> {
    let matrix = || Further::sample("nearby-matrix");
    let mut cases = vec![
        changed(
            "twin",
            "the element is near the other nilpotent orbit",
            nilpotent(),
            |x| x.given = fraction(2, &[(0, -1), (2, 1)]),
        )
        .breaks(Inside, FAR),
        changed(
            "zero-tolerance",
            "the element is the representative, and the tolerance is 0",
            nilpotent(),
            |x| {
                x.given = fraction(2, &[(0, 1), (2, 1)]);
                x.tolerance = (0, 0);
            },
        )
        .breaks(Inside, FAR),
        changed(
            "matrix",
            "none: a rounded matrix of sl(2,R)",
            matrix(),
            |_| (),
        )
        .says("of element 1 in each entry is elliptic"),
        forged(
            "nearby-hyperbolic",
            "none: the given element is the representative p2",
            hyperbolic(),
            |c| {
                c.1.theorems.push(nearby(fraction(1, &[(2, 1)])));
            },
        )
        .says("of element 1 in each coordinate is hyperbolic"),
        changed("no-steps", "its path is left out", matrix(), |x| {
            x.path.steps.clear()
        })
        .breaks(Inside, FAR),
    ];
    cases.extend(at_the_bound(
        "coarse",
        "the units are coarse",
        nilpotent().with(|c| items(c)[0].path.bits = 12),
    ));
    cases
}

fn near() -> Vec<Case> {
    let coordinates = || fraction(1, &[(0, -1)]);
    let entries = under(su2_rounded_matrices(1, -6), fraction(1, &[(1, -1), (7, 1)]));
    let mut cases = vec![
        changed(
            "near-steps",
            "none: an exact element under a near isomorphism",
            Further::sample("nearby-near"),
            |_| (),
        )
        .says(
            "By a near isomorphism, the given algebra is isomorphic to sl(2,R).\nSome element within",
        ),
        forged(
            "nearby-near-dropped",
            "the same without the theorem",
            Further::sample("nearby-near"),
            |c| c.1.theorems.clear(),
        )
        .breaks(Shape, "expected 0 near algebras, found 1"),
    ];
    let coarse = under(su2(), coordinates()).with(|c| items(c)[0].path.bits = 12);
    cases.extend(at_the_bound(
        "near-coarse",
        "the units are coarse, under a near isomorphism",
        coarse,
    ));
    cases.extend(at_the_bound(
        "near-table",
        "an exact table has a near isomorphism",
        under(su2(), coordinates()),
    ));
    let entries = entries.with(|c| items(c)[0].matrix = true);
    cases.extend(at_the_bound(
        "near-matrices",
        "a matrix is in an algebra of rounded ones",
        entries,
    ));
    cases
}
