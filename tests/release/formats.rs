//! The JSON keys with the types of their values, and the CSV columns. Keys may be added anywhere,
//! and columns at the end.

use serde_json::{Value, json};

use crate::run;

fn printed(program: &str, arguments: &[&str]) -> String {
    String::from_utf8(run(program, arguments).stdout).unwrap()
}

fn exported(name: &str, format: &str) -> String {
    let path = format!("tests/version1/{name}.cbor");
    printed("prover", &["export", &path, "--format", format])
}

/// Asserts that `found` has every key of `shape`, with a value of the same type. A list is
/// compared by its first items, and `{}` stands for any object.
#[track_caller]
fn assert_shape(found: &Value, shape: &Value, place: &str) {
    let same = std::mem::discriminant(found) == std::mem::discriminant(shape);
    assert!(same, "{place} is {found}, and should be like {shape}");
    for (key, value) in shape.as_object().into_iter().flatten() {
        let own = found
            .get(key)
            .unwrap_or_else(|| panic!("{place} lacks {key}"));
        assert_shape(own, value, &format!("{place}.{key}"));
    }
    for (at, value) in shape.as_array().into_iter().flatten().enumerate() {
        assert_shape(&found[at], value, &format!("{place}[{at}]"));
    }
}

fn merged(mut first: Value, second: Value) -> Value {
    let more = second.as_object().unwrap().clone();
    first.as_object_mut().unwrap().extend(more);
    first
}

fn proved_orbit() -> Value {
    json!({"dim": 0, "diagram": [0], "characteristic": [0]})
}

#[test]
fn the_keys_of_the_checker() {
    let form = json!({
        "name": "", "type": "", "dim_k": 0, "dim_p": 0, "complete": "", "orbits": [proved_orbit()]
    });
    for (name, kind, shape) in [
        (
            "orbits-sum",
            "orbits",
            json!({"every_form": true, "forms": [form]}),
        ),
        ("identification", "identification", json!({"name": ""})),
        (
            "isomorphism",
            "isomorphism",
            json!({"isomorphic": true, "names": ["", ""]}),
        ),
        (
            "membership-sl2",
            "membership",
            json!({"name": "", "orbits": [proved_orbit()]}),
        ),
    ] {
        let path = format!("tests/version1/{name}.cbor");
        let found: Value =
            serde_json::from_str(&printed("checker", &["verify", "--json", &path])).unwrap();
        assert_shape(&found, &merged(shape, json!({"sha256": ""})), name);
        assert_eq!(
            [&found["ok"], &found["path"], &found["kind"]],
            [&json!(true), &json!(path), &json!(kind)]
        );
    }
    for path in ["README.md", "missing.cbor"] {
        let found: Value =
            serde_json::from_str(&printed("checker", &["verify", "--json", path])).unwrap();
        assert_shape(&found, &json!({"path": "", "error": ""}), path);
        assert_eq!(found["ok"], false);
    }
}

#[test]
fn the_keys_of_the_export() {
    let form = json!({
        "name": "", "type": "", "vogan": [{"type": "", "twist": "", "painted": 0}],
        "dim_k": 0, "dim_p": 0, "basis": [""], "brackets": [["", "", {}]], "theta": [{}],
        "derived": {"other_names": [], "real_rank": 0, "k": "", "k_type": "", "k_roots": [[[0]]]}
    });
    let triple = merged(proved_orbit(), json!({"f": {}, "h": {}, "e": {}}));
    let labels =
        json!({"k_labels": [[0]], "label": "", "young": [{"rows": [[0, 0]], "numerals": []}]});
    let carrier = json!({"carrier": {"type": "", "principal": true, "dims": [0]}});
    let orbit = json!({"number": 0, "matrix": [[""]], "derived": merged(labels.clone(), carrier)});
    let element = json!({"derived": merged(labels, json!({"number": 0, "carrier": null}))});
    let listed = json!({
        "matrices": [[[""]]], "orbit_count": 0, "complete": "", "orbits": [merged(triple.clone(), orbit)]
    });
    let classified = json!({"elements": [merged(triple, element)]});
    let standard = merged(form.clone(), json!({"matrices": null}));
    for (name, kind, shape) in [
        (
            "orbits-matrices",
            "orbits",
            json!({"forms": [merged(form.clone(), listed)]}),
        ),
        (
            "membership-sl2",
            "membership",
            json!({"forms": [merged(form.clone(), classified)]}),
        ),
        (
            "identification",
            "identification",
            json!({"isomorphic": true, "forms": [standard, form], "map": [{}]}),
        ),
        (
            "isomorphism",
            "isomorphism",
            json!({"isomorphic": true, "forms": [form, form], "map": [{}]}),
        ),
        (
            "isomorphism-none",
            "isomorphism",
            json!({"isomorphic": false, "forms": [form, form], "map": null}),
        ),
    ] {
        let found: Value = serde_json::from_str(&exported(name, "json")).unwrap();
        assert_shape(&found, &merged(shape, json!({"sha256": ""})), name);
        assert_eq!(found["kind"], kind);
    }
}

#[test]
fn the_columns_of_the_export() {
    let shared = "dim,diagram,characteristic,f,h,e,matrix,derived_k_labels,derived_label";
    let orbits =
        format!("form,number,{shared},derived_carrier,derived_principal,derived_carrier_dims");
    for (text, columns) in [
        (exported("orbits-G2", "csv"), orbits.clone()),
        (
            printed("prover", &["export", "G2", "--format", "csv"]),
            orbits,
        ),
        (
            exported("membership-sl2", "csv"),
            format!("form,element,{shared},derived_number"),
        ),
        (exported("identification", "csv"), "source,image".into()),
        (exported("isomorphism", "csv"), "source,image".into()),
    ] {
        let titles = text.lines().next().unwrap();
        assert!(
            format!("{titles},").starts_with(&(columns + ",")),
            "{titles}"
        );
    }
}
