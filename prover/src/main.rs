//! x
use std::io::Write;
fn main() {
    let b = liecert_prover::temp(&std::env::args().nth(1).unwrap()).unwrap();
    std::io::stdout().write_all(&b).unwrap();
}
