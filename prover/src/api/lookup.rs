//! The orbits that have a label.

use super::presentation::Presentation;
use crate::error::{Failure, Remedy, Result, quote};
use crate::forms::{Classical, RealForm};
use crate::input::label::{
    BalaCarterPattern, LabelKind, MAX_LABEL_BYTES, RowPattern, integers, plain_label,
};
use crate::orbits::{Label, NaturalModule, Shape, YoungDiagram, string_lengths};
use crate::parallel;
use crate::roots::Labels;

const EXAMPLES: &str = "a label is a number, a weighted diagram like 02, a Bala-Carter label like A4+A1, \
                        a Young diagram like [3,1^5] or [+3,-1], or k labels like k:0,4";

enum PartPattern {
    Young(RowPattern),
    BalaCarter(BalaCarterPattern),
}

/// One way to read a label in an algebra.
enum LabelReading {
    Diagram(Labels),
    K(Labels),
    Parts(Vec<PartPattern>),
    Jordan(RowPattern),
}

/// A label as it is read in one algebra.
pub struct Lookup<'a> {
    algebra: &'a Presentation,
    text: String,
    /// If it is the number of an orbit, it has no other reading.
    pub number: Option<usize>,
    readings: Vec<LabelReading>,
}

/// A row of the pattern with no sign matches either.
fn has_rows(diagram: &YoungDiagram, pattern: &RowPattern) -> bool {
    let lengths = |rows: &[(usize, i8)]| rows.iter().map(|row| row.0).collect::<Vec<_>>();
    let count = |rows: &[(usize, i8)], row| rows.iter().filter(|other| *other == row).count();
    let mut signed = pattern.rows.iter().filter(|(_, sign)| *sign != 0);
    lengths(&diagram.rows) == lengths(&pattern.rows)
        && signed.all(|row| count(&pattern.rows, row) <= count(&diagram.rows, row))
        && (pattern.numerals.is_empty() || pattern.numerals == diagram.numerals)
}

impl PartPattern {
    fn young(text: &str, name: Classical) -> Result<Self, String> {
        let copies = Shape::of(name).copies();
        let size = name.size() / copies;
        let pattern = RowPattern::parse(text).ok_or_else(|| {
            format!("the orbits of {name} have Young diagrams of {size} boxes; {EXAMPLES}")
        })?;
        let found = pattern.boxes();
        match pattern.halved() {
            _ if found == size => Ok(Self::Young(pattern)),
            Some(halved) if found == copies * size => Ok(Self::Young(halved)),
            _ => Err(format!(
                "as a Young diagram it has {found} boxes, and those of {name} have {size}"
            )),
        }
    }

    fn bala_carter(text: &str, known: &[&str]) -> Result<Self, String> {
        let pattern = BalaCarterPattern::parse(text);
        if known.iter().any(|label| pattern.matches(label)) {
            Ok(Self::BalaCarter(pattern))
        } else {
            Err(format!(
                "it is no Bala-Carter label of this type; {EXAMPLES}"
            ))
        }
    }

    fn has_signs(&self) -> bool {
        match self {
            Self::Young(pattern) => pattern.rows.iter().any(|(_, sign)| *sign != 0),
            Self::BalaCarter(_) => false,
        }
    }

    fn matches(&self, label: &Label) -> bool {
        match (self, label) {
            (Self::Young(pattern), Label::Young(diagram)) => has_rows(diagram, pattern),
            (Self::BalaCarter(pattern), Label::BalaCarter(name)) => pattern.matches(name),
            _ => false,
        }
    }
}

impl LabelReading {
    /// The diagram of a complex summand may be written once or twice.
    fn diagram(text: &str, algebra: &Presentation) -> Option<Self> {
        let form = &algebra.form().real_form;
        let doubled = |once: Labels| {
            let mut rest = &once[..];
            let each = form.summands().iter().map(|summand| {
                let nodes = rest.split_off(..summand.kind.rank).unwrap_or_default();
                nodes.repeat(summand.types().len())
            });
            each.collect::<Vec<_>>().concat()
        };
        let labels = integers(text, algebra.standard.roots().rank())
            .or_else(|| integers(text, form.rank()).map(doubled))?;
        Some(Self::Diagram(labels))
    }

    fn k(text: &str, algebra: &Presentation) -> Option<Self> {
        let count = algebra.form().k_roots.iter().map(Vec::len).sum();
        integers(text, count).map(Self::K)
    }

