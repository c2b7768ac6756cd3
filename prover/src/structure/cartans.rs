//! The Cartan subalgebras of a standard form, up to conjugacy, with their real Weyl groups.
//!
//! Each is the Cayley transform of the standard one in some strongly orthogonal noncompact roots. Two
//! are conjugate exactly when their involutions on the roots are so under the complex Weyl group.

use std::collections::{BTreeMap, HashSet};

use num_bigint::BigUint;

use super::subsystem::Subsystem;
use crate::field::Number;
use crate::forms::{RealBasis, Side, StandardForm, strongly_orthogonal};
use crate::linalg::{Vector, kernel};
use crate::monitor::{Deadline, Interrupted};
use crate::roots::{Labels, Root};

/// The most classes of Cartan subalgebras that are listed. No simple form has more.
pub const MAX_CARTANS: usize = 1000;

#[derive(Clone)]
pub struct Cartan<'a> {
    pub form: &'a StandardForm,
    betas: Vec<Root>,
    /// The image of each root.
    theta: Vec<Root>,
}

/// The rank of some vectors modulo 2, each given by its bits.
fn rank_of_bits(vectors: impl Iterator<Item = u64>) -> usize {
    let mut basis: Vec<u64> = Vec::new();
    for x in vectors {
        let rest = basis.iter().fold(x, |rest, b| rest.min(rest ^ b));
        if rest != 0 {
            basis.push(rest);
        }
    }
    basis.len()
}

impl<'a> Cartan<'a> {
    fn standard(form: &'a StandardForm) -> Self {
        Self {
            form,
            betas: Vec::new(),
            theta: form.roots().all().map(|a| form.twin(a)).collect(),
        }
    }

    /// The one whose part in p is largest.
    pub fn most_split(form: &'a StandardForm) -> Self {
        let betas = strongly_orthogonal(form, |_| true).into_iter();
        betas.fold(Self::standard(form), |cartan, beta| {
            cartan.transformed(beta)
        })
    }

    pub fn theta(&self, a: Root) -> Root {
        self.theta[a.index()]
    }

