//! Parts of answers, as dictionaries and tuples.

use liecert_prover::{FormDescription, Matrix, Number, Orbit, Vector};
use num_bigint::BigInt;
use pyo3::prelude::*;

/// The numerator, denominator and radicand of each term; the real and imaginary parts; the text.
pub type NumberData = (Vec<(BigInt, BigInt, BigInt)>, f64, f64, String);
pub type VectorData = Vec<(usize, NumberData)>;
/// The number of rows, and the row, column and value of each nonzero entry.
pub type MatrixData = (usize, Vec<(usize, usize, NumberData)>);

pub fn number(x: &Number) -> NumberData {
    let terms = x.to_terms().into_iter();
    let terms = terms.map(|term| (term.numerator, term.denominator, term.radicand));
    (terms.collect(), x.to_f64(), x.im().to_f64(), x.to_string())
}

pub fn vector(x: &Vector) -> VectorData {
    x.entries()
        .iter()
        .map(|(at, value)| (*at, number(value)))
        .collect()
}

pub fn matrix(x: &Matrix) -> MatrixData {
    let entries = x
        .entries()
        .map(|(row, column, value)| (row, column, number(value)));
    (x.size(), entries.collect())
}

#[derive(IntoPyObject)]
pub struct FormData {
    name: String,
    complex_type: String,
    dim_k: usize,
    dim_p: usize,
    other_names: Vec<String>,
    real_rank: usize,
    k: String,
}

impl From<&FormDescription> for FormData {
    fn from(form: &FormDescription) -> Self {
        Self {
            name: form.name.clone(),
            complex_type: form.complex_type.clone(),
            dim_k: form.dim_k,
            dim_p: form.dim_p,
            other_names: form.other_names.clone(),
            real_rank: form.real_rank,
            k: form.k_name.clone(),
        }
    }
}

#[derive(IntoPyObject)]
pub struct OrbitData {
    number: Option<usize>,
    dim: usize,
    diagram: Vec<i64>,
    characteristic: Vec<i64>,
    covers: Option<Vec<usize>>,
    /// The summands, the dimensions of the centre in k and in p, and the text.
    centraliser: Option<(Vec<String>, usize, usize, String)>,
    label: String,
    k_labels: Vec<Vec<i16>>,
    carrier: Option<String>,
    given_label: String,
    rows: Option<Vec<(usize, i8)>>,
    adjoint: Vec<(usize, usize)>,
    index: Option<usize>,
    even: bool,
    distinguished: bool,
    noticed: bool,
    complex_components: String,
}

impl From<&Orbit> for OrbitData {
    fn from(orbit: &Orbit) -> Self {
        let centraliser = orbit.centraliser.as_ref();
        let invariants = orbit.invariants();
        Self {
            number: orbit.number,
            dim: orbit.dim,
            diagram: orbit.diagram.clone(),
            characteristic: orbit.characteristic.clone(),
            covers: orbit.covers.clone(),
            centraliser: centraliser.map(|centraliser| {
                (
                    centraliser.semisimple.clone(),
                    centraliser.compact,
                    centraliser.split,
                    centraliser.to_string(),
                )
            }),
            label: orbit.label(),
            k_labels: orbit.k_labels.clone(),
            carrier: orbit
                .carrier
                .as_ref()
                .map(|carrier| carrier.complex_type.clone()),
            given_label: orbit.given_label(),
            rows: orbit.rows(),
            adjoint: invariants.adjoint,
            index: invariants.index,
            even: invariants.even,
            distinguished: invariants.distinguished,
            noticed: invariants.noticed,
            complex_components: invariants.complex_components,
        }
    }
}
