//! The one encoding of a certificate (Lemma 1).

use std::fmt;

use num_bigint::BigInt;
use num_traits::ToPrimitive;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use crate::limits::MAX_FILE_BYTES;
use crate::rejection::{Checked, Rule, at_most};
use crate::wire::{Certificate, Claim, Integer, MAGIC, VERSION};

impl Serialize for Integer {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        match self.0.to_i64() {
            Some(small) => out.serialize_i64(small),
            None => out.serialize_bytes(&self.0.to_signed_bytes_be()),
        }
    }
}

struct IntegerVisitor;

impl de::Visitor<'_> for IntegerVisitor {
    type Value = Integer;

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("an integer")
    }

    fn visit_i64<E>(self, value: i64) -> Result<Integer, E> {
        Ok(Integer(value.into()))
    }

    fn visit_u64<E>(self, value: u64) -> Result<Integer, E> {
        Ok(Integer(value.into()))
    }

    fn visit_bytes<E>(self, bytes: &[u8]) -> Result<Integer, E> {
        Ok(Integer(BigInt::from_signed_bytes_be(bytes)))
    }
}

impl<'de> Deserialize<'de> for Integer {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        input.deserialize_any(IntegerVisitor)
    }
}

impl Certificate {
    /// The bytes of the certificate.
    pub fn encode(&self) -> Vec<u8> {
        let mut bytes = Vec::new();
        let whole = ("liecert", VERSION, &self.radicands, &self.claim);
        // These types always serialise, and writing to memory cannot fail.
        let _ = ciborium::into_writer(&whole, &mut bytes);
        bytes
    }

    /// Reads a certificate, without checking what it claims.
    ///
    /// Writing it again must give the same bytes. That one test refuses long forms, tags, keys
    /// that are unknown, repeated, missing or out of order, and trailing bytes.
    pub fn decode(bytes: &[u8]) -> Checked<Self> {
        at_most("the size of the file", bytes.len(), MAX_FILE_BYTES)?;
        let Some([version, ..]) = bytes.strip_prefix(MAGIC) else {
            return Err(Rule::Encoding.broken("this is not a liecert certificate"));
        };
        let unknown = format_args!("this checker reads only format version {VERSION}");
        Rule::Version.require(*version == VERSION, unknown)?;
        let mut rest = bytes;
        let read = ciborium::de::from_reader_with_recursion_limit(&mut rest, 16);
        let (_, _, radicands, claim): (String, u8, _, Claim) = read.map_err(|error| {
            let cause = match error {
                ciborium::de::Error::Io(_) => "the file ends too early".to_owned(),
                ciborium::de::Error::Semantic(_, cause) => format!("{cause:.60}"),
                _ => "malformed or too deeply nested CBOR".to_owned(),
            };
            Rule::Encoding.broken(format!("byte {}: {cause}", bytes.len() - rest.len()))
        })?;
        let certificate = Self { radicands, claim };
        let again = certificate.encode();
        let same = bytes.iter().zip(&again).take_while(|(a, b)| a == b).count();
        let reason = format_args!("byte {same}: not the deterministic encoding");
        Rule::Encoding.require(again == bytes, reason)?;
        Ok(certificate)
    }
}
