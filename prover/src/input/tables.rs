//! Structure constants as values: GAP's tables, Sage's dictionaries, and a dictionary of `f_abc`.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::brackets::{self, check_all_real};
use super::draft::{Clash, Draft, Numbers};
use crate::algebra::{Table, numbered};
use crate::error::Result;
use crate::linalg::Vector;
use crate::syntax::document::{Basis, Source};
use crate::syntax::eval::{
    ALL_ANTISYMMETRIC, Constants, Equation, Evaluator, Left, Placed, StatementOutcome, Value,
    completed,
};
use crate::syntax::fault::{At, Fault, Read, quote};
use crate::syntax::limits;
use crate::syntax::names::Names;

/// Each product of two basis vectors, and where it is written.
type Products = BTreeMap<[usize; 2], (usize, Vector)>;

/// Whether a value has the shape of structure constants.
pub fn is_table(value: &Value) -> bool {
    match (value, value.pairs()) {
        (_, Some(mut pairs)) => pairs.next().is_some_and(|(key, _)| key.value.depth() == 1),
        (Value::List(list), _) => value.depth() == 4 && list.items[0].value.pairs().is_none(),
        _ => matches!(value, Value::ProductTable(_)),
    }
}

/// Whether a statement gives structure constants. Lists of matrices that were made from others do not.
pub fn gives_table(outcome: &StatementOutcome) -> bool {
    let value = &outcome.value.value;
    match value {
        Value::List(list) if outcome.is_derived && !list.is_dictionary() => {
            let has_flag = list.items.last().is_some_and(|item| item.value.is_scalar());
            has_flag && is_table(value)
        }
        _ => is_table(value),
    }
}

/// GAP's `[[k, ...], [c, ...]]`, which is the sum of `c·v_k`.
fn gap_entry(entry: &Placed, dim: usize, evaluator: &mut Evaluator) -> Read<Vector> {
    let parts = match &entry.value {
        Value::Array(parts) if parts.rows == Some(2) => parts,
        _ => {
            let cause = "expected a list of indices and as many coefficients";
            return Err(Fault::new(entry.at, cause));
        }
    };
    let mut terms = Vec::with_capacity(parts.columns);
    for at in 0..parts.columns {
        let [index, coefficient] = [at, parts.columns + at]
            .map(|place| parts.entries.get(place).cloned().unwrap_or_default());
        evaluator.ledger.meter.store(&coefficient).at(entry.at)?;
        let k = index
            .as_integer()
            .and_then(|k| usize::try_from(k).ok())
            .filter(|k| (1..=dim).contains(k));
        let k = k
            .ok_or_else(|| {
                format!(
                    "{} is not an index from 1 to {dim}",
                    quote(&index.to_string())
                )
            })
            .at(entry.at)?;
        terms.push((k - 1, coefficient));
    }
    terms.sort_unstable_by_key(|(index, _)| *index);
    if let Some(pair) = terms.windows(2).find(|pair| pair[0].0 == pair[1].0) {
        let cause = format!("the index {} is listed twice", pair[0].0 + 1);
        return Err(Fault::new(entry.at, cause));
    }
    Ok(terms.into_iter().collect())
}

