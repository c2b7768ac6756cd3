//! What each page says.

mod algebra;
mod classes;
mod form;
mod geometry;
mod labels;
mod orbits;
mod properties;
mod structure;

pub use form::catalogue;
pub use structure::structure;

use super::document::{PageBlock, math};
use super::notation::Notation;
use super::{Comparison, Detail};
use crate::api::{Answer, Certificate, NOTHING_MORE, Orbits, Presentation, complexifications};
use form::Stars;

/// A page that is being written.
struct Page {
    notation: Notation,
    blocks: Vec<PageBlock>,
}

/// The mark of what is only derived.
fn star(proved: bool) -> &'static str {
    if proved { "" } else { "*" }
}

impl Page {
    fn new(notation: Notation) -> Self {
        let blocks = Vec::new();
        Self { notation, blocks }
    }

    fn add(&mut self, block: PageBlock) {
        self.blocks.push(block);
    }

    fn say(&mut self, text: impl Into<String>) {
        self.add(PageBlock::Paragraph(text.into()));
    }

    /// One of our own names, as mathematics.
    fn name(&self, name: impl ToString) -> String {
        math(self.notation.name(&name.to_string()))
    }

    /// The form of an algebra, and its brackets if they are wanted.
    fn introduce(&mut self, algebra: &Presentation, title: &str, detail: Detail) {
        let name = self.name(algebra.form().name.clone());
        let heading = if algebra.is_given() {
            format!("{title} is {name}")
        } else {
            name
        };
        self.add(PageBlock::Heading(heading));
        self.form(algebra.form(), Stars::Shown);
        if detail.brackets {
            self.brackets(algebra);
        }
    }

    fn isomorphism(&mut self, pair: Comparison, detail: Detail) {
        let [source, target] =
            [pair.source, pair.target].map(|side| self.name(side.form().name.clone()));
        if pair.map.is_none() {
            self.add(PageBlock::Heading(format!(
                "Not isomorphic: the first is {source} and the second is {target}"
            )));
            self.say(complexifications(
                &pair.source.form().real_form,
                &pair.target.form().real_form,
            ));
            self.introduce(pair.source, "The first algebra", detail);
            return self.introduce(pair.target, "The second algebra", detail);
        }
        self.add(PageBlock::Heading(format!("Isomorphic: both are {source}")));
        self.form(pair.source.form(), Stars::Shown);
        if detail.brackets {
            for (side, title) in [
                (pair.source, "The first algebra"),
                (pair.target, "The second algebra"),
            ] {
                self.add(PageBlock::Heading(title.to_owned()));
                self.brackets(side);
            }
        }
        self.map("An isomorphism from the first to the second", pair);
    }

    fn identification(&mut self, pair: Comparison, detail: Detail) {
        self.introduce(pair.target, "The algebra", detail);
        self.map("An isomorphism from the standard form to the algebra", pair);
        if !detail.brackets {
            self.theta(pair.target);
        }
    }

    /// The notes at the end of a page, which say what is proved.
    fn provisos(&mut self, algebras: &[&Presentation], certificate: &Certificate) {
        for algebra in algebras.iter().filter(|algebra| !algebra.is_exact()) {
            let name = self.name(&algebra.form().name);
            let proved = match algebra.tolerance() {
                Some(tolerance) => format!(
                    "The numbers are rounded: every Lie algebra within {tolerance:e} of them is {name}."
                ),
                None => format!("The algebra is proved to be {name} by a near isomorphism."),
            };
            self.add(PageBlock::Note(
                proved + " With no exact map, vectors in its basis are derived, to ten digits.",
            ));
        }
        for algebra in algebras {
            if let Some(closure) = algebra.generators() {
                let name = self.name(&algebra.form().name);
                let centre = if closure.has_centre {
                    " and a centre"
                } else {
                    ""
                };
                let which = match closure.tolerance {
                    Some(share) => format!("Exact generators within a relative {share:e} of the"),
                    None => "The".to_owned(),
                };
                let count = closure.count;
                let proved =
                    format!("{which} {count} given generators generate this {name}{centre}.");
                self.add(PageBlock::Note(proved));
            }
        }
        self.add(PageBlock::Note(format!(
            "What has a * is only derived. The checker has proved the rest, from the certificate \
         with SHA-256 {}.",
            certificate.sha256
        )));
    }
}

pub fn answer(answer: &Answer, detail: Detail, notation: Notation) -> Vec<PageBlock> {
    let mut page = Page::new(notation);
    match answer {
        Answer::Orbits(Orbits { forms: lists, .. }) => {
            for list in lists {
                page.introduce(&list.algebra, "The algebra", detail);
                page.orbit_list(list, detail);
            }
            page.legend(lists.iter().map(|list| (&*list.algebra, &list.orbits[..])));
        }
        Answer::Membership(membership) => {
            page.introduce(&membership.algebra, "The algebra", detail);
            page.elements(membership);
            page.legend([(&*membership.algebra, &membership.elements[..])].into_iter());
        }
        Answer::Conjugacy(conjugacy) => {
            page.introduce(&conjugacy.algebra, "The algebra", detail);
            page.classes(conjugacy, detail);
        }
        Answer::Identification(_) => page.identification(Comparison::of(answer), detail),
        Answer::Isomorphism(_) => page.isomorphism(Comparison::of(answer), detail),
    }
    if answer.tolerances().is_some() {
        page.add(PageBlock::Note(NOTHING_MORE.to_owned()));
    }
    page.provisos(&answer.algebras(), answer.certificate());
    page.blocks
}
