//! An exact sl2-triple through a nilpotent element, by linear algebra modulo many primes.

use std::collections::BTreeSet;

use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use nalgebra::{DMatrix, RowDVector};

use super::ansatz::Ansatz;
use super::fixed::Fixed;
use super::lift::Lift;
use crate::algebra::{ResidueTable, Table};
use crate::field::Number;
use crate::field::modular::Embedding;
use crate::linalg::{Echelon, Sum, Vector};
use crate::monitor::Miss::NotFound;
use crate::monitor::{Deadline, Found, optional, require};

/// Enough for entries of about 25,000 bits.
const MAX_PRIMES: usize = 2000;
/// Over the whole field, the work doubles with each radicand.
const MAX_GENERAL_RADICANDS: usize = 8;

/// Residues of rational unknowns, and the pivots of the elimination, which an unlucky prime changes.
type Solved = (Vec<u32>, BTreeSet<usize>);

/// Whether a power of ad e kills a random vector, modulo a prime. A no is certain.
pub fn is_nilpotent(table: &Table, e: &Vector) -> bool {
    let radicands = table.radicands([e]);
    let found =
        ResidueTable::all(table, &radicands).find_map(|table| Some((table.vector(e)?, table)));
    found.is_none_or(|(e, table)| {
        let ad = table.ad(&e);
        let start = table.random(&mut fastrand::Rng::with_seed(1));
        let mut powers =
            std::iter::successors(Some(start), |v| Some(ad.apply(v))).take(table.dim() + 1);
        powers.any(|v| v.iter().all(|entry| *entry == 0))
    })
}

/// The basis vectors in the order in which floating point would pivot on (ad e)². Exact elimination
/// in that order gives an f of modest size, which leaves the descent a short way.
fn pivot_order(table: &Table, e: &Vector) -> Vec<usize> {
    let dim = table.dim();
    let scale = Fixed::new(e, table.dim(), 0).magnitude();
    let column = |i: usize| Fixed::new(&table.bracket(e, &Vector::unit(i)), dim, 60).floats(scale);
    let ad = DMatrix::from_columns(&(0..dim).map(column).collect::<Vec<_>>());
    let mut order = RowDVector::from_iterator(dim, 0..dim);
    (&ad * &ad)
        .map(|x| if x.is_finite() { x } else { 0.0 })
        .full_piv_lu()
        .q()
        .permute_columns(&mut order);
    order.iter().copied().collect()
}

/// The coordinates of an f in `ideal`, followed by those of its part in the centraliser of that,
/// taken in the given order.
///
/// First `[[e,x],e] = 2e` gives h = `[e,x]`. Then x - f commutes with e, so ad h has only the
/// eigenvalues 0, 1, 2, ... on it, and f is the part of x with eigenvalue -2.
fn solve(
    table: &ResidueTable,
    e: &Vector,
    ideal: Vec<Vec<u32>>,
    order: &[usize],
) -> Option<Solved> {
    let prime = table.prime();
    let dim = table.dim();
    let known = ideal.len();
    let e = table.vector(e)?;
    let mut random = fastrand::Rng::with_seed(1);
    let mut columns = ideal;
    let mut commuting: Vec<Vec<u32>> = Vec::new();
    if known < dim {
        // Two random elements generate the ideal, if it is semisimple.
        for _ in 0..2.min(known) {
            let ad = table.ad_matrix(&prime.apply(&columns, &prime.random(known, &mut random)));
            let row = |k: usize| {
                (0..known)
                    .map(|_| 0)
                    .chain(order.iter().map(|i| ad[*i][k]))
                    .chain([0])
                    .collect()
            };
            commuting.extend((0..dim).map(row));
        }
        columns.extend(
            order
                .iter()
                .map(|i| (0..dim).map(|j| u32::from(*i == j)).collect()),
        );
    }
    let eliminate = |images: &[Vec<u32>], wanted: &[u32]| {
        let mut echelon = Echelon::new(prime);
        commuting.iter().for_each(|row| _ = echelon.insert(row));
        for (k, wanted) in wanted.iter().enumerate() {
            let row: Vec<u32> = images
                .iter()
                .map(|image| image[k])
                .chain([*wanted])
                .collect();
            echelon.insert(&row);
        }
        Some((echelon.solve(columns.len())?, echelon.pivots()))
    };
    let ad_e = table.ad_matrix(&e);
    let zero = vec![0; dim];
    let twice = |x: &Vec<u32>| prime.apply(&ad_e, &prime.apply(&ad_e, x));
    let images: Vec<Vec<u32>> = columns.iter().map(twice).collect();
    let (coordinates, pivots) = eliminate(&images, &prime.combine(&zero, prime.negate(2), &e))?;
    let mut f = prime.apply(&columns, &coordinates);
    let ad_h = table.ad_matrix(&prime.apply(&ad_e, &f));
    for eigenvalue in 0..=dim as u32 {
        let defect = prime.combine(&prime.apply(&ad_h, &f), 2, &f);
        if defect == zero {
            return Some((eliminate(&columns, &f)?.0, pivots));
        }
        f = prime.combine(&f, prime.negate(prime.inverse(eigenvalue + 2)?), &defect);
    }
    None
}

