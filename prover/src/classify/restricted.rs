//! The Iwasawa decomposition g = k + a + n of a standard form, in rational vectors.

use dashu_ratio::RBig;
use nalgebra::DMatrix;

use crate::algebra::Table;
use crate::field::Number;
use crate::forms::{RealBasis, StandardForm, split_torus};
use crate::linalg::{Span, Vector, compose};
use crate::monitor::Miss::NotFound;
use crate::monitor::{Deadline, Found};
use crate::order::Order;

/// The values that a restricted root can take on the chosen basis of a.
const SPECTRUM: [i64; 7] = [0, 1, -1, 2, -2, 3, -3];

/// An sl2-triple whose x lies in a positive restricted root space, with h in a.
pub struct RootTriple {
    pub x: Vector,
    pub h: Vector,
    pub y: Vector,
    /// The value of the root on `Geometry::regular`.
    pub height: RBig,
}

pub struct Geometry<'a> {
    pub form: &'a StandardForm,
    pub basis: &'a RealBasis,
    pub table: &'a Table,
    /// The Gram matrix of -B(x, θy).
    pub gram: Vec<Vector>,
    /// Their x are an orthogonal basis of n, by increasing height.
    pub roots: Vec<RootTriple>,
    /// Which of the roots have a basis of a as their h.
    pub torus: Vec<usize>,
    /// An element of a on which every positive restricted root is positive.
    pub regular: Vector,
}

/// A basis of each positive restricted root space, for the lexicographic order.
fn root_spaces(table: &Table, torus: &[Vector]) -> Vec<Vec<Vector>> {
    let mut centraliser: Vec<Vector> = (0..table.dim()).map(Vector::unit).collect();
    let mut spaces: Vec<Vec<Vector>> = Vec::new();
    for a in torus {
        let part = |space: &[Vector], value: i64| -> Vec<Vector> {
            let mut span = Span::default();
            let parts = space
                .iter()
                .map(|v| table.eigenpart(a, value, &SPECTRUM, v).primitive());
            parts.filter(|v| span.insert(v)).collect()
        };
        spaces = spaces
            .iter()
            .flat_map(|space| SPECTRUM.map(|value| part(space, value)))
            .collect();
        spaces.extend([1, 2, 3].map(|value| part(&centraliser, value)));
        spaces.retain(|space| !space.is_empty());
        centraliser = part(&centraliser, 0);
    }
    spaces
}

impl<'a> Geometry<'a> {
    pub fn new(
        form: &'a StandardForm,
        basis: &'a RealBasis,
        table: &'a Table,
        deadline: Deadline,
    ) -> Found<Self> {
        let minus_theta: Vec<Vector> = (0..table.dim())
            .map(|i| -&basis.theta(&Vector::unit(i)))
            .collect();
        let gram = compose(&table.killing(deadline)?, &minus_theta);
        let product = |x: &Vector, y: &Vector| x.dot(&y.combine(&gram));
        let mut roots: Vec<RootTriple> = Vec::new();
        for space in root_spaces(table, &split_torus(form, basis)) {
            let first = roots.len();
            for mut x in space {
                for earlier in roots[first..].iter().map(|root| &root.x) {
                    x = (&x
                        - &earlier.scale(
                            &product(&x, earlier)
                                .over(&product(earlier, earlier))
                                .ok_or(NotFound)?,
                        ))
                        .primitive();
                }
                let value = table
                    .bracket(&table.bracket(&x, &basis.theta(&x)), &x)
                    .ratio_to(&x)
                    .ok_or(NotFound)?;
                let y = basis
                    .theta(&x)
                    .scale(&Number::from(2).over(&value).ok_or(NotFound)?);
                roots.push(RootTriple {
                    h: table.bracket(&x, &y),
                    x,
                    y,
                    height: RBig::ZERO,
                });
            }
        }
        let regular = roots
            .iter()
            .fold(Vector::default(), |sum, root| &sum + &root.h);
        for root in &mut roots {
            root.height = table
                .bracket(&regular, &root.x)
                .ratio_to(&root.x)
                .ok_or(NotFound)?
                .as_rational()
                .ok_or(NotFound)?;
        }
        roots.order_by(|a, b| a.height.cmp(&b.height));
        let mut span = Span::default();
        let torus = (0..roots.len())
            .filter(|at| span.insert(&roots[*at].h))
            .collect();
        Ok(Self {
            form,
            basis,
            table,
            gram,
            roots,
            torus,
            regular,
        })
    }

    pub fn float_gram(&self) -> DMatrix<f64> {
        let dim = self.gram.len();
        DMatrix::from_fn(dim, dim, |i, j| {
            self.gram[i].get(j).map_or(0.0, Number::to_f64)
        })
    }
}
