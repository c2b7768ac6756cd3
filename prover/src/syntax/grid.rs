//! Printed tables, whose cell in row a and column b is the bracket `[a,b]`.

use std::collections::HashSet;
use std::ops::Range;

use csv_core::{ReadFieldResult, ReaderBuilder};

use super::dialect::{Dialect, Topic};
use super::eval::{Equation, Evaluator, Ledger, Left};
use super::fault::{At, Fault, Read, quote};
use super::lex::{Lexer, TokenKind};
use super::limits;
use super::names::Names;
use super::symbol::with_sign;

/// A table may have so many lines of title.
const TITLE_LINES: usize = 5;
/// No line of a table is longer.
const LINE_BYTES: usize = 1 << 20;
/// No table has more lines that are not blank, even with rules between its rows.
const MAX_LINES: usize = 8 * limits::DIMENSION;
/// The cells of a row that are looked at. One more than a table may have is enough for a refusal.
const ROW_CELLS: usize = limits::DIMENSION + 2;
/// No table in LaTeX has more rows, even with a blank one after each.
const LATEX_ROWS: usize = 2 * limits::DIMENSION;
/// Cells that say nothing.
const BLANKS: [&str; 4] = ["", ".", "-", "*"];

/// The part of a text that a cell or a line takes.
type Extent = Range<usize>;

#[derive(Clone, Copy)]
enum Delimiter {
    Byte(u8),
    /// At least so many spaces.
    Spaces(usize),
}

const DELIMITERS: [Delimiter; 7] = {
    use Delimiter::{Byte, Spaces};
    [
        Byte(b','),
        Byte(b';'),
        Byte(b'\t'),
        Byte(b'|'),
        Byte(b'&'),
        Spaces(2),
        Spaces(1),
    ]
};

pub struct Grid<'a> {
    text: &'a str,
    dialect: Dialect,
    /// The titles of the columns, and the rows below them.
    header: Vec<Extent>,
    rows: Vec<Vec<Extent>>,
    /// The column that holds the names of the rows, and the name of each other column.
    labels: usize,
    columns: Vec<Option<String>>,
    /// The text that is no part of the table.
    titles: Vec<String>,
}

fn trimmed(text: &str, extent: Extent) -> Extent {
    let rest = text[extent.clone()].trim_start();
    let start = extent.end - rest.len();
    start..start + rest.trim_end().len()
}

/// A cell without the spaces around it, and without a pair of quotes or of Markdown's stars.
fn unquoted(text: &str, extent: Extent) -> Extent {
    let extent = trimmed(text, extent);
    let cell = &text[extent.clone()];
    let encloses = |mark: &&str| {
        cell.strip_prefix(mark)
            .is_some_and(|rest| rest.ends_with(mark))
    };
    match ["\"", "**"].into_iter().find(encloses) {
        Some(mark) => trimmed(text, extent.start + mark.len()..extent.end - mark.len()),
        None => extent,
    }
}

/// The cells of one line. A delimiter at its end has an empty cell after it, unless bars frame the line.
fn cells(text: &str, line: Extent, delimiter: Delimiter) -> Vec<Extent> {
    let mut extents = Vec::new();
    let mut at = line.start;
    match delimiter {
        Delimiter::Spaces(count) => {
            for piece in text[line].split(&" ".repeat(count)) {
                if !piece.trim().is_empty() {
                    extents.push(at..at + piece.len());
                }
                at += piece.len() + count;
            }
        }
        Delimiter::Byte(byte) => {
            let mut reader = ReaderBuilder::new().delimiter(byte).build();
            let mut content = vec![0; line.len()];
            let mut is_ended = false;
            while at < line.end {
                let (result, length, _) =
                    reader.read_field(&text.as_bytes()[at..line.end], &mut content);
                is_ended = matches!(result, ReadFieldResult::Field { .. });
                extents.push(at..at + length - usize::from(is_ended));
                at += length;
            }
            if byte == b'|'
                && extents
                    .first()
                    .is_some_and(|first| text[first.clone()].trim().is_empty())
            {
                extents.remove(0);
            } else if is_ended {
                extents.push(at..at);
            }
        }
    }
    extents
        .into_iter()
        .map(|extent| unquoted(text, extent))
        .collect()
}

fn without_empty_end(mut cells: Vec<Extent>) -> Vec<Extent> {
    while cells.pop_if(|last| last.start == last.end).is_some() {}
    cells
}

fn lines(text: &str) -> impl Iterator<Item = Extent> {
    text.split('\n').scan(0, |at, line| {
        let start = std::mem::replace(at, *at + line.len() + 1);
        Some(start..start + line.len())
    })
}