/// GAP's `[row, ..., row, symmetry, zero]`.
fn gap_products(table: &Placed, evaluator: &mut Evaluator) -> Read<(usize, Products)> {
    let items = evaluator.items(table)?;
    let (rows, flags) = items.split_at(
        items
            .iter()
            .position(|item| item.value.depth() == 0)
            .unwrap_or(items.len()),
    );
    let [symmetry, zero] = flags else {
        return Err(Fault::new(
            table.at,
            "this table must end with the symmetry flag and zero, like `-1, 0 ]`",
        ));
    };
    let flag = evaluator.integer(symmetry, [-1, 0]);
    flag.map_err(|_| {
        Fault::new(
            symmetry.at,
            "the symmetry flag of a Lie algebra must be -1 or 0",
        )
    })?;
    if !zero.value.is_zero() {
        return Err(Fault::new(
            zero.at,
            "the table must end with the symmetry flag and 0",
        ));
    }
    let dim = rows.len();
    if dim > limits::DIMENSION {
        return Err(Fault::new(
            table.at,
            format!("the dimension is over the limit of {}", limits::DIMENSION),
        ));
    }
    let mut products = Vec::new();
    for (i, row) in rows.iter().enumerate() {
        let entries = evaluator.items(row)?;
        if entries.len() != dim {
            let cause = format!(
                "row {} has length {}, and the table has {dim} rows",
                i + 1,
                entries.len()
            );
            return Err(Fault::new(row.at, cause));
        }
        for (j, entry) in entries.iter().enumerate() {
            let value = gap_entry(entry, dim, evaluator)
                .map_err(|fault| fault.within(format!("[v{},v{}]", i + 1, j + 1)))?;
            if !value.is_zero() {
                products.push(([i, j], (entry.at, value)));
            }
        }
    }
    Ok((dim, products.into_iter().collect()))
}

/// GAP stores both orders of a bracket whatever the flag says, so both are compared.
fn antisymmetric(dim: usize, products: Products) -> Read<Table> {
    for ([i, j], (at, value)) in products.iter().rev() {
        let within =
            |cause: String| Fault::new(*at, cause).within(format!("[v{},v{}]", i + 1, j + 1));
        check_all_real(value).map_err(within)?;
        let is_opposite = match products.get(&[*j, *i]) {
            // That pair has been compared in the other order.
            Some(_) if i < j => true,
            Some((_, reversed)) => -value == *reversed,
            None => value.is_zero(),
        };
        if !is_opposite {
            let wanted = if i == j {
                "0".into()
            } else {
                format!("-[v{},v{}]", j + 1, i + 1)
            };
            return Err(within(format!(
                "the table is not antisymmetric: this bracket must be {wanted}"
            )));
        }
    }
    let upper = products.into_iter().filter(|([i, j], _)| i < j);
    Ok(Table::new(
        dim,
        upper.map(|([i, j], (_, value))| (i, j, value)),
    ))
}

/// The equations of a dictionary, and the names that they are in.
struct Dictionary<'e> {
    evaluator: &'e mut Evaluator,
    names: Names,
    equations: Vec<Equation>,
}

