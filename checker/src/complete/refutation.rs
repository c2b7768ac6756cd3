//! The rank test that shows a candidate is no characteristic (Lemma 13).

use crate::field::Field;
use crate::form::Form;
use crate::real::{opposite, weight_vector};
use crate::rejection::{Checked, Rule, exactly};

/// 2³¹ - 1, a prime. It is fixed here, so no certificate can choose a composite modulus.
const PRIME: i64 = 2_147_483_647;

/// Whether integer vectors are independent modulo the prime, and so independent.
fn independent(mut rows: Vec<Vec<i64>>) -> bool {
    while let Some(row) = rows.pop() {
        let Some(pivot) = row.iter().position(|entry| entry % PRIME != 0) else {
            return false;
        };
        for other in rows.iter_mut().filter(|other| other[pivot] != 0) {
            let factor = other[pivot];
            for (entry, above) in other.iter_mut().zip(&row) {
                *entry = (*entry * row[pivot] - factor * above) % PRIME;
            }
        }
    }
    true
}

/// The vectors `[e, y]`, for y in a basis of p(-2), and h are independent.
pub fn refutes(field: &Field, form: &Form, h: &[i64], e: &[i16]) -> Checked {
    let complex = &form.complex;
    let roots = form.roots();
    let mut basis = Vec::new();
    for (a, value) in roots.values(h).into_iter().enumerate() {
        match (weight_vector(&form.theta, a, true), value) {
            (Some(v), 2) => basis.push(v),
            (Some(v), -2) => basis.push(opposite(complex, &v, 1)),
            _ => {}
        }
    }
    exactly("coordinates", e.len(), basis.len())?;
    field.spend((basis.len() + 1).pow(2) * roots.dim())?;
    let mut element = Vec::new();
    for (v, coefficient) in basis.iter().zip(e) {
        element.extend(v.iter().map(|&(a, n)| (a, n * i64::from(*coefficient))));
    }
    // A candidate lies in the coroot lattice.
    let mut rows = vec![vec![0; complex.root_count()]];
    rows[0].extend(roots.coroot_coordinates(h).unwrap_or_default());
    for v in &basis {
        let mut row = vec![0; roots.dim()];
        let y = opposite(complex, v, 1);
        complex.bracket(&element, &y, |index, n| row[index] += n);
        rows.push(row);
    }
    let reason = "[e, p(-2)] and h are not independent";
    Rule::Refutation.require(independent(rows), reason)
}
