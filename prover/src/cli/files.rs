//! Reading arguments that name files, and writing files whole.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use super::Result;
use crate::{Failure, MAX_INPUT_BYTES, Subject};

/// A path as it can be put on a terminal.
pub fn shown(path: &Path) -> String {
    let escape = |c: char| match c {
        '\'' | '"' | '\\' => c.to_string(),
        _ => c.escape_debug().to_string(),
    };
    path.to_string_lossy().chars().map(escape).collect()
}

pub fn failed(action: &str, path: &Path, error: &io::Error) -> Failure {
    Failure::input(format!("cannot {action} {}: {error}", shown(path)))
}

/// The bytes of a file, or of standard input for `-`, up to one more than the limit.
pub fn read(path: &Path) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let mut fill = |source: &mut dyn Read| {
        source
            .take(MAX_INPUT_BYTES as u64 + 1)
            .read_to_end(&mut bytes)
    };
    match path.to_str() {
        Some("-") => fill(&mut io::stdin()),
        _ => File::open(path).and_then(|mut file| fill(&mut file)),
    }
    .map_err(|error| failed("read", path, &error))?;
    Ok(bytes)
}

/// Whether an argument is to be read as a file. A valid name is a name, unless written `./F4`.
pub fn is_file(argument: &Path) -> bool {
    let text = argument.to_string_lossy();
    Subject::named(&text).is_err()
        && (text == "-" || text.contains(['/', '.']) || argument.exists())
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
        return Err(Failure::input(format!(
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
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(Failure::input(format!(
            "cannot write to standard output: {error}"
        ))),
        _ => Ok(()),
    }
}
