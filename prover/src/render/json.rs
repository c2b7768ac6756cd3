//! JSON. `docs/exporting.md` lists the keys. What the checker does not prove is under `derived`.

use rayon::prelude::*;
use serde::{Serialize, Serializer};
use serde_json::value::{RawValue, to_raw_value};
use serde_json::{Value, json};

use super::notation::Notation::Ascii;
use super::notation::{carrier_type, compact_type, complex_type};
use crate::linalg::Vector;
use crate::listing::{Comparison, Content, Label, Listing, Orbit, OrbitList, Realised};
use crate::listing::{compact_name, other_names};
use crate::roots::Root;

/// An object whose keys keep their order, and whose values are already text.
#[derive(Default)]
struct Object(Vec<(&'static str, Box<RawValue>)>);

impl Object {
    fn with(mut self, key: &'static str, value: impl Serialize) -> Self {
        self.0
            .push((key, to_raw_value(&value).expect("every key is text")));
        self
    }
}

impl Serialize for Object {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(key, value)| (key, value)))
    }
}

/// A vector, as an object from basis names to its nonzero coordinates.
struct Coordinates<'a>(&'a Vector, &'a Realised);

impl Serialize for Coordinates<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let entries = self.0.entries().iter();
        serializer.collect_map(entries.map(|(at, x)| (&self.1.names[*at], Ascii.number(x))))
    }
}

fn all<'a>(vectors: &'a [Vector], algebra: &'a Realised) -> Vec<Coordinates<'a>> {
    vectors.iter().map(|x| Coordinates(x, algebra)).collect()
}

fn algebra(algebra: &Realised) -> Object {
    let (form, structure, names) = (&algebra.form.form, &algebra.structure, &algebra.names);
    let vogan = form.summands().iter().map(
        |own| json!({"type": own.kind.to_string(), "twist": own.twist, "painted": own.painted}),
    );
    let brackets = algebra.table().brackets();
    let brackets = brackets.map(|(i, j, x)| (&names[i], &names[j], Coordinates(x, algebra)));
    let matrices = algebra.matrices().map(|given| {
        let rows = given.basis.iter().map(|x| Ascii.rows(x, given.size));
        rows.collect::<Vec<_>>()
    });
    let root = |root: &Root| algebra.form.roots().coordinates(*root);
    let roots = structure
        .label_roots()
        .map(|group| group.iter().map(root).collect());
    let derived = Object::default()
        .with("other_names", other_names(form))
        .with("real_rank", structure.real_rank)
        .with("k", compact_name(form))
        .with("k_type", compact_type(structure))
        .with("k_roots", roots.collect::<Vec<Vec<_>>>());
    Object::default()
        .with("name", algebra.name())
        .with("type", complex_type(form))
        .with("vogan", vogan.collect::<Vec<_>>())
        .with("dim_k", structure.dim_k)
        .with("dim_p", structure.dim_p)
        .with("derived", derived)
        .with("basis", names)
        .with("brackets", brackets.collect::<Vec<_>>())
        .with("theta", all(&algebra.theta(), algebra))
        .with("matrices", matrices)
}

/// `object` with the orbit's keys, and `derived` with its derived ones.
fn orbit(algebra: &Realised, orbit: &Orbit, object: Object, derived: Object) -> Object {
    let young = orbit.labels.iter().map(|label| match label {
        Label::Young(diagram) => json!({"rows": diagram.rows, "numerals": diagram.numerals}),
        Label::BalaCarter(_) => Value::Null,
    });
    let carrier = orbit.carrier.as_ref().map(
        |own| json!({"type": carrier_type(own), "principal": own.is_principal(), "dims": own.dims}),
    );
    let derived = derived
        .with("k_labels", &orbit.k_labels)
        .with("label", Ascii.label(&orbit.labels))
        .with("young", young.collect::<Vec<_>>())
        .with("carrier", carrier);
    let [f, h, e] = orbit.triple(algebra).map(|x| algebra.present(&x));
    object
        .with("dim", orbit.proved.dim)
        .with("diagram", &orbit.proved.diagram)
        .with("characteristic", &orbit.proved.characteristic)
        .with("f", Coordinates(&f, algebra))
        .with("h", Coordinates(&h, algebra))
        .with("e", Coordinates(&e, algebra))
        .with(
            "matrix",
            algebra.matrices().map(|given| Ascii.matrix(&e, given)),
        )
        .with("derived", derived)
}

fn orbit_list(list: &OrbitList) -> Object {
    let listed = |own: &Orbit| {
        let numbered = Object::default().with("number", own.number);
        orbit(&list.algebra, own, numbered, Object::default())
    };
    let ground = if list.by_exhaustion {
        "exhaustion"
    } else {
        "young-diagrams"
    };
    algebra(&list.algebra)
        .with("orbit_count", list.count)
        .with("complete", ground)
        .with(
            "orbits",
            list.orbits.par_iter().map(listed).collect::<Vec<_>>(),
        )
}

fn comparison(head: Object, pair: &Comparison) -> Object {
    head.with("isomorphic", pair.map.is_some())
        .with("forms", [algebra(&pair.source), algebra(&pair.target)])
        .with("map", pair.map.as_ref().map(|map| all(map, &pair.target)))
}

pub fn write(listing: &Listing) -> String {
    let head = Object::default()
        .with("kind", listing.kind())
        .with("sha256", &listing.sha256);
    let whole = match &listing.content {
        Content::Orbits(lists) => head.with(
            "forms",
            lists.par_iter().map(orbit_list).collect::<Vec<_>>(),
        ),
        Content::Membership(own, orbits) => {
            let element = |found: &Orbit| {
                let numbered = Object::default().with("number", found.number);
                orbit(own, found, Object::default(), numbered)
            };
            let elements: Vec<Object> = orbits.iter().map(element).collect();
            head.with("forms", [algebra(own).with("elements", elements)])
        }
        Content::Identification(pair) | Content::Isomorphism(pair) => comparison(head, pair),
    };
    let text = serde_json::to_string(&whole).expect("every key is text");
    // Only basis names go beyond ASCII, and they may hold what a terminal would obey.
    let mut ascii = String::with_capacity(text.len() + 1);
    for unit in text.encode_utf16() {
        match u8::try_from(unit) {
            Ok(byte) if byte.is_ascii() => ascii.push(byte.into()),
            _ => ascii += &format!("\\u{unit:04x}"),
        }
    }
    ascii + "\n"
}
