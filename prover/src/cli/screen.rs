//! What the user's terminal can show, and messages on standard error.

use std::env;
use std::io::{self, Write};
use std::sync::OnceLock;

use console::Term;

use crate::progress;
use crate::render::{Screen, to_ascii};

static ASCII: OnceLock<bool> = OnceLock::new();

/// Whether a locale is set, and is not one of UTF-8.
fn locale_lacks_unicode() -> bool {
    let set = ["LC_ALL", "LC_CTYPE", "LANG"]
        .into_iter()
        .filter_map(env::var_os);
    let mut locales = set.map(|locale| locale.to_string_lossy().to_lowercase().replace('-', ""));
    let chosen = locales.find(|locale| !locale.is_empty());
    chosen.is_some_and(|locale| !locale.contains("utf8"))
}

/// Settles, once and from the flag `--ascii` and the locale, which characters are used.
pub fn choose_characters(ascii: bool) {
    ASCII.get_or_init(|| ascii || locale_lacks_unicode());
}

fn is_ascii() -> bool {
    ASCII.get() == Some(&true)
}

/// Standard output.
pub fn screen() -> Screen {
    let no_colour = env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
    Screen {
        ascii: is_ascii(),
        colour: console::colors_enabled() && !no_colour,
        width: Term::stdout().size_checked().map(|(_, width)| width.into()),
    }
}

/// Prints a line on standard error, if anyone is still reading it.
pub fn say(line: &str) {
    let line = if is_ascii() { &to_ascii(line) } else { line };
    let _ = progress::suspend(|| writeln!(io::stderr(), "{line}"));
}
