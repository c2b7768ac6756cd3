//! A complex Cayley triple, its exact confirmation, and its inverse Cayley transform.

use super::surd::{Surd, squares_to};
use crate::forms::{RealBasis, StandardForm, Weight};
use crate::linalg::Vector;
use crate::roots::{Generator, Labels};

/// (σx, h, x), where x is a real combination of weight vectors of p.
#[derive(Debug, Clone)]
pub struct CayleyTriple {
    pub characteristic: Labels,
    pub terms: Vec<(Weight, Surd)>,
}

impl CayleyTriple {
    /// Whether `[h,x] = 2x` and `[x,σx] = h`, exactly.
    pub fn holds(&self, form: &StandardForm) -> bool {
        let roots = form.roots();
        let values = roots.values(&self.characteristic);
        let Some(h) = roots.coroot_coordinates(&self.characteristic) else {
            return false;
        };
        let (weights, coefficients): (Vec<Weight>, Vec<Surd>) = self.terms.iter().copied().unzip();
        let up: Vec<_> = weights.iter().map(|weight| form.vector(*weight)).collect();
        let down: Vec<_> = weights
            .iter()
            .map(|weight| form.vector(form.opposite(*weight)))
            .collect();
        let h = h.into_iter().enumerate().map(|(i, n)| (Generator::H(i), n));
        weights
            .iter()
            .all(|weight| values[weight.root.index()] == 2)
            && squares_to(
                &coefficients,
                |i, j, emit| form.bracket(&up[i], &down[j], emit),
                h,
            )
    }

    /// The sum of two triples that lie in different summands.
    pub fn plus(&self, other: &Self) -> Self {
        let labels = self.characteristic.iter().zip(&other.characteristic);
        Self {
            characteristic: labels.map(|(a, b)| a + b).collect(),
            terms: [&self.terms[..], &other.terms].concat(),
        }
    }

    /// The part in p of the real e = i(x - σx - h)/2, in the real basis.
    pub fn p_part(&self, form: &StandardForm, basis: &RealBasis) -> Vector {
        let coordinate =
            |&(weight, coefficient): &(Weight, Surd)| match form.roots().is_positive(weight.root) {
                true => (basis.first_of(weight), coefficient.half()),
                false => (
                    basis.first_of(form.opposite(weight)),
                    coefficient.times(-1).half(),
                ),
            };
        self.terms.iter().map(coordinate).collect()
    }
}
