//! An exact element whose class comes near a rounded one (`spec/nearby.md`).
//!
//! Ranks in floating point suggest the parts of the element (`staircase`), for several thresholds. Those
//! are brought into a Cartan subalgebra, where rounding makes them exact. The group then moves
//! that representative as near to the element as it can (`fit`). The smallest class that comes near enough is taken.
//! An element that is far longer than its eigenvalues looks nilpotent, so it is first shortened by the group.

mod chart;
mod fit;
mod staircase;

use nalgebra::{DMatrix, DVector};

use super::cartan::{Accuracy, Cartan};
use super::descent::{balance, shorten};
use super::fixed::{FixedForm, Step, two_to};
use super::walk::{Path, Walk};
use crate::classify::orthogonal;
use crate::field::Number;
use crate::linalg::{Vector, kernel};
use crate::monitor::Miss::NotFound;
use crate::monitor::{Deadline, Found, first_found, optional, require};
pub use chart::Chart;
use fit::Fit;
use staircase::{Parts, Staircase};

/// In turn, singular values count as zero below these multiples of the noise, but never above the last.
const THRESHOLDS: [f64; 6] = [3e4, 1e3, 30.0, 3.0, 0.3, 0.03];
const MAX_THRESHOLD: f64 = 0.03;
/// A value of a root counts as zero below this multiple of the noise, and never above the second.
const ZERO_OVER_NOISE: f64 = 10.0;
const MAX_ZERO: f64 = 1e-3;
/// The weight of the neutral element beside s. It is no simple ratio, so that roots do not vanish on the sum by chance.
const NEUTRAL_WEIGHT: f64 = 0.0371;
/// A conjugate is worth starting from if it has less than this share of the length.
const MUCH_SHORTER: f64 = 0.1;
/// The nilpotent part of a representative has so many digits, or the next number if that fails.
const NILPOTENT_DIGITS: [isize; 2] = [2, 9];

/// A rounded element, in the coordinates of a [`Chart`].
#[derive(Debug, Clone)]
pub struct Target {
    pub given: Vector,
    /// The error that each coordinate is likely to have.
    pub likely: f64,
    /// How far from it a class may stay.
    pub limit: f64,
    /// Itself in the standard form, if it is exact after all.
    pub exact: Option<Vector>,
}

/// The classes among which one is sought.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Among {
    All,
    Nilpotent,
}

/// An exact element s + e of the standard form, and a path that takes it near the target.
#[derive(Debug, Clone)]
pub struct Representative {
    pub s: Vector,
    pub e: Vector,
    pub path: Path,
    /// The largest difference in a coordinate.
    pub distance: f64,
    /// The length of the end of the path.
    pub length: f64,
}

struct Search<'a> {
    form: &'a FixedForm,
    chart: &'a Chart,
    target: &'a Target,
    /// The semisimple parts of earlier representatives, which are used again where they fit.
    earlier: &'a [Vector],
    /// The element of the standard form that is nearest to the target, over `2^scale`.
    x: DVector<f64>,
    scale: isize,
    /// A conjugate of it with about the length 1, and the steps that lead there.
    short: DVector<f64>,
    steps: Vec<Step>,
    /// The likely error of that conjugate.
    noise: f64,
    deadline: Deadline<'a>,
}

/// The parts of the element in a Cartan subalgebra, each over `2^scale`.
struct Placed<'a> {
    cartan: Cartan,
    /// It holds s, the neutral element and e.
    walk: Walk<'a>,
    zero: f64,
}

