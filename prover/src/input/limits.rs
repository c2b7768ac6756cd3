//! The limits on the syntax of an input. `docs/algebras.md` states each of them.

/// The most bytes in an algebra file or an element.
pub const FILE_BYTES: usize = 64 << 20;
/// Basis vectors.
pub const DIMENSION: usize = crate::algebra::MAX_DIMENSION;
/// Rows of a matrix.
pub const MATRIX_SIZE: usize = 256;
/// Entries of a NumPy file.
pub const ARRAY_ENTRIES: usize = 1 << 23;
/// Bytes in a basis name.
pub const NAME_BYTES: usize = 64;

/// Parentheses, roots and powers inside one another.
pub const NESTING: usize = 64;
/// Digits in an integer or a decimal, and the power of ten in `1e6`.
pub const DIGITS: usize = 5000;
/// The absolute value of an exponent.
pub const EXPONENT: u64 = 10_000;
/// The n of `E(n)`, and the least common multiple of those in one number.
pub const ORDER: usize = 10_000;
/// Different roots of unity in one sum.
pub const ROOTS_OF_UNITY: usize = 1024;
