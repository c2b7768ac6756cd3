//! The Cartan subalgebra of a normal form, and rounding in it so that equal eigenvalues stay equal.

use std::collections::HashSet;

use dashu_int::IBig;

use super::fixed::FixedForm;
use super::jacobi::{Plane, into_chamber};
use super::walk::Walk;
use crate::classify::positive_root_vectors;
use crate::field::Number;
use crate::field::meter::Unmetered;
use crate::forms::{Side, strongly_orthogonal};
use crate::linalg::{Span, Vector};
use crate::monitor::{Deadline, Found};
use crate::roots::{Generator, Root};

#[derive(Debug, Clone, Copy)]
pub struct Accuracy {
    /// No coordinate outside the Cartan subalgebra stays above this.
    pub rest: f64,
    /// A smaller value of a root is taken as zero.
    pub zero: f64,
}

/// The span of t, of the standard Cartan subalgebra's part in p, and of some P(β). Its vectors on whose
/// part in t the β vanish are a Cartan subalgebra.
pub struct Cartan {
    /// The indices of those basis vectors.
    places: Vec<usize>,
    /// For each positive root, the linear forms that give its values on v₀ and on u.
    pub roots: Vec<[Vector; 2]>,
    betas: Vec<Root>,
}

/// The linear form that gives the value of a root on the sum of coroots that each of these basis vectors is.
fn value_on(form: &FixedForm, root: Root, places: impl Iterator<Item = usize>) -> Vector {
    let value = |at: usize| {
        let terms = form.basis.vectors[at].terms.iter();
        let on_term = |(generator, n): &(Generator, i64)| match generator {
            Generator::H(node) => n * form.standard.roots().pairing(Root::new(*node), root),
            Generator::X(_) => 0,
        };
        (at, Number::from(terms.map(on_term).sum::<i64>()))
    };
    places.map(value).collect()
}

/// The same for u, where the part in t is -iu.
fn elliptic_value(form: &FixedForm, root: Root) -> Vector {
    -&value_on(form, root, 0..form.basis.torus_nodes.len())
}

/// Each positive root of k has two planes, which share their axis in t.
fn compact_planes(form: &FixedForm) -> Vec<Plane> {
    let weights = form.standard.weights(Side::K);
    let mut planes = Vec::new();
    for weight in weights.filter(|weight| form.standard.roots().is_positive(weight.root)) {
        let first = form.basis.first_of(weight);
        let [x, y] = [first, first + 1].map(Vector::unit);
        let height = form.table.bracket(&y, &x);
        planes.push(Plane::new(form, &x, &y, &height));
        planes.push(Plane::new(form, &y, &x, &height));
    }
    planes
}

/// One plane for each positive restricted root vector in a subalgebra.
fn split_planes(form: &FixedForm, subalgebra: Vec<Vector>, torus: &[Vector]) -> Vec<Plane> {
    let plane = |x: &Vector| {
        let theta = form.basis.theta(x);
        let generator = (x + &theta).primitive();
        let outside = (x - &theta).primitive();
        let height = form.table.bracket(&generator, &outside);
        Plane::new(form, &generator, &outside, &height)
    };
    let vectors = positive_root_vectors(&form.table, &form.gram, subalgebra, torus);
    vectors.iter().map(plane).collect()
}

impl Cartan {
    fn new(form: &FixedForm, betas: &[Root]) -> Self {
        let FixedForm {
            standard, basis, ..
        } = form;
        let roots = standard.roots();
        let rank_of_k = basis.torus_nodes.len();
        let split = basis.dim_k..basis.dim_k + roots.rank() - rank_of_k;
        let weights = betas
            .iter()
            .filter_map(|beta| standard.weight(*beta, Side::P));
        let of_betas: Vec<usize> = weights.map(|weight| basis.first_of(weight) + 1).collect();
        let values = |root: Root| {
            let on_beta = |beta: &Root| Number::from(roots.pairing(*beta, root));
            let on_betas = of_betas.iter().copied().zip(betas.iter().map(on_beta));
            let real = &value_on(form, root, split.clone()) + &on_betas.collect();
            [real, elliptic_value(form, root)]
        };
        Self {
            roots: roots.positive().map(values).collect(),
            betas: betas.to_vec(),
            places: (0..rank_of_k).chain(split).chain(of_betas).collect(),
        }
    }

