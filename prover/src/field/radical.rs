//! Square roots.

use std::sync::LazyLock;

use dashu_base::{Gcd, SquareRootRem, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use num_prime::nt_funcs::{factorize64, primes};

use super::Number;

/// Integers above 64 bits are divided by these before they are given up.
static TRIAL_DIVISORS: LazyLock<Vec<u64>> = LazyLock::new(|| primes(1 << 16));

/// How many square roots deep a nested root is taken apart.
const DENESTING_DEPTH: usize = 6;

/// Writes a positive n as a²·b with b squarefree, if n can be factored quickly.
fn split_square(mut n: UBig) -> Option<(UBig, UBig)> {
    let (mut root, mut free) = (UBig::ONE, UBig::ONE);
    let mut take = |prime: u64, power: usize| {
        root *= UBig::from(prime).pow(power / 2);
        free *= UBig::from(prime).pow(power % 2);
    };
    for &divisor in TRIAL_DIVISORS.iter() {
        if u64::try_from(&n).is_ok() {
            break;
        }
        if &n % divisor == 0 {
            take(divisor, n.remove(&divisor.into())?);
        }
    }
    if let Ok(small) = u64::try_from(&n) {
        factorize64(small)
            .into_iter()
            .for_each(|(prime, power)| take(prime, power));
        return Some((root, free));
    }
    let (rest, remainder) = n.sqrt_rem();
    remainder.is_zero().then(|| (root * rest, free))
}

impl Number {
    /// A square root of a real number: positive, or i times a positive number.
    ///
    /// `None` if the root lies outside the field, or a rational is too hard to factor.
    pub fn sqrt(&self) -> Option<Self> {
        if !self.is_real() {
            return None;
        }
        let root = self.denest(DENESTING_DEPTH)?;
        Some(if (&root.re() + &root.im()).is_negative() {
            -&root
        } else {
            root
        })
    }

    /// √(a + b√g) = y + b√g/2y, where y² = (a + √(a² - gb²))/2.
    fn denest(&self, depth: usize) -> Option<Self> {
        let Some(g) = self.generator() else {
            return rational_root(&self.as_rational()?);
        };
        let depth = depth.checked_sub(1)?;
        let has_g = |r: &IBig| (r % &g).is_zero();
        let conjugate = self.negate_roots(has_g);
        let norm_root = (self * &conjugate).denest(depth)?;
        if !norm_root.is_real() || norm_root.terms().iter().any(|(r, _)| has_g(r)) {
            return None;
        }
        let half = Self::ratio(1, 2);
        let a = &(self + &conjugate) * &half;
        let y = (&(&a + &norm_root) * &half).denest(depth)?;
        Some(&y + &(&(self - &a) * &half).over(&y)?)
    }
}

fn rational_root(q: &RBig) -> Option<Number> {
    if q.is_zero() {
        return Some(Number::zero());
    }
    let (above, above_free) = split_square(q.numerator().unsigned_abs())?;
    let (below, below_free) = split_square(q.denominator().clone())?;
    let coefficient = RBig::from_parts(above.into(), below * &below_free);
    Some(Number::term(
        IBig::from_parts(q.sign(), above_free * below_free),
        coefficient,
    ))
}

/// Pairwise coprime integers above 1, increasing, whose subset products include the absolute
/// value of each of the given squarefree integers.
pub fn coprime_base<'a>(radicands: impl IntoIterator<Item = &'a IBig>) -> Vec<UBig> {
    let mut base: Vec<UBig> = Vec::new();
    for radicand in radicands.into_iter().filter(|radicand| !radicand.is_one()) {
        let mut rest = radicand.unsigned_abs();
        for at in 0..base.len() {
            let common = (&base[at]).gcd(&rest);
            rest /= &common;
            if !common.is_one() && common != base[at] {
                base[at] /= &common;
                base.push(common);
            }
        }
        if !rest.is_one() {
            base.push(rest);
        }
    }
    base.sort();
    base
}
