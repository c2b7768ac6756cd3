//! Which orbit an element is in.
//!
//! The element is completed to an exact sl2-triple. Then z = e - f is moved close to k by
//! unipotent steps, and close to the dominant cone of t by rotations.

mod ansatz;
mod descent;
mod fixed;
mod lift;
mod restricted;
mod rotation;
#[cfg(test)]
mod tests;
mod triple;

use crate::algebra::Table;
use crate::error::{Failure, Result};
use crate::forms::{RealBasis, StandardForm};
use crate::linalg::Vector;
use crate::monitor::Miss::NotFound;
use crate::monitor::{Deadline, Miss};
use crate::parallel;
use crate::recognise::Identified;
use crate::roots::Labels;
use restricted::Geometry;

/// The largest algebra in which elements are classified: so(33), of rank 16.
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
    form: &StandardForm,
    identified: Option<&Identified>,
    elements: &[Vector],
    deadline: Deadline,
) -> Result<Vec<Placement>> {
    let basis = RealBasis::new(form);
    if basis.dim() > MAX_DIMENSION {
        let name = &form.real_form;
        let dim = basis.dim();
        return Err(Failure::input(format!(
            "{name} has dimension {dim}, over the limit of {MAX_DIMENSION} for classifying"
        )));
    }
    let table = basis.table(form);
    let own: &Table = identified.map_or(&table, |identified| &identified.algebra.table);
    if let Some(at) = elements.iter().position(|e| !triple::is_nilpotent(own, e)) {
        return Err(Failure::input(format!(
            "element {} is not nilpotent: ad of it has a nonzero eigenvalue",
            at + 1
        )));
    }
    let geometry = Geometry::new(form, &basis, &table, deadline)
        .map_err(|miss| miss.explain("could not find the restricted roots."))?;
    let place_one = |at: usize| {
        let placement = Placement::new(&geometry, identified, &elements[at], deadline.renewed());
        placement.map_err(|(miss, cause)| {
            miss.explain(&format!("element {} is nilpotent, but {cause}", at + 1))
        })
    };
    parallel::tabulate(elements.len(), place_one).collect()
}

const NO_TRIPLE: &str = "no sl2-triple through it was found. A conjugate with fewer square roots \
                         or smaller entries would help.";
const NO_PATH: &str = "it could not be moved near a listed orbit. A conjugate with smaller \
                       entries would help.";

impl Placement {
    fn new(
        geometry: &Geometry,
        identified: Option<&Identified>,
        e: &Vector,
        deadline: Deadline,
    ) -> Result<Self, (Miss, &'static str)> {
        let own = identified.map_or(geometry.table, |identified| &identified.algebra.table);
        let f = triple::complete(own, e, deadline).map_err(|miss| (miss, NO_TRIPLE))?;
        let [e, f] = match identified {
            Some(identified) => [e, &f].map(|x| x.combine(&identified.inverse)),
            None => [e.clone(), f],
        };
        let (steps, z) =
            descent::into_k(geometry, &(&e - &f), deadline).map_err(|miss| (miss, NO_PATH))?;
        let (rotations, characteristic) =
            rotation::into_cone(geometry, z).ok_or((NotFound, NO_PATH))?;
        Ok(Self {
            e,
            f,
            steps,
            rotations,
            characteristic,
        })
    }
}
