//! From floating point in a balanced basis to short dyadic numbers in the user's.

use super::balance::Rebased;
use super::polish::Polished;
use super::tensor::{Column, Floats, inverse, random};
use crate::algebra::{Algebra, Matrices};
use crate::field::Number;
use crate::linalg::{Axes, Dyadic, Vector};
use crate::monitor::Miss::NotFound;
use crate::monitor::{Deadline, Found, first_found, require};

/// The checker allows a distance of 1/11.
const RADIUS: f64 = 0.088;
/// A word with less of its length outside the span would make the inverse long.
const INDEPENDENT: f64 = 1e-5;
/// What rounding the map adds to the distance, for each dimension.
const MAP_ROUNDING: f64 = 4e-12;
/// How many random pairs of generators are tried.
const PAIRS_TRIED: u64 = 16;

/// Two vectors, the words in them, and a near left inverse of the list of all these.
pub type Generators = ([Vector; 2], Vec<usize>, Vec<Vector>);

/// The fields that `spec/near.md` describes, as lists of columns.
#[derive(Debug)]
pub struct Witness {
    pub map: Vec<Vector>,
    pub frame: Vec<Vector>,
    pub inverse: Vec<Vector>,
    pub bits: u16,
    pub generators: Option<Generators>,
    /// The largest tolerance that the checker would accept.
    pub room: f64,
    /// The checker's distance for exact numbers, and what a tolerance of 1 adds to it.
    distances: [f64; 2],
}

impl Witness {
    /// About the distance that the checker finds, if its unit is fine enough.
    pub fn distance(&self, tolerance: f64) -> f64 {
        let [exact, slope] = self.distances;
        exact + slope * tolerance + MAP_ROUNDING * self.map.len() as f64
    }
}

/// A left inverse of `vectors`, with only the digits that keep it within 1/100 of one.
fn shortened(inverse: Dyadic, gain: isize, dim: usize) -> Dyadic {
    inverse.rounded(-9 - gain - (dim.ilog2() / 2) as isize)
}

/// A bracket that may become the next word.
struct Candidate {
    step: usize,
    word: Column,
    /// Its part outside the span of the words so far.
    outside: Column,
    /// It halves with each bracket.
    weight: f64,
}

/// Two short vectors that are generic in the balanced basis. Each word is the bracket that is
/// furthest from the span of those before, with a preference for short ones.
fn generators(
    rebased: &Rebased,
    back: &Dyadic,
    seed: u64,
    deadline: Deadline,
) -> Found<Generators> {
    let dim = rebased.tensor.dim();
    let mut rng = fastrand::Rng::with_seed(seed);
    // At this length a bracket is about as long as its arguments.
    let pair = Floats::from_columns(&[(); 2].map(|()| random(dim, &mut rng) * (dim as f64).sqrt()));
    let exact = rebased
        .basis
        .times(&Dyadic::from_floats(&pair, 8), deadline)?
        .rounded(-2 - back.gain());
    let pair = back.times(&exact, deadline)?.to_floats();
    let ads = [0, 1].map(|at| rebased.tensor.ad(&pair.column(at).into()));
    let mut words: Vec<Column> = Vec::new();
    let mut steps = Vec::new();
    let mut waiting: Vec<Candidate> = Vec::new();
    let mut axes = Axes::default();
    while words.len() < dim {
        let (word, weight) = if words.len() < 2 {
            (pair.column(words.len()).into(), 1.0)
        } else {
            let merit = |at: &usize| waiting[*at].outside.norm() * waiting[*at].weight;
            let best = (0..waiting.len()).max_by(|a, b| merit(a).total_cmp(&merit(b)));
            let best = waiting.swap_remove(best.ok_or(NotFound)?);
            steps.push(best.step);
            (best.word, best.weight)
        };
        let rest = axes.outside(word.clone());
        require(rest.norm() > INDEPENDENT * word.norm())?;
        axes.push(rest);
        for candidate in &mut waiting {
            candidate.outside = axes.outside_from(words.len(), candidate.outside.clone());
        }
        for (at, ad) in ads.iter().enumerate() {
            let next = ad * &word;
            waiting.push(Candidate {
                step: 2 * words.len() + at,
                outside: axes.outside(next.clone()),
                word: next,
                weight: weight / 2.0,
            });
        }
        words.push(word);
    }
    let words = Floats::from_columns(&words);
    let dual = Dyadic::from_floats(&inverse(&words)?, 60).times(back, deadline)?;
    let gain = rebased.basis.gain() + words.norm().log2().ceil() as isize;
    let pair = exact.to_columns().try_into().map_err(|_| NotFound)?;
    Ok((pair, steps, shortened(dual, gain, dim).to_columns()))
}

