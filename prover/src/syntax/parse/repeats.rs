//! Short lists of integers that a text repeats. Each is parsed once, and its copies share their items.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use crate::field::meter::CACHED;
use crate::syntax::tree::{Bracket, Expr, Node};

/// A longer list is seldom repeated.
const MAX_BYTES: usize = 64;

type Items<'a> = Rc<[Expr<'a>]>;

/// The items of each such list, by its text. A clone has the same store.
#[derive(Clone, Default)]
pub struct Repeats<'a>(Rc<RefCell<HashMap<&'a str, Items<'a>>>>);

/// The short list of integers, or of such lists, with which a text begins, if that is a whole item.
pub fn plain_item(text: &str) -> Option<&str> {
    let mut depth = 0_usize;
    for (at, byte) in text.bytes().enumerate().take(MAX_BYTES) {
        match byte {
            b'[' => depth += 1,
            b']' if depth == 1 => {
                let (item, rest) = text.split_at(at + 1);
                return rest.starts_with(',').then_some(item);
            }
            b']' if depth > 1 => depth -= 1,
            b'0'..=b'9' | b'-' | b',' | b' ' if depth > 0 => {}
            _ => return None,
        }
    }
    None
}

impl<'a> Repeats<'a> {
    pub fn recall(&self, text: &str) -> Option<Node<'a>> {
        let items = Rc::clone(self.0.borrow().get(text)?);
        Some(Node::List(Bracket::Square, items))
    }

    pub fn remember(&self, text: &'a str, node: &Node<'a>) {
        let mut known = self.0.borrow_mut();
        if let Node::List(Bracket::Square, items) = node
            && known.len() < CACHED
        {
            known.insert(text, Rc::clone(items));
        }
    }
}
