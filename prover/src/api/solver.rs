//! The way to ask a question.

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use liecert_checker::verify;

use super::answer::{
    Answer, Certificate, Conjugacy, Identification, Isomorphism, Membership, Orbits,
};
use super::decomposition::CartanDecompositions;
use super::presentation::Presentation;
use super::question::{Question, Subject};
use super::reading::{self, AnswerContext, Selection};
use super::search::{Attempt, Inquiry, Proof, build, confirm};
use super::structure::Structure;
use crate::algebra::Algebra;
use crate::certificate::fits_in_memory;
use crate::error::{Failure, FailureKind, Result};
use crate::input::{Data, Element, Reader};
use crate::monitor::{DEFAULT_TIME_LIMIT, Deadline, Monitor};
use crate::recognise::Sought;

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
    approximate: bool,
    full: bool,
    monitor: &'a dyn Monitor,
}

impl<'a> Solver<'a> {
    /// A solver whose searches give up after 60 seconds, and which nobody watches.
    pub fn new() -> Self {
        Self {
            time_limit: DEFAULT_TIME_LIMIT,
            approximate: false,
            full: false,
            monitor: &(),
        }
    }

    /// The same solver, with this time for identifying each algebra, and again for each element.
    #[must_use]
    pub fn time_limit(self, time_limit: Duration) -> Self {
        Self { time_limit, ..self }
    }

    /// The same solver, which with `true` seeks only near isomorphisms. Their verdict is as sure.
    #[must_use]
    pub fn approximate(self, approximate: bool) -> Self {
        Self {
            approximate,
            ..self
        }
    }

    /// The same solver, whose lists of orbits with `true` also have the closure order and the centralisers.
    #[must_use]
    pub fn full(self, full: bool) -> Self {
        Self { full, ..self }
    }

    /// The same solver, which reports to the monitor and stops when it asks.
    #[must_use]
    pub fn monitor(self, monitor: &'a dyn Monitor) -> Self {
        Self { monitor, ..self }
    }

