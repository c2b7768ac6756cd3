//! Dense real matrices in fixed point of any precision.

use std::borrow::Borrow;

use dashu_base::BitTest;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use nalgebra::DMatrix;

use super::Vector;
use super::tensor::{Dense, constants_in_basis};
use crate::field::{Number, times_two_to};
use crate::monitor::{Deadline, Found, Interrupted, require};
use crate::parallel;

/// An inverse is sought with so many bits at first, and never with more than so many.
const FIRST_PRECISION: usize = 128;
const MAX_PRECISION: usize = 1 << 18;
/// An error that a float next to 1 cannot show.
const BELOW_ROUNDING: f64 = 1e-17;

/// Integers times `2^exponent`, column by column.
#[derive(Debug, Clone)]
pub struct Dyadic {
    pub(super) rows: usize,
    pub(super) entries: Vec<IBig>,
    pub(super) exponent: isize,
}

fn shifted(n: &IBig, by: isize) -> IBig {
    match by.unsigned_abs() {
        up if by >= 0 => n << up,
        down => ((n >> (down - 1)) + IBig::ONE) >> 1,
    }
}

impl Dense for Dyadic {
    fn shape(&self) -> [usize; 2] {
        [self.rows, self.columns()]
    }

    fn transposed_into(mut self, rows: usize) -> Self {
        let columns = self.columns();
        let take =
            |at: usize| std::mem::take(&mut self.entries[at % columns * self.rows + at / columns]);
        Self {
            entries: (0..self.rows * columns).map(take).collect(),
            rows,
            exponent: self.exponent,
        }
    }
}

impl Dyadic {
    /// Integers, in the order of columns.
    pub fn from_integers(rows: usize, entries: Vec<IBig>) -> Self {
        Self {
            rows,
            entries,
            exponent: 0,
        }
    }

    pub fn zero([rows, columns]: [usize; 2]) -> Self {
        Self::from_integers(rows, vec![IBig::ZERO; rows * columns])
    }

    /// The entries as multiples of its unit, in the order of columns.
    pub fn into_integers(self) -> Vec<IBig> {
        self.entries
    }

    /// Real entries, each given by its place in the order of columns, to a unit of `2^exponent`.
    pub fn new(
        [rows, columns]: [usize; 2],
        given: impl Iterator<Item = (usize, impl Borrow<Number>)>,
        exponent: isize,
    ) -> Self {
        let mut entries = vec![IBig::ZERO; rows * columns];
        let bits = 8 - exponent.min(0);
        for (at, x) in given {
            entries[at] = shifted(&x.borrow().fixed_point(bits as usize), -bits - exponent);
        }
        Self {
            rows,
            entries,
            exponent,
        }
    }

    pub fn from_columns(rows: usize, columns: &[Vector], exponent: isize) -> Self {
        let given = columns.iter().enumerate().flat_map(|(at, column)| {
            column
                .entries()
                .iter()
                .map(move |(row, x)| (at * rows + row, x))
        });
        Self::new([rows, columns.len()], given, exponent)
    }

    /// A finite matrix, with this many bits in its largest entry.
    pub fn from_floats(matrix: &DMatrix<f64>, bits: isize) -> Self {
        let exponent = matrix.amax().max(f64::MIN_POSITIVE).log2().ceil() as isize - bits;
        let entry = |x: &f64| IBig::from(times_two_to(*x, -exponent).round() as i128);
        Self {
            rows: matrix.nrows(),
            entries: matrix.iter().map(entry).collect(),
            exponent,
        }
    }

    /// The diagonal matrix of these powers of two.
    pub fn powers_of_two(powers: &[isize]) -> Self {
        let rows = powers.len();
        let exponent = powers.iter().copied().min().unwrap_or(0);
        let mut entries = vec![IBig::ZERO; rows * rows];
        for (at, power) in powers.iter().enumerate() {
            entries[at * rows + at] = shifted(&IBig::ONE, power - exponent);
        }
        Self {
            rows,
            entries,
            exponent,
        }
    }

    fn columns(&self) -> usize {
        self.entries.len() / self.rows
    }

    pub fn to_floats(&self) -> DMatrix<f64> {
        let entry = |n: &IBig| {
            let dropped = n.bit_len().saturating_sub(100);
            times_two_to(
                (n >> dropped).to_f64().value(),
                self.exponent + dropped as isize,
            )
        };
        DMatrix::from_iterator(self.rows, self.columns(), self.entries.iter().map(entry))
    }

    pub fn to_columns(&self) -> Vec<Vector> {
        let below = UBig::ONE << self.exponent.min(0).unsigned_abs();
        let number =
            |n: &IBig| RBig::from_parts(shifted(n, self.exponent.max(0)), below.clone()).into();
        let column = |column: &[IBig]| column.iter().map(number).enumerate().collect();
        self.entries.chunks(self.rows).map(column).collect()
    }

    /// The binary logarithm of the root of the sum of the squares of the entries.
    pub fn log_length(&self) -> f64 {
        let sum: IBig = self.entries.iter().map(|n| n * n).sum();
        Number::from(RBig::from(sum)).log2() / 2.0 + self.exponent as f64
    }

