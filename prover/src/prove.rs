//! The four questions that the prover answers.

use std::time::Duration;

use liecert_checker::{Finding, Rule, verify};

use crate::algebra::Algebra;
use crate::deadline::Deadline;
use crate::error::{Error, Result};
use crate::forms::{Form, Named, RealBasis, RealForm};
use crate::input::parse_element;
use crate::linalg::Vector;
use crate::subject::{Source, Subject};
use crate::{certify, classify, orbits, recognise};

/// A certificate, and its answer in a few words.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Proof {
    /// The bytes that `checker verify` reads.
    pub certificate: Vec<u8>,
    /// A line or two for a person. The wording may change between releases.
    pub summary: String,
}

/// Answers questions with certificates.
#[derive(Debug, Clone, Copy)]
pub struct Prover {
    time_limit: Duration,
}

/// A search gives up after 60 seconds.
impl Default for Prover {
    fn default() -> Self {
        Self::with_time_limit(Duration::from_secs(60))
    }
}

/// Searches use guesses and floating point, so the checker has the last word on what they find.
fn confirmed(certificate: Vec<u8>, summary: impl FnOnce(&Finding) -> String) -> Result<Proof> {
    match verify(&certificate) {
        Ok(verdict) => Ok(Proof {
            summary: summary(verdict.finding()),
            certificate,
        }),
        Err(rejection) if rejection.rule == Rule::Limit => Err(Error::GaveUp(format!(
            "an answer was found, but its certificate is over a limit of the checker: {}. A \
             simpler basis or simpler elements would help.",
            rejection.reason
        ))),
        Err(rejection) => Err(Error::GaveUp(format!(
            "the search went astray: {rejection}"
        ))),
    }
}

fn orbits_text(count: usize) -> String {
    format!(
        "{count} nonzero nilpotent orbit{}",
        if count == 1 { "" } else { "s" }
    )
}

impl Prover {
    /// A prover that gives up identifying or classifying after this long.
    pub fn with_time_limit(time_limit: Duration) -> Self {
        Self { time_limit }
    }

    fn deadline(self) -> Deadline {
        Deadline::after(self.time_limit)
    }

    /// Every nilpotent orbit of the subject, each with a real Cayley triple.
    ///
    /// # Errors
    /// [`Error::Input`] if there are too many orbits, and as for [`identify`](Self::identify).
    ///
    /// ```
    /// let proof = liecert_prover::Prover::default().orbits(&"F4(-20)".parse()?)?;
    /// assert_eq!(proof.summary, "F4(-20) has 2 nonzero nilpotent orbits.");
    /// assert!(liecert_checker::verify(&proof.certificate).is_ok());
    /// # Ok::<(), liecert_prover::Error>(())
    /// ```
    pub fn orbits(self, subject: &Subject) -> Result<Proof> {
        if let Source::Named(Named::Type(kind)) = subject.0 {
            let forms = Form::all_of(kind);
            orbits::within_limit(&kind, &forms)?;
            let (certificate, count) = certify::orbits(&forms, true, None)?;
            let summary = format!(
                "{kind} has {} real forms, with {} in all.",
                forms.len(),
                orbits_text(count)
            );
            return Ok(Proof {
                certificate,
                summary,
            });
        }
        let (form, identified) = subject.resolve(self.deadline())?;
        let forms = [form];
        orbits::within_limit(&forms[0], &forms)?;
        let (certificate, count) = certify::orbits(&forms, false, identified.as_ref())?;
        let summary = format!("{} has {}.", forms[0], orbits_text(count));
        match identified {
            Some(_) => confirmed(certificate, |_| {
                format!("The algebra is {}. {summary}", forms[0])
            }),
            None => Ok(Proof {
                certificate,
                summary,
            }),
        }
    }

    /// Which standard form an algebra is, with an isomorphism that respects its θ if it has one.
    ///
    /// # Errors
    /// [`Error::Input`] if it is no semisimple Lie algebra, or its θ is no Cartan involution.
    /// [`Error::GaveUp`] if no isomorphism over the field was found.
    ///
    /// ```
    /// use liecert_prover::{Algebra, Prover};
    ///
    /// let algebra = Algebra::parse(b"basis: h, e, f\n[h,e] = 2e\n[h,f] = -2f\n[e,f] = h")?;
    /// assert_eq!(Prover::default().identify(&algebra)?.summary, "The algebra is sl(2,R).");
    /// # Ok::<(), liecert_prover::Error>(())
    /// ```
    pub fn identify(self, algebra: &Algebra) -> Result<Proof> {
        let identified = recognise::identify(algebra, self.deadline())?;
        confirmed(certify::identification(&identified)?, |_| {
            format!("The algebra is {}.", identified.form)
        })
    }

