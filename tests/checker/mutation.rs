//! Changes each field of a certificate in turn. The mutant is rejected, or its statement is true.
//!
//! The original is valid, so its statement is true. [`why_true`] derives the statement of an
//! accepted mutant from it, by the field that was changed, and knows no reason for any other field.

use std::collections::BTreeSet;

use ciborium::Value;
use fastrand::Rng;
use liecert_checker::wire::{Claim, Isomorphism};
use liecert_checker::{Finding, Verdict, verify};

use crate::numeric::assert_same_orbits;
use crate::samples::{every_form, frozen, sample, sl2_element};
use crate::statement::statement;

/// A step into an array, or into a map whose key is given too.
type Step = (usize, Option<String>);

fn child(node: &mut Value, at: usize) -> Option<(&mut Value, Option<String>)> {
    match node {
        Value::Array(items) => Some((items.get_mut(at)?, None)),
        Value::Map(entries) => {
            let (key, value) = entries.get_mut(at)?;
            Some((value, key.as_text().map(str::to_owned)))
        }
        _ => None,
    }
}

/// The way to each node of the tree.
fn fields(node: &mut Value, here: &[Step], found: &mut Vec<Vec<Step>>) {
    found.push(here.to_vec());
    for at in 0.. {
        let Some((inner, key)) = child(node, at) else {
            break;
        };
        fields(inner, &[here, &[(at, key)]].concat(), found);
    }
}

fn mutate(node: &mut Value, random: &mut Rng) {
    let texts = [
        "inner", "outer", "complex", "A", "B", "G", "su(2)", "sl(2,R)", "b1", "x", "",
    ];
    match node {
        Value::Integer(n) => {
            let n = i128::from(*n);
            let others = [
                n + 1,
                n - 1,
                -n,
                2 * n,
                n ^ 1,
                0,
                random.i128(-9..10),
                random.i16(..).into(),
            ];
            let other = random.choice(others).unwrap();
            *node = Value::Integer(other.try_into().unwrap_or(0.into()));
        }
        Value::Bool(flag) => *flag ^= true,
        Value::Text(text) => *text = random.choice(texts).unwrap().to_owned(),
        Value::Bytes(bytes) => *bytes.last_mut().unwrap() ^= 1 << random.u8(..8),
        Value::Array(items) if !items.is_empty() => {
            let [a, b] = [(); 2].map(|()| random.usize(..items.len()));
            match random.u8(..6) {
                0 => drop(items.remove(a)),
                1 => items.insert(a, items[a].clone()),
                2 => items[a] = items[b].clone(),
                3 => items.swap(a, b),
                4 => items.clear(),
                _ => *node = Value::Null,
            }
        }
        Value::Null => *node = Value::Array(Vec::new()),
        _ => *node = Value::Null,
    }
}

/// Whether the first finding says nothing that the second does not. The ground for completeness
/// and the presence of a given basis are no part of that.
fn follows_from(new: &Finding, old: &Finding) -> bool {
    match (new, old) {
        (
            Finding::Orbits { every_form, forms },
            Finding::Orbits {
                every_form: was_every,
                forms: known,
            },
        ) => {
            let lists = |forms: &[liecert_checker::FormOrbits]| {
                let facts = forms
                    .iter()
                    .map(|x| (x.name.clone(), x.dim_k, x.dim_p, x.orbits.clone()));
                facts.collect::<Vec<_>>()
            };
            let forms = lists(forms);
            let known = lists(known);
            forms.iter().all(|x| known.contains(x)) && (!every_form || *was_every && forms == known)
        }
        _ => new == old,
    }
}

/// Whether each element is one of the original's, and is put in the same orbit.
fn same_elements(new: &Verdict, old: &Verdict) -> bool {
    let pairs = |verdict: &Verdict| match (&verdict.certificate().claim, verdict.finding()) {
        (Claim::Membership(claim), Finding::Membership { orbits, .. }) => {
            claim.elements.iter().cloned().zip(orbits.clone()).collect()
        }
        _ => Vec::new(),
    };
    pairs(new).iter().all(|pair| pairs(old).contains(pair))
}

/// Asserts that the statement of the mutant is true, and says why. `keys` lead to the change.
fn why_true(new: &Verdict, old: &Verdict, keys: &[&str]) -> &'static str {
    match (keys, &new.certificate().claim) {
        (["membership", "elements"], _) => {
            assert!(same_elements(new, old));
            return "some of the same elements";
        }
        ([.., "summands"], Claim::Isomorphism(claim)) => {
            let Isomorphism {
                matrix,
                source,
                target,
            } = &**claim;
            assert!(matrix.is_none() && source.summands.len() != target.summands.len());
            return "algebras with different numbers of simple ideals are not isomorphic";
        }
        _ => assert!(follows_from(new.finding(), old.finding())),
    }
    match keys {
        [] | [.., "steps" | "rotations" | "refutations" | "every_form"] => {
            assert_eq!(statement(new), statement(old));
            "only a hint or an unused radicand changed"
        }
        [.., "algebra" | "matrices"] | ["orbits", "forms"] => {
            let new = statement(new);
            let old = statement(old);
            let known: BTreeSet<&str> = old.lines().collect();
            if keys.last() == Some(&"algebra") && !new.contains("given algebra") {
                return "the same finding about the standard form";
            }
            assert!(new.lines().all(|line| known.contains(line)));
            "a part of the same statement"
        }
        [.., "names"] => "the same tables, with other names for the basis",
        [.., "triples"] => {
            assert_same_orbits(new, old);
            "other Cayley triples with the same e - f"
        }
        _ => panic!("no reason is known for this mutant to be true"),
    }
}

#[test]
fn slow_each_mutant_is_rejected_or_true() {
    let mut samples = vec![
        every_form("A2"),
        every_form("B2"),
        every_form("G2"),
        sl2_element(),
    ];
    samples.extend(["blocks", "membership-blocks", "orbits/so5C", "orbits/su19"].map(sample));
    samples.extend(
        [
            "orbits-sum",
            "orbits-matrices",
            "isomorphism",
            "isomorphism-none",
            "membership-sl2",
        ]
        .map(frozen),
    );
    let mut random = Rng::with_seed(1);
    let mut reasons = BTreeSet::new();
    let mut rejected = 0;
    let mut accepted = 0;
    for bytes in samples.iter().map(|sample| sample.encode()) {
        let original = verify(&bytes).unwrap();
        let mut tree: Value = ciborium::from_reader(&*bytes).unwrap();
        let mut ways = Vec::new();
        fields(&mut tree, &[], &mut ways);
        for way in ways.iter().flat_map(|way| [way; 2]) {
            let mut mutant = tree.clone();
            let mut changed = Vec::new();
            let node = (way.iter()).fold(&mut mutant, |node, step| child(node, step.0).unwrap().0);
            mutate(node, &mut random);
            ciborium::into_writer(&mutant, &mut changed).unwrap();
            if changed == bytes {
                continue;
            }
            let Ok(verdict) = verify(&changed) else {
                rejected += 1;
                continue;
            };
            let keys: Vec<&str> = way.iter().filter_map(|step| step.1.as_deref()).collect();
            println!("accepted: {way:?} in {}", original.sha256());
            reasons.insert(why_true(&verdict, &original, &keys));
            accepted += 1;
        }
    }
    println!("{rejected} rejected, {accepted} true: {reasons:#?}");
    assert!(rejected > 4000 && reasons.len() >= 5);
}
