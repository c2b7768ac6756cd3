//! Where the valid certificates lie.

use std::fs;
use std::path::{Path, PathBuf};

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
