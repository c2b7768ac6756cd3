//! spec/near.md: near isomorphisms.

use liecert_checker::Rule::{
    BasisNames, Commutator, Derivation, Encoding, Frame, Generate, Inverse, Limit, Radius, Shape,
    Vector as BadVector,
};
use liecert_checker::wire::{
    Certificate, Claim, Extension, Isomorphism, Matrices, Near, Term, Vector,
};

use crate::case::{Case, case};
use crate::edit::{Edit, integer, rational, scale, tidy};
use crate::samples::{every_form, form, frozen, path, sl2, sl2_element};

pub fn cases() -> Vec<Case> {
    let parts = [
        sides(),
        fields(),
        bounds(),
        impostors(),
        jacobi(),
        larger(),
        rounded(),
        matrices(),
    ];
    parts.into_iter().flatten().collect()
}

/// A certificate of version 2.
#[derive(Clone)]
pub struct Extended(pub Certificate, pub Vec<Option<Near>>);

impl Edit for Extended {
    fn claim(&mut self) -> &mut Claim {
        &mut self.0.claim
    }
}

impl Extended {
    pub fn near(&mut self) -> &mut Near {
        self.1.iter_mut().flatten().next().unwrap()
    }

    pub fn generators(&mut self) -> &mut ([Vector; 2], Vec<usize>, Vector) {
        self.near().generators.as_mut().unwrap()
    }

    pub fn encode(&self) -> Vec<u8> {
        let mut extension = Extension::default();
        extension.near.clone_from(&self.1);
        self.0.encode_with(&extension)
    }
}

fn forged<T>(
    name: &str,
    what: &str,
    sample: Extended,
    change: impl FnOnce(&mut Extended) -> T,
) -> Case {
    case(&format!("near-{name}"), what).bytes(sample.with(|c| drop(change(c))).encode())
}

fn times_root_2(mut vector: Vector) -> Vector {
    vector.1.iter_mut().for_each(|term| term.1 = 1);
    vector
}

fn diagonal(denominator: i64, entries: [i64; 3]) -> Vector {
    let mut vector = rational(denominator, &[0, 1, 2].map(|i| (4 * i, entries[i])));
    vector.1.retain(|term| term.2 != integer(0));
    tidy(&mut vector);
    vector
}

/// [x,y] = a·z, [x,z] = -b·y and [y,z] = c·x, over the denominator.
fn brackets(denominator: i64, [a, b, c]: [i64; 3]) -> Vector {
    let mut vector = rational(denominator, &[(5, a), (7, -b), (15, c)]);
    vector.1.retain(|term| term.2 != integer(0));
    tidy(&mut vector);
    vector
}

/// su(2) in its standard basis, with the identity as Φ. The Gram matrix is 8.
pub fn su2() -> Extended {
    let mut near = Near::default();
    near.map = diagonal(1, [1; 3]);
    near.bits = 32;
    near.frame = times_root_2(diagonal(4, [1; 3]));
    near.names = ["x", "y", "z"].map(String::from).to_vec();
    near.inverse = times_root_2(diagonal(1, [2; 3]));
    near.brackets = brackets(1, [2; 3]);
    let pair = [0, 1].map(|i| rational(1, &[(i, 1)]));
    near.generators = Some((pair, vec![2], diagonal(2, [2, 2, 1])));
    let certificate = Certificate {
        radicands: vec![integer(2)],
        claim: Claim::Identification(form("A1", "su(2)").form().clone()),
    };
    Extended(certificate, vec![Some(near)])
}

pub fn su2_rounded(digits: u64, power: i16) -> Extended {
    su2().with(|c| {
        c.near().generators = None;
        c.near().tolerance = Some((digits, power));
    })
}

/// The same as anti-Hermitian matrices of size 2.
pub fn su2_matrices() -> Extended {
    let entries = [
        (0, 1, 1),
        (0, 7, -1),
        (1, 2, 1),
        (1, 4, -1),
        (2, 3, 1),
        (2, 5, 1),
    ];
    su2().with(|c| {
        let near = c.near();
        near.generators = None;
        near.matrices = Some(Matrices(
            2,
            rational(1, &entries.map(|(i, at, n)| (8 * i + at, n))),
        ));
        near.inverse = times_root_2(rational(1, &entries.map(|(i, at, n)| (3 * at + i, n))));
        tidy(&mut near.inverse);
    })
}

