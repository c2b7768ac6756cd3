//! An algebra in the basis in which its certificate is to be read.

use std::sync::OnceLock;

use liecert_checker::wire::{self, Realisation, Summand};

use super::Structure;
use super::decoder::Decoder;
use crate::algebra::{Matrices, Table};
use crate::error::Result;
use crate::field::Number;
use crate::forms::{Form, RealBasis, RealForm, VoganDiagram};
use crate::linalg::Vector;
use crate::roots::{Family, Generator, SimpleType};

/// A standard form, perhaps with a user's algebra that is isomorphic to it.
pub struct Realised {
    pub form: RealForm,
    pub basis: RealBasis,
    pub structure: Structure,
    /// The user's basis names, or else k1, ..., p1, ...
    pub names: Vec<String>,
    pub given: Option<Given>,
    standard_table: OnceLock<Table>,
}

pub struct Given {
    /// The images of the standard basis.
    pub map: Vec<Vector>,
    table: Table,
    theta: Vec<Vector>,
    matrices: Option<Matrices>,
}

impl Given {
    fn decode(decoder: &Decoder, claim: &wire::Algebra) -> Self {
        let dim = claim.names.len();
        let matrices = |wire::Matrices(size, entries): &wire::Matrices| {
            let entry = |(at, part): &(usize, Number)| match at % 2 {
                0 => (at / 2, part.clone()),
                _ => (at / 2, part * &Number::i()),
            };
            let real = decoder.map(entries, dim, 2 * size * size);
            let complex = real.iter().map(|x| x.entries().iter().map(entry).collect());
            Matrices {
                size: *size,
                basis: complex.collect(),
            }
        };
        let brackets = decoder.columns(&claim.brackets, dim).into_iter();
        Self {
            map: decoder.map(&claim.map, dim, dim),
            table: Table::new(dim, brackets.map(|(at, x)| (at / dim, at % dim, x))),
            theta: decoder.map(&claim.theta, dim, dim),
            matrices: claim.matrices.as_ref().map(matrices),
        }
    }
}

impl Realised {
    pub fn standard(form: &Form) -> Self {
        let form = RealForm::new(form);
        let basis = RealBasis::new(&form);
        Self {
            structure: Structure::new(&form, &basis),
            names: basis.names(),
            given: None,
            standard_table: OnceLock::new(),
            form,
            basis,
        }
    }

    /// The signs need not be read: only one choice is normalised and passes Jacobi.
    pub(super) fn decode(decoder: &Decoder, claim: &Realisation) -> Result<Self> {
        let summand = |summand: &Summand| VoganDiagram {
            kind: SimpleType {
                family: Family::from_letter(summand.family).expect("the checker knows the family"),
                rank: summand.rank.into(),
            },
            twist: summand.twist,
            painted: summand.painted.into(),
        };
        let mut realised =
            Self::standard(&Form::new(claim.summands.iter().map(summand).collect())?);
        if let Some(algebra) = &claim.algebra {
            realised.names.clone_from(&algebra.names);
            realised.given = Some(Given::decode(decoder, algebra));
        }
        Ok(realised)
    }

    pub fn name(&self) -> String {
        self.form.form.to_string()
    }

    pub(super) fn standard_table(&self) -> &Table {
        self.standard_table
            .get_or_init(|| self.basis.table(&self.form))
    }

    pub fn table(&self) -> &Table {
        match &self.given {
            Some(given) => &given.table,
            None => self.standard_table(),
        }
    }

    /// The image of each basis vector under the Cartan involution.
    pub fn theta(&self) -> Vec<Vector> {
        let standard = |at| self.basis.theta(&Vector::unit(at));
        match &self.given {
            Some(given) => given.theta.clone(),
            None => (0..self.names.len()).map(standard).collect(),
        }
    }

    pub fn matrices(&self) -> Option<&Matrices> {
        self.given.as_ref()?.matrices.as_ref()
    }

    /// A vector of the standard form, in the basis that `names` names.
    pub fn present(&self, x: &Vector) -> Vector {
        match &self.given {
            Some(given) => x.combine(&given.map),
            None => x.clone(),
        }
    }

    /// A vector of the standard form in the Chevalley basis: the roots in order, then the coroots.
    pub fn in_chevalley_basis(&self, x: &Vector) -> Vector {
        let mut entries = Vec::new();
        for (at, value) in x.entries() {
            let vector = &self.basis.vectors[*at];
            let value = match vector.imaginary {
                true => value * &Number::i(),
                false => value.clone(),
            };
            for (generator, n) in &vector.terms {
                let index = match generator {
                    Generator::X(root) => root.index(),
                    Generator::H(node) => 2 * self.form.roots().positive_count() + node,
                };
                entries.push((index, &value * &Number::from(*n)));
            }
        }
        entries.into_iter().collect()
    }
}