    fn imaginary(&self) -> Subsystem<'a> {
        Subsystem::new(self.form.roots(), |a| self.theta(a) == a)
    }

    fn real(&self) -> Subsystem<'a> {
        let roots = self.form.roots();
        Subsystem::new(roots, |a| self.theta(a) == roots.minus(a))
    }

    /// The β whose sum with an imaginary root is a root. There is at most one.
    fn partner(&self, a: Root) -> Option<usize> {
        let mut betas = self.betas.iter();
        betas.position(|beta| self.form.complex.product(a, *beta).is_some())
    }

    /// For an imaginary root. The transform in its partner has changed its kind.
    fn is_noncompact(&self, a: Root) -> bool {
        self.form.is_noncompact(a) != self.partner(a).is_some()
    }

    /// The Cayley transform in a noncompact imaginary root.
    fn transformed(&self, a: Root) -> Self {
        let roots = self.form.roots();
        let mut betas = self.betas.clone();
        match self.partner(a) {
            None => betas.push(a),
            Some(at) => {
                // Their sum and their difference span the same plane, and are strongly orthogonal.
                let beta = betas.remove(at);
                let sums = [beta, roots.minus(beta)].map(|b| self.form.complex.product(a, b));
                betas.extend(sums.into_iter().flatten().map(|(sum, _)| roots.abs(sum)));
            }
        }
        Self {
            form: self.form,
            betas,
            theta: self.theta.iter().map(|b| roots.reflect(a, *b)).collect(),
        }
    }

    /// Roots of one length in one simple component lead to conjugate subalgebras, so one serves for all.
    fn transforms(&self) -> Vec<Self> {
        let mut chosen = Vec::new();
        for mut component in self.imaginary().components() {
            let mut lengths = HashSet::new();
            component
                .retain(|a| self.is_noncompact(*a) && lengths.insert(self.form.roots().norm(*a)));
            chosen.extend(component);
        }
        chosen.into_iter().map(|a| self.transformed(a)).collect()
    }

    /// The classes of its imaginary and of its real roots decide that of the involution.
    fn class(&self) -> [Labels; 2] {
        [self.imaginary().class(), self.real().class()]
    }

    /// One of each class, by growing part in p. `None` if there are too many.
    pub fn all(
        form: &'a StandardForm,
        deadline: Deadline,
    ) -> Result<Option<Vec<Self>>, Interrupted> {
        let mut all = Vec::new();
        let mut level = vec![Self::standard(form)];
        while !level.is_empty() {
            let mut next = BTreeMap::new();
            for cartan in &level {
                deadline.check()?;
                for found in cartan.transforms() {
                    next.entry(found.class()).or_insert(found);
                }
                if all.len() + level.len() + next.len() > MAX_CARTANS {
                    return Ok(None);
                }
            }
            all.append(&mut level);
            level.extend(next.into_values());
        }
        all.pop();
        all.push(Self::most_split(form));
        Ok(Some(all))
    }

    /// The order of the real Weyl group in the connected adjoint group. The factors are those of Vogan,
    /// *Irreducible characters of semisimple Lie groups IV*, Proposition 4.16.
    pub fn weyl_order(&self) -> BigUint {
        let roots = self.form.roots();
        let (imaginary, real) = (self.imaginary(), self.real());
        let compact = Subsystem::new(roots, |a| self.theta(a) == a && !self.is_noncompact(a));
        // θ swaps two halves of this system, and the part of its Weyl group that θ fixes is that of one.
        let complex = Subsystem::new(roots, |a| imaginary.is_blind_to(a) && real.is_blind_to(a));
        // A product of reflections in these counts if the sum of their coroots is v + θv, for a sum v of coroots.
        let blind = imaginary
            .positive
            .iter()
            .filter(|a| compact.is_blind_to(**a));
        let bits = |a: Root| {
            let parities = roots.coroot(a).iter().map(|n| n.unsigned_abs() % 2);
            parities.fold(0, |bits, parity| 2 * bits + parity)
        };
        let sums = (0..roots.rank()).map(Root::new);
        let sums = sums.map(|a| bits(a) ^ bits(self.theta(a)));
        let with_blind = rank_of_bits(sums.clone().chain(blind.clone().map(|a| bits(*a))));
        let products = blind.count() + rank_of_bits(sums) - with_blind;
        (compact.weyl_order() * real.weyl_order() * complex.weyl_order().sqrt()) << products
    }

    /// A basis of its part in k.
    pub fn compact_part(&self, basis: &RealBasis) -> Vec<Vector> {
        // A β has the same value on the coroots of two nodes that θ swaps.
        let values = |(at, node): (usize, &usize)| {
            let count = 1 + i64::from(self.form.twin_node(*node) != *node);
            let value = |beta: &Root| count * self.form.roots().pairing(Root::new(*node), *beta);
            let values = self.betas.iter().map(value).map(Number::from);
            (Vector::unit(at), values.enumerate().collect())
        };
        kernel(basis.torus_nodes.iter().enumerate().map(values))
    }

    fn swapped_nodes(&self) -> impl Iterator<Item = usize> {
        (0..self.form.roots().rank()).filter(|node| *node < self.form.twin_node(*node))
    }

    /// A basis of its part in p.
    pub fn split_part(&self, basis: &RealBasis) -> Vec<Vector> {
        let weights = self
            .betas
            .iter()
            .filter_map(|beta| self.form.weight(*beta, Side::P));
        let standard = (basis.dim_k..).take(self.swapped_nodes().count());
        let places = standard.chain(weights.map(|weight| basis.first_of(weight) + 1));
        places.map(Vector::unit).collect()
    }

    /// The values of a root on that basis.
    pub fn restriction(&self, a: Root) -> Vec<i64> {
        let on = |b: Root| self.form.roots().pairing(b, a);
        let on_pair = |node: usize| on(Root::new(node)) - on(Root::new(self.form.twin_node(node)));
        let on_pairs = self.swapped_nodes().map(on_pair);
        on_pairs.chain(self.betas.iter().copied().map(on)).collect()
    }
}
