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

fn print_page(screen: Screen, page: impl FnOnce(&Status) -> Result<String>) -> Result<()> {
    print(Status::during(screen, page)?.as_bytes())
}

pub fn forms(name: Option<&str>, screen: Screen) -> Result<()> {
    print_page(screen, |status| {
        let catalogue = match name {
            Some(name) => {
                Catalogue::of(&Inputs::new(Reader::default(), Solver::new(), status).named(name)?)
            }
            None => Catalogue::standard(),
        };
        Ok(catalogue.show(screen))
    })
}

pub fn show(view: &View, screen: Screen) -> Result<()> {
    print_page(screen, |status| {
        Ok(answer(view, None, None, status)?.show(detail(view), screen))
    })
}

/// The readable result of a certificate that was just made.
pub fn show_fresh(certificate: Vec<u8>, screen: Screen) -> Result<()> {
    print_page(screen, |status| {
        let answer = Solver::new()
            .monitor(status)
            .read(certificate, &Selection::default())?;
        Ok(answer.show(Detail::default(), screen))
    })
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
