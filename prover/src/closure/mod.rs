//! The algebra that generators generate. Scaling a generator never changes that, so each is
//! measured by its own size.
//!
//! Exact generators are closed by elimination (`exact`). Rounded ones (`within`) are first tried as
//! multiples of simple vectors. Otherwise they are closed in floating point (`numeric`), and the span
//! is recognised as an exact one (`hull`) or is left in decimals (`polish`, `rounded`).

mod exact;
mod hull;
mod numeric;
mod polish;
mod rounded;
mod space;
mod within;

pub use space::Space;

use crate::algebra::{
    Algebra, Generator, GeneratorKind, Generators, Tolerance, Word, complexify, realify,
};
use crate::error::{Failure, FailureKind, Result};
use crate::field::Number;
use crate::linalg::{Span, Vector};
use crate::monitor::Deadline;
use exact::ExactSpan;
use hull::Hull;

/// Steps of exact arithmetic: for a look in passing, before floating point is tried, and at most.
const GLANCE_STEPS: usize = 1 << 17;
const QUICK_STEPS: usize = 1 << 22;
const MOST_STEPS: usize = 1 << 29;
/// The error that arithmetic in double precision is likely to leave, as a share of a generator.
const FLOAT_NOISE: f64 = 1e-13;
/// All the strings that brackets can bring up are listed, if they are no more than these.
const MAX_LISTED_STRINGS: usize = 1 << 13;
/// Above this dimension, dense generators are left out of the basis, whose table they would fill.
const MAX_DENSE_BASIS: usize = 160;
/// A tolerance is this much above the error, since the checker rounds against us.
const HEADROOM: f64 = 1.001;

/// How far a generator may be off, as shares of its largest coordinate.
#[derive(Debug, Clone, Copy)]
pub struct Uncertainty {
    /// The error of one rounding.
    pub least: f64,
    /// The error that it is likely to have, and the most that it may have.
    pub likely: f64,
    pub most: f64,
}

/// Generators as they were read, in real coordinates.
pub struct Unclosed {
    pub space: Space,
    pub kind: GeneratorKind,
    pub given: Vec<Vector>,
}

pub struct Closed {
    /// Its names are still to be given. It has its generators, unless it is rounded.
    pub algebra: Algebra,
    /// For each of the first basis vectors, the generator that it is, if any.
    pub leading: Vec<Option<usize>>,
    /// For an exact algebra, each generator less the exact one that it stands for.
    pub changes: Vec<Vector>,
    /// Whether those are multiples of simple vectors, so that each number was judged by itself.
    pub is_simple: bool,
    /// False if rounding may have enlarged the algebra.
    pub is_sure: bool,
}

/// The result of one way to close the generators, unless it failed for a cause that another may not have.
pub fn tried<T>(result: Result<T>) -> Result<Option<T>> {
    match result {
        Err(failure) if matches!(failure.kind(), FailureKind::Input | FailureKind::GaveUp) => {
            Ok(None)
        }
        result => result.map(Some),
    }
}

impl Closed {
    /// Whether the generators lie in it exactly as they stand.
    pub fn is_as_given(&self) -> bool {
        self.algebra.generators.is_some() && self.changes.iter().all(Vector::is_zero)
    }

    pub fn dim(&self) -> usize {
        self.algebra.table.dim()
    }
}

impl Unclosed {
    /// The elements that the generators stand for.
    pub fn meant(&self) -> Vec<Vector> {
        let minus_i = -&Number::i();
        let meant = |x: &Vector| match self.kind {
            GeneratorKind::TurnedMatrices => realify(&complexify(x).scale(&minus_i)),
            _ => x.clone(),
        };
        self.given.iter().map(meant).collect()
    }

    /// The algebra with this basis, which holds the `exact` generators that the given ones stand for.
    fn closed(
        &self,
        space: &mut Space,
        basis: Vec<Vector>,
        exact: &[Vector],
        likely_words: Vec<Word>,
        deadline: Deadline,
    ) -> Result<Closed> {
        let span = Span::of(&basis);
        let generator = |(given, exact): (&Vector, &Vector)| {
            Some(Generator {
                given: given.clone(),
                coordinates: span.coordinates(exact)?,
                remainder: Vector::default(),
            })
        };
        let list = self
            .given
            .iter()
            .zip(exact)
            .map(generator)
            .collect::<Option<_>>();
        let list = list.ok_or_else(|| Failure::gave_up("a generator is outside its closure"))?;
        let errors: Vec<Vector> = self.meant().iter().zip(exact).map(|(x, y)| x - y).collect();
        let shares = errors
            .iter()
            .zip(&self.given)
            .filter(|(error, _)| !error.is_zero());
        let worst = shares
            .map(|(error, x)| error.largest_over(x))
            .reduce(f64::max);
        let leading = basis.iter().take(exact.len());
        let leading = leading.map(|x| exact.iter().position(|y| x == y)).collect();
        let mut algebra = space.spanned_by(basis, deadline)?;
        algebra.generators = Some(Generators {
            kind: self.kind,
            list,
            tolerance: worst.map(|share| Tolerance::above(HEADROOM * share)),
            likely_words,
        });
        Ok(Closed {
            algebra,
            leading,
            changes: errors,
            is_simple: false,
            is_sure: true,
        })
    }

