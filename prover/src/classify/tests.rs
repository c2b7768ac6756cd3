//! An element that is scaled and moved by a random group element must come back to its orbit.

use std::time::{Duration, Instant};

use fastrand::Rng;
use liecert_checker::{Finding, verify};
use nalgebra::DVector;
use proptest::prelude::*;

use super::adapted::AdaptedBasis;
use super::iwasawa::Iwasawa;
use super::{Placement, place};
use crate::certificate::{self, Meant};
use crate::field::Number;
use crate::forms::{RealBasis, RealForm, parse_name};
use crate::linalg::Vector;
use crate::monitor::Deadline;
use crate::orbits::OrbitTriples;
use crate::recognise::Recognised;
use crate::roots::{Labels, SimpleType};
use crate::testing::seeded;

/// The cost of a run, in proving and checking.
#[derive(Debug, Default)]
struct Record {
    orbits: usize,
    total: Duration,
    slowest: Duration,
    largest: usize,
}

struct Trial<'a> {
    list: &'a OrbitTriples,
    iwasawa: Iwasawa<'a>,
    adapted: AdaptedBasis,
    seed: u64,
    random: Rng,
    record: Record,
}

fn run(form: &RealForm, seed: u64, work: impl FnOnce(&mut Trial)) -> Record {
    let list = &OrbitTriples::new(form, Deadline::never()).unwrap();
    let basis = RealBasis::new(&list.form);
    let table = basis.table(&list.form);
    let iwasawa = Iwasawa::new(&list.form, &basis, &table, Deadline::never()).unwrap();
    let mut trial = Trial {
        list,
        adapted: AdaptedBasis::new(&iwasawa).unwrap(),
        iwasawa,
        seed,
        random: Rng::with_seed(seed),
        record: Record::default(),
    };
    work(&mut trial);
    trial.record
}

impl Trial<'_> {
    fn listed(&self, at: usize) -> Vector {
        let Iwasawa { form, basis, .. } = self.iwasawa;
        let triple = &self.list.triples[at];
        let h = form.roots().coroot_coordinates(&triple.characteristic);
        let z = basis.torus_element(&h.unwrap());
        &z.scale(&Number::ratio(1, 2)) + &triple.p_part(form, basis)
    }

    /// Moves e by as many root elements as twice the rank plus eight, with parameters ±1, ±2 or
    /// ±1/2, but every fifth times `scale`.
    fn moved(&mut self, mut e: Vector, scale: i64) -> Vector {
        for step in 0..2 * self.list.form.roots().rank() + 8 {
            let root = self.random.choice(&self.iwasawa.roots).unwrap();
            let scale = if step % 5 == 0 { scale } else { 1 };
            let above = self.random.choice([-2, -1, 1, 2]).unwrap() * scale;
            let t = Number::ratio(above, self.random.i64(1..=2));
            let x = [&root.x, &root.y][step % 2].scale(&t);
            e = self.iwasawa.table.exp(&x, &e);
        }
        e
    }

    /// Applies to each vector the exponential of a short element of k, given by its part in n.
    fn rotate(&self, angles: &[f64], vectors: &mut [DVector<f64>]) {
        for v in vectors {
            let mut term = v.clone();
            for order in 1..10 {
                let mut next = DVector::zeros(v.len());
                for (root, angle) in angles.iter().enumerate() {
                    for (from, to, value) in self.adapted.ad(root) {
                        next[to] += angle * value * term[from] / f64::from(order);
                        next[from] -= angle * value * term[to] / f64::from(order);
                    }
                }
                term = next;
                *v += &term;
            }
        }
    }

    /// The listed e, in floats, once the Toda flow has rotated its h into a.
    fn graded(&mut self, at: usize) -> DVector<f64> {
        let Iwasawa { table, basis, .. } = self.iwasawa;
        let e = self.listed(at);
        let h = table.bracket(&basis.theta(&e), &e);
        let dim = table.dim();
        let mut pair = [h, e].map(|v| {
            let coordinate =
                |i: usize, _| self.adapted.duals[i].dot(&v).to_f64() * self.adapted.lengths[i];
            DVector::from_fn(dim, coordinate)
        });
        let roots = self.iwasawa.roots.len();
        let start: Vec<f64> = (0..roots).map(|_| self.random.f64() - 0.5).collect();
        self.rotate(&start, &mut pair);
        let values = self
            .list
            .form
            .roots()
            .values(&self.list.triples[at].characteristic);
        let pace = 0.5 / f64::from(values.iter().map(|n| n.abs()).max().unwrap());
        loop {
            let outside = pair[0].rows(dim - roots, roots).into_owned();
            if outside.amax() < 1e-3 {
                let [_, e] = pair;
                return e;
            }
            self.rotate((outside * pace).as_slice(), &mut pair);
        }
    }

    /// A sum of restricted root vectors with small integer coefficients, in the orbit with this index.
    /// The orbit is open in the degree 2 of its h, so it is enough to round the listed e there.
    fn rational(&mut self, at: usize) -> Vector {
        let e = self
            .graded(at)
            .component_div(&DVector::from_column_slice(&self.adapted.lengths));
        let rounded = |top: i32| -> Vector {
            let whole = |x: &f64| Number::from((x * f64::from(top) / e.amax()).round() as i64);
            e.iter().map(whole).enumerate().collect()
        };
        let is_inside = |terms: &Vector| {
            let e = terms.combine(&self.adapted.vectors);
            let placed = Placement::new(&self.iwasawa, &self.adapted, None, &e, Deadline::never());
            placed.unwrap().characteristic == self.list.triples[at].characteristic
        };
        [1, 2, 4, 8, 16, 32]
            .map(rounded)
            .into_iter()
            .find(is_inside)
            .unwrap()
    }

    /// Such a sum, times a product of the diag(t, 1/t) of the simple roots with t from 1/4 to 4.
    fn scaled(&mut self, terms: &Vector) -> Vector {
        let mut draw = |_| [(); 2].map(|()| self.random.i64(1..=4));
        let values: Vec<[i64; 2]> = self.iwasawa.torus.iter().map(&mut draw).collect();
        let term = |(at, coefficient): &(usize, Number)| {
            let mut factor = coefficient.clone();
            for (label, [above, below]) in self.adapted.labels[*at].iter().zip(&values) {
                let t = if *label > 0 {
                    Number::ratio(*above, *below)
                } else {
                    Number::ratio(*below, *above)
                };
                (0..label.abs()).for_each(|_| factor = &factor * &t);
            }
            (*at, factor)
        };
        terms.entries().iter().map(term).collect()
    }

    fn comes_back(&mut self, e: Vector, characteristic: &Labels) {
        let form = self.iwasawa.form;
        let name = format!("{} {characteristic:?}", form.real_form);
        // The benchmark takes its elements from here.
        if let Ok(folder) = std::env::var("LIECERT_ELEMENTS") {
            let names = self.iwasawa.basis.names();
            let terms = e
                .entries()
                .iter()
                .map(|(at, x)| format!("({x})*{}", names[*at]));
            let path = format!(
                "{folder}/{}-{}-{:03}.txt",
                form.real_form, self.seed, self.record.orbits
            );
            std::fs::write(path, terms.collect::<Vec<_>>().join(" + ")).unwrap();
        }
        let start = Instant::now();
        let placements = place(&form.real_form, None, &[e], Deadline::never()).expect(&name);
        let found = Recognised::Named(form.real_form.clone());
        let bytes = certificate::membership(&found, &placements, Meant::Themselves).unwrap();
        let verdict = verify(&bytes).expect(&name);
        let Finding::Membership { orbits, .. } = verdict.finding() else {
            panic!()
        };
        let found = orbits[0].characteristic.iter().map(|n| *n as i16);
        assert_eq!(&found.collect::<Labels>(), characteristic, "{name}");
        self.record.orbits += 1;
        self.record.total += start.elapsed();
        self.record.slowest = self.record.slowest.max(start.elapsed());
        self.record.largest = self.record.largest.max(bytes.len());
    }
}

