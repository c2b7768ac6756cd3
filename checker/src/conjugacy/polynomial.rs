//! A polynomial that kills ad s (Lemma 43).

use num_integer::Integer as _;

use super::wire::Polynomial;
use crate::closure::residues::Residues;
use crate::kernel::field::Field;
use crate::kernel::real::Table;
use crate::kernel::rejection::{Checked, Rule, exactly};
use crate::kernel::wire::{Integer, Vector};

/// Lemma 43: q(ad s) is zero on some basis vectors, whose images under ad s span the algebra.
pub fn kills(
    field: &Field,
    radicands: &[Integer],
    table: &Table,
    s: &Vector,
    q: &Polynomial,
) -> Checked {
    let dim = table.dim;
    for coefficient in &q.coefficients {
        field.admit(coefficient, 1)?;
    }
    let residues = Residues::new(field, radicands, q.prime, &q.roots)?;
    let is_divided = |x: &Vector| x.denominator().is_multiple_of(&q.prime.into());
    let holds = !q.coefficients.iter().chain([s]).any(is_divided);
    Rule::Modulus.require(holds, "the prime divides a denominator")?;
    exactly("orders", q.orders.len(), dim)?;
    let orders = q.orders.iter().map(|order| *order as usize);
    let are_low = orders.clone().all(|order| order <= q.coefficients.len());
    let holds = are_low && orders.clone().sum::<usize>() == dim;
    Rule::Polynomial.require(holds, "the orders do not fit the degree and the dimension")?;

    let ad = field.apply(&table.ad, [dim, dim * dim], s)?;
    let mut rows = Vec::new();
    for (index, order) in orders.enumerate().filter(|(_, order)| *order > 0) {
        let basis_vector = Vector::integral([(index, 1)]);
        let mut w = basis_vector.clone();
        for (degree, coefficient) in q.coefficients.iter().enumerate() {
            if degree < order {
                rows.push(residues.of_vector(&w, dim)?);
            }
            let multiple = field.apply(&basis_vector, [1, dim], coefficient)?;
            w = field.add(&multiple, 1, &field.apply(&ad, [dim, dim], &w)?)?;
        }
        let reason = format_args!("q(ad s) is not zero on basis vector {index}");
        Rule::Polynomial.require(w.is_zero(), reason)?;
    }
    let reason = "the vectors that q(ad s) kills are not shown to span the algebra";
    Rule::Polynomial.require(residues.are_independent(rows)?, reason)
}
