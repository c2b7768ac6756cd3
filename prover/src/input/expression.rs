//! The grammar of numbers and of combinations of basis names.
//!
//! ```text
//! sum     = product {("+" | "-") product}
//! product = signed {("*" | "/" | "//") signed | power}
//! signed  = {"+" | "-"} power
//! power   = atom [("^" | "**") signed]
//! atom    = decimal | name | "i" | "(" sum ")" | "√" ["-"] atom | function "(" sum ["," sum] ")"
//! ```

use super::cyclotomic::Cyclotomic;
use super::decimal::{Decimal, Precision};
use super::fault::{At, Fault, Read, quote};
use super::limits;
use super::names::Names;
use super::scanner::{Scanner, leading_word};
use super::value::Value;
use crate::field::Number;
use crate::field::meter::Meter;
use crate::linalg::Vector;

/// What evaluating one text may still spend, and what it has seen.
#[derive(Debug)]
pub struct Ledger {
    pub meter: Meter,
    pub precision: Precision,
}

impl Ledger {
    pub fn new(text: &str, precision: Precision) -> Self {
        let meter = Meter::for_text(text);
        Self { meter, precision }
    }
}

/// Reads a text that is one number.
pub fn number(text: &str, ledger: &mut Ledger) -> Read<Number> {
    let mut scanner = Scanner::new(text, 0);
    let start = scanner.at();
    let value = Parser::new(&mut scanner, &Names::default(), ledger).sum()?;
    scanner.finish()?;
    value.into_number(&mut ledger.meter).at(start)
}

/// Reads a complex combination of basis names, as far as it goes.
pub fn vector(scanner: &mut Scanner, names: &Names, ledger: &mut Ledger) -> Read<Vector> {
    let start = scanner.at();
    let value = Parser::new(scanner, names, ledger).sum()?;
    // A stray character explains an unfinished value better than the value does.
    if !(scanner.starts_line()
        || matches!(scanner.peek(), None | Some(',' | ';' | '.' | ']' | '}')))
    {
        return Err(scanner.unexpected("`+`, `-` or the end of the line"));
    }
    value.into_vector(&mut ledger.meter).at(start)
}

#[derive(Clone, Copy)]
enum Function {
    Sqrt,
    RootOfUnity,
    /// A constructor like `float64` or `Rational`, of a number or of the two parts of a fraction.
    Fraction,
    /// Of a number, or of its real and imaginary parts.
    Complex,
}

fn function(word: &str) -> Option<Function> {
    let lower = word.to_ascii_lowercase();
    match lower.trim_end_matches(|c: char| c.is_ascii_digit()) {
        _ if word == "E" => Some(Function::RootOfUnity),
        _ if word == "ER" => Some(Function::Sqrt),
        _ if word == "S" => Some(Function::Fraction),
        "sqrt" | "sqroot" if lower.ends_with('t') => Some(Function::Sqrt),
        "rational" | "fraction" | "integer" | "int" | "float" => Some(Function::Fraction),
        "complex" => Some(Function::Complex),
        _ => None,
    }
}

/// Whether a word that is no basis name can stand in a number.
pub fn is_numeric(word: &str, is_called: bool) -> bool {
    UNITS.contains(&word)
        || PLANCK.contains(&word)
        || MODULES.contains(&word)
        || (is_called && function(word).is_some())
}

/// The spellings of the imaginary unit.
const UNITS: [&str; 4] = ["i", "I", "j", "im"];
/// Planck's constant, which is taken as 1.
pub const PLANCK: [&str; 3] = ["hbar", "ħ", "ℏ"];
/// Python's modules, as in `np.sqrt`.
pub const MODULES: [&str; 8] = [
    "np", "numpy", "math", "cmath", "sp", "sympy", "torch", "jnp",
];

struct Parser<'p, 'a> {
    scanner: &'p mut Scanner<'a>,
    names: &'p Names<'p>,
    meter: &'p mut Meter,
    precision: &'p mut Precision,
    depth: usize,
}

impl<'p, 'a> Parser<'p, 'a> {
    fn new(scanner: &'p mut Scanner<'a>, names: &'p Names, ledger: &'p mut Ledger) -> Self {
        Self {
            scanner,
            names,
            meter: &mut ledger.meter,
            precision: &mut ledger.precision,
            depth: 0,
        }
    }

    /// Every cycle in the grammar passes through here, which bounds the stack.
    fn nested(&mut self, rule: fn(&mut Self) -> Read<Value>) -> Read<Value> {
        if self.depth == limits::NESTING {
            let cause = format!("the nesting is over the limit of {}", limits::NESTING);
            return Err(Fault::new(self.scanner.at(), cause));
        }
        self.depth += 1;
        let value = rule(self);
        self.depth -= 1;
        value
    }

