//! One matrix: as a list of rows, in MATLAB's rows, or as its entries after its size.

use super::fault::{At, Fault, Read};
use super::limits;
use super::list::{Lists, Opening, between_commas, top_level};
use crate::field::Number;
use crate::field::meter::Arithmetic;
use crate::linalg::Vector;

/// The rows of a matrix so far.
#[derive(Default)]
pub struct Rows {
    count: usize,
    width: usize,
    entries: Vec<(usize, usize, Number)>,
}

/// The entries of a row that has no commas, each with its offset. As in MATLAB, `1 -2` is two
/// entries and `1 - 2` is one. NumPy pads the parts of a complex number, as in `1. +2.j`.
fn spaced(row: &str) -> Vec<(usize, &str)> {
    let gaps = top_level(row)
        .filter(|(_, c)| c.is_whitespace())
        .map(|(at, _)| at);
    let mut entries: Vec<(usize, &str)> = Vec::new();
    let mut start = 0;
    for end in gaps.chain([row.len()]) {
        let word = &row[start..end];
        match entries.last_mut() {
            _ if word.is_empty() => {}
            Some((at, last)) if continues(last, word) => *last = &row[*at..end],
            _ => entries.push((start, word)),
        }
        start = end + 1;
    }
    entries
}

/// The entries of a row with commas, each with its offset. A last comma adds none.
fn entries_by_commas(row: &str) -> Vec<(usize, &str)> {
    let pieces = between_commas(row.trim_end().trim_end_matches(','));
    pieces.map(|(at, entry)| (at, entry.trim())).collect()
}

fn continues(entry: &str, word: &str) -> bool {
    let is_padded = word.starts_with(['+', '-'])
        && word.ends_with('j')
        && entry.contains('.')
        && word.contains('.')
        && !entry.ends_with('j');
    is_padded
        || ["+", "-"].contains(&word)
        || word.starts_with(['*', '/', '^'])
        || entry.ends_with(['+', '-', '*', '/', '^'])
}

impl Rows {
    pub fn is_square(&self) -> bool {
        self.count >= self.width
    }

    /// Reads entries as far as the bracket, a semicolon or, with `by_line`, the end of the line.
    fn entries(lists: &mut Lists, by_line: bool, most: usize) -> Read<Vec<Number>> {
        let start = lists.scanner.at();
        let rest = lists.scanner.rest();
        let mut length = 0;
        let mut has_commas = rest.starts_with(['"', '\'', '“']);
        for (at, c) in
            top_level(rest).take_while(|(_, c)| !(";#%".contains(*c) || by_line && *c == '\n'))
        {
            length = at + c.len_utf8();
            has_commas |= c == ',';
            if has_commas && !by_line {
                break;
            }
        }
        let row = &rest[..length];
        // A row that ends with its line is cut up here, since an entry may otherwise go on to the next.
        let is_line = by_line && !row.contains(['"', '\'', '“']);
        let mut texts = match has_commas {
            false => spaced(row),
            true if is_line => entries_by_commas(row),
            true => Vec::new(),
        }
        .into_iter();
        has_commas &= !is_line;
        let mut row = Vec::new();
        loop {
            let at = lists.scanner.at();
            let entry = match texts.next() {
                Some((offset, text)) => lists.evaluate(text.into(), start + offset),
                None if !has_commas => {
                    lists.scanner.advance(length);
                    break;
                }
                None => lists.number(),
            };
            row.push(entry.map_err(|fault| fault.within(format!("column {}", row.len() + 1)))?);
            if row.len() > most {
                return Err(Fault::new(
                    at,
                    format!(
                        "the size of the matrix is over the limit of {}",
                        limits::MATRIX_SIZE
                    ),
                ));
            }
            if has_commas
                && (!lists.scanner.eat(",") || lists.scanner.rest().starts_with([']', '}', ')']))
            {
                break;
            }
        }
        Ok(row)
    }

    fn push(&mut self, at: usize, row: impl FnOnce() -> Read<Vec<Number>>) -> Read<()> {
        let within = |fault: Fault| fault.within(format!("row {}", self.count + 1));
        if self.count == limits::MATRIX_SIZE {
            return Err(Fault::new(
                at,
                format!("the size of the matrix is over the limit of {}", self.count),
            ));
        }
        let row = row().map_err(within)?;
        if self.count > 0 && row.len() != self.width {
            return Err(within(Fault::new(
                at,
                format!("it has length {}, and row 1 has {}", row.len(), self.width),
            )));
        }
        self.width = row.len();
        let nonzero = row.into_iter().enumerate().filter(|(_, x)| !x.is_zero());
        self.entries
            .extend(nonzero.map(|(column, x)| (self.count, column, x)));
        self.count += 1;
        Ok(())
    }

