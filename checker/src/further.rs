//! The theorems that versions 2 and 3 add to a claim: which may go together, and their order.
//! A certificate of version 1 has none, and passes here at once.

use crate::certificate::{Certificate, Claim, Extension, Theorem};
use crate::closure::wire::Closure;
use crate::closure::{ExactAlgebra, is_generated};
use crate::complex::wire::Complex;
use crate::conjugacy::finding::Class;
use crate::conjugacy::wire::ClassElement;
use crate::kernel::field::Field;
use crate::kernel::rejection::{Checked, Rule, within};
use crate::kernel::wire::{Integer, Realisation, Vector};
use crate::nearby::Home;
use crate::nearby::wire::Nearby;
use crate::{complex, conjugacy, identification, near, nearby};

impl Extension {
    /// Those of its theorems that are about generators.
    pub fn closures(&self) -> impl Iterator<Item = &Closure> {
        self.theorems.iter().filter_map(|theorem| match theorem {
            Theorem::Closure(closure) => Some(closure),
            _ => None,
        })
    }

    /// The elements of its theorem on conjugacy.
    pub fn conjugacy(&self) -> Option<&[ClassElement]> {
        self.theorems.iter().find_map(|theorem| match theorem {
            Theorem::Conjugacy(elements) => Some(&elements[..]),
            _ => None,
        })
    }

    /// The given elements, if those that are classified are only near them.
    pub fn nearby(&self) -> Option<&[Nearby]> {
        match self.theorems.last()? {
            Theorem::Nearby(items) => Some(items),
            _ => None,
        }
    }

    /// The complex elements that real ones stand for.
    pub fn complex(&self) -> Option<&[Complex]> {
        match self.theorems.last()? {
            Theorem::Complex(items) => Some(items),
            _ => None,
        }
    }

    /// The realisations of a claim for which `near` can give an algebra.
    pub(crate) fn sides<'a>(&self, claim: &'a Claim) -> Vec<&'a Realisation> {
        match claim {
            Claim::Membership(_) if self.nearby().is_none() => Vec::new(),
            _ => claim.realisations(),
        }
    }
}

/// After the closures come only the theorems on elements that suit the claim.
pub fn suit_the_claim(claim: &Claim, extension: &Extension) -> Checked {
    let is_closure = |theorem: &&Theorem| matches!(theorem, Theorem::Closure(_));
    let rest: Vec<&Theorem> = extension.theorems.iter().skip_while(is_closure).collect();
    let holds = match (claim, &rest[..]) {
        (_, []) => true,
        (Claim::Identification(_), [Theorem::Conjugacy(_)]) => extension.near.is_empty(),
        (Claim::Identification(_), [Theorem::Conjugacy(_), Theorem::Nearby(_)]) => true,
        (Claim::Membership(_), [Theorem::Nearby(_) | Theorem::Complex(_)]) => true,
        _ => false,
    };
    Rule::Shape.require(holds, "the theorems do not suit the claim")
}

/// The theorem on conjugacy, for a claim that names the algebra.
pub fn classes(
    field: &Field,
    radicands: &[Integer],
    claim: &Realisation,
    extension: &Extension,
) -> Checked<Vec<Class>> {
    let form = identification::realise(field, claim)?;
    let elements = extension.conjugacy().unwrap_or_default();
    let classes = conjugacy::classes_of(field, radicands, &form, elements);
    within(claim.name(), classes)
}

/// The claim and `near` have been checked.
fn closures_hold(field: &Field, certificate: &Certificate, extension: &Extension) -> Checked {
    let sides = extension.closures().map(|closure| closure.side);
    let reason = "the closures are not in the order of their sides";
    Rule::Shape.require(sides.is_sorted_by(|a, b| a < b), reason)?;
    let realisations = certificate.claim.realisations();
    for closure in extension.closures() {
        let side = usize::from(closure.side);
        let near = extension.near.get(side).and_then(Option::as_ref);
        let algebra = realisations
            .get(side)
            .and_then(|realisation| ExactAlgebra::of(realisation, near));
        let missing = || Rule::Shape.broken("the side of a closure has no exact algebra");
        let algebra = algebra.ok_or_else(missing)?;
        is_generated(field, &certificate.radicands, &algebra, closure)?;
    }
    Ok(())
}

/// The exact elements that have been classified.
fn representatives(field: &Field, claim: &Claim, extension: &Extension) -> Checked<Vec<Vector>> {
    if let Claim::Membership(claim) = claim {
        return Ok(claim.elements.iter().map(|x| x.e.clone()).collect());
    }
    let elements = extension.conjugacy().unwrap_or_default();
    elements.iter().map(|x| field.add(&x.s, 1, &x.e)).collect()
}

/// All that is left, once the claim and the theorem on conjugacy have been checked.
pub fn hold(field: &Field, certificate: &Certificate, extension: &Extension) -> Checked {
    let claim = &certificate.claim;
    let sides = extension.sides(claim);
    let mut distances = Vec::new();
    if !extension.near.is_empty() {
        distances = near::sides_are_isomorphic(field, &sides, &extension.near)?;
    }
    closures_hold(field, certificate, extension)?;
    if let (Some(items), [realisation]) = (extension.nearby(), &sides[..]) {
        let near = extension.near.iter().flatten().zip(&distances).next();
        let home = Home { realisation, near };
        let representatives = representatives(field, claim, extension)?;
        nearby::are_nearby(field, &home, &representatives, items)?;
    }
    if let (Some(items), Claim::Membership(claim)) = (extension.complex(), claim) {
        complex::correspond(field, claim, items)?;
    }
    Ok(())
}
