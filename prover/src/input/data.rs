//! Values that a program holds, which reach the reader without any text.

use std::collections::{BTreeMap, HashMap};

use super::built::Matrix;
use super::element::{Element, matrix_in};
use super::reader::Reader;
use crate::algebra::Algebra;
use crate::error::{Failure, Result, quote};
use crate::field::Number;
use crate::field::meter::CACHED;
use crate::linalg::Vector;
use crate::monitor::{DEFAULT_TIME_LIMIT, Deadline};
use crate::syntax::decimal::{FloatType, InputPrecision};
use crate::syntax::dialect::Dialect;
use crate::syntax::document::{Basis, Content, Document};
use crate::syntax::eval::{
    ArrayKind, Equation, Evaluator, Keys, Ledger, Left, Operator, Placed, PowerSign,
    StatementOutcome, Value, Wire,
};
use crate::syntax::fault::Unplaced;
use crate::syntax::limits;
use crate::syntax::names::Names;

/// What one value counts for against the limit on an input: as much as a float in a NumPy file.
const VALUE_BYTES: usize = 8;

/// A number, a matrix, a Pauli operator or a collection of those. It means what the same value means
/// in a file, and meets the same limits. Indices count from 0.
///
/// ```
/// use liecert_prover::{Data, FloatType, Reader, Solver};
///
/// let unit = |row, column| Data::Matrix {
///     shape: [2, 2],
///     entries: vec![([row, column], Data::Float([0.5, 0.0], FloatType::Single))],
/// };
/// let mut reader = Reader::default();
/// reader.generate = true;
/// let data = Data::Named(vec![("e".into(), unit(0, 1)), ("f".into(), unit(1, 0))]);
/// let algebra = Solver::new().load_data(&data, &reader)?;
/// assert_eq!(Solver::new().identify(&algebra)?.algebra.form().name, "sl(2,R)");
/// # Ok::<(), liecert_prover::Failure>(())
/// ```
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Data {
    /// An exact number.
    Number(Number),
    /// A real and an imaginary part, which were floats of this type. The type and the digits decide
    /// whether they are rounded, and by how much.
    Float([f64; 2], FloatType),
    /// The sum of numbers.
    Sum(Vec<Data>),
    /// The product of numbers.
    Product(Vec<Data>),
    /// A number, and an exponent that is an integer or half an integer.
    Power(Box<[Data; 2]>),
    /// A number or a Pauli operator as the user wrote it, like `√2/3` or `X0 X1`.
    Text(String),
    /// A matrix, of which only the nonzero entries need be listed.
    Matrix {
        /// The numbers of rows and of columns.
        shape: [usize; 2],
        /// Each number after its row and column. Those in one place are added.
        entries: Vec<([usize; 2], Data)>,
    },
    /// A sum of Pauli strings. Each has one of `I`, `X`, `Y` and `Z` on some wires, and a coefficient.
    Paulis(Vec<(Vec<(Wire, char)>, Data)>),
    /// Matrices or Pauli operators, the rows of a matrix, or numbers.
    List(Vec<Data>),
    /// Matrices or coefficients, each after the name of its basis vector.
    Named(Vec<(String, Data)>),
    /// A whole algebra, which can stand in no other value.
    Brackets {
        /// Those of the basis.
        names: Vec<String>,
        /// After `[i, j, k]`, the coefficient of `b_k` in `[b_i, b_j]`. One order of i and j is enough.
        constants: Vec<([usize; 3], Data)>,
    },
}

fn within<T>(result: Unplaced<T>, place: impl FnOnce() -> String) -> Unplaced<T> {
    result.map_err(|cause| format!("{}: {cause}", place()))
}

/// What an item of a list is called in a message.
fn noun(item: &Data) -> &'static str {
    match item {
        Data::Matrix { .. } => "matrix",
        Data::Paulis(_) => "operator",
        _ => "item",
    }
}

/// Turns the data of one input into values.
struct Intake {
    evaluator: Evaluator,
    bytes: usize,
    depth: usize,
    floats: HashMap<(u64, FloatType), Number>,
}

impl Intake {
    fn new(names: Names, precision: InputPrecision) -> Self {
        let dialect = Dialect {
            names,
            ..Dialect::default()
        };
        Self {
            evaluator: Evaluator::new(&dialect, Ledger::new(0, precision)),
            bytes: 0,
            depth: 0,
            floats: HashMap::new(),
        }
    }

