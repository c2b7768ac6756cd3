//! CSV: one row for each orbit, element or basis vector.

use super::notation::Notation::{Ascii, Unicode};
use super::notation::yes_or_no;
use super::{Comparison, joined};
use crate::api::{Answer, Membership, Orbit, Orbits, Presentation};
use crate::error::{Failure, Remedy, Result};

const SHARED: &str = "dim diagram characteristic f h e matrix derived_k_labels derived_label";

/// A spreadsheet would run a cell like `-k1 + p2`. In parentheses it is text, and the same vector.
fn inert(cell: String) -> String {
    match cell.starts_with(['=', '+', '-', '@']) {
        true => format!("({cell})"),
        false => cell,
    }
}

fn list<T: ToString>(items: impl IntoIterator<Item = T>) -> String {
    format!("[{}]", joined(items, ","))
}

fn known(value: Option<impl ToString>) -> String {
    value.map(|value| value.to_string()).unwrap_or_default()
}

/// The name of the form, the row's number, and the cells of `SHARED`.
fn shared(
    algebra: &Presentation,
    names: &[String],
    number: Option<usize>,
    orbit: &Orbit,
) -> Vec<String> {
    let triple = orbit.triple().into_array();
    let mut row = vec![
        algebra.form().name.clone(),
        known(number),
        orbit.dim.to_string(),
    ];
    row.extend([list(&orbit.diagram), list(&orbit.characteristic)]);
    let figures = Ascii.carried(&[algebra]);
    row.extend(triple.iter().map(|x| figures.vector(x, names)));
    let matrix = figures.matrix(&triple[2], algebra);
    row.push(known(matrix.map(|rows| list(rows.iter().map(list)))));
    row.extend([
        list(orbit.k_labels.iter().map(list)),
        Ascii.label(&orbit.labels),
    ]);
    row
}

fn images(pair: Comparison) -> Result<Vec<Vec<String>>> {
    let map = pair.map.ok_or_else(|| {
        Failure::input("the algebras are not isomorphic, so there is no map to put in a table")
            .cured_by(Remedy::OtherFormat(&["json"]))
    })?;
    let [from, to] = [pair.source, pair.target].map(|side| Unicode.names(side.names()));
    let row = |(name, image)| {
        vec![
            name,
            Ascii
                .carried(&[pair.source, pair.target])
                .vector(image, &to),
        ]
    };
    Ok(from.into_iter().zip(map).map(row).collect())
}

pub fn write(answer: &Answer) -> Result<String> {
    let mut rows = Vec::new();
    let mut titles = match answer {
        Answer::Orbits(Orbits { forms: lists, .. }) => {
            for own in lists {
                let names = Unicode.names(own.algebra.names());
                for orbit in &own.orbits {
                    let mut row = shared(&own.algebra, &names, orbit.number, orbit);
                    let carrier = orbit.carrier.as_ref();
                    row.push(known(carrier.map(|own| &own.complex_type)));
                    row.push(known(carrier.map(|own| yes_or_no(own.principal))));
                    row.push(known(carrier.map(|own| list(&own.dims))));
                    row.extend(orbit.covers.as_ref().map(list));
                    row.extend(orbit.centraliser.as_ref().map(ToString::to_string));
                    rows.push(row);
                }
            }
            let is_full = lists.iter().all(|own| own.is_full());
            let full = if is_full { " covers centraliser" } else { "" };
            format!(
                "form number {SHARED} derived_carrier derived_principal derived_carrier_dims{full}"
            )
        }
        Answer::Membership(Membership {
            algebra,
            elements: orbits,
            ..
        }) => {
            let names = Unicode.names(algebra.names());
            for (orbit, element) in orbits.iter().zip(1..) {
                let mut row = shared(algebra, &names, Some(element), orbit);
                row.push(known(orbit.number));
                rows.push(row);
            }
            format!("form element {SHARED} derived_number")
        }
        Answer::Identification(_) | Answer::Isomorphism(_) => {
            let pair = Comparison::of(answer);
            rows = images(pair)?;
            "source image".to_owned()
        }
    };
    if !answer.algebras().iter().all(|own| own.is_exact()) {
        titles += " derived_vectors";
        rows.iter_mut()
            .for_each(|row| row.push("decimals".to_owned()));
    }
    let mut writer = csv::Writer::from_writer(Vec::new());
    let titles = titles.split(' ').map(str::to_owned).collect();
    for row in [titles].into_iter().chain(rows) {
        let cells = row.into_iter().map(inert);
        writer
            .write_record(cells)
            .expect("the rows have one length");
    }
    let bytes = writer.into_inner().expect("memory can be written to");
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}