    fn parts(text: &str, algebra: &Presentation) -> Result<Self, String> {
        let schemes = algebra.label_schemes();
        let texts: Vec<&str> = text.split(';').collect();
        if texts.len() != schemes.len() {
            let count = schemes.len();
            return Err(format!(
                "labels here have {count} part{}, with ; between summands; {EXAMPLES}",
                if count == 1 { "" } else { "s" }
            ));
        }
        let part = |(text, (name, known)): (&str, (Option<Classical>, Vec<&str>))| match name {
            Some(name) => PartPattern::young(text, name),
            None => PartPattern::bala_carter(text, &known),
        };
        let parts: Result<_, _> = texts.into_iter().zip(schemes).map(part).collect();
        parts.map(Self::Parts)
    }

    fn jordan(text: &str, algebra: &Presentation) -> Option<Self> {
        let pattern = RowPattern::parse(text)?;
        let zero = algebra.jordan_type(&vec![0; algebra.standard.roots().rank()])?;
        (pattern.boxes() == zero.rows.len()).then_some(Self::Jordan(pattern))
    }

    /// Every reading that fits. Square brackets hold rows if they can, and digits alone are a diagram.
    fn all(
        kind: Option<LabelKind>,
        text: &str,
        algebra: &Presentation,
    ) -> Result<Vec<Self>, String> {
        let diagram = Self::diagram(text, algebra);
        let k = Self::k(text, algebra);
        let parts = Self::parts(text, algebra);
        let jordan = Self::jordan(text, algebra);
        let cause = match (kind, &parts) {
            (None | Some(LabelKind::Young), Err(cause)) => cause.clone(),
            _ => "it is not of the length that such labels have here".to_owned(),
        };
        let is_rows = text.starts_with('[') && (parts.is_ok() || jordan.is_some());
        let readings = match kind {
            Some(LabelKind::Diagram) => vec![diagram],
            Some(LabelKind::K) => vec![k],
            Some(LabelKind::Young) => vec![parts.ok()],
            Some(LabelKind::Jordan) => vec![jordan],
            None if is_rows => vec![parts.ok(), jordan],
            None if is_digits(text) => vec![diagram],
            None if text.contains(';') => vec![k, parts.ok()],
            None => vec![diagram, k, parts.ok(), jordan],
        };
        let readings: Vec<Self> = readings.into_iter().flatten().collect();
        if readings.is_empty() {
            return Err(cause);
        }
        Ok(readings)
    }

    fn kind(&self) -> LabelKind {
        match self {
            Self::Diagram(_) => LabelKind::Diagram,
            Self::K(_) => LabelKind::K,
            Self::Parts(_) => LabelKind::Young,
            Self::Jordan(_) => LabelKind::Jordan,
        }
    }

    fn noun(&self) -> &'static str {
        match self {
            Self::Diagram(_) => "weighted diagram",
            Self::K(_) => "k labels",
            Self::Parts(parts) if matches!(parts[..], [PartPattern::Young(_)]) => "Young diagram",
            Self::Parts(_) => "label",
            Self::Jordan(_) => "Jordan type",
        }
    }

    fn matches(&self, algebra: &Presentation, h: &[i16]) -> bool {
        let diagram = || algebra.standard.roots().dominant(h);
        match self {
            Self::Diagram(wanted) => diagram() == *wanted,
            Self::K(wanted) => algebra.k_labels(h).concat() == *wanted,
            Self::Parts(patterns) => {
                let labels = algebra.given_labels(h, &algebra.labels(h, &diagram()));
                patterns.iter().zip(&labels).all(|(a, b)| a.matches(b))
            }
            Self::Jordan(pattern) => algebra
                .jordan_type(h)
                .is_some_and(|found| has_rows(&found, pattern)),
        }
    }
}

fn is_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

/// The number that a label is, unless it has one digit for each node of a diagram of this rank.
pub fn as_number(label: &str, form: &RealForm) -> Option<usize> {
    let text = label.trim();
    let nodes: usize = form.types().iter().map(|kind| kind.rank).sum();
    let is_diagram =
        is_digits(text) && text.len() > 1 && [form.rank(), nodes].contains(&text.len());
    text.parse().ok().filter(|_| !is_diagram)
}

impl<'a> Lookup<'a> {
    /// # Errors
    /// If no orbit of an algebra like this could have the label.
    pub fn new(label: &str, algebra: &'a Presentation) -> Result<Self> {
        let name = &algebra.form().name;
        let refuse = |cause: String| {
            Failure::input(format!("{} is no label in {name}: {cause}", quote(label)))
                .cured_by(Remedy::OtherLabel)
        };
        if label.len() > MAX_LABEL_BYTES {
            return Err(refuse(format!(
                "a label has at most {MAX_LABEL_BYTES} bytes"
            )));
        }
        let plain = plain_label(label);
        let (kind, text) = LabelKind::split(&plain);
        let number = as_number(label, &algebra.form().real_form);
        let readings = match number {
            Some(_) => Vec::new(),
            None => LabelReading::all(kind, text, algebra).map_err(refuse)?,
        };
        Ok(Self {
            algebra,
            text: text.to_owned(),
            number,
            readings,
        })
    }

