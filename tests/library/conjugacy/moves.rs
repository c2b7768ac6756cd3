//! Rational group elements of any standard form, compact ones too.

use fastrand::Rng;
use liecert_prover::{Number, Presentation, Vector};

/// The largest eigenvalue of ad of a basis vector, if they are whole.
const LARGEST: i64 = 4;

fn ratio(above: i64, below: i64) -> Number {
    Number::fraction(above, below).unwrap()
}

/// exp(t ad b) x for a basis vector b, where cos t is 3/5 in k, and cosh t is 5/4 in p. It is
/// `None` unless x is a sum of eigenvectors of (ad b)² with the eigenvalues ∓m².
fn turned(algebra: &Presentation, at: usize, x: &Vector) -> Option<Vector> {
    let (sign, below) = if at < algebra.form().dim_k {
        (-1, 5)
    } else {
        (1, 4)
    };
    let (cos, sin) = (ratio(4 + sign, below), ratio(4 - (1 + sign) / 2, below));
    let ad = |x: &Vector| algebra.bracket(&Vector::unit(at), x);
    let without = |m: i64, x: &Vector| &ad(&ad(x)) - &x.scale(&(sign * m * m).into());
    let (mut c, mut s) = (Number::from(1), Number::from(0));
    let mut image = Vector::default();
    for m in 0..=LARGEST {
        let others = (0..=LARGEST).filter(|j| *j != m);
        let part = others.fold(x.clone(), |x, j| {
            without(j, &x).scale(&ratio(sign, m * m - j * j))
        });
        if !without(m, &part).is_zero() {
            return None;
        }
        let across = ad(&part).scale(&(&s * &ratio(1, m.max(1))));
        image = &(&image + &part.scale(&c)) + &across;
        (c, s) = (
            &(&c * &cos) + &(&(&s * &sin) * &sign.into()),
            &(&c * &sin) + &(&s * &cos),
        );
    }
    Some(image)
}

/// The images of some vectors under one product of so many group elements, each of which moves
/// their sum. These come from the basis vectors below `end`.
pub fn moved<const N: usize>(
    algebra: &Presentation,
    mut vectors: [Vector; N],
    (count, end): (usize, usize),
    random: &mut Rng,
) -> [Vector; N] {
    let mut candidates: Vec<usize> = (0..end).collect();
    for _ in 0..count {
        random.shuffle(&mut candidates);
        let sum = vectors.iter().fold(Vector::default(), |sum, x| &sum + x);
        let moves = |at: &&usize| !algebra.bracket(&Vector::unit(**at), &sum).is_zero();
        let images = |at: &usize| -> Option<Vec<Vector>> {
            vectors.iter().map(|x| turned(algebra, *at, x)).collect()
        };
        if let Some(images) = candidates.iter().filter(moves).find_map(images) {
            vectors = images.try_into().unwrap();
        }
    }
    vectors
}

/// The largest difference in a coordinate.
pub fn distance(x: &Vector, y: &Vector) -> f64 {
    let difference = x - y;
    let sizes = difference.entries().iter().map(|(_, c)| c.to_f64().abs());
    sizes.fold(0.0, f64::max)
}
