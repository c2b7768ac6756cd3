//! spec/conjugacy.md: the class of any element.

use liecert_checker::Rule::{
    Characteristic, Distance, Jordan, Limit, Modulus, NormalForm, Polynomial, Separation, Series,
    Shape, Triple, Vector as BadVector,
};
use liecert_checker::wire::{Certificate, Claim, ClassElement, Extension, Theorem, Vector};

use super::near::su2;
use crate::case::{Case, case};
use crate::edit::{Edit, integer, rational, scale, tidy};
use crate::samples::{form, path, sl2, sl2_element};

pub fn cases() -> Vec<Case> {
    let parts = [
        shapes(),
        parts(),
        normal_forms(),
        polynomials(),
        distances(),
        walks(),
        classes(),
    ];
    parts.into_iter().flatten().collect()
}

/// A certificate with theorems on elements.
#[derive(Clone)]
pub struct Further(pub Certificate, pub Extension);

impl Edit for Further {
    fn claim(&mut self) -> &mut Claim {
        &mut self.0.claim
    }
}

impl Further {
    /// A certificate of the prover, from samples/.
    pub fn sample(name: &str) -> Self {
        let bytes = std::fs::read(path(&format!("tests/checker/samples/{name}.cbor"))).expect(name);
        let (certificate, extension) = Certificate::decode_with_extension(&bytes).expect(name);
        Self(certificate, extension)
    }

    pub fn new(certificate: Certificate, theorems: Vec<Theorem>) -> Self {
        let mut extension = Extension::default();
        extension.theorems = theorems;
        Self(certificate, extension)
    }

    pub fn elements(&mut self) -> &mut Vec<ClassElement> {
        match &mut self.1.theorems[0] {
            Theorem::Conjugacy(elements) => elements,
            _ => panic!("the sample has no classes"),
        }
    }

    fn first(&mut self) -> &mut ClassElement {
        &mut self.elements()[0]
    }

    pub fn encode(&self) -> Vec<u8> {
        self.0.encode_with(&self.1)
    }
}

pub fn forged<T>(
    name: &str,
    what: &str,
    sample: Further,
    change: impl FnOnce(&mut Further) -> T,
) -> Case {
    case(name, what).bytes(sample.with(|c| drop(change(c))).encode())
}

fn changed<T>(
    name: &str,
    what: &str,
    sample: Further,
    change: impl FnOnce(&mut ClassElement) -> T,
) -> Case {
    forged(&format!("class-{name}"), what, sample, |c| {
        change(c.first())
    })
}

fn valid(name: &str, what: &str, sample: Further) -> Case {
    changed(name, &format!("none: {what}"), sample, |_| ())
}

pub fn fraction(below: i64, terms: &[(usize, i64)]) -> Vector {
    let mut vector = rational(below, terms);
    vector.1.retain(|term| term.2 != integer(0));
    tidy(&mut vector);
    vector
}

/// The coefficients of t times the product of the t² + a/below².
fn coefficients(below: i64, constants: &[i64]) -> Vec<Vector> {
    let mut even = vec![1];
    for a in constants {
        even.push(0);
        (1..even.len())
            .rev()
            .for_each(|at| even[at] += a * even[at - 1]);
    }
    let coefficient = |degree: usize| match degree % 2 {
        0 => fraction(below.pow(degree as u32), &[(0, even[degree / 2])]),
        _ => fraction(1, &[]),
    };
    (1..2 * even.len()).map(coefficient).collect()
}

/// A semisimple element that is its own normal form. Its eigenvalues are 0 and the ±√-a/below.
fn element(
    [rank, dim]: [usize; 2],
    below: i64,
    terms: &[(usize, i64)],
    constants: &[i64],
) -> ClassElement {
    let mut element = ClassElement::default();
    element.e = fraction(1, &[]);
    element.f = fraction(1, &[]);
    element.s = fraction(below, terms);
    element.normal = fraction(below, terms);
    element.path.bits = 60;
    element.error = -3;
    element.polynomial.prime = 101;
    element.polynomial.orders = vec![1; dim];
    element.polynomial.coefficients = coefficients(below, constants);
    element.characteristic = vec![0; rank];
    element
}

