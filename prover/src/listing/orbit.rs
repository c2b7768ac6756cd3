//! One orbit: its triple, and its derived columns.

use std::ops::RangeInclusive;

use liecert_checker::wire;
use rayon::prelude::*;

use super::bala_carter::BalaCarter;
use super::decoder::Decoder;
use super::structure::placed;
use super::{Realised, YoungDiagram};
use crate::field::Number;
use crate::forms::{Side, VoganDiagram, Weight};
use crate::linalg::Vector;
use crate::orbits::{CarrierAlgebra, Euclid, orbit_numbers};
use crate::progress::Progress;
use crate::roots::{Generator, Labels, Root};

/// The name of an orbit of a simple algebra.
pub enum Label {
    Young(YoungDiagram),
    BalaCarter(String),
}

pub struct Orbit {
    /// 0 for the zero orbit, and `None` if the form has too many orbits to number them.
    pub number: Option<usize>,
    pub proved: liecert_checker::Orbit,
    /// The representative, in the standard basis.
    pub e: Vector,
    /// `None` in a Cayley triple, where it is -θ(e).
    f: Option<Vector>,
    /// The values of the characteristic on `Structure::label_roots`.
    pub k_labels: Vec<Vec<i16>>,
    /// One for each summand.
    pub labels: Vec<Label>,
    /// Known for a Cayley triple that lies in its carrier.
    pub carrier: Option<CarrierAlgebra>,
}

impl Orbit {
    /// The real triple (f, h, e), in the standard basis.
    pub fn triple(&self, algebra: &Realised) -> [Vector; 3] {
        let f = self.f.clone();
        let f = f.unwrap_or_else(|| -&algebra.basis.theta(&self.e));
        let h = algebra.standard_table().bracket(&self.e, &f);
        [f, h, self.e.clone()]
    }

    /// The Cayley transform (σx, i(e - f), x), where x = (h - i(e + f))/2.
    pub fn complex_triple(&self, algebra: &Realised) -> [Vector; 3] {
        let ([f, h, e], i) = (self.triple(algebra), Number::i());
        let x = (&h - &(&e + &f).scale(&i)).scale(&Number::ratio(1, 2));
        [x.conj(), (&e - &f).scale(&i), x]
    }
}

fn narrow(labels: &[i64]) -> Labels {
    labels.iter().map(|label| *label as i16).collect()
}

/// Derives the columns that depend on the characteristic alone.
struct Columns<'a> {
    algebra: &'a Realised,
    /// Each summand, the number of nodes before it, and its labels if it is exceptional.
    summands: Vec<(VoganDiagram, usize, Option<BalaCarter>)>,
}

impl<'a> Columns<'a> {
    fn new(algebra: &'a Realised) -> Self {
        let summand = |(start, own): (usize, VoganDiagram)| {
            let labels = (!own.kind.is_classical()).then(|| BalaCarter::new(own.kind));
            (own, start, labels)
        };
        Self {
            algebra,
            summands: placed(&algebra.form.form).map(summand).collect(),
        }
    }

    fn orbit(&self, number: Option<usize>, proved: &liecert_checker::Orbit, e: Vector) -> Orbit {
        let (h, diagram) = (narrow(&proved.characteristic), narrow(&proved.diagram));
        let values = self.algebra.form.roots().values(&h);
        let group = |roots: &[Root]| roots.iter().map(|root| values[root.index()]).collect();
        let label = |(summand, start, exceptional): &(VoganDiagram, usize, Option<BalaCarter>)| {
            let nodes = *start..start + summand.kind.rank;
            match exceptional {
                Some(labels) => Label::BalaCarter(labels.of(&diagram[nodes]).to_owned()),
                None => Label::Young(YoungDiagram::new(*summand, &h[nodes])),
            }
        };
        Orbit {
            number,
            proved: proved.clone(),
            e,
            f: None,
            k_labels: self.algebra.structure.label_roots().map(group).collect(),
            labels: self.summands.iter().map(label).collect(),
            carrier: None,
        }
    }
}

/// The weights of x, in the complex Cayley triple whose real e has this part in p.
fn support(algebra: &Realised, h: &[i16], p_part: &Vector) -> Vec<Weight> {
    let (form, values) = (&algebra.form, algebra.form.roots().values(h));
    let weight = |(at, _): &(usize, Number)| match algebra.basis.vectors[*at].terms[0].0 {
        Generator::X(root) if values[root.index()] > 0 => form.weight(root, Side::P),
        Generator::X(root) => form.weight(form.roots().minus(root), Side::P),
        Generator::H(_) => None,
    };
    p_part.entries().iter().filter_map(weight).collect()
}

/// The orbits of a list that have these numbers.
pub fn listed(
    decoder: &Decoder,
    algebra: &Realised,
    triples: &[wire::Triple],
    proved: &[liecert_checker::Orbit],
    numbers: RangeInclusive<usize>,
) -> Vec<Orbit> {
    let (columns, euclid) = (Columns::new(algebra), Euclid::new(&algebra.form));
    let progress = Progress::new(numbers.clone().count(), "orbits described");
    let orbit = |number: usize| {
        let wire::Triple(h, p_part) = &triples[number - 1];
        let p_part = decoder.vector(p_part);
        let coordinates = algebra.form.roots().coroot_coordinates(h);
        let coordinates = coordinates.expect("a characteristic lies in the coroot lattice");
        let z = algebra.basis.torus_element(&coordinates);
        let e = &z.scale(&Number::ratio(1, 2)) + &p_part;
        progress.advance();
        Orbit {
            carrier: CarrierAlgebra::spanned_by(&euclid, h, &support(algebra, h, &p_part)),
            ..columns.orbit(Some(number), &proved[number - 1], e)
        }
    };
    numbers.into_par_iter().map(orbit).collect()
}

/// The orbit of each element, with the element as its representative.
pub fn of_elements(
    decoder: &Decoder,
    algebra: &Realised,
    elements: &[wire::Element],
    proved: &[liecert_checker::Orbit],
) -> Vec<Orbit> {
    let characteristics: Vec<Labels> = proved.iter().map(|o| narrow(&o.characteristic)).collect();
    let numbers = orbit_numbers(&algebra.form, &characteristics);
    let columns = Columns::new(algebra);
    let orbit = |(at, element): (usize, &wire::Element)| Orbit {
        f: Some(decoder.vector(&element.f)),
        ..columns.orbit(numbers[at], &proved[at], decoder.vector(&element.e))
    };
    elements.iter().enumerate().map(orbit).collect()
}
