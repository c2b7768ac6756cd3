//! Elements in the certificate format: their classes, and rounded or complex ones that they stand for.

use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use liecert_checker::wire::{self, Claim, Theorem};

use super::encoder::Encoder;
use super::{near, realise};
use crate::algebra::{Table, Tolerance};
use crate::classify::Placement;
use crate::conjugacy::complex::Corresponding;
use crate::conjugacy::{Classified, Path, spanning_orders};
use crate::error::{Failure, Result};
use crate::field::{Number, coprime_base};
use crate::forms::{RealBasis, StandardForm};
use crate::linalg::Vector;
use crate::recognise::Recognised;

/// A rounded element, and the way to it from an exact one.
#[derive(Debug, Clone)]
pub struct Nearby {
    /// Real coordinates, of a matrix or in the basis.
    pub given: Vector,
    pub is_matrix: bool,
    pub path: Path,
    pub tolerance: Tolerance,
}

/// What the exact elements of a certificate stand for.
#[derive(Clone, Copy)]
pub enum Meant<'a> {
    Themselves,
    Rounded(&'a [Nearby]),
    /// Those with these indices stand for complex ones.
    Complex(&'a [(usize, Corresponding)]),
}

fn parts(x: &Vector) -> [Vector; 2] {
    [x.map(Number::re), x.map(Number::im)]
}

fn path(encoder: &Encoder, path: &Path) -> wire::Path {
    wire::Path {
        bits: path.bits,
        steps: path.steps.iter().map(|x| encoder.vector(x)).collect(),
    }
}

impl Meant<'_> {
    fn radicands(self) -> Vec<IBig> {
        let vectors: Vec<Vector> = match self {
            Self::Themselves => Vec::new(),
            Self::Rounded(items) => items.iter().map(|item| item.given.clone()).collect(),
            Self::Complex(items) => {
                let items = items.iter().map(|(_, item)| item);
                let all = items.flat_map(|item| item.steps.iter().chain([&item.x, &item.y]));
                all.flat_map(parts).collect()
            }
        };
        vectors
            .iter()
            .flat_map(Vector::radicands)
            .cloned()
            .collect()
    }

    fn theorem(self, encoder: &Encoder) -> Option<Theorem> {
        let nearby = |item: &Nearby| {
            let mut encoded = wire::Nearby::default();
            encoded.path = path(encoder, &item.path);
            encoded.given = encoder.vector(&item.given);
            encoded.matrix = item.is_matrix;
            encoded.tolerance = (item.tolerance.digits, item.tolerance.power);
            encoded
        };
        let pair = |x: &Vector| parts(x).map(|part| encoder.vector(&part));
        let complex = |(element, item): &(usize, Corresponding)| {
            let mut encoded = wire::Complex::default();
            encoded.x = pair(&item.x);
            encoded.y = pair(&item.y);
            encoded.steps = item.steps.iter().map(pair).collect();
            encoded.element = *element;
            encoded
        };
        match self {
            Self::Themselves => None,
            Self::Rounded(items) => Some(Theorem::Nearby(items.iter().map(nearby).collect())),
            Self::Complex(items) => Some(Theorem::Complex(items.iter().map(complex).collect())),
        }
    }

    /// An encoder for the algebra, for these vectors, and for what they stand for.
    fn encoder<'v>(
        self,
        found: &Recognised,
        vectors: impl Iterator<Item = &'v Vector>,
    ) -> Result<Encoder> {
        let own = vectors.flat_map(Vector::radicands).cloned();
        Encoder::new(own.chain(near::radicands(found)).chain(self.radicands()))
    }
}

pub fn membership(found: &Recognised, placements: &[Placement], meant: Meant) -> Result<Vec<u8>> {
    let vectors = placements.iter().flat_map(|x| [&x.e, &x.f]);
    let encoder = meant.encoder(found, vectors)?;
    let all = |vectors: &[Vector]| vectors.iter().map(|x| encoder.vector(x)).collect();
    let element = |placement: &Placement| wire::Element {
        e: encoder.vector(&placement.e),
        f: encoder.vector(&placement.f),
        steps: all(&placement.steps),
        rotations: all(&placement.rotations),
        characteristic: placement.characteristic.clone(),
    };
    let claim = Claim::Membership(wire::Membership {
        form: realise(&encoder, found),
        elements: placements.iter().map(element).collect(),
    });
    let mut extension = near::extension(&encoder, &[found])?;
    extension.theorems.extend(meant.theorem(&encoder));
    Ok(encoder.finish(claim, &extension))
}

/// The coefficients of the minimal polynomial, each as a vector of dimension 1.
fn coefficients(element: &Classified) -> Vec<Vector> {
    let vector = |c: &Number| Vector::unit(0).scale(c);
    element.polynomial.0.iter().map(vector).collect()
}

fn polynomial(encoder: &Encoder, table: &Table, element: &Classified) -> Option<wire::Polynomial> {
    let coefficients = coefficients(element);
    let used = coefficients.iter().chain([&element.s]);
    let needed = encoder.factors_of(&coprime_base(used.flat_map(Vector::radicands)));
    let (embedding, orders) = spanning_orders(table, &needed, &element.s, &element.polynomial)?;
    let root = |radicand: &UBig| {
        let root = Number::term(radicand.clone().into(), RBig::ONE);
        embedding
            .number(&root)
            .filter(|_| needed.contains(radicand))
    };
    Some(wire::Polynomial {
        prime: embedding.prime.get(),
        roots: encoder.radicands().iter().map(root).collect(),
        orders,
        coefficients: coefficients.iter().map(|c| encoder.vector(c)).collect(),
    })
}

pub fn conjugacy(found: &Recognised, elements: &[Classified], meant: Meant) -> Result<Vec<u8>> {
    let numbers: Vec<Vector> = elements.iter().flat_map(coefficients).collect();
    let vectors = elements.iter().flat_map(|x| [&x.s, &x.e, &x.f]);
    let encoder = meant.encoder(found, vectors.chain(&numbers))?;
    let form = StandardForm::new(found.form());
    let table = RealBasis::new(&form).table(&form);
    let element = |x: &Classified| {
        let mut encoded = wire::ClassElement::default();
        encoded.e = encoder.vector(&x.e);
        encoded.f = encoder.vector(&x.f);
        encoded.s = encoder.vector(&x.s);
        encoded.path = path(&encoder, &x.path);
        encoded.error = x.error;
        encoded.normal = encoder.vector(&x.normal);
        encoded.polynomial = polynomial(&encoder, &table, x)?;
        encoded.characteristic.clone_from(&x.characteristic);
        Some(encoded)
    };
    let encoded = elements.iter().map(element).collect::<Option<_>>();
    let unsuited = || Failure::gave_up("no prime suits the square roots of the elements");
    let mut extension = near::extension(&encoder, &[found])?;
    extension
        .theorems
        .push(Theorem::Conjugacy(encoded.ok_or_else(unsuited)?));
    extension.theorems.extend(meant.theorem(&encoder));
    let claim = Claim::Identification(realise(&encoder, found));
    Ok(encoder.finish(claim, &extension))
}
