//! spec/vectors/ holds exactly what the forgeries make. `LIECERT_WRITE_VECTORS=1` rewrites it.

use std::collections::BTreeMap;
use std::{env, fs};

use crate::forgeries;
use crate::samples::{folder, path};
use crate::shape::THEOREMS;

const FOLDER: &str = "spec/vectors";

#[test]
fn the_conformance_vectors_are_those_that_the_tests_make() {
    let mut files = BTreeMap::new();
    let mut table = String::from("file\tverdict\tchange\n");
    for case in forgeries::all() {
        let name = format!("{}.cbor", case.name);
        let verdict = case.rule.map_or("valid".into(), |rule| format!("{rule:?}"));
        table += &format!("{name}\t{verdict}\t{}\n", case.change);
        let earlier = files.insert(name, case.bytes);
        assert!(earlier.is_none(), "two cases are called {}", case.name);
    }
    let place = |name: &str| path(FOLDER).join(name);
    if env::var_os("LIECERT_WRITE_VECTORS").is_some() {
        for (name, _) in folder(FOLDER) {
            fs::remove_file(place(&name)).unwrap();
        }
        for (name, bytes) in &files {
            fs::write(place(name), bytes).unwrap();
        }
        fs::write(place("expected.tsv"), &table).unwrap();
    }
    let found = BTreeMap::from_iter(folder(FOLDER));
    let advice = "is out of date: run the tests with LIECERT_WRITE_VECTORS=1";
    for name in files.keys().chain(found.keys()) {
        assert!(files.get(name) == found.get(name), "{name} {advice}");
    }
    let written = fs::read_to_string(place("expected.tsv")).unwrap();
    assert!(written == table, "expected.tsv {advice}");
    assert!(files.values().map(Vec::len).sum::<usize>() + table.len() < 500_000);
}

#[test]
fn every_rule_of_the_specification_has_a_vector() {
    let pages = ["format", "kernel"].into_iter().chain(THEOREMS);
    let format: String = pages
        .map(|page| fs::read_to_string(path(&format!("spec/{page}.md"))).unwrap())
        .collect();
    let broken = forgeries::all().filter_map(|case| case.rule);
    let broken: Vec<String> = broken.map(|rule| format!("{rule:?}")).collect();
    let after_brackets = format.split("(**").skip(1);
    let rules: Vec<_> = after_brackets.filter_map(|x| x.split_once("**)")).collect();
    assert!(rules.len() >= 27, "the rules are no longer written in bold");
    for (rule, _) in rules {
        assert!(broken.iter().any(|name| name == rule), "{rule}");
    }
}