    /// Counts a value as so many bytes of a file, and allows the work that those would.
    fn count(&mut self, data: &Data) -> Unplaced<()> {
        let bytes = match data {
            Data::Number(x) => x.bits() / 8,
            Data::Text(text) => text.len(),
            _ => 0,
        };
        let bytes = bytes.max(VALUE_BYTES);
        self.bytes += bytes;
        if self.bytes > limits::FILE_BYTES {
            let limit = limits::FILE_BYTES >> 20;
            return Err(format!("the data are over the limit of {limit} MiB"));
        }
        self.evaluator.ledger.meter.allow_for(bytes);
        Ok(())
    }

    fn float(&mut self, x: f64, float_type: FloatType) -> Unplaced<Number> {
        let key = (x.to_bits(), float_type);
        if let Some(known) = self.floats.get(&key) {
            return Ok(known.clone());
        }
        let ledger = &mut self.evaluator.ledger;
        let value = float_type.value(x, &mut ledger.meter, &mut ledger.precision)?;
        if self.floats.len() < CACHED {
            self.floats.insert(key, value.clone());
        }
        Ok(value)
    }

    fn number(&mut self, data: &Data) -> Unplaced<Number> {
        let value = self.value(data)?;
        self.evaluator.entry(&value)
    }

    fn folded(
        &mut self,
        parts: &[Data],
        start: Number,
        step: fn(&mut Evaluator, Value, Value) -> Unplaced<Value>,
    ) -> Unplaced<Value> {
        parts.iter().try_fold(start.into(), |so_far, part| {
            let next = self.number(part)?;
            step(&mut self.evaluator, so_far, next.into())
        })
    }

    fn matrix(&mut self, shape: [usize; 2], entries: &[([usize; 2], Data)]) -> Unplaced<Value> {
        let mut sums = BTreeMap::new();
        for ([row, column], entry) in entries {
            if *row >= shape[0] || *column >= shape[1] {
                let [rows, columns] = shape;
                return Err(format!(
                    "the index [{row}, {column}] lies outside {rows}×{columns}"
                ));
            }
            let place = || format!("row {}, column {}", row + 1, column + 1);
            let x = within(self.number(entry), place)?;
            let terms = sums.entry(*row).or_default();
            within(self.evaluator.ledger.meter.add(terms, *column, x), place)?;
        }
        let cells = sums
            .into_iter()
            .flat_map(|(row, terms)| terms.into_iter().map(move |(column, x)| (row, column, x)));
        let matrix = self.evaluator.matrix_of(shape, cells, ArrayKind::Matrix)?;
        Ok(matrix.into())
    }

    fn paulis(&mut self, terms: &[(Vec<(Wire, char)>, Data)]) -> Unplaced<Value> {
        let mut values = Vec::new();
        for (letters, coefficient) in terms {
            if let Some((_, other)) = letters.iter().find(|(_, letter)| !"IXYZ".contains(*letter)) {
                let other = quote(&other.to_string());
                return Err(format!("{other} is none of I, X, Y and Z"));
            }
            let string = self.evaluator.pauli_string(letters.iter().cloned())?;
            let factor = self.number(coefficient)?;
            self.evaluator.ledger.keep(&factor, 1)?;
            values.push([Value::from(string).at(0), Value::from(factor).at(0)]);
        }
        self.evaluator.weighted(values).map_err(|fault| fault.cause)
    }

