//! Rounded elements get an exact one near them, in the class that they were rounded from.

use fastrand::Rng;
use liecert_prover::{Element, Number, Presentation, Vector};

use super::every_form::{normal_forms, sum};
use super::moves::{distance, moved};
use super::{assert_fails, conjugacy, from_file, in_matrices, solver, text};
use crate::named;

const NAMES: [&str; 6] = ["sl(3,R)", "su(1,2)", "sp(6,R)", "G2(2)", "sl(2,C)", "so(5)"];

/// π times x as a program would print it, and the vector that those digits spell.
fn printed(algebra: &Presentation, x: &Vector) -> (Element, Vector) {
    let float = |c: &Number| c.to_f64() * std::f64::consts::PI;
    let term = |(at, c): &(usize, Number)| format!("({:e})*{}", float(c), algebra.names()[*at]);
    let terms: Vec<String> = x.entries().iter().map(term).collect();
    let exact = |(at, c): &(usize, Number)| (*at, Number::from_f64(float(c)).unwrap());
    (
        text(&terms.join(" + ")),
        x.entries().iter().map(exact).collect(),
    )
}

#[test]
fn floats_are_near_the_class_that_they_came_from() {
    let mut random = Rng::with_seed(6);
    for name in NAMES {
        let list = solver().orbits(&named(name)).unwrap().forms.remove(0);
        let reach = (4, list.algebra.names().len());
        for parts in normal_forms(&list, &mut random) {
            let x = sum(&parts);
            let exact = conjugacy(&named(name), &[Element::Coordinates(x.clone())]);
            let images = [(); 2].map(|()| moved(&list.algebra, [x.clone()], reach, &mut random));
            let [(first, _), (second, given)] = images.map(|[x]| printed(&list.algebra, &x));
            let answer = conjugacy(&named(name), &[first, second]);
            assert_eq!(answer.classes(), [[0, 1]], "{name}");
            let (class, wanted) = (&answer.elements[1], &exact.elements[0]);
            assert_eq!(class.parts, wanted.parts, "{name}");
            assert_eq!(class.characteristic, wanted.characteristic, "{name}");
            assert_eq!(class.dim, wanted.dim, "{name}");
            let size = distance(&given, &Vector::default());
            assert!(class.tolerance.unwrap() < 1e-11 * size, "{name}");
            assert!(distance(&class.element(), &given) < 1e-10 * size, "{name}");
        }
    }
}

#[test]
fn an_element_far_longer_than_its_eigenvalues_keeps_its_small_class() {
    let mut random = Rng::with_seed(7);
    let algebra = conjugacy(&named("sl(5,R)"), &[text("0")]).algebra;
    let x = Vector::unit(algebra.form().dim_k);
    let wanted = conjugacy(&named("sl(5,R)"), &[Element::Coordinates(x.clone())]);
    let [x] = moved(&algebra, [x], (40, algebra.names().len()), &mut random);
    assert!(distance(&x, &Vector::default()) > 100.0);
    let answer = conjugacy(&named("sl(5,R)"), &[printed(&algebra, &x).0]);
    assert_eq!(answer.elements[0].parts, ["hyperbolic"]);
    assert_eq!(answer.elements[0].dim, wanted.elements[0].dim);
}

#[test]
fn rounded_nilpotent_elements_get_their_orbits() {
    let mut random = Rng::with_seed(8);
    for name in &NAMES[..5] {
        let list = solver().orbits(&named(name)).unwrap().forms.remove(0);
        let reach = (3, list.algebra.names().len());
        let element = |e: Vector| {
            let [x] = moved(&list.algebra, [e], reach, &mut random);
            printed(&list.algebra, &x).0
        };
        let representatives = list.orbits.iter().map(|orbit| orbit.representative());
        let elements: Vec<Element> = representatives.map(element).collect();
        let answer = solver().classify(&named(name), &elements).unwrap();
        assert!(answer.tolerances.unwrap().iter().all(|x| *x < 1e-9));
        for (found, listed) in answer.elements.iter().zip(&list.orbits) {
            assert_eq!(found.number, listed.number, "{name}");
        }
    }
}

#[test]
fn a_rounded_element_shares_the_class_of_an_exact_one() {
    let root = "[[0,1.4142135623730951],[-1.4142135623730951,0]]";
    let answer = conjugacy(
        &in_matrices("sl(2,R)"),
        &["[[1,3],[-1,-1]]", root].map(text),
    );
    assert_eq!(answer.classes(), [[0, 1]]);
}

#[test]
fn a_tolerance_decides_how_small_a_class_may_be() {
    let sl2 = in_matrices("sl(2,R)");
    let within = |tolerance: f64| [text("[[0,1],[-0.0001,0]]").within(tolerance).unwrap()];
    let class = |tolerance| conjugacy(&sl2, &within(tolerance)).elements.remove(0);
    assert_eq!(
        (class(0.0).parts, class(0.0).tolerance),
        (vec!["elliptic"], None)
    );
    assert_eq!(class(1e-6).parts, ["elliptic"]);
    assert_eq!(class(1e-3).parts, ["nilpotent"]);
    assert!(class(1e-3).tolerance.unwrap() <= 1e-3);
    assert_eq!(class(2.0).dim, 0);
    assert_fails(solver().classify(&sl2, &within(1e-6)), "not nilpotent");
}

#[test]
fn a_near_isomorphism_gives_elements_near_exact_ones() {
    let elements = ["J01 + 2*J23", "J01 + J12", "J02 - 2*J13", "3*J03 - 3*J13"].map(text);
    let solver = solver().approximate(true);
    let lorentz = from_file("lorentz.json");
    let answer = solver.conjugacy(&lorentz, &elements).unwrap();
    assert!(!answer.algebra.is_exact());
    assert_eq!(answer.classes(), [[0, 2], [1, 3]]);
    assert_eq!(answer.elements[1].parts, ["nilpotent"]);
    assert!(answer.elements.iter().all(|x| x.tolerance.unwrap() < 1e-6));
    let orbits = solver.classify(&lorentz, &elements[1..2]).unwrap();
    assert_eq!(orbits.elements[0].dim, 4);
}

#[test]
fn a_rounded_matrix_outside_the_algebra_is_refused() {
    let far = text("[[0.3333333333333333,1],[2,0.1414213562373095]]");
    let refusal = solver().conjugacy(&in_matrices("sl(2,R)"), &[far]);
    assert_fails(refusal, "not in the algebra");
}
