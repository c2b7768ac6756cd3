//! What a question is about.

use std::str::FromStr;

use crate::algebra::Algebra;
use crate::deadline::Deadline;
use crate::error::{Error, Result};
use crate::forms::{Form, Named, parse_name};
use crate::recognise::{Identification, identify};

/// A named real form, a simple type with all its real forms, or an algebra in a basis of its own.
///
/// ```
/// use liecert_prover::{Algebra, Subject};
///
/// let form: Subject = "so(4,4)".parse()?;
/// let every_form: Subject = "F4".parse()?;
/// let own = Subject::from(Algebra::parse(b"basis: x, y, z\n[x,y]=z\n[y,z]=x\n[z,x]=y")?);
/// let matrices = Subject::from(Algebra::defining_matrices("sp(4,R)")?);
/// assert!("sp(3,R)".parse::<Subject>().unwrap_err().to_string().contains("sp(6,R)"));
/// # Ok::<(), liecert_prover::Error>(())
/// ```
#[derive(Debug, Clone)]
pub struct Subject(pub(crate) Source);

#[derive(Debug, Clone)]
pub enum Source {
    Named(Named),
    Given(Algebra),
}

impl Subject {
    /// The one standard form that is meant, with the isomorphism from it to a given algebra.
    pub(crate) fn resolve(&self, deadline: Deadline) -> Result<(Form, Option<Identification<'_>>)> {
        match &self.0 {
            Source::Named(named) => Ok((named.clone().into_form()?, None)),
            Source::Given(algebra) => {
                let identified = identify(algebra, deadline)?;
                Ok((identified.form.clone(), Some(identified)))
            }
        }
    }
}

impl FromStr for Subject {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        Ok(Self(Source::Named(parse_name(name)?)))
    }
}

impl From<Algebra> for Subject {
    fn from(algebra: Algebra) -> Self {
        Self(Source::Given(algebra))
    }
}