/// The rows of the only `tabular` or `array` in a text of LaTeX, and the titles around it.
fn latex_rows(text: &str, dialect: &Dialect) -> Option<(Vec<Vec<Extent>>, Vec<String>)> {
    let mut titles = Vec::new();
    let mut rows: Vec<Vec<Extent>> = Vec::new();
    let mut start = None;
    for token in Lexer::new(text, 0, dialect) {
        match (token.kind, start) {
            (TokenKind::Title, None) => titles.push(token.text.into()),
            (TokenKind::Begin, None)
                if rows.is_empty() && ["tabular", "array"].contains(&&*token.text) =>
            {
                rows.push(Vec::new());
                start = Some(token.end);
            }
            (TokenKind::Begin, _) | (_, None) => return None,
            (_, Some(cell_start))
                if token.kind == TokenKind::End || token.is_any(&["&", "\\\\"]) =>
            {
                rows.last_mut()
                    .filter(|row| row.len() <= limits::DIMENSION)?
                    .push(cell_start..token.start);
                if token.is("\\\\") {
                    rows.push(Vec::new());
                }
                start = Some(token.end).filter(|_| token.kind != TokenKind::End);
            }
            _ => {}
        }
        if rows.len() > LATEX_ROWS {
            return None;
        }
    }
    start.is_none().then_some((rows, titles))
}

impl<'a> Grid<'a> {
    /// The one token that a cell holds, or the empty text if it holds none.
    fn only_token(&self, cell: &Extent) -> Option<(TokenKind, String)> {
        let mut tokens = Lexer::new(&self.text[..cell.end], cell.start, &self.dialect);
        let first = tokens.token();
        (tokens.token().kind == TokenKind::Finish).then(|| (first.kind, first.text.into()))
    }

    fn name(&self, cell: &Extent) -> Option<String> {
        let (_, name) = self
            .only_token(cell)
            .filter(|(kind, _)| *kind == TokenKind::Name)?;
        (name == with_sign(&name, ['₊', '₋'])).then_some(name)
    }

    fn is_blank(&self, cell: &Extent) -> bool {
        let is_blank = |(_, text): (TokenKind, String)| BLANKS.contains(&&text[..]);
        cell.len() < limits::NAME_BYTES && self.only_token(cell).is_some_and(is_blank)
    }

    fn is_rule(&self, row: &[Extent]) -> bool {
        let is_drawn = |cell: &Extent| self.text[cell.clone()].chars().all(|c| "-:=+ ".contains(c));
        let is_comment = row
            .first()
            .is_some_and(|cell| self.text[cell.clone()].starts_with('#'));
        is_comment || row.iter().all(|cell| is_drawn(cell) || self.is_blank(cell))
    }

    /// The name of each column, if this one holds those of the rows. A title may be in another case than its row.
    fn columns_beside(&self, labels: usize) -> Option<Vec<Option<String>>> {
        let rows: Vec<String> = self
            .rows
            .iter()
            .map(|row| self.name(row.get(labels)?))
            .collect::<Option<_>>()?;
        let spelt = |title: String| {
            let mut alike = rows
                .iter()
                .filter(|row_name| row_name.to_lowercase() == title.to_lowercase());
            let twin = alike
                .next()
                .filter(|_| alike.next().is_none() && !rows.contains(&title));
            twin.cloned().unwrap_or(title)
        };
        let mut columns: Vec<Option<String>> = self
            .header
            .iter()
            .map(|cell| self.name(cell).map(spelt))
            .collect();
        if labels == 0 {
            // The corner may be empty, be left out, or hold something like `[,]`.
            let corner = columns.iter().rposition(Option::is_none);
            let is_left_out = columns
                .first()?
                .as_ref()
                .is_some_and(|first| rows.contains(first));
            columns.drain(..corner.map_or(usize::from(!is_left_out), |at| at + 1));
            columns.insert(0, None);
        }
        *columns.get_mut(labels)? = None;
        let named = columns.iter().flatten().count();
        (named > 1 && named + 1 == columns.len() && columns.contains(&Some(rows.first()?.clone())))
            .then_some(columns)
    }

    /// The table that these rows are, if their first holds the names of the columns.
    fn of_rows(
        text: &'a str,
        is_latex: bool,
        mut rows: impl Iterator<Item = Vec<Extent>>,
        titles: Vec<String>,
    ) -> Option<Self> {
        let mut grid = Self {
            text,
            dialect: Dialect {
                is_latex,
                is_part: true,
                is_survey: true,
                ..Dialect::default()
            },
            header: rows.next().filter(|header| header.len() <= ROW_CELLS)?,
            rows: Vec::new(),
            labels: 0,
            columns: Vec::new(),
            titles,
        };
        let names = grid.header.iter().filter_map(|cell| grid.name(cell));
        if names.count() <= 1 {
            return None;
        }
        // One more than the limit is enough for a refusal.
        let rows = rows
            .filter(|row| !grid.is_rule(row))
            .take(limits::DIMENSION + 1);
        grid.rows = rows
            .map(|mut row| row.drain(..).take(ROW_CELLS).collect())
            .collect();
        let layout = |labels: usize| Some((labels, grid.columns_beside(labels)?));
        (grid.labels, grid.columns) = (0..grid.header.len()).find_map(layout)?;
        Some(grid)
    }

