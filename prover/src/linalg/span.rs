//! Exact elimination that remembers how each row was made.

use std::collections::BTreeMap;

use super::{Sum, Vector};
use crate::field::Number;
use crate::field::meter::{Arithmetic, Terms, Unmetered};

/// A vector that starts with 1 at its pivot.
#[derive(Debug)]
struct Row {
    /// Minus its entries after the pivot.
    minus_rest: Vec<(usize, Number)>,
    coordinates: Vector,
}

/// The span of independent vectors, in which coordinates can be found.
#[derive(Debug, Default)]
pub struct Span {
    /// By pivot.
    rows: BTreeMap<usize, Row>,
}

impl Span {
    /// That of these vectors. Coordinates refer to those that do not depend on earlier ones.
    pub fn of(vectors: &[Vector]) -> Self {
        let mut span = Self::default();
        for x in vectors {
            span.insert(x);
        }
        span
    }

    pub fn dim(&self) -> usize {
        self.rows.len()
    }

    /// The indices at which the vectors are independent already.
    pub fn pivots(&self) -> impl Iterator<Item = usize> {
        self.rows.keys().copied()
    }

    /// Splits a vector into a rest that starts at no pivot and the coordinates of the remainder.
    fn reduce<A: Arithmetic>(
        &self,
        vector: &Vector,
        arithmetic: &mut A,
    ) -> Result<(Terms, Vector), A::Refusal> {
        let mut rest: Terms = vector.entries().iter().cloned().collect();
        let mut coordinates = Sum::default();
        while let Some(first) = rest.first_entry()
            && let Some(row) = self.rows.get(first.key())
        {
            let leading = first.remove();
            for (index, value) in &row.minus_rest {
                arithmetic.add_product(&mut rest, *index, value, &leading)?;
            }
            coordinates.add_scaled(&leading, &row.coordinates);
        }
        Ok((rest, coordinates.finish()))
    }

    /// Makes the vector the next basis vector, and says so, unless it lies in the span already.
    pub fn insert_with<A: Arithmetic>(
        &mut self,
        vector: &Vector,
        arithmetic: &mut A,
    ) -> Result<bool, A::Refusal> {
        let (mut rest, known) = self.reduce(vector, arithmetic)?;
        let Some((pivot, leading)) = rest.pop_first() else {
            return Ok(false);
        };
        let scale = -&arithmetic.inverse(&leading)?;
        let scaled = rest
            .iter()
            .map(|(index, value)| Ok((*index, arithmetic.product(value, &scale)?)));
        let row = Row {
            minus_rest: scaled.collect::<Result<_, _>>()?,
            coordinates: (&known - &Vector::unit(self.dim())).scale(&scale),
        };
        self.rows.insert(pivot, row);
        Ok(true)
    }

    /// The coordinates of a vector, if it lies in the span.
    pub fn coordinates_with<A: Arithmetic>(
        &self,
        vector: &Vector,
        arithmetic: &mut A,
    ) -> Result<Option<Vector>, A::Refusal> {
        let (rest, coordinates) = self.reduce(vector, arithmetic)?;
        Ok(rest.is_empty().then_some(coordinates))
    }

    /// The basis of the span that is 1 at one pivot and 0 at the others: for each vector, its pivot,
    /// itself and its coordinates.
    pub fn reduced_basis<A: Arithmetic>(
        &self,
        arithmetic: &mut A,
    ) -> Result<Vec<(usize, Vector, Vector)>, A::Refusal> {
        let mut basis: Vec<(usize, Vector, Vector)> = Vec::new();
        for (pivot, row) in self.rows.iter().rev() {
            let mut vector: Terms = row.minus_rest.iter().map(|(at, x)| (*at, -x)).collect();
            let mut coordinates: Terms = row.coordinates.entries().iter().cloned().collect();
            vector.insert(*pivot, Number::one());
            for (later, reduced, made_of) in &basis {
                let Some(factor) = vector.get(later).map(|x| -x) else {
                    continue;
                };
                for (terms, added) in [(&mut vector, reduced), (&mut coordinates, made_of)] {
                    for (at, x) in added.entries() {
                        arithmetic.add_product(terms, *at, x, &factor)?;
                    }
                }
            }
            basis.push((
                *pivot,
                vector.into_iter().collect(),
                coordinates.into_iter().collect(),
            ));
        }
        basis.reverse();
        Ok(basis)
    }

    pub fn insert(&mut self, vector: &Vector) -> bool {
        let Ok(is_new) = self.insert_with(vector, &mut Unmetered);
        is_new
    }

    pub fn coordinates(&self, vector: &Vector) -> Option<Vector> {
        let Ok(coordinates) = self.coordinates_with(vector, &mut Unmetered);
        coordinates
    }
}

/// The coordinates of each unit vector in a basis, unless the vectors are dependent.
pub fn inverse(basis: &[Vector]) -> Option<Vec<Vector>> {
    let mut span = Span::default();
    if !basis.iter().all(|vector| span.insert(vector)) {
        return None;
    }
    (0..basis.len())
        .map(|i| span.coordinates(&Vector::unit(i)))
        .collect()
}

/// A basis of the part of a span that a linear map kills, given independent vectors and their images.
pub fn kernel(pairs: impl IntoIterator<Item = (Vector, Vector)>) -> Vec<Vector> {
    let mut images = Span::default();
    let mut sources = Vec::new();
    let mut found = Vec::new();
    for (source, image) in pairs {
        match images.coordinates(&image) {
            Some(known) => found.push(&source - &known.combine(&sources)),
            None => {
                images.insert(&image);
                sources.push(source);
            }
        }
    }
    found
}

/// The determinant of a square matrix.
pub fn determinant(mut columns: Vec<Vector>) -> Number {
    let mut product = Number::one();
    for row in 0..columns.len() {
        let Some(at) = (row..columns.len()).find(|at| columns[*at].get(row).is_some()) else {
            return Number::zero();
        };
        if at != row {
            columns.swap(at, row);
            product = -&product;
        }
        let pivot = columns[row].get(row).cloned().unwrap_or_default();
        let unit = columns[row].scale(&pivot.inverse().unwrap_or_default());
        for column in &mut columns[row + 1..] {
            if let Some(entry) = column.get(row) {
                *column = &*column - &unit.scale(entry);
            }
        }
        product = &product * &pivot;
    }
    product
}
