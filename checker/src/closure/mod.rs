//! The theorem on closures: a user's generators generate the given algebra
//! (`spec/closure.md`, Lemmas 34 to 39).
//!
//! Builds on: identification, near.

mod paulis;
pub mod residues;
mod space;
mod tolerance;
pub mod wire;
mod words;

use crate::identification::table::alternating;
use crate::kernel::field::Field;
use crate::kernel::rejection::{Checked, Rule, within};
use crate::kernel::wire::{Integer, Matrices, Realisation, Vector};
use crate::near::wire::Near;
use residues::Residues;
use space::{Ambient, Elements};
use tolerance::is_within;
use wire::{Closure, GivenGenerator};
use words::words_span;

/// A user's algebra in exact numbers, which has been seen to be a semisimple Lie algebra, and its
/// matrices to be a faithful representation.
pub struct ExactAlgebra<'a> {
    pub names: &'a [String],
    pub brackets: &'a Vector,
    pub matrices: Option<&'a Matrices>,
}

impl<'a> ExactAlgebra<'a> {
    /// That of a side of the claim, if it has one. The side and its item of `near` have been checked.
    pub fn of(side: &'a Realisation, near: Option<&'a Near>) -> Option<Self> {
        match (&side.algebra, near) {
            (Some(algebra), _) => Some(Self {
                names: &algebra.names,
                brackets: &algebra.brackets,
                matrices: algebra.matrices.as_ref(),
            }),
            (None, Some(near)) if near.tolerance.is_none() => Some(Self {
                names: &near.names,
                brackets: &near.brackets,
                matrices: near.matrices.as_ref(),
            }),
            _ => None,
        }
    }
}

/// Lemma 38: the generator is its part in the algebra plus its remainder, or is within the
/// tolerance of that.
fn is_sum_of_parts(
    field: &Field,
    ambient: &Ambient,
    closure: &Closure,
    generator: &GivenGenerator,
) -> Checked {
    field.admit(&generator.given, ambient.width)?;
    field.admit(&generator.remainder, ambient.width)?;
    field.admit(&generator.coordinates, ambient.dim)?;
    let part = ambient.element(field, &generator.coordinates)?;
    let exact = field.add(&part, 1, &generator.remainder)?;
    let error = field.add(&ambient.meaning(&generator.given), -1, &exact)?;
    if let Some(tolerance) = closure.tolerance {
        let holds = is_within(field, tolerance, &error, &generator.given)?;
        Rule::Inside.require(holds, "it is not shown to be within the tolerance")
    } else {
        Rule::Inside.require(error.is_zero(), "it is not the sum of its parts")
    }
}

/// Lemma 39: each remainder commutes with the part of every generator, and with the other remainders.
fn remainders_are_central(
    field: &Field,
    ambient: &Ambient,
    generators: &[GivenGenerator],
) -> Checked {
    let numbered = generators.iter().map(|x| &x.remainder).zip(1_usize..);
    let remainders: Vec<_> = numbered.filter(|(z, _)| !z.is_zero()).collect();
    if remainders.is_empty() {
        return Ok(());
    }
    for generator in generators {
        let part = ambient.element(field, &generator.coordinates)?;
        for (z, number) in &remainders {
            let holds = ambient.commute(field, z, &part)?
                && ambient.commute(field, z, &generator.remainder)?;
            let reason = format_args!("the remainder of generator {number} is not central");
            Rule::Central.require(holds, reason)?;
        }
    }
    Ok(())
}

/// Lemma 39: the generators, or exact ones within their tolerance, generate the algebra and the
/// span of their remainders.
pub fn is_generated(
    field: &Field,
    radicands: &[Integer],
    algebra: &ExactAlgebra,
    closure: &Closure,
) -> Checked {
    let dim = algebra.names.len();
    let table = alternating(algebra.brackets, dim);
    let ambient = Ambient::new(field, &closure.space, dim, algebra.matrices)?;
    for (generator, number) in closure.generators.iter().zip(1_usize..) {
        let holds = is_sum_of_parts(field, &ambient, closure, generator);
        within(format_args!("generator {number}"), holds)?;
    }
    let residues = Residues::new(field, radicands, closure.prime, &closure.roots)?;
    words_span(&residues, &table, dim, closure)?;
    if let Elements::Paulis(strings) = &ambient.elements {
        strings.is_injective(&residues, ambient.basis, dim)?;
        for generator in &closure.generators {
            strings.keeps_brackets(field, ambient.basis, &table, dim, &generator.coordinates)?;
        }
    }
    remainders_are_central(field, &ambient, &closure.generators)
}
