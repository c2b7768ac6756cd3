//! The tolerance of a verdict on rounded numbers.

use std::cmp::Reverse;

use crate::verdict::Verdict;

pub fn decimal((digits, power): (u64, i16)) -> String {
    format!("{digits}e{power}")
}

/// What orders decimals by their values: the place of the first digit, and all digits from there.
fn value((digits, power): (u64, i16)) -> Option<(i64, u128)> {
    let first = digits.checked_ilog10()?;
    let padded = u128::from(digits) * 10_u128.pow(u64::MAX.ilog10() - first);
    Some((i64::from(first) + i64::from(power), padded))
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

#[cfg(test)]
mod tests {
    use super::largest;

    #[test]
    fn the_largest_tolerance_goes_by_value() {
        for (decimals, wanted) in [
            ([(0, 300), (1, i16::MIN)], (1, i16::MIN)),
            ([(19, -1), (2, 0)], (2, 0)),
            ([(21, -1), (2, 0)], (21, -1)),
            ([(20, -1), (2, 0)], (20, -1)),
            ([(u64::MAX, 0), (2, 19)], (2, 19)),
            ([(1, 19), (u64::MAX, 0)], (u64::MAX, 0)),
        ] {
            assert_eq!(largest(decimals.into_iter()), Some(wanted));
        }
    }
}
