//! What a verified certificate says.
//!
//! A field is proved by the checker unless its comment calls it derived. Maps and triples are
//! derived too where an algebra is not [exact](Presentation::is_exact).

use std::sync::Arc;

use super::class::Class;
use super::lookup::{Lookup, index_of};
use super::orbit::{Orbit, narrow};
use super::presentation::Presentation;
use crate::error::Result;
use crate::linalg::Vector;

/// A certificate that the checker has accepted.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Certificate {
    /// What `checker verify` reads.
    pub bytes: Vec<u8>,
    /// Their SHA-256, in hexadecimal.
    pub sha256: String,
}

/// The answer to any question.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub enum Answer {
    /// To [`Question::Orbits`](crate::Question::Orbits) and [`Question::Labelled`](crate::Question::Labelled).
    Orbits(Orbits),
    /// To [`Question::Identify`](crate::Question::Identify).
    Identification(Identification),
    /// To [`Question::Isomorphism`](crate::Question::Isomorphism).
    Isomorphism(Isomorphism),
    /// To [`Question::Classify`](crate::Question::Classify).
    Membership(Membership),
    /// To [`Question::Conjugacy`](crate::Question::Conjugacy).
    Conjugacy(Conjugacy),
}

/// The nilpotent orbits of one algebra, or of each real form of a type.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Orbits {
    /// The proof.
    pub certificate: Certificate,
    /// One list for each form.
    pub forms: Vec<OrbitList>,
}

/// The nonzero nilpotent orbits of one algebra.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct OrbitList {
    /// The algebra.
    pub algebra: Arc<Presentation>,
    /// The number of nonzero orbits, selected or not. It is derived if the list is not complete.
    pub count: usize,
    /// Whether the certificate proves the whole list. If not, it is of the kind `membership`, and proves
    /// only the selected orbits, without their numbers.
    pub complete: bool,
    /// Whether the list is complete by exhaustion alone, with no count of Young diagrams.
    pub by_exhaustion: bool,
    /// The selected orbits, by number.
    pub orbits: Vec<Orbit>,
    /// In a full list, the covers of every orbit from number 1, selected or not.
    pub(super) covers: Option<Vec<Vec<usize>>>,
}

impl OrbitList {
    /// Those of its orbits that have a label: a number, a weighted diagram like `02`, a Bala-Carter label
    /// like `A4+A1`, a Young diagram like `[3,1^5]` or `[+3,-1]`, or k labels like `k:0,4`.
    ///
    /// ```
    /// let answer = liecert_prover::Solver::new().orbits(&"G2(2)".parse()?)?;
    /// let numbers: Vec<_> = answer.forms[0].select("02")?.iter().map(|orbit| orbit.number).collect();
    /// assert_eq!(numbers, [Some(3), Some(4)]);
    /// # Ok::<(), liecert_prover::Failure>(())
    /// ```
    ///
    /// # Errors
    /// If no orbit of such an algebra could have the label, or it has two readings.
    pub fn select(&self, label: &str) -> Result<Vec<&Orbit>> {
        let lookup = Lookup::new(label, &self.algebra)?;
        if let Some(number) = lookup.number {
            index_of(number, self.count, &self.algebra.form().name)?;
            let has_it = |orbit: &&Orbit| orbit.number == Some(number);
            return Ok(self.orbits.iter().filter(has_it).collect());
        }
        let characteristic = |orbit: &Orbit| narrow(&orbit.characteristic);
        let all: Vec<_> = self.orbits.iter().map(characteristic).collect();
        let found = lookup.among(&all)?;
        Ok(found.into_iter().map(|at| &self.orbits[at]).collect())
    }

    /// Whether the closure order and the centralisers are proved too.
    pub fn is_full(&self) -> bool {
        self.covers.is_some()
    }

    /// The numbers of the orbits in the closure of this one, from 0 up to its own. `None` if the list is not full, or has no such orbit.
    pub fn closure(&self, number: usize) -> Option<Vec<usize>> {
        let covers = self.covers.as_ref().filter(|_| number <= self.count)?;
        let mut inside = vec![false; number + 1];
        inside[number] = true;
        for upper in (1..=number).rev() {
            if inside[upper] {
                covers[upper - 1]
                    .iter()
                    .for_each(|lower| inside[*lower] = true);
            }
        }
        Some((0..=number).filter(|n| inside[*n]).collect())
    }
}

/// Which real form a user's algebra is.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Identification {
    /// The proof.
    pub certificate: Certificate,
    /// The standard form, in its basis k1, ..., p1, ....
    pub standard: Arc<Presentation>,
    /// The user's algebra.
    pub algebra: Arc<Presentation>,
    /// The image of each vector of the standard basis under an isomorphism.
    pub map: Vec<Vector>,
}

