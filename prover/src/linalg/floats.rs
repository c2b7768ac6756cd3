//! Exact vectors to and from floating point, and their sizes.

use nalgebra::{DMatrix, DVector};

use super::Vector;
use crate::field::Number;

/// Decimals from floats have so many digits after the first of the largest.
const FURTHER_DIGITS: isize = 15;
/// No smaller size is told from zero, which bounds the places of a decimal.
const LEAST_SIZE: f64 = 1e-200;

/// The real parts of some columns, with so many rows.
pub fn float_matrix(columns: &[Vector], rows: usize) -> DMatrix<f64> {
    let entries = columns
        .iter()
        .flat_map(|x| Vec::from(x.to_floats(rows).data));
    DMatrix::from_iterator(rows, columns.len(), entries)
}

impl Vector {
    /// The real parts of all the coordinates.
    pub(crate) fn to_floats(&self, dim: usize) -> DVector<f64> {
        let mut floats = DVector::zeros(dim);
        for (at, x) in self.entries() {
            floats[*at] = x.to_f64();
        }
        floats
    }

    /// The exact values of floats. One that is not finite counts as zero.
    pub(crate) fn of_floats(floats: &[f64]) -> Self {
        let number = |x: &f64| Number::from_f64(*x).unwrap_or_default();
        floats.iter().map(number).enumerate().collect()
    }

    /// The power of ten above the largest real or imaginary part, unless the vector is zero.
    pub(crate) fn log10_of_largest(&self) -> Option<isize> {
        let parts = self.entries().iter().flat_map(|(_, x)| [x.re(), x.im()]);
        let logs = parts.filter(|x| !x.is_zero()).map(|x| x.log2());
        let largest = logs.reduce(f64::max)?;
        Some((largest * std::f64::consts::LOG10_2).floor() as isize + 1)
    }

    /// In decimals, of which the largest has so many significant digits.
    pub(crate) fn to_digits(&self, digits: isize) -> Self {
        let places = digits - self.log10_of_largest().unwrap_or(0);
        self.map(|x| x.to_places(places))
    }

    /// Floats as decimals, to the sixteenth digit of `largest`.
    pub(crate) fn from_floats(floats: &[f64], largest: f64) -> Self {
        let places = FURTHER_DIGITS - largest.max(LEAST_SIZE).log10().floor() as isize;
        let decimal = |x: &f64| Number::from_f64(*x).unwrap_or_default().to_places(places);
        floats.iter().map(decimal).enumerate().collect()
    }

    /// The absolute value of the largest coordinate of a real vector, unless that is zero.
    pub(crate) fn largest_coordinate(&self) -> Option<Number> {
        let sizes = self.entries().iter().map(|(_, x)| (x.log2(), x));
        let (_, largest) = sizes.max_by(|a, b| a.0.total_cmp(&b.0))?;
        Some(if largest.is_negative() {
            -largest
        } else {
            largest.clone()
        })
    }

    /// The same as a float, or 0.
    pub(crate) fn largest(&self) -> f64 {
        self.largest_coordinate().map_or(0.0, |x| x.to_f64())
    }

    /// Its largest coordinate as a share of that of another vector, whatever their sizes.
    pub(crate) fn largest_over(&self, other: &Self) -> f64 {
        let log = |x: &Self| {
            x.largest_coordinate()
                .map_or(f64::NEG_INFINITY, |x| x.log2())
        };
        (log(self) - log(other)).exp2()
    }

    /// The positive multiple of a real vector whose largest coordinate is 1 or -1.
    pub(crate) fn direction(&self) -> Self {
        let inverse = self.largest_coordinate().and_then(|size| size.inverse());
        inverse.map_or_else(Self::default, |inverse| self.scale(&inverse))
    }
}
