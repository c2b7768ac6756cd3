//! One line on standard error that shows the command line is working.
//!
//! The line exists only inside [`working`], so the library draws nothing.

use std::io::{self, IsTerminal};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

/// Work that ends sooner than this shows nothing.
const DELAY: Duration = Duration::from_millis(300);
const TICK: Duration = Duration::from_millis(120);
const SPINNER: &str = "{spinner} working, {elapsed}";
const BAR: &str = "[{bar:40}] {pos}/{len} {msg}, {elapsed}";

struct Line {
    bar: ProgressBar,
    /// Whether a [`Progress`] has it.
    counting: bool,
}

static LINE: Mutex<Option<Line>> = Mutex::new(None);

fn line() -> MutexGuard<'static, Option<Line>> {
    LINE.lock().unwrap_or_else(PoisonError::into_inner)
}

fn restyle(bar: &ProgressBar, template: &str) {
    if let Ok(style) = ProgressStyle::with_template(template) {
        bar.set_style(style.progress_chars("=> ").tick_chars("|/-\\ "));
    }
}

/// Does the work, with a spinner if it takes a while and standard error is a terminal.
pub fn working<T>(work: impl FnOnce() -> T) -> T {
    if !io::stderr().is_terminal() {
        return work();
    }
    let bar = &ProgressBar::hidden();
    restyle(bar, SPINNER);
    *line() = Some(Line {
        bar: bar.clone(),
        counting: false,
    });
    let result = thread::scope(|scope| {
        let (_alive, ended) = mpsc::channel::<()>();
        scope.spawn(move || {
            if ended.recv_timeout(DELAY) == Err(RecvTimeoutError::Timeout) {
                bar.set_draw_target(ProgressDrawTarget::stderr());
                bar.enable_steady_tick(TICK);
            }
        });
        work()
    });
    *line() = None;
    bar.finish_and_clear();
    result
}

/// Takes the line off the terminal while something else uses it.
pub fn suspend<T>(action: impl FnOnce() -> T) -> T {
    let bar = line().as_ref().map(|line| line.bar.clone());
    bar.unwrap_or_else(ProgressBar::hidden).suspend(action)
}

/// Counts steps in place of the spinner until it is dropped. Only one is shown at a time.
pub struct Progress(Option<ProgressBar>);

impl Progress {
    pub fn new(steps: usize, unit: &'static str) -> Self {
        Self(line().as_mut().filter(|line| !line.counting).map(|line| {
            line.counting = true;
            line.bar.set_position(0);
            line.bar.set_length(steps as u64);
            line.bar.set_message(unit);
            restyle(&line.bar, BAR);
            line.bar.clone()
        }))
    }

    pub fn advance(&self) {
        if let Some(bar) = &self.0 {
            bar.inc(1);
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if let (Some(bar), Some(line)) = (&self.0, line().as_mut()) {
            restyle(bar, SPINNER);
            line.counting = false;
        }
    }
}
