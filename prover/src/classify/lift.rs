//! Rational numbers from their residues modulo many primes.

use std::collections::BTreeSet;

use dashu_base::{BitTest, RemEuclid, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use crate::algebra::{ResidueTable, Table};
use crate::field::Number;
use crate::field::modular::{Embedding, Prime};
use crate::linalg::Vector;
use crate::monitor::Miss::NotFound;
use crate::monitor::{Deadline, Found, optional, require};
use crate::parallel;

/// The spare bits that make a chance reconstruction unlikely.
const MARGIN: usize = 20;
/// Enough for entries of about 25,000 bits.
const MAX_PRIMES: usize = 2000;
/// Over the whole field, the work doubles with each radicand.
pub const MAX_GENERAL_RADICANDS: usize = 8;
/// An unlucky prime is rare, so this many failures mean that there is no solution.
const MAX_FAILURES: usize = 4;

/// Residues of rational unknowns, and the pivots of the elimination, which an unlucky prime changes.
pub type Solved = (Vec<u32>, BTreeSet<usize>);

/// A list of integers that is known modulo a growing product of primes.
struct Lift {
    residues: Vec<IBig>,
    modulus: IBig,
}

impl Lift {
    fn new(length: usize) -> Self {
        Self {
            residues: vec![IBig::ZERO; length],
            modulus: IBig::ONE,
        }
    }

    /// The Chinese remainder theorem, for one more prime.
    fn add(&mut self, prime: Prime, residues: &[u32]) {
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
    fn rationals(&self) -> Option<Vec<RBig>> {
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

/// Lifts the residues that `solve` gives, until more primes change nothing.
pub fn lift(
    radicands: &[UBig],
    deadline: Deadline,
    solve: impl Fn(&Embedding) -> Found<Solved> + Sync,
) -> Found<Vec<RBig>> {
    let mut embeddings = Embedding::all(radicands).take(MAX_PRIMES);
    let mut state: Option<(Lift, BTreeSet<usize>)> = None;
    let mut failures = 0;
    let mut used = 0;
    let mut previous = None;
    loop {
        let count = if previous.is_some() {
            1
        } else {
            2 + 2 * (used / 16)
        };
        let batch: Vec<Embedding> = embeddings.by_ref().take(count).collect();
        require(failures < MAX_FAILURES && !batch.is_empty())?;
        let results = parallel::map(&batch, |embedding| {
            deadline.check()?;
            solve(embedding)
        });
        let before = used;
        for (embedding, result) in batch.iter().zip(results) {
            let is_lucky =
                |(_, pivots): &Solved| state.as_ref().is_none_or(|(_, first)| first == pivots);
            let Some((residues, pivots)) = optional(result)?.filter(is_lucky) else {
                failures += 1;
                continue;
            };
            let (lift, _) = state.get_or_insert_with(|| (Lift::new(residues.len()), pivots));
            lift.add(embedding.prime, &residues);
            used += 1;
        }
        let rationals = state.as_ref().and_then(|(lift, _)| lift.rationals());
        if rationals.is_some() && rationals == previous && used > before {
            return rationals.ok_or(NotFound);
        }
        previous = rationals;
    }
}

/// The vector whose coordinates, for each root in turn, have these rational coefficients.
pub fn assemble(roots: &[Number], rationals: Vec<RBig>) -> Vector {
    let dim = rationals.len() / roots.len();
    let term = |(at, q): (usize, RBig)| (at % dim, &roots[at / dim] * &q.into());
    rationals.into_iter().enumerate().map(term).collect()
}

/// The vector whose residues `solve` gives. It solves under every choice of the square roots, and
/// reads off the coefficient of each product of them.
pub fn lift_vector(
    table: &Table,
    radicands: &[UBig],
    deadline: Deadline,
    solve: impl Fn(&ResidueTable) -> Option<Solved> + Sync,
) -> Found<Vector> {
    require(radicands.len() <= MAX_GENERAL_RADICANDS)?;
    let root = |mask: usize| {
        let chosen = (0..radicands.len()).filter(|bit| mask >> bit & 1 == 1);
        let product: UBig = chosen.map(|bit| &radicands[bit]).product();
        Number::term(product.into(), RBig::ONE)
    };
    let roots: Vec<Number> = (0..1 << radicands.len()).map(root).collect();
    let coefficients = |embedding: &Embedding| {
        let prime = embedding.prime;
        let mut solutions = Vec::new();
        let mut pivots = BTreeSet::new();
        for mask in 0..roots.len() {
            deadline.check()?;
            let table = ResidueTable::new(table, embedding.conjugate(mask)).ok_or(NotFound)?;
            let (solution, used) = solve(&table).ok_or(NotFound)?;
            solutions.push(solution);
            pivots.extend(used.into_iter().map(|pivot| pivot * roots.len() + mask));
        }
        let mut residues = Vec::new();
        for (wanted, root) in roots.iter().enumerate() {
            let root = embedding.number(root).ok_or(NotFound)?;
            let scale = prime.inverse(prime.multiply(root, roots.len() as u32));
            let scale = scale.ok_or(NotFound)?;
            let character = |mask: usize| {
                if (mask & wanted).count_ones().is_multiple_of(2) {
                    scale
                } else {
                    prime.negate(scale)
                }
            };
            let characters: Vec<u32> = (0..roots.len()).map(character).collect();
            residues.extend(prime.apply(&solutions, &characters));
        }
        Ok((residues, pivots))
    };
    Ok(assemble(&roots, lift(radicands, deadline, coefficients)?))
}
