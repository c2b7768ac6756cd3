//! Spelling out LaTeX in the syntax of the other readers. Lines stay where they were.

use super::limits;
use crate::error::Result;
use crate::greek::greek_letter;

/// Commands that only set space or size.
const LAYOUT: &str =
    "left right big Big bigl bigr Bigl Bigr quad qquad nonumber notag displaystyle hline";
/// Commands whose argument is kept.
const FONTS: &str = "mathrm mathbf mathit mathfrak mathcal mathsf boldsymbol bm hat widehat operatorname text textrm";
/// Commands whose argument is dropped.
const LABELS: &str = "label tag hspace";

fn is_among(list: &str, command: &str) -> bool {
    list.split(' ').any(|known| known == command)
}

struct Translation {
    text: String,
    /// Whether `&` and `\\` separate entries and rows.
    in_matrix: bool,
}

/// The argument at the start of the text, in braces or as one token, and what follows it.
fn argument(text: &str) -> (&str, &str) {
    let text = text.trim_start_matches(' ');
    let mut depth = 0;
    for (at, c) in text.char_indices() {
        depth += i32::from(c == '{') - i32::from(c == '}');
        match (depth, c) {
            (0, '}') => return (&text[1..at], &text[at + 1..]),
            (0, '\\') => return text.split_at(1 + command(&text[1..]).len()),
            (..=0, _) => return text.split_at(c.len_utf8()),
            _ => {}
        }
    }
    (text.get(1..).unwrap_or_default(), "")
}

/// The letters after a backslash.
fn command(text: &str) -> &str {
    &text[..text.bytes().take_while(u8::is_ascii_alphabetic).count()]
}

impl Translation {
    /// Spells out an argument between two texts, and returns what follows it.
    fn argument<'a>(&mut self, [before, after]: [&str; 2], text: &'a str, depth: usize) -> &'a str {
        let (inside, rest) = argument(text);
        self.text += before;
        self.all(inside, depth + 1);
        self.text += after;
        rest
    }

    /// Spells out the command whose name begins the text, and returns what follows it.
    fn command<'a>(&mut self, text: &'a str, depth: usize) -> &'a str {
        let name = command(text);
        let mut rest = &text[name.len()..];
        let spelt = match name {
            "frac" | "dfrac" | "tfrac" => {
                rest = self.argument([" ((", ")/"], rest, depth);
                return self.argument(["(", ")) "], rest, depth);
            }
            "sqrt" if !rest.starts_with('[') => return self.argument([" √(", ") "], rest, depth),
            "begin" | "end" => {
                let environment;
                (environment, rest) = argument(rest);
                if (environment, name) == ("array", "begin") {
                    rest = argument(rest).1;
                }
                let is_matrix = environment.ends_with("matrix") || environment == "array";
                self.in_matrix = is_matrix && name == "begin";
                match (is_matrix, name) {
                    (false, _) => " ",
                    (_, "begin") => "[",
                    _ => "]",
                }
            }
            _ if is_among(FONTS, name) => return self.argument(["", ""], rest, depth),
            _ if is_among(LABELS, name) => return argument(rest).1,
            _ if is_among(LAYOUT, name) => {
                // Round brackets around an array belong to it.
                let around = rest
                    .get(1..)
                    .is_some_and(|after| after.trim_start().starts_with("\\begin"));
                let closes =
                    name == "right" && self.text.trim_end().ends_with(']') && rest.starts_with(')');
                rest = &rest[usize::from(around && rest.starts_with('(') || closes)..];
                " "
            }
            "cdot" | "times" => "*",
            "otimes" => "@",
            "dagger" | "dag" => "†",
            "imath" => " i ",
            "hbar" => " ħ ",
            "ldots" | "cdots" | "dots" => "...",
            "" if text.starts_with('\\') => {
                rest = &text[1..];
                ";"
            }
            "" if text.starts_with([',', ';', ':', '!', ' ', '[', ']', '(', ')']) => {
                rest = &text[1..];
                " "
            }
            _ => {
                match greek_letter(name) {
                    Some(letter) => self.text.extend([' ', letter]),
                    None => self.text.extend(["\\", name]),
                }
                ""
            }
        };
        self.text += spelt;
        rest
    }

    fn all(&mut self, mut text: &str, depth: usize) {
        while let Some(at) = text
            .find(['\\', '$', '&', '_', '^', '~', '#', '%'])
            .filter(|_| depth < limits::NESTING)
        {
            self.text += &text[..at];
            let rest = &text[at + 1..];
            text = match text.as_bytes()[at] {
                b'\\' => self.command(rest, depth),
                b'#' | b'%' => &rest[rest.find('\n').unwrap_or(rest.len())..],
                b'_' if rest.starts_with('{') => self.argument(["_", ""], rest, depth),
                b'^' if rest.starts_with('{') => match argument(rest).0.trim() {
                    "+" | "-" | "\\dagger" => self.argument(["^", ""], rest, depth),
                    _ => self.argument(["^(", ")"], rest, depth),
                },
                sign => {
                    self.text.push(match sign {
                        b'&' if self.in_matrix => ',',
                        b'_' | b'^' => sign.into(),
                        _ => ' ',
                    });
                    rest
                }
            };
        }
        self.text += text;
    }
}

/// The text with its LaTeX spelt out, if it has any outside comments and is not JSON.
pub fn spelt_out(text: &str) -> Option<String> {
    let is_latex = |line: &str| {
        let code = line.split('#').next().unwrap_or_default();
        let has_command = code.split('\\').skip(1).any(|after| !after.is_empty());
        has_command || code.contains(['$', '&']) || code.contains("_{")
    };
    (!text.contains('"') && text.lines().any(is_latex)).then(|| {
        let mut translation = Translation {
            text: String::new(),
            in_matrix: false,
        };
        translation.all(text, 0);
        translation.text
    })
}

/// Reads a text that may be LaTeX. Columns are then those of its translation, which a failure says.
pub fn reading<T>(text: &str, read: impl FnOnce(&str) -> Result<T>) -> Result<T> {
    match spelt_out(text) {
        Some(plain) => read(&plain).map_err(|failure| failure.within("with its LaTeX spelt out")),
        None => read(text),
    }
}
