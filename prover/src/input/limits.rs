//! The input limits. `docs/algebras.md` states each of them.

/// Bytes in a file or an element.
pub const FILE_BYTES: usize = 64 << 20;
/// Basis vectors.
pub const DIMENSION: usize = 1100;
/// Rows of a matrix.
pub const MATRIX_SIZE: usize = 256;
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

/// Terms q√r in a number.
pub const TERMS: usize = 256;
/// Bits in a number, over all its terms.
pub const BITS: usize = 1 << 16;
/// The predicted bits in the inverse of a sum, over all its terms.
pub const INVERSE_BITS: usize = 1 << 20;
/// Terms under the outer root of a nested square root.
pub const NESTED_ROOT_TERMS: usize = 4;
/// Bits under the outer root of a nested square root.
pub const NESTED_ROOT_BITS: usize = 128;

/// Pairwise coprime integers whose square roots generate all the numbers of a file.
pub const RADICALS: usize = 16;
/// Terms in all the numbers of a file. Every 512 bits of a number count as one more.
pub const FILE_TERMS: usize = 1 << 22;

/// Steps of arithmetic that any text may take. A step is one operation on small fractions.
pub const STEPS: usize = 1 << 23;
/// Further steps for each byte of the text.
pub const STEPS_PER_BYTE: usize = 4;
/// Steps to bring a list of matrices to echelon form and, if they have roots or long entries,
/// to find their table too.
pub const ELIMINATION_STEPS: usize = 1 << 26;
/// Steps to multiply all pairs of a list of matrices.
pub const COMMUTATOR_STEPS: usize = 1 << 28;
