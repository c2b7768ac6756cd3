//! Equations: `[a,b] = ...`, `theta(a) = ...` and `a† = ...`, with or without a `basis:` line.

use std::collections::BTreeMap;

use super::decimal::{Decimal, Precision};
use super::draft::{Clash, Draft, Numbers};
use super::expression::{self, Ledger, PLANCK, is_numeric};
use super::fault::{At, Fault, Read, line_of, quote};
use super::limits;
use super::list::Lists;
use super::names::Names;
use super::scanner::Scanner;
use super::value::check_real;
use crate::algebra::Table;
use crate::error::{Failure, Remark, Result};
use crate::linalg::Vector;

/// The left side of an equation.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum LeftSide {
    /// `[a,b]` with a ≤ b.
    Bracket(usize, usize),
    Theta(usize),
    Adjoint(usize),
}

/// The two names of a `[a,b] =` that is next.
fn bracket_ahead(scanner: &Scanner) -> Option<[String; 2]> {
    let mut ahead = scanner.clone();
    let a = ahead.eat("[").then(|| ahead.name())??;
    let b = ahead.eat(",").then(|| ahead.name())??;
    (ahead.eat("]") && (ahead.eat("=") || ahead.eat(":="))).then_some([a, b])
}

/// Every token of the text, as a cursor on it.
fn tokens(text: &str) -> impl Iterator<Item = Scanner<'_>> {
    let step = |scanner: &Scanner<'_>| {
        let mut next = scanner.clone();
        next.word()
            .or_else(|| Some(next.advance(next.peek()?.len_utf8())))
            .map(|_| next.at())
    };
    std::iter::successors(Some(Scanner::new(text, 0)), move |scanner| {
        step(scanner).map(|at| Scanner::new(text, at))
    })
}

pub fn has_equations(text: &str) -> bool {
    find_basis(text).is_some()
        || tokens(text)
            .take(200)
            .any(|at| bracket_ahead(&at).is_some())
}

/// The names in the brackets, and then the other words that cannot be numbers. They are in the
/// order in which they come, or by number if they differ only in that.
fn inferred_basis(text: &str) -> Read<Vec<String>> {
    let mut list: Vec<String> = Vec::new();
    for at in tokens(text) {
        for name in bracket_ahead(&at).into_iter().flatten() {
            if !list.contains(&name) {
                admit_name(&mut list, name).at(at.at())?;
            }
        }
    }
    let known = list.clone();
    let names = Names::new(&known);
    let mut scanner = Scanner::new(text, 0);
    while let Some(next) = scanner.peek() {
        let rest = scanner.rest();
        let at = scanner.at();
        let known_length = [0, 1]
            .into_iter()
            .filter(|skip| *skip == 0 || rest.starts_with(['i', 'I']))
            .find_map(|skip| Some(skip + names.leading(&rest[skip..]).ok()??.1));
        if let Some(length) = Decimal::scan(rest, &names)
            .map(|own| own.text.len())
            .or(known_length)
        {
            scanner.advance(length);
        } else if let Some(word) = scanner.word() {
            let is_called = matches!(scanner.peek(), Some('(' | '['));
            let is_label = scanner.rest().starts_with([':', '=']);
            if !(is_numeric(word, is_called)
                || is_called
                || is_label
                || list.iter().any(|name| name == word))
            {
                admit_name(&mut list, word.to_owned()).at(at)?;
            }
        } else {
            scanner.advance(next.len_utf8());
        }
    }
    let stem = |name: &str| {
        name.trim_end_matches(|c: char| c.is_ascii_digit())
            .to_owned()
    };
    if list.iter().all(|name| stem(name) == stem(&list[0])) {
        list = BTreeMap::from_iter(
            list.into_iter()
                .map(|name| ((name.len(), name.clone()), name)),
        )
        .into_values()
        .collect();
    }
    Ok(list)
}

