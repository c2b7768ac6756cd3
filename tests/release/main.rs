//! What release 1.0.0 promised to programs. These files never change: a release may add to an
//! interface, and then its own tests hold the additions.

mod checker_api;
mod formats;
mod prover_api;
mod statuses;

use std::fmt::Debug;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

fn stored(name: &str) -> Vec<u8> {
    std::fs::read(root().join("tests/version1").join(name)).unwrap()
}

/// Compiles only for a type with the traits that every released type has.
fn plain<T: Debug + Clone + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static>(x: T) -> T {
    x
}

/// Runs `prover` or `checker` at the root of the repository.
fn run(program: &str, arguments: &[&str]) -> Output {
    let file = format!("{program}{}", std::env::consts::EXE_SUFFIX);
    Command::new(Path::new(env!("CARGO_BIN_EXE_prover")).with_file_name(file))
        .args(arguments)
        .current_dir(root())
        .stdin(Stdio::null())
        .output()
        .expect("run `cargo test` for the whole workspace, which builds the checker")
}