impl Placed<'_> {
    /// Linear forms that vanish on the centre of a subalgebra with so many positive roots. With
    /// `is_pure`, real and imaginary parts that are all but zero vanish too.
    fn equations(&self, vanishing: usize, is_pure: bool) -> Vec<Vector> {
        let s = self.walk.vector(0, 0);
        let value = |form: &Vector| form.dot(&s).to_f64().abs();
        let size = |[real, u]: &&[Vector; 2]| value(real).hypot(value(u));
        let mut roots: Vec<&[Vector; 2]> = self.cartan.roots.iter().collect();
        roots.sort_by(|a, b| size(a).total_cmp(&size(b)));
        let mut equations: Vec<Vector> = roots.drain(..vanishing).flatten().cloned().collect();
        if is_pure {
            let faint = roots.into_iter().flatten();
            equations.extend(faint.filter(|form| value(form) < self.zero).cloned());
        }
        equations.extend(self.cartan.conditions().cloned());
        equations
    }

    /// The nilpotent part, to so many digits, in the space of degree 2 that commutes with the centre.
    fn nilpotent_part(&self, centre: &[Vector], digits: isize) -> Vector {
        let form = self.walk.form();
        // Twice a neutral element has integer coordinates.
        let twice = self.walk.vector(1, 1).map(|c| c.to_places(0));
        let neutral = self
            .cartan
            .split_part(&twice, form.basis.dim_k)
            .scale(&Number::ratio(1, 2));
        let mut space: Vec<Vector> = (0..form.dim()).map(Vector::unit).collect();
        let degrees = centre.iter().map(|c| (c, 0)).chain([(&neutral, 2)]);
        for (c, degree) in degrees {
            let image = |v: &Vector| &form.table.bracket(c, v) - &v.scale(&degree.into());
            space = kernel(space.iter().map(|v| (v.clone(), image(v))));
        }
        let basis = orthogonal(&form.gram, space.iter().map(Vector::primitive));
        let e = self.walk.vector(2, 0).combine(&form.gram);
        let coordinate = |v: &Vector| v.dot(&e).over(&v.dot(&v.combine(&form.gram)));
        let coordinates: Vector = basis.iter().filter_map(coordinate).enumerate().collect();
        coordinates.to_digits(digits).combine(&basis)
    }
}

