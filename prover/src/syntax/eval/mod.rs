//! From the syntax tree to values. One evaluator does all the arithmetic, under the limits on work.

mod algebras;
mod arguments;
mod arithmetic;
mod arrays;
mod changes;
mod collections;
mod constructors;
mod equations;
mod functions;
mod indices;
mod ledger;
mod lookup;
mod operations;
mod patterns;
mod paulis;
mod rings;
mod script;
mod value;

use std::collections::HashMap;

pub use super::tree::{Operator, PowerSign};
pub use equations::{Equation, Left};
pub use functions::is_function;
pub use indices::{ALL_ANTISYMMETRIC, Constants, completed};
pub use ledger::Ledger;
pub use paulis::{Register, Wire};
pub use script::StatementOutcome;
pub use value::{ArrayKind, Keys, NumberArray, Placed, Value};

use super::dialect::{Dialect, Language, Topic};
use super::fault::{At, Fault, Read, Unplaced, quote};
use super::names::Names;
use super::parse::Parser;
use super::tree::{Expr, Node, Sign};
use crate::field::Number;
use crate::linalg::Vector;
use value::Library;

/// What the names of one text stand for.
#[derive(Default)]
struct Scope {
    language: Language,
    topic: Topic,
    is_latex: bool,
    /// Whether some name may get its value only when it is used.
    is_delayed: bool,
    /// Whether the text is a string in another.
    is_quoted: bool,
    /// Whether NumPy has been named, so that `^` is no power.
    is_numpy: bool,
    /// Whether a name that means nothing else is a further basis vector.
    admits_names: bool,
    names: Names,
    /// Each variable as the index of its outcome.
    variables: HashMap<String, usize>,
    outcomes: Vec<StatementOutcome>,
    /// How often a variable that holds more than a number was looked up.
    uses: usize,
    /// Each imported name, with the library and the member that it stands for. A module has no member.
    imports: HashMap<String, (Library, Option<String>)>,
    /// That of the functions that are called without one.
    library: Library,
    /// Whether `±` is a minus, and whether the statement has one. `None` where it is refused.
    choice: Option<[bool; 2]>,
    indices: Option<indices::Indices>,
    /// The value of each constant list that has copies, by the place of its first item.
    constants: HashMap<usize, Value>,
}

impl Scope {
    fn new(dialect: &Dialect) -> Self {
        Self {
            language: dialect.language,
            topic: dialect.topic,
            is_latex: dialect.is_latex,
            is_delayed: dialect.has_colon_equals && dialect.language == Language::Mathematica,
            admits_names: dialect.topic == Topic::Equations && !dialect.has_basis,
            names: if dialect.has_indices && !dialect.has_basis {
                Names::default()
            } else {
                dialect.names.clone()
            },
            ..Self::default()
        }
    }
}

pub struct Evaluator {
    pub ledger: Ledger,
    pub register: Register,
    scope: Scope,
}

impl Evaluator {
    pub fn new(dialect: &Dialect, ledger: Ledger) -> Self {
        Self {
            ledger,
            register: Register::default(),
            scope: Scope::new(dialect),
        }
    }

    /// The basis names that have been met.
    pub fn names(&self) -> &Names {
        &self.scope.names
    }

    /// The value of the part of a text from a byte offset to its end.
    pub fn only_value(&mut self, text: &str, at: usize, dialect: &Dialect) -> Read<Placed> {
        self.placed(&Parser::new(text, at, dialect).only_value()?)
    }

    /// The value of a string, which knows no variables.
    fn of_text(&mut self, text: &str, topic: Topic) -> Unplaced<Value> {
        if self.scope.is_quoted {
            return Err("a string stands in a string".into());
        }
        self.ledger.meter.spend(8)?;
        let value = Dialect::of(text).and_then(|surveyed| {
            let dialect = Dialect {
                topic,
                is_part: true,
                ..surveyed
            };
            let inner = Scope {
                is_quoted: true,
                ..Scope::new(&dialect)
            };
            let outer = std::mem::replace(&mut self.scope, inner);
            let value = self.only_value(text, 0, &dialect);
            self.scope = outer;
            value
        });
        value.map(|found| found.value).map_err(|fault| {
            let text = quote(text);
            if fault.cause.starts_with(&text) {
                fault.cause
            } else {
                format!("in {text}, {}", fault.cause)
            }
        })
    }

    /// A value that must be a number.
    pub fn number(&mut self, value: &Value) -> Unplaced<Number> {
        match value {
            Value::Number(x) => Ok(Number::clone(x)),
            Value::Roots(x) => (**x).clone().into_number(&mut self.ledger.meter),
            other => Err(format!("{} stands where a number is needed", other.what())),
        }
    }

    /// The same, where it may be in quotes.
    pub fn entry(&mut self, value: &Value) -> Unplaced<Number> {
        let Value::Text(text) = value else {
            return self.number(value);
        };
        if let Some(x) = self.ledger.recall(text) {
            return Ok(x);
        }
        let value = self.of_text(text, Topic::Values)?;
        let x = self.number(&value)?;
        self.ledger.remember(text, &x);
        Ok(x)
    }

