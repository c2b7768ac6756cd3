//! Runs the `checker` binary.

use std::io::Write;
use std::process::{Command, Stdio};

use crate::samples::path;

pub const CHECKER: &str = env!("CARGO_BIN_EXE_checker");

#[derive(Debug)]
pub struct Run {
    /// None if a signal ended the program.
    pub status: Option<i32>,
    pub out: String,
    pub errors: String,
}

/// `checker verify` with these arguments, in the root of the repository.
pub fn checker(arguments: &[&str]) -> Command {
    let mut command = Command::new(CHECKER);
    command.current_dir(path("")).arg("verify").args(arguments);
    command.stdout(Stdio::piped());
    command
}

/// Runs a command to its end, with `input` on standard input.
pub fn run(command: &mut Command, input: &[u8]) -> Run {
    let piped = command.stdin(Stdio::piped()).stderr(Stdio::piped());
    let mut child = piped.spawn().unwrap();
    // The program may rightly stop reading early.
    let _ = child.stdin.take().unwrap().write_all(input);
    let output = child.wait_with_output().unwrap();
    Run {
        status: output.status.code(),
        out: String::from_utf8(output.stdout).unwrap(),
        errors: String::from_utf8(output.stderr).unwrap(),
    }
}
