//! A representative that is moved by a random group element must come back to its orbit.

use std::time::{Duration, Instant};

use liecert_checker::{Finding, verify};
use proptest::prelude::*;

use super::place;
use super::restricted::Geometry;
use crate::certificate;
use crate::field::Number;
use crate::forms::{RealBasis, RealForm, parse_name};
use crate::linalg::Vector;
use crate::monitor::Deadline;
use crate::orbits::OrbitTriples;
use crate::roots::SimpleType;
use crate::testing::seeded;

/// The cost of a run, in proving and checking.
#[derive(Debug, Default)]
struct Record {
    orbits: usize,
    total: Duration,
    slowest: Duration,
    largest: usize,
}

/// Moves each chosen representative by as many root elements as twice the rank plus eight, with
/// parameters ±1, ±2 or ±1/2 but every fifth times `scale`, and classifies it.
fn round_trip(
    form: &RealForm,
    chosen: impl Fn(usize, usize) -> bool,
    scale: i64,
    seed: u64,
) -> Record {
    let list = OrbitTriples::new(form, Deadline::never()).unwrap();
    let unlimited = Deadline::never();
    let form = &list.form;
    let mut record = Record::default();
    let basis = RealBasis::new(form);
    let mut random = fastrand::Rng::with_seed(seed);
    let table = basis.table(form);
    let geometry = Geometry::new(form, &basis, &table, unlimited).unwrap();
    for (at, triple) in list
        .triples
        .iter()
        .enumerate()
        .filter(|(at, _)| chosen(*at, list.triples.len()))
    {
        let z = basis.torus_element(
            &form
                .roots()
                .coroot_coordinates(&triple.characteristic)
                .unwrap(),
        );
        let mut e: Vector = &z.scale(&Number::ratio(1, 2)) + &triple.p_part(form, &basis);
        for step in 0..2 * form.roots().rank() + 8 {
            let root = random.choice(&geometry.roots).unwrap();
            let t = Number::ratio(
                random.choice([-2, -1, 1, 2]).unwrap() * if step % 5 == 0 { scale } else { 1 },
                random.i64(1..=2),
            );
            e = table.exp(&[&root.x, &root.y][step % 2].scale(&t), &e);
        }
        let start = Instant::now();
        let place_name = format!("{} orbit {}", form.real_form, at + 1);
        let placements = place(form, None, &[e], unlimited).expect(&place_name);
        let bytes = certificate::membership(form, None, &placements).unwrap();
        let verdict = verify(&bytes).expect(&place_name);
        let Finding::Membership { orbits, .. } = verdict.finding() else {
            panic!()
        };
        assert!(
            orbits[0]
                .characteristic
                .iter()
                .map(|n| *n as i16)
                .eq(triple.characteristic.clone()),
            "{place_name}"
        );
        record = Record {
            orbits: record.orbits + 1,
            total: record.total + start.elapsed(),
            slowest: record.slowest.max(start.elapsed()),
            largest: record.largest.max(bytes.len()),
        };
    }
    record
}

fn named(name: &str) -> RealForm {
    parse_name(name).unwrap().into_form().unwrap()
}

#[test]
fn a_sample_of_the_orbits_of_each_form_comes_back() {
    let mut count = 0;
    for form in SimpleType::up_to(4).flat_map(RealForm::all_of) {
        count += round_trip(&form, |at, total| (total - at) % 6 == 1, 1, 1).orbits;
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
        count += round_trip(&named(name), |at, total| at == total / 2, 1, 1).orbits;
    }
    assert!(count > 60);
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 16, ..seeded() })]

    #[test]
    fn badly_scaled_elements_come_back(
        name in prop::sample::select(&["sl(2,R)", "su(1,2)", "sl(4,R)", "so(2,3)", "sp(1,2)", "G2(2)"][..]),
        orbit: prop::sample::Index,
        seed: u64,
    ) {
        let record = round_trip(&named(name), |at, total| at == orbit.index(total), 1_000_000, seed);
        prop_assert_eq!(record.orbits, 1);
    }
}

#[test]
#[ignore = "a long run, which prints the worst time and size for each form"]
fn every_orbit_of_rank_at_most_four_and_every_exceptional_one_comes_back() {
    let kinds = SimpleType::up_to(8).filter(|kind| kind.rank <= 4 || !kind.is_classical());
    let mut count = 0;
    for form in kinds.flat_map(RealForm::all_of) {
        let record = round_trip(&form, |_, _| true, 1, 2);
        println!("{form}: {record:.2?}");
        count += record.orbits;
    }
    assert_eq!(count, 652);
}
