//! Answers as text: for a terminal, for a paper, and for other programs. Nothing here does I/O.

mod brief;
mod classes;
mod csv;
mod document;
mod drawing;
mod gap;
mod hasse;
mod json;
mod latex;
mod lie;
mod literals;
mod notation;
mod object;
mod pages;
mod pieces;
mod spelling;
mod structure;
mod terminal;

pub use terminal::Screen;

use crate::api::{Answer, Catalogue, Orbit, Presentation};
use crate::error::Result;
use crate::linalg::Vector;
use notation::Notation;
use pieces::one;

/// What an answer can be exported as.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// Code that defines the algebra, its involution and the triples.
    Gap,
    /// Everything, with exact numbers that SymPy reads.
    Json,
    /// A document with tables and diagrams.
    Latex,
    /// One row for each orbit, element or basis vector.
    Csv,
    /// Bracket text, which [`Algebra::parse`](crate::Algebra::parse) reads back.
    Lie,
    /// The Hasse diagram of a full list of orbits.
    Svg,
    /// The same for Graphviz.
    Dot,
}

/// What a page holds besides its tables.
#[derive(Debug, Clone, Copy, Default)]
#[non_exhaustive]
pub struct Detail {
    /// Each orbit in full, in place of a table. JSON and GAP then have the bases of its centraliser and its slice.
    pub triples: bool,
    /// The basis, the multiplication table and θ.
    pub brackets: bool,
}

/// Two algebras, and the images of the first one's basis if they are isomorphic.
#[derive(Clone, Copy)]
struct Comparison<'a> {
    source: &'a Presentation,
    target: &'a Presentation,
    map: Option<&'a [Vector]>,
}

impl<'a> Comparison<'a> {
    fn is_exact(self) -> bool {
        self.source.is_exact() && self.target.is_exact()
    }

    /// Of an identification, which goes from the standard form, or of an isomorphism.
    fn of(answer: &'a Answer) -> Self {
        let algebras = answer.algebras();
        Self {
            source: algebras[0],
            target: algebras[algebras.len() - 1],
            map: match answer {
                Answer::Identification(identification) => Some(&identification.map),
                Answer::Isomorphism(isomorphism) => isomorphism.map.as_deref(),
                _ => None,
            },
        }
    }
}

impl Answer {
    /// The answer as a page of text.
    pub fn show(&self, detail: Detail, screen: Screen) -> String {
        self.show_pieces(detail, screen).collect()
    }

    /// The same page in pieces, which takes less memory.
    pub fn show_pieces(
        &self,
        detail: Detail,
        screen: Screen,
    ) -> impl Iterator<Item = String> + use<> {
        screen.draw(pages::answer(self, detail, screen.notation()))
    }

    /// The answer for another program, or for a paper.
    ///
    /// # Errors
    /// If the format cannot hold this kind of answer.
    pub fn export(&self, format: Format, detail: Detail) -> Result<String> {
        Ok(self.export_pieces(format, detail)?.collect())
    }

    /// The same text in pieces. JSON, CSV, GAP and LaTeX are made as they are asked for, so that a
    /// long list of orbits can be written out in little memory.
    ///
    /// # Errors
    /// As for [`export`](Self::export).
    pub fn export_pieces(
        &self,
        format: Format,
        detail: Detail,
    ) -> Result<impl Iterator<Item = String> + '_> {
        Ok(match format {
            Format::Gap => gap::write(self, detail),
            Format::Json => json::write(self, detail),
            Format::Latex => latex::write(pages::answer(self, detail, Notation::Latex)),
            Format::Csv => csv::write(self)?,
            Format::Lie => one(lie::write(self)?),
            Format::Svg => one(hasse::svg(&hasse::of(self)?)),
            Format::Dot => one(hasse::dot(&hasse::of(self)?)),
        })
    }
}

impl Presentation {
    /// The names of the basis, with an escape for each letter that is invisible, turns a line round,
    /// or makes two names look alike.
    pub fn printable_names(&self) -> Vec<String> {
        Notation::Unicode.names(self.names())
    }
}

impl Orbit {
    /// Derived: its Bala-Carter label or signed Young diagram in each summand of the canonical name, in ASCII.
    pub fn label(&self) -> String {
        Notation::Ascii.label(&self.labels)
    }

    /// Derived: its [`given_labels`](Self::given_labels), in ASCII.
    pub fn given_label(&self) -> String {
        Notation::Ascii.label(&self.given_labels())
    }
}

impl Catalogue {
    /// The forms as a page of text.
    pub fn show(&self, screen: Screen) -> String {
        let page = pages::catalogue(self, screen.notation());
        screen.draw(page).collect()
    }
}

/// The items as text, with a separator between them.
fn joined<T: ToString>(items: impl IntoIterator<Item = T>, separator: &str) -> String {
    let texts: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    texts.join(separator)
}
