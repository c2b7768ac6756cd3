//! An algebra in the basis in which an answer is to be read.

use std::sync::OnceLock;

use nalgebra::DMatrix;

use super::convention::Convention;
use super::decimals::{Decimals, log_scales, rounded};
use super::description::FormDescription;
use crate::algebra::{Matrices, Table};
use crate::certificate::{GivenAlgebra, ProvedGenerators, Realisation};
use crate::conjugacy::FixedForm;
use crate::error::{Failure, Result};
use crate::field::meter::Meter;
use crate::forms::{Outline, RealBasis, RealForm, StandardForm};
use crate::input::Matrix;
use crate::linalg::{Span, Vector, float_matrix};
use crate::orbits::{Labeller, Measurer};
use crate::representation::{MatrixModule, Precision, Representation};

/// Steps to bring a basis to echelon form.
const ECHELON_STEPS: usize = 1 << 22;

/// For independent vectors: the reduced echelon basis of their span, in coprime integers, unless that takes long.
pub(super) fn simplest(vectors: Vec<Vector>) -> Vec<Vector> {
    let meter = &mut Meter::new(ECHELON_STEPS);
    let mut span = Span::default();
    let is_spanned = vectors.iter().all(|x| span.insert_with(x, meter).is_ok());
    match span.reduced_basis(meter) {
        Ok(mut rows) if is_spanned => {
            rows.sort_by_key(|(pivot, ..)| *pivot);
            rows.iter().map(|(_, x, _)| x.primitive()).collect()
        }
        _ => vectors,
    }
}

/// A real form in a basis: the user's own, or else the standard k1, ..., p1, .... The vectors of
/// an answer have their coordinates in this basis.
#[derive(Debug)]
pub struct Presentation {
    pub(crate) standard: StandardForm,
    pub(crate) basis: RealBasis,
    pub(crate) outline: Outline,
    pub(crate) given: Option<GivenAlgebra>,
    description: FormDescription,
    names: Vec<String>,
    standard_table: OnceLock<Table>,
    /// For a near isomorphism.
    decimals: Option<Decimals>,
    derived_table: OnceLock<Table>,
    convention: Convention,
    representation: OnceLock<Representation>,
    labeller: OnceLock<Labeller>,
    measurer: OnceLock<Measurer>,
    fixed_form: OnceLock<FixedForm>,
}

impl Presentation {
    pub(super) fn new(
        Realisation { form, given }: Realisation,
        convention: &Convention,
    ) -> Result<Self> {
        let singular =
            || Failure::input("the map of the certificate is too near a singular one to be shown");
        let near = given.as_ref().filter(|given| !given.exact);
        let decimals = near
            .map(|given| Decimals::new(&given.map).ok_or_else(singular))
            .transpose()?;
        let standard = StandardForm::new(&form);
        let basis = RealBasis::new(&standard);
        let outline = Outline::new(&standard, &basis);
        Ok(Self {
            decimals,
            derived_table: OnceLock::new(),
            convention: convention.clone(),
            representation: OnceLock::new(),
            labeller: OnceLock::new(),
            measurer: OnceLock::new(),
            fixed_form: OnceLock::new(),
            description: FormDescription::new(&standard, &outline),
            names: given
                .as_ref()
                .map_or_else(|| basis.names(), |given| given.algebra.names.clone()),
            standard_table: OnceLock::new(),
            standard,
            basis,
            outline,
            given,
        })
    }

    /// A form in its standard basis.
    pub(super) fn standard(form: &RealForm) -> Result<Self> {
        let form = form.clone();
        Self::new(Realisation { form, given: None }, &Convention::default())
    }

    pub(super) fn fixed_form(&self) -> &FixedForm {
        self.fixed_form
            .get_or_init(|| FixedForm::new(&self.standard.real_form))
    }

    /// The matrix in floats that takes a vector of the standard form to the real entries of its matrix,
    /// or else to its coordinates in this basis.
    pub(super) fn chart(&self) -> DMatrix<f64> {
        let dim = self.names.len();
        let Some(given) = &self.given else {
            return DMatrix::identity(dim, dim);
        };
        match self.matrices() {
            Some(matrices) => {
                float_matrix(&matrices.realified(), matrices.width())
                    * float_matrix(&given.map, dim)
            }
            None => float_matrix(&given.map, dim),
        }
    }

    /// Which real form it is.
    pub fn form(&self) -> &FormDescription {
        &self.description
    }

    /// The names of the basis vectors.
    pub fn names(&self) -> &[String] {
        &self.names
    }

    /// Whether the basis is the user's own.
    pub fn is_given(&self) -> bool {
        self.given.is_some()
    }

    /// Whether an exact isomorphism leads to this basis. If not, the name is proved all the same,
    /// but θ, maps and triples are derived, and rounded to ten digits.
    pub fn is_exact(&self) -> bool {
        self.decimals.is_none()
    }

    /// For rounded numbers: the answer holds for every Lie algebra whose numbers are each within
    /// this of them.
    pub fn tolerance(&self) -> Option<f64> {
        Some(self.given.as_ref()?.algebra.rounding?.most.value())
    }

