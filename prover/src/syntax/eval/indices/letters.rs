//! The letters that stand as indices on a name.

use crate::syntax::dialect::TensorSymbol;
use crate::syntax::symbol::Symbol;
use crate::syntax::tree::{Expr, Node};

/// A name without the factors i and ħ before it.
pub fn symbol(name: &str) -> Symbol<'_> {
    let bare = Symbol::new(name.trim_start_matches(['i', 'ħ', 'ℏ']));
    if bare.stem.is_empty() {
        Symbol::new(name)
    } else {
        bare
    }
}

pub fn tensor(symbol: &Symbol) -> Option<TensorSymbol> {
    TensorSymbol::with_stem(symbol.stem).filter(|_| symbol.indices.len() > 1)
}

pub fn letters<'s>(symbol: &'s Symbol) -> impl Iterator<Item = char> + 's {
    symbol
        .indices
        .iter()
        .map(|(index, _)| *index)
        .filter(|index| index.is_alphabetic())
}

pub fn is_greek(letter: char) -> bool {
    ('α'..='ω').contains(&letter)
}

/// The names in an expression, each with its offset. What calls and lists hold takes no indices.
pub fn names_in<'e>(expr: &'e Expr, found: &mut Vec<(usize, &'e str)>) {
    match &expr.node {
        Node::Name(name) => found.push((expr.at(), name)),
        Node::Signed(_, inner) | Node::Unary(_, inner) => names_in(inner, found),
        Node::Sum(items) => items.iter().for_each(|item| names_in(item, found)),
        Node::List(_, items) => items.iter().for_each(|item| names_in(item, found)),
        Node::Product(factors) => factors
            .iter()
            .for_each(|(_, factor)| names_in(factor, found)),
        Node::Call(call) => call
            .arguments
            .iter()
            .flatten()
            .for_each(|argument| names_in(argument, found)),
        Node::Summation(sum) => names_in(&sum.body, found),
        _ => {}
    }
}
