//! The Cartan involution that a person would write down, for a basis that comes without one.

use super::validate;
use crate::algebra::Algebra;
use crate::field::Number;
use crate::linalg::Vector;
use crate::monitor::Miss::NotFound;
use crate::monitor::{Deadline, Found, require};

/// θ from the signs of the Killing form: 1 on a basis vector of negative length and -1 on one of
/// positive length, while two null vectors that pair only with each other are swapped.
fn from_killing_signs(algebra: &Algebra, deadline: Deadline) -> Found<Vec<Vector>> {
    let image = |(i, row): (usize, &Vector)| {
        let (j, value) = match (row.get(i), row.entries()) {
            (Some(length), _) => (i, length),
            (None, [(partner, value)]) => (*partner, value),
            _ => return None,
        };
        Some(Vector::unit(j).scale(&Number::from(if value.is_negative() { 1 } else { -1 })))
    };
    require(algebra.table.is_sparse())?;
    let killing = algebra.table.killing(deadline)?;
    let theta: Vec<Vector> = killing
        .iter()
        .enumerate()
        .map(image)
        .collect::<Option<_>>()
        .ok_or(NotFound)?;
    require(validate::is_involutive_automorphism(algebra, &theta))?;
    Ok(theta)
}

/// Minus the conjugate transpose, or else the signs of the Killing form. The second is an
/// involutive automorphism, but need not be a Cartan involution.
pub fn theta(algebra: &Algebra, deadline: Deadline) -> Found<Vec<Vector>> {
    let adjoint = algebra
        .matrices
        .as_ref()
        .and_then(|matrices| matrices.minus_adjoint());
    adjoint.map_or_else(|| from_killing_signs(algebra, deadline), Ok)
}
