//! From a most compact Cartan subalgebra to the standard Vogan diagram and the real basis.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashSet};

use super::frame::{Frame, raise, rescale};
use super::setting::Setting;
use crate::field::Number;
use crate::forms::{RealBasis, RealForm, StandardForm, VoganDiagram};
use crate::linalg::{Sum, Vector, compose, inverse, transpose};
use crate::monitor::Miss::NotFound;
use crate::monitor::{Found, first_found};
use crate::roots::{Generator, Root, SimpleType, components};

/// How many rescalings of a root vector are tried for one whose length is in the field.
const RESCALINGS: usize = 64;

impl Frame<'_> {
    /// θ acts on the roots of a most compact Cartan subalgebra as -σ.
    fn twin(&self, a: Root) -> Root {
        self.model.roots.minus(self.sigma[a.index()])
    }

    /// Simple roots that θ permutes: those for the lexicographic order on a + θa.
    fn stable_base(&self) -> Vec<Root> {
        let roots = &self.model.roots;
        let is_positive = |a: &Root| {
            let pairs = roots
                .coordinates(*a)
                .iter()
                .zip(roots.coordinates(self.twin(*a)));
            pairs.map(|(m, n)| m + n).find(|sum| *sum != 0) > Some(0)
        };
        let positive: Vec<Root> = roots.all().filter(is_positive).collect();
        let is_simple = |a: &Root| positive.iter().map(|b| roots.pairing(*a, *b)).sum::<i64>() == 2;
        positive.iter().copied().filter(is_simple).collect()
    }

    /// Whether θ fixes a and σ takes its root vector to a positive multiple of the opposite one.
    fn is_noncompact(&self, a: Root) -> bool {
        let [x, y] = self.pair(a);
        self.twin(a) == a && x.conj().ratio_to(&y).is_some_and(|c| !c.is_negative())
    }

    /// Reflects in noncompact simple roots until the painting is a standard one in some ordering.
    /// Paintings with few nodes, and those early, are tried first.
    fn standard_base(
        &self,
        kind: SimpleType,
        orderings: &[Vec<Root>],
    ) -> Found<(VoganDiagram, Vec<Root>)> {
        let roots = &self.model.roots;
        let first = &orderings[0];
        let place = |a: Root| first.iter().position(|b| *b == a);
        let mut goals = Vec::new();
        for diagram in VoganDiagram::real_forms(kind) {
            let involution = diagram.involution();
            for order in orderings.iter().filter(|order| {
                order
                    .iter()
                    .zip(&involution)
                    .all(|(a, i)| self.twin(*a) == order[*i])
            }) {
                let places: Vec<usize> = order
                    .iter()
                    .map(|a| place(*a))
                    .collect::<Option<_>>()
                    .ok_or(NotFound)?;
                goals.push((
                    diagram
                        .painted
                        .checked_sub(1)
                        .map_or(0, |node| 1 << places[node]),
                    diagram,
                    places,
                ));
            }
        }
        let nodes = |painting: u64| (0..kind.rank).filter(move |i| painting >> i & 1 == 1);
        let flips = |a: &Root| -> u64 {
            let flipped = |b: Root| self.twin(b) == b && roots.pairing(*a, b) % 2 != 0;
            (0..kind.rank)
                .filter(|j| flipped(first[*j]))
                .map(|j| 1 << j)
                .sum()
        };
        let flips: Vec<u64> = first.iter().map(flips).collect();
        let start: u64 = (0..kind.rank)
            .filter(|i| self.is_noncompact(first[*i]))
            .map(|i| 1 << i)
            .sum();
        let mut waiting = BinaryHeap::from([Reverse((0, start, Vec::<usize>::new()))]);
        let mut seen = HashSet::from([start]);
        while let Some(Reverse((_, painting, path))) = waiting.pop() {
            self.setting.deadline.check()?;
            if let Some((_, diagram, places)) = goals.iter().find(|goal| goal.0 == painting) {
                let reflect = |base: Vec<Root>, i: &usize| {
                    base.iter().map(|b| roots.reflect(base[*i], *b)).collect()
                };
                let base = path.iter().fold(first.clone(), reflect);
                return Ok((*diagram, places.iter().map(|at| base[*at]).collect()));
            }
            for i in nodes(painting).filter(|i| seen.insert(painting ^ flips[*i])) {
                let next = painting ^ flips[i];
                waiting.push(Reverse((
                    next.count_ones(),
                    next,
                    [&path[..], &[i]].concat(),
                )));
            }
        }
        Err(NotFound)
    }

    /// The simple summands in the order of their names, each with its standard base.
    fn summands(&self) -> Found<Vec<(VoganDiagram, Vec<Root>)>> {
        let base = self.stable_base();
        let mut found = Vec::new();
        let cartan: Vec<Vec<i64>> = base
            .iter()
            .map(|a| {
                base.iter()
                    .map(|b| self.model.roots.pairing(*a, *b))
                    .collect()
            })
            .collect();
        for (kind, orderings) in components(base.len(), |i, j| cartan[i][j]).ok_or(NotFound)? {
            let roots = |order: &Vec<usize>| order.iter().map(|i| base[*i]).collect();
            let orderings: Vec<Vec<Root>> = orderings.iter().map(roots).collect();
            let twins: Vec<Root> = orderings[0].iter().map(|a| self.twin(*a)).collect();
            if orderings[0].contains(&twins[0]) {
                found.push(self.standard_base(kind, &orderings)?);
            } else if orderings[0].iter().min() < twins.iter().min() {
                let diagram = VoganDiagram::complex(kind);
                found.push((diagram, [&orderings[0][..], &twins].concat()));
            }
        }
        found.sort_by_key(|(diagram, _)| diagram.to_string());
        Ok(found)
    }
}