pub fn su2_rounded_matrices(digits: u64, power: i16) -> Extended {
    su2_matrices().with(|c| {
        c.near().brackets = rational(1, &[]);
        c.near().tolerance = Some((digits, power));
    })
}

/// The two algebras of these certificates, compared.
pub fn compared(mut source: Extended, mut target: Extended) -> Extended {
    let claim = Isomorphism {
        matrix: (source.form() == target.form()).then(|| diagonal(1, [1; 3])),
        source: source.form().clone(),
        target: target.form().clone(),
    };
    source.0.claim = Claim::Isomorphism(Box::new(claim));
    source.0.radicands = target.0.radicands;
    Extended(source.0, [source.1, target.1].concat())
}

fn named(mut certificate: Certificate) -> Extended {
    certificate.claim = Claim::Identification(certificate.form().clone());
    Extended(certificate, vec![None])
}

pub fn stored(name: &str) -> Extended {
    let bytes = std::fs::read(path(&format!("tests/checker/samples/{name}.cbor"))).unwrap();
    let (certificate, extension) = Certificate::decode_with_extension(&bytes).unwrap();
    Extended(certificate, extension.near)
}

fn sides() -> Vec<Case> {
    let stored = |name| stored(name).encode();
    let e2 = su2().with(|c| c.near().brackets = brackets(1, [2, 2, 0]));
    let mut empty = sl2().encode();
    empty.splice(9..11, [2, 0x80, 0x82]);
    vec![
        forged("valid", "none: su(2) in its standard basis", su2(), |_| ())
            .says("By a near isomorphism, the given algebra is isomorphic to su(2).\n"),
        case("near-valid-outer", "none: a division algebra of degree 3, as sl(3,R)")
            .bytes(stored("near-sl3R"))
            .says("isomorphic to sl(3,R)."),
        case("near-valid-roots", "none: matrices with two square roots, as sl(2,R)")
            .bytes(stored("near-roots"))
            .says("isomorphic to sl(2,R)."),
        case("near-valid-two-lengths", "none: a table of so(5)")
            .bytes(stored("near-so5"))
            .says("isomorphic to so(5)."),
        forged("valid-orbits", "none: in kind orbits", su2(), |c| c.0.claim = form("A1", "su(2)").claim)
            .says("isomorphic to su(2).\nsu(2) has no nonzero"),
        forged("valid-target", "none: sl(2,R) against a near su(2)", compared(named(sl2()), su2()), |_| ())
            .says("the second algebra is isomorphic to su(2).\nThe algebras are not isomorphic"),
        forged("valid-both", "none: two algebras with different tolerances", compared(su2_rounded(1, -3), su2_rounded(20, -5)), |_| ())
            .says("20e-5 of the second numbers is isomorphic to su(2).\nThat there is one is assumed, and not proved.\nThe algebras are isomorphic"),
        forged("false-target", "the second of two algebras is e(2)", compared(su2(), e2), |_| ())
            .breaks(Radius, "within 1/11"),
        case("near-empty", "both lists of the extension are empty")
            .bytes([&empty[..], b"\xa2\x64full\x80\x64near\x80"].concat())
            .breaks(Encoding, "byte 9: not the deterministic"),
        forged("all-null", "the only item is null", su2(), |c| c.1 = vec![None]).breaks(Shape, "all are null"),
        forged("extra-item", "there are two items for one side", su2(), |c| c.1.push(None))
            .breaks(Shape, "expected 1 near algebras, found 2"),
        forged("missing-item", "there is one item for two sides", compared(su2(), su2()), |c| c.1.pop())
            .breaks(Shape, "expected 2 near algebras, found 1"),
        forged("two-forms", "the claim lists the orbits of two forms", su2(), |c| c.0.claim = every_form("A1").claim)
            .breaks(Shape, "expected 0 near algebras"),
        forged("membership", "the claim is of kind membership", su2(), |c| c.0 = sl2_element())
            .breaks(Shape, "expected 0 near algebras"),
        forged("two-algebras", "the side has an algebra of its own", su2(), |c| c.0 = frozen("identification"))
            .breaks(Shape, "there are two algebras"),
    ]
}

