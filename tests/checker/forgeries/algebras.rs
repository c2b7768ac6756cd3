//! Sections 7 and 9: a user's algebra, and its matrices.

use liecert_checker::Rule::{BasisNames, Commutator, Homomorphism, Injective, Limit, Shape, Theta};
use liecert_checker::wire::{Certificate, Claim, Matrices, Term};

use crate::case::{Case, case};
use crate::edit::{Edit, integer, negate, rational, scale, tidy};
use crate::samples::{frozen, sample};

pub fn cases() -> Vec<Case> {
    let parts = [kinds(), names(), tables(), sums(), matrices()];
    parts.into_iter().flatten().collect()
}

/// sl(2,R) in the basis h, e, f, without matrices.
fn textbook() -> Certificate {
    frozen("isomorphism-none").with(|c| c.claim = Claim::Identification(c.form().clone()))
}

fn kinds() -> Vec<Case> {
    let wrong_theta = |c: &mut Certificate| negate(&mut c.algebra().theta, 0);
    vec![
        case("identification-valid", "none: sl(2,R) in the basis h, e, f")
            .of(&textbook())
            .says("The given algebra is isomorphic to sl(2,R)."),
        case(
            "identification-valid-sum",
            "none: sl(2,C)+sl(2,R) as block matrices",
        )
        .of(&sample("blocks"))
        .says("isomorphic to sl(2,C)+sl(2,R)."),
        case(
            "identification-valid-large-numbers",
            "none: so(2,3), with a root and long integers",
        )
        .of(&sample("quadratic-form"))
        .says("isomorphic to so(2,3)."),
        case("identification-no-algebra", "the algebra is null")
            .edit(&textbook(), |c| c.form().algebra = None)
            .breaks(Shape, "there is no algebra"),
        case(
            "identification-wrong-form",
            "sl(2,R) is identified as su(2), with theta the identity",
        )
        .edit(&textbook(), |c| {
            (c.summand().name, c.summand().painted) = ("su(2)".into(), 0);
            c.algebra().theta = rational(1, &[(0, 1), (4, 1), (8, 1)]);
        })
        .breaks(
            Homomorphism,
            "su(2): the map breaks a bracket with basis vector 0",
        ),
        case(
            "algebra-theta-in-orbits",
            "one sign of theta is flipped, in kind orbits",
        )
        .edit(&frozen("orbits-matrices"), wrong_theta)
        .breaks(Theta, "sl(2,C): θ is wrong on basis vector 0"),
        case(
            "algebra-theta-in-membership",
            "one sign of theta is flipped, in kind membership",
        )
        .edit(&frozen("membership-sl2"), wrong_theta)
        .breaks(Theta, "sl(2,R): θ is wrong on basis vector 1"),
    ]
}

fn names() -> Vec<Case> {
    let renamed = |name: &str, new: &str| {
        let change = format!("the last basis name is \"{}\"", new.escape_default());
        case(&format!("basis-{name}"), &change)
            .edit(&textbook(), |c| c.algebra().names[2] = new.to_owned())
    };
    let refused = [
        ("empty", ""),
        ("digit", "2e"),
        ("sum", "e+h"),
        ("space", "e h"),
        ("control", "f\u{1b}"),
        ("repeated", "h"),
    ];
    let mut cases = vec![
        renamed("plain", "_f'2\u{3be}").says("isomorphic"),
        renamed("64-bytes", &"f".repeat(64)).says("isomorphic"),
        renamed("65-bytes", &("f".repeat(63) + "\u{3be}")).breaks(
            Limit,
            "sl(2,R): the length of a name is 65, over the limit of 64",
        ),
        case("basis-few", "the last basis name is left out")
            .edit(&textbook(), |c| c.algebra().names.pop())
            .breaks(Shape, "sl(2,R): expected 3 basis names, found 2"),
        case("basis-many", "there is a fourth basis name")
            .edit(&textbook(), |c| c.algebra().names.push("z".into()))
            .breaks(Shape, "expected 3 basis names, found 4"),
    ];
    cases.extend(refused.map(|(name, new)| {
        renamed(name, new).breaks(
            BasisNames,
            &format!("sl(2,R): the name {new:?} is repeated or"),
        )
    }));
    cases
}