impl Dictionary<'_> {
    /// The index of a name in quotes, or of the vector with a number.
    fn index(&mut self, label: &Placed) -> Read<usize> {
        let name = match label.value.as_text() {
            Some(text) => Names::spelt(text),
            None => format!(
                "b{}",
                self.evaluator
                    .integer(label, [0, limits::DIMENSION as i64])?
            ),
        };
        self.names.find_or_admit(&name).at(label.at)
    }

    /// `{('x','y'): {'z': 1}, ...}` or `{('x', 'y'): z, ...}`.
    fn add_bracket(&mut self, key: &Placed, value: &Placed) -> Read<()> {
        let [a, b] = &self.evaluator.items(key)?[..] else {
            return Err(Fault::new(key.at, "expected the two names of a bracket"));
        };
        let left = Left::Bracket(self.index(a)?, self.index(b)?);
        let mut terms = BTreeMap::new();
        for (name, factor) in value.value.pairs().into_iter().flatten() {
            let x = self.evaluator.entry(&factor.value).at(factor.at)?;
            self.evaluator.ledger.meter.store(&x).at(factor.at)?;
            if terms.insert(self.index(name)?, x).is_some() {
                return Err(Fault::new(name.at, "this name is given twice"));
            }
        }
        let is_empty = matches!(&value.value, Value::Array(array) if array.columns == 0);
        let value = match &value.value {
            Value::Text(_) => Vector::unit(self.index(value)?),
            other if is_empty || other.pairs().is_some() => terms.into_iter().collect(),
            other => self.evaluator.vector(other.clone()).at(value.at)?,
        };
        self.equations.push(Equation {
            left,
            value,
            at: key.at,
        });
        Ok(())
    }

    /// `{(a, b, c): f, ...}`, where `[b_a, b_b]` is the sum of `f·b_c`.
    fn add_constants<'v>(
        &mut self,
        pairs: impl Iterator<Item = (&'v Placed, &'v Placed)>,
        at: usize,
    ) -> Read<()> {
        let mut given = Constants::new();
        for (key, value) in pairs {
            let items = self.evaluator.items(key)?;
            let indices = items
                .iter()
                .map(|index| self.evaluator.integer(index, [0, limits::DIMENSION as i64]));
            let indices = indices.collect::<Read<Vec<i64>>>()?.try_into();
            let x = self.evaluator.entry(&value.value).at(value.at)?;
            self.evaluator
                .ledger
                .keep(&x, 8)
                .and_then(|()| self.evaluator.ledger.meter.store(&x))
                .at(value.at)?;
            if indices
                .ok()
                .is_none_or(|triple| given.insert(triple, x).is_some())
            {
                return Err(Fault::new(
                    key.at,
                    "expected three indices that have not been given before",
                ));
            }
        }
        let all = completed(&given).inspect(|_| self.evaluator.ledger.note(ALL_ANTISYMMETRIC));
        let indices = || given.keys().flatten().copied();
        let first = indices().fold(1, i64::min);
        let last = indices().fold(first, i64::max);
        for number in first..=last {
            self.names.admit(&format!("b{number}")).at(at)?;
        }
        let mut values: BTreeMap<Left, Vec<_>> = BTreeMap::new();
        for (key, x) in all.unwrap_or(given) {
            let [a, b, c] = key.map(|index| (index - first) as usize);
            values.entry(Left::Bracket(a, b)).or_default().push((c, x));
        }
        let equation = |(left, terms)| Equation {
            left,
            value: Vector::from_iter(terms),
            at,
        };
        self.equations.extend(values.into_iter().map(equation));
        Ok(())
    }
}

/// The basis that a call lists, in which all the names that were met must be.
fn listed_basis(listed: Vec<String>, met: &Names) -> Result<Vec<String>, String> {
    let mut basis = Names::default();
    listed
        .iter()
        .try_for_each(|name| basis.admit(&Names::spelt(name)).map(drop))?;
    match met.list().iter().find(|name| basis.find(name).is_none()) {
        Some(name) => Err(basis.unknown(name)),
        None => Ok(basis.list().to_vec()),
    }
}

fn of_dictionary(
    table: &Placed,
    listed: Option<Vec<String>>,
    evaluator: &mut Evaluator,
    source: &Source,
) -> Result<Draft> {
    let names = evaluator.names().clone();
    let mut found = Dictionary {
        evaluator,
        names,
        equations: Vec::new(),
    };
    let pairs = || table.value.pairs().into_iter().flatten();
    let has_triples =
        pairs().any(|(key, _)| matches!(&key.value, Value::Array(array) if array.columns == 3));
    let basis = if has_triples {
        found.add_constants(pairs(), table.at)
    } else {
        pairs().try_for_each(|(key, value)| found.add_bracket(key, value))
    };
    let basis = basis.and_then(|()| match listed {
        Some(listed) => listed_basis(listed, &found.names).at(table.at),
        None => {
            let basis = brackets::ordered(&found.names, Basis::Met);
            brackets::note_basis(&basis, &mut found.evaluator.ledger);
            Ok(basis)
        }
    });
    brackets::draft(
        found.equations,
        &found.names,
        basis.map_err(|fault| source.report(fault))?,
        source,
    )
}

