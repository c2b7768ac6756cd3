//! The one encoding of a certificate (Lemma 1).

use std::fmt;

use num_bigint::BigInt;
use num_traits::ToPrimitive;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use crate::rejection::{Checked, Rule, at_most};
use crate::text;
use crate::wire::{Certificate, EXTENDED_VERSION, Extension, Integer, MAGIC, VERSION};

/// The size of the largest certificate, in bytes.
pub const MAX_FILE_BYTES: usize = 64 << 20;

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

/// The radicands and the last item of a certificate, as far as the bytes hold one.
fn read<T: de::DeserializeOwned>(bytes: &[u8]) -> Checked<(Vec<Integer>, T)> {
    let mut rest = bytes;
    let read = ciborium::de::from_reader_with_recursion_limit(&mut rest, 16);
    let (_, _, radicands, body): (String, u8, _, T) = read.map_err(|error| {
        let cause = match error {
            ciborium::de::Error::Io(_) => "the file ends too early".to_owned(),
            ciborium::de::Error::Semantic(_, cause) => format!("{cause:.60}"),
            _ => "malformed or too deeply nested CBOR".to_owned(),
        };
        Rule::Encoding.broken(format!("byte {}: {cause}", bytes.len() - rest.len()))
    })?;
    Ok((radicands, body))
}

impl Certificate {
    /// The bytes of the certificate, in version 1.
    pub fn encode(&self) -> Vec<u8> {
        self.encode_with(&Extension::default())
    }

    /// The bytes of the certificate, in version 2 if the extension adds something.
    pub fn encode_with(&self, extension: &Extension) -> Vec<u8> {
        let Self { radicands, claim } = self;
        let mut bytes = Vec::new();
        // These types always serialise, and writing to memory cannot fail.
        let _ = if *extension == Extension::default() {
            ciborium::into_writer(&("liecert", VERSION, radicands, claim), &mut bytes)
        } else {
            let whole = ("liecert", EXTENDED_VERSION, radicands, (claim, extension));
            ciborium::into_writer(&whole, &mut bytes)
        };
        bytes
    }

    /// Reads a certificate of any version without its extension, and without checking its claim.
    pub fn decode(bytes: &[u8]) -> Checked<Self> {
        Ok(Self::decode_with_extension(bytes)?.0)
    }

    /// Reads a certificate and its extension, without checking what they claim.
    ///
    /// Writing them again must give the same bytes. That one test refuses long forms, tags, keys
    /// that are unknown, repeated, missing or out of order, and trailing bytes.
    pub fn decode_with_extension(bytes: &[u8]) -> Checked<(Self, Extension)> {
        at_most("the size of the file", bytes.len(), MAX_FILE_BYTES)?;
        let plain = |(radicands, claim)| (radicands, (claim, Extension::default()));
        let (radicands, (claim, extension)) = match bytes.strip_prefix(MAGIC) {
            Some([VERSION, ..]) => read(bytes).map(plain),
            Some([EXTENDED_VERSION, ..]) => read(bytes),
            Some([_, ..]) => Err(Rule::Version.broken("this checker reads only versions 1 and 2")),
            _ => Err(Rule::Encoding.broken(text::not_a_certificate(bytes))),
        }?;
        let certificate = Self { radicands, claim };
        let again = certificate.encode_with(&extension);
        let same = bytes.iter().zip(&again).take_while(|(a, b)| a == b).count();
        let reason = format_args!("byte {same}: not the deterministic encoding");
        Rule::Encoding.require(again == bytes, reason)?;
        Ok((certificate, extension))
    }
}
