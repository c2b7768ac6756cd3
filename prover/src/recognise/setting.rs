//! An algebra in the basis in which it is searched.

use super::lattice::Metric;
use crate::algebra::{ResidueTable, Table};
use crate::field::Number;
use crate::linalg::Vector;
use crate::monitor::Miss::NotFound;
use crate::monitor::{Deadline, Found};

pub struct Setting<'a> {
    pub table: &'a Table,
    pub theta: Option<&'a [Vector]>,
    /// For a reduced basis, the length under which short vectors are likely to be useful.
    pub metric: Option<&'a Metric>,
    /// The matrices of the basis, if they have few entries.
    pub sparse_matrices: Option<&'a [Vector]>,
    pub killing: Vec<Vector>,
    pub residues: ResidueTable,
    pub deadline: Deadline<'a>,
}

impl<'a> Setting<'a> {
    pub fn new(
        table: &'a Table,
        theta: Option<&'a [Vector]>,
        metric: Option<&'a Metric>,
        deadline: Deadline<'a>,
    ) -> Found<Self> {
        let radicands = table.radicands(theta.into_iter().flatten());
        let residues = ResidueTable::all(table, &radicands)
            .next()
            .ok_or(NotFound)?;
        let killing = table.killing(deadline)?;
        Ok(Self {
            table,
            theta,
            metric,
            sparse_matrices: None,
            killing,
            residues,
            deadline,
        })
    }

    /// Puts the vectors with the sparsest matrices first, so that the torus is the one that books use.
    pub fn sort_by_entries(&self, vectors: &mut [Vector]) {
        if let Some(matrices) = self.sparse_matrices {
            vectors.sort_by_cached_key(|v| v.combine(matrices).entries().len());
        }
    }

    /// The Killing form.
    pub fn form(&self, x: &Vector, y: &Vector) -> Number {
        y.dot(&x.combine(&self.killing))
    }

    /// The numbers of positive and negative squares in a nondegenerate symmetric matrix.
    pub fn signature(&self, matrix: &[Vector]) -> Found<(usize, usize)> {
        let mut rows: Vec<(usize, Vector)> = matrix.iter().cloned().enumerate().collect();
        let mut positive = 0;
        let mut negative = 0;
        while !rows.is_empty() {
            self.deadline.check()?;
            // The pivot is a diagonal entry, or else a hyperbolic plane.
            let diagonal = rows.iter().position(|(i, row)| row.get(*i).is_some());
            let (i, first) = rows.swap_remove(diagonal.unwrap_or(0));
            let mut pivots = Vec::new();
            if let Some(entry) = first.get(i) {
                *(if entry.is_negative() {
                    &mut negative
                } else {
                    &mut positive
                }) += 1;
                pivots.push((i, first));
            } else {
                let partner = rows
                    .iter()
                    .position(|(j, _)| first.get(*j).is_some())
                    .ok_or(NotFound)?;
                let (j, second) = rows.swap_remove(partner);
                positive += 1;
                negative += 1;
                pivots.extend([(j, first), (i, second)]);
            }
            for (column, pivot) in pivots {
                let pivot = pivot.scale(
                    &pivot
                        .get(column)
                        .ok_or(NotFound)?
                        .inverse()
                        .ok_or(NotFound)?,
                );
                for (_, row) in &mut rows {
                    if let Some(entry) = row.get(column) {
                        *row = &*row + &pivot.scale(&-entry);
                    }
                }
            }
        }
        Ok((positive, negative))
    }
}
