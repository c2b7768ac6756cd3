//! From the values of `syntax` to the user's algebras, elements and numbers. `docs/algebras.md` describes the formats.

mod brackets;
mod built;
mod conventions;
mod data;
mod digits;
mod draft;
mod element;
mod exactness;
mod generators;
mod given;
pub mod label;
mod matrices;
mod members;
mod pauli;
mod reader;
mod roundoff;
mod tables;
mod transcript;

pub use built::Matrix;
pub use data::Data;
pub use element::{Element, HERMITIAN, Written};
pub use reader::{Array, Reader};
pub use roundoff::{Errors, Roundoff};
pub use transcript::Transcript;

use std::str::FromStr;

use crate::algebra::Algebra;
use crate::error::{Error, Failure, Result};
use crate::field::Number;

impl Algebra {
    /// Reads an algebra from the bytes of a file: brackets, matrices, a table or Pauli strings, as
    /// `docs/algebras.md` describes them. The content decides the format and the encoding.
    ///
    /// The Jacobi identity, semisimplicity and the properties of θ are not checked here.
    /// Decimals that look rounded give an algebra with a tolerance: see [`Reader`] and
    /// [`remarks`](Self::remarks).
    ///
    /// # Errors
    ///
    /// [`Error::Input`], with the cause and the place, if the file is malformed, contradicts
    /// itself or is over a limit.
    ///
    /// # Examples
    ///
    /// ```
    /// use liecert_prover::Algebra;
    ///
    /// let clean = "basis: h, e, f\n[h,e] = 2e\n[h,f] = -2f\n[e,f] = h";
    /// let typed = "basis: h e f\r\n[e,h] = −2·e; [f,h] = 2 f; [e,f] = h";
    /// assert_eq!(Algebra::parse(clean.as_bytes())?, Algebra::parse(typed.as_bytes())?);
    ///
    /// let error = Algebra::parse(b"basis: h, e\n[h,e] = 2g").unwrap_err();
    /// assert_eq!(error.to_string(), "line 2, column 10: `g` is not in the basis (h, e)");
    /// # Ok::<(), liecert_prover::Error>(())
    /// ```
    pub fn parse(bytes: &[u8]) -> Result<Algebra, Error> {
        Ok(Reader::default().read(bytes)?)
    }
}

impl Matrix {
    /// Reads one matrix of exact numbers, in any spelling that an element may have.
    ///
    /// # Errors
    /// With the cause and the place, if it is malformed or over a limit.
    pub fn parse(bytes: &[u8]) -> Result<Self> {
        element::parse_matrix(bytes)
    }
}

/// Reads one exact number, as `docs/numbers.md` spells them.
impl FromStr for Number {
    type Err = Failure;

    fn from_str(text: &str) -> Result<Self> {
        element::parse_number(text)
    }
}

#[cfg(test)]
mod tests {
    use std::fs;
    use std::path::Path;

    use proptest::prelude::*;
    use proptest::sample::{Index, select};

    use super::*;
    use crate::testing::{assert_refused, seeded};

    fn sample(name: &str) -> Vec<u8> {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../tests/algebras");
        fs::read(folder.join(name)).unwrap()
    }

    #[test]
    fn every_sample_is_read() {
        let expected = String::from_utf8(sample("expected.tsv")).unwrap();
        for line in expected.lines().skip(1) {
            let (name, _) = line.split_once('\t').unwrap();
            let algebra = Reader::default().read(&sample(name)).unwrap();
            assert_eq!(algebra.names.len(), algebra.table.dim());
            assert_eq!(algebra.theta.is_some(), name.contains("theta"));
            assert_eq!(algebra.matrices.is_some(), name.ends_with(".json"));
        }
    }

    #[test]
    fn bad_samples_are_refused_only_for_their_form() {
        let read = |name: &str| Reader::default().read(&sample(&format!("bad/{name}")));
        assert_refused(read("contradiction.lie"), "lines 4 and 5 contradict");
        assert_refused(read("unknown-name.lie"), "line 3, column 11: `g` is not in");
        assert_refused(read("not-closed.json"), "matrices 1 and 2 leaves the span");
        for name in ["jacobi.lie", "heisenberg.lie", "not-cartan.lie", "gl2.json"] {
            read(name).unwrap();
        }
    }

    #[test]
    fn a_legacy_code_page_matters_only_outside_comments() {
        Reader::default()
            .read(b"# \xc9lie Cartan\nbasis: a")
            .unwrap();
        let dotted = Reader::default().read(b"basis: a, b\n[a,b] = 2\xb7b");
        assert_refused(dotted, "save the file as UTF-8");
    }

    proptest! {
        #![proptest_config(ProptestConfig { cases: 2000, ..seeded() })]

        #[test]
        fn damaged_files_give_an_answer_or_one_clean_line(
            name in select(&["sl2R.lie", "bad/not-cartan.lie", "sl2C.json", "gap-G2.g"][..]),
            edits in prop::collection::vec(
                (any::<Index>(), 0..3usize, r#"[\[\]{}(),;:=#"'“\\/*^√.eEi0-9 \n\x00\x1b-]{0,3}"#),
                1..4,
            ),
        ) {
            let mut bytes = sample(name);
            for (at, removed, inserted) in edits {
                let at = at.index(bytes.len());
                bytes.splice(at..(at + removed).min(bytes.len()), inserted.bytes());
            }
            if let Err(error) = Reader::default().read(&bytes) {
                prop_assert!(!error.to_string().contains(char::is_control));
            }
        }
    }
}
