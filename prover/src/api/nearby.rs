//! Exact representatives of rounded elements, and the tolerances that the checker will ask for.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::ops::Range;

use crate::algebra::{Algebra, Tolerance, realify};
use crate::certificate::Nearby;
use crate::conjugacy::rounded::{Among, Chart, Representative, Target, representative};
use crate::conjugacy::{self, FixedForm};
use crate::error::{Failure, Remedy, Result};
use crate::field::Number;
use crate::input::{Errors, HERMITIAN, Written};
use crate::linalg::Vector;
use crate::monitor::{Deadline, Miss};
use crate::recognise::Recognised;

/// The largest number of an element is in this range, or is zero.
const SIZES: Range<f64> = 1e-100..1e100;
/// A class may stay this many likely errors away.
const LIMIT_OVER_LIKELY: f64 = 4.0;
/// The least error, as a share of the element: with an exact isomorphism, and with a near one.
const FLOAT_ERROR: f64 = 1e-14;
const MAP_ERROR: f64 = 1e-11;
/// An exact matrix with a smaller imaginary part, as a share of it, may be a rounded real one.
const NEARLY_REAL: f64 = 1e-2;
/// The checker multiplies the distance of a near isomorphism by this.
const DRIFT: f64 = 6.0;
/// A tolerance is this much above the error, since the checker rounds against us.
const HEADROOM: f64 = 1.001;

/// The maps from a standard form to a user's coordinates and matrices, and how good they are.
struct Home {
    map: Option<Vec<Vector>>,
    /// The realified basis, and its number of coordinates.
    matrices: Option<(Vec<Vector>, usize)>,
    /// The error of the algebra's own numbers, as a share of them.
    error: f64,
    /// The checker's distance for a near isomorphism.
    distance: f64,
}

pub fn is_nearly_real(x: &Vector) -> bool {
    x.map(Number::im).largest_over(&x.map(Number::re)) < NEARLY_REAL
}

/// The way from a representative to a rounded element, whose tolerance is still the bare distance.
pub struct Approach {
    item: Nearby,
    /// About what a near isomorphism adds to that.
    slack: f64,
}

impl Approach {
    /// The item of a certificate, with the slack multiplied by this.
    pub fn widened(&self, factor: f64) -> Nearby {
        let tolerance = self.item.tolerance.value() + factor * self.slack;
        Nearby {
            tolerance: Tolerance::above(HEADROOM * tolerance),
            ..self.item.clone()
        }
    }
}

fn largest_number(algebra: &Algebra) -> f64 {
    match &algebra.matrices {
        Some(matrices) => matrices
            .realified()
            .iter()
            .map(Vector::largest)
            .fold(0.0, f64::max),
        None => algebra
            .brackets()
            .map(|(_, _, x)| x.largest())
            .fold(0.0, f64::max),
    }
}

impl Home {
    fn of(found: &Recognised) -> Self {
        let matrices = found
            .algebra()
            .and_then(|algebra| algebra.matrices.as_ref());
        let mut home = Self {
            map: found.exact().map(|identified| identified.map.clone()),
            matrices: matrices.map(|matrices| (matrices.realified(), matrices.width())),
            error: FLOAT_ERROR,
            distance: 0.0,
        };
        if let Some(near) = found.near() {
            let tolerance = near.tolerance.map_or(0.0, Tolerance::value);
            home.map = Some(near.witness.map.clone());
            home.error = MAP_ERROR.max(tolerance / largest_number(near.algebra));
            home.distance = near.witness.distance(tolerance);
        }
        home
    }

    fn chart(&self, form: &FixedForm, is_matrix: bool) -> Result<Chart> {
        let matrices = self.matrices.clone().filter(|_| is_matrix);
        let width = matrices.as_ref().map_or(form.dim(), |(_, width)| *width);
        let maps = self
            .map
            .clone()
            .into_iter()
            .chain(matrices.map(|(basis, _)| basis));
        let cause = "the basis is too badly scaled for rounded elements";
        Chart::new(form, maps.collect(), width).ok_or_else(|| Failure::gave_up(cause))
    }

