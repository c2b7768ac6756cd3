//! Lists, rows and dictionaries, and taking them apart.

use std::rc::Rc;

use super::Evaluator;
use super::value::{ArrayKind, Keys, List, NumberArray, Placed, Value};
use crate::field::Number;
use crate::syntax::dialect::{Language, Topic};
use crate::syntax::fault::{At, Fault, Read, Unplaced, quote};
use crate::syntax::limits;
use crate::syntax::tree::{Bracket, Expr, Node, PairSign, each};

/// Beside this key of an object, the others are not evaluated.
const MAIN_KEY: &str = "matrices";

fn label<'e>(key: &'e Expr) -> Option<&'e str> {
    match &key.node {
        Node::Name(text) | Node::Text(text) => Some(text),
        _ => None,
    }
}

fn as_row(value: &Value) -> Option<&NumberArray> {
    match value {
        Value::Array(array) if array.rows.is_none() => Some(array),
        _ => None,
    }
}

impl Evaluator {
    /// That of a list that is given to no function.
    pub(super) fn list_kind(&self) -> ArrayKind {
        match self.scope.language {
            Language::Mathematica => ArrayKind::Entrywise,
            Language::Gap => ArrayKind::Matrix,
            _ => ArrayKind::Plain,
        }
    }

    /// Numbers, each so many times in a row.
    fn row_of(&mut self, runs: &[(Placed, usize)], kind: ArrayKind) -> Read<NumberArray> {
        let mut entries = Vec::new();
        let mut length = 0;
        for (item, count) in runs {
            if !item.value.is_zero() {
                let x = self.entry(&item.value).at(item.at)?;
                if !x.is_zero() {
                    self.ledger.keep(&x, *count).at(item.at)?;
                    entries.extend((length..length + count).map(|at| (at, x.clone())));
                }
            }
            length += count;
        }
        Ok(NumberArray::new(
            None,
            length,
            entries.into_iter().collect(),
            kind,
        ))
    }

    /// Rows that are all as long. Those that nothing else holds are moved, and are not paid for again.
    fn stacked(
        &mut self,
        rows: Vec<Placed>,
        columns: usize,
        mut kind: ArrayKind,
    ) -> Unplaced<Value> {
        let count = rows.len();
        let mut entries = Vec::new();
        for (number, row) in rows.into_iter().enumerate() {
            let Value::Array(row) = row.value else {
                continue;
            };
            if Rc::strong_count(&row) > 1 {
                row.cells()
                    .try_for_each(|(_, _, x)| self.ledger.keep(x, 1))?;
            }
            kind = kind.max(row.kind);
            let in_row = Rc::unwrap_or_clone(row).entries.into_entries();
            entries.extend(in_row.into_iter().map(|(at, x)| (number * columns + at, x)));
        }
        entries.shrink_to_fit();
        Ok(NumberArray::new(Some(count), columns, entries.into_iter().collect(), kind).into())
    }

    /// The rows of a square of numbers, some of which are in quotes.
    fn unquoted(&mut self, items: &[Placed]) -> Option<Vec<Placed>> {
        let is_row = |item: &Placed| match &item.value {
            Value::List(list) => {
                list.depth == 1 && list.items.len() == items.len() && !list.is_dictionary()
            }
            other => as_row(other).is_some(),
        };
        if self.scope.topic == Topic::Paulis || !items.iter().all(is_row) {
            return None;
        }
        let row = |item: &Placed| match &item.value {
            Value::List(list) => {
                let runs: Vec<_> = list.items.iter().map(|entry| (entry.clone(), 1)).collect();
                Some(Value::from(self.row_of(&runs, list.kind).ok()?).at(item.at))
            }
            _ => Some(item.clone()),
        };
        items.iter().map(row).collect()
    }

