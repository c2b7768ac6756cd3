//! Section 11: the orbit of an element.

use liecert_checker::Rule::{Characteristic, Distance, Radicands, Rotation, Series, Shape, Triple};
use liecert_checker::wire::{Certificate, Element, Term, Vector};
use num_bigint::BigInt;

use crate::case::{Case, case};
use crate::edit::{Edit, integer, negate, rational, scale, stretch, two_to};
use crate::samples::{frozen, sample, sl2_element, sl2_zero};

const FAR: &str = "e - f is not brought within 1/20";

pub fn cases() -> Vec<Case> {
    let parts = [triples(), wrong_orbits(), steps(), rotations(), distances()];
    parts.into_iter().flatten().collect()
}

/// A change to the first element of a sample.
fn changed<T>(
    name: &str,
    change: &str,
    sample: &Certificate,
    edit: impl FnOnce(&mut Element) -> T,
) -> Case {
    case(name, change).edit(sample, |c| edit(c.element()))
}

fn triples() -> Vec<Case> {
    let sl2 = sl2_element();
    let zero = sl2_zero();
    let small = || rational(100, &[(0, 1), (2, 1)]);
    vec![
        case(
            "element-valid",
            "none: a Cayley triple of sl(2,R), with no steps",
        )
        .of(&sl2)
        .says("sl(2,R) with dimension 2, diagram [2], characteristic [-2]."),
        case("element-valid-zero", "none: e = 0")
            .of(&zero)
            .says("dimension 0, diagram [0], characteristic [0]."),
        case(
            "element-valid-steps",
            "none: two elements of sl(3,R), with steps and a rotation",
        )
        .of(&frozen("membership-sl3"))
        .says("characteristic [1, 1]: conjugate to no earlier element."),
        case(
            "element-valid-sum",
            "none: three elements of sl(2,C)+sl(2,R)",
        )
        .of(&sample("membership-blocks"))
        .says("dimension 6, diagram [2, 2, 2], characteristic [2, 2, -2]."),
        case(
            "element-valid-jordan",
            "none: a Jordan block of size 4 in sl(4,R)",
        )
        .of(&sample("membership-sl4"))
        .says("dimension 12, diagram [2, 2, 2], characteristic [2, 2, 2]."),
        case(
            "element-valid-rank-32",
            "none: e = 0 in 32 copies of sl(2,R)",
        )
        .edit(&zero, |c| {
            c.form().summands = vec![c.summand().clone(); 32];
            c.element().characteristic = vec![0; 32];
        })
        .says("with dimension 0"),
        case("element-none", "the list of elements is empty")
            .edit(&sl2, |c| c.membership().elements.clear())
            .breaks(Shape, "there is no element"),
        changed(
            "element-small-e",
            "a small nonzero e with f = 0 is put in the zero orbit",
            &zero,
            |x| x.e = small(),
        )
        .breaks(Triple, "sl(2,R): element 1: [h,e] = 2e fails"),
        changed(
            "element-small-f",
            "e = 0 has a small nonzero f",
            &zero,
            |x| x.f = small(),
        )
        .breaks(Triple, "sl(2,R): element 1: [h,f] = -2f fails"),
        changed("element-not-nilpotent", "e gains k1/100", &sl2, |x| {
            x.e = rational(100, &[(0, 51), (2, 50)])
        })
        .breaks(Triple, "element 1: [h,e] = 2e fails"),
        changed(
            "element-wrong-f",
            "f gains e/50, which keeps h",
            &sl2,
            |x| x.f = rational(100, &[(0, -49), (2, 51)]),
        )
        .breaks(Triple, "element 1: [h,f] = -2f fails"),
    ]
}

