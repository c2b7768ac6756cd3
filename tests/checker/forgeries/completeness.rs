//! Section 8: no orbit is left out.

use liecert_checker::Rule::{self, Count, Limit, Omitted, Shape};
use liecert_checker::verify;
use liecert_checker::wire::{Certificate, Refutation};

use crate::case::{Case, assert_verdicts, case};
use crate::edit::Edit;
use crate::samples::{every_form, form, frozen, sample, sl2};

const DEPENDENT: &str = "[e, p(-2)] and h are not independent";

pub fn cases() -> Vec<Case> {
    let parts = [grounds(), omissions(), refutations(), false_refutations()];
    parts.into_iter().flatten().collect()
}

fn grounds() -> Vec<Case> {
    let sum = frozen("orbits-sum");
    let mixed = sample("orbits/G2+sl2R");
    let no_diagrams = "an exceptional form has no Young diagrams";
    vec![
        case("complete-valid-sum", "none: the orbits of sl(2,C)+su(2,2)")
            .of(&sample("orbits/sl2C+su22"))
            .says("sl(2,C)+su(2,2) has exactly 19 nonzero"),
        case("complete-valid-complex", "none: the orbits of G2(C)")
            .of(&sample("orbits/G2C"))
            .says("G2(C) has exactly 4 nonzero"),
        case(
            "complete-valid-young",
            "none: the orbits of su(1,9), by Young diagrams",
        )
        .of(&sample("orbits/su19"))
        .says("(complete by counting Young diagrams)"),
        case(
            "complete-mixed",
            "in G2(2)+sl(2,R), the second summand is counted by Young diagrams",
        )
        .edit(&mixed, |c| c.listed().refutations[1] = None)
        .says("(complete by counting Young diagrams)"),
        case(
            "complete-few-grounds",
            "a sum of two has one item of refutations",
        )
        .edit(&sum, |c| c.listed().refutations.pop())
        .breaks(Shape, "sl(2,C)+su(1,2): expected 2 grounds, found 1"),
        case(
            "complete-many-grounds",
            "sl(2,R) has two items of refutations",
        )
        .edit(&sl2(), |c| c.listed().refutations.push(None))
        .breaks(Shape, "sl(2,R): expected 1 grounds, found 2"),
        case(
            "complete-exceptional-young",
            "G2(-14) is counted by Young diagrams",
        )
        .edit(&form("G2", "G2(-14)"), |c| c.listed().refutations[0] = None)
        .breaks(Count, &format!("G2(-14): {no_diagrams}")),
        case(
            "complete-exceptional-young-sum",
            "G2(2) is counted by Young diagrams, in a sum",
        )
        .edit(&mixed, |c| c.listed().refutations[0] = None)
        .breaks(Count, &format!("G2(2)+sl(2,R): {no_diagrams}")),
        case("exhaustion-rank-8", "none: su(9), by exhaustion")
            .of(&form("A8", "su(9)"))
            .says("su(9) has no nonzero nilpotent orbit (complete by exhaustion)"),
        case("exhaustion-rank-9", "su(10), by exhaustion")
            .edit(&sample("orbits/su19"), |c| {
                (c.summand().name, c.summand().painted) = ("su(10)".into(), 0);
                c.triples().clear();
                c.listed().refutations[0] = Some(Vec::new());
            })
            .breaks(
                Limit,
                "su(10): the rank of an exhaustion is 9, over the limit of 8",
            ),
    ]
}

