//! Exact vectors over Q(√r₁, √r₂, ...), with a meter on the work they cost (Lemmas 2 and 3).

use std::cell::Cell;
use std::collections::HashMap;

use num_bigint::BigInt;
use num_integer::Integer as _;
use num_traits::{One, Signed, Zero};

use crate::rejection::{Checked, Rule, at_most};
use crate::wire::{Integer, Term, Vector};

const MAX_INTEGER_BITS: u64 = 1 << 16;
const MAX_RADICANDS: usize = 64;
const MAX_RADICAND_BITS: u64 = 256;
/// The machine words that one computed vector may take.
pub const MAX_VECTOR_WORDS: usize = 1 << 23;
/// A file may cost this much work, in products of machine words, plus an allowance a byte.
const BASE_WORK: usize = 1 << 30;
const WORK_PER_BYTE: usize = 1 << 17;

pub struct Field {
    radicands: Vec<BigInt>,
    /// What is left of the allowance.
    work: Cell<usize>,
}

pub fn words(n: &BigInt) -> usize {
    n.magnitude().iter_u64_digits().len()
}

/// The terms with an index from `at · size` up to the next multiple of `size`.
fn block(terms: &[Term], at: usize, size: usize) -> &[Term] {
    let rest = &terms[terms.partition_point(|term| term.0 < at * size)..];
    let inside = rest.iter().take_while(|term| term.0 < (at + 1) * size);
    &rest[..inside.count()]
}

impl Vector {
    /// The integer vector with these coordinates, given by increasing index.
    pub(crate) fn integral(entries: impl IntoIterator<Item = (usize, i64)>) -> Self {
        let nonzero = entries.into_iter().filter(|(_, value)| *value != 0);
        let terms = nonzero.map(|(index, value)| Term(index, 0, Integer(value.into())));
        Self(Integer(BigInt::one()), terms.collect())
    }

    /// The image of the i-th basis vector under a linear map into dimension `dim`.
    pub(crate) fn column(&self, i: usize, dim: usize) -> Self {
        let moved = |term: &Term| Term(term.0 % dim, term.1, term.2.clone());
        self.with_terms(block(self.terms(), i, dim).iter().map(moved).collect())
    }

    /// The images of all `count` basis vectors.
    pub(crate) fn columns(&self, count: usize, dim: usize) -> Vec<Self> {
        (0..count).map(|i| self.column(i, dim)).collect()
    }

    /// The vector with this denominator and other terms, which may come in any order.
    pub(crate) fn with_terms(&self, mut terms: Vec<Term>) -> Self {
        terms.sort_by_key(|term| (term.0, term.1));
        Self(self.0.clone(), terms)
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.1.is_empty()
    }

    pub(crate) fn denominator(&self) -> &BigInt {
        &self.0.0
    }

    pub(crate) fn terms(&self) -> &[Term] {
        &self.1
    }

    pub(crate) fn over(self, divisor: usize) -> Self {
        Self(Integer(self.0.0 * divisor), self.1)
    }
}

impl Field {
    /// Lemma 2: pairwise coprime non-squares have independent roots.
    pub fn new(listed: &[Integer], file_bytes: usize) -> Checked<Self> {
        at_most("the number of radicands", listed.len(), MAX_RADICANDS)?;
        let mut radicands: Vec<BigInt> = Vec::new();
        for Integer(r) in listed {
            at_most("the bit length of a radicand", r.bits(), MAX_RADICAND_BITS)?;
            let rule = Rule::Radicands;
            let increases = r > radicands.last().unwrap_or(&BigInt::one());
            rule.require(increases, "the radicands do not increase from 2")?;
            let square = r.sqrt().pow(2) == *r;
            rule.require(!square, format_args!("the radicand {r} is a square"))?;
            let coprime = radicands.iter().all(|other| other.gcd(r).is_one());
            rule.require(coprime, format_args!("{r} shares a factor with a radicand"))?;
            radicands.push(r.clone());
        }
        let work = Cell::new(BASE_WORK + WORK_PER_BYTE * file_bytes);
        Ok(Self { radicands, work })
    }

