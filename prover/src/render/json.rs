//! JSON. `docs/exporting.md` lists the keys. What the checker does not prove is under `derived`.

use serde_json::{Value, json};

use super::notation::Notation::Ascii;
use super::object::{Coordinates, Object, all};
use super::pieces::{Pieces, chained, each, one};
use super::{Comparison, Detail, classes};
use crate::api::{Answer, Class, Membership, Orbit, OrbitList, Orbits, Presentation, Slice};
use crate::forms::Twist;
use crate::input::Matrix;
use crate::linalg::Vector;
use crate::orbits::Label;

/// The derived keys that say what the labels of orbits refer to.
pub fn labelling(algebra: &Presentation) -> Vec<(&'static str, Value)> {
    let rows = |form: Matrix| Ascii.carried(&[algebra]).rows(&form.entries, form.size);
    vec![
        ("labelled_as", json!(algebra.labelled_as())),
        ("hermitian_form", json!(algebra.hermitian_form().map(rows))),
    ]
}

/// The derived keys of an orbit that the export and the brief answer share, besides its label.
pub fn properties(orbit: &Orbit) -> Vec<(&'static str, Value)> {
    let invariants = orbit.invariants();
    vec![
        ("rows", json!(orbit.rows())),
        ("given_label", json!(orbit.given_label())),
        ("adjoint", json!(invariants.adjoint)),
        ("index", json!(invariants.index)),
        ("even", json!(invariants.even)),
        ("distinguished", json!(invariants.distinguished)),
        ("noticed", json!(invariants.noticed)),
        ("complex_components", json!(invariants.complex_components)),
    ]
}

/// `derived` with the bases of the centraliser and of the slice.
fn with_slice(derived: Object, slice: &Slice, algebra: &Presentation) -> Object {
    let figures = Ascii.carried(&[algebra]);
    let matrices = |vectors: &[Vector]| -> Option<Vec<_>> {
        algebra.matrices()?;
        vectors.iter().map(|x| figures.matrix(x, algebra)).collect()
    };
    derived
        .with(
            "centraliser_basis",
            all(&slice.centraliser, algebra, figures),
        )
        .with("centraliser_matrices", matrices(&slice.centraliser))
        .with("slice_basis", all(&slice.directions, algebra, figures))
        .with("slice_matrices", matrices(&slice.directions))
        .with("slice_weights", &slice.weights)
}

/// `more` are further derived keys.
fn algebra(algebra: &Presentation, more: Vec<(&'static str, Value)>) -> Object {
    let form = algebra.form();
    let names = algebra.names();
    let vogan = form.real_form.summands().iter().map(|summand| {
        let twist = match summand.twist {
            Twist::Inner => "inner",
            Twist::Outer => "outer",
            Twist::Complex => "complex",
        };
        json!({"type": summand.kind.to_string(), "twist": twist, "painted": summand.painted})
    });
    let brackets = algebra.brackets();
    let brackets = brackets.map(|(i, j, x)| {
        (
            &names[i],
            &names[j],
            Coordinates(x, algebra, Ascii.given(algebra)),
        )
    });
    let matrices = algebra.matrices().map(|given| {
        let rows = given
            .basis
            .iter()
            .map(|x| Ascii.given(algebra).rows(x, given.size));
        rows.collect::<Vec<_>>()
    });
    let derived = Object::default()
        .with("other_names", &form.other_names)
        .with("real_rank", form.real_rank)
        .with("k", &form.k_name)
        .with("k_type", &form.k_type)
        .with("k_roots", &form.k_roots)
        .with_all(more);
    let rounded_matrices = algebra.has_matrices() && algebra.tolerance().is_some();
    let decimals: &[&str] = if rounded_matrices {
        &["theta", "brackets"]
    } else {
        &["theta"]
    };
    let mut object = Object::default()
        .with("name", &form.name)
        .with("type", &form.complex_type)
        .with("vogan", vogan.collect::<Vec<_>>())
        .with("dim_k", form.dim_k)
        .with("dim_p", form.dim_p)
        .with("derived", derived)
        .with("basis", names)
        .with("brackets", brackets.collect::<Vec<_>>())
        .with(
            "theta",
            all(&algebra.theta(), algebra, Ascii.carried(&[algebra])),
        )
        .with("matrices", matrices);
    if !algebra.is_exact() {
        object = object.inexact_in(decimals);
    }
    if let Some(closure) = algebra.generators() {
        let generators = Object::default()
            .with("count", closure.count)
            .with("centre", closure.has_centre)
            .with("tolerance", closure.tolerance);
        object = object.with("generators", generators);
    }
    match algebra.tolerance() {
        Some(tolerance) => object.with("tolerance", tolerance),
        None => object,
    }
}

/// `object` with the orbit's keys, and `derived` with its derived ones.
fn orbit(algebra: &Presentation, orbit: &Orbit, object: Object, derived: Object) -> Object {
    let young = orbit.labels.iter().map(|label| match label {
        Label::Young(diagram) => json!({"rows": diagram.rows, "numerals": diagram.numerals}),
        Label::BalaCarter(_) => Value::Null,
    });
    let carrier = orbit.carrier.as_ref().map(|carrier| {
        json!({"type": carrier.complex_type, "principal": carrier.principal, "dims": carrier.dims})
    });
    let derived = derived
        .with("k_labels", &orbit.k_labels)
        .with("label", orbit.label())
        .with("young", young.collect::<Vec<_>>())
        .with("carrier", carrier)
        .with_all(properties(orbit));
    let figures = Ascii.carried(&[algebra]);
    let [f, h, e] = orbit.triple().into_array();
    let object = object
        .with("dim", orbit.dim)
        .with("diagram", &orbit.diagram)
        .with("characteristic", &orbit.characteristic)
        .with("f", Coordinates(&f, algebra, figures))
        .with("h", Coordinates(&h, algebra, figures))
        .with("e", Coordinates(&e, algebra, figures))
        .with("matrix", figures.matrix(&e, algebra))
        .with("derived", derived);
    if algebra.is_exact() {
        object
    } else {
        object.inexact_in(&["f", "h", "e", "matrix"])
    }
}

/// Why a list is complete, if it is.
pub fn ground(list: &OrbitList) -> Option<&'static str> {
    if !list.complete {
        None
    } else if list.by_exhaustion {
        Some("exhaustion")
    } else {
        Some("young-diagrams")
    }
}

