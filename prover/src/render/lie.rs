//! Bracket text, which `Algebra::parse` reads back.

use super::joined;
use super::notation::Notation;
use crate::algebra::Algebra;
use crate::error::{Error, Result};
use crate::listing::{Content, Listing, Orbit, Realised};

const NAMES_IN_A_LINE: usize = 16;

fn basis_line(names: &[String]) -> String {
    let lines = names.chunks(NAMES_IN_A_LINE).map(|line| line.join(", "));
    format!("basis: {}", joined(lines, ",\n  "))
}

/// A certificate from another prover may have names that bracket text cannot spell.
fn reads_back(name: &String) -> bool {
    let names = std::slice::from_ref(name);
    Algebra::parse(basis_line(names).as_bytes()).is_ok_and(|read| read.names == names)
}

/// The algebra, with the representatives in comments.
fn text(listing: &Listing, algebra: &Realised, representatives: &[(String, &Orbit)]) -> String {
    let mut lines = vec![format!(
        "# {}, from the verified certificate with SHA-256 {}",
        algebra.name(),
        listing.sha256
    )];
    let mut names = algebra.names.clone();
    if !names.iter().all(reads_back) {
        names = (1..=names.len()).map(|n| format!("b{n}")).collect();
        let old = names.iter().zip(Notation::Ascii.names(&algebra.names));
        lines.extend(old.map(|(name, old)| format!("# {name} is {old} there")));
    }
    // A basis name wins over any other meaning of its text.
    let notation = match names.iter().any(|name| name == "sqrt") {
        true => Notation::Unicode,
        false => Notation::Ascii,
    };
    lines.push(basis_line(&names));
    for (i, j, value) in algebra.table().brackets() {
        lines.push(format!(
            "[{},{}] = {}",
            names[i],
            names[j],
            notation.vector(value, &names)
        ));
    }
    for (name, image) in names.iter().zip(algebra.theta()) {
        lines.push(format!(
            "theta({name}) = {}",
            notation.vector(&image, &names)
        ));
    }
    for (title, orbit) in representatives {
        lines.push(format!(
            "# {title}: {}",
            notation.vector(&algebra.present(&orbit.e), &names)
        ));
    }
    lines.join("\n") + "\n"
}

pub fn write(listing: &Listing) -> Result<String> {
    match &listing.content {
        Content::Orbits(lists) => {
            let [list] = &lists[..] else {
                return Err(Error::Input(format!(
                    "bracket text holds one algebra; pick it with --form from {}",
                    joined(lists.iter().map(|list| list.algebra.name()), ", ")
                )));
            };
            let titled = list.orbits.iter().filter_map(|orbit| Some((format!("orbit {}", orbit.number?), orbit)));
            Ok(text(listing, &list.algebra, &titled.collect::<Vec<_>>()))
        }
        Content::Membership(algebra, orbits) => {
            let titled = orbits.iter().zip(1..).map(|(orbit, n)| (format!("element {n}"), orbit));
            Ok(text(listing, algebra, &titled.collect::<Vec<_>>()))
        }
        Content::Identification(pair) => Ok(text(listing, &pair.target, &[])),
        Content::Isomorphism(_) => Err(Error::Input(
            "bracket text holds one algebra, and this certificate compares two; use --format gap or json".to_owned(),
        )),
    }
}
