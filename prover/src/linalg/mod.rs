//! Linear algebra: exact and sparse, or dense modulo a prime or in fixed point.

mod dyadic;
mod echelon;
mod integral;
mod span;
mod vector;

pub use dyadic::Dyadic;
pub use echelon::Echelon;
pub use integral::Integral;
pub use span::{Span, inverse};
pub use vector::{Sum, Vector, compose, transpose};
