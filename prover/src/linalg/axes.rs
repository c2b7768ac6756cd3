//! Gram-Schmidt in floating point.

use nalgebra::DVector;

/// An orthonormal basis of a span.
#[derive(Debug, Clone, Default)]
pub struct Axes(Vec<DVector<f64>>);

impl Axes {
    /// Those of the span of these vectors.
    pub fn of(vectors: impl IntoIterator<Item = DVector<f64>>) -> Self {
        let mut axes = Self::default();
        for x in vectors {
            let rest = axes.outside(x);
            if rest.amax() > 0.0 {
                axes.push(rest);
            }
        }
        axes
    }

    pub fn all(&self) -> &[DVector<f64>] {
        &self.0
    }

    pub fn dim(&self) -> usize {
        self.0.len()
    }

    /// Adds the direction of a vector that is orthogonal to the axes, and returns its length.
    pub fn push(&mut self, rest: DVector<f64>) -> f64 {
        // The square of an entry need not fit into a float.
        let length = rest.amax() * (&rest / rest.amax()).norm();
        self.0.push(rest / length);
        length
    }

    /// Takes from a vector its part along each axis from this one on, and tells of each part.
    fn clear(&self, first: usize, v: &mut DVector<f64>, mut taken: impl FnMut(usize, f64)) {
        // After a second round it is orthogonal to the last digit.
        for at in (first..self.dim()).chain(first..self.dim()) {
            let along = self.0[at].dot(v);
            v.axpy(-along, &self.0[at], 1.0);
            taken(at, along);
        }
    }

    /// The coordinates of a vector along the axes, and its part that is orthogonal to them.
    pub fn split(&self, mut v: DVector<f64>) -> (Vec<f64>, DVector<f64>) {
        let mut coordinates = vec![0.0; self.dim()];
        self.clear(0, &mut v, |at, along| coordinates[at] += along);
        (coordinates, v)
    }

    /// The part of a vector that is orthogonal to the axes.
    pub fn outside(&self, v: DVector<f64>) -> DVector<f64> {
        self.outside_from(0, v)
    }

    /// The same for a vector that is orthogonal to those before this one already.
    pub fn outside_from(&self, first: usize, mut v: DVector<f64>) -> DVector<f64> {
        self.clear(first, &mut v, |_, _| ());
        v
    }
}
