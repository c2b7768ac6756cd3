//! The command line.

mod args;
mod batch;
mod files;

use std::io::{self, IsTerminal, Write};
use std::path::Path;
use std::process::ExitCode;
use std::time::Duration;

use clap::Parser;

use crate::error::{Error, Result};
use crate::progress;
use crate::prove::{Proof, Prover};
use args::{Cli, Command, Gen, Output};

/// Prints a line on standard error, if anyone is still reading it.
fn say(line: &str) {
    let _ = writeln!(io::stderr(), "{line}");
}

/// Runs a search and delivers its certificate. `inputs` are the arguments that may be files.
fn answer(
    output: &Output,
    inputs: &[&Path],
    search: impl FnOnce(Prover) -> Result<Proof>,
) -> Result<()> {
    let file = output
        .output
        .as_deref()
        .filter(|path| *path != Path::new("-"));
    file.map_or(Ok(()), |path| files::check_destination(path, inputs))?;
    let proof = search(Prover::with_time_limit(Duration::from_secs(
        output.time_limit.into(),
    )))?;
    match file {
        Some(path) => files::write_whole(path, &proof.certificate)?,
        None if io::stdout().is_terminal() => {
            say(&proof.summary);
            say("To save the certificate, add -o FILE or redirect the output.");
            return Ok(());
        }
        None => files::print(&proof.certificate)?,
    }
    say(&proof.summary);
    Ok(())
}

fn generate(options: &Gen) -> Result<()> {
    if let (Some(max_rank), Some(folder)) = (options.max_rank, &options.out_dir) {
        return batch::generate(max_rank.into(), folder, options.resume).map(|done| say(&done));
    }
    let x = options.x.as_deref().unwrap_or(Path::new(""));
    answer(&options.destination, &[x], |prover| {
        prover.orbits(&files::subject(x, options.matrices)?)
    })
}

fn execute(command: &Command) -> Result<()> {
    match command {
        Command::Gen(options) => generate(options),
        Command::Identify { file, output } => answer(output, &[file], |prover| {
            let algebra = files::parse_algebra(file, &files::read(file)?)?;
            prover
                .identify(&algebra)
                .map_err(|error| error.within(files::shown(file)))
        }),
        Command::Iso {
            x,
            y,
            matrices,
            output,
        } => answer(output, &[x, y], |prover| {
            prover.isomorphism(
                &files::subject(x, *matrices)?,
                &files::subject(y, *matrices)?,
            )
        }),
        Command::Classify {
            x,
            elements,
            matrices,
            output,
        } => {
            let file_of =
                |element: &'_ String| element.strip_prefix('@').map(Path::new).map(Path::to_owned);
            let paths: Vec<_> = elements
                .iter()
                .filter_map(file_of)
                .chain([x.clone()])
                .collect();
            let read = |element: &String| {
                file_of(element).map_or_else(
                    || Ok(element.clone().into_bytes()),
                    |path| files::read(&path),
                )
            };
            answer(
                output,
                &paths.iter().map(AsRef::as_ref).collect::<Vec<_>>(),
                |prover| {
                    let elements = elements.iter().map(read).collect::<Result<Vec<_>>>()?;
                    prover.classify(&files::subject(x, *matrices)?, &elements)
                },
            )
        }
    }
}

/// Runs the `prover` command on the arguments of the process, and returns its exit status.
pub fn run() -> ExitCode {
    if io::stderr().is_terminal() {
        progress::allow();
    }
    match execute(&Cli::parse().command) {
        Ok(()) => ExitCode::SUCCESS,
        Err(Error::Input(cause)) => {
            say(&format!("error: {cause}"));
            ExitCode::from(2)
        }
        Err(Error::GaveUp(cause)) => {
            say(&format!("gave up: {cause}"));
            ExitCode::from(3)
        }
    }
}
