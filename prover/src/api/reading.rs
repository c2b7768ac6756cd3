//! From a verified certificate to its typed answer.

use std::sync::Arc;

use liecert_checker::{Finding, FormOrbits, Verdict};

use super::answer::{
    Answer, Certificate, Conjugacy, Identification, Isomorphism, Membership, OrbitList, Orbits,
};
use super::class::Class;
use super::lookup::{Lookup, as_number, index_of};
use super::orbit::{Describer, narrow};
use super::presentation::Presentation;
use super::question::{Question, Subject};
use crate::certificate::{self, DecodedClaim, DecodedElements, ListedTriples, Realisation};
use crate::error::{Failure, Remedy, Result};
use crate::field::Number;
use crate::forms::RealForm;
use crate::linalg::Vector;
use crate::monitor::{Deadline, Event, Stage};
use crate::orbits::{orbit_count, orbit_numbers};
use crate::parallel;

/// The part of a list of orbits that is wanted. The default is all of it.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Selection {
    /// Only this form of a type.
    pub form: Option<RealForm>,
    /// Only the orbit with this number.
    pub orbit: Option<usize>,
    /// Only the orbits with this [label](OrbitList::select), in each form that has some.
    pub label: Option<String>,
}

impl Selection {
    fn is_number(&self, form: &RealForm) -> bool {
        let label = self.label.as_deref();
        self.orbit.is_some() || label.is_some_and(|label| as_number(label, form).is_some())
    }

    /// The label, if the list of the subject is too long and its orbits may be found without it.
    pub(super) fn label_in_place_of_list(&self, subject: &Subject) -> Option<&str> {
        let [form] = &subject.real_forms()[..] else {
            return None;
        };
        let is_wanted = self.form.as_ref().is_none_or(|wanted| wanted == form);
        let is_direct = is_wanted && !self.is_number(form) && subject.check_orbit_limit().is_err();
        self.label.as_deref().filter(|_| is_direct)
    }

    /// The indices of the orbits that are wanted.
    fn orbits(&self, algebra: &Presentation, proved: &FormOrbits) -> Result<Vec<usize>> {
        let count = proved.orbits.len();
        let mut wanted: Vec<usize> = match self.orbit {
            Some(number) => vec![index_of(number, count, &proved.name)?],
            None => (0..count).collect(),
        };
        if let Some(label) = &self.label {
            let all: Vec<_> = proved
                .orbits
                .iter()
                .map(|o| narrow(&o.characteristic))
                .collect();
            let labelled = Lookup::new(label, algebra)?.choose(&all)?;
            wanted.retain(|at| labelled.binary_search(at).is_ok());
        }
        Ok(wanted)
    }

    /// Whether each of these forms is wanted.
    fn wants(&self, forms: &[RealForm]) -> Result<Vec<bool>> {
        let names: Vec<String> = forms.iter().map(RealForm::to_string).collect();
        let refuse =
            |cause: String| Err(Failure::input(cause).cured_by(Remedy::SelectForm(names.to_vec())));
        match self.form.as_ref().map(RealForm::to_string) {
            Some(form) if !names.contains(&form) => {
                refuse(format!("{form} is not among the forms here"))
            }
            Some(form) => Ok(names.iter().map(|name| *name == form).collect()),
            None if names.len() > 1 && self.is_number(&forms[0]) => {
                refuse("an orbit's number needs one form".into())
            }
            None => Ok(vec![true; names.len()]),
        }
    }

    /// The selected form of a type, so that the others need not be computed. `None` if the subject
    /// is no type, or no form is selected.
    ///
    /// # Errors
    /// If the form is not of that type.
    pub fn narrow(&self, subject: &Subject) -> Result<Option<Subject>> {
        let forms = subject.real_forms();
        let form = self.form.clone().filter(|_| forms.len() > 1);
        form.map(|form| self.wants(&forms).map(|_| form.into()))
            .transpose()
    }
}

/// What a certificate proves of its lists of orbits.
#[derive(Clone, Copy)]
enum ListKind {
    Plain,
    /// With the closure order and the centralisers.
    Full,
}

/// How the content of a certificate is to be read.
#[derive(Clone, Copy)]
pub struct AnswerContext<'a> {
    /// The question that the certificate answers, if that is known.
    pub question: Option<Question<'a>>,
    pub selection: &'a Selection,
    pub deadline: Deadline<'a>,
}

