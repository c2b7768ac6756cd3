//! Why a certificate is refused.

use std::fmt;

use crate::text::escaped;

const MAX_REASON_CHARS: usize = 1000;

/// The rules of `spec/`, under the names that it gives them.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum Rule {
    Encoding,
    Version,
    Limit,
    Radicands,
    Vector,
    Shape,
    StandardForm,
    SummandOrder,
    Normalised,
    Jacobi,
    EveryForm,
    Characteristic,
    Triple,
    OrbitOrder,
    Refutation,
    Omitted,
    Count,
    BasisNames,
    Homomorphism,
    Commutator,
    Injective,
    Theta,
    Decision,
    Isomorphism,
    Series,
    Rotation,
    Distance,
    Frame,
    Inverse,
    Radius,
    Derivation,
    Generate,
    Face,
    Centraliser,
    Strings,
    Inside,
    Modulus,
    Words,
    Central,
    Jordan,
    NormalForm,
    Polynomial,
    Separation,
    Side,
}

/// A broken rule.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rejection {
    /// The first rule that was found broken.
    pub rule: Rule,
    /// The place and the relation that failed. It holds no control characters.
    pub reason: String,
}

pub type Checked<T = ()> = Result<T, Rejection>;

impl Rule {
    pub(crate) fn broken(self, reason: impl fmt::Display) -> Rejection {
        // A reason may quote the certificate, whose text must not reach a terminal as commands.
        let reason = escaped(&format!("{:.MAX_REASON_CHARS$}", reason.to_string()));
        Rejection { rule: self, reason }
    }

    pub(crate) fn require(self, holds: bool, otherwise: impl fmt::Display) -> Checked {
        if holds {
            Ok(())
        } else {
            Err(self.broken(otherwise))
        }
    }
}

/// Puts a place in front of the reason for a failure.
pub fn within<T>(place: impl fmt::Display, result: Checked<T>) -> Checked<T> {
    result.map_err(|error| error.rule.broken(format!("{place}: {}", error.reason)))
}

/// Rule Limit, for one quantity. No limit is needed for soundness; they bound time and memory.
pub fn at_most<T: PartialOrd + fmt::Display>(what: &str, value: T, limit: T) -> Checked {
    let reason = format_args!("{what} is {value}, over the limit of {limit}");
    Rule::Limit.require(value <= limit, reason)
}

/// Rule Shape, for the length of one list.
pub fn exactly(what: &str, found: usize, wanted: usize) -> Checked {
    let reason = format_args!("expected {wanted} {what}, found {found}");
    Rule::Shape.require(found == wanted, reason)
}
