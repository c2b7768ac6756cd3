//! One pass over the tokens of a text, for the evidence that makes its [`Dialect`].

use std::collections::HashMap;

use super::dialect::{Dialect, Language, TensorSymbol, Topic};
use super::fault::{At, Fault, Read, quote};
use super::lex::{Gap, Lexer, Spelling, Token, TokenKind};
use super::limits;
use super::names::Names;
use super::parse::basis_line;
use super::symbol::{Symbol, dense_paulis, indexed_paulis, with_sign};

/// The longest pattern, `[ a , b ] =`, has this many tokens.
const WINDOW: usize = 6;
/// A word of at most so many bytes before `[`, like `E` or `Re`, may well be a variable with an index.
const SHORT_WORD: usize = 3;

#[derive(Default)]
struct Survey {
    dialect: Dialect,
    /// The names in brackets, and the first one that could not be admitted.
    bracketed: Names,
    refused: Option<Fault>,
    /// Whether those are keys of a dictionary, like `('h', 'e')`.
    has_bracket_keys: bool,
    /// The names with commas between them that have just been passed.
    run: Vec<String>,
    paulis: Vec<String>,
    tensors: Vec<String>,
    spellings: HashMap<String, Spelling>,
    /// The open brackets.
    open: Vec<u8>,
    /// Whether there is MATLAB's `X(:,:,k)`, in which X is no Pauli operator.
    has_pages: bool,
}

/// The language that a word gives away, with the token after it.
fn language_of(word: &Token, next: &Token) -> Language {
    let is_call = next.is("(");
    match &*word.text {
        "import" | "from" if word.starts_line() && next.kind == TokenKind::Name => Language::Python,
        "np" | "numpy" | "sp" | "sympy" | "qml" | "torch" if next.is(".") => Language::Python,
        "array" | "Matrix" | "SparsePauliOp" | "Qobj" if is_call => Language::Python,
        "QQ" | "ZZ" | "RR" | "CC" | "SR" | "RDF" | "CDF" | "QQbar" => Language::Sage,
        "matrix" | "identity_matrix" | "diagonal_matrix" | "zero_matrix" | "block_matrix"
            if is_call =>
        {
            Language::Sage
        }
        "clc" => Language::Matlab,
        "const" if word.starts_line() && next.kind == TokenKind::Name => Language::Julia,
        "restart" | "LinearAlgebra" if !word.touches() || next.is(")") || next.is(":") => {
            Language::Maple
        }
        "using" if word.starts_line() && next.kind == TokenKind::Name => Language::Julia,
        "im" if word.touches() => Language::Julia,
        "%i" => Language::Maxima,
        "Rationals" | "EmptySCTable" | "LieObject" => Language::Gap,
        text if text.len() > SHORT_WORD
            && text.starts_with(char::is_uppercase)
            && next.is("[")
            && next.touches()
            && super::eval::is_function(text) =>
        {
            Language::Mathematica
        }
        _ => Language::Unknown,
    }
}

impl Survey {
    fn suggest(&mut self, language: Language) {
        use Language::{Gap, Julia, Maple, Python};
        let known = self.dialect.language;
        self.dialect.language = match [known.min(language), known.max(language)] {
            // Only Maple has both `:=` and `Matrix`.
            [Gap, Python] => Maple,
            [Maple, Julia] => Julia,
            [_, likelier] => likelier,
        };
    }

    fn open_bracket(&mut self, bracket: u8) {
        if self.open.len() <= limits::NESTING {
            self.open.push(bracket);
            self.dialect.is_gap_table |= self.open.ends_with(b"[[[[");
        }
    }

    /// Follows the integers and square brackets with which a text begins, as far as their last
    /// comma, and gives their length. They tell nothing but how deep the lists are.
    fn pass_integers(&mut self, text: &str) -> usize {
        let is_plain = |byte: &u8| matches!(byte, b'0'..=b'9' | b'-' | b',' | b' ' | b'[' | b']');
        let plain = &text[..text.bytes().take_while(is_plain).count()];
        let length = plain.rfind(',').map_or(0, |comma| comma + 1);
        for byte in plain[..length].bytes() {
            match byte {
                b'[' => self.open_bracket(byte),
                b']' => _ = self.open.pop(),
                _ => {}
            }
        }
        length
    }

