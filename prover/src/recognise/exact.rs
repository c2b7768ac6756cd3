//! The search for an isomorphism whose entries are made of square roots.
//!
//! It finds a Cartan subalgebra that splits over the field (`torus`), canonical generators for it
//! (`weights`, `frame`), and from those the standard Vogan diagram (`standard`). A basis that
//! hides such a subalgebra is first reduced (`lattice`).

use super::convention::correction;
use super::frame::Frame;
use super::lattice::Reduction;
use super::setting::Setting;
use super::torus::{self, Toral};
use super::{guess, standard, validate};
use crate::algebra::{Algebra, Table, Unmixed};
use crate::error::{Failure, Result};
use crate::forms::{MAX_RANK, RealBasis, RealForm};
use crate::linalg::{Vector, compose};
use crate::monitor::Miss::NotFound;
use crate::monitor::{Deadline, Found, Interrupted, Miss};
use crate::representation::Precision;

/// How many tori are tried in a basis as it was given, and in a reduced one.
const PLAIN_ATTEMPTS: u64 = 4;
const REDUCED_ATTEMPTS: u64 = 24;

/// No matrix of a usual classical basis has more entries that are not zero.
const FEW_ENTRIES: usize = 4;

/// An isomorphism from a standard form onto a user's algebra.
#[derive(Debug)]
pub struct Identified<'a> {
    pub algebra: &'a Algebra,
    pub form: RealForm,
    /// The image of each vector of the real basis.
    pub map: Vec<Vector>,
    pub inverse: Vec<Vector>,
    /// The Cartan involution on the user's basis.
    pub theta: Vec<Vector>,
}

struct TorusSearch<'a, 'm> {
    algebra: &'a Algebra,
    deadline: Deadline<'m>,
    /// The numbers of positive and negative squares in the Killing form, once they are known.
    signature: Option<(usize, usize)>,
}

impl<'a> TorusSearch<'a, '_> {
    /// The isomorphism that a Cartan subalgebra gives.
    fn for_torus(
        &self,
        setting: &Setting,
        torus: &[Toral],
        reduction: Option<&Reduction>,
    ) -> Found<Identified<'a>> {
        let frame = Frame::new(setting, torus)?.most_compact()?;
        let (form, mut map, mut inverse) = standard::isomorphism(&frame)?;
        if let Some(reduction) = reduction {
            map = compose(&reduction.basis, &map);
            inverse = compose(&inverse, &reduction.inverse);
        }
        let basis = RealBasis::new(&form);
        let precision = Precision::Exact;
        if let Some([forth, back]) = correction(self.algebra, &form, &basis, &map, precision) {
            map = compose(&map, &forth);
            inverse = compose(&back, &inverse);
        }
        let theta = inverse
            .iter()
            .map(|x| basis.theta(x).combine(&map))
            .collect();
        Ok(Identified {
            algebra: self.algebra,
            form: form.real_form,
            map,
            inverse,
            theta,
        })
    }

    /// Looks for an isomorphism in the given basis, or in a reduced one. The outer error refuses
    /// the algebra.
    fn in_basis(
        &mut self,
        table: &Table,
        theta: Option<&[Vector]>,
        reduction: Option<&Reduction>,
    ) -> Result<Found<Identified<'a>>> {
        let metric = reduction.map(|reduction| &reduction.metric);
        let mut setting = match Setting::new(table, theta, metric, self.deadline) {
            Ok(setting) => setting,
            Err(miss) => return Ok(Err(miss)),
        };
        let matrices = self.algebra.matrices.as_ref().map(|given| &given.basis[..]);
        let is_sparse = |basis: &&[Vector]| basis.iter().all(|x| x.entries().len() <= FEW_ENTRIES);
        setting.sparse_matrices = matrices.filter(is_sparse).filter(|_| reduction.is_none());
        validate::theta_is_cartan(&setting)?;
        let attempts = reduction.map_or(PLAIN_ATTEMPTS, |_| REDUCED_ATTEMPTS);
        for seed in 0..attempts {
            let torus = torus::find(&setting, seed);
            if torus.as_ref().is_ok_and(|torus| torus.len() > MAX_RANK) {
                return Err(Failure::input(format!(
                    "the algebra has rank over the limit of {MAX_RANK}"
                )));
            }
            match torus.and_then(|torus| self.for_torus(&setting, &torus, reduction)) {
                Err(NotFound) => {}
                decisive => return Ok(decisive),
            }
        }
        self.signature = self
            .signature
            .or_else(|| setting.signature(&setting.killing).ok());
        Ok(Err(NotFound))
    }

    fn with_theta(&mut self, theta: Option<&[Vector]>) -> Result<Found<Identified<'a>>> {
        let table = &self.algebra.table;
        let sparse = table.is_sparse();
        if sparse {
            match self.in_basis(table, theta, None)? {
                Err(NotFound) => {}
                decisive => return Ok(decisive),
            }
        }
        for reduction in Reduction::all(table, theta, self.deadline) {
            let found = match &reduction {
                Ok(reduced) => {
                    self.in_basis(&reduced.table, reduced.theta.as_deref(), Some(reduced))?
                }
                Err(miss) => Err(*miss),
            };
            if !matches!(found, Err(NotFound)) {
                return Ok(found);
            }
        }
        match sparse {
            true => Ok(Err(NotFound)),
            false => self.in_basis(table, theta, None),
        }
    }

    fn give_up(&self, miss: Miss) -> Failure {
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
        miss.explain(&format!(
            "could not find a Cartan subalgebra and root vectors that need only square roots of \
             rationals. The algebra is semisimple of dimension {dim}{signature}. It would help to \
             give a basis with small structure constants or one that holds a Cartan subalgebra, \
             or to try {theta}. Some algebras have no such subalgebra at all."
        ))
    }
}

