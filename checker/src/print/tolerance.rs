//! The tolerance of a verdict on rounded numbers.

use std::cmp::Reverse;

use num_rational::BigRational;

use crate::verdict::Verdict;

pub fn decimal((digits, power): (u64, i16)) -> String {
    format!("{digits}e{power}")
}

fn value((digits, power): (u64, i16)) -> BigRational {
    let whole = |n: u64| BigRational::from_integer(n.into());
    whole(10).pow(power.into()) * whole(digits)
}

/// The least tolerance of an algebra, with which the finding holds for them all.
pub fn least_tolerance(verdict: &Verdict) -> Option<(u64, i16)> {
    let algebras = verdict.extension().near.iter().flatten();
    let decimals = algebras.filter_map(|near| near.tolerance);
    decimals.min_by_key(|decimal| value(*decimal))
}

/// The largest tolerance of generators, within which there are exact ones for them all.
pub fn tolerance_of_generators(verdict: &Verdict) -> Option<(u64, i16)> {
    let tolerances = verdict.extension().closures().filter_map(|x| x.tolerance);
    largest(tolerances.map(|tolerance| (tolerance.digits, tolerance.power)))
}

/// The largest of some tolerances, or the first of equal ones.
pub fn largest(decimals: impl Iterator<Item = (u64, i16)>) -> Option<(u64, i16)> {
    decimals.min_by_key(|decimal| Reverse(value(*decimal)))
}
