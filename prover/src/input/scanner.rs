//! A cursor over normalised text that steps over blanks and comments.

use super::fault::{Fault, Read, quote};

/// The cursor. It always rests on the first character of a token, or at the end.
#[derive(Debug, Clone)]
pub struct Scanner<'a> {
    text: &'a str,
    at: usize,
    /// Where the previous token ended.
    end: usize,
    starts_line: bool,
    /// Whether `//` and `/* */` are comments too. In an expression `1//2` is a fraction.
    slash_comments: bool,
}

impl<'a> Scanner<'a> {
    /// A cursor on the first token from a byte offset on.
    pub fn new(text: &'a str, at: usize) -> Self {
        let mut scanner = Self {
            text,
            at,
            end: at,
            starts_line: false,
            slash_comments: false,
        };
        scanner.advance(0);
        scanner
    }

    pub fn with_slash_comments(mut self) -> Self {
        self.slash_comments = true;
        self.advance(0);
        self
    }

    pub fn at(&self) -> usize {
        self.at
    }

    pub fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    pub fn peek(&self) -> Option<char> {
        self.rest().chars().next()
    }

    pub fn is_done(&self) -> bool {
        self.at == self.text.len()
    }

    /// Whether a line ended since the previous token.
    pub fn starts_line(&self) -> bool {
        self.starts_line
    }

    /// Whether this token follows the previous one with no space between.
    pub fn touches(&self) -> bool {
        self.at == self.end
    }

    /// Takes a token of so many bytes.
    pub fn advance(&mut self, bytes: usize) -> &'a str {
        let token = &self.rest()[..bytes];
        self.at += bytes;
        self.end = self.at;
        self.starts_line = false;
        while let Some(length) = self.blank() {
            self.starts_line |= self.text.as_bytes()[self.at] == b'\n';
            self.at += length;
        }
        token
    }

    /// The length of the space, comment or continuation under the cursor.
    fn blank(&self) -> Option<usize> {
        let line = || Some(self.rest().find('\n').unwrap_or(self.rest().len()));
        match &self.text.as_bytes()[self.at..] {
            [b' ' | b'\t'..=b'\r', ..] => Some(1),
            [b'\\', b'\n', ..] => Some(2),
            [b'#' | b'%', ..] => line(),
            [b'(', b'*', ..] => Some(
                self.rest()[2..]
                    .find("*)")
                    .map_or(self.rest().len(), |end| end + 4),
            ),
            [b'/', b'/', ..] if self.slash_comments => line(),
            [b'/', b'*', ..] if self.slash_comments => Some(self.rest()[2..].find("*/")? + 4),
            _ => None,
        }
    }

    /// Takes a token if it is next.
    pub fn eat(&mut self, token: &str) -> bool {
        let found = self.rest().starts_with(token);
        if found {
            self.advance(token.len());
        }
        found
    }

    pub fn expect(&mut self, token: &str) -> Read<()> {
        if self.eat(token) {
            return Ok(());
        }
        Err(self.expected(&quote(token)))
    }

    /// Takes a name if one is next.
    pub fn word(&mut self) -> Option<&'a str> {
        let word = leading_word(self.rest());
        (!word.is_empty()).then(|| self.advance(word.len()))
    }

    /// Takes a basis name where no sum can follow, so that a sign belongs to it.
    pub fn name(&mut self) -> Option<String> {
        let word = leading_word(self.rest());
        let (name, length) = signed_names(self.rest())
            .pop()
            .unwrap_or((word.to_owned(), word.len()));
        (length > 0).then(|| {
            self.advance(length);
            name
        })
    }

    /// Confirms that only semicolons are left.
    pub fn finish(&mut self) -> Read<()> {
        while self.eat(";") {}
        if self.is_done() {
            return Ok(());
        }
        Err(self.unexpected("nothing more"))
    }

    /// The fault of a token that has no business here.
    pub fn unexpected(&self, wanted: &str) -> Fault {
        let cause = match (self.peek(), self.rest().lines().next()) {
            (Some(char::REPLACEMENT_CHARACTER), _) => {
                "this character is not valid Unicode: save the file as UTF-8".into()
            }
            (_, Some(line)) => format!("expected {wanted}, found {}", quote(line)),
            (_, None) => format!("expected {wanted}, but the text ends"),
        };
        Fault::new(if self.is_done() { self.end } else { self.at }, cause)
    }

    /// The fault of a missing token. It belongs to the line that stopped short.
    pub fn expected(&self, wanted: &str) -> Fault {
        let fault = self.unexpected(wanted);
        if self.starts_line && !self.is_done() {
            return Fault::new(self.end, fault.cause + " on a later line");
        }
        fault
    }
}

/// The name that starts the text, which may be empty.
pub fn leading_word(text: &str) -> &str {
    if !text.starts_with(|c: char| c.is_alphabetic() || c == '_') {
        return "";
    }
    let stop = text.find(|c: char| !(c.is_alphanumeric() || "_'₊₋".contains(c)));
    &text[..stop.unwrap_or(text.len())]
}

/// The names with a sign that the text can begin with, shortest first, each with its length there.
/// `J+`, `J_+` and `J^+` are all `J₊`, and `L_-1` is `L₋` or `L₋1`.
pub fn signed_names(text: &str) -> Vec<(String, usize)> {
    let word = leading_word(text);
    let rest = &text[word.len()..];
    let rest = rest.strip_prefix('^').unwrap_or(rest);
    let sign = match rest.chars().next() {
        Some('+') if !word.is_empty() => '₊',
        Some('-') if !word.is_empty() => '₋',
        _ => return Vec::new(),
    };
    let stem = word
        .strip_suffix('_')
        .filter(|stem| !stem.is_empty())
        .unwrap_or(word);
    let digits = rest[1..].bytes().take_while(u8::is_ascii_digit).count();
    let name = |count: usize| {
        (
            format!("{stem}{sign}{}", &rest[1..=count]),
            text.len() - rest.len() + 1 + count,
        )
    };
    [0].into_iter()
        .chain((digits > 0).then_some(digits))
        .map(name)
        .collect()
}
