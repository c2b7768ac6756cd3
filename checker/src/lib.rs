//! Checks certificates about real semisimple Lie algebras: their nilpotent orbits, their
//! isomorphisms, and the orbit of an element.
//!
//! [`verify`] believes nothing it reads, computes exactly and does no search. Comments cite the
//! lemmas of the specification, `spec/soundness.md`.
//!
//! ```
//! use liecert_checker::{Finding, Rule, verify};
//!
//! let bytes = std::fs::read("../certs/G2.cbor")?;
//! let verdict = verify(&bytes)?;
//! let Finding::Orbits { forms, .. } = verdict.finding() else { unreachable!() };
//! assert_eq!(forms[1].name, "G2(2)");
//! assert_eq!(forms[1].orbits.len(), 5);
//!
//! assert_eq!(verify(&bytes[..100]).unwrap_err().rule, Rule::Encoding);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod catalogue;
mod chevalley;
mod complete;
mod decode;
mod field;
mod finding;
mod form;
mod full;
mod iso;
mod membership;
mod near;
mod orbits;
mod rank;
mod real;
mod rejection;
mod report;
mod roots;
mod statement;
mod text;
mod verdict;
pub mod wire;

pub use decode::MAX_FILE_BYTES;
pub use finding::{Centraliser, Finding, FormOrbits, Orbit};
pub use rejection::{Rejection, Rule};
pub use text::json_string;
pub use verdict::{Verdict, verify};
