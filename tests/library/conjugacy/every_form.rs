//! In each form, commuting parts are moved by rational group elements, and must come back.

use fastrand::Rng;
use liecert_prover::{Element, OrbitList, Presentation, Subject, Vector};

use super::moves::{distance, moved};
use super::{assert_classes, conjugacy, solver};
use crate::named;

/// An elliptic and a hyperbolic sum of basis vectors, which commute with each other and with these.
fn semisimple_parts(algebra: &Presentation, others: &[Vector], random: &mut Rng) -> [Vector; 2] {
    let mut order: Vec<usize> = (0..algebra.names().len()).collect();
    random.shuffle(&mut order);
    let mut commuting = others.to_vec();
    let mut parts = [Vector::default(), Vector::default()];
    for at in order {
        let b = Vector::unit(at);
        if commuting.iter().all(|x| algebra.bracket(x, &b).is_zero()) {
            let part = &mut parts[usize::from(at >= algebra.form().dim_k)];
            *part = &*part + &b.scale(&random.i64(1..=3).into());
            commuting.push(b);
        }
    }
    parts
}

/// Elliptic, hyperbolic and nilpotent parts: without the last, and with it unless the form is compact.
pub fn normal_forms(list: &OrbitList, random: &mut Rng) -> Vec<[Vector; 3]> {
    let [u, v] = semisimple_parts(&list.algebra, &[], random);
    let mut all = vec![[u, v, Vector::default()]];
    if list.count > 0 {
        let triple = list.orbits[random.usize(..list.count.min(3))].triple();
        let [u, v] = semisimple_parts(&list.algebra, &[triple.f, triple.e.clone()], random);
        all.push([u, v, triple.e]);
    }
    all
}

pub fn sum([u, v, e]: &[Vector; 3]) -> Vector {
    &(u + v) + e
}

fn assert_comes_back(list: &OrbitList, moves: usize, random: &mut Rng) {
    let algebra = &list.algebra;
    let name = &algebra.form().name;
    for parts in normal_forms(list, random) {
        let images = moved(
            algebra,
            parts.clone(),
            (moves, algebra.names().len()),
            random,
        );
        assert_ne!(sum(&images), sum(&parts), "{name}");
        // Doubling keeps the class only of a nilpotent element.
        let is_nilpotent = parts[0].is_zero() && parts[1].is_zero();
        let doubled = (is_nilpotent, sum(&parts).scale(&2.into()));
        let keyed = [(true, sum(&parts)), (true, sum(&images)), doubled];
        let keyed = keyed.map(|(key, x)| (key, Element::Coordinates(x)));
        let answer = assert_classes(&named(name), keyed.into());
        let class = &answer.elements[1];
        let kinds = ["elliptic", "hyperbolic", "nilpotent"].into_iter();
        let kinds = kinds.zip(&parts).filter(|(_, x)| !x.is_zero());
        let kinds: Vec<&str> = kinds.map(|(kind, _)| kind).collect();
        assert_eq!(class.parts, kinds, "{name}");
        let found = class.decomposition();
        let size = distance(&sum(&images), &Vector::default());
        for (x, y) in [found.elliptic, found.hyperbolic, found.nilpotent]
            .iter()
            .zip(&images)
        {
            assert!(distance(x, y) < 1e-9 * size, "{name}");
            assert!(x == y || !found.is_exact, "{name}");
        }
        let [first, second] = [0, 1].map(|at| answer.elements[at].normal_form());
        assert!(distance(&first.elliptic, &second.elliptic) < 1e-9, "{name}");
        assert!(
            distance(&first.hyperbolic, &second.hyperbolic) < 1e-9,
            "{name}"
        );
    }
}

/// Returns the number of forms.
fn assert_all_come_back(subjects: &[Subject], moves: usize) -> usize {
    let mut random = Rng::with_seed(23);
    let lists = subjects
        .iter()
        .flat_map(|x| solver().orbits(x).unwrap().forms);
    lists
        .inspect(|list| assert_comes_back(list, moves, &mut random))
        .count()
}

#[test]
fn every_simple_form_up_to_rank_four() {
    assert!(assert_all_come_back(&Subject::simple_types(4), 5) > 40);
}

#[test]
fn the_forms_of_e6_and_e7() {
    assert_eq!(assert_all_come_back(&["E6", "E7"].map(named), 3), 9);
}

#[test]
fn the_forms_of_e8() {
    assert_eq!(assert_all_come_back(&[named("E8")], 2), 3);
}

#[test]
fn complex_algebras_and_sums() {
    let names = "sl(2,C) sl(3,C) so(5,C) G2(C) sl(2,R)+sl(2,R) su(2)+su(1,2) sl(2,C)+sl(3,R)";
    let subjects: Vec<Subject> = names.split(' ').map(named).collect();
    assert_eq!(assert_all_come_back(&subjects, 5), 7);
}

#[test]
fn nilpotent_elements_get_the_classes_of_their_orbits() {
    let mut random = Rng::with_seed(5);
    for name in [
        "sl(4,R)", "su(2,2)", "so(3,4)", "sp(1,2)", "G2(2)", "sl(3,C)",
    ] {
        let list = solver().orbits(&named(name)).unwrap().forms.remove(0);
        let reach = (3, list.algebra.names().len());
        let element = |e: Vector| {
            let [x] = moved(&list.algebra, [e], reach, &mut random);
            Element::Coordinates(x)
        };
        let representatives = list.orbits.iter().map(|orbit| orbit.representative());
        let elements: Vec<Element> = representatives.map(element).collect();
        let orbits = solver().classify(&named(name), &elements).unwrap().elements;
        let answer = conjugacy(&named(name), &elements);
        assert_eq!(answer.classes().len(), list.count, "{name}");
        for (class, orbit) in answer.elements.iter().zip(orbits) {
            assert_eq!(class.parts, ["nilpotent"], "{name}");
            assert_eq!(class.characteristic, orbit.characteristic, "{name}");
            assert_eq!(class.dim, orbit.dim, "{name}");
        }
    }
}
