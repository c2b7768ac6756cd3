//! A Cartan subalgebra that splits over the field.
//!
//! It is built one element at a time, each from the centraliser of those before. An element
//! serves if its eigenvalues are small integers times one square root, real or imaginary.

use std::collections::HashSet;

use super::setting::Setting;
use crate::field::Number;
use crate::linalg::{Echelon, Orthogonal, Vector};
use crate::monitor::Miss::NotFound;
use crate::monitor::{Found, require};

/// The largest of the integers in the eigenvalues.
const MAX_EIGENVALUE: u32 = 16;
/// How many of the shortest vectors of a centraliser are also tried in pairs.
const PAIRED: usize = 24;
/// With how many partners each of those is bracketed.
const PARTNERS: usize = 4;
/// How many candidates are tried for one that needs no new square root, once one will do.
const PATIENCE: usize = 200;
/// Vectors with more bits than this for each dimension lead nowhere.
const MAX_BITS: usize = 2000;

/// A real vector x whose ad x is diagonal over the field.
pub struct Toral {
    /// x divided by a square root, so that its eigenvalues are integers.
    pub h: Vector,
    /// Whether that root is imaginary.
    pub compact: bool,
    /// The eigenvalues of ad h.
    pub spectrum: Vec<i64>,
    x: Vector,
    /// The square of that root.
    unit: Number,
}

/// The monic minimal polynomial of (ad x)² on the image of ad x, modulo the prime, constant
/// term first. `None` if its degree is too high for small eigenvalues.
fn minimal_polynomial(setting: &Setting, x: &Vector, start: &[u32]) -> Option<Vec<u32>> {
    let table = &setting.residues;
    let most = MAX_EIGENVALUE as usize;
    let ad = table.ad(&table.vector(x)?);
    let mut power = ad.apply(start);
    let mut echelon = Echelon::new(table.prime());
    for degree in 0..=most {
        let mut row = power.clone();
        row.extend((0..=most).map(|at| u32::from(at == degree)));
        let rest = echelon.reduce(&row);
        if rest[..table.dim()].iter().all(|entry| *entry == 0) {
            return Some(rest[table.dim()..][..=degree].to_vec());
        }
        echelon.insert(&rest);
        power = ad.apply(&ad.apply(&power));
    }
    None
}

impl Toral {
    fn new(setting: &Setting, x: &Vector, start: &[u32]) -> Option<Self> {
        let polynomial = minimal_polynomial(setting, x, start)?;
        let prime = setting.residues.prime();
        let degree = polynomial.len() - 1;
        if degree == 0 || polynomial[0] == 0 {
            return None;
        }
        // The roots should be c·n² for a few n. Their sum is known, so each Σn² gives one c.
        let sum = prime.negate(polynomial[degree - 1]);
        let value = |t: u32| {
            polynomial
                .iter()
                .rev()
                .fold(0, |total, a| prime.add(prime.multiply(total, t), *a))
        };
        let largest: u32 = (1..=MAX_EIGENVALUE).rev().take(degree).map(|n| n * n).sum();
        // The next coefficient, over c², must be a small integer too. That is a quick filter.
        let pairs = degree.checked_sub(2).map_or(0, |at| polynomial[at]);
        let ratio = prime.multiply(pairs, prime.inverse(prime.multiply(sum, sum))?);
        let mut likely = (1..=largest).filter(|n| prime.multiply(ratio, n * n) < n * n);
        let (c, integers) = likely.find_map(|squares| {
            let c = prime.multiply(sum, prime.inverse(squares)?);
            let small = (1..=MAX_EIGENVALUE).take_while(|n| n * n <= squares);
            let found: Vec<i64> = small
                .filter(|n| value(prime.multiply(c, n * n)) == 0)
                .map(i64::from)
                .collect();
            (found.len() == degree).then_some((c, found))
        })?;
        // B(x,x) is c times the sum of all n², an integer that its residue gives away.
        let norm = setting.form(x, x);
        let count = prime.multiply(setting.residues.embedding.number(&norm)?, prime.inverse(c)?);
        let unit = norm.over(&i64::from(count).into())?;
        Some(Self {
            h: x.scale(&unit.sqrt()?.inverse()?),
            compact: unit.is_negative(),
            spectrum: integers.iter().flat_map(|n| [*n, -n]).chain([0]).collect(),
            x: x.clone(),
            unit,
        })
    }

    fn needs_no_root(&self) -> bool {
        self.h
            .radicands()
            .all(|radicand| (radicand * radicand).is_one())
    }

