//! The two ways in which the prover fails.

/// Why there is no certificate.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The input is wrong or over a limit. The text names the cause and the place.
    #[error("{0}")]
    Input(String),
    /// A search ended without an answer. The text says what is known and what would help.
    #[error("{0}")]
    GaveUp(String),
}

impl Error {
    /// The same error, with a place in front of its text.
    pub(crate) fn within(self, place: impl std::fmt::Display) -> Self {
        match self {
            Self::Input(cause) => Self::Input(format!("{place}: {cause}")),
            Self::GaveUp(cause) => Self::GaveUp(format!("{place}: {cause}")),
        }
    }
}

pub(crate) type Result<T> = std::result::Result<T, Error>;
