//! Making some commuting vectors as short as the group can.
//!
//! The sum of their squared lengths is convex on G/K. It is least where the parts of a semisimple
//! vector in k and p commute, and where a triple is a Cayley triple. Newton's method finds that
//! point. It is damped by the length of the gradient, so that flat directions do no harm. Floats
//! solve its equations, unless eigenvalues are too near for them.

use dashu_base::BitTest;
use dashu_int::IBig;
use nalgebra::{DMatrix, DVector};

use super::fixed::{FixedForm, Step, Units, to_float};
use super::walk::Walk;
use crate::linalg::Dyadic;
use crate::monitor::Miss::NotFound;
use crate::monitor::{Deadline, Found, require};

const MAX_ITERATIONS: usize = 4000;
/// The damping is the gradient times two to this power, but in floats never below the second.
const LOG_DAMPING: f64 = -2.0;
const LOG_FLOAT_DAMPING: f64 = -44.0;
/// With that least damping, floats are kept while a step gains so many bits. Then one step is taken in
/// fixed point, and floats clear what that leaves among the far eigenvalues.
const LEAST_GAIN: f64 = 5.0;
/// While that gains nothing, those steps take these shares of the damping's logarithm in turn. They do
/// the same for eigenvalues at scales in between.
const DAMPING_SHARES: [f64; 4] = [1.0, 0.5, 0.75, 0.875];
/// A step of at most this length surely shortens the vectors, and is not worth repeating.
const SHORT: f64 = 0.25;
/// A longer one is repeated while that helps, up to this length.
const LONG: f64 = 40.0;
/// The bits of a step from floats, and those of the other sort beyond what its damping takes.
const STEP_BITS: isize = 40;
/// A vector is balanced when a step leaves more than this share of its length.
const BALANCED: f64 = 0.8;

/// Newton's equations at one point, over the sum of the squared lengths.
struct Equations<'a> {
    form: &'a FixedForm,
    vectors: &'a [Units],
    /// That sum is about two to twice this power.
    scale: isize,
    /// Half the derivative along each basis vector of p.
    gradient: Units,
}

fn squared_length(form: &FixedForm, vectors: &[Units]) -> IBig {
    let square = |x: &Units| x.iter().zip(form.dual(x)).map(|(a, b)| a * b).sum::<IBig>();
    vectors.iter().map(square).sum()
}

impl<'a> Equations<'a> {
    fn new(form: &'a FixedForm, vectors: &'a [Units]) -> Self {
        let in_p = &form.rows[form.basis.dim_k..];
        let mut gradient = vec![IBig::ZERO; in_p.len()];
        for x in vectors {
            let dual = form.dual(x);
            for (sum, row) in gradient.iter_mut().zip(in_p) {
                for (from, to, value) in row {
                    *sum += &x[*from] * &dual[*to] * value;
                }
            }
        }
        Self {
            form,
            vectors,
            scale: squared_length(form, vectors).bit_len() as isize / 2,
            gradient,
        }
    }

    /// The gradient as floats of modest size, and the power of two that they are multiplied by.
    fn scaled_gradient(&self) -> (DVector<f64>, isize) {
        let top = self.gradient.iter().map(IBig::bit_len).max().unwrap_or(0) as isize;
        let floats = self.gradient.iter().map(|n| to_float(n, -top));
        let floats = DVector::from_iterator(self.gradient.len(), floats);
        (floats, top - 2 * self.scale)
    }

    /// The binary logarithm of about its length.
    fn log_gradient(&self) -> f64 {
        let (floats, exponent) = self.scaled_gradient();
        let lengths = self.metric_of_p().diagonal().map(f64::sqrt);
        floats.component_div(&lengths).norm().log2() + exponent as f64
    }

    fn metric_of_p(&self) -> DMatrix<f64> {
        let dim_k = self.form.basis.dim_k;
        let dim_p = self.gradient.len();
        self.form.metric.view((dim_k, dim_k), (dim_p, dim_p)).into()
    }

    /// For each vector that is not zero, the matrix of its brackets with the basis of p.
    fn jacobians(&self) -> impl Iterator<Item = Dyadic> {
        let dim = self.form.dim();
        let nonzero = self.vectors.iter().filter(|x| !x.iter().all(IBig::is_zero));
        nonzero.map(move |x| {
            let mut entries = vec![IBig::ZERO; dim * self.gradient.len()];
            let rows = &self.form.rows[self.form.basis.dim_k..];
            for (column, row) in entries.chunks_mut(dim).zip(rows) {
                for (from, to, value) in row {
                    column[*to] += &x[*from] * value;
                }
            }
            Dyadic::from_integers(dim, entries).times_two_to(-self.scale)
        })
    }

