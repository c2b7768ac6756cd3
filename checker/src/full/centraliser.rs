//! The centraliser of a triple, from the weights of a torus in it (Lemmas 32 and 33).

use std::collections::BTreeMap;

use super::{Probe, coroots};
use crate::finding::Centraliser;
use crate::form::Form;
use crate::rank::rank;
use crate::rejection::{Checked, Rule, at_most};
use crate::wire::Stabiliser;

/// The weight at one place, on the elements of a torus. Zeros at its end are left out.
fn weight(torus: &[Vec<i64>], i: usize) -> Vec<i64> {
    let length = torus.iter().rposition(|t| t[i] != 0).map_or(0, |at| at + 1);
    torus[..length].iter().map(|t| t[i]).collect()
}

pub fn centraliser(probe: Probe, labels: &[i64], witness: &Stabiliser) -> Checked<Centraliser> {
    let rule = Rule::Centraliser;
    let Probe(field, form, _) = probe;
    let Stabiliser(named, elements) = witness;
    at_most("the rank of a torus", elements.len(), labels.len())?;
    let admit = |t: &Vec<i16>| Ok(form.weights(&form.in_torus(field, t)?));
    let torus = elements.iter().map(admit).collect::<Checked<Vec<_>>>()?;
    rule.require(rank(torus.clone()) == torus.len(), "the torus is dependent")?;
    let h = form.weights(labels);
    let is_killed = |i| weight(&torus, i).is_empty();
    let lost = probe.corank(&|i| h[i] == 0, &[], &is_killed, &|i| h[i] == 2)?;
    rule.require(lost == 0, "the torus fixes no triple")?;
    // Lemma 32: the weights in k are those of k(0) less p(2), and in p those of p(0) less k(2).
    let mut counts = BTreeMap::new();
    for (i, vector) in form.basis.iter().enumerate() {
        let mut count = |in_p, n: i64| *counts.entry((in_p, weight(&torus, i))).or_insert(0) += n;
        match h[i] {
            0 => count(vector.in_p, 1),
            2 => count(!vector.in_p, -1),
            _ => {}
        }
    }
    let is_maximal = counts[&(false, Vec::new())] == torus.len() as i64;
    rule.require(is_maximal, "the torus is not maximal")?;
    if let Some(named) = named {
        Rule::Shape.require(named.algebra.is_none(), "a centraliser has an algebra")?;
        let own = Form::new(field, named)?;
        let torus = coroots(&own, &|i| own.basis[i].sign == 0);
        for (i, vector) in own.basis.iter().enumerate() {
            *counts.entry((vector.in_p, weight(&torus, i))).or_insert(0) -= 1;
        }
    }
    // Lemma 33: only the centre is left, so neither of its dimensions is negative.
    let centre = [false, true].map(|in_p| counts.remove(&(in_p, Vec::new())).unwrap_or(0));
    let agree = counts.values().all(|count| *count == 0);
    rule.require(agree, "the weights are not those of the named algebra")?;
    let summands = named.iter().flat_map(|named| &named.summands);
    Ok(Centraliser {
        semisimple: summands.map(|summand| summand.name.clone()).collect(),
        compact: centre[0] as usize,
        split: centre[1] as usize,
    })
}