fn wrong_orbits() -> Vec<Case> {
    let sl3 = frozen("membership-sl3");
    let sum = sample("membership-blocks");
    let put = |name: &str, what: &str, sample: &Certificate, labels: &[i16]| {
        let change = format!("{what} is given the characteristic {labels:?}");
        changed(&format!("element-{name}"), &change, sample, |x| {
            x.characteristic = labels.to_vec()
        })
    };
    let sl2 = sl2_element();
    let in_sum = "an element of sl(2,C)+sl(2,R) with [2, 2, -2]";
    vec![
        put("wrong-orbit", "a regular element of sl(3,R)", &sl3, &[1, 1])
            .breaks(Distance, &format!("sl(3,R): element 1: {FAR}")),
        put("twin", "an element of sl(2,R) with [-2]", &sl2, &[2]).breaks(Distance, FAR),
        put(
            "twin-jordan",
            "a Jordan block of sl(4,R) with [2, 2, 2]",
            &sample("membership-sl4"),
            &[4, -2, 4],
        )
        .breaks(Distance, &format!("sl(4,R): element 1: {FAR}")),
        put("twin-sum", in_sum, &sum, &[2, 2, 2]).breaks(Distance, FAR),
        put("wrong-complex", in_sum, &sum, &[0, 0, -2]).breaks(Distance, FAR),
        put("not-zero", "a nonzero element", &sl2, &[0]).breaks(Distance, FAR),
        put("zero", "e = 0", &sl2_zero(), &[2]).breaks(Distance, FAR),
        put("no-labels", "e = 0", &sl2_zero(), &[])
            .breaks(Shape, "element 1: expected 1 labels, found 0"),
        put("not-in-lattice", "e = 0", &sl2_zero(), &[1])
            .breaks(Characteristic, "not in the coroot lattice"),
        put("not-fixed", in_sum, &sum, &[2, 0, -2])
            .breaks(Characteristic, "element 1: the labels are not fixed"),
        case(
            "element-not-dominant",
            "e and f are swapped in sl(2,C), and so the labels are negated",
        )
        .edit(&sum, |c| {
            let x = &mut c.membership().elements[1];
            std::mem::swap(&mut x.e, &mut x.f);
            x.characteristic = vec![-2, -2, 0];
        })
        .breaks(
            Characteristic,
            "element 2: the characteristic is not dominant for k",
        ),
    ]
}

fn steps() -> Vec<Case> {
    let sl2 = sl2_element();
    let sl3 = frozen("membership-sl3");
    let along = |[k, p]: [i64; 2]| {
        Vector(
            integer(2),
            vec![Term(0, 1, integer(k)), Term(2, 1, integer(p))],
        )
    };
    vec![
        // In SL(2,C), exp(ie) exp(if) exp(ie) takes e - f to f - e.
        case(
            "step-not-real",
            "steps along ie, if and ie, with the radicand -1, take e to its twin",
        )
        .edit(&sl2, |c| {
            c.radicands = vec![integer(-1)];
            c.element().steps = vec![along([1, 1]), along([-1, 1]), along([1, 1])];
            c.element().characteristic = vec![2];
        })
        .breaks(Radicands, "do not increase from 2"),
        changed(
            "step-commuting",
            "a step along e - f, which is not nilpotent but fixes e - f",
            &sl2,
            |x| x.steps.push(rational(1, &[(0, 1)])),
        )
        .says("characteristic [-2]"),
        changed(
            "step-endless",
            "a step along p1/2^40, whose series is tiny but does not end",
            &sl2,
            |x| x.steps.push(rational(two_to(40), &[(1, 1)])),
        )
        .breaks(
            Series,
            "sl(2,R): element 1: step 1: the series does not end",
        ),
        changed(
            "step-not-nilpotent",
            "one sign in step 2 is flipped",
            &sl3,
            |x| x.steps[1].1[0].2 = integer(1),
        )
        .breaks(
            Series,
            "sl(3,R): element 1: step 2: the series does not end",
        ),
        changed("step-dropped", "the last step is left out", &sl3, |x| {
            x.steps.pop()
        })
        .breaks(Distance, FAR),
        changed("step-order", "the steps are in reverse", &sl3, |x| {
            x.steps.reverse()
        })
        .breaks(Distance, FAR),
    ]
}

