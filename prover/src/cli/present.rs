//! `forms`, `show` and `export`.

use std::path::Path;

use liecert_checker::wire::MAGIC;

use super::args::View;
use super::files;
use super::screen::screen;
use crate::error::{Error, Result};
use crate::forms::{Form, Named, parse_name};
use crate::listing::{Listing, Selection, require_among};
use crate::progress::working;
use crate::render::{self, Detail, Format};

/// The certificate that X is, or a fresh one for all its orbits.
fn certificate(view: &View, wanted: Option<&Form>) -> Result<Vec<u8>> {
    let subject = if files::is_file(&view.x) {
        let bytes = files::read(&view.x)?;
        if bytes.starts_with(MAGIC) {
            return Ok(bytes);
        }
        files::parse_algebra(&view.x, &bytes)?.into()
    } else if let (Ok(Named::Type(kind)), Some(form), Some(name)) =
        (parse_name(&view.x.to_string_lossy()), wanted, &view.form)
    {
        // The other forms of the type need not be computed.
        let names: Vec<String> = Form::all_of(kind).iter().map(Form::to_string).collect();
        require_among(form, &names)?;
        files::named_subject(name, Named::Form(form.clone()), view.matrices)?
    } else {
        files::subject(&view.x, view.matrices)?
    };
    Ok(view.patience.prover().orbits(&subject)?.certificate)
}

fn listing(view: &View) -> Result<Listing> {
    let form = view
        .form
        .as_deref()
        .map(|name| files::named(name)?.into_form());
    let selection = Selection {
        form: form.transpose()?,
        orbit: view.orbit,
    };
    let listing = Listing::read(&certificate(view, selection.form.as_ref())?, &selection)?;
    if view.matrices
        && listing
            .algebras()
            .iter()
            .all(|own| own.matrices().is_none())
    {
        return Err(Error::Input(format!(
            "{} has no matrices; --matrices is for the name of a classical form",
            files::shown(&view.x)
        )));
    }
    Ok(listing)
}

fn detail(view: &View) -> Detail {
    Detail {
        triples: view.orbit.is_some(),
        brackets: view.brackets,
    }
}

pub fn forms(name: Option<&str>) -> Result<()> {
    let named = name.map(files::named).transpose()?;
    files::print(working(|| render::forms(named.as_ref(), screen())).as_bytes())
}

pub fn show(view: &View) -> Result<()> {
    let page = working(|| listing(view).map(|own| render::show(&own, detail(view), screen())))?;
    files::print(page.as_bytes())
}

/// The readable result of a certificate that was just made.
pub fn show_fresh(certificate: &[u8]) -> Result<()> {
    let page = working(|| {
        let listing = Listing::read(certificate, &Selection::default());
        listing.map(|own| render::show(&own, Detail::default(), screen()))
    })?;
    files::print(page.as_bytes())
}

pub fn export(view: &View, format: Format, output: Option<&Path>) -> Result<()> {
    let file = files::destination(output, &[&view.x])?;
    let text = working(|| render::export(&listing(view)?, format, detail(view)))?;
    match file {
        Some(path) => files::write_whole(path, text.as_bytes()),
        None => files::print(text.as_bytes()),
    }
}
