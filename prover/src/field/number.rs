//! The ring operations and inverses.

use std::ops::{Add, AddAssign, Mul, Neg, Sub};

use dashu_base::{BitTest, Gcd, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use smallvec::{SmallVec, smallvec};

/// An exact number: a sum of terms q√r with q rational and r a squarefree integer, where √-r is i√r.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
pub struct Number {
    /// Sorted by radicand, with no zero coefficient, so equal numbers have equal terms.
    terms: SmallVec<[(IBig, RBig); 1]>,
}

impl Number {
    pub(crate) fn zero() -> Self {
        Self::default()
    }

    pub(crate) fn one() -> Self {
        Self::from(1)
    }

    /// The imaginary unit.
    pub fn i() -> Self {
        Self::term(IBig::NEG_ONE, RBig::ONE)
    }

    /// The fraction `numerator / denominator`, where the denominator is not zero.
    pub(crate) fn ratio(numerator: i64, denominator: i64) -> Self {
        Self::from(RBig::from_parts_signed(
            numerator.into(),
            denominator.into(),
        ))
    }

    /// `coefficient · √radicand`, where the radicand is squarefree.
    pub(crate) fn term(radicand: IBig, coefficient: RBig) -> Self {
        if coefficient.is_zero() {
            return Self::zero();
        }
        Self {
            terms: smallvec![(radicand, coefficient)],
        }
    }

    /// The pairs (radicand, coefficient), by increasing radicand.
    pub(crate) fn terms(&self) -> &[(IBig, RBig)] {
        &self.terms
    }

    /// Whether it is 0.
    pub fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }

    /// Whether its imaginary part is 0.
    pub fn is_real(&self) -> bool {
        self.terms.iter().all(|(r, _)| *r > IBig::ZERO)
    }

    pub(crate) fn as_rational(&self) -> Option<RBig> {
        match self.terms() {
            [] => Some(RBig::ZERO),
            [(r, q)] if r.is_one() => Some(q.clone()),
            _ => None,
        }
    }

    pub(crate) fn as_integer(&self) -> Option<i64> {
        let q = self.as_rational().filter(RBig::is_int)?;
        q.numerator().try_into().ok()
    }

    /// The number of bits it takes to write the number down.
    pub(crate) fn bits(&self) -> usize {
        let bits = |(r, q): &(IBig, RBig)| {
            r.bit_len() + q.numerator().bit_len() + q.denominator().bit_len()
        };
        self.terms.iter().map(bits).sum()
    }

    /// The image under the automorphism that negates the roots of the chosen radicands.
    pub(super) fn negate_roots(&self, chosen: impl Fn(&IBig) -> bool) -> Self {
        let flip = |(r, q): &(IBig, RBig)| (r.clone(), if chosen(r) { -q } else { q.clone() });
        Self {
            terms: self.terms.iter().map(flip).collect(),
        }
    }

    /// The complex conjugate.
    pub fn conj(&self) -> Self {
        self.negate_roots(|r| *r < IBig::ZERO)
    }

    /// The real part.
    pub fn re(&self) -> Self {
        let terms = self.terms.iter().filter(|(r, _)| *r > IBig::ZERO);
        Self {
            terms: terms.cloned().collect(),
        }
    }

    /// The imaginary part.
    pub fn im(&self) -> Self {
        let terms = self.terms.iter().rev().filter(|(r, _)| *r < IBig::ZERO);
        Self {
            terms: terms.map(|(r, q)| (-r, q.clone())).collect(),
        }
    }

    /// An integer above 1 that divides some radicand and divides or is coprime to each one.
    pub(super) fn generator(&self) -> Option<IBig> {
        let mut found = UBig::ZERO;
        for (r, _) in self.terms() {
            let common = (&found).gcd(r.unsigned_abs());
            if !common.is_one() {
                found = common;
            }
        }
        (!found.is_zero()).then(|| found.into())
    }

    /// The inverse, unless it is zero.
    pub fn inverse(&self) -> Option<Self> {
        // Multiplies by Galois conjugates until a single term is left.
        let conjugate = match (self.terms(), self.generator()) {
            ([], _) => return None,
            ([(r, q)], _) => return Some(Self::term(r.clone(), RBig::ONE / (q * r))),
            (_, Some(g)) if self.is_real() => self.negate_roots(|r| (r % &g).is_zero()),
            _ if self.re().is_zero() => return Some(&self.im().inverse()? * &-&Self::i()),
            _ => self.conj(),
        };
        Some(&(self * &conjugate).inverse()? * &conjugate)
    }

    /// The quotient, unless the divisor is zero.
    pub(crate) fn over(&self, divisor: &Self) -> Option<Self> {
        Some(self * &divisor.inverse()?)
    }

    fn add_term(&mut self, radicand: IBig, coefficient: RBig) {
        match self.terms.binary_search_by(|(r, _)| r.cmp(&radicand)) {
            Ok(at) => {
                let total = &mut self.terms[at].1;
                match total.is_int() && coefficient.is_int() {
                    true => *total = (total.numerator() + coefficient.numerator()).into(),
                    false => *total += coefficient,
                }
                if self.terms[at].1.is_zero() {
                    self.terms.remove(at);
                }
            }
            Err(at) => self.terms.insert(at, (radicand, coefficient)),
        }
    }

    /// Adds `a · b`.
    pub(crate) fn add_product(&mut self, a: &Self, b: &Self) {
        for (r, p) in a.terms() {
            for (s, q) in b.terms() {
                if r.is_one() || s.is_one() {
                    self.add_term(r * s, times(p, q));
                    continue;
                }
                let mut common = IBig::from(r.gcd(s));
                let radicand = (r / &common) * (s / &common);
                if *r < IBig::ZERO && *s < IBig::ZERO {
                    common = -common;
                }
                self.add_term(radicand, times(&times(p, q), &common.into()));
            }
        }
    }
}

