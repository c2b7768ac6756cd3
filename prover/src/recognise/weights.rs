//! The roots of a split Cartan subalgebra, found modulo a prime, and exact root vectors.

use std::collections::{BTreeMap, BTreeSet};

use super::setting::Setting;
use super::torus::Toral;
use crate::algebra::ResidueTable;
use crate::linalg::Vector;
use crate::monitor::Miss::NotFound;
use crate::monitor::{Found, first_found, require};

/// A root, by its values on the basis of the torus.
pub type Values = Vec<i64>;

pub struct Weights<'a> {
    setting: &'a Setting<'a>,
    torus: &'a [Toral],
    /// For each root, the indices at which its root vector is not zero.
    supports: BTreeMap<Values, Vec<usize>>,
}

/// `a + factor · b`.
pub fn plus(a: &[i64], factor: i64, b: &[i64]) -> Values {
    a.iter().zip(b).map(|(x, y)| x + factor * y).collect()
}

impl<'a> Weights<'a> {
    /// Splits a random vector into its parts in the weight spaces.
    pub fn new(setting: &'a Setting<'a>, torus: &'a [Toral]) -> Found<Self> {
        let radicands = setting.table.radicands(torus.iter().map(|toral| &toral.h));
        let table = ResidueTable::all(setting.table, &radicands)
            .next()
            .ok_or(NotFound)?;
        let prime = table.prime();
        let mut parts = vec![(Vec::new(), table.random(&mut fastrand::Rng::with_seed(1)))];
        for Toral { h, spectrum, .. } in torus {
            setting.deadline.check()?;
            let ad = table.ad(&table.vector(h).ok_or(NotFound)?);
            // The coefficients of the product of t - m over the eigenvalues m other than n.
            let projector = |n: &i64| {
                spectrum
                    .iter()
                    .filter(|m| *m != n)
                    .fold(vec![1], |p: Vec<u32>, m| {
                        prime.combine(
                            &[&[0], &p[..]].concat(),
                            prime.of_signed(-m),
                            &[&p[..], &[0]].concat(),
                        )
                    })
            };
            let projectors: Vec<Vec<u32>> = spectrum.iter().map(projector).collect();
            for (values, v) in std::mem::take(&mut parts) {
                let powers = std::iter::successors(Some(v), |v| Some(ad.apply(v)));
                let powers: Vec<Vec<u32>> = powers.take(spectrum.len()).collect();
                for (n, projector) in spectrum.iter().zip(&projectors) {
                    let part = prime.apply(&powers, projector);
                    if part.iter().any(|entry| *entry != 0) {
                        parts.push(([&values[..], &[*n]].concat(), part));
                    }
                }
            }
            require(parts.len() <= table.dim())?;
        }
        parts.retain(|(values, _)| values.iter().any(|n| *n != 0));
        require(parts.len() + torus.len() == table.dim())?;
        let support = |v: Vec<u32>| (0..v.len()).filter(|i| v[*i] != 0).collect();
        let supports = parts
            .into_iter()
            .map(|(values, v)| (values, support(v)))
            .collect();
        Ok(Self {
            setting,
            torus,
            supports,
        })
    }

    /// The simple roots for the lexicographic order.
    pub fn simple(&self) -> Vec<Values> {
        let positive: BTreeSet<&Values> = self
            .supports
            .keys()
            .filter(|a| **a > vec![0; a.len()])
            .collect();
        let mut simple: Vec<Values> = Vec::new();
        for a in &positive {
            if simple.iter().all(|b| !positive.contains(&plus(a, -1, b))) {
                simple.push(a.to_vec());
            }
        }
        simple
    }

    /// The value of the simple root b on the coroot of the simple root a.
    pub fn cartan(&self, a: &Values, b: &Values) -> i64 {
        let string = (1..).take_while(|n| self.supports.contains_key(&plus(b, *n, a)));
        if a == b { 2 } else { -(string.count() as i64) }
    }

    /// The root to which the conjugation σ takes a root.
    pub fn conjugate(&self, a: &Values) -> Values {
        a.iter()
            .zip(self.torus)
            .map(|(n, toral)| if toral.compact { -n } else { *n })
            .collect()
    }

    /// A nonzero vector in a root space: the part there of a basis vector.
    pub fn vector(&self, root: &Values) -> Found<Vector> {
        let setting = self.setting;
        let opposite = plus(root, -2, root);
        // A basis vector has a part in the root space if it pairs with the opposite one.
        let pairing = self
            .supports
            .get(&opposite)
            .ok_or(NotFound)?
            .iter()
            .flat_map(|i| setting.killing[*i].entries());
        let mut tried = BTreeSet::new();
        let indices = self.supports[root]
            .iter()
            .chain(pairing.map(|(i, _)| i))
            .filter(|i| tried.insert(**i));
        first_found(indices.map(|i| {
            let mut v = Vector::unit(*i);
            for (Toral { h, spectrum, .. }, n) in self.torus.iter().zip(root) {
                setting.deadline.check()?;
                v = setting.table.eigenpart(h, *n, spectrum, &v).primitive();
            }
            require(!v.is_zero()).map(|()| v)
        }))
    }
}
