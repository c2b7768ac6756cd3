//! What a Vogan diagram says about its form: k, the real rank, and other names.

use std::cmp::Reverse;

use super::Classical;
use super::Twist::{Complex, Inner, Outer};
use super::catalogue::ALIASES;
use super::{Euclid, RealBasis, RealForm, Side, StandardForm, VoganDiagram, split_torus};
use crate::linalg::{Span, Vector};
use crate::roots::{Family, Labels, Root, SimpleType, components};

/// A simple factor of k.
#[derive(Debug, Clone)]
pub struct CompactFactor {
    pub kind: SimpleType,
    /// Roots of g whose restrictions to t are its simple roots, in Bourbaki's order.
    pub simple: Vec<Root>,
}

#[derive(Debug, Clone)]
pub struct Outline {
    pub dim_k: usize,
    pub dim_p: usize,
    pub real_rank: usize,
    pub factors: Vec<CompactFactor>,
    /// The painted root of each summand whose k has a centre.
    pub centre: Vec<Root>,
}

/// Summand by summand: along the diagram if it is classical, and otherwise the largest first.
fn compact_factors(form: &StandardForm) -> Vec<CompactFactor> {
    let roots = form.roots();
    let euclid = Euclid::new(form);
    let positive = form.weights(Side::K).filter(|w| roots.is_positive(w.root));
    let simple = euclid.simple(&positive.collect::<Vec<_>>());
    let found = components(simple.len(), |i, j| euclid.pairing(simple[i], simple[j]));
    let factor = |(kind, orderings): (SimpleType, Vec<Vec<usize>>)| CompactFactor {
        kind,
        simple: orderings[0].iter().map(|at| simple[*at].root).collect(),
    };
    let mut factors: Vec<_> = found.into_iter().flatten().map(factor).collect();
    let first_node = |a: &Root| roots.coordinates(*a).iter().position(|n| *n != 0);
    factors.sort_by_key(|factor| {
        let node = factor.simple.iter().filter_map(first_node).min();
        let owner = form
            .real_form
            .placed()
            .filter(|(start, _)| Some(*start) <= node);
        match owner.last() {
            Some((start, summand)) if !summand.kind.is_classical() => {
                (Some(start), Reverse(factor.kind.rank))
            }
            _ => (node, Reverse(0)),
        }
    });
    factors
}

impl Outline {
    pub fn new(form: &StandardForm, basis: &RealBasis) -> Self {
        let roots = form.roots();
        let painted = form
            .real_form
            .placed()
            .filter(|(_, summand)| summand.twist == Inner && summand.painted > 0)
            .map(|(start, summand)| start + summand.painted - 1);
        let hermitian = |node: &usize| roots.positive().all(|a| roots.coordinates(a)[*node] < 2);
        Self {
            dim_k: basis.dim_k,
            dim_p: basis.dim() - basis.dim_k,
            real_rank: split_torus(form, basis).len(),
            factors: compact_factors(form),
            centre: painted.filter(hermitian).map(Root::new).collect(),
        }
    }

    pub fn of(form: &RealForm) -> Self {
        let form = StandardForm::new(form);
        Self::new(&form, &RealBasis::new(&form))
    }

    /// The roots on which the labels of k are read: a group for each factor, then the centre.
    pub fn label_roots(&self) -> impl Iterator<Item = &[Root]> {
        let factors = self.factors.iter().map(|factor| &factor.simple[..]);
        factors.chain(self.centre.chunks(1))
    }

    /// The labels of the element of t that has these values on those roots, if they are small integers.
    pub fn with_k_labels(&self, form: &StandardForm, values: &[i16]) -> Option<Labels> {
        let roots = form.roots();
        let mut equations = Span::default();
        for root in self.label_roots().flatten() {
            equations.insert(&Vector::integral(roots.coordinates(*root)));
        }
        for node in 0..roots.rank() {
            equations.insert(&(&Vector::unit(node) - &Vector::unit(form.twin_node(node))));
        }
        let values: Vec<i64> = values.iter().map(|value| i64::from(*value)).collect();
        let values = Vector::integral(&values);
        let label = |node: usize| {
            let value = equations.coordinates(&Vector::unit(node))?.dot(&values);
            value.as_integer()?.try_into().ok()
        };
        (0..roots.rank()).map(label).collect()
    }
}

