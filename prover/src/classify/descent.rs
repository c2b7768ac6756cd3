//! Moving an elliptic element close to k by an element of AN.
//!
//! The length of gz is a convex function on G/K, least where gz lies in k. Newton's method finds
//! that g. Its direction is computed in floating point, but z is kept in fixed point of a
//! precision that follows its size, so bad scaling costs only more iterations. The many small
//! steps are then multiplied out into one step for each root, and a few for A.

use dashu_int::IBig;
use dashu_ratio::RBig;
use nalgebra::{DMatrix, DVector};

use super::fixed::{Ad, Fixed, dyadic};
use super::restricted::Geometry;
use crate::field::Number;
use crate::linalg::Vector;
use crate::monitor::Miss::NotFound;
use crate::monitor::{Deadline, Found, first_found};

/// The part in p is brought below this in the sum of its coordinates. The checker allows 1/20.
const NEAR: f64 = 0.01;
/// The precision of a Newton step, and the part of the largest parameter below which one is dropped.
const NEWTON_BITS: usize = 40;
const NEGLIGIBLE: f64 = 0.01;

/// exp(t·ad x) for the x, or else the y, of a root, with t in fixed point.
struct Step {
    root: usize,
    lowers: bool,
    t: IBig,
}

/// Where some g = na has taken z.
#[derive(Clone)]
struct State {
    z: Fixed,
    /// The image of the regular element, which tells n.
    regular: Fixed,
    /// a, as the parameter of each torus diag(t, 1/t).
    scales: Vec<IBig>,
}

struct Descent<'a> {
    geometry: &'a Geometry<'a>,
    bits: usize,
    /// ad x and ad y of each root.
    ads: &'a [[Ad; 2]],
    /// The part in p of each x, then each h of the torus, with their squared lengths.
    directions: &'a [(Ad, f64)],
    gram: &'a DMatrix<f64>,
}

