//! Which orbit an element is in.
//!
//! The element is completed to an exact sl2-triple. Then z = e - f is moved close to k by
//! unipotent steps, and close to the dominant cone of t by rotations.

mod adapted;
mod ansatz;
mod descent;
mod floats;
mod gauge;
mod iwasawa;
mod lift;
mod nilpotent;
mod rotation;
mod steps;
#[cfg(test)]
mod tests;
mod triple;

use crate::algebra::Table;
use crate::error::{Failure, Remedy, Result};
use crate::forms::{RealBasis, RealForm, StandardForm};
use crate::linalg::Vector;
use crate::monitor::Miss::NotFound;
use crate::monitor::{Deadline, Found, Miss};
use crate::parallel;
use crate::recognise::Identified;
use crate::roots::Labels;
use adapted::AdaptedBasis;
pub use gauge::GivenBasis;
use iwasawa::Iwasawa;
pub use iwasawa::{orthogonal, positive_root_vectors, root_spaces};
pub use lift::{MAX_GENERAL_RADICANDS, Solved, lift_vector};
pub use nilpotent::is_nilpotent;
pub use triple::{commuting, complete_beside, coordinates};

/// That admits sl(24,R), sp(34,R) and so(17,18).
const MAX_DIMENSION: usize = 600;

/// An element of a standard form, with the proof of its orbit.
#[derive(Debug)]
pub struct Placement {
    pub e: Vector,
    pub f: Vector,
    pub steps: Vec<Vector>,
    pub rotations: Vec<Vector>,
    pub characteristic: Labels,
}

/// Places each element, which is written in the basis of the identified algebra if there is one.
pub fn place(
    form: &RealForm,
    identified: Option<&Identified>,
    elements: &[Vector],
    deadline: Deadline,
) -> Result<Vec<Placement>> {
    let dim = form.dim();
    if dim > MAX_DIMENSION {
        return Err(Failure::input(format!(
            "{form} has dimension {dim}, over the limit of {MAX_DIMENSION} for classifying"
        )));
    }
    let form = form.clone();
    let given = identified.map(GivenBasis::of);
    let all = deadline.renewed().times(elements.len());
    let elements = elements.to_vec();
    let count = elements.len();
    all.enforce(move |all| place_each(&form, given.as_ref(), &elements, all.share(count)))?
}

fn place_each(
    form: &RealForm,
    given: Option<&GivenBasis>,
    elements: &[Vector],
    deadline: Deadline,
) -> Result<Vec<Placement>> {
    let form = StandardForm::new(form);
    let basis = RealBasis::new(&form);
    let table = basis.table(&form);
    let given_table = given.map_or(&table, |given| &given.table);
    if let Some(at) = parallel::map(elements, |e| is_nilpotent(given_table, e)).position(|yes| !yes)
    {
        return Err(Failure::input(format!(
            "element {} is not nilpotent: ad of it has a nonzero eigenvalue",
            at + 1
        ))
        .cured_by(Remedy::Conjugacy));
    }
    let no_roots = |miss: Miss| miss.explain("could not find the restricted roots.");
    let iwasawa = Iwasawa::new(&form, &basis, &table, deadline).map_err(no_roots)?;
    let adapted = AdaptedBasis::new(&iwasawa)
        .ok_or(NotFound)
        .map_err(no_roots)?;
    let place_one = |at: usize| {
        let placement =
            Placement::new(&iwasawa, &adapted, given, &elements[at], deadline.renewed());
        placement.map_err(|(miss, cause)| {
            miss.explain(&format!("element {} is nilpotent, but {cause}", at + 1))
        })
    };
    parallel::tabulate(elements.len(), place_one).collect()
}

/// The f of a triple through a nilpotent e. Both are in the given basis, if there is one.
pub fn lowering_element(
    form: &StandardForm,
    basis: &RealBasis,
    table: &Table,
    given: Option<&GivenBasis>,
    e: &Vector,
    deadline: Deadline,
) -> Found<Vector> {
    if e.is_zero() {
        return Ok(Vector::default());
    }
    let iwasawa = Iwasawa::new(form, basis, table, deadline)?;
    let adapted = AdaptedBasis::new(&iwasawa).ok_or(NotFound)?;
    let order = gauge::basis(table, &adapted, given, e);
    triple::complete(
        given.map_or(table, |given| &given.table),
        e,
        &order,
        deadline,
    )
}

const NO_TRIPLE: &str = "no sl2-triple through it was found. A conjugate with fewer square roots \
                         or smaller entries would help.";
const NO_PATH: &str = "it could not be moved near a listed orbit. A conjugate with smaller \
                       entries would help.";

impl Placement {
    fn new(
        iwasawa: &Iwasawa,
        adapted: &AdaptedBasis,
        given: Option<&GivenBasis>,
        e: &Vector,
        deadline: Deadline,
    ) -> Result<Self, (Miss, &'static str)> {
        let given_table = given.map_or(iwasawa.table, |given| &given.table);
        let basis = gauge::basis(iwasawa.table, adapted, given, e);
        let f =
            triple::complete(given_table, e, &basis, deadline).map_err(|miss| (miss, NO_TRIPLE))?;
        let [e, f] = match given {
            Some(given) => [e, &f].map(|x| x.combine(&given.inverse)),
            None => [e.clone(), f],
        };
        let (steps, z) = steps::into_k(iwasawa, adapted, &(&e - &f), deadline)
            .map_err(|miss| (miss, NO_PATH))?;
        let (rotations, characteristic) =
            rotation::into_cone(iwasawa, z).ok_or((NotFound, NO_PATH))?;
        Ok(Self {
            e,
            f,
            steps,
            rotations,
            characteristic,
        })
    }
}
