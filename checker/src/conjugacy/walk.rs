//! Moving a vector by the group in fixed point, with a bound on the error (Lemma 42).

use num_bigint::BigInt;
use num_integer::Integer as _;
use num_traits::{One, ToPrimitive, Zero};

use super::wire::Path;
use crate::kernel::field::{Field, words};
use crate::kernel::form::Form;
use crate::kernel::real::Side;
use crate::kernel::rejection::{Checked, Rule, at_most, within};
use crate::kernel::wire::{Integer, Term, Vector};
use crate::near::frame::inner_product;

const MAX_SERIES_TERMS: usize = 4096;
/// One step may multiply the error by two to this power.
const MAX_GROWTH: usize = 1024;
/// No basis vector is longer than the dimension times this.
const BASIS_LENGTH: usize = 6;

/// A standard form with the length that -B(x, θy) gives.
pub struct Walker<'a> {
    pub field: &'a Field,
    pub form: &'a Form,
    gram: Vector,
}

/// Where a walk has come to, in units of `2^-bits`.
pub struct Position {
    /// Its coordinates are integers.
    units: Vector,
    pub error: BigInt,
    bits: usize,
}

impl Position {
    pub fn vector(&self) -> Vector {
        let one = BigInt::one() << self.bits;
        Vector(Integer(one), self.units.terms().to_vec())
    }
}

impl<'a> Walker<'a> {
    pub fn new(field: &'a Field, form: &'a Form) -> Checked<Self> {
        let gram = inner_product(field, form)?;
        Ok(Self { field, form, gram })
    }

    /// The squared length of a rational vector, as a numerator and a denominator.
    fn square(&self, x: &Vector) -> Checked<(BigInt, BigInt)> {
        let dim = self.form.table.dim;
        let dual = self.field.apply(&self.gram, [dim, dim], x)?;
        let product = self.field.apply(&dual, [dim, 1], x)?;
        let numerator = product.terms().iter().map(Term::numerator).sum();
        Ok((numerator, product.denominator().clone()))
    }

    /// The error of cutting so many terms.
    fn cutting(&self, terms: usize) -> usize {
        BASIS_LENGTH * self.form.table.dim * terms
    }

    /// The least integer that is at least 3/2 of the length of the part of x in p.
    fn growth(&self, x: &Vector) -> Checked<usize> {
        let is_in_p = |term: &&Term| self.form.basis[term.index()].side == Side::P;
        let in_p = x.with_terms(x.terms().iter().filter(is_in_p).cloned().collect());
        let (above, below) = self.square(&in_p)?;
        let square = (above * 9_u8).div_ceil(&(below * 4_u8));
        let square = square.to_usize().unwrap_or(usize::MAX);
        let root = square.isqrt();
        let growth = root + usize::from(root * root < square);
        at_most("the growth", growth, MAX_GROWTH)?;
        Ok(growth)
    }

    /// A rational vector with each coordinate cut towards zero to an integer.
    fn truncated(&self, Vector(Integer(below), mut terms): Vector) -> Checked<Vector> {
        for Term(_, _, Integer(n)) in &mut terms {
            self.field.spend(words(n) * words(&below))?;
            *n /= &below;
        }
        terms.retain(|term| !term.numerator().is_zero());
        Ok(Vector(Integer(BigInt::one()), terms))
    }

    /// Lemma 42: applies exp(ad x).
    fn step(&self, x: &Vector, at: &mut Position) -> Checked {
        let Self { field, form, .. } = self;
        field.admit(x, form.table.dim)?;
        let is_rational = x.terms().iter().all(|term| term.mask() == 0);
        Rule::Shape.require(is_rational, "it is not rational")?;
        let growth = self.growth(x)?;
        let mut bracket = form.table.bracket(field, x, &at.units)?;
        for order in 1..=MAX_SERIES_TERMS {
            let exact = bracket.over(order);
            field.spend(words(&at.error))?;
            at.error += self.cutting(exact.terms().len());
            let term = self.truncated(exact)?;
            if term.is_zero() {
                at.error <<= growth;
                return Ok(());
            }
            at.units = field.add(&at.units, 1, &term)?;
            bracket = form.table.bracket(field, x, &term)?;
        }
        Err(Rule::Series.broken("the series does not end"))
    }

    /// Lemma 42: the result is within its error of a conjugate of the start, by a group element that depends only on the path.
    pub fn walk(&self, start: &Vector, path: &Path) -> Checked<Position> {
        let bits = path.bits.into();
        let mut terms = Vec::new();
        let mut error = BigInt::ZERO;
        for coordinate in self.field.round(start, bits)? {
            error += self.cutting(coordinate.terms);
            if !coordinate.units.is_zero() {
                terms.push(Term(coordinate.index, 0, Integer(coordinate.units)));
            }
        }
        let units = Vector(Integer(BigInt::one()), terms);
        let mut at = Position { units, error, bits };
        for (x, number) in path.steps.iter().zip(1_usize..) {
            within(format_args!("step {number}"), self.step(x, &mut at))?;
        }
        Ok(at)
    }

    /// A bound on the distance of that conjugate from a rational vector, in units.
    pub fn distance(&self, at: &Position, target: &Vector) -> Checked<BigInt> {
        let (above, below) = self.square(&self.field.add(&at.vector(), -1, target)?)?;
        let above = above << (2 * at.bits);
        self.field.spend(words(&above).pow(2))?;
        Ok((above / below).sqrt() + 1 + &at.error)
    }
}
