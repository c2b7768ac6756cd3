//! The conjugacy class of one element: its labels, its parts, its normal form and the way there.

use std::fmt;
use std::sync::{Arc, OnceLock};

use nalgebra::DMatrix;

use super::orbit::narrow;
use super::presentation::Presentation;
use crate::certificate::{DecodedClass, DecodedElements, Nearby};
use crate::conjugacy::{Action, Step, Walk, tidied};
use crate::field::Number;
use crate::input::Matrix;
use crate::linalg::{Vector, flattened, float_matrix};

/// Derived decimals have at least so many digits, and so many fewer than the labels.
const LEAST_DIGITS: isize = 12;
const SPARE_DIGITS: isize = 5;
/// Vectors are moved with so many more bits than their digits take, since parts can cancel.
const GUARD_BITS: usize = 64;

/// The class of an element under the connected adjoint group.
///
/// Its labels are the values of three elements on the simple roots of the standard Vogan diagram. Two
/// elements of one answer are conjugate exactly when all their true labels agree.
#[derive(Clone)]
#[non_exhaustive]
pub struct Class {
    /// The real dimension.
    pub dim: usize,
    /// Those of `elliptic`, `hyperbolic` and `nilpotent` that are not zero.
    pub parts: Vec<&'static str>,
    /// The labels of the elliptic part, as decimals. They have the true signs.
    pub elliptic: Vec<Number>,
    /// Those of the nilpotent part.
    pub characteristic: Vec<i64>,
    /// Those of the hyperbolic part, as decimals.
    pub hyperbolic: Vec<Number>,
    /// The true labels are within this of the decimals.
    pub error: Number,
    /// The index of the first element that is conjugate to this one.
    pub first_conjugate: usize,
    /// For a rounded element: all of this is about an exact one that differs from it by at most so much in each number.
    pub tolerance: Option<f64>,
    pub(super) algebra: Arc<Presentation>,
    pub(super) decoded: DecodedClass,
    nearby: Option<Nearby>,
    /// The significant digits of what is derived.
    pub(super) digits: isize,
    /// The nilpotent part of the normal form, and the rotations that end the way to it.
    tidy: OnceLock<(Vector, Vec<Vector>)>,
}

/// Three commuting vectors, whose sum is an element.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Parts {
    /// Its ad is diagonalisable, with imaginary eigenvalues.
    pub elliptic: Vector,
    /// Its ad is diagonalisable, with real eigenvalues.
    pub hyperbolic: Vector,
    /// Its ad is nilpotent.
    pub nilpotent: Vector,
    /// Whether all three are exact and proved. If not, they are derived decimals.
    pub is_exact: bool,
}

impl Parts {
    /// The element.
    pub fn sum(&self) -> Vector {
        &(&self.elliptic + &self.hyperbolic) + &self.nilpotent
    }

    /// Each part that is not zero, with its name.
    pub fn named(&self) -> impl Iterator<Item = (&'static str, &Vector)> {
        let all = [
            ("elliptic", &self.elliptic),
            ("hyperbolic", &self.hyperbolic),
            ("nilpotent", &self.nilpotent),
        ];
        all.into_iter().filter(|(_, x)| !x.is_zero())
    }
}

impl Class {
    /// The classes that the checker has proved.
    pub(super) fn all(
        algebra: &Arc<Presentation>,
        proved: &[liecert_checker::Class],
        decoded: DecodedElements,
    ) -> Vec<Self> {
        let mut nearby = decoded.nearby.into_iter().flatten();
        let class = |(proved, decoded): (&liecert_checker::Class, DecodedClass)| {
            let places = -isize::from(proved.error);
            let decimals = |labels: &Vector| {
                let label = |at: usize| {
                    labels
                        .get(at)
                        .cloned()
                        .unwrap_or_default()
                        .to_places(places)
                };
                (0..proved.characteristic.len()).map(label).collect()
            };
            let nearby = nearby.next();
            let size = decoded.normal.log10_of_largest().unwrap_or(-places);
            Self {
                dim: proved.dim,
                parts: proved.parts(),
                elliptic: decimals(&decoded.labels[0]),
                characteristic: proved.characteristic.clone(),
                hyperbolic: decimals(&decoded.labels[1]),
                error: &Number::from(2) * &Number::power_of_ten(-places),
                first_conjugate: proved.first_conjugate,
                tolerance: nearby.as_ref().map(|item| item.tolerance.value()),
                algebra: Arc::clone(algebra),
                decoded,
                nearby,
                tidy: OnceLock::new(),
                digits: LEAST_DIGITS.max(size + places - SPARE_DIGITS),
            }
        };
        proved.iter().zip(decoded.classes).map(class).collect()
    }

    /// The steps from the representative to near the given element.
    fn forward(&self) -> impl Iterator<Item = Vector> {
        let items = self.nearby.iter();
        items.flat_map(|item| item.path.steps.iter().cloned())
    }

    /// The steps from the element to its normal form.
    fn to_normal_form(&self) -> impl Iterator<Item = Vector> {
        let back = self.nearby.iter().flat_map(|item| item.path.reversed());
        let (_, rotations) = self.tidy();
        back.chain(self.decoded.path.steps.iter().chain(rotations).cloned())
    }

    fn tidy(&self) -> &(Vector, Vec<Vector>) {
        self.tidy.get_or_init(|| {
            let DecodedClass {
                e, normal, path, ..
            } = &self.decoded;
            if e.is_zero() {
                return Default::default();
            }
            let algebra = &self.algebra;
            let z = algebra
                .basis
                .torus_element(&algebra.in_coroots(&narrow(&self.characteristic)));
            let e = self.moved(e, path.steps.iter().cloned());
            tidied(algebra.fixed_form(), &algebra.chart(), [&z, normal], &e)
        })
    }

