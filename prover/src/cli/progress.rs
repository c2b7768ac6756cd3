//! One line on standard error that shows the command line is working.

use std::io::{self, IsTerminal};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

/// Work that ends sooner than this shows nothing.
const DELAY: Duration = Duration::from_millis(300);
const TICK: Duration = Duration::from_millis(120);
const SPINNER: &str = "{spinner} working, {elapsed}";
const BAR: &str = "[{bar:40}] {pos}/{len} {msg}, {elapsed}";

/// A spinner, or a bar while steps are counted.
pub struct Progress(ProgressBar);

impl Progress {
    /// Does the work, with a spinner if it takes a while and standard error is a terminal.
    pub fn during<T>(work: impl FnOnce(&Self) -> T) -> T {
        let progress = &Self(ProgressBar::hidden());
        progress.0.set_length(0);
        if !io::stderr().is_terminal() {
            return work(progress);
        }
        progress.restyle(SPINNER);
        let result = thread::scope(|scope| {
            let (_alive, ended) = mpsc::channel::<()>();
            scope.spawn(move || {
                if ended.recv_timeout(DELAY) == Err(RecvTimeoutError::Timeout) {
                    progress.0.set_draw_target(ProgressDrawTarget::stderr());
                    progress.0.enable_steady_tick(TICK);
                }
            });
            work(progress)
        });
        progress.0.finish_and_clear();
        result
    }

    fn restyle(&self, template: &str) {
        if let Ok(style) = ProgressStyle::with_template(template) {
            self.0
                .set_style(style.progress_chars("=> ").tick_chars("|/-\\ "));
        }
    }

    /// Takes the line off the terminal while something else uses it.
    pub fn suspend<T>(&self, action: impl FnOnce() -> T) -> T {
        self.0.suspend(action)
    }

    /// Adds steps to the count, which starts afresh for another unit.
    pub fn plan(&self, steps: usize, unit: &'static str) {
        if self.0.message() != unit {
            self.0.set_position(0);
            self.0.set_length(0);
            self.0.set_message(unit);
        }
        if steps > 0 {
            self.0.inc_length(steps as u64);
            self.restyle(BAR);
        }
    }

    pub fn advance(&self) {
        self.0.inc(1);
        if Some(self.0.position()) == self.0.length() {
            self.restyle(SPINNER);
        }
    }
}
