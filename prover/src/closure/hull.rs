//! The exact subspace that a span in floating point stands for, if its reduced basis has simple entries.
//! That is so for su(n), so(n), sl(n,R), block matrices and spans of Pauli strings.

use nalgebra::DVector;

use crate::field::Number;
use crate::field::guess::simple_number;
use crate::linalg::{Axes, Vector};

/// Entries are guessed with tolerances from the first to the last of these, each so many times the one before.
const FINEST: f64 = 1e-14;
const COARSEST: f64 = 0.02;
const COARSER: f64 = 4.0;
/// A pivot is the first entry that has this share of the largest.
const PIVOT_SHARE: f64 = 0.5;

/// A subspace, by the basis that is 1 at one pivot and 0 at the others.
pub struct Hull {
    pivots: Vec<usize>,
    pub basis: Vec<Vector>,
}

/// The reduced basis of the span, by increasing pivot.
fn reduced(axes: &Axes) -> Vec<(usize, DVector<f64>)> {
    let mut rows: Vec<(usize, DVector<f64>)> = axes.all().iter().map(|x| (0, x.clone())).collect();
    for at in 0..rows.len() {
        let row = &rows[at].1;
        let least = PIVOT_SHARE * row.amax();
        let pivot = row.iter().position(|x| x.abs() >= least).unwrap_or(0);
        let row = row / row[pivot];
        for (_, other) in &mut rows {
            let factor = other[pivot];
            other.axpy(-factor, &row, 1.0);
        }
        rows[at] = (pivot, row);
    }
    rows.sort_by_key(|(pivot, _)| *pivot);
    rows
}

/// The vector of the simple numbers that are within the tolerance, if each entry has one.
fn simple_vector(x: &DVector<f64>, tolerance: f64) -> Option<Vector> {
    let entries = x.iter().enumerate().filter(|(_, x)| x.abs() > tolerance);
    let simple = entries.map(|(at, x)| Some((at, simple_number(*x, tolerance)?)));
    simple.collect()
}

impl Hull {
    /// The different subspaces that the span may stand for, the nearest first.
    pub fn guesses(axes: &Axes) -> impl Iterator<Item = Self> {
        let rows = reduced(axes);
        let tolerances = std::iter::successors(Some(FINEST), |finer| Some(finer * COARSER));
        let mut last = None;
        let guess = move |tolerance: f64| {
            let basis = rows.iter().map(|(_, row)| simple_vector(row, tolerance));
            let basis: Vec<Vector> = basis.collect::<Option<_>>()?;
            let pivots = rows.iter().map(|(pivot, _)| *pivot).collect();
            let is_new = last.replace(basis.clone()).as_ref() != Some(&basis);
            is_new.then_some(Self { pivots, basis })
        };
        tolerances.take_while(|x| *x < COARSEST).filter_map(guess)
    }

    /// A basis of the same lines, without denominators.
    pub fn short_basis(&self) -> Vec<Vector> {
        self.basis.iter().map(Vector::primitive).collect()
    }

    /// The vector of the subspace that agrees with x at the pivots.
    pub fn matching(&self, x: &Vector) -> Vector {
        let entry = |pivot: &usize| x.get(*pivot).cloned().unwrap_or_else(Number::zero);
        let coordinates: Vector = self.pivots.iter().map(entry).enumerate().collect();
        coordinates.combine(&self.basis)
    }

    /// A vector of the subspace that is as near to x as floats can tell. That spreads the error evenly.
    pub fn nearest(&self, x: &Vector, width: usize) -> Vector {
        let axes = Axes::of(self.basis.iter().map(|x| x.to_floats(width)));
        let x = x.to_floats(width);
        let inside = &x - axes.outside(x.clone());
        self.matching(&Vector::from_floats(inside.as_slice(), inside.amax()))
    }
}
