//! From tokens to the syntax tree. The last token of a text is consumed, or is an error.
//!
//! ```text
//! text      = {statement {";" | "," | "$" | ":" | "." | line end}}
//! statement = import | setup | "basis:" names | letters "=" range | names "=" values | side {"=" side}
//! side      = printed | value
//! value     = sum {"//" function}
//! sum       = tensor {("+" | "-" | "±" | "∓") tensor}
//! tensor    = product {"⊗" product}
//! product   = signed {("*" | "/" | "//" | "@" | ".*" | "./") signed | dotted}
//! signed    = {"+" | "-" | "±" | "∓"} dotted
//! dotted    = power {"." power}
//! power     = postfix [("^" | "**" | "^^" | ".^") {sign} power]
//! postfix   = primary {"." name [arguments] | "[" values "]" | "'" | ".'" | "†"}
//! primary   = number | string | name [arguments] | "√" primary | list | tuple | LaTeX's fraction, root or matrix
//! ```

mod expression;
mod latex;
mod lists;
mod operands;
mod printed;
mod repeats;
mod statement;

pub use statement::basis_line;

use super::dialect::Dialect;
use super::fault::{Fault, Read, quote};
use super::lex::{Lexer, Token, TokenKind};
use super::limits;
use super::tree::{Expr, Node};
use repeats::Repeats;

/// How spaces and the ends of lines are read.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Spacing {
    /// The end of a line ends a statement.
    Statement,
    /// Only commas separate.
    Enclosed,
    /// A row of a matrix, in which spaces separate entries unless commas do. Whether they do is found
    /// out when it first matters. A row inside another may run over several lines, as NumPy prints it.
    Row {
        has_commas: Option<bool>,
        is_inner: bool,
    },
}

#[derive(Clone)]
pub struct Parser<'a> {
    lexer: Lexer<'a>,
    dialect: &'a Dialect,
    /// The next token.
    token: Token<'a>,
    /// Where the one before it ended.
    previous_end: usize,
    spacing: Spacing,
    /// Whether what is being read is given a name.
    is_assigning: bool,
    depth: usize,
    nodes: usize,
    repeats: Repeats<'a>,
    /// The titles that were passed over, and other choices that the user should hear of.
    pub notes: Vec<String>,
}

impl<'a> Parser<'a> {
    /// A parser for a text, from a byte offset to its end.
    pub fn new(text: &'a str, at: usize, dialect: &'a Dialect) -> Self {
        let mut lexer = Lexer::new(text, at, dialect);
        Self {
            token: lexer.token(),
            lexer,
            dialect,
            previous_end: at,
            spacing: Spacing::Statement,
            is_assigning: false,
            depth: 0,
            nodes: 0,
            repeats: Repeats::default(),
            notes: Vec::new(),
        }
    }

    /// Reads a text that is one value.
    pub fn only_value(mut self) -> Read<Expr<'a>> {
        let value = self.inside(Spacing::Enclosed, Self::value)?;
        while self.eat(";") {}
        match self.token.kind {
            TokenKind::Finish => Ok(value),
            _ => Err(self.unexpected("nothing more")),
        }
    }

    fn advance(&mut self) -> Token<'a> {
        self.previous_end = self.token.end;
        std::mem::replace(&mut self.token, self.lexer.token())
    }

    /// The token after the next.
    fn peek(&self) -> Token<'a> {
        self.lexer.clone().token()
    }

    /// The next token and all after it.
    fn ahead(&self) -> impl Iterator<Item = Token<'a>> + use<'a> {
        std::iter::once(self.token.clone()).chain(self.lexer.clone())
    }

    fn eat(&mut self, sign: &str) -> bool {
        let is_next = self.token.is(sign);
        if is_next {
            self.advance();
        }
        is_next
    }

    fn expect(&mut self, sign: &str) -> Read<()> {
        if self.eat(sign) {
            Ok(())
        } else {
            Err(self.expected(&quote(sign)))
        }
    }

    fn expect_name(&mut self) -> Read<Token<'a>> {
        match self.token.kind {
            TokenKind::Name => Ok(self.advance()),
            _ => Err(self.expected("a name")),
        }
    }

    /// The fault of a token that has no business here.
    fn unexpected(&self, wanted: &str) -> Fault {
        unexpected(self.lexer.text, &self.token, self.previous_end, wanted)
    }

    /// The fault of a missing token. It belongs to the line that stopped short.
    fn expected(&self, wanted: &str) -> Fault {
        let fault = self.unexpected(wanted);
        let has_own_cause = matches!(self.token.kind, TokenKind::Finish | TokenKind::Invalid)
            || self.token.is("...");
        if self.token.starts_line() && !has_own_cause && self.previous_end > 0 {
            Fault::new(self.previous_end, fault.cause + " on a later line")
        } else {
            fault
        }
    }

    fn note(&mut self, note: String) {
        if !self.notes.contains(&note) && self.notes.len() <= limits::NOTES {
            self.notes.push(note);
        }
    }

    fn make(&mut self, at: usize, node: Node<'a>) -> Read<Expr<'a>> {
        self.nodes += 1;
        if self.nodes > limits::TREE_NODES {
            let limit = limits::TREE_NODES;
            let cause =
                format!("one statement is over the limit of {limit} numbers, names and operations");
            return Err(Fault::new(at, cause));
        }
        Ok(Expr::new(at, node))
    }

    /// Goes one level deeper, until the caller restores the depth.
    fn descend(&mut self) -> Read<()> {
        self.depth += 1;
        if self.depth > limits::NESTING {
            return Err(Fault::new(self.token.start, limits::deep_nesting()));
        }
        Ok(())
    }

    /// Every cycle in the grammar passes through here, which bounds the stack.
    fn inside<T>(&mut self, spacing: Spacing, rule: impl FnOnce(&mut Self) -> Read<T>) -> Read<T> {
        let outer = std::mem::replace(&mut self.spacing, spacing);
        let depth = self.depth;
        self.descend()?;
        let found = rule(self)?;
        self.depth = depth;
        self.spacing = outer;
        Ok(found)
    }
}

fn unexpected(text: &str, token: &Token, previous_end: usize, wanted: &str) -> Fault {
    let line = text[token.start..].lines().next().unwrap_or_default();
    let cause = match token.kind {
        TokenKind::Finish => {
            return Fault::new(
                previous_end,
                format!("expected {wanted}, but the text ends"),
            );
        }
        TokenKind::Invalid => token.text.to_string(),
        _ if token.is("...") => {
            "the array is shortened with `...`, so numbers are missing; in NumPy, use \
                                 `np.save`, or print `array.tolist()`"
                .to_owned()
        }
        _ => format!("expected {wanted}, found {}", quote(line)),
    };
    Fault::new(token.start, cause)
}