    fn sum(&mut self) -> Read<Value> {
        let mut sum = self.product()?;
        while matches!(self.scanner.peek(), Some('+' | '-')) {
            let at = self.scanner.at();
            sum = sum.plus(self.product()?, self.meter).at(at)?;
        }
        Ok(sum)
    }

    fn product(&mut self) -> Read<Value> {
        let mut product = self.signed()?;
        let mut after_divisor = false;
        loop {
            let at = self.scanner.at();
            let divides = self.scanner.eat("//") || self.scanner.eat("/");
            let factor = if divides {
                self.signed()?.inverse(self.meter).at(at)?
            } else if self.scanner.eat("*") {
                self.signed()?
            } else if self.implied_factor_follows() {
                let clings = after_divisor && self.scanner.touches();
                let factor = self.power()?;
                if clings && matches!(factor, Value::Scalar(_)) {
                    let cause = "a/bc can be read in two ways: write a/b*c or a/(b*c)";
                    return Err(Fault::new(at, cause));
                }
                factor
            } else {
                return Ok(product);
            };
            after_divisor = divides;
            product = product.times(factor, self.meter).at(at)?;
        }
    }

    /// Digits are never an implied factor: `1 000` and `e 2` are more likely slips than products.
    fn implied_factor_follows(&self) -> bool {
        let rest = self.scanner.rest();
        !self.scanner.starts_line()
            && (rest.starts_with(['(', '√']) || !leading_word(rest).is_empty())
    }

    fn signed(&mut self) -> Read<Value> {
        let at = self.scanner.at();
        let mut negative = false;
        while let Some(sign @ ('+' | '-')) = self.scanner.peek() {
            negative ^= sign == '-';
            self.scanner.advance(1);
        }
        let value = self.power()?;
        if negative {
            return value.times(Number::from(-1).into(), self.meter).at(at);
        }
        Ok(value)
    }

    fn power(&mut self) -> Read<Value> {
        let base = self.atom()?;
        let at = self.scanner.at();
        if self.scanner.eat("^") || self.scanner.eat("**") {
            let exponent = self.nested(Self::signed)?;
            return base.power(exponent, self.meter).at(at);
        }
        Ok(base)
    }

    fn atom(&mut self) -> Read<Value> {
        let at = self.scanner.at();
        if let Some(decimal) = Decimal::scan(self.scanner.rest(), self.names) {
            self.scanner.advance(decimal.text.len());
            decimal
                .value(self.meter, self.precision)
                .map(Value::from)
                .at(at)
        } else if !leading_word(self.scanner.rest()).is_empty() {
            self.named()
        } else if self.scanner.eat("!") {
            // GAP marks the rationals of an extension field so.
            self.nested(Self::signed)
        } else if self.scanner.eat("√") {
            self.nested(Self::radicand)?.sqrt(self.meter).at(at)
        } else if self.scanner.peek() == Some('(') {
            self.parenthesised()
        } else {
            Err(self.scanner.expected(self.names.wanted()))
        }
    }

    /// The root binds before a power, so that `√(-3)^2` is -3 like `sqrt(-3)^2`.
    fn radicand(&mut self) -> Read<Value> {
        let at = self.scanner.at();
        let sign = Number::from(if self.scanner.eat("-") { -1 } else { 1 });
        self.atom()?.times(sign.into(), self.meter).at(at)
    }

    fn parenthesised(&mut self) -> Read<Value> {
        self.scanner.expect("(")?;
        let value = self.nested(Self::sum)?;
        self.scanner.expect(")")?;
        Ok(value)
    }

    /// The arguments of a function, in round or square brackets.
    fn call(&mut self, function: Function) -> Read<Value> {
        let at = self.scanner.at();
        let close = if self.scanner.advance(1) == "(" {
            ")"
        } else {
            "]"
        };
        let first = self.nested(Self::sum)?;
        let has_two =
            matches!(function, Function::Fraction | Function::Complex) && self.scanner.eat(",");
        let second = has_two.then(|| self.nested(Self::sum)).transpose()?;
        self.scanner.expect(close)?;
        let meter = &mut *self.meter;
        match (function, second) {
            (Function::Sqrt, _) => first.sqrt(meter),
            (Function::RootOfUnity, _) => first
                .into_number(meter)
                .and_then(|n| Cyclotomic::root_of_unity(&n))
                .map(Value::Scalar),
            (Function::Fraction, Some(below)) => {
                below.inverse(meter).and_then(|x| first.times(x, meter))
            }
            (Function::Complex, Some(im)) => im
                .times(Number::i().into(), meter)
                .and_then(|x| first.plus(x, meter)),
            (_, None) => Ok(first),
        }
        .at(at)
    }

