//! The format as Rust types. Version 2 is a [`Certificate`] of version 1 with an [`Extension`].
//! `spec/format.md` gives the meaning of each field.
//!
//! A value of these types is a claim, and proves nothing until [`verify`](crate::verify) accepts
//! it. Fields are declared in the order of deterministic CBOR: shorter keys first.
#![allow(missing_docs)]

use num_bigint::BigInt;
use serde::{Deserialize, Serialize};

/// The bytes with which a certificate of any version begins.
pub const MAGIC: &[u8] = b"\x84\x67liecert";
/// The version of a certificate without an [`Extension`].
pub const VERSION: u8 = 1;
/// The version of one with.
pub const EXTENDED_VERSION: u8 = 2;

#[derive(Debug, Clone, PartialEq)]
pub struct Certificate {
    pub radicands: Vec<Integer>,
    pub claim: Claim,
}

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Integer(pub BigInt);

/// An index, a set of radicands as a bit mask, and a numerator.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Term(pub usize, pub u64, pub Integer);

/// A denominator and terms. Linear maps and tables are vectors too, with composite indices.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Vector(pub Integer, pub Vec<Term>);

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Claim {
    Orbits(Orbits),
    Identification(Realisation),
    Isomorphism(Box<Isomorphism>),
    Membership(Membership),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Twist {
    Inner,
    Outer,
    Complex,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Summand {
    pub name: String,
    pub rank: u8,
    pub twist: Twist,
    pub family: char,
    pub painted: u8,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Realisation {
    pub signs: Vec<bool>,
    pub algebra: Option<Algebra>,
    pub summands: Vec<Summand>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Algebra {
    pub map: Vector,
    pub names: Vec<String>,
    pub theta: Vector,
    pub brackets: Vector,
    pub matrices: Option<Matrices>,
}

/// The number of rows, and the entries of all the matrices.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Matrices(pub usize, pub Vector);

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Orbits {
    pub forms: Vec<Classification>,
    pub every_form: bool,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Classification {
    pub form: Realisation,
    pub triples: Vec<Triple>,
    pub refutations: Vec<Option<Vec<Refutation>>>,
}

/// The characteristic, and the part of e that lies in p.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Triple(pub Vec<i16>, pub Vector);

/// A candidate h, and the coordinates of an element of p(2).
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Refutation(pub Vec<i16>, pub Vec<i16>);

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Isomorphism {
    pub matrix: Option<Vector>,
    pub source: Realisation,
    pub target: Realisation,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Membership {
    pub form: Realisation,
    pub elements: Vec<Element>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Element {
    pub e: Vector,
    pub f: Vector,
    pub steps: Vec<Vector>,
    pub rotations: Vec<Vector>,
    pub characteristic: Vec<i16>,
}

/// What version 2 adds to a claim. The default adds nothing.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Extension {
    /// Empty, or one item for each form of a list of orbits.
    pub full: Vec<Full>,
    /// Empty, or one item for each realisation of the claim.
    pub near: Vec<Option<Near>>,
}

/// A user's algebra, with a map from a standard form that is nearly an isomorphism.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Near {
    pub map: Vector,
    pub bits: u16,
    pub frame: Vector,
    pub names: Vec<String>,
    pub inverse: Vector,
    pub brackets: Vector,
    pub matrices: Option<Matrices>,
    /// Its digits, and the power of ten that they are multiplied by.
    pub tolerance: Option<(u64, i16)>,
    pub generators: Option<Generators>,
}

/// Two vectors, the words in them, and a near left inverse of the list of all these.
pub type Generators = ([Vector; 2], Vec<usize>, Vector);

/// The witnesses of the closure order and of the centralisers of one form.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Full {
    /// An element of p, by its coordinates on the weight vectors.
    pub point: Vec<i32>,
    pub orbits: Vec<(Vec<Face>, Stabiliser)>,
}

/// The number of a lower orbit, the reflections that move its characteristic, and t.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Face(pub usize, pub Vec<usize>, pub Vec<i16>);

/// The semisimple part of a centraliser, and a basis of a maximal torus of its part in k.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Stabiliser(pub Option<Realisation>, pub Vec<Vec<i16>>);
