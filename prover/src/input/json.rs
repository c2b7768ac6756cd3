//! Algebras of matrices: `{"matrices": [...]}`, or the list alone.

use serde_json::value::RawValue;

use super::fault::{Fault, Read};
use super::limits;
use super::list::Lists;
use crate::algebra::Matrices;
use crate::linalg::Vector;

pub fn read(lists: &mut Lists) -> Read<Matrices> {
    let matrices = match lists.scanner.peek() {
        Some('{') => object(lists)?,
        _ => matrices(lists)?,
    };
    lists.scanner.finish()?;
    Ok(matrices)
}

fn object(lists: &mut Lists) -> Read<Matrices> {
    let start = lists.scanner.at();
    let mut found = None;
    lists.delimited(["{", "}"], |lists, _| {
        let at = lists.scanner.at();
        let key = lists
            .string()?
            .or_else(|| lists.scanner.word().map(Into::into));
        let key = key.ok_or_else(|| lists.scanner.unexpected("a key like \"matrices\""))?;
        lists.scanner.expect(":")?;
        let cause = match key.trim().to_lowercase().as_str() {
            "matrices" if found.is_none() => return matrices(lists).map(|m| found = Some(m)),
            "matrices" => "\"matrices\" is given twice",
            // Skipping it would certify an answer that ignores what the user asked for.
            "theta" | "θ" => "theta can be given only in bracket text: leave it out here",
            _ => return skip_value(lists),
        };
        Err(Fault::new(at, cause))
    })?;
    found.ok_or_else(|| Fault::new(start, "the JSON object has no key \"matrices\""))
}

fn skip_value(lists: &mut Lists) -> Read<()> {
    if lists.string()?.is_some() {
        return Ok(());
    }
    let mut values = serde_json::Deserializer::from_str(lists.scanner.rest()).into_iter();
    let value: Option<&RawValue> = values.next().and_then(Result::ok);
    value.ok_or_else(|| lists.scanner.unexpected("a JSON value"))?;
    lists.scanner.advance(values.byte_offset());
    Ok(())
}

fn matrices(lists: &mut Lists) -> Read<Matrices> {
    let start = lists.scanner.at();
    let mut size = None;
    let mut basis = Vec::new();
    lists.list(|lists, n| {
        let at = lists.scanner.at();
        if n == limits::DIMENSION {
            let cause = format!("the dimension is over the limit of {n}");
            return Err(Fault::new(at, cause));
        }
        let within = |fault: Fault| fault.within(format!("matrix {}", n + 1));
        let (rows, entries) = matrix(lists).map_err(within)?;
        let first = *size.get_or_insert(rows);
        if rows != first {
            let cause = format!("it is {rows}×{rows}, and matrix 1 is {first}×{first}");
            return Err(within(Fault::new(at, cause)));
        }
        basis.push(entries);
        Ok(())
    })?;
    let size = size.ok_or_else(|| Fault::new(start, "the list of matrices is empty"))?;
    Ok(Matrices { size, basis })
}

/// The size and the entries of a square matrix.
pub fn matrix(lists: &mut Lists) -> Read<(usize, Vector)> {
    let start = lists.scanner.at();
    let mut width = None;
    let mut entries = Vec::new();
    let check_size = |lists: &Lists, position: usize| {
        if position < limits::MATRIX_SIZE {
            return Ok(());
        }
        let cause = format!("the size of the matrix is over the limit of {position}");
        Err(Fault::new(lists.scanner.at(), cause))
    };
    let size = lists.list(|lists, r| {
        check_size(lists, r)?;
        let at = lists.scanner.at();
        let within = |f: Fault| f.within(format!("row {}", r + 1));
        let row = lists.list(|lists, c| {
            check_size(lists, c)?;
            let x = lists.number();
            let x = x.map_err(|fault| fault.within(format!("column {}", c + 1)))?;
            entries.extend((!x.is_zero()).then_some((r, c, x)));
            Ok(())
        });
        let length = row.map_err(within)?;
        let first = *width.get_or_insert(length);
        if length != first {
            let cause = format!("it has length {length}, and row 1 has {first}");
            return Err(within(Fault::new(at, cause)));
        }
        Ok(())
    })?;
    if width != Some(size) {
        let cause = format!("it is {size}×{}", width.unwrap_or(0));
        return Err(Fault::new(
            start,
            cause + ", and must be square and not empty",
        ));
    }
    let flat = entries.into_iter().map(|(r, c, x)| (r * size + c, x));
    Ok((size, flat.collect()))
}