    /// A list or a dictionary. A list of numbers, or of equally long lists of numbers, is an array.
    pub fn list(&mut self, mut items: Vec<Placed>, keys: Keys, kind: ArrayKind) -> Unplaced<Value> {
        if !matches!(keys, Keys::Values(_)) {
            if items.len() > limits::LIST_ITEMS {
                return Err(limits::long_list());
            }
            if items.iter().all(|item| item.value.is_scalar()) {
                let runs: Vec<_> = items.into_iter().map(|item| (item, 1)).collect();
                return self
                    .row_of(&runs, kind)
                    .map(Value::from)
                    .map_err(|fault| fault.cause);
            }
            if items
                .iter()
                .any(|item| matches!(item.value, Value::List(_)))
            {
                items = self.unquoted(&items).unwrap_or(items);
            }
            let length = |item: &Placed| as_row(&item.value).map(|row| row.columns);
            if let Some(columns) = length(&items[0])
                .filter(|first| items.iter().all(|item| length(item) == Some(*first)))
            {
                self.ledger.allocate(size_of::<NumberArray>())?;
                return self.stacked(items, columns, kind);
            }
        }
        let further = match &keys {
            Keys::Values(keys) => &keys[..],
            _ => &[],
        };
        let depth = 1 + items
            .iter()
            .chain(further)
            .map(|item| item.value.depth())
            .max()
            .unwrap_or(0);
        if depth > limits::NESTING {
            return Err(limits::deep_nesting());
        }
        // Rows of strings are soon replaced by their numbers.
        let size = if depth == 1 {
            size_of::<usize>()
        } else {
            4 * size_of::<Placed>()
        };
        self.ledger
            .allocate(size_of::<List>() + (items.len() + further.len()) * size)?;
        Ok(Value::List(Rc::new(List {
            items,
            keys,
            kind,
            depth,
        })))
    }

    /// The items of a list, or the rows of a matrix, or the numbers of a row.
    pub fn items(&mut self, list: &Placed) -> Read<Vec<Placed>> {
        let items: Vec<Placed> = match &list.value {
            Value::List(inner) if !inner.is_dictionary() => inner.items.clone(),
            Value::Array(array) => {
                self.ledger
                    .meter
                    .spend(array.entries.entries().len() / 4)
                    .at(list.at)?;
                let item = |at: usize| match array.rows {
                    None => Value::from(array.entries.get(at).cloned().unwrap_or_default()),
                    Some(_) => {
                        let entries = array
                            .row(at)
                            .iter()
                            .map(|(place, x)| (place % array.columns, x.clone()));
                        NumberArray::new(None, array.columns, entries.collect(), array.kind).into()
                    }
                };
                (0..array.rows.unwrap_or(array.columns))
                    .map(|at| item(at).at(list.at))
                    .collect()
            }
            other => {
                return Err(Fault::new(
                    list.at,
                    format!("{} stands where a list is needed", other.what()),
                ));
            }
        };
        self.ledger.meter.spend(1 + items.len() / 4).at(list.at)?;
        Ok(items)
    }

    /// The list of the items of these lists.
    pub(super) fn joined(&mut self, lists: &[Value]) -> Unplaced<Value> {
        let mut items = Vec::new();
        let mut names = Vec::new();
        for list in lists {
            if items.len() > limits::LIST_ITEMS {
                return Err(limits::long_list());
            }
            if let Value::List(part) = list
                && let Keys::Names(variables) = &part.keys
            {
                names.extend_from_slice(variables);
            }
            items.extend(
                self.items(&list.clone().at(0))
                    .map_err(|fault| fault.cause)?,
            );
        }
        let keys = if names.len() == items.len() {
            Keys::Names(names)
        } else {
            Keys::None
        };
        self.list(items, keys, ArrayKind::Plain)
    }

    /// The value of each item with the number of times that it stands in a row. A range gives all its integers.
    fn runs(&mut self, items: &[Expr]) -> Read<Vec<(Placed, usize)>> {
        let mut runs = Vec::with_capacity(items.len());
        for item in items {
            let Node::Range(ends) = &item.node else {
                runs.push((self.placed(item)?, item.count as usize));
                continue;
            };
            let most = limits::DIMENSION as i64;
            let first = self
                .placed(&ends[0])
                .and_then(|end| self.integer(&end, [-most, most]))?;
            let last = self
                .placed(&ends[1])
                .and_then(|end| self.integer(&end, [first, most]))?;
            let integers = (0..item.count)
                .flat_map(|_| first..=last)
                .take(limits::LIST_ITEMS + 1);
            runs.extend(integers.map(|n| (Value::from(Number::from(n)).at(item.at()), 1)));
            self.ledger.meter.spend(runs.len()).at(item.at())?;
            if runs.len() > limits::LIST_ITEMS {
                return Err(Fault::new(item.at(), limits::long_list()));
            }
        }
        Ok(runs)
    }

