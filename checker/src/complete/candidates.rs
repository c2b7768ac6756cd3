//! A finite set that holds every characteristic of a summand (Lemma 12).

use std::collections::{BTreeSet, HashSet};

use crate::field::Field;
use crate::form::{Form, Part};
use crate::rejection::Checked;
use crate::roots::Labels;

/// The summand's dim k(j) and dim p(j) for j = 0, 1, ..., up to two past the last nonzero ones.
fn graded_dimensions(form: &Form, Part { nodes, .. }: &Part, h: &[i64]) -> Vec<[usize; 2]> {
    let values = form.roots().values(h);
    let top = values.iter().map(|value| value.abs()).max().unwrap_or(0);
    let mut dims = vec![[0, 0]; top as usize + 3];
    for vector in &form.basis {
        let degree = vector.sign * values[vector.root];
        if degree >= 0 && nodes.contains(&form.roots().positive[vector.root].node) {
            dims[degree as usize][usize::from(vector.in_p)] += 1;
        }
    }
    dims
}

/// The tests that do not change along a Weyl orbit.
fn may_be_diagram(form: &Form, part: &Part, h: &[i64]) -> bool {
    let falls = |d: &[[usize; 2]]| d[0][0] + d[0][1] >= d[2][0] + d[2][1];
    let all_fall = graded_dimensions(form, part, h).windows(3).all(falls);
    all_fall && form.roots().coroot_coordinates(h).is_some()
}

fn may_be_characteristic(form: &Form, part: &Part, h: &[i64]) -> bool {
    let falls = |d: &[[usize; 2]]| d[0][0] >= d[2][1] && d[0][1] >= d[2][0];
    let dims = graded_dimensions(form, part, h);
    dims.windows(3).all(falls) && dims[1][0] == dims[1][1]
}

/// The labels that θ fixes, in {0, 1, 2} on the summand and 0 elsewhere.
fn label_vectors(form: &Form, Part { nodes, .. }: &Part) -> Vec<Labels> {
    let mut vectors = vec![vec![0; form.roots().rank]];
    for i in nodes.clone().filter(|i| *i <= form.theta[*i].root) {
        for mut h in vectors.clone() {
            for label in [1, 2] {
                (h[i], h[form.theta[i].root]) = (label, label);
                vectors.push(h.clone());
            }
        }
    }
    vectors
}

/// Carries the possible diagrams through the θ-stable chambers of the dominant cone of k.
///
/// A chamber is known by the element that is 1 on its simple roots. Its noncompact walls are
/// the noncompact roots with value ±1 there.
pub fn candidates(field: &Field, form: &Form, part: &Part) -> Checked<BTreeSet<Labels>> {
    let roots = form.roots();
    let mut diagrams = label_vectors(form, part);
    field.spend(8 * diagrams.len() * form.table.dim)?;
    diagrams.retain(|h| may_be_diagram(form, part, h));
    let mut found = HashSet::new();
    let mut seen = BTreeSet::from([vec![1; roots.rank]]);
    let mut waiting = vec![(vec![1; roots.rank], diagrams)];
    while let Some((chamber, members)) = waiting.pop() {
        field.spend(8 * members.len() * form.table.dim)?;
        for (a, value) in roots.values(&chamber).into_iter().enumerate() {
            let is_wall = value.abs() == 1 && part.nodes.contains(&roots.positive[a].node);
            let reflect = |h: &Labels| roots.reflect(a, h);
            if is_wall && form.is_noncompact(a) && seen.insert(reflect(&chamber)) {
                waiting.push((reflect(&chamber), members.iter().map(reflect).collect()));
            }
        }
        found.extend(members);
    }
    found.retain(|h| may_be_characteristic(form, part, h));
    Ok(BTreeSet::from_iter(found))
}
