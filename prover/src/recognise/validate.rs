//! Refusing what is no semisimple Lie algebra with a Cartan involution, and saying why.
//!
//! Identities are tried on random vectors modulo a prime. A failure there is a true failure, and
//! a false pass cannot get past the checker.

use super::setting::Setting;
use crate::algebra::{Algebra, ResidueTable};
use crate::error::{Failure, FailureKind, Remedy, Result};
use crate::field::modular::Prime;
use crate::linalg::{Echelon, Vector, compose};
use crate::monitor::Miss::NotFound;
use crate::monitor::{Deadline, Miss};

/// A prime can divide the discriminant of a semisimple algebra, so this many must agree on a no.
const PRIMES: usize = 3;

/// Basis vectors on which a multilinear function is not zero, if it is not zero on random ones.
fn witness<const N: usize>(
    table: &ResidueTable,
    function: impl Fn(&[Vec<u32>; N]) -> Vec<u32>,
) -> Option<[usize; N]> {
    let mut random = fastrand::Rng::with_seed(1);
    let mut arguments: [Vec<u32>; N] = std::array::from_fn(|_| table.random(&mut random));
    let fails = |arguments: &[Vec<u32>; N]| function(arguments).iter().any(|entry| *entry != 0);
    if !fails(&arguments) {
        return None;
    }
    let mut found = std::array::from_fn(|at| {
        let mut low = 0;
        let mut high = table.dim();
        while high - low > 1 {
            let middle = (low + high) / 2;
            let whole = arguments[at].clone();
            arguments[at][middle..].fill(0);
            if fails(&arguments) {
                high = middle;
            } else {
                low = middle;
                arguments[at] = whole;
                arguments[at][..middle].fill(0);
            }
        }
        low
    });
    found.sort();
    Some(found)
}

fn rank(prime: Prime, rows: &[Vec<u32>]) -> usize {
    let mut echelon = Echelon::new(prime);
    rows.iter().filter(|row| echelon.insert(row)).count()
}

fn satisfies_jacobi(algebra: &Algebra, table: &ResidueTable) -> Result<()> {
    let jacobi = |[x, y, z]: &[Vec<u32>; 3]| {
        let terms = [[x, y, z], [y, z, x], [z, x, y]]
            .map(|[a, b, c]| table.bracket(a, &table.bracket(b, c)));
        table.prime().combine(
            &table.prime().combine(&terms[0], 1, &terms[1]),
            1,
            &terms[2],
        )
    };
    match witness(table, jacobi).map(|found| found.map(|i| &algebra.names[i])) {
        Some([x, y, z]) => Err(Failure::input(format!(
            "this is not a Lie algebra: the Jacobi identity fails on the basis vectors {x}, {y}, {z}. \
             Check the brackets among them, and that no coefficient is rounded"
        )).cured_by(Remedy::Tolerance)),
        None => Ok(()),
    }
}

fn theta_is_involutive_automorphism(
    algebra: &Algebra,
    theta: &[Vector],
    table: &ResidueTable,
) -> Result<()> {
    let Some(images) = theta
        .iter()
        .map(|x| table.vector(x))
        .collect::<Option<Vec<_>>>()
    else {
        return Ok(());
    };
    let prime = table.prime();
    let apply = |x: &[u32]| prime.apply(&images, x);
    let minus = |a: &[u32], b: &[u32]| prime.combine(a, prime.negate(1), b);
    if let Some([x]) = witness(table, |[x]| minus(&apply(&apply(x)), x)) {
        let x = &algebra.names[x];
        return Err(Failure::input(format!(
            "theta is not an involution: theta(theta({x})) is not {x}"
        )));
    }
    let defect = |[x, y]: &[Vec<u32>; 2]| {
        minus(
            &apply(&table.bracket(x, y)),
            &table.bracket(&apply(x), &apply(y)),
        )
    };
    match witness(table, defect).map(|found| found.map(|i| &algebra.names[i])) {
        Some([x, y]) => Err(Failure::input(format!(
            "theta is not an automorphism: theta([{x},{y}]) is not [theta({x}),theta({y})]"
        ))),
        None => Ok(()),
    }
}

pub fn is_involutive_automorphism(algebra: &Algebra, theta: &[Vector]) -> bool {
    let radicands = algebra.table.radicands(theta);
    let table = ResidueTable::all(&algebra.table, &radicands).next();
    table.is_some_and(|table| theta_is_involutive_automorphism(algebra, theta, &table).is_ok())
}

fn degenerate(killing_rank: usize, dim: usize) -> Failure {
    let cause = format!(
        "the algebra is not semisimple: its Killing form is degenerate, of rank {killing_rank} in dimension {dim}"
    );
    Failure::new(FailureKind::NotSemisimple, cause)
}

/// What a quick test says of an exact algebra.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Diagnosis {
    /// The Jacobi identity fails, or θ is no involutive automorphism.
    NoLieAlgebra,
    Degenerate,
    Semisimple,
    /// No prime suits its square roots.
    Untested,
}

pub fn examine(algebra: &Algebra) -> Diagnosis {
    let radicands = algebra.table.radicands(algebra.theta.iter().flatten());
    let Some(table) = ResidueTable::all(&algebra.table, &radicands).next() else {
        return Diagnosis::Untested;
    };
    let theta_holds =
        |theta: &Vec<Vector>| theta_is_involutive_automorphism(algebra, theta, &table).is_ok();
    if satisfies_jacobi(algebra, &table).is_err() || !algebra.theta.as_ref().is_none_or(theta_holds)
    {
        return Diagnosis::NoLieAlgebra;
    }
    match table.killing(Deadline::never()) {
        Ok(killing) if rank(table.prime(), &killing) == table.dim() => Diagnosis::Semisimple,
        _ => Diagnosis::Degenerate,
    }
}

pub fn is_semisimple(algebra: &Algebra, deadline: Deadline) -> Result<()> {
    let radicands = algebra.table.radicands(algebra.theta.iter().flatten());
    let mut refusal = None;
    let dim = algebra.table.dim();
    let untested =
        |miss: Miss| miss.explain(&format!("could not test the algebra, of dimension {dim}."));
    for table in ResidueTable::all(&algebra.table, &radicands).take(PRIMES) {
        satisfies_jacobi(algebra, &table)?;
        let killing = table
            .killing(deadline)
            .map_err(|why| untested(why.into()))?;
        let killing_rank = rank(table.prime(), &killing);
        if killing_rank == dim {
            let theta = algebra.theta.as_ref();
            return theta.map_or(Ok(()), |theta| {
                theta_is_involutive_automorphism(algebra, theta, &table)
            });
        }
        refusal = refusal.or_else(|| Some(degenerate(killing_rank, dim)));
    }
    Err(refusal.unwrap_or_else(|| untested(NotFound)))
}

/// For a Cartan involution, B(x, θy) is negative definite.
pub fn theta_is_cartan(setting: &Setting) -> Result<()> {
    let twisted = setting.theta.map(|theta| compose(&setting.killing, theta));
    match twisted.map(|matrix| setting.signature(&matrix)) {
        Some(Ok((wrong @ 1.., _))) => Err(Failure::input(format!(
            "theta is an involutive automorphism but not a Cartan involution: -B(x, theta(x)) is \
             negative on a subspace of dimension {wrong}. Without the theta lines, a Cartan \
             involution is found for you"
        ))
        .cured_by(Remedy::Dual)),
        _ => Ok(()),
    }
}
