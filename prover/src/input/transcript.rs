//! What was understood, in the plainest format that reads back the same.

use std::collections::BTreeMap;

use dashu_base::BitTest;
use dashu_int::UBig;

use super::digits::is_long;
use super::draft::{Draft, Numbers};
use super::given::Given;
use super::pauli::Operators;
use crate::algebra::Matrices;
use crate::error::Remark;
use crate::field::Number;
use crate::linalg::Vector;
use crate::syntax::decimal::{FloatType, InputPrecision};

/// What a [`Reader`](crate::Reader) understood, before it takes a factor i, closes generators or judges rounding.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Transcript {
    /// Brackets, matrices or Pauli operators, one on a line. It is a file that can be read again.
    pub text: String,
    /// What was passed over, and the choices that were made.
    pub remarks: Vec<Remark>,
}

/// A number as a decimal, if it is one.
fn decimal(x: &Number) -> Option<String> {
    let fraction = x.as_rational()?;
    let below = fraction.denominator();
    let places =
        (0..below.bit_len()).find(|power| (UBig::from(10_u8).pow(*power) % below).is_zero())?;
    let scaled = fraction.numerator() * (UBig::from(10_u8).pow(places) / below);
    let text = scaled.to_string();
    let (sign, digits) = text.split_at(usize::from(text.starts_with('-')));
    let digits = format!("{digits:0>0$}", places + 1);
    let (whole, part) = digits.split_at(digits.len() - places);
    Some(format!(
        "{sign}{whole}{}{part}",
        if places > 0 { "." } else { "" }
    ))
}

/// Decimals stay so, since their digits tell their precision.
fn number(x: &Number, precision: &InputPrecision) -> String {
    let is_doubtful = precision.has_decimals && (is_long(&x.re()) || is_long(&x.im()));
    let stays = precision.has_long_decimal() || is_doubtful;
    // Without its point, a long whole number would be read as exact.
    let part = |x: &Number| match decimal(x)? {
        whole if is_long(x) && !whole.contains('.') => Some(whole + ".0"),
        text => Some(text),
    };
    let parts = stays.then(|| part(&x.re()).zip(part(&x.im())));
    match parts.flatten() {
        None => x.to_string(),
        Some((re, im)) if im == "0" => re,
        Some((re, im)) if re == "0" => im + "i",
        Some((re, im)) => format!("{re} + {im}i").replace("+ -", "- "),
    }
}

fn combination(x: &Vector, names: &[String], precision: &InputPrecision) -> String {
    let term = |(at, c): &(usize, Number)| match number(c, precision) {
        one if one == "1" => names[*at].clone(),
        minus if minus == "-1" => format!("-{}", names[*at]),
        sum if sum.contains(' ') => format!("({sum})*{}", names[*at]),
        factor => format!("{factor}*{}", names[*at]),
    };
    if x.is_zero() {
        return "0".into();
    }
    let terms: Vec<String> = x.entries().iter().map(term).collect();
    terms.join(" + ").replace(" + -", " - ")
}

/// A dictionary of matrices. Floats below double precision keep their type.
fn of_matrices(matrices: &Matrices, names: &[String], precision: &InputPrecision) -> Vec<String> {
    let size = matrices.size;
    let list = |item: &dyn Fn(usize) -> String| {
        format!("[{}]", (0..size).map(item).collect::<Vec<_>>().join(", "))
    };
    let entry = |x: &Vector, at: usize| x.get(at).map_or("0".into(), |c| number(c, precision));
    let matrix = |x: &Vector| {
        let rows = list(&|row| list(&|column| entry(x, row * size + column)));
        let is_real = x.entries().iter().all(|(_, c)| c.is_real());
        match precision.narrowest.filter(|_| precision.is_rounded) {
            None => rows,
            Some(FloatType::Half) if is_real => format!("array({rows}, dtype=float16)"),
            Some(_) => format!("array({rows}, dtype=complex64)"),
        }
    };
    let mut lines = vec!["{".to_owned()];
    for (name, x) in names.iter().zip(&matrices.basis) {
        lines.push(format!("  \"{name}\": {},", matrix(x)));
    }
    lines.push("}".to_owned());
    lines
}

fn of_draft(draft: &Draft) -> Vec<String> {
    let Draft {
        names, precision, ..
    } = draft;
    let table = match &draft.numbers {
        Numbers::Brackets(table) => table,
        Numbers::Matrices(matrices) => return of_matrices(matrices, names, precision),
    };
    let vector = |x: &Vector| combination(x, names, precision);
    let mut lines = vec![format!("basis: {}", names.join(", "))];
    for (a, b, x) in table.brackets() {
        lines.push(format!("[{},{}] = {}", names[a], names[b], vector(x)));
    }
    for (x, name) in draft.theta.iter().flatten().zip(names) {
        lines.push(format!("theta({name}) = {}", vector(x)));
    }
    for (a, x) in &draft.adjoints {
        lines.push(format!("dagger({}) = {}", names[*a], vector(x)));
    }
    lines
}

/// The terms of each operator are in the order of their strings.
fn of_operators(operators: &Operators) -> Vec<String> {
    let spelt = |at: usize| operators.strings[at].spelt(operators.qubits);
    let line = |x: &Vector| {
        let terms: BTreeMap<String, &Number> =
            x.entries().iter().map(|(at, c)| (spelt(*at), c)).collect();
        let sorted = terms
            .values()
            .map(|c| Number::clone(c))
            .enumerate()
            .collect();
        let names: Vec<String> = terms.into_keys().collect();
        combination(&sorted, &names, &operators.precision) + ","
    };
    operators.generators.iter().map(line).collect()
}

pub fn text(given: &Given) -> String {
    let lines = match given {
        Given::Plain(draft)
        | Given::Array(draft)
        | Given::Constants(draft, _)
        | Given::Generators(draft) => of_draft(draft),
        Given::Operators(operators) => of_operators(operators),
    };
    lines.join("\n") + "\n"
}