    /// The indices of the characteristics that have the label. It is not a number.
    ///
    /// # Errors
    /// If two readings find different orbits.
    pub fn among(&self, characteristics: &[Labels]) -> Result<Vec<usize>> {
        let mut found: Vec<(&LabelReading, Vec<usize>)> = Vec::new();
        for reading in &self.readings {
            let matches = parallel::map(characteristics, |h| reading.matches(self.algebra, h));
            let indices = matches.enumerate().filter(|(_, yes)| *yes);
            found.push((reading, indices.map(|(at, _)| at).collect()));
        }
        found.retain(|(_, indices)| !indices.is_empty());
        found.dedup_by(|a, b| a.1 == b.1);
        if let [(first, _), (second, _), ..] = &found[..] {
            let way = |reading: &LabelReading| {
                let prefixed = format!("{}:{}", reading.kind().word(), self.text);
                format!("{} for the {}", quote(&prefixed), reading.noun())
            };
            return Err(Failure::input(format!(
                "{} has two readings in {}: write {}, or {}",
                quote(&self.text),
                self.algebra.form().name,
                way(first),
                way(second)
            )));
        }
        Ok(found.pop().map(|(_, indices)| indices).unwrap_or_default())
    }

    /// The same, where a number is a place among them, and there must be one.
    pub fn choose(&self, characteristics: &[Labels]) -> Result<Vec<usize>> {
        if let Some(number) = self.number {
            let name = &self.algebra.form().name;
            return Ok(vec![index_of(number, characteristics.len(), name)?]);
        }
        let found = self.among(characteristics)?;
        if found.is_empty() {
            return Err(self.not_found());
        }
        Ok(found)
    }

    fn not_found(&self) -> Failure {
        let nouns: Vec<&str> = self.readings.iter().map(LabelReading::noun).collect();
        let zero = vec![0; self.algebra.standard.roots().rank()];
        let is_zero = |reading: &LabelReading| reading.matches(self.algebra, &zero);
        let has_signs = |reading: &LabelReading| match reading {
            LabelReading::Parts(parts) => parts.iter().any(PartPattern::has_signs),
            _ => false,
        };
        let advice = if self.readings.iter().any(is_zero) {
            "; that is the zero orbit"
        } else if self.readings.iter().any(has_signs) {
            "; a row that is written without a sign matches either"
        } else if is_digits(&self.text) && nouns == ["weighted diagram"] {
            "; k labels take `k:` in front"
        } else {
            ""
        };
        Failure::input(format!(
            "{} has no nonzero nilpotent orbit with the {} {}{advice}",
            self.algebra.form().name,
            nouns.join(" or "),
            quote(&self.text)
        ))
        .cured_by(Remedy::OtherLabel)
    }

    /// For a simple classical form: its natural module, and the lengths of the rows that an orbit with
    /// the label can have there. `None` if only the whole list tells.
    pub fn partitions(&self) -> Option<(NaturalModule, Vec<Vec<usize>>)> {
        let algebra = self.algebra;
        let [summand] = algebra.form().real_form.summands() else {
            return None;
        };
        let module = NaturalModule::new(*summand)?;
        let labelled_by = algebra.label_schemes()[0].0?;
        if self.number.is_some() || labelled_by.sorted() != summand.classical()?.sorted() {
            return None;
        }
        let shape = module.shape;
        let of_labels = |h: &[i16]| string_lengths(&shape.eigenvalues(&module.axes(h)).concat());
        let lengths = |reading: &LabelReading| match reading {
            LabelReading::Diagram(h) => Some(of_labels(h)),
            LabelReading::K(labels) => {
                let h = algebra.outline.with_k_labels(&algebra.standard, labels);
                Some(h.map_or_else(Vec::new, |h| of_labels(&h)))
            }
            LabelReading::Parts(parts) => match &parts[..] {
                [PartPattern::Young(pattern)] => {
                    let copies = |(length, _): &(usize, i8)| vec![*length; shape.copies()];
                    Some(pattern.rows.iter().flat_map(copies).collect())
                }
                _ => None,
            },
            LabelReading::Jordan(_) => None,
        };
        let mut partitions: Vec<_> = self.readings.iter().map(lengths).collect::<Option<_>>()?;
        partitions.sort();
        partitions.dedup();
        Some((module, partitions))
    }
}

/// The index of the orbit with a number, in a form that has so many.
pub fn index_of(number: usize, count: usize, name: &str) -> Result<usize> {
    match count {
        _ if (1..=count).contains(&number) => Ok(number - 1),
        0 => Err(format!(
            "{name} is compact, and has no nonzero nilpotent orbit"
        )),
        _ => Err(format!(
            "{name} has no orbit {number}: the numbers go from 1 to {count}"
        )),
    }
    .map_err(Failure::input)
}