    /// Pays for work before it is done.
    pub fn spend(&self, work: usize) -> Checked {
        let left = self.work.get().checked_sub(work);
        let refusal = || Rule::Limit.broken("too much work for a file of this size");
        self.work.set(left.ok_or_else(refusal)?);
        Ok(())
    }

    pub fn times(&self, a: &BigInt, b: &BigInt) -> Checked<BigInt> {
        self.scale(a.clone(), b, 0)
    }

    /// `n` times `factor` and the radicands in the mask. Short factors need no new memory.
    pub fn scale(&self, mut n: BigInt, factor: &BigInt, mut mask: u64) -> Checked<BigInt> {
        self.spend(16 + words(&n) * words(factor))?;
        n *= factor;
        while mask != 0 {
            n = self.scale(n, &self.radicands[mask.trailing_zeros() as usize], 0)?;
            mask &= mask - 1;
        }
        Ok(n)
    }

    /// For each index of the vector: the sum of its terms, each cut towards zero to a whole number of
    /// units of `2^-bits`, and how many they are.
    pub fn units(&self, vector: &Vector, bits: usize) -> Checked<Vec<(usize, BigInt, usize)>> {
        let square = self.times(vector.denominator(), vector.denominator())?;
        let cut = |Term(_, mask, Integer(n)): &Term| {
            let above = self.scale(n.clone(), n, *mask)? << (2 * bits);
            let size = words(&above).saturating_sub(words(&square)) + 2;
            self.spend(size * (words(&square) + 32 * size))?;
            Ok((above / &square).sqrt() * n.signum())
        };
        let sum = |x: &[Term]| Ok((x[0].0, x.iter().map(cut).sum::<Checked<_>>()?, x.len()));
        vector.1.chunk_by(|a, b| a.0 == b.0).map(sum).collect()
    }

    /// Lemma 3: the vector lies in a space of dimension `dim`, and is written in the one way.
    pub fn admit(&self, vector: &Vector, dim: usize) -> Checked {
        let rule = Rule::Vector;
        let denominator = vector.denominator();
        let numerators = vector.terms().iter().map(|term| term.2.0.bits());
        let bits = numerators.fold(denominator.bits(), u64::max);
        at_most("the bit length of an integer", bits, MAX_INTEGER_BITS)?;
        rule.require(denominator.is_positive(), "a denominator is not positive")?;
        for Term(index, mask, Integer(n)) in vector.terms() {
            rule.require(*index < dim, format_args!("index {index} is out of range"))?;
            let listed = u128::from(*mask) >> self.radicands.len() == 0;
            rule.require(listed, "a term uses a radicand that is not listed")?;
            rule.require(!n.is_zero(), "a term is zero")?;
        }
        let sorted = vector.terms().is_sorted_by(|a, b| (a.0, a.1) < (b.0, b.1));
        rule.require(sorted, "terms are repeated or out of order")?;
        let is_reduced = self.content(vector)?.is_one();
        rule.require(is_reduced, "a vector is not in lowest terms")
    }

    /// The greatest common divisor of the denominator and the numerators, by Euclid's algorithm.
    fn content(&self, vector: &Vector) -> Checked<BigInt> {
        let mut common = vector.denominator().clone();
        for term in vector.terms() {
            let mut rest = self.remainder(&term.2.0, &common)?.abs();
            while !rest.is_zero() {
                (rest, common) = (self.remainder(&common, &rest)?, rest);
            }
        }
        Ok(common)
    }

    /// The same vector with the shortest integers.
    pub fn in_lowest_terms(&self, mut vector: Vector) -> Checked<Vector> {
        let common = self.content(&vector)?;
        vector.1.iter_mut().for_each(|term| term.2.0 /= &common);
        Ok(Vector(Integer(vector.0.0 / common), vector.1))
    }

    fn remainder(&self, a: &BigInt, b: &BigInt) -> Checked<BigInt> {
        self.spend((words(a).saturating_sub(words(b)) + 2) * words(b))?;
        Ok(a % b)
    }

