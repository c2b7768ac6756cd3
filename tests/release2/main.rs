//! What the second release promised to programs, beyond `tests/release/`. A release may add to an
//! interface, and then its own tests hold the additions. These files change only to drop a refusal
//! of a question that now has an answer.
//!
//! Not promised are the wording of messages, the choice of representatives, and the number, diagram
//! and label of the orbit of a given matrix.

/// Compiles only if each of the types has the traits.
macro_rules! implement {
    ($($type:ty),+ => $($bounds:tt)+) => {
        const _: fn() = || {
            fn check<T: $($bounds)+>() {}
            $(check::<$type>();)+
        };
    };
}

/// Compiles only if the type has at least these fields.
macro_rules! fields {
    ($type:ty { $($field:ident: $kind:ty),+ $(,)? }) => {
        const _: fn($type) = |value| {
            $(let _moved: $kind = value.$field;)+
        };
    };
}

mod checker_api;
mod formats;
mod prover_behaviour;
mod prover_signatures;
mod statuses;

use std::fmt::Debug;
use std::fs;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};

use tempfile::TempDir;

/// The traits that the compiler gives to plain data.
trait Auto: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static {}
impl<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static> Auto for T {}

/// The traits that nearly every released type has.
trait Plain: Auto + Debug + Clone {}
impl<T: Auto + Debug + Clone> Plain for T {}

const SL2: &str = "basis: h, e, f\n[h,e] = 2e\n[h,f] = -2f\n[e,f] = h";
/// sl(2,R), in numbers that round no simple ones.
const ROUNDED: &str = "[h,e] = 1.8371946523e\n[h,f] = -1.8371946523f\n[e,f] = 0.7319482657h";
const GENERATORS: &str = "[[[0,1],[0,0]], [[0,0],[1,0]]]";
/// They generate sl(3,R), and times i they generate su(3).
const SYMMETRIC: &str =
    "[[[0,1,0],[1,0,0],[0,0,0]], [[0,0,0],[0,0,1],[0,1,0]], [[1,0,0],[0,-1,0],[0,0,0]]]";
const GL2: &str = "basis: h, e, f, z\n[h,e] = 2e\n[h,f] = -2f\n[e,f] = h";
/// The constants of sl(2,R) in the basis h, e, f, with the index of the result last, and first.
const C_IJK: &str =
    "[[[0,0,0],[0,2,0],[0,0,-2]], [[0,-2,0],[0,0,0],[1,0,0]], [[0,0,2],[-1,0,0],[0,0,0]]]";
const C_KIJ: &str =
    "[[[0,0,0],[0,0,1],[0,-1,0]], [[0,2,0],[-2,0,0],[0,0,0]], [[0,0,-2],[0,0,0],[2,0,0]]]";

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

fn stored(name: &str) -> Vec<u8> {
    fs::read(root().join(format!("tests/version2/{name}.cbor"))).unwrap()
}

/// A temporary folder with the algebras above, each in a file that is named as its constant is.
struct Folder(TempDir);

impl Folder {
    fn new() -> Self {
        let folder = tempfile::tempdir().unwrap();
        for (name, text) in [
            ("SL2", SL2),
            ("ROUNDED", ROUNDED),
            ("GENERATORS", GENERATORS),
            ("SYMMETRIC", SYMMETRIC),
            ("GL2", GL2),
            ("C_IJK", C_IJK),
            ("C_KIJ", C_KIJ),
        ] {
            fs::write(folder.path().join(name), text).unwrap();
        }
        Self(folder)
    }

    fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.0.path().join(name)).unwrap()
    }

    /// Runs `prover` or `checker` here. A word that begins with `tests/` is a path in the repository.
    fn run(&self, line: &str) -> Output {
        let mut words = line.split_whitespace();
        let program = format!("{}{}", words.next().unwrap(), std::env::consts::EXE_SUFFIX);
        let argument = |word: &str| match word.starts_with("tests/") {
            true => root().join(word),
            false => word.into(),
        };
        Command::new(Path::new(env!("CARGO_BIN_EXE_prover")).with_file_name(program))
            .args(words.map(argument))
            .current_dir(self.0.path())
            .stdin(Stdio::null())
            .output()
            .expect("run `cargo test` for the whole workspace, which builds the checker")
    }

    /// The standard output of a command that has to succeed.
    #[track_caller]
    fn printed(&self, line: &str) -> String {
        let output = self.run(line);
        let errors = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.success(), "{line}: {errors}");
        String::from_utf8(output.stdout).unwrap()
    }
}
