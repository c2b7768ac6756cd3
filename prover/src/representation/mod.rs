//! The module in which a user sees the algebra: their own matrices, or those of the name as typed.
//!
//! The weights of that module give every orbit its Young diagram or its Jordan type, whichever
//! isomorphism a certificate has. All of this is derived.

mod block;
mod defining;
mod irreducible;
mod matrices;
mod orientation;
mod precision;
mod spectrum;

pub use matrices::MatrixModule;
pub use precision::{Precision, log_size};

use crate::forms::{Classical, StandardForm, TypedSummand};
use crate::linalg::Vector;
use crate::orbits::{Label, YoungDiagram, string_lengths};
use defining::{DefiningModule, Summands, value};
use irreducible::{Weight, negated};

/// What labels the orbits of one part of the algebra.
#[derive(Debug, Clone)]
pub enum Part {
    Defining(DefiningModule),
    /// The canonical label of the summand with this index.
    Canonical(usize),
}

#[derive(Debug)]
pub struct Representation {
    pub parts: Vec<Part>,
    /// The weights of matrices that are not defining ones.
    other_weights: Option<Vec<Weight>>,
    /// The Hermitian form of defining matrices, whose entry (r, c) has index `r · size + c`.
    pub hermitian_form: Option<Vector>,
}

impl Representation {
    fn of_parts(parts: Vec<Part>) -> Self {
        Self {
            parts,
            other_weights: None,
            hermitian_form: None,
        }
    }

    /// No module at all: each summand has its canonical label.
    fn unknown(form: &StandardForm) -> Self {
        let summands = 0..form.real_form.summands().len();
        Self::of_parts(summands.map(Part::Canonical).collect())
    }

    fn of_summands(form: &StandardForm, typed: &[TypedSummand]) -> Option<Self> {
        let mut summands = Summands::new(form);
        let mut parts = Vec::new();
        for summand in typed {
            let canonical = || {
                summand.form.summands()[0]
                    .classical()
                    .map(Classical::sorted)
            };
            parts.push(match summand.classical.or_else(canonical) {
                Some(name) => Part::Defining(summands.model(name)?),
                None => Part::Canonical(summands.take(&summand.form)?[0].0),
            });
        }
        summands.all_taken().then(|| Self::of_parts(parts))
    }

    /// That of a name as it was typed, or of the canonical name if it is no name of this form.
    pub fn of_name(form: &StandardForm, typed: &[TypedSummand]) -> Self {
        Self::of_summands(form, typed)
            .or_else(|| Self::of_summands(form, &TypedSummand::canonical(&form.real_form)))
            .expect("a form has its own summands")
    }

    pub fn of_matrices(module: &MatrixModule) -> Self {
        let Some(blocks) = module.defining_blocks() else {
            return Self {
                other_weights: module.weights(),
                ..Self::unknown(module.form)
            };
        };
        let forms = blocks.iter().filter_map(|block| block.form.clone());
        let hermitian_form = forms.reduce(|sum, form| &sum + &form);
        let parts = blocks.into_iter().map(|block| Part::Defining(block.module));
        Self {
            hermitian_form,
            ..Self::of_parts(parts.collect())
        }
    }

    pub fn is_defining(&self) -> bool {
        let is_defining = |part: &Part| matches!(part, Part::Defining(_));
        self.parts.iter().all(is_defining)
    }

    /// Whether the labels are those of canonical names, and the matrices have only a Jordan type.
    pub fn is_other(&self) -> bool {
        self.other_weights.is_some()
    }

    /// The true weights of the whole module, unless a part has none.
    pub fn weights(&self, form: &StandardForm) -> Option<Vec<Weight>> {
        let of_part = |part: &Part| match part {
            Part::Defining(module) => Some(module.weights(form)),
            Part::Canonical(_) => None,
        };
        let each: Option<Vec<Vec<Weight>>> = self.parts.iter().map(of_part).collect();
        match &self.other_weights {
            Some(weights) => Some(weights.iter().map(|weight| negated(weight)).collect()),
            None => each.map(|each| each.concat()),
        }
    }

    /// A label for each part, from the characteristic in the simple coroots and the canonical labels.
    pub fn labels(&self, h: &[i64], canonical: &[Label]) -> Vec<Label> {
        let label = |part: &Part| match part {
            Part::Defining(module) => Label::Young(module.diagram(h)),
            Part::Canonical(summand) => canonical[*summand].clone(),
        };
        self.parts.iter().map(label).collect()
    }

    /// The diagram of one defining module, or else the Jordan type on the whole module.
    pub fn diagram(&self, h: &[i64]) -> Option<YoungDiagram> {
        let eigenvalues = match (&self.other_weights, &self.parts[..]) {
            (Some(weights), _) => weights.iter().map(|weight| value(weight, h)).collect(),
            (None, [Part::Defining(module)]) => return Some(module.diagram(h)),
            (None, parts) => {
                let on_part = |part: &Part| match part {
                    Part::Defining(module) => Some(module.eigenvalues(h)),
                    Part::Canonical(_) => None,
                };
                let each: Option<Vec<Vec<i64>>> = parts.iter().map(on_part).collect();
                each?.concat()
            }
        };
        Some(YoungDiagram::unsigned(string_lengths(&eigenvalues)))
    }
}
