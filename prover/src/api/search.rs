//! Runs the searches for one question, and has the checker confirm what they find.

use liecert_checker::{Rejection, Rule, Verdict, verify};

use super::lookup::Lookup;
use super::presentation::Presentation;
use super::question::{Subject, SubjectKind};
use super::summary;
use crate::algebra::Algebra;
use crate::certificate::{self, GivenAlgebra, Meant, Realisation};
use crate::classify::Placement;
use crate::error::{Failure, FailureKind, Result};
use crate::forms::{Named, RealForm, StandardForm};
use crate::monitor::Deadline;
use crate::orbits::{
    CayleyTriple, OrbitTriples, geometry, orbit_numbers, triples_with, within_full_limit,
    within_limit,
};
use crate::parallel;
use crate::recognise::{Recognised, Sought, exactly, recognise};

const NEEDS_EXACT: &str = "building single orbits needs an exact isomorphism";

/// A certificate, and its answer in a few words.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Proof {
    /// The bytes that `checker verify` reads.
    pub certificate: Vec<u8>,
    /// A line or two for a person. The wording may change between releases.
    pub summary: String,
    /// The form of an algebra that was identified.
    pub form: Option<RealForm>,
}

/// A proof, with the checker's verdict if the checker has seen it.
pub struct Attempt {
    pub proof: Proof,
    pub verdict: Option<Verdict>,
}

/// Searches use guesses and floating point, so the checker has the last word on what they find.
pub fn confirm(certificate: &[u8]) -> Result<Verdict> {
    verify(certificate).map_err(|rejection| astray(&rejection))
}

/// The failure of a search whose result the checker rejects.
pub fn astray(rejection: &Rejection) -> Failure {
    Failure::gave_up(match rejection.rule {
        Rule::Limit => format!(
            "an answer was found, but its certificate is over a limit of the checker: {}. A \
             simpler basis or simpler elements would help.",
            rejection.reason
        ),
        _ => format!("the search went astray: {rejection}"),
    })
}

impl Attempt {
    pub fn of(certificate: Vec<u8>, summary: String, verdict: Verdict) -> Self {
        Self {
            proof: Proof {
                certificate,
                summary,
                form: None,
            },
            verdict: Some(verdict),
        }
    }

    fn confirmed(certificate: Vec<u8>, summary: impl FnOnce(&Verdict) -> String) -> Result<Self> {
        let verdict = confirm(&certificate)?;
        Ok(Self::of(certificate, summary(&verdict), verdict))
    }
}

/// How one question is searched for.
#[derive(Clone, Copy)]
pub struct Inquiry<'a> {
    pub deadline: Deadline<'a>,
    pub sought: Sought,
    pub full: bool,
}

impl Inquiry<'_> {
    /// The one standard form that is meant, with the isomorphism from it to a given algebra.
    pub fn resolve(self, subject: &Subject) -> Result<Recognised<'_>> {
        match &subject.0 {
            SubjectKind::Named(named, _) => Ok(Recognised::Named(named.clone().into_form()?)),
            SubjectKind::Given(algebra) => recognise(algebra, self.sought, self.deadline),
        }
    }

    pub fn list_orbits(self, subject: &Subject) -> Result<Attempt> {
        let (named, algebra) = match &subject.0 {
            SubjectKind::Named(kind @ Named::Type(_), _) => (kind.clone(), None),
            _ => self
                .resolve(subject)
                .map(|found| (Named::Form(found.form().clone()), Some(found)))?,
        };
        let forms = named.forms();
        if self.full {
            forms.iter().try_for_each(within_full_limit)?;
        }
        within_limit(&named, &forms)?;
        let lists = parallel::map(&forms, |form| {
            OrbitTriples::new(form, self.deadline.untimed())
        });
        let lists: Vec<OrbitTriples> = lists.collect::<Result<_>>()?;
        let count = summary::orbits(lists.iter().map(|list| list.triples.len()).sum());
        let ordered = if self.full { &lists[..] } else { &[] };
        let found = parallel::map(ordered, |list| geometry(list, self.deadline.untimed()));
        let found: Vec<_> = found.collect::<Result<_>>()?;
        let certificate = certificate::orbits(&lists, &found, algebra.as_ref())?;
        let mut summary = match &algebra {
            None => format!(
                "{named} has {} real forms, with {count} in all.",
                forms.len()
            ),
            Some(Recognised::Named(_)) => format!("{named} has {count}."),
            Some(found) => format!("{} {named} has {count}.", summary::identification(found)),
        };
        if self.full {
            summary += " The closure order and the centralisers are certified too.";
        }
        if self.full || subject.as_named().is_none() {
            return Attempt::confirmed(certificate, |_| summary);
        }
        // Each triple was confirmed exactly, and checking takes longer than the search did.
        Ok(Attempt {
            proof: Proof {
                certificate,
                summary,
                form: None,
            },
            verdict: None,
        })
    }

    pub fn identify(self, algebra: &Algebra) -> Result<Attempt> {
        let found = recognise(algebra, self.sought, self.deadline)?;
        let mut attempt = Attempt::confirmed(certificate::identification(&found)?, |_| {
            summary::identification(&found)
        })?;
        attempt.proof.form = Some(found.form().clone());
        Ok(attempt)
    }

    /// Each algebra gets the whole time, since an exact search may use it all.
    pub fn compare(self, source: &Subject, target: &Subject) -> Result<Attempt> {
        let side = |subject, which: &str| {
            let deadline = self.deadline.renewed();
            let found = Self { deadline, ..self }.resolve(subject);
            found.map_err(|error| error.within(format!("the {which} algebra")))
        };
        let sides = [&side(source, "first")?, &side(target, "second")?];
        Attempt::confirmed(certificate::isomorphism(sides)?, |_| {
            summary::isomorphism(sides)
        })
    }
}

