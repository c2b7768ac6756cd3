//! The Cartan decompositions of a compact algebra, in the user's basis. Their vectors are derived.

use std::sync::Arc;

use super::answer::{Certificate, Identification};
use super::presentation::{Presentation, simplest};
use crate::algebra::Algebra;
use crate::error::{Failure, Result};
use crate::field::Number;
use crate::forms::{RealForm, Side, cartan_type, split_torus};
use crate::input::{Element, Errors};
use crate::linalg::Vector;
use crate::monitor::Deadline;
use crate::recognise::Splitting;
use crate::structure::involutions;

/// Cartan decompositions of one compact algebra.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct CartanDecompositions {
    /// The algebra.
    pub algebra: Arc<Presentation>,
    /// The proof of its name, unless it was given by that.
    pub certificate: Option<Certificate>,
    /// The decompositions.
    pub list: Vec<CartanDecomposition>,
}

/// Derived: the spaces on which an involution of a compact algebra is 1 and -1.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct CartanDecomposition {
    /// Cartan's type, like `AI`, as [the dual has it](crate::FormDescription::cartan_type).
    pub cartan_type: String,
    /// The real form k + ip.
    pub dual: RealForm,
    /// For a k that was given: the proof that the table of k + ip is that form.
    pub certificate: Option<Certificate>,
    /// A basis of the subalgebra.
    pub k: Vec<Vector>,
    /// One of its complement.
    pub p: Vec<Vector>,
    /// One of a maximal abelian subspace of p, which is also called a horizontal Cartan subalgebra.
    pub a: Vec<Vector>,
    /// Whether all of these are exact. If not, the decimals among them have ten digits.
    pub is_exact: bool,
}

fn require_compact(algebra: &Presentation) -> Result<()> {
    if algebra.form().dim_p > 0 {
        let name = &algebra.form().name;
        return Err(Failure::input(format!(
            "the algebra is {name}, which is not compact"
        )));
    }
    Ok(())
}

/// An element of k. It may be given as i times itself, like a Hermitian matrix.
fn coordinates(element: &Element, names: &[String], given: Option<&Algebra>) -> Result<Vector> {
    let written = element.read(names, given)?;
    if matches!(written.errors, Errors::Likely(_) | Errors::Stated(_)) {
        return Err(Failure::input(
            "its numbers look rounded, and those of k must be exact",
        ));
    }
    let mut x = written.coordinates(given)?;
    if x.map(Number::re).is_zero() {
        x = x.map(Number::im);
    }
    written.require_real(&x, given)?;
    Ok(x)
}

impl CartanDecompositions {
    pub(super) fn all(
        (algebra, certificate): (Arc<Presentation>, Option<Certificate>),
        deadline: Deadline,
    ) -> Result<Self> {
        require_compact(&algebra)?;
        let found = involutions(&algebra.standard, &algebra.basis, deadline)?;
        let list = found.into_iter().map(|involution| CartanDecomposition {
            cartan_type: cartan_type(&involution.dual),
            dual: involution.dual,
            certificate: None,
            k: algebra.subspace(&involution.k),
            p: algebra.subspace(&involution.p),
            a: algebra.subspace(&involution.a),
            is_exact: algebra.is_exact(),
        });
        let list = list.collect();
        Ok(Self {
            algebra,
            certificate,
            list,
        })
    }

    /// The one whose k these elements span. `given` is the algebra as it was read, unless it was named.
    pub(super) fn around(
        (algebra, certificate): (Arc<Presentation>, Option<Certificate>),
        given: Option<&Algebra>,
        k: &[Element],
        identify: impl FnOnce(&Algebra) -> Result<Identification>,
        deadline: Deadline,
    ) -> Result<Self> {
        let compact = &algebra;
        require_compact(compact)?;
        if compact.tolerance().is_some() {
            return Err(Failure::input(
                "the numbers of the algebra are rounded, and naming a given k needs exact ones",
            ));
        }
        let read = |(element, number): (&Element, usize)| {
            coordinates(element, compact.names(), given)
                .map_err(|failure| failure.within(format!("element {number} of k")))
        };
        let k = k.iter().zip(1..).map(read).collect::<Result<_>>()?;
        let bare = Algebra::new(compact.names().to_vec(), compact.table().clone());
        let splitting = Splitting::around(&bare.table, k, deadline)?;
        let unfit = |cause: &str| {
            format!("no involution fixes just k: for its orthogonal complement p, {cause}")
        };
        let named = identify(&splitting.dual(&bare, unfit, deadline)?)?;
        let dual = &named.algebra;
        let a = dual.subspace(&split_torus(&dual.standard, &dual.basis));
        let a: Vec<Vector> = a.iter().map(|x| x.combine(&splitting.basis)).collect();
        let list = vec![CartanDecomposition {
            cartan_type: dual.form().cartan_type.clone(),
            dual: dual.form().real_form.clone(),
            certificate: Some(named.certificate.clone()),
            k: splitting.side(Side::K),
            p: splitting.side(Side::P),
            a: if dual.is_exact() { simplest(a) } else { a },
            is_exact: dual.is_exact(),
        }];
        Ok(Self {
            algebra,
            certificate,
            list,
        })
    }
}
