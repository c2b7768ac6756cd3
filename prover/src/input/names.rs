//! Looking up basis names.

use std::collections::HashMap;

use super::fault::quote;
use super::limits;
use super::scanner::{leading_word, signed_names};

/// A longer basis is shown by its two ends.
const LISTED_NAMES: usize = 8;

/// The names that an expression may use. A plain number has none.
#[derive(Debug, Default)]
pub struct Names<'a> {
    list: &'a [String],
    index: HashMap<&'a str, usize>,
    like_exponents: bool,
    has_signs: bool,
}

impl<'a> Names<'a> {
    pub fn new(list: &'a [String]) -> Self {
        let like_exponent = |name: &String| {
            let rest = name.strip_prefix(['e', 'E']);
            rest.is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()))
        };
        Self {
            list,
            index: list.iter().map(String::as_str).zip(0..).collect(),
            has_signs: list.iter().any(|name| name.contains(['₊', '₋'])),
            like_exponents: list.iter().any(like_exponent),
        }
    }

    pub fn find(&self, word: &str) -> Option<usize> {
        self.index.get(word).copied()
    }

    /// The basis name that the text begins with, and its length. An error if there are two readings.
    pub fn leading(&self, text: &str) -> Result<Option<(usize, usize)>, String> {
        let word = leading_word(text);
        let plain = self.find(word).map(|index| (index, word.len()));
        if !self.has_signs {
            return Ok(plain);
        }
        let mut signed = signed_names(text).into_iter().rev();
        match (
            signed.find_map(|(name, length)| Some((self.find(&name)?, length))),
            plain,
        ) {
            (Some((_, length)), Some(_))
                if text[length..].starts_with(|c: char| c.is_alphanumeric() || c == '(') =>
            {
                Err(format!(
                    "{} can be read in two ways: put spaces around the sign of a sum",
                    quote(&text[..length])
                ))
            }
            (signed, _) => Ok(signed.or(plain)),
        }
    }

    /// Whether text like `e1` or `e-3`, straight after digits, is meant as a basis name.
    /// Among `e1` to `e8`, `2e9` is a mistyped name and not two thousand million.
    pub fn claim_exponent(&self, text: &str) -> bool {
        let word = leading_word(text);
        self.find(word).is_some() || (self.like_exponents && word.len() > 1)
    }

    /// What can start an expression.
    pub fn wanted(&self) -> &'static str {
        match self.list {
            [] => "a number",
            _ => "a number or a basis name",
        }
    }

    /// The names, or their two ends.
    pub fn listed(&self) -> String {
        match self.list {
            [first, .., last] if self.list.len() > LISTED_NAMES => format!("{first}, ..., {last}"),
            names => names.join(", "),
        }
    }

    /// Why a word means nothing, and what may have been meant.
    pub fn unknown(&self, word: &str) -> String {
        if self.list.is_empty() {
            return format!(
                "{} is not a number: write numbers like -3/2, 0.25, sqrt(2), i or E(8)",
                quote(word)
            );
        }
        let basis = self.listed();
        let hint = self.nearest(word);
        let hint = hint.map(|name| format!("; did you mean {}?", quote(name)));
        let word = quote(word);
        let hint = hint.unwrap_or_default();
        format!("{word} is not in the basis ({basis}){hint}")
    }

    fn nearest(&self, word: &str) -> Option<&str> {
        if word.len() > 2 * limits::NAME_BYTES {
            return None;
        }
        let fold = |name: &str| name.to_lowercase().replace('_', "");
        let word = fold(word);
        let distance = |name: &'a String| (strsim::osa_distance(&word, &fold(name)), name);
        let (edits, name) = self.list.iter().map(distance).min_by_key(|(d, _)| *d)?;
        (edits <= word.chars().count().min(6) / 2).then_some(name)
    }
}
