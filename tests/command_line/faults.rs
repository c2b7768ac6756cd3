//! Limits that must hold, and text that must not mislead.

use std::process::Stdio;

use crate::{Scratch, assert_has, assert_refused, at_root, printed, run, text};

fn fault(name: &str) -> String {
    format!("tests/inputs/faults/{name}")
}

/// The prover, with so many megabytes of address space and seconds of processor time.
#[cfg(unix)]
fn capped(megabytes: usize, seconds: usize, arguments: &[&str]) -> std::process::Command {
    let limits = format!("ulimit -v {} && ulimit -t {seconds}", megabytes * 976);
    let mut shell = at_root("sh");
    shell.args([
        "-c",
        &format!(r#"{limits} && exec "$0" "$@""#),
        env!("CARGO_BIN_EXE_prover"),
    ]);
    shell.args(arguments).env("RAYON_NUM_THREADS", "2");
    shell
}

/// Asserts that the prover, given no time, gives up by itself and names the flag.
#[cfg(unix)]
#[track_caller]
fn assert_out_of_time(arguments: &[&str]) {
    let arguments = [arguments, &["--time-limit", "0"]].concat();
    let output = capped(4000, 60, &arguments).output().unwrap();
    assert_eq!(output.status.code(), Some(3), "{arguments:?}");
    assert_has(&text(&output.stderr), &["--time-limit"]);
}

#[test]
fn a_semisimple_element_is_never_called_nilpotent() {
    let primes = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53];
    let roots = primes.map(|p| format!("√{p}")).join("+");
    let many = fault("many-roots.lie");
    assert_refused(
        &["classify", &many, "-e", &format!("({roots})*h")],
        "is not nilpotent",
    );
    // The largest primes that the search uses divide this.
    let element = "67108837*67108777*67108757*h";
    assert_refused(
        &["classify", "tests/algebras/sl2R.lie", "-e", element],
        "is not nilpotent",
    );
}

/// With 15 roots, one inverse takes hours, so none may come before the first look at the clock.
#[cfg(unix)]
#[test]
fn a_sum_of_many_roots_is_inverted_only_under_the_time_limit() {
    let scratch = Scratch::new();
    let twelve = std::fs::read_to_string(crate::root().join(fault("timelimit-12roots.lie")));
    let file = scratch.file("a.lie", twelve.unwrap().replace("√37", "√37+√41+√43+√47"));
    assert_out_of_time(&["classify", &file, "-e", "e"]);
    assert_out_of_time(&["identify", &file]);
    let arguments = ["identify", &file, "--approximate", "--time-limit", "86400"];
    let named = capped(4000, 60, &arguments).output().unwrap();
    assert_eq!(named.status.code(), Some(0));
    assert_has(&text(&named.stderr), &["sl(2,R)"]);
}

#[cfg(unix)]
#[test]
fn a_certificate_too_large_for_the_memory_is_refused() {
    let scratch = Scratch::new();
    let head = [
        liecert_checker::wire::MAGIC,
        b"\x01\x9a",
        &17_000_000_u32.to_be_bytes(),
    ];
    let file = scratch.file("large.cbor", [head.concat(), vec![2; 17_000_000]].concat());
    let output = capped(1000, 60, &["show", &file]).output().unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert_has(&text(&output.stderr), &["NOT VERIFIED", "more memory"]);
}

#[cfg(unix)]
#[test]
#[ignore = "a long run"]
fn the_largest_exports_fit_in_a_gigabyte() {
    let exports = ["json", "csv", "gap", "latex", "lie"]
        .map(|format| vec!["export", "sp(32,R)", "--matrices", "--format", format]);
    for arguments in exports
        .into_iter()
        .chain([vec!["show", "sp(32,R)", "--matrices"]])
    {
        let status = capped(1000, 600, &arguments).stdout(Stdio::null()).status();
        assert!(status.unwrap().success(), "{arguments:?}");
    }
}

#[test]
fn a_list_of_more_than_one_batch_is_exported_whole() {
    let form = &crate::json(&["sp(14,R)"])["forms"][0];
    let numbers = crate::items(&form["orbits"])
        .iter()
        .map(|own| own["number"].as_u64());
    let count = form["orbit_count"].as_u64().unwrap();
    assert!(count > 256 && numbers.eq((1..=count).map(Some)));
}

#[test]
fn a_certificate_that_powershell_rewrote_is_recognised() {
    for file in ["powershell51.cbor", "powershell7.cbor"] {
        assert_refused(&["show", &fault(file)], "PowerShell; write it with -o");
    }
}

#[test]
fn every_name_can_be_seen_and_told_from_the_others() {
    let page = printed(&["show", &fault("bidi.cbor"), "--brackets"]);
    assert!(!page.contains(['\u{3164}', '\u{202e}', '\u{9b}']));
    assert_has(&page, &[r"θ(\u{3164}) ="]);
    let page = printed(&["show", &fault("omicron.cbor"), "--brackets"]);
    assert_has(&page, &["θ(o) =", r"θ(\u{3bf}) ="]);
    let scratch = Scratch::new();
    let brackets = |[x, y, z]: [&str; 3]| {
        let file = scratch.file(
            "a.lie",
            format!("[{x},{y}]={z};[{y},{z}]={x};[{z},{x}]={y}"),
        );
        printed(&["show", &file, "--brackets"])
    };
    assert_has(&brackets(["a", "α", "Ж"]), &["[a,α] = Ж"]);
    assert_has(&brackets(["a", "а", "א"]), &[r"[a,\u{430}] = \u{5d0}"]);
}

