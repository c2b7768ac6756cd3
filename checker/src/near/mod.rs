//! The theorem on near isomorphisms: a Lie bracket near that of a standard form is isomorphic to it
//! (`spec/near.md`, Lemmas 22 to 26).
//!
//! Builds on: identification.

pub mod frame;
mod jacobi;
mod residual;
pub mod ruler;
pub mod wire;

use num_bigint::BigInt;

use crate::identification::matrices::are_commutators;
use crate::identification::table::admit_table;
use crate::kernel::field::Field;
use crate::kernel::form::Form;
use crate::kernel::rejection::{Checked, Rule, exactly, within};
use crate::kernel::wire::Realisation;
use frame::is_orthonormal;
use jacobi::satisfies_jacobi;
use residual::Embedding;
use ruler::Ruler;
use wire::Near;

/// Lemma 25 needs a distance below one over this.
const NEARNESS: usize = 11;

/// Lemma 25: a bound on ΨR, in every Lie algebra that the theorem speaks of.
fn distance(ruler: Ruler, near: &Near, embedding: &Embedding) -> Checked<BigInt> {
    // Rounded matrices need not be closed, and Ψ would hide what lies outside their span.
    let residual = if near.matrices.is_some() && near.tolerance.is_some() {
        embedding.residual()?
    } else {
        embedding.projected_residual()?
    };
    match (near.tolerance, &near.matrices, &near.generators) {
        (None, None, Some(witness)) => {
            satisfies_jacobi(ruler, &near.brackets, witness)?;
            Ok(residual)
        }
        (None, Some(matrices), None) => {
            are_commutators(ruler.field, ruler.dim, &near.brackets, matrices)?;
            Ok(residual)
        }
        (Some(tolerance), None, None) => {
            Ok(residual + embedding.after_inverse(&embedding.slack(tolerance)?)?)
        }
        (Some(tolerance), Some(_), None) if near.brackets.is_zero() => {
            embedding.after_inverse(&(residual + embedding.slack(tolerance)?))
        }
        _ => Err(Rule::Shape.broken("the witnesses do not suit the data")),
    }
}

/// Lemma 25: the given algebra, or every Lie algebra within the tolerance, is the standard form.
/// Gives the distance that shows it.
fn is_nearly_isomorphic(field: &Field, claim: &Realisation, near: &Near) -> Checked<BigInt> {
    Rule::Shape.require(claim.algebra.is_none(), "there are two algebras")?;
    let form = Form::new(field, claim)?;
    let dim = form.table.dim;
    let bits = near.bits.into();
    let ruler = Ruler { field, bits, dim };
    admit_table(field, dim, &near.names, &near.brackets)?;
    field.admit(&near.map, dim * dim)?;
    field.admit(&near.frame, dim * dim)?;
    is_orthonormal(ruler, &form, &near.frame)?;
    let embedding = Embedding::new(ruler, &form, near)?;
    let distance = distance(ruler, near, &embedding)?;
    let reason = "the bracket is not shown to be within 1/11 of the standard one";
    Rule::Radius.require(&distance * NEARNESS < ruler.one(), reason)?;
    Ok(distance)
}

/// Each item that is not null gives an algebra that is isomorphic to its side of the claim.
/// Gives the distance of each of those.
pub fn sides_are_isomorphic(
    field: &Field,
    sides: &[&Realisation],
    items: &[Option<Near>],
) -> Checked<Vec<BigInt>> {
    exactly("near algebras", items.len(), sides.len())?;
    Rule::Shape.require(items.iter().any(Option::is_some), "all are null")?;
    let mut distances = Vec::new();
    for (side, item) in sides.iter().zip(items) {
        if let Some(near) = item {
            let distance = is_nearly_isomorphic(field, side, near);
            distances.push(within(side.name(), distance)?);
        }
    }
    Ok(distances)
}
