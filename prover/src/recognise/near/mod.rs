//! The numerical search for a near isomorphism.
//!
//! It moves to the basis in which the structure constants are smallest (`balance`), reads off the
//! roots and the Vogan diagram there (`roots`), refines the map (`polish`), and writes down what
//! the checker needs (`witness`).

mod balance;
pub mod levi;
pub mod openness;
mod polish;
mod roots;
mod rounded;
mod tensor;
#[cfg(test)]
mod tests;
mod witness;

use std::collections::BTreeSet;

use super::convention::correction;
use crate::algebra::{Algebra, Rounding, Tolerance};
use crate::error::{Failure, FailureKind, Remedy, Result};
use crate::forms::{MAX_RANK, RealBasis, RealForm, StandardForm};
use crate::linalg::{Vector, compose};
use crate::monitor::{Deadline, Event, Found, Miss, first_found, require};
use crate::representation::Precision;
use balance::Rebased;
use polish::{Polished, polish};
use roots::Cartan;
use witness::Witness;

/// The checker's work grows with the fourth power of the dimension.
pub const MAX_DIMENSION: usize = 160;
/// Products of real numbers in the commutators of all pairs of generic matrices of the algebra.
const MAX_PRODUCTS: usize = 1 << 30;
/// How many random elements are tried. One fails only if two roots nearly agree on it.
const ATTEMPTS: u64 = 40;
/// In a balanced basis the eigenvalues of the Killing form are ±1. So much is left to rounding.
const BALANCED: f64 = 0.3;
/// The checker allows a distance of 1/11, and writing the map down takes a little of that.
const MAX_DISTANCE: f64 = 0.08;

/// The bits of the checker's unit, where its distance enters the tolerance of elements.
const TIGHT_BITS: u16 = 64;
/// True errors are larger than the least ones that the identities ask for, by about this.
const OVER_NEEDED: f64 = 10.0;

#[derive(Debug)]
pub struct NearIsomorphism<'a> {
    pub algebra: &'a Algebra,
    pub form: RealForm,
    pub witness: Witness,
    /// For rounded data.
    pub tolerance: Option<Tolerance>,
    /// The least one that is likely to hold.
    least: Option<Tolerance>,
}

impl NearIsomorphism<'_> {
    /// Makes the checker's bound on the distance from a true isomorphism as small as can be.
    pub fn tighten(&mut self) {
        self.witness.bits = self.witness.bits.max(TIGHT_BITS);
        let both = self.tolerance.into_iter().chain(self.least);
        self.tolerance = both.min_by(|a, b| a.value().total_cmp(&b.value()));
    }
}

pub fn within_limits(algebra: &Algebra) -> Result<()> {
    let dim = algebra.names.len();
    let over = |what: String| Err(Failure::input(format!("{what} for a numerical search")));
    if dim > MAX_DIMENSION {
        return over(format!(
            "the dimension is {dim}, over the limit of {MAX_DIMENSION}"
        ));
    }
    let Some(matrices) = &algebra.matrices else {
        return Ok(());
    };
    let basis = matrices.realified();
    let used: BTreeSet<usize> = basis
        .iter()
        .flat_map(Vector::entries)
        .map(|(at, _)| *at)
        .collect();
    let mut in_row = vec![0; matrices.size];
    used.iter()
        .for_each(|at| in_row[at / 2 / matrices.size] += 1);
    let products: usize = used.iter().map(|at| in_row[at / 2 % matrices.size]).sum();
    match products * dim * dim > MAX_PRODUCTS {
        true => over("the matrices are too large; give the table of brackets".into()),
        false => Ok(()),
    }
}

/// The form of a balanced algebra. `rank` is left at that of the last Cartan subalgebra tried.
fn name(rebased: &Rebased, rank: &mut usize, deadline: Deadline) -> Found<(RealForm, Polished)> {
    let tensor = &rebased.tensor;
    let (values, _) = tensor::eigen(tensor.killing())?;
    require(values.iter().all(|x| (x.abs() - 1.0).abs() < BALANCED))?;
    first_found((0..ATTEMPTS).map(|seed| {
        deadline.check()?;
        let mut rng = fastrand::Rng::with_seed(seed);
        let cartan = Cartan::new(tensor, &mut rng)?;
        *rank = cartan.rank();
        let (form, map) = cartan.isomorphism(tensor, &mut rng, deadline)?;
        let polished = polish(tensor, &form, &map, deadline)?;
        require(polished.distance < MAX_DISTANCE).map(|()| (form.real_form, polished))
    }))
}

