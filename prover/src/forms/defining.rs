//! The classical algebras in their defining matrices.

use super::names::parse_name;
use super::spelling::as_typed;
use crate::algebra::{Algebra, MAX_DIMENSION, Matrices, realify};
use crate::error::{Error, Failure, Result};
use crate::field::Number;
use crate::linalg::{Span, Vector};

/// A matrix with one entry ±1 in each column: the row and the sign.
type Monomial = Vec<(usize, i64)>;

/// An involution of gl(n,C) whose fixed points are wanted.
enum Condition {
    /// X ↦ -M Xᵀ M⁻¹
    Bilinear(Monomial),
    /// X ↦ -M X* M⁻¹
    Hermitian(Monomial),
    /// X ↦ M X̄ M⁻¹
    Conjugation(Monomial),
}

impl Condition {
    fn apply(&self, size: usize, x: &Vector) -> Vector {
        let image = |(at, value): &(usize, Number)| {
            let row = at / size;
            let column = at % size;
            let (m, row, column, value) = match self {
                Self::Bilinear(m) => (m, column, row, -value),
                Self::Hermitian(m) => (m, column, row, -&value.conj()),
                Self::Conjugation(m) => (m, row, column, value.conj()),
            };
            (
                m[row].0 * size + m[column].0,
                &value * &(m[row].1 * m[column].1).into(),
            )
        };
        x.entries().iter().map(image).collect()
    }
}

/// The size of the matrices and the conditions on them, for one classical name.
fn conditions(
    head: &str,
    numbers: &[usize],
    field: Option<char>,
) -> Option<(usize, Vec<Condition>)> {
    use Condition::{Bilinear, Conjugation, Hermitian};
    let p = *numbers.first()?;
    let n = numbers.iter().sum::<usize>();
    let signs = |copies: usize| -> Monomial {
        (0..copies * n)
            .map(|i| (i, if i % n < p { 1 } else { -1 }))
            .collect()
    };
    let j = |half: usize| -> Monomial {
        (0..2 * half)
            .map(|i| {
                if i < half {
                    (i + half, -1)
                } else {
                    (i - half, 1)
                }
            })
            .collect()
    };
    let real = || Conjugation((0..n).map(|i| (i, 1)).collect());
    Some(match (head, field) {
        ("sl", Some('r')) => (n, vec![real()]),
        ("sl", Some('h')) => (2 * n, vec![Conjugation(j(n))]),
        ("sl", _) => (n, vec![]),
        ("su", _) => (n, vec![Hermitian(signs(1))]),
        ("so", Some('c')) => (n, vec![Bilinear(signs(1))]),
        ("so", _) => (n, vec![Bilinear(signs(1)), real()]),
        ("so*", _) => (n, vec![Bilinear(signs(1)), Conjugation(j(n / 2))]),
        ("sp", Some('r')) => (n, vec![Bilinear(j(n / 2)), real()]),
        ("sp", Some(_)) => (n, vec![Bilinear(j(n / 2))]),
        ("sp", None) => (2 * n, vec![Bilinear(j(n)), Hermitian(signs(2))]),
        _ => return None,
    })
}

fn in_words(size: usize, conditions: &[Condition]) -> String {
    let words = |condition: &Condition| {
        let (Condition::Bilinear(m) | Condition::Hermitian(m) | Condition::Conjugation(m)) =
            condition;
        let signs: Vec<String> = m.iter().map(|(_, sign)| sign.to_string()).collect();
        let (letter, value) = match m[0].0 {
            0 => ("η", format!("diag({})", signs.join(", "))),
            half => ("J", format!("[[0, 1], [-1, 0]] in blocks of size {half}")),
        };
        match (condition, letter) {
            (Condition::Bilinear(_), _) => {
                format!("X^T {letter} + {letter} X = 0 for {letter} = {value}")
            }
            (Condition::Hermitian(_), _) => {
                format!("X† {letter} + {letter} X = 0 for {letter} = {value}")
            }
            (_, "J") => format!("J conj(X) = X J for J = {value}"),
            _ => "real entries".to_owned(),
        }
    };
    let parts: Vec<String> = [format!("size {size}, trace 0")]
        .into_iter()
        .chain(conditions.iter().map(words))
        .collect();
    parts.join(", ")
}

/// A basis of the traceless matrices that meet the conditions, row by row.
fn fixed_basis(size: usize, conditions: &[Condition]) -> Vec<Vector> {
    let traceless_already = conditions
        .iter()
        .any(|c| matches!(c, Condition::Bilinear(_)));
    let mut span = Span::default();
    let mut basis = Vec::new();
    for (at, factor) in (0..size * size).flat_map(|at| [(at, Number::one()), (at, Number::i())]) {
        let mut x = Vector::unit(at);
        if at % (size + 1) == 0 && !traceless_already {
            x = &x - &Vector::unit((at + size + 1).min(size * size - 1));
        }
        let average = |x: Vector, condition: &Condition| &x + &condition.apply(size, &x);
        let x = conditions
            .iter()
            .fold(x.scale(&factor), average)
            .primitive();
        if span.insert(&realify(&x)) {
            basis.push(x);
        }
    }
    basis
}

impl Algebra {
    /// A classical algebra in its defining matrices, block diagonal for a sum.
    ///
    /// The name is taken as it is written: `so(3,3)` has size 6 although it is sl(4,R), and
    /// `so(3,1)` preserves diag(1, 1, 1, -1).
    ///
    /// # Errors
    /// [`Error::Input`] if the name is not that of a classical form, or is over a limit.
    pub fn defining_matrices(name: &str) -> Result<Self, Error> {
        Ok(Self::in_defining_matrices(name)?)
    }

    fn in_defining_matrices(name: &str) -> Result<Self> {
        parse_name(name)?.into_form()?;
        let blocks = as_typed(name)
            .into_iter()
            .map(|(head, numbers, field)| conditions(&head, &numbers, field));
        let blocks: Vec<_> = blocks.collect::<Option<_>>().ok_or_else(|| {
            Failure::input(
                "defining matrices need classical names, like so(4,4) or sl(3,R)".to_owned(),
            )
        })?;
        let size: usize = blocks.iter().map(|(size, _)| size).sum();
        let mut basis: Vec<Vector> = Vec::new();
        let mut start = 0;
        for (own, conditions) in &blocks {
            let place = |(at, value): &(usize, Number)| {
                ((start + at / own) * size + start + at % own, value.clone())
            };
            basis.extend(
                fixed_basis(*own, conditions)
                    .iter()
                    .map(|x| x.entries().iter().map(place).collect()),
            );
            start += own;
        }
        if basis.len() > MAX_DIMENSION {
            return Err(Failure::input(format!(
                "the algebra has dimension {}, over the limit of {MAX_DIMENSION} for matrices",
                basis.len()
            )));
        }
        let blocks: Vec<String> = blocks
            .iter()
            .map(|(size, conditions)| in_words(*size, conditions))
            .collect();
        let conditions = match &blocks[..] {
            [only] => format!("its matrices X have {only}"),
            _ => format!(
                "its matrices are block diagonal, with blocks X that have in turn {}",
                blocks.join("; ")
            ),
        };
        Ok(Self {
            conditions: Some(conditions),
            ..Self::spanned_by(Matrices { size, basis })?
        })
    }
}
