//! A verdict in words and as JSON.

use std::collections::BTreeMap;
use std::fmt;

use num_rational::BigRational;

use crate::finding::{Finding, FormOrbits, Orbit};
use crate::rejection::Rejection;
use crate::text::json_string;
use crate::verdict::{Verdict, sides};
use crate::wire::Claim;

fn json_list<T>(items: &[T], write: fn(&T) -> String) -> String {
    let items: Vec<String> = items.iter().map(write).collect();
    format!("[{}]", items.join(", "))
}

fn orbit_json(orbit: &Orbit) -> String {
    let mut keys = format!(r#""diagram": {:?}"#, orbit.diagram);
    keys += &format!(r#", "characteristic": {:?}"#, orbit.characteristic);
    keys += &format!(r#", "dim": {}"#, orbit.dim);
    if let (Some(covers), Some(own)) = (&orbit.covers, &orbit.centraliser) {
        let names = &own.semisimple;
        let centre = format!(r#""compact": {}, "split": {}"#, own.compact, own.split);
        keys += &format!(r#", "covers": {covers:?}"#);
        keys += &format!(r#", "centraliser": {{"semisimple": {names:?}, {centre}}}"#);
    }
    format!("{{{keys}}}")
}

fn form_json(form: &FormOrbits) -> String {
    let name = &form.name;
    let head = format!(r#""name": "{name}", "type": "{}""#, form.complex_type);
    let dims = format!(r#""dim_k": {}, "dim_p": {}"#, form.dim_k, form.dim_p);
    let ground = ["young-diagrams", "exhaustion"][usize::from(form.by_exhaustion)];
    let orbits = json_list(&form.orbits, orbit_json);
    format!(r#"{{{head}, {dims}, "complete": "{ground}", "orbits": {orbits}}}"#)
}

fn decimal((digits, power): (u64, i16)) -> String {
    format!("{digits}e{power}")
}

impl Verdict {
    /// The least tolerance of an algebra, with which the finding holds for them all.
    fn tolerance(&self) -> Option<(u64, i16)> {
        let all = self.extension().near.iter().flatten();
        let whole = |n: u64| BigRational::from_integer(n.into());
        let value = |&(digits, power): &(u64, i16)| whole(10).pow(power.into()) * whole(digits);
        all.filter_map(|near| near.tolerance).min_by_key(value)
    }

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
        };
        if !self.extension().near.is_empty() {
            body += r#", "exact": false"#;
        }
        if let Some(least) = self.tolerance() {
            body += &format!(r#", "tolerance": {}"#, decimal(least));
        }
        let path = json_string(path);
        let sha256 = self.sha256();
        format!(r#"{{"ok": true, "path": {path}, "sha256": "{sha256}", "kind": {body}}}"#)
    }
}

impl fmt::Display for Rejection {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} (rule {:?})", self.reason, self.rule)
    }
}

impl std::error::Error for Rejection {}

impl fmt::Display for FormOrbits {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = &self.name;
        if self.given_basis {
            write!(out, "The given algebra is isomorphic to {name}. ")?;
        }
        let count = match self.orbits.len() {
            0 => "no nonzero nilpotent orbit".to_owned(),
            1 => "exactly 1 nonzero nilpotent orbit, with a real Cayley triple".to_owned(),
            n => format!("exactly {n} nonzero nilpotent orbits, each with a real Cayley triple"),
        };
        let ground = ["counting Young diagrams", "exhaustion"][usize::from(self.by_exhaustion)];
        writeln!(out, "{name} has {count} (complete by {ground}).")?;
        if self.orbits.iter().any(|orbit| orbit.covers.is_some()) {
            out.write_str("Their closure order and their centralisers are proved too.\n")?;
        }
        Ok(())
    }
}

fn membership(out: &mut fmt::Formatter<'_>, name: &str, orbits: &[Orbit]) -> fmt::Result {
    let mut first_with = BTreeMap::new();
    for (orbit, n) in orbits.iter().zip(1..) {
        write!(out, "Element {n} lies in the orbit of {name} with ")?;
        write!(
            out,
            "dimension {}, diagram {:?}, ",
            orbit.dim, orbit.diagram
        )?;
        write!(out, "characteristic {:?}", orbit.characteristic)?;
        match *first_with.entry(orbit).or_insert(n) {
            _ if n == 1 => writeln!(out, ".")?,
            first if first < n => writeln!(out, ": conjugate to element {first}.")?,
            _ => writeln!(out, ": conjugate to no earlier element.")?,
        }
    }
    Ok(())
}

impl fmt::Display for Verdict {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let claim = &self.certificate().claim;
        let sides = sides(claim);
        for (at, near) in self.extension().near.iter().enumerate() {
            let which = ["given", "first", "second"][at + sides.len() - 1];
            let Some(near) = near else { continue };
            match near.tolerance.map(decimal) {
                None => write!(out, "By a near isomorphism, the {which} algebra")?,
                Some(t) => write!(out, "Every Lie algebra within {t} of the {which} numbers")?,
            }
            writeln!(out, " is isomorphic to {}.", sides[at].name())?;
        }
        if self.tolerance().is_some() {
            writeln!(out, "That there is one is assumed, and not proved.")?;
        }
        match self.finding() {
            Finding::Identification { .. } if !self.extension().near.is_empty() => Ok(()),
            Finding::Orbits { every_form, forms } => {
                if *every_form {
                    let count = forms.len();
                    let kind = &forms[0].complex_type;
                    writeln!(out, "These are the {count} real forms of {kind}.")?;
                }
                forms.iter().try_for_each(|form| write!(out, "{form}"))
            }
            Finding::Identification { name } => {
                writeln!(out, "The given algebra is isomorphic to {name}.")
            }
            Finding::Isomorphism { isomorphic, names } => match (isomorphic, names) {
                (true, [a, _]) => writeln!(out, "The algebras are isomorphic: both are {a}."),
                (_, [a, b]) => writeln!(out, "The algebras are not isomorphic: {a} and {b}."),
            },
            Finding::Membership { name, orbits } => {
                if matches!(claim, Claim::Membership(own) if own.form.algebra.is_some()) {
                    writeln!(out, "The elements are in a given algebra, which is {name}.")?;
                }
                membership(out, name, orbits)
            }
        }
    }
}
