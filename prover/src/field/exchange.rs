//! Numbers to and from the types that other programs use.

use dashu_base::BitTest;
use dashu_int::IBig;
use dashu_ratio::RBig;
use num_bigint::BigInt;

use super::Number;

/// `numerator / denominator · √radicand`, where √-r is i√r.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Term {
    /// Not zero.
    pub numerator: BigInt,
    /// Positive, and coprime to the numerator.
    pub denominator: BigInt,
    /// 1 for a rational term, and -1 for i times one.
    pub radicand: BigInt,
}

pub fn to_bigint(n: &IBig) -> BigInt {
    match i64::try_from(n) {
        Ok(small) => small.into(),
        Err(_) => BigInt::from_signed_bytes_le(&n.to_le_bytes()),
    }
}

pub fn from_bigint(n: &BigInt) -> IBig {
    IBig::from_le_bytes(&n.to_signed_bytes_le())
}

impl Number {
    /// The fraction, unless the denominator is zero.
    pub fn fraction(numerator: impl Into<BigInt>, denominator: impl Into<BigInt>) -> Option<Self> {
        let above = from_bigint(&numerator.into());
        let below = from_bigint(&denominator.into());
        (!below.is_zero()).then(|| RBig::from_parts_signed(above, below).into())
    }

    /// The terms of which it is the sum.
    pub fn to_terms(&self) -> Vec<Term> {
        let term = |(r, q): &(IBig, RBig)| Term {
            numerator: to_bigint(q.numerator()),
            denominator: to_bigint(&q.denominator().clone().into()),
            radicand: to_bigint(r),
        };
        self.terms().iter().map(term).collect()
    }

    /// The real part in floating point, with a small relative error however its terms cancel.
    pub fn to_f64(&self) -> f64 {
        let real = self.re();
        if let Some(q) = real.as_rational() {
            return q.to_f64().value();
        }
        let mut bits = 96;
        loop {
            let value = real.fixed_point(bits);
            if value.bit_len() > 72 {
                return RBig::from_parts(value, dashu_int::UBig::ONE << bits)
                    .to_f64()
                    .value();
            }
            bits *= 2;
        }
    }
}
