//! Checks printed triples in floating point, with none of the checker's arithmetic.

use std::collections::BTreeMap;

use liecert_checker::{Verdict, verify};

use crate::edit::Edit;
use crate::statement::statement;

type Vector = BTreeMap<String, f64>;

/// Reads a sum like `- 1/2*sqrt(2)*p1 + k2`.
fn parse(sum: &str) -> Vector {
    let number = |text: &str| text.parse::<f64>().expect(text);
    let factor = |text: &str| match (text.strip_prefix("sqrt("), text.split_once('/')) {
        (Some(radicand), _) => number(radicand.trim_end_matches(')')).sqrt(),
        (_, Some((above, below))) => number(above) / number(below),
        _ => number(text),
    };
    let mut vector = Vector::new();
    let mut sign = 1.0;
    for word in sum.split(' ') {
        match word {
            "+" => sign = 1.0,
            "-" => sign = -1.0,
            _ => {
                let mut parts = word.rsplit('*');
                let entry = vector.entry(parts.next().unwrap().to_owned()).or_default();
                *entry += sign * parts.map(factor).product::<f64>();
            }
        }
    }
    vector
}

fn is_zero<'a>(sum: impl IntoIterator<Item = (f64, &'a Vector)>) -> bool {
    let mut total = Vector::new();
    for (factor, vector) in sum {
        for (name, value) in vector {
            *total.entry(name.clone()).or_default() += factor * value;
        }
    }
    total.values().all(|value| value.abs() < 1e-9)
}

/// The brackets and the triples (f, h, e) of one standard form.
#[derive(Default)]
struct Printed {
    brackets: Vec<(String, String, Vector)>,
    triples: Vec<Vector>,
}

impl Printed {
    fn read(text: &str) -> Self {
        let mut form = Self::default();
        for (left, right) in text
            .lines()
            .filter_map(|line| line.trim().split_once(" = "))
        {
            if let Some((x, y)) = left.trim_matches(['[', ']']).split_once(',') {
                form.brackets.push((x.into(), y.into(), parse(right)));
            } else if ["(f)", "(h)", "(e)"].contains(&left) {
                form.triples.push(parse(right));
            }
        }
        form
    }

    /// Whether `[x,y] = factor · z`.
    fn bracket_is(&self, [x, y]: [&Vector; 2], factor: f64, z: &Vector) -> bool {
        let product = |a: &String, b: &String| x.get(a).unwrap_or(&0.0) * y.get(b).unwrap_or(&0.0);
        let terms = (self.brackets.iter()).map(|(a, b, c)| (product(a, b) - product(b, a), c));
        is_zero(terms.chain([(-factor, z)]))
    }
}

fn printed_forms(verdict: &Verdict) -> Vec<Printed> {
    let standard = verdict.certificate().with(|c| c.form().algebra = None);
    let text = statement(&verify(&standard.encode()).unwrap());
    text.split("\nStandard ").map(Printed::read).collect()
}

/// Each new triple is a Cayley triple for the old brackets, and has the old e - f. So it has the
/// old characteristic, and lies in the same orbit.
pub fn assert_same_orbits(new: &Verdict, old: &Verdict) {
    let mut checked = 0;
    for (new, old) in printed_forms(new).iter().zip(printed_forms(old)) {
        assert_eq!(new.triples.len(), old.triples.len());
        for (triple, was) in new.triples.chunks(3).zip(old.triples.chunks(3)) {
            let [f, h, e] = [0, 1, 2].map(|at| &triple[at]);
            assert!(old.bracket_is([e, f], 1.0, h));
            assert!(old.bracket_is([h, e], 2.0, e) && old.bracket_is([h, f], -2.0, f));
            assert!(is_zero([
                (1.0, e),
                (-1.0, f),
                (-1.0, &was[2]),
                (1.0, &was[0])
            ]));
            let mut theta_e = e.clone();
            let in_p = theta_e.iter_mut().filter(|(name, _)| name.starts_with('p'));
            in_p.for_each(|(_, value)| *value *= -1.0);
            assert!(is_zero([(1.0, &theta_e), (1.0, f)]));
            checked += 1;
        }
    }
    assert!(checked > 0, "the statement shows no triple");
}