/// The matrices of some vectors, with only the coordinates that are used, and those coordinates.
fn matrices_of(
    given: &Matrices,
    vectors: &Dyadic,
    deadline: Deadline,
) -> Found<(Dyadic, Vec<usize>)> {
    let basis = given.realified();
    let all = basis.iter().flat_map(Vector::entries).map(|(at, _)| *at);
    let used = Vec::from_iter(all.collect::<std::collections::BTreeSet<usize>>());
    let packed = |(at, x): &(usize, Number)| (used.partition_point(|other| other < at), x.clone());
    let basis: Vec<Vector> = basis
        .iter()
        .map(|x| x.entries().iter().map(packed).collect())
        .collect();
    // They have the brackets of an orthonormal basis, so none is short.
    let basis = Dyadic::from_columns(used.len(), &basis, -80 - vectors.gain());
    Ok((basis.times(vectors, deadline)?.rounded(-72), used))
}

pub fn witness(
    algebra: &Algebra,
    rebased: &Rebased,
    found: &Polished,
    deadline: Deadline,
) -> Found<Witness> {
    let dim = algebra.names.len();
    let back = rebased.basis.left_inverse(deadline)?;
    let frame = Dyadic::from_floats(&found.frame, 18);
    let map = Dyadic::from_floats(&(&found.images * inverse(&found.frame)?), 60);
    let map = rebased
        .basis
        .times(&map, deadline)?
        .rounded(-40 - back.gain());
    let moved = map.times(&frame, deadline)?;
    let (images, used, width) = match &algebra.matrices {
        Some(given) => {
            let (images, used) = matrices_of(given, &moved, deadline)?;
            (images, used, given.width())
        }
        None => (moved.clone(), (0..dim).collect(), dim),
    };
    let dual = shortened(images.left_inverse(deadline)?, images.gain(), dim);
    let mut inverse = vec![Vector::default(); width];
    used.into_iter()
        .zip(dual.to_columns())
        .for_each(|(at, column)| inverse[at] = column);
    // The logarithm of what a tolerance of 1 adds to the distance.
    let slack = dual.log_length()
        + moved.log_length()
        + match algebra.matrices {
            Some(_) => {
                ((width * dim).isqrt() as f64 + 1.0).log2()
                    + (4.0 * images.log_length().exp2() + 3.0).log2()
            }
            None => (dim.pow(3).isqrt() as f64 + 1.0).log2() + moved.log_length(),
        };
    let gains = [moved.gain(), dual.gain(), slack.ceil() as isize];
    let bits = match algebra.rounding {
        Some(_) => {
            48 + 2 * gains
                .iter()
                .map(|gain| gain.unsigned_abs())
                .max()
                .unwrap_or(0)
        }
        None => 32,
    };
    // For matrices the checker takes the whole residual, whose part outside the span is at most the slack.
    let distances @ [exact, slope] = match algebra.matrices {
        Some(_) => {
            let stretch = (dual.log_length() + images.log_length()).exp2();
            [found.distance * stretch, 2.0 * slack.exp2()]
        }
        None => [1.02 * found.distance, slack.exp2()],
    };
    let attempts = (0..PAIRS_TRIED).map(|seed| generators(rebased, &back, seed, deadline));
    let needs_jacobi = algebra.rounding.is_none() && algebra.matrices.is_none();
    Ok(Witness {
        map: map.to_columns(),
        frame: frame.to_columns(),
        inverse,
        bits: bits.try_into().unwrap_or(u16::MAX),
        generators: needs_jacobi.then(|| first_found(attempts)).transpose()?,
        room: (RADIUS - exact) / slope,
        distances,
    })
}
