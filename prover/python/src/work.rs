//! Long work, without the interpreter lock and with an ear for Ctrl-C.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread;
use std::time::Duration;

use liecert_prover::{Event, Failure, Monitor};
use pyo3::prelude::*;

use crate::failure::{InternalError, raised, warn};

/// How often Python gets to handle its signals.
const POLL: Duration = Duration::from_millis(50);
/// That of a program's main thread.
const STACK_BYTES: usize = 8 << 20;

/// Passes remarks to the waiting thread, and its wish to stop to the work.
struct Link {
    remarks: Sender<String>,
    cancelled: Arc<AtomicBool>,
}

impl Monitor for Link {
    fn report(&self, event: Event) {
        if let Event::Named(name) = event {
            let _ = self.remarks.send(format!(
                "numerically the algebra is {name}; approximate=True skips the long search for an exact isomorphism"
            ));
        }
    }

    fn is_cancelled(&self) -> bool {
        self.cancelled.load(Ordering::Relaxed)
    }
}

/// Does the work on another thread. After an exception from a signal handler nobody waits for it,
/// and it ends when it next asks its monitor.
pub fn run<T: Send + 'static>(
    py: Python,
    work: impl FnOnce(&dyn Monitor) -> Result<T, Failure> + Send + 'static,
) -> PyResult<T> {
    let (remarks, mut receiver) = mpsc::channel();
    let cancelled = Arc::new(AtomicBool::new(false));
    let link = Link {
        remarks,
        cancelled: Arc::clone(&cancelled),
    };
    let worker = thread::Builder::new()
        .stack_size(STACK_BYTES)
        .spawn(move || work(&link))?;
    loop {
        let waiting = &mut receiver;
        let heard = match py.detach(move || waiting.recv_timeout(POLL)) {
            Ok(remark) => warn(py, &remark),
            Err(RecvTimeoutError::Timeout) => py.check_signals(),
            Err(RecvTimeoutError::Disconnected) => break,
        };
        heard.inspect_err(|_| cancelled.store(true, Ordering::Relaxed))?;
    }
    match py.detach(|| worker.join()) {
        Ok(result) => result.map_err(raised),
        Err(_) => Err(InternalError::new_err(
            "liecert has a bug, which standard error locates",
        )),
    }
}
