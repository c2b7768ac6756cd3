//! The smallest algebra that is found within the errors of rounded generators.

use super::hull::Hull;
use super::numeric::{self, NumericSpan};
use super::polish::{self, Polished};
use super::{Closed, FLOAT_NOISE, MOST_STEPS, Space, Uncertainty, Unclosed, exact, rounded, tried};
use crate::error::{Failure, Result};
use crate::field::Number;
use crate::field::guess::simple_number;
use crate::linalg::{Axes, Vector};
use crate::monitor::Deadline;

/// The least and the most error of a basis that was polished in double precision.
const POLISHED_SHARES: [f64; 2] = [1e-16, 1e-10];
/// A ratio of two entries has the errors of both. It is tried with smaller tolerances too, at which
/// longer fractions are no chance.
const RATIO_ERRORS: [f64; 3] = [2.0, 0.5, 0.125];

impl Unclosed {
    /// The span in floating point as an exact algebra, if it is one that holds the generators up to their errors.
    fn in_exact_span(
        &self,
        space: &Space,
        span: &NumericSpan,
        errors: &[Uncertainty],
        deadline: Deadline,
    ) -> Result<Option<Closed>> {
        let meant = self.meant();
        for hull in Hull::guesses(&span.axes) {
            let stand_in = |(x, error): (&Vector, &Uncertainty)| {
                let is_near = |y: &Vector| x == y || (x - y).largest_over(x) <= error.most;
                let matching = Some(hull.matching(x)).filter(is_near);
                matching.or_else(|| Some(hull.nearest(x, space.width())).filter(is_near))
            };
            let exact: Option<Vec<Vector>> = meant.iter().zip(errors).map(stand_in).collect();
            if let Some(exact) = exact
                && let Some(closed) = self.in_hull(space, hull.short_basis(), &exact, deadline)?
            {
                return Ok(Some(closed));
            }
        }
        Ok(None)
    }

    /// As they stand, they generate at least this dimension. Floats lose the weakest directions.
    pub fn least_dimension(&self, deadline: Deadline) -> Result<Option<usize>> {
        let Some(space) = self.whole_space() else {
            return Ok(None);
        };
        let errors = vec![FLOAT_NOISE; self.given.len()];
        let span = tried(numeric::span_of(&space, &self.meant(), &errors, deadline))?;
        Ok(span.map(|span| span.axes.dim()))
    }

    /// The span in floating point as an algebra in rounded numbers.
    fn in_rounded_span(
        &self,
        space: &Space,
        mut span: NumericSpan,
        errors: &[Uncertainty],
        deadline: Deadline,
    ) -> Result<Closed> {
        let meant = self.meant();
        let worst = |share: fn(&Uncertainty) -> f64| errors.iter().map(share).fold(0.0, f64::max);
        let mut shares = [worst(|error| error.least), worst(|error| error.most)];
        let is_near = |axes: &Axes| {
            let rest = |x: &Vector| axes.outside(x.direction().to_floats(space.width()));
            meant
                .iter()
                .zip(errors)
                .all(|(x, error)| rest(x).amax() <= error.most)
        };
        // Coarse numbers would leave no room for the proof of a near isomorphism.
        if shares[0] > FLOAT_NOISE {
            match polish::polished(space, &span.axes, shares[0], deadline)? {
                Polished::Closed(axes) if is_near(&axes) => {
                    span.axes = axes;
                    span.kept.clear();
                    shares = POLISHED_SHARES;
                }
                Polished::Open => {
                    let cause = "the generators have too few digits to tell what they generate";
                    return Err(Failure::input(cause));
                }
                _ => {}
            }
        }
        let (algebra, kept) = rounded::algebra(space, &meant, &span, shares, deadline)?;
        Ok(Closed {
            algebra,
            leading: kept.into_iter().map(Some).collect(),
            changes: Vec::new(),
            is_simple: false,
            is_sure: span.is_sure,
        })
    }

    /// The smallest algebra that is found within the errors. If it is not exact, it may have up to
    /// `max_rounded` dimensions.
    pub fn within(
        &self,
        errors: &[Uncertainty],
        max_rounded: usize,
        deadline: Deadline,
    ) -> Result<Closed> {
        let meant = self.meant();
        let simple = meant
            .iter()
            .zip(errors)
            .map(|(x, error)| simple_multiple(x, error.likely));
        if let Some(simple) = simple.collect::<Option<Vec<(Vector, Vector)>>>() {
            let (exact, leading): (Vec<Vector>, Vec<Vector>) = simple.into_iter().unzip();
            let closed = self.of_exact([&exact, &leading], deadline)?;
            return Ok(Closed {
                is_simple: true,
                ..closed
            });
        }
        let space = match self.whole_space() {
            Some(space) => space,
            None => {
                // The brackets of the generators as they stand bring up all the strings that matter.
                let mut space = self.space.clone();
                exact::span(&mut space, &meant, MOST_STEPS, deadline)?;
                space
            }
        };
        let likely: Vec<f64> = errors.iter().map(|error| error.likely).collect();
        let span = numeric::span_of(&space, &meant, &likely, deadline)?;
        if let Some(closed) = self.in_exact_span(&space, &span, errors, deadline)? {
            let is_sure = span.is_sure;
            return Ok(Closed { is_sure, ..closed });
        }
        if span.axes.dim() > max_rounded {
            return Err(Failure::input(format!(
                "the generated algebra has {} dimensions and no basis of simple numbers, and the \
                 limit for rounded numbers is {max_rounded}",
                span.axes.dim()
            )));
        }
        self.in_rounded_span(&space, span, errors, deadline)
    }
}

/// If a generator is plainly a multiple of a simple vector: the multiple that it stands for, and a
/// short one for the basis. They are the same if its size is simple too.
fn simple_multiple(x: &Vector, error: f64) -> Option<(Vector, Vector)> {
    let Some(size) = x.largest_coordinate() else {
        return Some((x.clone(), x.clone()));
    };
    let error = error.max(FLOAT_NOISE);
    let direction = x.direction();
    let simple = |factor: &f64| {
        let entry = |(at, ratio): &(usize, Number)| {
            Some((*at, simple_number(ratio.to_f64(), factor * error)?))
        };
        direction
            .entries()
            .iter()
            .map(entry)
            .collect::<Option<Vector>>()
    };
    let direction = RATIO_ERRORS.iter().find_map(simple)?;
    let simple_size = simple_number(size.to_f64(), error * size.to_f64());
    Some(match simple_size.filter(|simple| !simple.is_zero()) {
        Some(size) => (direction.scale(&size), direction.scale(&size)),
        None => (direction.scale(&size), direction),
    })
}
