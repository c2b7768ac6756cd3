//! Bracket text: a `basis:` line, `[a,b] = ...` lines and `theta(a) = ...` lines.

use std::collections::BTreeMap;

use super::decimal::Precision;
use super::draft::{Clash, Draft, Numbers};
use super::expression::{self, Ledger};
use super::fault::{Fault, Read, line_of, quote};
use super::limits;
use super::names::Names;
use super::scanner::Scanner;
use crate::algebra::Table;
use crate::error::{Failure, Result};
use crate::linalg::Vector;

/// The left side of an equation.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum LeftSide {
    /// `[a,b]` with a ≤ b.
    Bracket(usize, usize),
    Theta(usize),
}

pub fn read(text: &str) -> Result<Draft> {
    let report = |fault: Fault| fault.report(text);
    let (basis_start, mut after_basis) = find_basis(text)?;
    let list = basis(&mut after_basis).map_err(report)?;
    let names = Names::new(&list);
    let mut ledger = Ledger::new(text, Precision::default());
    let mut clash = Clash::default();
    let mut scanner = Scanner::new(text, 0);
    let mut given = BTreeMap::new();
    while !scanner.is_done() {
        let at = scanner.at();
        if at == basis_start {
            scanner = after_basis.clone();
        } else if !(scanner.eat(";") || scanner.eat(",")) {
            let (left, value) = equation(&mut scanner, &names, &mut ledger).map_err(report)?;
            let (first, known) = given.entry(left).or_insert_with(|| (at, value.clone()));
            clash.note(known, &value, || {
                contradiction([*first, at].map(|at| line_of(text, at)), left, &list)
            });
        }
    }
    let mut brackets = Vec::new();
    let mut theta = vec![None; list.len()];
    for (left, (_, value)) in given {
        match left {
            LeftSide::Bracket(a, b) => brackets.push((a, b, value)),
            LeftSide::Theta(a) => theta[a] = Some(value),
        }
    }
    Ok(Draft {
        numbers: Numbers::Brackets(Table::new(list.len(), brackets)),
        theta: all_or_none(theta, &list).map_err(|failure| clash.failure().unwrap_or(failure))?,
        names: list,
        precision: ledger.precision,
        clash,
    })
}

/// Takes `basis:` if it is next.
fn basis_keyword(scanner: &mut Scanner) -> bool {
    let word = scanner.word();
    word.is_some_and(|word| word.eq_ignore_ascii_case("basis"))
        && [":=", ":", "="].iter().any(|sign| scanner.eat(sign))
}

/// Where the `basis:` line starts, and a cursor on its first name.
fn find_basis(text: &str) -> Result<(usize, Scanner<'_>)> {
    let mut offset = 0;
    for line in text.split_inclusive('\n') {
        let mut scanner = Scanner::new(line, 0);
        let start = offset + scanner.at();
        if basis_keyword(&mut scanner) {
            let mut scanner = Scanner::new(text, start);
            basis_keyword(&mut scanner);
            return Ok((start, scanner));
        }
        offset += line.len();
    }
    let first = Scanner::new(text, 0).rest().lines().next();
    let found = first.map_or("is empty".into(), |line| {
        format!("starts with {} and has no `basis:` line", quote(line))
    });
    Err(Failure::input(format!(
        "the file {found}: expected bracket text (`basis: h, e, f`), \
         matrices (`{{\"matrices\": [...]}}`) or a GAP structure constants table"
    )))
}

/// Names between commas or spaces. The list goes on to the next line after a comma.
fn basis(scanner: &mut Scanner) -> Read<Vec<String>> {
    let mut list: Vec<String> = Vec::new();
    loop {
        let at = scanner.at();
        let Some(name) = scanner.word() else {
            return Err(scanner.expected(
                "a basis name (a letter, then letters, digits, _ or '; write Jp for J+)",
            ));
        };
        let problem = if name.len() > limits::NAME_BYTES {
            Some(format!("is over the limit of {} bytes", limits::NAME_BYTES))
        } else if list.len() == limits::DIMENSION {
            Some(format!(
                "takes the dimension over the limit of {}",
                list.len()
            ))
        } else {
            let repeated = list.iter().any(|earlier| earlier == name);
            repeated.then(|| "is in the basis twice".into())
        };
        if let Some(problem) = problem {
            return Err(Fault::new(at, format!("{} {problem}", quote(name))));
        }
        list.push(name.into());
        let comma = scanner.eat(",");
        let mut ahead = scanner.clone();
        let goes_on = comma && ahead.word().is_some() && ahead.peek() != Some('(');
        if matches!(scanner.peek(), None | Some(';')) || (scanner.starts_line() && !goes_on) {
            return Ok(list);
        }
    }
}

fn equation(scanner: &mut Scanner, names: &Names, ledger: &mut Ledger) -> Read<(LeftSide, Vector)> {
    let start = scanner.clone();
    let mut swapped = false;
    let left = if scanner.eat("[") {
        let a = name_before(",", scanner, names)?;
        let b = name_before("]", scanner, names)?;
        swapped = a > b;
        LeftSide::Bracket(a.min(b), a.max(b))
    } else if scanner.word().is_some_and(is_theta) {
        scanner.expect("(")?;
        LeftSide::Theta(name_before(")", scanner, names)?)
    } else if basis_keyword(&mut start.clone()) {
        return Err(Fault::new(start.at(), "there is a second `basis:` line"));
    } else {
        return Err(start.unexpected("`[a,b] = ...`, `theta(a) = ...` or a `#` comment"));
    };
    if !scanner.eat(":=") {
        scanner.expect("=")?;
    }
    let value = expression::vector(scanner, names, ledger)?;
    if matches!(left, LeftSide::Bracket(a, b) if a == b) && !value.is_zero() {
        let cause = "the bracket of a vector with itself must be 0";
        return Err(Fault::new(start.at(), cause));
    }
    Ok((left, if swapped { -&value } else { value }))
}

fn is_theta(word: &str) -> bool {
    word.eq_ignore_ascii_case("theta") || ["θ", "ϑ", "Θ", "𝜃"].contains(&word)
}

fn name_before(sign: &str, scanner: &mut Scanner, names: &Names) -> Read<usize> {
    let at = scanner.at();
    let word = scanner.word();
    let word = word.ok_or_else(|| scanner.expected("a basis name"))?;
    // A character that cut the name short is the better explanation.
    scanner.expect(sign)?;
    let index = names.find(word);
    index.ok_or_else(|| Fault::new(at, names.unknown(word)))
}

fn contradiction([first, second]: [usize; 2], left: LeftSide, names: &[String]) -> Failure {
    let who = if first == second {
        format!("line {first} contradicts itself")
    } else {
        format!("lines {first} and {second} contradict each other")
    };
    Failure::input(match left {
        LeftSide::Theta(a) => format!("{who}: theta({}) gets two values", names[a]),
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
            ("[e,f] = i*h", "not real"),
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
        assert_refused(parse("[h,e] = 2e"), "no `basis:` line");
        assert_refused(parse("# nothing\n"), "is empty");
    }
}
