//! The standard real forms: their names, involutions, real bases and structure.

mod advice;
mod automorphism;
mod basis;
mod catalogue;
mod classical;
mod defining;
mod defining_form;
pub mod euclid;
mod names;
mod outline;
mod spelling;
mod split;
mod standard;
#[cfg(test)]
mod tests;
mod vogan;

pub use automorphism::automorphism;
pub use basis::RealBasis;
pub use catalogue::Named;
pub use classical::Classical;
pub use euclid::Euclid;
pub use names::{TypedSummand, cautions, parse_name, typed_summands};
pub use outline::{Outline, cartan_type, compact_name, other_names};
pub use split::{split_torus, strongly_orthogonal};
pub use standard::{Side, StandardForm, Weight};
pub use vogan::{MAX_RANK, RealForm, Twist, VoganDiagram};
