//! What has been proved.

use crate::field::Field;
use crate::finding::Finding;
use crate::iso::{realise, verify_isomorphism};
use crate::membership::verify_membership;
use crate::near::is_nearly_isomorphic;
use crate::orbits::verify_orbits;
use crate::rejection::{Rejection, Rule, exactly, within};
use crate::text;
use crate::wire::{Certificate, Claim, Extension, Realisation};

/// A certificate that holds. Only [`verify`] makes one. It displays as the theorem in words.
#[derive(Debug, Clone)]
pub struct Verdict {
    pub(crate) file_bytes: usize,
    sha256: String,
    certificate: Certificate,
    extension: Extension,
    finding: Finding,
}

impl Verdict {
    /// What the certificate proves. If its [`extension`](Self::extension) has an algebra with a
    /// tolerance, this holds for every Lie algebra within that tolerance, and there may be none.
    pub fn finding(&self) -> &Finding {
        &self.finding
    }

    /// The data that was checked.
    pub fn certificate(&self) -> &Certificate {
        &self.certificate
    }

    /// The further data that was checked, in version 2.
    pub fn extension(&self) -> &Extension {
        &self.extension
    }

    /// The SHA-256 of the certificate's bytes, in hexadecimal.
    pub fn sha256(&self) -> &str {
        &self.sha256
    }
}

/// The realisations for which an extension can give an algebra.
pub fn sides(claim: &Claim) -> Vec<&Realisation> {
    match claim {
        Claim::Orbits(claim) if claim.forms.len() == 1 => vec![&claim.forms[0].form],
        Claim::Identification(claim) => vec![claim],
        Claim::Isomorphism(claim) => vec![&claim.source, &claim.target],
        _ => Vec::new(),
    }
}

/// Checks a certificate of any kind.
///
/// # Errors
/// The first broken rule, if the certificate is malformed, false or over a limit.
pub fn verify(bytes: &[u8]) -> Result<Verdict, Rejection> {
    let (certificate, extension) = Certificate::decode_with_extension(bytes)?;
    let Certificate { radicands, claim } = &certificate;
    let Extension { full, near } = &extension;
    let field = Field::new(radicands, bytes.len())?;
    let fits = matches!(claim, Claim::Orbits(own) if own.forms.len() == full.len());
    Rule::Shape.require(fits || full.is_empty(), "full has not one item a form")?;
    let is_near = !near.is_empty();
    let finding = match claim {
        Claim::Orbits(claim) => verify_orbits(&field, claim, full)?,
        Claim::Identification(claim) => {
            Rule::Shape.require(is_near || claim.algebra.is_some(), "there is no algebra")?;
            realise(&field, claim)?;
            Finding::Identification { name: claim.name() }
        }
        Claim::Isomorphism(claim) => verify_isomorphism(&field, claim)?,
        Claim::Membership(claim) => verify_membership(&field, claim)?,
    };
    if is_near {
        let sides = sides(claim);
        exactly("near algebras", near.len(), sides.len())?;
        Rule::Shape.require(near.iter().any(Option::is_some), "all are null")?;
        for (claim, near) in sides.into_iter().zip(near) {
            let check = |near| within(claim.name(), is_nearly_isomorphic(&field, claim, near));
            near.iter().try_for_each(check)?;
        }
    }

    Ok(Verdict {
        file_bytes: bytes.len(),
        sha256: text::sha256(bytes),
        certificate,
        extension,
        finding,
    })
}
