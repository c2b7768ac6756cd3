//! One orbit: its triple, and its derived columns.

use std::fmt;
use std::sync::Arc;

use super::centraliser::Centraliser;
use super::presentation::Presentation;
use crate::classify::Placement;
use crate::field::Number;
use crate::forms::Euclid;
use crate::linalg::Vector;
use crate::orbits::{CarrierAlgebra, CayleyTriple, Invariants, Label, lowest_vectors, sum_of};
use crate::roots::Labels;

/// A nilpotent orbit of the connected adjoint group, with a representative.
#[derive(Clone)]
#[non_exhaustive]
pub struct Orbit {
    /// Its place in the list of orbits, from 1, or 0 for the zero orbit. For an element it is
    /// derived, and `None` if the form has too many orbits to number them. It is `None` too in a
    /// list that is not [complete](crate::OrbitList::complete).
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
    /// Derived: its name in each simple summand of the canonical name. See [`given_labels`](Self::given_labels).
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

/// Bases of the centraliser of a triple, and of the Slodowy slice e + ker ad f.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Slice {
    /// A basis of the vectors that commute with e, h and f.
    pub centraliser: Vec<Vector>,
    /// A basis of ker ad f, which begins with that of the centraliser. θ takes it to one of ker ad e.
    pub directions: Vec<Vector>,
    /// The eigenvalue of ad h on each direction.
    pub weights: Vec<i64>,
}

impl Triple {
    /// f, h and e, in that order.
    pub fn into_array(self) -> [Vector; 3] {
        [self.f, self.h, self.e]
    }

    fn cayley_transform(&self) -> Self {
        let Self { f, h, e } = self;
        let x = (h - &(e + f).scale(&Number::i())).scale(&Number::ratio(1, 2));
        Self {
            f: x.conj(),
            h: (e - f).scale(&Number::i()),
            e: x,
        }
    }
}

impl Orbit {
    /// The representative e.
    pub fn representative(&self) -> Vector {
        self.algebra.present(&self.e)
    }

    /// In the standard basis.
    fn standard_triple(&self) -> Triple {
        let f = self.f.clone();
        let f = f.unwrap_or_else(|| -&self.algebra.basis.theta(&self.e));
        Triple {
            h: self.algebra.standard_table().bracket(&self.e, &f),
            e: self.e.clone(),
            f,
        }
    }

    /// A real triple through the representative. In a list of orbits, θ(e) = -f.
    pub fn triple(&self) -> Triple {
        let vectors = self.standard_triple().into_array();
        let [f, h, e] = vectors.map(|x| self.algebra.present(&x));
        Triple { f, h, e }
    }

    /// Derived: the Cayley transform (x̄, i(e - f), x) of that triple, where x = (h - i(e + f))/2.
    pub fn complex_triple(&self) -> Triple {
        self.triple().cayley_transform()
    }

    /// Derived: its label in each summand of the algebra [as it was given](Presentation::labelled_as).
    /// Defining matrices have their own Young diagrams, and so has a name like sp(4,R). Any other
    /// algebra has the canonical [`labels`](Self::labels).
    pub fn given_labels(&self) -> Vec<Label> {
        let h = narrow(&self.characteristic);
        self.algebra.given_labels(&h, &self.labels)
    }

    /// Derived: the length and the sign of each row of the Young diagram of the representative's
    /// matrix, or of the name as it was typed. Unless the matrices are all those of one classical name,
    /// that is their Jordan type, with signs 0. `None` for an exceptional algebra without matrices.
    pub fn rows(&self) -> Option<Vec<(usize, i8)>> {
        let diagram = self
            .algebra
            .diagram_on_module(&narrow(&self.characteristic))?;
        Some(diagram.rows)
    }

    /// Derived: how the triple lies in the algebra, and the component group of the complex orbit.
    pub fn invariants(&self) -> Invariants {
        let h = narrow(&self.characteristic);
        let measurer = self.algebra.measurer();
        measurer.invariants(&self.algebra.standard, &h, &narrow(&self.diagram))
    }

