//! Elements of any kind and their normal forms, as a certificate holds them.
#![allow(missing_docs)]

use serde::{Deserialize, Serialize};

use crate::kernel::wire::Vector;

/// The element s + e, with the proof of its class.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ClassElement {
    pub e: Vector,
    pub f: Vector,
    pub s: Vector,
    pub path: Path,
    /// The path takes s within ten to this power of `normal`.
    pub error: i16,
    pub normal: Vector,
    pub polynomial: Polynomial,
    pub characteristic: Vec<i16>,
}

/// A product of exponentials, the first acting first, to be followed in units of `2^-bits`.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Path {
    pub bits: u16,
    pub steps: Vec<Vector>,
}

/// The minimal polynomial of ad s.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Polynomial {
    pub prime: u32,
    pub roots: Vec<Option<u32>>,
    /// For each basis vector, how many of its images under the powers of ad s help to span the algebra.
    pub orders: Vec<u32>,
    /// Those after the leading 1, by falling degree.
    pub coefficients: Vec<Vector>,
}
