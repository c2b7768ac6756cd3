//! Every command and flag, and the exit statuses.

use crate::run;

/// `SL2` stands for a file of sl(2,R), and `DIR` for a folder that may be written to.
#[track_caller]
fn assert_statuses(program: &str, rows: &[(i32, &str)]) {
    let folder = tempfile::tempdir().unwrap();
    let word = |word: &str| {
        let word = word.replace("SL2", "tests/algebras/sl2R.lie");
        word.replace("DIR", folder.path().to_str().unwrap())
    };
    for (status, line) in rows {
        let words: Vec<String> = line.split_whitespace().map(word).collect();
        let output = run(
            program,
            &words.iter().map(String::as_str).collect::<Vec<_>>(),
        );
        let errors = String::from_utf8_lossy(&output.stderr);
        assert_eq!(
            output.status.code(),
            Some(*status),
            "{program} {line}: {errors}"
        );
    }
}

#[test]
fn the_prover_exits_0_with_an_answer() {
    let lines = [
        "--version",
        "gen G2",
        "gen sl(2,R) --matrices --output DIR/a --time-limit 9 --ascii",
        "gen --max-rank 1 --out-dir DIR --resume",
        "identify SL2 -o DIR/b --time-limit 9",
        "iso su(2) sl(2,R)",
        "iso SL2 su(1,1) --matrices -o - --time-limit 9",
        "classify SL2 -e e --element -f -o DIR/c --time-limit 9",
        "classify sl(2,R) --matrices -e [[0,1],[0,0]]",
        "forms",
        "forms G2",
        "show DIR/c",
        "show A1 --form sl(2,R) --orbit 1 --matrices --brackets --time-limit 9",
        "export A1 --form sl(2,R) --orbit 1 --matrices --brackets --format latex -o DIR/d",
        "export SL2 --format tex",
        "export SL2 --format gap",
        "export SL2 --format JSON",
        "export SL2 --format csv",
        "export SL2 --format lie --output DIR/e",
        "completions bash",
        "completions zsh --checker",
    ];
    assert_statuses("prover", &lines.map(|line| (0, line)));
}

#[test]
fn the_prover_exits_2_for_bad_input_and_3_if_it_gives_up() {
    assert_statuses(
        "prover",
        &[
            (2, ""),
            (2, "gen G2 --no-such-flag"),
            (2, "gen sp(3,R)"),
            (2, "gen sp(64,R)"),
            (2, "gen G2 -o DIR/no/file"),
            (2, "identify missing.lie"),
            (2, "identify tests/algebras/bad/jacobi.lie"),
            (2, "identify tests/algebras/bad/heisenberg.lie"),
            (2, "classify SL2 -e h"),
            (2, "show spec/vectors/dropped-orbit.cbor"),
            (3, "classify SL2 -e e --time-limit 0"),
        ],
    );
}

#[test]
fn the_checker_exits_0_1_or_2() {
    assert_statuses(
        "checker",
        &[
            (0, "--version"),
            (0, "verify tests/version1"),
            (0, "verify --json tests/version1/orbits-G2.cbor"),
            (0, "verify --statement tests/version1/orbits-G2.cbor"),
            (1, "verify -"),
            (
                1,
                "verify spec/vectors/dropped-orbit.cbor tests/version1/orbits-G2.cbor",
            ),
            (2, "verify"),
            (2, "verify DIR"),
            (2, "verify missing.cbor spec/vectors/dropped-orbit.cbor"),
        ],
    );
}
