//! The standard real forms: their names, involutions and real bases.

mod basis;
mod names;
mod real_form;
mod split;
mod vogan;

pub use basis::{BasisVector, RealBasis};
pub use names::{ALIASES, Named, as_typed, parse_name};
pub use real_form::{RealForm, Side, Weight};
pub use split::split_torus;
pub use vogan::{Form, MAX_RANK, VoganDiagram};