impl Descent<'_> {
    fn apply(&self, step: &Step, v: &mut Fixed) {
        v.exponentiate(
            &self.ads[step.root][usize::from(step.lowers)],
            &step.t,
            self.bits,
        );
    }

    /// diag(t, 1/t) = x(t - 1) y(1) x(1/t - 1) y(-t), from the right.
    fn torus_steps(&self, root: usize, t: &IBig) -> Vec<Step> {
        let one = IBig::ONE << self.bits;
        let inverse = (&one << self.bits) / t.max(&IBig::ONE);
        let steps = [
            (true, -t),
            (false, inverse - &one),
            (true, one.clone()),
            (false, t - &one),
        ];
        steps
            .into_iter()
            .filter(|_| *t != one)
            .map(|(lowers, t)| Step { root, lowers, t })
            .collect()
    }

    fn in_p(&self, z: &DVector<f64>) -> DVector<f64> {
        let mut part = z.clone();
        part.rows_mut(0, self.geometry.basis.dim_k).fill(0.0);
        part
    }

    /// The Newton step for half the squared length, in the directions. Floats are over `2^scale`.
    fn newton(&self, z: &DVector<f64>, damping: f64) -> Option<DVector<f64>> {
        let columns: Vec<DVector<f64>> =
            self.directions.iter().map(|(ad, _)| ad.apply(z)).collect();
        let jacobian = DMatrix::from_columns(&columns);
        let weighted = jacobian.transpose() * self.gram;
        let mut hessian = &weighted * &jacobian * 2.0;
        let ridge = damping * z.dot(&(self.gram * z)) / z.len() as f64;
        for (at, (_, length)) in self.directions.iter().enumerate() {
            hessian[(at, at)] += ridge * length;
        }
        Some(-hessian.cholesky()?.solve(&(weighted * z)))
    }

    /// The next state, in which the regular element has yet to take the steps.
    fn advance(&self, state: &State, direction: &DVector<f64>) -> (State, Vec<Step>) {
        let count = self.geometry.roots.len();
        let mut next = state.clone();
        let fixed = |t: f64| {
            IBig::from((t * 2_f64.powi(NEWTON_BITS as i32)) as i64) << (self.bits - NEWTON_BITS)
        };
        let significant = |at: &usize| direction[*at].abs() > NEGLIGIBLE * direction.amax();
        let mut steps: Vec<Step> = (0..count)
            .filter(significant)
            .map(|root| Step {
                root,
                lowers: false,
                t: fixed(direction[root]),
            })
            .collect();
        for (at, root) in self
            .geometry
            .torus
            .iter()
            .enumerate()
            .filter(|(at, _)| significant(&(count + at)))
        {
            let t = fixed(direction[count + at].exp());
            steps.extend(self.torus_steps(*root, &t));
            next.scales[at] = (&next.scales[at] * t) >> self.bits;
        }
        steps.iter().for_each(|step| self.apply(step, &mut next.z));
        (next, steps)
    }

    fn minimise(&self, mut state: State, deadline: Deadline) -> Found<State> {
        let mut damping = 1e-3;
        let mut stride = 1.0_f64;
        for _ in 0..200 + self.bits {
            deadline.check()?;
            let scale = state.z.magnitude();
            let z = state.z.floats(scale);
            if scale < 30 && self.in_p(&z).lp_norm(1) * 2_f64.powi(scale as i32) < NEAR / 4.0 {
                return Ok(state);
            }
            let excess = |z: &DVector<f64>| self.in_p(z).dot(&(self.gram * self.in_p(z)));
            let direction = self.newton(&z, damping).ok_or(NotFound)?;
            let (mut next, steps) =
                self.advance(&state, &(&direction * stride.min(4.0 / direction.amax())));
            let ratio = excess(&next.z.floats(scale)) / excess(&z);
            // Far from k the length falls like an exponential, and Newton's steps are too short.
            let far = excess(&z) > 0.45 * z.dot(&(self.gram * &z));
            if ratio < 1.0 {
                steps
                    .iter()
                    .for_each(|step| self.apply(step, &mut next.regular));
                (state, damping) = (next, (damping / 4.0).max(1e-9));
                stride = if far && ratio < 0.7 {
                    stride * 1.5
                } else {
                    (stride * 1.5).min(1.0)
                };
            } else if stride > 1.0 {
                stride = (stride / 3.0).max(1.0);
            } else {
                (damping, stride) = (damping * 8.0 + 1e-4, stride / 2.0);
            }
        }
        Err(NotFound)
    }

    /// The steps of a, then those of n, which are peeled off the regular element by height.
    fn factor(&self, mut state: State) -> Option<Vec<Step>> {
        let mut peeled = Vec::new();
        for (root, triple) in self.geometry.roots.iter().enumerate() {
            let dual = triple.x.combine(&self.geometry.gram);
            let length = dual.dot(&triple.x).as_rational()? * &triple.height;
            let mut terms = dual
                .entries()
                .iter()
                .map(|(i, value)| Some(value.as_rational()? * &state.regular.entries[*i]));
            let t = (terms.try_fold(RBig::ZERO, |sum, term| Some(sum + term?))? / length).round();
            let step = Step {
                root,
                lowers: false,
                t,
            };
            self.apply(&step, &mut state.regular);
            peeled.push(Step { t: -step.t, ..step });
        }
        let torus = self
            .geometry
            .torus
            .iter()
            .zip(&state.scales)
            .flat_map(|(root, t)| self.torus_steps(*root, t));
        Some(torus.chain(peeled.into_iter().rev()).collect())
    }

    /// The steps rounded to as few bits as will do, and where they take z.
    fn shorten(&self, steps: &[Step], z: &Fixed) -> Option<(Vec<Vector>, DVector<f64>)> {
        let mut precisions = std::iter::successors(Some(8), |bits| Some(bits + 4 + bits / 4))
            .take_while(|bits| *bits < self.bits);
        precisions.find_map(|bits| {
            let mut z = z.clone();
            let mut vectors = Vec::new();
            let dropped = self.bits - bits;
            for step in steps {
                let t = (&step.t + (IBig::ONE << (dropped - 1))) >> dropped;
                if !t.is_zero() {
                    z.exponentiate(&self.ads[step.root][usize::from(step.lowers)], &t, bits);
                    let root = &self.geometry.roots[step.root];
                    vectors.push(
                        (if step.lowers { &root.y } else { &root.x }).scale(&dyadic(t, bits)),
                    );
                }
            }
            (self.in_p(&z.floats(0)).lp_norm(1) < NEAR).then(|| (vectors, z.floats(0)))
        })
    }
}

/// Nilpotent vectors whose exponentials, in turn, take z close to k, and where they take it.
pub fn into_k(
    geometry: &Geometry,
    z: &Vector,
    deadline: Deadline,
) -> Found<(Vec<Vector>, DVector<f64>)> {
    let table = geometry.table;
    let dim = geometry.table.dim();
    let gram = geometry.float_gram();
    let ads: Vec<[Ad; 2]> = geometry
        .roots
        .iter()
        .map(|root| [Ad::new(table, &root.x), Ad::new(table, &root.y)])
        .collect();
    let half = Number::ratio(1, 2);
    let in_p = geometry
        .roots
        .iter()
        .map(|root| (&root.x - &geometry.basis.theta(&root.x)).scale(&half));
    let directions = in_p.chain(
        geometry
            .torus
            .iter()
            .map(|root| geometry.roots[*root].h.clone()),
    );
    let with_length = |x: Vector| {
        (
            Ad::new(table, &x),
            x.dot(&x.combine(&geometry.gram)).to_f64(),
        )
    };
    let directions: Vec<(Ad, f64)> = directions.map(with_length).collect();
    let size = Fixed::new(z, dim, 0).magnitude();
    first_found([4, 16, 64].into_iter().map(|factor| {
        let bits = 100 + factor * (size + 8);
        let descent = Descent {
            geometry,
            bits,
            ads: &ads,
            directions: &directions,
            gram: &gram,
        };
        let start = State {
            z: Fixed::new(z, dim, bits),
            regular: Fixed::new(&geometry.regular, dim, bits),
            scales: vec![IBig::ONE << bits; geometry.torus.len()],
        };
        let steps = descent
            .factor(descent.minimise(start.clone(), deadline)?)
            .ok_or(NotFound)?;
        descent.shorten(&steps, &start.z).ok_or(NotFound)
    }))
}
