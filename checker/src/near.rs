//! Near isomorphisms (`spec/near.md`, Lemmas 22 to 26).
//!
//! A length is an upper bound on the root of a sum of squares, counted in units of `2^-bits`.

use num_bigint::BigInt;
use num_traits::Signed;

use crate::field::{Field, MAX_VECTOR_WORDS, words};
use crate::form::Form;
use crate::iso::{admit_matrices, are_commutators, commutator, given_table};
use crate::rejection::{Checked, Rule, at_most, exactly};
use crate::wire::{Generators, Matrices, Near, Realisation, Term, Vector};

struct Ruler<'a> {
    field: &'a Field,
    bits: usize,
    dim: usize,
}

impl Ruler<'_> {
    /// Lemma 23: a bound on the sum of the squares of the coordinates.
    fn square(&self, v: &Vector) -> Checked<BigInt> {
        let mut total = BigInt::ZERO;
        for (_, units, terms) in self.field.units(v, self.bits)? {
            let size = units.abs() + terms;
            total += self.field.times(&size, &size)?;
        }
        Ok(total)
    }

    fn length(&self, v: &Vector) -> Checked<BigInt> {
        Ok(self.square(v)?.sqrt() + 1)
    }

    /// Whether the map takes the vectors of dimension `from` to the unit vectors, within 1/100.
    fn nearly_inverts(&self, map: &Vector, from: usize, vectors: &[Vector]) -> Checked<bool> {
        let mut total = BigInt::ZERO;
        for (i, x) in vectors.iter().enumerate() {
            let image = self.field.apply(map, [from, self.dim], x)?;
            total += self.square(&self.field.add(&image, -1, &Vector::integral([(i, 1)]))?)?;
        }
        Ok((total * 10_000) >> (2 * self.bits) == BigInt::ZERO)
    }

    /// Lemma 24: the frame is nearly orthonormal for -B(x, θy).
    fn is_orthonormal(&self, form: &Form, frame: &Vector) -> Checked {
        let Self { field, dim: n, .. } = *self;
        let moved = |v: &Vector, place: &dyn Fn(usize) -> usize| {
            let term = |Term(at, mask, n): &Term| Term(place(*at), *mask, n.clone());
            v.with_terms(v.terms().iter().map(term).collect())
        };
        // B(a,b) is the sum of c(a,j,k)·c(b,k,j).
        let constants = &form.table.ad;
        let traces = moved(constants, &|at| (at % n * n + at / n % n) * n + at / n / n);
        let killing = field.apply(&traces, [n * n, n], constants)?;
        let signs = (0..n).map(|i| (i * n + i, if form.basis[i].in_p { 1 } else { -1 }));
        let gram = field.apply(&killing, [n, n], &Vector::integral(signs))?;
        let transpose = moved(frame, &|at| at % n * n + at / n);
        let products = field.apply(&transpose, [n, n], &gram)?;
        let holds = self.nearly_inverts(&products, n, &frame.columns(n, n))?;
        Rule::Frame.require(holds, "the frame is not within 1/100 of orthonormal")
    }

    /// Lemma 25: the length by which the tolerance can move the residual, before Ψ is applied.
    fn slack(&self, near: &Near, moved: &Vector, images: &Vector) -> Checked<BigInt> {
        let (digits, power) = near.tolerance.unwrap_or_default();
        let ten_to = |power: i32| BigInt::from(10).pow(power.max(0).unsigned_abs());
        let eta = ((ten_to(power.into()) * digits) << self.bits) / ten_to(-i32::from(power)) + 1;
        let times = |a: &BigInt, b: &BigInt| Ok((self.field.times(a, b)? >> self.bits) + 1);
        let phi = self.length(moved)?;
        let Some(Matrices(size, _)) = near.matrices else {
            return times(&times(&phi, &phi)?, &(eta * (self.dim.pow(3).isqrt() + 1)));
        };
        let shift = times(&phi, &(eta * ((2 * size * size * self.dim).isqrt() + 1)))?;
        let factor = 4 * self.length(images)? + 2 * &shift + (BigInt::from(2) << self.bits);
        times(&shift, &factor)
    }

    /// Lemma 26: ad x is a derivation for two vectors x, and words in them span the algebra.
    fn satisfies_jacobi(&self, table: &Vector, witness: &Generators) -> Checked {
        let Self { field, dim, .. } = *self;
        let (generators, steps, inverse) = witness;
        let after = |outer: &Vector, inner: &Vector| field.apply(outer, [dim, dim], inner);
        let rows = table.columns(dim, dim * dim);
        let mut ads = Vec::new();
        for x in generators {
            field.admit(x, dim)?;
            let ad = field.apply(table, [dim, dim * dim], x)?;
            let images = ad.columns(dim, dim);
            for (i, j) in (0..dim).flat_map(|i| (0..i).map(move |j| (i, j))) {
                let outer = after(&ad, &rows[i].column(j, dim))?;
                let sum = field.add(&outer, 1, &after(&rows[j], &images[i])?)?;
                let holds = field.equal(&sum, 1, &after(&rows[i], &images[j])?)?;
                Rule::Derivation.require(holds, "the table breaks the Jacobi identity")?;
            }
            ads.push(ad);
        }
        exactly("words", steps.len(), dim - 2)?;
        let mut spanning = generators.to_vec();
        for step in steps {
            let missing = || Rule::Generate.broken("a word uses a later one");
            let word = after(&ads[step % 2], spanning.get(step / 2).ok_or_else(missing)?)?;
            let numerators = word.terms().iter().map(|term| 8 + words(&term.2.0));
            let size = numerators.sum::<usize>() + words(word.denominator());
            at_most("the size of a word", size, MAX_VECTOR_WORDS / dim)?;
            spanning.push(word);
        }
        field.admit(inverse, dim * dim)?;
        let holds = self.nearly_inverts(inverse, dim, &spanning)?;
        Rule::Generate.require(holds, "the words are not shown to span the algebra")
    }
}

