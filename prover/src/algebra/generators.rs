//! The generators that a user gave, and the proof that they generate an algebra.

use std::cell::OnceCell;

use dashu_int::UBig;

use super::residue::Operator;
use super::{Algebra, ResidueTable, Tolerance};
use crate::field::modular::Embedding;
use crate::linalg::{Echelon, Span, Vector, compose};

/// A prime is unlucky about once in 50,000 times, so this many failures mean that the words do not span.
const PRIMES: usize = 2;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum GeneratorKind {
    Matrices,
    /// Matrices that stand for -i times themselves.
    TurnedMatrices,
    /// Sums of the strings that are the names of the algebra's origin.
    Paulis,
}

/// A generator, or its bracket with an earlier word.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Word {
    pub generator: usize,
    pub earlier: Option<usize>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Generator {
    /// As it was read, in real coordinates.
    pub given: Vector,
    /// Its part in the algebra, in the basis of that.
    pub coordinates: Vector,
    /// Its part in a centre beside the algebra, in real coordinates.
    pub remainder: Vector,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Generators {
    pub kind: GeneratorKind,
    pub list: Vec<Generator>,
    /// How far each is from the sum of its parts, as a share of its largest coordinate.
    pub tolerance: Option<Tolerance>,
    /// Words that are likely to span the algebra, or none.
    pub likely_words: Vec<Word>,
}

/// Words that are independent modulo a prime, and as many as the dimension.
pub struct Spanning {
    pub embedding: Embedding,
    pub words: Vec<Word>,
}

/// The words so far, with their values.
struct WordList<'a> {
    table: &'a ResidueTable,
    letters: Vec<(Vec<u32>, OnceCell<Operator>)>,
    span: Echelon,
    words: Vec<Word>,
    values: Vec<Vec<u32>>,
}

impl<'a> WordList<'a> {
    fn new(table: &'a ResidueTable, generators: &[Generator]) -> Option<Self> {
        let letter = |x: &Generator| Some((table.vector(&x.coordinates)?, OnceCell::new()));
        Some(Self {
            table,
            letters: generators.iter().map(letter).collect::<Option<_>>()?,
            span: Echelon::new(table.prime()),
            words: Vec::new(),
            values: Vec::new(),
        })
    }

    fn spans(&self) -> bool {
        self.words.len() == self.table.dim()
    }

    /// Adds a word if it is independent of those so far, and says whether it was.
    fn add(&mut self, word: Word) -> bool {
        let (letter, ad) = &self.letters[word.generator];
        let value = match word.earlier {
            None => letter.clone(),
            Some(at) => ad
                .get_or_init(|| self.table.ad(letter))
                .apply(&self.values[at]),
        };
        let is_new = value.iter().any(|entry| *entry != 0) && self.span.insert(&value);
        if is_new {
            self.words.push(word);
            self.values.push(value);
        }
        is_new
    }

    /// Adds the generators, and then their brackets with each word in turn, until the words span.
    fn complete(&mut self) {
        let mut earlier = None;
        while earlier.is_none_or(|at| at < self.words.len()) {
            for generator in 0..self.letters.len() {
                if self.spans() {
                    return;
                }
                self.add(Word { generator, earlier });
            }
            earlier = Some(earlier.map_or(0, |at| at + 1));
        }
    }
}

impl Algebra {
    /// Each basis vector in the real coordinates of the generators.
    pub(crate) fn basis_like(&self, generators: &Generators) -> Vec<Vector> {
        match (generators.kind, &self.origin, &self.matrices) {
            (GeneratorKind::Paulis, Some(origin), _) => origin.basis.clone(),
            (_, _, Some(matrices)) => matrices.realified(),
            _ => Vec::new(),
        }
    }

    /// Its generators, for the subalgebra with this basis, where the rest of the algebra is a centre.
    /// `projection` gives the coordinates in that basis modulo the centre.
    pub(crate) fn generators_beside_centre(
        &self,
        basis: &[Vector],
        projection: &[Vector],
    ) -> Option<Generators> {
        let generators = self.generators.as_ref()?;
        let elements = self.basis_like(generators);
        let kept = compose(&elements, basis);
        let split = |generator: &Generator| {
            let coordinates = generator.coordinates.combine(projection);
            Generator {
                given: generator.given.clone(),
                remainder: &generator.coordinates.combine(&elements) - &coordinates.combine(&kept),
                coordinates,
            }
        };
        Some(Generators {
            list: generators.list.iter().map(split).collect(),
            likely_words: Vec::new(),
            ..*generators
        })
    }

    /// Words in its generators that span it, modulo a prime for which the radicands are squares and
    /// the `independent` vectors, of its dimension, stay so.
    pub(crate) fn spanning_words(
        &self,
        radicands: &[UBig],
        independent: &[Vector],
    ) -> Option<Spanning> {
        let generators = self.generators.as_ref()?;
        let attempt = |table: ResidueTable| {
            let mut span = Echelon::new(table.prime());
            let stays = |x: &Vector| table.vector(x).is_some_and(|row| span.insert(&row));
            if !independent.iter().all(stays) {
                return None;
            }
            let mut list = WordList::new(&table, &generators.list)?;
            // A word names earlier ones by their places, so none can be skipped.
            _ = generators.likely_words.iter().all(|word| list.add(*word));
            list.complete();
            list.spans().then(|| Spanning {
                embedding: table.embedding.clone(),
                words: list.words,
            })
        };
        let tables = ResidueTable::all(&self.table, radicands);
        tables.take(PRIMES).find_map(attempt)
    }
}

/// The indices at which independent vectors are independent already.
pub fn pivots(basis: &[Vector]) -> Vec<usize> {
    let span = Span::of(basis);
    span.pivots().collect()
}
