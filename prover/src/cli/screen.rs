//! What the user's terminal can show, and messages on standard error.

use std::env;
use std::io::{self, Write};

use console::Term;

use super::progress::Progress;
use crate::{Event, Monitor, Screen, Stage};

/// Whether a locale is set, and is not one of UTF-8.
fn locale_lacks_unicode() -> bool {
    let set = ["LC_ALL", "LC_CTYPE", "LANG"]
        .into_iter()
        .filter_map(env::var_os);
    let mut locales = set.map(|locale| locale.to_string_lossy().to_lowercase().replace('-', ""));
    let chosen = locales.find(|locale| !locale.is_empty());
    chosen.is_some_and(|locale| !locale.contains("utf8"))
}

/// Standard output, with the characters that the flag `--ascii` and the locale allow.
pub fn screen(ascii: bool) -> Screen {
    let no_colour = env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
    Screen {
        ascii: ascii || locale_lacks_unicode(),
        colour: console::colors_enabled() && !no_colour,
        width: Term::stdout().size_checked().map(|(_, width)| width.into()),
    }
}

/// Prints a line on standard error, if anyone is still reading it.
pub fn say(screen: Screen, line: &str) {
    let _ = writeln!(io::stderr(), "{}", screen.spell(line));
}

/// Standard error while work goes on.
pub struct Status<'a> {
    screen: Screen,
    pub progress: &'a Progress,
}

impl Status<'_> {
    pub fn during<T>(screen: Screen, work: impl FnOnce(&Status) -> T) -> T {
        Progress::during(|progress| work(&Status { screen, progress }))
    }

    pub fn say(&self, line: &str) {
        self.progress.suspend(|| say(self.screen, line));
    }
}

impl Monitor for Status<'_> {
    fn report(&self, event: Event) {
        match event {
            Event::Planned(Stage::ConfirmingTriples, steps) => {
                self.progress.plan(steps, "triples confirmed")
            }
            Event::Planned(Stage::OrderingOrbits, steps) => {
                self.progress.plan(steps, "orbits ordered")
            }
            Event::Planned(Stage::DescribingOrbits, steps) => {
                self.progress.plan(steps, "orbits described")
            }
            Event::Named(name) => self.say(&format!(
                "Numerically the algebra is {name}. Still seeking an exact isomorphism; \
                 identify and iso skip that with --approximate."
            )),
            Event::Advanced(_) => self.progress.advance(),
        }
    }
}
