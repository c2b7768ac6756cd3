//! The questions, and their typed answers.

mod answer;
mod centraliser;
mod class;
mod convention;
mod decimals;
mod decomposition;
mod description;
mod elements;
mod labelling;
mod lookup;
mod nearby;
mod orbit;
mod presentation;
mod prover;
mod question;
mod reading;
mod search;
mod solver;
mod spectrum;
mod structure;
mod summary;

pub use answer::{
    Answer, Certificate, Conjugacy, Identification, Isomorphism, Membership, OrbitList, Orbits,
};
pub use centraliser::Centraliser;
pub use class::{Class, Parts};
pub use decomposition::{CartanDecomposition, CartanDecompositions};
pub use description::{Catalogue, FormDescription};
pub use orbit::{Carrier, Orbit, Slice, Triple};
pub use presentation::Presentation;
pub use prover::Prover;
pub use question::{Question, Subject};
pub use reading::Selection;
pub use search::Proof;
pub use solver::Solver;
pub use structure::{CartanSubalgebra, Iwasawa, Structure};
pub(crate) use summary::{NOTHING_MORE, complexifications, only_these};
