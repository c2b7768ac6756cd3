//! Whether the span of rounded matrices is closed under the bracket.

use super::tensor::Column;
use crate::algebra::{Matrices, commutator_of_floats};
use crate::linalg::Axes;

/// How far the bracket of two generic unit vectors of the span is from the span.
pub fn openness(given: &Matrices) -> f64 {
    let axes = Axes::of(given.realified().iter().map(|x| x.to_floats(given.width())));
    let mut rng = fastrand::Rng::with_seed(1);
    let [x, y] = [(); 2].map(|()| {
        let zero = Column::zeros(given.width());
        axes.all()
            .iter()
            .fold(zero, |sum, axis| sum + axis * (rng.f64() - 0.5))
    });
    let bracket = Column::from_vec(commutator_of_floats(given.size, x.as_slice(), y.as_slice()));
    axes.outside(bracket).norm() / x.norm() / y.norm()
}
