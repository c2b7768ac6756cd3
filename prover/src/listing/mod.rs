//! A verified certificate read back into the prover's types, with the columns derived from it.
//!
//! What comes from the checker's verdict or from the certificate's vectors is proved. A
//! [`Structure`], a [`Label`] and a carrier algebra are only derived.

mod bala_carter;
mod decoder;
mod orbit;
mod realised;
mod structure;
mod young;

use liecert_checker::wire::{self, Claim};
use liecert_checker::{Finding, FormOrbits, verify};
use rayon::prelude::*;

pub use bala_carter::sum_of;
pub use orbit::{Label, Orbit};
pub use realised::Realised;
pub use structure::{Structure, compact_name, other_names, placed};
pub use young::YoungDiagram;

use crate::error::{Error, Result};
use crate::forms::Form;
use crate::linalg::Vector;
use decoder::Decoder;

/// The part of a list of orbits that is wanted. The default is all of it.
#[derive(Debug, Default)]
pub struct Selection {
    pub form: Option<Form>,
    pub orbit: Option<usize>,
}

pub struct Listing {
    pub sha256: String,
    pub content: Content,
}

pub enum Content {
    Orbits(Vec<OrbitList>),
    /// An algebra, and the orbit of each element.
    Membership(Box<Realised>, Vec<Orbit>),
    /// From the standard form to the user's algebra.
    Identification(Box<Comparison>),
    Isomorphism(Box<Comparison>),
}

pub struct OrbitList {
    pub algebra: Realised,
    /// The number of nonzero orbits, selected or not.
    pub count: usize,
    pub by_exhaustion: bool,
    pub orbits: Vec<Orbit>,
}

pub struct Comparison {
    pub source: Realised,
    pub target: Realised,
    /// The image of each basis vector of the source, if the two are isomorphic.
    pub map: Option<Vec<Vector>>,
}

/// Refuses a form that is not among the names.
pub fn require_among(form: &Form, names: &[String]) -> Result<()> {
    match names.contains(&form.to_string()) {
        true => Ok(()),
        false => Err(Error::Input(format!(
            "--form {form} is not among the forms here: {}",
            names.join(", ")
        ))),
    }
}

fn orbit_list(
    decoder: &Decoder,
    (claim, proved): (&wire::Classification, &FormOrbits),
    wanted: Option<usize>,
) -> Result<OrbitList> {
    let (name, count) = (&proved.name, proved.orbits.len());
    let numbers = match wanted {
        None => 1..=count,
        Some(number) if (1..=count).contains(&number) => number..=number,
        Some(number) => {
            return Err(Error::Input(match count {
                0 => format!("{name} is compact, and has no nonzero nilpotent orbit"),
                _ => format!("{name} has no orbit {number}: the numbers go from 1 to {count}"),
            }));
        }
    };
    let algebra = Realised::decode(decoder, &claim.form)?;
    Ok(OrbitList {
        orbits: orbit::listed(decoder, &algebra, &claim.triples, &proved.orbits, numbers),
        algebra,
        count,
        by_exhaustion: proved.by_exhaustion,
    })
}

fn orbit_lists(
    decoder: &Decoder,
    claims: &[wire::Classification],
    proved: &[FormOrbits],
    selection: &Selection,
) -> Result<Vec<OrbitList>> {
    let names: Vec<String> = proved.iter().map(|form| form.name.clone()).collect();
    let mut forms: Vec<_> = claims.iter().zip(proved).collect();
    if let Some(form) = &selection.form {
        require_among(form, &names)?;
        forms.retain(|(_, proved)| proved.name == form.to_string());
    } else if selection.orbit.is_some() && forms.len() > 1 {
        return Err(Error::Input(format!(
            "--orbit needs one form; pick it with --form from {}",
            names.join(", ")
        )));
    }
    forms
        .into_par_iter()
        .map(|form| orbit_list(decoder, form, selection.orbit))
        .collect()
}

impl Listing {
    /// Verifies a certificate, and reads the selected part of it.
    pub fn read(certificate: &[u8], selection: &Selection) -> Result<Self> {
        let verdict = verify(certificate).map_err(|rejection| {
            Error::Input(format!("the certificate is NOT VERIFIED: {rejection}"))
        })?;
        let decoder = &Decoder::new(&verdict.certificate().radicands);
        let realised = |claim| Realised::decode(decoder, claim);
        let content = match (&verdict.certificate().claim, verdict.finding()) {
            (Claim::Orbits(claim), Finding::Orbits { forms, .. }) => {
                Content::Orbits(orbit_lists(decoder, &claim.forms, forms, selection)?)
            }
            _ if selection.form.is_some() || selection.orbit.is_some() => {
                return Err(Error::Input(
                    "--form and --orbit pick from a list of orbits, and this certificate holds \
                     none; `prover gen` makes one"
                        .to_owned(),
                ));
            }
            (Claim::Membership(claim), Finding::Membership { orbits, .. }) => {
                let algebra = realised(&claim.form)?;
                let orbits = orbit::of_elements(decoder, &algebra, &claim.elements, orbits);
                Content::Membership(Box::new(algebra), orbits)
            }
            (Claim::Identification(claim), _) => {
                let target = realised(claim)?;
                Content::Identification(Box::new(Comparison {
                    source: Realised::standard(&target.form.form),
                    map: target.given.as_ref().map(|given| given.map.clone()),
                    target,
                }))
            }
            (Claim::Isomorphism(claim), _) => {
                let source = realised(&claim.source)?;
                let dim = source.names.len();
                Content::Isomorphism(Box::new(Comparison {
                    source,
                    target: realised(&claim.target)?,
                    map: claim.matrix.as_ref().map(|map| decoder.map(map, dim, dim)),
                }))
            }
            _ => unreachable!("a verdict has the kind of its certificate"),
        };
        Ok(Self {
            sha256: verdict.sha256().to_owned(),
            content,
        })
    }

    /// The kind of the certificate, as the checker calls it.
    pub fn kind(&self) -> &'static str {
        match self.content {
            Content::Orbits(_) => "orbits",
            Content::Membership(..) => "membership",
            Content::Identification(_) => "identification",
            Content::Isomorphism(_) => "isomorphism",
        }
    }

    pub fn algebras(&self) -> Vec<&Realised> {
        match &self.content {
            Content::Orbits(lists) => lists.iter().map(|list| &list.algebra).collect(),
            Content::Membership(algebra, _) => vec![algebra],
            Content::Identification(pair) | Content::Isomorphism(pair) => {
                vec![&pair.source, &pair.target]
            }
        }
    }
}