    fn deadline(self) -> Deadline<'a> {
        Deadline::new(self.time_limit, self.monitor)
    }

    /// Its time begins now.
    fn inquiry(self) -> Inquiry<'a> {
        Inquiry {
            deadline: self.deadline(),
            sought: if self.approximate {
                Sought::Near
            } else {
                Sought::Best
            },
            full: self.full,
        }
    }

    fn search(self, question: Question) -> Result<Attempt> {
        let inquiry = self.inquiry();
        match question {
            Question::Orbits(subject) => inquiry.list_orbits(subject),
            Question::Identify(algebra) => inquiry.identify(algebra),
            Question::Isomorphism(source, target) => inquiry.compare(source, target),
            Question::Classify(subject, elements) => inquiry.place(subject, elements),
            Question::Conjugacy(subject, elements) => inquiry.conjugate(subject, elements),
            Question::Labelled(subject, label) => build(subject, label, inquiry.deadline),
        }
    }

    fn attempt(self, question: Question) -> Result<Attempt> {
        let failure = match self.search(question) {
            Ok(attempt) => return Ok(attempt),
            Err(failure) => failure,
        };
        // An exact isomorphism can be too long for a certificate, where a near one is not.
        let may_retry = failure.kind() == FailureKind::GaveUp
            && !self.approximate
            && matches!(
                question,
                Question::Orbits(_) | Question::Identify(_) | Question::Isomorphism(..)
            );
        if may_retry && let Ok(attempt) = self.approximate(true).search(question) {
            return Ok(attempt);
        }
        Err(failure)
    }

    /// The algebra in the bytes of a file. Generating it and finding a Levi factor are searches.
    ///
    /// # Errors
    /// As for [`Reader::read`].
    pub fn load(self, bytes: &[u8], reader: &Reader) -> Result<Algebra> {
        reader.read_until(bytes, self.deadline())
    }

    /// The same for values that a program holds.
    ///
    /// # Errors
    /// As for [`Reader::read`].
    pub fn load_data(self, data: &Data, reader: &Reader) -> Result<Algebra> {
        reader.read_data_until(data, self.deadline())
    }

    /// Only the certificate and a sentence, which is quicker than a typed answer.
    ///
    /// # Errors
    /// If the input is wrong or over a limit, or the search gives up or is stopped.
    pub fn prove(self, question: Question) -> Result<Proof> {
        Ok(self.attempt(question)?.proof)
    }

    /// The answer to any question, or the selected part of a list of orbits. If a named form has too many
    /// orbits for a list, those with a selected label are the answer to [`Question::Labelled`].
    ///
    /// # Errors
    /// As for [`prove`](Self::prove) and [`read`](Self::read).
    pub fn answer(self, question: Question, selection: &Selection) -> Result<Answer> {
        if let Question::Orbits(subject) = question
            && !self.full
            && let Some(label) = selection.label_in_place_of_list(subject)
        {
            return self.answer(Question::Labelled(subject, label), &Selection::default());
        }
        let Attempt { proof, verdict } = self.attempt(question)?;
        let verdict = verdict.map_or_else(|| confirm(&proof.certificate), Ok)?;
        let context = AnswerContext {
            question: Some(question),
            selection,
            deadline: self.deadline().untimed(),
        };
        reading::answer(proof.certificate, &verdict, context)
    }

    fn verify_and_read(
        self,
        certificate: Vec<u8>,
        question: Option<Question>,
        selection: &Selection,
    ) -> Result<Answer> {
        fits_in_memory(&certificate)?;
        let verdict = verify(&certificate).map_err(|rejection| {
            Failure::input(format!("the certificate is NOT VERIFIED: {rejection}"))
        })?;
        let context = AnswerContext {
            question,
            selection,
            deadline: self.deadline().untimed(),
        };
        reading::answer(certificate, &verdict, context)
    }

    /// Verifies a certificate, and gives the selected part of its answer.
    ///
    /// # Errors
    /// If the checker rejects it, or it does not hold what is selected.
    pub fn read(self, certificate: Vec<u8>, selection: &Selection) -> Result<Answer> {
        self.verify_and_read(certificate, None, selection)
    }

    /// The same for the certificate of a question. That only decides the derived labels: a certificate
    /// does not say how a name was typed, nor which of η and -η was given.
    ///
    /// # Errors
    /// As for [`read`](Self::read).
    pub fn read_answer_to(
        self,
        question: Question,
        certificate: Vec<u8>,
        selection: &Selection,
    ) -> Result<Answer> {
        self.verify_and_read(certificate, Some(question), selection)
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

    /// The algebra that is meant, with the proof of its name unless it was named.
    fn presented(self, subject: &Subject) -> Result<(Arc<Presentation>, Option<Certificate>)> {
        if let Some(algebra) = subject.given() {
            let found = self.identify(algebra)?;
            return Ok((found.algebra, Some(found.certificate)));
        }
        let named = self.inquiry().resolve(subject)?;
        Ok((Arc::new(Presentation::standard(named.form())?), None))
    }

    /// The Satake diagram, the restricted roots, an Iwasawa decomposition and the Cartan subalgebras.
    ///
    /// ```
    /// let structure = liecert_prover::Solver::new().structure(&"su(1,3)".parse()?)?;
    /// assert_eq!(structure.restricted.root_type, "BC1");
    /// assert_eq!(structure.cartans.unwrap().len(), 2);
    /// # Ok::<(), liecert_prover::Failure>(())
    /// ```
    ///
    /// # Errors
    /// As for [`prove`](Self::prove).
    pub fn structure(self, subject: &Subject) -> Result<Structure> {
        let basis_as_given = subject.given().and_then(Algebra::basis_as_given);
        Structure::new(self.presented(subject)?, basis_as_given, self.deadline())
    }

    /// One Cartan decomposition of a compact algebra for each involution, up to automorphisms. The identity is left out.
    ///
    /// # Errors
    /// As for [`prove`](Self::prove), or if the algebra is not compact or has over [`MAX_INVOLUTIONS`](crate::MAX_INVOLUTIONS) of them.
    pub fn cartan_decompositions(self, subject: &Subject) -> Result<CartanDecompositions> {
        CartanDecompositions::all(self.presented(subject)?, self.deadline())
    }

    /// The one Cartan decomposition of a compact algebra whose k these exact elements span.
    ///
    /// # Errors
    /// As for [`prove`](Self::prove), or if the algebra is not compact, or no involution fixes just that span.
    pub fn cartan_decomposition(
        self,
        subject: &Subject,
        k: &[Element],
    ) -> Result<CartanDecompositions> {
        let compact = self.presented(subject)?;
        let identify = |dual: &Algebra| self.identify(dual);
        CartanDecompositions::around(compact, subject.given(), k, identify, self.deadline())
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

    /// The answer to [`Question::Conjugacy`].
    ///
    /// ```
    /// use liecert_prover::{Algebra, Element, Solver, Subject};
    ///
    /// let sl2 = Subject::from(Algebra::defining_matrices("sl(2,R)")?);
    /// let matrices = ["[[0,1],[-4,0]]", "[[0,2],[-2,0]]", "[[0,-2],[2,0]]"];
    /// let answer = Solver::new().conjugacy(&sl2, &matrices.map(|x| Element::Text(x.into())))?;
    /// assert_eq!(answer.classes(), [vec![0, 1], vec![2]]);
    /// assert_eq!(answer.elements[2].description(), "elliptic, with frequency -2");
    /// # Ok::<(), liecert_prover::Failure>(())
    /// ```
    ///
    /// # Errors
    /// As for [`prove`](Self::prove).
    pub fn conjugacy(self, subject: &Subject, elements: &[Element]) -> Result<Conjugacy> {
        match self.answer(
            Question::Conjugacy(subject, elements),
            &Selection::default(),
        )? {
            Answer::Conjugacy(answer) => Ok(answer),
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