/// Lifts the residues that `solve` gives, until one more prime changes nothing.
fn lift(
    table: &Table,
    e: &Vector,
    deadline: Deadline,
    solve: impl Fn(&Embedding) -> Found<Solved>,
) -> Found<Vec<RBig>> {
    let radicands = table.radicands([e]);
    let mut state: Option<(Lift, BTreeSet<usize>)> = None;
    let mut failures = 0;
    let mut previous = None;
    for embedding in Embedding::all(&radicands).take(MAX_PRIMES) {
        deadline.check()?;
        require(failures < 4)?;
        let solved = optional(solve(&embedding))?
            .filter(|(_, pivots)| state.as_ref().is_none_or(|(_, first)| first == pivots));
        failures += usize::from(solved.is_none());
        let Some((residues, pivots)) = solved else {
            continue;
        };
        let (lift, _) = state.get_or_insert_with(|| (Lift::new(residues.len()), pivots));
        lift.add(embedding.prime, &residues);
        let rationals = lift.rationals();
        if rationals.is_some() && rationals == previous {
            return rationals.ok_or(NotFound);
        }
        previous = rationals;
    }
    Err(NotFound)
}

/// Looks for f in the `Ansatz`, which for a rational e is the whole rational algebra.
fn with_rational_unknowns(table: &Table, e: &Vector, deadline: Deadline) -> Found<Vector> {
    let radicands = table.radicands([e]);
    let first = ResidueTable::all(table, &radicands)
        .find(|table| table.vector(e).is_some())
        .ok_or(NotFound)?;
    let ansatz = Ansatz::new(&first, e).ok_or(NotFound)?;
    let order = pivot_order(table, e);
    let solve = |embedding: &Embedding| {
        let table = ResidueTable::new(table, embedding.clone())?;
        solve(&table, e, ansatz.residues(&table)?, &order)
    };
    // Rational unknowns have the same residues whichever square roots are chosen.
    if !radicands.is_empty() {
        let wanted = Some(solve(&first.embedding).ok_or(NotFound)?);
        let agrees = |mask: &usize| solve(&first.embedding.conjugate(*mask)) == wanted;
        require([1, 0b0110_1101_1011_0110].iter().all(agrees))?;
    }
    let rationals = lift(table, e, deadline, |embedding| {
        solve(embedding).ok_or(NotFound)
    })?;
    let mut sum = Sum::default();
    for (at, q) in rationals
        .into_iter()
        .enumerate()
        .filter(|(_, q)| !q.is_zero())
    {
        match at.checked_sub(ansatz.dim()) {
            Some(at) => sum.add_product(order[at], &q.into(), &Number::one()),
            None => sum.add_scaled(&q.into(), ansatz.vector(table, at)),
        }
    }
    Ok(sum.finish())
}

/// Solves under every choice of the square roots, and reads off the coefficient of each product.
fn over_whole_field(table: &Table, e: &Vector, deadline: Deadline) -> Found<Vector> {
    let radicands = Some(table.radicands([e]))
        .filter(|list| list.len() <= MAX_GENERAL_RADICANDS)
        .ok_or(NotFound)?;
    let order = pivot_order(table, e);
    let product = |mask: usize| -> UBig {
        radicands
            .iter()
            .enumerate()
            .filter(|(bit, _)| mask >> bit & 1 == 1)
            .map(|(_, r)| r)
            .product()
    };
    let roots: Vec<Number> = (0..1 << radicands.len())
        .map(|mask| Number::term(IBig::from(product(mask)), RBig::ONE))
        .collect();
    let solve = |embedding: &Embedding| {
        let prime = embedding.prime;
        let mut solutions = Vec::new();
        let mut pivots = BTreeSet::new();
        for mask in 0..roots.len() {
            deadline.check()?;
            let (f, own) = solve(
                &ResidueTable::new(table, embedding.conjugate(mask)).ok_or(NotFound)?,
                e,
                Vec::new(),
                &order,
            )
            .ok_or(NotFound)?;
            solutions.push(f);
            pivots.extend(own.into_iter().map(|pivot| pivot * roots.len() + mask));
        }
        let mut residues = Vec::new();
        for (wanted, root) in roots.iter().enumerate() {
            let scale = prime
                .inverse(
                    prime.multiply(embedding.number(root).ok_or(NotFound)?, roots.len() as u32),
                )
                .ok_or(NotFound)?;
            let character = |mask: usize| {
                if (mask & wanted).count_ones().is_multiple_of(2) {
                    scale
                } else {
                    prime.negate(scale)
                }
            };
            residues.extend(prime.apply(
                &solutions,
                &(0..roots.len()).map(character).collect::<Vec<_>>(),
            ));
        }
        Ok((residues, pivots))
    };
    let dim = table.dim();
    let term = |(at, q): (usize, RBig)| (order[at % dim], &roots[at / dim] * &q.into());
    let rationals = lift(table, e, deadline, solve)?;
    Ok(rationals.into_iter().enumerate().map(term).collect())
}

/// An f for which (f, `[e,f]`, e) is an sl2-triple, or zero if e is zero.
pub fn complete(table: &Table, e: &Vector, deadline: Deadline) -> Found<Vector> {
    let Some(least) = e.radicands().min() else {
        return Ok(Vector::default());
    };
    // Scaling e by a root scales f by its inverse, and gives e a rational term.
    let scale = Number::term(least.clone(), RBig::ONE);
    let e = e.scale(&scale);
    let rational = require(table.radicands([]).is_empty());
    let f = match optional(rational.and_then(|()| with_rational_unknowns(table, &e, deadline)))? {
        Some(f) => f,
        None => over_whole_field(table, &e, deadline)?,
    };
    Ok(f.scale(&scale))
}
