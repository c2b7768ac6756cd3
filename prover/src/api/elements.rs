//! The searches for the orbits and the classes of elements: exact, rounded or complex.

use liecert_checker::{Rule, Verdict, verify};

use super::presentation::Presentation;
use super::question::{Subject, SubjectKind};
use super::search::{Attempt, Inquiry, astray, confirm, membership, numbers};
use super::{nearby, summary};
use crate::algebra::Algebra;
use crate::certificate::{self, Meant, Nearby};
use crate::classify::{self, GivenBasis, Placement};
use crate::conjugacy::rounded::Among;
use crate::conjugacy::{self, Classified, complex};
use crate::error::{Failure, Remedy, Result};
use crate::forms::{RealBasis, RealForm, StandardForm};
use crate::input::{Element, Errors, Written};
use crate::linalg::Vector;
use crate::monitor::Deadline;
use crate::orbits::{OrbitTriples, within_limit};
use crate::recognise::Recognised;

/// With a near isomorphism the prover only estimates the checker's bound. If the estimate is too low,
/// the tolerances are multiplied by these in turn.
const WIDENINGS: [f64; 5] = [1.0, 4.0, 32.0, 1e3, 1e6];

/// The elements of one question, as they were written.
struct Elements<'a> {
    given: Option<&'a Algebra>,
    list: Vec<Written>,
}

fn numbered<T>(results: impl Iterator<Item = Result<T>>) -> Result<Vec<T>> {
    let place = |(result, number): (Result<T>, usize)| {
        result.map_err(|failure| failure.within(format!("element {number}")))
    };
    results.zip(1..).map(place).collect()
}

impl<'a> Elements<'a> {
    fn read(subject: &'a Subject, elements: &[Element]) -> Result<Self> {
        if elements.is_empty() {
            return Err(Failure::input("there is no element to classify"));
        }
        let (names, given) = match &subject.0 {
            SubjectKind::Given(algebra) => (algebra.names.clone(), Some(&**algebra)),
            SubjectKind::Named(named, _) => {
                let form = StandardForm::new(&named.clone().into_form()?);
                (RealBasis::new(&form).names(), None)
            }
        };
        let list = numbered(elements.iter().map(|element| element.read(&names, given)))?;
        Ok(Self { given, list })
    }

    fn any(&self, holds: fn(Errors) -> bool) -> bool {
        self.list.iter().any(|element| holds(element.errors))
    }

    /// Their exact coordinates, unless they are to be taken as rounded.
    fn exact(&self) -> Result<Option<Vec<Vector>>> {
        let has_rounded_algebra = self.given.is_some_and(|algebra| algebra.rounding.is_some());
        if has_rounded_algebra || self.any(|errors| matches!(errors, Errors::Likely(_))) {
            return Ok(None);
        }
        let found = |element: &Written| match element.coordinates(self.given) {
            Err(_) if element.errors != Errors::None => Ok(None),
            Ok(x) if element.errors != Errors::None && !x.is_real() && element.is_matrix() => {
                Ok(Some(x).filter(|x| !nearby::is_nearly_real(x)))
            }
            found => found.map(Some),
        };
        Ok(numbered(self.list.iter().map(found))?.into_iter().collect())
    }

    /// Refuses a complex element where only real ones are taken.
    fn require_real(&self, coordinates: &[Vector]) -> Result<()> {
        let pairs = self.list.iter().zip(coordinates);
        numbered(pairs.map(|(element, x)| element.require_real(x, self.given))).map(drop)
    }
}

/// The certificate of exact elements near the given ones, with the least tolerances that the checker confirms.
fn with_tolerances(
    items: &[nearby::Approach],
    encode: impl Fn(Meant) -> Result<Vec<u8>>,
) -> Result<(Vec<u8>, Verdict)> {
    let mut factors = WIDENINGS.into_iter().peekable();
    loop {
        let factor = factors.next().unwrap_or(1.0);
        let items: Vec<Nearby> = items.iter().map(|item| item.widened(factor)).collect();
        let certificate = encode(Meant::Rounded(&items))?;
        match verify(&certificate) {
            Ok(verdict) => return Ok((certificate, verdict)),
            Err(rejection) if rejection.rule == Rule::Inside && factors.peek().is_some() => {}
            Err(rejection) => return Err(astray(&rejection)),
        }
    }
}

fn classes(
    form: &RealForm,
    given: Option<GivenBasis>,
    elements: Vec<Vector>,
    deadline: Deadline,
) -> Result<Vec<Classified>> {
    conjugacy::for_each(form, elements, deadline, move |form, x, deadline| {
        conjugacy::classify(form, given.as_ref(), x, deadline)
    })
}

/// The listed Cayley triples with the characteristics of complex elements, which need no steps.
fn counterparts(
    form: &RealForm,
    items: &[(usize, complex::Corresponding)],
    deadline: Deadline,
) -> Result<Vec<Placement>> {
    within_limit(form, std::slice::from_ref(form))?;
    let triples = OrbitTriples::new(form, deadline.untimed())?.triples;
    let algebra = Presentation::standard(form)?;
    let placement = |(_, item): &(usize, complex::Corresponding)| {
        let mut listed = triples.iter();
        let triple = listed.find(|triple| triple.characteristic == item.characteristic);
        let missing =
            || Failure::gave_up("the search went astray: no orbit has that characteristic");
        Ok(algebra.placement(triple.ok_or_else(missing)?))
    };
    items.iter().map(placement).collect()
}

