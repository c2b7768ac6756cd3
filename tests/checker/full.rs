//! No witness of another orbit proves another closure order or centraliser.

use liecert_checker::wire::{Face, Stabiliser};
use liecert_checker::{Finding, Rule, verify};

use crate::edit::Edit;
use crate::forgeries::full::{Ordered, standard};

const FORMS: [(&str, &str); 4] = [
    ("G2", "G2(2)"),
    ("B2", "so(2,3)"),
    ("A3", "sl(4,R)"),
    ("A3", "su(2,2)"),
];

/// Whether the forgery is rejected. If it is not, it proves what the sample does.
fn is_rejected(sample: &Finding, forgery: &Ordered) -> bool {
    verify(&forgery.encode())
        .map(|verdict| assert_eq!(verdict.finding(), sample))
        .is_err()
}

#[test]
fn no_face_can_name_another_orbit() {
    let mut rejected = 0;
    for (simple_type, name) in FORMS {
        let sample = Ordered::of(simple_type, name);
        let proved = verify(&sample.encode()).unwrap();
        let orbits = &sample.1[0].orbits;
        let mut words: Vec<&Vec<usize>> = orbits
            .iter()
            .flat_map(|own| &own.0)
            .map(|face| &face.1)
            .collect();
        words.sort();
        words.dedup();
        for ((faces, _), number) in orbits.iter().zip(1..) {
            for (at, Face(_, _, t)) in faces.iter().enumerate() {
                for (other, word) in
                    (0..number).flat_map(|n| words.iter().map(move |word| (n, word)))
                {
                    let forgery = sample
                        .with(|c| c.faces(number)[at] = Face(other, word.to_vec(), t.clone()));
                    rejected += usize::from(is_rejected(proved.finding(), &forgery));
                }
            }
        }
    }
    assert!(rejected > 300, "{rejected}");
}

#[test]
fn no_torus_can_name_another_centraliser() {
    let names = [
        None,
        standard("A1", "su(2)"),
        standard("A1", "sl(2,R)"),
        standard("A2", "sl(3,R)"),
        standard("A2", "su(1,2)"),
    ];
    let mut rejected = 0;
    for (simple_type, name) in FORMS {
        let sample = Ordered::of(simple_type, name);
        let proved = verify(&sample.encode()).unwrap();
        let orbits = &sample.1[0].orbits;
        for number in 1..=orbits.len() {
            for (named, (_, other)) in names
                .iter()
                .flat_map(|named| orbits.iter().map(move |other| (named, other)))
            {
                let forgery = sample
                    .with(|c| *c.centraliser(number) = Stabiliser(named.clone(), other.1.clone()));
                rejected += usize::from(is_rejected(proved.finding(), &forgery));
            }
        }
    }
    assert!(rejected > 500, "{rejected}");
}

/// Sums and complex algebras are in the prover's tests.
#[test]
fn covers_and_centralisers_are_as_published() {
    let minimal = |simple_type, name| {
        let json = verify(&Ordered::of(simple_type, name).encode())
            .unwrap()
            .json("-");
        json[json.find("\"covers\"").unwrap()..=json.find("}}").unwrap()].to_owned()
    };
    assert_eq!(
        minimal("F4", "F4(4)"),
        r#""covers": [0], "centraliser": {"semisimple": ["sp(6,R)"], "compact": 0, "split": 0}"#
    );
    assert_eq!(
        minimal("E6", "E6(-26)"),
        r#""covers": [0], "centraliser": {"semisimple": ["so(7)"], "compact": 0, "split": 1}"#
    );
    assert_eq!(
        minimal("A3", "su(2,2)"),
        r#""covers": [0], "centraliser": {"semisimple": ["sl(2,R)"], "compact": 1, "split": 0}"#
    );
}

#[test]
fn covers_leave_out_the_faces_that_are_below_others() {
    let mut sample = Ordered::of("G2", "G2(2)");
    assert!(sample.faces(4).iter().any(|face| face.0 == 1));
    let verdict = verify(&sample.encode()).unwrap();
    let Finding::Orbits { forms, .. } = verdict.finding() else {
        unreachable!()
    };
    let covers: Vec<_> = forms[0]
        .orbits
        .iter()
        .flat_map(|orbit| orbit.covers.clone())
        .collect();
    assert_eq!(covers, [&[0][..], &[1], &[2], &[2], &[3, 4]]);
}

#[test]
fn too_many_orbits_are_refused() {
    let reason = |count: usize| {
        let many = Ordered::of("G2", "G2(2)")
            .with(|c| c.1[0].orbits = vec![(vec![], Stabiliser(None, vec![])); count]);
        verify(&many.encode()).unwrap_err().rule
    };
    assert_eq!([reason(20_000), reason(20_001)], [Rule::Shape, Rule::Limit]);
}
