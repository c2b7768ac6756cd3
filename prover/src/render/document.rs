//! A page, before it is laid out for a terminal or for LaTeX.
//!
//! In its text, mathematics stands between dollar signs and is already in the page's notation.

use super::drawing::Drawing;
use super::hasse::Hasse;

pub enum Block {
    Heading(String),
    Paragraph(String),
    /// A paragraph that explains the others.
    Note(String),
    /// Captions and their values.
    Fields(Vec<(&'static str, String)>),
    Diagram(Drawing),
    /// Drawn only on paper.
    Hasse(Hasse),
    Table(Vec<Column>, Vec<Vec<String>>),
    /// Left and right sides, all mathematics. A left side ends with its `=` or `↦`.
    Equations(Vec<(String, String)>),
    /// A left side, and the entries row by row.
    Matrix(String, Vec<Vec<String>>),
    /// The rows of a Young diagram, box by box.
    Boxes(Vec<Vec<char>>),
}

pub struct Column {
    pub title: String,
    pub fit: Fit,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Fit {
    Left,
    Right,
    /// On paper, broken into lines of this many hundredths of the page.
    Share(u8),
}

pub fn column(title: &str, fit: Fit) -> Column {
    let title = title.to_owned();
    Column { title, fit }
}

pub fn math(text: impl std::fmt::Display) -> String {
    format!("${text}$")
}
