//! The natural module V of a classical form: the one table of cases behind its Young diagrams.
//!
//! `spec/classical.md` describes it. The weights of V are ±ε, and an axis is one ε.

use crate::forms::{Twist, VoganDiagram};
use crate::roots::Family;

/// Where the form that K preserves puts the dual of a vector.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Duality {
    None,
    SameClass,
    OtherClass,
}

/// A multiple of one axis plus a multiple of another.
pub type AxisSum = [(usize, i64); 2];

#[derive(Debug)]
pub struct NaturalModule {
    /// The dimensions of the classes V⁺ and V⁻.
    pub dims: [usize; 2],
    /// Whether p swaps the classes. If not, V is all V⁺.
    pub graded: bool,
    pub duality: Duality,
    /// Whether a row of even, and of odd, length can be its own dual.
    pub self_dual_lengths: [bool; 2],
    /// Whether K is a product of special orthogonal groups.
    pub orthogonal: bool,
    /// The simple roots, restricted to t.
    pub simple: Vec<AxisSum>,
}

impl NaturalModule {
    /// `None` for an exceptional form.
    pub fn new(summand: VoganDiagram) -> Option<Self> {
        use {Duality::*, Family::*, Twist::*};
        let rank = summand.kind.rank;
        let p = summand.painted;
        let even = [true, false];
        let odd = [false, true];
        let neither = [false, false];
        let n = match summand.kind.family {
            A => rank + 1,
            B => 2 * rank + 1,
            C | D => 2 * rank,
            _ => return Option::None,
        };
        let (plus, duality, self_dual_lengths) = match (summand.kind.family, summand.twist) {
            (A, Inner) => (p, None, neither),
            (A, Complex) => (n, None, neither),
            (A, Outer) if p == 0 && n % 2 == 0 => (n, SameClass, neither),
            (A, Outer) => (n, SameClass, [true, true]),
            (C, Complex) => (n, SameClass, even),
            (C, _) if p == rank => (rank, OtherClass, even),
            (C, _) => (2 * p, SameClass, neither),
            (D, Inner) if p == rank - 1 => (rank, OtherClass, neither),
            (_, Complex) => (n, SameClass, odd),
            (_, Outer) => (2 * p + 1, SameClass, odd),
            (_, Inner) => (2 * p, SameClass, odd),
        };
        let mut simple: Vec<AxisSum> = (0..rank).map(|i| [(i, 1), (i + 1, -1)]).collect();
        let last = rank - 1;
        let multiple = |axis: usize, n: i64| [(axis, n), (axis, 0)];
        match (summand.kind.family, summand.twist) {
            (A, Outer) => {
                simple[n / 2 - 1] = multiple(n / 2 - 1, 2 - n as i64 % 2);
                (n / 2..rank).for_each(|i| simple[i] = simple[last - i]);
            }
            (A, _) => {}
            (D, Outer) => simple[last - 1..].fill(multiple(last - 1, 1)),
            (D, _) => simple[last] = [(last - 1, 1), (last, 1)],
            (family, _) => simple[last] = multiple(last, if family == C { 2 } else { 1 }),
        }
        if summand.kind.family == D && duality == OtherClass {
            simple.swap(last - 1, last);
        }
        if summand.twist == Complex {
            simple.extend_from_within(..);
        }
        let dims = [plus, n - plus];
        let orthogonal = self_dual_lengths[1];
        Some(Self {
            dims,
            graded: plus < n,
            duality,
            self_dual_lengths,
            orthogonal,
            simple,
        })
    }

    pub fn dual_class(&self, class: usize) -> usize {
        if self.duality == Duality::OtherClass {
            1 - class
        } else {
            class
        }
    }

    /// Whether V is a module over the quaternions, so that its rows come in equal pairs.
    pub fn is_quaternionic(&self) -> bool {
        self.duality != Duality::None && self.self_dual_lengths == [false, false]
    }

    /// The value of h on each axis, for the labels of h. Those of V⁺ come first.
    pub fn axes(&self, h: &[i16]) -> Vec<i64> {
        let count = match self.duality {
            Duality::None => self.dims[0] + self.dims[1],
            Duality::SameClass => self.dims[0] / 2 + self.dims[1] / 2,
            Duality::OtherClass => self.dims[0],
        };
        let equations = || self.simple.iter().zip(h.iter().map(|n| i64::from(*n)));
        let is_difference = |root: &AxisSum| root[1].1 == -1;
        // The differences fix the axes up to a shift. Another root fixes that, or else the trace.
        let mut axes = vec![0; count];
        for at in (1..count).rev() {
            let step = equations().find(|(root, _)| is_difference(root) && root[1].0 == at);
            axes[at - 1] = axes[at] + step.map_or(0, |(_, label)| label);
        }
        let shift = match equations().find(|(root, _)| !is_difference(root)) {
            Some(([(a, m), (b, n)], label)) => (label - m * axes[*a] - n * axes[*b]) / (m + n),
            None => -axes.iter().sum::<i64>() / count as i64,
        };
        axes.iter().map(|value| value + shift).collect()
    }
}
