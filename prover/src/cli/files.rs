//! Arguments that name files.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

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
