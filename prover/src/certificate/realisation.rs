//! A standard form, with or without a user's algebra, in the certificate format.

use dashu_int::IBig;
use liecert_checker::wire::{self, Realisation, Summand};

use super::encoder::Encoder;
use crate::algebra::realify;
use crate::forms::{StandardForm, Twist, VoganDiagram};
use crate::linalg::Vector;
use crate::recognise::Identified;

fn real_matrices(identified: &Identified) -> Vec<Vector> {
    let matrices = identified.algebra.matrices.iter();
    matrices
        .flat_map(|matrices| &matrices.basis)
        .map(realify)
        .collect()
}

/// Every radicand that `encode` will write.
pub fn radicands(identified: &Identified) -> Vec<IBig> {
    let matrices = real_matrices(identified);
    let table = &identified.algebra.table;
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
    form: &StandardForm,
    identified: Option<&Identified>,
) -> Realisation {
    let summand = |summand: &VoganDiagram| Summand {
        name: summand.to_string(),
        rank: summand.kind.rank as u8,
        twist: match summand.twist {
            Twist::Inner => wire::Twist::Inner,
            Twist::Outer => wire::Twist::Outer,
            Twist::Complex => wire::Twist::Complex,
        },
        family: summand.kind.family.letter(),
        painted: summand.painted as u8,
    };
    let algebra = |identified: &Identified| {
        let algebra = &identified.algebra;
        let dim = identified.map.len();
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
        summands: form.real_form.summands().iter().map(summand).collect(),
    }
}