impl<'a> Search<'a> {
    fn place(&self, parts: &Parts) -> Found<Placed<'a>> {
        let form = self.form;
        let noise = self.noise.max(parts.defect);
        let starts =
            [&parts.s, &parts.neutral, &parts.e].map(|x| (Vector::of_floats(x.as_slice()), 0));
        let mut walk = Walk::new(form, starts.into());
        let size = form.length(&parts.s);
        // The gradient is measured against the neutral element too, which may be far longer than s.
        let share = if size > 0.0 { size.min(1.0) } else { 1.0 };
        let bits = -(noise * share * share).log2() as usize;
        shorten(&mut walk, 2, bits.max(20), self.deadline)?;
        walk.refine(bits + 2 * f64::MANTISSA_DIGITS as usize);
        let shortened = form.length(&walk.floats(0));
        let unit = if size > 0.0 { shortened } else { 1.0 };
        let zero = (ZERO_OVER_NOISE * noise).min(MAX_ZERO * unit);
        let accuracy = Accuracy {
            rest: zero * MAX_ZERO,
            zero,
        };
        let weights = [[1.0, 0.0, 0.0], [1.0, NEUTRAL_WEIGHT * unit, 0.0]];
        let cartan = Cartan::reach(&mut walk, weights, accuracy, self.deadline)?;
        Ok(Placed { cartan, walk, zero })
    }

    /// A representative with these parts, in the solutions of these equations.
    fn fitted(&self, placed: &Placed, equations: &[Vector], rank: usize) -> Found<Representative> {
        let (free, centre): (Vec<usize>, Vec<Vector>) =
            placed.cartan.solutions(equations).into_iter().unzip();
        let s = placed.walk.floats(0);
        let forth = self.steps.iter().chain(placed.walk.steps());
        let steps: Vec<_> = forth.rev().map(|step| step.times(-1)).collect();
        let has_nilpotent = placed.walk.floats(1).amax() > 0.0;
        let tried = if has_nilpotent { 2 } else { 1 };
        first_found(NILPOTENT_DIGITS[..tried].iter().map(|digits| {
            let e = placed.nilpotent_part(&centre, *digits);
            let coordinates = free.iter().map(|at| s[*at]).collect();
            let mut fit = Fit::new(self, (&e, &centre), steps.clone(), coordinates, rank);
            fit.improve(self.deadline)?;
            require(fit.distance() <= self.target.limit)?;
            for earlier in self.earlier {
                let scaled = earlier.scale(&two_to(-self.scale));
                let at_free = |at: &usize| scaled.get(*at).cloned().unwrap_or_default();
                let coordinates: Vector = free.iter().map(at_free).enumerate().collect();
                if coordinates.combine(&centre) == scaled
                    && let Some(shared) = fit.held_at(&coordinates, self.deadline)?
                {
                    return shared.finish(earlier.clone(), &e);
                }
            }
            let s = fit.short_coordinates().combine(&centre);
            fit.finish(s, &e)
        }))
    }

    fn with_staircase(&self, staircase: &Staircase) -> Found<Representative> {
        let parts = staircase.parts(self.form, self.chart, &self.short)?;
        let placed = self.place(&parts)?;
        let rank = self.form.standard.roots().rank();
        let vanishing = staircase.dim().checked_sub(rank).ok_or(NotFound)? / 2;
        let dim_of_class = self.form.dim() - staircase.widths[0];
        let mut choices = [true, false]
            .map(|is_pure| placed.equations(vanishing, is_pure))
            .to_vec();
        choices.dedup();
        let attempt = |equations: &Vec<Vector>| self.fitted(&placed, equations, dim_of_class);
        first_found(choices.iter().map(attempt))
    }

    /// The representative s itself, with no steps.
    fn as_it_stands(&self, s: Vector) -> Found<Representative> {
        let none = Vector::default();
        Fit::new(self, (&none, &[]), Vec::new(), Vec::new(), 0).finish(s, &none)
    }

    /// The same search from a much shorter conjugate, if there is one that is not lost in the noise.
    fn balanced(&self) -> Found<Self> {
        let form = self.form;
        let mut random = fastrand::Rng::with_seed(1);
        let probe = &self.chart.basis * DVector::from_fn(form.dim(), |_, _| random.f64() - 0.5);
        let starts = [&self.x, &probe].map(|x| (Vector::of_floats(x.as_slice()), 0));
        let mut walk = Walk::new(form, starts.into());
        balance(&mut walk, self.noise.sqrt(), self.deadline)?;
        let length = form.length(&walk.floats(0));
        let noise = self.noise * form.length(&walk.floats(1)) / form.length(&probe) / length;
        require(length < MUCH_SHORTER && noise < MAX_THRESHOLD)?;
        let change = length.log2().round();
        Ok(Self {
            x: &self.x / change.exp2(),
            scale: self.scale + change as isize,
            short: walk.floats(0) / change.exp2(),
            steps: walk.steps().to_vec(),
            noise,
            ..*self
        })
    }

    /// Tries the ranks at these multiples of the noise, but for those that were tried.
    fn by_ranks(
        &self,
        factors: &[f64],
        among: Among,
        tried: &mut Vec<Vec<usize>>,
    ) -> Found<Representative> {
        let ad: DMatrix<f64> = self.chart.orthonormal(&self.form.ad(&self.short));
        first_found(factors.iter().map(|factor| {
            let threshold = (factor * self.noise).min(MAX_THRESHOLD);
            let staircase = Staircase::new(&ad, threshold, self.deadline)?;
            let is_wanted = among == Among::All || staircase.dim() == self.form.dim();
            require(is_wanted && staircase.is_possible() && !tried.contains(&staircase.widths))?;
            tried.push(staircase.widths.clone());
            self.with_staircase(&staircase)
        }))
    }

    fn smallest(&self, among: Among) -> Found<Representative> {
        if let Some(x) = &self.target.exact {
            return self.as_it_stands(x.clone());
        }
        if self.target.given.largest() <= self.target.limit || self.x.amax() == 0.0 {
            return self.as_it_stands(Vector::default());
        }
        let mut tried = Vec::new();
        let (first, others) = THRESHOLDS.split_at(1);
        if let Some(found) = optional(self.by_ranks(first, among, &mut tried))? {
            return Ok(found);
        }
        let balanced = if among == Among::All {
            optional(self.balanced())?
        } else {
            None
        };
        let found = match balanced {
            Some(search) => search.by_ranks(&THRESHOLDS, among, &mut Vec::new()),
            None => self.by_ranks(others, among, &mut tried),
        };
        if let Some(found) = optional(found)? {
            return Ok(found);
        }
        require(among == Among::All)?;
        let digits = f64::DIGITS as isize + 2;
        let nearest = Vector::of_floats(self.x.as_slice()).scale(&two_to(self.scale));
        self.as_it_stands(nearest.to_digits(digits))
    }
}

/// A representative of a small class that comes within the target's limit. Among all classes one is
/// always found, if need be that of the nearest element. Its `s` is then that whole element.
pub fn representative(
    form: &FixedForm,
    chart: &Chart,
    target: &Target,
    (among, earlier): (Among, &[Vector]),
    deadline: Deadline,
) -> Found<Representative> {
    let nearest = chart.nearest(&target.given);
    let length = form.length(&nearest).max(f64::MIN_POSITIVE);
    let scale = length.log2().round() as isize;
    let x = nearest * (-scale as f64).exp2();
    let search = Search {
        form,
        chart,
        target,
        earlier,
        short: x.clone(),
        steps: Vec::new(),
        x,
        scale,
        noise: (target.likely * chart.spread() / length).max(f64::EPSILON),
        deadline,
    };
    search.smallest(among)
}