    /// Reads a row in brackets of its own.
    pub fn read_row(&mut self, lists: &mut Lists) -> Read<()> {
        self.push(lists.scanner.at(), || {
            let opening = lists.open()?;
            let row = Self::entries(lists, false, limits::MATRIX_SIZE)?;
            if !lists.scanner.eat(opening.close) {
                return Err(lists
                    .scanner
                    .expected(&format!("`,` or `{}`", opening.close)));
            }
            lists.close(opening).map(|()| row)
        })
    }

    /// Maple's `{(1, 2) = x, ...}`.
    fn read_places(&mut self, lists: &mut Lists, opening: Opening, size: usize) -> Read<()> {
        self.count = size;
        self.width = size;
        let entry = |lists: &mut Lists, _| {
            let at = lists.scanner.at();
            let mut place = Vec::new();
            lists.list(|lists, _| {
                lists
                    .number()
                    .map(|n| place.push(n.as_integer().unwrap_or(0)))
            })?;
            lists.scanner.expect("=")?;
            match place[..] {
                [r, c] if place.iter().all(|n| (1..=size as i64).contains(n)) => self
                    .entries
                    .push((r as usize - 1, c as usize - 1, lists.number()?)),
                _ => return Err(Fault::new(at, "this is no place in the matrix")),
            }
            Ok(())
        };
        lists.items(opening, entry).map(drop)
    }

    fn read(lists: &mut Lists) -> Read<Self> {
        let mut rows = Self::default();
        let opening = lists.open()?;
        let at = lists.scanner.at();
        match opening
            .size
            .filter(|size| (1..=limits::MATRIX_SIZE).contains(size))
        {
            Some(size) if opening.close == "}" => {
                return rows.read_places(lists, opening, size).map(|()| rows);
            }
            _ if lists.is_at_list() => {
                return lists
                    .items(opening, |lists, _| rows.read_row(lists))
                    .map(|_| rows);
            }
            Some(size) => {
                for row in Self::entries(lists, false, size * size)?.chunks(size) {
                    rows.push(at, || Ok(row.to_vec()))?;
                }
            }
            None => {
                let by_line = !top_level(lists.scanner.rest()).any(|(_, c)| c == ';');
                while !lists.scanner.is_done() && !lists.scanner.rest().starts_with([']', '}', ')'])
                {
                    rows.push(lists.scanner.at(), || {
                        Self::entries(lists, by_line, limits::MATRIX_SIZE)
                    })?;
                    lists.scanner.eat(";");
                }
            }
        }
        lists.scanner.expect(opening.close)?;
        lists.close(opening).map(|()| rows)
    }

    /// The size and the entries.
    pub fn finish(self, at: usize) -> Read<(usize, Vector)> {
        let Self {
            count,
            width,
            entries,
        } = self;
        if count != width || count == 0 {
            return Err(Fault::new(
                at,
                format!("it is {count}×{width}, and must be square and not empty"),
            ));
        }
        Ok((
            count,
            entries
                .into_iter()
                .map(|(r, c, x)| (r * count + c, x))
                .collect(),
        ))
    }
}

/// The size and the entries of a square matrix, times any factor before or after it.
pub fn matrix(lists: &mut Lists) -> Read<(usize, Vector)> {
    let start = lists.scanner.at();
    let before = lists
        .factor()
        .map(|text| format!("{}*1", text.trim_end().trim_end_matches('*')).replace("-*1", "-1"));
    let (size, mut entries) = Rows::read(lists)?.finish(start)?;
    let rest = lists.scanner.rest();
    let after = (rest.starts_with(['*', '/']) && !lists.scanner.starts_line()).then(|| {
        let end = top_level(rest)
            .take_while(|(_, c)| !",;\n#%".contains(*c))
            .last();
        format!(
            "1{}",
            lists
                .scanner
                .advance(end.map_or(0, |(at, c)| at + c.len_utf8()))
        )
    });
    for text in before.into_iter().chain(after) {
        if top_level(&text).any(|(at, c)| {
            "+-".contains(c)
                && !text[..at].trim_end().is_empty()
                && !text[..at].trim_end().ends_with(['e', 'E', '*', '/', '^'])
        }) {
            return Err(Fault::new(
                start,
                "a matrix may have a factor, but may not be part of a sum",
            ));
        }
        let factor = lists.evaluate(text.into(), start)?;
        let meter = &mut lists.ledger.meter;
        let scaled = entries
            .entries()
            .iter()
            .map(|(at, x)| Ok((*at, meter.product(x, &factor)?)));
        entries = scaled.collect::<Result<Vector, String>>().at(start)?;
    }
    Ok((size, entries))
}