/// The form of the subject, with an exact isomorphism if it has a basis of its own.
fn resolve_exactly<'a>(subject: &'a Subject, deadline: Deadline) -> Result<Recognised<'a>> {
    match &subject.0 {
        SubjectKind::Named(named, _) => Ok(Recognised::Named(named.clone().into_form()?)),
        SubjectKind::Given(algebra) => match exactly(algebra, deadline) {
            Ok(found) => Ok(Recognised::Exact(found)),
            Err(failure) if failure.kind() == FailureKind::GaveUp => {
                Err(failure.within(NEEDS_EXACT))
            }
            Err(failure) => Err(failure),
        },
    }
}

fn refuse_rounded(subject: &Subject) -> Result<()> {
    if matches!(&subject.0, SubjectKind::Given(algebra) if algebra.rounding.is_some()) {
        let cause = "the numbers are rounded; give exact ones, or ask for the whole list";
        return Err(Failure::input(cause).within(NEEDS_EXACT));
    }
    Ok(())
}

/// The number of the orbit of each element.
pub fn numbers(found: &Recognised, placements: &[Placement]) -> Vec<Option<usize>> {
    let characteristics: Vec<_> = placements
        .iter()
        .map(|x| x.characteristic.clone())
        .collect();
    orbit_numbers(&StandardForm::new(found.form()), &characteristics)
}

pub fn membership(
    found: &Recognised,
    placements: &[Placement],
    meant: Meant,
    summary: fn(&Verdict, &[Option<usize>]) -> String,
) -> Result<Attempt> {
    let certificate = certificate::membership(found, placements, meant)?;
    Attempt::confirmed(certificate, |verdict| {
        summary(verdict, &numbers(found, placements))
    })
}

/// The triples of the orbits that have a label.
fn labelled_triples(
    algebra: &Presentation,
    label: &str,
    deadline: Deadline,
) -> Result<Vec<CayleyTriple>> {
    let form = &algebra.form().real_form;
    let lookup = Lookup::new(label, algebra)?;
    let triples = match lookup.partitions() {
        Some((module, partitions)) => triples_with(&algebra.standard, &module, &partitions),
        None => {
            within_limit(form, std::slice::from_ref(form))?;
            OrbitTriples::new(form, deadline.untimed())?.triples
        }
    };
    let characteristics: Vec<_> = triples.iter().map(|t| t.characteristic.clone()).collect();
    let chosen = lookup.choose(&characteristics)?;
    Ok(chosen.into_iter().map(|at| triples[at].clone()).collect())
}

/// The orbits with a label, as elements.
pub fn build(subject: &Subject, label: &str, deadline: Deadline) -> Result<Attempt> {
    refuse_rounded(subject)?;
    let found = resolve_exactly(subject, deadline)?;
    let realisation = Realisation {
        form: found.form().clone(),
        given: found.exact().map(|identified| GivenAlgebra {
            algebra: identified.algebra.clone(),
            map: identified.map.clone(),
            exact: true,
            closure: None,
        }),
    };
    let algebra = Presentation::new(realisation, &subject.convention())?;
    let triples = labelled_triples(&algebra, label, deadline)?;
    let placements: Vec<_> = triples
        .iter()
        .map(|triple| algebra.placement(triple))
        .collect();
    membership(&found, &placements, Meant::Themselves, summary::labelled)
}