    /// By elimination, in so many steps. `exact` stand for the generators, and `leading` are multiples of them for the basis.
    fn by_elimination(
        &self,
        [exact, leading]: [&[Vector]; 2],
        steps: usize,
        deadline: Deadline,
    ) -> Result<Closed> {
        let mut space = self.space.clone();
        let ExactSpan { basis, words } = exact::span(&mut space, leading, steps, deadline)?;
        self.closed(&mut space, basis, exact, words, deadline)
    }

    /// The same space with all the strings that brackets can bring up, unless those are too many.
    fn whole_space(&self) -> Option<Space> {
        let mut space = self.space.clone();
        if let Space::Paulis { strings, .. } = &mut space
            && !strings.close(MAX_LISTED_STRINGS)
        {
            return None;
        }
        Some(space)
    }

    /// The algebra of a guessed subspace, if exact vectors of it generate it.
    fn in_hull(
        &self,
        space: &Space,
        basis: Vec<Vector>,
        exact: &[Vector],
        deadline: Deadline,
    ) -> Result<Option<Closed>> {
        let closed = self.closed(&mut space.clone(), basis, exact, Vec::new(), deadline);
        let Some(mut closed) = tried(closed)? else {
            return Ok(None);
        };
        let algebra = &mut closed.algebra;
        let parts = algebra
            .generators
            .iter()
            .flat_map(|generators| &generators.list);
        let radicands = algebra.table.radicands(parts.map(|x| &x.coordinates));
        let Some(spanning) = algebra.spanning_words(&radicands, &[]) else {
            return Ok(None);
        };
        if let Some(generators) = &mut algebra.generators {
            generators.likely_words = spanning.words;
        }
        Ok(Some(closed))
    }

    /// For exact generators whose words grow long: floats guess the span, and exact arithmetic confirms it.
    fn by_guessing(&self, exact: &[Vector], deadline: Deadline) -> Result<Option<Closed>> {
        let Some(space) = self.whole_space() else {
            return Ok(None);
        };
        let errors = vec![FLOAT_NOISE; exact.len()];
        let span = numeric::span_of(&space, exact, &errors, deadline);
        let Some(span) = tried(span)? else {
            return Ok(None);
        };
        let holds_all = |hull: &Hull| exact.iter().all(|x| hull.matching(x) == *x);
        let Some(hull) = Hull::guesses(&span.axes).find(holds_all) else {
            return Ok(None);
        };
        let leading = if hull.basis.len() <= MAX_DENSE_BASIS {
            exact
        } else {
            &[]
        };
        let basis = exact::extended(leading, hull.short_basis());
        self.in_hull(&space, basis, exact, deadline)
    }

    /// What exact generators generate, where `leading` are the multiples of them for the basis.
    fn of_exact(&self, vectors: [&[Vector]; 2], deadline: Deadline) -> Result<Closed> {
        if vectors[0].iter().all(Vector::is_zero) {
            return Err(Failure::input("the generators are zero"));
        }
        match self.by_elimination(vectors, QUICK_STEPS, deadline) {
            Err(failure)
                if failure.kind() == FailureKind::Input && failure != exact::over_the_limit() => {}
            decisive => return decisive,
        }
        match self.by_guessing(vectors[0], deadline)? {
            Some(closed) => Ok(closed),
            None => self.by_elimination(vectors, MOST_STEPS, deadline),
        }
    }

    /// What they generate as they stand.
    pub fn exactly(&self, deadline: Deadline) -> Result<Closed> {
        let meant = self.meant();
        self.of_exact([&meant, &meant], deadline)
    }

    /// The same, if that is quickly found.
    pub fn exactly_in_passing(&self, deadline: Deadline) -> Result<Option<Closed>> {
        let meant = self.meant();
        tried(self.by_elimination([&meant, &meant], GLANCE_STEPS, deadline))
    }
}