pub fn in_form(mut listed: Certificate, elements: Vec<ClassElement>) -> Further {
    let certificate = Certificate {
        radicands: Vec::new(),
        claim: Claim::Identification(listed.form().clone()),
    };
    Further::new(certificate, vec![Theorem::Conjugacy(elements)])
}

/// A multiple of k1 in sl(2,R) or su(2).
pub fn rotation(above: i64, below: i64) -> ClassElement {
    element([1, 3], below, &[(0, above)], &[4 * above * above])
}

fn elliptic() -> Further {
    in_form(sl2(), vec![rotation(1, 1)])
}

/// p2 in sl(2,R).
pub fn hyperbolic() -> Further {
    in_form(sl2(), vec![element([1, 3], 1, &[(2, 1)], &[-4])])
}

/// sl(2,R)+sl(2,R) has k1 and k2, and then two vectors of p for each summand.
fn in_sum(elements: Vec<ClassElement>) -> Further {
    in_form(sl2(), elements).with(|c| c.form().summands = vec![c.summand().clone(); 2])
}

/// A multiple of k1, plus the e of a Cayley triple in the second summand.
fn with_nilpotent(above: i64, below: i64, sign: i64) -> ClassElement {
    let mut x = element([2, 6], below, &[(0, above)], &[4 * above * above]);
    x.e = fraction(2, &[(1, sign), (5, 1)]);
    x.f = fraction(2, &[(1, -sign), (5, 1)]);
    x.characteristic = vec![0, -2 * sign as i16];
    x
}

fn mixed() -> Further {
    in_sum(vec![with_nilpotent(1, 1, 1)])
}

/// In so(2,3), P(β) has the index 5, 7 or 9, where the root of the second is short.
fn split(first: i64, second: i64) -> ClassElement {
    element([2, 10], 1, &[(5, first), (9, second)], &[-1, -4, -9, -16])
}

fn in_so23(elements: Vec<ClassElement>) -> Further {
    in_form(form("B2", "so(2,3)"), elements)
}

fn shapes() -> Vec<Case> {
    let unsuited = "the theorems do not suit the claim";
    vec![
        valid("elliptic", "k1 in sl(2,R)", elliptic())
            .says("is elliptic, in a class of sl(2,R) with dimension 2.\n  Its labels, within 2e-3: elliptic [-2], characteristic [0], hyperbolic [0]."),
        valid("hyperbolic", "p2 in sl(2,R)", hyperbolic()).says("elliptic [0], characteristic [0], hyperbolic [2]."),
        valid("zero", "0 in sl(2,R)", in_form(sl2(), vec![element([1, 3], 1, &[], &[])]))
            .says("is zero, in a class of sl(2,R) with dimension 0."),
        valid("mixed", "an elliptic part in one summand, and a nilpotent one in the other", mixed())
            .says("is elliptic + nilpotent, in a class of sl(2,R)+sl(2,R) with dimension 4."),
        valid("outer", "two elements of sl(3,R), with steps", Further::sample("conjugacy-outer"))
            .says("Element 2 is hyperbolic, in a class of sl(3,R) with dimension 6"),
        valid("outer-signs", "the same, where the labels of v differ in sign", Further::sample("conjugacy-outer").with(|c| c.elements().truncate(1)))
            .says("hyperbolic [6.46384156245028223, -6.46384156245028223]"),
        valid("collisions", "Jordan blocks of both signs in the matrices of su(1,2)", Further::sample("conjugacy-collisions"))
            .says("Element 3 is elliptic + nilpotent, in a class of su(1,2) with dimension 6: conjugate to no"),
        valid("roots", "an element of sl(2,C) with a square root", Further::sample("conjugacy-roots"))
            .says("is elliptic + hyperbolic, in a class of sl(2,C) with dimension 4."),
        forged("class-none", "the list of elements is empty", elliptic(), |c| c.elements().clear())
            .breaks(Shape, "there is no element"),
        forged("class-twice", "the theorem stands twice", elliptic(), |c| c.1.theorems.push(c.1.theorems[0].clone()))
            .breaks(Shape, unsuited),
        forged("class-of-membership", "the claim is of the kind membership", elliptic(), |c| c.0.claim = sl2_element().claim)
            .breaks(Shape, unsuited),
        forged("class-near", "the algebra has only a near isomorphism, and no element is nearby", in_form(su2().0, vec![rotation(-1, 1)]), |c| c.1.near = su2().1)
            .breaks(Shape, unsuited),
    ]
}

