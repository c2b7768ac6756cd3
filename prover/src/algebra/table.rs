//! Multiplication tables.

use crate::field::Number;
use crate::linalg::{Sum, Vector};

/// An alternating multiplication on a space with a basis.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Table {
    /// Row i holds the nonzero `[b_i, b_j]`, by increasing j.
    rows: Vec<Vec<(usize, Vector)>>,
}

impl Table {
    /// The table with `[b_i, b_j] = v` for each `(i, j, v)`. Each pair i ≠ j is given at most
    /// once, in either order; the brackets left out are zero.
    pub fn new(dim: usize, brackets: impl IntoIterator<Item = (usize, usize, Vector)>) -> Self {
        let mut rows = vec![Vec::new(); dim];
        for (i, j, value) in brackets
            .into_iter()
            .filter(|(_, _, value)| !value.is_zero())
        {
            rows[j].push((i, -&value));
            rows[i].push((j, value));
        }
        for row in &mut rows {
            row.sort_by_key(|(j, _)| *j);
        }
        Self { rows }
    }

    pub fn dim(&self) -> usize {
        self.rows.len()
    }

    /// The nonzero `[b_i, b_j]`, by increasing j.
    pub fn row(&self, i: usize) -> &[(usize, Vector)] {
        &self.rows[i]
    }

    /// The nonzero `(i, j, [b_i, b_j])` with i < j, in order.
    pub fn brackets(&self) -> impl Iterator<Item = (usize, usize, &Vector)> {
        self.rows.iter().enumerate().flat_map(|(i, row)| {
            row.iter()
                .filter(move |(j, _)| i < *j)
                .map(move |(j, value)| (i, *j, value))
        })
    }

    /// Every nonzero structure constant `c_ij^k` with i < j.
    pub fn constants(&self) -> impl Iterator<Item = &Number> {
        self.brackets()
            .flat_map(|(_, _, value)| value.entries().iter().map(|(_, c)| c))
    }

    pub fn bracket(&self, x: &Vector, y: &Vector) -> Vector {
        let mut sum = Sum::default();
        for (i, a) in x.entries() {
            let row = self.row(*i);
            for (j, b) in y.entries() {
                if let Ok(at) = row.binary_search_by_key(j, |(j, _)| *j) {
                    sum.add_scaled(&(a * b), &row[at].1);
                }
            }
        }
        sum.finish()
    }
}
