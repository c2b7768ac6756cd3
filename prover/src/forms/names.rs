//! Names as people write them.

use super::{Form, MAX_RANK, VoganDiagram};
use crate::error::{Error, Result};
use crate::roots::{Family, SimpleType};

const MAX_NAME_BYTES: usize = 1000;

/// Low-rank coincidences and Cartan's labels, in the spelling that `tidy` gives.
pub const ALIASES: [(&str, &str); 40] = [
    ("su(1,1)", "sl(2,r)"),
    ("sl(1,h)", "su(2)"),
    ("so(3)", "su(2)"),
    ("so(1,2)", "sl(2,r)"),
    ("so(3,c)", "sl(2,c)"),
    ("so(4)", "su(2)+su(2)"),
    ("so(1,3)", "sl(2,c)"),
    ("so(2,2)", "sl(2,r)+sl(2,r)"),
    ("so(4,c)", "sl(2,c)+sl(2,c)"),
    ("so(6)", "su(4)"),
    ("so(1,5)", "sl(2,h)"),
    ("so(2,4)", "su(2,2)"),
    ("so(3,3)", "sl(4,r)"),
    ("so(6,c)", "sl(4,c)"),
    ("so*(4)", "sl(2,r)+su(2)"),
    ("so*(6)", "su(1,3)"),
    ("so*(8)", "so(2,6)"),
    ("sp(1)", "su(2)"),
    ("sp(2,r)", "sl(2,r)"),
    ("sp(2,c)", "sl(2,c)"),
    ("sp(2)", "so(5)"),
    ("sp(1,1)", "so(1,4)"),
    ("sp(4,r)", "so(2,3)"),
    ("sp(4,c)", "so(5,c)"),
    ("ei", "e6(6)"),
    ("eii", "e6(2)"),
    ("eiii", "e6(-14)"),
    ("eiv", "e6(-26)"),
    ("ev", "e7(7)"),
    ("evi", "e7(-5)"),
    ("evii", "e7(-25)"),
    ("eviii", "e8(8)"),
    ("eix", "e8(-24)"),
    ("fi", "f4(4)"),
    ("fii", "f4(-20)"),
    ("g", "g2(2)"),
    ("b1", "a1"),
    ("c1", "a1"),
    ("c2", "b2"),
    ("d3", "a3"),
];

/// What a name stands for.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Named {
    /// A complex simple type, and so all its real forms.
    Type(SimpleType),
    Form(Form),
}

/// Lower case and plain ASCII, without spaces.
fn tidy(text: &str) -> String {
    let plain = |letter: char| match letter {
        '\u{2010}'..='\u{2015}' | '−' => Some('-'),
        '⊕' => Some('+'),
        '∗' => Some('*'),
        'ℝ' => Some('r'),
        'ℂ' => Some('c'),
        'ℍ' => Some('h'),
        ';' => Some(','),
        '{' | '}' | '^' | '\u{feff}' => None,
        '₀'..='₉' => char::from_digit(letter as u32 - '₀' as u32, 10),
        _ if letter.is_whitespace() => None,
        _ => Some(letter.to_ascii_lowercase()),
    };
    text.chars()
        .filter_map(plain)
        .collect::<String>()
        .replace("(+", "(")
}

/// The letters at the front of a name, and the numbers and field letters after them.
fn split(name: &str) -> Option<(&str, Vec<&str>)> {
    let head = name
        .find(|c: char| !c.is_ascii_alphabetic() && c != '*')
        .unwrap_or(name.len());
    let (head, rest) = name.split_at(head);
    let mut words = Vec::new();
    for word in rest
        .split(['(', ')', ',', '_'])
        .filter(|word| !word.is_empty())
    {
        // In sl2r and e7-25 nothing separates the two parts.
        let cut = word
            .find(|c: char| !c.is_ascii_digit())
            .filter(|at| *at > 0);
        let (first, second) = word.split_at(cut.unwrap_or(0));
        words.extend([first, second].into_iter().filter(|part| !part.is_empty()));
    }
    let brackets = [rest.matches('(').count(), rest.matches(')').count()];
    (brackets[0] == brackets[1]).then_some((head, words))
}

