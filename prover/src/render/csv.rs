//! CSV: one row for each orbit, element or basis vector.

use super::notation::Notation::{Ascii, Unicode};
use super::notation::yes_or_no;
use super::pieces::{Pieces, chained, each, one};
use super::{Comparison, joined};
use crate::api::{Answer, Orbit, OrbitList, Orbits, Presentation};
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
    row.extend([list(orbit.k_labels.iter().map(list)), orbit.label()]);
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

/// One line, with a last cell if there is one.
fn record(row: Vec<String>, last: Option<&str>) -> String {
    let mut writer = csv::Writer::from_writer(Vec::new());
    let cells = row.into_iter().chain(last.map(str::to_owned)).map(inert);
    writer
        .write_record(cells)
        .expect("memory can be written to");
    let bytes = writer.into_inner().expect("memory can be written to");
    String::from_utf8_lossy(&bytes).into_owned()
}

fn orbit_rows<'a>(own: &'a OrbitList, last: Option<&'a str>) -> Pieces<'a> {
    let names = Unicode.names(own.algebra.names());
    each(&own.orbits, "", move |_, orbit| {
        let mut row = shared(&own.algebra, &names, orbit.number, orbit);
        let carrier = orbit.carrier.as_ref();
        row.push(known(carrier.map(|own| &own.complex_type)));
        row.push(known(carrier.map(|own| yes_or_no(own.principal))));
        row.push(known(carrier.map(|own| list(&own.dims))));
        row.extend(orbit.covers.as_ref().map(list));
        row.extend(orbit.centraliser.as_ref().map(ToString::to_string));
        record(row, last)
    })
}

pub fn write(answer: &Answer) -> Result<Pieces<'_>> {
    let is_derived = !answer.algebras().iter().all(|own| own.is_exact());
    let last = is_derived.then_some("decimals");
    let (titles, rows) = match answer {
        Answer::Orbits(Orbits { forms: lists, .. }) => {
            let is_full = lists.iter().all(|own| own.is_full());
            let full = if is_full { " covers centraliser" } else { "" };
            let carrier = "derived_carrier derived_principal derived_carrier_dims";
            let rows = chained(lists.iter().map(move |own| orbit_rows(own, last)));
            (format!("form number {SHARED} {carrier}{full}"), rows)
        }
        Answer::Membership(own) => {
            let names = Unicode.names(own.algebra.names());
            let rows = each(&own.elements, "", move |at, orbit| {
                let mut row = shared(&own.algebra, &names, Some(at + 1), orbit);
                row.push(known(orbit.number));
                record(row, last)
            });
            (format!("form element {SHARED} derived_number"), rows)
        }
        Answer::Identification(_) | Answer::Isomorphism(_) => {
            let rows = images(Comparison::of(answer))?.into_iter();
            let text: String = rows.map(|row| record(row, last)).collect();
            ("source image".to_owned(), one(text))
        }
    };
    let titles = titles.split(' ').map(str::to_owned).collect();
    let titles = record(titles, is_derived.then_some("derived_vectors"));
    Ok(chained([one(titles), rows]))
}
