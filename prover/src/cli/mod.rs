//! The command line.

mod args;
mod batch;
mod completions;
mod files;
mod present;
mod screen;

use std::io::{self, IsTerminal};
use std::path::Path;
use std::process::ExitCode;

use clap::Parser;

use crate::error::{Error, Result};
use crate::forms::parse_name;
use crate::progress::working;
use crate::prove::{Proof, Prover};
use args::{Cli, Command, Gen, Output};
use screen::say;

/// Runs a search and delivers its certificate. `inputs` are the arguments that may be files.
fn answer(
    output: &Output,
    inputs: &[&Path],
    search: impl FnOnce(Prover) -> Result<Proof>,
) -> Result<()> {
    let file = files::destination(output.output.as_deref(), inputs)?;
    let proof = working(|| search(output.patience.prover()))?;
    match file {
        Some(path) => files::write_whole(path, &proof.certificate)?,
        None if io::stdout().is_terminal() => {
            present::show_fresh(&proof.certificate)?;
            say(&format!("\n{}", proof.summary));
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
        let done = working(|| batch::generate(max_rank.into(), folder, options.resume));
        return done.map(|done| say(&done));
    }
    let x = options.x.as_deref().unwrap_or(Path::new(""));
    answer(&options.destination, &[x], |prover| {
        prover.orbits(&files::subject(x, options.matrices)?)
    })
}

fn execute(command: &Command) -> Result<()> {
    match command {
        Command::Gen(options) => generate(options),
        Command::Forms { name } => present::forms(name.as_deref()),
        Command::Show(view) => present::show(view),
        Command::Export {
            view,
            format,
            output,
        } => present::export(view, *format, output.as_deref()),
        Command::Completions { shell, checker } => {
            files::print(&completions::script(*shell, *checker))
        }
        Command::Identify { file, output } => answer(output, &[file], |prover| {
            if !file.exists() && parse_name(&file.to_string_lossy()).is_ok() {
                let name = files::shown(file);
                return Err(Error::Input(format!(
                    "identify takes a file, and {name} is a name; try `prover forms '{name}'`"
                )));
            }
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
    let cli = Cli::parse();
    screen::choose_characters(cli.ascii);
    match execute(&cli.command) {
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
