//! From the bytes of a file to an algebra. The content decides the format.

use super::conventions::Conventions;
use super::decimal::Precision;
use super::draft::{Clash, Draft, Numbers};
use super::fault::{Fault, quote};
use super::list::Lists;
use super::scanner::Scanner;
use super::{brackets, decode, gap, latex, matrices, npy, pauli, tables};
use crate::algebra::{Algebra, Matrices, Table, numbered};
use crate::error::{Failure, FailureKind, Remark, Remedy, Result};
use crate::linalg::Vector;
use crate::monitor::{DEFAULT_TIME_LIMIT, Deadline};
use crate::recognise::{Diagnosis, examine, levi_factor, quick_name};

/// What an n×n×n array holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Array {
    /// n matrices.
    Matrices,
    /// At `[i][j][k]`, the coefficient of `b_k` in `[b_i, b_j]`.
    Cijk,
    /// That coefficient at `[k][i][j]`, as PennyLane has it.
    Ckij,
}

/// Reads algebras, with choices that [`Algebra::parse`] leaves at their defaults.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
#[non_exhaustive]
pub struct Reader {
    /// Each number may be off by this much. By default decimals are exact unless they look
    /// rounded, and the tolerance then follows their digits.
    pub tolerance: Option<f64>,
    /// Matrices generate the algebra, and need not span it.
    pub generate: bool,
    /// The basis is -i times the generators, as in the physicists' convention.
    pub times_i: bool,
    /// The algebra is a Levi factor of the one that is given.
    pub levi: bool,
    /// By default an array holds matrices, with a remark if another reading gives another algebra.
    pub array: Option<Array>,
}

impl Array {
    /// `matrices`, `c_ijk` or `c_kij`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Matrices => "matrices",
            Self::Cijk => "c_ijk",
            Self::Ckij => "c_kij",
        }
    }

    /// The draft of the structure constants in a cubic array.
    fn constants(self, array: &Matrices, precision: &Precision) -> Result<Draft> {
        let dim = array.size;
        if array.basis.len() != dim {
            let cause = format!(
                "the array is {}×{dim}×{dim}, and structure constants are n×n×n",
                array.basis.len()
            );
            return Err(Failure::input(cause));
        }
        let mut values = vec![Vec::new(); dim * dim];
        for (first, matrix) in array.basis.iter().enumerate() {
            for (at, c) in matrix.entries() {
                let (pair, k) = if self == Self::Ckij {
                    (*at, first)
                } else {
                    (first * dim + at / dim, at % dim)
                };
                values[pair].push((k, c.clone()));
            }
        }
        let values: Vec<Vector> = values.into_iter().map(Vector::from_iter).collect();
        let mut clash = Clash::default();
        let mut brackets = Vec::new();
        for (i, j) in (0..dim).flat_map(|j| (0..=j).map(move |i| (i, j))) {
            clash.note(&values[i * dim + j], &-&values[j * dim + i], || {
                Failure::input(format!(
                    "read as {}, [b{1},b{2}] is not -[b{2},b{1}]",
                    self.name(),
                    i + 1,
                    j + 1
                ))
            });
            brackets.extend((i < j).then(|| (i, j, values[i * dim + j].clone())));
        }
        Ok(Draft::new(
            numbered('b', dim),
            Numbers::Brackets(Table::new(dim, brackets)),
            precision.clone(),
            clash,
        ))
    }
}

/// Steps over the `import` lines of a script, and the `return` that makes a list a GAP statement.
fn skip_preamble(scanner: &mut Scanner) {
    loop {
        let mut ahead = scanner.clone();
        match ahead.word() {
            Some("return") => *scanner = ahead,
            Some("import" | "from") if ahead.word().is_some() => {
                scanner.advance(scanner.rest().lines().next().map_or(0, str::len));
            }
            _ => return,
        }
    }
}

fn unknown(text: &str) -> Failure {
    let first = Scanner::new(text, 0).rest().lines().next();
    let found = first.map_or("is empty".into(), |line| {
        format!("starts with {} and has no `basis:` line", quote(line))
    });
    Failure::input(format!(
        "the file {found}: expected brackets (`[h,e] = 2e`), matrices (`[[[0,1],[0,0]], ...]`), \
         a commutator table, Pauli strings or a GAP structure constants table"
    ))
}

/// The fault of a list, or its likelier cause.
pub fn report(fault: Fault, text: &str) -> Failure {
    let lines = text.lines().zip(1..);
    let mut shortened = lines.filter(|(line, _)| {
        line.split('#')
            .next()
            .is_some_and(|code| code.contains("...") || code.contains('…'))
    });
    match shortened.next() {
        Some((_, line)) => Failure::input(format!(
            "line {line}: the array is shortened with `...`, so numbers are missing; in NumPy, use \
             `np.save`, or print `array.tolist()`"
        )),
        None => fault.report(text),
    }
}

/// The text of a file: what it holds, if it is NumPy's.
pub fn text_of(bytes: &[u8]) -> Result<String> {
    decode::check_length(bytes.len())?;
    match bytes.starts_with(npy::MAGIC) {
        true => npy::as_text(bytes),
        false => decode::decode(bytes),
    }
}

/// A reader at work on one input.
#[derive(Clone, Copy)]
struct Work<'a>(Reader, Deadline<'a>);

