//! The content of a verified certificate, in the prover's types.

use liecert_checker::Verdict;
use liecert_checker::wire::{self, Claim, MAGIC};

use super::decoder::Decoder;
use crate::algebra::{Algebra, Matrices, Table};
use crate::field::Number;
use crate::forms::{RealForm, Twist, VoganDiagram};
use crate::linalg::Vector;
use crate::roots::{Family, SimpleType};

/// Whether the bytes begin as a certificate does, and not as an algebra file.
pub fn is_certificate(bytes: &[u8]) -> bool {
    bytes.starts_with(MAGIC)
}

/// A user's algebra, with its Cartan involution.
#[derive(Debug)]
pub struct Given {
    pub algebra: Algebra,
    /// The images of the standard basis.
    pub map: Vec<Vector>,
}

/// A standard form, perhaps with a user's algebra that is isomorphic to it.
pub struct Realisation {
    pub form: RealForm,
    pub given: Option<Given>,
}

/// The triples of one form, each decoded when it is asked for.
pub struct ListedTriples<'a> {
    decoder: Decoder,
    claim: &'a wire::Classification,
}

pub enum Content<'a> {
    Orbits(Vec<ListedTriples<'a>>),
    Identification(Realisation),
    /// The source and the target, and the images of the source's basis if they are isomorphic.
    Isomorphism(Box<[Realisation; 2]>, Option<Vec<Vector>>),
    /// The e and the f of each element.
    Membership(Realisation, Vec<[Vector; 2]>),
}

impl ListedTriples<'_> {
    pub fn realisation(&self) -> Realisation {
        realisation(&self.decoder, &self.claim.form)
    }

    /// The part of e in p, for the orbit with this index from 0.
    pub fn p_part(&self, at: usize) -> Vector {
        self.decoder.vector(&self.claim.triples[at].1)
    }
}

fn matrices(
    decoder: &Decoder,
    dim: usize,
    wire::Matrices(size, entries): &wire::Matrices,
) -> Matrices {
    let entry = |(at, part): &(usize, Number)| match at % 2 {
        0 => (at / 2, part.clone()),
        _ => (at / 2, part * &Number::i()),
    };
    let real = decoder.map(entries, dim, 2 * size * size);
    let complex = real.iter().map(|x| x.entries().iter().map(entry).collect());
    Matrices {
        size: *size,
        basis: complex.collect(),
    }
}

fn given(decoder: &Decoder, claim: &wire::Algebra) -> Given {
    let dim = claim.names.len();
    let brackets = decoder.columns(&claim.brackets, dim).into_iter();
    let algebra = Algebra {
        names: claim.names.clone(),
        table: Table::new(dim, brackets.map(|(at, x)| (at / dim, at % dim, x))),
        theta: Some(decoder.map(&claim.theta, dim, dim)),
        matrices: claim
            .matrices
            .as_ref()
            .map(|own| matrices(decoder, dim, own)),
    };
    let map = decoder.map(&claim.map, dim, dim);
    Given { algebra, map }
}

/// The signs need not be read: only one choice is normalised and passes Jacobi.
fn realisation(decoder: &Decoder, claim: &wire::Realisation) -> Realisation {
    let summand = |summand: &wire::Summand| VoganDiagram {
        kind: SimpleType {
            family: Family::from_letter(summand.family).expect("the checker knows the family"),
            rank: summand.rank.into(),
        },
        twist: match summand.twist {
            wire::Twist::Inner => Twist::Inner,
            wire::Twist::Outer => Twist::Outer,
            wire::Twist::Complex => Twist::Complex,
        },
        painted: summand.painted.into(),
    };
    let form = RealForm::new(claim.summands.iter().map(summand).collect());
    Realisation {
        form: form.expect("the checker has the same limit on the rank"),
        given: claim.algebra.as_ref().map(|own| given(decoder, own)),
    }
}

pub fn read(verdict: &Verdict) -> Content<'_> {
    let decoder = Decoder::new(&verdict.certificate().radicands);
    match &verdict.certificate().claim {
        Claim::Orbits(claim) => {
            let listed = |claim| ListedTriples {
                decoder: decoder.clone(),
                claim,
            };
            Content::Orbits(claim.forms.iter().map(listed).collect())
        }
        Claim::Identification(claim) => Content::Identification(realisation(&decoder, claim)),
        Claim::Isomorphism(claim) => {
            let sides = [&claim.source, &claim.target].map(|side| realisation(&decoder, side));
            let dim = sides[0].form.dim();
            let map = claim.matrix.as_ref().map(|map| decoder.map(map, dim, dim));
            Content::Isomorphism(Box::new(sides), map)
        }
        Claim::Membership(claim) => {
            let pair = |own: &wire::Element| [&own.e, &own.f].map(|x| decoder.vector(x));
            let elements = claim.elements.iter().map(pair).collect();
            Content::Membership(realisation(&decoder, &claim.form), elements)
        }
    }
}
