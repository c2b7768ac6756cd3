//! GAP's structure constants tables: `[row, ..., row, symmetry, zero]`.
//!
//! Entry j of row i is `[[k, ...], [c, ...]]`, and says that `[v_i, v_j]` is the sum of `c·v_k`.

use std::ops::Range;

use super::fault::{At, Fault, Read, quote};
use super::limits;
use super::list::Lists;
use super::value::check_real;
use crate::algebra::Table;
use crate::linalg::Vector;
use crate::order::Order;

/// The nonzero brackets `[v_i, v_j]` of one row, by increasing j.
type Row = Vec<(usize, Vector)>;

pub fn read(lists: &mut Lists) -> Read<Table> {
    let start = lists.scanner.at();
    let mut rows = Vec::new();
    let mut dim = None;
    let mut trailing = 0;
    lists.list(|lists, position| {
        let at = lists.scanner.at();
        if position == rows.len() && lists.scanner.peek() == Some('[') {
            let (row, length) = row(lists, &rows, dim)?;
            dim = Some(length);
            rows.push(row);
            return Ok(());
        }
        trailing += 1;
        let cause = match (trailing, lists.number()?.as_integer()) {
            (1, Some(-1 | 0)) | (2, Some(0)) => return Ok(()),
            (1, _) => "the symmetry flag of a Lie algebra must be -1 or 0",
            _ => "the table must end with the symmetry flag and 0",
        };
        Err(Fault::new(at, cause))
    })?;
    lists.scanner.finish()?;
    let dim = dim.unwrap_or(0);
    if rows.len() != dim || dim == 0 {
        let cause = format!("the table has {} rows of length {dim}", rows.len());
        return Err(Fault::new(start, cause + ", and must be square"));
    }
    if trailing != 2 {
        let cause = "this table must end with the symmetry flag and zero, like `-1, 0 ]`";
        return Err(Fault::new(start, cause));
    }
    let brackets = rows.into_iter().enumerate().flat_map(|(i, row)| {
        let upper = row.into_iter().filter(move |(j, _)| i < *j);
        upper.map(move |(j, value)| (i, j, value))
    });
    Ok(Table::new(dim, brackets))
}

/// The row after those above, and its length. The first row fixes the dimension.
fn row(lists: &mut Lists, above: &[Row], dim: Option<usize>) -> Read<(Row, usize)> {
    let start = lists.scanner.at();
    let i = above.len();
    let mut row = Row::new();
    if dim == Some(i) {
        let cause = format!("the table has more than {i} rows, and must be square");
        return Err(Fault::new(start, cause));
    }
    let mut highest = (0, start);
    let length = lists.list(|lists, j| {
        let at = lists.scanner.at();
        if j == limits::DIMENSION {
            let cause = format!("the dimension is over the limit of {j}");
            return Err(Fault::new(at, cause));
        }
        let value = bracket(lists)
            .and_then(|value| check_antisymmetry(above, j, &value, at).map(|()| value))
            .map_err(|fault| fault.within(format!("[v{},v{}]", i + 1, j + 1)))?;
        if let Some((k, _)) = value.entries().last() {
            highest = highest.max((k + 1, at));
            row.push((j, value));
        }
        Ok(())
    })?;
    match (dim, highest) {
        (Some(dim), _) if dim != length => {
            let cause = format!("row {} has length {length}, and row 1 has {dim}", i + 1);
            Err(Fault::new(start, cause))
        }
        _ if length == 0 => Err(Fault::new(start, "the first row is empty")),
        (_, (k, at)) if k > length => {
            let cause = format!("there is no v{k} in dimension {length}");
            Err(Fault::new(at, cause))
        }
        _ => Ok((row, length)),
    }
}

/// GAP stores both orders of a bracket whatever the flag says, so both are compared.
fn check_antisymmetry(above: &[Row], j: usize, value: &Vector, at: usize) -> Read<()> {
    let i = above.len();
    let wanted = match above.get(j) {
        Some(row) => match row.binary_search_by_key(&i, |(column, _)| *column) {
            Ok(found) if -&row[found].1 == *value => return Ok(()),
            Err(_) if value.is_zero() => return Ok(()),
            _ => format!("-[v{},v{}]", j + 1, i + 1),
        },
        None if i == j && !value.is_zero() => "0".into(),
        None => return Ok(()),
    };
    let cause = format!("the table is not antisymmetric: this bracket must be {wanted}");
    Err(Fault::new(at, cause))
}

