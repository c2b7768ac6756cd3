//! `prover forms`, `show` and `export`, and the habits of the command line, through the binary.

mod conjugacy;
mod conventions;
mod derived;
#[cfg(unix)]
mod destination;
mod dialects;
mod exports;
mod faults;
mod generators;
mod hasse;
mod inputs;
mod labels;
mod near;
mod pages;
mod reading;
mod reference;
mod structure;
mod terminal;
mod usage;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use liecert_checker::{Finding, Verdict};
use serde_json::Value;

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

/// A command at the root of the repository, in a UTF-8 locale with no wishes about colour.
fn at_root(program: &str) -> Command {
    let mut command = Command::new(program);
    command.current_dir(root()).env("LC_ALL", "C.UTF-8");
    for name in ["NO_COLOR", "CLICOLOR", "CLICOLOR_FORCE"] {
        command.env_remove(name);
    }
    command
}

fn prover(arguments: &[&str]) -> Command {
    let mut command = at_root(env!("CARGO_BIN_EXE_prover"));
    command.args(arguments);
    command
}

fn run(arguments: &[&str]) -> Output {
    prover(arguments).output().unwrap()
}

fn text(bytes: &[u8]) -> String {
    String::from_utf8(bytes.to_vec()).unwrap()
}

/// The standard output of a command that has to succeed.
#[track_caller]
fn printed(arguments: &[&str]) -> String {
    let output = run(arguments);
    assert!(
        output.status.success(),
        "{arguments:?}: {}",
        text(&output.stderr)
    );
    text(&output.stdout)
}

/// The checked name of the algebra in a text, and what `identify` says of it.
#[track_caller]
fn named(content: impl AsRef<[u8]>, flags: &[&str]) -> (String, String) {
    let scratch = Scratch::new();
    let file = scratch.file("algebra", &content);
    let output = run(&[&["identify", &file], flags].concat());
    let said = text(&output.stderr);
    match liecert_checker::verify(&output.stdout)
        .as_ref()
        .map(Verdict::finding)
    {
        Ok(Finding::Identification { name }) => (name.clone(), said),
        _ => panic!("{}\n{said}", String::from_utf8_lossy(content.as_ref())),
    }
}

#[track_caller]
fn assert_text_refused(content: impl AsRef<[u8]>, flags: &[&str], cause: &str) {
    let scratch = Scratch::new();
    let file = scratch.file("algebra", content);
    assert_refused(&[&["identify", &file], flags].concat(), cause);
}

/// Asserts exit 2, nothing on standard output, and a message that has `cause` in it.
#[track_caller]
fn assert_refused(arguments: &[&str], cause: &str) {
    let output = run(arguments);
    assert_eq!(output.status.code(), Some(2), "{arguments:?}");
    assert_eq!(text(&output.stdout), "");
    assert_has(&text(&output.stderr), &[cause]);
}

#[track_caller]
fn assert_has(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "no {part:?} in:\n{text}");
    }
}

#[track_caller]
fn json(subject: &[&str]) -> Value {
    serde_json::from_str(&printed(
        &[&["export", "--format", "json"], subject].concat(),
    ))
    .unwrap()
}

#[track_caller]
fn items(list: &Value) -> &[Value] {
    list.as_array().unwrap()
}

/// The entries of a list of numbers, with a separator between them.
fn spelt(list: &Value, separator: &str) -> String {
    let entries: Vec<String> = items(list).iter().map(Value::to_string).collect();
    entries.join(separator)
}

/// A folder that is removed afterwards.
struct Scratch(tempfile::TempDir);

impl Scratch {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn path(&self, name: &str) -> String {
        self.0.path().join(name).to_str().unwrap().to_owned()
    }

    fn file(&self, name: &str, content: impl AsRef<[u8]>) -> String {
        fs::write(self.path(name), content).unwrap();
        self.path(name)
    }

    fn count(&self) -> usize {
        fs::read_dir(self.0.path()).unwrap().count()
    }
}