/// The keys of an orbit in a full list.
pub fn geometry(orbit: &Orbit) -> Vec<(&'static str, Value)> {
    let (Some(covers), Some(centraliser)) = (&orbit.covers, &orbit.centraliser) else {
        return Vec::new();
    };
    let centraliser = json!({
        "semisimple": centraliser.semisimple,
        "compact": centraliser.compact,
        "split": centraliser.split,
    });
    vec![("covers", json!(covers)), ("centraliser", centraliser)]
}

fn orbit_list(list: &OrbitList, detail: Detail) -> Pieces<'_> {
    let listed = move |_, found: &Orbit| {
        let numbered = Object::default().with("number", found.number);
        let mut derived = Object::default();
        if detail.triples
            && let Some(slice) = found.slice()
        {
            derived = with_slice(derived, &slice, &list.algebra);
        }
        orbit(&list.algebra, found, numbered, derived)
            .with_all(geometry(found))
            .text()
    };
    algebra(&list.algebra, labelling(&list.algebra))
        .with("orbit_count", list.complete.then_some(list.count))
        .with("complete", ground(list))
        .ending_with("orbits", each(&list.orbits, ",", listed))
}

fn comparison(head: Object, pair: Comparison) -> Object {
    let [a, b] = [pair.source, pair.target].map(|side| &side.form().real_form);
    let mut object = head
        .with("isomorphic", pair.map.is_some())
        .with("same_complexification", a.has_complexification_of(b));
    if !pair.is_exact() {
        object = object.inexact_in(&["map"]);
    }
    object
        .with(
            "forms",
            [pair.source, pair.target].map(|side| algebra(side, Vec::new())),
        )
        .with(
            "map",
            pair.map
                .map(|map| all(map, pair.target, Ascii.carried(&[pair.source, pair.target]))),
        )
}

/// The keys of an element that is rounded or complex, and so is not its orbit's e.
fn stands_for(answer: &Membership, at: usize) -> Object {
    let algebra = &answer.algebra;
    if let Some(tolerances) = &answer.tolerances {
        return Object::default().with("tolerance", tolerances[at]);
    }
    match answer.complex_element(at) {
        Some(x) => Object::default()
            .with("complex", Coordinates(x, algebra, Ascii.exact()))
            .with("complex_matrix", Ascii.exact().matrix(x, algebra)),
        None => Object::default(),
    }
}

pub fn write(answer: &Answer, detail: Detail) -> Pieces<'_> {
    let head = Object::default()
        .with("kind", answer.kind())
        .with("sha256", &answer.certificate().sha256);
    let whole = match answer {
        Answer::Orbits(Orbits { forms: lists, .. }) => {
            let form = move |(at, list)| {
                [
                    one(if at == 0 { "" } else { "," }),
                    orbit_list(list, detail),
                ]
            };
            head.ending_with("forms", chained(lists.iter().enumerate().flat_map(form)))
        }
        Answer::Conjugacy(answer) => {
            let presentation = &answer.algebra;
            let element = |_, class: &Class| classes::json(class, presentation).text();
            let form = algebra(presentation, labelling(presentation))
                .with("classes", classes::numbered(answer))
                .ending_with("elements", each(&answer.elements, ",", element));
            head.ending_with("forms", form)
        }
        Answer::Membership(answer) => {
            let presentation = &answer.algebra;
            let element = |at, found: &Orbit| {
                let numbered = Object::default().with("number", found.number);
                orbit(presentation, found, stands_for(answer, at), numbered).text()
            };
            let elements = each(&answer.elements, ",", element);
            head.ending_with(
                "forms",
                algebra(presentation, labelling(presentation)).ending_with("elements", elements),
            )
        }
        Answer::Identification(_) | Answer::Isomorphism(_) => {
            one(comparison(head, Comparison::of(answer)).text())
        }
    };
    chained([whole, one("\n")])
}
