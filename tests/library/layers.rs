//! The layers of docs/architecture.md, read off the sources.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use crate::root;

/// Each module of the prover may use only those before it.
const LAYERS: [&str; 22] = [
    "error",
    "greek",
    "monitor",
    "parallel",
    "per_process",
    "field",
    "linalg",
    "roots",
    "algebra",
    "closure",
    "forms",
    "orbits",
    "representation",
    "recognise",
    "classify",
    "conjugacy",
    "structure",
    "certificate",
    "syntax",
    "input",
    "api",
    "render",
];

/// The code of each file in and below a path, without comments and tests.
fn sources(path: &Path) -> Vec<(PathBuf, String)> {
    if path.is_dir() {
        let entries = fs::read_dir(path).unwrap();
        return entries
            .flat_map(|entry| sources(&entry.unwrap().path()))
            .collect();
    }
    let name = path.file_name().unwrap().to_str().unwrap();
    if !name.ends_with(".rs") || name.starts_with("test") {
        return Vec::new();
    }
    let text = fs::read_to_string(path).unwrap();
    let code = text
        .split("#[cfg(test)]\nmod tests {")
        .next()
        .unwrap()
        .lines();
    let code = code.filter(|line| !line.trim_start().starts_with("//"));
    vec![(path.to_owned(), code.collect::<Vec<_>>().join("\n"))]
}

/// The names that follow a prefix like `crate::`, one or a list in braces.
fn names_after(prefix: &str, code: &str) -> BTreeSet<String> {
    let is_gap = |c: char| !(c.is_alphanumeric() || c == '_');
    let mut names = BTreeSet::new();
    for rest in code.split(prefix).skip(1) {
        let list = match rest.strip_prefix('{') {
            Some(inside) => inside.split('}').next(),
            None => rest.split(is_gap).next(),
        };
        names.extend(
            list.unwrap()
                .split(is_gap)
                .filter(|name| !name.is_empty())
                .map(String::from),
        );
    }
    names
}

/// The module of the crate that a file belongs to.
fn module(source: &Path, file: &Path) -> String {
    let first = file.strip_prefix(source).unwrap().iter().next().unwrap();
    first.to_str().unwrap().trim_end_matches(".rs").to_owned()
}

/// Takes away the modules that use no other, until none is left.
#[track_caller]
fn assert_no_cycle(mut uses: BTreeMap<String, BTreeSet<String>>) {
    while !uses.is_empty() {
        let is_leaf = |own: &&String| {
            uses[*own]
                .iter()
                .all(|other| other == *own || !uses.contains_key(other))
        };
        let leaf = uses.keys().find(is_leaf).cloned();
        uses.remove(&leaf.unwrap_or_else(|| panic!("a cycle among {:?}", uses.keys())));
    }
}

#[test]
fn each_layer_of_the_prover_uses_only_earlier_ones() {
    let source = root().join("prover/src");
    let mut seen = BTreeSet::new();
    for (file, code) in sources(&source) {
        let own = module(&source, &file);
        let Some(at) = LAYERS.iter().position(|layer| *layer == own) else {
            assert!(
                ["lib", "main", "cli"].contains(&&own[..]),
                "{own} has no layer"
            );
            continue;
        };
        seen.insert(at);
        for used in names_after("crate::", &code) {
            let allowed = LAYERS[..=at].contains(&&used[..]) || used == "testing";
            assert!(allowed, "{} uses {used}", file.display());
        }
        assert!(
            own == "certificate" || !code.contains("::wire"),
            "{}",
            file.display()
        );
        for client in ["clap", "indicatif", "\"--", " --"] {
            assert!(
                own == "render" || !code.contains(client),
                "{} has {client}",
                file.display()
            );
        }
    }
    assert_eq!(seen.len(), LAYERS.len());
}

#[test]
fn the_command_line_uses_only_the_public_api() {
    let files = sources(&root().join("prover/src/cli"));
    assert!(files.len() > 5);
    for (file, code) in files {
        for used in names_after("crate::", &code) {
            assert!(
                !LAYERS.contains(&&used[..]),
                "{} uses {used}",
                file.display()
            );
        }
    }
}

/// One product of long sums can outlast any limit. The tests of `monitor.rs` hold what `enforce` does.
#[test]
fn each_search_in_a_users_numbers_can_be_left_behind() {
    for (file, function) in [
        ("recognise/exact.rs", "pub fn search"),
        ("recognise/near/mod.rs", "pub fn search"),
        ("recognise/reductive.rs", "fn decompose"),
        ("classify/mod.rs", "pub fn place"),
    ] {
        let (_, code) = &sources(&root().join("prover/src").join(file))[0];
        let (_, rest) = code.split_once(function).unwrap();
        let (body, _) = rest.split_once("\n}").unwrap();
        assert!(body.contains(".enforce("), "{file}");
    }
}

#[test]
fn no_modules_use_each_other() {
    let checker = root().join("checker/src");
    let mut folders: BTreeMap<PathBuf, BTreeMap<String, BTreeSet<String>>> = BTreeMap::new();
    let mut note = |folder: &Path, file: &Path, used: BTreeSet<String>| {
        let uses = folders.entry(folder.to_owned()).or_default();
        uses.entry(module(folder, file)).or_default().extend(used);
    };
    for (file, code) in sources(&checker) {
        note(&checker, &file, names_after("crate::", &code));
    }
    for (file, code) in sources(&root().join("prover/src")) {
        note(file.parent().unwrap(), &file, names_after("super::", &code));
    }
    assert!(folders.len() > 10);
    folders.into_values().for_each(assert_no_cycle);
}