    /// What is proved of the generators that it was made from, if anything.
    pub fn generators(&self) -> Option<ProvedGenerators> {
        self.given.as_ref()?.closure
    }

    /// Whether the basis vectors are matrices.
    pub fn has_matrices(&self) -> bool {
        self.matrices().is_some()
    }

    /// The nonzero `(i, j, [b_i, b_j])` with i < j, in order. For rounded matrices they are derived.
    pub fn brackets(&self) -> impl Iterator<Item = (usize, usize, &Vector)> {
        self.table().brackets()
    }

    /// The bracket of two vectors.
    ///
    /// # Panics
    /// If an index of x is beyond the dimension.
    pub fn bracket(&self, x: &Vector, y: &Vector) -> Vector {
        self.table().bracket(x, y)
    }

    /// The image of each basis vector under the Cartan involution.
    pub fn theta(&self) -> Vec<Vector> {
        let given = self
            .given
            .as_ref()
            .and_then(|given| given.algebra.theta.clone());
        let standard = |at| self.present(&self.basis.theta(&self.to_standard(Vector::unit(at))));
        given.unwrap_or_else(|| (0..self.names.len()).map(standard).collect())
    }

    /// The matrix that a vector stands for, in an algebra of matrices.
    ///
    /// # Panics
    /// If an index of x is beyond the dimension.
    pub fn matrix(&self, x: &Vector) -> Option<Matrix> {
        self.matrices().map(|matrices| Matrix {
            size: matrices.size,
            entries: match x.combine(&matrices.basis) {
                entries if self.is_exact() => entries,
                entries => rounded(&entries, |_| 0.0),
            },
        })
    }

    pub(crate) fn matrices(&self) -> Option<&Matrices> {
        self.given.as_ref()?.algebra.matrices.as_ref()
    }

    pub(super) fn standard_table(&self) -> &Table {
        self.standard_table
            .get_or_init(|| self.basis.table(&self.standard))
    }

    pub(super) fn labeller(&self) -> &Labeller {
        self.labeller
            .get_or_init(|| Labeller::new(&self.standard.real_form))
    }

    pub(super) fn measurer(&self) -> &Measurer {
        self.measurer.get_or_init(|| Measurer::new(&self.standard))
    }

    pub(crate) fn representation(&self) -> &Representation {
        self.representation.get_or_init(|| {
            let Some((given, matrices)) = self.given.as_ref().zip(self.matrices()) else {
                return Representation::of_name(&self.standard, &self.convention.typed);
            };
            Representation::of_matrices(&MatrixModule {
                form: &self.standard,
                basis: &self.basis,
                matrices,
                map: &given.map,
                precision: if given.exact {
                    Precision::Exact
                } else {
                    Precision::near(self.tolerance())
                },
                given_form: self.convention.hermitian_form.as_ref(),
            })
        })
    }

    pub(super) fn table(&self) -> &Table {
        match (&self.given, &self.decimals) {
            (_, Some(decimals)) if self.has_matrices() && self.tolerance().is_some() => self
                .derived_table
                .get_or_init(|| decimals.table(self.standard_table())),
            (Some(given), _) => &given.algebra.table,
            (None, _) => self.standard_table(),
        }
    }

    /// A vector of the standard form, in this basis.
    pub(super) fn present(&self, x: &Vector) -> Vector {
        match (&self.given, &self.decimals) {
            (Some(given), Some(decimals)) => decimals.round(&x.combine(&given.map)),
            (Some(given), None) => x.combine(&given.map),
            (None, _) => x.clone(),
        }
    }

    /// A basis of the span of some vectors of the standard form, in this basis.
    pub(super) fn subspace(&self, vectors: &[Vector]) -> Vec<Vector> {
        let mut span = Span::default();
        let independent = vectors.iter().filter(|x| span.insert(x));
        let images = independent.map(|x| self.present(x)).collect();
        if self.is_exact() {
            simplest(images)
        } else {
            images
        }
    }

    /// Undoes a near isomorphism, and leaves any other vector as it is.
    fn to_standard(&self, x: Vector) -> Vector {
        match &self.decimals {
            Some(decimals) => x.combine(&decimals.inverse),
            None => x,
        }
    }

    /// The isomorphism onto `target` whose certificate has this matrix, in which a side that is not
    /// exact stands as its standard form.
    pub(super) fn map_onto(&self, target: &Self, matrix: Vec<Vector>) -> Vec<Vector> {
        if self.is_exact() && target.is_exact() {
            return matrix;
        }
        let scales = log_scales(&matrix);
        let image = |at: usize| match self.to_standard(Vector::unit(at)).combine(&matrix) {
            image if target.is_exact() => rounded(&image, |at| scales[at]),
            image => target.present(&image),
        };
        (0..matrix.len()).map(image).collect()
    }

    /// A vector of the standard form in the Chevalley basis: the roots in order, then the coroots.
    pub(crate) fn in_chevalley_basis(&self, x: &Vector) -> Vector {
        self.basis.in_chevalley_basis(&self.standard, x)
    }
}
