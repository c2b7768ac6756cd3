//! To and from the checker's wire types, and nothing else.

mod closure;
mod decoder;
mod elements;
mod encoder;
mod full;
mod memory;
mod near;
mod orbits;
mod read;
mod read_elements;
mod realisation;

use liecert_checker::wire::{self, Claim};

pub use elements::{Meant, Nearby, conjugacy, membership};
pub use memory::fits_in_memory;
pub use orbits::orbits;
pub use read::{
    DecodedClaim, GivenAlgebra, ListedTriples, ProvedGenerators, Realisation, is_certificate, read,
};
pub use read_elements::{DecodedClass, DecodedElements};

use crate::error::Result;
use crate::forms::StandardForm;
use crate::linalg::{Vector, compose};
use crate::recognise::Recognised;
use encoder::Encoder;

fn realise(encoder: &Encoder, side: &Recognised) -> wire::Realisation {
    realisation::encode(encoder, &StandardForm::new(side.form()), side.exact())
}

pub fn identification(found: &Recognised) -> Result<Vec<u8>> {
    let encoder = Encoder::new(near::radicands(found))?;
    let claim = Claim::Identification(realise(&encoder, found));
    let extension = near::extension(&encoder, &[found])?;
    Ok(encoder.finish(claim, &extension))
}

/// A side with a near isomorphism enters the claim as its standard form.
pub fn isomorphism(sides: [&Recognised; 2]) -> Result<Vec<u8>> {
    let dim = sides[0].form().dim();
    let matrix = if sides[0].form() == sides[1].form() {
        let identity: Vec<Vector> = (0..dim).map(Vector::unit).collect();
        let back = sides[0].exact().map_or(&identity, |source| &source.inverse);
        let forth = sides[1].exact().map_or(&identity, |target| &target.map);
        Some(compose(forth, back))
    } else {
        None
    };
    let of_matrix = matrix.iter().flatten().flat_map(Vector::radicands).cloned();
    let encoder = Encoder::new(sides.into_iter().flat_map(near::radicands).chain(of_matrix))?;
    let [source, target] = sides.map(|side| realise(&encoder, side));
    let matrix = matrix.map(|matrix| encoder.map(dim, &matrix));
    let claim = Claim::Isomorphism(Box::new(wire::Isomorphism {
        matrix,
        source,
        target,
    }));
    let extension = near::extension(&encoder, &sides)?;
    Ok(encoder.finish(claim, &extension))
}
