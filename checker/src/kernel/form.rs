//! A real semisimple algebra, from its conjugation data (Lemmas 6, 7 and 9).

use std::ops::Range;

use super::catalogue::{Entry, Name, entries, twisted_node};
use super::chevalley::Chevalley;
use super::field::{Field, OPERATION_WORK};
use super::real::{BasisVector, Image, Side, Table, real_basis, real_table};
use super::rejection::{Checked, Rule, at_most, exactly, within};
use super::roots::{Labels, RootSystem, dot, plus};
use super::wire::{Realisation, Summand, Twist, Vector};

/// Of the complexification.
const MAX_RANK: usize = 32;
/// The work for one entry of a table, beside 2 for each node.
const ENTRY_WORK: usize = 64;
// Indices into a table reach the cube of the dimension.
const _: () = assert!(usize::BITS >= 64);

/// A simple summand.
pub struct Part {
    pub name: Name,
    pub nodes: Range<usize>,
}

pub struct Form {
    pub parts: Vec<Part>,
    pub complex: Chevalley,
    pub theta: Vec<Image>,
    /// The real basis: that of k, which begins with t, and then that of p.
    pub basis: Vec<BasisVector>,
    pub table: Table,
}

impl Summand {
    /// The simple types in the complexification.
    pub(crate) fn types(&self) -> Vec<(char, usize)> {
        let copies = if self.twist == Twist::Complex { 2 } else { 1 };
        vec![(self.family, self.rank.into()); copies]
    }

    /// Lemma 6: the name follows from the diagram, which must be a standard one.
    fn standard_name(&self) -> Checked<Name> {
        let rule = Rule::StandardForm;
        let fits =
            |entry: &Entry| entry.twist == self.twist && entry.painted == self.painted.into();
        let entry = entries(self.family, self.rank.into())
            .into_iter()
            .find(fits);
        let Entry { name, .. } = entry.ok_or(rule.broken("θ has no standard Vogan diagram"))?;
        let reason = format_args!("θ is the involution of {name}");
        rule.require(name.to_string() == self.name, reason)?;
        Ok(name)
    }
}

impl Realisation {
    pub(crate) fn name(&self) -> String {
        let names: Vec<&str> = self.summands.iter().map(|s| s.name.as_str()).collect();
        names.join("+")
    }
}

impl Form {
    pub fn new(field: &Field, claim: &Realisation) -> Checked<Self> {
        let sorted = claim.summands.is_sorted_by_key(|summand| &summand.name);
        let reason = "the summands are missing or not in the order of their names";
        Rule::SummandOrder.require(sorted && !claim.summands.is_empty(), reason)?;
        let mut parts = Vec::new();
        let mut types = Vec::new();
        let mut theta = Vec::new();
        for summand in &claim.summands {
            let start = theta.len();
            let count = summand.types().len() * usize::from(summand.rank);
            at_most("the rank", start + count, MAX_RANK)?;
            let place = format_args!("{:.20}", summand.name);
            let name = within(place, summand.standard_name())?;
            let nodes = start..start + count;
            parts.push(Part { name, nodes });
            types.extend(summand.types());
            for i in 0..count {
                let root = start + twisted_node(summand, i);
                let painted = i + 1 == summand.painted.into();
                let sign = if painted { -1 } else { 1 };
                theta.push(Image { root, sign });
            }
        }
        let roots = RootSystem::new(&types);
        let dim = roots.rank + 2 * roots.positive.len();
        field.spend((ENTRY_WORK + 2 * roots.rank) * dim.pow(2))?;
        let complex = within(claim.name(), Chevalley::new(roots, &claim.signs))?;
        extend_theta(&complex, &mut theta);
        let basis = real_basis(&complex, &theta);
        let table = real_table(&complex, &basis);
        Ok(Self {
            parts,
            complex,
            theta,
            basis,
            table,
        })
    }

    pub fn roots(&self) -> &RootSystem {
        &self.complex.roots
    }

    /// Whether root a is fixed by θ and its root space lies in p.
    pub fn is_noncompact(&self, a: usize) -> bool {
        self.theta[a].root == a && self.theta[a].sign == -1
    }

    /// The value on h of the weight at each place of the basis.
    pub fn weights(&self, h: &[i64]) -> Vec<i64> {
        let values = self.roots().values(h);
        self.basis.iter().map(|v| v.sign * values[v.root]).collect()
    }

    /// The places of one side that are chosen.
    pub fn places(&self, side: Side, chosen: impl Fn(usize) -> bool) -> Vec<usize> {
        let is_chosen = |i: &usize| self.basis[*i].side == side && chosen(*i);
        (0..self.basis.len()).filter(is_chosen).collect()
    }

    /// The coroot of the restriction of a positive root to t.
    pub fn coroot(&self, a: usize) -> Labels {
        let positive = &self.roots().positive;
        let both = plus(&positive[a].labels, 1, &positive[self.theta[a].root].labels);
        let value = dot(&positive[a].sum, &both);
        both.iter().map(|label| 2 * label / value).collect()
    }

    /// The labels, once they are seen to be those of an element of i·t.
    pub fn in_torus(&self, field: &Field, h: &[i16]) -> Checked<Labels> {
        exactly("labels", h.len(), self.roots().rank)?;
        field.spend(self.table.dim * (OPERATION_WORK + h.len()))?;
        let fixed = (0..h.len()).all(|i| h[i] == h[self.theta[i].root]);
        Rule::Characteristic.require(fixed, "the labels are not fixed by θ")?;
        Ok(widen(h))
    }

    /// Lemma 9: the element -ih of t in the real basis, once h is seen to lie in i·t and the
    /// coroot lattice, and to be dominant for k.
    pub fn torus_element(&self, field: &Field, labels: &[i16]) -> Checked<Vector> {
        let h = &self.in_torus(field, labels)?;
        let mut values = self.roots().values(h).into_iter().enumerate();
        let dominant = values.all(|(a, value)| value >= 0 || self.is_noncompact(a));
        Rule::Characteristic.require(dominant, "the characteristic is not dominant for k")?;
        self.lattice_element(h)
    }

    /// The same for an h in i·t that need not be dominant.
    pub fn lattice_element(&self, h: &[i64]) -> Checked<Vector> {
        let reason = "the characteristic is not in the coroot lattice";
        let outside = || Rule::Characteristic.broken(reason);
        let coordinates = self.roots().coroot_coordinates(h).ok_or_else(outside)?;
        let nodes = (0..h.len()).filter(|i| *i <= self.theta[*i].root);
        Ok(Vector::integral(nodes.map(|i| -coordinates[i]).enumerate()))
    }
}

/// Lemma 7: θ on every root vector, from θ on the generators.
fn extend_theta(complex: &Chevalley, theta: &mut Vec<Image>) {
    for &(a, b) in complex.roots.parts.values() {
        // A symmetry of the diagram takes a sum of roots to a sum of roots, and N(a,b) > 0.
        let a = theta[a];
        let b = theta[b];
        let (root, n) = complex.product(a.root, b.root).unwrap_or_default();
        let sign = a.sign * b.sign * n.signum();
        theta.push(Image { root, sign });
    }
}

pub fn widen(labels: &[i16]) -> Labels {
    labels.iter().map(|label| i64::from(*label)).collect()
}
