//! Nested lists of numbers, in whatever brackets and constructors a program puts them.
//!
//! One reader serves all. It builds no tree, never passes a number through a float, and takes what
//! people add by hand: comments, trailing commas, other quotes and bare fractions.

use std::borrow::Cow;
use std::collections::HashMap;

use super::decimal::Precision;
use super::decode::normalise;
use super::expression::{self, Ledger};
use super::fault::{At, Fault, Read, quote};
use super::latex;
use super::scanner::Scanner;
use crate::field::Number;
use crate::field::meter::CACHED;

/// The functions that only turn a list into a matrix or an algebra, in lower case.
const CONSTRUCTORS: &str = "array asarray tensor matrix immutablematrix immutabledensematrix mutabledensematrix \
    lieobject liealgebra liealgebrabystructureconstants";
/// The most tokens in a factor before a list.
const FACTOR_TOKENS: usize = 60;
/// A round bracket opens a tuple if a comma follows within so many characters of its own level.
const TUPLE_LOOKAHEAD: usize = 200;

/// How a list was opened.
#[derive(Clone, Copy, Default)]
pub struct Opening {
    pub close: &'static str,
    constructors: usize,
    /// The number of rows, if a constructor gave it.
    pub size: Option<usize>,
}

/// The characters up to the bracket that closes the text, without those inside further brackets.
pub fn top_level(text: &str) -> impl Iterator<Item = (usize, char)> {
    let levels = text.char_indices().scan(0_usize, |depth, (at, c)| {
        let before = *depth;
        *depth = match c {
            '(' | '[' | '{' => before + 1,
            ')' | ']' | '}' => before.checked_sub(1)?,
            _ => before,
        };
        Some((before.min(*depth) == 0).then_some((at, c)))
    });
    levels.flatten()
}

