//! Which standard form a user's algebra is.

use crate::algebra::Algebra;
use crate::forms::Form;
use crate::linalg::Vector;

/// An isomorphism from a standard form onto a user's algebra.
#[derive(Debug)]
pub struct Identification<'a> {
    pub algebra: &'a Algebra,
    pub form: Form,
    /// The image of each vector of the real basis.
    pub map: Vec<Vector>,
    /// The Cartan involution on the user's basis.
    pub theta: Vec<Vector>,
}
