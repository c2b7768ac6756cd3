//! The checker is a kernel with one folder for each theorem, and spec/ has the same shape.

use std::collections::BTreeSet;
use std::fs;

use crate::samples::path;

pub const THEOREMS: [&str; 10] = [
    "closure",
    "complex",
    "conjugacy",
    "full",
    "identification",
    "isomorphism",
    "membership",
    "near",
    "nearby",
    "orbits",
];
/// The other folders.
const REST: [&str; 3] = ["cli", "kernel", "print"];

fn read(file: &str) -> String {
    fs::read_to_string(path(file)).unwrap()
}

/// The theorems in the sentence that begins with "Builds on:".
fn named(text: &str) -> BTreeSet<String> {
    let (_, rest) = text.split_once("Builds on: ").unwrap();
    let sentence = rest.lines().next().unwrap().split(". ").next().unwrap();
    let words = sentence.split(|c: char| !c.is_alphabetic());
    words
        .filter(|word| THEOREMS.contains(word))
        .map(String::from)
        .collect()
}

/// The other modules of the crate that the code in a folder reaches.
fn used(folder: &str) -> BTreeSet<String> {
    let mut modules = BTreeSet::new();
    for entry in fs::read_dir(path(&format!("checker/src/{folder}"))).unwrap() {
        let file = entry.unwrap().path();
        let code = fs::read_to_string(&file).unwrap();
        let way_out = if file.ends_with("mod.rs") {
            "super::"
        } else {
            "super::super"
        };
        assert!(!code.contains(way_out), "{file:?} hides what it uses");
        for rest in code.split("crate::").skip(1) {
            let module = rest.split(|c: char| !c.is_alphabetic()).next().unwrap();
            modules.insert(module.to_owned());
        }
    }
    modules.remove(folder);
    modules
}

#[test]
fn each_folder_is_known() {
    let entries = fs::read_dir(path("checker/src"))
        .unwrap()
        .map(Result::unwrap);
    let folders = entries.filter(|entry| entry.path().is_dir());
    let found: BTreeSet<_> = folders.map(|entry| entry.file_name()).collect();
    assert_eq!(
        found,
        THEOREMS.iter().chain(&REST).map(Into::into).collect()
    );
}

#[test]
fn a_theorem_uses_the_kernel_and_just_the_theorems_that_it_names() {
    for theorem in THEOREMS {
        let mut allowed = named(&read(&format!("checker/src/{theorem}/mod.rs")));
        assert_eq!(
            allowed,
            named(&read(&format!("spec/{theorem}.md"))),
            "{theorem}"
        );
        allowed.insert("kernel".into());
        assert_eq!(used(theorem), allowed, "{theorem}");
    }
    assert_eq!(named(&read("checker/src/orbits/mod.rs")), BTreeSet::new());
}

/// `text` only escapes the reason for a refusal.
#[test]
fn the_kernel_uses_no_theorem() {
    assert_eq!(used("kernel"), BTreeSet::from(["text".to_owned()]));
}

#[test]
fn the_audit_guide_names_each_file() {
    let guide = read("spec/audit.md");
    for folder in THEOREMS.iter().chain(&["kernel"]) {
        let start = format!("| `{folder}/` |");
        let row = guide.lines().find(|line| line.starts_with(&start)).unwrap();
        for entry in fs::read_dir(path(&format!("checker/src/{folder}"))).unwrap() {
            let file = entry.unwrap().file_name().into_string().unwrap();
            assert!(row.contains(&format!("`{file}`")), "{folder}/{file}");
        }
    }
}
