//! Writing what was found as certificates.

mod encoder;
mod orbits;
mod realisation;

pub use orbits::orbits;