/// One name in the spelling of the canonical names and of `ALIASES`.
fn respell(name: &str) -> Option<String> {
    let (head, words) = split(name)?;
    let numbers: Vec<u32> = words.iter().map_while(|word| word.parse().ok()).collect();
    let signature = |head: &str, p: u32, q: u32| match p.min(q) {
        0 => format!("{head}({})", p.max(q)),
        least => format!("{head}({least},{})", p.max(q)),
    };
    Some(match (head, &numbers[..], &words[numbers.len()..]) {
        (_, [], []) => head.to_owned(),
        (_, [rank], []) if head.len() == 1 => format!("{head}{rank}"),
        (_, [rank, ..], _) if head.len() == 1 => format!("{head}{rank}({})", words[1..].join(",")),
        ("su" | "so" | "sp", &[p, q], []) | ("so", &[p, q], ["r"]) => signature(head, p, q),
        ("usp", &[p, q], []) if p % 2 == 0 && q % 2 == 0 => signature("sp", p / 2, q / 2),
        ("usp", [n], []) if n % 2 == 0 => signature("sp", 0, n / 2),
        ("su*", [n], []) if n % 2 == 0 => format!("sl({},h)", n / 2),
        ("so", [n], ["r"]) => format!("so({n})"),
        ("so", [n], ["h"]) => format!("so*({})", u64::from(*n) * 2),
        _ => format!("{head}({})", words.join(",")),
    })
}

fn every_simple_form() -> impl Iterator<Item = VoganDiagram> {
    let forms = |kind| {
        VoganDiagram::real_forms(kind)
            .into_iter()
            .chain([VoganDiagram::complex(kind)])
    };
    SimpleType::up_to(MAX_RANK).flat_map(forms)
}

/// Why a respelt name is no algebra, and what was probably meant.
fn advice(name: &str) -> String {
    let (head, words) = split(name).unwrap_or_default();
    let numbers: Vec<u64> = words
        .iter()
        .map_while(|word| word.parse::<u32>().ok().map(u64::from))
        .collect();
    let exceptional = head
        .chars()
        .next()
        .and_then(Family::from_letter)
        .zip(numbers.first());
    let exceptional =
        exceptional.and_then(|(family, rank)| SimpleType::new(family, *rank as usize));
    match (head, &numbers[..], words.last().copied()) {
        ("sp", [n], Some(field @ ("r" | "c"))) if n % 2 == 1 => {
            let field = field.to_uppercase();
            format!(
                "sp(2n,{field}) has rank n here, so you may mean sp({},{field})",
                2 * n
            )
        }
        ("so*" | "su*", [n], _) if n % 2 == 1 => format!("you may mean {head}({})", 2 * n),
        ("sl", [n], _) if words.len() == 1 => {
            format!("name the field: sl({n},R), sl({n},C) or sl({n},H)")
        }
        ("gl" | "u", [_, ..], _) => {
            "it has a centre; take sl or su, which is semisimple".to_owned()
        }
        ("d", [2], _) => {
            "D2 is not simple; its real forms are so(4), so(1,3), so(2,2), so*(4)".to_owned()
        }
        ("so" | "so*" | "su" | "sl" | "sp", [_, ..], _)
            if numbers.iter().sum::<u64>() <= 2
                && words.len() <= 2
                && !name.starts_with("sl(2") =>
        {
            "it is abelian, not semisimple".to_owned()
        }
        ("e" | "f" | "g" | "a" | "b" | "c" | "d", _, _)
            if exceptional.is_some_and(|kind| kind.rank <= 8) =>
        {
            let forms = exceptional
                .map(VoganDiagram::real_forms)
                .unwrap_or_default();
            let names: Vec<String> = forms.iter().map(VoganDiagram::to_string).collect();
            format!("the real forms of that type are {}", names.join(", "))
        }
        _ if numbers.iter().sum::<u64>() > MAX_RANK as u64 / 2
            && ["a", "b", "c", "d", "sl", "su", "so", "so*", "sp"].contains(&head) =>
        {
            format!("the rank of the complexified algebra may be at most {MAX_RANK}")
        }
        _ => {
            let forms = every_simple_form().map(|form| form.to_string());
            let known = forms.chain(SimpleType::up_to(8).map(|kind| kind.to_string()));
            let scored =
                known.map(|known| (strsim::damerau_levenshtein(name, &tidy(&known)), known));
            match scored.min_by_key(|(distance, _)| *distance) {
                Some((distance, near)) if distance <= 2 && distance < name.len() => {
                    format!("you may mean {near}")
                }
                _ => "names look like F4, so(4,4), sl(3,R) or E8(8); `prover forms` lists them"
                    .to_owned(),
            }
        }
    }
}

