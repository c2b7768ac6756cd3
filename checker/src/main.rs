//! The `checker` command.
//!
//! Each file is checked in a process of its own. That uses the cores, and a file that exhausts the
//! memory is refused without harm to the others.

use std::collections::VecDeque;
use std::fs::{self, File};
use std::io::{self, BufReader, BufWriter, ErrorKind, IsTerminal, Read, Write};
use std::path::{Path, PathBuf};
use std::process::{self, Child, ChildStdout, ExitCode, ExitStatus, Stdio};
use std::{env, thread};

use clap::{Args, Parser};
use liecert_checker::{MAX_FILE_BYTES, Verdict, json_string, verify};

const EXAMPLES: &str = "Examples:
  checker verify f4.cbor
  checker verify --json certs
  prover gen 'so(4,4)' | checker verify --statement -

Exit status: 0 if every certificate holds, 1 if one is malformed, false or over a limit,
2 for bad usage, a file that cannot be read, or no certificate.";

/// The status of a file, which is settled before any output, and the result of printing.
type Report = (u8, io::Result<()>);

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

/// Where the report of a file with this status goes. A process that was started for the file sends
/// the status first, and everything to its parent.
fn stream(options: &Options, status: u8) -> Box<dyn Write> {
    show_progress("");
    if options.here {
        let _ = io::stdout().write_all(&[status]);
    } else if status > 0 && !options.json {
        return Box::new(io::stderr());
    }
    Box::new(io::stdout())
}

fn whole_unless(is_cut: bool) -> io::Result<()> {
    let error = || io::Error::other("it takes too much work or memory");
    (!is_cut).then_some(()).ok_or_else(error)
}

fn refuse(options: &Options, path: &Path, status: u8, error: &str) -> Report {
    let path = path.to_string_lossy();
    let [name, reason] = [&path, error].map(json_string);
    let line = match options.json {
        true => format!(r#"{{"ok": false, "path": {name}, "error": {reason}}}"#),
        false => format!("{}: NOT VERIFIED: {error}", path.escape_debug()),
    };
    (status, writeln!(stream(options, status), "{line}"))
}

fn accept(options: &Options, path: &str, verdict: &Verdict) -> io::Result<()> {
    let mut out = BufWriter::new(stream(options, 0));
    let head = format!("{}: verified, SHA-256", path.escape_debug());
    match options.json {
        true => writeln!(out, "{}", verdict.json(path))?,
        false => write!(out, "{head} {}\n{verdict}", verdict.sha256())?,
    }
    // If the output itself has failed, it fails again here, with its own error.
    let is_cut = options.statement && verdict.statement(&mut out).is_err();
    out.flush().and(whole_unless(is_cut))
}

/// Checks a file in this process.
fn check(options: &Options, path: &Path) -> Report {
    match read(path).map(|bytes| verify(&bytes)) {
        Ok(Ok(verdict)) => (0, accept(options, &path.to_string_lossy(), &verdict)),
        Ok(Err(rejection)) => refuse(options, path, 1, &rejection.to_string()),
        Err(error) => refuse(options, path, 2, &error.to_string()),
    }
}

/// Passes on what the process of a file says. If it ends by itself and says nothing, it never began.
fn relay(options: &Options, path: &Path, mut child: Child) -> Report {
    let mut status = [0];
    let heard = |mut out: ChildStdout| out.read_exact(&mut status).map(|()| out).ok();
    let Some(said) = child.stdout.take().and_then(heard) else {
        return match child.wait().map(|ended| ended.code()) {
            Ok(Some(0..128)) => check(options, path),
            _ => refuse(options, path, 1, STOPPED),
        };
    };
    let copied = io::copy(&mut BufReader::new(said), &mut stream(options, status[0]));
    let differs = |ended: ExitStatus| ended.code() != Some(status[0].into());
    let is_cut = child.wait().is_ok_and(differs);
    (status[0], copied.and(whole_unless(is_cut)))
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
    command.stderr(Stdio::null()).spawn().ok()
}

fn main() -> ExitCode {
    let Command::Verify(options) = Command::parse();
    // `read` says what is wrong with a directory that gives no files.
    let expand = |path: &PathBuf| match certificates(path) {
        Ok(found) if !found.is_empty() && path != Path::new("-") => found,
        _ => vec![path.clone()],
    };
    let files: Vec<PathBuf> = options.paths.iter().flat_map(expand).collect();
    let ahead = 2 * thread::available_parallelism().map_or(1, usize::from) - 1;
    let mut waiting = files.iter().map(|path| start(&options, path));
    let mut running: VecDeque<_> = waiting.by_ref().take(ahead).collect();
    let mut status = 0;
    for (path, number) in files.iter().zip(1..) {
        running.extend(waiting.next());
        show_progress(&format!("checking file {number} of {}", files.len()));
        let (code, printed) = match running.pop_front().flatten() {
            Some(child) => relay(&options, path, child),
            None => check(&options, path),
        };
        status = status.max(code);
        // After a closed pipe the checking goes on quietly, so that the status stays true.
        if let Some(error) = printed.err().filter(|e| e.kind() != ErrorKind::BrokenPipe) {
            let _ = writeln!(io::stderr(), "checker: cannot print the result: {error}");
            status = 2;
        }
    }
    ExitCode::from(status)
}
