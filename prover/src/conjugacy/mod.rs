//! The conjugacy class of any element (`spec/conjugacy.md`).
//!
//! An exact element is split into its parts, and completed by a triple (`jordan`). A path in the
//! group (`walk`) first makes them as short as can be (`descent`), and then turns them into a
//! standard Cartan subalgebra (`jacobi`, `cartan`). That is done ever more finely, until as many
//! eigenvalues are told apart as the minimal polynomial has.
//!
//! A rounded element gets an exact representative of a class that is near it (`rounded`), and a
//! complex nilpotent one gets exact steps to its characteristic (`complex`).

mod cartan;
pub mod complex;
mod descent;
mod fixed;
mod group;
mod jacobi;
mod jordan;
pub mod rounded;
mod tidy;
mod walk;

pub use fixed::{FixedForm, Step};
pub use group::Action;
pub use jordan::{MinimalPolynomial, spanning_orders};
pub use tidy::tidied;
pub use walk::{Path, Walk};

use crate::classify::GivenBasis;
use crate::error::{Failure, Result};
use crate::forms::RealForm;
use crate::linalg::Vector;
use crate::monitor::Miss::NotFound;
use crate::monitor::{Deadline, Found, first_found, require};
use crate::parallel;
use crate::roots::Labels;
use cartan::{Accuracy, Cartan};
use jordan::Jordan;

/// That admits E8(8), sl(16,R), sp(22,R) and so(11,12).
pub const MAX_DIMENSION: usize = 256;
/// In turn, eigenvalues are told apart if they differ by two to minus these powers of the largest.
const RESOLUTIONS: [usize; 4] = [20, 50, 120, 340];
/// The labels are right to at least so many bits, and to so many more than the resolution.
const LABEL_BITS: usize = 60;
const BEYOND_RESOLUTION: usize = 24;
/// z(h) has so many bits less weight than the least eigenvalue, so that it only breaks ties.
const TIE_BITS: usize = 8;
/// The normal form has so many more decimal places than its error.
const SPARE_PLACES: isize = 6;
/// The checker allows e - f a distance of 1/10.
const NILPOTENT_DISTANCE: f64 = 0.05;

/// An element s + e of a standard form, with the proof of its class.
#[derive(Debug, Clone)]
pub struct Classified {
    pub s: Vector,
    pub e: Vector,
    pub f: Vector,
    pub polynomial: MinimalPolynomial,
    pub path: Path,
    pub normal: Vector,
    /// The path takes s within ten to this power of the normal form.
    pub error: i16,
    pub characteristic: Labels,
}

pub fn within_limit(name: &dyn std::fmt::Display, dim: usize) -> Result<()> {
    if dim > MAX_DIMENSION {
        return Err(Failure::input(format!(
            "{name} has dimension {dim}, over the limit of {MAX_DIMENSION} for elements that are \
             rounded, complex or not nilpotent"
        )));
    }
    Ok(())
}

/// The walk holds s over `2^scale`, e and f.
struct Normaliser<'a> {
    parts: &'a Jordan,
    scale: isize,
    walk: Walk<'a>,
}

impl Normaliser<'_> {
    /// The normal form, if all eigenvalues are told apart at this resolution.
    fn at_resolution(&mut self, resolution: usize, deadline: Deadline) -> Found<Classified> {
        let label_bits = LABEL_BITS.max(resolution + BEYOND_RESOLUTION);
        let tie_bits = resolution + TIE_BITS;
        let turned_bits = tie_bits + label_bits + TIE_BITS;
        // The parts of s are off by the gradient over the least difference of eigenvalues.
        descent::shorten(&mut self.walk, 3, turned_bits + tie_bits, deadline)?;
        let tie = (-(tie_bits as f64)).exp2();
        let accuracy = Accuracy {
            rest: (-(turned_bits as f64)).exp2(),
            zero: (-(resolution as f64)).exp2(),
        };
        let weights = [[1.0, tie, -tie], [1.0, 0.0, 0.0]];
        let cartan = Cartan::reach(&mut self.walk, weights, accuracy, deadline)?;
        let Self { parts, scale, walk } = self;

        let log_error = (*scale - label_bits as isize) as f64;
        let error = (log_error * std::f64::consts::LOG10_2).ceil() as isize;
        let s = walk.vector(0, *scale);
        let coincidences = cartan.coincidences(&walk.vector(0, 0), accuracy.zero);
        let normal = cartan.rounded(&s, &coincidences, SPARE_PLACES - error);
        require(cartan.count_numbers(&normal) == parts.polynomial.degree())?;
        let fixed = walk.form();
        require(fixed.log_length(&(&s - &normal)) < log_error - 1.0)?;
        let z = &walk.vector(1, 0) - &walk.vector(2, 0);
        let (characteristic, z_of_h) = fixed.nearest_characteristic(&z);
        require(fixed.log_length(&(&z - &z_of_h)) < NILPOTENT_DISTANCE.log2())?;
        Ok(Classified {
            s: parts.s.clone(),
            e: parts.e.clone(),
            f: parts.f.clone(),
            polynomial: parts.polynomial.clone(),
            path: walk.path(log_error.min(0.0)).ok_or(NotFound)?,
            normal,
            error: error.try_into().map_err(|_| NotFound)?,
            characteristic,
        })
    }
}

const NO_PARTS: &str = "its semisimple and nilpotent parts were not found. A conjugate with fewer \
                        square roots or smaller entries would help.";
const NO_PATH: &str = "it could not be brought to a normal form. Its entries may be too long, or \
                       two eigenvalues too near.";

/// The class of an element, which is written in the given basis if there is one.
pub fn classify(
    form: &FixedForm,
    given: Option<&GivenBasis>,
    x: &Vector,
    deadline: Deadline,
) -> Result<Classified> {
    let parts = Jordan::new(form, given, x, deadline).map_err(|miss| miss.explain(NO_PARTS))?;
    let scale = parts.polynomial.log_radius();
    let starts = vec![
        (parts.s.clone(), scale),
        (parts.e.clone(), 0),
        (parts.f.clone(), 0),
    ];
    let mut normaliser = Normaliser {
        parts: &parts,
        scale,
        walk: Walk::new(form, starts),
    };
    let attempts = RESOLUTIONS.into_iter();
    first_found(attempts.map(|resolution| normaliser.at_resolution(resolution, deadline)))
        .map_err(|miss| miss.explain(NO_PATH))
}

/// Does some work for each element, in the time that the deadline gives to one.
pub fn for_each<T: Send + Sync + 'static, U: Send + Sync + 'static>(
    form: &RealForm,
    elements: Vec<T>,
    deadline: Deadline,
    work: impl Fn(&FixedForm, &T, Deadline) -> Result<U> + Send + Sync + 'static,
) -> Result<Vec<U>> {
    let form = form.clone();
    let count = elements.len();
    deadline.renewed().times(count).enforce(move |all| {
        let form = FixedForm::new(&form);
        let one = |at: usize| {
            work(&form, &elements[at], all.share(count).renewed())
                .map_err(|failure| failure.within(format!("element {}", at + 1)))
        };
        parallel::tabulate(count, one).collect()
    })?
}
