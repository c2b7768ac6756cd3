//! Vogan, Satake and weighted Dynkin diagrams, in characters and in TikZ.

use std::cmp::Ordering;
use std::fmt::Write;

use crate::forms::RealForm;
use crate::roots::{Family, SimpleType};
use crate::structure::Satake;

/// Characters from one node to the next.
const STEP: usize = 4;

/// One simple type: a chain, and perhaps one node below it.
struct Component {
    kind: SimpleType,
    /// The number of nodes before it.
    start: usize,
}

pub struct Drawing {
    components: Vec<Component>,
    painted: Vec<usize>,
    /// The pairs of nodes that θ swaps, from 0.
    pub swaps: Vec<(usize, usize)>,
    /// Drawn in place of the nodes.
    weights: Option<Vec<i64>>,
}

impl Component {
    /// The column and row of a node.
    fn place(&self, node: usize) -> (usize, usize) {
        match (self.kind.family, node) {
            (Family::D, _) if node + 1 == self.kind.rank => (node - 2, 1),
            (Family::E, 1) => (2, 1),
            (Family::E, 2..) => (node - 1, 0),
            _ => (node, 0),
        }
    }

    /// Each edge, with its number of lines and how the length of its first root compares.
    fn edges(&self) -> impl Iterator<Item = (usize, usize, i64, Ordering)> {
        self.kind.edges().into_iter().map(|(i, j)| {
            let a = self.kind.norm(i);
            let b = self.kind.norm(j);
            (i, j, a.max(b) / a.min(b), a.cmp(&b))
        })
    }
}

/// A bond of several lines is level, and has node i on its left.
fn tikz_bond(i: usize, j: usize, lines: i64, longer: Ordering) -> String {
    if lines == 1 {
        return format!("\\draw (n{i}) -- (n{j});\n");
    }
    let line = |at: i64| {
        let shift = format!("[yshift={}pt]", 2 * at + 1 - lines);
        format!("({shift}n{i}.east) -- ({shift}n{j}.west)")
    };
    let strokes = super::joined((0..lines).map(line), " ");
    let arrow = if longer.is_gt() { '>' } else { '<' };
    format!("\\draw {strokes};\n\\path (n{i}) -- node[font=\\normalsize] {{${arrow}$}} (n{j});\n")
}

impl Drawing {
    pub fn vogan(form: &RealForm) -> Self {
        let mut components = Vec::new();
        let mut painted = Vec::new();
        let mut swaps = Vec::new();
        for (start, summand) in form.placed() {
            let starts = (start..).step_by(summand.kind.rank);
            let copies = summand.types().into_iter().zip(starts);
            components.extend(copies.map(|(kind, start)| Component { kind, start }));
            painted.extend(summand.painted.checked_sub(1).map(|node| start + node));
            let pairs = summand.involution().into_iter().enumerate();
            swaps.extend(
                pairs
                    .filter(|(i, j)| i < j)
                    .map(|(i, j)| (start + i, start + j)),
            );
        }
        Self {
            components,
            painted,
            swaps,
            weights: None,
        }
    }

    pub fn satake(form: &RealForm, diagram: &Satake) -> Self {
        Self {
            painted: diagram.black.iter().map(|node| node - 1).collect(),
            swaps: diagram.arrows.iter().map(|[i, j]| (i - 1, j - 1)).collect(),
            ..Self::vogan(form)
        }
    }

    pub fn weighted(form: &RealForm, weights: &[i64]) -> Self {
        Self {
            swaps: Vec::new(),
            weights: Some(weights.to_vec()),
            ..Self::vogan(form)
        }
    }

    /// The weights as digits, with a gap between components.
    pub fn digits(form: &RealForm, mut weights: &[i64], gap: &str) -> String {
        let types = form.summands().iter().flat_map(|summand| summand.types());
        let parts = types.filter_map(|kind| weights.split_off(..kind.rank));
        super::joined(parts.map(|part| super::joined(part, "")), gap)
    }

    fn component_lines(&self, component: &Component) -> Vec<String> {
        let mut grid = vec![vec![' '; STEP * (component.kind.rank + 1)]; 4];
        let mut put = |row: usize, column: usize, text: &str| {
            let cells = grid[row][column..].iter_mut();
            cells.zip(text.chars()).for_each(|(cell, c)| *cell = c);
        };
        for local_node in 0..component.kind.rank {
            let node = component.start + local_node;
            let (x, y) = component.place(local_node);
            let Some(weights) = &self.weights else {
                let circle = if self.painted.contains(&node) {
                    "●"
                } else {
                    "○"
                };
                put(1 + 2 * y, STEP * x, circle);
                put(3 * y, STEP * x + 2 * y, &(node + 1).to_string());
                continue;
            };
            put(1 + 2 * y, STEP * x, &weights[node].to_string());
        }
        for (i, j, lines, longer) in component.edges() {
            let (x, y) = component.place(i);
            let (other_x, other_y) = component.place(j);
            let bond = match (lines, longer) {
                (1, _) => "───",
                (2, Ordering::Greater) => "═>═",
                (2, _) => "═<═",
                _ => "≡<≡",
            };
            if y == other_y {
                put(1, STEP * x.min(other_x) + 1, bond);
            } else {
                put(2, STEP * x, "│");
            }
        }
        let lines = grid
            .into_iter()
            .map(|row| String::from_iter(row).trim_end().to_owned());
        lines.filter(|line| !line.is_empty()).collect()
    }

    pub fn lines(&self) -> Vec<String> {
        let components = self
            .components
            .iter()
            .map(|component| self.component_lines(component));
        components.collect::<Vec<_>>().join(&String::new())
    }

    /// A picture that needs no TikZ library. Components stand one below the other.
    pub fn tikz(&self) -> String {
        let (unit, pitch) = match self.weights {
            Some(_) => ("x=4.5mm,y=-3.6mm,inner sep=.5pt,font=\\footnotesize", 0),
            None => (
                "x=8mm,y=-8mm,inner sep=0,minimum size=2.4mm,font=\\scriptsize",
                1,
            ),
        };
        let mut body = String::new();
        let mut top = 0;
        for component in &self.components {
            let mut depth = 0;
            for local_node in 0..component.kind.rank {
                let node = component.start + local_node;
                let (x, y) = component.place(local_node);
                let fill = if self.painted.contains(&node) {
                    ",fill"
                } else {
                    ""
                };
                let side = if y == 0 { "above" } else { "right" };
                let (style, text) = match &self.weights {
                    Some(weights) => (String::new(), weights[node].to_string()),
                    None => (
                        format!(
                            "[circle,draw{fill},label={{{side}:\\ {}\\ \\strut}}]",
                            node + 1
                        ),
                        String::new(),
                    ),
                };
                let _ = writeln!(
                    body,
                    "\\node{style} (n{node}) at ({x},{}) {{{text}}};",
                    top + y
                );
                depth = depth.max(y);
            }
            for (i, j, lines, longer) in component.edges() {
                body += &tikz_bond(component.start + i, component.start + j, lines, longer);
            }
            top += 1 + depth + pitch;
        }
        // Leaves a little room below the picture.
        let _ = writeln!(body, "\\path (0,{}.7);", top - 1 - pitch);
        for (i, j) in &self.swaps {
            let _ = writeln!(
                body,
                "\\draw[<->,gray,shorten <=1pt,shorten >=1pt] (n{i}) to[bend right=35] (n{j});"
            );
        }
        format!("\\begin{{tikzpicture}}[{unit},baseline=(n0.base)]\n{body}\\end{{tikzpicture}}")
    }
}
