//! A clear refusal when memory runs out.
//!
//! A failed allocation aborts a Rust program, and cannot be caught. So where the address space is
//! capped, the work runs in a second process, and this one reports how that ended.

use std::env;
use std::os::unix::process::ExitStatusExt;
use std::process::{Command, ExitCode};

use rustix::process::{Resource, Signal, getrlimit, set_parent_process_death_signal};

use super::Result;
use crate::Failure;

/// It is set for the second process.
const GUARDED: &str = "LIECERT_GUARDED";
/// A shell reports a process that a signal has ended by this code plus the signal.
const SIGNAL_CODES: i32 = 128;

/// How the work ended in a second process. `None` if it is to be done in this one.
pub fn in_second_process() -> Option<Result<ExitCode>> {
    if env::var_os(GUARDED).is_some() {
        // Whoever stops the first process means this one.
        _ = set_parent_process_death_signal(Some(Signal::TERM));
        return None;
    }
    let cap = getrlimit(Resource::As).current?;
    let mut command = Command::new(env::current_exe().ok()?);
    command.args(env::args_os().skip(1)).env(GUARDED, "1");
    let ended = command.status().ok()?;
    if ended.signal() == Some(Signal::ABORT.as_raw()) {
        return Some(Err(Failure::input(format!(
            "the work was stopped, most likely because it needs more than the {} MB of memory \
             that `ulimit -v` allows. Raise that, or give a smaller or sparser input",
            cap / 1_000_000
        ))));
    }
    let code = ended.code().or(ended.signal().map(|n| SIGNAL_CODES + n));
    Some(Ok(ExitCode::from(code.unwrap_or(SIGNAL_CODES) as u8)))
}
