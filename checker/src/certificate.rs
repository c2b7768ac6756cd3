//! A certificate as a whole, and its one encoding (Lemma 1).
#![allow(missing_docs)]

use serde::{Deserialize, Serialize};

use crate::closure::wire::Closure;
use crate::complex::wire::Complex;
use crate::conjugacy::wire::ClassElement;
use crate::full::wire::Full;
use crate::isomorphism::wire::Isomorphism;
use crate::kernel::encoding::{is_deterministic, read};
use crate::kernel::rejection::{Checked, Rule, at_most};
use crate::kernel::wire::{Integer, Realisation};
use crate::membership::wire::Membership;
use crate::near::wire::Near;
use crate::nearby::wire::Nearby;
use crate::orbits::wire::Orbits;
use crate::text;

/// The bytes with which a certificate of any version begins.
pub const MAGIC: &[u8] = b"\x84\x67liecert";
/// The version of a certificate without an [`Extension`].
pub const VERSION: u8 = 1;
/// The version of one with.
pub const EXTENDED_VERSION: u8 = 2;
/// The version of one whose extension has a [`Theorem`].
pub const OPEN_VERSION: u8 = 3;
/// The size of the largest certificate, in bytes.
pub const MAX_FILE_BYTES: usize = 64 << 20;

#[derive(Debug, Clone, PartialEq)]
pub struct Certificate {
    pub radicands: Vec<Integer>,
    pub claim: Claim,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Claim {
    Orbits(Orbits),
    Identification(Realisation),
    Isomorphism(Box<Isomorphism>),
    Membership(Membership),
}

/// What versions 2 and 3 add to a claim. The default adds nothing.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Extension {
    /// Empty, or one item for each form of a list of orbits.
    pub full: Vec<Full>,
    /// Empty, or one item for each realisation of the claim.
    pub near: Vec<Option<Near>>,
    /// Empty before version 3, which has them after the rest.
    #[serde(skip)]
    pub theorems: Vec<Theorem>,
}

/// A further theorem about the algebras of a claim.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Theorem {
    Closure(Closure),
    Conjugacy(Vec<ClassElement>),
    Nearby(Vec<Nearby>),
    Complex(Vec<Complex>),
}

impl Claim {
    /// The realisations that a further theorem can speak of.
    pub(crate) fn realisations(&self) -> Vec<&Realisation> {
        match self {
            Self::Orbits(claim) if claim.forms.len() == 1 => vec![&claim.forms[0].form],
            Self::Orbits(_) => Vec::new(),
            Self::Identification(claim) => vec![claim],
            Self::Isomorphism(claim) => vec![&claim.source, &claim.target],
            Self::Membership(claim) => vec![&claim.form],
        }
    }
}

impl Certificate {
    /// The bytes of the certificate, in version 1.
    pub fn encode(&self) -> Vec<u8> {
        self.encode_with(&Extension::default())
    }

    /// The bytes of the certificate, in the first version that can hold the extension.
    pub fn encode_with(&self, extension: &Extension) -> Vec<u8> {
        let Self { radicands, claim } = self;
        let mut bytes = Vec::new();
        // These types always serialise, and writing to memory cannot fail.
        let _ = if *extension == Extension::default() {
            ciborium::into_writer(&("liecert", VERSION, radicands, claim), &mut bytes)
        } else if extension.theorems.is_empty() {
            let whole = ("liecert", EXTENDED_VERSION, radicands, (claim, extension));
            ciborium::into_writer(&whole, &mut bytes)
        } else {
            let body = (claim, extension, &extension.theorems);
            ciborium::into_writer(&("liecert", OPEN_VERSION, radicands, body), &mut bytes)
        };
        bytes
    }

    /// Reads a certificate of any version without its extension, and without checking its claim.
    pub fn decode(bytes: &[u8]) -> Checked<Self> {
        let (certificate, _) = Self::decode_with_extension(bytes)?;
        Ok(certificate)
    }

    /// Reads a certificate and its extension, without checking what they claim.
    pub fn decode_with_extension(bytes: &[u8]) -> Checked<(Self, Extension)> {
        at_most("the size of the file", bytes.len(), MAX_FILE_BYTES)?;
        let (radicands, (claim, extension)) = match bytes.strip_prefix(MAGIC) {
            Some([VERSION, ..]) => {
                let (radicands, claim) = read(bytes)?;
                (radicands, (claim, Extension::default()))
            }
            Some([EXTENDED_VERSION, ..]) => read(bytes)?,
            Some([OPEN_VERSION, ..]) => {
                let (radicands, (claim, rest, theorems)) = read(bytes)?;
                (radicands, (claim, Extension { theorems, ..rest }))
            }
            Some([_, ..]) => {
                return Err(Rule::Version.broken("this checker reads only versions 1 to 3"));
            }
            _ => return Err(Rule::Encoding.broken(text::not_a_certificate(bytes))),
        };
        let certificate = Self { radicands, claim };
        is_deterministic(bytes, &certificate.encode_with(&extension))?;
        Ok((certificate, extension))
    }
}
