//! Field arithmetic that pays for each step first, so that no text takes long or fills memory.

use std::collections::{BTreeMap, HashMap, HashSet};

use dashu_base::BitTest;
use dashu_int::IBig;
use dashu_ratio::RBig;

use super::fault::{Unplaced, quote};
use super::limits;
use crate::field::{Number, coprime_base};

/// How many results a cache holds. A real file repeats a few spellings many times.
pub const CACHED: usize = 4096;

/// Nonzero numbers by index.
pub type Terms = BTreeMap<usize, Number>;

/// What one file or element may still spend, and what it has stored so far.
#[derive(Debug, Default)]
pub struct Budget {
    steps: usize,
    stored_terms: usize,
    radicands: HashSet<IBig>,
    /// A coprime base of `radicands`.
    radicals: Vec<IBig>,
    roots: HashMap<Number, Number>,
}

/// The machine words in the longest term.
pub fn words(x: &Number) -> usize {
    let bits =
        |(r, q): &(IBig, RBig)| r.bit_len() + q.numerator().bit_len() + q.denominator().bit_len();
    x.terms().iter().map(bits).max().unwrap_or(0) / 64
}

/// The steps in one operation on fractions. The gcd dominates, and it is quadratic.
fn steps_for(words: usize) -> usize {
    1 + words + words * words / 32
}

fn bounded(x: Number) -> Unplaced<Number> {
    let (limit, unit) = if x.terms().len() > limits::TERMS {
        (limits::TERMS, "terms")
    } else if x.bits() > limits::BITS {
        (limits::BITS, "bits")
    } else {
        return Ok(x);
    };
    Err(format!("a number grows over the limit of {limit} {unit}"))
}

impl Budget {
    pub fn new(steps: usize) -> Self {
        Self {
            steps,
            ..Self::default()
        }
    }

    pub fn for_text(text: &str) -> Self {
        Self::new(limits::STEPS + limits::STEPS_PER_BYTE * text.len())
    }

    pub fn spend(&mut self, steps: usize) -> Unplaced<()> {
        let left = self.steps.checked_sub(steps);
        self.steps = left.ok_or("the arithmetic is over the limit: use simpler numbers")?;
        Ok(())
    }

    /// Adds a number to one of the terms.
    pub fn add(&mut self, terms: &mut Terms, index: usize, x: Number) -> Unplaced<()> {
        let mut sum = x;
        self.spend(1)?;
        if let Some(old) = terms.remove(&index) {
            let count = old.terms().len() + sum.terms().len();
            self.spend(count * steps_for(words(&old) + words(&sum)))?;
            sum = bounded(&old + &sum)?;
        }
        if !sum.is_zero() {
            terms.insert(index, sum);
        }
        Ok(())
    }

    pub fn multiply(&mut self, x: &Number, y: &Number) -> Unplaced<Number> {
        let pairs = x.terms().len() * y.terms().len();
        // Each new term is inserted into a sorted list, which many radicals make long.
        self.spend(1 + pairs * (steps_for(words(x) + words(y)) + pairs / 256))?;
        bounded(x * y)
    }

    pub fn invert(&mut self, x: &Number) -> Unplaced<Number> {
        let terms = x.terms().len();
        self.spend(terms * terms * steps_for(words(x)))?;
        if terms > 1 {
            // In a field of degree d the inverse has d terms, each up to d times as long as x.
            let radicals = coprime_base(x.terms().iter().map(|(r, _)| r)).len();
            let rank = (radicals + usize::from(!x.is_real())).min(terms - 1);
            let degree = 1 << rank.min(limits::RADICALS);
            if x.bits() > limits::INVERSE_BITS / degree / degree {
                return Err("a divisor is over the limit: its inverse would be too long".into());
            }
            self.spend(degree * degree * steps_for(x.bits() * degree / 64))?;
        }
        bounded(x.inverse().ok_or("division by zero")?)
    }

    pub fn sqrt(&mut self, x: &Number) -> Unplaced<Number> {
        if let Some(root) = self.roots.get(x).cloned() {
            return self.spend(1).map(|()| root);
        }
        let (bits, rational) = (x.bits(), x.as_rational().is_some());
        if !x.is_real() {
            return Err("the number under a square root must be real".into());
        } else if rational {
            // Pollard's rho takes the fourth root of a machine word; above that, trial division.
            self.spend((4 + (1 << (bits / 4).min(15))) * (1 + bits / 256))?;
        } else if x.terms().len() > limits::NESTED_ROOT_TERMS || bits > limits::NESTED_ROOT_BITS {
            return Err("this nested square root is over the limit: write it as a sum".into());
        } else {
            self.spend(16 * bits * bits)?;
        }
        let root = bounded(x.sqrt().ok_or_else(|| {
            let why = if rational {
                "is over the limit for factoring: write it as a product of smaller roots"
            } else {
                "is not a sum of square roots of rationals"
            };
            format!("the square root of {} {why}", quote(&x.to_string()))
        })?)?;
        if self.roots.len() < CACHED {
            self.roots.insert(x.clone(), root.clone());
        }
        Ok(root)
    }

    /// Counts a number that becomes part of the result against the limits on a whole file.
    pub fn store(&mut self, x: &Number) -> Unplaced<()> {
        self.stored_terms += x.terms().len() + x.bits() / 512;
        if self.stored_terms > limits::FILE_TERMS {
            let limit = limits::FILE_TERMS;
            return Err(format!("the input is over the limit of {limit} terms"));
        }
        for (r, _) in x.terms() {
            if r.is_one() || self.radicands.contains(r) {
                continue;
            }
            self.spend(limits::RADICALS * steps_for(r.bit_len() / 64))?;
            self.radicands.insert(r.clone());
            let base = coprime_base(self.radicals.iter().chain([r]));
            self.radicals = base.into_iter().map(IBig::from).collect();
            if self.radicals.len() > limits::RADICALS {
                let limit = limits::RADICALS;
                return Err(format!(
                    "the input is over the limit of {limit} independent square roots"
                ));
            }
        }
        Ok(())
    }
}
