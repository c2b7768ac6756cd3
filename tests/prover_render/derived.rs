//! The derived columns, against known facts.

use std::collections::HashMap;

use serde_json::Value;

use crate::{items, json, printed, spelt};

fn numbers_in(name: &str) -> Vec<i64> {
    let arguments = name.split(['(', ',', ')']).skip(1);
    arguments.filter_map(|word| word.parse().ok()).collect()
}

/// The real rank of a real form of a simple type.
pub fn real_rank(name: &str) -> i64 {
    match (name.split('(').next().unwrap(), &numbers_in(name)[..]) {
        (_, &[p, _]) => p,
        ("sl", [n]) => n - 1,
        ("so*", [n]) => n / 4,
        ("sp", [n]) if name.ends_with("R)") => n / 2,
        ("F4", [-20]) => 1,
        ("G2", [2]) | ("E6", [-14 | -26]) => 2,
        ("E7", [-25]) => 3,
        ("F4", [4]) | ("E6", [2]) | ("E7", [-5]) | ("E8", [-24]) => 4,
        ("E6" | "E7" | "E8", &[split @ 6..=8]) => split,
        _ => 0,
    }
}

/// The partition gives the orbit's dimension, and the signs give the signature of the form.
pub fn assert_young_diagram_fits(form: &Value, orbit: &Value) {
    let name = form["name"].as_str().unwrap();
    let kind = form["type"].as_str().unwrap();
    let rows = items(&orbit["derived"]["young"][0]["rows"]).iter();
    let rows: Vec<[i64; 2]> = rows
        .map(|row| [0, 1].map(|at| row[at].as_i64().unwrap()))
        .collect();
    let quaternionic = name.ends_with("H)")
        || name.starts_with("so*")
        || (name.starts_with("sp") && !name.ends_with("R)"));
    let copies = 1 + i64::from(quaternionic);
    let count =
        |test: &dyn Fn(i64) -> bool| copies * rows.iter().filter(|[m, _]| test(*m)).count() as i64;
    let squares: i64 = (1..=rows[0][0]).map(|i| count(&|m| m >= i).pow(2)).sum();
    let centraliser = match &kind[..1] {
        "A" => squares - 1,
        "C" => (squares + count(&|m| m % 2 == 1)) / 2,
        _ => (squares - count(&|m| m % 2 == 1)) / 2,
    };
    let dim = form["dim_k"].as_i64().unwrap() + form["dim_p"].as_i64().unwrap();
    assert_eq!(orbit["dim"], dim - centraliser, "{name} {rows:?}");
    if let [p, q] = numbers_in(name)[..] {
        let excess: i64 = rows.iter().map(|[m, sign]| m % 2 * sign).sum();
        assert_eq!(excess, p - q, "{name} {rows:?}");
    }
}

fn column(name: &str, key: &str) -> Vec<String> {
    let export = json(&[name]);
    let orbits = items(&export["forms"][0]["orbits"]).iter();
    orbits
        .map(|orbit| orbit["derived"][key].to_string().replace('"', ""))
        .collect()
}

