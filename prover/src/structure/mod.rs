//! The structure of a standard form: its Cartan subalgebras, its restricted roots and its Iwasawa
//! decomposition; and the involutions of a compact form. The checker proves none of it.

mod cartans;
mod involutions;
mod restricted;
mod subsystem;

pub use cartans::{Cartan, MAX_CARTANS};
pub use involutions::{MAX_INVOLUTIONS, involutions};
pub use restricted::{Restricted, RestrictedRoot, Restriction, Satake};