    fn note_brackets(&mut self, [before, token]: [&Token; 2]) {
        if token.opens() {
            self.open_bracket(token.text.as_bytes()[0]);
            if token.is("{") && before.is("{") && !self.dialect.is_latex {
                self.suggest(Language::Mathematica);
            }
        } else if token.closes() {
            self.open.pop();
        } else if token.is(";") && self.open.last() == Some(&b'[') {
            self.suggest(Language::Matlab);
        } else if token.is(":") && before.is("(") {
            self.has_pages = true;
            self.suggest(Language::Matlab);
        } else if token.is(":=") && before.kind == TokenKind::Name {
            self.dialect.has_colon_equals = true;
            self.suggest(Language::Gap);
        } else if token.is("$") && !self.dialect.is_latex {
            self.suggest(Language::Maxima);
        } else if token.is("<") && before.is(":=") {
            self.suggest(Language::Maple);
        }
    }

    fn note_spelling(&mut self, name: &Token) -> Read<()> {
        let is_constant = ["i", "diag"].contains(&&*name.text);
        if !(self.dialect.is_latex || name.text.contains(['₊', '₋'])) || is_constant {
            return Ok(());
        }
        let is_full = self.spellings.len() == limits::STATEMENTS;
        match self.spellings.get(&*name.text) {
            Some(known) if *known != name.spelling => Err(Fault::new(
                name.start,
                format!(
                    "{} was spelt otherwise before, and may be the same symbol or another: write one symbol in one way",
                    quote(&name.text)
                ),
            )),
            None if !is_full => {
                self.spellings.insert(name.text.to_string(), name.spelling);
                Ok(())
            }
            _ => Ok(()),
        }
    }

    /// The newest token is last.
    fn note_name(&mut self, window: &[Token; WINDOW]) -> Read<()> {
        let [.., earlier, before, name, next] = window;
        self.note_spelling(name)?;
        self.suggest(language_of(name, next));
        if before.is(":") && earlier.kind == TokenKind::Name && name.text == "matrix" {
            self.suggest(Language::Maxima);
        }
        if !(before.is(",") && earlier.kind == TokenKind::Name)
            || self.run.len() == limits::DIMENSION
        {
            self.run.clear();
        }
        self.run.push(name.text.to_string());
        let is_assigned = next.is_any(&["=", ":=", ":", "->"]) || (next.is(">") && next.touches());
        if is_assigned && self.dialect.assigned.len() < limits::STATEMENTS {
            let first = if self.open.is_empty() {
                0
            } else {
                self.run.len() - 1
            };
            self.dialect.assigned.extend(self.run.drain(first..));
        }
        let text = &*name.text;
        let letters = text.strip_prefix('i').unwrap_or(text);
        let is_pauli = letters != "I"
            && (dense_paulis(letters).is_some() || indexed_paulis(letters).is_some());
        let is_class = text.starts_with("Pauli") && text != "PauliMatrix";
        let remember = |list: &mut Vec<String>| {
            if list.len() < limits::DIMENSION && !list.iter().any(|known| known == text) {
                list.push(text.to_owned());
            }
        };
        if is_pauli || is_class {
            remember(&mut self.paulis);
        }
        let symbol = Symbol::new(letters);
        let tensor = TensorSymbol::with_stem(symbol.stem).filter(|_| symbol.indices.len() > 1);
        if let Some(tensor) = tensor {
            remember(&mut self.tensors);
            if tensor == TensorSymbol::Constants && symbol.indices.len() == 3 && is_assigned {
                self.dialect.topic = Topic::Equations;
            }
        }
        Ok(())
    }