/// Takes what stands between equations, or around a list of them.
fn punctuation(scanner: &mut Scanner) -> bool {
    let mut ahead = scanner.clone();
    if ahead.word().is_some()
        && (ahead.eat(":=") || ahead.eat("="))
        && ahead.eat("[")
        && ahead.peek() == Some('[')
    {
        *scanner = ahead;
        return true;
    }
    let mut ahead = scanner.clone();
    let opens_list = ahead.eat("[") && ahead.peek() == Some('[');
    (opens_list && scanner.eat("["))
        || [";", ",", ".", ":", "]", "{", "}"]
            .iter()
            .any(|sign| scanner.eat(sign))
}

pub fn read(text: &str) -> Result<Draft> {
    let report = |fault: Fault| fault.report(text);
    let mut line = find_basis(text);
    let list = match &mut line {
        Some((_, after)) => basis(after),
        None => inferred_basis(text),
    };
    let list = list.map_err(report)?;
    let names = Names::new(&list);
    let mut ledger = Ledger::new(text, Precision::default());
    let mut clash = Clash::default();
    let mut scanner = Scanner::new(text, 0);
    let mut given = BTreeMap::new();
    while !scanner.is_done() {
        let at = scanner.at();
        if let Some((_, after)) = line.as_ref().filter(|(start, _)| *start == at) {
            scanner = after.clone();
        } else if !punctuation(&mut scanner) {
            for (left, value) in equation(&mut scanner, &names, &mut ledger).map_err(report)? {
                let (first, known) = given.entry(left).or_insert_with(|| (at, value.clone()));
                clash.note(known, &value, || {
                    contradiction([*first, at].map(|at| line_of(text, at)), left, &list)
                });
            }
        }
    }
    let mut brackets = Vec::new();
    let mut theta = vec![None; list.len()];
    let mut adjoints = Vec::new();
    for (left, (_, value)) in given {
        match left {
            LeftSide::Bracket(a, b) => brackets.push((a, b, value)),
            LeftSide::Theta(a) => theta[a] = Some(value),
            LeftSide::Adjoint(a) => adjoints.push((a, value)),
        }
    }
    let mut remarks = Vec::new();
    remarks.extend(line.is_none().then(|| {
        Remark::new(
            format!(
                "there is no `basis:` line, so the basis is taken to be {}",
                names.listed()
            ),
            None,
        )
    }));
    let has_planck = PLANCK
        .iter()
        .any(|word| text.contains(word) && names.find(word).is_none());
    remarks.extend(has_planck.then(|| Remark::new("hbar is taken as 1", None)));
    Ok(Draft {
        theta: all_or_none(theta, &list).map_err(|failure| clash.failure().unwrap_or(failure))?,
        adjoints,
        remarks,
        ..Draft::new(
            list.clone(),
            Numbers::Brackets(Table::new(list.len(), brackets)),
            ledger.precision,
            clash,
        )
    })
}

/// Takes `basis:` if it is next.
fn basis_keyword(scanner: &mut Scanner) -> bool {
    let word = scanner.word();
    word.is_some_and(|word| word.eq_ignore_ascii_case("basis"))
        && [":=", ":", "="].iter().any(|sign| scanner.eat(sign))
        && !Lists::new(scanner.rest(), Precision::default()).is_at_list()
}

/// Where the `basis:` line starts, and a cursor on its first name.
fn find_basis(text: &str) -> Option<(usize, Scanner<'_>)> {
    let mut offset = 0;
    for line in text.split_inclusive('\n') {
        let mut scanner = Scanner::new(line, 0);
        let start = offset + scanner.at();
        if basis_keyword(&mut scanner) {
            let mut scanner = Scanner::new(text, start);
            basis_keyword(&mut scanner);
            return Some((start, scanner));
        }
        offset += line.len();
    }
    None
}

pub fn admit_name(list: &mut Vec<String>, name: String) -> Result<(), String> {
    let problem = if name.len() > limits::NAME_BYTES {
        format!("is over the limit of {} bytes", limits::NAME_BYTES)
    } else if list.len() == limits::DIMENSION {
        format!("takes the dimension over the limit of {}", list.len())
    } else if list.contains(&name) {
        "is in the basis twice".into()
    } else {
        list.push(name);
        return Ok(());
    };
    Err(format!("{} {problem}", quote(&name)))
}

