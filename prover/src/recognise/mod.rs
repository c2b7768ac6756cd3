//! Which standard form a user's algebra is, and by which isomorphism: an exact one if one is
//! found, and otherwise a near one.

mod convention;
mod dual;
mod exact;
mod frame;
mod guess;
mod lattice;
mod levi;
mod near;
mod painting;
mod reductive;
mod setting;
mod standard;
#[cfg(test)]
mod tests;
mod torus;
mod validate;
mod weights;

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

pub use dual::{Splitting, dual};
pub use exact::Identified;
pub use near::openness::openness;
pub use near::{MAX_DIMENSION as MAX_NEAR_DIMENSION, NearIsomorphism};
pub use reductive::{levi_factor, quick_name};
pub use validate::{Diagnosis, examine};

use crate::algebra::Algebra;
use crate::error::{FailureKind, Result};
use crate::forms::RealForm;
use crate::monitor::{Deadline, Event, Interrupted, Monitor};
use near::Naming;

/// The numerical search starts when the exact one has run for this long.
const HEAD_START: Duration = Duration::from_millis(300);
/// It waits as long again for so many structure constants, since both searches then need much memory.
const CONSTANTS_PER_HEAD_START: usize = 1 << 18;

/// A standard form, and what ties it to a user's algebra.
#[derive(Debug)]
pub enum Recognised<'a> {
    /// The form itself was named.
    Named(RealForm),
    Exact(Identified<'a>),
    Near(Box<NearIsomorphism<'a>>),
}

impl Recognised<'_> {
    pub fn form(&self) -> &RealForm {
        match self {
            Self::Named(form) => form,
            Self::Exact(found) => &found.form,
            Self::Near(found) => &found.form,
        }
    }

    /// The user's algebra, unless the form was named.
    pub fn algebra(&self) -> Option<&Algebra> {
        match self {
            Self::Named(_) => None,
            Self::Exact(found) => Some(found.algebra),
            Self::Near(found) => Some(found.algebra),
        }
    }

    pub fn exact(&self) -> Option<&Identified<'_>> {
        match self {
            Self::Exact(found) => Some(found),
            _ => None,
        }
    }

    /// For a near isomorphism that elements will be carried by.
    pub fn tighten(&mut self) {
        if let Self::Near(found) = self {
            found.tighten();
        }
    }

    pub fn near(&self) -> Option<&NearIsomorphism<'_>> {
        match self {
            Self::Near(found) => Some(found),
            _ => None,
        }
    }
}

/// An exact isomorphism onto an exact algebra.
pub fn exactly<'a>(algebra: &'a Algebra, deadline: Deadline) -> Result<Identified<'a>> {
    validate::is_semisimple(algebra, deadline)
        .map_err(|failure| reductive::explained(algebra, failure, deadline))?;
    exact::search(algebra, deadline)
}

/// Passes events on only while the flag is set.
struct While<'a> {
    deadline: Deadline<'a>,
    flag: AtomicBool,
}

impl Monitor for While<'_> {
    fn report(&self, event: Event) {
        if self.flag.load(Ordering::Relaxed) {
            self.deadline.report(event);
        }
    }

    fn is_cancelled(&self) -> bool {
        self.deadline.check() == Err(Interrupted::Cancelled)
    }
}

/// Runs both searches, since the exact one can take all the time and find nothing.
fn side_by_side<'a>(algebra: &'a Algebra, deadline: Deadline) -> Result<Recognised<'a>> {
    let head_start = HEAD_START * (1 + algebra.table.terms() / CONSTANTS_PER_HEAD_START) as u32;
    let needless = &AtomicBool::new(false);
    let exact_goes_on = &While {
        deadline,
        flag: AtomicBool::new(true),
    };
    thread::scope(|scope| {
        let (searching, ended) = mpsc::channel::<()>();
        let near = scope.spawn(move || {
            let _ = ended.recv_timeout(head_start);
            let deadline = deadline.or_when(needless);
            deadline.check()?;
            near::search(
                algebra,
                deadline.watched_by(exact_goes_on),
                Naming::Announced,
            )
        });
        let exact = exact::search(algebra, deadline);
        let is_open = |kind| matches!(kind, FailureKind::GaveUp | FailureKind::OutOfTime);
        let open = exact.as_ref().is_err_and(|failure| is_open(failure.kind()));
        needless.store(!open, Ordering::Relaxed);
        exact_goes_on.flag.store(false, Ordering::Relaxed);
        drop(searching);
        match near
            .join()
            .unwrap_or_else(|panic| std::panic::resume_unwind(panic))
        {
            near if open => near.map(|found| Recognised::Near(Box::new(found))),
            _ => exact.map(Recognised::Exact),
        }
    })
}

/// The kind of isomorphism that is sought.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Sought {
    /// An exact one, and a near one if that fails.
    Best,
    Near,
}

pub fn recognise<'a>(
    algebra: &'a Algebra,
    sought: Sought,
    deadline: Deadline,
) -> Result<Recognised<'a>> {
    if algebra.rounding.is_none() {
        match validate::is_semisimple(algebra, deadline) {
            Ok(()) if sought == Sought::Near => {}
            Ok(()) if near::within_limits(algebra).is_ok() => {
                return side_by_side(algebra, deadline);
            }
            Ok(()) => return exact::search(algebra, deadline).map(Recognised::Exact),
            // No prime suits its square roots. The numerical search needs none.
            Err(failure) if failure.kind() == FailureKind::GaveUp => {}
            Err(failure) => return Err(reductive::explained(algebra, failure, deadline)),
        }
    }
    let found = near::search(algebra, deadline, Naming::Silent)
        .map_err(|failure| reductive::explained(algebra, failure, deadline))?;
    Ok(Recognised::Near(Box::new(found)))
}