fn parts() -> Vec<Case> {
    vec![
        changed("no-triple", "f is doubled", mixed(), |x| {
            scale(&mut x.f, 2, 1)
        })
        .breaks(Triple, "element 1: [h,e] = 2e fails"),
        changed(
            "s-outside",
            "s has an index beyond the basis",
            elliptic(),
            |x| x.s = fraction(1, &[(3, 1)]),
        )
        .breaks(BadVector, "index 3 is out of range"),
        changed(
            "parts-e",
            "s gains a little of f, and so does not commute with e",
            mixed(),
            |x| x.s = fraction(100_000, &[(0, 100_000), (1, -1), (5, 1)]),
        )
        .breaks(Jordan, "s does not commute with e"),
        changed(
            "parts-f",
            "s gains a little of e, and so does not commute with f",
            mixed(),
            |x| x.s = fraction(100_000, &[(0, 100_000), (1, 1), (5, 1)]),
        )
        .breaks(Jordan, "s does not commute with f"),
    ]
}

fn normal_forms() -> Vec<Case> {
    let su2 = |sign| in_form(form("A1", "su(2)"), vec![rotation(sign, 1)]);
    let so23 = || in_so23(vec![split(1, 2)]);
    let g2 = in_form(
        form("G2", "G2(2)"),
        vec![element([2, 14], 1, &[(7, 1), (13, 1)], &[])],
    );
    let no_place = "has no place in a normal form";
    vec![
        changed("labels-few", "the characteristic has no label", elliptic(), |x| x.characteristic.clear())
            .breaks(Shape, "expected 1 labels, found 0"),
        changed("labels-not-fixed", "θ swaps two different labels", Further::sample("conjugacy-outer"), |x| x.characteristic = vec![3, 0])
            .breaks(Characteristic, "not fixed by θ"),
        changed("labels-odd", "h is half a coroot", elliptic(), |x| x.characteristic = vec![1])
            .breaks(Characteristic, "not in the coroot lattice"),
        changed("normal-outside", "the normal form has an index beyond the basis", elliptic(), |x| x.normal = fraction(1, &[(3, 1)]))
            .breaks(BadVector, "index 3 is out of range"),
        forged("class-normal-root", "the normal form has a square root", elliptic(), |c| {
            c.0.radicands = vec![integer(2)];
            c.first().normal.1[0].1 = 1;
        })
        .breaks(NormalForm, no_place),
        changed("normal-other-vector", "the normal form is p1, which is no P(β)", hyperbolic(), |x| x.normal = fraction(1, &[(1, 1)]))
            .breaks(NormalForm, no_place),
        changed("normal-compact", "the root of a term is compact", su2(-1), |x| x.normal = fraction(1, &[(2, 1)]))
            .breaks(NormalForm, no_place),
        changed("normal-complex", "θ moves the root of a term", Further::sample("conjugacy-outer"), |x| x.normal = fraction(1, &[(5, 1)]))
            .breaks(NormalForm, no_place),
        changed("normal-u", "β does not vanish on u", hyperbolic(), |x| x.normal = fraction(100_000, &[(0, 1), (2, 100_000)]))
            .breaks(NormalForm, "root 0 does not vanish on u and h"),
        changed("normal-h", "β does not vanish on h", mixed(), |x| x.normal = fraction(100_000, &[(0, 100_000), (5, 1)]))
            .breaks(NormalForm, "root 1 does not vanish on u and h"),
        valid("split", "two strongly orthogonal roots of so(2,3)", so23()).says("dimension 8.\n  Its labels, within 2e-3: elliptic [0, 0], characteristic [0, 0], hyperbolic [2, 1]."),
        changed("normal-difference", "the difference of two β is a root", so23(), |x| x.normal = fraction(1, &[(5, 1), (7, 2)]))
            .breaks(NormalForm, "not strongly orthogonal"),
        changed("normal-sum", "the sum of two β is a root, in G2(2)", g2, |_| ()).breaks(NormalForm, "not strongly orthogonal"),
        valid("compact", "-k1 in su(2), where u is dominant", su2(-1)).says("elliptic [2]"),
        changed("normal-u-negative", "a compact root is negative on u", su2(1), |_| ()).breaks(NormalForm, "not dominant for k"),
        changed("normal-h-negative", "a compact root vanishes on u, and is negative on h", su2(-1), |x| {
            x.normal = fraction(1, &[]);
            x.characteristic = vec![-2];
        })
        .breaks(NormalForm, "not dominant for k"),
    ]
}

