//! Certificates for real semisimple Lie algebras.

mod algebra;
mod error;
mod field;
mod input;
mod linalg;

pub use algebra::Algebra;
pub use error::Error;