fn fields() -> Vec<Case> {
    let beyond =
        |name: &str, sample: Extended, index: usize, field: fn(&mut Extended) -> &mut Vector| {
            let what = format!("{name} has a term at the first index out of range");
            forged(&format!("range-{name}"), &what, sample, |c| {
                field(c).1.push(Term(index, 0, integer(1)))
            })
            .breaks(BadVector, &format!("index {index} is out of range"))
        };
    let witness = || su2().near().generators.clone();
    let unsuited = "the witnesses do not suit the data";
    vec![
        beyond("map", su2(), 9, |c| &mut c.near().map),
        beyond("frame", su2(), 9, |c| &mut c.near().frame),
        beyond("inverse", su2(), 9, |c| &mut c.near().inverse),
        beyond("inverse-of-matrices", su2_matrices(), 24, |c| {
            &mut c.near().inverse
        }),
        beyond("brackets", su2(), 27, |c| &mut c.near().brackets),
        beyond("entries", su2_matrices(), 24, |c| {
            &mut c.near().matrices.as_mut().unwrap().1
        }),
        beyond("generator", su2(), 3, |c| &mut c.generators().0[1]),
        beyond("first-generator", su2(), 3, |c| &mut c.generators().0[0]),
        beyond("dual", su2(), 9, |c| &mut c.generators().2),
        forged("names-short", "a basis name is missing", su2(), |c| {
            c.near().names.pop()
        })
        .breaks(Shape, "expected 3 basis names"),
        forged("names-repeated", "two basis names agree", su2(), |c| {
            c.near().names[2] = "x".into()
        })
        .breaks(BasisNames, "repeated"),
        forged(
            "matrices-large",
            "the matrices have 257 rows",
            su2_matrices(),
            |c| c.near().matrices.as_mut().unwrap().0 = 257,
        )
        .breaks(Limit, "the size of a matrix is 257"),
        forged(
            "sort-no-generators",
            "an exact table has no generators",
            su2(),
            |c| c.near().generators = None,
        )
        .breaks(Shape, unsuited),
        forged(
            "sort-rounded-generators",
            "a rounded table has generators",
            su2(),
            |c| c.near().tolerance = Some((1, -9)),
        )
        .breaks(Shape, unsuited),
        forged(
            "sort-matrices-generators",
            "exact matrices have generators",
            su2_matrices(),
            |c| c.near().generators = witness(),
        )
        .breaks(Shape, unsuited),
        forged(
            "sort-all",
            "rounded matrices have generators",
            su2_rounded_matrices(1, -9),
            |c| c.near().generators = witness(),
        )
        .breaks(Shape, unsuited),
        forged(
            "sort-rounded-brackets",
            "rounded matrices have a table",
            su2_matrices(),
            |c| c.near().tolerance = Some((1, -9)),
        )
        .breaks(Shape, unsuited),
    ]
}

fn bounds() -> Vec<Case> {
    let frame = |name: &str, first: i64| {
        let what = format!("the first vector of the frame is {first}/1000 of a unit vector");
        forged(name, &what, su2(), |c| {
            c.near().frame = times_root_2(diagonal(4000, [first, 1000, 1000]))
        })
    };
    let inverse = |name: &str, last: i64| {
        let what = format!("the last entry of the inverse is {last}/10000 of the true one");
        forged(name, &what, su2(), |c| {
            c.near().inverse = times_root_2(diagonal(5000, [10_000, 10_000, last]))
        })
    };
    let stretched = |name: &str, factor: i64| {
        forged(
            name,
            &format!("the table is multiplied by {factor}/10000"),
            su2(),
            |c| {
                c.near().brackets = brackets(5000, [factor; 3]);
                c.generators().2 = diagonal(factor, [factor, factor, 5000]);
            },
        )
    };
    let bits = |name: &str, bits: u16| {
        forged(name, &format!("a unit is 2^-{bits}"), su2(), |c| {
            c.near().bits = bits
        })
    };
    let coarse = |name: &str, bits: u16| {
        forged(
            name,
            &format!("the inverse is off by 1/300 in three entries, and a unit is 2^-{bits}"),
            su2(),
            |c| {
                c.near().bits = bits;
                scale(&mut c.near().inverse, 301, 300);
            },
        )
    };
    vec![
        frame("valid-frame-long", 1004).says("su(2)"),
        frame("frame-long", 1005).breaks(Frame, "within 1/100 of orthonormal"),
        frame("valid-frame-short", 995).says("su(2)"),
        frame("frame-short", 994).breaks(Frame, "within 1/100 of orthonormal"),
        inverse("valid-inverse", 10_099).says("su(2)"),
        inverse("inverse-off", 10_100).breaks(Inverse, "within 1/100"),
        stretched("valid-radius", 10_524).says("su(2)"),
        stretched("radius", 10_525).breaks(Radius, "within 1/11"),
        bits("valid-bits", 4).says("su(2)"),
        bits("bits-few", 3).breaks(Radius, "within 1/11"),
        coarse("valid-coarse", 8).says("su(2)"),
        coarse("coarse", 7).breaks(Inverse, "within 1/100"),
    ]
}

