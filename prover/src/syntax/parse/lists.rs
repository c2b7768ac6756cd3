//! What stands in brackets: lists, tuples, dictionaries, and the rows of MATLAB and Maple.

use super::repeats::plain_item;
use super::{Parser, Spacing};
use crate::syntax::dialect::{Language, Topic};
use crate::syntax::fault::{Fault, Read};
use crate::syntax::lex::TokenKind;
use crate::syntax::limits;
use crate::syntax::tree::{Bracket, Expr, Node, PairSign};

const PAIR_SIGNS: [&str; 4] = [":", "->", "=", ":="];

/// The items of one row so far. One that is written like its neighbour only adds to that one's count.
#[derive(Default)]
pub struct Items<'a> {
    pub list: Vec<Expr<'a>>,
    last_text: &'a str,
    length: usize,
}

/// The number of items in a row.
pub fn width(row: &[Expr]) -> usize {
    row.iter().map(|item| item.count as usize).sum()
}

/// Whether an expression is a literal, perhaps with a sign.
pub fn is_number(expr: &Expr) -> bool {
    match &expr.node {
        Node::Signed(_, inner) => matches!(inner.node, Node::Number(_)),
        node => matches!(node, Node::Number(_)),
    }
}

impl<'a> Parser<'a> {
    pub(super) fn check_length(&self, items: usize) -> Read<()> {
        if items > limits::LIST_ITEMS {
            return Err(Fault::new(self.token.start, limits::long_list()));
        }
        Ok(())
    }