    fn items<'d>(&mut self, items: impl Iterator<Item = &'d Data>) -> Unplaced<Vec<Placed>> {
        let item = |(data, number): (&Data, usize)| {
            if number > limits::LIST_ITEMS {
                return Err(limits::long_list());
            }
            let value = within(self.value(data), || format!("{} {number}", noun(data)))?;
            Ok(value.at(0))
        };
        items.zip(1..).map(item).collect()
    }

    fn evaluated(&mut self, data: &Data) -> Unplaced<Value> {
        match data {
            Data::Number(x) => {
                // The product is refused if the number is over a limit.
                let meter = &mut self.evaluator.ledger.meter;
                meter.multiply(x, &Number::one()).map(Value::from)
            }
            Data::Float([re, im], float_type) => {
                let imaginary = &self.float(*im, *float_type)? * &Number::i();
                Ok((&self.float(*re, *float_type)? + &imaginary).into())
            }
            Data::Sum(terms) => self.folded(terms, Number::zero(), Evaluator::plus),
            Data::Product(factors) => self.folded(factors, Number::one(), |evaluator, x, y| {
                evaluator.operate(x, Operator::Times, y)
            }),
            Data::Power(parts) => {
                let base = self.number(&parts[0])?.into();
                let exponent = self.number(&parts[1])?.into();
                self.evaluator.power(base, PowerSign::Stars, &exponent)
            }
            Data::Text(text) => self.evaluator.ledger.text(text),
            Data::Matrix { shape, entries } => self.matrix(*shape, entries),
            Data::Paulis(terms) => self.paulis(terms),
            Data::List(items) => {
                let items = self.items(items.iter())?;
                self.evaluator.list(items, Keys::None, ArrayKind::Plain)
            }
            Data::Named(pairs) => {
                let items = self.items(pairs.iter().map(|(_, item)| item))?;
                let key = |(name, _): &(String, Data)| Ok(self.evaluator.ledger.text(name)?.at(0));
                let keys = pairs.iter().map(key).collect::<Unplaced<_>>()?;
                self.evaluator
                    .list(items, Keys::Values(keys), ArrayKind::Plain)
            }
            Data::Brackets { .. } => Err("a whole algebra stands where a value is needed".into()),
        }
    }

    fn value(&mut self, data: &Data) -> Unplaced<Value> {
        self.count(data)?;
        if self.depth == limits::NESTING {
            return Err(limits::deep_nesting());
        }
        self.depth += 1;
        let value = self.evaluated(data);
        self.depth -= 1;
        value
    }

    /// A number that is kept as a coefficient.
    fn coefficient(&mut self, data: &Data) -> Unplaced<Number> {
        let x = self.number(data)?;
        self.evaluator.ledger.meter.store(&x)?;
        Ok(x)
    }

    fn equations(&mut self, constants: &[([usize; 3], Data)]) -> Unplaced<Vec<Equation>> {
        let names = self.evaluator.names().list().to_vec();
        let mut brackets = BTreeMap::new();
        for ([i, j, k], constant) in constants {
            if *i.max(j).max(k) >= names.len() {
                let dim = names.len();
                return Err(format!(
                    "the index [{i}, {j}, {k}] lies outside dimension {dim}"
                ));
            }
            let place = || format!("[{},{}]", names[*i], names[*j]);
            let x = within(self.coefficient(constant), place)?;
            let terms = brackets.entry(Left::Bracket(*i, *j)).or_default();
            within(self.evaluator.ledger.meter.add(terms, *k, x), place)?;
        }
        let equations = brackets.into_iter().map(|(left, terms)| Equation {
            left,
            value: terms.into_iter().collect(),
            at: 0,
        });
        Ok(equations.collect())
    }
}

fn of_brackets(names: &[String], constants: &[([usize; 3], Data)]) -> Unplaced<Document> {
    let mut basis = Names::default();
    for name in names {
        basis.admit(&Names::spelt(name))?;
    }
    let mut intake = Intake::new(basis, InputPrecision::default());
    let equations = intake.equations(constants)?;
    Ok(Document {
        content: Content::Equations(equations, Basis::Listed),
        ..Document::of_values(intake.evaluator, Vec::new())
    })
}

fn of_value(data: &Data, precision: InputPrecision) -> Unplaced<Document> {
    let mut intake = Intake::new(Names::default(), precision);
    let outcome = StatementOutcome::from(intake.value(data)?.at(0));
    Ok(Document::of_values(intake.evaluator, vec![outcome]))
}

impl Reader {
    /// The algebra that some values give. [`Solver::load_data`](crate::Solver::load_data) does the same
    /// under a time limit and a monitor.
    ///
    /// # Errors
    /// As for [`Reader::read`].
    pub fn read_data(&self, data: &Data) -> Result<Algebra> {
        self.read_data_until(data, Deadline::new(DEFAULT_TIME_LIMIT, &()))
    }

    pub(crate) fn read_data_until(&self, data: &Data, deadline: Deadline) -> Result<Algebra> {
        let document = match data {
            Data::Brackets { names, constants } => of_brackets(names, constants),
            _ => of_value(data, InputPrecision::default()),
        };
        self.read_document(document.map_err(Failure::input)?, deadline)
    }
}

impl Matrix {
    /// One square matrix of exact numbers.
    ///
    /// # Errors
    /// With the cause and the place, if it is something else, looks rounded or is over a limit.
    pub fn from_data(data: &Data) -> Result<Self> {
        let document = of_value(data, InputPrecision::exact()).map_err(Failure::input)?;
        matrix_in(document).map(|(x, _)| x)
    }
}

