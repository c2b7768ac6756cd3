//! An answer as a short JSON object: the checker's keys, and what is derived under `derived`.

use serde_json::{Value, json};

use super::json::{geometry, ground, labelling, properties};
use super::object::in_ascii;
use super::{classes, joined};
use crate::algebra::Algebra;
use crate::api::{Answer, Orbit, OrbitList, Presentation};
use crate::certificate::ProvedGenerators;

fn orbit(orbit: &Orbit) -> Value {
    let mut object = json!({
        "number": orbit.number,
        "dim": orbit.dim,
        "diagram": orbit.diagram,
        "characteristic": orbit.characteristic,
        "derived": {"label": orbit.label()},
    });
    for (key, value) in properties(orbit) {
        object["derived"][key] = value;
    }
    for (key, value) in geometry(orbit) {
        object[key] = value;
    }
    object
}

fn element(found: &Orbit) -> Value {
    let mut object = orbit(found);
    object["derived_keys"] = json!(["number"]);
    object
}

fn orbit_list(list: &OrbitList) -> Value {
    let form = list.algebra.form();
    json!({
        "name": form.name,
        "type": form.complex_type,
        "dim_k": form.dim_k,
        "dim_p": form.dim_p,
        "complete": ground(list),
        "orbits": list.orbits.iter().map(orbit).collect::<Value>(),
        "derived": Value::from_iter(labelling(&list.algebra)),
    })
}

fn closure((side, closure): &(usize, ProvedGenerators)) -> Value {
    json!({
        "side": side,
        "generators": closure.count,
        "centre": closure.has_centre,
        "tolerance": closure.tolerance,
    })
}

impl Answer {
    /// What is proved of generators, for each side of the certificate that has some.
    fn closures(&self) -> Vec<(usize, ProvedGenerators)> {
        let sides = match self {
            Self::Identification(answer) => vec![&*answer.algebra],
            _ => self.algebras(),
        };
        let closures = sides.into_iter().map(Presentation::generators).enumerate();
        closures.filter_map(|(side, x)| Some((side, x?))).collect()
    }

    /// One line of JSON, without tables and triples. `inputs` are the algebras that were read.
    pub fn brief(&self, inputs: &[&Algebra]) -> String {
        let algebras = self.algebras();
        let form = algebras[0].form();
        let mut object = match self {
            Self::Orbits(orbits) => {
                json!({"forms": orbits.forms.iter().map(orbit_list).collect::<Value>()})
            }
            Self::Identification(_) => {
                json!({"name": form.name, "derived": {"other_names": form.other_names, "cartan_type": form.cartan_type}})
            }
            Self::Isomorphism(isomorphism) => json!({
                "isomorphic": isomorphism.is_isomorphic(),
                "names": [form.name, isomorphism.target.form().name],
                "same_complexification": isomorphism.same_complexification(),
                "derived_keys": ["same_complexification"],
            }),
            Self::Conjugacy(answer) => json!({
                "name": form.name,
                "classes": classes::numbered(answer),
                "derived": Value::from_iter(labelling(&answer.algebra)),
            }),
            Self::Membership(membership) => {
                json!({
                    "name": form.name,
                    "orbits": membership.elements.iter().map(element).collect::<Value>(),
                    "derived": Value::from_iter(labelling(&membership.algebra)),
                })
            }
        };
        object["ok"] = true.into();
        object["kind"] = self.kind().into();
        object["sha256"] = self.certificate().sha256.clone().into();
        object["exact"] = algebras.iter().all(|algebra| algebra.is_exact()).into();
        let tolerances = algebras.iter().filter_map(|algebra| algebra.tolerance());
        let closures = self.closures();
        let of_generators = closures.iter().filter_map(|(_, closure)| closure.tolerance);
        let tolerance = tolerances
            .reduce(f64::min)
            .or(of_generators.reduce(f64::max));
        if let Some(tolerance) = tolerance {
            object["tolerance"] = tolerance.into();
        }
        if let Some(each) = self.tolerances() {
            if let Some(tolerance) = tolerance {
                object["algebra_tolerance"] = tolerance.into();
            }
            object["tolerance"] = each.iter().copied().fold(0.0, f64::max).into();
            object["tolerances"] = each.into();
            object["conditional"] = true.into();
        }
        if let Self::Membership(answer) = self
            && !answer.complex.is_empty()
        {
            object["complex"] = answer.complex.iter().map(|(at, _)| at + 1).collect();
        }
        if !closures.is_empty() {
            let generators: usize = closures.iter().map(|(_, x)| x.count).sum();
            object["generators"] = generators.into();
            object["closures"] = closures.iter().map(closure).collect();
            if tolerance.is_some() {
                object["conditional"] = true.into();
            }
        }
        let input = |algebra: &&Algebra| {
            let remarks: Value = algebra.remarks().iter().map(ToString::to_string).collect();
            json!({"basis": algebra.names(), "basis_as_given": algebra.basis_as_given(), "remarks": remarks})
        };
        object["derived"]["inputs"] = inputs.iter().map(input).collect();
        let mut text = object.to_string();
        if let Self::Conjugacy(answer) = self {
            // A `Value` would round the labels to floats.
            let elements = answer
                .elements
                .iter()
                .map(|class| classes::brief(class).text());
            text.insert_str(1, &format!(r#""elements":[{}],"#, joined(elements, ",")));
        }
        in_ascii(&text) + "\n"
    }
}
