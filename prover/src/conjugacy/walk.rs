//! Vectors that are moved along a growing path, in as many bits as that needs.

use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use nalgebra::DVector;

use super::fixed::{FixedForm, Step, Units, to_float, two_to};
use crate::field::Number;
use crate::linalg::Vector;

/// The rounding errors of a path add up to less than two to this power of a unit.
const ROUNDING_BITS: usize = 44;
/// When the bits run out, so many are added beyond those that are needed, and half as many again.
const SPARE_BITS: usize = 32;

/// Steps whose exponentials act in turn, and the bits after the point that following them takes.
#[derive(Debug, Clone, Default)]
pub struct Path {
    pub bits: u16,
    pub steps: Vec<Vector>,
}

#[derive(Clone)]
pub struct Walk<'a> {
    form: &'a FixedForm,
    /// Exact vectors, each to be divided by a power of two.
    starts: Vec<(Vector, isize)>,
    steps: Vec<Step>,
    /// The bits that the steps can add to an error.
    growth: usize,
    /// Those after the point that must be right, and those that are kept.
    accuracy: usize,
    bits: usize,
    units: Vec<Units>,
}

impl Path {
    /// The steps of the inverse.
    pub fn reversed(&self) -> impl Iterator<Item = Vector> {
        self.steps.iter().rev().map(|x| -x)
    }
}

impl<'a> Walk<'a> {
    pub fn new(form: &'a FixedForm, starts: Vec<(Vector, isize)>) -> Self {
        Self {
            form,
            starts,
            steps: Vec::new(),
            growth: 0,
            accuracy: 0,
            bits: 0,
            units: Vec::new(),
        }
    }

    /// A walk that has taken these steps, and is right to so many bits after the point.
    pub fn along(
        form: &'a FixedForm,
        starts: Vec<(Vector, isize)>,
        steps: Vec<Step>,
        accuracy: usize,
    ) -> Self {
        let mut walk = Self {
            growth: steps.iter().map(|step| form.growth(step)).sum(),
            steps,
            ..Self::new(form, starts)
        };
        walk.refine(accuracy);
        walk
    }

    pub fn form(&self) -> &'a FixedForm {
        self.form
    }

    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// From now on so many bits after the point are right. That may take the steps again.
    pub fn refine(&mut self, accuracy: usize) {
        self.accuracy = accuracy;
        let needed = accuracy + self.growth + ROUNDING_BITS;
        if needed <= self.bits {
            return;
        }
        self.bits = needed + SPARE_BITS + self.growth / 2;
        let fixed = |(x, scale): &(Vector, isize)| {
            let mut units = vec![IBig::ZERO; self.form.dim()];
            for (at, c) in x.scale(&two_to(-scale)).entries() {
                units[*at] = c.fixed_point(self.bits);
            }
            units
        };
        self.units = self.starts.iter().map(fixed).collect();
        for step in &self.steps {
            self.form.exponentiate(step, &mut self.units);
        }
    }

    pub fn units(&self) -> &[Units] {
        &self.units
    }

    /// The units are two to this power.
    pub fn exponent(&self) -> isize {
        -(self.bits as isize)
    }

    /// Adds a step that has taken the vectors to these.
    pub fn arrive(&mut self, step: Step, units: Vec<Units>) {
        self.units = units;
        self.growth += self.form.growth(&step);
        self.steps.push(step);
        self.refine(self.accuracy);
    }

    pub fn take(&mut self, step: Step) {
        let mut units = std::mem::take(&mut self.units);
        self.form.exponentiate(&step, &mut units);
        self.arrive(step, units);
    }

    /// One of the vectors, times `2^scale`.
    pub fn vector(&self, at: usize, scale: isize) -> Vector {
        let below = UBig::ONE << self.bits;
        let number = |n: &IBig| Number::from(RBig::from_parts(n.clone(), below.clone()));
        let vector: Vector = self.units[at].iter().map(number).enumerate().collect();
        vector.scale(&two_to(scale))
    }

    pub fn floats(&self, at: usize) -> DVector<f64> {
        let floats = self.units[at].iter().map(|n| to_float(n, self.exponent()));
        DVector::from_iterator(self.form.dim(), floats)
    }

    /// The steps so far, for a checker whose error must stay well below `2^log_error`.
    pub fn path(&self, log_error: f64) -> Option<Path> {
        let bits = (self.growth + ROUNDING_BITS) as f64 - log_error;
        Some(Path {
            bits: (bits.max(0.0) as usize).try_into().ok()?,
            steps: self.steps.iter().map(Step::vector).collect(),
        })
    }
}