    /// An isomorphism from the source to the target, or a proof that there is none.
    ///
    /// # Errors
    /// [`Error::Input`] if a subject is a type, and as for [`identify`](Self::identify).
    ///
    /// ```
    /// let prover = liecert_prover::Prover::default();
    /// let proof = prover.isomorphism(&"so*(18)".parse()?, &"so(6,12)".parse()?)?;
    /// assert!(proof.summary.starts_with("Not isomorphic"));
    /// # Ok::<(), liecert_prover::Error>(())
    /// ```
    pub fn isomorphism(self, source: &Subject, target: &Subject) -> Result<Proof> {
        let deadline = self.deadline();
        let (a, from) = source
            .resolve(deadline)
            .map_err(|error| error.within("the first algebra"))?;
        let (b, to) = target
            .resolve(deadline)
            .map_err(|error| error.within("the second algebra"))?;
        let certificate = certify::isomorphism([(&a, from.as_ref()), (&b, to.as_ref())])?;
        confirmed(certificate, |_| match a == b {
            true => format!("Isomorphic: both are {a}."),
            false => format!("Not isomorphic: the first is {a} and the second is {b}."),
        })
    }

    /// The orbit of each element: a combination of basis names like `2e - f/3`, or a JSON matrix.
    ///
    /// # Errors
    /// [`Error::Input`] if an element is malformed, outside the algebra or not nilpotent, and as
    /// for [`identify`](Self::identify).
    ///
    /// ```
    /// use liecert_prover::{Algebra, Prover};
    ///
    /// let sl2 = Algebra::defining_matrices("sl(2,R)")?.into();
    /// let proof = Prover::default().classify(&sl2, &["[[0,1],[0,0]]", "[[0,0],[-4,0]]"])?;
    /// assert!(proof.summary.ends_with("The elements are conjugate."));
    /// # Ok::<(), liecert_prover::Error>(())
    /// ```
    pub fn classify(self, subject: &Subject, elements: &[impl AsRef<[u8]>]) -> Result<Proof> {
        let (deadline, elements) = (self.deadline(), read_elements(subject, elements)?);
        let (form, identified) = subject.resolve(deadline)?;
        let form = RealForm::new(&form);
        let placements = classify::place(&form, identified.as_ref(), &elements, deadline)?;
        let certificate = certify::membership(&form, identified.as_ref(), &placements)?;
        let characteristics: Vec<_> = placements.into_iter().map(|p| p.characteristic).collect();
        let numbers = orbits::orbit_numbers(&form, &characteristics);
        confirmed(certificate, |finding| membership_summary(finding, &numbers))
    }
}

fn read_elements(subject: &Subject, elements: &[impl AsRef<[u8]>]) -> Result<Vec<Vector>> {
    if elements.is_empty() {
        return Err(Error::Input("there is no element to classify".to_owned()));
    }
    let (names, matrices) = match &subject.0 {
        Source::Given(algebra) => (algebra.names.clone(), algebra.matrices.as_ref()),
        Source::Named(named) => (
            RealBasis::new(&RealForm::new(&named.clone().into_form()?)).names(),
            None,
        ),
    };
    let read = |(text, number): (&[u8], usize)| {
        parse_element(text, &names, matrices)
            .map_err(|error| error.within(format!("element {number}")))
    };
    elements
        .iter()
        .map(AsRef::as_ref)
        .zip(1..)
        .map(read)
        .collect()
}

fn membership_summary(finding: &Finding, numbers: &[Option<usize>]) -> String {
    let Finding::Membership { name, orbits } = finding else {
        return String::new();
    };
    let (mut lines, mut classes): (_, Vec<Vec<usize>>) = (Vec::new(), Vec::new());
    for (at, (orbit, number)) in orbits.iter().zip(numbers).enumerate() {
        let which = match number {
            _ if orbit.dim == 0 => "the zero orbit".to_owned(),
            Some(number) => format!("orbit {number}"),
            None => "an orbit".to_owned(),
        };
        lines.push(format!(
            "Element {} is in {which} of {name}: dimension {}, diagram {:?}, characteristic {:?}.",
            at + 1,
            orbit.dim,
            orbit.diagram,
            orbit.characteristic
        ));
        match classes
            .iter_mut()
            .find(|class| orbits[class[0] - 1] == *orbit)
        {
            Some(class) => class.push(at + 1),
            None => classes.push(vec![at + 1]),
        }
    }
    match classes.len() {
        _ if orbits.len() == 1 => {}
        1 => lines.push("The elements are conjugate.".to_owned()),
        2 if orbits.len() == 2 => lines.push("The elements are not conjugate.".to_owned()),
        _ => {
            let sets: Vec<String> = classes.iter().map(|class| format!("{class:?}")).collect();
            lines.push(format!(
                "Classes of conjugate elements: {}.",
                sets.join(", ")
            ));
        }
    }
    lines.join("\n")
}
