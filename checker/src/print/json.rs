//! A verdict as JSON.

use super::closure::closure_json;
use super::conjugacy::conjugacy_json;
use super::tolerance::{decimal, largest, least_tolerance, tolerance_of_generators};
use crate::orbits::finding::{Centraliser, FormOrbits, Orbit};
use crate::text::json_string;
use crate::verdict::{Finding, Verdict};

pub fn json_list<T>(items: &[T], write: fn(&T) -> String) -> String {
    let items: Vec<String> = items.iter().map(write).collect();
    format!("[{}]", items.join(", "))
}

fn orbit_json(orbit: &Orbit) -> String {
    let mut keys = format!(r#""diagram": {:?}"#, orbit.diagram);
    keys += &format!(r#", "characteristic": {:?}"#, orbit.characteristic);
    keys += &format!(r#", "dim": {}"#, orbit.dim);
    if let (Some(covers), Some(centraliser)) = (&orbit.covers, &orbit.centraliser) {
        let Centraliser {
            semisimple: names,
            compact,
            split,
        } = centraliser;
        let centre = format!(r#""compact": {compact}, "split": {split}"#);
        keys += &format!(r#", "covers": {covers:?}"#);
        keys += &format!(r#", "centraliser": {{"semisimple": {names:?}, {centre}}}"#);
    }
    format!("{{{keys}}}")
}

fn form_json(form: &FormOrbits) -> String {
    let name = &form.name;
    let head = format!(r#""name": "{name}", "type": "{}""#, form.complex_type);
    let dims = format!(r#""dim_k": {}, "dim_p": {}"#, form.dim_k, form.dim_p);
    let ground = if form.by_exhaustion {
        "exhaustion"
    } else {
        "young-diagrams"
    };
    let orbits = json_list(&form.orbits, orbit_json);
    format!(r#"{{{head}, {dims}, "complete": "{ground}", "orbits": {orbits}}}"#)
}

impl Verdict {
    /// The line that `checker verify --json` prints for the certificate at `path`.
    pub fn json(&self, path: &str) -> String {
        let mut body = match self.finding() {
            Finding::Orbits { every_form, forms } => {
                let forms = json_list(forms, form_json);
                format!(r#""orbits", "every_form": {every_form}, "forms": {forms}"#)
            }
            Finding::Identification { name } => format!(r#""identification", "name": "{name}""#),
            Finding::Isomorphism { isomorphic, names } => {
                format!(r#""isomorphism", "isomorphic": {isomorphic}, "names": {names:?}"#)
            }
            Finding::Membership { name, orbits } => {
                let orbits = json_list(orbits, orbit_json);
                format!(r#""membership", "name": "{name}", "orbits": {orbits}"#)
            }
            Finding::Conjugacy { name, elements } => {
                let keys = conjugacy_json(elements);
                format!(r#""conjugacy", "name": "{name}", {keys}"#)
            }
        };
        if !self.extension().near.is_empty() {
            body += r#", "exact": false"#;
        }
        let closures: Vec<_> = self.extension().closures().collect();
        if !closures.is_empty() {
            let generators: usize = closures.iter().map(|x| x.generators.len()).sum();
            let closures = json_list(&closures, closure_json);
            body += &format!(r#", "generators": {generators}, "closures": {closures}"#);
        }
        if let Some(items) = self.extension().complex() {
            let numbers: Vec<usize> = items.iter().map(|item| item.element + 1).collect();
            body += &format!(r#", "complex": {numbers:?}"#);
        }
        let mut tolerance = least_tolerance(self).or(tolerance_of_generators(self));
        if let Some(items) = self.extension().nearby() {
            if let Some(of_algebra) = tolerance {
                body += &format!(r#", "algebra_tolerance": {}"#, decimal(of_algebra));
            }
            let each = json_list(items, |item| decimal(item.tolerance));
            body += &format!(r#", "tolerances": {each}"#);
            tolerance = largest(items.iter().map(|item| item.tolerance));
        }
        if let Some(tolerance) = tolerance {
            if !self.extension().theorems.is_empty() {
                body += r#", "conditional": true"#;
            }
            body += &format!(r#", "tolerance": {}"#, decimal(tolerance));
        }
        let path = json_string(path);
        let sha256 = self.sha256();
        format!(r#"{{"ok": true, "path": {path}, "sha256": "{sha256}", "kind": {body}}}"#)
    }
}
