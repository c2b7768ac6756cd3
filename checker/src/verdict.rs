//! What has been proved.

use sha2::{Digest, Sha256};

use crate::field::Field;
use crate::finding::Finding;
use crate::iso::{realise, verify_isomorphism};
use crate::membership::verify_membership;
use crate::orbits::verify_orbits;
use crate::rejection::{Rejection, Rule};
use crate::wire::{Certificate, Claim};

/// A certificate that holds. Only [`verify`] makes one. It displays as the theorem in words.
#[derive(Debug, Clone)]
pub struct Verdict {
    pub(crate) file_bytes: usize,
    sha256: String,
    certificate: Certificate,
    finding: Finding,
}

impl Verdict {
    /// What the certificate proves.
    pub fn finding(&self) -> &Finding {
        &self.finding
    }

    /// The data that was checked.
    pub fn certificate(&self) -> &Certificate {
        &self.certificate
    }

    /// The SHA-256 of the certificate's bytes, in hexadecimal.
    pub fn sha256(&self) -> &str {
        &self.sha256
    }
}

/// Checks a certificate of any kind.
///
/// # Errors
/// The first broken rule, if the certificate is malformed, false or over a limit.
pub fn verify(bytes: &[u8]) -> Result<Verdict, Rejection> {
    let certificate = Certificate::decode(bytes)?;
    let field = Field::new(&certificate.radicands, bytes.len())?;
    let finding = match &certificate.claim {
        Claim::Orbits(claim) => verify_orbits(&field, claim)?,
        Claim::Identification(claim) => {
            Rule::Shape.require(claim.algebra.is_some(), "there is no algebra")?;
            realise(&field, claim)?;
            Finding::Identification { name: claim.name() }
        }
        Claim::Isomorphism(claim) => verify_isomorphism(&field, claim)?,
        Claim::Membership(claim) => verify_membership(&field, claim)?,
    };
    let hex = Sha256::digest(bytes)
        .into_iter()
        .map(|b| format!("{b:02x}"));
    Ok(Verdict {
        file_bytes: bytes.len(),
        sha256: hex.collect(),
        certificate,
        finding,
    })
}
