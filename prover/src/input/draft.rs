//! From the numbers of a text to an algebra: exact, made exact, or rounded.

use std::collections::HashMap;

use super::decimal::Precision;
use super::simple::simple_number;
use crate::algebra::{Algebra, Matrices, Rounding, Table, Tolerance};
use crate::error::{Failure, Remark, Remedy, Result};
use crate::field::Number;
use crate::linalg::Vector;
use crate::recognise::{Diagnosis, examine};

/// A decimal that is smaller than the largest number by this factor has the size of round-off.
const ROUND_OFF: f64 = 1e-12;
/// A certificate holds rounded numbers to this many places beyond the tolerance.
const SPARE_PLACES: f64 = 12.0;

#[derive(Debug, Clone)]
pub enum Numbers {
    Brackets(Table),
    Matrices(Matrices),
}

/// The worst disagreement between two values that should be equal, which rounding may excuse.
#[derive(Debug, Clone, Default)]
pub struct Clash(Option<(f64, Failure)>);

/// What a text holds, before it is known how exact that is.
#[derive(Debug, Clone)]
pub struct Draft {
    pub names: Vec<String>,
    pub numbers: Numbers,
    pub theta: Option<Vec<Vector>>,
    pub precision: Precision,
    pub clash: Clash,
}

fn size(x: &Number) -> f64 {
    x.to_f64().abs().max(x.im().to_f64().abs())
}

impl Clash {
    pub fn note(&mut self, first: &Vector, second: &Vector, failure: impl FnOnce() -> Failure) {
        if first != second {
            let difference = first - second;
            let gap = difference
                .entries()
                .iter()
                .map(|(_, x)| size(x))
                .fold(0.0, f64::max);
            // A factor of two keeps the number of failures that are worded small.
            if self.0.as_ref().is_none_or(|(worst, _)| gap > 2.0 * worst) {
                self.0 = Some((gap, failure()));
            }
        }
    }

    pub fn failure(&self) -> Option<Failure> {
        self.0.as_ref().map(|(_, failure)| failure.clone())
    }
}

impl Draft {
    fn largest(&self) -> f64 {
        let vectors: Vec<&Vector> = match &self.numbers {
            Numbers::Brackets(table) => table.brackets().map(|(_, _, x)| x).collect(),
            Numbers::Matrices(matrices) => matrices.basis.iter().collect(),
        };
        let entries = vectors.into_iter().flat_map(Vector::entries);
        entries.map(|(_, x)| size(x)).fold(0.0, f64::max)
    }

    /// With each number changed, unless one cannot be.
    fn changed(&self, mut change: impl FnMut(&Number) -> Option<Number>) -> Option<Self> {
        let mut vector = |x: &Vector| -> Option<Vector> {
            x.entries()
                .iter()
                .map(|(at, x)| Some((*at, change(x)?)))
                .collect()
        };
        let numbers = match &self.numbers {
            Numbers::Brackets(table) => {
                let brackets = table.brackets().map(|(i, j, x)| Some((i, j, vector(x)?)));
                Numbers::Brackets(Table::new(
                    table.dim(),
                    brackets.collect::<Option<Vec<_>>>()?,
                ))
            }
            Numbers::Matrices(own) => Numbers::Matrices(Matrices {
                size: own.size,
                basis: own.basis.iter().map(&mut vector).collect::<Option<_>>()?,
            }),
        };
        let theta = match &self.theta {
            Some(theta) => Some(theta.iter().map(vector).collect::<Option<_>>()?),
            None => None,
        };
        Some(Self {
            names: self.names.clone(),
            numbers,
            theta,
            precision: self.precision.clone(),
            clash: Clash::default(),
        })
    }

    fn into_exact(self) -> Result<Algebra> {
        self.clash.failure().map_or(Ok(()), Err)?;
        let algebra = match self.numbers {
            Numbers::Brackets(table) => Algebra::new(Vec::new(), table),
            Numbers::Matrices(matrices) => Algebra::spanned_by(matrices)?,
        };
        Ok(Algebra {
            names: self.names,
            theta: self.theta,
            ..algebra
        })
    }

    /// The exact algebra with its diagnosis, if the numbers make a Lie algebra.
    fn into_lie_algebra(self) -> Option<(Algebra, Diagnosis)> {
        let algebra = self.into_exact().ok()?;
        let diagnosis = examine(&algebra);
        (diagnosis != Diagnosis::NoLieAlgebra).then_some((algebra, diagnosis))
    }