/// The pieces between the commas that are in no brackets, each with its offset.
pub fn between_commas(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let commas = top_level(text).filter(|(_, c)| *c == ',').map(|(at, _)| at);
    let mut start = 0;
    commas.chain([text.len()]).map(move |end| {
        let at = std::mem::replace(&mut start, end + 1);
        (at, &text[at..end])
    })
}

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

    /// Takes the opening of a constructor like `np.array(` or `matrix(QQ, 2, 2,`, up to its list.
    fn constructor(scanner: &mut Scanner) -> Option<Opening> {
        let mut ahead = scanner.clone();
        let mut word = ahead.word()?;
        while ahead.eat(".") {
            word = ahead.word()?;
        }
        let word = word.to_ascii_lowercase();
        (CONSTRUCTORS.split(' ').any(|known| known == word) && ahead.eat("(")).then_some(())?;
        let mut opening = Opening {
            constructors: 1,
            ..Opening::default()
        };
        // What comes first is a field or the sizes.
        while let Some((argument, _)) = ahead
            .rest()
            .split_once([',', '[', '{'])
            .filter(|(own, _)| ahead.rest()[own.len()..].starts_with(','))
        {
            if argument.starts_with('(') {
                break;
            }
            opening.size = opening.size.or(argument.trim().parse().ok());
            ahead.advance(argument.len() + 1);
        }
        *scanner = ahead;
        Some(opening)
    }

    /// Takes the constructors and the bracket with which a list opens, if one does.
    fn opening(scanner: &mut Scanner) -> Option<Opening> {
        let mut ahead = scanner.clone();
        let mut opening = Opening::default();
        while let Some(inner) = Self::constructor(&mut ahead) {
            opening.constructors += 1;
            opening.size = inner.size;
        }
        opening.close = match ahead.peek()? {
            '[' => "]",
            '{' => "}",
            '(' if top_level(&ahead.rest()[1..])
                .take(TUPLE_LOOKAHEAD)
                .any(|(_, c)| c == ',') =>
            {
                ")"
            }
            _ => return None,
        };
        ahead.advance(1);
        *scanner = ahead;
        Some(opening)
    }

    pub fn open(&mut self) -> Read<Opening> {
        Self::opening(&mut self.scanner).ok_or_else(|| self.scanner.unexpected("`[`"))
    }

    /// Takes the ends of the constructors, with keywords like `dtype=complex`.
    pub fn close(&mut self, opening: Opening) -> Read<()> {
        for _ in 0..opening.constructors {
            if self.scanner.eat(",") {
                let rest = self.scanner.rest();
                let end = top_level(rest)
                    .last()
                    .map_or(0, |(at, c)| at + c.len_utf8());
                // Maple's `shape = [antisymmetric]` would change the entries.
                if ["symmetric", "hermitian", "fill"]
                    .iter()
                    .any(|word| rest[..end].contains(word))
                {
                    return Err(self
                        .scanner
                        .unexpected("a plain matrix, with all its entries"));
                }
                self.scanner.advance(end);
            }
            self.scanner.expect(")")?;
        }
        Ok(())
    }

    pub fn is_at_list(&self) -> bool {
        Self::opening(&mut self.scanner.clone()).is_some()
    }

    /// Takes a label like `h =`, `h :=` or `"h":`, and returns its name.
    pub fn label(&mut self) -> Option<String> {
        let start = self.scanner.clone();
        let name = self
            .string()
            .ok()
            .flatten()
            .map(Cow::into_owned)
            .or_else(|| self.scanner.name());
        let is_label = name.is_some()
            && [":=", "=", ":", "->"]
                .iter()
                .any(|sign| self.scanner.eat(sign));
        if !is_label {
            self.scanner = start;
        }
        name.filter(|_| is_label)
    }

    /// Takes the text of a factor that stands before a list, like `-` or `I/2*`.
    pub fn factor(&mut self) -> Option<&'a str> {
        let mut ahead = self.scanner.clone();
        let mut depth = 0;
        for _ in 0..FACTOR_TOKENS {
            let text = &self.scanner.rest()[..ahead.at() - self.scanner.at()];
            let is_call = ahead.touches() && text.ends_with(char::is_alphabetic);
            if depth == 0 && !is_call && Self::opening(&mut ahead.clone()).is_some() {
                self.scanner = ahead;
                return Some(text).filter(|text| !text.is_empty());
            }
            match ahead.peek()? {
                '(' | '[' => depth += 1,
                ')' | ']' if depth > 0 => depth -= 1,
                ',' | ';' | ')' | ']' | '}' | '=' | '"' | '\'' if depth == 0 => return None,
                _ => {}
            }
            if ahead.word().is_none() {
                ahead.advance(ahead.peek()?.len_utf8());
            }
        }
        None
    }

    /// How many indices the first number here has: 2 in a matrix, 3 in a list of matrices.
    pub fn depth(&mut self) -> usize {
        let start = self.scanner.clone();
        let mut depth = 0;
        let mut last = Opening::default();
        while depth < 5 {
            self.label();
            let before = self.scanner.clone();
            self.factor();
            let Some(opening) = Self::opening(&mut self.scanner) else {
                self.scanner = before;
                break;
            };
            depth += 1;
            last = opening;
            if opening.size.is_some() && !self.scanner.rest().starts_with(['[']) {
                break;
            }
        }
        // A flat list can be a matrix all the same: in rows as MATLAB has them, or with its size.
        let mut marks = top_level(self.scanner.rest()).map(|(_, c)| c);
        let is_matrix = last.size.is_some()
            || (depth > 0 && marks.any(|c| c == ';' || (c == '\n' && depth == 1)));
        self.scanner = start;
        depth + usize::from(is_matrix)
    }

    /// Reads a list and counts its items, each of which is told its position.
    pub fn list(&mut self, item: impl FnMut(&mut Self, usize) -> Read<()>) -> Read<usize> {
        let opening = self.open()?;
        self.items(opening, item)
    }

    /// The same, once it is open. Between items that are lists, a comma is not needed.
    pub fn items(
        &mut self,
        opening: Opening,
        mut item: impl FnMut(&mut Self, usize) -> Read<()>,
    ) -> Read<usize> {
        let close = opening.close;
        let mut count = 0;
        while !self.scanner.eat(close) {
            item(self, count)?;
            count += 1;
            if !self.scanner.eat(",")
                && !self.scanner.rest().starts_with(close)
                && !self.is_at_list()
            {
                return Err(self.scanner.expected(&format!("`,` or `{close}`")));
            }
        }
        self.close(opening).map(|()| count)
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
        let ends = |(at, c): &(usize, char)| {
            ",;#%".contains(*c)
                || [" //", "\t//", "\n//", "/*", "(*"]
                    .iter()
                    .any(|sign| rest[*at..].starts_with(sign))
        };
        let length = top_level(rest)
            .take_while(|own| !ends(own))
            .last()
            .map_or(0, |(at, c)| at + c.len_utf8());
        let text = &rest[..length];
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
        self.evaluate(text, at)
    }

    pub fn evaluate(&mut self, text: Cow<'a, str>, at: usize) -> Read<Number> {
        let x = if let Ok(small) = text.parse::<i64>() {
            Number::from(small)
        } else if let Some(x) = self.known.get(&text) {
            x.clone()
        } else {
            let x = expression::number(
                &latex::spelt_out(&text).map_or(text.clone(), Cow::from),
                &mut self.ledger,
            )
            .map_err(|fault| {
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
