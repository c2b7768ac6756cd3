//! Commutator tables and Sage's dictionaries, respelt as equations on the same lines.

use super::list::between_commas;
use super::scanner::Scanner;

/// A table may have so many lines of title.
const TITLE_LINES: usize = 5;

fn is_name(cell: &str) -> bool {
    let mut scanner = Scanner::new(cell, 0);
    scanner.name().is_some() && scanner.is_done()
}

/// The cells of one line, without empty ones at its end.
fn cells(line: &str, delimiter: u8) -> Vec<String> {
    let line = if delimiter == b'|' {
        line.trim().strip_prefix('|').unwrap_or(line)
    } else {
        line
    };
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .delimiter(delimiter)
        .from_reader(line.as_bytes());
    let record = reader
        .records()
        .next()
        .and_then(Result::ok)
        .unwrap_or_default();
    let mut cells: Vec<String> = record
        .iter()
        .map(|cell| cell.trim().trim_matches('"').to_owned())
        .collect();
    while cells.last().is_some_and(String::is_empty) {
        cells.pop();
    }
    cells
}

fn table_from(text: &str, header: usize, delimiter: u8) -> Option<String> {
    let mut lines = text.lines().skip(header).map(|line| cells(line, delimiter));
    let titles = lines.next()?;
    // The corner may be empty, be left out, or hold something like `[,]`.
    let names = &titles[titles
        .iter()
        .rposition(|cell| !is_name(cell))
        .map_or(0, |at| at + 1)..];
    let is_rule = |row: &[String]| {
        row.iter()
            .all(|cell| cell.trim_matches(['-', ':']).is_empty())
    };
    let mut lines = lines.peekable();
    let mut equations = String::new();
    while lines.next_if(|row| is_rule(row)).is_some() {
        equations.push('\n');
    }
    let first = lines.peek()?.first()?;
    (names.contains(first) && names.len() > 1).then_some(())?;
    let rows: Vec<Vec<String>> = lines.collect();
    // A first title that names no row is the corner.
    let has_corner =
        names.len() == titles.len() && rows.iter().all(|row| row.first() != names.first());
    let names = &names[usize::from(has_corner)..];
    (names.len() > 1).then_some(())?;
    for row in rows {
        equations.push('\n');
        for (at, cell) in row
            .iter()
            .enumerate()
            .skip(1)
            .filter(|(_, cell)| !["", ".", "-", "*"].contains(&cell.as_str()))
        {
            let column = names
                .get(at - 1)
                .map_or("a column with no name", String::as_str);
            equations += &format!("[{},{column}] = {cell}; ", row[0]);
        }
    }
    Some(format!(
        "{}basis: {}{equations}",
        "\n".repeat(header),
        names.join(", ")
    ))
}

/// A table whose cell in row a and column b is `[a,b]`, with the names in its first row and column.
pub fn from_table(text: &str) -> Option<String> {
    let is_short = text
        .lines()
        .take(TITLE_LINES + 3)
        .all(|line| line.len() < 1 << 20);
    let mut layouts =
        (0..=TITLE_LINES).flat_map(|header| b",;\t|".map(|delimiter| (header, delimiter)));
    layouts.find_map(|(header, delimiter)| {
        is_short
            .then(|| table_from(text, header, delimiter))
            .flatten()
    })
}

fn items(text: &str) -> Vec<&str> {
    between_commas(text).map(|(_, item)| item).collect()
}

/// `{('x','y'): {'z': 1}, ...}` or `Finite family {('x', 'y'): z, ...}`.
pub fn from_dictionary(text: &str) -> Option<String> {
    let (before, inside) = text.split_once('{')?;
    inside
        .trim_start()
        .strip_prefix('(')?
        .trim_start()
        .starts_with(['\'', '"'])
        .then_some(())?;
    let inside = inside
        .trim_end()
        .trim_end_matches([')', ';'])
        .strip_suffix('}')?
        .replace(['\'', '"'], "");
    let term = |item: &str| match item.split_once(':') {
        Some((name, factor)) => format!("+({factor})*{name}"),
        None => item.to_owned(),
    };
    let equation = |item: &str| {
        let Some((pair, value)) = item.split_once(':') else {
            return item.to_owned();
        };
        let value = match value.split_once('{') {
            Some((space, terms)) => format!(
                "{space}0{}",
                items(&terms.replace('}', ""))
                    .into_iter()
                    .map(term)
                    .collect::<String>()
            ),
            None => value.to_owned(),
        };
        format!("{} ={value}", pair.replace('(', "[").replace(')', "]"))
    };
    let equations: Vec<String> = items(&inside).into_iter().map(equation).collect();
    Some("\n".repeat(before.matches('\n').count()) + &equations.join(";"))
}
