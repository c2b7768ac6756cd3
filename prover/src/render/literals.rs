//! The parts of GAP code: strings, lists and vectors.

use super::joined;
use super::notation::Notation::Gap;
use crate::linalg::Vector;

/// A string literal, with an octal escape for each byte that is not plainly harmless.
pub fn string(text: &str) -> String {
    let byte = |byte: u8| match byte {
        b' '..=b'~' if byte != b'"' && byte != b'\\' => char::from(byte).to_string(),
        _ => format!("\\{byte:03o}"),
    };
    format!("\"{}\"", text.bytes().map(byte).collect::<String>())
}

pub fn terms(x: &Vector) -> String {
    let terms = x
        .entries()
        .iter()
        .map(|(at, value)| format!("{}, {}", Gap.exact().number(value), at + 1));
    format!("[{}]", joined(terms, ", "))
}

/// A list with one item on each line.
pub fn list(items: impl Iterator<Item = String>) -> String {
    format!("[\n  {}]", joined(items, ",\n  "))
}

pub fn vector(x: &Vector) -> String {
    format!("vector(form, {})", terms(x))
}
