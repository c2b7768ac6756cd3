//! Which theorems a certificate calls on, and what has then been proved.

use crate::certificate::{Certificate, Claim, Extension};
use crate::conjugacy::finding::Class;
use crate::full::wire::Full;
use crate::kernel::field::Field;
use crate::kernel::form::Form;
use crate::kernel::rejection::{Checked, Rejection, Rule, within};
use crate::orbits::finding::{FormOrbits, Orbit};
use crate::orbits::wire::Orbits;
use crate::{full, further, identification, isomorphism, membership, orbits, text};

/// The theorem of a certificate. Names are canonical.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum Finding {
    /// The orbits of each form. With `every_form`, these are all the real forms of their type.
    Orbits {
        every_form: bool,
        forms: Vec<FormOrbits>,
    },
    /// The given algebra is the named one.
    Identification { name: String },
    /// Whether two algebras are isomorphic, and what they are.
    Isomorphism {
        isomorphic: bool,
        names: [String; 2],
    },
    /// The orbit of each element. Elements are conjugate exactly when their orbits are equal.
    Membership { name: String, orbits: Vec<Orbit> },
    /// The class of each element, of any kind.
    Conjugacy { name: String, elements: Vec<Class> },
}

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
    /// What it proves of generators is in [`Extension::closures`]. With [`Extension::nearby`], it
    /// speaks of exact elements near the given ones, and not of those.
    pub fn finding(&self) -> &Finding {
        &self.finding
    }

    /// The data that was checked.
    pub fn certificate(&self) -> &Certificate {
        &self.certificate
    }

    /// The further data that was checked, from version 2 on.
    pub fn extension(&self) -> &Extension {
        &self.extension
    }

    /// The SHA-256 of the certificate's bytes, in hexadecimal.
    pub fn sha256(&self) -> &str {
        &self.sha256
    }
}

/// A list of orbits calls on another theorem only if it has a user's algebra or an item of `full`.
fn list_of_orbits(field: &Field, claim: &Orbits, descriptions: &[Full]) -> Checked<Finding> {
    orbits::has_fit_size(claim)?;
    let mut forms = Vec::new();
    for (at, listed) in claim.forms.iter().enumerate() {
        let name = listed.form.name();
        let form = Form::new(field, &listed.form)?;
        if let Some(algebra) = &listed.form.algebra {
            within(&name, identification::is_isomorphic(field, &form, algebra))?;
        }
        let mut found = within(&name, orbits::all_orbits(field, &form, listed))?;
        if let Some(witness) = descriptions.get(at) {
            let described = full::describe(field, &form, witness, &mut found.orbits);
            within(&name, described)?;
        }
        forms.push(found);
    }
    let every_form = claim.every_form;
    if every_form {
        orbits::has_every_form(claim)?;
    }
    Ok(Finding::Orbits { every_form, forms })
}

fn finding(field: &Field, certificate: &Certificate, extension: &Extension) -> Checked<Finding> {
    let Certificate { radicands, claim } = certificate;
    let fits = matches!(claim, Claim::Orbits(list) if list.forms.len() == extension.full.len());
    let reason = "full has not one item a form";
    Rule::Shape.require(fits || extension.full.is_empty(), reason)?;
    Ok(match claim {
        Claim::Orbits(claim) => list_of_orbits(field, claim, &extension.full)?,
        Claim::Identification(claim) if extension.conjugacy().is_some() => Finding::Conjugacy {
            elements: further::classes(field, radicands, claim, extension)?,
            name: claim.name(),
        },
        Claim::Identification(claim) => {
            let has_algebra = claim.algebra.is_some() || !extension.near.is_empty();
            Rule::Shape.require(has_algebra, "there is no algebra")?;
            identification::realise(field, claim)?;
            Finding::Identification { name: claim.name() }
        }
        Claim::Isomorphism(claim) => Finding::Isomorphism {
            isomorphic: isomorphism::decide(field, claim)?,
            names: [claim.source.name(), claim.target.name()],
        },
        Claim::Membership(claim) => Finding::Membership {
            orbits: membership::orbits_of_elements(field, claim)?,
            name: claim.form.name(),
        },
    })
}

/// Checks a certificate of any kind.
///
/// # Errors
/// The first broken rule, if the certificate is malformed, false or over a limit.
pub fn verify(bytes: &[u8]) -> Result<Verdict, Rejection> {
    let (certificate, extension) = Certificate::decode_with_extension(bytes)?;
    let field = Field::new(&certificate.radicands, bytes.len())?;
    further::suit_the_claim(&certificate.claim, &extension)?;
    let finding = finding(&field, &certificate, &extension)?;
    further::hold(&field, &certificate, &extension)?;
    Ok(Verdict {
        file_bytes: bytes.len(),
        sha256: text::sha256(bytes),
        certificate,
        extension,
        finding,
    })
}
