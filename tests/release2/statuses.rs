//! The flags that the commands gained, and their exit statuses.

use crate::Folder;

#[track_caller]
fn assert_status(status: i32, lines: &[impl AsRef<str>]) {
    let folder = Folder::new();
    for line in lines.iter().map(AsRef::as_ref) {
        let output = folder.run(line);
        let errors = String::from_utf8_lossy(&output.stderr);
        assert_eq!(output.status.code(), Some(status), "{line}: {errors}");
    }
}

#[test]
fn the_new_flags_exit_0() {
    assert_status(
        0,
        &[
            "prover gen G2 --full",
            "prover gen SL2 --full --json -o a.cbor",
            "prover gen --max-rank 1 --out-dir all --full --resume",
            "prover identify SL2 --approximate --json",
            "prover iso SL2 su(2) --approximate --json",
            "prover classify SL2 -e e --json",
            "prover show a.cbor --full",
            "prover show SL2 --full",
            "prover export SL2 --full --format csv",
            "prover export SL2 --format svg",
            "prover export G2(2) --format DOT -o a.dot",
            "checker verify a.cbor all tests/version2",
            "checker verify --json tests/version2",
            "checker verify --statement tests/version2",
        ],
    );
}

#[test]
fn each_command_that_reads_an_algebra_takes_the_flags_of_reading() {
    for command in [
        "gen",
        "identify",
        "iso su(2)",
        "classify -e 0",
        "show",
        "export --format json",
    ] {
        let readings = [
            "GENERATORS --generate --as matrices",
            "SYMMETRIC --generate --times-i",
            "GL2 --levi",
            "C_IJK --as c_ijk",
            "C_KIJ --as c_kij",
            "SL2 --tolerance 1e-9",
        ];
        assert_status(
            0,
            &readings.map(|reading| format!("prover {command} {reading}")),
        );
    }
}

#[test]
fn bad_usage_and_input_exit_2() {
    assert_status(
        2,
        &[
            "prover identify GENERATORS",
            "prover identify GL2",
            "prover identify GL2 --json",
            "prover identify SL2 --tolerance -1",
            "prover identify C_IJK --as nothing",
            "prover identify SL2 --json -o -",
            "prover show tests/version1/orbits-G2.cbor --full",
            "prover export tests/version2/near-table.cbor --format svg",
            "prover export tests/version2/near-table.cbor --format dot",
        ],
    );
}

#[test]
fn a_search_out_of_time_exits_3() {
    assert_status(
        3,
        &[
            "prover identify SL2 --approximate --time-limit 0",
            "prover identify ROUNDED --time-limit 0",
            "prover classify SL2 -e e --json --time-limit 0",
        ],
    );
}
