//! The signed Young diagram of an orbit, from the eigenvalues of its characteristic on the natural
//! module V = V⁺ + V⁻. `spec/classical.md` describes the module of each form.

use std::cmp::Reverse;

use liecert_checker::wire::Twist::{Complex, Inner, Outer};

use crate::forms::VoganDiagram;
use crate::roots::Family::{self, A, B, C, D};

/// The length of a row, and the sign of its first box: 1, -1, or 0 if there is no choice.
pub type Row = (usize, i8);

pub struct YoungDiagram {
    /// The long rows first. Those of a quaternionic form are counted over the quaternions.
    pub rows: Vec<Row>,
    /// Where orbits share their rows: `I` or `II` for each factor SO(2m) of K that splits them.
    pub numerals: Vec<&'static str>,
}

/// The values of h on ε₁, ε₂, ...
fn axes(family: Family, h: &[i16]) -> Vec<i16> {
    let (rank, last) = (h.len(), h[h.len() - 1]);
    let (differences, end) = match family {
        A => {
            let total: i32 = h.iter().zip(1..).map(|(n, i)| i * i32::from(*n)).sum();
            (rank, (-total / (rank as i32 + 1)) as i16)
        }
        B => (rank - 1, last),
        C => (rank - 1, last / 2),
        _ => (rank - 1, (last - h[rank - 2]) / 2),
    };
    let value = |i: usize| end + h[i..differences].iter().sum::<i16>();
    (0..=differences).map(value).collect()
}

/// Takes the eigenvalues on V⁺ and V⁻ apart into sl2-strings, which go from class to class.
fn strings(mut classes: [Vec<i16>; 2]) -> Vec<Row> {
    let (graded, mut rows) = (classes.iter().all(|class| !class.is_empty()), Vec::new());
    while let Some(&top) = classes.iter().flatten().max() {
        let first = usize::from(!classes[0].contains(&top));
        for (step, value) in (-top..=top).rev().step_by(2).enumerate() {
            let class = &mut classes[(first + if graded { step } else { 0 }) % 2];
            let at = class.iter().position(|found| *found == value);
            class.swap_remove(at.expect("a characteristic is the h of an sl2-triple"));
        }
        rows.push((top as usize + 1, if graded { [1, -1][first] } else { 0 }));
    }
    rows
}

/// The numeral from a factor SO(2m) with these axes, unless h has a zero weight there.
fn numeral(axes: &[i16]) -> Option<&'static str> {
    let negative = axes.iter().filter(|value| **value < 0).count();
    (!axes.is_empty() && !axes.contains(&0)).then_some(["I", "II"][negative % 2])
}

impl YoungDiagram {
    /// The diagram of the characteristic with the labels h on the first copy of the type.
    pub fn new(summand: VoganDiagram, h: &[i16]) -> Self {
        let (family, rank, p) = (summand.kind.family, summand.kind.rank, summand.painted);
        let mut axes = axes(family, h);
        let minus = |axes: &[i16]| axes.iter().map(|value| -value).collect::<Vec<_>>();
        let paired = |axes: &[i16], zeros: usize| [axes, &minus(axes), &vec![0; zeros]].concat();
        // The classes, the parity of the rows that have no sign, and the axes of each SO(2m).
        let (mut classes, unsigned, orthogonal): (_, _, Vec<&[i16]>) = match (family, summand.twist)
        {
            (A, Outer) if p > 0 => ([axes.clone(), vec![]], None, vec![&axes[..p]]),
            (A, _) => ([axes[..p].to_vec(), axes[p..].to_vec()], None, vec![]),
            (C, _) if p == rank => ([axes.clone(), minus(&axes)], Some(1), vec![]),
            (D, Inner) if p == rank - 1 => {
                axes[p] = -axes[p];
                ([axes.clone(), minus(&axes)], Some(1), vec![])
            }
            (D, Outer) => {
                let (first, second) = axes[..rank - 1].split_at(p);
                ([paired(first, 1), paired(second, 1)], Some(0), vec![])
            }
            _ => {
                let (first, second) = axes.split_at(p);
                let even = [first, second].into_iter().take(match family {
                    C => 0,
                    B => 1,
                    _ => 2,
                });
                let classes = [paired(first, 0), paired(second, usize::from(family == B))];
                (classes, Some(0), even.collect())
            }
        };
        // The smaller number of a name counts the plus signs.
        classes.sort_by_key(Vec::len);
        let mut rows = strings(classes);
        for (length, sign) in &mut rows {
            if Some(*length % 2) == unsigned {
                *sign = 0;
            }
        }
        rows.sort_by_key(|row| Reverse(*row));
        let quaternionic = match (family, summand.twist) {
            (_, Complex) | (B, _) => false,
            (A, twist) => twist == Outer && p == 0 && rank % 2 == 1,
            (C, _) => p < rank,
            (_, twist) => twist == Inner && p == rank - 1,
        };
        Self {
            rows: rows
                .into_iter()
                .step_by(1 + usize::from(quaternionic))
                .collect(),
            numerals: orthogonal.into_iter().filter_map(numeral).collect(),
        }
    }
}
