//! The centraliser of a triple.

use std::fmt;

/// A real reductive Lie algebra. It displays like `sl(2,R)+u(1)^2+R`, or `0`.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Centraliser {
    /// The canonical names of its simple summands, in order.
    pub semisimple: Vec<String>,
    /// The dimension of its centre in k: the number of summands u(1).
    pub compact: usize,
    /// The dimension of its centre in p: the number of summands R.
    pub split: usize,
}

impl Centraliser {
    pub(super) fn new(proved: &liecert_checker::Centraliser) -> Self {
        Self {
            semisimple: proved.semisimple.clone(),
            compact: proved.compact,
            split: proved.split,
        }
    }

    /// Its name, given how a summand is written with its exponent.
    pub(crate) fn written(&self, summand: impl Fn(&str, usize) -> String) -> String {
        let simple = self.semisimple.iter().map(|name| (&name[..], 1));
        let all = simple.chain([("u(1)", self.compact), ("R", self.split)]);
        let parts: Vec<String> = all
            .filter(|(_, n)| *n > 0)
            .map(|(name, n)| summand(name, n))
            .collect();
        if parts.is_empty() {
            "0".to_owned()
        } else {
            parts.join("+")
        }
    }
}

impl fmt::Display for Centraliser {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(&self.written(|name, n| match n {
            1 => name.to_owned(),
            _ => format!("{name}^{n}"),
        }))
    }
}
