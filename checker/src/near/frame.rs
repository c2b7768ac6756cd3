//! A basis of the standard form in which lengths can be measured (Lemma 24).

use super::ruler::Ruler;
use crate::kernel::field::Field;
use crate::kernel::form::Form;
use crate::kernel::rejection::{Checked, Rule};
use crate::kernel::wire::Vector;

/// The vector with each term at another index.
fn rearranged(vector: &Vector, place: impl Fn(usize) -> usize) -> Vector {
    let terms = vector.terms().iter();
    vector.with_terms(terms.map(|term| term.at(place(term.index()))).collect())
}

/// The matrix of -B(x, θy).
pub fn inner_product(field: &Field, form: &Form) -> Checked<Vector> {
    let n = form.table.dim;
    // B(a,b) is the sum of c(a,j,k)·c(b,k,j).
    let constants = &form.table.ad;
    let traces = rearranged(constants, |index| {
        let a = index / n / n;
        let j = index / n % n;
        let k = index % n;
        (k * n + j) * n + a
    });
    let killing = field.apply(&traces, [n * n, n], constants)?;
    let minus_theta = (0..n).map(|i| (i * n + i, -form.basis[i].side.sign()));
    field.apply(&killing, [n, n], &Vector::integral(minus_theta))
}

/// Lemma 24: the frame is nearly orthonormal for -B(x, θy).
pub fn is_orthonormal(ruler: Ruler, form: &Form, frame: &Vector) -> Checked {
    let n = ruler.dim;
    let gram = inner_product(ruler.field, form)?;
    let transpose = rearranged(frame, |index| index % n * n + index / n);
    let products = ruler.field.apply(&transpose, [n, n], &gram)?;
    let holds = ruler.nearly_inverts(&products, n, &frame.columns(n, n))?;
    Rule::Frame.require(holds, "the frame is not within 1/100 of orthonormal")
}
