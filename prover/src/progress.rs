//! A progress bar on standard error, for the command line.

use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

/// Work that ends sooner than this shows nothing.
const DELAY: Duration = Duration::from_millis(300);

/// Whether a bar may be drawn: only once `allow` was called, and only one at a time.
static FREE: AtomicBool = AtomicBool::new(false);

pub fn allow() {
    FREE.store(true, Ordering::Relaxed);
}

/// Counts steps, and clears its bar when it is dropped.
pub struct Progress(Option<(ProgressBar, Instant)>);

impl Progress {
    pub fn new(steps: usize, unit: &'static str) -> Self {
        Self(FREE.swap(false, Ordering::Relaxed).then(|| {
            let bar =
                ProgressBar::with_draw_target(Some(steps as u64), ProgressDrawTarget::hidden());
            if let Ok(style) =
                ProgressStyle::with_template("[{bar:40}] {pos}/{len} {msg}, {elapsed}")
            {
                bar.set_style(style.progress_chars("=> "));
            }
            (bar.with_message(unit), Instant::now())
        }))
    }

    pub fn advance(&self) {
        if let Some((bar, start)) = &self.0 {
            if bar.is_hidden() && start.elapsed() > DELAY {
                bar.set_draw_target(ProgressDrawTarget::stderr());
            }
            bar.inc(1);
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if let Some((bar, _)) = &self.0 {
            bar.finish_and_clear();
            allow();
        }
    }
}