    /// The Lie algebra of simple exact numbers that is within the tolerance, if there is one.
    fn simplified(&self, tolerance: f64) -> Option<Algebra> {
        let mut known: HashMap<Number, Number> = HashMap::new();
        let mut worst: f64 = 0.0;
        let draft = self.changed(|x| {
            if !known.contains_key(x) {
                let [re, im] = [x.re(), x.im()].map(|part| simple_number(part.to_f64(), tolerance));
                let simple = &re? + &(&im? * &Number::i());
                worst = worst.max(size(&(&simple - x)));
                known.insert(x.clone(), simple);
            }
            known.get(x).cloned()
        })?;
        let (mut algebra, diagnosis) = draft.into_lie_algebra()?;
        algebra.remarks.extend((worst > 0.0).then(|| Remark {
            message: format!(
                "the numbers are roundings of simple exact ones, which are used instead; the \
                 largest change is {worst:.1e}"
            ),
            remedy: None,
        }));
        (worst <= tolerance && diagnosis != Diagnosis::Untested).then_some(algebra)
    }

    fn into_rounded(self, given: Option<f64>) -> Result<Algebra> {
        let largest = self.largest();
        if largest != 0.0 && !(1e-100..1e100).contains(&largest) {
            return Err(Failure::input(
                "the largest of rounded numbers must be between 1e-100 and 1e100",
            ));
        }
        let unit = self.precision.unit(largest).max(1e-200);
        // Five eighths of the digits are trusted: ten of sixteen, or five of eight.
        let roomy = unit * (largest / unit).max(1.0).powf(0.375);
        let rounding = Rounding {
            least: given.map_or(Tolerance::at_most(unit), Tolerance::exactly),
            most: given.map_or(Tolerance::at_most(roomy), Tolerance::exactly),
        };
        let [least, most] = [rounding.least, rounding.most].map(Tolerance::value);
        if let Some((_, failure)) = self.clash.0.as_ref().filter(|(gap, _)| *gap > most) {
            return Err(failure.clone());
        }
        if let Some(algebra) = self.simplified(least.sqrt() * most.sqrt()) {
            return Ok(algebra);
        }
        let places = (SPARE_PLACES - most.log10()).ceil() as isize;
        let grid = dashu_int::UBig::from(10_u8).pow(places.max(0) as usize);
        let is_short = |x: &Number| {
            x.as_rational()
                .is_some_and(|q| (&grid % q.denominator()).is_zero())
        };
        let shortened = self.changed(|x| {
            Some(if is_short(x) {
                x.clone()
            } else {
                x.to_places(places)
            })
        });
        let Self {
            names,
            numbers,
            theta,
            ..
        } = shortened.unwrap_or(self);
        let (table, matrices) = match numbers {
            Numbers::Brackets(table) => (table, None),
            Numbers::Matrices(matrices) => (Table::new(names.len(), []), Some(matrices)),
        };
        Ok(Algebra {
            theta,
            matrices,
            rounding: Some(rounding),
            ..Algebra::new(names, table)
        })
    }

    /// Decimals that can be exact are, if that gives a Lie algebra.
    pub fn into_algebra(self, tolerance: Option<f64>) -> Result<Algebra> {
        if tolerance.is_some() || self.precision.is_rounded {
            return self.into_rounded(tolerance);
        }
        let Some(smallest) = self.precision.smallest else {
            return self.into_exact();
        };
        let noise = ROUND_OFF * self.largest();
        if smallest > noise && !self.precision.has_long_decimal() {
            return self.into_exact();
        }
        let Some((mut algebra, diagnosis)) = self.clone().into_lie_algebra() else {
            return self.into_rounded(None);
        };
        if smallest <= noise && diagnosis == Diagnosis::Semisimple {
            let cleaned = self.changed(|x| {
                Some(if size(x) > noise {
                    x.clone()
                } else {
                    Number::zero()
                })
            });
            if !matches!(
                cleaned.and_then(Self::into_lie_algebra),
                Some((_, Diagnosis::Semisimple))
            ) {
                algebra.remarks.push(Remark {
                    message: format!(
                        "the answer hangs on {smallest:e}, which is taken as exact but has the size \
                         of round-off; without such entries there is no semisimple algebra"
                    ),
                    remedy: Some(Remedy::Tolerance),
                });
            }
        }
        Ok(algebra)
    }
}