/// Most factors are integers, which need no gcd.
fn times(p: &RBig, q: &RBig) -> RBig {
    match p.is_int() && q.is_int() {
        true => (p.numerator() * q.numerator()).into(),
        false => p * q,
    }
}

/// Makes `common` the least common multiple of itself and the denominator of q.
pub fn include_denominator(common: &mut UBig, q: &RBig) {
    if !(&*common % q.denominator()).is_zero() {
        *common *= q.denominator() / (&*common).gcd(q.denominator());
    }
}

/// The largest rational of which all the given ones are integer multiples, unless all are zero.
pub fn content<'a>(rationals: impl IntoIterator<Item = &'a RBig>) -> Option<RBig> {
    let mut above = UBig::ZERO;
    let mut below = UBig::ONE;
    for q in rationals.into_iter().filter(|q| !q.is_zero()) {
        above = above.gcd(q.numerator().unsigned_abs());
        include_denominator(&mut below, q);
    }
    (!above.is_zero()).then(|| RBig::from_parts(above.into(), below))
}

impl From<i64> for Number {
    fn from(n: i64) -> Self {
        Self::from(RBig::from(n))
    }
}

#[doc(hidden)]
impl From<RBig> for Number {
    fn from(q: RBig) -> Self {
        Self::term(IBig::ONE, q)
    }
}

impl AddAssign<&Number> for Number {
    fn add_assign(&mut self, other: &Number) {
        for (r, q) in other.terms() {
            self.add_term(r.clone(), q.clone());
        }
    }
}

impl Add for &Number {
    type Output = Number;
    fn add(self, other: &Number) -> Number {
        let mut sum = self.clone();
        sum += other;
        sum
    }
}

impl Neg for &Number {
    type Output = Number;
    fn neg(self) -> Number {
        self.negate_roots(|_| true)
    }
}

impl Sub for &Number {
    type Output = Number;
    fn sub(self, other: &Number) -> Number {
        self + &-other
    }
}

impl Mul for &Number {
    type Output = Number;
    fn mul(self, other: &Number) -> Number {
        let mut product = Number::zero();
        product.add_product(self, other);
        product
    }
}
