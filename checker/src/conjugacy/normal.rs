//! A normal form, its eigenvalues and its labels (Lemma 40).
//!
//! Elements of the Cartan subalgebra are held in the simple coroots, times the denominator of s₀.

use std::collections::BTreeSet;

use num_bigint::BigInt;
use num_traits::{Signed, Zero};

use crate::kernel::field::{Field, OPERATION_WORK, words};
use crate::kernel::form::Form;
use crate::kernel::real::Side;
use crate::kernel::rejection::{Checked, Rule};
use crate::kernel::wire::{Integer, Term, Vector};

pub struct NormalForm<'a> {
    field: &'a Field,
    form: &'a Form,
    normal: &'a Vector,
    /// The value of each positive root on u, and on h.
    u: Vec<BigInt>,
    h: Vec<i64>,
    /// The coordinates of v₀.
    v: Vec<BigInt>,
}

/// The value of each positive root.
fn values(field: &Field, form: &Form, coordinates: &[BigInt]) -> Checked<Vec<BigInt>> {
    let positive = &form.roots().positive;
    let work: usize = coordinates.iter().map(|n| OPERATION_WORK + words(n)).sum();
    field.spend(positive.len() * work)?;
    let value = |weight: &[i64]| coordinates.iter().zip(weight).map(|(n, w)| n * w).sum();
    Ok(positive.iter().map(|root| value(&root.weight)).collect())
}

fn add_coroot(form: &Form, coordinates: &mut [BigInt], factor: &BigInt, root: usize) {
    for (n, c) in coordinates
        .iter_mut()
        .zip(&form.roots().positive[root].coroot)
    {
        *n += factor * c;
    }
}

impl<'a> NormalForm<'a> {
    /// Lemma 40: the vector and the labels of h, which are fixed by θ, are a normal form.
    pub fn new(field: &'a Field, form: &'a Form, normal: &'a Vector, h: &[i64]) -> Checked<Self> {
        field.admit(normal, form.table.dim)?;
        let mut u = vec![BigInt::ZERO; h.len()];
        let mut v = u.clone();
        let mut betas = Vec::new();
        for Term(index, mask, Integer(n)) in normal.terms() {
            let vector = &form.basis[*index];
            let is_beta = vector.sign == -1 && form.is_noncompact(vector.root);
            let reason = format_args!("basis vector {index} has no place in a normal form");
            Rule::NormalForm.require(*mask == 0 && (is_beta || vector.sign == 0), reason)?;
            if is_beta {
                betas.push(vector.root);
                add_coroot(form, &mut v, n, vector.root);
                continue;
            }
            for (generator, sign) in &vector.terms {
                let node = generator - form.complex.root_count();
                match vector.side {
                    Side::K => u[node] -= n * sign,
                    Side::P => v[node] += n * sign,
                }
            }
        }
        let found = Self {
            field,
            form,
            normal,
            u: values(field, form, &u)?,
            h: form.roots().values(h),
            v,
        };
        found.has_fit_roots(&betas)?;
        found.is_dominant()?;
        Ok(found)
    }

    fn vanishes_on_both(&self, root: usize) -> bool {
        self.u[root].is_zero() && self.h[root] == 0
    }

    /// Conditions 2 and 3.
    fn has_fit_roots(&self, betas: &[usize]) -> Checked {
        let complex = &self.form.complex;
        for &a in betas {
            let reason = format_args!("root {a} does not vanish on u and h");
            Rule::NormalForm.require(self.vanishes_on_both(a), reason)?;
            let mut others = betas.iter().flat_map(|b| [*b, complex.minus(*b)]);
            let holds = others.all(|b| complex.product(a, b).is_none());
            let reason = format_args!("root {a} is not strongly orthogonal to the others");
            Rule::NormalForm.require(holds, reason)?;
        }
        Ok(())
    }

    /// Condition 4.
    fn is_dominant(&self) -> Checked {
        let holds = |a: usize| {
            let is_positive = self.u[a].is_positive() || (self.u[a].is_zero() && self.h[a] >= 0);
            is_positive || self.form.is_noncompact(a)
        };
        let reason = "u and h are not dominant for k";
        Rule::NormalForm.require((0..self.h.len()).all(holds), reason)
    }

    /// The largest |α(h)|.
    pub fn height(&self) -> i64 {
        self.h.iter().map(|value| value.abs()).fold(0, i64::max)
    }

    /// The different eigenvalues of ad s₀, as their real and imaginary parts.
    pub fn numbers(&self) -> Checked<Vec<[BigInt; 2]>> {
        let mut numbers = BTreeSet::from([[BigInt::ZERO, BigInt::ZERO]]);
        for (real, u) in values(self.field, self.form, &self.v)?.iter().zip(&self.u) {
            numbers.extend([[real.clone(), -u], [-real, u.clone()]]);
        }
        Ok(numbers.into_iter().collect())
    }

    /// The value of each positive root on v. The lowest negative one is simple among those that
    /// vanish on u and h, so its reflection leaves one less.
    pub fn dominant_values(&self) -> Checked<Vec<BigInt>> {
        let mut v = self.v.clone();
        loop {
            let values = values(self.field, self.form, &v)?;
            let is_negative = |a: &usize| self.vanishes_on_both(*a) && values[*a].is_negative();
            match (0..values.len()).find(is_negative) {
                Some(root) => add_coroot(self.form, &mut v, &-&values[root], root),
                None => return Ok(values),
            }
        }
    }

    /// Lemma 46: the dimension of the class, from the values on v.
    pub fn dim(&self, v: &[BigInt]) -> usize {
        let share = |a: usize| {
            if self.u[a].is_zero() && v[a].is_zero() {
                self.h[a].unsigned_abs().min(2) as usize
            } else {
                2
            }
        };
        (0..v.len()).map(share).sum()
    }

    /// Those of the values that belong to the simple roots, as a vector.
    pub fn labels(&self, values: &[BigInt]) -> Vector {
        let simple = values.iter().take(self.v.len()).enumerate();
        let nonzero = simple.filter(|(_, n)| !n.is_zero());
        let terms = nonzero.map(|(node, n)| Term(node, 0, Integer(n.clone())));
        self.normal.with_terms(terms.collect())
    }

    pub fn elliptic_labels(&self) -> Vector {
        self.labels(&self.u)
    }
}
