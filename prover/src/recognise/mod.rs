//! Which standard form a user's algebra is, and by which isomorphism.
//!
//! The search finds a Cartan subalgebra that splits over the field (`torus`), canonical
//! generators for it (`weights`, `frame`), and from those the standard Vogan diagram
//! (`standard`). A basis that hides such a subalgebra is first reduced (`lattice`).

mod frame;
mod guess;
mod lattice;
mod setting;
mod standard;
#[cfg(test)]
mod tests;
mod torus;
mod validate;
mod weights;

use crate::algebra::{Algebra, Table};
use crate::deadline::Deadline;
use crate::error::{Error, Result};
use crate::forms::{Form, MAX_RANK, RealBasis};
use crate::linalg::{Vector, compose};
use frame::Frame;
use lattice::Reduction;
use setting::Setting;

/// How many tori are tried in a basis as it was given, and in a reduced one.
const PLAIN_ATTEMPTS: u64 = 4;
const REDUCED_ATTEMPTS: u64 = 24;

/// An isomorphism from a standard form onto a user's algebra.
#[derive(Debug)]
pub struct Identification<'a> {
    pub algebra: &'a Algebra,
    pub form: Form,
    /// The image of each vector of the real basis.
    pub map: Vec<Vector>,
    pub inverse: Vec<Vector>,
    /// The Cartan involution on the user's basis.
    pub theta: Vec<Vector>,
}

struct Search<'a> {
    algebra: &'a Algebra,
    deadline: Deadline,
    /// The numbers of positive and negative squares in the Killing form, once they are known.
    signature: Option<(usize, usize)>,
}

impl<'a> Search<'a> {
    /// Looks for an isomorphism in the given basis, or in a reduced one.
    fn in_basis(
        &mut self,
        table: &Table,
        theta: Option<&[Vector]>,
        reduction: Option<&Reduction>,
    ) -> Result<Option<Identification<'a>>> {
        let metric = reduction.map(|reduction| &reduction.metric);
        let Some(setting) = Setting::new(table, theta, metric, self.deadline) else {
            return Ok(None);
        };
        validate::theta_is_cartan(&setting)?;
        for seed in 0..if reduction.is_some() {
            REDUCED_ATTEMPTS
        } else {
            PLAIN_ATTEMPTS
        } {
            let Some(torus) = torus::find(&setting, seed) else {
                continue;
            };
            if torus.len() > MAX_RANK {
                return Err(Error::Input(format!(
                    "the algebra has rank over the limit of {MAX_RANK}"
                )));
            }
            let frame = Frame::new(&setting, &torus).and_then(Frame::most_compact);
            let Some((form, mut map, mut inverse)) =
                frame.and_then(|frame| standard::isomorphism(&frame))
            else {
                continue;
            };
            if let Some(reduction) = reduction {
                (map, inverse) = (
                    compose(&reduction.basis, &map),
                    compose(&inverse, &reduction.inverse),
                );
            }
            let basis = RealBasis::new(&form);
            let theta = inverse
                .iter()
                .map(|x| basis.theta(x).combine(&map))
                .collect();
            return Ok(Some(Identification {
                algebra: self.algebra,
                form: form.form,
                map,
                inverse,
                theta,
            }));
        }
        self.signature = self
            .signature
            .or_else(|| setting.signature(&setting.killing));
        Ok(None)
    }

    fn with_theta(&mut self, theta: Option<&[Vector]>) -> Result<Option<Identification<'a>>> {
        let table = &self.algebra.table;
        let sparse = table.is_sparse();
        if sparse && let Some(found) = self.in_basis(table, theta, None)? {
            return Ok(Some(found));
        }
        for reduction in Reduction::all(table, theta, self.deadline) {
            let theta = reduction.theta.as_deref();
            if let Some(found) = self.in_basis(&reduction.table, theta, Some(&reduction))? {
                return Ok(Some(found));
            }
        }
        if sparse {
            Ok(None)
        } else {
            self.in_basis(table, theta, None)
        }
    }

    fn give_up(&self) -> Error {
        let dim = self.algebra.table.dim();
        let signature = self.signature.map_or(String::new(), |(p, k)| {
            format!(
                ", and its Killing form has signature ({p}, {k}), so dim p = {p} and dim k = {k}"
            )
        });
        let theta = match self.algebra.theta {
            Some(_) => "leaving out theta",
            None => "a Cartan involution (theta lines)",
        };
        Error::GaveUp(format!(
            "could not find a Cartan subalgebra and root vectors that need only square roots of \
             rationals. The algebra is semisimple of dimension {dim}{signature}. It would help to \
             give a basis with small structure constants or one that holds a Cartan subalgebra, \
             or to try {theta}. Some algebras have no such subalgebra at all.{}",
            self.deadline.advice()
        ))
    }
}

pub fn identify(algebra: &Algebra, deadline: Deadline) -> Result<Identification<'_>> {
    validate::is_semisimple(algebra, deadline)?;
    let mut search = Search {
        algebra,
        deadline,
        signature: None,
    };
    if let Some(theta) = &algebra.theta {
        return search
            .with_theta(Some(theta))?
            .ok_or_else(|| search.give_up());
    }
    if let Some(theta) = guess::theta(algebra, deadline)
        && let Ok(Some(found)) = search.with_theta(Some(&theta))
    {
        return Ok(found);
    }
    search.with_theta(None)?.ok_or_else(|| search.give_up())
}
