//! Vectors in fixed point of any precision, and in floating point.

use dashu_base::BitTest;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use nalgebra::DVector;

use crate::algebra::Table;
use crate::field::Number;
use crate::linalg::Vector;

/// The series of a restricted root vector has at most this many further terms.
const ORDER: u8 = 6;

/// The fraction `n / 2^bits`.
pub fn dyadic(n: IBig, bits: usize) -> Number {
    RBig::from_parts(n, UBig::ONE << bits).into()
}

/// ad of a rational vector, by its nonzero entries (from, to, value).
pub struct Ad {
    exact: Vec<(usize, usize, RBig)>,
    floats: Vec<f64>,
}

impl Ad {
    pub fn new(table: &Table, x: &Vector) -> Self {
        let mut exact = Vec::new();
        for from in 0..table.dim() {
            for (to, value) in table.bracket(x, &Vector::unit(from)).entries() {
                exact.extend(value.as_rational().map(|q| (from, *to, q)));
            }
        }
        let floats = exact.iter().map(|(_, _, q)| q.to_f64().value()).collect();
        Self { exact, floats }
    }

    pub fn apply(&self, v: &DVector<f64>) -> DVector<f64> {
        let mut image = DVector::zeros(v.len());
        for ((from, to, _), value) in self.exact.iter().zip(&self.floats) {
            image[*to] += value * v[*from];
        }
        image
    }
}

/// A vector whose coordinates are integers over `2^bits`.
#[derive(Clone)]
pub struct Fixed {
    pub entries: Vec<IBig>,
    bits: usize,
}

impl Fixed {
    pub fn new(x: &Vector, dim: usize, bits: usize) -> Self {
        let entries =
            (0..dim).map(|i| x.get(i).map_or(IBig::ZERO, |value| value.fixed_point(bits)));
        Self {
            entries: entries.collect(),
            bits,
        }
    }

    /// Applies exp(t·ad x) for a nilpotent x, where t is an integer over `2^t_bits`.
    pub fn exponentiate(&mut self, ad: &Ad, t: &IBig, t_bits: usize) {
        // Most parameters are short but for their trailing zeros.
        let zeros = t.trailing_zeros().unwrap_or(0).min(t_bits);
        let t = &(t >> zeros);
        let t_bits = t_bits - zeros;
        let mut term = Vec::<IBig>::new();
        for order in 1..=ORDER {
            let source = if order == 1 { &self.entries } else { &term };
            let mut next = vec![IBig::ZERO; self.entries.len()];
            for (from, to, q) in ad
                .exact
                .iter()
                .filter(|(from, ..)| !source[*from].is_zero())
            {
                next[*to] += match q.is_int() {
                    true => &source[*from] * q.numerator(),
                    false => &source[*from] * q.numerator() / q.denominator(),
                };
            }
            // What is left when the series has ended is rounding noise.
            if next.iter().all(|n| n.bit_len() < 16) {
                break;
            }
            for (n, total) in next
                .iter_mut()
                .zip(&mut self.entries)
                .filter(|(n, _)| !n.is_zero())
            {
                *n = ((&*n * t) >> t_bits) / order;
                *total += &*n;
            }
            term = next;
        }
    }

    /// The number of bits before the point in the largest coordinate.
    pub fn magnitude(&self) -> usize {
        self.entries
            .iter()
            .map(BitTest::bit_len)
            .max()
            .unwrap_or(0)
            .saturating_sub(self.bits)
    }

    /// The vector over `2^scale`, in floating point.
    pub fn floats(&self, scale: usize) -> DVector<f64> {
        let entry = |n: &IBig| (n >> (self.bits + scale - 60)).to_f64().value() / 2_f64.powi(60);
        DVector::from_iterator(self.entries.len(), self.entries.iter().map(entry))
    }
}
