//! Finds the nilpotent orbits of real semisimple Lie algebras, isomorphisms between such
//! algebras and the orbit of an element, and writes certificates for `liecert-checker`.
//!
//! Nothing here has to be trusted: what counts is the checker's verdict.
//!
//! ```
//! use liecert_prover::Prover;
//!
//! let proof = Prover::default().orbits(&"G2".parse()?)?;
//! let verdict = liecert_checker::verify(&proof.certificate)?;
//! assert!(verdict.to_string().contains("G2(2) has exactly 5 nonzero nilpotent orbits"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod algebra;
mod certify;
mod classify;
mod cli;
mod deadline;
mod error;
mod field;
mod forms;
mod input;
mod linalg;
mod listing;
mod orbits;
mod progress;
mod prove;
mod recognise;
mod render;
mod roots;
mod subject;
#[cfg(test)]
mod testing;

pub use algebra::Algebra;
pub use cli::run;
pub use error::Error;
pub use prove::{Proof, Prover};
pub use subject::Subject;