fn polynomials() -> Vec<Case> {
    let pair = || in_sum(vec![element([2, 6], 1, &[(0, 1), (1, 1)], &[4])]);
    let orders = "the orders do not fit";
    vec![
        changed("q-root-more", "q is multiplied by t", elliptic(), |x| {
            x.polynomial.coefficients.push(fraction(1, &[]))
        })
        .breaks(Polynomial, "q has degree 4, and there are 3 eigenvalues"),
        changed("q-root-fewer", "q is divided by t", elliptic(), |x| {
            x.polynomial.coefficients.pop()
        })
        .breaks(Polynomial, "q has degree 2, and there are 3 eigenvalues"),
        changed(
            "q-hidden-roots",
            "two eigenvalues differ by a little, and q has both while the normal form has one",
            pair(),
            |x| {
                x.s = fraction(10_000, &[(0, 10_000), (1, 10_001)]);
                x.polynomial.coefficients = coefficients(5000, &[100_000_000, 100_020_001]);
            },
        )
        .breaks(Polynomial, "q has degree 5, and there are 3 eigenvalues"),
        changed("q-missed-roots", "the same, and q has one", pair(), |x| {
            x.s = fraction(10_000, &[(0, 10_000), (1, 10_001)])
        })
        .breaks(Polynomial, "q(ad s) is not zero on basis vector 4"),
        changed(
            "q-untried",
            "the same, and the vectors of the second summand are not tried",
            pair(),
            |x| {
                x.s = fraction(10_000, &[(0, 10_000), (1, 10_001)]);
                x.polynomial.orders = vec![1, 1, 2, 2, 0, 0];
            },
        )
        .breaks(Polynomial, "not shown to span the algebra"),
        changed(
            "q-nilpotent",
            "a small nilpotent s is called zero",
            in_form(sl2(), vec![element([1, 3], 1, &[], &[])]),
            |x| x.s = fraction(100_000, &[(0, 1), (2, 1)]),
        )
        .breaks(Polynomial, "q(ad s) is not zero on basis vector 0"),
        changed(
            "q-coefficient",
            "a coefficient is no number",
            elliptic(),
            |x| x.polynomial.coefficients[0] = fraction(1, &[(1, 1)]),
        )
        .breaks(BadVector, "index 1 is out of range"),
        changed(
            "q-orders",
            "none: p2 is not tried, since it is an image of p1",
            elliptic(),
            |x| x.polynomial.orders = vec![1, 2, 0],
        )
        .says("is elliptic"),
        changed("q-orders-few", "there are two orders", elliptic(), |x| {
            x.polynomial.orders = vec![1, 2]
        })
        .breaks(Shape, "expected 3 orders, found 2"),
        changed("q-orders-sum", "the orders add up to 2", elliptic(), |x| {
            x.polynomial.orders = vec![1, 1, 0]
        })
        .breaks(Polynomial, orders),
        changed(
            "q-order-high",
            "an order is above the degree",
            pair(),
            |x| x.polynomial.orders = vec![1, 1, 4, 0, 0, 0],
        )
        .breaks(Polynomial, orders),
        changed("q-prime-composite", "the modulus is 91", elliptic(), |x| {
            x.polynomial.prime = 91
        })
        .breaks(Modulus, "91 is no prime"),
        changed(
            "q-prime-of-s",
            "the prime divides the denominator of s",
            in_form(sl2(), vec![rotation(1, 2)]),
            |x| x.polynomial.prime = 2,
        )
        .breaks(Modulus, "the prime divides a denominator"),
        changed(
            "q-prime-of-q",
            "the prime divides the denominator of a coefficient",
            elliptic(),
            |x| x.polynomial.coefficients[0] = fraction(101, &[(0, 1)]),
        )
        .breaks(Modulus, "the prime divides a denominator"),
        changed(
            "q-root-missing",
            "a root that s needs is not given",
            Further::sample("conjugacy-roots"),
            |x| x.polynomial.roots.fill(None),
        )
        .breaks(Modulus, "root 0 is not given"),
    ]
}

