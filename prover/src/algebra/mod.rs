//! Real Lie algebras as users give them.

mod matrices;
mod residue;
mod table;

pub(crate) use matrices::{Matrices, realify};
pub(crate) use residue::ResidueTable;
pub(crate) use table::{Table, trace_form};

use crate::linalg::Vector;

/// The most basis vectors of an algebra that is not given by its name.
pub(crate) const MAX_DIMENSION: usize = 1100;

/// `b1`, `b2`, ... for the prefix `b`.
pub(crate) fn numbered(prefix: char, dim: usize) -> Vec<String> {
    (1..=dim).map(|n| format!("{prefix}{n}")).collect()
}

/// A real algebra in the user's own basis. Nothing is known yet of the Jacobi identity or θ.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Algebra {
    /// The names of the basis vectors, all different.
    pub(crate) names: Vec<String>,
    /// The brackets. Every structure constant is real.
    pub(crate) table: Table,
    /// The image of each basis vector under the Cartan involution, if the user gave one.
    pub(crate) theta: Option<Vec<Vector>>,
    /// The matrices that the basis vectors stand for, if the user gave matrices.
    pub(crate) matrices: Option<Matrices>,
}
