//! The valid certificates from which the tests start.

use std::fs;
use std::path::{Path, PathBuf};

use liecert_checker::wire::{Certificate, Claim, Element, Membership};

use crate::edit::{Edit, integer, rational};

/// A path from the root of the repository.
pub fn path(from_root: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("..")
        .join(from_root)
}

/// The name and the bytes of each .cbor file in a folder, smallest first.
pub fn folder(from_root: &str) -> Vec<(String, Vec<u8>)> {
    let mut files = Vec::new();
    for entry in fs::read_dir(path(from_root)).unwrap() {
        let entry = entry.unwrap();
        let name = entry.file_name().into_string().unwrap();
        if name.ends_with(".cbor") {
            files.push((name, fs::read(entry.path()).unwrap()));
        }
    }
    files.sort_by_key(|(name, bytes)| (bytes.len(), name.clone()));
    files
}

fn load(folder: &str, name: &str) -> Certificate {
    let bytes = fs::read(path(&format!("{folder}/{name}.cbor"))).expect(name);
    Certificate::decode(&bytes).expect(name)
}

/// Every real form of a type, from certs/.
pub fn every_form(simple_type: &str) -> Certificate {
    load("certs", simple_type)
}

/// The orbits of one real form, from certs/.
pub fn form(simple_type: &str, name: &str) -> Certificate {
    every_form(simple_type).with(|c| {
        c.orbits().every_form = false;
        c.orbits().forms.retain(|x| x.form.summands[0].name == name);
    })
}

/// A certificate from the compatibility set.
pub fn frozen(name: &str) -> Certificate {
    load("tests/version1", name)
}

/// A certificate from samples/.
pub fn sample(name: &str) -> Certificate {
    load("tests/checker/samples", name)
}

/// The orbits of sl(2,R), whose real basis is k1, p1, p2.
pub fn sl2() -> Certificate {
    form("A1", "sl(2,R)")
}

/// That e = (k1 + p2)/2 in sl(2,R), with f = (p2 - k1)/2, has the characteristic [-2].
pub fn sl2_element() -> Certificate {
    let element = Element {
        e: rational(2, &[(0, 1), (2, 1)]),
        f: rational(2, &[(0, -1), (2, 1)]),
        steps: Vec::new(),
        rotations: Vec::new(),
        characteristic: vec![-2],
    };
    let form = sl2().form().clone();
    let elements = vec![element];
    Certificate {
        radicands: vec![integer(2)],
        claim: Claim::Membership(Membership { form, elements }),
    }
}

/// The same for e = 0, on which every step and rotation ends at once.
pub fn sl2_zero() -> Certificate {
    sl2_element().with(|c| {
        let element = c.element();
        (element.e, element.f) = (rational(1, &[]), rational(1, &[]));
        element.characteristic = vec![0];
    })
}
