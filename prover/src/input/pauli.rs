//! Pauli strings and their sums: `XXI`, `X0 X1`, PennyLane's `X(0) @ X(1)` and Qiskit's `SparsePauliOp`.
//!
//! Each string is replaced by a name, so that the reader of expressions can do the rest.

use std::collections::HashMap;

use super::decimal::Precision;
use super::expression::{self, Ledger};
use super::fault::{Fault, Read};
use super::list::top_level;
use super::names::Names;
use super::scanner::{Scanner, leading_word};
use super::simple::simple_number;
use crate::algebra::{Algebra, MAX_QUBITS, PauliString, Strings, numbered};
use crate::error::{Failure, Remark, Result};
use crate::field::Number;
use crate::linalg::Vector;
use crate::monitor::Deadline;
use crate::recognise::{MAX_NEAR_DIMENSION, generated_dimension};

/// The letter, the qubit and the length of a factor like `X0`, `X_0`, `X(0)` or `qml.PauliX(wires=[0])`.
fn factor(text: &str) -> Option<(char, usize, usize)> {
    let rest = ["qml.", "qp.", "Pauli"].iter().fold(text, |rest, prefix| {
        rest.strip_prefix(prefix).unwrap_or(rest)
    });
    let letter = rest.chars().next().filter(|c| "IXYZ".contains(*c))?;
    let rest = rest.strip_prefix("Identity").unwrap_or(&rest[1..]);
    let opened = rest.trim_start_matches(['(', '[', '_']);
    let digits = opened
        .strip_prefix("wires=")
        .unwrap_or(opened)
        .trim_start_matches('[');
    let after = digits.trim_start_matches(|c: char| c.is_ascii_digit());
    let qubit = digits[..digits.len() - after.len()].parse().ok()?;
    let brackets = rest[..rest.len() - digits.len()]
        .matches(['(', '['])
        .count();
    after
        .get(..brackets)?
        .chars()
        .all(|c| ")]".contains(c))
        .then_some((letter, qubit, text.len() - after.len() + brackets))
}

fn is_dense(word: &str) -> bool {
    !word.is_empty() && word.chars().all(|c| "IXYZ".contains(c))
}

/// The words of a text outside comments, each with its offset.
fn words(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let mut scanner = Scanner::new(text, 0);
    std::iter::from_fn(move || {
        loop {
            let at = scanner.at();
            match leading_word(scanner.rest()).split('\'').next() {
                Some(word) if !word.is_empty() => return Some((at, scanner.advance(word.len()))),
                _ => scanner.advance(scanner.peek()?.len_utf8()),
            };
        }
    })
}

/// Whether the first word that could be a Pauli string is one, and is not the name of something.
pub fn is_pauli(text: &str) -> bool {
    let length = |&(at, word): &(usize, &str)| match factor(&text[at..]) {
        Some((_, _, length)) => Some(at + length),
        None => (is_dense(word) && word != "I").then_some(at + word.len()),
    };
    // `Z(2)` is something else after a list has closed, as in a GAP table over a finite field, and
    // so is `X1` after the empty corner of a table.
    let follows_list = |at: usize| {
        let mut code = text[..at].lines().filter_map(|line| line.split('#').next());
        code.any(|line| line.contains(']') || line.starts_with([',', ';']))
    };
    let first = words(text).take(64).find(|word| length(word).is_some());
    let end = first
        .filter(|&(at, _)| !follows_list(at))
        .and_then(|word| length(&word));
    end.is_some_and(|end| {
        !text[end..]
            .trim_start_matches([' ', '"', '\''])
            .starts_with(['=', ':'])
    })
}

/// `SparsePauliOp(['XX', 'ZZ'], coeffs=[a, b])` as a sum.
fn without_operators(text: &str) -> String {
    let mut pieces = text.split("SparsePauliOp(");
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let end = top_level(piece)
            .last()
            .map_or(0, |(at, c)| at + c.len_utf8());
        let mut lists = piece[..end]
            .split('[')
            .skip(1)
            .map(|list| list.split(']').next().unwrap_or_default().split(','));
        let strings = lists.next().into_iter().flatten();
        let factors = lists
            .next()
            .into_iter()
            .flatten()
            .chain(std::iter::repeat("1"));
        plain.push('(');
        plain.extend(
            strings
                .zip(factors)
                .map(|(string, factor)| format!("+({})*{}", factor.trim(), string.trim())),
        );
        plain += &piece[end..];
    }
    plain.replace("Pauli(", "(").replace(['\'', '"'], " ")
}

/// The strings that the text has spelt so far.
#[derive(Default)]
struct Spelt {
    list: Vec<PauliString>,
    index: HashMap<PauliString, usize>,
    qubits: usize,
    /// The length of the strings that are written in full.
    length: Option<usize>,
}

impl Spelt {
    /// The string that the text begins with, and its length.
    fn leading(&mut self, text: &str) -> Result<Option<(PauliString, usize)>, String> {
        let word = leading_word(text);
        let mut letters = Vec::new();
        let mut end = 0;
        let mut next = 0;
        while let Some((letter, qubit, length)) = factor(&text[next..]) {
            letters.push((qubit, letter));
            end = next + length;
            next = text.len() - text[end..].trim_start_matches([' ', '@', '*', '⊗']).len();
        }
        if letters.is_empty() && is_dense(word) && (word != "I" || self.length == Some(1)) {
            let length = *self.length.get_or_insert(word.len());
            if length != word.len() {
                return Err(format!(
                    "this Pauli string has {} letters, and the first has {length}",
                    word.len()
                ));
            }
            letters.extend(word.chars().enumerate());
            end = length;
        }
        self.qubits = letters.iter().fold(self.qubits, |most, (qubit, _)| {
            most.max(qubit.saturating_add(1))
        });
        let string = letters
            .iter()
            .try_fold(PauliString::default(), |own, (qubit, letter)| {
                own.with(*qubit, *letter)
            });
        let string = string.ok_or(format!(
            "a Pauli string names a qubit twice, or one beyond the limit of {MAX_QUBITS}"
        ))?;
        Ok((end > 0).then_some((string, end)))
    }