impl Inquiry<'_> {
    fn place_exact(self, found: &Recognised, mut elements: Vec<Vector>) -> Result<Attempt> {
        let form = found.form();
        let indices: Vec<usize> = (0..elements.len())
            .filter(|at| !elements[*at].is_real())
            .collect();
        if indices.is_empty() {
            let placements = classify::place(form, found.exact(), &elements, self.deadline)?;
            return membership(found, &placements, Meant::Themselves, summary::membership);
        }
        conjugacy::within_limit(form, form.dim())?;
        let only_complex = |x: &mut Vector| match (x.is_real(), found.exact()) {
            (true, _) => None,
            (false, Some(identified)) => Some(std::mem::take(x).combine(&identified.inverse)),
            (false, None) => Some(std::mem::take(x)),
        };
        let vectors: Vec<Option<Vector>> = elements.iter_mut().map(only_complex).collect();
        let items = conjugacy::for_each(form, vectors, self.deadline, |form, x, deadline| {
            x.as_ref()
                .map(|x| complex::correspond(form, x, deadline))
                .transpose()
        })?;
        let items: Vec<_> = indices
            .into_iter()
            .zip(items.into_iter().flatten())
            .collect();
        let mut placements = classify::place(form, found.exact(), &elements, self.deadline)?;
        for ((at, _), real) in items.iter().zip(counterparts(form, &items, self.deadline)?) {
            placements[*at] = real;
        }
        membership(
            found,
            &placements,
            Meant::Complex(&items),
            summary::membership,
        )
    }

    fn place_rounded(self, mut found: Recognised, elements: &Elements) -> Result<Attempt> {
        found.tighten();
        let (exact, items) =
            nearby::search(&found, &elements.list, Among::Nilpotent, self.deadline)?;
        let placements = classify::place(found.form(), None, &exact, self.deadline)?;
        let encode = |meant: Meant| certificate::membership(&found, &placements, meant);
        let (certificate, verdict) = with_tolerances(&items, encode)?;
        let summary = summary::membership(&verdict, &numbers(&found, &placements));
        Ok(Attempt::of(certificate, summary, verdict))
    }

    /// The orbit of each nilpotent element.
    pub(super) fn place(self, subject: &Subject, elements: &[Element]) -> Result<Attempt> {
        let elements = Elements::read(subject, elements)?;
        let exact = elements.exact()?;
        let found = self.resolve(subject)?;
        let Some(coordinates) = exact else {
            return self.place_rounded(found, &elements);
        };
        if found.near().is_some() {
            elements.require_real(&coordinates)?;
            return self.place_rounded(found, &elements);
        }
        let pairs = elements.list.iter().zip(&coordinates);
        numbered(pairs.map(|(element, x)| element.refuse_hermitian(x)))?;
        match self.place_exact(&found, coordinates) {
            Err(failure)
                if failure.remedy() == Some(&Remedy::Conjugacy)
                    && elements.any(|errors| errors != Errors::None) =>
            {
                self.place_rounded(found, &elements)
            }
            attempt => attempt,
        }
    }

    /// The class of each element.
    pub(super) fn conjugate(self, subject: &Subject, elements: &[Element]) -> Result<Attempt> {
        match &subject.0 {
            SubjectKind::Given(algebra) => {
                conjugacy::within_limit(&"the algebra", algebra.names.len())
            }
            SubjectKind::Named(named, _) => {
                conjugacy::within_limit(named, named.clone().into_form()?.dim())
            }
        }?;
        let elements = Elements::read(subject, elements)?;
        let is_stated = elements.any(|errors| matches!(errors, Errors::Stated(_)));
        let exact = if is_stated { None } else { elements.exact()? };
        if let Some(coordinates) = &exact {
            elements.require_real(coordinates)?;
        }
        let mut found = self.resolve(subject)?;
        found.tighten();
        let form = found.form();
        let (certificate, verdict) = match exact.filter(|_| found.near().is_none()) {
            Some(coordinates) => {
                let given = found.exact().map(GivenBasis::of);
                let classes = classes(form, given, coordinates, self.deadline)?;
                let certificate = certificate::conjugacy(&found, &classes, Meant::Themselves)?;
                let verdict = confirm(&certificate)?;
                (certificate, verdict)
            }
            None => {
                let (exact, items) =
                    nearby::search(&found, &elements.list, Among::All, self.deadline)?;
                let classes = classes(form, None, exact, self.deadline)?;
                with_tolerances(&items, |meant| {
                    certificate::conjugacy(&found, &classes, meant)
                })?
            }
        };
        let mut summary = summary::conjugacy(&verdict, &subject.convention())?;
        if verdict.extension().nearby().is_none() && elements.any(|errors| errors != Errors::None) {
            summary += "\nThe decimals are taken as exact. If they are rounded, give a tolerance.";
        }
        Ok(Attempt::of(certificate, summary, verdict))
    }
}
