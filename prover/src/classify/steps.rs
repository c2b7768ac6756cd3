//! The unipotent steps of a certificate: the many small ones of the descent, multiplied out into
//! one for each root and a few for A, with short parameters.

use dashu_int::IBig;
use dashu_ratio::RBig;
use nalgebra::DVector;

use super::adapted::{AdaptedBasis, Parameter, shifted};
use super::descent::{self, Path};
use super::floats::{Ad, magnitude};
use super::iwasawa::{Iwasawa, RootTriple};
use crate::field::Number;
use crate::linalg::Vector;
use crate::monitor::Miss::NotFound;
use crate::monitor::{Deadline, Found, first_found};

/// The sum of the coordinates of the part in p stays below about this under any rotation. The checker allows 1/20.
const NEAR: f64 = 0.01;

/// A factor of A whose binary logarithm is below this is not split.
const MODEST: f64 = 1.5;

/// Nilpotent vectors whose exponentials, in turn, take z close to k, and where they take it.
pub type Steps = (Vec<Vector>, DVector<f64>);

/// diag(t, 1/t) = x(t - 1) y(1) x(1/t - 1) y(-t), from the right.
fn diagonal(root: &RootTriple, t: &Number, inverse: &Number) -> Vec<Vector> {
    let one = Number::one();
    if *t == one {
        return Vec::new();
    }
    vec![
        root.y.scale(&-t),
        root.x.scale(&(inverse - &one)),
        root.y.clone(),
        root.x.scale(&(t - &one)),
    ]
}

/// `2^log`, to so many bits.
fn power_of_two(log: f64, bits: isize) -> Number {
    let mantissa = ((log + bits as f64).exp2().round() as i64).into();
    let exponent = -bits;
    Parameter { mantissa, exponent }.number()
}

/// A path, and what tells its n: the image of the regular element under the inverse of n.
struct Factoring<'a> {
    iwasawa: &'a Iwasawa<'a>,
    basis: &'a AdaptedBasis,
    bits: usize,
    logs: Vec<f64>,
    regular: Vec<IBig>,
}

impl<'a> Factoring<'a> {
    fn new(iwasawa: &'a Iwasawa, basis: &'a AdaptedBasis, path: Path) -> Self {
        let bits = path.bits;
        let mut regular = basis.fixed(&iwasawa.regular, bits);
        for (root, Parameter { mantissa, exponent }) in path.steps.into_iter().rev() {
            let mantissa = -mantissa;
            basis.exponentiate(root, &Parameter { mantissa, exponent }, &mut regular);
        }
        Self {
            iwasawa,
            basis,
            bits,
            logs: path.logs,
            regular,
        }
    }

    /// One step for each root, by increasing height, so that later steps make up for the rounding
    /// of earlier ones. Each is right to so many bits once a has scaled it.
    fn root_steps(&self, accuracy: isize) -> Vec<(usize, Parameter)> {
        let scalings = self.basis.scalings(&self.logs);
        let mut regular = self.regular.clone();
        let mut steps = Vec::new();
        for (root, triple) in self.iwasawa.roots.iter().enumerate() {
            let at = self.basis.place(root);
            let exponent = -accuracy - scalings[at].ceil() as isize;
            let units = shifted(regular[at].clone(), 8 - exponent - self.bits as isize);
            let mantissa = (RBig::from(units) / (&triple.height * IBig::from(256))).round();
            if !mantissa.is_zero() {
                let t = Parameter { mantissa, exponent };
                self.basis.exponentiate(root, &t, &mut regular);
                steps.push((root, t));
            }
        }
        steps
    }

    /// The steps with this accuracy, if it is enough. Powers of two are exact in few bits, so the
    /// bulk of a is made of those, and the rest acts when z is already small.
    fn rounded(&self, z: &[IBig], accuracy: isize) -> Option<Steps> {
        let Iwasawa { roots, torus, .. } = self.iwasawa;
        let mut z = z.to_vec();
        let mut steps = Vec::new();
        for (root, t) in self.root_steps(accuracy) {
            self.basis.exponentiate(root, &t, &mut z);
            steps.push(roots[root].x.scale(&t.number()));
        }
        let logs = self.basis.in_torus(&self.logs);
        let whole = |log: &f64| if log.abs() < MODEST { 0.0 } else { log.round() };
        let whole: Vec<f64> = logs.iter().map(whole).collect();
        let scaling =
            |labels: &Vec<i64>| labels.iter().zip(&whole).map(|(n, x)| *n as f64 * x).sum();
        let scalings: Vec<f64> = self.basis.labels.iter().map(scaling).collect();
        let (z, scale) = self.basis.floats(&z, self.bits, &scalings);
        let mut z = self.basis.in_real_basis(&z) * scale.exp2();
        for (root, log) in torus.iter().zip(&whole) {
            let [t, inverse] = [*log, -log].map(|log| power_of_two(log, -log as isize));
            steps.extend(diagonal(&roots[*root], &t, &inverse));
        }
        for (at, root) in torus.iter().enumerate() {
            let rest = logs[at] - whole[at];
            let [t, inverse] = [rest, -rest].map(|log| power_of_two(log, accuracy));
            for x in diagonal(&roots[*root], &t, &inverse) {
                Ad::new(self.iwasawa.table, &x).exponentiate(&mut z);
                steps.push(x);
            }
        }
        let dim_k = self.iwasawa.basis.dim_k;
        let in_p = z.rows(dim_k, z.len() - dim_k);
        (in_p.norm() * (in_p.len() as f64).sqrt() < NEAR).then_some((steps, z))
    }
}

/// Tries ever finer fixed point.
pub fn into_k(
    iwasawa: &Iwasawa,
    basis: &AdaptedBasis,
    z: &Vector,
    deadline: Deadline,
) -> Found<Steps> {
    first_found([2, 8, 32].into_iter().map(|factor| {
        let path = descent::into_k(basis, z, 100 + factor * (magnitude(z) + 8), deadline)?;
        let z = basis.fixed(z, path.bits);
        let factoring = Factoring::new(iwasawa, basis, path);
        first_found((8..40).step_by(3).map(|accuracy| {
            deadline.check()?;
            factoring.rounded(&z, accuracy).ok_or(NotFound)
        }))
    }))
}