fn distances() -> Vec<Case> {
    let coarse = |above, below| in_form(sl2(), vec![rotation(above, below)]);
    let beside = |above, below| in_sum(vec![with_nilpotent(above, below, 1)]);
    let off = |millionths: i64| {
        elliptic().with(|c| {
            *c.first() = rotation(1_000_000 + millionths, 1_000_000);
            c.first().normal = fraction(1, &[(0, 1)]);
        })
    };
    // This is the elliptic element that is nearest to p2, but for a little.
    let impostor = || {
        hyperbolic().with(|c| {
            c.first().s = fraction(100, &[(0, 51), (2, 50)]);
            c.first().polynomial.coefficients = coefficients(100, &[404]);
        })
    };
    let stretched = |thousandths: i64| {
        mixed().with(|c| {
            scale(&mut c.first().e, thousandths, 1000);
            scale(&mut c.first().f, 1000, thousandths);
        })
    };
    let near = "two eigenvalues are too near for the error";
    vec![
        changed(
            "apart",
            "none: the eigenvalues are just 10ε apart",
            coarse(1, 2),
            |x| x.error = -1,
        )
        .says("within 2e-1: elliptic [-1]"),
        changed(
            "apart-not",
            "they are a little nearer",
            coarse(49, 100),
            |x| x.error = -1,
        )
        .breaks(Separation, near),
        changed(
            "apart-height",
            "none: with μ = 2 they are just 30ε apart",
            beside(3, 2),
            |x| x.error = -1,
        )
        .says("elliptic [-3, 0]"),
        changed(
            "apart-height-not",
            "they are a little nearer",
            beside(149, 100),
            |x| x.error = -1,
        )
        .breaks(Separation, near),
        changed(
            "apart-large",
            "none: ε is 10, and labels are rounded to it",
            coarse(1234, 1),
            |x| x.error = 1,
        )
        .says("within 2e1: elliptic [-2470]"),
        valid(
            "distance",
            "s is just within ε of the normal form",
            off(353),
        )
        .says("is elliptic"),
        changed("distance-over", "it is just beyond", off(354), |_| ())
            .breaks(Distance, "s is not brought within 1e-3"),
        changed(
            "impostor",
            "an elliptic element is called hyperbolic, with an ε that is too small",
            impostor(),
            |x| x.error = -1,
        )
        .breaks(Distance, "s is not brought within 1e-1"),
        changed(
            "impostor-coarse",
            "the same with an ε that is large enough",
            impostor(),
            |x| x.error = 1,
        )
        .breaks(Separation, near),
        valid(
            "nilpotent-distance",
            "e - f is just within 1/10 of z(h)",
            stretched(1035),
        )
        .says("elliptic + nilpotent"),
        changed(
            "nilpotent-distance-over",
            "it is just beyond",
            stretched(1037),
            |_| (),
        )
        .breaks(Distance, "e - f is not brought within 1e-1"),
        changed(
            "nilpotent-twin",
            "the characteristic has the other sign",
            mixed(),
            |x| x.characteristic = vec![0, 2],
        )
        .breaks(Distance, "e - f is not brought within 1e-1"),
    ]
}

