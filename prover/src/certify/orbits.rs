//! Certificates of kind `orbits`.

use liecert_checker::wire::{self, Claim, Triple};
use rayon::prelude::*;

use super::encoder::Encoder;
use super::realisation;
use crate::error::Result;
use crate::forms::{Form, RealBasis};
use crate::orbits::Classification;
use crate::recognise::Identification;

/// The certificate for the forms, or for the one algebra that is `identified`, and the
/// number of its orbits.
pub fn orbits(
    forms: &[Form],
    every_form: bool,
    identified: Option<&Identification>,
) -> Result<(Vec<u8>, usize)> {
    let lists: Vec<Classification> = forms
        .par_iter()
        .map(Classification::new)
        .collect::<Result<_>>()?;
    let terms = lists
        .iter()
        .flat_map(|list| &list.triples)
        .flat_map(|triple| &triple.terms);
    let own = identified.into_iter().flat_map(realisation::radicands);
    let encoder = Encoder::new(terms.map(|(_, c)| c.radicand.into()).chain(own))?;
    let encode = |list: Classification| {
        let basis = RealBasis::new(&list.form);
        let triples = list.triples.into_par_iter().map(|triple| {
            let p_part = encoder.vector(&triple.p_part(&list.form, &basis));
            Triple(triple.characteristic, p_part)
        });
        wire::Classification {
            triples: triples.collect(),
            form: realisation::encode(&encoder, &list.form, identified),
            refutations: list.refutations,
        }
    };
    let count = lists.iter().map(|list| list.triples.len()).sum();
    let forms = lists.into_par_iter().map(encode).collect();
    Ok((
        encoder.finish(Claim::Orbits(wire::Orbits { forms, every_form })),
        count,
    ))
}
