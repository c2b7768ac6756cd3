//! Linear algebra: exact and sparse, or dense modulo a prime.

mod span;
mod vector;

pub use span::Span;
pub use vector::{Sum, Vector};