    /// Vectors that span the part of the span of `pool` that commutes with x.
    fn centralise(&self, setting: &Setting, pool: &[Vector]) -> Found<Vec<Vector>> {
        let ad = |v: &Vector| setting.table.bracket(&self.x, v);
        if let Some(metric) = setting.metric {
            return metric.kernel(pool, ad, setting.deadline);
        }
        let mut seen = HashSet::new();
        let mut found = Vec::new();
        for mut v in pool.iter().cloned() {
            setting.deadline.check()?;
            for n in self.spectrum.iter().filter(|n| **n > 0) {
                let image = ad(&v);
                if !image.is_zero() {
                    v = &v.scale(&(&self.unit * &(n * n).into())) - &ad(&image);
                }
            }
            let v = v.primitive();
            require(v.bits() < MAX_BITS * setting.table.dim())?;
            if !v.is_zero() && !seen.contains(&-&v) && seen.insert(v.clone()) {
                found.push(v);
            }
        }
        found.sort_by_key(|v| v.entries().len());
        setting.sort_by_entries(&mut found);
        Ok(found)
    }
}

/// Elements of the span of the pool that may serve, the likeliest first.
fn candidates<'a>(
    setting: &'a Setting,
    pool: &'a [Vector],
    orthogonal: &'a Orthogonal,
) -> impl Iterator<Item = Vector> + 'a {
    let projected = pool
        .iter()
        .filter_map(|v| Some(orthogonal.outside(v).primitive()).filter(|w| w != v));
    // The bracket of a root vector with anything that pairs with it is a multiple of a coroot.
    let without_theta = pool
        .iter()
        .take(if setting.theta.is_none() { PAIRED } else { 0 });
    let brackets = without_theta.flat_map(move |x| {
        let partners = pool.iter().filter(move |y| !setting.form(x, y).is_zero());
        partners
            .take(PARTNERS)
            .map(move |y| setting.table.bracket(x, y).primitive())
    });
    let pairs =
        (0..pool.len().min(PAIRED)).flat_map(move |i| (0..i).map(move |j| (&pool[i], &pool[j])));
    let sums = pairs.flat_map(|(x, y)| [x + y, x - y]);
    pool.iter()
        .cloned()
        .chain(brackets)
        .chain(projected)
        .chain(sums)
}

/// Spanning sets of k and of p, or of the whole algebra if there is no θ.
fn pools(setting: &Setting) -> Found<Vec<Vec<Vector>>> {
    let units: Vec<Vector> = (0..setting.table.dim()).map(Vector::unit).collect();
    let Some(theta) = setting.theta else {
        return Ok(vec![units]);
    };
    let eigenspace = |sign: i64| {
        let shifted = |v: &Vector, sign: i64| &v.combine(theta).scale(&sign.into()) + v;
        match setting.metric {
            Some(metric) => metric.kernel(&units, |v| shifted(v, -sign), setting.deadline),
            None => Ok(units
                .iter()
                .map(|v| shifted(v, sign).primitive())
                .filter(|v| !v.is_zero())
                .collect()),
        }
    };
    Ok(vec![eigenspace(1)?, eigenspace(-1)?])
}

/// A basis of a Cartan subalgebra. Given θ, it is θ-stable and holds a maximal torus of k.
pub fn find(setting: &Setting, seed: u64) -> Found<Vec<Toral>> {
    let residues = &setting.residues;
    let mut random = fastrand::Rng::with_seed(seed);
    let mut pools = pools(setting)?;
    pools
        .iter_mut()
        .for_each(|pool| setting.sort_by_entries(pool));
    let start = residues.random(&mut random);
    let mut torus = Vec::new();
    let mut orthogonal = Orthogonal::new(&setting.killing);
    let mut span = Echelon::new(residues.prime());
    loop {
        let is_new = |v: &Vector| {
            residues
                .vector(v)
                .is_none_or(|v| span.reduce(&v).iter().any(|n| *n != 0))
        };
        let Some(pool) = pools.iter_mut().find(|pool| pool.iter().any(is_new)) else {
            return Ok(torus);
        };
        if seed > 0 {
            let shuffled = pool.len().min(4 * seed as usize);
            random.shuffle(&mut pool[..shuffled]);
        }
        let mut chosen = None;
        let mut patience = PATIENCE;
        for x in candidates(setting, pool, &orthogonal).filter(is_new) {
            setting.deadline.check()?;
            let toral = Toral::new(setting, &x, &start);
            let is_best = toral.as_ref().is_some_and(Toral::needs_no_root);
            chosen = if is_best { toral } else { chosen.or(toral) };
            patience -= usize::from(chosen.is_some());
            if is_best || patience == 0 {
                break;
            }
        }
        let toral: Toral = chosen.ok_or(NotFound)?;
        for pool in &mut pools {
            *pool = toral.centralise(setting, pool)?;
        }
        span.insert(&residues.vector(&toral.x).ok_or(NotFound)?);
        let rest = orthogonal.outside(&toral.x).primitive();
        orthogonal.push(rest).ok_or(NotFound)?;
        torus.push(toral);
    }
}
