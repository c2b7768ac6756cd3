//! Rotating a vector into a chamber, by Jacobi's method.
//!
//! Each rotation clears one coordinate outside the chamber's span. Its angle is a float, but is
//! taken from coordinates in fixed point, so it serves at any scale.

use dashu_int::IBig;

use super::fixed::{FixedForm, Step, Units, to_float};
use super::walk::Walk;
use crate::field::{Number, times_two_to};
use crate::linalg::Vector;
use crate::monitor::Miss::NotFound;
use crate::monitor::{Deadline, Found};

const ANGLE_BITS: isize = 44;
/// Each plane may be turned so often, and once more for so many bits of the accuracy.
const TURNS_PER_PLANE: usize = 100;
const BITS_PER_TURN: usize = 4;
/// The weights of a mixture are kept to so many bits after the point.
const WEIGHT_BITS: usize = 400;

/// The coordinate along an integer vector, scaled to length 1.
struct Axis {
    dual: Vec<(usize, IBig)>,
    length: f64,
}

/// A plane that an element of k turns, with one axis in the chamber's span.
pub struct Plane {
    generator: Vector,
    outside: Axis,
    /// It is not negative on the chamber.
    height: Axis,
    /// The angle by which the generator turns the first axis towards the second.
    speed: f64,
}

impl Axis {
    fn new(form: &FixedForm, x: &Vector) -> Self {
        let dual = x.combine(&form.gram);
        let integers = dual.entries().iter().map(|(at, c)| (*at, c.fixed_point(0)));
        Self {
            dual: integers.collect(),
            length: dual.dot(x).to_f64().sqrt(),
        }
    }

    fn coordinate(&self, x: &Units, exponent: isize) -> f64 {
        let product: IBig = self.dual.iter().map(|(at, n)| n * &x[*at]).sum();
        to_float(&product, exponent) / self.length
    }
}

impl Plane {
    /// The vectors have integer coordinates.
    pub fn new(form: &FixedForm, generator: &Vector, outside: &Vector, height: &Vector) -> Self {
        let turned = form.table.bracket(generator, outside);
        let product = turned.dot(&height.combine(&form.gram)).to_f64();
        let outside = Axis::new(form, outside);
        let height = Axis::new(form, height);
        Self {
            generator: generator.clone(),
            speed: product / outside.length / height.length,
            outside,
            height,
        }
    }
}

/// Rotates a combination of the walk's vectors until in each plane it is within `rest` of the positive height.
pub fn into_chamber(
    walk: &mut Walk,
    weights: &[f64],
    planes: &[Plane],
    rest: f64,
    deadline: Deadline,
) -> Found<()> {
    let dim = walk.form().dim();
    let fixed = |x: &f64| {
        Number::from_f64(*x)
            .unwrap_or_default()
            .fixed_point(WEIGHT_BITS)
    };
    let weights: Vec<IBig> = weights.iter().map(fixed).collect();
    let turns = TURNS_PER_PLANE + -rest.log2() as usize / BITS_PER_TURN;
    for _ in 0..=turns * planes.len() {
        deadline.check()?;
        let mut mixture = vec![IBig::ZERO; dim];
        for (x, weight) in walk.units().iter().zip(&weights) {
            for (sum, n) in mixture.iter_mut().zip(x).filter(|(_, n)| !n.is_zero()) {
                *sum += (n * weight) >> WEIGHT_BITS;
            }
        }
        let measured = planes.iter().map(|plane| {
            let outside = plane.outside.coordinate(&mixture, walk.exponent());
            let height = plane.height.coordinate(&mixture, walk.exponent());
            (outside.hypot(height.min(0.0)), outside.atan2(height), plane)
        });
        let worst = measured.max_by(|a, b| a.0.total_cmp(&b.0));
        let Some((_, angle, plane)) = worst.filter(|(distance, ..)| *distance > rest) else {
            return Ok(());
        };
        let time = angle / plane.speed;
        let exponent = time.abs().log2().ceil() as isize - ANGLE_BITS;
        let factor = times_two_to(time, -exponent).round() as i64;
        let mut units = vec![IBig::ZERO; dim];
        for (at, c) in plane.generator.entries() {
            units[*at] = c.fixed_point(0) * factor;
        }
        walk.take(Step::from_units(units, exponent));
    }
    Err(NotFound)
}
