//! From arguments to what they name.

use std::path::Path;

use super::destination::Destination;
use super::files::{self, is_file, shown};
use super::screen::Status;
use super::{Result, wording};
use crate::{Algebra, Element, Failure, Reader, Solver, Subject, is_certificate};

/// The subject, or its defining matrices. Those follow the name as it was typed.
pub fn with_matrices(subject: Subject, typed: &str, matrices: bool) -> Result<Subject> {
    match matrices {
        true => Ok(Algebra::defining_matrices(typed)?.into()),
        false => Ok(subject),
    }
}

/// The file that an element written `@file` names.
pub fn element_file(argument: &str) -> Option<&Path> {
    argument.strip_prefix('@').map(Path::new)
}

/// Reads arguments, and says on standard error how it understood them.
#[derive(Clone, Copy)]
pub struct Inputs<'a> {
    reader: Reader,
    pub solver: Solver<'a>,
    status: &'a Status<'a>,
    destination: Option<&'a Destination>,
}

impl<'a> Inputs<'a> {
    pub fn new(reader: Reader, solver: Solver<'a>, status: &'a Status) -> Self {
        Self {
            reader,
            solver,
            status,
            destination: None,
        }
    }

    /// The same, which refuses an input that is about to be replaced.
    pub fn sparing(self, destination: Option<&'a Destination>) -> Self {
        Self {
            destination,
            ..self
        }
    }

    /// The bytes of a file. Someone may be typing them, so the spinner waits.
    pub fn read(self, path: &Path) -> Result<Vec<u8>> {
        if path != Path::new("-") && path.is_file() {
            return files::read(path);
        }
        let bytes = self.status.progress.suspend(|| files::read(path))?;
        self.destination.map_or(Ok(()), |own| own.spare(&bytes))?;
        Ok(bytes)
    }

    pub fn algebra(self, path: &Path, bytes: &[u8]) -> Result<Algebra> {
        let place = shown(path);
        if is_certificate(bytes) {
            return Err(Failure::input(format!(
                "{place} is a certificate, not an algebra; `prover export --format lie` gives its algebra"
            )));
        }
        let algebra = self
            .solver
            .load(bytes, &self.reader)
            .map_err(|error| error.within(&place))?;
        for remark in algebra.remarks() {
            let text = wording::with_remedy(remark.to_string(), remark.remedy());
            self.status.say(&format!("note: {place}: {text}."));
        }
        Ok(algebra)
    }

    /// What a name stands for.
    pub fn named(self, text: &str) -> Result<Subject> {
        let subject = Subject::named(text)?;
        for remark in subject.remarks_on_name(text) {
            self.status.say(&format!("{remark}."));
        }
        Ok(subject)
    }

    /// The named or given algebra.
    pub fn subject(self, argument: &Path, matrices: bool) -> Result<Subject> {
        if is_file(argument) {
            return Ok(self.algebra(argument, &self.read(argument)?)?.into());
        }
        let text = argument.to_string_lossy();
        with_matrices(self.named(&text)?, &text, matrices)
    }

    pub fn element(self, argument: &str) -> Result<Element> {
        let Some(path) = element_file(argument) else {
            return Ok(Element::Text(argument.into()));
        };
        let bytes = self.read(path)?;
        let text = String::from_utf8_lossy(&bytes);
        let code = text.lines().filter_map(|line| line.split('#').next());
        let lines = code
            .filter(|line| line.contains(char::is_alphanumeric))
            .count();
        if lines > 1 && !text.contains(['[', '{']) {
            let place = shown(path);
            self.status.say(&format!(
                "note: {place}: its {lines} lines are one element; give -e for each."
            ));
        }
        Ok(Element::Text(bytes))
    }
}
