//! The format as Rust types. Version 2 is a [`Certificate`] of version 1 with an [`Extension`],
//! and in version 3 that has a list of further [`Theorem`]s.
//! `spec/` gives the meaning of each field.
//!
//! A value of these types is a claim, and proves nothing until [`verify`](crate::verify) accepts
//! it. Fields are declared in the order of deterministic CBOR: shorter keys first.

pub use crate::certificate::{
    Certificate, Claim, EXTENDED_VERSION, Extension, MAGIC, OPEN_VERSION, Theorem, VERSION,
};
pub use crate::closure::wire::*;
pub use crate::complex::wire::*;
pub use crate::conjugacy::wire::*;
pub use crate::full::wire::*;
pub use crate::isomorphism::wire::*;
pub use crate::kernel::wire::*;
pub use crate::membership::wire::*;
pub use crate::near::wire::*;
pub use crate::nearby::wire::*;
pub use crate::orbits::wire::*;