    fn note_equation(&mut self, window: &[Token; WINDOW]) {
        let [open, a, comma, b, close, equals] = window;
        let are_quoted = a.kind == TokenKind::Text && b.kind == TokenKind::Text;
        if open.is("(") && comma.is(",") && close.is(")") && equals.is(":") && are_quoted {
            self.has_bracket_keys = true;
            // A label that is no name is refused when its bracket is read.
            [a, b]
                .iter()
                .for_each(|name| _ = self.bracketed.find_or_admit(&Names::spelt(&name.text)));
        }
        let is_bracket = open.is("[") && comma.is(",") && close.is("]");
        if !(is_bracket
            && equals.is_any(&["=", ":="])
            && a.kind == TokenKind::Name
            && b.kind == TokenKind::Name)
        {
            return;
        }
        self.dialect.topic = Topic::Equations;
        for name in [a, b] {
            for signs in [['₊', '₋'], ['₋', '₊']] {
                if let Err(cause) = self.bracketed.find_or_admit(&with_sign(&name.text, signs)) {
                    self.refused.get_or_insert(Fault::new(name.start, cause));
                }
            }
        }
    }

    fn finish(mut self) -> Read<Dialect> {
        let mut dialect = self.dialect;
        if dialect.is_latex {
            dialect.language = Language::Unknown;
        }
        if dialect.topic == Topic::Equations {
            if !dialect.has_basis {
                self.refused.map_or(Ok(()), Err)?;
                dialect.names = self.bracketed;
            }
            self.tensors.retain(|name| !dialect.is_basis_name(name));
            dialect.has_indices = !self.tensors.is_empty();
        } else if self.has_bracket_keys {
            dialect.names = self.bracketed;
        } else if !dialect.is_gap_table
            && dialect.language != Language::Gap
            && !self.has_pages
            && self
                .paulis
                .iter()
                .any(|name| !dialect.assigned.contains(name))
        {
            dialect.topic = Topic::Paulis;
        }
        Ok(dialect)
    }
}

impl Dialect {
    /// Whether a text has anything that only LaTeX has, outside comments and strings.
    pub fn is_latex(text: &str) -> bool {
        let has_command = || {
            text.split('\\')
                .skip(1)
                .any(|after| !after.starts_with('\n'))
        };
        if !(text.contains(['$', '&'])
            || text.contains("_{")
            || text.contains("^{")
            || has_command())
        {
            return false;
        }
        let dialect = Dialect {
            is_survey: true,
            ..Dialect::default()
        };
        let mut lexer = Lexer::new(text, 0, &dialect);
        while !lexer.met_latex && lexer.next().is_some() {}
        lexer.met_latex
    }

    /// Surveys a text. What is wrong with its tokens is left for the parser to report in its turn.
    pub fn of(text: &str) -> Read<Self> {
        let neutral = Self {
            is_latex: Self::is_latex(text),
            is_survey: true,
            ..Self::default()
        };
        let mut survey = Survey::default();
        survey.dialect.is_latex = neutral.is_latex;
        let mut lexer = Lexer::new(text, 0, &neutral);
        let nothing = Lexer::new("", 0, &neutral).token();
        let mut window = [(); WINDOW].map(|()| nothing.clone());
        loop {
            window.rotate_left(1);
            window[WINDOW - 1] = lexer.token();
            let [.., before, token] = &window;
            survey.note_brackets([before, token]);
            if before.kind == TokenKind::Name {
                survey.note_name(&window)?;
            }
            survey.note_equation(&window);
            if token.kind == TokenKind::Finish {
                return survey.finish();
            }
            if token.is(",") && before.is("]") && !neutral.is_latex {
                lexer.resume_at(token.end + survey.pass_integers(&text[token.end..]));
            }
            if token.gap >= Gap::Line
                && !survey.dialect.has_basis
                && let Some(names) = basis_line(token, &mut lexer.clone())?
            {
                survey.dialect.topic = Topic::Equations;
                survey.dialect.has_basis = true;
                for name in names {
                    survey.dialect.names.admit(&name.text).at(name.start)?;
                }
            }
        }
    }

    /// That of an element of an algebra with these basis names, or of a number if there are none.
    pub fn of_element(text: &str, names: Names) -> Read<Self> {
        Ok(Self {
            topic: Topic::Element,
            has_basis: true,
            has_indices: false,
            names,
            ..Self::of(text)?
        })
    }
}
