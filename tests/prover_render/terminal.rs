//! On a terminal, which `script` of util-linux provides.
#![cfg(target_os = "linux")]

use std::process::Stdio;

use crate::{assert_has, at_root, printed, text};

/// What a terminal of 80 columns gets from a line of shell, in which `$P` is the prover.
fn on_terminal(line: &str) -> String {
    let output = at_root("script")
        .args([
            "-qec",
            &format!("stty cols 80 rows 24; {line}"),
            "/dev/null",
        ])
        .envs([
            ("P", env!("CARGO_BIN_EXE_prover")),
            ("TERM", "xterm"),
            ("SHELL", "/bin/sh"),
        ])
        .stdin(Stdio::null())
        .output()
        .expect("`script` is installed");
    assert!(output.status.success(), "{line}");
    text(&output.stdout)
}

#[test]
fn a_terminal_gets_the_result_and_no_binary() {
    for (command, result) in [
        ("gen G2", "G2(a1)"),
        ("identify tests/algebras/sl2R.lie", "k1 ↦"),
        ("iso 'su(2)' 'su(1,1)'", "Not isomorphic"),
        ("classify tests/algebras/sl2R.lie -e e -e 4e", "element 1"),
    ] {
        let seen = on_terminal(&format!("\"$P\" {command}"));
        assert_has(&seen, &[result, "To save the certificate, add -o FILE"]);
        assert!(!seen.contains("liecert"));
    }
}

#[test]
fn colour_is_for_terminals_that_want_it() {
    let bold = "\x1b[1m";
    assert!(on_terminal("\"$P\" show G2").contains(bold));
    assert!(!on_terminal("NO_COLOR=1 \"$P\" show G2").contains(bold));
    assert!(!printed(&["show", "G2"]).contains('\x1b'));
}

#[test]
fn a_table_fits_the_terminal() {
    let seen = on_terminal("NO_COLOR=1 \"$P\" show FI 2>/dev/null");
    assert!(
        seen.lines().all(|line| line.chars().count() <= 80),
        "{seen}"
    );
}

#[test]
fn a_long_wait_shows_a_spinner() {
    let seen = on_terminal(
        "mkfifo \"${F:=$(mktemp -u)}\"; (sleep 2; cat certs/A1.cbor) >\"$F\" & \"$P\" show \"$F\"; rm \"$F\"",
    );
    assert_has(&seen, &["working", "sl(2,R)"]);
}