fn omissions() -> Vec<Case> {
    let sum = frozen("orbits-sum");
    let sl4 = form("A3", "sl(4,R)");
    let dropped = |name: &str, what: &str, sample: &Certificate, orbit: usize| {
        case(
            &format!("dropped-{name}"),
            &format!("orbit {orbit} of {what} is left out"),
        )
        .edit(sample, |c| c.triples().remove(orbit - 1))
    };
    let counted = |sample: &Certificate| sample.with(|c| c.listed().refutations.fill(None));
    vec![
        dropped("orbit", "G2(2)", &form("G2", "G2(2)"), 5).breaks(
            Omitted,
            "G2(2): the characteristic [4, -2] is neither listed nor refuted",
        ),
        dropped("twin", "sl(4,R)", &sl4, 6)
            .breaks(Omitted, "sl(4,R): the characteristic [4, -2, 4]"),
        dropped("complex", "G2(C)", &sample("orbits/G2C"), 1)
            .breaks(Omitted, "G2(C): the characteristic [0, 1, 0, 1]"),
        dropped(
            "in-summand",
            "sl(2,C)+su(1,2), in the second summand,",
            &sum,
            4,
        )
        .breaks(Omitted, "the characteristic [0, 0, -2, 4]"),
        dropped(
            "across-summands",
            "sl(2,C)+su(1,2), which meets both summands,",
            &sum,
            5,
        )
        .breaks(
            Count,
            "sl(2,C)+su(1,2): there are 7 nonzero orbits, but 6 are listed",
        ),
        dropped(
            "young",
            "sl(4,R), counted by Young diagrams,",
            &counted(&sl4),
            6,
        )
        .breaks(
            Count,
            "sl(4,R): there are 6 nonzero orbits, but 5 are listed",
        ),
        dropped(
            "young-complex",
            "so(8,C), counted by Young diagrams,",
            &counted(&sample("orbits/so8C")),
            3,
        )
        .breaks(
            Count,
            "so(8,C): there are 11 nonzero orbits, but 10 are listed",
        ),
        case("dropped-all", "sl(2,R) has no triples")
            .edit(&sl2(), |c| c.triples().clear())
            .breaks(Omitted, "sl(2,R): the characteristic [-2]"),
        case(
            "dropped-refutation",
            "the last refutation of so(2,3) is left out",
        )
        .edit(&form("B2", "so(2,3)"), |c| c.refutations(0).pop())
        .breaks(Omitted, "so(2,3): the characteristic [0, 2] is neither"),
    ]
}

/// so(1,4) refutes [0, 2] and [4, -2], each with two coordinates.
fn refutations() -> Vec<Case> {
    let so14 = form("B2", "so(1,4)");
    let changed = |name: &str, change, edit: fn(&mut Vec<Refutation>)| {
        case(&format!("refutation-{name}"), change).edit(&so14, |c| edit(c.refutations(0)))
    };
    let closed = |labels| format!("refutation of {labels}: that is no open candidate");
    vec![
        changed("extreme", "the coordinates are -32768 and 32767", |list| {
            list[0].1 = vec![i16::MIN, i16::MAX]
        })
        .says("so(1,4) has exactly 1"),
        changed("order", "two refutations are swapped", |list| {
            list.reverse()
        })
        .breaks(
            Rule::Refutation,
            "so(1,4): the refutations are out of order",
        ),
        changed("repeated", "the last refutation comes twice", |list| {
            list.push(list[1].clone())
        })
        .breaks(Rule::Refutation, &closed("[4, -2]")),
        changed("no-candidate", "[6, 6] is refuted as well", |list| {
            list.push(Refutation(vec![6, 6], vec![]))
        })
        .breaks(Rule::Refutation, &closed("[6, 6]")),
        changed("many-labels", "a refutation has a third label", |list| {
            list[1].0.push(0)
        })
        .breaks(Rule::Refutation, &closed("[4, -2, 0]")),
        changed("few-coordinates", "a coordinate is left out", |list| {
            list[0].1.truncate(1)
        })
        .breaks(
            Shape,
            "so(1,4): refutation of [0, 2]: expected 2 coordinates, found 1",
        ),
        changed("many-coordinates", "a coordinate 0 is added", |list| {
            list[1].1.push(0)
        })
        .breaks(
            Shape,
            "refutation of [4, -2]: expected 2 coordinates, found 3",
        ),
        changed("zero-element", "the coordinates are 0", |list| {
            list[0].1.fill(0)
        })
        .breaks(
            Rule::Refutation,
            &format!("so(1,4): refutation of [0, 2]: {DEPENDENT}"),
        ),
        changed("zero-orbit", "the zero orbit is refuted", |list| {
            list.insert(0, Refutation(vec![0, 0], vec![]))
        })
        .breaks(
            Rule::Refutation,
            &format!("refutation of [0, 0]: {DEPENDENT}"),
        ),
        case(
            "refutation-wrong-summand",
            "the refutations of the two summands are swapped",
        )
        .edit(&sample("orbits/sl2C+su22"), |c| {
            c.listed().refutations.reverse()
        })
        .breaks(Rule::Refutation, &closed("[0, 0, 1, -3, 3]")),
    ]
}

