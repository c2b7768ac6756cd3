//! Certificates of kind `orbits`.

use liecert_checker::wire::{self, Claim, Triple};
use rayon::prelude::*;

use super::encoder::Encoder;
use super::realisation;
use crate::error::Result;
use crate::forms::RealBasis;
use crate::orbits::{OrbitTriples, Refutation};
use crate::recognise::Identified;

fn refutations(list: Vec<Refutation>) -> Vec<wire::Refutation> {
    let encode = |Refutation(h, e)| wire::Refutation(h, e);
    list.into_iter().map(encode).collect()
}

/// The certificate for the lists, or for the one algebra that is `identified`.
pub fn orbits(
    lists: Vec<OrbitTriples>,
    every_form: bool,
    identified: Option<&Identified>,
) -> Result<Vec<u8>> {
    let terms = lists
        .iter()
        .flat_map(|list| &list.triples)
        .flat_map(|triple| &triple.terms);
    let own = identified.into_iter().flat_map(realisation::radicands);
    let encoder = Encoder::new(terms.map(|(_, c)| c.radicand.into()).chain(own))?;
    let encode = |list: OrbitTriples| {
        let basis = RealBasis::new(&list.form);
        let triples = list.triples.into_par_iter().map(|triple| {
            let p_part = encoder.vector(&triple.p_part(&list.form, &basis));
            Triple(triple.characteristic, p_part)
        });
        wire::Classification {
            triples: triples.collect(),
            form: realisation::encode(&encoder, &list.form, identified),
            refutations: list
                .refutations
                .into_iter()
                .map(|own| own.map(refutations))
                .collect(),
        }
    };
    let forms = lists.into_par_iter().map(encode).collect();
    Ok(encoder.finish(Claim::Orbits(wire::Orbits { forms, every_form })))
}
