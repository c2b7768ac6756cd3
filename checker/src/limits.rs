//! The limits of `spec/format.md`. None is needed for soundness; they bound time and memory.

/// The size of the largest certificate, in bytes.
pub const MAX_FILE_BYTES: usize = 64 << 20;
pub const MAX_INTEGER_BITS: u64 = 1 << 16;
pub const MAX_RADICANDS: usize = 64;
pub const MAX_RADICAND_BITS: u64 = 256;
/// Of the complexification.
pub const MAX_RANK: usize = 32;
pub const MAX_EXHAUSTION_RANK: u8 = 8;
pub const MAX_ORBITS: usize = 100_000;
pub const MAX_MATRIX_SIZE: usize = 256;
pub const MAX_NAME_BYTES: usize = 64;
pub const MAX_SERIES_TERMS: usize = 64;
/// The machine words that one computed vector may take.
pub const MAX_VECTOR_WORDS: usize = 1 << 23;
/// A file may cost this much work, in products of machine words, plus an allowance a byte.
pub const BASE_WORK: usize = 1 << 30;
pub const WORK_PER_BYTE: usize = 1 << 15;
/// A near isomorphism is dense, so each byte of its certificate counts this many times.
pub const NEAR_WEIGHT: usize = 4;

// Indices into a table reach the cube of the dimension.
const _: () = assert!(usize::BITS >= 64);
