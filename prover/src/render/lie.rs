//! Bracket text, which `Algebra::parse` reads back.

use super::notation::Notation;
use super::{classes, joined};
use crate::algebra::numbered;
use crate::api::{Answer, Orbit, Orbits, Presentation};
use crate::error::{Failure, Remedy, Result};
use crate::input::Reader;

const NAMES_IN_A_LINE: usize = 16;

fn basis_line(names: &[String]) -> String {
    let lines = names.chunks(NAMES_IN_A_LINE).map(|line| line.join(", "));
    format!("basis: {}", joined(lines, ",\n  "))
}

/// A certificate from another prover may have names that bracket text cannot spell.
fn reads_back(name: &String) -> bool {
    let names = std::slice::from_ref(name);
    let read = Reader::default().read(basis_line(names).as_bytes());
    read.is_ok_and(|algebra| algebra.names == names)
}

/// The algebra, with the representatives in comments.
fn text(answer: &Answer, algebra: &Presentation, representatives: &[(String, &Orbit)]) -> String {
    let mut lines = vec![format!(
        "# {}, from the verified certificate with SHA-256 {}",
        algebra.form().name,
        answer.certificate().sha256
    )];
    let mut names = algebra.names().to_vec();
    if !names.iter().all(reads_back) {
        names = numbered('b', names.len());
        let old = names.iter().zip(Notation::Ascii.names(algebra.names()));
        lines.extend(old.map(|(name, old)| format!("# {name} is {old} there")));
    }
    lines.push(basis_line(&names));
    for (i, j, value) in algebra.brackets() {
        lines.push(format!(
            "[{},{}] = {}",
            names[i],
            names[j],
            Notation::Ascii.given(algebra).vector(value, &names)
        ));
    }
    let carried = Notation::Ascii.carried(&[algebra]);
    // A rounded θ would not read back as the involution of an exact algebra.
    let mark = if algebra.is_exact() { "" } else { "derived: " };
    let comment = if algebra.is_exact() { "" } else { "# " };
    for (name, image) in names.iter().zip(algebra.theta()) {
        lines.push(format!(
            "{comment}{mark}theta({name}) = {}",
            carried.vector(&image, &names)
        ));
    }
    for (title, orbit) in representatives {
        lines.push(format!(
            "# {mark}{title}: {}",
            carried.vector(&orbit.representative(), &names)
        ));
    }
    if let Answer::Conjugacy(answer) = answer {
        lines.extend(classes::comments(answer, &names));
    }
    lines.join("\n") + "\n"
}

pub fn write(answer: &Answer) -> Result<String> {
    let one = "bracket text holds one algebra";
    match answer {
        Answer::Orbits(Orbits { forms, .. }) => {
            let [list] = &forms[..] else {
                let names = forms.iter().map(|list| list.algebra.form().name.clone());
                return Err(Failure::input(one).cured_by(Remedy::SelectForm(names.collect())));
            };
            let title = |orbit: &Orbit| {
                let geometry = orbit.covers.iter().zip(&orbit.centraliser);
                let geometry = geometry.map(|(covers, centraliser)| {
                    format!(" (covers {covers:?}, centraliser {centraliser})")
                });
                let name = orbit
                    .number
                    .map_or_else(|| orbit.given_label(), |n| n.to_string());
                format!("orbit {name}{}", String::from_iter(geometry))
            };
            let titled = list.orbits.iter().map(|orbit| (title(orbit), orbit));
            Ok(text(answer, &list.algebra, &titled.collect::<Vec<_>>()))
        }
        Answer::Membership(membership) => {
            let title = |at: usize| {
                if membership.tolerances.is_some() || membership.complex_element(at).is_some() {
                    format!("a representative for element {}", at + 1)
                } else {
                    format!("element {}", at + 1)
                }
            };
            let titles = (0..).map(title);
            let titled: Vec<_> = titles.zip(&membership.elements).collect();
            Ok(text(answer, &membership.algebra, &titled))
        }
        Answer::Identification(identification) => Ok(text(answer, &identification.algebra, &[])),
        Answer::Conjugacy(conjugacy) => Ok(text(answer, &conjugacy.algebra, &[])),
        Answer::Isomorphism(_) => {
            let failure = Failure::input(format!("{one}, and this certificate compares two"));
            Err(failure.cured_by(Remedy::OtherFormat(&["gap", "json"])))
        }
    }
}