/// Reads a type, a form, or a sum of forms.
pub fn parse_name(text: &str) -> Result<Named> {
    let refuse = |cause: &str| {
        let shown: String = text.chars().take(60).flat_map(char::escape_debug).collect();
        Error::Input(format!("there is no algebra named '{shown}': {cause}"))
    };
    if text.len() > MAX_NAME_BYTES {
        return Err(refuse(&format!(
            "a name has at most {MAX_NAME_BYTES} bytes"
        )));
    }
    let mut names = Vec::new();
    for part in tidy(text).split('+') {
        let name = respell(part).unwrap_or_else(|| part.to_owned());
        let alias = ALIASES.iter().find(|(alias, _)| *alias == name);
        names.extend(
            alias
                .map_or(&name[..], |(_, meaning)| meaning)
                .split('+')
                .map(str::to_owned),
        );
    }
    let is = |name: &str, known: &dyn ToString| known.to_string().eq_ignore_ascii_case(name);
    let mut summands = Vec::new();
    for name in &names {
        if let Some(kind) = SimpleType::up_to(MAX_RANK).find(|kind| is(name, kind)) {
            if names.len() > 1 {
                return Err(refuse(&format!(
                    "a sum needs real forms, and {kind} is a type"
                )));
            }
            return Ok(Named::Type(kind));
        }
        let complex = SimpleType::up_to(MAX_RANK).find(|kind| is(name, &format!("{kind}(c)")));
        let found = complex.map(VoganDiagram::complex);
        let found = found.or_else(|| every_simple_form().find(|form| is(name, form)));
        summands.push(found.ok_or_else(|| refuse(&advice(name)))?);
    }
    Form::new(summands).map(Named::Form)
}

impl Named {
    /// The canonical name, if `text` spells it otherwise than by case and spacing.
    pub fn renames(&self, text: &str) -> Option<String> {
        let canonical = match self {
            Self::Type(kind) => kind.to_string(),
            Self::Form(form) => form.to_string(),
        };
        (tidy(&canonical) != tidy(text)).then_some(canonical)
    }

    /// The one form that is named.
    pub fn into_form(self) -> Result<Form> {
        match self {
            Self::Form(form) => Ok(form),
            Self::Type(kind) => {
                let forms = VoganDiagram::real_forms(kind);
                let names: Vec<String> = forms.iter().map(VoganDiagram::to_string).collect();
                let names = names.join(", ");
                Err(Error::Input(format!(
                    "{kind} is a type; name one of its real forms: {names}"
                )))
            }
        }
    }
}

/// The summands as they were typed, before aliases: each as its letters, its numbers in their
/// order, and its field. `so(3,1)` gives `so`, 3 and 1, and no field.
pub fn as_typed(text: &str) -> Vec<(String, Vec<usize>, Option<char>)> {
    let summand = |part: &str| {
        let respelt = respell(part)?;
        let ((head, words), (typed_head, typed)) = (split(&respelt)?, split(part)?);
        let numbers = if head == typed_head { &typed } else { &words };
        let numbers = numbers.iter().map_while(|word| word.parse().ok()).collect();
        let field = words
            .last()
            .and_then(|word| word.parse().ok())
            .filter(char::is_ascii_alphabetic);
        Some((head.to_owned(), numbers, field))
    };
    tidy(text).split('+').filter_map(summand).collect()
}