impl Work<'_> {
    fn settle(self, draft: Draft) -> Result<Algebra> {
        let Self(
            Reader {
                tolerance,
                generate,
                times_i,
                ..
            },
            deadline,
        ) = self;
        draft.settle(
            tolerance,
            Conventions {
                generate,
                times_i,
                deadline,
            },
        )
    }

    /// What a reading gives, in words. `None` if it is no Lie algebra.
    fn described(self, algebra: &Algebra) -> Option<String> {
        if algebra.rounding.is_none() && examine(algebra) == Diagnosis::NoLieAlgebra {
            return None;
        }
        match quick_name(algebra, self.1) {
            Ok(form) => Some(form.to_string()),
            Err(failure) if failure.kind() == FailureKind::NotSemisimple => {
                Some("an algebra that is not semisimple".into())
            }
            Err(_) => None,
        }
    }

    /// An array that is read as matrices, though it may hold structure constants.
    fn cubic(self, draft: Draft, array: &Matrices) -> Result<Algebra> {
        let constants = |way: Array| {
            self.settle(way.constants(array, &draft.precision).ok()?)
                .ok()
        };
        let [by_rows, by_results] = [Array::Cijk, Array::Ckij].map(constants);
        let mut own = self.settle(draft.clone());
        // If c_ijk is a semisimple table, the matrices are its coadjoint ones, and nothing differs.
        if own.is_ok() && (by_results.is_none() || by_rows.is_some()) {
            return own;
        }
        let mut others = [(Array::Ckij, by_results), (Array::Cijk, by_rows)].into_iter();
        let Some((way, other)) =
            others.find_map(|(way, algebra)| Some((way, self.described(&algebra?)?)))
        else {
            return own;
        };
        let hint = format!("as structure constants {}, it is {other}", way.name());
        let remedy = Remedy::ReadAs(way.name());
        if let Ok(algebra) = &mut own
            && self.described(algebra) != Some(other)
        {
            algebra.remarks.push(Remark::new(
                format!("the array is read as {} matrices; {hint}", array.size),
                remedy.clone(),
            ));
        }
        own.map_err(|failure| failure.adding(&format!(". But {hint}")).cured_by(remedy))
    }

    fn matrices(self, mut found: matrices::Collection, precision: Precision) -> Result<Algebra> {
        let mut names = Vec::new();
        for typed in std::mem::take(&mut found.names) {
            let mut scanner = Scanner::new(&typed, 0);
            let name = scanner.name().filter(|_| scanner.is_done());
            let name = name.ok_or_else(|| {
                Failure::input(format!(
                    "{} cannot be the name of a matrix: write a letter, then letters, digits or _",
                    quote(&typed)
                ))
            })?;
            brackets::admit_name(&mut names, name).map_err(Failure::input)?;
        }
        let is_bare = !found.is_explicit && names.is_empty();
        let array = found.into_matrices();
        if names.is_empty() {
            names = numbered('b', array.basis.len());
        }
        let draft = |array: Matrices| {
            Draft::new(
                names,
                Numbers::Matrices(array),
                precision.clone(),
                Clash::default(),
            )
        };
        match self.0.array {
            Some(way @ (Array::Cijk | Array::Ckij)) if is_bare => {
                self.settle(way.constants(&array, &precision)?)
            }
            Some(Array::Cijk | Array::Ckij) => Err(Failure::input(
                "the file says that it holds matrices, and not structure constants",
            )),
            None if is_bare && !self.0.generate && array.size == array.basis.len() => {
                self.cubic(draft(array.clone()), &array)
            }
            _ => self.settle(draft(array)),
        }
    }

    fn lists(self, text: &str) -> Result<Algebra> {
        let mut lists = Lists::new(text, Precision::default());
        skip_preamble(&mut lists.scanner);
        let start = lists.scanner.clone();
        lists.label();
        let is_object = lists.scanner.peek() == Some('{');
        // A matrix has two indices, a list of them three, and a GAP table four.
        match lists.depth() {
            4.. if !is_object => {
                let table = gap::read(&mut lists).map_err(|fault| report(fault, text))?;
                let names = numbered('v', table.dim());
                self.settle(Draft::new(
                    names,
                    Numbers::Brackets(table),
                    lists.ledger.precision,
                    Clash::default(),
                ))
            }
            0 if !is_object => Err(unknown(text)),
            _ => {
                lists.scanner = start;
                let found = matrices::read(&mut lists).map_err(|fault| report(fault, text))?;
                self.matrices(found, lists.ledger.precision)
            }
        }
    }

    fn text(self, text: &str) -> Result<Algebra> {
        let equations = |text: &str| self.settle(brackets::read(text)?);
        if brackets::has_equations(text) {
            return equations(text);
        }
        if let Some(respelt) = tables::from_dictionary(text).or_else(|| tables::from_table(text)) {
            let draft = brackets::read(&respelt)
                .map_err(|failure| failure.within("with its brackets written out"))?;
            return self.settle(draft);
        }
        match Scanner::new(text, 0).peek() != Some('{') && pauli::is_pauli(text) {
            true => pauli::read(text, self.1),
            false => self.lists(text),
        }
    }
}

impl Reader {
    /// The algebra in the bytes of a file. [`Solver::load`](crate::Solver::load) does the same
    /// under a time limit and a monitor.
    ///
    /// # Errors
    /// As for [`Algebra::parse`], or if the tolerance is out of range.
    pub fn read(&self, bytes: &[u8]) -> Result<Algebra> {
        self.read_until(bytes, Deadline::new(DEFAULT_TIME_LIMIT, &()))
    }

    pub(crate) fn read_until(&self, bytes: &[u8], deadline: Deadline) -> Result<Algebra> {
        if self
            .tolerance
            .is_some_and(|own| !(1e-200..=1e100).contains(&own))
        {
            return Err(Failure::input("the tolerance must be from 1e-200 to 1e100"));
        }
        let algebra = latex::reading(&text_of(bytes)?, |text| Work(*self, deadline).text(text))?;
        match self.levi {
            true => levi_factor(algebra, deadline),
            false => Ok(algebra),
        }
    }
}
