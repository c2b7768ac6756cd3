//! Root systems and Chevalley bases.

mod chevalley;
mod diagram;
mod system;
#[cfg(test)]
mod tests;

pub use chevalley::{Chevalley, Generator};
pub use diagram::{Family, SimpleType, components};
pub use system::{Labels, Root, RootSystem};
