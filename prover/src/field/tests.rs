//! The laws of the field.

use proptest::prelude::*;

use super::modular::Embedding;
use super::{Number, coprime_base, split_small_square};
use crate::testing::{number, seeded};

fn root(n: i64) -> Number {
    Number::from(n).sqrt().unwrap()
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn it_is_a_commutative_ring(a in number(), b in number(), c in number()) {
        prop_assert_eq!(&a * &b, &b * &a);
        prop_assert_eq!(&(&a * &b) * &c, &a * &(&b * &c));
        prop_assert_eq!(&a * &(&b + &c), &(&a * &b) + &(&a * &c));
        prop_assert!((&a - &a).is_zero());
    }

    #[test]
    fn every_nonzero_number_has_an_inverse(a in number()) {
        prop_assert_eq!(a.inverse().map(|b| &a * &b), (!a.is_zero()).then(Number::one));
    }

    #[test]
    fn conjugation_is_an_automorphism(a in number(), b in number()) {
        prop_assert_eq!((&a * &b).conj(), &a.conj() * &b.conj());
        prop_assert_eq!(&a.re() + &(&a.im() * &Number::i()), a);
    }

    #[test]
    fn the_root_of_a_square_is_the_absolute_value(a in -9..9_i64, b in -9..9_i64, r in 1..40_i64, s in 1..40_i64) {
        let x = &(&root(r) * &a.into()) + &(&root(s) * &b.into());
        let negative = (a as f64) * (r as f64).sqrt() + (b as f64) * (s as f64).sqrt() < -1e-9;
        prop_assert_eq!(x.is_negative(), negative);
        prop_assert_eq!((&x * &x).sqrt(), Some(if negative { -&x } else { x }));
    }

    #[test]
    fn reduction_modulo_a_prime_is_a_homomorphism(a in number(), b in number()) {
        let radicands = coprime_base(a.terms().iter().chain(b.terms()).map(|(r, _)| r));
        let embedding = Embedding::all(&radicands).next().unwrap();
        let image = |x: &Number| embedding.number(x).unwrap();
        prop_assert_eq!(image(&(&a * &b)), embedding.prime.multiply(image(&a), image(&b)));
    }
}

#[test]
fn a_nested_root_outside_the_field_is_refused() {
    assert_eq!((&root(2) + &2.into()).sqrt(), None);
    assert_eq!(&root(-2) * &root(-3), -&root(6));
}

#[test]
fn squares_of_large_primes_come_out_of_a_root() {
    let [p, q] = [2_147_483_647, 1_000_003];
    assert_eq!(split_small_square(p * p * 3), (p, 3));
    assert_eq!(split_small_square(q * q * q * 12), (2 * q, 3 * q));
    assert_eq!(split_small_square(p * q * 49), (7, p * q));
    assert_eq!(split_small_square(1), (1, 1));
}
