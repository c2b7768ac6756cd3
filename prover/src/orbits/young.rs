//! Signed Young diagrams: the ways in which a natural module is a sum of sl2-strings.

use super::natural::{Duality, NaturalModule};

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
    let (mut found, mut waiting) = (Vec::new(), vec![(Vec::new(), module.dims, rows.len())]);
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
