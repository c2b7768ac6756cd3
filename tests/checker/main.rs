//! Tests of the checker. They need neither the prover nor any other program.
//!
//! Tests that take long have `slow` in their names, so that mutation testing runs them last.

mod published;
mod samples;
mod statement;
mod young;
