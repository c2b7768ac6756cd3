//! A standard form, with or without a user's algebra, in the certificate format.

use dashu_int::IBig;
use liecert_checker::wire::{self, Realisation, Summand};

use super::encoder::Encoder;
use crate::algebra::realify;
use crate::forms::{RealForm, VoganDiagram};
use crate::linalg::Vector;
use crate::recognise::Identification;

fn real_matrices(identified: &Identification) -> Vec<Vector> {
    let matrices = identified.algebra.matrices.iter();
    matrices
        .flat_map(|matrices| &matrices.basis)
        .map(realify)
        .collect()
}

/// Every radicand that `encode` will write.
pub fn radicands(identified: &Identification) -> Vec<IBig> {
    let (matrices, table) = (real_matrices(identified), &identified.algebra.table);
    let maps = identified
        .map
        .iter()
        .chain(&identified.theta)
        .chain(&matrices);
    let vectors = maps.chain(table.brackets().map(|(_, _, value)| value));
    vectors.flat_map(Vector::radicands).cloned().collect()
}

pub fn encode(
    encoder: &Encoder,
    form: &RealForm,
    identified: Option<&Identification>,
) -> Realisation {
    let summand = |summand: &VoganDiagram| Summand {
        name: summand.to_string(),
        rank: summand.kind.rank as u8,
        twist: summand.twist,
        family: summand.kind.family.letter(),
        painted: summand.painted as u8,
    };
    let algebra = |identified: &Identification| {
        let (algebra, dim) = (&identified.algebra, identified.map.len());
        let brackets = algebra
            .table
            .brackets()
            .map(|(i, j, value)| (i * dim + j, value));
        let matrices = |size: usize| {
            wire::Matrices(
                size,
                encoder.map(2 * size * size, &real_matrices(identified)),
            )
        };
        wire::Algebra {
            map: encoder.map(dim, &identified.map),
            names: algebra.names.clone(),
            theta: encoder.map(dim, &identified.theta),
            brackets: encoder.tensor(dim, brackets),
            matrices: algebra.matrices.as_ref().map(|given| matrices(given.size)),
        }
    };
    Realisation {
        signs: form.complex.signs.clone(),
        algebra: identified.map(algebra),
        summands: form.form.summands().iter().map(summand).collect(),
    }
}