    /// A value that must be an integer in a range.
    pub fn integer(&mut self, value: &Placed, [least, most]: [i64; 2]) -> Read<i64> {
        let x = self.entry(&value.value).at(value.at)?;
        let fitting = x.as_integer().filter(|n| (least..=most).contains(n));
        let cause = || {
            format!(
                "{} is not an integer from {least} to {most}",
                quote(&x.to_string())
            )
        };
        fitting.ok_or_else(cause).at(value.at)
    }

    /// The coordinates of a combination of basis names. Of the numbers, only 0 is one.
    pub fn vector(&mut self, value: Value) -> Unplaced<Vector> {
        let terms = self.terms(value)?;
        terms
            .values()
            .try_for_each(|x| self.ledger.meter.store(x))?;
        Ok(terms.into_iter().collect())
    }

    fn placed(&mut self, expr: &Expr) -> Read<Placed> {
        self.value(expr).map(|value| value.at(expr.at()))
    }

    /// Whether the lower of the two signs in `±` is taken.
    fn takes_lower_sign(&mut self) -> Unplaced<bool> {
        let choice = self.scope.choice.as_mut();
        let [is_lower, is_met] = choice.ok_or("± stands for two values, and one is needed")?;
        *is_met = true;
        Ok(*is_lower)
    }

    fn signed(&mut self, sign: Sign, value: Value) -> Unplaced<Value> {
        let is_minus = match sign {
            Sign::Minus => true,
            Sign::PlusMinus => self.takes_lower_sign()?,
            Sign::MinusPlus => !self.takes_lower_sign()?,
        };
        if is_minus {
            self.negated(value)
        } else {
            Ok(value)
        }
    }

    fn sum(&mut self, terms: &[Expr]) -> Read<Value> {
        let mut sum = self.value(&terms[0])?;
        for term in &terms[1..] {
            let value = self.value(term)?;
            sum = self.plus(sum, value).at(term.at())?;
        }
        Ok(sum)
    }

    fn product(&mut self, factors: &[(Operator, Expr)]) -> Read<Value> {
        let mut product = self.value(&factors[0].1)?;
        for (operator, factor) in &factors[1..] {
            // Whatever `j` has been given, `2j` is imaginary.
            let is_unit = *operator == Operator::Suffix && factor.name().is_some();
            let value = if is_unit {
                Number::i().into()
            } else {
                self.value(factor)?
            };
            product = self.operate(product, *operator, value).at(factor.at())?;
        }
        Ok(product)
    }

    /// Applies a power or an adjoint. Of names that are written as one word, like `iA`, it is the last one's.
    fn on_operand(
        &mut self,
        operand: &Expr,
        apply: impl FnOnce(&mut Self, Value) -> Read<Value>,
    ) -> Read<Value> {
        let Some(name) = operand.name() else {
            let value = self.value(operand)?;
            return apply(self, value);
        };
        let (before, last) = self.factors_of(name).at(operand.at())?;
        let last = apply(self, last)?;
        self.after_factors(before, last).at(operand.at())
    }

    fn value(&mut self, expr: &Expr) -> Read<Value> {
        let at = expr.at();
        self.ledger.meter.spend(1).at(at)?;
        match &expr.node {
            Node::Number(text) => self.ledger.literal(text).map(Value::from).at(at),
            Node::Name(_) => self.on_operand(expr, |_, value| Ok(value)),
            Node::Text(text) => self.ledger.text(text).at(at),
            Node::Signed(sign, inner) => {
                let value = self.value(inner)?;
                self.signed(*sign, value).at(at)
            }
            Node::Sum(terms) => self.sum(terms),
            Node::Product(factors) => {
                let letters = self.repeated_letters(factors).at(at)?;
                self.summed(&letters, at, &mut |evaluator| evaluator.product(factors))
            }
            Node::Power(sign, parts) => {
                let exponent = self.value(&parts[1])?;
                self.on_operand(&parts[0], |evaluator, base| {
                    evaluator.power(base, *sign, &exponent).at(at)
                })
            }
            Node::Unary(unary, inner) => self.on_operand(inner, |evaluator, value| {
                evaluator.unary(*unary, value).at(at)
            }),
            Node::List(bracket, items) => self.shared_list(*bracket, items, at),
            Node::Grid(rows) => self.grid(rows, at),
            Node::Pairs(sign, pairs) => self.dictionary(*sign, pairs, at),
            Node::Call(call) => self.call(call, at),
            Node::Index(parts) => self.indexed(&parts[0], &parts[1..]),
            Node::Slice(parts) => {
                let list = self.placed(&parts[0])?;
                let index = self.placed(&parts[1])?;
                self.slice(&list, &index)
            }
            Node::Range(_) => Err(Fault::new(at, "a range stands outside a list")),
            Node::Summation(sum) => self.summed(&sum.letters, at, &mut |evaluator| {
                evaluator.value(&sum.body)
            }),
        }
    }
}