/// The largest short tolerance in the range that can be proved.
fn tolerance(rounding: Rounding, needed: f64, room: f64, form: &RealForm) -> Result<Tolerance> {
    if rounding.most.value() <= room {
        return Ok(rounding.most);
    }
    let least = needed.max(rounding.least.value());
    match Tolerance::at_most(room.max(0.0)) {
        short if short.value() >= least => Ok(short),
        short => Err(Failure::input(format!(
            "the numbers are too near those of a degenerate algebra: they look like {form}, but \
             that can be proved only for a tolerance of {short}, and they may be off by {least:.1e}"
        ))
        .cured_by(Remedy::Tolerance)),
    }
}

/// The images of the frame stay as they are, and so does all that the checker computes from them.
fn follow_conventions(
    algebra: &Algebra,
    form: &RealForm,
    tolerance: Option<Tolerance>,
    witness: &mut Witness,
) {
    let standard = StandardForm::new(form);
    let basis = RealBasis::new(&standard);
    let precision = Precision::near(tolerance.map(Tolerance::value));
    if let Some([forth, back]) = correction(algebra, &standard, &basis, &witness.map, precision) {
        witness.map = compose(&witness.map, &forth);
        witness.frame = compose(&back, &witness.frame);
    }
}

/// Whether the monitor hears of the form as soon as it is known.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Naming {
    Announced,
    Silent,
}

pub fn search<'a>(
    algebra: &'a Algebra,
    deadline: Deadline,
    naming: Naming,
) -> Result<NearIsomorphism<'a>> {
    let copy = algebra.clone();
    let (form, witness, tolerance, least) = deadline.enforce(move |deadline| {
        let found = find(&copy, deadline, naming)?;
        Ok::<_, Failure>((found.form, found.witness, found.tolerance, found.least))
    })??;
    Ok(NearIsomorphism {
        algebra,
        form,
        witness,
        tolerance,
        least,
    })
}

fn find<'a>(
    algebra: &'a Algebra,
    deadline: Deadline,
    naming: Naming,
) -> Result<NearIsomorphism<'a>> {
    deadline.check()?;
    within_limits(algebra)?;
    let (mut rebased, needed) = match algebra.rounding {
        Some(rounding) => rounded::rebased(algebra, rounding, deadline)?,
        None => (Rebased::of_table(algebra), 0.0),
    };
    let lost = |miss: Miss| match (miss, algebra.rounding) {
        (Miss::NotFound, Some(rounding)) => Failure::new(
            FailureKind::NotSemisimple,
            format!(
                "the algebra is not semisimple, or too near one that is not for numbers that may be \
             off by {}; its identities need an error of at least {needed:.1e}",
                rounding.least
            ),
        ),
        _ => miss.explain(&format!(
            "the numerical search did not name the algebra, of dimension {}.",
            algebra.names.len()
        )),
    };
    rebased.balance(algebra, deadline).map_err(lost)?;
    let mut rank = 0;
    let mut found = name(&rebased, &mut rank, deadline);
    if found.is_err() && rank > MAX_RANK {
        return Err(Failure::input(format!(
            "the algebra has rank over the limit of {MAX_RANK}"
        )));
    }
    if found.is_ok() && algebra.theta.is_some() {
        rebased.respect_theta(algebra, deadline).map_err(|miss| match miss {
            Miss::NotFound => Failure::input(
                "theta is not a Cartan involution. Without the theta lines, one is found for you",
            ),
            _ => lost(miss),
        })?;
        found = name(&rebased, &mut rank, deadline);
    }
    let (form, polished) = found.map_err(lost)?;
    if naming == Naming::Announced {
        deadline.report(Event::Named(form.to_string()));
    }
    let mut witness = witness::witness(algebra, &rebased, &polished, deadline).map_err(lost)?;
    let tolerance = algebra
        .rounding
        .map(|rounding| tolerance(rounding, needed, witness.room, &form))
        .transpose()?;
    follow_conventions(algebra, &form, tolerance, &mut witness);
    Ok(NearIsomorphism {
        algebra,
        tolerance,
        least: algebra
            .rounding
            .map(|rounding| Tolerance::above(rounding.least.value().max(OVER_NEEDED * needed))),
        form,
        witness,
    })
}
