//! Section 10: isomorphisms, and claims that there is none.

use liecert_checker::Rule::{Decision, Homomorphism, Isomorphism, Theta};
use liecert_checker::wire::{Certificate, Vector};

use crate::case::{Case, case};
use crate::edit::{Edit, negate, rational, scale};
use crate::samples::{frozen, sample, sl2};

fn matrix(c: &mut Certificate) -> &mut Vector {
    c.isomorphism().matrix.as_mut().unwrap()
}

fn identity(dim: usize) -> Vector {
    rational(1, &Vec::from_iter((0..dim).map(|i| (i * dim + i, 1))))
}

pub fn cases() -> Vec<Case> {
    let yes = frozen("isomorphism");
    let no = frozen("isomorphism-none");
    let standard = no.with(|c| {
        c.isomorphism().source = sl2().form().clone();
        c.isomorphism().target = sl2().form().clone();
        c.isomorphism().matrix = Some(identity(3));
    });
    let onto_sum = no.with(|c| {
        let mut blocks = sample("blocks");
        c.isomorphism().matrix = Some(blocks.algebra().map.clone());
        c.isomorphism().target = blocks.form().clone();
        c.isomorphism().source = blocks.form().clone();
        c.form().algebra = None;
    });
    let decision = "there must be a matrix exactly when the two names agree";
    let wrong = "the matrix does not take the first identification to the second";
    vec![
        case("iso-valid", "none: so(1,3) and sl(2,C), both as matrices")
            .of(&yes)
            .says("The algebras are isomorphic: both are sl(2,C)."),
        case("iso-valid-none", "none: sl(2,R) and su(2)")
            .of(&no)
            .says("The algebras are not isomorphic: sl(2,R) and su(2)."),
        case(
            "iso-valid-standard",
            "none: the identity of the standard sl(2,R)",
        )
        .of(&standard)
        .says("both are sl(2,R)."),
        case(
            "iso-valid-sum",
            "none: from the standard sl(2,C)+sl(2,R) to block matrices",
        )
        .of(&onto_sum)
        .says("both are sl(2,C)+sl(2,R)."),
        case("iso-denied", "isomorphic algebras have no matrix")
            .edit(&yes, |c| c.isomorphism().matrix = None)
            .breaks(Decision, decision),
        case(
            "iso-invented",
            "the identity is to take the standard sl(2,R) to su(2)",
        )
        .edit(&standard, |c| {
            c.isomorphism().target = no.clone().isomorphism().target.clone()
        })
        .breaks(Decision, decision),
        case("iso-coefficient", "one sign of the matrix is flipped")
            .edit(&yes, |c| negate(matrix(c), 9))
            .breaks(Isomorphism, wrong),
        case("iso-zero", "the matrix is zero")
            .edit(&yes, |c| *matrix(c) = rational(1, &[]))
            .breaks(Isomorphism, wrong),
        case("iso-doubled", "the identity of sl(2,R) is doubled")
            .edit(&standard, |c| scale(matrix(c), 2, 1))
            .breaks(Isomorphism, wrong),
        case(
            "iso-swapped",
            "the matrix swaps k1 and p2, and so is right on their sum",
        )
        .edit(&standard, |c| {
            *matrix(c) = rational(1, &[(2, 1), (4, 1), (6, 1)])
        })
        .breaks(Isomorphism, wrong),
        case(
            "iso-other-automorphism",
            "the matrix is theta: an automorphism, but not the required one",
        )
        .edit(&standard, |c| {
            *matrix(c) = rational(1, &[(0, 1), (4, -1), (8, -1)])
        })
        .breaks(Isomorphism, wrong),
        case(
            "iso-not-injective",
            "the matrix is zero on the last basis vector of a sum",
        )
        .edit(&onto_sum, |c| matrix(c).1.retain(|term| term.0 < 72))
        .breaks(Isomorphism, wrong),
        case(
            "iso-reversed",
            "source and target are swapped, and the matrix is kept",
        )
        .edit(&yes, |c| {
            let claim = c.isomorphism();
            std::mem::swap(&mut claim.source, &mut claim.target);
        })
        .breaks(Isomorphism, wrong),
        case(
            "iso-false-source",
            "the source has [e,f] = -h, in a claim that there is no isomorphism",
        )
        .edit(&no, |c| negate(&mut c.algebra().brackets, 2))
        .breaks(Homomorphism, "source: sl(2,R): the map breaks a bracket"),
        case(
            "iso-false-target",
            "one sign of the target's theta is flipped",
        )
        .edit(&yes, |c| {
            negate(
                &mut c.isomorphism().target.algebra.as_mut().unwrap().theta,
                5,
            )
        })
        .breaks(Theta, "target: sl(2,C): θ is wrong on basis vector 1"),
    ]
}
