//! Canonical generators of the complexified algebra, in the user's coordinates.

use std::collections::HashMap;

use super::setting::Setting;
use super::torus::Toral;
use super::weights::{Values, Weights, plus};
use crate::algebra::Table;
use crate::field::Number;
use crate::linalg::Vector;
use crate::monitor::Miss::NotFound;
use crate::monitor::{Found, require};
use crate::roots::{Chevalley, Root, components};

pub struct Frame<'a> {
    pub setting: &'a Setting<'a>,
    pub model: Chevalley,
    /// The root vectors of each simple root and of its negative.
    generators: Vec<[Vector; 2]>,
    /// The root to which the conjugation σ takes each root.
    pub sigma: Vec<Root>,
}

/// The vectors of `simple + rest` and of its negative, from those of the two parts.
pub fn raise(
    table: &Table,
    model: &Chevalley,
    parts: [Root; 2],
    vectors: [&[Vector; 2]; 2],
) -> [Vector; 2] {
    let n = model.product(parts[0], parts[1]).map_or(1, |(_, n)| n);
    [(0, n), (1, -n)].map(|(side, n)| {
        table
            .bracket(&vectors[0][side], &vectors[1][side])
            .scale(&Number::ratio(1, n))
    })
}

/// The pair (sx, y/s), which has the same bracket.
pub fn rescale([x, y]: &[Vector; 2], s: &Number) -> Option<[Vector; 2]> {
    Some([x.scale(s), y.scale(&s.inverse()?)])
}

impl<'a> Frame<'a> {
    pub fn new(setting: &'a Setting<'a>, torus: &[Toral]) -> Found<Self> {
        let weights = Weights::new(setting, torus)?;
        let unordered = weights.simple();
        let cartan: Vec<Vec<i64>> = unordered
            .iter()
            .map(|a| unordered.iter().map(|b| weights.cartan(a, b)).collect())
            .collect();
        let mut types = Vec::new();
        let mut simple: Vec<&Values> = Vec::new();
        require(unordered.len() == torus.len())?;
        for (kind, orderings) in components(unordered.len(), |i, j| cartan[i][j]).ok_or(NotFound)? {
            types.push(kind);
            simple.extend(orderings[0].iter().map(|i| &unordered[*i]));
        }
        let model = Chevalley::new(&types);
        let values = |a: Root| {
            let terms = model.roots.coordinates(a).iter().zip(&simple);
            terms.fold(vec![0; torus.len()], |sum, (n, root)| plus(&sum, *n, root))
        };
        let index: HashMap<Values, Root> = model.roots.all().map(|a| (values(a), a)).collect();
        let conjugate = |a: Root| index.get(&weights.conjugate(&values(a))).copied();
        let sigma = model
            .roots
            .all()
            .map(conjugate)
            .collect::<Option<_>>()
            .ok_or(NotFound)?;
        let pair = |root: &&Values| {
            let x = weights.vector(root)?;
            let y = weights.vector(&plus(root, -2, root))?;
            let value = setting
                .table
                .bracket(&setting.table.bracket(&x, &y), &x)
                .ratio_to(&x)
                .ok_or(NotFound)?;
            Ok([x, y.scale(&Number::from(2).over(&value).ok_or(NotFound)?)])
        };
        let generators = simple.iter().map(pair).collect::<Found<_>>()?;
        Ok(Self {
            setting,
            model,
            generators,
            sigma,
        })
    }

    /// The root vectors of a and of -a, whose bracket is the coroot of a.
    pub fn pair(&self, a: Root) -> [Vector; 2] {
        let roots = &self.model.roots;
        if !roots.is_positive(a) {
            let [y, x] = self.pair(roots.minus(a));
            return [x, y];
        }
        match roots.steps().find(|(sum, ..)| *sum == a) {
            Some((_, simple, rest)) => {
                let vectors = [&self.generators[simple.index()], &self.pair(rest)];
                raise(self.setting.table, &self.model, [simple, rest], vectors)
            }
            None => self.generators[a.index()].clone(),
        }
    }

    /// Applies a Cayley transform for each real root, until none is left. The Cartan subalgebra
    /// is then as compact as it can be.
    pub fn most_compact(mut self) -> Found<Self> {
        while let Some(real) = self
            .model
            .roots
            .positive()
            .find(|a| self.sigma[a.index()] == *a)
        {
            self.setting.deadline.check()?;
            let pair = self.pair(real);
            let phase = pair[0].conj().ratio_to(&pair[0]).ok_or(NotFound)?;
            let to_real = Some(&phase + &Number::one())
                .filter(|s| !s.is_zero())
                .unwrap_or_else(Number::i);
            let [x, y] = rescale(
                &pair,
                &if phase == Number::one() {
                    phase
                } else {
                    to_real
                },
            )
            .ok_or(NotFound)?;
            // exp(iπ/4·(x + y)) = exp(ax) exp(by) exp(ax), with a = i(√2 - 1) and b = i/√2.
            let root = Number::from(-2).sqrt().ok_or(NotFound)?;
            let x = x.scale(&(&root - &Number::i()));
            let y = y.scale(&(&root * &Number::ratio(1, 2)));
            for v in self.generators.iter_mut().flatten() {
                *v = [&x, &y, &x]
                    .into_iter()
                    .fold(v.clone(), |v, n| self.setting.table.exp(n, &v));
            }
            for image in &mut self.sigma {
                *image = self.model.roots.reflect(real, *image);
            }
        }
        Ok(self)
    }
}
