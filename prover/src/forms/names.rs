//! Names as people write them.

use super::RealForm;
use super::advice::advice;
use super::catalogue::{ALIASES, CATALOGUE, Named};
use super::spelling::{respell, summands};
use crate::error::{Failure, Remedy, Result};

const MAX_NAME_BYTES: usize = 1000;

/// Reads a type, a form, or a sum of forms.
pub fn parse_name(text: &str) -> Result<Named> {
    let refuse = |cause: &str| {
        let shown: String = text.chars().take(60).flat_map(char::escape_debug).collect();
        Failure::input(format!("there is no algebra named '{shown}': {cause}"))
    };
    if text.len() > MAX_NAME_BYTES {
        return Err(refuse(&format!(
            "a name has at most {MAX_NAME_BYTES} bytes"
        )));
    }
    let mut names = Vec::new();
    for part in summands(text) {
        let name = respell(&part).unwrap_or(part);
        let alias = ALIASES.iter().find(|(alias, _)| *alias == name);
        names.extend(
            alias
                .map_or(&name[..], |(_, meaning)| meaning)
                .split('+')
                .map(str::to_owned),
        );
    }
    let mut summands = Vec::new();
    for name in &names {
        let unknown = || match advice(name) {
            Some(advice) => refuse(&advice),
            None => {
                refuse("names look like F4, so(4,4), sl(3,R) or E8(8)").cured_by(Remedy::ListNames)
            }
        };
        match CATALOGUE.get(name).ok_or_else(unknown)? {
            Named::Form(form) => summands.extend(form.summands()),
            kind if names.len() == 1 => return Ok(kind.clone()),
            kind => {
                return Err(refuse(&format!(
                    "a sum needs real forms, and {kind} is a type"
                )));
            }
        }
    }
    RealForm::new(summands).map(Named::Form)
}

/// What to say of a name that has another meaning elsewhere.
pub fn caution(text: &str) -> Option<String> {
    summands(text).iter().find_map(|part| {
        let n: usize = part.strip_prefix("sp")?.trim_matches(['(', ')']).parse().ok()?;
        n.is_multiple_of(2).then(|| {
            format!("sp({n}) is read as the compact form of rank {n}; the forms of rank {} are usp({n}) and sp({n},R)", n / 2)
        })
    })
}
