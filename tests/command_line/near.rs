//! Algebras without an exact isomorphism, and rounded numbers.

use liecert_checker::{Verdict, verify};
use serde_json::Value;

use crate::{Scratch, assert_has, assert_refused, items, json, printed, run, text};

const IRRATIONAL: &str = "tests/inputs/so-coxeter-gram-5-4.json";
const FLOATS: &str = "tests/inputs/g2-nullspace-floats.json";

/// The checker's verdict on what a command writes, and what the command says.
#[track_caller]
fn proved(arguments: &[&str]) -> (Verdict, String) {
    let output = run(arguments);
    let said = text(&output.stderr);
    (verify(&output.stdout).expect(&said), said)
}

fn is_near(verdict: &Verdict) -> bool {
    !verdict.extension().near.is_empty()
}

/// su(2) with three unrelated constants, and a last term that breaks the Jacobi identity.
fn su2(scratch: &Scratch, [a, b, c]: [&str; 3], flaw: &str) -> String {
    let text = format!("basis: x y z\n[x,y] = {a}*z + {flaw}*x\n[y,z] = {b}*x\n[z,x] = {c}*y");
    scratch.file("su2.lie", text)
}

const DOUBLES: [&str; 3] = [
    "1.2345678901234567",
    "0.7310585786300049",
    "2.718281828459045",
];

#[test]
fn an_exact_isomorphism_is_kept_unless_it_is_skipped() {
    let file = "tests/algebras/su12-mixed-theta.lie";
    assert!(!is_near(&proved(&["identify", file]).0));
    let (verdict, said) = proved(&["identify", file, "--approximate"]);
    assert!(is_near(&verdict) && !verdict.json("-").contains("tolerance"));
    assert_eq!(said, "The algebra is su(1,2).\n");
    assert!(is_near(&proved(&["iso", file, "su(3)", "--approximate"]).0));
    assert_refused(
        &[
            "identify",
            "tests/algebras/bad/not-cartan.lie",
            "--approximate",
        ],
        "not a Cartan involution",
    );
    assert_refused(
        &["identify", "tests/algebras/bad/jacobi.lie", "--approximate"],
        "Jacobi",
    );
}

#[test]
fn the_default_tolerance_follows_the_digits() {
    let scratch = Scratch::new();
    let singles = DOUBLES.map(|x| f64::from(x.parse::<f32>().unwrap()).to_string());
    for (constants, flaw, range) in [
        (DOUBLES, "3e-13", 1e-11..1e-9),
        (singles.each_ref().map(String::as_str), "2e-07", 1e-6..1e-3),
        (["1.2345679", "0.7310586", "2.7182818"], "2e-07", 1e-6..1e-3),
        (["1.2346", "0.7311", "2.7183"], "0.0001", 1e-4..1e-2),
    ] {
        let (verdict, said) = proved(&["identify", &su2(&scratch, constants, flaw)]);
        let line: Value = serde_json::from_str(&verdict.json("-")).unwrap();
        assert!(
            range.contains(&line["tolerance"].as_f64().unwrap()),
            "{line}"
        );
        assert_has(&said, &["Every Lie algebra within", "su(2)"]);
    }
}

#[test]
fn data_that_is_no_lie_algebra_or_nearly_degenerate_is_refused() {
    let scratch = Scratch::new();
    let broken = su2(&scratch, DOUBLES, "0.001");
    assert_refused(
        &["identify", &broken],
        "fails on x, y, z by a residual of 2.7e-3",
    );
    assert_has(
        &proved(&["identify", &broken, "--tolerance", "0.002"]).1,
        &["within 2e-3"],
    );
    assert_refused(
        &["identify", &broken, "--tolerance", "0.5"],
        "too near those of a degenerate",
    );
    for bad in ["1e-300", "-1", "nan", "inf"] {
        assert_refused(
            &["identify", &broken, "--tolerance", bad],
            "the tolerance must be",
        );
    }
    for tiny in ["0", "1.1e-16"] {
        let flat = su2(&scratch, [tiny, DOUBLES[1], DOUBLES[2]], "0");
        assert_refused(&["identify", &flat], "not semisimple");
    }
    assert_refused(
        &["identify", FLOATS, "--tolerance", "1e-19"],
        "leaves their span by a residual",
    );
    assert_refused(
        &["identify", "tests/inputs/su3-three-places.lie"],
        "--tolerance",
    );
    assert_refused(
        &[
            "identify",
            "tests/inputs/round-off.lie",
            "--tolerance",
            "1e-12",
        ],
        "not semisimple",
    );
}