    /// Derived: bases of the centraliser of the triple and of the Slodowy slice. They are exact if the
    /// algebra [is](Presentation::is_exact). `None` for an element, whose triple is no Cayley triple.
    pub fn slice(&self) -> Option<Slice> {
        if self.f.is_some() {
            return None;
        }
        let algebra = &self.algebra;
        let lowest = lowest_vectors(
            &algebra.standard,
            &algebra.basis,
            algebra.standard_table(),
            &narrow(&self.characteristic),
            &self.standard_triple().cayley_transform().e,
        );
        let weights: Vec<i64> = lowest.iter().map(|(weight, _)| *weight).collect();
        let directions: Vec<Vector> = lowest.iter().map(|(_, x)| algebra.present(x)).collect();
        let commuting = weights.iter().take_while(|weight| **weight == 0).count();
        Some(Slice {
            centraliser: directions[..commuting].to_vec(),
            directions,
            weights,
        })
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

impl Presentation {
    /// The e and the f, in the standard basis, of the Cayley triple with this characteristic and this part in p.
    pub(super) fn cayley_pair(&self, h: &[i16], p_part: &Vector) -> [Vector; 2] {
        let z = self.basis.torus_element(&self.in_coroots(h));
        let half = z.scale(&Number::ratio(1, 2));
        [p_part + &half, p_part - &half]
    }

    /// A Cayley triple is where its orbit's e - f should be already, so its proof of membership has no steps.
    pub(super) fn placement(&self, triple: &CayleyTriple) -> Placement {
        let p_part = triple.p_part(&self.standard, &self.basis);
        let [e, f] = self.cayley_pair(&triple.characteristic, &p_part);
        Placement {
            e,
            f,
            steps: Vec::new(),
            rotations: Vec::new(),
            characteristic: triple.characteristic.clone(),
        }
    }
}

/// Joins what the checker proved of an algebra's orbits to what is derived.
pub struct Describer<'a> {
    algebra: &'a Arc<Presentation>,
    euclid: Euclid<'a>,
}

impl<'a> Describer<'a> {
    pub fn new(algebra: &'a Arc<Presentation>) -> Self {
        Self {
            algebra,
            euclid: Euclid::new(&algebra.standard),
        }
    }

    fn orbit(&self, number: Option<usize>, proved: &liecert_checker::Orbit, e: Vector) -> Orbit {
        let h = narrow(&proved.characteristic);
        Orbit {
            number,
            dim: proved.dim,
            diagram: proved.diagram.clone(),
            characteristic: proved.characteristic.clone(),
            covers: proved.covers.clone(),
            centraliser: proved.centraliser.as_ref().map(Centraliser::new),
            k_labels: self.algebra.k_labels(&h),
            labels: self.algebra.labels(&h, &narrow(&proved.diagram)),
            carrier: None,
            algebra: Arc::clone(self.algebra),
            e,
            f: None,
        }
    }

    /// The orbit of the Cayley triple whose e has this part in p.
    pub fn listed(
        &self,
        number: Option<usize>,
        proved: &liecert_checker::Orbit,
        p_part: &Vector,
    ) -> Orbit {
        let h = narrow(&proved.characteristic);
        let basis = &self.algebra.basis;
        let carrier = CarrierAlgebra::spanned_by(&self.euclid, basis, &h, p_part).map(|spanned| {
            let types: Vec<String> = spanned
                .factors
                .iter()
                .map(|factor| factor.kind.to_string())
                .collect();
            Carrier {
                complex_type: sum_of(&types),
                principal: spanned.is_principal(),
                dims: spanned.dims,
            }
        });
        let [e, _] = self.algebra.cayley_pair(&h, p_part);
        Orbit {
            carrier,
            ..self.orbit(number, proved, e)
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