fn impostors() -> Vec<Case> {
    let e2 = || su2().with(|c| c.near().brackets = brackets(1, [2, 2, 0]));
    vec![
        forged("e2", "e(2) is passed off as su(2)", e2(), |_| ()).breaks(Radius, "within 1/11"),
        forged("sl2", "sl(2,R) is passed off as su(2)", su2(), |c| {
            c.near().brackets = brackets(1, [2, 2, -2])
        })
        .breaks(Radius, "within 1/11"),
        forged("su2-as-sl2", "su(2) is passed off as sl(2,R)", su2(), |c| {
            *c.form() = sl2().form().clone()
        })
        .breaks(Radius, "within 1/11"),
        forged(
            "map-zero",
            "e(2), with Φ zero, so that there is no residual",
            e2(),
            |c| c.near().map = rational(1, &[]),
        )
        .breaks(Inverse, "within 1/100"),
        forged("map-singular", "Φ kills a basis vector", su2(), |c| {
            c.near().map = diagonal(1, [1, 1, 0])
        })
        .breaks(Inverse, "within 1/100"),
        forged(
            "inverse-false",
            "e(2), with a Ψ that kills the residual",
            e2(),
            |c| c.near().inverse = times_root_2(diagonal(1, [0, 2, 2])),
        )
        .breaks(Inverse, "within 1/100"),
        forged(
            "frame-small",
            "e(2), with a small frame that shrinks the residual",
            e2(),
            |c| {
                scale(&mut c.near().frame, 1, 100);
                scale(&mut c.near().inverse, 100, 1);
            },
        )
        .breaks(Frame, "orthonormal"),
    ]
}

fn jacobi() -> Vec<Case> {
    // [x,y] = 2z + x/10⁹
    let broken = || {
        su2().with(|c| {
            let two = 2_000_000_000;
            c.near().brackets = rational(1_000_000_000, &[(3, 1), (5, two), (7, -two), (15, two)]);
        })
    };
    let zero = || rational(1, &[]);
    let dual = |name: &str, last: i64| {
        let what = format!("the last entry of the dual is {last}/10000 of the true one");
        forged(name, &what, su2(), |c| {
            c.generators().2 = diagonal(20_000, [20_000, 20_000, last])
        })
    };
    vec![
        forged(
            "jacobi",
            "the table is within 10^-9 of su(2), but breaks the Jacobi identity",
            broken(),
            |_| (),
        )
        .breaks(Derivation, "Jacobi"),
        forged(
            "jacobi-first",
            "the same, with the second generator zero",
            broken(),
            |c| c.generators().0[1] = zero(),
        )
        .breaks(Derivation, "Jacobi"),
        forged(
            "jacobi-second",
            "the same, with the first generator zero",
            broken(),
            |c| c.generators().0[0] = zero(),
        )
        .breaks(Derivation, "Jacobi"),
        forged(
            "jacobi-hidden",
            "the same, with both generators zero",
            broken(),
            |c| c.generators().0 = [zero(), zero()],
        )
        .breaks(Generate, "not shown to span"),
        forged("words-few", "the word is left out", su2(), |c| {
            c.generators().1.clear()
        })
        .breaks(Shape, "expected 1 words, found 0"),
        forged("words-many", "the word is given twice", su2(), |c| {
            c.generators().1.push(2)
        })
        .breaks(Shape, "expected 1 words, found 2"),
        forged("word-later", "the word uses itself", su2(), |c| {
            c.generators().1 = vec![4]
        })
        .breaks(Generate, "a later one"),
        forged("word-zero", "the word is [y,y]", su2(), |c| {
            c.generators().1 = vec![3]
        })
        .breaks(Generate, "not shown to span"),
        forged("valid-word", "none: the word is [y,x]", su2(), |c| {
            c.generators().1 = vec![1];
            c.generators().2 = diagonal(2, [2, 2, -1]);
        })
        .says("su(2)"),
        dual("valid-dual", 9901).says("su(2)"),
        dual("dual-off", 9900).breaks(Generate, "not shown to span"),
    ]
}

