//! Numbers as text, like `√6/2 - 3i`.

use std::fmt;

use dashu_base::UnsignedAbs;
use dashu_int::IBig;

use super::Number;

impl fmt::Display for Number {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_zero() {
            return write!(out, "0");
        }
        let (imaginary, real): (Vec<_>, Vec<_>) =
            self.terms().iter().partition(|(r, _)| *r < IBig::ZERO);
        for (at, (r, q)) in real
            .into_iter()
            .chain(imaginary.into_iter().rev())
            .enumerate()
        {
            let sign = match (at, *q.numerator() < IBig::ZERO) {
                (0, false) => "",
                (0, true) => "-",
                (_, false) => " + ",
                (_, true) => " - ",
            };
            out.write_str(sign)?;
            let numerator = q.numerator().unsigned_abs();
            if !numerator.is_one() || r.is_one() {
                write!(out, "{numerator}")?;
            }
            if *r < IBig::ZERO {
                write!(out, "i")?;
            }
            if !r.unsigned_abs().is_one() {
                write!(out, "√{}", r.unsigned_abs())?;
            }
            if !q.is_int() {
                write!(out, "/{}", q.denominator())?;
            }
        }
        Ok(())
    }
}
