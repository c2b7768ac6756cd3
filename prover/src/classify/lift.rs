//! Rational numbers from their residues modulo many primes.

use dashu_base::{BitTest, RemEuclid, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use crate::field::modular::Prime;

/// The spare bits that make a chance reconstruction unlikely.
const MARGIN: usize = 20;

/// A list of integers that is known modulo a growing product of primes.
pub struct Lift {
    residues: Vec<IBig>,
    modulus: IBig,
}

impl Lift {
    pub fn new(length: usize) -> Self {
        Self {
            residues: vec![IBig::ZERO; length],
            modulus: IBig::ONE,
        }
    }

    /// The Chinese remainder theorem, for one more prime.
    pub fn add(&mut self, prime: Prime, residues: &[u32]) {
        let scale = prime.inverse(prime.of_integer(&self.modulus)).unwrap_or(0);
        for (known, new) in self.residues.iter_mut().zip(residues) {
            let difference = prime.add(*new, prime.negate(prime.of_integer(known)));
            *known += &self.modulus * prime.multiply(difference, scale);
        }
        self.modulus *= prime.get();
    }

    /// The fraction with this residue that is much shorter than the modulus: Euclid's algorithm
    /// meets it just before an unusually large quotient.
    fn fraction(&self, residue: &IBig) -> Option<(IBig, IBig)> {
        let mut above = [
            self.modulus.clone(),
            residue.rem_euclid(&self.modulus).into(),
        ];
        let mut below = [IBig::ZERO, IBig::ONE];
        while !above[1].is_zero() {
            let quotient = &above[0] / &above[1];
            if quotient.bit_len() > MARGIN {
                break;
            }
            for pair in [&mut above, &mut below] {
                pair[0] -= &quotient * &pair[1];
                pair.swap(0, 1);
            }
        }
        let [_, above] = above;
        let [_, below] = below;
        (above.is_zero() == residue.is_zero()).then_some((above, below))
    }

    /// The rationals, if the modulus seems large enough for all of them.
    pub fn rationals(&self) -> Option<Vec<RBig>> {
        let mut common = UBig::ONE;
        let next = |residue: &IBig| {
            let (above, below) = self.fraction(&(residue * &common))?;
            let value = RBig::from_parts_signed(above, &below * &common);
            common *= below.unsigned_abs();
            (common.bit_len() < self.modulus.bit_len()).then_some(value)
        };
        self.residues.iter().map(next).collect()
    }
}
