//! Finds the nilpotent orbits of real semisimple Lie algebras, isomorphisms between such
//! algebras and the class of an element, and writes certificates for `liecert-checker`.
//!
//! Nothing here has to be trusted: what counts is the checker's verdict. Start with a [`Solver`]. It
//! gives typed answers that have been through the checker, or a [`Failure`] that says why there is none.
//!
//! ```
//! use liecert_prover::{Answer, Detail, Format, Solver};
//!
//! let answer = Solver::new().orbits(&"G2(2)".parse()?)?;
//! let list = &answer.forms[0];
//! assert_eq!(list.orbits.len(), 5);
//! let triple = list.orbits[4].triple();
//! assert_eq!(list.algebra.bracket(&triple.e, &triple.f), triple.h);
//!
//! let verdict = liecert_checker::verify(&answer.certificate.bytes)?;
//! assert!(verdict.to_string().contains("G2(2) has exactly 5 nonzero nilpotent orbits"));
//! let table = Answer::Orbits(answer).export(Format::Csv, Detail::default())?;
//! assert_eq!(table.lines().count(), 6);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! [`Prover`] and [`Error`] are an older interface, a thin layer over [`Solver`] and [`Failure`].
//! They keep working, but new code needs no `Prover`, and `?` turns an `Error` into a `Failure`.
//!
//! The default feature `cli` adds the command line. Without it there is no clap or indicatif.

mod algebra;
mod api;
mod certificate;
mod classify;
#[cfg(feature = "cli")]
mod cli;
mod closure;
mod conjugacy;
mod error;
mod field;
mod forms;
mod greek;
mod input;
mod linalg;
mod monitor;
mod orbits;
mod parallel;
mod per_process;
mod recognise;
mod render;
mod representation;
mod roots;
mod structure;
mod syntax;
#[cfg(test)]
mod testing;

pub use algebra::Algebra;
pub use api::{
    Answer, Carrier, CartanDecomposition, CartanDecompositions, CartanSubalgebra, Catalogue,
    Centraliser, Certificate, Class, Conjugacy, FormDescription, Identification, Isomorphism,
    Iwasawa, Membership, Orbit, OrbitList, Orbits, Parts, Presentation, Proof, Prover, Question,
    Selection, Slice, Solver, Structure, Subject, Triple,
};
pub use certificate::{ProvedGenerators, fits_in_memory, is_certificate};
#[cfg(feature = "cli")]
pub use cli::run;
pub use error::{Error, Excerpt, Failure, FailureKind, Remark, Remedy};
pub use field::{Number, Term};
pub use forms::RealForm;
pub use input::{Array, Data, Element, Matrix, Reader, Roundoff, Transcript};
pub use linalg::Vector;
pub use monitor::{Event, Monitor, Stage};
pub use orbits::{Invariants, Label, YoungDiagram};
pub use render::{Detail, Format, Screen};
pub use structure::{MAX_CARTANS, MAX_INVOLUTIONS, Restricted, RestrictedRoot, Satake};
pub use syntax::decimal::FloatType;
pub use syntax::eval::Wire;
pub use syntax::limits::FILE_BYTES as MAX_INPUT_BYTES;