#[test]
fn a_map_between_bases_with_the_same_names_says_so() {
    let scratch = Scratch::new();
    let file = scratch.path("a.cbor");
    for (algebra, clashes) in [
        (&fault("clashing-names.lie")[..], true),
        ("tests/algebras/sl2R.lie", false),
    ] {
        assert!(run(&["identify", algebra, "-o", &file]).status.success());
        assert_eq!(
            printed(&["show", &file]).contains("different bases"),
            clashes
        );
    }
}

#[test]
fn the_csv_of_a_basis_named_sqrt_reads_back() {
    let algebra = fault("basis-named-sqrt.lie");
    let table = printed(&["export", &algebra, "--format", "csv"]);
    let mut rows = csv::Reader::from_reader(table.as_bytes());
    let rows: Vec<_> = rows.records().map(Result::unwrap).collect();
    assert!(rows.len() == 2 && rows[0][5].contains("sqrt(3)/3*sqrt"));
    // Minus f lies in the orbit of e.
    for row in rows {
        let said = run(&[
            "classify",
            &algebra,
            "-e",
            &row[7],
            "-e",
            &format!("-({})", &row[5]),
        ]);
        let orbit = format!("Element 2 is in orbit {} ", &row[1]);
        assert_has(&text(&said.stderr), &[&orbit, "are conjugate"]);
    }
}

#[test]
fn a_file_of_several_lines_is_said_to_be_one_element() {
    let scratch = Scratch::new();
    let file = format!("@{}", scratch.file("e.txt", "e\n-e\n"));
    let said = run(&["classify", "tests/algebras/sl2R.lie", "-e", &file]).stderr;
    assert_has(&text(&said), &["its 2 lines are one element", "zero orbit"]);
}

/// Qubit 0 is only rotated about z, but the squares of the decimals do not add up to 1.
#[test]
fn round_off_never_enlarges_a_pauli_algebra_in_silence() {
    let turned = "0.7648421872844885*XI + 0.644217687237691*YI + IX, ZI + IZ";
    assert_eq!(crate::named(turned, &[]).0, "su(2)");
    let generic = turned.replace("0.76", "0.86");
    assert_eq!(crate::named(generic, &[]).0, "su(2)+su(2)");
}

/// Each product of its constants has thousands of terms, in the numerical search too.
#[cfg(unix)]
#[test]
fn the_time_limit_holds_for_a_table_of_long_sums() {
    let primes = (2..200).filter(|p| (2..*p).all(|q| p % q != 0));
    let sum: String = primes.map(|p| format!("+√{p}")).collect();
    let table = printed(&["export", "G2(2)", "--format", "lie"]);
    let brackets = table.lines().filter_map(|line| line.split_once("] = "));
    let scaled: String = brackets
        .map(|(left, right)| format!("{left}] = ({sum})*({right})\n"))
        .collect();
    let scratch = Scratch::new();
    assert_out_of_time(&["identify", &scratch.file("a.lie", scaled)]);
}

/// The rotations of so many axes, to each of which others are added so many times.
fn mixed_rotations(size: usize, steps: usize) -> String {
    let mut basis = Vec::new();
    for (i, j) in (0..size).flat_map(|i| (0..i).map(move |j| (i, j))) {
        let mut rows = vec![vec![0_i64; size]; size];
        (rows[i][j], rows[j][i]) = (1, -1);
        basis.push(rows);
    }
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..steps {
        let from = random.usize(..basis.len());
        let to = (from + random.usize(1..basis.len())) % basis.len();
        let sign = if random.bool() { 1 } else { -1 };
        let added = basis[from].concat();
        for (entry, more) in basis[to].iter_mut().flatten().zip(added) {
            *entry += sign * more;
        }
    }
    format!("{basis:?}")
}

/// The isomorphism onto so(7) has square roots, and that onto so(8) has none.
#[test]
fn mixed_matrices_get_an_exact_isomorphism() {
    for size in [7, 8] {
        let scratch = Scratch::new();
        let file = scratch.file("mixed.json", mixed_rotations(size, 300));
        let line = printed(&["identify", &file, "--json"]);
        assert_has(&line, &[&format!(r#""so({size})""#), r#""exact":true"#]);
    }
}

#[cfg(unix)]
#[test]
#[ignore = "a long run"]
fn mixed_matrices_are_named_or_refused_within_a_gigabyte() {
    for (size, steps, status, said) in [(18, 700, 0, "so(18)"), (24, 1400, 2, "2097152 terms")] {
        let scratch = Scratch::new();
        let file = scratch.file("mixed.json", mixed_rotations(size, steps));
        let arguments = ["identify", &file, "--time-limit", "600"];
        let output = capped(1000, 600, &arguments).output().unwrap();
        assert_eq!(output.status.code(), Some(status), "{size}");
        assert_has(&text(&output.stderr), &[said]);
    }
}

#[cfg(target_os = "linux")]
#[test]
fn work_that_runs_out_of_memory_is_refused() {
    let scratch = Scratch::new();
    let row = |n: usize| format!("[{n}{}]", ",1,2".repeat(20));
    let rows: Vec<String> = (0..60_000).map(row).collect();
    let file = scratch.file("large", format!("[{}]", rows.join(",")));
    let out = scratch.path("out.cbor");
    let output = capped(120, 60, &["identify", &file, "-o", &out])
        .output()
        .unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert_has(&text(&output.stderr), &["error:", "`ulimit -v` allows"]);
    assert_eq!(scratch.count(), 1);
}
