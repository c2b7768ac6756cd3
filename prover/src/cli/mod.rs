//! The command line: a client of the public API, and of nothing else in this crate.

mod args;
mod batch;
mod completions;
mod files;
mod inputs;
mod present;
mod progress;
mod screen;
mod wording;

use std::io::{self, IsTerminal};
use std::path::Path;
use std::process::ExitCode;

use clap::Parser;

use crate::{Failure, FailureKind, Proof, Question, Screen, Solver, Subject};
use args::{Cli, Command, Gen, Output};
use inputs::Inputs;
use screen::{Status, say};

type Result<T> = std::result::Result<T, Failure>;

/// Runs a search and delivers its certificate. `inputs` are the arguments that may be files.
fn answer(
    output: &Output,
    inputs: &[&Path],
    screen: Screen,
    search: impl FnOnce(Solver, Inputs) -> Result<Proof>,
) -> Result<()> {
    let file = files::destination(output.output.as_deref(), inputs)?;
    let proof = Status::during(screen, |status| {
        search(
            output.patience.solver(status),
            Inputs::new(output.reading.reader(), status),
        )
    })?;
    match file {
        Some(path) => files::write_whole(path, &proof.certificate)?,
        None if io::stdout().is_terminal() => {
            present::show_fresh(proof.certificate, screen)?;
            say(screen, &format!("\n{}", proof.summary));
            say(
                screen,
                "To save the certificate, add -o FILE or redirect the output.",
            );
            return Ok(());
        }
        None => files::print(&proof.certificate)?,
    }
    say(screen, &proof.summary);
    Ok(())
}

fn generate(options: &Gen, screen: Screen) -> Result<()> {
    if let (Some(max_rank), Some(folder)) = (options.max_rank, &options.out_dir) {
        let done = Status::during(screen, |status| {
            batch::generate(max_rank.into(), folder, options.resume, status.progress)
        });
        return done.map(|done| say(screen, &done));
    }
    let x = options.x.as_deref().unwrap_or(Path::new(""));
    answer(&options.destination, &[x], screen, |solver, inputs| {
        solver.prove(Question::Orbits(&inputs.subject(x, options.matrices)?))
    })
}

fn identify(file: &Path, solver: Solver, inputs: Inputs) -> Result<Proof> {
    let name = files::shown(file);
    if !file.exists() && Subject::named(&file.to_string_lossy()).is_ok() {
        return Err(Failure::input(format!(
            "identify takes a file, and {name} is a name; try `prover forms '{name}'`"
        )));
    }
    let algebra = inputs.algebra(file, &inputs.read(file)?)?;
    let proof = solver.prove(Question::Identify(&algebra));
    proof.map_err(|error| error.within(name))
}

fn execute(command: &Command, screen: Screen) -> Result<()> {
    match command {
        Command::Gen(options) => generate(options, screen),
        Command::Forms { name } => present::forms(name.as_deref(), screen),
        Command::Show(view) => present::show(view, screen),
        Command::Export {
            view,
            format,
            output,
        } => present::export(view, format.format(), output.as_deref(), screen),
        Command::Completions { shell, checker } => {
            files::print(&completions::script(*shell, *checker))
        }
        Command::Identify {
            file,
            approximate,
            output,
        } => answer(output, &[file], screen, |solver, inputs| {
            identify(file, solver.approximate(*approximate), inputs)
        }),
        Command::Iso {
            x,
            y,
            approximate,
            matrices,
            output,
        } => answer(output, &[x, y], screen, |solver, inputs| {
            let source = inputs.subject(x, *matrices)?;
            let target = inputs.subject(y, *matrices)?;
            solver
                .approximate(*approximate)
                .prove(Question::Isomorphism(&source, &target))
        }),
        Command::Classify {
            x,
            elements,
            matrices,
            output,
        } => {
            let files = elements.iter().filter_map(|own| inputs::element_file(own));
            let paths: Vec<&Path> = files.chain([x.as_path()]).collect();
            answer(output, &paths, screen, |solver, inputs| {
                let read = elements.iter().map(|own| inputs.element(own));
                let elements = read.collect::<Result<Vec<_>>>()?;
                let subject = inputs.subject(x, *matrices)?;
                solver.prove(Question::Classify(&subject, &elements))
            })
        }
    }
}

/// Runs the `prover` command on the arguments of the process, and returns its exit status.
pub fn run() -> ExitCode {
    let cli = Cli::parse();
    let screen = screen::screen(cli.ascii);
    let Err(failure) = execute(&cli.command, screen) else {
        return ExitCode::SUCCESS;
    };
    let (heading, status) = match failure.kind() {
        FailureKind::Input => ("error", 2),
        _ => ("gave up", 3),
    };
    say(
        screen,
        &format!("{heading}: {}", wording::failure(&failure)),
    );
    ExitCode::from(status)
}
