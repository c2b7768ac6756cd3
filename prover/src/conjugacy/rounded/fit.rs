//! Moving a representative as near to a rounded element as can be, by the method of Gauss and Newton.

use nalgebra::DVector;

use super::staircase::solve;
use super::{Representative, Search};
use crate::conjugacy::fixed::{Step, two_to};
use crate::conjugacy::walk::Walk;
use crate::linalg::Vector;
use crate::monitor::Miss::NotFound;
use crate::monitor::{Deadline, Found};

const MAX_ITERATIONS: usize = 20;
/// The fit ends when a step leaves more than this share of the residual.
const PROGRESS: f64 = 0.9;
/// A longer step is cut to this length.
const MAX_STEP: f64 = 2.0;
/// The bits of a step, and those after the point in the vectors.
const STEP_BITS: isize = 48;
const WALK_BITS: usize = 64;
/// Shortening the coordinates may use this share of the room that the fit leaves.
const SHORTENING: f64 = 0.25;
/// The checker's error is kept so many bits below the last bit of the element.
const GUARD_BITS: f64 = 24.0;

/// The conjugate of e plus a combination of central vectors, all over the power of two of the search.
#[derive(Clone)]
pub struct Fit<'a> {
    search: &'a Search<'a>,
    /// It holds e, and then the central vectors.
    walk: Walk<'a>,
    coordinates: Vec<f64>,
    /// How many of those may change.
    free: usize,
    dim_of_class: usize,
}

impl<'a> Fit<'a> {
    pub(super) fn new(
        search: &'a Search<'a>,
        (e, centre): (&Vector, &[Vector]),
        steps: Vec<Step>,
        coordinates: Vec<f64>,
        dim_of_class: usize,
    ) -> Self {
        let starts = std::iter::once(e).chain(centre).map(|x| (x.clone(), 0));
        Self {
            search,
            walk: Walk::along(search.form, starts.collect(), steps, WALK_BITS),
            free: coordinates.len(),
            coordinates,
            dim_of_class,
        }
    }

    fn element(&self) -> DVector<f64> {
        let central = self.coordinates.iter().zip(1..);
        central.fold(self.walk.floats(0), |sum, (c, at)| {
            sum + self.walk.floats(at) * *c
        })
    }

    /// The image of a vector, in the orthonormal basis of the images.
    fn image(&self, x: &DVector<f64>) -> DVector<f64> {
        let chart = self.search.chart;
        &chart.triangle * chart.coordinates(x)
    }

    fn residual(&self) -> DVector<f64> {
        self.image(&(&self.search.x - self.element()))
    }

    /// The largest difference from the target in a coordinate.
    pub fn distance(&self) -> f64 {
        let Search { chart, target, .. } = self.search;
        let image = &chart.span * self.image(&self.element()) * (self.search.scale as f64).exp2();
        let differences = image - chart.floats(&target.given);
        differences
            .iter()
            .fold(0.0, |most, x| if x.abs() <= most { most } else { x.abs() })
    }

    fn step(&mut self) -> Found<()> {
        let Search { form, chart, .. } = self.search;
        let dim = form.dim();
        let moving = -&chart.triangle * chart.orthonormal(&form.ad(&self.element()));
        let mut jacobian = moving.resize_horizontally(dim + self.free, 0.0);
        for at in 0..self.free {
            jacobian.set_column(dim + at, &self.image(&self.walk.floats(at + 1)));
        }
        let mut change = solve(jacobian, &self.residual(), self.dim_of_class + self.free)?;
        change *= (MAX_STEP / change.rows(0, dim).norm()).min(1.0);
        for (coordinate, more) in self.coordinates.iter_mut().zip(change.iter().skip(dim)) {
            *coordinate += more;
        }
        let x = &chart.basis * change.rows(0, dim);
        self.walk.take(Step::from_floats(&x, 0, STEP_BITS));
        Ok(())
    }

    pub fn improve(&mut self, deadline: Deadline) -> Found<()> {
        for _ in 0..MAX_ITERATIONS {
            deadline.check()?;
            let mut next = self.clone();
            next.step()?;
            let share = next.residual().norm() / self.residual().norm();
            if share < 1.0 {
                *self = next;
            }
            if share.is_nan() || share > PROGRESS {
                break;
            }
        }
        Ok(())
    }

    /// The fit with these coordinates, if that is near enough too.
    pub fn held_at(&self, coordinates: &Vector, deadline: Deadline) -> Found<Option<Self>> {
        let mut held = self.clone();
        held.coordinates = coordinates.to_floats(self.free).data.into();
        held.free = 0;
        let change = self.search.form.length(&(held.element() - self.element()));
        if change > super::ZERO_OVER_NOISE.powi(2) * self.search.noise {
            return Ok(None);
        }
        held.improve(deadline)?;
        Ok(Some(held).filter(|held| held.distance() <= self.search.target.limit))
    }

    /// The true coordinates, with as few digits as hardly move the element.
    pub fn short_coordinates(&self) -> Vector {
        let scale = self.search.scale;
        let long = Vector::of_floats(&self.coordinates).scale(&two_to(scale));
        let distance = self.distance();
        let allowed = distance + SHORTENING * (self.search.target.limit - distance);
        let mut trial = self.clone();
        let mut is_near = |short: &Vector| {
            let scaled = short.scale(&two_to(-scale));
            trial.coordinates = scaled.to_floats(self.free).data.into();
            trial.distance() <= allowed
        };
        let most = f64::DIGITS as isize + 2;
        let mut shortened = (1..most).map(|digits| long.to_digits(digits));
        shortened
            .find(|short| is_near(short))
            .unwrap_or_else(|| long.to_digits(most))
    }

    /// The representative with this true s, and this e over the power of two.
    pub fn finish(&self, s: Vector, e: &Vector) -> Found<Representative> {
        let Search {
            form,
            chart,
            target,
            scale,
            ..
        } = *self.search;
        let e = e.scale(&two_to(scale));
        let steps = self.walk.steps().to_vec();
        let walk = Walk::along(form, vec![(&s + &e, scale)], steps, 2 * WALK_BITS);
        let end = walk.vector(0, scale);
        let image = chart.maps.iter().fold(end.clone(), |x, map| x.combine(map));
        let rounding = target.given.largest().max(target.likely) * f64::EPSILON;
        let distance = (&image - &target.given).largest().max(rounding / 16.0);
        // The checker multiplies its error by the length of the map, and by 3n².
        let stretch = chart.reach() * chart.duals.norm() * 3.0 * form.dim().pow(2) as f64;
        let log_error = (rounding / stretch.max(1.0)).log2() - GUARD_BITS;
        Ok(Representative {
            s,
            e,
            path: walk.path(log_error.min(0.0)).ok_or(NotFound)?,
            distance,
            length: form.length(&end.to_floats(form.dim())),
        })
    }
}