    /// The next item, if it is a short list of integers that has been read before.
    fn repeated_list(&mut self, text: &str) -> Option<Node<'a>> {
        let node = self.repeats.recall(text)?;
        self.token.end = self.token.start + text.len();
        self.lexer.resume_at(self.token.end);
        self.advance();
        Some(node)
    }

    /// Reads one more item.
    pub(super) fn item(&mut self, items: &mut Items<'a>) -> Read<()> {
        let start = self.token.start;
        let nodes = self.nodes;
        let plain = plain_item(&self.lexer.text[start..]);
        let mut item = match plain.and_then(|text| self.repeated_list(text)) {
            Some(node) => self.make(start, node)?,
            None => {
                let item = self.value()?;
                if let Some(text) = plain {
                    self.repeats.remember(text, &item.node);
                }
                item
            }
        };
        if self.eat("..") {
            let range = Node::Range(Box::new([item, self.value()?]));
            item = self.make(start, range)?;
        }
        let text = &self.lexer.text[start..self.previous_end];
        if text == items.last_text {
            self.nodes = nodes;
        }
        self.add_item(items, item, text)
    }

    pub(super) fn add_item(
        &mut self,
        items: &mut Items<'a>,
        item: Expr<'a>,
        text: &'a str,
    ) -> Read<()> {
        match items.list.last_mut() {
            Some(last) if text == items.last_text => last.count += 1,
            _ => items.list.push(item),
        }
        items.last_text = text;
        items.length += 1;
        self.check_length(items.length)
    }

    /// Whether a row inside another is being read.
    pub(super) fn is_in_inner_row(&self) -> bool {
        matches!(self.spacing, Spacing::Row { is_inner: true, .. })
    }

    /// Whether the rest of the row has no comma outside further brackets.
    fn lacks_commas(&self) -> bool {
        let is_inner = self.is_in_inner_row();
        let mut depth = 0_usize;
        for token in self.ahead() {
            let ends_row = token.closes() || token.is(";") || (token.starts_line() && !is_inner);
            if depth == 0 && (ends_row || token.is(",")) {
                return !token.is(",");
            }
            depth =
                (depth + usize::from(token.opens())).saturating_sub(usize::from(token.closes()));
        }
        true
    }

    /// Whether spaces separate the entries of the row that is being read.
    pub(super) fn row_is_spaced(&mut self) -> bool {
        let Spacing::Row {
            has_commas,
            is_inner,
        } = self.spacing
        else {
            return false;
        };
        if self.dialect.is_gap_table || self.dialect.topic == Topic::Paulis {
            return false;
        }
        let has_commas = has_commas.unwrap_or_else(|| !self.lacks_commas());
        self.spacing = Spacing::Row {
            has_commas: Some(has_commas),
            is_inner,
        };
        !has_commas
    }

    /// Takes a comma, and remembers that the row has one.
    pub(super) fn eat_comma(&mut self) -> bool {
        let is_comma = self.eat(",");
        if is_comma && let Spacing::Row { has_commas, .. } = &mut self.spacing {
            *has_commas = Some(true);
        }
        is_comma
    }

    /// Whether a further item may follow without a comma: in a row with spaces, or as a list after a list.
    fn needs_no_comma(&mut self, last: Option<&Expr>) -> bool {
        let is_list =
            |expr: &Expr| matches!(expr.node, Node::List(..) | Node::Grid(_) | Node::Call(_));
        let begins_list = self.token.is_any(&["[", "{"])
            || (self.token.kind == TokenKind::Name && self.token.starts_line());
        (begins_list && last.is_some_and(is_list))
            || (!self.token.touches() && self.row_is_spaced())
    }

    /// Whether a further list follows one with commas on its line, with only a space between them.
    fn joins_columns(&self, items: &Items) -> bool {
        let is_flat = items.last_text.matches('[').count() == 1 && items.last_text.starts_with('[');
        is_flat && items.last_text.contains(',') && self.token.is("[") && !self.token.starts_line()
    }

    /// The rest of a dictionary, whose first key has been read.
    fn pairs(&mut self, mut key: Expr<'a>, close: &str) -> Read<Node<'a>> {
        let is_equation = self.token.is_any(&["=", ":="]);
        let sign = if is_equation {
            PairSign::Equals
        } else {
            PairSign::Colon
        };
        self.spacing = Spacing::Enclosed;
        let mut pairs = Vec::new();
        loop {
            if !self.token.is_any(&PAIR_SIGNS) {
                return Err(self.expected(if is_equation { "`=`" } else { "`:`" }));
            }
            self.advance();
            pairs.push([key, self.value()?]);
            let is_separated =
                self.eat(",") || (is_equation && (self.eat(";") || self.token.starts_line()));
            if self.eat(close) {
                return Ok(Node::Pairs(sign, pairs.into()));
            }
            if !is_separated {
                self.refuse_program()?;
                return Err(self.expected(&format!("`,` or `{close}`")));
            }
            key = self.value()?;
        }
    }

    /// Whether lines that all end in commas are rows, as in MATLAB. Where the language is not known, they
    /// are if they make a square.
    fn are_rows(&self, lines: &[Box<[Expr]>]) -> bool {
        let is_square = lines.iter().all(|line| width(line) == lines.len());
        match self.dialect.language {
            Language::Matlab => true,
            Language::Unknown => is_square && self.dialect.topic == Topic::Values,
            _ => false,
        }
    }

    /// Items up to the closing bracket. Only square ones have rows, which end at `;` or with their line.
    fn rows(&mut self, bracket: Bracket, close: &str) -> Read<Node<'a>> {
        let fresh = self.spacing;
        let has_lines = matches!(
            fresh,
            Spacing::Row {
                is_inner: false,
                ..
            }
        );
        let mut rows: Vec<Box<[Expr]>> = Vec::new();
        let mut items = Items::default();
        let mut has_comma = false;
        let mut has_semicolon = false;
        let mut has_bare_break = false;
        while !self.eat(close) {
            self.item(&mut items)?;
            if rows.is_empty()
                && items.length == 1
                && bracket != Bracket::Round
                && self.token.is_any(&PAIR_SIGNS)
            {
                return self.pairs(items.list.remove(0), close);
            }
            let is_comma = self.eat_comma();
            let is_semicolon = bracket == Bracket::Square && self.eat(";");
            has_comma |= is_comma;
            has_semicolon |= is_semicolon;
            let is_last = self.token.is(close);
            if is_semicolon || (has_lines && self.token.starts_line() && !is_last) {
                rows.push(std::mem::take(&mut items).list.into());
                self.check_length(rows.len())?;
                has_bare_break |= !is_comma;
                if is_semicolon || !is_comma || self.dialect.language == Language::Matlab {
                    self.spacing = fresh;
                }
            } else if !is_comma && self.joins_columns(&items) {
                let cause = "`[a, b] [c, d]` are two columns in Julia, and one row in MATLAB: put a comma or `;` between rows";
                return Err(Fault::new(self.token.start, cause));
            } else if !is_comma && !is_last && !self.needs_no_comma(items.list.last()) {
                self.refuse_program()?;
                return Err(self.expected(&format!("`,` or `{close}`")));
            }
        }
        if bracket == Bracket::Round && !has_comma && items.length == 1 {
            return Ok(Node::Sum(items.list.into()));
        }
        if rows.is_empty() {
            return Ok(Node::List(bracket, items.list.into()));
        }
        rows.extend(Some(items.list.into_boxed_slice()).filter(|row| !row.is_empty()));
        let is_list = |item: &Expr| matches!(item.node, Node::List(..));
        let holds_lists = rows.iter().flatten().all(is_list);
        let has_numbers = rows.iter().flatten().any(is_number);
        let is_broken = has_bare_break || (has_numbers && self.are_rows(&rows));
        if has_semicolon || (is_broken && !holds_lists) {
            return Ok(Node::Grid(rows.into()));
        }
        self.check_length(rows.iter().map(|row| width(row)).sum())?;
        Ok(Node::List(bracket, rows.into_iter().flatten().collect()))
    }

    /// Maple's `<a, b>` stacks, `<a | b>` puts side by side, and `<a, b; c, d>` has rows.
    fn angle_brackets(&mut self) -> Read<Node<'a>> {
        let mut rows: Vec<Vec<Expr>> = vec![vec![self.value()?]];
        let is_beside = self.token.is("|");
        while !self.eat(">") {
            if !is_beside && self.eat(";") {
                rows.push(Vec::new());
            } else if !self.eat(if is_beside { "|" } else { "," }) {
                return Err(self.expected("`>`"));
            }
            let item = self.value()?;
            let last = rows.len() - 1;
            rows[last].push(item);
        }
        if rows.len() == 1 && !is_beside {
            rows = rows.remove(0).into_iter().map(|item| vec![item]).collect();
        }
        Ok(Node::Grid(rows.into_iter().map(Vec::into).collect()))
    }

    pub(super) fn bracketed(&mut self) -> Read<Expr<'a>> {
        let is_inner = matches!(self.spacing, Spacing::Row { .. });
        let open = self.advance();
        let is_latex = self.dialect.is_latex;
        let node = match &*open.text {
            "<" => self.inside(Spacing::Enclosed, Self::angle_brackets)?,
            "(" => self.inside(Spacing::Enclosed, |parser| parser.rows(Bracket::Round, ")"))?,
            "{" if is_latex => {
                self.inside(Spacing::Enclosed, |parser| parser.rows(Bracket::Round, "}"))?
            }
            "{" => self.inside(Spacing::Enclosed, |parser| parser.rows(Bracket::Curly, "}"))?,
            "\\{" => self.inside(Spacing::Enclosed, |parser| {
                parser.rows(Bracket::Curly, "\\}")
            })?,
            // In LaTeX these may be only the fence of a matrix.
            _ if is_latex && self.token.kind == TokenKind::Begin => {
                match self.inside(Spacing::Enclosed, |parser| {
                    parser.rows(Bracket::Square, "]")
                })? {
                    Node::List(_, items) if matches!(&items[..], [only] if only.count == 1) => {
                        Node::Sum(items[..].into())
                    }
                    list => list,
                }
            }
            _ => {
                let spacing = Spacing::Row {
                    has_commas: None,
                    is_inner,
                };
                self.inside(spacing, |parser| parser.rows(Bracket::Square, "]"))?
            }
        };
        let is_row = |item: &Expr| matches!(item.node, Node::List(Bracket::Square, _));
        if self.dialect.language == Language::Matlab
            && matches!(&node, Node::List(Bracket::Square, items) if items.iter().any(is_row))
        {
            self.note("lists in a list are taken as the rows of a matrix, though MATLAB would join them into one row".into());
        }
        self.make(open.start, node)
    }
}
