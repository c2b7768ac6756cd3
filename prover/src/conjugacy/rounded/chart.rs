//! The coordinates in which a rounded element is given.

use nalgebra::{DMatrix, DVector};

use crate::conjugacy::fixed::FixedForm;
use crate::linalg::{Vector, float_matrix};

/// The linear map from a standard form to the coordinates in which an element is given.
pub struct Chart {
    /// Its factors, each by its columns, in the order in which they act.
    pub(super) maps: Vec<Vec<Vector>>,
    /// An orthonormal basis of the standard form, and the inverse of its matrix.
    pub(super) basis: DMatrix<f64>,
    pub(super) duals: DMatrix<f64>,
    /// On that basis the map is the product of these. The first has orthonormal columns.
    pub(super) span: DMatrix<f64>,
    pub(super) triangle: DMatrix<f64>,
    inverse: DMatrix<f64>,
}

impl Chart {
    /// The last map leads to so many coordinates. `None` if floats cannot invert it.
    pub fn new(form: &FixedForm, maps: Vec<Vec<Vector>>, width: usize) -> Option<Self> {
        let duals = form.metric.clone().cholesky()?.unpack().transpose();
        let basis = duals.clone().try_inverse()?;
        let mut images = basis.clone();
        for (at, map) in maps.iter().enumerate() {
            let rows = maps.get(at + 1).map_or(width, Vec::len);
            images = float_matrix(map, rows) * images;
        }
        let (span, triangle) = images.qr().unpack();
        let inverse = triangle.clone().try_inverse()?;
        inverse.iter().all(|x| x.is_finite()).then_some(Self {
            maps,
            basis,
            duals,
            span,
            triangle,
            inverse,
        })
    }

    /// Those of a vector of the standard form, in the orthonormal basis.
    pub(super) fn coordinates(&self, x: &DVector<f64>) -> DVector<f64> {
        &self.duals * x
    }

    /// The matrix of a map of the standard form, in the orthonormal basis.
    pub(super) fn orthonormal(&self, map: &DMatrix<f64>) -> DMatrix<f64> {
        &self.duals * map * &self.basis
    }

    pub(super) fn floats(&self, given: &Vector) -> DVector<f64> {
        given.to_floats(self.span.nrows())
    }

    /// The vector of the standard form whose image is nearest.
    pub(super) fn nearest(&self, given: &Vector) -> DVector<f64> {
        &self.basis * (&self.inverse * (self.span.transpose() * self.floats(given)))
    }

    /// The largest coordinate of the rest.
    pub fn outside(&self, given: &Vector) -> f64 {
        let x = self.floats(given);
        (&self.span * (self.span.transpose() * &x) - x).amax()
    }

    /// The likely length of the vector that errors of size 1 in all coordinates come from.
    pub(super) fn spread(&self) -> f64 {
        self.inverse.norm()
    }

    /// The root of the sum of the squares of the images of an orthonormal basis.
    pub fn reach(&self) -> f64 {
        self.triangle.norm()
    }
}
