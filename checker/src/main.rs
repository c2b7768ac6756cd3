//! The `checker` command.
//!
//! Each file is checked in a process of its own. That uses the cores, and a file that exhausts the
//! memory is refused without harm to the others.

use std::collections::VecDeque;
use std::error::Error;
use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, BufWriter, IsTerminal, Read, Write};
use std::path::{Path, PathBuf};
use std::process::{self, Child, ExitCode, Stdio};
use std::{env, thread};

use clap::{Args, Parser};
use liecert_checker::{MAX_FILE_BYTES, Verdict, json_string, verify};

const EXAMPLES: &str = "Examples:
  checker verify f4.cbor
  checker verify --json certs
  prover gen 'so(4,4)' | checker verify --statement -

Exit status: 0 if every certificate holds, 1 if one is malformed, false or over a limit,
2 for bad usage, a file that cannot be read, or no certificate.";

/// The result of printing.
type Printed = Result<(), Box<dyn Error>>;

const NO_FILE: &str = "no .cbor file found";
const STOPPED: &str = "the check was stopped, most likely for lack of memory (rule Limit)";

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
    /// Check in this process, as each of the processes that the checker starts does
    #[arg(long, hide = true)]
    here: bool,
}

/// The .cbor files in and below a directory. Links to directories are not followed, so the walk ends.
fn certificates(path: &Path) -> io::Result<Vec<PathBuf>> {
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
        _ if path.is_dir() && certificates(path)?.is_empty() => Err(io::Error::other(NO_FILE))?,
        _ => Box::new(File::open(path)?),
    };
    let mut bytes = Vec::new();
    let limit = MAX_FILE_BYTES as u64 + 1;
    source.take(limit).read_to_end(&mut bytes).map(|_| bytes)
}

fn refuse(options: &Options, path: &Path, error: &str) -> Printed {
    let path = path.to_string_lossy();
    if options.json {
        let [path, error] = [&path, error].map(json_string);
        let line = format!(r#"{{"ok": false, "path": {path}, "error": {error}}}"#);
        return Ok(writeln!(io::stdout(), "{line}")?);
    }
    let path = path.escape_debug();
    Ok(writeln!(io::stderr(), "{path}: NOT VERIFIED: {error}")?)
}

fn accept(options: &Options, path: &str, verdict: &Verdict) -> Printed {
    let mut out = BufWriter::new(io::stdout());
    let sha256 = verdict.sha256();
    let shown = path.escape_debug();
    match options.json {
        true => writeln!(out, "{}", verdict.json(path))?,
        false => write!(out, "{shown}: verified, SHA-256 {sha256}\n{verdict}")?,
    }
    if options.statement {
        verdict.statement(&mut out)?;
    }
    Ok(out.flush()?)
}

/// Checks a file in this process. Its status is settled whatever becomes of the output.
fn check(options: &Options, path: &Path) -> (u8, Printed) {
    match read(path).map(|bytes| verify(&bytes)) {
        Ok(Ok(verdict)) => (0, accept(options, &path.to_string_lossy(), &verdict)),
        Ok(Err(rejection)) => (1, refuse(options, path, &rejection.to_string())),
        Err(error) => (2, refuse(options, path, &error.to_string())),
    }
}

/// Passes on what the process of a file says, and its status. `None` if it did not end by itself.
fn relay(mut child: Child) -> Option<(u8, Printed)> {
    let mut out = BufReader::new(child.stdout.take()?);
    out.fill_buf().ok()?;
    show_progress("");
    let printed = io::copy(&mut out, &mut io::stdout());
    io::copy(&mut out, &mut io::sink()).ok()?;
    let ended = child.wait_with_output().ok()?;
    let code = ended.status.code().filter(|code| (0..=2).contains(code))?;
    let printed = printed.and(io::stderr().write_all(&ended.stderr));
    Some((code as u8, printed.map_err(Into::into)))
}

fn show_progress(text: &str) {
    if io::stderr().is_terminal() {
        let _ = write!(io::stderr(), "\r{text:40}\r");
    }
}

/// The process for one file, if one can be started.
fn start(options: &Options, path: &Path) -> Option<Child> {
    let mut command = process::Command::new(env::current_exe().ok().filter(|_| !options.here)?);
    command.args(["verify", "--here"]);
    command.args(options.json.then_some("--json"));
    command.args(options.statement.then_some("--statement"));
    command.arg("--").arg(path).stdout(Stdio::piped());
    command.stderr(Stdio::piped()).spawn().ok()
}

fn main() -> ExitCode {
    let Command::Verify(options) = Command::parse();
    let mut files = Vec::new();
    for path in &options.paths {
        // `read` says what is wrong with a directory that gives no files.
        match certificates(path) {
            Ok(found) if !found.is_empty() && path != Path::new("-") => files.extend(found),
            _ => files.push(path.clone()),
        }
    }
    let ahead = 2 * thread::available_parallelism().map_or(1, usize::from) - 1;
    let mut waiting = files.iter().map(|path| start(&options, path));
    let mut running: VecDeque<_> = waiting.by_ref().take(ahead).collect();
    let mut status = 0;
    for (path, number) in files.iter().zip(1..) {
        running.extend(waiting.next());
        let (code, printed) = match running.pop_front().flatten() {
            Some(child) => {
                show_progress(&format!("checking file {number} of {}", files.len()));
                relay(child).unwrap_or_else(|| (1, refuse(&options, path, STOPPED)))
            }
            None => check(&options, path),
        };
        status = status.max(code);
        // After a closed pipe the checking goes on quietly, so that the status stays true.
        if let Err(error) = printed
            && error.downcast_ref().map(io::Error::kind) != Some(io::ErrorKind::BrokenPipe)
        {
            let _ = writeln!(io::stderr(), "checker: cannot print the result: {error}");
            status = 2;
        }
    }
    ExitCode::from(status)
}
