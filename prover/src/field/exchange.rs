//! Numbers to and from the types that other programs use.

use dashu_base::BitTest;
use dashu_int::IBig;
use dashu_ratio::RBig;
use num_bigint::BigInt;

use super::Number;

/// With so many bits in fixed point, the rounding of the terms stays below the last bit of a float.
const SURE_BITS: usize = 72;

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

    /// The exact value of a float, unless it is infinite or not a number.
    pub fn from_f64(x: f64) -> Option<Self> {
        RBig::try_from(x).ok().map(Self::from)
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

    /// The real part as m·2^e with m a float of modest size, whatever its size or its cancellation.
    pub(crate) fn to_scaled_f64(&self) -> (f64, isize) {
        let top = |n: &IBig| {
            let dropped = n.bit_len().saturating_sub(100);
            ((n >> dropped).to_f64().value(), dropped as isize)
        };
        let real = self.re();
        if let Some(q) = real.as_rational() {
            let (above, up) = top(q.numerator());
            let (below, down) = top(q.denominator().as_ibig());
            return (above / below, up - down);
        }
        let mut bits = 96;
        loop {
            let value = real.fixed_point(bits);
            if value.bit_len() > SURE_BITS {
                let (mantissa, exponent) = top(&value);
                return (mantissa, exponent - bits as isize);
            }
            bits *= 2;
        }
    }

    /// The real part in floating point, with a small relative error however its terms cancel.
    pub fn to_f64(&self) -> f64 {
        if let Some(q) = self.as_rational() {
            return q.to_f64().value();
        }
        let (mantissa, exponent) = self.to_scaled_f64();
        times_two_to(mantissa, exponent)
    }

    /// The binary logarithm of the absolute value of the real part.
    pub(crate) fn log2(&self) -> f64 {
        let (mantissa, exponent) = self.to_scaled_f64();
        mantissa.abs().log2() + exponent as f64
    }

    pub(crate) fn power_of_ten(exponent: isize) -> Self {
        let power = RBig::from(IBig::from(10).pow(exponent.unsigned_abs()));
        if exponent < 0 {
            (RBig::ONE / power).into()
        } else {
            power.into()
        }
    }

    /// Both parts, each rounded to a multiple of 10^-places.
    pub(crate) fn to_places(&self, places: isize) -> Self {
        let [unit, inverse] = [-places, places].map(Self::power_of_ten);
        let round = |part: Self| {
            let scaled = &part * &inverse;
            let units = (scaled.fixed_point(16) + (IBig::ONE << 15)) >> 16;
            &unit * &RBig::from(units).into()
        };
        &round(self.re()) + &(&round(self.im()) * &Self::i())
    }
}

/// x·2^exponent, which overflows or vanishes only if the result does.
pub fn times_two_to(x: f64, exponent: isize) -> f64 {
    let exponent = exponent.clamp(-2000, 2000) as i32;
    x * 2_f64.powi(exponent / 2) * 2_f64.powi(exponent - exponent / 2)
}
