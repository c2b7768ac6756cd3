//! A nilpotent element of the complexified p gets its real orbit.

use fastrand::Rng;
use liecert_prover::{Element, Number};

use super::moves::moved;
use super::{assert_fails, solver, text};
use crate::named;

#[test]
fn each_complex_triple_leads_back_to_its_orbit() {
    let mut random = Rng::with_seed(9);
    for name in "sl(2,R) sl(4,R) su(2,2) so(3,4) sp(1,2) G2(2) F4(-20) sl(2,R)+su(1,2)".split(' ') {
        let list = solver().orbits(&named(name)).unwrap().forms.remove(0);
        let in_k = (3, list.algebra.form().dim_k);
        let mut elements = Vec::new();
        for orbit in &list.orbits {
            // K^c scales a nilpotent element by any number.
            let x = orbit.complex_triple().e.scale(&(&Number::i() + &2.into()));
            let [x] = moved(&list.algebra, [x], in_k, &mut random);
            elements.extend([x, orbit.representative()].map(Element::Coordinates));
        }
        let answer = solver().classify(&named(name), &elements).unwrap();
        assert_eq!(answer.complex.len(), list.count, "{name}");
        for (pair, listed) in answer.elements.chunks(2).zip(&list.orbits) {
            assert_eq!(
                [pair[0].number, pair[1].number],
                [listed.number; 2],
                "{name}"
            );
        }
    }
}

#[test]
fn other_complex_elements_are_refused() {
    let classify = |x: &str| solver().classify(&named("sl(2,R)"), &[text(x)]);
    assert_fails(classify("p1 + 2*I*p2"), "not nilpotent");
    assert_fails(classify("k1 + I*p1"), "complexified p");
}
