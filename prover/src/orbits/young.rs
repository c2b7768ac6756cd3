//! Signed Young diagrams: the ways in which a natural module is a sum of sl2-strings.

use std::cmp::Reverse;

use super::natural::{Duality, NaturalModule};
use crate::order::Order;

/// A string of weight vectors, each in the other class than the one before if V is graded.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Row {
    pub length: usize,
    /// The class of the highest vector: 0 for V⁺, 1 for V⁻.
    pub top: usize,
    /// Whether the row is its own dual. Otherwise it stands for itself and its dual, if any.
    pub self_dual: bool,
}

impl Row {
    pub fn class(self, module: &NaturalModule, position: usize) -> usize {
        if module.graded {
            (self.top + position) % 2
        } else {
            0
        }
    }

    /// How many vectors of each class the row and its dual have.
    fn boxes(self, module: &NaturalModule) -> [usize; 2] {
        let mut boxes = [0, 0];
        for class in (0..self.length).map(|position| self.class(module, position)) {
            boxes[class] += 1;
            if !self.self_dual && module.duality != Duality::None {
                boxes[module.dual_class(class)] += 1;
            }
        }
        boxes
    }
}

/// Every row that a diagram can have, the short ones first.
fn possible_rows(module: &NaturalModule) -> Vec<Row> {
    let mut rows = Vec::new();
    for length in 1..=module.dims[0] + module.dims[1] {
        for top in 0..=usize::from(module.graded) {
            let row = Row {
                length,
                top,
                self_dual: false,
            };
            let dual_top = module.dual_class(row.class(module, length - 1));
            if module.duality == Duality::None || dual_top > top {
                rows.push(row);
            } else if dual_top == top {
                rows.push(Row {
                    self_dual: module.self_dual_lengths[length % 2],
                    ..row
                });
            }
        }
    }
    rows
}

/// Entry `[n][p][q]` is the number of ways to fill (p, q) boxes with the first n of the rows.
fn fillings(module: &NaturalModule, rows: &[Row]) -> Vec<Vec<Vec<u64>>> {
    let [p, q] = module.dims;
    let mut ways = vec![vec![0; q + 1]; p + 1];
    ways[0][0] = 1;
    let mut stages = vec![ways.clone()];
    for [plus, minus] in rows.iter().map(|row| row.boxes(module)) {
        for (i, j) in (plus..=p).flat_map(|i| (minus..=q).map(move |j| (i, j))) {
            ways[i][j] += ways[i - plus][j - minus];
        }
        stages.push(ways.clone());
    }
    stages
}

/// The number of orbits, zero included. A diagram counts twice for each factor SO(2m) of K in
/// whose class h has no zero weight.
pub fn count(module: &NaturalModule) -> u128 {
    let splits = |class: usize| module.orthogonal && module.dims[class] > 0;
    let choices = [[false, false], [true, false], [false, true], [true, true]];
    let possible = |avoided: &[bool; 2]| (0..2).all(|class| !avoided[class] || splits(class));
    let diagrams = |avoided: [bool; 2]| {
        let mut rows = possible_rows(module);
        rows.retain(|row| row.length % 2 == 0 || !avoided[row.class(module, row.length / 2)]);
        u128::from(fillings(module, &rows)[rows.len()][module.dims[0]][module.dims[1]])
    };
    choices.into_iter().filter(possible).map(diagrams).sum()
}

/// Every diagram, with its long rows first. No partial diagram is a dead end, so the cost
/// follows the number of diagrams.
pub fn diagrams(module: &NaturalModule) -> Vec<Vec<Row>> {
    let rows = possible_rows(module);
    let ways = fillings(module, &rows);
    let boxes: Vec<[usize; 2]> = rows.iter().map(|row| row.boxes(module)).collect();
    let mut found = Vec::new();
    let mut waiting = vec![(Vec::new(), module.dims, rows.len())];
    while let Some((diagram, [p, q], allowed)) = waiting.pop() {
        if p + q == 0 {
            found.push(diagram);
            continue;
        }
        for (at, &[plus, minus]) in boxes[..allowed].iter().enumerate() {
            if plus <= p && minus <= q && ways[at + 1][p - plus][q - minus] > 0 {
                waiting.push((
                    [&diagram[..], &[rows[at]]].concat(),
                    [p - plus, q - minus],
                    at + 1,
                ));
            }
        }
    }
    found
}

/// The signed Young diagram of an orbit of a classical algebra.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct YoungDiagram {
    /// The length of each row, and the sign of its first box: 1, -1, or 0 if there is no choice.
    /// The long rows come first. Those of a quaternionic form are counted over the quaternions.
    pub rows: Vec<(usize, i8)>,
    /// Where orbits share their rows: `I` or `II` for each factor SO(2m) of K that splits them.
    pub numerals: Vec<&'static str>,
}

/// Takes the eigenvalues on V⁺ and V⁻ apart into sl2-strings, which go from class to class.
fn strings(mut classes: [Vec<i64>; 2]) -> Vec<(usize, i8)> {
    let graded = classes.iter().all(|class| !class.is_empty());
    let mut rows = Vec::new();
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
fn numeral(axes: &[i64]) -> Option<&'static str> {
    let negative = axes.iter().filter(|value| **value < 0).count();
    (!axes.is_empty() && !axes.contains(&0)).then_some(["I", "II"][negative % 2])
}

impl YoungDiagram {
    /// The diagram of the characteristic with the labels h.
    pub(crate) fn new(module: &NaturalModule, h: &[i16]) -> Self {
        let axes = module.axes(h);
        let minus = |axes: &[i64]| -> Vec<i64> { axes.iter().map(|value| -value).collect() };
        let mut numerals = Vec::new();
        let mut classes = match module.duality {
            Duality::None => [&axes[..module.dims[0]], &axes[module.dims[0]..]].map(Vec::from),
            Duality::OtherClass => [axes.clone(), minus(&axes)],
            Duality::SameClass => [0, 1].map(|class| {
                let own = &axes[class * (module.dims[0] / 2)..][..module.dims[class] / 2];
                let zeros = vec![0; module.dims[class] % 2];
                if module.orthogonal && zeros.is_empty() {
                    numerals.extend(numeral(own));
                }
                [own, &minus(own), &zeros].concat()
            }),
        };
        // The smaller number of a name counts the plus signs.
        classes.order_by_key(Vec::len);
        let mut rows = strings(classes);
        for (length, sign) in &mut rows {
            // A row whose dual begins in the other class comes with it, so neither has a sign.
            if module.duality != Duality::None && module.dual_class((*length - 1) % 2) == 1 {
                *sign = 0;
            }
        }
        rows.order_by_key(|row| Reverse(*row));
        let copies = 1 + usize::from(module.is_quaternionic());
        Self {
            rows: rows.into_iter().step_by(copies).collect(),
            numerals,
        }
    }
}
