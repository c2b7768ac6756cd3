//! `forms`, `show` and `export`.

use std::path::Path;

use super::args::View;
use super::destination::{Destination, print, print_pieces};
use super::inputs::Inputs;
use super::screen::Status;
use super::wording::with_remedy;
use super::{Result, files, inputs};
use crate::{
    Answer, Catalogue, Detail, Failure, Format, Question, Reader, Remedy, Screen, Selection,
    Solver, Subject, is_certificate,
};

/// Up to this rank, a name gets its closure order and its centralisers unasked.
const FULL_RANK: usize = 8;

/// What the certificate X says, or else the orbits of X.
fn selected(view: &View, selection: &Selection, mut full: bool, inputs: Inputs) -> Result<Answer> {
    let solver = inputs.solver;
    let subject = if files::is_file(&view.x) {
        let bytes = inputs.read(&view.x)?;
        if is_certificate(&bytes) {
            return solver.read(bytes, selection);
        }
        inputs.algebra(&view.x, &bytes)?.into()
    } else {
        let named = Subject::named(&view.x.to_string_lossy())?;
        full |= named
            .real_forms()
            .iter()
            .all(|form| form.rank() <= FULL_RANK);
        let narrowed = selection.narrow(&named)?;
        match narrowed.zip(view.form.as_ref()) {
            Some((form, typed)) => inputs::with_matrices(form, typed, view.matrices)?,
            None => inputs.subject(&view.x, view.matrices)?,
        }
    };
    solver
        .full(full)
        .answer(Question::Orbits(&subject), selection)
}

fn answer(
    view: &View,
    format: Option<Format>,
    file: Option<&Destination>,
    status: &Status,
) -> Result<Answer> {
    let solver = view.patience.solver(status);
    let inputs = Inputs::new(view.reading.reader(), solver, status).sparing(file);
    let form = |name: &str| inputs.named(name).and_then(|_| name.parse());
    let selection = Selection {
        form: view.form.as_deref().map(form).transpose()?,
        orbit: view.orbit,
    };
    let is_picture = matches!(format, Some(Format::Svg | Format::Dot));
    let answer = selected(view, &selection, view.full || is_picture, inputs)?;
    let is_full =
        matches!(&answer, Answer::Orbits(own) if own.forms.iter().all(|list| list.is_full()));
    if view.full && !is_full {
        let cause = format!("{} has no closure order", files::shown(&view.x));
        return Err(Failure::input(with_remedy(cause, Some(&Remedy::Full))));
    }
    if view.matrices && !answer.algebras().iter().any(|own| own.has_matrices()) {
        return Err(Failure::input(format!(
            "{} has no matrices; --matrices is for the name of a classical form",
            files::shown(&view.x)
        )));
    }
    Ok(answer)
}

fn detail(view: &View) -> Detail {
    Detail {
        triples: view.orbit.is_some(),
        brackets: view.brackets,
    }
}

pub fn forms(name: Option<&str>, screen: Screen) -> Result<()> {
    let catalogue = Status::during(screen, |status| {
        let inputs = Inputs::new(Reader::default(), Solver::new(), status);
        match name {
            Some(name) => inputs.named(name).map(|named| Catalogue::of(&named)),
            None => Ok(Catalogue::standard()),
        }
    })?;
    print(catalogue.show(screen).as_bytes())
}

pub fn show(view: &View, screen: Screen) -> Result<()> {
    print_pieces(Status::during(screen, |status| {
        answer(view, None, None, status).map(|own| own.show_pieces(detail(view), screen))
    })?)
}

/// The readable result of a certificate that was just made.
pub fn show_fresh(certificate: Vec<u8>, screen: Screen) -> Result<()> {
    print_pieces(Status::during(screen, |status| {
        let solver = Solver::new().monitor(status);
        let answer = solver.read(certificate, &Selection::default());
        answer.map(|own| own.show_pieces(Detail::default(), screen))
    })?)
}

pub fn export(view: &View, format: Format, output: Option<&Path>, screen: Screen) -> Result<()> {
    let file = Destination::of_flag(output, &[&view.x])?;
    let answer = Status::during(screen, |status| {
        answer(view, Some(format), file.as_ref(), status)
    })?;
    let pieces = answer.export_pieces(format, detail(view))?;
    match file {
        Some(file) => file.write(pieces),
        None => print_pieces(pieces),
    }
}
