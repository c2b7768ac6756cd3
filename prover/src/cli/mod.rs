//! The command line: a client of the public API, and of nothing else in this crate.

mod args;
mod batch;
mod completions;
mod destination;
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

use crate::{Failure, FailureKind, Proof, Question, Screen, Selection, Solver, Subject};
use args::{Cli, Command, Gen, Output};
use destination::{Destination, print};
use inputs::Inputs;
use screen::{Status, say};

type Result<T> = std::result::Result<T, Failure>;

/// What a proving command has found.
enum Outcome {
    Proof(Proof),
    /// A certificate, and its answer in JSON.
    Brief(Vec<u8>, String),
}

/// Asks questions in the way that the flags say.
#[derive(Clone, Copy)]
struct Asker<'a> {
    solver: Solver<'a>,
    json: bool,
}

impl Asker<'_> {
    fn approximate(self, approximate: bool) -> Self {
        let solver = self.solver.approximate(approximate);
        Self { solver, ..self }
    }

    fn ask(self, question: Question) -> Result<Outcome> {
        if !self.json {
            return self.solver.prove(question).map(Outcome::Proof);
        }
        let answer = self.solver.answer(question, &Selection::default())?;
        Ok(Outcome::Brief(
            answer.certificate().bytes.clone(),
            answer.brief(&question.algebras()),
        ))
    }
}

/// Runs a search and delivers its certificate. `inputs` are the arguments that may be files.
fn answer(
    output: &Output,
    inputs: &[&Path],
    screen: Screen,
    search: impl FnOnce(Asker, Inputs) -> Result<Outcome>,
) -> Result<()> {
    let file = Destination::of_flag(output.output.as_deref(), inputs)?;
    let is_standard = file.as_ref().is_none_or(Destination::is_standard_output);
    if output.json && output.output.is_some() && is_standard {
        return Err(Failure::input(
            "--json takes standard output, so -o needs a file",
        ));
    }
    let outcome = Status::during(screen, |status| {
        let solver = output.patience.solver(status);
        search(
            Asker {
                solver,
                json: output.json,
            },
            Inputs::new(output.reading.reader(), solver, status).sparing(file.as_ref()),
        )
    })?;
    let mut proof = match outcome {
        Outcome::Proof(proof) => proof,
        Outcome::Brief(certificate, text) => {
            file.map_or(Ok(()), |file| file.write_all(&certificate))?;
            return print(text.as_bytes());
        }
    };
    let others = proof
        .form
        .iter()
        .flat_map(|form| form.describe().other_names)
        .collect::<Vec<_>>();
    if !others.is_empty() {
        proof.summary += &format!("\nOther names: {}.", others.join(", "));
    }
    match file {
        Some(file) => file.write_all(&proof.certificate)?,
        None if io::stdout().is_terminal() => {
            present::show_fresh(proof.certificate, screen)?;
            say(screen, &format!("\n{}", proof.summary));
            say(
                screen,
                "To save the certificate, add -o FILE or redirect the output.",
            );
            return Ok(());
        }
        None => print(&proof.certificate)?,
    }
    say(screen, &proof.summary);
    Ok(())
}

fn generate(options: &Gen, screen: Screen) -> Result<()> {
    if let (Some(max_rank), Some(folder)) = (options.max_rank, &options.out_dir) {
        let done = Status::during(screen, |status| {
            batch::generate(max_rank.into(), folder, options, status.progress)
        });
        return done.map(|done| say(screen, &done));
    }
    let x = options.x.as_deref().unwrap_or(Path::new(""));
    answer(&options.destination, &[x], screen, |asker, inputs| {
        let solver = asker.solver.full(options.full);
        Asker { solver, ..asker }.ask(Question::Orbits(&inputs.subject(x, options.matrices)?))
    })
}

fn identify(file: &Path, asker: Asker, inputs: Inputs) -> Result<Outcome> {
    let name = files::shown(file);
    if !file.exists() && Subject::named(&file.to_string_lossy()).is_ok() {
        return Err(Failure::input(format!(
            "identify takes a file, and {name} is a name; try `prover forms '{name}'`"
        )));
    }
    let algebra = inputs.algebra(file, &inputs.read(file)?)?;
    asker
        .ask(Question::Identify(&algebra))
        .map_err(|error| error.within(name))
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
        Command::Completions { shell, checker } => print(&completions::script(*shell, *checker)),
        Command::Identify {
            file,
            approximate,
            output,
        } => answer(output, &[file], screen, |asker, inputs| {
            identify(file, asker.approximate(*approximate), inputs)
        }),
        Command::Iso {
            x,
            y,
            approximate,
            matrices,
            output,
        } => answer(output, &[x, y], screen, |asker, inputs| {
            let source = inputs.subject(x, *matrices)?;
            let target = inputs.subject(y, *matrices)?;
            asker
                .approximate(*approximate)
                .ask(Question::Isomorphism(&source, &target))
        }),
        Command::Classify {
            x,
            elements,
            matrices,
            output,
        } => {
            let files = elements.iter().filter_map(|own| inputs::element_file(own));
            let paths: Vec<&Path> = files.chain([x.as_path()]).collect();
            answer(output, &paths, screen, |asker, inputs| {
                let read = elements.iter().map(|own| inputs.element(own));
                let elements = read.collect::<Result<Vec<_>>>()?;
                let subject = inputs.subject(x, *matrices)?;
                asker.ask(Question::Classify(&subject, &elements))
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
        FailureKind::Input | FailureKind::NotSemisimple => ("error", 2),
        _ => ("gave up", 3),
    };
    say(
        screen,
        &format!("{heading}: {}", wording::failure(&failure)),
    );
    ExitCode::from(status)
}
