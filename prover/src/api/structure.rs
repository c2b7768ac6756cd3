//! The structure of a real form in the user's basis. All of it is derived.

use std::sync::Arc;

use num_bigint::BigUint;

use super::answer::Certificate;
use super::presentation::Presentation;
use crate::classify::root_spaces;
use crate::error::Result;
use crate::field::Number;
use crate::linalg::Vector;
use crate::monitor::Deadline;
use crate::structure::{Cartan, Restricted, Restriction, Satake};

/// Derived: the structure of a real form.
///
/// Its vectors are exact if [the algebra](Presentation::is_exact) is, and have ten digits otherwise.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Structure {
    /// The algebra.
    pub algebra: Arc<Presentation>,
    /// The proof of its name, unless it was given by that.
    pub certificate: Option<Certificate>,
    /// Each basis vector in the user's terms, if the reading chose the basis.
    pub basis_as_given: Option<Vec<String>>,
    /// The Satake diagram.
    pub satake: Satake,
    /// The roots of a.
    pub restricted: Restricted,
    /// The Iwasawa decomposition.
    pub iwasawa: Iwasawa,
    /// One Cartan subalgebra of each conjugacy class, by growing part in p. The last one holds a.
    /// `None` if there are over [`MAX_CARTANS`](crate::MAX_CARTANS) classes.
    pub cartans: Option<Vec<CartanSubalgebra>>,
}

/// Bases for g = k + a + n.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Iwasawa {
    /// What the Cartan involution fixes.
    pub k: Vec<Vector>,
    /// A maximal abelian subspace of p.
    pub a: Vec<Vector>,
    /// The space of each positive restricted root in turn.
    pub n: Vec<Vector>,
    /// The centraliser of a in k.
    pub m: Vec<Vector>,
}

/// A Cartan subalgebra that the Cartan involution keeps.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct CartanSubalgebra {
    /// The dimension of its part in k.
    pub compact: usize,
    /// That of its part in p.
    pub split: usize,
    /// The order of its real Weyl group, in the connected adjoint group.
    pub weyl_order: BigUint,
    /// A basis of its part in k, and then one of its part in p.
    pub basis: Vec<Vector>,
}

impl Iwasawa {
    /// Each basis, after its letter.
    pub fn named(&self) -> [(&'static str, &[Vector]); 4] {
        [
            ("k", &self.k),
            ("a", &self.a),
            ("n", &self.n),
            ("m", &self.m),
        ]
    }

    /// `values` are those of each restricted root on the basis of a.
    fn new(algebra: &Presentation, a: Vec<Vector>, values: &[Vec<i64>]) -> Self {
        let table = algebra.standard_table();
        let units = |end: usize| (0..end).map(Vector::unit).collect::<Vec<_>>();
        let (centraliser, mut spaces) = root_spaces(table, units(table.dim()), &a);
        spaces.sort_by_cached_key(|space| {
            let value = |h: &Vector| {
                table
                    .bracket(h, &space[0])
                    .ratio_to(&space[0])
                    .unwrap_or_default()
            };
            let found: Vec<Number> = a.iter().map(value).collect();
            values.iter().position(|root| {
                root.iter()
                    .map(|n| Number::from(*n))
                    .eq(found.iter().cloned())
            })
        });
        let in_k: Vec<Vector> = centraliser
            .iter()
            .map(|x| x + &algebra.basis.theta(x))
            .collect();
        Self {
            k: algebra.subspace(&units(algebra.basis.dim_k)),
            a: algebra.subspace(&a),
            n: spaces
                .iter()
                .flat_map(|space| algebra.subspace(space))
                .collect(),
            m: algebra.subspace(&in_k),
        }
    }
}

impl Structure {
    pub(super) fn new(
        (algebra, certificate): (Arc<Presentation>, Option<Certificate>),
        basis_as_given: Option<Vec<String>>,
        deadline: Deadline,
    ) -> Result<Self> {
        let most_split = Cartan::most_split(&algebra.standard);
        let Restriction {
            satake,
            restricted,
            values,
        } = Restriction::new(&most_split);
        let iwasawa = Iwasawa::new(&algebra, most_split.split_part(&algebra.basis), &values);
        let subalgebra = |cartan: &Cartan| {
            let compact = algebra.subspace(&cartan.compact_part(&algebra.basis));
            let split = algebra.subspace(&cartan.split_part(&algebra.basis));
            CartanSubalgebra {
                compact: compact.len(),
                split: split.len(),
                weyl_order: cartan.weyl_order(),
                basis: [compact, split].concat(),
            }
        };
        let cartans = Cartan::all(&algebra.standard, deadline)?;
        let cartans = cartans.map(|all| all.iter().map(subalgebra).collect());
        Ok(Self {
            algebra,
            certificate,
            basis_as_given,
            satake,
            restricted,
            iwasawa,
            cartans,
        })
    }
}
