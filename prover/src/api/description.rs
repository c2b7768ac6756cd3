//! What is known of a real form from its name alone. All of it is derived.

use super::question::Subject;
use crate::forms::{
    Named, Outline, RealBasis, RealForm, StandardForm, cartan_type, compact_name, other_names,
};
use crate::orbits::{orbit_count, sum_of};
use crate::parallel;
use crate::roots::{Root, SimpleType};

/// Without a subject, the catalogue goes up to this rank.
const LISTED_RANK: usize = 8;

/// A real form, with its names and its structure.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct FormDescription {
    /// The form.
    pub real_form: RealForm,
    /// Its canonical name.
    pub name: String,
    /// The type of its complexification, like `F4` or `A1+A1`.
    pub complex_type: String,
    /// The dimension of k.
    pub dim_k: usize,
    /// The dimension of p.
    pub dim_p: usize,
    /// Derived: the other names under which it is accepted.
    pub other_names: Vec<String>,
    /// Derived: Cartan's type of the involution of each summand, like `AI` or `BDI+EIV`. That of a complex
    /// summand is its family, like `A`, `BD` or `E6`, and that of a compact one is `trivial`.
    pub cartan_type: String,
    /// Derived: the dimension of a maximal abelian subspace of p.
    pub real_rank: usize,
    /// Derived: the customary name of k, like `so(4)+so(3)`.
    pub k_name: String,
    /// Derived: the type of k, like `D5+T1`, where T1 is a centre of dimension 1.
    pub k_type: String,
    /// Derived: the roots on which the labels of k are read, in the simple roots of g. There is a
    /// group for each simple factor of k, and then one for each dimension of its centre.
    pub k_roots: Vec<Vec<Vec<i64>>>,
    /// Derived: the dimension of the centre of k.
    pub k_centre: usize,
}

impl FormDescription {
    pub(super) fn new(form: &StandardForm, outline: &Outline) -> Self {
        let real_form = &form.real_form;

        let k_centre = outline.centre.len();
        let factors = outline.factors.iter().map(|factor| factor.kind.to_string());
        let mut factors: Vec<String> = factors.collect();
        if k_centre > 0 {
            factors.push(format!("T{k_centre}"));
        }
        let root = |root: &Root| form.roots().coordinates(*root).to_vec();
        Self {
            real_form: real_form.clone(),
            name: real_form.to_string(),
            complex_type: real_form.complex_type(),
            dim_k: outline.dim_k,
            dim_p: outline.dim_p,
            other_names: other_names(real_form),
            cartan_type: cartan_type(real_form),
            real_rank: outline.real_rank,
            k_name: compact_name(real_form),
            k_type: sum_of(&factors),
            k_roots: outline
                .label_roots()
                .map(|group| group.iter().map(root).collect())
                .collect(),
            k_centre,
        }
    }
}

impl RealForm {
    /// Its names and its structure.
    pub fn describe(&self) -> FormDescription {
        let form = StandardForm::new(self);
        FormDescription::new(&form, &Outline::new(&form, &RealBasis::new(&form)))
    }
}

/// Some real forms.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Catalogue {
    /// Each form, with the number of its nonzero nilpotent orbits.
    pub forms: Vec<(FormDescription, u128)>,
    pub(crate) named: Option<Named>,
}

impl Catalogue {
    /// The real forms of every type up to rank 8.
    pub fn standard() -> Self {
        let forms = SimpleType::up_to(LISTED_RANK).flat_map(RealForm::all_of);
        Self::new(forms.collect(), None)
    }

    /// The forms that a name stands for. There are none for an algebra in a basis of its own.
    pub fn of(subject: &Subject) -> Self {
        Self::new(subject.real_forms(), subject.as_named().cloned())
    }

    fn new(forms: Vec<RealForm>, named: Option<Named>) -> Self {
        let entry = |form: &RealForm| (form.describe(), orbit_count(form));
        let forms = parallel::map(&forms, entry).collect();
        Self { forms, named }
    }
}