    fn list_from(&mut self, items: &[Expr], kind: ArrayKind, at: usize) -> Read<Value> {
        let runs = self.runs(items)?;
        if runs.iter().all(|(item, _)| item.value.is_scalar()) {
            return self.row_of(&runs, kind).map(Value::from);
        }
        let is_variable = |name: &&str| self.scope.variables.contains_key(*name);
        let names = each(items).map(|item| item.name().filter(is_variable).map(String::from));
        let keys = names.collect::<Option<_>>().map_or(Keys::None, Keys::Names);
        let items = runs
            .into_iter()
            .flat_map(|(item, count)| std::iter::repeat_n(item, count));
        self.list(items.collect(), keys, kind).at(at)
    }

    /// Copies of a constant array share one value.
    pub(super) fn shared_list(
        &mut self,
        bracket: Bracket,
        items: &Rc<[Expr]>,
        at: usize,
    ) -> Read<Value> {
        let Some(first) = items.first().filter(|_| Rc::strong_count(items) > 1) else {
            return self.list_of(bracket, items, at);
        };
        if let Some(known) = self.scope.constants.get(&first.at()) {
            return Ok(known.clone());
        }
        let list = self.list_of(bracket, items, at)?;
        if matches!(list, Value::Array(_)) && items.iter().all(Expr::is_constant) {
            self.scope.constants.insert(first.at(), list.clone());
        }
        Ok(list)
    }

    fn list_of(&mut self, bracket: Bracket, items: &[Expr], at: usize) -> Read<Value> {
        let list = self.list_from(items, self.list_kind(), at)?;
        // In LaTeX, `[A, B]` is a commutator.
        if let Value::List(pair) = &list
            && self.scope.is_latex
            && bracket == Bracket::Square
            && matches!(pair.keys, Keys::Names(_))
            && let [Value::Array(x), Value::Array(y)] = pair
                .items
                .iter()
                .map(|item| &item.value)
                .collect::<Vec<_>>()[..]
        {
            return self.commutator(x, y).at(at);
        }
        Ok(list)
    }

    pub(super) fn grid(&mut self, rows: &[Box<[Expr]>], at: usize) -> Read<Value> {
        let rows = rows
            .iter()
            .map(|row| self.runs(row))
            .collect::<Read<Vec<_>>>()?;
        let has_blocks = rows
            .iter()
            .flatten()
            .any(|(item, _)| item.value.depth() > 0);
        let mut blocks = Vec::new();
        for runs in rows {
            self.ledger
                .meter
                .spend(runs.iter().map(|(_, count)| count / 4).sum())
                .at(at)?;
            blocks.push(if has_blocks {
                runs.into_iter()
                    .flat_map(|(item, count)| std::iter::repeat_n(item.value, count))
                    .collect()
            } else {
                vec![self.row_of(&runs, ArrayKind::Matrix)?.into()]
            });
        }
        self.blocks(&blocks, ArrayKind::Matrix)
            .map(Value::from)
            .at(at)
    }

