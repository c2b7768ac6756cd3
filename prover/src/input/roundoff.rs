//! How far the numbers of an element may be off.

use super::digits::DOUBTFUL_DIGITS;
use super::exactness::TOLERANCES;
use crate::algebra::Tolerance;
use crate::closure::Uncertainty;
use crate::error::{Failure, Result};
use crate::linalg::Vector;
use crate::syntax::decimal::InputPrecision;

/// What is known of the errors in an [`Element`](crate::Element).
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Roundoff(pub(crate) Errors);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Errors {
    None,
    /// The user has said that each number may be off by so much.
    Stated(Tolerance),
    /// The digits look rounded.
    Likely(Digits),
    /// They are exact, unless the element then has no answer.
    Possible(Digits),
}

/// The error that each number is likely to have, and the most that it may have.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Digits {
    pub likely: Tolerance,
    pub most: Tolerance,
}

impl Errors {
    pub fn stated(tolerance: f64) -> Result<Self> {
        if tolerance == 0.0 {
            Ok(Self::None)
        } else if TOLERANCES.contains(&tolerance) {
            Ok(Self::Stated(Tolerance::exactly(tolerance)))
        } else {
            Err(Failure::input(
                "the tolerance must be 0, or from 1e-200 to 1e100",
            ))
        }
    }

    /// By the digits with which these numbers were written.
    pub fn of(precision: &InputPrecision, numbers: &Vector) -> Self {
        let parts = [numbers.map(|x| x.re()), numbers.map(|x| x.im())];
        let largest = parts[0].largest().max(parts[1].largest());
        if !precision.has_long_decimal() || !largest.is_normal() {
            return Self::None;
        }
        let rounding = precision.unit(largest) / largest;
        let likely = if precision.has_floats() {
            Uncertainty::of_floats(rounding).likely
        } else {
            rounding
        };
        let most = rounding.powf(1.0 - DOUBTFUL_DIGITS).max(likely);
        let digits = Digits {
            likely: Tolerance::exactly(likely * largest),
            most: Tolerance::exactly(most * largest),
        };
        if precision.is_rounded {
            Self::Likely(digits)
        } else {
            Self::Possible(digits)
        }
    }
}
