//! Choosing a sparse one among the Cayley triples that go with a normal form.
//!
//! The rotations that fix s₀ and z(h) take each of those triples to all the others. Newton's method
//! finds the one at which the fourth powers of the coordinates that the user sees have the largest sum.
//! It starts from several places, and of equal results takes the first in lexicographic order.

use nalgebra::{DMatrix, DVector};

use super::fixed::FixedForm;
use super::group::Action;
use crate::linalg::{Vector, float_matrix, kernel};

/// The starts, times the square of the dimension, are about this many, and within this range.
const WORK: usize = 40_000;
const STARTS: [usize; 2] = [1, 48];
const MAX_ITERATIONS: usize = 60;
/// A step is no longer than this, in lengths of the generators.
const MAX_STEP: f64 = 1.0;
/// A slope below this share of the value is rounding, and so is a loss of the second share.
const FLAT: f64 = 1e-14;
const NO_LOSS: f64 = 1e-13;
/// Results that differ by less than this share are equal.
const EQUAL: f64 = 1e-7;
/// The damping begins at this share of the value, and stays above the second.
const FIRST_DAMPING: f64 = 1.0;
const LEAST_DAMPING: f64 = 1e-6;

struct Tidier<'a> {
    form: &'a FixedForm,
    action: Action,
    /// A basis of the rotations, in its columns.
    generators: DMatrix<f64>,
    /// From the standard form to what the user sees.
    chart: &'a DMatrix<f64>,
}

#[derive(Clone)]
struct Candidate {
    e: DVector<f64>,
    seen: DVector<f64>,
    value: f64,
    steps: Vec<Vector>,
}

impl Candidate {
    fn beats(&self, other: &Self) -> bool {
        if (self.value - other.value).abs() > EQUAL * other.value {
            return self.value > other.value;
        }
        let differences = &self.seen - &other.seen;
        let first = differences
            .iter()
            .find(|x| x.abs() > EQUAL * other.seen.amax());
        first.is_some_and(|x| *x > 0.0)
    }
}

impl Tidier<'_> {
    fn candidate(&self, e: DVector<f64>, steps: Vec<Vector>) -> Candidate {
        let seen = self.chart * &e;
        Candidate {
            value: seen.iter().map(|x| x.powi(4)).sum(),
            e,
            seen,
            steps,
        }
    }

    fn turned(&self, from: &Candidate, angles: &DVector<f64>) -> Candidate {
        let step = Vector::of_floats((&self.generators * angles).as_slice());
        let start = DMatrix::from_row_slice(1, from.e.len(), from.e.as_slice());
        let e = self.action.apply(std::iter::once(step.clone()), start);
        let steps = from.steps.iter().cloned().chain([step]).collect();
        self.candidate(e.column(0).into(), steps)
    }

    /// The gradient of the value, and minus its Hessian.
    fn derivatives(&self, at: &Candidate) -> (DVector<f64>, DMatrix<f64>) {
        let moved = -self.form.ad(&at.e) * &self.generators;
        let seen = self.chart * &moved;
        let cubes = at.seen.map(|x| 4.0 * x.powi(3));
        let mut weighted = seen.clone();
        for (mut row, x) in weighted.row_iter_mut().zip(&at.seen) {
            row *= 12.0 * x * x;
        }
        // The second derivative of e is the mean of the double brackets in both orders.
        let dual = self.chart.tr_mul(&cubes);
        let mut pairing = DMatrix::<f64>::zeros(self.form.dim(), self.form.dim());
        for (i, row) in self.form.rows.iter().enumerate() {
            for (from, to, value) in row {
                pairing[(i, *from)] += dual[*to] * *value as f64;
            }
        }
        let double = self.generators.transpose() * (pairing * moved);
        let hessian = seen.transpose() * weighted + (&double + double.transpose()) / 2.0;
        (seen.tr_mul(&cubes), -hessian)
    }

    fn climbed(&self, mut at: Candidate) -> Candidate {
        let mut damping = FIRST_DAMPING;
        for _ in 0..MAX_ITERATIONS {
            let (gradient, mut curvature) = self.derivatives(&at);
            if gradient.amax() <= FLAT * at.value {
                break;
            }
            curvature.set_diagonal(&curvature.diagonal().add_scalar(damping * at.value));
            let angles = curvature.cholesky().map(|factors| factors.solve(&gradient));
            let angles = angles.map(|angles| angles.cap_magnitude(MAX_STEP));
            let next = angles.map(|angles| self.turned(&at, &angles));
            match next.filter(|next| next.value >= (1.0 - NO_LOSS) * at.value) {
                Some(next) => {
                    at = next;
                    damping = LEAST_DAMPING.max(damping / 8.0);
                }
                None => damping *= 8.0,
            }
        }
        at
    }
}

/// The e of a sparse Cayley triple, and the rotations that take the given e to it. They fix the rational vectors.
pub fn tidied(
    form: &FixedForm,
    chart: &DMatrix<f64>,
    fixed: [&Vector; 2],
    e: &Vector,
) -> (Vector, Vec<Vector>) {
    let dim = form.dim();
    let mut rotations: Vec<Vector> = (0..form.basis.dim_k).map(Vector::unit).collect();
    for x in fixed {
        rotations = kernel(
            rotations
                .iter()
                .map(|v| (v.clone(), form.table.bracket(x, v))),
        );
    }
    if e.is_zero() || rotations.is_empty() {
        return (e.clone(), Vec::new());
    }
    let columns: Vec<_> = rotations.iter().map(Vector::direction).collect();
    let tidier = Tidier {
        form,
        action: Action::adjoint(form),
        generators: float_matrix(&columns, dim),
        chart,
    };
    let start = tidier.candidate(e.to_floats(dim), Vec::new());
    let mut best = start.clone();
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..(WORK / dim.pow(2)).clamp(STARTS[0], STARTS[1]) {
        let mut angle = |_, _| std::f64::consts::TAU * (random.f64() - 0.5);
        let angles = DVector::from_fn(columns.len(), &mut angle);
        let found = tidier.climbed(tidier.turned(&start, &angles));
        if found.beats(&best) {
            best = found;
        }
    }
    (Vector::of_floats(best.e.as_slice()), best.steps)
}
