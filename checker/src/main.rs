//! The `checker` command.

use std::error::Error;
use std::fs::{self, File};
use std::io::{self, BufWriter, Read, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::{Args, Parser};
use liecert_checker::{MAX_FILE_BYTES, json_string, verify};

const EXAMPLES: &str = "Examples:
  checker verify f4.cbor
  checker verify --json certs
  prover gen 'so(4,4)' | checker verify --statement -

Exit status: 0 if every certificate holds, 1 if one is malformed, false or over a limit,
2 for bad usage, a file that cannot be read, or no certificate.";

/// Checks certificates about nilpotent orbits and isomorphisms of real semisimple Lie algebras.
#[derive(Parser)]
#[command(name = "checker", version, after_help = EXAMPLES)]
enum Command {
    /// Check certificates and say what they prove
    #[command(after_help = EXAMPLES)]
    Verify(Options),
}

#[derive(Args)]
struct Options {
    /// Files, directories of .cbor files, or - for standard input
    #[arg(required = true)]
    paths: Vec<PathBuf>,
    /// Print one JSON object a certificate
    #[arg(long)]
    json: bool,
    /// Also print the bases, brackets, involutions, maps and triples
    #[arg(long, conflicts_with = "json")]
    statement: bool,
}

/// The path itself, or the .cbor files in and below a directory. Links to directories are not
/// followed, so the walk ends.
fn certificates(path: &Path) -> io::Result<Vec<PathBuf>> {
    if path == Path::new("-") || !path.is_dir() {
        return Ok(vec![path.to_owned()]);
    }
    let mut found = Vec::new();
    for entry in fs::read_dir(path)? {
        let (entry, kind) = entry.and_then(|entry| Ok((entry.path(), entry.file_type()?)))?;
        if kind.is_dir() {
            found.extend(certificates(&entry)?);
        } else if entry.extension().is_some_and(|ending| ending == "cbor") {
            // Opening a pipe could wait for ever.
            if !entry.is_file() {
                return Err(io::Error::other(format!("{entry:?} is not a plain file")));
            }
            found.push(entry);
        }
    }
    found.sort();
    Ok(found)
}

fn read(path: &Path) -> io::Result<Vec<u8>> {
    let source: Box<dyn Read> = match path.to_str() {
        Some("-") => Box::new(io::stdin()),
        _ => Box::new(File::open(path)?),
    };
    let mut bytes = Vec::new();
    source
        .take(MAX_FILE_BYTES as u64 + 1)
        .read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// Checks one file, or reports why there is none. The status is settled before any output.
fn check(
    options: &Options,
    path: &Path,
    bytes: io::Result<Vec<u8>>,
    status: &mut u8,
) -> Result<(), Box<dyn Error>> {
    let path = path.to_string_lossy();
    let mut out = BufWriter::new(io::stdout());
    let outcome = match bytes {
        Ok(bytes) => verify(&bytes).map_err(|rejection| (1, rejection.to_string())),
        Err(error) => Err((2, error.to_string())),
    };
    match outcome {
        Ok(verdict) if options.json => writeln!(out, "{}", verdict.json(&path))?,
        Ok(verdict) => {
            let path = path.escape_debug();
            let sha256 = verdict.sha256();
            write!(out, "{path}: verified, SHA-256 {sha256}\n{verdict}")?;
            if options.statement {
                verdict.statement(&mut out)?;
            }
        }
        Err((code, error)) => {
            *status = code.max(*status);
            if options.json {
                let path = json_string(&path);
                let error = json_string(&error);
                writeln!(out, r#"{{"ok": false, "path": {path}, "error": {error}}}"#)?;
            } else {
                writeln!(
                    io::stderr(),
                    "{}: NOT VERIFIED: {error}",
                    path.escape_debug()
                )?;
            }
        }
    }
    Ok(out.flush()?)
}

fn main() -> ExitCode {
    let Command::Verify(options) = Command::parse();
    let mut status = 0;
    let mut run = |path: &Path, bytes: io::Result<Vec<u8>>| {
        let Err(error) = check(&options, path, bytes, &mut status) else {
            return;
        };
        // After a closed pipe the checking goes on quietly, so that the status stays true.
        if error.downcast_ref().map(io::Error::kind) != Some(io::ErrorKind::BrokenPipe) {
            let _ = writeln!(io::stderr(), "checker: cannot print the result: {error}");
            status = 2;
        }
    };
    for path in &options.paths {
        match certificates(path) {
            Ok(files) if files.is_empty() => {
                run(path, Err(io::Error::other("no .cbor file found")))
            }
            Ok(files) => files.iter().for_each(|file| run(file, read(file))),
            Err(error) => run(path, Err(error)),
        }
    }
    ExitCode::from(status)
}
