//! The sentences of a [`Proof`](crate::Proof).

use std::collections::BTreeMap;

use liecert_checker::Finding;

use super::answer::first_equals;

pub fn orbits(count: usize) -> String {
    let plural = if count == 1 { "" } else { "s" };
    format!("{count} nonzero nilpotent orbit{plural}")
}

pub fn membership(finding: &Finding, numbers: &[Option<usize>]) -> String {
    let Finding::Membership { name, orbits } = finding else {
        return String::new();
    };
    let mut lines = Vec::new();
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
    }
    let mut classes: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
    for (first, number) in first_equals(orbits.iter()).into_iter().zip(1..) {
        classes.entry(first).or_default().push(number);
    }
    match classes.len() {
        _ if orbits.len() == 1 => {}
        1 => lines.push("The elements are conjugate.".to_owned()),
        2 if orbits.len() == 2 => lines.push("The elements are not conjugate.".to_owned()),
        _ => {
            let sets: Vec<String> = classes.values().map(|class| format!("{class:?}")).collect();
            lines.push(format!(
                "Classes of conjugate elements: {}.",
                sets.join(", ")
            ));
        }
    }
    lines.join("\n")
}
