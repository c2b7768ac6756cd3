//! Error messages: where the fault is, and how the user's text is quoted.

use crate::error::Failure;
pub(super) use crate::error::quote;

/// A cause and the byte offset at which it arose. Lines are counted only when it is reported.
#[derive(Debug)]
pub struct Fault {
    at: usize,
    /// The place in terms of the data, like `matrix 2, row 1, column 3`.
    part: Option<String>,
    pub cause: String,
}

/// The result of reading text.
pub type Read<T> = Result<T, Fault>;

/// The result of a step that knows what went wrong, but not where.
pub type Unplaced<T> = Result<T, String>;

/// Gives a cause its place.
pub trait At<T> {
    fn at(self, offset: usize) -> Read<T>;
}

impl<T> At<T> for Unplaced<T> {
    fn at(self, offset: usize) -> Read<T> {
        self.map_err(|cause| Fault::new(offset, cause))
    }
}

impl Fault {
    pub fn new(at: usize, cause: impl Into<String>) -> Self {
        Self {
            at,
            part: None,
            cause: cause.into(),
        }
    }

    /// Names a part of the data that holds the fault. Inner parts are named first.
    pub fn within(mut self, outer: String) -> Self {
        self.part = Some(match self.part {
            Some(inner) => format!("{outer}, {inner}"),
            None => outer,
        });
        self
    }

    /// The error for a fault in `text`. A text of one line needs no line number.
    pub fn report(self, text: &str) -> Failure {
        let line = line_of(text, self.at);
        let column = text[..self.at].chars().rev();
        let column = column.take_while(|c| *c != '\n').count() + 1;
        let place = match (self.part, text.contains('\n')) {
            (Some(part), true) => format!("{part} (line {line})"),
            (Some(part), false) => part,
            (None, true) => format!("line {line}, column {column}"),
            (None, false) => format!("column {column}"),
        };
        Failure::input(format!("{place}: {}", self.cause))
    }
}

/// The number of the line that holds a byte offset.
pub fn line_of(text: &str, at: usize) -> usize {
    text[..at].matches('\n').count() + 1
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quotes_are_short_and_inert() {
        assert_eq!(quote("α'\u{1b}[2J\u{202e}"), "`α'\\u{1b}[2J\\u{202e}`");
        assert_eq!(quote(&"é".repeat(99)), format!("`{}...`", "é".repeat(40)));
    }

    #[test]
    fn columns_count_characters() {
        let error = Fault::new(6, "why").report("a\nαβγ");
        assert_eq!(error.to_string(), "line 2, column 3: why");
    }
}