    /// The element with its errors, unless it is too far from the algebra.
    fn target(&self, chart: &Chart, element: &Written) -> Result<Target> {
        let real = |x: &Vector| {
            if element.is_matrix() {
                realify(x)
            } else {
                x.map(Number::re)
            }
        };
        let given = real(&element.numbers);
        let largest = given.largest();
        if !element.is_matrix() && !element.numbers.is_real() {
            return Err(Failure::input(
                "it is not real, and a complex element needs exact numbers and an exact isomorphism",
            ));
        }
        if !given.is_zero() && !SIZES.contains(&largest) {
            return Err(Failure::input(
                "the largest number of a rounded element must be from 1e-100 to 1e100",
            ));
        }
        let least = self.error * largest.max(SIZES.start);
        let (likely, most) = match element.errors {
            Errors::None => (least, LIMIT_OVER_LIKELY.powi(2) * least),
            Errors::Stated(tolerance) => (tolerance.value(), tolerance.value().max(least)),
            Errors::Likely(digits) | Errors::Possible(digits) => {
                let most = digits.most.value().max(LIMIT_OVER_LIKELY.powi(2) * least);
                (digits.likely.value().max(least), most)
            }
        };
        let outside = chart.outside(&given);
        if outside > most {
            let turned = real(&element.numbers.scale(&-&Number::i()));
            if chart.outside(&turned) <= most {
                return Err(Failure::input(HERMITIAN));
            }
            return Err(Failure::input(format!(
                "the matrix is not in the algebra: an entry is {outside:.1e} away from that of the \
                 nearest one in it, and may be off by {most:.1e}"
            ))
            .cured_by(Remedy::Tolerance));
        }
        let likely = likely.max(outside);
        let limit = match element.errors {
            // A tolerance has one digit, and is rounded up.
            Errors::Stated(_) => Tolerance::at_most(most).value() / HEADROOM.powi(2),
            _ => LIMIT_OVER_LIKELY * likely,
        };
        Ok(Target {
            given,
            likely,
            limit,
            exact: None,
        })
    }

    /// The representative, and the way from it to the target.
    fn search(
        &self,
        form: &FixedForm,
        (chart, target, is_matrix): (&Chart, Target, bool),
        sought: (Among, &[Vector]),
        deadline: Deadline,
    ) -> Result<(Representative, Approach)> {
        let found = representative(form, chart, &target, sought, deadline).map_err(|miss| {
            if miss == Miss::NotFound && sought.0 == Among::Nilpotent {
                let limit = target.limit;
                let cause = format!("it is not nilpotent, and no nilpotent element was found within {limit:.1e} of it");
                return Failure::input(cause).cured_by(Remedy::Conjugacy);
            }
            miss.explain("no class near it was found.")
        })?;
        let item = Nearby {
            given: target.given,
            is_matrix,
            path: found.path.clone(),
            tolerance: Tolerance::exactly(found.distance),
        };
        let slack = DRIFT * self.distance * found.length * chart.reach();
        Ok((found, Approach { item, slack }))
    }
}

/// An exact nilpotent element among rounded ones stands for itself, unless the isomorphism is only a
/// near one. Any other is taken as rounded, so that the rounded ones can share its class.
fn exactly(found: &Recognised, element: &Written, among: Among) -> Option<Vector> {
    if among == Among::All || element.errors != Errors::None || found.near().is_some() {
        return None;
    }
    let x = element
        .coordinates(found.algebra())
        .ok()
        .filter(Vector::is_real)?;
    Some(match found.exact() {
        Some(identified) => x.combine(&identified.inverse),
        None => x,
    })
}

/// An exact element of the standard form for each rounded one, and the way from one to the other.
pub fn search(
    found: &Recognised,
    elements: &[Written],
    among: Among,
    deadline: Deadline,
) -> Result<(Vec<Vector>, Vec<Approach>)> {
    let form = found.form().clone();
    conjugacy::within_limit(&form, form.dim())?;
    let home = Home::of(found);
    let with_exact = |element: &Written| (element.clone(), exactly(found, element, among));
    let elements: Vec<_> = elements.iter().map(with_exact).collect();
    let count = elements.len();
    deadline.renewed().times(count).enforce(move |all| {
        let form = FixedForm::new(&form);
        let numbered =
            |at: usize| move |failure: Failure| failure.within(format!("element {}", at + 1));
        let mut charts = BTreeMap::new();
        let mut targets = Vec::new();
        for (at, (element, exact)) in elements.into_iter().enumerate() {
            let is_matrix = element.is_matrix();
            let chart = match charts.entry(is_matrix) {
                Entry::Occupied(known) => known.into_mut(),
                Entry::Vacant(new) => new.insert(home.chart(&form, is_matrix)?),
            };
            let target = home.target(chart, &element).map_err(numbered(at))?;
            targets.push((at, Target { exact, ..target }, is_matrix));
        }
        // The finest come first, since a coarser element can often share their class.
        targets.sort_by(|a, b| a.1.limit.total_cmp(&b.1.limit));
        let mut earlier: Vec<Vector> = Vec::new();
        let mut results = BTreeMap::new();
        for (at, target, is_matrix) in targets {
            let charted = (&charts[&is_matrix], target, is_matrix);
            let found = home.search(
                &form,
                charted,
                (among, &earlier),
                all.share(count).renewed(),
            );
            let (found, item) = found.map_err(numbered(at))?;
            results.insert(at, (&found.s + &found.e, item));
            if !earlier.contains(&found.s) {
                earlier.push(found.s);
            }
        }
        Ok(results.into_values().unzip())
    })?
}
