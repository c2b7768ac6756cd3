//! NumPy's binary arrays.

use npyz::num_complex::Complex;
use npyz::{DType, NpyFile, Order, TypeChar};

use super::limits;
use crate::error::{Failure, Result};

pub const MAGIC: &[u8] = b"\x93NUMPY";
/// A header is one short dictionary. Deep nesting would take its parser exponential time.
const HEADER_BRACKETS: usize = 8;

fn bad(cause: impl std::fmt::Display) -> Failure {
    Failure::input(format!(
        "the NumPy file cannot be read: {}",
        cause
            .to_string()
            .chars()
            .take(200)
            .flat_map(char::escape_debug)
            .collect::<String>()
    ))
}

/// Each entry in the shortest text that gives it back, so that its digits tell its precision.
fn entries(file: NpyFile<&[u8]>) -> std::io::Result<Option<Vec<String>>> {
    fn all<T: npyz::Deserialize>(
        file: NpyFile<&[u8]>,
        text: fn(T) -> String,
    ) -> std::io::Result<Option<Vec<String>>> {
        file.data()
            .map_err(std::io::Error::other)?
            .map(|x| x.map(text).map(Some))
            .collect()
    }
    let DType::Plain(kind) = file.dtype() else {
        return Ok(None);
    };
    match (kind.type_char(), kind.size_field()) {
        (TypeChar::Float, 8) => all(file, |x: f64| format!("{x:e}")),
        (TypeChar::Float, 4) => all(file, |x: f32| format!("{:e}", f64::from(x))),
        (TypeChar::Complex, 16) => all(file, |x: Complex<f64>| format!("{:e}{:+e}*i", x.re, x.im)),
        (TypeChar::Complex, 8) => all(file, |x: Complex<f32>| {
            format!("{:e}{:+e}*i", f64::from(x.re), f64::from(x.im))
        }),
        (TypeChar::Int, 8) => all(file, |x: i64| x.to_string()),
        (TypeChar::Int, 4) => all(file, |x: i32| x.to_string()),
        (TypeChar::Int, 2) => all(file, |x: i16| x.to_string()),
        (TypeChar::Int, 1) => all(file, |x: i8| x.to_string()),
        _ => Ok(None),
    }
}

/// The array as nested lists, for the reader of those.
pub fn as_text(bytes: &[u8]) -> Result<String> {
    let width = if bytes.get(MAGIC.len()) == Some(&1) {
        2
    } else {
        4
    };
    let length = bytes
        .iter()
        .skip(8)
        .take(width)
        .rev()
        .fold(0, |sum, byte| sum << 8 | usize::from(*byte));
    let header = bytes
        .get(8 + width..8 + width + length)
        .ok_or_else(|| bad("it ends too early"))?;
    let is_long_number = |digits: &[u8]| digits.len() > 5;
    if length > 4096
        || header.iter().filter(|byte| b"([{".contains(byte)).count() > HEADER_BRACKETS
        || header
            .split(|byte| !byte.is_ascii_digit())
            .any(is_long_number)
        || header.iter().filter(|byte| **byte == b',').count() > 6
    {
        return Err(bad(
            "its header is not that of a plain array of two or three indices",
        ));
    }
    let file = NpyFile::new(bytes).map_err(bad)?;
    let shape: Vec<usize> = file.shape().iter().map(|n| *n as usize).collect();
    let (count, size) = match shape[..] {
        [rows, columns] if rows == columns => (1, rows),
        [count, rows, columns] if rows == columns => (count, rows),
        _ => {
            return Err(bad(format!(
                "its shape is {shape:?}, and must be (count, size, size)"
            )));
        }
    };
    if count > limits::DIMENSION
        || size > limits::MATRIX_SIZE
        || count * size * size > limits::ARRAY_ENTRIES
    {
        return Err(bad(format!("its shape {shape:?} is over a limit")));
    }
    let strides = match file.order() {
        Order::C => [size * size, size, 1],
        Order::Fortran => [1, count, count * size],
    };
    let entries = entries(file)
        .map_err(bad)?
        .ok_or_else(|| bad("its entries must be signed integers, or real or complex floats"))?;
    let list = |count: usize, item: &dyn Fn(usize) -> String| {
        format!("[{}]", (0..count).map(item).collect::<Vec<_>>().join(","))
    };
    let matrix = |n: usize| {
        list(size, &|r| {
            list(size, &|c| {
                entries[n * strides[0] + r * strides[1] + c * strides[2]].clone()
            })
        })
    };
    Ok(if shape.len() == 2 {
        matrix(0)
    } else {
        list(count, &matrix)
    })
}