#[test]
fn plain_roundings_are_made_exact_and_that_is_said() {
    let scratch = Scratch::new();
    for (constants, flaw, change) in [
        (["1", "1", "1"], "3e-17", "3.0e-17"),
        (["0.70710677"; 3], "0", "1.1e-8"),
    ] {
        let (verdict, said) = proved(&["identify", &su2(&scratch, constants, flaw)]);
        assert!(!is_near(&verdict));
        assert_has(&said, &[&format!("the largest change is {change}")]);
    }
    let exact = su2(&scratch, ["0.1234", "1e-3", "0.5"], "0");
    assert!(
        proved(&["identify", &exact])
            .1
            .starts_with("The algebra is su(2).\n")
    );
}

#[test]
fn both_orders_of_a_rounded_bracket_may_differ_by_round_off() {
    let scratch = Scratch::new();
    let text = std::fs::read_to_string(su2(&scratch, DOUBLES, "0")).unwrap();
    let with = |value: &str| scratch.file("both.lie", format!("{text}\n[x,z] = -{value}*y"));
    assert!(is_near(
        &proved(&["identify", &with("2.718281828459046")]).0
    ));
    assert_refused(
        &["identify", &with("2.718291828459046")],
        "lines 4 and 5 contradict",
    );
}

#[test]
fn iso_says_whether_the_complexifications_agree() {
    for (other, answer) in [
        ("su(1,1)", "Isomorphic: both are sl(2,R)."),
        (
            "tests/inputs/large-prime.lie",
            "complexifications agree: both are of type A1",
        ),
        ("su(3)", "complexifications differ too: A1 and A2"),
        (FLOATS, "That holds for every Lie algebra within"),
    ] {
        assert_has(&proved(&["iso", IRRATIONAL, other]).1, &[answer]);
    }
    assert_has(
        &proved(&["iso", "sl(2,C)+su(3)", "sl(3,R)+so(4)"]).1,
        &["agree"],
    );
}

/// An exported algebra, in floating point.
struct Floats<'a>(&'a Value);

impl Floats<'_> {
    fn vector(&self, x: &Value) -> Vec<f64> {
        let number = |text: &str| match text.split_once('/') {
            Some((above, below)) => above.parse::<f64>().unwrap() / below.parse::<f64>().unwrap(),
            None => text.parse().unwrap(),
        };
        let entry = |name: &Value| x[name.as_str().unwrap()].as_str().map_or(0.0, number);
        items(&self.0["basis"]).iter().map(entry).collect()
    }

    fn combine(&self, terms: impl Iterator<Item = (f64, Vec<f64>)>) -> Vec<f64> {
        let add = |sum: Vec<f64>, (c, x): (f64, Vec<f64>)| {
            sum.iter().zip(x).map(|(s, x)| s + c * x).collect()
        };
        terms.fold(self.vector(&Value::Null), add)
    }

    fn image(&self, map: &Value, x: &[f64]) -> Vec<f64> {
        self.combine(
            x.iter()
                .zip(items(map))
                .map(|(c, image)| (*c, self.vector(image))),
        )
    }

    fn index(&self, name: &Value) -> usize {
        items(&self.0["basis"])
            .iter()
            .position(|own| own == name)
            .unwrap()
    }

    fn bracket(&self, x: &[f64], y: &[f64]) -> Vec<f64> {
        self.combine(items(&self.0["brackets"]).iter().map(|row| {
            let [i, j] = [0, 1].map(|at| self.index(&row[at]));
            (x[i] * y[j] - x[j] * y[i], self.vector(&row[2]))
        }))
    }
}

#[track_caller]
fn assert_near(found: &[f64], factor: f64, wanted: &[f64]) {
    let size = wanted.iter().fold(0.0, |most: f64, x| most.max(x.abs()));
    let close = found
        .iter()
        .zip(wanted)
        .all(|(x, y)| (x - factor * y).abs() < 1e-6 * size);
    assert!(close, "{found:?} {wanted:?}");
}