    /// `x + factor · y`.
    pub fn add(&self, x: &Vector, factor: i64, y: &Vector) -> Checked<Vector> {
        let dx = x.denominator();
        let dy = y.denominator();
        // In a series dx divides dy but for a power of two, and then dx·dy would be too large.
        let twos = dx.trailing_zeros().unwrap_or(0);
        let mut for_x = dy.clone();
        let mut for_y = dx.clone();
        if self.remainder(dy, &(dx >> twos))?.is_zero() {
            (for_x, for_y) = (dy / (dx >> twos), BigInt::one() << twos);
        }
        let denominator = self.times(dx, &for_x)?;
        let mut sum = Sum::default();
        for (n, v) in [(for_x, x), (for_y * factor, y)] {
            sum.add(self, &Term(0, 0, Integer(n)), v.terms(), |at| at)?;
        }
        Ok(sum.finish(denominator))
    }

    /// Whether `x = factor · y`.
    pub fn equal(&self, x: &Vector, factor: i64, y: &Vector) -> Checked<bool> {
        Ok(self.add(x, -factor, y)?.is_zero())
    }

    /// The image of x under a linear map with entry (k, i) at `i·to + k`. If x is itself a map
    /// into dimension `from`, this is the composite.
    pub fn apply(&self, map: &Vector, [from, to]: [usize; 2], x: &Vector) -> Checked<Vector> {
        let mut sum = Sum::default();
        for term in x.terms() {
            let place = |index: usize| term.0 / from * to + index % to;
            sum.add(self, term, block(map.terms(), term.0 % from, to), place)?;
        }
        Ok(sum.finish(self.times(map.denominator(), x.denominator())?))
    }
}

/// The numerators of a vector that is being added up.
#[derive(Default)]
pub struct Sum {
    terms: Vec<Term>,
    /// Where each index and mask is among the terms.
    slots: HashMap<(usize, u64), usize>,
    /// A dense sum meets its terms in the same order again and again, so this slot is tried first.
    next: usize,
    /// The last product, whose memory serves for the next.
    spare: BigInt,
    words: usize,
}

impl Sum {
    /// Adds `factor` times each term, at the index that `place` gives it.
    pub fn add(
        &mut self,
        field: &Field,
        factor: &Term,
        terms: &[Term],
        place: impl Fn(usize) -> usize,
    ) -> Checked {
        field.spend(16)?;
        for Term(index, mask, Integer(n)) in terms {
            let mut product = std::mem::take(&mut self.spare);
            product.clone_from(n);
            self.spare = field.scale(product, &factor.2.0, mask & factor.1)?;
            let key = (place(*index), mask ^ factor.1);
            if self.terms.get(self.next).is_none_or(|x| (x.0, x.1) != key) {
                self.next = *self.slots.entry(key).or_insert(self.terms.len());
                let zero = Term(key.0, key.1, Integer::default());
                self.terms.resize(self.slots.len(), zero);
            }
            let total = &mut self.terms[self.next].2.0;
            self.next += 1;
            let before = words(total);
            field.spend(16 + before)?;
            *total += &self.spare;
            self.words = self.words + words(total) - before;
            let size = self.words + 8 * self.slots.len();
            at_most("the size of a computed vector", size, MAX_VECTOR_WORDS)?;
        }
        Ok(())
    }

    /// Cancels powers of two, which keeps a long product of dyadic steps small.
    pub fn finish(mut self, denominator: BigInt) -> Vector {
        self.terms.retain(|term| !term.2.0.is_zero());
        self.terms.sort_unstable_by_key(|term| (term.0, term.1));
        let all = self.terms.iter().map(|x| &x.2.0).chain([&denominator]);
        let twos = all.filter_map(BigInt::trailing_zeros).min().unwrap_or(0);
        self.terms.iter_mut().for_each(|term| term.2.0 >>= twos);
        Vector(Integer(denominator >> twos), self.terms)
    }
}