fn tables() -> Vec<Case> {
    let sl2 = textbook();
    let broken = "sl(2,R): the map breaks a bracket with basis vector";
    vec![
        case("brackets-diagonal", "[f,f] = h is listed")
            .edit(&sl2, |c| {
                c.algebra().brackets.1.push(Term(24, 0, integer(1)))
            })
            .breaks(Shape, "sl(2,R): a bracket is listed without i < j"),
        case("brackets-reversed", "[f,e] = -h is listed for [e,f] = h")
            .edit(&sl2, |c| {
                c.algebra().brackets.1[2] = Term(21, 0, integer(-1))
            })
            .breaks(Shape, "a bracket is listed without i < j"),
        case("brackets-flipped", "[e,f] = -h")
            .edit(&sl2, |c| negate(&mut c.algebra().brackets, 2))
            .breaks(Homomorphism, &format!("{broken} 0")),
        case("brackets-none", "the table is abelian")
            .edit(&sl2, |c| c.algebra().brackets = rational(1, &[]))
            .breaks(Homomorphism, &format!("{broken} 0")),
        case(
            "brackets-halved",
            "the table is halved and the map is doubled",
        )
        .edit(&sl2, |c| {
            scale(&mut c.algebra().brackets, 1, 2);
            scale(&mut c.algebra().map, 2, 1);
        })
        .says("isomorphic to sl(2,R)"),
        case("map-doubled", "the map is doubled")
            .edit(&sl2, |c| scale(&mut c.algebra().map, 2, 1))
            .breaks(Homomorphism, &format!("{broken} 0")),
        case(
            "map-zero",
            "the Heisenberg algebra is identified as sl(2,R) by the zero map",
        )
        .edit(&sl2, |c| {
            c.algebra().brackets = rational(1, &[(15, 1)]);
            c.algebra().map = rational(1, &[]);
        })
        .breaks(Injective, "sl(2,R): the map kills sl(2,R)"),
        case("theta-identity", "theta is the identity")
            .edit(&sl2, |c| {
                c.algebra().theta = rational(1, &[(0, 1), (4, 1), (8, 1)])
            })
            .breaks(Theta, "sl(2,R): θ is wrong on basis vector 1"),
        case(
            "theta-not-cartan",
            "theta is the involution that negates h and swaps e with f",
        )
        .edit(&sl2, |c| {
            c.algebra().theta = rational(1, &[(0, -1), (5, 1), (7, 1)])
        })
        .breaks(Theta, "θ is wrong on basis vector 0"),
        case("theta-zero", "theta is zero")
            .edit(&sl2, |c| c.algebra().theta = rational(1, &[]))
            .breaks(Theta, "θ is wrong on basis vector 0"),
    ]
}

/// In the sample, b1 to b6 span sl(2,C) and b7 to b9 span sl(2,R).
fn sums() -> Vec<Case> {
    let blocks = sample("blocks");
    let mut cases = Vec::new();
    for (which, name, span) in [("first", "sl(2,C)", 0..6), ("second", "sl(2,R)", 6..9)] {
        let killed = format!("the map kills {name}");
        let kept = |k| !span.contains(&k);
        cases.extend([
            case(
                &format!("map-kills-{which}"),
                &format!("the map is zero on {name}, in a sum"),
            )
            .edit(&blocks, |c| {
                c.algebra().matrices = None;
                c.algebra().map.1.retain(|term| kept(term.0 % 9));
            })
            .breaks(Injective, &killed),
            case(
                &format!("matrices-kill-{which}"),
                &format!("the matrices of {name} are zero, in a sum"),
            )
            .edit(&blocks, |c| {
                c.matrices().1.1.retain(|term| kept(term.0 / 32))
            })
            .breaks(Injective, &killed),
        ]);
    }
    cases.extend([
        case(
            "map-kills-twin",
            "the map is zero on the second summand of sl(2,R)+sl(2,R)",
        )
        .edit(&frozen("identification-sum"), |c| {
            c.algebra()
                .map
                .1
                .retain(|term| [0, 2, 3].contains(&(term.0 / 6)));
        })
        .breaks(Injective, "sl(2,R)+sl(2,R): the map kills sl(2,R)"),
        case(
            "brackets-flipped-sum",
            "one constant of the second summand is flipped",
        )
        .edit(&blocks, |c| negate(&mut c.algebra().brackets, 14))
        .breaks(Homomorphism, "the map breaks a bracket with basis vector 1"),
        case(
            "brackets-across-summands",
            "[b3,b9] = b3 joins the two summands",
        )
        .edit(&blocks, |c| {
            c.algebra()
                .brackets
                .1
                .push(Term((2 * 9 + 8) * 9 + 2, 0, integer(1)));
            tidy(&mut c.algebra().brackets);
        })
        .breaks(Homomorphism, "the map breaks a bracket with basis vector 5"),
    ]);
    cases
}

