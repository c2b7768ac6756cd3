//! The syntax tree that all dialects share.

use std::borrow::Cow;
use std::rc::Rc;

#[derive(Debug, Clone)]
pub struct Expr<'a> {
    pub node: Node<'a>,
    /// The byte offset of its first token, or of its operator. A text has fewer than 2³² bytes.
    start: u32,
    /// How often it stands in a row in its list. Sparse matrices are mostly such runs.
    pub count: u32,
}

#[derive(Debug, Clone)]
pub enum Node<'a> {
    Number(Cow<'a, str>),
    Name(Box<str>),
    Text(Box<str>),
    Signed(Sign, Box<Expr<'a>>),
    Sum(Box<[Expr<'a>]>),
    /// The first factor has the operator `Times`.
    Product(Box<[(Operator, Expr<'a>)]>),
    Power(PowerSign, Box<[Expr<'a>; 2]>),
    Unary(Unary, Box<Expr<'a>>),
    /// In one pair of brackets, with commas or spaces between them. Copies of one list may share their items.
    List(Bracket, Rc<[Expr<'a>]>),
    /// The rows of a matrix or of a block matrix.
    Grid(Box<[Box<[Expr<'a>]>]>),
    /// Keys and values.
    Pairs(PairSign, Box<[[Expr<'a>; 2]]>),
    Call(Box<Call<'a>>),
    /// What is indexed, and then the indices. In Mathematica it is also a call.
    Index(Box<[Expr<'a>]>),
    /// MATLAB's `G(:,:,k)` or `G{k}`: a name and an index.
    Slice(Box<[Expr<'a>; 2]>),
    /// GAP's `3 .. 5`.
    Range(Box<[Expr<'a>; 2]>),
    Summation(Box<Summation<'a>>),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Sign {
    Minus,
    PlusMinus,
    MinusPlus,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Operator {
    /// `*`, whose meaning for two matrices depends on their kind.
    Times,
    /// Two factors side by side.
    Beside,
    /// The same, with no space after a literal, as in `2j`.
    Suffix,
    /// The same, with no space after a divisor, as in `1/2x`.
    AfterDivisor,
    Over,
    /// `//`: a fraction in Julia, and rounded down in Python.
    DoubleOver,
    /// `@` or `.`: always the product of matrices.
    Dot,
    /// MATLAB's `.*`.
    EachTimes,
    Tensor,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum PowerSign {
    Caret,
    Stars,
    /// Maxima's `^^`: always the power of a matrix.
    Carets,
    /// MATLAB's `.^`.
    Each,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Unary {
    Root,
    Adjoint,
    Transpose,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Bracket {
    Round,
    Square,
    Curly,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum PairSign {
    /// `:` or `->`.
    Colon,
    /// `=` or `:=`, as Maple has it.
    Equals,
}

/// A function or a method. An attribute has no arguments, not even an empty list.
#[derive(Debug, Clone)]
pub struct Call<'a> {
    pub receiver: Option<Expr<'a>>,
    pub name: Box<str>,
    pub arguments: Option<Vec<Expr<'a>>>,
    pub keywords: Vec<(Box<str>, Expr<'a>)>,
}

/// `\sum_{k=1}^3 body`.
#[derive(Debug, Clone)]
pub struct Summation<'a> {
    pub letters: Vec<char>,
    pub range: Option<[i64; 2]>,
    pub body: Expr<'a>,
}

#[derive(Debug)]
pub enum Statement<'a> {
    /// The sides of an assignment or an equation. A bare value has one.
    Chain(Vec<Expr<'a>>),
    /// `a, b = x, y`, where the right side is one list.
    Unpack(Vec<Expr<'a>>, Expr<'a>),
    /// `basis: h, e, f`, whose names the dialect has already.
    Basis,
    /// `i, j = 1, ..., 3`: the letters, and their first and last value.
    Range(Vec<char>, [i64; 2]),
    Import(Import),
    /// A command that only prepares a session, like `restart` or `clear all`.
    Setup,
}

#[derive(Debug)]
pub enum Import {
    /// Each module, and the name that it gets.
    Modules(Vec<(String, String)>),
    /// A module, and each of its members with the name that it gets. There are none for `*`.
    Members(String, Vec<(String, String)>),
}

impl<'a> Expr<'a> {
    pub fn new(at: usize, node: Node<'a>) -> Self {
        Self {
            node,
            start: at as u32,
            count: 1,
        }
    }

    pub fn at(&self) -> usize {
        self.start as usize
    }

    /// Whether it is made only of literals, minus signs and lists, and so always has one value.
    pub fn is_constant(&self) -> bool {
        match &self.node {
            Node::Number(_) => true,
            Node::Signed(Sign::Minus, inner) => inner.is_constant(),
            Node::List(_, items) => items.iter().all(Self::is_constant),
            _ => false,
        }
    }

    pub fn name(&self) -> Option<&str> {
        match &self.node {
            Node::Name(name) => Some(name),
            _ => None,
        }
    }

    pub fn call(
        at: usize,
        name: &str,
        arguments: Vec<Self>,
        keywords: Vec<(Box<str>, Self)>,
    ) -> Self {
        let call = Call {
            receiver: None,
            name: name.into(),
            arguments: Some(arguments),
            keywords,
        };
        Self::new(at, Node::Call(Box::new(call)))
    }
}

/// Each item of a list as often as it stands there.
pub fn each<'e, 'a>(items: &'e [Expr<'a>]) -> impl Iterator<Item = &'e Expr<'a>> {
    items
        .iter()
        .flat_map(|item| std::iter::repeat_n(item, item.count as usize))
}
