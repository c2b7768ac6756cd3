//! Laying a page out as a LaTeX document.

use super::document::{Block, Column, Fit, math};
use super::joined;
use super::pieces::{Pieces, chained, one};
use super::spelling::to_latex;

const PREAMBLE: &str = r"\documentclass{article}
\usepackage[a4paper,landscape,margin=15mm,includefoot]{geometry}
\usepackage{amsmath,amssymb,array,booktabs,longtable,tikz}
\setlength{\parindent}{0pt}
\setlength{\parskip}{6pt}
\setlength{\normallineskip}{3pt}
\setlength{\tabcolsep}{4pt}
\setlength{\LTleft}{0pt}
\renewcommand{\arraystretch}{1.4}
\begin{document}
\raggedright
";

/// A matrix with more rows than this is written in matrix units.
const MAX_DRAWN_SIZE: usize = 16;

/// TeX reads a line at a time, and its buffer is finite.
fn in_short_lines(text: &str) -> String {
    match text.len() {
        ..2000 => text.to_owned(),
        _ => text.replace(" + ", "\n + ").replace(" - ", "\n - "),
    }
}

fn row<T: ToString>(cells: impl IntoIterator<Item = T>) -> String {
    format!("{} \\\\\n", joined(cells, " & "))
}

fn table<'a>(columns: &[Column], rows: Vec<Vec<String>>) -> Pieces<'a> {
    let specifier = |column: &Column| match column.fit {
        Fit::Left => "l".to_owned(),
        Fit::Right => "r".to_owned(),
        Fit::Share(share) => {
            format!(">{{\\raggedright\\arraybackslash}}p{{0.{share:02}\\linewidth}}")
        }
    };
    let head = format!(
        "\\begin{{longtable}}{{{}}}\n\\toprule\n{}\\midrule\n\\endhead\n\\bottomrule\n\\endfoot\n",
        joined(columns.iter().map(specifier), ""),
        row(columns.iter().map(|column| &column.title))
    );
    let body = Box::new(rows.into_iter().map(row));
    chained([one(head), body, one("\\end{longtable}")])
}

fn equation(left: &str, right: &str) -> String {
    format!("\\hangindent=2em ${left} {right}$\\par")
}

fn matrix(left: &str, rows: &[Vec<String>]) -> String {
    if rows.len() <= MAX_DRAWN_SIZE {
        let body = joined(rows.iter().map(row), "");
        return equation(
            left,
            &format!("\\left(\\begin{{smallmatrix}}\n{body}\\end{{smallmatrix}}\\right)"),
        );
    }
    let mut terms = Vec::new();
    for (row, i) in rows.iter().zip(1..) {
        let nonzero = row.iter().zip(1..).filter(|(entry, _)| *entry != "0");
        terms.extend(nonzero.map(|(entry, j)| format!("({entry})E_{{{i},{j}}}")));
    }
    equation(
        left,
        &if terms.is_empty() {
            "0".to_owned()
        } else {
            terms.join(" + ")
        },
    )
}

fn block<'a>(block: Block) -> Pieces<'a> {
    one(match block {
        Block::Heading(text) => format!("\\section*{{{text}}}"),
        Block::Paragraph(text) => text,
        Block::Note(text) => format!("{{\\small {text}\\par}}"),
        Block::Fields(fields) => format!(
            "\\begin{{tabular}}{{l>{{\\raggedright\\arraybackslash}}p{{0.8\\linewidth}}}}\n{}\\end{{tabular}}",
            joined(
                fields.iter().map(|(caption, value)| row([*caption, value])),
                ""
            )
        ),
        Block::Diagram(drawing) => format!("\\quad{}", drawing.tikz()),
        Block::Hasse(diagram) => diagram.tikz(),
        Block::Table(columns, rows) => return table(&columns, rows),
        Block::Equations(sides) => joined(
            sides.iter().map(|(left, right)| equation(left, right)),
            "\n",
        ),
        Block::Matrix(left, entries) => matrix(&left, &entries.rows()),
        Block::Boxes(rows) => {
            let boxed = |sign: &char| {
                format!(
                    "\\framebox[1.2em]{{\\strut{}}}",
                    math(sign).replace("$□$", "")
                )
            };
            let lines = rows
                .iter()
                .map(|row| format!("\\hbox{{{}}}", joined(row.iter().map(boxed), "")));
            format!(
                "\\quad\\vbox{{\\offinterlineskip\\fboxsep=0pt\n{}}}",
                joined(lines, "\n")
            )
        }
    })
}

/// Whole lines of a page, as TeX can read them.
fn in_tex(text: String) -> String {
    let text = to_latex(&text)
        .replace("$k$", "$\\mathfrak{k}$")
        .replace("$p$", "$\\mathfrak{p}$");
    joined(text.split('\n').map(in_short_lines), "\n")
}

pub fn write<'a>(page: Vec<Block>) -> Pieces<'a> {
    let blocks = page
        .into_iter()
        .flat_map(|own| [one("\n"), block(own), one("\n")]);
    let body = Box::new(chained(blocks).map(in_tex));
    chained([one(PREAMBLE), body, one("\n\\end{document}\n")])
}