    /// No product with this matrix makes a length more than 2 to this power times larger.
    pub fn gain(&self) -> isize {
        self.log_length().max(-1e9).ceil() as isize
    }

    /// With a unit of `2^exponent`, unless its own is larger.
    pub fn rounded(mut self, exponent: isize) -> Self {
        if exponent > self.exponent {
            let by = self.exponent - exponent;
            self.entries.iter_mut().for_each(|n| *n = shifted(n, by));
            self.exponent = exponent;
        }
        self
    }

    pub fn times_two_to(mut self, power: isize) -> Self {
        self.exponent += power;
        self
    }

    /// The entries as multiples of `2^exponent`, in the order of columns.
    pub fn in_units(&self, exponent: isize) -> Vec<IBig> {
        let by = self.exponent - exponent;
        self.entries.iter().map(|n| shifted(n, by)).collect()
    }

    pub fn plus(self, other: Self) -> Self {
        let exponent = self.exponent.min(other.exponent);
        let pairs = self.in_units(exponent).into_iter();
        Self {
            rows: self.rows,
            entries: pairs
                .zip(other.in_units(exponent))
                .map(|(a, b)| a + b)
                .collect(),
            exponent,
        }
    }

    pub fn transposed(self) -> Self {
        let rows = self.columns();
        self.transposed_into(rows)
    }

    pub fn times(&self, other: &Self, deadline: Deadline) -> Result<Self, Interrupted> {
        let column = |at: usize| {
            deadline.check()?;
            let mut sums = vec![IBig::ZERO; self.rows];
            let factors = &other.entries[at * other.rows..][..other.rows];
            for (column, factor) in self.entries.chunks(self.rows).zip(factors) {
                if !factor.is_zero() {
                    let pairs = sums.iter_mut().zip(column).filter(|(_, n)| !n.is_zero());
                    pairs.for_each(|(sum, n)| *sum += n * factor);
                }
            }
            Ok(sums)
        };
        let columns: Vec<_> =
            parallel::tabulate(other.columns(), column).collect::<Result<_, _>>()?;
        Ok(Self {
            rows: self.rows,
            entries: columns.into_iter().flatten().collect(),
            exponent: self.exponent + other.exponent,
        })
    }

    /// The structure constants `c_ij^k`, at `(i·dim + j)·dim + k`, in another basis. The error is
    /// below 2^-60, times the size of the basis if that is small.
    pub fn constants_in_basis(
        constants: impl Iterator<Item = ([usize; 3], Number)>,
        [basis, inverse]: [&Self; 2],
        deadline: Deadline,
    ) -> Result<Self, Interrupted> {
        let dim = basis.rows;
        let given = constants.map(|([i, j, k], c)| ((i * dim + j) * dim + k, c));
        let mut exponent = basis.gain().min(0) - 64 - 2 * basis.gain() - inverse.gain();
        let tensor = Self::new([dim * dim, dim], given, exponent);
        let duals = inverse.clone().transposed();
        constants_in_basis(tensor, [basis, &duals], |tensor, change| {
            exponent += change.gain();
            Ok(tensor.times(change, deadline)?.rounded(exponent))
        })
    }

    /// The inverse of a positive definite matrix, by elimination with so many bits.
    pub fn inverse(&self, bits: usize, deadline: Deadline) -> Found<Option<Self>> {
        let dim = self.rows;
        let scale = self.gain();
        let by = self.exponent - scale + bits as isize;
        let mut lines: Vec<Vec<IBig>> = (self.entries.chunks(dim))
            .map(|line| line.iter().map(|n| shifted(n, by)).collect())
            .collect();
        for at in 0..dim {
            deadline.check()?;
            let mut line = std::mem::take(&mut lines[at]);
            let pivot = std::mem::replace(&mut line[at], IBig::ONE << bits);
            if pivot <= IBig::ZERO {
                return Ok(None);
            }
            line.iter_mut().for_each(|n| *n = (&*n << bits) / &pivot);
            for other in lines.iter_mut().filter(|other| !other.is_empty()) {
                let factor = std::mem::take(&mut other[at]);
                other
                    .iter_mut()
                    .zip(&line)
                    .for_each(|(n, m)| *n -= (&factor * m) >> bits);
            }
            lines[at] = line;
        }
        Ok(Some(Self {
            rows: dim,
            entries: lines.into_iter().flatten().collect(),
            exponent: -scale - bits as isize,
        }))
    }

    /// The least left inverse, whose product with this matrix is 1 to the precision of a float.
    pub fn left_inverse(&self, deadline: Deadline) -> Found<Self> {
        let transpose = self.clone().transposed();
        let gram = transpose.times(self, deadline)?;
        let identity = DMatrix::identity(gram.rows, gram.rows);
        let mut bits = FIRST_PRECISION;
        loop {
            if let Some(inverse) = gram.inverse(bits, deadline)?
                && (inverse.times(&gram, deadline)?.to_floats() - &identity).amax() < BELOW_ROUNDING
            {
                return Ok(inverse
                    .times(&transpose, deadline)?
                    .rounded(-64 - self.gain()));
            }
            bits *= 2;
            require(bits <= MAX_PRECISION)?;
        }
    }
}
