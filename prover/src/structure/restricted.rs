//! The Satake diagram and the restricted roots, from the most split Cartan subalgebra.

use std::collections::BTreeMap;

use super::cartans::Cartan;
use crate::forms::Twist;
use crate::roots::{Family, Root, SimpleType, components};

/// A Satake diagram. Its nodes are those of the Vogan diagram, and count from 1.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Satake {
    /// The simple roots that vanish on a.
    pub black: Vec<usize>,
    /// The pairs of other simple roots that agree on a.
    pub arrows: Vec<[usize; 2]>,
}

/// A positive restricted root.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct RestrictedRoot {
    /// In the simple restricted roots.
    pub coordinates: Vec<i64>,
    /// The dimension of its root space.
    pub multiplicity: usize,
}

/// The restricted root system.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Restricted {
    /// Like `BC1` or `A1+G2`, with a term for each summand that is not compact. It is `0` if there is none.
    pub root_type: String,
    /// For each of those terms in turn, from its short roots to its long ones.
    pub multiplicities: Vec<usize>,
    /// For each simple restricted root, the first node of the Satake diagram that gives it.
    pub nodes: Vec<usize>,
    /// The positive roots, by growing height.
    pub roots: Vec<RestrictedRoot>,
}

pub struct Restriction {
    pub satake: Satake,
    pub restricted: Restricted,
    /// The values of each positive restricted root on the basis of a. The first that is not zero is positive.
    pub values: Vec<Vec<i64>>,
}

/// Simple roots, in the standard order, whose restrictions are zero or lexicographically positive.
struct Base<'a> {
    cartan: &'a Cartan<'a>,
    simple: Vec<Root>,
}

impl<'a> Base<'a> {
    fn new(cartan: &'a Cartan<'a>) -> Self {
        let roots = cartan.form.roots();
        let is_negative = |a: &Root| {
            cartan
                .restriction(*a)
                .into_iter()
                .find(|n| *n != 0)
                .is_some_and(i64::is_negative)
        };
        let mut simple: Vec<Root> = (0..roots.rank()).map(Root::new).collect();
        while let Some(a) = simple.iter().copied().find(is_negative) {
            simple = simple.iter().map(|b| roots.reflect(a, *b)).collect();
        }
        // In a complex summand, each arrow is to join a node to the same one of the second copy.
        for (start, summand) in cartan.form.real_form.placed() {
            if summand.twist == Twist::Complex {
                for node in start..start + summand.kind.rank {
                    simple[node + summand.kind.rank] = roots.minus(cartan.theta(simple[node]));
                }
            }
        }
        Self { cartan, simple }
    }

    /// The root that has the coordinates here that a has in the standard simple roots.
    fn image(&self, a: Root) -> Root {
        let roots = self.cartan.form.roots();
        let mut sum = vec![0; roots.rank()];
        for (n, simple) in roots.coordinates(a).iter().zip(&self.simple) {
            for (total, m) in sum.iter_mut().zip(roots.coordinates(*simple)) {
                *total += n * m;
            }
        }
        roots.find(&sum).expect("the Weyl group permutes the roots")
    }

    /// A fixed multiple of the inner product of the restrictions of two roots.
    fn product(&self, a: Root, b: Root) -> i64 {
        let roots = self.cartan.form.roots();
        roots.norm(a) * (roots.pairing(a, b) - roots.pairing(a, self.cartan.theta(b)))
    }

    /// For each node that is not black, the first with the same restriction.
    fn firsts(&self) -> Vec<Option<usize>> {
        let values: Vec<Vec<i64>> = self
            .simple
            .iter()
            .map(|a| self.cartan.restriction(*a))
            .collect();
        let first = |own: &Vec<i64>| {
            let is_white = own.iter().any(|n| *n != 0);
            values.iter().position(|other| is_white && other == own)
        };
        values.iter().map(first).collect()
    }

