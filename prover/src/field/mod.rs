//! Exact arithmetic in Q(i, square roots of rationals), and its images modulo primes.

mod display;
pub mod modular;
mod number;
mod radical;
mod real;
#[cfg(test)]
mod tests;

pub use number::{Number, content};
pub use radical::coprime_base;