    /// The image of a vector of the standard form under some steps.
    fn moved(&self, x: &Vector, steps: impl Iterator<Item = Vector>) -> Vector {
        let Some(largest) = x.largest_coordinate() else {
            return Vector::default();
        };
        let form = self.algebra.fixed_form();
        let bits = (self.digits as f64 * std::f64::consts::LOG2_10) as usize + GUARD_BITS;
        let most = bits + usize::from(self.decoded.path.bits);
        let steps: Vec<Step> = steps.map(|step| Step::from_vector(&step, most)).collect();
        let shrinking: usize = steps.iter().map(|step| form.growth(step)).sum();
        let scale = largest.log2() as isize;
        Walk::along(form, vec![(x.clone(), scale)], steps, bits + shrinking).vector(0, scale)
    }

    /// Vectors of the standard form as decimals in the algebra's basis.
    fn in_decimals(&self, parts: [Vector; 3]) -> Parts {
        let [elliptic, hyperbolic, nilpotent] =
            parts.map(|x| self.algebra.present(&x).to_digits(self.digits));
        Parts {
            elliptic,
            hyperbolic,
            nilpotent,
            is_exact: false,
        }
    }

    /// The parts of the normal form in k and in p.
    fn normal_parts(&self) -> [Vector; 2] {
        let normal = &self.decoded.normal;
        let in_k = (normal + &self.algebra.basis.theta(normal)).scale(&Number::ratio(1, 2));
        let in_p = normal - &in_k;
        [in_k, in_p]
    }

    /// The element as the sum of its parts. For a rounded element they are those of the exact one near it.
    pub fn decomposition(&self) -> Parts {
        let DecodedClass { s, e, path, .. } = &self.decoded;
        let [in_k, in_p] = self.normal_parts();
        let elliptic = if in_p.is_zero() {
            s.clone()
        } else {
            self.moved(&in_k, path.reversed())
        };
        let parts = [elliptic.clone(), s - &elliptic, e.clone()];
        if self.nearby.is_some() || !(in_k.is_zero() || in_p.is_zero()) {
            return self.in_decimals(parts.map(|x| self.moved(&x, self.forward())));
        }
        let [elliptic, hyperbolic, nilpotent] = parts.map(|x| self.algebra.present(&x));
        Parts {
            elliptic,
            hyperbolic,
            nilpotent,
            is_exact: true,
        }
    }

    /// The element. It is exact, unless the given one is rounded: it is then the one near that, in decimals.
    pub fn element(&self) -> Vector {
        let x = &self.decoded.s + &self.decoded.e;
        if self.nearby.is_none() {
            return self.algebra.present(&x);
        }
        let moved = self.moved(&x, self.forward());
        self.algebra.present(&moved).to_digits(self.digits)
    }

    /// Derived: a conjugate of the element, in decimals. Its elliptic part lies in the standard torus of k and its
    /// hyperbolic part in p, and they depend only on the class. Its nilpotent part is the e of a Cayley triple, and is made sparse.
    pub fn normal_form(&self) -> Parts {
        let [in_k, in_p] = self.normal_parts();
        let mut parts = self.in_decimals([in_k, in_p, self.tidy().0.clone()]);
        parts.nilpotent = parts.nilpotent.to_digits(LEAST_DIGITS);
        parts
    }

    /// Derived: the image of each basis vector under a group element that takes the element to its
    /// [normal form](Self::normal_form), to about twelve digits.
    pub fn conjugator(&self) -> Vec<Vector> {
        let form = self.algebra.fixed_form();
        let dim = form.dim();
        let mut matrix = Action::adjoint(form).product(self.to_normal_form(), dim);
        if let Some(given) = &self.algebra.given {
            let map = float_matrix(&given.map, dim);
            let inverse = map.clone().try_inverse();
            matrix = map * matrix * inverse.unwrap_or_else(|| DMatrix::zeros(dim, dim));
        }
        let column = |column: &[f64]| Vector::of_floats(column).to_digits(LEAST_DIGITS);
        matrix.as_slice().chunks(dim).map(column).collect()
    }

    /// Derived: that group element as a matrix g, in an algebra of matrices. So g·x·g⁻¹ is the normal form of x.
    pub fn conjugator_matrix(&self) -> Option<Matrix> {
        let matrices = self.algebra.matrices()?;
        let size = matrices.size;
        let map = &self.algebra.given.as_ref()?.map;
        let action = Action::of_matrices(size, map.iter().map(|x| x.combine(&matrices.basis)));
        let product = action.product(self.to_normal_form(), size);
        // Each column keeps its own digits, since the units of the coordinates may differ widely.
        let column = |column: &[f64]| {
            let (real, imaginary) = column.split_at(size);
            let imaginary = Vector::of_floats(imaginary).scale(&Number::i());
            (&Vector::of_floats(real) + &imaginary).to_digits(LEAST_DIGITS)
        };
        let columns: Vec<Vector> = product.as_slice().chunks(2 * size).map(column).collect();
        let entries = flattened(&columns);
        Some(Matrix { size, entries })
    }

    /// The matrix of a vector in decimals, without the digits that its rounding leaves in doubt.
    pub fn decimal_matrix(&self, x: &Vector) -> Option<Matrix> {
        let Matrix { size, entries } = self.algebra.matrix(x)?;
        let entries = entries.to_digits(self.digits - 1);
        Some(Matrix { size, entries })
    }
}

/// Leaves out the algebra and the steps.
impl fmt::Debug for Class {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Class")
            .field("dim", &self.dim)
            .field("parts", &self.parts)
            .field("elliptic", &self.elliptic)
            .field("characteristic", &self.characteristic)
            .field("hyperbolic", &self.hyperbolic)
            .finish_non_exhaustive()
    }
}
