//! Users' algebras, and isomorphisms (Lemmas 16 to 18).

use std::collections::BTreeSet;

use crate::field::Field;
use crate::finding::Finding;
use crate::form::{Form, Part};
use crate::rejection::{Checked, Rule, at_most, exactly, within};
use crate::wire::{Algebra, Integer, Isomorphism, Matrices, Realisation, Term, Vector};

const MAX_MATRIX_SIZE: usize = 256;
const MAX_NAME_BYTES: usize = 64;

/// The standard form, once the algebra that comes with it, if any, is seen to be isomorphic.
pub fn realise(field: &Field, claim: &Realisation) -> Checked<Form> {
    let form = Form::new(field, claim)?;
    if let Some(algebra) = &claim.algebra {
        within(claim.name(), is_isomorphic(field, &form, algebra))?;
    }
    Ok(form)
}

/// A vector of the standard form, or a map into it, in the basis of the given algebra.
pub fn present(field: &Field, claim: &Realisation, x: Vector) -> Checked<Vector> {
    match &claim.algebra {
        Some(algebra) => field.apply(&algebra.map, [algebra.names.len(); 2], &x),
        None => Ok(x),
    }
}

/// With the escapes of the statement, a name cannot be read as a number, a sum or another name.
fn names_are_plain(names: &[String]) -> Checked {
    let mut seen = BTreeSet::new();
    for name in names {
        at_most("the length of a name", name.len(), MAX_NAME_BYTES)?;
        let plain = |c: char| c.is_ascii_alphanumeric() || "_'".contains(c) || !c.is_ascii();
        let begins = name.starts_with(|c: char| !c.is_ascii_digit());
        let holds = begins && name.chars().all(plain) && seen.insert(name);
        let reason = format_args!("the name {name:?} is repeated or not plain");
        Rule::BasisNames.require(holds, reason)?;
    }
    Ok(())
}

/// The alternating table with the given basis, and the given brackets for i < j, as the linear map from x to ad x.
pub fn given_table(field: &Field, dim: usize, names: &[String], upper: &Vector) -> Checked<Vector> {
    exactly("basis names", names.len(), dim)?;
    names_are_plain(names)?;
    field.admit(upper, dim.pow(3))?;
    let mut terms = upper.terms().to_vec();
    for Term(index, mask, Integer(n)) in upper.terms() {
        let i = index / dim / dim;
        let j = index / dim % dim;
        let k = index % dim;
        Rule::Shape.require(i < j, "a bracket is listed without i < j")?;
        terms.push(Term((j * dim + i) * dim + k, *mask, Integer(-n)));
    }
    Ok(upper.with_terms(terms))
}

/// Lemma 16: a homomorphism that kills no simple summand is injective.
fn is_injective(form: &Form, map: &Vector, dim: usize) -> Checked {
    for Part { name, nodes } in &form.parts {
        // The number of basis vectors of t before this summand is the index of its first one.
        let first = (0..nodes.start).filter(|i| *i <= form.theta[*i].root);
        let killed = map.column(first.count(), dim).is_zero();
        Rule::Injective.require(!killed, format_args!("the map kills {name}"))?;
    }
    Ok(())
}

/// Lemma 16: the map is an isomorphism onto the algebra, and carries θ to the algebra's θ.
fn is_isomorphic(field: &Field, form: &Form, algebra: &Algebra) -> Checked {
    let dim = form.table.dim;
    let map = &algebra.map;
    let given = given_table(field, dim, &algebra.names, &algebra.brackets)?;
    field.admit(map, dim * dim)?;
    field.admit(&algebra.theta, dim * dim)?;
    let after = |outer: &Vector, inner: &Vector| field.apply(outer, [dim, dim], inner);
    for (i, vector) in form.basis.iter().enumerate() {
        let x = map.column(i, dim);
        let found = after(&field.apply(&given, [dim, dim * dim], &x)?, map)?;
        let wanted = after(map, &form.table.ad.column(i, dim * dim))?;
        let reason = format_args!("the map breaks a bracket with basis vector {i}");
        Rule::Homomorphism.require(field.equal(&found, 1, &wanted)?, reason)?;
        let sign = if vector.in_p { -1 } else { 1 };
        let holds = field.equal(&after(&algebra.theta, &x)?, sign, &x)?;
        Rule::Theta.require(holds, format_args!("θ is wrong on basis vector {i}"))?;
    }
    is_injective(form, map, dim)?;
    if let Some(matrices) = &algebra.matrices {
        let width = admit_matrices(field, dim, matrices)?;
        are_commutators(field, dim, &given, matrices)?;
        is_injective(form, &field.apply(&matrices.1, [dim, width], map)?, width)?;
    }
    Ok(())
}

