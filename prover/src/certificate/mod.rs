//! To and from the checker's wire types, and nothing else.

mod decoder;
mod encoder;
mod orbits;
mod read;
mod realisation;

use liecert_checker::wire::{self, Claim};

pub use orbits::orbits;
pub use read::{Content, Given, ListedTriples, Realisation, is_certificate, read};

use crate::classify::Placement;
use crate::error::Result;
use crate::forms::{RealForm, StandardForm};
use crate::linalg::{Vector, compose};
use crate::recognise::Identified;
use encoder::Encoder;

pub fn identification(identified: &Identified) -> Result<Vec<u8>> {
    let encoder = Encoder::new(realisation::radicands(identified))?;
    let claim = realisation::encode(
        &encoder,
        &StandardForm::new(&identified.form),
        Some(identified),
    );
    Ok(encoder.finish(Claim::Identification(claim)))
}

/// Each side is a standard form, with the user's algebra if one was identified as it.
pub fn isomorphism(sides: [(&RealForm, Option<&Identified>); 2]) -> Result<Vec<u8>> {
    let forms = sides.map(|(form, _)| StandardForm::new(form));
    let dim = forms[0].roots().dim();
    let matrix = (sides[0].0 == sides[1].0).then(|| {
        let identity: Vec<Vector> = (0..dim).map(Vector::unit).collect();
        let back = sides[0].1.map_or(&identity, |source| &source.inverse);
        compose(sides[1].1.map_or(&identity, |target| &target.map), back)
    });
    let given = sides
        .iter()
        .filter_map(|(_, identified)| *identified)
        .flat_map(realisation::radicands);
    let encoder =
        Encoder::new(given.chain(matrix.iter().flatten().flat_map(Vector::radicands).cloned()))?;
    let [source, target] = [0, 1].map(|at| realisation::encode(&encoder, &forms[at], sides[at].1));
    let matrix = matrix.map(|matrix| encoder.map(dim, &matrix));
    Ok(
        encoder.finish(Claim::Isomorphism(Box::new(wire::Isomorphism {
            matrix,
            source,
            target,
        }))),
    )
}

pub fn membership(
    form: &StandardForm,
    identified: Option<&Identified>,
    placements: &[Placement],
) -> Result<Vec<u8>> {
    let vectors = placements
        .iter()
        .flat_map(|placement| [&placement.e, &placement.f]);
    let given = identified.into_iter().flat_map(realisation::radicands);
    let encoder = Encoder::new(given.chain(vectors.flat_map(Vector::radicands).cloned()))?;
    let all = |vectors: &[Vector]| vectors.iter().map(|x| encoder.vector(x)).collect();
    let element = |placement: &Placement| wire::Element {
        e: encoder.vector(&placement.e),
        f: encoder.vector(&placement.f),
        steps: all(&placement.steps),
        rotations: all(&placement.rotations),
        characteristic: placement.characteristic.clone(),
    };
    let elements = placements.iter().map(element).collect();
    let form = realisation::encode(&encoder, form, identified);
    Ok(encoder.finish(Claim::Membership(wire::Membership { form, elements })))
}