/// The algebra is known to be semisimple.
pub fn search<'a>(algebra: &'a Algebra, deadline: Deadline) -> Result<Identified<'a>> {
    let copy = algebra.clone();
    let found = deadline.enforce(move |deadline| {
        let found = in_any_basis(&copy, deadline)?;
        Ok::<_, Failure>((found.form, [found.map, found.inverse, found.theta]))
    });
    let late = |why: Interrupted| {
        Miss::from(why).explain("the search for an exact isomorphism did not end.")
    };
    let (form, [map, inverse, theta]) = found.map_err(late)??;
    Ok(Identified {
        algebra,
        form,
        map,
        inverse,
        theta,
    })
}

/// The isomorphism onto mixed matrices, from one onto the shorter matrices of their span.
fn through<'a>(algebra: &'a Algebra, unmixed: &Unmixed, found: Identified) -> Identified<'a> {
    let theta = compose(&found.theta, &unmixed.inverse);
    Identified {
        algebra,
        form: found.form,
        map: compose(&unmixed.basis, &found.map),
        inverse: compose(&found.inverse, &unmixed.inverse),
        theta: compose(&unmixed.basis, &theta),
    }
}

fn in_any_basis<'a>(algebra: &'a Algebra, deadline: Deadline) -> Result<Identified<'a>> {
    if let Some(unmixed) = &algebra.unmixed
        && algebra.theta.is_none()
        && algebra.hermitian_form.is_none()
        && let Ok(found) = in_any_basis(&unmixed.algebra, deadline)
    {
        return Ok(through(algebra, unmixed, found));
    }
    let mut search = TorusSearch {
        algebra,
        deadline,
        signature: None,
    };
    if let Some(theta) = &algebra.theta {
        return search
            .with_theta(Some(theta))?
            .map_err(|miss| search.give_up(miss));
    }
    if let Ok(theta) = guess::theta(algebra, deadline)
        && let Ok(Ok(found)) = search.with_theta(Some(&theta))
    {
        return Ok(found);
    }
    search
        .with_theta(None)?
        .map_err(|miss| search.give_up(miss))
}
