//! What is proved of an element of any kind.

use crate::kernel::wire::Vector;

/// The conjugacy class of an element under the connected adjoint group. Its labels are the values of
/// three elements u, h and v on the simple roots, and a part of the element is zero just if they are.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Class {
    /// The real dimension.
    pub dim: usize,
    /// Rational numbers near the labels of u, for the elliptic part. They have the true signs.
    pub elliptic: Vector,
    /// The same for v and the hyperbolic part.
    pub hyperbolic: Vector,
    /// The labels of h, for the nilpotent part.
    pub characteristic: Vec<i64>,
    /// The true labels are within ten to this power of those numbers.
    pub error: i16,
    /// The index of the first element that is conjugate to this one.
    pub first_conjugate: usize,
}
