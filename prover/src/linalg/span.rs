//! Exact elimination that remembers how each row was made.

use std::collections::BTreeMap;

use super::Vector;

/// The span of independent vectors, in which coordinates can be found.
#[derive(Debug, Default)]
pub struct Span {
    /// For each pivot, a vector that starts with 1 there, and its coordinates.
    rows: BTreeMap<usize, (Vector, Vector)>,
}

impl Span {
    pub fn dim(&self) -> usize {
        self.rows.len()
    }

    /// Splits a vector into a rest that starts at no pivot and the coordinates of the remainder.
    fn reduce(&self, vector: &Vector) -> (Vector, Vector) {
        let (mut rest, mut coordinates) = (vector.clone(), Vector::default());
        while let Some((pivot, value)) = rest.entries().first() {
            let Some((row, made_of)) = self.rows.get(pivot) else {
                break;
            };
            coordinates = &coordinates + &made_of.scale(value);
            rest = &rest + &row.scale(&-value);
        }
        (rest, coordinates)
    }

    /// Makes the vector the next basis vector. If it lies in the span already, nothing
    /// changes and its coordinates are returned.
    pub fn insert(&mut self, vector: &Vector) -> Option<Vector> {
        let (rest, coordinates) = self.reduce(vector);
        let leading = rest.entries().first();
        let Some((pivot, scale)) = leading.and_then(|(i, value)| Some((*i, value.inverse()?)))
        else {
            return Some(coordinates);
        };
        let made_of = &Vector::unit(self.dim()) - &coordinates;
        self.rows
            .insert(pivot, (rest.scale(&scale), made_of.scale(&scale)));
        None
    }

    /// The coordinates of a vector, if it lies in the span.
    pub fn coordinates(&self, vector: &Vector) -> Option<Vector> {
        let (rest, coordinates) = self.reduce(vector);
        rest.is_zero().then_some(coordinates)
    }
}

/// The coordinates of each unit vector in a basis, unless the vectors are dependent.
pub fn inverse(basis: &[Vector]) -> Option<Vec<Vector>> {
    let mut span = Span::default();
    basis
        .iter()
        .all(|vector| span.insert(vector).is_none())
        .then_some(())?;
    (0..basis.len())
        .map(|i| span.coordinates(&Vector::unit(i)))
        .collect()
}
