//! The public items of `liecert-prover`.

use std::process::ExitCode;
use std::str::FromStr;
use std::time::Duration;

use liecert_checker::{Finding, verify};
use liecert_prover::{Algebra, Error, Proof, Prover, Subject};

use crate::plain;

type Answer = Result<Proof, Error>;

const SL2: &[u8] = b"basis: h, e, f\n[h,e] = 2e\n[h,f] = -2f\n[e,f] = h";

fn with_eq<T: Eq>(x: T) -> T {
    x
}

fn finding(answer: Answer) -> Finding {
    let Proof {
        certificate,
        summary,
        ..
    } = with_eq(plain(answer.unwrap()));
    assert!(plain::<String>(summary).contains("sl(2,R)"));
    assert_eq!(plain::<Vec<u8>>(certificate.clone())[9], 1, "the version");
    verify(&certificate).unwrap().finding().clone()
}

#[test]
fn the_four_questions_keep_their_signatures() {
    let orbits: fn(Prover, &Subject) -> Answer = Prover::orbits;
    let identify: fn(Prover, &Algebra) -> Answer = Prover::identify;
    let isomorphism: fn(Prover, &Subject, &Subject) -> Answer = Prover::isomorphism;
    let parse: fn(&[u8]) -> Result<Algebra, Error> = Algebra::parse;
    let defining: fn(&str) -> Result<Algebra, Error> = Algebra::defining_matrices;
    let named: fn(&str) -> Result<Subject, Error> = Subject::from_str;
    let given: fn(Algebra) -> Subject = Subject::from;

    // It is used four times, so it is `Copy`.
    let prover = plain(Prover::default());
    let algebra = with_eq(plain(parse(SL2).unwrap()));
    let name = plain(named("sl(2,R)").unwrap());
    let matrices = given(defining("su(1,1)").unwrap());
    assert!(matches!(
        finding(orbits(prover, &name)),
        Finding::Orbits { .. }
    ));
    assert!(matches!(
        finding(identify(prover, &algebra)),
        Finding::Identification { .. }
    ));
    assert!(matches!(
        finding(isomorphism(prover, &name, &matrices)),
        Finding::Isomorphism {
            isomorphic: true,
            ..
        }
    ));
    let subject = given(algebra);
    let found = finding(prover.classify(&subject, &["e"]));
    assert!(matches!(found, Finding::Membership { .. }));
    assert_eq!(
        found,
        finding(prover.classify(&subject, &[String::from("e")]))
    );
    assert_eq!(found, finding(prover.classify(&subject, &[b"e".to_vec()])));
}

#[test]
fn an_error_is_bad_input_or_a_search_that_gave_up() {
    let limited: fn(Duration) -> Prover = Prover::with_time_limit;
    let subject = Subject::from(Algebra::parse(SL2).unwrap());
    let kind = |answer: Answer| {
        let error = with_eq(plain(answer.unwrap_err()));
        let shown = Box::<dyn std::error::Error + Send + Sync>::from(error.clone()).to_string();
        match error {
            Error::Input(text) if plain::<String>(text.clone()) == shown => "input",
            Error::GaveUp(text) if plain::<String>(text.clone()) == shown => "gave up",
            other => panic!("{other:?}"),
        }
    };
    let prover = Prover::default();
    assert_eq!(kind(prover.classify(&subject, &["h"])), "input");
    assert_eq!(kind(prover.classify(&subject, &["[[0,1],[0,0]]"])), "input");
    assert_eq!(kind(prover.orbits(&"sp(64,R)".parse().unwrap())), "input");
    assert_eq!(
        kind(limited(Duration::ZERO).classify(&subject, &["e"])),
        "gave up"
    );
    let heisenberg = Algebra::parse(b"basis: x, y, z\n[x,y] = z").unwrap();
    assert_eq!(kind(prover.identify(&heisenberg)), "input");
    assert!(matches!("sp(3,R)".parse::<Subject>(), Err(Error::Input(_))));
    assert!(matches!(Algebra::parse(b"basis:"), Err(Error::Input(_))));
}

const _: fn() -> ExitCode = liecert_prover::run;