/// Names between commas or spaces. The list goes on to the next line after a comma.
fn basis(scanner: &mut Scanner) -> Read<Vec<String>> {
    let mut list: Vec<String> = Vec::new();
    loop {
        let at = scanner.at();
        let Some(name) = scanner.name() else {
            return Err(scanner.expected(
                "a basis name (a letter, then letters, digits, _ or ', and perhaps a sign)",
            ));
        };
        admit_name(&mut list, name).at(at)?;
        let comma = scanner.eat(",");
        let mut ahead = scanner.clone();
        let goes_on = comma && ahead.name().is_some() && !ahead.rest().starts_with(['(', '†', '^']);
        if matches!(scanner.peek(), None | Some(';')) || (scanner.starts_line() && !goes_on) {
            return Ok(list);
        }
    }
}

/// A left side, and whether a bracket has its names in the other order.
fn left_side(scanner: &mut Scanner, names: &Names) -> Read<(LeftSide, bool)> {
    let start = scanner.clone();
    if scanner.eat("[") {
        let a = name_before(",", scanner, names)?;
        let b = name_before("]", scanner, names)?;
        return Ok((LeftSide::Bracket(a.min(b), a.max(b)), a > b));
    }
    let word = scanner.name().unwrap_or_default();
    let left = if ["†", "^†", "^dagger", "^dag"]
        .iter()
        .any(|sign| scanner.eat(sign))
    {
        let index = names.find(&word);
        LeftSide::Adjoint(index.ok_or_else(|| Fault::new(start.at(), names.unknown(&word)))?)
    } else if is_theta(&word) {
        scanner.expect("(")?;
        LeftSide::Theta(name_before(")", scanner, names)?)
    } else if ["dagger", "adjoint"].contains(&&word.to_lowercase()[..]) {
        scanner.expect("(")?;
        LeftSide::Adjoint(name_before(")", scanner, names)?)
    } else if basis_keyword(&mut start.clone()) {
        return Err(Fault::new(start.at(), "there is a second `basis:` line"));
    } else {
        return Err(
            start.unexpected("`[a,b] = ...`, `theta(a) = ...`, `dagger(a) = ...` or a `#` comment")
        );
    };
    Ok((left, false))
}

/// One equation, or a chain like `[a,b] = [c,d] = 0`.
fn equation(
    scanner: &mut Scanner,
    names: &Names,
    ledger: &mut Ledger,
) -> Read<Vec<(LeftSide, Vector)>> {
    let start = scanner.at();
    let mut sides = Vec::new();
    while sides.is_empty() || (!scanner.starts_line() && scanner.peek() == Some('[')) {
        sides.push(left_side(scanner, names)?);
        if !scanner.eat(":=") {
            scanner.expect("=")?;
        }
    }
    let value = expression::vector(scanner, names, ledger)?;
    let side = |(left, swapped): (LeftSide, bool)| match left {
        LeftSide::Bracket(a, b) if a == b && !value.is_zero() => Err(Fault::new(
            start,
            "the bracket of a vector with itself must be 0",
        )),
        LeftSide::Theta(_) => value
            .entries()
            .iter()
            .try_for_each(|(_, x)| check_real(x))
            .at(start)
            .map(|()| (left, value.clone())),
        _ => Ok((left, if swapped { -&value } else { value.clone() })),
    };
    sides.into_iter().map(side).collect()
}

fn is_theta(word: &str) -> bool {
    word.eq_ignore_ascii_case("theta") || ["θ", "ϑ", "Θ", "𝜃"].contains(&word)
}

fn name_before(sign: &str, scanner: &mut Scanner, names: &Names) -> Read<usize> {
    let at = scanner.at();
    let word = scanner.name();
    let word = word.ok_or_else(|| scanner.expected("a basis name"))?;
    // A character that cut the name short is the better explanation.
    scanner.expect(sign)?;
    let index = names.find(&word);
    index.ok_or_else(|| Fault::new(at, names.unknown(&word)))
}