    pub(super) fn dictionary(
        &mut self,
        sign: PairSign,
        pairs: &[[Expr; 2]],
        at: usize,
    ) -> Read<Value> {
        let is_main =
            |key: &Expr| label(key).is_some_and(|text| text.trim().eq_ignore_ascii_case(MAIN_KEY));
        let has_main = pairs.iter().any(|[key, _]| is_main(key));
        let mut keys = Vec::new();
        let mut items = Vec::new();
        for [key, item] in pairs {
            let is_label = !key.name().is_some_and(|name| {
                sign == PairSign::Colon && self.scope.variables.contains_key(name)
            });
            let key_value = match label(key).filter(|_| is_label) {
                Some(text) => self.ledger.text(text).at(key.at())?.at(key.at()),
                None => self.placed(key)?,
            };
            // Sage prints the bracket of two names as a combination of names.
            let admits_names = self.scope.admits_names;
            self.scope.admits_names |=
                key_value.value.depth() == 1 && !self.scope.names.list().is_empty();
            items.push(if has_main && !is_main(key) {
                Value::Nothing.at(item.at())
            } else {
                self.placed(item)?
            });
            self.scope.admits_names = admits_names;
            keys.push(key_value);
        }
        // Maple's sets of equations count from 1, whatever else the text says.
        let kind = if sign == PairSign::Equals {
            ArrayKind::Matrix
        } else {
            ArrayKind::Plain
        };
        self.list(items, Keys::Values(keys), kind).at(at)
    }

    /// The number that the first item of a list has.
    pub(super) fn first_index(&self) -> Unplaced<i64> {
        match self.scope.language {
            Language::Unknown => Err(
                "indices count from 0 in Python and from 1 in most other languages, and \
                                      nothing tells which this is"
                    .into(),
            ),
            language => Ok(i64::from(!language.is_python())),
        }
    }

    /// The indices in brackets. Mathematica doubles the brackets.
    pub(super) fn subscripts(&mut self, indices: &[Expr]) -> Read<Vec<Placed>> {
        match indices {
            [
                Expr {
                    node: Node::List(_, inner),
                    ..
                },
            ] if self.scope.language == Language::Mathematica => {
                each(inner).map(|index| self.placed(index)).collect()
            }
            _ => indices.iter().map(|index| self.placed(index)).collect(),
        }
    }

    /// The position that an index has among so many. In Python a negative one counts from the end.
    pub(super) fn position(&mut self, index: &Placed, first: i64, count: usize) -> Read<usize> {
        let count = count as i64;
        let least = if first == 0 { -count } else { first };
        let position = self.integer(index, [least, first + count - 1])? - first;
        Ok(position.rem_euclid(count) as usize)
    }

    /// MATLAB's `G(:,:,k)` or `G{k}`, where G is a list of matrices.
    pub(super) fn slice(&mut self, list: &Placed, index: &Placed) -> Read<Value> {
        if !matches!(list.value, Value::List(_)) {
            let cause = format!(
                "{} stands where several matrices are needed",
                list.value.what()
            );
            return Err(Fault::new(list.at, cause));
        }
        self.select(list.clone(), std::slice::from_ref(index), Ok(1))
    }

    pub(super) fn select(
        &mut self,
        mut list: Placed,
        indices: &[Placed],
        first: Unplaced<i64>,
    ) -> Read<Value> {
        if let (Value::Array(array), [index]) = (&list.value, indices)
            && array.rows.is_some()
            && array.kind == ArrayKind::Matrix
            && self.scope.language != Language::Gap
        {
            return Err(Fault::new(
                index.at,
                "one index picks a row of a matrix in some languages, and an entry in others",
            ));
        }
        for index in indices {
            let keyed = list.value.pairs().map(|mut pairs| {
                let name = index.value.as_text().unwrap_or_default();
                let found = pairs.find(|(key, _)| key.value.as_text() == Some(name));
                found
                    .map(|(_, item)| item.clone())
                    .ok_or(format!("the dictionary has no key {}", quote(name)))
            });
            list = match keyed {
                Some(found) => found.at(index.at)?,
                None => {
                    let mut items = self.items(&list)?;
                    items.swap_remove(self.position(
                        index,
                        first.clone().at(index.at)?,
                        items.len(),
                    )?)
                }
            };
        }
        Ok(list.value)
    }

    pub(super) fn indexed(&mut self, list: &Expr, indices: &[Expr]) -> Read<Value> {
        if let Some(name) = list
            .name()
            .filter(|name| !self.scope.variables.contains_key(*name))
        {
            return self.call_by_name(name, indices, list.at());
        }
        let list = self.placed(list)?;
        let indices = self.subscripts(indices)?;
        self.select(list, &indices, self.first_index())
    }
}