impl Element {
    /// A list of numbers gives the first coordinates, and named numbers a combination of basis vectors.
    /// Anything else must be a matrix.
    ///
    /// # Errors
    /// With the cause and the place, if it is none of these or is over a limit.
    pub fn from_data(data: &Data) -> Result<Self> {
        let mut intake = Intake::new(Names::default(), InputPrecision::default());
        let mut coefficient = |item: &Data, place: &dyn Fn() -> String| {
            within(intake.coefficient(item), place).map_err(Failure::input)
        };
        let is_nested = |item: &Data| matches!(item, Data::List(_) | Data::Matrix { .. });
        let (element, numbers) = match data {
            Data::List(items) if !items.iter().any(is_nested) => {
                let coordinate =
                    |(at, item)| Ok((at, coefficient(item, &|| format!("coordinate {}", at + 1))?));
                let all = items.iter().enumerate().map(coordinate);
                let x: Vector = all.collect::<Result<_>>()?;
                (Self::Coordinates(x.clone()), x)
            }
            Data::Named(pairs) => {
                let term = |(name, item): &(String, Data)| {
                    let place = || format!("the coefficient of {}", quote(name));
                    Ok((name.clone(), coefficient(item, &place)?))
                };
                let terms: Vec<_> = pairs.iter().map(term).collect::<Result<_>>()?;
                let numbers = terms.iter().map(|(_, x)| x.clone()).enumerate().collect();
                (Self::Combination(terms), numbers)
            }
            _ => {
                let document = of_value(data, InputPrecision::default()).map_err(Failure::input)?;
                let (x, precision) = matrix_in(document)?;
                return Ok(Self::Matrix(x.clone()).with_digits(&precision, &x.entries));
            }
        };
        Ok(element.with_digits(&intake.evaluator.ledger.precision, &numbers))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{assert_refused, parse};

    fn read(data: &Data) -> Result<Algebra> {
        Reader::default().read_data(data)
    }

    fn integer(n: i64) -> Data {
        Data::Number(n.into())
    }

    fn matrix(size: usize, entries: Vec<([usize; 2], Data)>) -> Data {
        let shape = [size; 2];
        Data::Matrix { shape, entries }
    }

    fn table(names: &str, constants: Vec<([usize; 3], Data)>) -> Data {
        let names = names.split(' ').map(String::from).collect();
        Data::Brackets { names, constants }
    }

    #[test]
    fn data_mean_what_their_text_does() {
        let root = Data::Power(Box::new([integer(2), Data::Text("1/2".into())]));
        let sum = Data::Sum(vec![integer(1), Data::Product(vec![integer(3), root])]);
        let half = Data::Float([0.0, 0.5], FloatType::Half);
        let entries = vec![([0, 1], sum.clone()), ([0, 1], half)];
        let string =
            |wire, letter| Data::Paulis(vec![(vec![(Wire::Number(wire), letter)], integer(1))]);
        for (data, text) in [
            (
                Data::Named(vec![("J+".into(), matrix(2, entries))]),
                r#"{"J+": [[0, 1 + 3*sqrt(2) + i/2], [0, 0]]}"#,
            ),
            (Data::List(vec![string(2, 'X'), string(2, 'Y')]), "X2, Y2"),
            (
                table("y x", vec![([1, 0, 0], sum)]),
                "basis: y, x\n[x,y] = (1 + 3√2) y",
            ),
        ] {
            assert_eq!(read(&data).unwrap(), parse(text).unwrap(), "{text}");
        }
    }

    #[test]
    fn mistakes_are_named_and_limits_hold() {
        let entry = |x| Data::List(vec![matrix(1, vec![([0, 0], x)])]);
        let power = |x| Data::Power(Box::new([x, integer(9999)]));
        let deep = (0..100).fold(integer(1), |inner, _| Data::Sum(vec![inner]));
        let letter = vec![(vec![(Wire::Number(0), 'x')], integer(1))];
        let both = vec![([0, 1, 0], integer(1)), ([1, 0, 0], integer(1))];
        for (data, message) in [
            (
                entry(Data::Float([f64::NAN, 0.0], FloatType::Double)),
                "matrix 1: row 1, column 1: NaN is not a finite number",
            ),
            (entry(table("x", Vec::new())), "a whole algebra stands"),
            (entry(deep), "nesting"),
            (entry(power(power(integer(9)))), "65536 bits"),
            (matrix(1, vec![([0, 1], integer(1))]), "outside 1×1"),
            (matrix(usize::MAX, Vec::new()), "over the limit"),
            (Data::List(vec![integer(0); 70_000]), "65536 items"),
            (Data::Paulis(letter), "`x` is none of"),
            (table("x x", Vec::new()), "in the basis twice"),
            (table("x", vec![([0, 0, 1], integer(1))]), "dimension 1"),
            (table("x y", both), "contradict"),
        ] {
            assert_refused(read(&data), message);
        }
    }
}