    /// Rotates commuting vectors, whose parts in k and p commute too, into a Cartan subalgebra. The first
    /// combination of them is made dominant for k, and the second in p for the roots that vanish on that.
    pub fn reach(
        walk: &mut Walk,
        [in_k, in_p]: [[f64; 3]; 2],
        accuracy: Accuracy,
        deadline: Deadline,
    ) -> Found<Self> {
        let form = walk.form();
        into_chamber(walk, &in_k, &compact_planes(form), accuracy.rest, deadline)?;
        let mixed = (0..in_k.len()).filter(|at| in_k[*at] != 0.0);
        let mixed: Vec<Vector> = mixed.map(|at| walk.vector(at, 0)).collect();
        let vanishes = |root: Root| {
            let value = elliptic_value(form, root);
            let is_zero = |x: &Vector| value.dot(x).to_f64().abs() < accuracy.zero;
            mixed.iter().all(is_zero)
        };
        let vanishing: HashSet<Root> = form
            .standard
            .roots()
            .all()
            .filter(|a| vanishes(*a))
            .collect();
        let betas = strongly_orthogonal(&form.standard, |root| vanishing.contains(&root));
        let cartan = Self::new(form, &betas);
        let is_central = |at: &usize| match form.basis.vectors[*at].terms[0].0 {
            Generator::X(root) => vanishing.contains(&root),
            Generator::H(_) => true,
        };
        let centraliser = (0..form.dim()).filter(is_central).map(Vector::unit);
        let split = cartan.places.iter().filter(|at| **at >= form.basis.dim_k);
        let torus: Vec<Vector> = split.copied().map(Vector::unit).collect();
        let planes = split_planes(form, centraliser.collect(), &torus);
        into_chamber(walk, &in_p, &planes, accuracy.rest, deadline)?;
        Ok(cartan)
    }

    /// The linear forms that vanish on the Cartan subalgebra: the values of the β on u.
    pub fn conditions(&self) -> impl Iterator<Item = &Vector> {
        self.betas.iter().map(|beta| &self.roots[beta.index()][1])
    }

    /// The coordinates of a vector that belong to the part in p.
    pub fn split_part(&self, x: &Vector, dim_k: usize) -> Vector {
        let is_kept = |(at, _): &&(usize, Number)| *at >= dim_k && self.places.contains(at);
        x.entries().iter().filter(is_kept).cloned().collect()
    }

    /// The linear forms for 0 and for each root of either sign.
    fn numbers(&self) -> Vec<[Vector; 2]> {
        let negative = self.roots.iter().map(|[real, u]| [-real, -u]);
        let all = self.roots.iter().cloned().chain(negative);
        std::iter::once(Default::default()).chain(all).collect()
    }

    pub fn count_numbers(&self, x: &Vector) -> usize {
        let value = |forms: [Vector; 2]| forms.map(|form| form.dot(x));
        let values: HashSet<[Number; 2]> = self.numbers().into_iter().map(value).collect();
        values.len()
    }

    /// Linear forms that vanish if the eigenvalues of x that are so near are equal.
    pub fn coincidences(&self, x: &Vector, zero: f64) -> Vec<Vector> {
        let numbers = self.numbers();
        let bits = -zero.log2() as usize;
        let value = |forms: &[Vector; 2]| forms.each_ref().map(|f| f.dot(x).fixed_point(bits + 1));
        let values: Vec<_> = numbers.iter().map(value).collect();
        let mut equations: Vec<Vector> = self.conditions().cloned().collect();
        for (at, number) in values.iter().enumerate() {
            let is_near = |other: &[IBig; 2]| {
                let mut differences = number.iter().zip(other).map(|(a, b)| a - b);
                differences.all(|n| i8::try_from(&n).is_ok_and(|n| (-2..=2).contains(&n)))
            };
            if let Some(earlier) = values[..at].iter().position(is_near) {
                let pairs = numbers[at].iter().zip(&numbers[earlier]);
                equations.extend(pairs.map(|(a, b)| a - b));
            }
        }
        equations
    }

    /// A basis of the vectors here that solve some equations. Each is 1 at its index, where the others are 0.
    pub fn solutions(&self, equations: &[Vector]) -> Vec<(usize, Vector)> {
        let span = Span::of(equations);
        let Ok(reduced) = span.reduced_basis(&mut Unmetered);
        let is_free = |at: &usize| reduced.iter().all(|(pivot, ..)| pivot != at);
        let solution = |free: usize| {
            let bound = reduced.iter();
            let bound = bound.filter_map(|(pivot, row, _)| Some((*pivot, -row.get(free)?)));
            (free, bound.chain([(free, Number::one())]).collect())
        };
        self.places
            .iter()
            .copied()
            .filter(is_free)
            .map(solution)
            .collect()
    }

    /// The solution of the equations that has the free coordinates of x, to so many decimal places.
    pub fn rounded(&self, x: &Vector, equations: &[Vector], places: isize) -> Vector {
        let part = |(free, solution): (usize, Vector)| {
            solution.scale(&x.get(free).cloned().unwrap_or_default().to_places(places))
        };
        let parts = self.solutions(equations).into_iter().map(part);
        parts.fold(Vector::default(), |sum, part| &sum + &part)
    }
}