fn compact_form(kind: SimpleType) -> String {
    match kind.is_classical() {
        true => VoganDiagram::real_forms(kind)[0].to_string(),
        false => kind.to_string().to_lowercase(),
    }
}

fn compact_name_of(summand: VoganDiagram) -> String {
    let rank = summand.kind.rank;
    let p = summand.painted;
    let blocks = |name: &str, p: usize, total: usize| {
        let sizes = [p, total - p].into_iter();
        let nonzero = sizes.filter(|size| *size > usize::from(name == "so"));
        let names: Vec<String> = nonzero.map(|size| format!("{name}({size})")).collect();
        names.join("+")
    };
    match (summand.kind.family, summand.twist) {
        (_, Inner | Complex) if p == 0 => compact_form(summand.kind),
        (Family::A, Inner) if rank == 1 => "so(2)".to_owned(),
        (Family::A, Inner) => format!("s({})", blocks("u", p, rank + 1)),
        (Family::A, _) if p == 0 && rank % 2 == 1 => format!("sp({})", rank.div_ceil(2)),
        (Family::A, _) => format!("so({})", rank + 1),
        (Family::B, _) => blocks("so", 2 * p, 2 * rank + 1),
        (Family::C, _) if p == rank => format!("u({rank})"),
        (Family::C, _) => blocks("sp", p, rank),
        (Family::D, Inner) if p == rank - 1 => format!("u({rank})"),
        (Family::D, twist) => blocks("so", 2 * p + usize::from(twist == Outer), 2 * rank),
        _ => {
            let outline = Outline::of(&RealForm::simple(summand));
            let factors = outline
                .factors
                .iter()
                .map(|factor| compact_form(factor.kind));
            let centre = outline.centre.iter().map(|_| "u(1)".to_owned());
            factors.chain(centre).collect::<Vec<_>>().join("+")
        }
    }
}

/// The customary name of k, like `so(4)+so(3)`, in the order of its factors.
pub fn compact_name(form: &RealForm) -> String {
    let names = form.summands().iter().copied().map(compact_name_of);
    names.collect::<Vec<_>>().join("+")
}

/// The names, besides the canonical one, under which a form is accepted.
pub fn other_names(form: &RealForm) -> Vec<String> {
    let name = form.to_string();
    let capitals = |alias: &str| match alias.contains('(') {
        true => alias
            .replace("r)", "R)")
            .replace("c)", "C)")
            .replace("h)", "H)"),
        false => alias.to_uppercase(),
    };
    let aliases = ALIASES
        .iter()
        .filter(|(_, meaning)| meaning.eq_ignore_ascii_case(&name));
    let mut names: Vec<String> = aliases.map(|(alias, _)| capitals(alias)).collect();
    if let ([only], true) = (form.summands(), name.ends_with("H)")) {
        names.push(format!("su*({})", only.kind.rank + 1));
    }
    names
}

/// Cartan's name for the symmetric space of one summand. That of a complex one is the name of its family.
fn cartan_type_of(summand: VoganDiagram) -> String {
    let name = match summand.classical() {
        _ if (summand.twist, summand.painted) == (Inner, 0) => "trivial",
        Some(Classical::SlReal(_)) => "AI",
        Some(Classical::SlQuaternion(_)) => "AII",
        Some(Classical::Su(..)) => "AIII",
        Some(Classical::So(..)) => "BDI",
        Some(Classical::SoStar(_)) => "DIII",
        Some(Classical::SpReal(_)) => "CI",
        Some(Classical::Sp(..)) => "CII",
        Some(Classical::SlComplex(_)) => "A",
        Some(Classical::SoComplex(_)) => "BD",
        Some(Classical::SpComplex(_)) => "C",
        None if summand.twist == Complex => return summand.kind.to_string(),
        None => return other_names(&RealForm::simple(summand)).concat(),
    };
    name.to_owned()
}

/// Cartan's type of each summand, like `AI` or `BDI+EIV`.
pub fn cartan_type(form: &RealForm) -> String {
    let types: Vec<String> = form
        .summands()
        .iter()
        .copied()
        .map(cartan_type_of)
        .collect();
    types.join("+")
}
