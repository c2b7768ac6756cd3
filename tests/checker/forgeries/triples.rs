//! Sections 6 and 8: characteristics, Cayley triples, their order, and the list of forms.

use liecert_checker::Rule::{self, Characteristic, EveryForm, OrbitOrder, Shape};
use liecert_checker::wire::{Certificate, Term, Triple};

use crate::case::{Case, case};
use crate::edit::{Edit, integer, negate, rational, scale};
use crate::samples::{every_form, form, frozen, sample, sl2};

pub fn cases() -> Vec<Case> {
    let parts = [characteristics(), relations(), order(), lists_of_forms()];
    parts.into_iter().flatten().collect()
}

/// Under a count of Young diagrams, nothing but the order shows that the orbits differ.
fn counted(sample: Certificate) -> Certificate {
    sample.with(|c| c.listed().refutations.fill(None))
}

fn characteristics() -> Vec<Case> {
    let sl3 = counted(form("A2", "sl(3,R)"));
    let sum = counted(frozen("orbits-sum"));
    let relabelled = |name: &str, sample: &Certificate, orbit: usize, labels: &[i16]| {
        let algebra = sample
            .clone()
            .form()
            .summands
            .clone()
            .into_iter()
            .map(|s| s.name);
        let algebra = algebra.collect::<Vec<_>>().join("+");
        let change = format!("orbit {orbit} of {algebra} has the labels {labels:?}");
        case(&format!("labels-{name}"), &change)
            .edit(sample, |c| c.triples()[orbit - 1].0 = labels.to_vec())
    };
    let moved = "the labels are not fixed by θ";
    let lattice = "is not in the coroot lattice";
    vec![
        relabelled("few", &sl3, 2, &[2])
            .breaks(Shape, "sl(3,R): orbit 2: expected 2 labels, found 1"),
        relabelled("many", &sl2(), 1, &[-2, 0])
            .breaks(Shape, "orbit 1: expected 1 labels, found 2"),
        relabelled("not-fixed", &sl3, 2, &[3, 0])
            .breaks(Characteristic, &format!("sl(3,R): orbit 2: {moved}")),
        relabelled("not-fixed-complex", &sum, 3, &[2, 0, 0, 0])
            .breaks(Characteristic, &format!("orbit 3: {moved}")),
        relabelled("not-in-lattice", &sl2(), 2, &[3]).breaks(Characteristic, lattice),
        relabelled("not-in-lattice-sum", &sum, 6, &[2, 2, 2, 1]).breaks(Characteristic, lattice),
        relabelled("extreme", &form("G2", "G2(2)"), 5, &[i16::MAX, i16::MAX])
            .breaks(Rule::Triple, "G2(2): orbit 5: [h,e] = 2e fails"),
        relabelled("least", &sl2(), 1, &[i16::MIN])
            .breaks(Rule::Triple, "orbit 1: [h,e] = 2e fails"),
        case(
            "orbit-weyl-conjugate",
            "sl(3,R) lists orbit 1 with e and f swapped, then orbit 1, and no other",
        )
        .edit(&sl3, |c| {
            c.triples()[1] = c.triples()[0].clone();
            c.triples()[0].0 = vec![-1, -1];
        })
        .breaks(
            Characteristic,
            "sl(3,R): orbit 1: the characteristic is not dominant for k",
        ),
        case(
            "orbit-weyl-conjugate-complex",
            "in sl(2,C)+su(1,2), orbit 3 has e and f swapped",
        )
        .edit(&sum, |c| c.triples()[2].0 = vec![-2, -2, 0, 0])
        .breaks(
            Characteristic,
            "orbit 3: the characteristic is not dominant for k",
        ),
        case(
            "orbit-weyl-conjugate-inner",
            "orbit 1 of G2(2) has e and f swapped",
        )
        .edit(&form("G2", "G2(2)"), |c| c.triples()[0].0 = vec![-1, 1])
        .breaks(
            Characteristic,
            "G2(2): orbit 1: the characteristic is not dominant for k",
        ),
    ]
}

fn relations() -> Vec<Case> {
    let g2 = form("G2", "G2(2)");
    let sum = frozen("orbits-sum");
    vec![
        case(
            "triple-other-representative",
            "P is p2/2 for p1/2: the same orbit of sl(2,R)",
        )
        .edit(&sl2(), |c| *c.p_part(1) = rational(2, &[(2, 1)]))
        .says("exactly 2"),
        case(
            "triple-coefficient",
            "one numerator in orbit 3 of G2(2) is 3 for 1",
        )
        .edit(&g2, |c| c.p_part(3).1[1].2 = integer(3))
        .breaks(Rule::Triple, "G2(2): orbit 3: [h,e] = 2e fails"),
        case("triple-nearly", "P is multiplied by 1 + 2^-62")
            .edit(&sl2(), |c| {
                scale(c.p_part(2), (1_i64 << 62) + 1, 1_i64 << 62)
            })
            .breaks(Rule::Triple, "sl(2,R): orbit 2: [h,e] = 2e fails"),
        case(
            "triple-sign",
            "one sign is flipped in orbit 10 of so(8,C), whose carrier is not principal",
        )
        .edit(&sample("orbits/so8C"), |c| negate(c.p_part(10), 2))
        .breaks(Rule::Triple, "so(8,C): orbit 10: [h,e] = 2e fails"),
        case("triple-radicand", "the radicand 5 is 7, in G2(2)")
            .edit(&g2, |c| c.radicands[2] = integer(7))
            .breaks(Rule::Triple, "G2(2): orbit 5: [h,e] = 2e fails"),
        case("triple-zero-part", "P is zero")
            .edit(&g2, |c| *c.p_part(1) = rational(1, &[]))
            .breaks(Rule::Triple, "G2(2): orbit 1: [h,e] = 2e fails"),
        case(
            "triple-one-summand",
            "orbit 5 of sl(2,C)+su(1,2) has its P in one summand only",
        )
        .edit(&sum, |c| c.p_part(5).1.pop())
        .breaks(Rule::Triple, "sl(2,C)+su(1,2): orbit 5: [h,e] = 2e fails"),
        case(
            "triple-part-in-k",
            "P has a term at the last basis vector of k",
        )
        .edit(&g2, |c| c.p_part(2).1.insert(0, Term(5, 0, integer(1))))
        .breaks(Rule::Triple, "G2(2): orbit 2: θ(e) = -f fails"),
        case(
            "triple-zero",
            "the zero triple stands for orbit 1 of sl(2,R)",
        )
        .edit(&counted(sl2()), |c| {
            c.triples()[0] = Triple(vec![0], rational(1, &[]))
        })
        .breaks(Rule::Triple, "sl(2,R): orbit 1: the characteristic is zero"),
    ]
}

