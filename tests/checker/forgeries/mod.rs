//! Certificates with one fault each, and valid ones beside them: one module a part of the format.
//! Each case is also a conformance vector.

use crate::case::{Case, assert_verdicts};

macro_rules! parts {
    ($($part:ident),*) => {
        pub fn all() -> impl Iterator<Item = Case> {
            [$($part::cases()),*].into_iter().flatten()
        }

        $(#[test]
        fn $part() {
            assert_verdicts(&$part::cases());
        })*
    };
}

mod algebras;
pub mod closure;
mod completeness;
pub mod complex;
pub mod conjugacy;
mod encoding;
mod forms;
pub mod full;
mod isomorphisms;
mod membership;
pub mod near;
pub mod nearby;
mod numbers;
mod triples;

parts!(
    encoding,
    numbers,
    forms,
    algebras,
    triples,
    completeness,
    isomorphisms,
    membership,
    near,
    full,
    closure,
    conjugacy,
    nearby,
    complex
);
