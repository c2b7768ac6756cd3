//! A bound on the time of a search.

use std::time::{Duration, Instant};

#[derive(Debug, Clone, Copy)]
pub struct Deadline {
    start: Instant,
    limit: Duration,
}

impl Deadline {
    pub fn after(limit: Duration) -> Self {
        Self {
            start: Instant::now(),
            limit,
        }
    }

    /// The same time again, from now.
    pub fn renewed(self) -> Self {
        Self::after(self.limit)
    }

    /// `None` once the time is up, so that a search can leave with `?`.
    pub fn check(self) -> Option<()> {
        (self.start.elapsed() < self.limit).then_some(())
    }

    /// What to tell the user if the time is up.
    pub fn advice(self) -> String {
        match self.check() {
            Some(()) => String::new(),
            None => format!(
                " The time limit of {:?} ran out; --time-limit raises it.",
                self.limit
            ),
        }
    }
}
