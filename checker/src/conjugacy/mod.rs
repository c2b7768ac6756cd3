//! The theorem on conjugacy: the class of any element (`spec/conjugacy.md`, Lemmas 40 to 46).
//!
//! Builds on: closure, membership, near.

pub mod decimal;
pub mod finding;
mod normal;
mod polynomial;
pub mod walk;
pub mod wire;

use num_bigint::BigInt;
use num_traits::{One, Signed};

use crate::kernel::field::Field;
use crate::kernel::form::{Form, widen};
use crate::kernel::rejection::{Checked, Rule, within};
use crate::kernel::wire::{Integer, Vector};
use crate::membership::neutral_element;
use decimal::compare;
use finding::Class;
use normal::NormalForm;
use walk::Walker;
use wire::ClassElement;

/// Lemma 45 needs the numbers this many times (1 + μ)ε apart.
const SEPARATION: i64 = 10;
/// And e - f within ten to this power of z(h).
const NILPOTENT_ERROR: i16 = -1;

/// Lemma 41: s commutes with an sl2-triple through e.
fn parts_commute(field: &Field, form: &Form, element: &ClassElement) -> Checked {
    let ClassElement { e, f, s, .. } = element;
    neutral_element(field, &form.table, e, f)?;
    field.admit(s, form.table.dim)?;
    for (x, name) in [(e, "e"), (f, "f")] {
        let holds = form.table.bracket(field, s, x)?.is_zero();
        Rule::Jordan.require(holds, format_args!("s does not commute with {name}"))?;
    }
    Ok(())
}

/// Lemma 44: different numbers are at least 10(1 + μ)ε apart.
fn are_apart(field: &Field, numbers: &[[BigInt; 2]], height: i64, x: &ClassElement) -> Checked {
    let mut least: Option<BigInt> = None;
    for (at, [a, b]) in numbers.iter().enumerate() {
        for [c, d] in &numbers[..at] {
            let real = a - c;
            let imaginary = b - d;
            let square = field.times(&real, &real)? + field.times(&imaginary, &imaginary)?;
            least = least.into_iter().chain([square]).min();
        }
    }
    let Some(least) = least else { return Ok(()) };
    let factor = x.normal.denominator() * SEPARATION * (1 + height);
    let order = compare(field, &least, &factor.pow(2), 2 * i32::from(x.error))?;
    Rule::Separation.require(order.is_ge(), "two eigenvalues are too near for the error")
}

/// Lemmas 42 and 45: the path takes s near the normal form, and e - f near z(h).
fn is_brought_near(walker: &Walker, element: &ClassElement, z: &Vector) -> Checked {
    let ClassElement { e, f, s, path, .. } = element;
    let one = BigInt::one() << path.bits;
    for (start, target, power, name) in [
        (s, &element.normal, element.error, "s"),
        (&walker.field.add(e, -1, f)?, z, NILPOTENT_ERROR, "e - f"),
    ] {
        let distance = walker.distance(&walker.walk(start, path)?, target)?;
        let order = compare(walker.field, &distance, &one, power.into())?;
        let reason = format_args!("{name} is not brought within 1e{power} of its normal form");
        Rule::Distance.require(order.is_le(), reason)?;
    }
    Ok(())
}

/// Lemmas 40 to 46: the labels of the element with this index.
fn class_of(walker: &Walker, radicands: &[Integer], x: &ClassElement, at: usize) -> Checked<Class> {
    let Walker { field, form, .. } = walker;
    parts_commute(field, form, x)?;
    let z = form.lattice_element(&form.in_torus(field, &x.characteristic)?)?;
    let characteristic = widen(&x.characteristic);
    let normal = NormalForm::new(field, form, &x.normal, &characteristic)?;
    let numbers = normal.numbers()?;
    let degree = x.polynomial.coefficients.len();
    let count = numbers.len();
    let reason = format_args!("q has degree {degree}, and there are {count} eigenvalues");
    Rule::Polynomial.require(degree == count, reason)?;
    polynomial::kills(field, radicands, &form.table, &x.s, &x.polynomial)?;
    are_apart(field, &numbers, normal.height(), x)?;
    is_brought_near(walker, x, &z)?;
    let v = normal.dominant_values()?;
    Ok(Class {
        dim: normal.dim(&v),
        elliptic: normal.elliptic_labels(),
        hyperbolic: normal.labels(&v),
        characteristic,
        error: x.error,
        first_conjugate: at,
    })
}

/// Lemma 46: for two elements with one q, whether their true labels agree.
fn have_same_labels(field: &Field, a: &Class, b: &Class) -> Checked<bool> {
    for (x, y) in [(&a.elliptic, &b.elliptic), (&a.hyperbolic, &b.hyperbolic)] {
        let difference = field.add(x, -1, y)?;
        let sizes = difference.terms().iter().map(|term| term.numerator().abs());
        let largest = sizes.max().unwrap_or_default();
        let twice = difference.denominator() * 2;
        if compare(field, &largest, &twice, a.error.max(b.error).into())?.is_gt() {
            return Ok(false);
        }
    }
    Ok(a.characteristic == b.characteristic)
}

pub fn classes_of(
    field: &Field,
    radicands: &[Integer],
    form: &Form,
    elements: &[ClassElement],
) -> Checked<Vec<Class>> {
    Rule::Shape.require(!elements.is_empty(), "there is no element")?;
    let walker = Walker::new(field, form)?;
    let mut classes: Vec<Class> = Vec::new();
    for (at, element) in elements.iter().enumerate() {
        let place = format_args!("element {}", at + 1);
        let mut class = within(place, class_of(&walker, radicands, element, at))?;
        let q = &element.polynomial.coefficients;
        for (earlier, other) in classes.iter().zip(elements) {
            field.spend(q.len())?;
            if *q == other.polynomial.coefficients && have_same_labels(field, earlier, &class)? {
                class.first_conjugate = earlier.first_conjugate;
                break;
            }
        }
        classes.push(class);
    }
    Ok(classes)
}
