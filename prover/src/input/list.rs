//! Nested lists of numbers, as JSON and GAP write them.
//!
//! One reader serves both. It builds no tree, never passes a number through a float, and takes
//! what people add to JSON by hand: comments, trailing commas, other quotes and bare fractions.

use std::borrow::Cow;
use std::collections::HashMap;

use super::decimal::Precision;
use super::decode::normalise;
use super::expression::{self, Ledger};
use super::fault::{At, Fault, Read, quote};
use super::scanner::Scanner;
use crate::field::Number;
use crate::field::meter::CACHED;

/// A reader of lists and their entries.
pub struct Lists<'a> {
    pub scanner: Scanner<'a>,
    pub ledger: Ledger,
    known: HashMap<Cow<'a, str>, Number>,
}

impl<'a> Lists<'a> {
    pub fn new(text: &'a str, precision: Precision) -> Self {
        Self {
            scanner: Scanner::new(text, 0).with_slash_comments(),
            ledger: Ledger::new(text, precision),
            known: HashMap::new(),
        }
    }

    /// How many lists open here, one inside the other.
    pub fn depth(&self) -> usize {
        let mut ahead = self.scanner.clone();
        std::iter::from_fn(|| ahead.eat("[").then_some(())).count()
    }

    /// Reads `[item, item, ...]` and counts the items. Each is told its position.
    pub fn list(&mut self, item: impl FnMut(&mut Self, usize) -> Read<()>) -> Read<usize> {
        self.delimited(["[", "]"], item)
    }

    pub fn delimited(
        &mut self,
        [open, close]: [&str; 2],
        mut item: impl FnMut(&mut Self, usize) -> Read<()>,
    ) -> Read<usize> {
        if !self.scanner.eat(open) {
            return Err(self.scanner.unexpected(&quote(open)));
        }
        let mut count = 0;
        while !self.scanner.eat(close) {
            item(self, count)?;
            count += 1;
            if !self.scanner.eat(",") && !self.scanner.rest().starts_with(close) {
                return Err(self.scanner.expected(&format!("`,` or `{close}`")));
            }
        }
        Ok(count)
    }

    /// Takes a quoted string if one is next.
    pub fn string(&mut self) -> Read<Option<Cow<'a, str>>> {
        let at = self.scanner.at();
        let rest = self.scanner.rest();
        let closers: &[char] = match self.scanner.peek() {
            Some('"') => &['"'],
            Some('\'') => &['\''],
            Some('“' | '”' | '„') => &['“', '”'],
            _ => return Ok(None),
        };
        let mut chars = rest.char_indices().skip(1).peekable();
        let start = chars.peek().map_or(0, |(start, _)| *start);
        while let Some((end, c)) = chars.next().filter(|(_, c)| *c != '\n') {
            if c == '\\' {
                chars.next();
            } else if closers.contains(&c) {
                self.scanner.advance(end + c.len_utf8());
                return unescape(&rest[start..end], at).map(Some);
            }
        }
        Err(Fault::new(at, "the closing quote is missing"))
    }

    /// Takes the text of an entry, quoted or bare.
    pub fn entry(&mut self) -> Read<Cow<'a, str>> {
        if let Some(string) = self.string()? {
            return Ok(string);
        }
        let rest = self.scanner.rest();
        let ends = |at: &usize| {
            matches!(
                &rest.as_bytes()[*at..],
                [b',' | b'[' | b']' | b'{' | b'}' | b'#', ..]
                    | [b' ' | b'\t' | b'\n', b'/', b'/', ..]
                    | [b'/', b'*', ..]
            )
        };
        let text = &rest[..(0..rest.len()).find(ends).unwrap_or(rest.len())];
        if text.is_empty() {
            return Err(self.scanner.unexpected("a number"));
        }
        self.scanner.advance(text.len());
        // GAP breaks a long line anywhere, even between two digits.
        Ok(if text.contains('\\') {
            text.replace("\\\n", "").trim_end().to_owned().into()
        } else {
            text.trim_end().into()
        })
    }

    pub fn number(&mut self) -> Read<Number> {
        let at = self.scanner.at();
        let text = self.entry()?;
        let x = if let Ok(small) = text.parse::<i64>() {
            Number::from(small)
        } else if let Some(x) = self.known.get(&text) {
            x.clone()
        } else {
            let x = expression::number(&text, &mut self.ledger).map_err(|fault| {
                let text = quote(&text);
                if fault.cause.starts_with(&text) {
                    return Fault::new(at, fault.cause);
                }
                Fault::new(at, format!("in {text}, {}", fault.cause))
            })?;
            if self.known.len() < CACHED {
                self.known.insert(text, x.clone());
            }
            x
        };
        self.ledger.meter.store(&x).at(at)?;
        Ok(x)
    }
}

fn unescape(content: &str, at: usize) -> Read<Cow<'_, str>> {
    if !content.contains('\\') {
        return Ok(content.into());
    }
    let text: String = serde_json::from_str(&format!("\"{content}\""))
        .map_err(|_| Fault::new(at, format!("{} is not a JSON string", quote(content))))?;
    Ok(normalise(&text).into())
}
