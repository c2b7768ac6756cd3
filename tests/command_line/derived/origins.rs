//! A basis that the reading chose, spelt in the user's terms, has the certified brackets.

use serde_json::Value;

use super::classical::{signs, symplectic};
use super::floats::{I, Mat, adjoint_matrices, number, real, spell, spell_all};
use super::linear::{commutator, from_columns, identity, is_near, span};
use super::{exported, word};
use crate::{Scratch, assert_has, items, named, printed};

/// The matrix of a combination like `-i·J₊ + 1/2·J0`.
fn combination(text: &str, matrix_of: &dyn Fn(&str) -> Mat) -> Mat {
    let text = text.replace(" - ", " + -");
    let terms = text.split(" + ").map(|term| {
        let sign = if term.starts_with('-') { -1.0 } else { 1.0 };
        let term = term.trim_start_matches('-');
        let (coefficient, name) = term.split_once('·').unwrap_or(("1", term));
        matrix_of(name) * number(&coefficient.replace('i', "I")) * real(sign)
    });
    terms.reduce(|a, b| a + b).unwrap()
}

/// Returns the basis, which is independent and has the certified brackets.
fn basis_as_given(content: &str, flags: &[&str], matrix_of: &dyn Fn(&str) -> Mat) -> Vec<Mat> {
    let scratch = Scratch::new();
    let file = scratch.file("algebra", content);
    let answer = printed(&[&["identify", &file, "--json"], flags].concat());
    let answer: Value = serde_json::from_str(&answer).unwrap();
    let spelt = items(&answer["derived"]["inputs"][0]["basis_as_given"]).iter();
    let basis: Vec<Mat> = spelt
        .map(|text| combination(word(text), matrix_of))
        .collect();
    let ad = adjoint_matrices(&exported(&[&[file.as_str()], flags].concat()));
    assert_eq!([dimension(&basis), ad.len()], [basis.len(); 2]);
    for (x, ad_x) in basis.iter().zip(ad) {
        for (y, constants) in basis.iter().zip(ad_x.column_iter()) {
            let terms = basis.iter().zip(&constants).map(|(z, c)| z * *c);
            assert!(
                is_near(&terms.reduce(|a, b| a + b).unwrap(), &commutator(x, y)),
                "{content}"
            );
        }
    }
    basis
}

fn dimension(matrices: &[Mat]) -> usize {
    span(from_columns(matrices[0].len(), matrices)).ncols()
}

fn unit(size: usize, row: usize, column: usize) -> Mat {
    Mat::from_fn(size, size, |r, c| real(f64::from((r, c) == (row, column))))
}

fn pauli_times_i(string: &str) -> Mat {
    let factors = string.chars().map(|letter| match letter {
        'X' => unit(2, 0, 1) + unit(2, 1, 0),
        'Y' => symplectic(2) * -I,
        'Z' => signs(1, 1),
        _ => identity(2),
    });
    factors.fold(identity(1) * I, |product, factor| {
        product.kronecker(&factor)
    })
}

/// The dimension of the Lie closure.
fn generated(generators: &[Mat]) -> usize {
    let mut basis = generators.to_vec();
    let mut next = 0;
    while next < basis.len() {
        for generator in generators {
            basis.push(commutator(generator, &basis[next]));
            if dimension(&basis) < basis.len() {
                basis.pop();
            }
        }
        next += 1;
    }
    basis.len()
}

#[test]
fn digits_that_generate_a_larger_algebra() {
    let (size, places) = (6, 1e6);
    let spread = Mat::from_fn(size, size, |r, c| {
        real(((r * size + c + 1) as f64).powi(2).sin())
    });
    let axes = spread.qr().q();
    let turned =
        [0, 1].map(|i| &axes * (unit(size, i, i + 1) - unit(size, i + 1, i)) * axes.transpose());
    assert_eq!(generated(&turned), 3);
    let rounded = turned.map(|x| x.map(|z| real((z.re * places).round() / places)));
    let content = spell_all(&rounded);
    let (name, said) = named(&content, &["--generate"]);
    assert_eq!(name, "su(2)");
    assert_has(&said, &["a larger algebra if their digits are exact"]);
    let (exact, _) = named(&content, &["--generate", "--tolerance", "0"]);
    assert_eq!(exact, "su(4)");
}

#[test]
fn pauli_operators() {
    for operators in [
        &["XXI", "IXX", "ZII", "IZI", "IIZ"][..],
        &["XI + IX", "ZI + IZ", "YI + IY"],
        &["XX + 2·ZI", "IZ", "ZI - IZ"],
    ] {
        let basis = basis_as_given(&operators.join("\n"), &[], &pauli_times_i);
        let generators: Vec<Mat> = operators
            .iter()
            .map(|text| combination(text, &pauli_times_i))
            .collect();
        assert_eq!(generated(&generators), basis.len());
        assert_eq!(dimension(&[&basis[..], &generators].concat()), basis.len());
    }
}

#[test]
fn ladder_operators() {
    let brackets = "[J0,Jp] = Jp\n[J0,Jm] = -Jm\n[Jp,Jm] = 2 J0\nJ0† = J0\n";
    let spin = |name: &str| match name {
        "J0" => signs(1, 1) * real(0.5),
        "Jp" => unit(2, 0, 1),
        _ => unit(2, 1, 0),
    };
    for (adjoint, eta) in [("Jp† = Jm", identity(2)), ("Jp† = -Jm", signs(1, 1))] {
        for x in basis_as_given(&format!("{brackets}{adjoint}"), &[], &spin) {
            assert!(is_near(&(x.adjoint() * &eta), &-(&eta * x)));
        }
    }
}

/// sl(2,R) and the translations of the plane, in a basis of which no part closes.
#[test]
fn a_levi_factor() {
    let matrix_of = |name: &str| match name {
        "H" => unit(3, 0, 0) - unit(3, 1, 1) + unit(3, 1, 2) * real(3.0),
        "E" => unit(3, 0, 1) + unit(3, 1, 2),
        "F" => unit(3, 1, 0) + unit(3, 0, 2),
        "P" => unit(3, 0, 2),
        _ => unit(3, 1, 2),
    };
    let named =
        ["H", "E", "F", "P", "Q"].map(|name| format!("\"{name}\": {}", spell(&matrix_of(name))));
    let content = format!("{{{}}}", named.join(", "));
    assert_eq!(basis_as_given(&content, &["--levi"], &matrix_of).len(), 3);
}
