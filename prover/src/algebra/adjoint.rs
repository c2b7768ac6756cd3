//! The real form of a complex algebra that adjoints fix: the X with X† = -X.

use super::{Table, realify};
use crate::field::Number;
use crate::linalg::{Span, Vector};

/// Why adjoints fix no real form, with the index of a basis vector that shows it.
#[derive(Debug, Clone, Copy)]
pub enum Unfit {
    Missing(usize),
    NoInvolution(usize),
}

/// The adjoint of each basis vector, from some of them, by X†† = X and `[X,Y]† = [Y†,X†]`.
fn completed(table: &Table, given: &[(usize, Vector)]) -> Result<Vec<Vector>, Unfit> {
    let pairs = given
        .iter()
        .map(|(at, adjoint)| (Vector::unit(*at), adjoint.clone()));
    let reversed = pairs.clone().map(|(x, adjoint)| (adjoint, x));
    let mut span = Span::default();
    let mut known: Vec<(Vector, Vector)> = pairs
        .chain(reversed)
        .filter(|(x, _)| span.insert(x))
        .collect();
    let generators = known.len();
    let mut done = 0;
    while done < known.len() && known.len() < table.dim() {
        for at in 0..generators {
            let x = table.bracket(&known[at].0, &known[done].0);
            if span.insert(&x) {
                known.push((x, table.bracket(&known[done].1, &known[at].1)));
            }
        }
        done += 1;
    }
    let adjoints: Vec<Vector> = known.into_iter().map(|(_, adjoint)| adjoint).collect();
    let adjoint = |at: usize| {
        let coordinates = span
            .coordinates(&Vector::unit(at))
            .ok_or(Unfit::Missing(at))?;
        Ok(coordinates.conj().combine(&adjoints))
    };
    (0..table.dim()).map(adjoint).collect()
}

/// A real basis of the X with X† = -X. It is closed under the bracket if the adjoints suit the table.
pub fn antihermitian_basis(table: &Table, given: &[(usize, Vector)]) -> Result<Vec<Vector>, Unfit> {
    let adjoints = completed(table, given)?;
    let mut span = Span::default();
    let mut basis = Vec::new();
    for (at, adjoint) in adjoints.iter().enumerate() {
        let x = Vector::unit(at);
        if adjoint.conj().combine(&adjoints) != x {
            return Err(Unfit::NoInvolution(at));
        }
        let both = [&x - adjoint, (&x + adjoint).scale(&-&Number::i())];
        basis.extend(
            both.iter()
                .map(Vector::primitive)
                .filter(|x| span.insert(&realify(x))),
        );
    }
    Ok(basis)
}