/// The product of complex matrices with entry (r, c) at `2(r·size + c)` and the next index.
fn product(field: &Field, size: usize, x: &Vector, y: &Vector) -> Checked<Vector> {
    field.spend(16 * y.terms().len())?;
    let width = 2 * size;
    // Each row of y, and i times it, are the images of a linear map, which is applied to the rows of x.
    let mut images = Vec::new();
    for Term(at, mask, Integer(n)) in y.terms() {
        let place = at / width * width + at;
        let turned = if at % 2 == 0 { n.clone() } else { -n };
        images.push(Term(place, *mask, Integer(n.clone())));
        images.push(Term((place + width) ^ 1, *mask, Integer(turned)));
    }
    field.apply(&y.with_terms(images), [width; 2], x)
}

pub fn commutator(field: &Field, size: usize, x: &Vector, y: &Vector) -> Checked<Vector> {
    let xy = product(field, size, x, y)?;
    field.add(&xy, -1, &product(field, size, y, x)?)
}

/// The number of real coordinates of one matrix, once the matrices are admitted.
pub fn admit_matrices(field: &Field, dim: usize, matrices: &Matrices) -> Checked<usize> {
    let Matrices(size, entries) = matrices;
    at_most("the size of a matrix", *size, MAX_MATRIX_SIZE)?;
    field.admit(entries, dim * 2 * size * size)?;
    Ok(2 * size * size)
}

/// Lemma 17: the basis goes to the matrices by a homomorphism.
pub fn are_commutators(field: &Field, dim: usize, given: &Vector, matrices: &Matrices) -> Checked {
    let Matrices(size, entries) = matrices;
    let width = 2 * size * size;
    let basis = entries.columns(dim, width);
    for (i, x) in basis.iter().enumerate() {
        for (j, y) in basis[..i].iter().enumerate() {
            let bracket = given.column(i * dim + j, dim);
            let wanted = field.apply(entries, [dim, width], &bracket)?;
            let holds = field.equal(&commutator(field, *size, x, y)?, 1, &wanted)?;
            let reason = format_args!("the commutator of matrices {j}, {i} is not as in the table");
            Rule::Commutator.require(holds, reason)?;
        }
    }
    Ok(())
}

/// Lemma 18: the names decide, and the matrix takes one identification to the other.
pub fn verify_isomorphism(field: &Field, claim: &Isomorphism) -> Checked<Finding> {
    let dim = within("source", realise(field, &claim.source))?.table.dim;
    within("target", realise(field, &claim.target))?;
    let names = [claim.source.name(), claim.target.name()];
    let isomorphic = names[0] == names[1];
    let reason = "there must be a matrix exactly when the two names agree";
    Rule::Decision.require(isomorphic == claim.matrix.is_some(), reason)?;
    if let Some(matrix) = &claim.matrix {
        field.admit(matrix, dim * dim)?;
        let identity = Vector::integral((0..dim).map(|i| (i * dim + i, 1)));
        let source = present(field, &claim.source, identity.clone())?;
        let target = present(field, &claim.target, identity)?;
        let holds = field.equal(&field.apply(matrix, [dim, dim], &source)?, 1, &target)?;
        let reason = "the matrix does not take the first identification to the second";
        Rule::Isomorphism.require(holds, reason)?;
    }
    Ok(Finding::Isomorphism { isomorphic, names })
}
