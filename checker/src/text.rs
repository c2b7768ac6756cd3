//! Untrusted text and bytes, as they can be printed.

use sha2::{Digest, Sha256};

/// Text with an escape for each letter that is neither printable ASCII nor `allowed`.
pub fn escaped(text: &str, allowed: std::ops::RangeInclusive<char>) -> String {
    let letter = |c: char| match (' '..='~').contains(&c) || allowed.contains(&c) {
        true => c.to_string(),
        false => c.escape_unicode().to_string(),
    };
    text.chars().map(letter).collect()
}

/// Any text as a JSON string in printable ASCII.
pub fn json_string(text: &str) -> String {
    let escape = |unit: u16| match u8::try_from(unit) {
        Ok(byte @ b' '..=b'~') if byte != b'"' && byte != b'\\' => char::from(byte).to_string(),
        _ => format!("\\u{unit:04x}"),
    };
    let inside: String = text.encode_utf16().map(escape).collect();
    format!("\"{inside}\"")
}

pub fn sha256(bytes: &[u8]) -> String {
    let digest = Sha256::digest(bytes);
    digest.iter().map(|byte| format!("{byte:02x}")).collect()
}
