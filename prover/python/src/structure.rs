//! The structure of an algebra, and the Cartan decompositions of a compact one.

use std::sync::Arc;

use liecert_prover::{CartanDecomposition, CartanSubalgebra, Failure, Screen, Structure, Vector};
use num_bigint::BigUint;
use pyo3::prelude::*;

use crate::answer::{NativeBasis, format_named};
use crate::data::{VectorData, vector};
use crate::question::{NativeSubject, duration, read_elements, solver};
use crate::values::Input;
use crate::work::run;

/// The dimensions in k and in p, the order of the Weyl group, and a basis.
type CartanData = (usize, usize, BigUint, Vec<VectorData>);

#[pyclass(frozen, module = "liecert._native")]
pub struct NativeStructure(Arc<Structure>);

#[derive(IntoPyObject)]
pub struct StructureData {
    cartan_type: String,
    black: Vec<usize>,
    arrows: Vec<(usize, usize)>,
    root_type: String,
    multiplicities: Vec<usize>,
    nodes: Vec<usize>,
    roots: Vec<(Vec<i64>, usize)>,
    /// k, a, n and m.
    iwasawa: [Vec<VectorData>; 4],
    cartans: Option<Vec<CartanData>>,
}

#[derive(IntoPyObject)]
pub struct DecompositionData {
    cartan_type: String,
    dual: String,
    certificate: Option<Vec<u8>>,
    /// k, p and a.
    bases: [Vec<VectorData>; 3],
    exact: bool,
}

fn vectors(basis: &[Vector]) -> Vec<VectorData> {
    basis.iter().map(vector).collect()
}

#[pymethods]
impl NativeStructure {
    fn basis(&self) -> NativeBasis {
        NativeBasis::of(&self.0.algebra)
    }

    fn certificate(&self) -> Option<&[u8]> {
        Some(&self.0.certificate.as_ref()?.bytes)
    }

    fn data(&self) -> StructureData {
        let Structure {
            satake,
            restricted,
            iwasawa,
            cartans,
            ..
        } = &*self.0;
        let cartan =
            |x: &CartanSubalgebra| (x.compact, x.split, x.weyl_order.clone(), vectors(&x.basis));
        let roots = restricted.roots.iter();
        StructureData {
            cartan_type: self.0.algebra.form().cartan_type.clone(),
            black: satake.black.clone(),
            arrows: satake.arrows.iter().map(|[i, j]| (*i, *j)).collect(),
            root_type: restricted.root_type.clone(),
            multiplicities: restricted.multiplicities.clone(),
            nodes: restricted.nodes.clone(),
            roots: roots
                .map(|root| (root.coordinates.clone(), root.multiplicity))
                .collect(),
            iwasawa: iwasawa.named().map(|(_, basis)| vectors(basis)),
            cartans: cartans.as_ref().map(|all| all.iter().map(cartan).collect()),
        }
    }

    fn show(&self, py: Python) -> PyResult<String> {
        let structure = Arc::clone(&self.0);
        run(py, move |_| {
            Ok::<_, Failure>(structure.show(Screen::default()))
        })
    }

    fn export(&self, py: Python, format: &str) -> PyResult<String> {
        let format = format_named(format)?;
        let structure = Arc::clone(&self.0);
        run(py, move |_| structure.export(format))
    }
}

#[pyfunction]
pub fn structure(
    py: Python,
    subject: NativeSubject,
    approximate: bool,
    time_limit: f64,
) -> PyResult<NativeStructure> {
    let limit = duration(time_limit)?;
    let found = run(py, move |monitor| {
        solver(limit, monitor)
            .approximate(approximate)
            .structure(&subject.0)
    })?;
    Ok(NativeStructure(Arc::new(found)))
}

/// The decomposition with this k, or else all of them.
#[pyfunction]
pub fn decompositions(
    py: Python,
    subject: NativeSubject,
    k: Option<Vec<Bound<PyAny>>>,
    time_limit: f64,
) -> PyResult<(NativeBasis, Vec<DecompositionData>)> {
    let limit = duration(time_limit)?;
    let inputs = |k: Vec<Bound<PyAny>>| -> PyResult<Vec<_>> {
        k.iter().map(|x| Ok((Input::of(x)?, None))).collect()
    };
    let k = k.map(inputs).transpose()?;
    let found = run(py, move |monitor| match k {
        Some(k) => solver(limit, monitor).cartan_decomposition(&subject.0, &read_elements(k)?),
        None => solver(limit, monitor).cartan_decompositions(&subject.0),
    })?;
    let data = |x: CartanDecomposition| DecompositionData {
        bases: [&x.k, &x.p, &x.a].map(|basis| vectors(basis)),
        cartan_type: x.cartan_type,
        dual: x.dual.to_string(),
        certificate: x.certificate.map(|certificate| certificate.bytes),
        exact: x.is_exact,
    };
    let basis = NativeBasis::of(&found.algebra);
    Ok((basis, found.list.into_iter().map(data).collect()))
}
