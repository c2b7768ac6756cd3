//! CSV: one row for each orbit, element or basis vector.

use super::notation::Notation::{Ascii, Unicode};
use super::notation::yes_or_no;
use super::pieces::{Pieces, chained, each, one};
use super::{Comparison, classes, joined};
use crate::api::{Answer, Class, Orbit, OrbitList, Orbits, Presentation};
use crate::error::{Failure, Remedy, Result};

const SHARED: &str = "dim diagram characteristic f h e matrix derived_k_labels derived_label";

/// The columns after all those that only some tables have.
const PROPERTIES: &str = "derived_given_label derived_rows derived_adjoint derived_index derived_even \
                          derived_distinguished derived_noticed derived_complex_components";

/// A spreadsheet would run a cell like `-k1 + p2`. In parentheses it is text, and the same vector.
fn inert(cell: String) -> String {
    if cell.starts_with(['=', '+', '-', '@']) {
        format!("({cell})")
    } else {
        cell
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

/// The cells of `PROPERTIES`.
fn properties(orbit: &Orbit) -> [String; 8] {
    let invariants = orbit.invariants();
    let rows = |rows: Vec<(usize, i8)>| list(rows.iter().map(|(d, sign)| format!("[{d},{sign}]")));
    let modules = invariants.adjoint.iter().map(|(d, count)| list([d, count]));
    [
        orbit.given_label(),
        known(orbit.rows().map(rows)),
        list(modules),
        known(invariants.index),
        yes_or_no(invariants.even),
        yes_or_no(invariants.distinguished),
        yes_or_no(invariants.noticed),
        invariants.complex_components,
    ]
}

/// One line.
fn record(row: Vec<String>) -> String {
    let mut writer = csv::Writer::from_writer(Vec::new());
    let cells = row.into_iter().map(inert);
    writer
        .write_record(cells)
        .expect("memory can be written to");
    let bytes = writer.into_inner().expect("memory can be written to");
    String::from_utf8_lossy(&bytes).into_owned()
}

fn orbit_rows<'a>(orbit_list: &'a OrbitList, decimals: Option<&'a str>) -> Pieces<'a> {
    let names = Unicode.names(orbit_list.algebra.names());
    each(&orbit_list.orbits, "", move |_, orbit| {
        let mut row = shared(&orbit_list.algebra, &names, orbit.number, orbit);
        let carrier = orbit.carrier.as_ref();
        row.push(known(carrier.map(|carrier| &carrier.complex_type)));
        row.push(known(carrier.map(|carrier| yes_or_no(carrier.principal))));
        row.push(known(carrier.map(|carrier| list(&carrier.dims))));
        row.extend(orbit.covers.as_ref().map(list));
        row.extend(orbit.centraliser.as_ref().map(ToString::to_string));
        row.extend(decimals.map(str::to_owned));
        row.extend(properties(orbit));
        record(row)
    })
}

pub fn write(answer: &Answer) -> Result<Pieces<'_>> {
    let is_derived = !answer.algebras().iter().all(|algebra| algebra.is_exact());
    let decimals = is_derived.then_some("decimals");
    let mark = if is_derived { " derived_vectors" } else { "" };
    let (titles, rows) = match answer {
        Answer::Orbits(Orbits { forms: lists, .. }) => {
            let is_full = lists.iter().all(|list| list.is_full());
            let full = if is_full { " covers centraliser" } else { "" };
            let carrier = "derived_carrier derived_principal derived_carrier_dims";
            let rows = chained(lists.iter().map(move |list| orbit_rows(list, decimals)));
            (
                format!("form number {SHARED} {carrier}{full}{mark} {PROPERTIES}"),
                rows,
            )
        }
        Answer::Membership(membership) => {
            let names = Unicode.names(membership.algebra.names());
            let rows = each(&membership.elements, "", move |at, orbit| {
                let mut row = shared(&membership.algebra, &names, Some(at + 1), orbit);
                row.push(known(orbit.number));
                row.extend(decimals.map(str::to_owned));
                row.extend(properties(orbit));
                row.extend(
                    membership
                        .tolerances
                        .iter()
                        .map(|each| format!("{:e}", each[at])),
                );
                if !membership.complex.is_empty() {
                    let x = membership.complex_element(at);
                    row.push(known(x.map(|x| Ascii.exact().vector(x, &names))));
                }
                record(row)
            });
            let last = match (&membership.tolerances, &membership.complex[..]) {
                (Some(_), _) => " tolerance",
                (None, []) => "",
                (None, _) => " complex",
            };
            (
                format!("form element {SHARED} derived_number{mark} {PROPERTIES}{last}"),
                rows,
            )
        }
        Answer::Conjugacy(answer) => {
            let row = |at, class: &Class| record(classes::row(at, class, &answer.algebra));
            (classes::COLUMNS.to_owned(), each(&answer.elements, "", row))
        }
        Answer::Identification(_) | Answer::Isomorphism(_) => {
            let rows = images(Comparison::of(answer))?.into_iter();
            let marked = |row: Vec<String>| row.into_iter().chain(decimals.map(str::to_owned));
            let text: String = rows.map(|row| record(marked(row).collect())).collect();
            (format!("source image{mark}"), one(text))
        }
    };
    let titles = record(titles.split(' ').map(str::to_owned).collect());
    Ok(chained([one(titles), rows]))
}