    /// Whether each row has all its cells, with 0 on the diagonal.
    fn is_whole(&self) -> bool {
        let is_zero =
            |cell: &Extent| self.is_blank(cell) || self.text[cell.clone()].parse() == Ok(0.0);
        let is_whole = |row: &Vec<Extent>| {
            let row_name = self.name(&row[self.labels]);
            row.len() == self.columns.len()
                && row
                    .iter()
                    .zip(&self.columns)
                    .all(|(cell, name)| *name != row_name || is_zero(cell))
        };
        self.rows.iter().all(is_whole)
    }

    /// The table that these lines are, if their first holds the names of the columns.
    fn of_lines(
        text: &'a str,
        is_latex: bool,
        lines: impl Iterator<Item = Extent> + Clone,
        delimiter: Delimiter,
        titles: &[String],
    ) -> Option<Self> {
        let mut rows = lines.map(|line| cells(text, line, delimiter));
        let first_row = rows.next()?;
        let under = |header: &[Extent]| {
            let rows = std::iter::once(header.to_vec()).chain(rows.clone().map(without_empty_end));
            Self::of_rows(text, is_latex, rows, titles.to_vec())
        };
        let header = without_empty_end(first_row.clone());
        if let Some(grid) = under(&header) {
            // With spaces between them no cell can be empty.
            return (matches!(delimiter, Delimiter::Byte(_)) || grid.is_whole()).then_some(grid);
        }
        // The names of the rows may come last, under an empty title. The diagonal tells that from a
        // list of names whose first line ends in a comma.
        under(first_row.get(..=header.len())?).filter(Self::is_whole)
    }

    /// The table that a text is, if it is one.
    pub fn of(text: &'a str) -> Option<Self> {
        let is_latex = Dialect::is_latex(text);
        let dialect = Dialect {
            is_latex,
            is_survey: true,
            ..Dialect::default()
        };
        if is_latex && let Some((rows, titles)) = latex_rows(text, &dialect) {
            return Self::of_rows(text, true, rows.into_iter(), titles);
        }
        let is_said = |line: &Extent| {
            !text[line.clone()].trim().is_empty() && !text[line.clone()].starts_with('#')
        };
        let said: Vec<Extent> = lines(text).filter(is_said).take(MAX_LINES + 1).collect();
        if said.len() > MAX_LINES || said.iter().any(|line| line.len() >= LINE_BYTES) {
            return None;
        }
        let lines = said.iter().cloned();
        let mut layouts =
            (0..=TITLE_LINES).flat_map(|count| DELIMITERS.map(|delimiter| (count, delimiter)));
        layouts.find_map(|(count, delimiter)| {
            let titles: Vec<String> = lines
                .clone()
                .take(count)
                .map(|line| text[line].into())
                .collect();
            // A line with an equation is no title.
            if titles
                .iter()
                .any(|title| title.contains("] =") || title.contains("]="))
            {
                return None;
            }
            Self::of_lines(
                text,
                is_latex,
                lines.clone().skip(count),
                delimiter,
                &titles,
            )
        })
    }

    /// The bracket that each cell gives.
    pub fn equations(self, ledger: Ledger) -> Read<(Evaluator, Vec<Equation>)> {
        let mut names = Names::default();
        let start = self.header.first().map_or(0, |cell| cell.start);
        let columns = self
            .columns
            .iter()
            .map(|column| column.as_ref().map(|name| names.admit(name)).transpose());
        let columns = columns
            .collect::<Result<Vec<Option<usize>>, _>>()
            .at(start)?;
        let dialect = Dialect {
            topic: Topic::Equations,
            has_basis: true,
            is_part: true,
            is_latex: self.dialect.is_latex,
            names,
            ..Dialect::default()
        };
        let mut evaluator = Evaluator::new(&dialect, ledger);
        let corner = self.header.len().saturating_sub(self.columns.len() - 1);
        let corner = self.header[self.labels..][..corner]
            .iter()
            .filter(|cell| !self.is_blank(cell));
        for title in self
            .titles
            .iter()
            .map(String::as_str)
            .chain(corner.map(|cell| self.text[cell.clone()].trim()))
        {
            evaluator.ledger.note(format!(
                "the title {} is passed over, and each cell is read as [row, column]",
                quote(title)
            ));
        }
        let mut equations = Vec::new();
        let mut seen = HashSet::new();
        for row in &self.rows {
            let label = &row[self.labels];
            let name = self.name(label).unwrap_or_default();
            let a = dialect
                .names
                .find(&name)
                .ok_or_else(|| dialect.names.unknown(&name))
                .at(label.start)?;
            if !seen.insert(a) {
                let cause = format!("this is a second row for {}", quote(&name));
                return Err(Fault::new(label.start, cause));
            }
            for (at, cell) in row
                .iter()
                .enumerate()
                .filter(|(at, cell)| *at != self.labels && !self.is_blank(cell))
            {
                let b = columns
                    .get(at)
                    .copied()
                    .flatten()
                    .ok_or(Fault::new(cell.start, "this column has no name"))?;
                let value = evaluator.only_value(&self.text[..cell.end], cell.start, &dialect)?;
                let value = evaluator.vector(value.value).at(cell.start)?;
                equations.push(Equation {
                    left: Left::Bracket(a, b),
                    value,
                    at: cell.start,
                });
            }
        }
        Ok((evaluator, equations))
    }
}