#[test]
fn bala_carter_labels_are_distinct_and_have_their_known_dimensions() {
    let known = [
        ("G2(2)", 4, "A1 6 ~A1 8 G2(a1) 10 G2 12"),
        (
            "F4(4)",
            15,
            "A1+~A1 28 A2 30 ~A2 30 A2+~A1 34 ~A2+A1 36 B2 36 C3(a1) 38 F4(a3) 40 C3 42",
        ),
        (
            "E6(C)",
            20,
            "3A1 40 2A2+A1 54 D4(a1) 58 D5(a1) 64 E6(a3) 66 E6(a1) 70",
        ),
        (
            "E7(7)",
            44,
            "(3A1)'' 54 (3A1)' 64 (A3+A1)'' 86 (A3+A1)' 92 (A5)'' 102 (A5)' 108 D6(a2) 110 E7(a5) 112",
        ),
        (
            "E8(8)",
            69,
            "4A1 128 D4(a1)+A2 184 2A3 188 A4+A3 200 E8(a7) 208 D7(a2) 216 E8(b6) 220 E8(a6) 224 E8(b5) 226 E8(a5) 228 E8(b4) 230 E8(a4) 232 E8 240",
        ),
    ];
    for (name, count, samples) in known {
        let export = json(&[name]);
        let mut by_label = HashMap::new();
        for orbit in items(&export["forms"][0]["orbits"]) {
            let dim = orbit["dim"].as_u64().unwrap() >> u8::from(name.ends_with("(C)"));
            let own = (spelt(&orbit["diagram"], ""), dim);
            let label = orbit["derived"]["label"].as_str().unwrap();
            assert_eq!(*by_label.entry(label).or_insert(own.clone()), own);
        }
        assert_eq!(by_label.len(), count, "{name}");
        for sample in samples.split(' ').collect::<Vec<_>>().chunks(2) {
            assert_eq!(by_label[sample[0]].1.to_string(), sample[1], "{sample:?}");
        }
    }
}

#[test]
fn a_tilde_marks_short_roots() {
    let export = json(&["F4(4)"]);
    let diagram_of = |label: &str| {
        let mut orbits = items(&export["forms"][0]["orbits"]).iter();
        spelt(
            &orbits
                .find(|orbit| orbit["derived"]["label"] == label)
                .unwrap()["diagram"],
            "",
        )
    };
    assert_eq!(["A2", "~A2"].map(diagram_of), ["2000", "0002"]);
}

#[test]
fn young_diagrams_of_small_forms() {
    for (name, wanted) in [
        ("su(1,2)", "[+2, -1] | [-2, -1] | [-3]"),
        (
            "sl(4,R)",
            "[2, 1^2] | [2^2] I | [2^2] II | [3, 1] | [4] I | [4] II",
        ),
        ("sl(3,H)", "[2, 1] | [3]"),
        ("so(1,6)", "[-3, -1^4]"),
        ("sp(1,2)", "[-3] | [2, -1]"),
        (
            "sp(6,C)",
            "[2, 1^4] | [2^2, 1^2] | [2^3] | [3^2] | [4, 1^2] | [4, 2] | [6]",
        ),
        ("sl(2,C)+su(2)", "[2]; [1^2]"),
    ] {
        let mut labels = column(name, "label");
        labels.sort();
        assert_eq!(labels.join(" | "), wanted, "{name}");
    }
}

#[test]
fn very_even_complex_orbits_get_numerals() {
    let mut labels = column("so(8,C)", "label");
    labels.retain(|label| label.ends_with('I'));
    labels.sort();
    assert_eq!(labels, ["[2^4] I", "[2^4] II", "[4^2] I", "[4^2] II"]);
}

#[test]
fn labels_on_k() {
    let g2 = [
        "[[1],[1]]",
        "[[1],[3]]",
        "[[0],[4]]",
        "[[2],[2]]",
        "[[4],[8]]",
    ];
    assert_eq!(column("G2(2)", "k_labels"), g2);
    assert_eq!(
        column("F4(-20)", "k_labels"),
        ["[[0,0,0,1]]", "[[4,0,0,0]]"]
    );
    assert_eq!(column("sl(2,R)", "k_labels"), ["[[-2]]", "[[2]]"]);
}

#[test]
fn real_ranks_beyond_the_reference_tables() {
    for kind in ["A11", "B13", "C12", "D13"] {
        let page = printed(&["forms", kind]);
        let rows = page.lines().filter(|line| line.starts_with("  s"));
        let rows: Vec<Vec<&str>> = rows.map(|row| row.split_whitespace().collect()).collect();
        assert!(rows.len() > 7);
        for row in rows {
            assert_eq!(row[5], real_rank(row[0]).to_string(), "{row:?}");
        }
    }
    assert_eq!(
        json(&["G2(C)+su(1,2)"])["forms"][0]["derived"]["real_rank"],
        3
    );
}