fn bracket(lists: &mut Lists) -> Read<Vector> {
    let start = lists.scanner.at();
    let mut indices = Vec::new();
    let mut entries = Vec::new();
    let mismatch = || Fault::new(start, "expected a list of indices and as many coefficients");
    let parts = lists.list(|lists, part| {
        let count = lists.list(|lists, position| {
            if part == 0 && indices.len() < limits::DIMENSION {
                indices.extend(index_range(lists)?);
                return Ok(());
            }
            let at = lists.scanner.at();
            let k = indices.get(position);
            let k = *k.filter(|_| part == 1).ok_or_else(mismatch)?;
            let c = lists.number()?;
            check_real(&c).at(at)?;
            entries.push((k, c));
            Ok(())
        })?;
        let matched = part == 0 || count == indices.len();
        matched.then_some(()).ok_or_else(mismatch)
    })?;
    if parts != 2 {
        return Err(mismatch());
    }
    indices.order();
    if let Some(pair) = indices.windows(2).find(|pair| pair[0] == pair[1]) {
        let cause = format!("the index {} is listed twice", pair[0] + 1);
        return Err(Fault::new(start, cause));
    }
    Ok(entries.into_iter().collect())
}

/// One index, or a range like `3 .. 5`, counted from 0.
fn index_range(lists: &mut Lists) -> Read<Range<usize>> {
    let at = lists.scanner.at();
    let limit = limits::DIMENSION;
    let text = lists.entry()?;
    let index = |end: &str| end.trim().parse().ok().filter(|k| (1..=limit).contains(k));
    let (first, last) = text.split_once("..").unwrap_or((&text, &text));
    match (index(first), index(last)) {
        (Some(first), Some(last)) if first <= last => Ok(first - 1..last),
        _ => {
            let cause = format!("{} is not an index from 1 to {limit}", quote(&text));
            Err(Fault::new(at, cause))
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::testing::{assert_refused, parse};

    const TABLE: &str = "[ [ [ [  ], [  ] ], [ [ 2 ], [ 12 ] ] ],
        [ [ [ 2 ], [ -12 ] ], [ [  ], [  ] ] ], -1, 0 ]";

    #[test]
    fn a_table_reads_like_its_brackets() {
        let expected = parse("basis: v1, v2\n[v1,v2] = 12 v2").unwrap();
        for text in [
            TABLE.into(),
            format!("# saved\nT := {TABLE};;\n"),
            format!("return {TABLE};"),
            TABLE.replace("12", "1\\\n2"),
            TABLE.replace("12", "6*Sqroot(2)*(E(8)\n   -E(8)^3)"),
            TABLE.replace("-1, 0", "0, 0"),
            TABLE.replace("[ 2 ]", "[ 2 .. 2 ]"),
        ] {
            assert_eq!(parse(&text).unwrap(), expected, "{text}");
        }
    }

    #[test]
    fn mistakes_are_named() {
        for (from, to, message) in [
            ("-12", "12", "[v2,v1] (line 2): the table is not antisym"),
            ("[ [  ], [  ] ],", "[[1],[1]],", "this bracket must be 0"),
            ("12", "E(4)", "[v1,v2] (line 1): the coefficient `i` is not"),
            ("[ 2 ]", "[ 3 ]", "no v3 in dimension 2"),
            ("[ 2 ]", "[ 0 ]", "`0` is not an index"),
            ("[ 2 ]", "[ 1, 2 ]", "as many coefficients"),
            ("[ 2 ], [ 12 ]", "[2,2],[6,6]", "listed twice"),
            ("-1, 0", "1, 0", "symmetry flag"),
            ("-1, 0", "-1, 0*Z(2)", "`Z` is not a number"),
            (", -1, 0", "", "must end with"),
            (", [ [  ], [  ] ] ], -1", "], -1", "row 2 has length 1"),
        ] {
            assert_refused(parse(&TABLE.replace(from, to)), message);
        }
        let wide = format!("[[{}], -1, 0]", "[[],[]],".repeat(1101));
        assert_refused(parse(&wide), "limit of 1100");
    }
}
