//! Failures and remarks, with their remedies in the words of the command line.

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};

use crate::{Excerpt, Failure, FailureKind, Remedy, Screen};

pub fn with_remedy(cause: String, remedy: Option<&Remedy>) -> String {
    match remedy {
        None | Some(Remedy::OtherLabel) => cause,
        Some(Remedy::Generate) => cause + "; --generate takes the algebra that they generate",
        Some(Remedy::TimesI) => cause + "; --times-i takes -i times each",
        Some(Remedy::Levi) => cause + "; --levi answers for that factor",
        Some(Remedy::ReadAs(way)) => {
            format!("{cause}; --as {way} reads it so, and --as matrices as it is")
        }
        Some(Remedy::Tolerance) => cause + "; --tolerance T says that each number may be off by T",
        Some(Remedy::Digits(tolerance)) => {
            format!(
                "{cause}; --tolerance 0 picks the first, and --tolerance {tolerance} the second"
            )
        }
        Some(Remedy::Conjugacy) => cause + "; `prover conjugacy` gives the class of any element",
        Some(Remedy::Dual) => cause + "; --dual answers for the algebra k + i·p",
        Some(Remedy::ListNames) => cause + "; `prover forms` lists them",
        Some(Remedy::DefiningMatrices) => cause + " or, for a classical name, add --matrices",
        Some(Remedy::ShowBasis) => cause + ", which `prover show --brackets` prints",
        Some(Remedy::SelectForm(names)) => {
            format!("{cause}; pick it with --form from {}", names.join(", "))
        }
        Some(Remedy::Full) => cause + "; `prover gen --full` makes one that has",
        Some(Remedy::ListOrbits) => cause + "; `prover gen` makes one",
        Some(Remedy::OtherFormat(formats)) => {
            format!("{cause}; use --format {}", formats.join(" or "))
        }
    }
}

pub fn failure(failure: &Failure) -> String {
    let cause = failure.to_string();
    match failure.kind() {
        FailureKind::OutOfTime => {
            format!("{}; --time-limit raises it.", cause.trim_end_matches('.'))
        }
        _ => with_remedy(cause, failure.remedy()),
    }
}

/// The line of a failure, with a mark under its place.
pub fn pointer(excerpt: &Excerpt, screen: Screen) -> String {
    let (before, after) = excerpt.text.split_at(excerpt.offset);
    let before = screen.spell(before);
    // A mark needs a character to stand under.
    let after = if after.is_empty() { " " } else { after };
    let text = before.clone() + &screen.spell(after);
    let mark = AnnotationKind::Primary.span(before.len()..before.len());
    let snippet = Snippet::source(&text)
        .line_start(excerpt.line)
        .annotation(mark);
    Renderer::plain().render(&[Group::with_level(Level::ERROR).element(snippet)])
}
