//! Listings as text: for a terminal, for a paper, and for other programs. Nothing here does I/O.

mod csv;
mod document;
mod drawing;
mod gap;
mod json;
mod latex;
mod lie;
mod notation;
mod pages;
mod spelling;
mod terminal;

pub use spelling::to_ascii;
pub use terminal::Screen;

use crate::error::Result;
use crate::forms::Named;
use crate::listing::Listing;
use notation::Notation;

#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    /// Code that defines the algebra, its involution and the triples
    Gap,
    /// Everything, with exact numbers that SymPy reads
    Json,
    /// A document with tables and diagrams
    #[value(alias = "tex")]
    Latex,
    /// One row for each orbit, element or basis vector
    Csv,
    /// Bracket text, which prover reads back
    Lie,
}

/// What a page holds besides its tables.
#[derive(Debug, Clone, Copy, Default)]
pub struct Detail {
    /// Each orbit in full, in place of a table.
    pub triples: bool,
    /// The basis, the multiplication table and θ.
    pub brackets: bool,
}

pub fn show(listing: &Listing, detail: Detail, screen: Screen) -> String {
    screen.draw(&pages::listing(listing, detail, screen.notation()))
}

/// The forms of a type, one form, or with `None` the forms of every type up to rank 8.
pub fn forms(named: Option<&Named>, screen: Screen) -> String {
    screen.draw(&pages::catalogue(named, screen.notation()))
}

pub fn export(listing: &Listing, format: Format, detail: Detail) -> Result<String> {
    match format {
        Format::Gap => Ok(gap::write(listing)),
        Format::Json => Ok(json::write(listing)),
        Format::Latex => Ok(latex::write(&pages::listing(
            listing,
            detail,
            Notation::Latex,
        ))),
        Format::Csv => csv::write(listing),
        Format::Lie => lie::write(listing),
    }
}

/// The items as text, with a separator between them.
fn joined<T: ToString>(items: impl IntoIterator<Item = T>, separator: &str) -> String {
    let texts: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    texts.join(separator)
}
