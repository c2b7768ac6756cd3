//! GAP code. `prelude.g` opens a function and defines the helpers that the data calls.

use super::literals::{list, string, terms, vector};
use super::notation::Notation::Gap;
use super::pieces::{Pieces, chained, each, one};
use super::{Comparison, Detail, classes, joined};
use crate::api::{Answer, Membership, Orbit, Presentation};
use crate::linalg::Vector;

/// The code after the forms.
pub const END: &str = "\nreturn result;\nend, []);\n";

pub fn algebra(algebra: &Presentation) -> String {
    let brackets = algebra.brackets();
    let mut code = format!(
        "\nform := algebra({}, [{}], {}, {});\nAdd(result.forms, form);\n",
        string(&algebra.form().name),
        joined(algebra.names().iter().map(|name| string(name)), ", "),
        list(brackets.map(|(i, j, value)| format!("[{}, {}, {}]", i + 1, j + 1, terms(value)))),
        list(algebra.theta().iter().map(terms))
    );
    if !algebra.is_exact() {
        code += "# No exact isomorphism is known: theta, maps and triples are derived, to ten digits.\nform.exact := false;\n";
    }
    if let Some(given) = algebra.matrices() {
        let matrix = |x: &Vector| format!("matrix({}, {})", given.size, terms(x));
        code += &format!(
            "form.matrices := {};\n",
            list(given.basis.iter().map(matrix))
        );
    }
    code
}

/// The components of an orbit in a full list.
fn geometry(orbit: &Orbit) -> Option<String> {
    let covers = orbit.covers.as_ref()?;
    let centraliser = orbit.centraliser.as_ref()?;
    let names = joined(centraliser.semisimple.iter().map(|name| string(name)), ", ");
    let centre = format!(
        "compact := {}, split := {}",
        centraliser.compact, centraliser.split
    );
    Some(format!(
        "covers := {covers:?}, centraliser := rec(semisimple := [{names}], {centre}),\n    "
    ))
}

/// The derived components of an orbit. What does not apply is left out.
fn derived(orbit: &Orbit, detail: Detail) -> String {
    let invariants = orbit.invariants();
    let modules = invariants
        .adjoint
        .iter()
        .map(|(d, n)| format!("[{d}, {n}]"));
    let mut parts = vec![
        format!("label := {}", string(&Gap.label(&orbit.labels))),
        format!("kLabels := {:?}", orbit.k_labels),
        format!("givenLabel := {}", string(&orbit.given_label())),
        format!("adjoint := [{}]", joined(modules, ", ")),
        format!("even := {}", invariants.even),
        format!("distinguished := {}", invariants.distinguished),
        format!("noticed := {}", invariants.noticed),
        format!(
            "complexComponents := {}",
            string(&invariants.complex_components)
        ),
    ];
    if let Some(index) = invariants.index {
        parts.push(format!("index := {index}"));
    }
    if let Some(rows) = orbit.rows() {
        let rows = rows.iter().map(|(d, sign)| format!("[{d}, {sign}]"));
        parts.push(format!("rows := [{}]", joined(rows, ", ")));
    }
    if detail.triples
        && let Some(slice) = orbit.slice()
    {
        let all = |vectors: &[Vector]| list(vectors.iter().map(vector));
        parts.push(format!("centraliserBasis := {}", all(&slice.centraliser)));
        parts.push(format!("sliceBasis := {}", all(&slice.directions)));
        parts.push(format!("sliceWeights := {:?}", slice.weights));
    }
    parts.join(", ")
}

/// Why an orbit is in the answer.
#[derive(Clone, Copy)]
enum Role {
    /// It is in a list of orbits, which proves its number.
    Listed,
    /// It is the orbit of an element, and its number is derived.
    Element,
}

/// The record of an orbit.
fn orbit(orbit: &Orbit, role: Role, detail: Detail) -> String {
    let number = orbit.number.map(|number| format!("number := {number}, "));
    let number = number.unwrap_or_default();
    let (outer, inner) = match role {
        Role::Listed => (&number[..], ""),
        Role::Element => ("", &number[..]),
    };
    let geometry = geometry(orbit).unwrap_or_default();
    let vectors = orbit.triple().into_array().map(|x| vector(&x));
    format!(
        "rec({outer}dim := {}, diagram := {:?}, characteristic := {:?},\n    \
         {geometry}derived := rec({inner}{}),\n    triple := [\n      {}])",
        orbit.dim,
        orbit.diagram,
        orbit.characteristic,
        derived(orbit, detail),
        vectors.join(",\n      ")
    )
}

/// An algebra, with a list of orbits as one of its components.
fn form<'a>(
    presentation: &Presentation,
    role: Role,
    orbits: &'a [Orbit],
    detail: Detail,
) -> Pieces<'a> {
    let component = match role {
        Role::Listed => "orbits",
        Role::Element => "elements",
    };
    chained([
        one(format!(
            "{}form.{component} := [\n  ",
            algebra(presentation)
        )),
        each(orbits, ",\n  ", move |_, found| orbit(found, role, detail)),
        one("];\n"),
    ])
}

/// The components of elements that are rounded or complex, and so are not the e of their triples.
fn stand_ins(answer: &Membership) -> String {
    let mut code = String::new();
    for (tolerance, number) in answer.tolerances.iter().flatten().zip(1..) {
        code += &format!("form.elements[{number}].tolerance := Float(\"{tolerance:e}\");\n");
    }
    for (at, x) in &answer.complex {
        code += &format!("form.elements[{}].complex := {};\n", at + 1, vector(x));
    }
    code
}

fn comparison(pair: Comparison) -> String {
    let mut code = algebra(pair.source) + &algebra(pair.target);
    code += &format!("\nresult.isomorphic := {};\n", pair.map.is_some());
    if let Some(map) = pair.map {
        let images = list(map.iter().map(terms));
        code += &format!("result.map := linear(result.forms[1], form, {images});\n");
    }
    code
}

/// The code before the forms.
pub fn head(kind: &str, sha256: Option<&str>) -> String {
    let sha256 = sha256.map_or("fail".to_owned(), string);
    let prelude = include_str!("prelude.g");
    format!("{prelude}result := rec(kind := \"{kind}\", forms := [],\n  sha256 := {sha256});\n")
}

pub fn write(answer: &Answer, detail: Detail) -> Pieces<'_> {
    let head = head(answer.kind(), Some(&answer.certificate().sha256));
    let body = match answer {
        Answer::Orbits(orbits) => {
            let lists = orbits.forms.iter();
            chained(lists.map(move |list| form(&list.algebra, Role::Listed, &list.orbits, detail)))
        }
        Answer::Membership(answer) => chained([
            form(&answer.algebra, Role::Element, &answer.elements, detail),
            one(stand_ins(answer)),
        ]),
        Answer::Conjugacy(answer) => chained([
            one(algebra(&answer.algebra) + "form.elements := [\n  "),
            each(&answer.elements, ",\n  ", |_, class| classes::gap(class)),
            one(format!(
                "];\nform.classes := {:?};\n",
                classes::numbered(answer)
            )),
        ]),
        Answer::Identification(_) | Answer::Isomorphism(_) => {
            one(comparison(Comparison::of(answer)))
        }
    };
    chained([one(head), body, one(END)])
}
