//! A verdict in words.

use std::collections::BTreeMap;
use std::fmt;

use super::closure::{closures, which};
use super::conjugacy::{caution, classes, relation, subject};
use super::tolerance::{decimal, least_tolerance};
use crate::kernel::rejection::Rejection;
use crate::orbits::finding::{FormOrbits, Orbit};
use crate::verdict::{Finding, Verdict};

impl fmt::Display for Rejection {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} (rule {:?})", self.reason, self.rule)
    }
}

impl std::error::Error for Rejection {}

impl fmt::Display for FormOrbits {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = &self.name;
        if self.given_basis {
            write!(out, "The given algebra is isomorphic to {name}. ")?;
        }
        let count = match self.orbits.len() {
            0 => "no nonzero nilpotent orbit".to_owned(),
            1 => "exactly 1 nonzero nilpotent orbit, with a real Cayley triple".to_owned(),
            n => format!("exactly {n} nonzero nilpotent orbits, each with a real Cayley triple"),
        };
        let ground = if self.by_exhaustion {
            "exhaustion"
        } else {
            "counting Young diagrams"
        };
        writeln!(out, "{name} has {count} (complete by {ground}).")?;
        if self.orbits.iter().any(|orbit| orbit.covers.is_some()) {
            out.write_str("Their closure order and their centralisers are proved too.\n")?;
        }
        Ok(())
    }
}

fn membership(
    out: &mut fmt::Formatter<'_>,
    verdict: &Verdict,
    name: &str,
    orbits: &[Orbit],
) -> fmt::Result {
    let mut first_with = BTreeMap::new();
    for (orbit, n) in orbits.iter().zip(1..) {
        let Orbit {
            dim,
            diagram,
            characteristic,
            ..
        } = orbit;
        let subject = subject(verdict, n);
        write!(out, "{subject} lies in the orbit of {name} with ")?;
        write!(out, "dimension {dim}, diagram {diagram:?}, ")?;
        write!(out, "characteristic {characteristic:?}")?;
        let first = *first_with.entry(orbit).or_insert(n);
        writeln!(out, "{}", relation(verdict, n, first))?;
    }
    Ok(())
}

/// Says so if elements are in a user's algebra with an exact isomorphism.
fn home(out: &mut fmt::Formatter<'_>, verdict: &Verdict, name: &str) -> fmt::Result {
    let realisations = verdict.certificate().claim.realisations();
    if realisations.iter().any(|form| form.algebra.is_some()) {
        writeln!(out, "The elements are in a given algebra, which is {name}.")?;
    }
    Ok(())
}

fn near_isomorphisms(out: &mut fmt::Formatter<'_>, verdict: &Verdict) -> fmt::Result {
    let sides = verdict.certificate().claim.realisations();
    for (at, item) in verdict.extension().near.iter().enumerate() {
        let Some(near) = item else { continue };
        let which = which(verdict, at);
        match near.tolerance.map(decimal) {
            None => write!(out, "By a near isomorphism, the {which} algebra")?,
            Some(t) => write!(out, "Every Lie algebra within {t} of the {which} numbers")?,
        }
        writeln!(out, " is isomorphic to {}.", sides[at].name())?;
    }
    if least_tolerance(verdict).is_some() {
        writeln!(out, "That there is one is assumed, and not proved.")?;
    }
    Ok(())
}

impl fmt::Display for Verdict {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        closures(out, self)?;
        near_isomorphisms(out, self)?;
        match self.finding() {
            Finding::Identification { .. } if !self.extension().near.is_empty() => Ok(()),
            Finding::Orbits { every_form, forms } => {
                if *every_form {
                    let count = forms.len();
                    let kind = &forms[0].complex_type;
                    writeln!(out, "These are the {count} real forms of {kind}.")?;
                }
                forms.iter().try_for_each(|form| write!(out, "{form}"))
            }
            Finding::Identification { name } => {
                writeln!(out, "The given algebra is isomorphic to {name}.")
            }
            Finding::Isomorphism { isomorphic, names } => match (isomorphic, names) {
                (true, [a, _]) => writeln!(out, "The algebras are isomorphic: both are {a}."),
                (_, [a, b]) => writeln!(out, "The algebras are not isomorphic: {a} and {b}."),
            },
            Finding::Membership { name, orbits } => {
                home(out, self, name)?;
                membership(out, self, name, orbits)?;
                caution(out, self)
            }
            Finding::Conjugacy { name, .. } => {
                home(out, self, name)?;
                classes(out, self)?;
                caution(out, self)
            }
        }
    }
}