    fn named(&mut self) -> Read<Value> {
        let at = self.scanner.at();
        let text = self.scanner.rest();
        let word = leading_word(text);
        // No vector is followed by a parenthesis, so this is the root whatever the basis is called.
        let is_root = word == "sqrt" && text[word.len()..].starts_with('(');
        if let Some((index, length)) = self.names.leading(text).at(at)?.filter(|_| !is_root) {
            self.scanner.advance(length);
            if self.scanner.peek() == Some('(') && function(word).is_some() {
                let cause = "is a basis name here and not a function: write the number with √";
                return Err(Fault::new(at, format!("{} {cause}", quote(word))));
            }
            return Ok(Value::unit(index));
        }
        // In `iJ3` the i stands alone.
        if word.starts_with(['i', 'I'])
            && matches!(self.names.leading(&text[1..]), Ok(Some(_)))
            && function(word).is_none()
        {
            self.scanner.advance(1);
            return Ok(Number::i().into());
        }
        self.scanner.advance(word.len());
        match function(word).filter(|_| matches!(self.scanner.peek(), Some('(' | '['))) {
            Some(function) => self.call(function),
            None if UNITS.contains(&word) => Ok(Number::i().into()),
            None if PLANCK.contains(&word) => Ok(Number::one().into()),
            None if MODULES.contains(&word) && self.scanner.eat(".") => self.nested(Self::atom),
            None => Err(Fault::new(at, self.names.unknown(word))),
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use crate::input::parse_number;
    use crate::testing::{assert_refused, number, seeded};

    #[test]
    fn spellings() {
        for (value, spellings) in [
            ("-3/2", "−3/2|– 3\u{a0}/ 2|-(3)/(2)|3/-2|-3//2|-6*2^-2"),
            ("√2/2", "sqrt(1/2)|1/√2|1/2*Sqroot(2)|ER(2)/2|Sqrt(8)/4"),
            ("√2/2", "2^(-1/2)|1/2 sqrt(2)|√0.5|0.5×√2|(√2)**3/4"),
            ("i", "I|E(4)|sqrt(-1)|√-1|-1/i|(1+i)^2/2"),
            ("3i√2/2", "3·i·√2/2|3/2*Sqroot(-2)|3√2i/2"),
            ("1 + √2", "sqrt(3+2√2)|1/(√2-1)|--1+√2"),
            ("-4", "-2^2|√(-4)^2|2(1-3)|-2^2^1"),
        ] {
            for text in spellings.split('|') {
                assert_eq!(parse_number(text).unwrap().to_string(), value, "{text}");
            }
        }
    }

    #[test]
    fn mistakes_are_named() {
        for (text, message) in [
            ("", "expected a number"),
            ("1/(√2-√2)", "column 2: division by zero"),
            ("0^-1", "division by zero"),
            ("1 000", "found `000`"),
            ("0,5", "found `,5`"),
            ("1/2√2", "two ways"),
            ("(1", "expected `)`"),
            ("pi", "`pi` is not a number"),
            ("sqrt(1+√2)", "not a sum of square roots"),
            ("sqrt(i)", "must be real"),
            ("2^(1/3)", "an exponent must be"),
            ("E(0)", "from 1 to 10000"),
        ] {
            assert_refused(parse_number(text), message);
        }
    }

    #[test]
    fn limits_hold() {
        let primes = [
            2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59,
        ];
        let many = (2..).filter(|n| primal_check::miller_rabin(*n)).take(65);
        let roots: Vec<String> = many.map(|p| format!("√{p}")).collect();
        let sum = |count| primes.map(|p| format!("√{p}"))[..count].join("+");
        for (text, message) in [
            ("(".repeat(100_000), "nesting"),
            ("√".repeat(100_000), "nesting"),
            ("1^".repeat(100_000), "nesting"),
            ("9".repeat(5001), "5000 digits"),
            ("1e99999999999".into(), "5000 digits"),
            ("(9^9999)^9999".into(), "65536 bits"),
            ("2^10001".into(), "to 10000"),
            ("E(9973)*E(9967)".into(), "limit of E(10000)"),
            ("(1+E(9973))^9999".into(), "limit"),
            ("sqrt(2^127-1)".into(), "factoring"),
            (format!("({})^9", sum(12)), "256 terms"),
            (format!("1/({})", sum(12)), "divisor"),
            (roots.join("+"), "64 independent"),
            ("7^9999/5^9999*0+".repeat(9999), "arithmetic"),
        ] {
            assert_refused(parse_number(&text), message);
        }
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn printed_numbers_read_back(x in number()) {
            prop_assert_eq!(parse_number(&x.to_string()), Ok(x));
        }
    }
}
