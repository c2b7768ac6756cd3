//! Limits on the linear algebra that a list of matrices sets off.
//!
//! Small entries do not make elimination cheap: each pivot is inverted, and with several radicals
//! a few dozen entries grow without practical bound. No estimate from the entries alone is sharp
//! enough to let real algebras pass, so the work is rehearsed on a budget.

use std::collections::BTreeMap;

use dashu_base::{BitTest, Gcd};
use dashu_int::UBig;

use super::budget::{Budget, Terms, words};
use super::fault::Unplaced;
use super::limits;
use crate::algebra::{Matrices, realify};
use crate::field::Number;
use crate::linalg::Vector;

/// An elimination that is run only to learn its cost.
struct Rehearsal {
    /// For each pivot, minus the rest of a row that starts with 1 there.
    rows: BTreeMap<usize, Vec<(usize, Number)>>,
    budget: Budget,
}

impl Rehearsal {
    fn new(basis: &[Vector]) -> Unplaced<Self> {
        let mut rehearsal = Self {
            rows: BTreeMap::new(),
            budget: Budget::new(limits::ELIMINATION_STEPS),
        };
        for matrix in basis {
            let mut rest = rehearsal.reduce(matrix)?;
            let Some((pivot, leading)) = rest.pop_first() else {
                break;
            };
            let budget = &mut rehearsal.budget;
            let scale = -&budget.invert(&leading)?;
            let row = rest.iter().map(|(k, x)| {
                let x = budget.multiply(x, &scale)?;
                budget.store(&x).map(|()| (*k, x))
            });
            rehearsal.rows.insert(pivot, row.collect::<Unplaced<_>>()?);
        }
        Ok(rehearsal)
    }

    /// What is left of a matrix when it starts at no pivot.
    fn reduce(&mut self, matrix: &Vector) -> Unplaced<Terms> {
        let mut rest: Terms = realify(matrix).entries().iter().cloned().collect();
        while let Some(first) = rest.first_entry()
            && let Some(row) = self.rows.get(first.key())
        {
            let leading = first.remove();
            // `Span` copies what is left of the vector at each pivot.
            self.budget.spend(rest.len())?;
            for (k, x) in row {
                let term = self.budget.multiply(x, &leading)?;
                self.budget.add(&mut rest, *k, term)?;
            }
        }
        Ok(rest)
    }

    fn commutator(&mut self, size: usize, x: &Vector, y: &Vector) -> Unplaced<Vector> {
        let mut sum = Terms::new();
        for (left, right) in [(x.entries(), y), (y.entries(), &-x)] {
            let row_start = |row| right.entries().partition_point(|(n, _)| n / size < row);
            for (at, a) in left {
                let middle = at % size;
                for (n, b) in &right.entries()[row_start(middle)..row_start(middle + 1)] {
                    let term = self.budget.multiply(a, b)?;
                    self.budget.add(&mut sum, at - middle + n % size, term)?;
                }
            }
        }
        Ok(sum.into_iter().collect())
    }
}

/// Confirms that finding the coordinates of a matrix is within the limits.
pub fn check_coordinates(matrices: &Matrices, matrix: &Vector) -> Unplaced<()> {
    Rehearsal::new(&matrices.basis)?.reduce(matrix).map(drop)
}

/// Confirms that finding the table of commutators is within the limits.
pub fn check_table(matrices: &Matrices) -> Unplaced<()> {
    if product_steps(matrices) > limits::COMMUTATOR_STEPS as u128 {
        return Err("their products are over the limit".into());
    }
    let mut rehearsal = Rehearsal::new(&matrices.basis)?;
    if rehearsal.rows.len() < matrices.basis.len() || sums_stay_short(matrices) {
        return Ok(());
    }
    for (i, x) in matrices.basis.iter().enumerate() {
        for y in &matrices.basis[i + 1..] {
            let commutator = rehearsal.commutator(matrices.size, x, y)?;
            if !rehearsal.reduce(&commutator)?.is_empty() {
                // `Matrices::table` stops at this pair too, and names it.
                return Ok(());
            }
        }
    }
    Ok(())
}

/// Each entry in column m meets each entry in row m, and is visited once for each matrix.
fn product_steps(matrices: &Matrices) -> u128 {
    let size = matrices.size;
    let (mut rows, mut columns) = (vec![0; size], vec![0; size]);
    for (at, x) in matrices.basis.iter().flat_map(Vector::entries) {
        let weight = (x.terms().len() * (1 + words(x))) as u128;
        rows[at / size] += weight;
        columns[at % size] += weight;
    }
    let dim = matrices.basis.len() as u128;
    rows.iter().zip(&columns).map(|(r, c)| r * (c + dim)).sum()
}

/// Whether the entries are short, in Q(i), and over one short denominator. Then so are those of
/// the commutators, and `product_steps` is their true cost.
fn sums_stay_short(matrices: &Matrices) -> bool {
    let mut common = UBig::ONE;
    let mut entries = matrices.basis.iter().flat_map(Vector::entries);
    entries.all(|(_, x)| {
        x.terms().iter().all(|(r, q)| {
            common *= q.denominator() / (&common).gcd(q.denominator());
            r.bit_len() == 1 && q.numerator().bit_len() <= 64 && common.bit_len() <= 64
        })
    })
}

#[cfg(test)]
mod tests {
    use crate::testing::{assert_refused, parse};

    fn matrices(count: usize, size: usize, mut entry: impl FnMut() -> String) -> String {
        let list = |items: Vec<String>| format!("[{}]", items.join(","));
        let mut row = || list((0..size).map(|_| entry()).collect());
        let mut matrix = || list((0..size).map(|_| row()).collect());
        list((0..count).map(|_| matrix()).collect())
    }

    #[test]
    fn growth_in_elimination_is_refused() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut root = || [2, 3, 5, 7, 11, 13, 17, 19][random.usize(..8)];
        let text = matrices(16, 4, || format!("√{}+√{}", root(), root()));
        assert_refused(parse(&text), "too costly");
    }

    #[test]
    fn growth_in_a_commutator_is_refused() {
        let mut random = fastrand::Rng::with_seed(1);
        let text = matrices(2, 8, || format!("1/{}^99", random.u64(1..)));
        assert_refused(parse(&text), "too costly");
    }

    #[test]
    fn dense_matrices_with_roots_pass() {
        let mut random = fastrand::Rng::with_seed(1);
        let text = matrices(9, 3, || format!("√2*{}+√3/2", random.u8(..)));
        assert_eq!(parse(&text).unwrap().table.dim(), 9);
    }

    #[test]
    fn large_dense_matrices_are_refused() {
        assert_refused(parse(&matrices(12, 128, || "1".into())), "their products");
    }
}
