//! The subalgebra that is nearest to a span which is closed only up to coarse rounding.
//!
//! Each step of Gauss and Newton moves the axes out of their span, so that their brackets leave it
//! less. The step is found by conjugate gradients.

use nalgebra::{DMatrix, DVector};

use super::space::Space;
use crate::linalg::Axes;
use crate::monitor::{Deadline, Interrupted};

const NEWTON_STEPS: usize = 8;
const GRADIENT_STEPS: usize = 60;
/// A step is good enough when its gradient has shrunk by this factor.
const SOLVED: f64 = 1e-4;
/// A span is closed when no bracket of its axes has a larger coordinate outside it.
const CLOSED: f64 = 1e-14;
/// A bracket with a larger coordinate outside the span shows that the span lacks some axes.
const OPEN: f64 = 0.03;
/// A vector is central if the square of its adjoint matrix is this small beside the largest.
const CENTRAL: f64 = 1e-12;
/// The most products in one step of conjugate gradients.
const MAX_WORK: usize = 1 << 26;

/// How the brackets of some axes leave their span, to first order in a move of the axes.
struct Linearised<'a> {
    space: &'a Space,
    axes: DMatrix<f64>,
    pairs: Vec<(usize, usize)>,
    /// The coordinates of the bracket of each pair, and its part outside the span.
    constants: DMatrix<f64>,
    excess: DMatrix<f64>,
}

impl<'a> Linearised<'a> {
    fn new(space: &'a Space, axes: &Axes) -> Self {
        let all = axes.all();
        let pairs = (0..all.len()).flat_map(|i| (0..i).map(move |j| (i, j)));
        let pairs: Vec<(usize, usize)> = pairs.collect();
        let bracket = |&(i, j): &(usize, usize)| {
            space.bracket_of_floats(all[i].as_slice(), all[j].as_slice())
        };
        let brackets =
            DMatrix::from_iterator(space.width(), pairs.len(), pairs.iter().flat_map(bracket));
        let axes = DMatrix::from_columns(all);
        let constants = axes.tr_mul(&brackets);
        Self {
            space,
            excess: brackets - &axes * &constants,
            axes,
            pairs,
            constants,
        }
    }

    fn outside(&self, columns: DMatrix<f64>) -> DMatrix<f64> {
        &columns - &self.axes * self.axes.tr_mul(&columns)
    }

    fn bracket(&self, x: &[f64], y: &[f64]) -> DVector<f64> {
        DVector::from_vec(self.space.bracket_of_floats(x, y))
    }

    /// What a move adds to the excess of each pair.
    fn apply(&self, moves: &DMatrix<f64>) -> DMatrix<f64> {
        let mut change = -moves * &self.constants;
        for (&(i, j), mut column) in self.pairs.iter().zip(change.column_iter_mut()) {
            column += self.bracket(self.axes.column(i).as_slice(), moves.column(j).as_slice());
            column -= self.bracket(self.axes.column(j).as_slice(), moves.column(i).as_slice());
        }
        self.outside(change)
    }

    /// The transpose of that. The transpose of ad x is ad of the adjoint of x.
    fn apply_transpose(&self, excess: &DMatrix<f64>) -> DMatrix<f64> {
        let adjoints = self
            .axes
            .column_iter()
            .map(|x| self.space.adjoint_of_floats(x.as_slice()));
        let adjoints: Vec<Vec<f64>> = adjoints.collect();
        let mut moves = -excess * self.constants.transpose();
        for (&(i, j), column) in self.pairs.iter().zip(excess.column_iter()) {
            let [of_i, of_j] = [i, j].map(|at| self.bracket(&adjoints[at], column.as_slice()));
            moves.column_mut(j).axpy(1.0, &of_i, 1.0);
            moves.column_mut(i).axpy(-1.0, &of_j, 1.0);
        }
        self.outside(moves)
    }

    /// Whether the Killing form has, outside the centre, no eigenvalue below this share of its largest.
    fn is_plainly_reductive(&self, share: f64) -> bool {
        let dim = self.axes.ncols();
        let mut ad = vec![DMatrix::zeros(dim, dim); dim];
        for (&(i, j), column) in self.pairs.iter().zip(self.constants.column_iter()) {
            ad[i].set_column(j, &column);
            ad[j].set_column(i, &-column);
        }
        let killing = DMatrix::from_fn(dim, dim, |i, j| ad[i].tr_dot(&ad[j]));
        let gram = DMatrix::from_fn(dim, dim, |i, j| ad[i].dot(&ad[j]));
        let rank = |form: DMatrix<f64>, share: f64| {
            let values = form.symmetric_eigenvalues();
            let least = share * values.amax();
            values.iter().filter(|x| x.abs() > least).count()
        };
        rank(killing, share) == rank(gram, CENTRAL)
    }

    /// The least move that leaves the least excess.
    fn step(&self, deadline: Deadline) -> Result<DMatrix<f64>, Interrupted> {
        let mut moves = DMatrix::zeros(self.axes.nrows(), self.axes.ncols());
        let mut rest = -&self.excess;
        let mut direction = self.apply_transpose(&rest);
        let first = direction.norm_squared();
        let mut square = first;
        for _ in 0..GRADIENT_STEPS {
            deadline.check()?;
            if square <= SOLVED * SOLVED * first {
                break;
            }
            let image = self.apply(&direction);
            let length = square / image.norm_squared();
            moves += &direction * length;
            rest -= image * length;
            let gradient = self.apply_transpose(&rest);
            let next = gradient.norm_squared();
            direction = gradient + direction * (next / square);
            square = next;
        }
        Ok(moves)
    }
}

pub enum Polished {
    /// The axes of a span that is closed to the precision of floats.
    Closed(Axes),
    /// The span is far from any subalgebra.
    Open,
    /// It is best left as it is.
    Unchanged,
}

/// `error` is that of the axes. An algebra that is so near a degenerate one is not returned, since
/// the error alone may have made it semisimple: so(2,3) is as near to Poincaré's algebra as one likes.
pub fn polished(
    space: &Space,
    axes: &Axes,
    error: f64,
    deadline: Deadline,
) -> Result<Polished, Interrupted> {
    if axes.dim() < 2 || axes.dim().pow(3) * space.width() > MAX_WORK {
        return Ok(Polished::Unchanged);
    }
    let mut linearised = Linearised::new(space, axes);
    let is_open = linearised.excess.amax() > OPEN;
    for _ in 0..NEWTON_STEPS {
        let moved = &linearised.axes + linearised.step(deadline)?;
        let axes = Axes::of(moved.column_iter().map(Into::into));
        linearised = Linearised::new(space, &axes);
        if linearised.excess.iter().all(|x| x.abs() < CLOSED) {
            if linearised.is_plainly_reductive(error.sqrt()) {
                return Ok(Polished::Closed(axes));
            }
            return Ok(Polished::Unchanged);
        }
    }
    if is_open {
        return Ok(Polished::Open);
    }
    Ok(Polished::Unchanged)
}
