//! From a verified certificate to its typed answer.

use std::sync::Arc;

use liecert_checker::{Finding, FormOrbits, Verdict};

use super::answer::{
    Answer, Certificate, Identification, Isomorphism, Membership, OrbitList, Orbits,
};
use super::orbit::{Describer, narrow};
use super::presentation::Presentation;
use super::question::Subject;
use crate::certificate::{self, Content, ListedTriples, Realisation};
use crate::error::{Failure, Remedy, Result};
use crate::forms::RealForm;
use crate::linalg::Vector;
use crate::monitor::{Deadline, Event, Stage};
use crate::orbits::orbit_numbers;
use crate::parallel;

/// The part of a list of orbits that is wanted. The default is all of it.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Selection {
    /// Only this form of a type.
    pub form: Option<RealForm>,
    /// Only the orbit with this number.
    pub orbit: Option<usize>,
}

impl Selection {
    /// Whether the form with this name is wanted, out of those that there are.
    fn wants(&self, names: &[String]) -> Result<Vec<bool>> {
        let refuse =
            |cause: String| Err(Failure::input(cause).cured_by(Remedy::SelectForm(names.to_vec())));
        match self.form.as_ref().map(RealForm::to_string) {
            Some(form) if !names.contains(&form) => {
                refuse(format!("{form} is not among the forms here"))
            }
            Some(form) => Ok(names.iter().map(|name| *name == form).collect()),
            None if self.orbit.is_some() && names.len() > 1 => {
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
        let names: Vec<String> = subject
            .real_forms()
            .iter()
            .map(RealForm::to_string)
            .collect();
        let form = self.form.clone().filter(|_| names.len() > 1);
        form.map(|form| self.wants(&names).map(|_| form.into()))
            .transpose()
    }
}

fn orbit_list(
    listed: &ListedTriples,
    proved: &FormOrbits,
    is_full: bool,
    wanted: Option<usize>,
    deadline: Deadline,
) -> Result<OrbitList> {
    let name = &proved.name;
    let count = proved.orbits.len();
    let numbers = match wanted {
        None => 1..=count,
        Some(number) if (1..=count).contains(&number) => number..=number,
        Some(number) => {
            return Err(Failure::input(match count {
                0 => format!("{name} is compact, and has no nonzero nilpotent orbit"),
                _ => format!("{name} has no orbit {number}: the numbers go from 1 to {count}"),
            }));
        }
    };
    let algebra = Arc::new(Presentation::new(listed.realisation())?);
    let describer = Describer::new(&algebra);
    deadline.report(Event::Planned(
        Stage::DescribingOrbits,
        numbers.clone().count(),
    ));
    let orbit = |number: usize| {
        deadline.advance(Stage::DescribingOrbits)?;
        Ok(describer.listed(
            number,
            &proved.orbits[number - 1],
            &listed.p_part(number - 1),
        ))
    };
    Ok(OrbitList {
        orbits: parallel::map(&Vec::from_iter(numbers), |number| orbit(*number))
            .collect::<Result<_>>()?,
        algebra: Arc::clone(&algebra),
        count,
        by_exhaustion: proved.by_exhaustion,
        covers: is_full.then(|| {
            proved
                .orbits
                .iter()
                .filter_map(|own| own.covers.clone())
                .collect()
        }),
    })
}

/// The selected part of what the checker has accepted in these bytes.
pub fn answer(
    bytes: Vec<u8>,
    verdict: &Verdict,
    selection: &Selection,
    deadline: Deadline,
) -> Result<Answer> {
    let sha256 = verdict.sha256().to_owned();
    let certificate = Certificate { bytes, sha256 };
    let present = |realisation| Presentation::new(realisation).map(Arc::new);
    Ok(match (certificate::read(verdict), verdict.finding()) {
        (Content::Orbits(lists), Finding::Orbits { forms, .. }) => {
            let names: Vec<String> = forms.iter().map(|form| form.name.clone()).collect();
            let wanted = selection.wants(&names)?;
            let is_full = !verdict.extension().full.is_empty();
            let chosen: Vec<usize> = (0..forms.len()).filter(|at| wanted[*at]).collect();
            let lists = parallel::map(&chosen, |&at| {
                orbit_list(&lists[at], &forms[at], is_full, selection.orbit, deadline)
            });
            let forms = lists.collect::<Result<_>>()?;
            Answer::Orbits(Orbits { certificate, forms })
        }
        _ if *selection != Selection::default() => {
            let cause = "a form or an orbit is picked from a list of orbits, and this certificate holds none";
            return Err(Failure::input(cause).cured_by(Remedy::ListOrbits));
        }
        (Content::Membership(algebra, pairs), Finding::Membership { orbits, .. }) => {
            let algebra = present(algebra)?;
            let characteristics: Vec<_> = orbits
                .iter()
                .map(|own| narrow(&own.characteristic))
                .collect();
            let numbers = orbit_numbers(&algebra.standard, &characteristics);
            let describer = Describer::new(&algebra);
            let element = |(at, pair)| describer.of_element(numbers[at], &orbits[at], pair);
            Answer::Membership(Membership {
                certificate,
                elements: pairs.into_iter().enumerate().map(element).collect(),
                algebra: Arc::clone(&algebra),
            })
        }
        (Content::Identification(algebra), _) => {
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
        (Content::Isomorphism(sides, matrix), _) => {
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