#[test]
fn derived_triples_hold_to_their_digits() {
    let scratch = Scratch::new();
    let rounded = "[[[1.4142135623730951,0.3183098861837907],[0,-1.4142135623730951]], [[0,2.718281828459045],[0,0]], [[0,0],[0.5772156649015329,0]]]";
    for file in [
        "tests/inputs/division-algebra-degree3.json",
        "tests/inputs/sl2-over-Q-cbrt2.json",
        &scratch.file("sl2.json", rounded),
    ] {
        let form = &json(&[file])["forms"][0];
        let own = Floats(form);
        assert_eq!(
            (&form["exact"], &form["derived_keys"][0]),
            (&false.into(), &"theta".into())
        );
        assert!(!items(&form["orbits"]).is_empty());
        for orbit in items(&form["orbits"]) {
            let [f, h, e] = ["f", "h", "e"].map(|key| own.vector(&orbit[key]));
            assert_near(&own.bracket(&h, &e), 2.0, &e);
            assert_near(&own.bracket(&e, &f), 1.0, &h);
            assert_near(&own.image(&form["theta"], &e), -1.0, &f);
        }
    }
}

#[test]
fn derived_maps_are_homomorphisms_and_respect_a_given_theta() {
    let scratch = Scratch::new();
    let path = scratch.path("map.cbor");
    let division = "tests/inputs/division-algebra-degree3.json";
    let mixed = "tests/algebras/su12-mixed-theta.lie";
    for question in [
        &["identify", division][..],
        &[
            "iso",
            division,
            "tests/algebras/sl3R-mixed.lie",
            "--approximate",
        ],
        &["iso", division, "sl(3,R)"],
        &["identify", mixed, "--approximate"],
    ] {
        printed(&[question, &["-o", &path]].concat());
        let export = json(&[&path]);
        assert_eq!(export["derived_keys"][0], "map");
        let [source, target] = [0, 1].map(|at| Floats(&export["forms"][at]));
        for row in items(&source.0["brackets"]) {
            let [x, y] = [0, 1].map(|at| target.vector(&export["map"][source.index(&row[at])]));
            let wanted = target.image(&export["map"], &source.vector(&row[2]));
            assert_near(&target.bracket(&x, &y), 1.0, &wanted);
        }
    }
    let given = &json(&[mixed])["forms"][0];
    let found = &json(&[&path])["forms"][1];
    for (found, wanted) in items(&found["theta"]).iter().zip(items(&given["theta"])) {
        assert_near(
            &Floats(given).vector(found),
            1.0,
            &Floats(given).vector(wanted),
        );
    }
}

#[test]
fn every_format_marks_decimals_as_derived() {
    assert_has(
        &printed(&["show", IRRATIONAL]),
        &["representative e*", "are derived, to ten digits"],
    );
    assert_has(
        &printed(&["show", FLOATS, "--brackets"]),
        &["not zero*", "involution*", "The numbers are rounded"],
    );
    for (format, mark) in [
        ("csv", ",derived_vectors,"),
        ("gap", "form.exact := false;"),
        ("lie", "# derived: theta(b1)"),
        ("latex", "representative $e$*"),
    ] {
        assert_has(
            &printed(&["export", IRRATIONAL, "--format", format]),
            &[mark],
        );
    }
    let scratch = Scratch::new();
    for (file, name) in [(IRRATIONAL, "sl(2,R)"), (FLOATS, "G2(-14)")] {
        let again = scratch.file("again.lie", printed(&["export", file, "--format", "lie"]));
        assert_has(&proved(&["identify", &again]).1, &[name]);
    }
}

#[test]
fn classify_answers_for_an_element_near_the_given_one() {
    assert_refused(
        &["classify", FLOATS, "-e", "b1"],
        "no nilpotent element was found within",
    );
    let output = run(&["classify", IRRATIONAL, "-e", "0"]);
    assert_has(&text(&output.stderr), &["is within", "zero orbit"]);
    assert!(liecert_checker::verify(&output.stdout).is_ok());
}