fn rotations() -> Vec<Case> {
    let sl2 = sl2_element();
    let sum = sample("membership-blocks");
    let tilted = sl2.with(|c| stretch(c.element(), 129.into(), 128.into()));
    let turn = |x: Vector| |element: &mut Element| element.rotations.push(x);
    let irrational = Vector(integer(1), vec![Term(0, 1, integer(1))]);
    let refused = "element 1: rotation 1 is not a rational element of k";
    vec![
        changed(
            "rotation-in-p",
            "a rotation along p1/1024",
            &sl2,
            turn(rational(1024, &[(1, 1)])),
        )
        .breaks(Rotation, &format!("sl(2,R): {refused}")),
        changed(
            "rotation-irrational",
            "a rotation along sqrt(2) k1",
            &sl2,
            turn(irrational),
        )
        .breaks(Rotation, refused),
        changed(
            "rotation-partly-in-p",
            "rotation 2 gains a tiny term at p1, in a sum",
            &sum,
            |x| x.rotations[1].1.push(Term(4, 0, integer(1))),
        )
        .breaks(
            Rotation,
            "element 1: rotation 2 is not a rational element of k",
        ),
        changed(
            "rotation-dropped",
            "the last rotation is left out",
            &sum,
            |x| x.rotations.pop(),
        )
        .breaks(Distance, FAR),
        changed(
            "rotation-sign",
            "one sign in a rotation is flipped",
            &sum,
            |x| negate(&mut x.rotations[0], 0),
        )
        .breaks(Distance, FAR),
        // v has 0.00778 at p2, so the term j of a rotation along a·k1 has 0.00778 (2a)^j / j!.
        changed(
            "series-64",
            "a rotation whose term 64 is the first below a unit",
            &tilted,
            turn(rational(8, &[(0, 75)])),
        )
        .says("characteristic [-2]"),
        changed(
            "series-65",
            "a rotation whose term 65 is the first below a unit",
            &tilted,
            turn(rational(2, &[(0, 19)])),
        )
        .breaks(Series, "element 1: rotation 1: the series does not end"),
    ]
}

/// The most units that are less than 1/20.
const MOST_UNITS: i64 = (1 << 32) / 20;

/// Stretches the triple by λ = 1 + `units`·2⁻³². Then e - f is a·k1 + b·p2 with a + b = λ, and
/// after rounding both, and 2 for the error, the distance is `units` + 1.
fn at_distance(c: &mut Certificate, units: i64) {
    stretch(c.element(), two_to(32) + units, two_to(32));
}

/// The same for the twin orbit, where a and b are negative, and λ is the root of a radicand.
fn at_irrational_distance(c: &mut Certificate, units: i64) {
    let radicand: BigInt = (two_to(32) + units).pow(2) + 1;
    c.radicands = vec![integer(radicand.clone())];
    let Element {
        e,
        f,
        characteristic,
        ..
    } = c.element();
    scale(e, -1, two_to(32));
    scale(f, -two_to(32), radicand);
    e.1.iter_mut().chain(&mut f.1).for_each(|term| term.1 = 1);
    *characteristic = vec![2];
}

/// Term 1 is below a unit: 1 for it and 2 for rounding again.
fn with_tiny_rotation(c: &mut Certificate, units: i64) {
    at_distance(c, units - 3);
    c.element().rotations.push(rational(two_to(40), &[(0, 1)]));
}

/// Term 1 is exactly a unit, and so is kept: 1 for it, 1 for term 2, and 3 for rounding again.
fn with_unit_rotation(c: &mut Certificate, units: i64) {
    at_distance(c, units - 5);
    let lambda = two_to(32) + units - 5_u8;
    let b_in_units = (lambda.pow(2) - two_to(64)) / (lambda * 2_u8);
    c.element()
        .rotations
        .push(rational(b_in_units * 2, &[(0, 1)]));
}

fn distances() -> Vec<Case> {
    let mut cases = Vec::new();
    for (name, how, place) in [
        (
            "plain",
            "after one rounding",
            at_distance as fn(&mut Certificate, i64),
        ),
        (
            "root",
            "after rounding negative roots",
            at_irrational_distance,
        ),
        (
            "tiny-term",
            "after a rotation whose first term is below a unit",
            with_tiny_rotation,
        ),
        (
            "unit-term",
            "after a rotation whose first term is exactly a unit",
            with_unit_rotation,
        ),
    ] {
        let [under, over] =
            [("under", MOST_UNITS), ("over", MOST_UNITS + 1)].map(|(side, total)| {
                let change = format!("distance and error are {total} units {how}");
                case(&format!("distance-{name}-{side}"), &change)
                    .edit(&sl2_element(), |c| place(c, total - 1))
            });
        cases.extend([under.says("dimension 2"), over.breaks(Distance, FAR)]);
    }
    cases
}
