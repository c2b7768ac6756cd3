//! Certificates for real semisimple Lie algebras.

mod algebra;
mod error;
mod field;
mod input;
mod linalg;

pub use algebra::Algebra;
pub use error::Error;
mod certify;
mod forms;
mod orbits;
mod recognise;
mod roots;
/// x
pub fn temp(name: &str) -> Result<Vec<u8>, Error> {
    let (forms, every) = match forms::parse_name(name)? {
        forms::Named::Type(t) => (
            forms::VoganDiagram::real_forms(t)
                .into_iter()
                .map(forms::Form::simple)
                .collect(),
            true,
        ),
        forms::Named::Form(f) => (vec![f], false),
    };
    orbits::within_limit(&name, &forms)?;
    certify::orbits(&forms, every, None)
}
pub use forms::Form;
