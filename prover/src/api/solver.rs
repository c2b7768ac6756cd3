//! Runs the searches, and has the checker confirm what they find.

use std::fmt;
use std::time::Duration;

use liecert_checker::{Rule, Verdict, verify};

use super::answer::{Answer, Identification, Isomorphism, Membership, Orbits};
use super::question::{Question, Source, Subject};
use super::reading::{self, Selection};
use super::summary;
use crate::algebra::Algebra;
use crate::error::{Failure, Result};
use crate::forms::{Named, RealBasis, RealForm, StandardForm};
use crate::input::Element;
use crate::linalg::Vector;
use crate::monitor::{Deadline, Monitor};
use crate::orbits::{OrbitTriples, orbit_numbers, within_limit};
use crate::parallel;
use crate::recognise::{self, Identified};
use crate::{certificate, classify};

pub const DEFAULT_TIME_LIMIT: Duration = Duration::from_secs(60);

/// A certificate, and its answer in a few words.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Proof {
    /// The bytes that `checker verify` reads.
    pub certificate: Vec<u8>,
    /// A line or two for a person. The wording may change between releases.
    pub summary: String,
}

/// Answers questions. Every typed answer has been through the checker.
///
/// ```
/// use liecert_prover::{Algebra, Element, Matrix, Solver, Subject};
///
/// let sl3 = Subject::from(Algebra::defining_matrices("sl(3,R)")?);
/// let jordan = Matrix::from_rows([[0, 1, 0], [0, 0, 1], [0, 0, 0]])?;
/// let answer = Solver::new().classify(&sl3, &[Element::Matrix(jordan)])?;
/// assert_eq!(answer.elements[0].number, Some(2));
/// assert_eq!(answer.elements[0].diagram, [2, 2]);
/// # Ok::<(), liecert_prover::Failure>(())
/// ```
#[derive(Clone, Copy)]
pub struct Solver<'a> {
    time_limit: Duration,
    monitor: &'a dyn Monitor,
}

/// A proof, with the checker's verdict if the checker has seen it.
struct Attempt {
    proof: Proof,
    verdict: Option<Verdict>,
}

/// Searches use guesses and floating point, so the checker has the last word on what they find.
fn confirm(certificate: &[u8]) -> Result<Verdict> {
    verify(certificate).map_err(|rejection| {
        Failure::gave_up(match rejection.rule {
            Rule::Limit => format!(
                "an answer was found, but its certificate is over a limit of the checker: {}. A \
                 simpler basis or simpler elements would help.",
                rejection.reason
            ),
            _ => format!("the search went astray: {rejection}"),
        })
    })
}

impl Attempt {
    fn confirmed(certificate: Vec<u8>, summary: impl FnOnce(&Verdict) -> String) -> Result<Self> {
        let verdict = confirm(&certificate)?;
        let summary = summary(&verdict);
        Ok(Self {
            proof: Proof {
                certificate,
                summary,
            },
            verdict: Some(verdict),
        })
    }
}

/// The one standard form that is meant, with the isomorphism from it to a given algebra.
fn resolve<'a>(
    subject: &'a Subject,
    deadline: Deadline,
) -> Result<(RealForm, Option<Identified<'a>>)> {
    match &subject.0 {
        Source::Named(named) => Ok((named.clone().into_form()?, None)),
        Source::Given(algebra) => {
            let identified = recognise::identify(algebra, deadline)?;
            Ok((identified.form.clone(), Some(identified)))
        }
    }
}

fn list_orbits(subject: &Subject, deadline: Deadline) -> Result<Attempt> {
    let (named, identified) = match &subject.0 {
        Source::Named(named) => (named.clone(), None),
        Source::Given(_) => {
            resolve(subject, deadline).map(|(form, own)| (Named::Form(form), own))?
        }
    };
    let forms = named.forms();
    within_limit(&named, &forms)?;
    let lists = parallel::map(&forms, |form| OrbitTriples::new(form, deadline.untimed()));
    let lists: Vec<OrbitTriples> = lists.collect::<Result<_>>()?;
    let count = summary::orbits(lists.iter().map(|list| list.triples.len()).sum());
    let every_form = matches!(named, Named::Type(_));
    let summary = match every_form {
        true => format!(
            "{named} has {} real forms, with {count} in all.",
            forms.len()
        ),
        false => format!("{named} has {count}."),
    };
    let certificate = certificate::orbits(&lists, every_form, identified.as_ref())?;
    match identified {
        Some(_) => Attempt::confirmed(certificate, |_| {
            format!("The algebra is {named}. {summary}")
        }),
        // Each triple was confirmed exactly, and checking takes longer than the search did.
        None => Ok(Attempt {
            proof: Proof {
                certificate,
                summary,
            },
            verdict: None,
        }),
    }
}

fn identify(algebra: &Algebra, deadline: Deadline) -> Result<Attempt> {
    let identified = recognise::identify(algebra, deadline)?;
    Attempt::confirmed(certificate::identification(&identified)?, |_| {
        format!("The algebra is {}.", identified.form)
    })
}

fn compare(source: &Subject, target: &Subject, deadline: Deadline) -> Result<Attempt> {
    let (a, from) = resolve(source, deadline).map_err(|error| error.within("the first algebra"))?;
    let (b, to) = resolve(target, deadline).map_err(|error| error.within("the second algebra"))?;
    let certificate = certificate::isomorphism([(&a, from.as_ref()), (&b, to.as_ref())])?;
    Attempt::confirmed(certificate, |_| match a == b {
        true => format!("Isomorphic: both are {a}."),
        false => format!("Not isomorphic: the first is {a} and the second is {b}."),
    })
}

