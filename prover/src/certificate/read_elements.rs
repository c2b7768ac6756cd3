//! The elements of a verified certificate, in the prover's types.

use liecert_checker::{Class, Finding, Verdict, wire};

use super::decoder::Decoder;
use super::elements::Nearby;
use crate::algebra::Tolerance;
use crate::conjugacy::Path;
use crate::field::Number;
use crate::linalg::Vector;

/// The parts of an element of a verified certificate, its normal form, and the steps that lead there.
#[derive(Debug, Clone)]
pub struct DecodedClass {
    pub s: Vector,
    pub e: Vector,
    pub normal: Vector,
    pub path: Path,
    /// The labels of u and of v.
    pub labels: [Vector; 2],
}

fn decoded_path(decoder: &Decoder, path: &wire::Path) -> Path {
    Path {
        bits: path.bits,
        steps: path.steps.iter().map(|x| decoder.vector(x)).collect(),
    }
}

/// What a verified certificate says of elements, beyond a claim of membership.
pub struct DecodedElements {
    pub classes: Vec<DecodedClass>,
    pub nearby: Option<Vec<Nearby>>,
    /// Each complex element in the standard basis, with its index.
    pub complex: Vec<(usize, Vector)>,
}

impl DecodedElements {
    pub fn of(verdict: &Verdict) -> Self {
        let decoder = Decoder::new(&verdict.certificate().radicands);
        let extension = verdict.extension();
        let proved = match verdict.finding() {
            Finding::Conjugacy { elements, .. } => &elements[..],
            _ => &[],
        };
        let class = |(x, proved): (&wire::ClassElement, &Class)| DecodedClass {
            s: decoder.vector(&x.s),
            e: decoder.vector(&x.e),
            normal: decoder.vector(&x.normal),
            path: decoded_path(&decoder, &x.path),
            labels: [&proved.elliptic, &proved.hyperbolic].map(|x| decoder.vector(x)),
        };
        let nearby = |item: &wire::Nearby| Nearby {
            given: decoder.vector(&item.given),
            is_matrix: item.matrix,
            path: decoded_path(&decoder, &item.path),
            tolerance: Tolerance {
                digits: item.tolerance.0,
                power: item.tolerance.1,
            },
        };
        let complex = |item: &wire::Complex| {
            let [real, imaginary] = item.x.each_ref().map(|x| decoder.vector(x));
            (item.element, &real + &imaginary.scale(&Number::i()))
        };
        let elements = extension.conjugacy().unwrap_or_default().iter();
        Self {
            classes: elements.zip(proved).map(class).collect(),
            nearby: extension
                .nearby()
                .map(|items| items.iter().map(nearby).collect()),
            complex: extension
                .complex()
                .unwrap_or_default()
                .iter()
                .map(complex)
                .collect(),
        }
    }
}