/// Moves each entry of the matrices to a new row and column, in matrices of a new size.
fn rearrange(c: &mut Certificate, new: usize, to: impl Fn(usize, usize) -> (usize, usize)) {
    let Matrices(size, entries) = c.matrices();
    for Term(at, ..) in &mut entries.1 {
        let matrix = *at / 2 / size.pow(2);
        let entry = *at / 2 % size.pow(2);
        let (row, column) = to(entry / *size, entry % *size);
        *at = 2 * ((matrix * new + row) * new + column) + *at % 2;
    }
    *size = new;
    tidy(entries);
}

fn matrices() -> Vec<Case> {
    let blocks = sample("blocks");
    let sl2c = frozen("orbits-matrices");
    let in_corner = |size| move |c: &mut _| rearrange(c, size, |a, b| (a + size - 2, b + size - 2));
    vec![
        case(
            "matrices-256",
            "sl(2,C) is the last corner of matrices of size 256",
        )
        .edit(&sl2c, in_corner(256))
        .says("isomorphic to sl(2,C)"),
        case(
            "matrices-257",
            "sl(2,C) is the last corner of matrices of size 257",
        )
        .edit(&sl2c, in_corner(257))
        .breaks(
            Limit,
            "sl(2,C): the size of a matrix is 257, over the limit of 256",
        ),
        case(
            "matrices-overflow",
            "the size is 2^63 + 2, whose square is 4 modulo 2^64",
        )
        .edit(&sl2c, |c| c.matrices().0 += 1 << 63)
        .breaks(Limit, "the size of a matrix is 9223372036854775810"),
        case("matrices-size-0", "the matrices have no rows")
            .edit(&sl2c, |c| *c.matrices() = Matrices(0, rational(1, &[])))
            .breaks(Injective, "the map kills sl(2,C)"),
        case(
            "matrices-conjugated",
            "every entry is replaced by its complex conjugate",
        )
        .edit(&sl2c, |c| {
            (4..8).for_each(|term| negate(&mut c.matrices().1, term))
        })
        .says("isomorphic to sl(2,C)"),
        case("matrices-i-dropped", "each entry i becomes 1")
            .edit(&sl2c, |c| {
                c.matrices().1.1.iter_mut().for_each(|term| term.0 &= !1)
            })
            .breaks(
                Commutator,
                "sl(2,C): the commutator of matrices 3, 4 is not",
            ),
        case("matrices-transposed", "every matrix is transposed")
            .edit(&sl2c, |c| rearrange(c, 2, |a, b| (b, a)))
            .breaks(Commutator, "the commutator of matrices 0, 1 is not"),
        case(
            "matrices-flipped",
            "one sign in the last matrix of a sum is flipped",
        )
        .edit(&blocks, |c| negate(&mut c.matrices().1, 11))
        .breaks(
            Commutator,
            "sl(2,C)+sl(2,R): the commutator of matrices 6, 7 is not",
        ),
    ]
}
