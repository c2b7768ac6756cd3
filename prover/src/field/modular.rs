//! Images of the field modulo primes.

use dashu_base::UnsignedAbs;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use num_modular::{ModularPow, ModularSymbols, ModularUnaryOps};
use num_prime::nt_funcs::is_prime64;

use super::Number;

/// A prime below 2²⁶, so that 4,096 products of residues add up in a machine word.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Prime(u32);

impl Prime {
    pub const LARGEST: Self = Self((1 << 26) - 5);

    pub fn get(self) -> u32 {
        self.0
    }

    pub fn reduce(self, n: u64) -> u32 {
        (n % u64::from(self.0)) as u32
    }

    pub fn of_signed(self, n: i64) -> u32 {
        n.rem_euclid(self.0.into()) as u32
    }

    /// The integer nearest to zero with this residue.
    pub fn centred(self, a: u32) -> i64 {
        i64::from(a) - if a > self.0 / 2 { i64::from(self.0) } else { 0 }
    }

    pub fn add(self, a: u32, b: u32) -> u32 {
        (a + b) % self.0
    }

    pub fn negate(self, a: u32) -> u32 {
        if a == 0 { 0 } else { self.0 - a }
    }

    pub fn multiply(self, a: u32, b: u32) -> u32 {
        self.reduce(u64::from(a) * u64::from(b))
    }

    pub fn inverse(self, a: u32) -> Option<u32> {
        a.invm(&self.0)
    }

    /// Adds `factor · row` to unreduced sums. They cannot wrap, and saying so lets this vectorise.
    pub fn accumulate(sums: &mut [u64], factor: u32, row: &[u32]) {
        if factor != 0 {
            for (sum, entry) in sums.iter_mut().zip(row) {
                *sum = sum.wrapping_add(u64::from(factor) * u64::from(*entry));
            }
        }
    }

    pub fn dot(self, a: &[u32], b: &[u32]) -> u32 {
        let products = a.iter().zip(b).map(|(x, y)| u64::from(*x) * u64::from(*y));
        self.reduce(products.fold(0, u64::wrapping_add))
    }

    /// `a + factor · b`.
    pub fn combine(self, a: &[u32], factor: u32, b: &[u32]) -> Vec<u32> {
        let entry =
            |(x, y): (&u32, &u32)| self.reduce(u64::from(*x) + u64::from(factor) * u64::from(*y));
        a.iter().zip(b).map(entry).collect()
    }

    pub fn of_integer(self, n: &IBig) -> u32 {
        self.of_signed(n % i64::from(self.0))
    }

    /// `None` if the prime divides the denominator.
    pub fn of_rational(self, q: &RBig) -> Option<u32> {
        let above = self.of_integer(q.numerator());
        if q.is_int() {
            return Some(above);
        }
        Some(self.multiply(above, self.inverse(q.denominator() % self.0)?))
    }

    /// A square root of a nonzero square, by Atkin's formula for primes that are 5 modulo 8.
    fn sqrt(self, a: u32) -> Option<u32> {
        if a.legendre(&self.0) != 1 {
            return None;
        }
        let v = self.add(a, a).powm((self.0 - 5) / 8, &self.0);
        let i = self.multiply(self.add(a, a), self.multiply(v, v));
        Some(self.multiply(self.multiply(a, v), self.add(i, self.0 - 1)))
    }
}
