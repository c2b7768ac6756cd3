//! Tools that change a certificate.

use liecert_checker::wire::{
    Algebra, Certificate, Claim, Classification, Element, Integer, Isomorphism, Matrices,
    Membership, Orbits, Realisation, Refutation, Summand, Term, Triple, Vector,
};
use num_bigint::BigInt;
use num_integer::Integer as _;

/// Short ways to the parts of a certificate. Where there are several, each leads to the first.
pub trait Edit: Clone {
    fn claim(&mut self) -> &mut Claim;

    /// A changed copy.
    fn with(&self, change: impl FnOnce(&mut Self)) -> Self {
        let mut copy = self.clone();
        change(&mut copy);
        copy
    }

    fn orbits(&mut self) -> &mut Orbits {
        match self.claim() {
            Claim::Orbits(claim) => claim,
            _ => panic!("the sample lists no orbits"),
        }
    }

    fn isomorphism(&mut self) -> &mut Isomorphism {
        match self.claim() {
            Claim::Isomorphism(claim) => claim,
            _ => panic!("the sample compares no algebras"),
        }
    }

    fn membership(&mut self) -> &mut Membership {
        match self.claim() {
            Claim::Membership(claim) => claim,
            _ => panic!("the sample has no elements"),
        }
    }

    fn form(&mut self) -> &mut Realisation {
        match self.claim() {
            Claim::Orbits(claim) => &mut claim.forms[0].form,
            Claim::Identification(form) => form,
            Claim::Isomorphism(claim) => &mut claim.source,
            Claim::Membership(claim) => &mut claim.form,
        }
    }

    fn summand(&mut self) -> &mut Summand {
        &mut self.form().summands[0]
    }

    fn algebra(&mut self) -> &mut Algebra {
        self.form().algebra.as_mut().unwrap()
    }

    fn matrices(&mut self) -> &mut Matrices {
        self.algebra().matrices.as_mut().unwrap()
    }

    fn listed(&mut self) -> &mut Classification {
        &mut self.orbits().forms[0]
    }

    fn triples(&mut self) -> &mut Vec<Triple> {
        &mut self.listed().triples
    }

    /// The part of e in p, for the orbit with this number.
    fn p_part(&mut self, orbit: usize) -> &mut Vector {
        &mut self.triples()[orbit - 1].1
    }

    fn refutations(&mut self, summand: usize) -> &mut Vec<Refutation> {
        self.listed().refutations[summand].as_mut().unwrap()
    }

    fn element(&mut self) -> &mut Element {
        &mut self.membership().elements[0]
    }
}

impl Edit for Certificate {
    fn claim(&mut self) -> &mut Claim {
        &mut self.claim
    }
}

pub fn integer(n: impl Into<BigInt>) -> Integer {
    Integer(n.into())
}

pub fn two_to(power: usize) -> BigInt {
    BigInt::from(1) << power
}

/// The first primes, as radicands.
pub fn primes(count: usize) -> Vec<Integer> {
    let all = (2..).filter(|n| (2..*n).all(|d| n % d != 0));
    all.take(count).map(integer).collect()
}

/// A vector from pairs of an index and a numerator, exactly as they are given.
pub fn rational(denominator: impl Into<BigInt>, terms: &[(usize, i64)]) -> Vector {
    let terms = terms.iter().map(|&(index, n)| Term(index, 0, integer(n)));
    Vector(integer(denominator), terms.collect())
}

/// Sorts the terms and cancels common factors, so that a change leaves no second fault.
pub fn tidy(Vector(Integer(denominator), terms): &mut Vector) {
    terms.sort_by_key(|term| (term.0, term.1));
    let common = (terms.iter()).fold(denominator.clone(), |d, term| d.gcd(&term.2.0));
    *denominator /= &common;
    terms.iter_mut().for_each(|term| term.2.0 /= &common);
}

/// Multiplies a vector by a fraction.
pub fn scale(vector: &mut Vector, above: impl Into<BigInt>, below: impl Into<BigInt>) {
    let above = above.into();
    vector.0.0 *= below.into();
    vector.1.iter_mut().for_each(|term| term.2.0 *= &above);
    tidy(vector);
}

/// Changes the sign of one term.
pub fn negate(vector: &mut Vector, term: usize) {
    vector.1[term].2.0 *= -1;
}

/// Takes (e, f) to (λe, f/λ), which is an sl2-triple again.
pub fn stretch(element: &mut Element, above: BigInt, below: BigInt) {
    scale(&mut element.e, above.clone(), below.clone());
    scale(&mut element.f, below, above);
}
