//! Checks certificates about real semisimple Lie algebras: their nilpotent orbits, their
//! isomorphisms, and the class of an element.
//!
//! [`verify`] believes nothing it reads, computes exactly and does no search. It is a kernel with
//! one folder for each theorem. `spec/` has the same shape, and comments cite its lemmas.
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

mod kernel;

// The theorems.
mod closure;
mod complex;
mod conjugacy;
mod full;
mod identification;
mod isomorphism;
mod membership;
mod near;
mod nearby;
mod orbits;

// The entry: which theorems a certificate calls on.
mod certificate;
mod further;
mod verdict;
pub mod wire;

// Printing, which decides nothing.
mod print;
mod text;

pub use certificate::MAX_FILE_BYTES;
pub use conjugacy::finding::Class;
pub use kernel::rejection::{Rejection, Rule};
pub use orbits::finding::{Centraliser, FormOrbits, Orbit};
pub use text::json_string;
pub use verdict::{Finding, Verdict, verify};
