//! Which of the many triples through an element to take.
//!
//! Elimination sets the last unknowns to zero, so an ordered basis picks the triple. In an arbitrary
//! one its denominators are whole minors, of thousands of bits. In a basis that follows a flag of
//! the algebra, nearly all of each minor cancels.

use std::cmp::Reverse;

use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use nalgebra::{DMatrix, RowDVector};

use super::adapted::AdaptedBasis;
use super::floats::{Ad, magnitude};
use crate::algebra::{ResidueTable, Table};
use crate::field::Number;
use crate::linalg::Vector;
use crate::recognise::Identified;

/// The images of the powers of ad e end in at most this part of the coordinates, if e is triangular.
const NARROW: usize = 8;

/// For each linear form, the number of powers of ad e on whose image it is not zero.
fn depths(table: &Table, e: &Vector, forms: &[Vector]) -> Option<Vec<usize>> {
    let radicands = table.radicands([e]);
    let table = ResidueTable::all(table, &radicands).find(|table| table.vector(e).is_some())?;
    let forms: Vec<Vec<u32>> = forms
        .iter()
        .map(|v| table.vector(v))
        .collect::<Option<_>>()?;
    let ad = table.ad_matrix(&table.vector(e)?);
    let start = table.random(&mut fastrand::Rng::with_seed(1));
    let powers = std::iter::successors(Some(start), |v| Some(table.prime().apply(&ad, v)));
    let nonzero = powers.take_while(|v| v.iter().any(|entry| *entry != 0));
    let powers: Vec<Vec<u32>> = nonzero.take(table.dim()).collect();
    let depth = |form: &Vec<u32>| powers.iter().rposition(|v| table.prime().dot(form, v) != 0);
    Some(forms.iter().map(|form| depth(form).unwrap_or(0)).collect())
}

fn is_triangular(depths: &[usize]) -> bool {
    let deepest = depths.iter().max();
    NARROW
        * depths
            .iter()
            .filter(|depth| Some(*depth) == deepest)
            .count()
        <= depths.len()
}

/// The indices in the order in which floating point would pivot on (ad e)². That keeps the real
/// size of f modest, which leaves the descent a short way.
fn pivot_order(table: &Table, e: &Vector, basis: &[Vector]) -> Vec<usize> {
    let dim = table.dim();
    let unit = RBig::from_parts(IBig::ONE, UBig::ONE << magnitude(e));
    let ad = Ad::new(table, &e.scale(&unit.into())).matrix(dim);
    let columns = DMatrix::from_fn(dim, dim, |i, j| basis[j].get(i).map_or(0.0, Number::to_f64));
    let images = (&ad * (&ad * columns)).map(|x| if x.is_finite() { x } else { 0.0 });
    let mut order = RowDVector::from_iterator(dim, 0..dim);
    images.full_piv_lu().q().permute_columns(&mut order);
    order.iter().copied().collect()
}

/// The rational vector on the line of v, if there is one.
fn rational(v: Vector) -> Option<Vector> {
    let root = Number::term(v.radicands().next()?.clone(), RBig::ONE);
    let v = v.scale(&root).primitive();
    v.radicands().all(IBig::is_one).then(|| v.clone())
}

/// The vectors by decreasing depth, and otherwise in this order.
fn deepest_first(basis: &[Vector], mut order: Vec<usize>, depths: &[usize]) -> Vec<Vector> {
    order.sort_by_key(|at| Reverse(depths[*at]));
    order.into_iter().map(|at| basis[at].clone()).collect()
}

/// A user's table, with an isomorphism from the standard form and its inverse.
pub struct GivenBasis {
    pub table: Table,
    pub map: Vec<Vector>,
    pub inverse: Vec<Vector>,
}

impl GivenBasis {
    pub fn of(found: &Identified) -> Self {
        Self {
            table: found.algebra.table.clone(),
            map: found.map.clone(),
            inverse: found.inverse.clone(),
        }
    }
}

/// A rational basis of the given algebra, or else of the standard one, in a good order for its element e.
pub fn basis(
    standard: &Table,
    adapted: &AdaptedBasis,
    given: Option<&GivenBasis>,
    e: &Vector,
) -> Vec<Vector> {
    let known = |depths: Option<Vec<usize>>| depths.unwrap_or_else(|| vec![0; standard.dim()]);
    let table = given.map_or(standard, |given| &given.table);
    let by_pivots = |basis: &[Vector], depths: &[usize]| {
        deepest_first(basis, pivot_order(table, e, basis), depths)
    };
    let along_flag = |basis: &[Vector], e: &Vector| {
        let depths = known(depths(standard, e, &adapted.duals));
        if is_triangular(&depths) {
            by_pivots(basis, &depths)
        } else {
            deepest_first(basis, (0..basis.len()).collect(), &depths)
        }
    };
    let Some(given) = given else {
        return along_flag(&adapted.vectors, e);
    };
    let units: Vec<Vector> = (0..standard.dim()).map(Vector::unit).collect();
    let unit_depths = known(depths(&given.table, e, &units));
    let images = adapted
        .vectors
        .iter()
        .map(|v| rational(v.combine(&given.map)));
    if !is_triangular(&unit_depths)
        && let Some(images) = images.collect::<Option<Vec<_>>>()
    {
        return along_flag(&images, &e.combine(&given.inverse));
    }
    by_pivots(&units, &unit_depths)
}
