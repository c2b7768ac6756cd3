//! The span of rounded matrices: whether it is closed, and what it generates.

use super::rounded::{commutator, decimals, floats};
use super::tensor::Column;
use crate::algebra::{Matrices, complexify};
use crate::error::{Failure, Result};
use crate::monitor::Deadline;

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
/// further matrix is the bracket that is furthest from the span so far, made orthogonal to it.
pub fn generated(
    given: &Matrices,
    [tolerance, largest]: [f64; 2],
    limit: usize,
    deadline: Deadline,
) -> Result<(Matrices, Vec<usize>)> {
    let noise = (tolerance / largest).powf(0.6).min(0.01);
    let (mut axes, kept) = Axes::of(given, noise * largest);
    if kept.is_empty() {
        return Err(Failure::input("the generators are zero"));
    }
    let mut waiting: Vec<Column> = Vec::new();
    let mut done = 0;
    loop {
        let first = done;
        waiting = waiting
            .into_iter()
            .map(|v| axes.outside(first, v))
            .collect();
        while done < axes.0.len() && axes.0.len() <= limit {
            for at in 0..kept.len().min(done) {
                deadline.check()?;
                let bracket =
                    commutator(given.size, axes.0[at].as_slice(), axes.0[done].as_slice());
                waiting.push(axes.outside(0, Column::from_vec(bracket)));
            }
            waiting.retain(|v| v.norm() > noise);
            if waiting.len() * given.width() > 1 << 26 {
                return Err(Failure::input(
                    "the rounded generators are too many and too large",
                ));
            }
            done += 1;
        }
        if axes.0.len() > limit {
            return Err(Failure::input(format!(
                "the generated algebra is over the limit of {limit} dimensions for rounded numbers"
            )));
        }
        let Some(best) = waiting.iter().max_by(|a, b| a.norm().total_cmp(&b.norm())) else {
            break;
        };
        axes.0.push(axes.outside(0, best.clone()).normalize());
    }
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