/// Rescales x, whose image under an antilinear `conjugation` is a real multiple of y, until that
/// multiple is ±1. Its root may lie outside the field; dividing x by a coordinate often mends it.
fn balance(
    setting: &Setting,
    pair: &[Vector; 2],
    conjugation: impl Fn(&Vector) -> Vector,
) -> Found<[Vector; 2]> {
    let ratio = conjugation(&pair[0]).ratio_to(&pair[1]).ok_or(NotFound)?;
    let ratio = if ratio.is_negative() { -&ratio } else { ratio };
    let dual = pair[0].combine(&setting.killing);
    let coordinates = dual
        .entries()
        .iter()
        .zip(pair[0].entries())
        .flat_map(|(a, b)| [a.1.clone(), b.1.clone()]);
    let divisors = [Number::one()].into_iter().chain(coordinates);
    first_found(divisors.take(RESCALINGS).map(|divisor| {
        setting.deadline.check()?;
        let length = ratio
            .over(&(&divisor * &divisor.conj()))
            .ok_or(NotFound)?
            .sqrt()
            .ok_or(NotFound)?;
        rescale(pair, &(&length * &divisor).inverse().ok_or(NotFound)?).ok_or(NotFound)
    }))
}

/// The images of the Chevalley basis of the standard form: σ and θ act on them as they do there.
fn chevalley_images(frame: &Frame, form: &StandardForm, base: &[Root]) -> Found<Vec<[Vector; 2]>> {
    let setting = frame.setting;
    let mut pairs: Vec<[Vector; 2]> = Vec::new();
    for (node, root) in base.iter().enumerate() {
        let twin = form.twin_node(node);
        pairs.push(match (pairs.get(twin), setting.theta) {
            (Some([x, y]), _) => [-&y.conj(), -&x.conj()],
            (_, Some(theta)) => balance(setting, &frame.pair(*root), |x| x.conj().combine(theta))?,
            _ if twin == node => balance(setting, &frame.pair(*root), Vector::conj)?,
            _ => frame.pair(*root),
        });
    }
    for (_, simple, rest) in form.roots().steps() {
        setting.deadline.check()?;
        let vectors = [&pairs[simple.index()], &pairs[rest.index()]];
        pairs.push(raise(setting.table, &form.complex, [simple, rest], vectors));
    }
    Ok(pairs)
}

/// The inverse of the isomorphism. It preserves the Killing form, which is diagonal in the real
/// basis except on the Cartan subalgebra.
fn invert(setting: &Setting, basis: &RealBasis, map: &[Vector]) -> Option<Vec<Vector>> {
    let duals = compose(&setting.killing, map);
    let toral = |i: usize| matches!(basis.vectors[i].terms[0].0, Generator::H(_));
    let gram_row = |i: usize| {
        let partners = (0..map.len()).filter(|j| *j == i || (toral(i) && toral(*j)));
        partners.map(|j| (j, map[j].dot(&duals[i]))).collect()
    };
    let gram: Vec<Vector> = (0..map.len()).map(gram_row).collect();
    Some(compose(&inverse(&gram)?, &transpose(&duals)))
}

/// The standard form, the isomorphism from it, and the inverse.
pub fn isomorphism(frame: &Frame) -> Found<(StandardForm, Vec<Vector>, Vec<Vector>)> {
    let (diagrams, bases): (Vec<VoganDiagram>, Vec<Vec<Root>>) =
        frame.summands()?.into_iter().unzip();
    let form = StandardForm::new(&RealForm::new(diagrams).ok().ok_or(NotFound)?);
    let pairs = chevalley_images(frame, &form, &bases.concat())?;
    let roots = form.roots();
    let coroots: Vec<Vector> = pairs[..roots.rank()]
        .iter()
        .map(|[x, y]| frame.setting.table.bracket(x, y))
        .collect();
    let basis = RealBasis::new(&form);
    let mut map = Vec::new();
    for vector in &basis.vectors {
        let unit = if vector.imaginary {
            Number::i()
        } else {
            Number::one()
        };
        let mut sum = Sum::default();
        for &(generator, n) in &vector.terms {
            let image = match generator {
                Generator::H(node) => &coroots[node],
                Generator::X(a) => &pairs[roots.abs(a).index()][usize::from(!roots.is_positive(a))],
            };
            sum.add_scaled(&(&unit * &n.into()), image);
        }
        map.push(Some(sum.finish()).filter(Vector::is_real).ok_or(NotFound)?);
    }
    let inverse = invert(frame.setting, &basis, &map).ok_or(NotFound)?;
    Ok((form, map, inverse))
}