fn coordinates(subject: &Subject, elements: &[Element]) -> Result<Vec<Vector>> {
    if elements.is_empty() {
        return Err(Failure::input("there is no element to classify"));
    }
    let (names, matrices) = match &subject.0 {
        Source::Given(algebra) => (algebra.names.clone(), algebra.matrices.as_ref()),
        Source::Named(named) => {
            let form = StandardForm::new(&named.clone().into_form()?);
            (RealBasis::new(&form).names(), None)
        }
    };
    let read = |(element, number): (&Element, usize)| {
        let found = element.coordinates(&names, matrices);
        found.map_err(|error| error.within(format!("element {number}")))
    };
    elements.iter().zip(1..).map(read).collect()
}

fn place(subject: &Subject, elements: &[Element], deadline: Deadline) -> Result<Attempt> {
    let elements = coordinates(subject, elements)?;
    let (form, identified) = resolve(subject, deadline)?;
    let form = StandardForm::new(&form);
    let placements = classify::place(&form, identified.as_ref(), &elements, deadline)?;
    let certificate = certificate::membership(&form, identified.as_ref(), &placements)?;
    let characteristics: Vec<_> = placements
        .into_iter()
        .map(|own| own.characteristic)
        .collect();
    let numbers = orbit_numbers(&form, &characteristics);
    Attempt::confirmed(certificate, |verdict| {
        summary::membership(verdict.finding(), &numbers)
    })
}

impl<'a> Solver<'a> {
    /// A solver whose searches give up after 60 seconds, and which nobody watches.
    pub fn new() -> Self {
        Self {
            time_limit: DEFAULT_TIME_LIMIT,
            monitor: &(),
        }
    }

    /// The same solver, with this time for identifying an algebra, and again for each element.
    #[must_use]
    pub fn time_limit(self, time_limit: Duration) -> Self {
        Self { time_limit, ..self }
    }

    /// The same solver, which reports to the monitor and stops when it asks.
    #[must_use]
    pub fn monitor(self, monitor: &'a dyn Monitor) -> Self {
        Self { monitor, ..self }
    }

    fn deadline(self) -> Deadline<'a> {
        Deadline::new(self.time_limit, self.monitor)
    }

    fn attempt(self, question: Question) -> Result<Attempt> {
        let deadline = self.deadline();
        match question {
            Question::Orbits(subject) => list_orbits(subject, deadline),
            Question::Identify(algebra) => identify(algebra, deadline),
            Question::Isomorphism(source, target) => compare(source, target, deadline),
            Question::Classify(subject, elements) => place(subject, elements, deadline),
        }
    }

    /// Only the certificate and a sentence, which is quicker than a typed answer.
    ///
    /// # Errors
    /// If the input is wrong or over a limit, or the search gives up or is stopped.
    pub fn prove(self, question: Question) -> Result<Proof> {
        Ok(self.attempt(question)?.proof)
    }

    /// The answer to any question, or the selected part of a list of orbits.
    ///
    /// # Errors
    /// As for [`prove`](Self::prove) and [`read`](Self::read).
    pub fn answer(self, question: Question, selection: &Selection) -> Result<Answer> {
        let Attempt { proof, verdict } = self.attempt(question)?;
        let verdict = verdict.map_or_else(|| confirm(&proof.certificate), Ok)?;
        reading::answer(
            proof.certificate,
            &verdict,
            selection,
            self.deadline().untimed(),
        )
    }

    /// Verifies a certificate, and gives the selected part of its answer.
    ///
    /// # Errors
    /// If the checker rejects it, or it does not hold what is selected.
    pub fn read(self, certificate: Vec<u8>, selection: &Selection) -> Result<Answer> {
        let verdict = verify(&certificate).map_err(|rejection| {
            Failure::input(format!("the certificate is NOT VERIFIED: {rejection}"))
        })?;
        reading::answer(certificate, &verdict, selection, self.deadline().untimed())
    }

    /// The answer to [`Question::Orbits`].
    ///
    /// # Errors
    /// As for [`prove`](Self::prove).
    pub fn orbits(self, subject: &Subject) -> Result<Orbits> {
        match self.answer(Question::Orbits(subject), &Selection::default())? {
            Answer::Orbits(answer) => Ok(answer),
            _ => unreachable!("an answer has the kind of its question"),
        }
    }

    /// The answer to [`Question::Identify`].
    ///
    /// # Errors
    /// As for [`prove`](Self::prove).
    pub fn identify(self, algebra: &Algebra) -> Result<Identification> {
        match self.answer(Question::Identify(algebra), &Selection::default())? {
            Answer::Identification(answer) => Ok(answer),
            _ => unreachable!("an answer has the kind of its question"),
        }
    }

    /// The answer to [`Question::Isomorphism`].
    ///
    /// # Errors
    /// As for [`prove`](Self::prove).
    pub fn isomorphism(self, source: &Subject, target: &Subject) -> Result<Isomorphism> {
        match self.answer(Question::Isomorphism(source, target), &Selection::default())? {
            Answer::Isomorphism(answer) => Ok(answer),
            _ => unreachable!("an answer has the kind of its question"),
        }
    }

    /// The answer to [`Question::Classify`].
    ///
    /// # Errors
    /// As for [`prove`](Self::prove).
    pub fn classify(self, subject: &Subject, elements: &[Element]) -> Result<Membership> {
        match self.answer(Question::Classify(subject, elements), &Selection::default())? {
            Answer::Membership(answer) => Ok(answer),
            _ => unreachable!("an answer has the kind of its question"),
        }
    }
}

impl Default for Solver<'_> {
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for Solver<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Solver")
            .field("time_limit", &self.time_limit)
            .finish_non_exhaustive()
    }
}
