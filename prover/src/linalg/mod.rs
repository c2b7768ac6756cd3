//! Linear algebra: exact and sparse, or dense modulo a prime.

mod echelon;
mod span;
mod vector;

pub use echelon::Echelon;
pub use span::{Span, inverse};
pub use vector::{Sum, Vector, compose, transpose};