fn walks() -> Vec<Case> {
    let walk = |bits: u16, steps: &[Vector]| {
        hyperbolic().with(|c| {
            c.first().error = -1;
            c.first().path.bits = bits;
            c.first().path.steps = steps.to_vec();
        })
    };
    let along = |n: i64| [fraction(1, &[(2, n)])];
    let turn = [fraction(113, &[(0, 355)])];
    let far = "s is not brought within 1e-1";
    vec![
        valid("bits", "cutting s costs just under ε", walk(8, &[])).says("is hyperbolic"),
        changed("bits-few", "it costs more", walk(7, &[]), |_| ()).breaks(Distance, far),
        valid(
            "growth",
            "a step along s multiplies that error by 32",
            walk(13, &along(1)),
        )
        .says("is hyperbolic"),
        changed(
            "growth-bits-few",
            "the same with a bit less",
            walk(12, &along(1)),
            |_| (),
        )
        .breaks(Distance, far),
        valid(
            "growth-small",
            "a third of that step has the growth 2",
            walk(10, &[fraction(3, &[(2, 1)])]),
        )
        .says("is hyperbolic"),
        changed(
            "growth-small-bits-few",
            "the same with a bit less",
            walk(9, &[fraction(3, &[(2, 1)])]),
            |_| (),
        )
        .breaks(Distance, far),
        valid(
            "growth-most",
            "a step has the growth 1,023",
            walk(1031, &along(241)),
        )
        .says("is hyperbolic"),
        changed(
            "growth-over",
            "a step has the growth 1,027",
            walk(1100, &along(242)),
            |_| (),
        )
        .breaks(Limit, "the growth is 1027"),
        valid(
            "turn",
            "a whole turn, each of whose terms is cut",
            walk(13, &turn),
        )
        .says("is hyperbolic"),
        changed(
            "turn-bits-few",
            "the same with a bit less",
            walk(12, &turn),
            |_| (),
        )
        .breaks(Distance, far),
        changed(
            "series",
            "a step turns so far that its series has over 4,096 terms",
            walk(8, &[fraction(1, &[(0, 1000)])]),
            |_| (),
        )
        .breaks(Series, "step 1: the series does not end"),
        changed(
            "step-outside",
            "a step has an index beyond the basis",
            walk(8, &[fraction(1, &[(3, 1)])]),
            |_| (),
        )
        .breaks(BadVector, "step 1: index 3 is out of range"),
        forged(
            "class-step-root",
            "a step has a square root",
            walk(60, &along(1)),
            |c| {
                c.0.radicands = vec![integer(2)];
                c.first().polynomial.roots = vec![None];
                c.first().path.steps[0].1[0].1 = 1;
            },
        )
        .breaks(Shape, "step 1: it is not rational"),
        changed(
            "step-dropped",
            "the first step is left out",
            Further::sample("conjugacy-outer"),
            |x| x.path.steps.remove(0),
        )
        .breaks(Distance, "s is not brought within"),
    ]
}

fn classes() -> Vec<Case> {
    let rounded = |below: i64, above: i64, error: i16| {
        let mut x = rotation(1, 1);
        x.normal = fraction(below, &[(0, above)]);
        x.error = error;
        x
    };
    let mut other = rotation(1_000_001, 1_000_000);
    other.normal = fraction(1, &[(0, 1)]);
    let boosts = |a, b| element([2, 6], 1, &[(3, a), (5, b)], &[-4, -16]);
    let same = "with dimension 2: conjugate to element 1.";
    let apart = "conjugate to no earlier element.";
    vec![
        valid("two-roundings", "one q has two sets of numbers, which are more than ε apart", in_form(sl2(), vec![rounded(20_000, 19_993, -3), rounded(20_000, 20_007, -3)]))
            .says(same),
        valid("two-errors", "one q has two sets of numbers, and only the larger ε covers their distance", in_form(sl2(), vec![rounded(1, 1, -9), rounded(20_000, 20_007, -3)]))
            .says(same),
        valid("two-polynomials", "one normal form serves two q", in_form(sl2(), vec![rotation(1, 1), other])).says(apart),
        valid("other-u", "one q, and u of the other sign", in_form(sl2(), vec![rotation(1, 1), rotation(-1, 1)])).says(apart),
        valid("other-h", "one q, and h of the other sign", in_sum(vec![with_nilpotent(1, 1, 1), with_nilpotent(1, 1, -1)])).says(apart),
        valid("other-v", "one q, and v in the other order", in_sum(vec![boosts(1, 2), boosts(2, 1)])).says(apart),
        valid("reflected-v", "three normal forms have one dominant v", in_so23(vec![split(1, 2), split(2, 1), split(-2, -1)]))
            .says("Element 3 is hyperbolic, in a class of so(2,3) with dimension 8: conjugate to element 1."),
    ]
}