/// Classifies each chosen listed representative, moved.
fn listed(form: &RealForm, chosen: impl Fn(usize, usize) -> bool, scale: i64, seed: u64) -> Record {
    run(form, seed, |trial| {
        let triples = &trial.list.triples;
        for at in (0..triples.len()).filter(|at| chosen(*at, triples.len())) {
            let e = trial.moved(trial.listed(at), scale);
            trial.comes_back(e, &triples[at].characteristic);
        }
    })
}

/// Classifies a rational representative of every orbit: scaled, and then moved too.
fn rational(form: &RealForm) -> Record {
    run(form, 3, |trial| {
        for (at, triple) in trial.list.triples.iter().enumerate() {
            let terms = trial.rational(at);
            let scaled = trial.scaled(&terms).combine(&trial.adapted.vectors);
            for e in [scaled.clone(), trial.moved(scaled, 1)] {
                trial.comes_back(e, &triple.characteristic);
            }
        }
    })
}

fn named(name: &str) -> RealForm {
    parse_name(name).unwrap().into_form().unwrap()
}

#[test]
fn a_sample_of_the_orbits_of_each_form_comes_back() {
    let mut count = 0;
    for form in SimpleType::up_to(4).flat_map(RealForm::all_of) {
        count += listed(&form, |at, total| (total - at) % 6 == 1, 1, 1).orbits;
    }
    for name in [
        "E6(6)",
        "E6(2)",
        "E6(-14)",
        "E6(-26)",
        "E7(-25)",
        "sl(3,C)",
        "so(2,2)+su(2)",
    ] {
        count += listed(&named(name), |at, total| at == total / 2, 1, 1).orbits;
    }
    assert!(count > 60);
}

#[test]
fn rational_representatives_come_back() {
    for (name, orbits) in [("G2(2)", 5), ("F4(-20)", 2), ("sp(6,R)", 18)] {
        assert_eq!(rational(&named(name)).orbits, 2 * orbits);
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 16, ..seeded() })]

    #[test]
    fn badly_scaled_elements_come_back(
        name in prop::sample::select(&["sl(2,R)", "su(1,2)", "sl(4,R)", "so(2,3)", "sp(1,2)", "G2(2)"][..]),
        orbit: prop::sample::Index,
        seed: u64,
    ) {
        let record = listed(&named(name), |at, total| at == orbit.index(total), 1_000_000, seed);
        prop_assert_eq!(record.orbits, 1);
    }
}

#[test]
#[ignore = "a long run, which prints the worst time and size for each form"]
fn every_orbit_of_rank_at_most_four_and_every_exceptional_one_comes_back() {
    let kinds = SimpleType::up_to(8).filter(|kind| kind.rank <= 4 || !kind.is_classical());
    let mut count = 0;
    for form in kinds.flat_map(RealForm::all_of) {
        let record = listed(&form, |_, _| true, 1, 2);
        println!("{form}: {record:.2?}");
        count += record.orbits;
    }
    assert_eq!(count, 652);
}

#[test]
#[ignore = "a long run, which prints the worst time and size for each form"]
fn every_exceptional_orbit_comes_back_from_a_rational_representative() {
    let kinds = SimpleType::up_to(8).filter(|kind| !kind.is_classical());
    let mut count = 0;
    for form in kinds.flat_map(RealForm::all_of) {
        let record = rational(&form);
        println!("{form}: {record:.2?}");
        count += record.orbits;
    }
    assert_eq!(count, 2 * 411);
}