/// Whether two algebras are isomorphic.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Isomorphism {
    /// The proof.
    pub certificate: Certificate,
    /// The first algebra.
    pub source: Arc<Presentation>,
    /// The second algebra.
    pub target: Arc<Presentation>,
    /// The image of each basis vector of the source, if the two are isomorphic.
    pub map: Option<Vec<Vector>>,
}

/// The orbits of some elements.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Membership {
    /// The proof.
    pub certificate: Certificate,
    /// The algebra.
    pub algebra: Arc<Presentation>,
    /// The orbit of each element. Its representative is that element, unless that is rounded or complex.
    pub elements: Vec<Orbit>,
    /// For rounded elements: each number of each is within so much of that of a conjugate of its representative.
    pub tolerances: Option<Vec<f64>>,
    /// Each element of the complexified p, with its index. Its orbit is the real one that corresponds to it.
    pub complex: Vec<(usize, Vector)>,
}

/// The conjugacy classes of some elements.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Conjugacy {
    /// The proof.
    pub certificate: Certificate,
    /// The algebra.
    pub algebra: Arc<Presentation>,
    /// The class of each element.
    pub elements: Vec<Class>,
}

impl Isomorphism {
    /// Whether the two algebras are isomorphic.
    pub fn is_isomorphic(&self) -> bool {
        self.map.is_some()
    }

    /// Whether the two are real forms of one complex algebra.
    pub fn same_complexification(&self) -> bool {
        let [a, b] = [&self.source, &self.target].map(|side| &side.form().real_form);
        a.has_complexification_of(b)
    }
}

impl Membership {
    /// The element with this index, if it is a complex one.
    pub fn complex_element(&self, at: usize) -> Option<&Vector> {
        let place = self.complex.binary_search_by_key(&at, |(index, _)| *index);
        Some(&self.complex[place.ok()?].1)
    }

    /// For each element, the index of the first one that is conjugate to it.
    pub fn first_conjugates(&self) -> Vec<usize> {
        first_equals(self.elements.iter().map(|orbit| &orbit.characteristic))
    }
}

/// For each item, the index of the first that equals it.
pub(super) fn first_equals<T: Ord>(items: impl Iterator<Item = T>) -> Vec<usize> {
    let mut first = std::collections::BTreeMap::new();
    let index = |(at, item)| *first.entry(item).or_insert(at);
    items.enumerate().map(index).collect()
}

impl Conjugacy {
    /// The indices of the elements, in classes of conjugate ones.
    pub fn classes(&self) -> Vec<Vec<usize>> {
        grouped(self.elements.iter().map(|class| class.first_conjugate))
    }
}

/// The indices of the items, in groups that have the same first one.
pub(super) fn grouped(firsts: impl Iterator<Item = usize>) -> Vec<Vec<usize>> {
    let mut groups = std::collections::BTreeMap::<usize, Vec<usize>>::new();
    for (at, first) in firsts.enumerate() {
        groups.entry(first).or_default().push(at);
    }
    groups.into_values().collect()
}

impl Answer {
    /// The proof.
    pub fn certificate(&self) -> &Certificate {
        match self {
            Self::Orbits(answer) => &answer.certificate,
            Self::Identification(answer) => &answer.certificate,
            Self::Isomorphism(answer) => &answer.certificate,
            Self::Membership(answer) => &answer.certificate,
            Self::Conjugacy(answer) => &answer.certificate,
        }
    }

    /// Its kind, as the checker calls it. A list that is not [complete](OrbitList::complete) counts as `orbits`.
    pub fn kind(&self) -> &'static str {
        match self {
            Self::Orbits(_) => "orbits",
            Self::Identification(_) => "identification",
            Self::Isomorphism(_) => "isomorphism",
            Self::Membership(_) => "membership",
            Self::Conjugacy(_) => "conjugacy",
        }
    }

    /// Every algebra that the answer speaks of.
    pub fn algebras(&self) -> Vec<&Presentation> {
        match self {
            Self::Orbits(answer) => answer.forms.iter().map(|list| &*list.algebra).collect(),
            Self::Identification(answer) => vec![&answer.standard, &answer.algebra],
            Self::Isomorphism(answer) => vec![&answer.source, &answer.target],
            Self::Membership(answer) => vec![&answer.algebra],
            Self::Conjugacy(answer) => vec![&answer.algebra],
        }
    }

    /// For rounded elements, how near to each there is one that the answer is about.
    pub fn tolerances(&self) -> Option<Vec<f64>> {
        match self {
            Self::Membership(answer) => answer.tolerances.clone(),
            Self::Conjugacy(answer) => answer
                .elements
                .iter()
                .map(|class| class.tolerance)
                .collect(),
            _ => None,
        }
    }
}
