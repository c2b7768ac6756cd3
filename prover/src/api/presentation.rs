//! An algebra in the basis in which an answer is to be read.

use std::sync::OnceLock;

use super::description::FormDescription;
use crate::algebra::{Matrices, Table};
use crate::certificate::{Given, Realisation};
use crate::forms::{RealBasis, StandardForm, Structure};
use crate::input::Matrix;
use crate::linalg::Vector;

/// A real form in a basis: the user's own, or else the standard k1, ..., p1, .... The vectors of
/// an answer have their coordinates in this basis.
#[derive(Debug)]
pub struct Presentation {
    pub(crate) standard: StandardForm,
    pub(crate) basis: RealBasis,
    pub(crate) structure: Structure,
    pub(crate) given: Option<Given>,
    description: FormDescription,
    names: Vec<String>,
    standard_table: OnceLock<Table>,
}

impl Presentation {
    pub(super) fn new(Realisation { form, given }: Realisation) -> Self {
        let standard = StandardForm::new(&form);
        let basis = RealBasis::new(&standard);
        let structure = Structure::new(&standard, &basis);
        Self {
            description: FormDescription::new(&standard, &structure),
            names: given
                .as_ref()
                .map_or_else(|| basis.names(), |given| given.algebra.names.clone()),
            standard_table: OnceLock::new(),
            standard,
            basis,
            structure,
            given,
        }
    }

    /// Which real form it is.
    pub fn form(&self) -> &FormDescription {
        &self.description
    }

    /// The names of the basis vectors.
    pub fn names(&self) -> &[String] {
        &self.names
    }

    /// Whether the basis is the user's own.
    pub fn is_given(&self) -> bool {
        self.given.is_some()
    }

    /// Whether the basis vectors are matrices.
    pub fn has_matrices(&self) -> bool {
        self.matrices().is_some()
    }

    /// The nonzero `(i, j, [b_i, b_j])` with i < j, in order.
    pub fn brackets(&self) -> impl Iterator<Item = (usize, usize, &Vector)> {
        self.table().brackets()
    }

    /// The bracket of two vectors.
    ///
    /// # Panics
    /// If an index of x is beyond the dimension.
    pub fn bracket(&self, x: &Vector, y: &Vector) -> Vector {
        self.table().bracket(x, y)
    }

    /// The image of each basis vector under the Cartan involution.
    pub fn theta(&self) -> Vec<Vector> {
        let given = self
            .given
            .as_ref()
            .and_then(|given| given.algebra.theta.clone());
        let standard = |at| self.basis.theta(&Vector::unit(at));
        given.unwrap_or_else(|| (0..self.names.len()).map(standard).collect())
    }

    /// The matrix that a vector stands for, in an algebra of matrices.
    ///
    /// # Panics
    /// If an index of x is beyond the dimension.
    pub fn matrix(&self, x: &Vector) -> Option<Matrix> {
        self.matrices().map(|matrices| Matrix {
            size: matrices.size,
            entries: x.combine(&matrices.basis),
        })
    }

    pub(crate) fn matrices(&self) -> Option<&Matrices> {
        self.given.as_ref()?.algebra.matrices.as_ref()
    }

    pub(super) fn standard_table(&self) -> &Table {
        self.standard_table
            .get_or_init(|| self.basis.table(&self.standard))
    }

    fn table(&self) -> &Table {
        match &self.given {
            Some(given) => &given.algebra.table,
            None => self.standard_table(),
        }
    }

    /// A vector of the standard form, in this basis.
    pub(super) fn present(&self, x: &Vector) -> Vector {
        match &self.given {
            Some(given) => x.combine(&given.map),
            None => x.clone(),
        }
    }

    /// A vector of the standard form in the Chevalley basis: the roots in order, then the coroots.
    pub(crate) fn in_chevalley_basis(&self, x: &Vector) -> Vector {
        self.basis.in_chevalley_basis(&self.standard, x)
    }
}
