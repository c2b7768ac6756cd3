//! The `prover` command.

fn main() -> std::process::ExitCode {
    liecert_prover::run()
}
