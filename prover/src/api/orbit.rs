//! One orbit: its triple, and its derived columns.

use std::fmt;
use std::sync::Arc;

use super::centraliser::Centraliser;
use super::presentation::Presentation;
use crate::field::Number;
use crate::forms::Euclid;
use crate::linalg::Vector;
use crate::orbits::{CarrierAlgebra, Label, Labeller, sum_of};
use crate::roots::{Labels, Root};

/// A nilpotent orbit of the connected adjoint group, with a representative.
#[derive(Clone)]
#[non_exhaustive]
pub struct Orbit {
    /// Its place in the list of orbits, from 1, or 0 for the zero orbit. For an element it is
    /// derived, and `None` if the form has too many orbits to number them.
    pub number: Option<usize>,
    /// The real dimension.
    pub dim: usize,
    /// The weighted Dynkin diagram of the complex orbit.
    pub diagram: Vec<i64>,
    /// The values of i(e - f) on the simple roots of the standard Vogan diagram.
    pub characteristic: Vec<i64>,
    /// In a [full](crate::Solver::full) list, the numbers of the orbits directly below it in the closure order.
    pub covers: Option<Vec<usize>>,
    /// In a full list, the centraliser of its triple.
    pub centraliser: Option<Centraliser>,
    /// Derived: the values of the characteristic on [`k_roots`](crate::FormDescription::k_roots).
    pub k_labels: Vec<Vec<i16>>,
    /// Derived: its name in each simple summand.
    pub labels: Vec<Label>,
    /// Derived, for a Cayley triple that lies in its carrier algebra.
    pub carrier: Option<Carrier>,
    algebra: Arc<Presentation>,
    /// In the standard basis.
    e: Vector,
    /// `None` in a Cayley triple, where it is -θ(e).
    f: Option<Vector>,
}

/// An sl2-triple: `[h,e] = 2e`, `[h,f] = -2f` and `[e,f] = h`.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Triple {
    /// The lowering element.
    pub f: Vector,
    /// The neutral element.
    pub h: Vector,
    /// The raising element.
    pub e: Vector,
}

/// Vinberg's carrier algebra of an orbit.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Carrier {
    /// Like `A2+2A1`.
    pub complex_type: String,
    /// Whether its part of degree 0 is a torus.
    pub principal: bool,
    /// Its dimensions in degrees 0, 1, 2, ...
    pub dims: Vec<usize>,
}

impl Triple {
    /// f, h and e, in that order.
    pub fn into_array(self) -> [Vector; 3] {
        [self.f, self.h, self.e]
    }
}

impl Orbit {
    /// The representative e.
    pub fn representative(&self) -> Vector {
        self.algebra.present(&self.e)
    }

    /// A real triple through the representative. In a list of orbits, θ(e) = -f.
    pub fn triple(&self) -> Triple {
        let f = self.f.clone();
        let f = f.unwrap_or_else(|| -&self.algebra.basis.theta(&self.e));
        let h = self.algebra.standard_table().bracket(&self.e, &f);
        Triple {
            f: self.algebra.present(&f),
            h: self.algebra.present(&h),
            e: self.representative(),
        }
    }

    /// Derived: the Cayley transform (x̄, i(e - f), x) of that triple, where x = (h - i(e + f))/2.
    pub fn complex_triple(&self) -> Triple {
        let Triple { f, h, e } = self.triple();
        let x = (&h - &(&e + &f).scale(&Number::i())).scale(&Number::ratio(1, 2));
        Triple {
            f: x.conj(),
            h: (&e - &f).scale(&Number::i()),
            e: x,
        }
    }
}

/// Leaves out the algebra, which every orbit of a list shares.
impl fmt::Debug for Orbit {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Orbit")
            .field("number", &self.number)
            .field("dim", &self.dim)
            .field("diagram", &self.diagram)
            .field("characteristic", &self.characteristic)
            .finish_non_exhaustive()
    }
}

pub fn narrow(labels: &[i64]) -> Labels {
    labels.iter().map(|label| *label as i16).collect()
}

/// Joins what the checker proved of an algebra's orbits to what is derived.
pub struct Describer<'a> {
    algebra: &'a Arc<Presentation>,
    labeller: Labeller,
    euclid: Euclid<'a>,
}

impl<'a> Describer<'a> {
    pub fn new(algebra: &'a Arc<Presentation>) -> Self {
        Self {
            algebra,
            labeller: Labeller::new(&algebra.standard.real_form),
            euclid: Euclid::new(&algebra.standard),
        }
    }

    fn orbit(&self, number: Option<usize>, proved: &liecert_checker::Orbit, e: Vector) -> Orbit {
        let h = narrow(&proved.characteristic);
        let values = self.algebra.standard.roots().values(&h);
        let group = |roots: &[Root]| roots.iter().map(|root| values[root.index()]).collect();
        Orbit {
            number,
            dim: proved.dim,
            diagram: proved.diagram.clone(),
            characteristic: proved.characteristic.clone(),
            covers: proved.covers.clone(),
            centraliser: proved.centraliser.as_ref().map(Centraliser::new),
            k_labels: self.algebra.structure.label_roots().map(group).collect(),
            labels: self.labeller.labels(&h, &narrow(&proved.diagram)),
            carrier: None,
            algebra: Arc::clone(self.algebra),
            e,
            f: None,
        }
    }

    /// The orbit of the Cayley triple whose e has this part in p.
    pub fn listed(&self, number: usize, proved: &liecert_checker::Orbit, p_part: &Vector) -> Orbit {
        let h = narrow(&proved.characteristic);
        let basis = &self.algebra.basis;
        let coordinates = self.algebra.standard.roots().coroot_coordinates(&h);
        let z =
            basis.torus_element(&coordinates.expect("a characteristic lies in the coroot lattice"));
        let carrier = CarrierAlgebra::spanned_by(&self.euclid, basis, &h, p_part).map(|own| {
            let types: Vec<String> = own
                .factors
                .iter()
                .map(|factor| factor.kind.to_string())
                .collect();
            Carrier {
                complex_type: sum_of(&types),
                principal: own.is_principal(),
                dims: own.dims,
            }
        });
        let e = &z.scale(&Number::ratio(1, 2)) + p_part;
        Orbit {
            carrier,
            ..self.orbit(Some(number), proved, e)
        }
    }

    pub fn of_element(
        &self,
        number: Option<usize>,
        proved: &liecert_checker::Orbit,
        [e, f]: [Vector; 2],
    ) -> Orbit {
        Orbit {
            f: Some(f),
            ..self.orbit(number, proved, e)
        }
    }
}