/// Takes an orbit off the list, and claims to refute its characteristic.
fn refute_orbit(c: &mut Certificate, summand: usize, orbit: usize, coordinates: &[i16]) {
    let labels = c.triples().remove(orbit - 1).0;
    c.refutations(summand)
        .push(Refutation(labels, coordinates.to_vec()));
    c.refutations(summand).sort_by_key(|x| x.0.clone());
}

fn false_refutations() -> Vec<Case> {
    vec![
        case(
            "refutation-false",
            "orbit 5 of G2(2) is left out and refuted",
        )
        .edit(&form("G2", "G2(2)"), |c| refute_orbit(c, 0, 5, &[17, 16]))
        .breaks(
            Rule::Refutation,
            &format!("G2(2): refutation of [4, -2]: {DEPENDENT}"),
        ),
        case(
            "refutation-false-complex",
            "orbit 3 of G2(C) is left out and refuted",
        )
        .edit(&sample("orbits/G2C"), |c| {
            refute_orbit(c, 0, 3, &[32767, -32768, 30011, 7])
        })
        .breaks(
            Rule::Refutation,
            &format!("G2(C): refutation of [0, 2, 0, 2]: {DEPENDENT}"),
        ),
        case(
            "refutation-false-sum",
            "[-2, 4] of su(1,2) is refuted, in a sum, and both its orbits are left out",
        )
        .edit(&frozen("orbits-sum"), |c| {
            c.triples().pop();
            refute_orbit(c, 1, 4, &[17, 16]);
        })
        .breaks(
            Rule::Refutation,
            &format!("refutation of [0, 0, -2, 4]: {DEPENDENT}"),
        ),
    ]
}

/// The number of coordinates that the checker asks for, when it is given none.
fn coordinates_wanted(sample: &Certificate, orbit: usize) -> usize {
    let empty = sample.with(|c| refute_orbit(c, 0, orbit, &[]));
    let reason = verify(&empty.encode()).unwrap_err().reason;
    let count = reason.split("expected ").nth(1).expect(&reason);
    count.split(' ').next().unwrap().parse().unwrap()
}

#[test]
fn no_orbit_of_a_small_form_can_be_left_out_or_refuted() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut cases = Vec::new();
    let mut samples = Vec::from(["A3", "B3", "C3", "G2"].map(every_form));
    samples.extend([form("D4", "so(3,5)"), sample("orbits/so5C")]);
    for mut all in samples {
        for listed in all.orbits().forms.clone() {
            let name = listed.form.summands[0].name.clone();
            let count = listed.triples.len();
            (all.orbits().forms, all.orbits().every_form) = (vec![listed], false);
            for orbit in 1..=count {
                let labels = format!("{:?}", all.triples()[orbit - 1].0);
                let wanted = coordinates_wanted(&all, orbit);
                let e: Vec<i16> = (0..wanted).map(|_| random.i16(..)).collect();
                cases.extend([
                    case(&name, "")
                        .edit(&all, |c| c.triples().remove(orbit - 1))
                        .breaks(Omitted, &format!("{name}: the characteristic {labels} is")),
                    case(&name, "")
                        .edit(&all, |c| refute_orbit(c, 0, orbit, &e))
                        .breaks(Rule::Refutation, &format!("{labels}: {DEPENDENT}")),
                ]);
            }
        }
    }
    assert_verdicts(&cases);
}