fn contradiction([first, second]: [usize; 2], left: LeftSide, names: &[String]) -> Failure {
    let who = if first == second {
        format!("line {first} contradicts itself")
    } else {
        format!("lines {first} and {second} contradict each other")
    };
    Failure::input(match left {
        LeftSide::Theta(a) => format!("{who}: theta({}) gets two values", names[a]),
        LeftSide::Adjoint(a) => format!("{who}: dagger({}) gets two values", names[a]),
        LeftSide::Bracket(a, b) => {
            let a = &names[a];
            let b = &names[b];
            format!("{who}: [{a},{b}] = -[{b},{a}] gets two values")
        }
    })
}

fn all_or_none(theta: Vec<Option<Vector>>, names: &[String]) -> Result<Option<Vec<Vector>>> {
    match theta.iter().position(Option::is_none) {
        Some(missing) if theta.iter().any(Option::is_some) => Err(Failure::input(format!(
            "theta({}) is missing: give theta for every basis vector or for none",
            names[missing]
        ))),
        _ => Ok(theta.into_iter().collect()),
    }
}

#[cfg(test)]
mod tests {
    use crate::linalg::Vector;
    use crate::testing::{assert_refused, parse};

    const SL2: &str = "basis: h, e, f\n[h,e] = 2e\n[h,f] = -2f\n[e,f] = h\n";

    #[test]
    fn a_typed_file_reads_like_a_clean_one() {
        let clean = parse(SL2).unwrap();
        for text in [
            "Basis: h e f;\r\r[ h , e ]=2 e; [f,h] = 2*f, [e,f] := h # done",
            "[e,h] = −2e\n[h,f] = –f\n  - f\n[e,f] = 2h -\n h\nbasis: h,\n e, f,\n",
            &format!("{SL2}[f,e] = -h\n[e,f] = h\n[h,h] = 0\n"),
        ] {
            assert_eq!(parse(text).unwrap(), clean, "{text}");
        }
        for names in [["α1", "e_1", "x'"], ["I", "E", "i"], ["theta", "e1", "_"]] {
            let [h, e, f] = names;
            let text = format!("basis: {h},{e},{f}\n[{h},{e}]=2{e}\n[{f},{h}]=2{f}\n[{e},{f}]={h}");
            let algebra = parse(&text).unwrap();
            assert_eq!(algebra.names, names);
            assert_eq!(algebra.table, clean.table);
        }
    }

    #[test]
    fn theta_is_in_the_order_of_the_basis() {
        let algebra = parse(&format!("{SL2}θ(f) = -e\ntheta(h) = -h\nTheta(e) = -f")).unwrap();
        let images = [0, 2, 1].map(|index| -&Vector::unit(index));
        assert_eq!(algebra.theta.unwrap(), images);
    }

    #[test]
    fn mistakes_are_named() {
        for (line, message) in [
            ("[e,h] = 2e", "lines 2 and 5 contradict each other"),
            ("[e,e] = h", "line 5, column 1: the bracket of a vector"),
            ("[e,H] = h", "did you mean `h`?"),
            ("theta(e) = i*h", "not real"),
            ("[e,f] = h + 1", "`1` is not followed by a basis name"),
            ("[e,f] = h e", "two basis vectors"),
            ("[e,f] =\n[h,e] = 2e", "line 5, column 8: expected a number"),
            ("theta(h) = -h", "theta(e) is missing"),
            ("θ(h) = h\nθ(h) = e", "lines 5 and 6 contradict"),
            ("basis: x", "second `basis:`"),
            ("my notes", "line 5, column 1: expected `[a,b]"),
        ] {
            assert_refused(parse(&format!("{SL2}{line}")), message);
        }
        let many: String = (0..1101).map(|n| format!(" x{n}")).collect();
        for (names, message) in [
            ("", "expected a basis name"),
            ("a, 2b", "expected a basis name"),
            ("a, a", "twice"),
            (&"α".repeat(33), "64 bytes"),
            (&many, "limit of 1100"),
        ] {
            assert_refused(parse(&format!("basis: {names}")), message);
        }
        assert_refused(parse("h e f"), "no `basis:` line");
        assert_refused(parse("# nothing\n"), "is empty");
    }
}