/// Lemma 25: the given algebra, or every Lie algebra within the tolerance, is the standard form.
pub fn is_nearly_isomorphic(field: &Field, claim: &Realisation, near: &Near) -> Checked {
    Rule::Shape.require(claim.algebra.is_none(), "there are two algebras")?;
    let form = Form::new(field, claim)?;
    let dim = form.table.dim;
    let bits = near.bits.into();
    let ruler = Ruler { field, bits, dim };
    let given = given_table(field, dim, &near.names, &near.brackets)?;
    field.admit(&near.map, dim * dim)?;
    field.admit(&near.frame, dim * dim)?;
    ruler.is_orthonormal(&form, &near.frame)?;
    let mut width = dim;
    let mut map = near.map.clone();
    if let Some(matrices) = &near.matrices {
        width = admit_matrices(field, dim, matrices)?;
        map = field.apply(&matrices.1, [dim, width], &map)?;
    }
    field.admit(&near.inverse, width * dim)?;
    let all_images = field.apply(&map, [dim, width], &near.frame)?;
    let images = all_images.columns(dim, width);
    let inverts = ruler.nearly_inverts(&near.inverse, width, &images)?;
    Rule::Inverse.require(inverts, "the inverse is not within 1/100 of one")?;
    let frame = near.frame.columns(dim, dim);
    // Rounded matrices need not be closed, and Ψ would hide what lies outside their span.
    let is_whole = near.matrices.is_some() && near.tolerance.is_some();
    let mut square = BigInt::ZERO;
    for (i, x) in images.iter().enumerate() {
        let ad = match near.matrices {
            Some(_) => Vector::default(),
            None => field.apply(&given, [dim, dim * dim], x)?,
        };
        for (j, y) in images[..i].iter().enumerate() {
            let found = match &near.matrices {
                Some(Matrices(size, _)) => commutator(field, *size, x, y)?,
                None => field.apply(&ad, [dim, dim], y)?,
            };
            let bracket = form.table.bracket(field, &frame[i], &frame[j])?;
            let wanted = field.apply(&map, [dim, width], &bracket)?;
            let mut residual = field.add(&found, -1, &wanted)?;
            if !is_whole {
                residual = field.apply(&near.inverse, [width, dim], &residual)?;
            }
            square += 2 * ruler.square(&residual)?;
        }
    }
    let mut distance: BigInt = square.sqrt() + 1;
    match (&near.tolerance, &near.matrices, &near.generators) {
        (None, None, Some(witness)) => ruler.satisfies_jacobi(&given, witness)?,
        (None, Some(matrices), None) => are_commutators(field, dim, &given, matrices)?,
        (Some(_), matrices, None) if matrices.is_none() || near.brackets.is_zero() => {
            let moved = field.apply(&near.map, [dim, dim], &near.frame)?;
            let mut slack = ruler.slack(near, &moved, &all_images)?;
            if is_whole {
                slack += std::mem::take(&mut distance);
            }
            distance += (field.times(&ruler.length(&near.inverse)?, &slack)? >> bits) + 1;
        }
        _ => return Err(Rule::Shape.broken("the witnesses do not suit the data")),
    }
    let reason = "the bracket is not shown to be within 1/11 of the standard one";
    Rule::Radius.require((distance * 11) >> bits == BigInt::ZERO, reason)
}