fn rounded() -> Vec<Case> {
    let within = |name: &str, digits, power| {
        forged(
            name,
            &format!("the tolerance of a table is {digits}e{power}"),
            su2_rounded(digits, power),
            |_| (),
        )
    };
    let large = |name: &str, digits| {
        forged(
            name,
            &format!("the table is multiplied by 10^4, and the tolerance is {digits}e1"),
            su2_rounded(digits, 1),
            |c| {
                scale(&mut c.near().brackets, 10_000, 1);
                scale(&mut c.near().map, 1, 10_000);
                scale(&mut c.near().inverse, 10_000, 1);
                c.near().bits = 64;
            },
        )
    };
    let both = |name: &str, digits| {
        forged(
            name,
            &format!("the table is multiplied by 1.02, and the tolerance is {digits}e-5"),
            su2_rounded(digits, -5),
            |c| {
                c.near().brackets = brackets(50, [102; 3]);
            },
        )
    };
    let coarse = |name: &str, bits| {
        forged(
            name,
            &format!("the tolerance is 0, and a unit is 2^-{bits}"),
            su2_rounded(0, 0),
            |c| c.near().bits = bits,
        )
    };
    let last_unit = |name: &str, bits| {
        let what = format!(
            "the table is multiplied by 1.034, the tolerance is 1e-4, and a unit is 2^-{bits}"
        );
        forged(name, &what, su2_rounded(1, -4), |c| {
            c.near().brackets = brackets(500, [1034; 3]);
            c.near().bits = bits;
        })
    };
    vec![
        last_unit("valid-last-unit", 10).says("su(2)"),
        last_unit("last-unit", 9).breaks(Radius, "within 1/11"),
        within("valid-tolerance", 8247, -6).says(
            "Every Lie algebra within 8247e-6 of the given numbers is isomorphic to su(2).\n",
        ),
        within("tolerance-wide", 8248, -6).breaks(Radius, "within 1/11"),
        within("tolerance-vast", u64::MAX, i16::MAX).breaks(Radius, "within 1/11"),
        within("valid-tolerance-tiny", 1, i16::MIN).says("within 1e-32768"),
        large("valid-tolerance-large", 8).says("within 8e1"),
        large("tolerance-large", 9).breaks(Radius, "within 1/11"),
        both("valid-tolerance-and-residual", 510).says("su(2)"),
        both("tolerance-and-residual", 511).breaks(Radius, "within 1/11"),
        coarse("valid-tolerance-coarse", 8).says("su(2)"),
        coarse("tolerance-coarse", 7).breaks(Radius, "within 1/11"),
        forged(
            "rounded-e2",
            "e(2) is passed off as a rounded su(2)",
            su2_rounded(1, -12),
            |c| c.near().brackets = brackets(1, [2, 2, 0]),
        )
        .breaks(Radius, "within 1/11"),
    ]
}