    /// The text with the name `P1`, `P2`, ... for each string, and without its brackets and labels.
    fn named(&mut self, text: &str) -> Read<String> {
        let mut plain = String::new();
        let mut done = 0;
        for (at, word) in words(text) {
            if at < done {
                continue;
            }
            let after = text[at + word.len()..].trim_start_matches(' ');
            if let Some(value) = after.strip_prefix('=') {
                plain += &text[done..at];
                done = text.len() - value.len();
            } else if let Some((string, length)) = self
                .leading(&text[at..])
                .map_err(|cause| Fault::new(at, cause))?
            {
                let number = *self.index.entry(string).or_insert(self.list.len());
                self.list
                    .extend((number == self.list.len()).then_some(string));
                plain += &format!("{} P{} ", &text[done..at], number + 1);
                done = at + length;
            }
        }
        Ok((plain + &text[done..]).replace(['[', ']', '{', '}'], " "))
    }
}

/// The generators, as complex combinations of the names.
fn sums(text: &str, names: &Names, ledger: &mut Ledger) -> Read<Vec<Vector>> {
    let mut scanner = Scanner::new(text, 0);
    let mut sums = Vec::new();
    while !scanner.is_done() {
        if ![",", ";"].iter().any(|sign| scanner.eat(sign)) {
            sums.push(expression::vector(&mut scanner, names, ledger)?);
        }
    }
    Ok(sums)
}

pub fn read(text: &str, deadline: Deadline) -> Result<Algebra> {
    let text = without_operators(text);
    let mut strings = Spelt::default();
    let plain = strings.named(&text).map_err(|fault| fault.report(&text))?;
    let plain = separated(&text, &plain);
    let names = numbered('P', strings.list.len());
    let mut ledger = Ledger::new(&plain, Precision::default());
    let found = sums(&plain, &Names::new(&names), &mut ledger);
    let found = found.map_err(|fault| {
        fault
            .report(&plain)
            .within("with P1, P2, ... for its Pauli strings")
    })?;
    let mut generators = Vec::new();
    for (x, number) in found.iter().zip(1..) {
        // An operator that has its factor i already keeps it.
        let x = match [x.map(|c| c.re()), x.map(|c| c.im())] {
            _ if x.is_zero() => {
                return Err(Failure::input(format!(
                    "Pauli operator {number} is 0; if this is a commutator table, its first row and first column must hold the same names"
                )));
            }
            [part, other] | [other, part] if other.is_zero() => part,
            _ => {
                return Err(Failure::input(format!(
                    "operator {number} is neither Hermitian nor i times a Hermitian one"
                )));
            }
        };
        let simple = |c: &Number| {
            simple_number(c.to_f64(), 8.0 * ledger.precision.unit(1.0)).unwrap_or(c.clone())
        };
        generators.push(if ledger.precision.is_rounded {
            x.map(simple)
        } else {
            x
        });
    }
    let (mut algebra, strings) =
        Algebra::generated_by_strings(strings.list, strings.qubits, &generators, deadline)?;
    if ledger.precision.is_rounded {
        let error = ledger.precision.relative_unit();
        let dim = algebra.names.len();
        algebra
            .remarks
            .push(on_rounding(&strings, &generators, error, dim, deadline)?);
    }
    let message = format!(
        "derived: i times the Pauli operators generate an algebra of dimension {}",
        algebra.names.len()
    );
    algebra.remarks.push(Remark::new(message, None));
    Ok(algebra)
}

/// Says that rounded coefficients were taken as exact, and refuses them if that enlarged the algebra.
fn on_rounding(
    strings: &Strings,
    generators: &[Vector],
    error: f64,
    dim: usize,
    deadline: Deadline,
) -> Result<Remark> {
    let floats = generators.iter().map(|x| strings.floats(x)).collect();
    let bracket = |x: &[f64], y: &[f64]| strings.bracket_of_floats(x, y);
    let rounded = generated_dimension(floats, &bracket, error, deadline);
    if let Some(less) = rounded.filter(|own| *own < dim) {
        return Err(Failure::input(format!(
            "the Pauli operators generate an algebra of dimension {less} up to the rounding of \
             their decimals, but of dimension {dim} as those are written; give exact \
             coefficients, or matrices"
        )));
    }
    deadline.check()?;
    let mut message =
        "the decimals are taken as exact, or as the simple numbers that they plainly stand for"
            .to_owned();
    if dim > MAX_NEAR_DIMENSION {
        message += "; their rounding may have enlarged the algebra";
    }
    Ok(Remark::new(message, None))
}

/// Puts a comma before each line that begins with the sign of a first term, like `-XX`.
fn separated(text: &str, plain: &str) -> String {
    let mut open = false;
    let line = |(typed, line): (&str, &str)| {
        let signed = typed
            .trim_start()
            .strip_prefix(['-', '+'])
            .is_some_and(|rest| !rest.starts_with(' '));
        let comma = if signed && !open { "," } else { "" };
        open = line.trim_end().ends_with(['+', '-', '*', '(']);
        format!("{comma}{line}\n")
    };
    text.lines().zip(plain.lines()).map(line).collect()
}