impl AnswerContext<'_> {
    fn present(self, realisation: Realisation) -> Result<Arc<Presentation>> {
        let convention = self.question.map(Question::convention).unwrap_or_default();
        Presentation::new(realisation, &convention).map(Arc::new)
    }

    fn orbit_list(
        self,
        listed: &ListedTriples,
        proved: &FormOrbits,
        kind: ListKind,
    ) -> Result<OrbitList> {
        let algebra = self.present(listed.realisation())?;
        let wanted = self.selection.orbits(&algebra, proved)?;
        let describer = Describer::new(&algebra);
        self.deadline
            .report(Event::Planned(Stage::DescribingOrbits, wanted.len()));
        let orbit = |&at: &usize| {
            self.deadline.advance(Stage::DescribingOrbits)?;
            Ok(describer.listed(Some(at + 1), &proved.orbits[at], &listed.p_part(at)))
        };
        let covers = proved
            .orbits
            .iter()
            .filter_map(|orbit| orbit.covers.clone());
        Ok(OrbitList {
            orbits: parallel::map(&wanted, orbit).collect::<Result<_>>()?,
            algebra: Arc::clone(&algebra),
            count: proved.orbits.len(),
            complete: true,
            by_exhaustion: proved.by_exhaustion,
            covers: match kind {
                ListKind::Plain => None,
                ListKind::Full => Some(covers.collect()),
            },
        })
    }

    /// Of several forms, those in which a label finds no orbit are left out.
    fn orbit_lists(
        self,
        lists: &[ListedTriples],
        proved: &[FormOrbits],
        kind: ListKind,
    ) -> Result<Vec<OrbitList>> {
        let forms: Vec<RealForm> = lists.iter().map(ListedTriples::form).collect();
        let wanted = self.selection.wants(&forms)?;
        let chosen: Vec<usize> = (0..forms.len()).filter(|at| wanted[*at]).collect();
        let found = parallel::map(&chosen, |&at| {
            self.orbit_list(&lists[at], &proved[at], kind)
        });
        let mut found: Vec<Result<OrbitList>> = found.collect();
        let is_absent = |list: &Result<OrbitList>| matches!(list, Err(failure) if failure.remedy() == Some(&Remedy::OtherLabel));
        if found.iter().all(is_absent) {
            // The compact form comes first, and says least about the label.
            found.drain(..found.len() - 1);
        } else {
            found.retain(|list| !is_absent(list));
        }
        found.into_iter().collect()
    }

    /// The elements as part of a list of orbits, if they were asked for as such and have Cayley triples.
    fn partial_list(
        self,
        algebra: &Arc<Presentation>,
        pairs: &[[Vector; 2]],
        proved: &[liecert_checker::Orbit],
    ) -> Option<OrbitList> {
        let Some(Question::Labelled(..)) = self.question else {
            return None;
        };
        let describer = Describer::new(algebra);
        let orbit = |(pair, proved): (&[Vector; 2], &liecert_checker::Orbit)| {
            let p_part = (&pair[0] + &pair[1]).scale(&Number::ratio(1, 2));
            let is_cayley = algebra.basis.theta(&p_part) == -&p_part
                && algebra.cayley_pair(&narrow(&proved.characteristic), &p_part) == *pair;
            (is_cayley && proved.dim > 0).then(|| describer.listed(None, proved, &p_part))
        };
        Some(OrbitList {
            orbits: pairs.iter().zip(proved).map(orbit).collect::<Option<_>>()?,
            algebra: Arc::clone(algebra),
            count: orbit_count(&algebra.form().real_form)
                .try_into()
                .unwrap_or(usize::MAX),
            complete: false,
            by_exhaustion: false,
            covers: None,
        })
    }
}

/// The selected part of what the checker has accepted in these bytes.
pub fn answer(bytes: Vec<u8>, verdict: &Verdict, context: AnswerContext) -> Result<Answer> {
    let sha256 = verdict.sha256().to_owned();
    let certificate = Certificate { bytes, sha256 };
    let present = |realisation| context.present(realisation);
    Ok(match (certificate::read(verdict), verdict.finding()) {
        (DecodedClaim::Orbits(lists), Finding::Orbits { forms, .. }) => {
            let kind = if verdict.extension().full.is_empty() {
                ListKind::Plain
            } else {
                ListKind::Full
            };
            let forms = context.orbit_lists(&lists, forms, kind)?;
            Answer::Orbits(Orbits { certificate, forms })
        }
        _ if *context.selection != Selection::default() => {
            let cause = "a form or an orbit is picked from a list of orbits, and this certificate holds none";
            return Err(Failure::input(cause).cured_by(Remedy::ListOrbits));
        }
        (DecodedClaim::Membership(algebra, pairs), Finding::Membership { orbits, .. }) => {
            let algebra = present(algebra)?;
            if let Some(list) = context.partial_list(&algebra, &pairs, orbits) {
                let forms = vec![list];
                return Ok(Answer::Orbits(Orbits { certificate, forms }));
            }
            let characteristics: Vec<_> = orbits
                .iter()
                .map(|orbit| narrow(&orbit.characteristic))
                .collect();
            let numbers = orbit_numbers(&algebra.standard, &characteristics);
            let describer = Describer::new(&algebra);
            let element = |(at, pair)| describer.of_element(numbers[at], &orbits[at], pair);
            let DecodedElements {
                nearby, complex, ..
            } = DecodedElements::of(verdict);
            let tolerances =
                nearby.map(|items| items.iter().map(|x| x.tolerance.value()).collect());
            let presented = |(at, x): (usize, Vector)| (at, algebra.present(&x));
            Answer::Membership(Membership {
                certificate,
                tolerances,
                complex: complex.into_iter().map(presented).collect(),
                elements: pairs.into_iter().enumerate().map(element).collect(),
                algebra: Arc::clone(&algebra),
            })
        }
        (DecodedClaim::Identification(algebra), Finding::Conjugacy { elements, .. }) => {
            let algebra = present(algebra)?;
            Answer::Conjugacy(Conjugacy {
                certificate,
                elements: Class::all(&algebra, elements, DecodedElements::of(verdict)),
                algebra,
            })
        }
        (DecodedClaim::Identification(algebra), _) => {
            let form = algebra.form.clone();
            let algebra = present(algebra)?;
            let image = |at| algebra.present(&Vector::unit(at));
            Answer::Identification(Identification {
                certificate,
                standard: present(Realisation { form, given: None })?,
                map: (0..algebra.names().len()).map(image).collect(),
                algebra,
            })
        }
        (DecodedClaim::Isomorphism(sides, matrix), _) => {
            let [source, target] = *sides;
            let source = present(source)?;
            let target = present(target)?;
            Answer::Isomorphism(Isomorphism {
                certificate,
                map: matrix.map(|matrix| source.map_onto(&target, matrix)),
                source,
                target,
            })
        }
        _ => unreachable!("a verdict has the kind of its certificate"),
    })
}
