//! A complex nilpotent element of p, as a certificate holds it.
#![allow(missing_docs)]

use serde::{Deserialize, Serialize};

use crate::kernel::wire::Vector;

/// The real and the imaginary part of a vector.
pub type Pair = [Vector; 2];

/// An element x of the complexified p, with the way to the characteristic of a real element.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Complex {
    pub x: Pair,
    pub y: Pair,
    pub steps: Vec<Pair>,
    /// The index of that element.
    pub element: usize,
}
