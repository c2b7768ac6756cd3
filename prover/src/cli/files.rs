//! Reading arguments that name files, and writing files whole.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use liecert_checker::wire::MAGIC;

use super::screen::say;
use crate::algebra::Algebra;
use crate::error::{Error, Result};
use crate::forms::{Named, parse_name};
use crate::input::MAX_FILE_BYTES;
use crate::progress;
use crate::subject::{Source, Subject};

/// A path as it can be put on a terminal.
pub fn shown(path: &Path) -> String {
    let escape = |c: char| match c {
        '\'' | '"' | '\\' => c.to_string(),
        _ => c.escape_debug().to_string(),
    };
    path.to_string_lossy().chars().map(escape).collect()
}

pub fn failed(action: &str, path: &Path, error: &io::Error) -> Error {
    Error::Input(format!("cannot {action} {}: {error}", shown(path)))
}

/// The bytes of a file, or of standard input for `-`, up to one more than the limit.
pub fn read(path: &Path) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let mut fill = |source: &mut dyn Read| {
        source
            .take(MAX_FILE_BYTES as u64 + 1)
            .read_to_end(&mut bytes)
    };
    match path.to_str() {
        Some("-") => progress::suspend(|| fill(&mut io::stdin())),
        _ => File::open(path).and_then(|mut file| fill(&mut file)),
    }
    .map_err(|error| failed("read", path, &error))?;
    Ok(bytes)
}

pub fn parse_algebra(path: &Path, bytes: &[u8]) -> Result<Algebra> {
    if bytes.starts_with(MAGIC) {
        return Err(Error::Input(format!(
            "{} is a certificate, not an algebra; `prover export --format lie` gives its algebra",
            shown(path)
        )));
    }
    Algebra::parse(bytes).map_err(|error| error.within(shown(path)))
}

/// Whether an argument is to be read as a file. A valid name is a name, unless written `./F4`.
pub fn is_file(argument: &Path) -> bool {
    let text = argument.to_string_lossy();
    parse_name(&text).is_err() && (text == "-" || text.contains(['/', '.']) || argument.exists())
}

/// What a name stands for. An alias is reported on standard error.
pub fn named(text: &str) -> Result<Named> {
    let named = parse_name(text)?;
    if let Some(canonical) = named.renames(text) {
        say(&format!("{} is {canonical}.", shown(Path::new(text))));
    }
    Ok(named)
}

/// The subject that `text` names. Defining matrices follow the name as it was typed.
pub fn named_subject(text: &str, named: Named, matrices: bool) -> Result<Subject> {
    Ok(if matrices {
        Algebra::defining_matrices(text)?.into()
    } else {
        Subject(Source::Named(named))
    })
}

/// The named or given algebra.
pub fn subject(argument: &Path, matrices: bool) -> Result<Subject> {
    if is_file(argument) {
        return Ok(parse_algebra(argument, &read(argument)?)?.into());
    }
    let text = argument.to_string_lossy();
    named_subject(&text, named(&text)?, matrices)
}

/// The file that `-o` names, or `None` for standard output.
pub fn destination<'a>(output: Option<&'a Path>, inputs: &[&Path]) -> Result<Option<&'a Path>> {
    let file = output.filter(|path| *path != Path::new("-"));
    file.map(|path| check_destination(path, inputs).map(|()| path))
        .transpose()
}

/// Refuses, before any work is done, a destination that cannot be written or that is an input.
fn check_destination(path: &Path, inputs: &[&Path]) -> Result<()> {
    let target = fs::canonicalize(path).ok();
    if target.is_some()
        && inputs
            .iter()
            .any(|input| fs::canonicalize(input).ok() == target && is_file(input))
    {
        return Err(Error::Input(format!(
            "{} is an input; write to another file",
            shown(path)
        )));
    }
    if path.is_dir() {
        return Err(failed("write", path, &io::ErrorKind::IsADirectory.into()));
    }
    fs::metadata(folder(path))
        .map(drop)
        .map_err(|error| failed("write", path, &error))
}

fn folder(path: &Path) -> &Path {
    path.parent()
        .filter(|parent| !parent.as_os_str().is_empty())
        .unwrap_or(Path::new("."))
}

/// Writes under another name and then renames, so that the file is whole or as it was before.
pub fn write_whole(path: &Path, bytes: &[u8]) -> Result<()> {
    // A link is followed, and a device or a pipe cannot be replaced.
    let target: PathBuf = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let existing = fs::metadata(&target).ok();
    let write = || {
        if existing.as_ref().is_some_and(|found| !found.is_file()) {
            return fs::write(&target, bytes);
        }
        let create = |name: &Path| File::options().write(true).create_new(true).open(name);
        let mut file = tempfile::Builder::new()
            .prefix(".prover")
            .make_in(folder(&target), create)?;
        if let Some(found) = &existing {
            file.as_file().set_permissions(found.permissions())?;
        }
        file.write_all(bytes)?;
        file.as_file().sync_all()?;
        file.persist(&target).map(drop).map_err(|error| error.error)
    };
    write().map_err(|error| failed("write", path, &error))
}

/// Writes to standard output. A closed pipe is no error: the reader has what it wanted.
pub fn print(bytes: &[u8]) -> Result<()> {
    let mut out = io::stdout().lock();
    match out.write_all(bytes).and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(Error::Input(format!(
            "cannot write to standard output: {error}"
        ))),
        _ => Ok(()),
    }
}
