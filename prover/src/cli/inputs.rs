//! From arguments to what they name.

use std::path::Path;

use super::Result;
use super::files::{self, is_file, shown};
use super::screen::Status;
use crate::{Algebra, Element, Failure, Subject, is_certificate};

/// The bytes of a file. Someone may be typing them, so the spinner waits.
pub fn read(path: &Path, status: &Status) -> Result<Vec<u8>> {
    match path.to_str() {
        Some("-") => status.progress.suspend(|| files::read(path)),
        _ => files::read(path),
    }
}

pub fn parse_algebra(path: &Path, bytes: &[u8]) -> Result<Algebra> {
    if is_certificate(bytes) {
        return Err(Failure::input(format!(
            "{} is a certificate, not an algebra; `prover export --format lie` gives its algebra",
            shown(path)
        )));
    }
    Algebra::parse(bytes).map_err(|error| Failure::from(error).within(shown(path)))
}

/// What a name stands for. An alias is reported on standard error.
pub fn named(text: &str, status: &Status) -> Result<Subject> {
    let subject = Subject::named(text)?;
    if let Some(canonical) = subject.renames(text) {
        status.say(&format!("{} is {canonical}.", shown(Path::new(text))));
    }
    Ok(subject)
}

/// The subject, or its defining matrices. Those follow the name as it was typed.
pub fn with_matrices(subject: Subject, typed: &str, matrices: bool) -> Result<Subject> {
    match matrices {
        true => Ok(Algebra::defining_matrices(typed)?.into()),
        false => Ok(subject),
    }
}

/// The named or given algebra.
pub fn subject(argument: &Path, matrices: bool, status: &Status) -> Result<Subject> {
    if is_file(argument) {
        return Ok(parse_algebra(argument, &read(argument, status)?)?.into());
    }
    let text = argument.to_string_lossy();
    with_matrices(named(&text, status)?, &text, matrices)
}

/// The file that an element written `@file` names.
pub fn element_file(argument: &str) -> Option<&Path> {
    argument.strip_prefix('@').map(Path::new)
}

pub fn element(argument: &str, status: &Status) -> Result<Element> {
    Ok(Element::Text(match element_file(argument) {
        Some(path) => read(path, status)?,
        None => argument.into(),
    }))
}