#[cfg(test)]
mod tests {
    use crate::testing::{assert_refused, parse};

    #[test]
    fn json_as_people_write_it() {
        let clean = parse(r#"{"matrices": [[["1/2",0],[0,"-i"]]]}"#).unwrap();
        assert_eq!(clean.names, ["b1"]);
        for text in [
            r#"[[[1/2, 0], [0, -E(4)]]]"#,
            r#"{'name': 'x', 'matrices': [[[0.5, -0.0], [0e0, '−I'],],],}"#,
            r#"{“matrices”: [[[“1/2”, 0], [0, “-i”]]]}"#,
            r##"{"a": {"b": [1, "#“"]}, "n": 2, "matrices": [[["1\/2",0],[0,"\u2212i"]]]}"##,
            "// one\n{matrices: /* two */ [[[1//2, 0 // three\n], [0, -i]]]} # four",
        ] {
            assert_eq!(parse(text).unwrap(), clean, "{text}");
        }
    }

    fn matrices(count: usize, size: usize, mut entry: impl FnMut() -> String) -> String {
        let list = |items: Vec<String>| format!("[{}]", items.join(","));
        let mut row = || list((0..size).map(|_| entry()).collect());
        let mut matrix = || list((0..size).map(|_| row()).collect());
        list((0..count).map(|_| matrix()).collect())
    }

    #[test]
    fn growth_in_elimination_is_refused() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut root = || [2, 3, 5, 7, 11, 13, 17, 19][random.usize(..8)];
        let text = matrices(16, 4, || format!("√{}+√{}", root(), root()));
        assert_refused(parse(&text), "too costly");
    }

    #[test]
    fn growth_in_a_commutator_is_refused() {
        let mut random = fastrand::Rng::with_seed(1);
        let text = matrices(2, 8, || format!("1/{}^99", random.u64(1..)));
        assert_refused(parse(&text), "too costly");
    }

    #[test]
    fn dense_matrices_with_roots_pass() {
        let mut random = fastrand::Rng::with_seed(1);
        let text = matrices(9, 3, || format!("√2*{}+√3/2", random.u8(..)));
        assert_eq!(parse(&text).unwrap().table.dim(), 9);
    }

    #[test]
    fn large_dense_matrices_are_refused() {
        let mut random = fastrand::Rng::with_seed(1);
        let text = matrices(12, 128, || random.u8(1..9).to_string());
        assert_refused(parse(&text), "their products");
    }

    #[test]
    fn big_integers_stay_exact() {
        let big = "123456789012345678901234567890123456789";
        let algebra = parse(&format!("{{\"matrices\": [[[{big}]]]}}")).unwrap();
        let matrices = algebra.matrices.unwrap();
        assert_eq!(matrices.basis[0].get(0).unwrap().to_string(), big);
    }

    #[test]
    fn mistakes_are_named() {
        for (value, message) in [
            ("[]", "empty"),
            ("[[]]", "0×0"),
            ("[[[1,0]]]", "matrix 1: it is 1×2"),
            ("[[[1,0],[1]]]", "matrix 1, row 2: it has length 1"),
            ("[[[1]],[[1,0],[0,1]]]", "matrix 2: it is 2×2"),
            ("[[[1,null],[0,1]]]", "matrix 1, row 1, column 2: `null`"),
            ("[[[1]],[[2]]]", "matrix 2 is zero or a real combination"),
            ("[[[\"1]]]", "closing quote"),
            ("[[[1]]], \"matrices\": []", "twice"),
            ("[[[1]]], \"theta\": []", "only in bracket text"),
            (&format!("[[[{}]]]", "0,".repeat(257)), "limit of 256"),
            (&format!("[{}]", "[[1]],".repeat(1101)), "limit of 1100"),
        ] {
            assert_refused(parse(&format!("{{\"matrices\": {value}}}")), message);
        }
        let deep = format!("{{\"a\": {}", "[".repeat(100_000));
        assert_refused(parse(&deep), "expected a JSON value");
        assert_refused(parse("{}"), "no key");
    }
}
