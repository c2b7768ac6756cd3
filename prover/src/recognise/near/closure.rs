//! The span of rounded matrices or operators: whether it is closed, and what it generates.

use super::rounded::{commutator, decimals, floats};
use super::tensor::Column;
use crate::algebra::{Matrices, complexify};
use crate::error::{Failure, Result};
use crate::monitor::Deadline;

type Bracket<'a> = &'a dyn Fn(&[f64], &[f64]) -> Vec<f64>;

/// The length that a relative error can reach in nested brackets of unit vectors.
fn noise(error: f64) -> f64 {
    error.powf(0.6).min(0.01)
}

/// An orthonormal basis.
#[derive(Default)]
struct Axes(Vec<Column>);

impl Axes {
    /// The part of a vector that is orthogonal to the axes from this one on.
    fn outside(&self, first: usize, mut v: Column) -> Column {
        for axis in self.0[first..].iter().chain(&self.0[first..]) {
            v.axpy(-axis.dot(&v), axis, 1.0);
        }
        v
    }

    /// The axes of the matrices, and the indices of those that add one.
    fn of(given: &Matrices, least: f64) -> (Self, Vec<usize>) {
        let mut axes = Self::default();
        let mut kept = Vec::new();
        for (at, x) in given.realified().iter().enumerate() {
            let rest = axes.outside(0, floats(x, given.width()));
            if rest.amax() > least {
                axes.0.push(rest.normalize());
                kept.push(at);
            }
        }
        (axes, kept)
    }

    /// Adds the bracket that is furthest from the span so far, until each is within the noise.
    fn close(
        &mut self,
        bracket: Bracket,
        noise: f64,
        limit: usize,
        deadline: Deadline,
    ) -> Result<()> {
        let generators = self.0.len();
        let mut waiting: Vec<Column> = Vec::new();
        let mut done = 0;
        loop {
            let first = done;
            waiting = waiting
                .into_iter()
                .map(|v| self.outside(first, v))
                .collect();
            while done < self.0.len() && self.0.len() <= limit {
                for at in 0..generators.min(done) {
                    deadline.check()?;
                    let value = bracket(self.0[at].as_slice(), self.0[done].as_slice());
                    waiting.push(self.outside(0, Column::from_vec(value)));
                }
                waiting.retain(|v| v.norm() > noise);
                if waiting.len() * self.0[0].len() > 1 << 26 {
                    return Err(Failure::input(
                        "the rounded generators are too many and too large",
                    ));
                }
                done += 1;
            }
            if self.0.len() > limit {
                return Err(Failure::input(format!(
                    "the generated algebra is over the limit of {limit} dimensions for rounded numbers"
                )));
            }
            let Some(best) = waiting.iter().max_by(|a, b| a.norm().total_cmp(&b.norm())) else {
                return Ok(());
            };
            self.0.push(self.outside(0, best.clone()).normalize());
        }
    }
}

/// How far the bracket of two generic unit vectors of the span is from the span.
pub fn openness(given: &Matrices) -> f64 {
    let (axes, _) = Axes::of(given, 0.0);
    let mut rng = fastrand::Rng::with_seed(1);
    let [x, y] = [(); 2].map(|()| {
        let zero = Column::zeros(given.width());
        axes.0
            .iter()
            .fold(zero, |sum, axis| sum + axis * (rng.f64() - 0.5))
    });
    let bracket = Column::from_vec(commutator(given.size, x.as_slice(), y.as_slice()));
    axes.outside(0, bracket).norm() / x.norm() / y.norm()
}

/// A basis of the generated algebra, and the indices of the generators with which it begins. Each
/// further matrix is orthogonal to those before.
pub fn generated(
    given: &Matrices,
    [tolerance, largest]: [f64; 2],
    limit: usize,
    deadline: Deadline,
) -> Result<(Matrices, Vec<usize>)> {
    let noise = noise(tolerance / largest);
    let (mut axes, kept) = Axes::of(given, noise * largest);
    if kept.is_empty() {
        return Err(Failure::input("the generators are zero"));
    }
    let bracket = |x: &[f64], y: &[f64]| commutator(given.size, x, y);
    axes.close(&bracket, noise, limit, deadline)?;
    let added = axes.0[kept.len()..]
        .iter()
        .map(|axis| complexify(&decimals((axis * largest).as_slice(), largest)));
    let basis = kept
        .iter()
        .map(|at| given.basis[*at].clone())
        .chain(added)
        .collect();
    Ok((
        Matrices {
            size: given.size,
            basis,
        },
        kept,
    ))
}

/// The dimension that vectors with this relative error generate, unless it is over the limit.
pub fn generated_dimension(
    generators: Vec<Vec<f64>>,
    bracket: Bracket,
    error: f64,
    deadline: Deadline,
) -> Option<usize> {
    let mut axes = Axes::default();
    for x in generators {
        let rest = axes.outside(0, Column::from_vec(x).normalize());
        axes.0
            .extend((rest.norm() > noise(error)).then(|| rest.normalize()));
    }
    let closed = axes.close(bracket, noise(error), super::MAX_DIMENSION, deadline);
    closed.ok().map(|()| axes.0.len())
}
