//! The real basis K ∪ P and its multiplication table.

use std::collections::{BTreeMap, HashMap};

use smallvec::smallvec;

use super::standard::Combination;
use super::{Side, StandardForm, Weight};
use crate::algebra::Table;
use crate::field::Number;
use crate::linalg::{Vector, inverse};
use crate::monitor::Deadline;
use crate::roots::Generator::{self, H, X};

/// A combination of the Chevalley basis whose first coefficient is 1, perhaps times i.
#[derive(Debug)]
pub struct BasisVector {
    pub side: Side,
    pub imaginary: bool,
    pub terms: Combination,
}

/// The basis k1, k2, ..., p1, p2, ... of the certificate format.
#[derive(Debug)]
pub struct RealBasis {
    pub vectors: Vec<BasisVector>,
    pub dim_k: usize,
    /// The nodes that give the basis of t, with which that of k begins.
    pub torus_nodes: Vec<usize>,
    /// Each vector's index, by its first term, its side, and whether it is imaginary.
    index: HashMap<(Generator, Side, bool), usize>,
}

impl RealBasis {
    pub fn new(form: &StandardForm) -> Self {
        let roots = form.roots();
        let torus_nodes: Vec<usize> = (0..roots.rank())
            .filter(|i| *i <= form.twin_node(*i))
            .collect();
        let mut vectors = Vec::new();
        for side in [Side::K, Side::P] {
            let in_k = side == Side::K;
            for &i in &torus_nodes {
                let terms = match form.twin_node(i) {
                    twin if twin != i => smallvec![(H(i), 1), (H(twin), side.sign())],
                    _ if in_k => smallvec![(H(i), 1)],
                    _ => continue,
                };
                vectors.push(BasisVector {
                    side,
                    imaginary: in_k,
                    terms,
                });
            }
            for weight in form
                .weights(side)
                .filter(|weight| roots.is_positive(weight.root))
            {
                for (sign, imaginary) in [(-1, !in_k), (1, in_k)] {
                    let mut terms = form.vector(weight);
                    let below = form.vector(form.opposite(weight));
                    terms.extend(below.into_iter().map(|(x, n)| (x, sign * n)));
                    vectors.push(BasisVector {
                        side,
                        imaginary,
                        terms,
                    });
                }
            }
        }
        let key = |vector: &BasisVector| (vector.terms[0].0, vector.side, vector.imaginary);
        let index = vectors.iter().map(key).zip(0..).collect();
        let dim_k = vectors
            .iter()
            .filter(|vector| vector.side == Side::K)
            .count();
        Self {
            vectors,
            dim_k,
            torus_nodes,
            index,
        }
    }

    pub fn dim(&self) -> usize {
        self.vectors.len()
    }

    pub fn names(&self) -> Vec<String> {
        let k = (1..=self.dim_k).map(|n| format!("k{n}"));
        k.chain((1..=self.dim() - self.dim_k).map(|n| format!("p{n}")))
            .collect()
    }

    /// The first of the two basis vectors of a positive weight: v - v̄ in k, i(v - v̄) in p. The
    /// next one is i(v + v̄) in k, v + v̄ in p.
    pub fn first_of(&self, weight: Weight) -> usize {
        self.index[&(X(weight.root), weight.side, weight.side == Side::P)]
    }

    /// θ of a vector.
    pub fn theta(&self, x: &Vector) -> Vector {
        let image = |(i, value): &(usize, Number)| {
            (
                *i,
                if *i < self.dim_k {
                    value.clone()
                } else {
                    -value
                },
            )
        };
        x.entries().iter().map(image).collect()
    }

    /// The Gram matrix of -B(x, θy), from the table of this basis.
    pub fn gram(&self, table: &Table) -> Vec<Vector> {
        let killing = table.killing(Deadline::never());
        let rows = killing.expect("nothing interrupts it").into_iter();
        rows.map(|row| -&self.theta(&row)).collect()
    }

    /// The element -ih of t, for h in the simple coroots.
    pub fn torus_element(&self, h: &[i64]) -> Vector {
        self.torus_nodes
            .iter()
            .map(|i| Number::from(-h[*i]))
            .enumerate()
            .collect()
    }

    /// A vector in the Chevalley basis: the roots in order, then the coroots.
    pub fn in_chevalley_basis(&self, form: &StandardForm, x: &Vector) -> Vector {
        let mut entries = Vec::new();
        for (at, value) in x.entries() {
            let vector = &self.vectors[*at];
            let value = match vector.imaginary {
                true => value * &Number::i(),
                false => value.clone(),
            };
            for (generator, n) in &vector.terms {
                let index = match generator {
                    X(root) => root.index(),
                    H(node) => 2 * form.roots().positive_count() + node,
                };
                entries.push((index, &value * &Number::from(*n)));
            }
        }
        entries.into_iter().collect()
    }

    /// The Chevalley basis, in the order of `in_chevalley_basis`, as complex combinations of this one.
    pub fn chevalley_vectors(&self, form: &StandardForm) -> Vec<Vector> {
        let image = |at: usize| self.in_chevalley_basis(form, &Vector::unit(at));
        let images: Vec<Vector> = (0..self.dim()).map(image).collect();
        inverse(&images).expect("both are bases of the complex algebra")
    }

    pub fn table(&self, form: &StandardForm) -> Table {
        let mut brackets = Vec::new();
        for (i, x) in self.vectors.iter().enumerate() {
            for (j, y) in self.vectors.iter().enumerate().skip(i + 1) {
                let side = x.side.times(y.side);
                let imaginary = x.imaginary != y.imaginary;
                let sign = if x.imaginary && y.imaginary { -1 } else { 1 };
                let mut sum: BTreeMap<usize, i64> = BTreeMap::new();
                form.bracket(&x.terms, &y.terms, |generator, n| {
                    if let Some(k) = self.index.get(&(generator, side, imaginary)) {
                        *sum.entry(*k).or_default() += sign * n;
                    }
                });
                if !sum.is_empty() {
                    brackets.push((i, j, sum.into_iter().map(|(k, n)| (k, n.into())).collect()));
                }
            }
        }
        Table::new(self.dim(), brackets)
    }
}