fn order() -> Vec<Case> {
    let g2 = form("G2", "G2(2)");
    let sl2 = counted(sl2());
    let again = |orbit: usize| {
        move |c: &mut Certificate| c.triples()[orbit] = c.triples()[orbit - 1].clone()
    };
    let swapped = |name, change, sample: &Certificate, orbit: usize| {
        case(name, change)
            .edit(sample, |c| c.triples().swap(orbit - 2, orbit - 1))
            .breaks(
                OrbitOrder,
                &format!("orbit {orbit} repeats an orbit or is out of order"),
            )
    };
    vec![
        case(
            "orbit-repeated",
            "orbit 1 of sl(2,R) stands for orbit 2 as well",
        )
        .edit(&sl2, again(1))
        .breaks(OrbitOrder, "sl(2,R): orbit 2 repeats an orbit"),
        case(
            "orbit-repeated-sum",
            "orbit 6 of sl(2,C)+su(1,2) stands for orbit 7 as well",
        )
        .edit(&frozen("orbits-sum"), again(6))
        .breaks(OrbitOrder, "sl(2,C)+su(1,2): orbit 7 repeats an orbit"),
        case(
            "orbit-repeated-apart",
            "orbit 1 of so(2,3) stands for orbit 7 as well",
        )
        .edit(&counted(form("B2", "so(2,3)")), |c| {
            c.triples()[6] = c.triples()[0].clone()
        })
        .breaks(OrbitOrder, "so(2,3): orbit 7 repeats an orbit"),
        case(
            "orbit-conjugate",
            "orbit 2 of sl(2,R) gives way to orbit 1, turned by K",
        )
        .edit(&sl2, |c| {
            c.triples()[1] = Triple(vec![-2], rational(10, &[(1, 3), (2, 4)]))
        })
        .breaks(OrbitOrder, "sl(2,R): orbit 2 repeats an orbit"),
        swapped(
            "order-dimension",
            "orbits 2 and 3 of G2(2), of two dimensions, are swapped",
            &g2,
            3,
        ),
        swapped(
            "order-diagram",
            "orbits 2 and 3 of sl(2,C)+su(1,2), of two diagrams, are swapped",
            &frozen("orbits-sum"),
            3,
        ),
        swapped(
            "order-labels",
            "orbits 3 and 4 of G2(2), of one diagram, are swapped",
            &g2,
            4,
        ),
    ]
}

fn lists_of_forms() -> Vec<Case> {
    let a2 = every_form("A2");
    let not_every = |name, change, edit: fn(&mut Certificate)| {
        let reason = "the real forms of this type are su(3), su(1,2), sl(3,R)";
        case(name, change).edit(&a2, edit).breaks(EveryForm, reason)
    };
    vec![
        case("forms-valid", "none: every real form of A2")
            .of(&a2)
            .says("These are the 3 real forms of A2.\nsu(3) has no nonzero"),
        case("forms-valid-g2", "none: every real form of G2")
            .of(&every_form("G2"))
            .says("G2(2) has exactly 5 nonzero"),
        case(
            "forms-some",
            "the forms of A2 in reverse, with every_form false",
        )
        .edit(&a2, |c| {
            c.orbits().forms.reverse();
            c.orbits().every_form = false;
        })
        .says("su(3) has no nonzero"),
        case("forms-none", "the list of forms is empty")
            .edit(&sl2(), |c| c.orbits().forms.clear())
            .breaks(Shape, "there is no form"),
        case(
            "forms-last-false",
            "in the last form of A2, P of orbit 2 is doubled",
        )
        .edit(&a2, |c| scale(&mut c.orbits().forms[2].triples[1].1, 2, 1))
        .breaks(Rule::Triple, "sl(3,R): orbit 2: [h,e] = 2e fails"),
        not_every("forms-dropped", "sl(3,R) is left out of A2", |c| {
            c.orbits().forms.truncate(2)
        }),
        not_every("forms-repeated", "su(3) stands for sl(3,R) as well", |c| {
            c.orbits().forms[2] = c.listed().clone()
        }),
        not_every("forms-swapped", "two forms of A2 are swapped", |c| {
            c.orbits().forms.swap(1, 2)
        }),
        not_every("forms-foreign", "sl(2,R) stands for sl(3,R)", |c| {
            c.orbits().forms[2] = sl2().listed().clone()
        }),
        not_every("forms-complex", "sl(3,C) follows the forms of A2", |c| {
            c.orbits()
                .forms
                .push(sample("orbits/sl3C").listed().clone())
        }),
    ]
}
