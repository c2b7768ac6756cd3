//! A rounded element, as a certificate holds it.
#![allow(missing_docs)]

use serde::{Deserialize, Serialize};

use crate::conjugacy::wire::Path;
use crate::kernel::wire::Vector;

/// A given element, and the way from its representative to near it.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Nearby {
    pub path: Path,
    pub given: Vector,
    /// Whether `given` has the entries of a matrix, and not coordinates in the basis.
    pub matrix: bool,
    /// Its digits, and the power of ten that they are multiplied by.
    pub tolerance: (u64, i16),
}
