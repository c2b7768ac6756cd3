//! The theorems on conjugacy, on nearby elements and on complex ones, in words and as JSON.

use std::collections::BTreeMap;
use std::fmt;

use num_bigint::BigInt;
use num_traits::{Signed, Zero};

use super::json::json_list;
use super::tolerance::decimal;
use crate::verdict::Verdict;
use crate::wire::{Extension, Vector};
use crate::{Class, Finding};

/// The multiple of `10^power` that is nearest to a fraction, in full.
fn rounded(above: &BigInt, below: &BigInt, power: i16) -> String {
    let places = usize::from(power.min(0).unsigned_abs());
    let step = BigInt::from(10).pow(power.max(0).unsigned_abs().into());
    let twice = above.abs() * BigInt::from(10).pow(places as u32) * 2;
    let unit = below * &step;
    let size: BigInt = (twice + &unit) / (unit * 2) * step;
    let sign = if above.is_negative() && !size.is_zero() {
        "-"
    } else {
        ""
    };
    let digits = size.to_string();
    let digits = "0".repeat((places + 1).saturating_sub(digits.len())) + &digits;
    let (whole, fraction) = digits.split_at(digits.len() - places);
    match fraction.trim_end_matches('0') {
        "" => format!("{sign}{whole}"),
        fraction => format!("{sign}{whole}.{fraction}"),
    }
}

impl Class {
    /// Labels as decimals, which are within twice `10^error` of the true ones.
    fn decimals(&self, labels: &Vector) -> Vec<String> {
        let mut decimals = vec!["0".to_owned(); self.characteristic.len()];
        for term in labels.terms() {
            decimals[term.index()] = rounded(term.numerator(), labels.denominator(), self.error);
        }
        decimals
    }

    /// The labels of u and of v as `checker verify` prints them: decimals that are within twice
    /// `10^error` of the true ones.
    pub fn decimal_labels(&self) -> [Vec<String>; 2] {
        [&self.elliptic, &self.hyperbolic].map(|labels| self.decimals(labels))
    }

    /// Those of `elliptic`, `hyperbolic` and `nilpotent` whose part is not zero.
    pub fn parts(&self) -> Vec<&'static str> {
        let has_nilpotent = self.characteristic.iter().any(|label| *label != 0);
        let parts = [
            (!self.elliptic.is_zero()).then_some("elliptic"),
            (!self.hyperbolic.is_zero()).then_some("hyperbolic"),
            has_nilpotent.then_some("nilpotent"),
        ];
        parts.into_iter().flatten().collect()
    }
}

fn class_json(class: &Class) -> String {
    let [u, v] = class.decimal_labels().map(|labels| labels.join(", "));
    let head = format!(r#""dim": {}, "parts": {:?}"#, class.dim, class.parts());
    let h = &class.characteristic;
    let labels = format!(r#""elliptic": [{u}], "characteristic": {h:?}, "hyperbolic": [{v}]"#);
    format!(r#"{{{head}, {labels}, "error": 2e{}}}"#, class.error)
}

/// The keys of the kind `conjugacy`, after the name.
pub fn conjugacy_json(elements: &[Class]) -> String {
    let mut classes: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
    for (class, number) in elements.iter().zip(1..) {
        let members = classes.entry(class.first_conjugate).or_default();
        members.push(number);
    }
    let classes: Vec<Vec<usize>> = classes.into_values().collect();
    let elements = json_list(elements, class_json);
    format!(r#""classes": {classes:?}, "elements": {elements}"#)
}

/// Whether the element with this number, from 1, stands for a complex one.
pub fn is_complex(extension: &Extension, number: usize) -> bool {
    let complex = extension.complex().unwrap_or_default();
    let found = complex.binary_search_by_key(&(number - 1), |item| item.element);
    found.is_ok()
}

/// The words for an element, or for the exact one that is near it.
pub fn subject(verdict: &Verdict, number: usize) -> String {
    match verdict.extension().nearby().map(|items| &items[number - 1]) {
        Some(item) => {
            let tolerance = decimal(item.tolerance);
            let unit = if item.matrix { "entry" } else { "coordinate" };
            format!("Some element within {tolerance} of element {number} in each {unit}")
        }
        None if is_complex(verdict.extension(), number) => {
            format!("Element {number} is in the complexified p. Its real counterpart")
        }
        None => format!("Element {number}"),
    }
}

/// The end of the sentence on an element, where `first` is the first that is conjugate to it.
pub fn relation(verdict: &Verdict, number: usize, first: usize) -> String {
    let is_rounded = verdict.extension().nearby().is_some();
    if first < number && is_rounded {
        format!(": conjugate to the one near element {first}.")
    } else if first < number && is_complex(verdict.extension(), first) {
        format!(": conjugate to the real counterpart of element {first}.")
    } else if first < number {
        format!(": conjugate to element {first}.")
    } else if number == 1 || is_rounded {
        ".".into()
    } else {
        ": conjugate to no earlier element.".into()
    }
}

pub fn classes(out: &mut fmt::Formatter<'_>, verdict: &Verdict) -> fmt::Result {
    let Finding::Conjugacy { name, elements } = verdict.finding() else {
        return Ok(());
    };
    for (class, number) in elements.iter().zip(1..) {
        let kind = match class.parts()[..] {
            [] => "zero".to_owned(),
            ref parts => parts.join(" + "),
        };
        let subject = subject(verdict, number);
        let relation = relation(verdict, number, class.first_conjugate + 1);
        write!(out, "{subject} is {kind}, in a class of {name} ")?;
        writeln!(out, "with dimension {}{relation}", class.dim)?;
        let [u, v] = class.decimal_labels().map(|labels| labels.join(", "));
        let h = &class.characteristic;
        write!(out, "  Its labels, within 2e{}: ", class.error)?;
        writeln!(
            out,
            "elliptic [{u}], characteristic {h:?}, hyperbolic [{v}]."
        )?;
    }
    Ok(())
}

pub fn caution(out: &mut fmt::Formatter<'_>, verdict: &Verdict) -> fmt::Result {
    if verdict.extension().nearby().is_some() {
        out.write_str("Nothing is proved of the given elements as they stand: ")?;
        out.write_str("not that two are not conjugate, nor that no smaller class is as near.\n")?;
    }
    Ok(())
}