fn matrices() -> Vec<Case> {
    let within = |name: &str, digits| {
        forged(
            name,
            &format!("the tolerance of matrices is {digits}e-7"),
            su2_rounded_matrices(digits, -7),
            |_| (),
        )
    };
    let nudge = |c: &mut Extended| {
        let entries = &mut c.near().matrices.as_mut().unwrap().1;
        entries.1.iter_mut().for_each(|term| term.2.0 *= 1_000_000);
        entries.0 = integer(1_000_000);
        entries.1.insert(0, Term(0, 0, integer(1)));
    };
    vec![
        forged(
            "valid-matrices",
            "none: su(2) as matrices",
            su2_matrices(),
            |_| (),
        )
        .says("the given algebra is isomorphic to su(2)."),
        forged(
            "matrices-open",
            "one entry is off by 10^-6, so that the span is not closed",
            su2_matrices(),
            nudge,
        )
        .breaks(Commutator, "not as in the table"),
        forged(
            "valid-matrices-rounded",
            "the same, with a tolerance",
            su2_rounded_matrices(1, -6),
            nudge,
        )
        .says("within 1e-6"),
        forged(
            "matrices-table",
            "the table is not that of the matrices",
            su2_matrices(),
            |c| c.near().brackets = brackets(1, [2, 2, 0]),
        )
        .breaks(Commutator, "matrices 1, 2"),
        forged(
            "matrices-zero",
            "the matrices are zero",
            su2_matrices(),
            |c| c.near().matrices = Some(Matrices(2, rational(1, &[]))),
        )
        .breaks(Inverse, "within 1/100"),
        forged(
            "matrices-as-sl2",
            "rounded matrices of su(2) are passed off as sl(2,R)",
            su2_rounded_matrices(1, -9),
            |c| *c.form() = sl2().form().clone(),
        )
        .breaks(Radius, "within 1/11"),
        forged(
            "matrices-outside",
            "rounded matrices have a trace that Ψ does not see, and are far from closed",
            su2_rounded_matrices(1, -9),
            |c| {
                let entries = &mut c.near().matrices.as_mut().unwrap().1;
                entries.1.extend([0, 6].map(|at| Term(at, 0, integer(1))));
                tidy(entries);
            },
        )
        .breaks(Radius, "within 1/11"),
        forged(
            "matrices-empty",
            "the matrices have no rows",
            su2_matrices(),
            |c| {
                c.near().matrices = Some(Matrices(0, rational(1, &[])));
                c.near().inverse = rational(1, &[]);
            },
        )
        .breaks(Inverse, "within 1/100"),
        within("valid-matrices-tolerance", 15_658).says("within 15658e-7"),
        forged(
            "matrices-tolerance-and-residual",
            "the tolerance is the largest, and the matrices are 1/1000 too long",
            su2_rounded_matrices(15_658, -7),
            |c| scale(&mut c.near().matrices.as_mut().unwrap().1, 1001, 1000),
        )
        .breaks(Radius, "within 1/11"),
        within("matrices-tolerance-wide", 15_659).breaks(Radius, "within 1/11"),
    ]
}

/// Faults in the last entries of larger algebras, and the slack in other dimensions.
fn larger() -> Vec<Case> {
    let nudged = |name: &str,
                  what: &str,
                  sample: &str,
                  [above, below]: [i64; 2],
                  field: fn(&mut Near) -> &mut Vector| {
        forged(name, what, stored(sample), |c| {
            let vector = field(c.near());
            let last = vector.1.last().unwrap().2.0.clone();
            vector.0.0 *= below;
            vector.1.iter_mut().for_each(|term| term.2.0 *= below);
            vector.1.last_mut().unwrap().2.0 += last * above;
            tidy(vector);
        })
    };
    let rounded = |name: &str, sample: &str, digits: u64| {
        forged(
            name,
            &format!("{sample} is given the tolerance {digits}e-9"),
            stored(sample),
            |c| {
                let near = c.near();
                near.generators = None;
                near.tolerance = Some((digits, -9));
                if near.matrices.is_some() {
                    near.brackets = rational(1, &[]);
                }
            },
        )
    };
    vec![
        case(
            "near-valid-sum",
            "none: sl(2) over Q(∛2), as sl(2,C)+sl(2,R)",
        )
        .bytes(stored("near-sum").encode())
        .says("sl(2,C)+sl(2,R)"),
        nudged(
            "last-jacobi",
            "the last constant of so(5) is off by 10^-9",
            "near-so5",
            [1, 1_000_000_000],
            |near| &mut near.brackets,
        )
        .breaks(Derivation, "Jacobi"),
        nudged(
            "last-frame",
            "the last vector of the frame of so(5) is 2% too long",
            "near-so5",
            [1, 50],
            |near| &mut near.frame,
        )
        .breaks(Frame, "orthonormal"),
        nudged(
            "last-commutator",
            "the last constant of sl(3,R) is off by 10^-9",
            "near-sl3R",
            [1, 1_000_000_000],
            |near| &mut near.brackets,
        )
        .breaks(Commutator, "matrices 6, 7"),
        forged(
            "last-radius",
            "the last constant of a rounded so(5) is doubled",
            stored("near-so5"),
            |c| {
                c.near().generators = None;
                c.near().tolerance = Some((1, -9));
                c.near().brackets.1.last_mut().unwrap().2.0 *= 2;
            },
        )
        .breaks(Radius, "within 1/11"),
        rounded("valid-tolerance-so5", "near-so5", 220_000).says("so(5)"),
        rounded("tolerance-so5", "near-so5", 220_100).breaks(Radius, "within 1/11"),
        rounded("valid-tolerance-sl3R", "near-sl3R", 93_500).says("sl(3,R)"),
        rounded("tolerance-sl3R", "near-sl3R", 93_600).breaks(Radius, "within 1/11"),
    ]
}
