//! The Iwasawa decomposition g = k + a + n of a standard form, in rational vectors.

use dashu_ratio::RBig;

use crate::algebra::Table;
use crate::field::Number;
use crate::forms::{RealBasis, StandardForm, split_torus};
use crate::linalg::{Orthogonal, Span, Vector};
use crate::monitor::Miss::NotFound;
use crate::monitor::{Deadline, Found};
use crate::parallel;

/// The values that a restricted root can take on the chosen basis of a.
const SPECTRUM: [i64; 7] = [0, 1, -1, 2, -2, 3, -3];

/// An sl2-triple whose x lies in a positive restricted root space, with h in a.
pub struct RootTriple {
    pub x: Vector,
    pub h: Vector,
    pub y: Vector,
    /// The value of the root on `Iwasawa::regular`.
    pub height: RBig,
}

pub struct Iwasawa<'a> {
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
    /// An orthogonal basis of a, and then one of its centraliser m in k.
    pub levi: Vec<Vector>,
}

/// A basis of each eigenspace of ad a in a space, in the order of the spectrum.
fn eigenspaces(table: &Table, a: &Vector, space: &[Vector]) -> [Vec<Vector>; 7] {
    let commutes: Vec<bool> = space
        .iter()
        .map(|v| table.bracket(a, v).is_zero())
        .collect();
    SPECTRUM.map(|value| {
        let mut span = Span::default();
        let parts = space
            .iter()
            .zip(&commutes)
            .filter_map(|(v, commutes)| match commutes {
                true => (value == 0).then(|| v.clone()),
                false => Some(table.eigenpart(a, value, &SPECTRUM, v).primitive()),
            });
        parts.filter(|v| span.insert(v)).collect()
    })
}

/// A basis of the centraliser of the torus, and one of each positive restricted root space, for the lexicographic order.
pub fn root_spaces(
    table: &Table,
    subalgebra: Vec<Vector>,
    torus: &[Vector],
) -> (Vec<Vector>, Vec<Vec<Vector>>) {
    let mut centraliser = subalgebra;
    let mut spaces: Vec<Vec<Vector>> = Vec::new();
    for a in torus {
        let parts = parallel::map(&spaces, |space| eigenspaces(table, a, space));
        spaces = parts.flatten().collect();
        let [zero, one, _, two, _, three, _] = eigenspaces(table, a, &centraliser);
        spaces.extend([one, two, three]);
        spaces.retain(|space| !space.is_empty());
        centraliser = zero;
    }
    (centraliser, spaces)
}

/// An orthogonal basis of the span, with short entries.
pub fn orthogonal(gram: &[Vector], vectors: impl IntoIterator<Item = Vector>) -> Vec<Vector> {
    let mut found = Orthogonal::new(gram);
    for x in vectors {
        let rest = found.outside(&x);
        found.push(if rest == x { x } else { rest.primitive() });
    }
    found.into_vectors()
}

/// An orthogonal basis of each positive restricted root space of a subalgebra that holds the torus.
pub fn positive_root_vectors(
    table: &Table,
    gram: &[Vector],
    subalgebra: Vec<Vector>,
    torus: &[Vector],
) -> Vec<Vector> {
    let (_, spaces) = root_spaces(table, subalgebra, torus);
    let bases = spaces.into_iter().map(|space| orthogonal(gram, space));
    bases.flatten().collect()
}

impl<'a> Iwasawa<'a> {
    pub fn new(
        form: &'a StandardForm,
        basis: &'a RealBasis,
        table: &'a Table,
        deadline: Deadline,
    ) -> Found<Self> {
        deadline.check()?;
        let gram = basis.gram(table);
        let mut roots: Vec<RootTriple> = Vec::new();
        let split = split_torus(form, basis);
        let units = (0..table.dim()).map(Vector::unit).collect();
        let (centraliser, spaces) = root_spaces(table, units, &split);
        let in_k = centraliser.iter().map(|x| x + &basis.theta(x));
        let levi = orthogonal(&gram, split.into_iter().chain(in_k));
        for space in spaces {
            for x in orthogonal(&gram, space) {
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
        roots.sort_by(|a, b| a.height.cmp(&b.height));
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
            levi,
        })
    }
}
