//! What an expression stands for: a number, or a combination of basis vectors.

use super::cyclotomic::Cyclotomic;
use super::fault::{Unplaced, quote};
use super::limits;
use crate::field::Number;
use crate::field::meter::{Meter, Terms};
use crate::linalg::Vector;

#[derive(Debug)]
pub enum Value {
    Scalar(Cyclotomic),
    Vector(Terms),
}

impl From<Number> for Value {
    fn from(x: Number) -> Self {
        Self::Scalar(x.into())
    }
}

impl Value {
    pub fn unit(index: usize) -> Self {
        let mut terms = Terms::new();
        terms.insert(index, Number::one());
        Self::Vector(terms)
    }

    fn into_scalar(self) -> Unplaced<Cyclotomic> {
        match self {
            Self::Scalar(x) => Ok(x),
            Self::Vector(_) => Err("a basis vector stands where a number is needed".into()),
        }
    }

    pub fn into_number(self, meter: &mut Meter) -> Unplaced<Number> {
        self.into_scalar()?.into_number(meter)
    }

    /// The coordinates. Of the numbers, only 0 is also a vector.
    fn into_terms(self, meter: &mut Meter) -> Unplaced<Terms> {
        let x = match self {
            Self::Vector(terms) => return Ok(terms),
            Self::Scalar(x) => x.into_number(meter)?,
        };
        if x.is_zero() {
            return Ok(Terms::new());
        }
        let x = quote(&x.to_string());
        Err(format!("the number {x} is not followed by a basis name"))
    }

    pub fn into_vector(self, meter: &mut Meter) -> Unplaced<Vector> {
        let terms = self.into_terms(meter)?;
        for x in terms.values() {
            meter.store(x)?;
        }
        Ok(terms.into_iter().collect())
    }

    pub fn plus(self, other: Self, meter: &mut Meter) -> Unplaced<Self> {
        match (self, other) {
            (Self::Scalar(x), Self::Scalar(y)) => x.plus(y, meter).map(Self::Scalar),
            (x, y) => {
                let mut sum = x.into_terms(meter)?;
                for (index, term) in y.into_terms(meter)? {
                    meter.add(&mut sum, index, term)?;
                }
                Ok(Self::Vector(sum))
            }
        }
    }

    pub fn times(self, other: Self, meter: &mut Meter) -> Unplaced<Self> {
        match (self, other) {
            (Self::Scalar(x), Self::Scalar(y)) => x.times(&y, meter).map(Self::Scalar),
            (Self::Scalar(x), Self::Vector(mut terms))
            | (Self::Vector(mut terms), Self::Scalar(x)) => {
                let factor = x.into_number(meter)?;
                for term in terms.values_mut() {
                    *term = meter.multiply(term, &factor)?;
                }
                terms.retain(|_, term| !term.is_zero());
                Ok(Self::Vector(terms))
            }
            _ => Err("two basis vectors are multiplied: is a + or - missing?".into()),
        }
    }

    pub fn inverse(self, meter: &mut Meter) -> Unplaced<Self> {
        self.into_scalar()?.inverse(meter).map(Self::Scalar)
    }

    pub fn sqrt(self, meter: &mut Meter) -> Unplaced<Self> {
        let x = self.into_number(meter)?;
        meter.sqrt(&x).map(Self::from)
    }

    /// The power by an integer or half an integer.
    pub fn power(mut self, exponent: Self, meter: &mut Meter) -> Unplaced<Self> {
        let halves = (&exponent.into_number(meter)? * &Number::from(2)).as_integer();
        let limit = limits::EXPONENT;
        let Some(mut exponent) = halves.filter(|n| n.unsigned_abs() <= 2 * limit) else {
            return Err(format!(
                "an exponent must be an integer or half an integer, from -{limit} to {limit}"
            ));
        };
        if exponent % 2 == 0 {
            exponent /= 2;
        } else {
            self = self.sqrt(meter)?;
        }
        if exponent < 0 {
            self = self.inverse(meter)?;
        }
        let power = self.into_scalar()?.power(exponent.unsigned_abs(), meter);
        power.map(Self::Scalar)
    }
}

pub fn check_real(x: &Number) -> Unplaced<()> {
    if x.is_real() {
        return Ok(());
    }
    let x = quote(&x.to_string());
    Err(format!(
        "the coefficient {x} is not real, and a real algebra has only real coefficients"
    ))
}
