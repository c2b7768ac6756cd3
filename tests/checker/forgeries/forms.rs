//! Sections 3 to 5: summands, the catalogue, and the signs of the complex algebra.

use liecert_checker::Rule::{Jacobi, Limit, Normalised, Shape, StandardForm, SummandOrder};
use liecert_checker::wire::Twist::{self, Complex, Inner, Outer};
use liecert_checker::wire::{Certificate, Summand};

use crate::case::{Case, assert_verdicts, case};
use crate::edit::Edit;
use crate::samples::{every_form, form, frozen, sample, sl2};

pub fn cases() -> Vec<Case> {
    let parts = [summands(), ranks(), names(), diagrams(), signs()];
    parts.into_iter().flatten().collect()
}

fn summand(name: &str, (family, rank): (char, u8), twist: Twist, painted: u8) -> Summand {
    let name = name.to_owned();
    Summand {
        name,
        rank,
        twist,
        family,
        painted,
    }
}

/// The claim that sl(2,R) is not isomorphic to the sum of these, which need no signs.
fn against(name: &str, change: &str, summands: Vec<Summand>) -> Case {
    case(name, change).edit(&frozen("isomorphism-none"), |c| {
        c.form().algebra = None;
        c.isomorphism().target.summands = summands;
    })
}

fn summands() -> Vec<Case> {
    let reason = "missing or not in the order of their names";
    let split = sl2().summand().clone();
    let compact = summand("su(2)", ('A', 1), Inner, 0);
    vec![
        against(
            "summands-sorted",
            "the target is sl(2,R)+su(2)",
            vec![split.clone(), compact.clone()],
        )
        .says("not isomorphic: sl(2,R) and sl(2,R)+su(2)"),
        against(
            "summands-unsorted",
            "the target is su(2)+sl(2,R)",
            vec![compact, split],
        )
        .breaks(SummandOrder, reason),
        against("summands-none", "the target has no summands", vec![]).breaks(SummandOrder, reason),
    ]
}

fn ranks() -> Vec<Case> {
    let compact = |copies| vec![summand("su(2)", ('A', 1), Inner, 0); copies];
    let complex = |copies| vec![summand("sl(2,C)", ('A', 1), Complex, 0); copies];
    let huge = summand("sl(256,C)", ('A', 255), Complex, 0);
    vec![
        against("rank-32", "the target is 32 copies of su(2)", compact(32)).says("not isomorphic"),
        against("rank-33", "the target is 33 copies of su(2)", compact(33))
            .breaks(Limit, "target: the rank is 33, over the limit of 32"),
        against(
            "rank-32-complex",
            "the target is 16 copies of sl(2,C)",
            complex(16),
        )
        .says("not isomorphic"),
        against(
            "rank-34-complex",
            "the target is 17 copies of sl(2,C)",
            complex(17),
        )
        .breaks(Limit, "target: the rank is 34"),
        against("rank-510", "the target is sl(256,C)", vec![huge]).breaks(Limit, "the rank is 510"),
    ]
}

fn names() -> Vec<Case> {
    let renamed = |name: &str, sample: Certificate, wrong: &str| {
        let right = sample.clone().summand().name.clone();
        case(
            &format!("name-{name}"),
            &format!("{right} is called {wrong}"),
        )
        .edit(&sample, |c| c.summand().name = wrong.to_owned())
        .breaks(
            StandardForm,
            &format!("{wrong}: θ is the involution of {right}"),
        )
    };
    vec![
        renamed("wrong", form("G2", "G2(2)"), "G2(-14)"),
        renamed("alias", sl2(), "su(1,1)"),
        renamed("larger-first", form("B2", "so(2,3)"), "so(3,2)"),
        renamed("same-dimension", form("C3", "sp(3)"), "so(7)"),
        renamed("two-in-one", sample("orbits/sl3C"), "sl(3,R)+sl(3,R)"),
        case(
            "name-second-summand",
            "in sl(2,C)+su(1,2) the second summand is called sl(3,R)",
        )
        .edit(&frozen("orbits-sum"), |c| {
            c.form().summands[1].name = "sl(3,R)".into()
        })
        .breaks(StandardForm, "sl(3,R): θ is the involution of su(1,2)"),
        case("theta-wrong-node", "so(2,3) has node 2 painted")
            .edit(&form("B2", "so(2,3)"), |c| c.summand().painted = 2)
            .breaks(StandardForm, "so(2,3): θ is the involution of so(1,4)"),
        case(
            "theta-wrong-twist",
            "sl(3,R) is inner, and so has no orbits",
        )
        .edit(&form("A2", "sl(3,R)"), |c| {
            c.summand().twist = Inner;
            c.triples().clear();
        })
        .breaks(StandardForm, "sl(3,R): θ is the involution of su(3)"),
    ]
}