    fn step_in_floats(&self, log_damping: f64) -> Option<Step> {
        let mut hessian = self.metric_of_p() * log_damping.exp2();
        for jacobian in self.jacobians().map(|jacobian| jacobian.to_floats()) {
            hessian += jacobian.transpose() * (&self.form.metric * &jacobian) * 2.0;
        }
        let (gradient, exponent) = self.scaled_gradient();
        let in_p = -hessian.cholesky()?.solve(&gradient);
        let x = in_p.insert_rows(0, self.form.basis.dim_k, 0.0);
        Some(Step::from_floats(&x, exponent, STEP_BITS))
    }

    fn step_in_fixed_point(&self, log_damping: f64, deadline: Deadline) -> Found<Step> {
        let damping = log_damping.floor() as isize;
        let bits = 2 * STEP_BITS - 3 * damping / 2;
        let metric = Dyadic::from_floats(&self.form.metric, STEP_BITS).rounded(0);
        let of_p = Dyadic::from_floats(&self.metric_of_p(), STEP_BITS).rounded(0);
        let mut hessian = of_p.times_two_to(damping);
        for jacobian in self.jacobians().map(|jacobian| jacobian.rounded(-bits)) {
            let duals = metric.times(&jacobian, deadline)?;
            let product = jacobian.transposed().times(&duals, deadline)?;
            hessian = hessian.plus(product.times_two_to(1));
        }
        let inverse = hessian.inverse(bits as usize, deadline)?.ok_or(NotFound)?;
        let downhill = self.gradient.iter().map(|n| -n).collect();
        let downhill = Dyadic::from_integers(self.gradient.len(), downhill);
        let in_p = inverse.times(&downhill.times_two_to(-2 * self.scale), deadline)?;
        let exponent = in_p.gain() - STEP_BITS + damping / 2;
        let mut units = vec![IBig::ZERO; self.form.basis.dim_k];
        units.extend(in_p.in_units(exponent));
        Ok(Step::from_units(units, exponent))
    }
}

/// Goes along the geodesic of a step, as far as that shortens the first vectors.
fn follow(walk: &mut Walk, count: usize, mut step: Step) {
    let form = walk.form();
    let mut length = form.length(&step.floats(form.dim()));
    let mut units = walk.units().to_vec();
    let mut best = squared_length(form, &units[..count]);
    let mut repeats = 0;
    while length > SHORT && (repeats == 0 || length * (repeats + 1) as f64 <= LONG) {
        let mut next = units.clone();
        form.exponentiate(&step, &mut next);
        let square = squared_length(form, &next[..count]);
        if square < best {
            best = square;
            units = next;
            repeats += 1;
        } else if repeats == 0 {
            step = step.halved();
            length /= 2.0;
        } else {
            break;
        }
    }
    if repeats == 0 {
        walk.take(step);
    } else {
        walk.arrive(step.times(repeats), units);
    }
}

/// Shortens the first vectors of the walk, until the gradient is below `2^-bits` of their squared length.
pub fn shorten(walk: &mut Walk, count: usize, bits: usize, deadline: Deadline) -> Found<()> {
    walk.refine(bits);
    let mut after_floats = f64::INFINITY;
    let mut least = f64::INFINITY;
    let mut shares = DAMPING_SHARES.into_iter().cycle();
    for _ in 0..MAX_ITERATIONS {
        deadline.check()?;
        let equations = Equations::new(walk.form(), &walk.units()[..count]);
        let log_gradient = equations.log_gradient();
        if log_gradient < -(bits as f64) {
            return Ok(());
        }
        let log_damping = log_gradient + LOG_DAMPING;
        let earlier = std::mem::replace(&mut after_floats, f64::INFINITY);
        let step = if earlier < LOG_FLOAT_DAMPING && earlier - log_damping < LEAST_GAIN {
            let share = if log_damping < least - 1.0 {
                None
            } else {
                shares.next()
            };
            least = least.min(log_damping);
            equations.step_in_fixed_point(log_damping * share.unwrap_or(1.0), deadline)?
        } else {
            after_floats = log_damping;
            let step = equations.step_in_floats(log_damping.max(LOG_FLOAT_DAMPING));
            step.ok_or(NotFound)?
        };
        follow(walk, count, step);
    }
    Err(NotFound)
}

/// Shortens the first vector while each step takes much off it. It must not get shorter than `least`.
pub fn balance(walk: &mut Walk, least: f64, deadline: Deadline) -> Found<()> {
    walk.refine(2 * f64::MANTISSA_DIGITS as usize);
    let form = walk.form();
    loop {
        deadline.check()?;
        let before = form.length(&walk.floats(0));
        require(before > least)?;
        let equations = Equations::new(form, &walk.units()[..1]);
        let log_damping = equations.log_gradient() + LOG_DAMPING;
        let step = equations.step_in_floats(log_damping.max(LOG_FLOAT_DAMPING));
        follow(walk, 1, step.ok_or(NotFound)?);
        if form.length(&walk.floats(0)) > BALANCED * before {
            return Ok(());
        }
    }
}
