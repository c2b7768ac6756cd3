//! Numbers, vectors and labels, as each reader writes them.

use super::{joined, spelling};
use crate::api::{Centraliser, Presentation};
use crate::field::{Number, Symbols};
use crate::linalg::Vector;
use crate::orbits::{Label, YoungDiagram};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Notation {
    /// `3i√6/2·p3`
    Unicode,
    /// `3*I*sqrt(6)/2*p3`, which both SymPy and the prover read.
    Ascii,
    /// `3*E(4)*root(6)/2`, where the exported code defines `root`.
    Gap,
    /// For math mode.
    Latex,
}

impl Notation {
    fn symbols(self) -> Symbols {
        let spelt = |i, root| Symbols {
            i,
            times: "*",
            root: [root, ")"],
            ..Symbols::UNICODE
        };
        match self {
            Self::Unicode => Symbols::UNICODE,
            Self::Ascii => spelt("I", "sqrt("),
            Self::Gap => spelt("E(4)", "root("),
            Self::Latex => Symbols {
                root: ["\\sqrt{", "}"],
                fraction: ["\\frac{", "}{", "}"],
                ..Symbols::UNICODE
            },
        }
    }

    /// For exact numbers.
    pub fn exact(self) -> Figures {
        Figures {
            notation: self,
            decimal: false,
        }
    }

    /// For numbers that are exact, or else decimals.
    pub fn figures(self, is_exact: bool) -> Figures {
        Figures {
            notation: self,
            decimal: !is_exact,
        }
    }

    /// For an algebra's brackets and matrices, which are decimals if they are rounded.
    pub fn given(self, algebra: &Presentation) -> Figures {
        Figures {
            notation: self,
            decimal: algebra.tolerance().is_some(),
        }
    }

    /// For what the isomorphisms of these algebras carry: θ, maps and triples.
    pub fn carried(self, algebras: &[&Presentation]) -> Figures {
        Figures {
            notation: self,
            decimal: algebras.iter().any(|algebra| !algebra.is_exact()),
        }
    }

    /// Basis names as they can safely be printed.
    pub fn names(self, names: &[String]) -> Vec<String> {
        match self {
            Self::Latex => spelling::latex_names(names),
            Self::Unicode => spelling::escaped(names),
            Self::Ascii | Self::Gap => spelling::escaped_to_ascii(names),
        }
    }

    /// One of our own names: of a form, a type or a Bala-Carter label.
    pub fn name(self, name: &str) -> String {
        match self {
            Self::Unicode => name.to_owned(),
            Self::Latex => spelling::typeset(name),
            Self::Ascii | Self::Gap => spelling::to_ascii(name),
        }
    }

    /// A letter with an index, like `α3`.
    pub fn indexed(self, letter: &str, index: impl std::fmt::Display) -> String {
        match self {
            Self::Latex => format!("{letter}_{{{index}}}"),
            _ => format!("{letter}{index}"),
        }
    }

    pub fn power(self, exponent: usize) -> String {
        let digits = exponent.to_string();
        match self {
            _ if exponent == 1 => String::new(),
            Self::Unicode => digits.chars().filter_map(spelling::superscript).collect(),
            Self::Latex => format!("^{{{digits}}}"),
            Self::Ascii | Self::Gap => format!("^{digits}"),
        }
    }

    pub fn young(self, diagram: &YoungDiagram) -> String {
        let rows = diagram.rows.chunk_by(|a, b| a == b).map(|equal| {
            let (length, sign) = equal[0];
            let sign = ["-", "", "+"][(sign + 1) as usize];
            format!("{sign}{length}{}", self.power(equal.len()))
        });
        let (comma, space) = match self {
            Self::Latex => (",\\allowbreak ", "\\ "),
            _ => (", ", " "),
        };
        let numerals = match &diagram.numerals[..] {
            [] => String::new(),
            numerals => format!("{space}{}", self.name(&numerals.join(","))),
        };
        format!("[{}]{numerals}", joined(rows, comma))
    }

    pub fn centraliser(self, centraliser: &Centraliser) -> String {
        centraliser.written(|name, count| self.name(name) + &self.power(count))
    }

    /// What stands between the parts of a label.
    pub fn semicolon(self) -> &'static str {
        if self == Self::Latex {
            ";\\allowbreak\\ "
        } else {
            "; "
        }
    }

    /// The Bala-Carter label or signed Young diagram in each summand.
    pub fn label(self, labels: &[Label]) -> String {
        let part = |label: &Label| match label {
            Label::Young(diagram) => self.young(diagram),
            Label::BalaCarter(name) => self.name(name),
        };
        joined(labels.iter().map(part), self.semicolon())
    }
}

pub fn yes_or_no(answer: bool) -> String {
    if answer { "yes" } else { "no" }.to_owned()
}

/// A notation for numbers and what is made of them.
#[derive(Clone, Copy)]
pub struct Figures {
    notation: Notation,
    /// Whether decimals are written as such, and not as fractions.
    decimal: bool,
}

impl Figures {
    fn symbols(self) -> Symbols {
        let exponent = match self.notation {
            Notation::Latex => ["\\cdot10^{", "}"],
            _ => ["e", ""],
        };
        Symbols {
            exponent: self.decimal.then_some(exponent),
            ..self.notation.symbols()
        }
    }

    pub fn number(self, x: &Number) -> String {
        self.symbols().number(x)
    }

    /// A combination like `√6/2·p3 - k1`, with its terms in the order given.
    pub fn combination<'a, S: AsRef<str>>(
        self,
        terms: impl Iterator<Item = (S, &'a Number)>,
    ) -> String {
        let times = match self.notation {
            Notation::Unicode => "·",
            Notation::Latex => "\\,",
            Notation::Ascii | Notation::Gap => "*",
        };
        self.symbols().combination(terms, times)
    }

    pub fn vector(self, x: &Vector, names: &[String]) -> String {
        self.combination(x.entries().iter().map(|(at, value)| (&names[*at], value)))
    }

    /// The rows of a square matrix whose entry (r, c) has index `r · size + c`.
    pub fn rows(self, matrix: &Vector, size: usize) -> Vec<Vec<String>> {
        let mut rows = vec![vec!["0".to_owned(); size]; size];
        for (at, value) in matrix.entries() {
            rows[at / size][at % size] = self.number(value);
        }
        rows
    }

    /// The rows of the matrix that a vector stands for, in an algebra of matrices.
    pub fn matrix(self, x: &Vector, algebra: &Presentation) -> Option<Vec<Vec<String>>> {
        algebra
            .matrix(x)
            .map(|matrix| self.rows(&matrix.entries, matrix.size))
    }
}