/// Diagrams just outside the catalogue, each under the name that it would have.
fn diagrams() -> Vec<Case> {
    let rows = [
        ("su(1)", ('A', 0), Inner, 0),
        ("sl(1,H)", ('A', 1), Outer, 0),
        ("sl(2,C)", ('A', 1), Complex, 1),
        ("su(2,1)", ('A', 2), Inner, 2),
        ("sl(3,R)", ('A', 2), Outer, 1),
        ("so(3)", ('B', 1), Inner, 0),
        ("so(1,4)", ('B', 2), Outer, 0),
        ("so(5)", ('B', 2), Inner, 3),
        ("sp(2)", ('C', 2), Inner, 0),
        ("sp(2,1)", ('C', 3), Inner, 2),
        ("so(6)", ('D', 3), Inner, 0),
        ("so*(8)", ('D', 4), Inner, 3),
        ("so(3,5)", ('D', 4), Outer, 2),
        ("so(4,6)", ('D', 5), Inner, 3),
        ("so*(10)", ('D', 5), Inner, 5),
        ("E5(C)", ('E', 5), Complex, 0),
        ("E9(C)", ('E', 9), Complex, 0),
        ("G2(2)", ('G', 2), Inner, 1),
        ("H2(C)", ('H', 2), Complex, 0),
    ];
    let outside = rows.map(|(name, (family, rank), twist, painted)| {
        let row = format!("{family}{rank}-{twist:?}-{painted}").to_lowercase();
        let change = format!("the target is {name}: {family}{rank}, {twist:?}, painted {painted}");
        let summands = vec![summand(name, (family, rank), twist, painted)];
        against(&format!("diagram-{row}"), &change, summands).breaks(
            StandardForm,
            &format!("target: {name}: θ has no standard Vogan diagram"),
        )
    });
    outside.into()
}

fn flip(c: &mut Certificate, sign: usize) {
    c.form().signs[sign] ^= true;
}

fn signs() -> Vec<Case> {
    let g2 = form("G2", "G2(2)");
    let su4 = form("A3", "su(4)");
    vec![
        case("signs-few", "the last sign of G2(2) is left out")
            .edit(&g2, |c| c.form().signs.pop())
            .breaks(Shape, "G2(2): expected 5 signs, found 4"),
        case("signs-many", "sl(2,R) has a sign")
            .edit(&sl2(), |c| c.form().signs.push(true))
            .breaks(Shape, "sl(2,R): expected 0 signs, found 1"),
        case(
            "signs-not-normalised",
            "the one sign of su(3) is flipped, which is still a Lie algebra",
        )
        .edit(&form("A2", "su(3)"), |c| flip(c, 0))
        .breaks(
            Normalised,
            "su(3): the first sum that gives root 2 has a minus sign",
        ),
        case("signs-flipped", "the last sign of G2(2) is flipped")
            .edit(&g2, |c| flip(c, 4))
            .breaks(Jacobi, "G2(2): the Jacobi identity fails"),
        case(
            "signs-flipped-compact",
            "the last sign of su(4), which has no triples, is flipped",
        )
        .edit(&su4, |c| flip(c, 3))
        .breaks(Jacobi, "su(4): the Jacobi identity fails"),
        case(
            "signs-flipped-complex",
            "the last sign of G2(C), in its second copy, is flipped",
        )
        .edit(&sample("orbits/G2C"), |c| flip(c, 9))
        .breaks(Jacobi, "G2(C): the Jacobi identity fails"),
        case(
            "signs-flipped-sum",
            "the last sign of sl(2,C)+su(2,2) is flipped",
        )
        .edit(&sample("orbits/sl2C+su22"), |c| flip(c, 3))
        .breaks(Jacobi, "sl(2,C)+su(2,2): the Jacobi identity fails"),
    ]
}

/// The compact forms come first and have no triples, so nothing else would notice a wrong sign.
#[test]
fn no_sign_can_be_flipped() {
    for (simple_type, not_simple) in [("G2", 4), ("B3", 6), ("C3", 6), ("D4", 8), ("F4", 20)] {
        let mut sample = every_form(simple_type);
        let (first, later): (Vec<_>, Vec<_>) = (0..sample.form().signs.len())
            .map(|at| case(&format!("{simple_type}, sign {at}"), "").edit(&sample, |c| flip(c, at)))
            .partition(|x| liecert_checker::verify(&x.bytes).is_err_and(|e| e.rule == Normalised));
        assert_eq!(
            first.len(),
            not_simple,
            "one first sum for each root that is not simple"
        );
        let later = later
            .into_iter()
            .map(|x| x.breaks(Jacobi, "the Jacobi identity fails"));
        assert_verdicts(&later.collect::<Vec<_>>());
    }
}
