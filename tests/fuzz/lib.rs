//! What the fuzz targets of the prover share.

use liecert_prover::{Algebra, Error};

/// An error must be one line that is safe to print.
pub fn assert_printable<T>(result: Result<T, Error>) {
    if let Err(error) = result {
        assert!(!error.to_string().contains(char::is_control), "{error:?}");
    }
}

/// Reads the data as an algebra, between two texts that steer it to one reader.
pub fn read_between(before: &str, data: &[u8], after: &str) {
    let bytes = [before.as_bytes(), data, after.as_bytes()].concat();
    assert_printable(Algebra::parse(&bytes));
}
