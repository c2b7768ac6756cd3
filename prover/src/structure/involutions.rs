//! The involutions of a compact standard form, up to its automorphisms. Each is the Cartan
//! involution of a real form of the same complex algebra.

use crate::error::{Failure, Result};
use crate::field::Number;
use crate::forms::{RealBasis, RealForm, StandardForm, VoganDiagram, split_torus};
use crate::linalg::Vector;
use crate::monitor::Deadline;
use crate::roots::SimpleType;

/// The most types of Cartan decomposition that are listed.
pub const MAX_INVOLUTIONS: usize = 1000;

/// Bases in the compact form.
pub struct Involution {
    /// k + ip.
    pub dual: RealForm,
    pub k: Vec<Vector>,
    pub p: Vec<Vector>,
    pub a: Vec<Vector>,
}

/// Adds each way to go on from the chosen diagrams, until there are too many. Summands of one type stand
/// together, and take their choices in order, from the one at `least`.
fn choose(
    types: &[SimpleType],
    least: usize,
    chosen: &[VoganDiagram],
    all: &mut Vec<Vec<VoganDiagram>>,
) {
    let Some(kind) = types.first() else {
        return all.push(chosen.to_vec());
    };
    let mut choices = VoganDiagram::real_forms(*kind);
    if types.get(1) == Some(kind) {
        choices.push(VoganDiagram::complex(*kind));
    }
    for (at, diagram) in choices.into_iter().enumerate().skip(least) {
        if all.len() <= MAX_INVOLUTIONS + 1 {
            let rest = &types[diagram.types().len()..];
            let least = if rest.first() == Some(kind) { at } else { 0 };
            choose(rest, least, &[chosen, &[diagram]].concat(), all);
        }
    }
}

/// One of each class, but for the identity.
pub fn involutions(
    compact: &StandardForm,
    basis: &RealBasis,
    deadline: Deadline,
) -> Result<Vec<Involution>> {
    let form = &compact.real_form;
    let mut all = Vec::new();
    choose(&form.types(), 0, &[], &mut all);
    if all.len() > MAX_INVOLUTIONS + 1 {
        return Err(Failure::input(format!(
            "{form} has over {MAX_INVOLUTIONS} types of Cartan decomposition, which is the limit"
        )));
    }
    let chevalley = basis.chevalley_vectors(compact);
    let involution = |diagrams: Vec<VoganDiagram>| {
        deadline.check()?;
        let dual = StandardForm::with_diagrams(form, &diagrams);
        let dual_basis = RealBasis::new(&dual);
        let in_compact = |x: Vector| dual_basis.in_chevalley_basis(&dual, &x).combine(&chevalley);
        let turned = |x: Vector| in_compact(x).scale(&Number::i());
        Ok(Involution {
            k: (0..dual_basis.dim_k)
                .map(Vector::unit)
                .map(in_compact)
                .collect(),
            p: (dual_basis.dim_k..basis.dim())
                .map(Vector::unit)
                .map(turned)
                .collect(),
            a: split_torus(&dual, &dual_basis)
                .into_iter()
                .map(turned)
                .collect(),
            dual: RealForm::new(diagrams)?,
        })
    };
    all.into_iter().skip(1).map(involution).collect()
}
