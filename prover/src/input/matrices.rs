//! Collections of matrices: in a list, by name, or under the key `"matrices"`.

use serde_json::value::RawValue;

use super::fault::{Fault, Read};
use super::limits;
use super::list::{Lists, top_level};
use super::rows::{self, Rows};
use crate::algebra::Matrices;
use crate::linalg::Vector;

/// The matrices of a text.
#[derive(Default)]
pub struct Collection {
    size: usize,
    basis: Vec<Vector>,
    /// Of those that have one.
    pub names: Vec<String>,
    /// Whether the text says that they are matrices, and no array of structure constants.
    pub is_explicit: bool,
}

impl Collection {
    fn add(&mut self, at: usize, read: impl FnOnce() -> Read<(usize, Vector)>) -> Read<()> {
        let count = self.basis.len();
        if count == limits::DIMENSION {
            return Err(Fault::new(
                at,
                format!("the dimension is over the limit of {count}"),
            ));
        }
        let within = |fault: Fault| fault.within(format!("matrix {}", count + 1));
        let (size, entries) = read().map_err(within)?;
        if count > 0 && size != self.size {
            let cause = format!("it is {size}×{size}, and matrix 1 is {0}×{0}", self.size);
            return Err(within(Fault::new(at, cause)));
        }
        self.size = size;
        self.basis.push(entries);
        Ok(())
    }

    /// One matrix, perhaps with its name.
    fn named(&mut self, lists: &mut Lists) -> Read<()> {
        self.names.extend(lists.label());
        self.add(lists.scanner.at(), || rows::matrix(lists))
    }

    /// Sage prints the matrices of a list side by side, each row in brackets of its own.
    fn side_by_side(&mut self, lists: &mut Lists) -> Read<()> {
        while lists.scanner.peek() == Some('[') {
            let at = lists.scanner.at();
            let mut band: Vec<Rows> = Vec::new();
            while band.first().is_none_or(|first| !first.is_square())
                && lists.scanner.peek() == Some('[')
            {
                for column in 0.. {
                    band.resize_with(band.len().max(column + 1), Rows::default);
                    band[column].read_row(lists)?;
                    lists.scanner.eat(",");
                    if lists.scanner.starts_line() || lists.scanner.peek() != Some('[') {
                        break;
                    }
                }
            }
            band.into_iter()
                .try_for_each(|rows| self.add(at, || rows.finish(at)))?;
        }
        Ok(())
    }

    fn listed(&mut self, lists: &mut Lists) -> Read<()> {
        lists.list(|lists, _| self.named(lists)).map(drop)
    }

    /// The object whose key `"matrices"` holds them. Its other keys are ignored.
    fn keyed(&mut self, lists: &mut Lists) -> Read<()> {
        lists.list(|lists, _| {
            let at = lists.scanner.at();
            let key = lists
                .label()
                .ok_or_else(|| lists.scanner.unexpected("a key like \"matrices\""))?;
            let cause = match key.trim().to_lowercase().as_str() {
                "matrices" if !std::mem::replace(&mut self.is_explicit, true) => {
                    return self.listed(lists);
                }
                "matrices" => "\"matrices\" is given twice",
                // Skipping it would certify an answer that ignores what the user asked for.
                "theta" | "θ" => "theta can be given only in bracket text: leave it out here",
                _ => return skip_value(lists),
            };
            Err(Fault::new(at, cause))
        })?;
        match self.is_explicit {
            true => Ok(()),
            false => Err(Fault::new(
                0,
                "the object has no key \"matrices\", and is no set of named matrices",
            )),
        }
    }

    pub fn into_matrices(self) -> Matrices {
        Matrices {
            size: self.size,
            basis: self.basis,
        }
    }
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

/// Whether an object opens here that is not one of named matrices.
fn is_keyed(lists: &mut Lists) -> bool {
    let start = lists.scanner.clone();
    let is_object =
        lists.scanner.eat("{") && (lists.scanner.peek() == Some('}') || lists.label().is_some());
    let has_key = |key: &str| {
        start.rest().to_lowercase().split(key).skip(1).any(|after| {
            after
                .trim_start_matches(['"', '\'', '”', ' '])
                .starts_with(':')
        })
    };
    let keyed = is_object && (lists.depth() < 2 || has_key("matrices"));
    lists.scanner = start;
    keyed
}

/// Whether rows of numbers without commas follow, with a comma or a line between two matrices.
fn is_side_by_side(text: &str) -> bool {
    let Some(row) = text.strip_prefix('[') else {
        return false;
    };
    let end = top_level(row).find(|(_, c)| ",;[\n".contains(*c));
    end.is_none()
}

pub fn read(lists: &mut Lists) -> Read<Collection> {
    let start = lists.scanner.clone();
    let mut found = Collection::default();
    let has_label = lists.label().is_some();
    let mut inside = lists.scanner.clone();
    if is_keyed(lists) {
        found.keyed(lists)?;
    } else if is_side_by_side(lists.scanner.rest()) {
        found.side_by_side(lists)?;
    } else if inside.eat("[") && inside.starts_line() && is_side_by_side(inside.rest()) {
        lists.scanner = inside;
        found.side_by_side(lists)?;
        lists.scanner.expect("]")?;
    } else if lists.depth() > 2 {
        // `{"constants": array}` holds one more level.
        let mut wrapper = lists.scanner.clone();
        let is_wrapped = lists.depth() > 3 && wrapper.eat("{");
        match is_wrapped {
            true => {
                lists.list(|lists, _| match lists.label() {
                    Some(_) => found.listed(lists),
                    None => Err(lists.scanner.unexpected("a key")),
                })?;
            }
            false => found.listed(lists)?,
        }
    } else {
        lists.scanner = start.clone();
        while !lists.scanner.is_done() {
            found.named(lists)?;
            while [",", ";", ":", "."]
                .iter()
                .any(|sign| lists.scanner.eat(sign))
            {}
        }
        found.is_explicit = has_label;
    }
    lists.scanner.finish()?;
    match (found.basis.len(), found.names.len()) {
        (0, _) => Err(Fault::new(start.at(), "the list of matrices is empty")),
        (count, named) if named != 0 && named != count => Err(Fault::new(
            start.at(),
            "some matrices have names and some have none",
        )),
        _ => Ok(found),
    }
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
        assert_refused(parse(&deep), "expected a number, found `[`");
        let ignored = format!("{{\"matrices\": [[[1]]], \"a\": {}", "[".repeat(100_000));
        assert_refused(parse(&ignored), "expected a JSON value");
        assert_refused(parse("{}"), "no key");
        assert_refused(parse("{[[[1]]]}"), "expected a key");
    }
}