fn of_products(
    table: Placed,
    listed: Option<Vec<String>>,
    evaluator: &mut Evaluator,
) -> Read<Draft> {
    let at = table.at;
    let (dim, products) = match table.value {
        Value::ProductTable(filled) => {
            let filled = Rc::unwrap_or_clone(filled);
            let mut numbers = filled
                .entries
                .values()
                .flat_map(|(_, value)| value.entries());
            numbers
                .try_for_each(|(_, x)| evaluator.ledger.meter.store(x))
                .at(at)?;
            (filled.dimension, filled.entries)
        }
        value => gap_products(&value.at(at), evaluator)?,
    };
    let names = match listed {
        Some(names) if names.len() == dim => names,
        // GAP numbers the one name that it is given.
        Some(names) if names.len() == 1 => (1..=dim)
            .map(|number| format!("{}{number}", names[0]))
            .collect(),
        Some(names) => {
            return Err(Fault::new(
                at,
                format!("there are {} names for {dim} basis vectors", names.len()),
            ));
        }
        None => numbered('v', dim),
    };
    let names = listed_basis(names, &Names::default()).at(at)?;
    Ok(Draft::new(
        names,
        Numbers::Brackets(antisymmetric(dim, products)?),
        Clash::default(),
    ))
}

/// The brackets in a value that [`is_table`], with the names that were listed for it.
pub fn draft(
    table: Placed,
    listed: Option<Vec<String>>,
    evaluator: &mut Evaluator,
    source: &Source,
) -> Result<Draft> {
    let is_dictionary = table.value.pairs().is_some();
    if is_dictionary {
        of_dictionary(&table, listed, evaluator, source)
    } else {
        of_products(table, listed, evaluator).map_err(|fault| source.report(fault))
    }
}

#[cfg(test)]
mod tests {
    use crate::testing::{assert_refused, parse};

    const TABLE: &str = "[ [ [ [  ], [  ] ], [ [ 2 ], [ 12 ] ] ],
        [ [ [ 2 ], [ -12 ] ], [ [  ], [  ] ] ], -1, 0 ]";

    #[test]
    fn a_table_reads_like_its_brackets() {
        let expected = parse("basis: v1, v2\n[v1,v2] = 12 v2").unwrap();
        for text in [
            TABLE.into(),
            format!("# saved\nT := {TABLE};;\n"),
            format!("return {TABLE};"),
            TABLE.replace("12", "1\\\n2"),
            TABLE.replace("12", "6*Sqroot(2)*(E(8)\n   -E(8)^3)"),
            TABLE.replace("-1, 0", "0, 0"),
            TABLE.replace("[ 2 ]", "[ 2 .. 2 ]"),
        ] {
            assert_eq!(parse(&text).unwrap(), expected, "{text}");
        }
    }

    #[test]
    fn mistakes_are_named() {
        for (from, to, message) in [
            (
                "-12",
                "12",
                "line 2, column 11: [v2,v1]: the table is not antisym",
            ),
            ("[ [  ], [  ] ],", "[[1],[1]],", "this bracket must be 0"),
            ("12", "E(4)", "[v2,v1]: the coefficient `-i` is not real"),
            ("[ 2 ]", "[ 3 ]", "`3` is not an index from 1 to 2"),
            ("[ 2 ]", "[ 0 ]", "`0` is not an index"),
            ("[ 2 ]", "[ 1, 2 ]", "as many coefficients"),
            ("[ 2 ], [ 12 ]", "[2,2],[6,6]", "listed twice"),
            ("-1, 0", "1, 0", "symmetry flag"),
            (
                "-1, 0",
                "-1, 0*Z(2)",
                "must end with the symmetry flag and 0",
            ),
            (", -1, 0", "", "must end with"),
            (", [ [  ], [  ] ] ], -1", "], -1", "row 2 has length 1"),
        ] {
            assert_refused(parse(&TABLE.replace(from, to)), message);
        }
        let wide = format!("[[{}], -1, 0]", "[[],[]],".repeat(1101));
        assert_refused(parse(&wide), "row 1 has length 1101");
    }
}
