//! The parts of JSON: objects whose keys keep their order, and vectors.

use serde::{Serialize, Serializer};
use serde_json::Value;
use serde_json::value::{RawValue, to_raw_value};

use super::notation::Figures;
use super::pieces::{Pieces, chained, one};
use crate::api::Presentation;
use crate::linalg::Vector;

/// An object whose keys keep their order, and whose values are already text.
#[derive(Default)]
pub struct Object(Vec<(&'static str, Box<RawValue>)>);

impl Object {
    pub fn with(mut self, key: &'static str, value: impl Serialize) -> Self {
        self.0
            .push((key, to_raw_value(&value).expect("every key is text")));
        self
    }

    pub fn with_all(self, pairs: Vec<(&'static str, Value)>) -> Self {
        let add = |object: Self, (key, value)| object.with(key, value);
        pairs.into_iter().fold(self, add)
    }

    pub fn text(&self) -> String {
        in_ascii(&serde_json::to_string(self).expect("every key is text"))
    }

    /// With one more key, whose value is a list.
    pub fn ending_with<'a>(self, key: &'static str, items: Pieces<'a>) -> Pieces<'a> {
        let mut text = self.with(key, [(); 0]).text();
        let end = text.split_off(text.len() - "]}".len());
        chained([one(text), items, one(end)])
    }

    /// Says that no exact isomorphism is known, so that the values of these keys are derived decimals.
    pub fn inexact_in(self, keys: &[&str]) -> Self {
        self.with("exact", false).with("derived_keys", keys)
    }
}

impl Serialize for Object {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(key, value)| (key, value)))
    }
}

/// A vector, as an object from basis names to its nonzero coordinates.
pub struct Coordinates<'a>(pub &'a Vector, pub &'a Presentation, pub Figures);

impl Serialize for Coordinates<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let entries = self.0.entries().iter();
        serializer.collect_map(entries.map(|(at, x)| (&self.1.names()[*at], self.2.number(x))))
    }
}

pub fn all<'a>(
    vectors: &'a [Vector],
    algebra: &'a Presentation,
    figures: Figures,
) -> Vec<Coordinates<'a>> {
    vectors
        .iter()
        .map(|x| Coordinates(x, algebra, figures))
        .collect()
}

/// Only basis names go beyond ASCII, and they may hold what a terminal would obey.
pub fn in_ascii(text: &str) -> String {
    let mut ascii = String::with_capacity(text.len());
    for unit in text.encode_utf16() {
        match u8::try_from(unit) {
            Ok(byte) if byte.is_ascii() => ascii.push(byte.into()),
            _ => ascii += &format!("\\u{unit:04x}"),
        }
    }
    ascii
}
