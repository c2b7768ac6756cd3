//! Fractions beside powers of ten.

use std::cmp::Ordering;

use num_bigint::BigInt;

use crate::kernel::field::{Field, words};
use crate::kernel::rejection::Checked;

/// Compares `above` with `below · 10^power`.
pub fn compare(field: &Field, above: &BigInt, below: &BigInt, power: i32) -> Checked<Ordering> {
    let scale = BigInt::from(10).pow(power.unsigned_abs());
    field.spend(words(&scale).pow(2))?;
    if power < 0 {
        Ok(field.times(above, &scale)?.cmp(below))
    } else {
        Ok(above.cmp(&field.times(below, &scale)?))
    }
}