    /// The type of the simple restricted roots of each summand, and their nodes in the order of that type.
    fn summands(&self, white: &[usize]) -> Vec<(String, Vec<usize>)> {
        let product =
            |i: usize, j: usize| self.product(self.simple[white[i]], self.simple[white[j]]);
        let found = components(white.len(), |i, j| 2 * product(i, j) / product(i, i));
        let named = |(kind, orderings): (SimpleType, Vec<Vec<usize>>)| {
            let mut nodes: Vec<usize> = orderings[0].iter().map(|at| white[*at]).collect();
            let before = self
                .cartan
                .form
                .real_form
                .placed()
                .filter(|(start, _)| *start <= nodes[0]);
            let family = before.last().map(|(_, summand)| summand.kind.family);
            // B2 is C2, which is its name in the series of su(n,n) and sp(n,n).
            let is_c = kind.to_string() == "B2" && matches!(family, Some(Family::A | Family::C));
            if is_c {
                nodes.sort_unstable();
            }
            (
                if is_c {
                    "C2".to_owned()
                } else {
                    kind.to_string()
                },
                nodes,
            )
        };
        found
            .expect("restricted roots are a root system")
            .into_iter()
            .map(named)
            .collect()
    }
}

fn satake(firsts: &[Option<usize>]) -> Satake {
    let mut diagram = Satake::default();
    for (node, first) in firsts.iter().enumerate() {
        match first {
            None => diagram.black.push(node + 1),
            Some(first) if *first < node => diagram.arrows.push([first + 1, node + 1]),
            Some(_) => {}
        }
    }
    diagram.arrows.sort_unstable();
    diagram
}

impl Restriction {
    pub fn new(most_split: &Cartan) -> Self {
        let roots = most_split.form.roots();
        let base = Base::new(most_split);
        let firsts = base.firsts();
        let white: Vec<usize> = (0..firsts.len())
            .filter(|node| firsts[*node] == Some(*node))
            .collect();
        let summands = base.summands(&white);
        let nodes: Vec<usize> = summands
            .iter()
            .flat_map(|(_, nodes)| nodes.clone())
            .collect();

        // For each restricted root, the roots that give it.
        let mut fibres: BTreeMap<Vec<i64>, Vec<Root>> = BTreeMap::new();
        for a in roots.positive() {
            let coordinate = |node: &usize| -> i64 {
                let terms = roots.coordinates(a).iter().zip(&firsts);
                terms
                    .filter(|(_, first)| **first == Some(*node))
                    .map(|(n, _)| n)
                    .sum()
            };
            let coordinates: Vec<i64> = nodes.iter().map(coordinate).collect();
            if coordinates.iter().any(|n| *n != 0) {
                fibres.entry(coordinates).or_default().push(base.image(a));
            }
        }
        let mut fibres: Vec<(Vec<i64>, Vec<Root>)> = fibres.into_iter().rev().collect();
        fibres.sort_by_key(|(coordinates, _)| coordinates.iter().sum::<i64>());

        let mut types = Vec::new();
        let mut multiplicities = Vec::new();
        for (kind, members) in summands {
            let is_member = |(n, node): (&i64, &usize)| *n != 0 && members.contains(node);
            let inside = fibres
                .iter()
                .filter(|(x, _)| x.iter().zip(&nodes).any(is_member));
            let by_length: BTreeMap<i64, usize> = inside
                .map(|(_, fibre)| (base.product(fibre[0], fibre[0]), fibre.len()))
                .collect();
            let is_doubled = by_length
                .keys()
                .any(|square| by_length.contains_key(&(4 * square)));
            types.push(if is_doubled {
                format!("BC{}", members.len())
            } else {
                kind
            });
            multiplicities.extend(by_length.into_values());
        }
        let root = |(coordinates, fibre): &(Vec<i64>, Vec<Root>)| RestrictedRoot {
            coordinates: coordinates.clone(),
            multiplicity: fibre.len(),
        };
        Self {
            satake: satake(&firsts),
            restricted: Restricted {
                root_type: if types.is_empty() {
                    "0".to_owned()
                } else {
                    types.join("+")
                },
                multiplicities,
                nodes: nodes.iter().map(|node| node + 1).collect(),
                roots: fibres.iter().map(root).collect(),
            },
            values: fibres
                .iter()
                .map(|(_, fibre)| most_split.restriction(fibre[0]))
                .collect(),
        }
    }
}
