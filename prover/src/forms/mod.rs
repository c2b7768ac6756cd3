//! The standard real forms: their names, involutions and real bases.

mod advice;
mod basis;
mod names;
mod real_form;
mod spelling;
mod split;
mod vogan;

pub use basis::RealBasis;
pub use names::{ALIASES, Named, parse_name};
pub use real_form::{RealForm, Side, Weight};
pub use spelling::as_typed;
pub use split::split_torus;
pub use vogan::{Form, MAX_RANK, VoganDiagram};
