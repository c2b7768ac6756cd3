//! The public items of `liecert-checker`. No pattern on a `wire` type or a variant has a `..`.

use std::error::Error;
use std::io::Write;

use liecert_checker::wire::{
    Algebra, Certificate, Claim, Classification, Element, Integer, Isomorphism, MAGIC, Matrices,
    Membership, Orbits, Realisation, Refutation, Summand, Term, Triple, Twist, VERSION, Vector,
};
use liecert_checker::{
    Finding, FormOrbits, MAX_FILE_BYTES, Orbit, Rejection, Rule, Verdict, json_string, verify,
};
use num_bigint::BigInt;
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::{plain, stored};

const KINDS: [&str; 5] = [
    "orbits-G2.cbor",
    "orbits-matrices.cbor",
    "identification.cbor",
    "isomorphism.cbor",
    "membership-sl3.cbor",
];

fn data<T: PartialEq + Serialize + DeserializeOwned>(x: T) -> T {
    x
}

fn with_eq<T: Eq>(x: T) -> T {
    x
}

// Each function takes a value apart and builds it again, with the type of every field spelt out.

fn integer(Integer(n): Integer) -> Integer {
    with_eq(data(plain(Integer(plain::<BigInt>(n)))))
}

fn vector(Vector(denominator, terms): Vector) -> Vector {
    let term = |Term(index, mask, n)| {
        let term = Term(plain::<usize>(index), plain::<u64>(mask), integer(n));
        with_eq(data(plain(term)))
    };
    with_eq(data(plain(Vector(integer(denominator), each(terms, term)))))
}

fn each<T>(list: Vec<T>, rebuild: impl Fn(T) -> T) -> Vec<T> {
    list.into_iter().map(rebuild).collect()
}

fn summand(summand: Summand) -> Summand {
    let Summand {
        name,
        rank,
        twist,
        family,
        painted,
    } = summand;
    let copied = twist;
    assert_eq!(with_eq(data(plain(twist))), copied);
    data(plain(Summand {
        name: plain::<String>(name),
        rank: plain::<u8>(rank),
        twist: match twist {
            Twist::Inner => Twist::Inner,
            Twist::Outer => Twist::Outer,
            Twist::Complex => Twist::Complex,
        },
        family: plain::<char>(family),
        painted: plain::<u8>(painted),
    }))
}

fn algebra(algebra: Algebra) -> Algebra {
    let Algebra {
        map,
        names,
        theta,
        brackets,
        matrices,
    } = algebra;
    let rebuilt = |Matrices(size, entries)| Matrices(plain::<usize>(size), vector(entries));
    data(plain(Algebra {
        map: vector(map),
        names: plain::<Vec<String>>(names),
        theta: vector(theta),
        brackets: vector(brackets),
        matrices: data(matrices.map(rebuilt)),
    }))
}

fn realisation(realisation: Realisation) -> Realisation {
    let Realisation {
        signs,
        algebra: given,
        summands,
    } = realisation;
    data(plain(Realisation {
        signs: plain::<Vec<bool>>(signs),
        algebra: given.map(algebra),
        summands: each(summands, summand),
    }))
}

fn classification(classification: Classification) -> Classification {
    let Classification {
        form,
        triples,
        refutations,
    } = classification;
    let labels = plain::<Vec<i16>>;
    let triple = |Triple(h, p)| data(plain(Triple(labels(h), vector(p))));
    let refutation = |Refutation(h, e)| data(plain(Refutation(labels(h), labels(e))));
    data(plain(Classification {
        form: realisation(form),
        triples: each(triples, triple),
        refutations: each(refutations, |list| list.map(|list| each(list, refutation))),
    }))
}

fn element(element: Element) -> Element {
    let Element {
        e,
        f,
        steps,
        rotations,
        characteristic,
    } = element;
    data(plain(Element {
        e: vector(e),
        f: vector(f),
        steps: each(steps, vector),
        rotations: each(rotations, vector),
        characteristic: plain::<Vec<i16>>(characteristic),
    }))
}

fn claim(claim: Claim) -> Claim {
    data(plain(match claim {
        Claim::Orbits(Orbits { forms, every_form }) => Claim::Orbits(data(Orbits {
            forms: each(forms, classification),
            every_form: plain::<bool>(every_form),
        })),
        Claim::Identification(form) => Claim::Identification(realisation(form)),
        Claim::Isomorphism(boxed) => {
            let Isomorphism {
                matrix,
                source,
                target,
            } = *boxed;
            Claim::Isomorphism(Box::new(data(Isomorphism {
                matrix: matrix.map(vector),
                source: realisation(source),
                target: realisation(target),
            })))
        }
        Claim::Membership(Membership { form, elements }) => Claim::Membership(data(Membership {
            form: realisation(form),
            elements: each(elements, element),
        })),
    }))
}

#[test]
fn the_wire_types_have_exactly_their_fields() {
    let decode: fn(&[u8]) -> Result<Certificate, Rejection> = Certificate::decode;
    let encode: fn(&Certificate) -> Vec<u8> = Certificate::encode;
    for bytes in KINDS.map(stored) {
        let Certificate {
            radicands,
            claim: old,
        } = decode(&bytes).unwrap();
        let rebuilt = plain(Certificate {
            radicands: each(radicands, integer),
            claim: claim(old),
        });
        assert_eq!(encode(&rebuilt), bytes);
        assert_eq!(verify(&bytes).unwrap().certificate(), &rebuilt);
    }
}

fn orbit(orbit: &Orbit) -> (usize, Vec<i64>, Vec<i64>) {
    fn ordered<T: Ord>(x: T) -> T {
        x
    }
    let Orbit {
        dim,
        diagram,
        characteristic,
        ..
    } = ordered(plain(orbit.clone()));
    (dim, diagram, characteristic)
}

fn form(form: &FormOrbits) -> (String, String, [usize; 3], [bool; 2]) {
    let FormOrbits {
        name,
        complex_type,
        dim_k,
        dim_p,
        by_exhaustion,
        given_basis,
        orbits,
        ..
    } = with_eq(plain(form.clone()));
    assert!(form.to_string().contains(&name));
    let count = plain::<Vec<Orbit>>(orbits).len();
    (
        name,
        complex_type,
        [dim_k, dim_p, count],
        [by_exhaustion, given_basis],
    )
}

#[test]
fn the_variants_of_a_finding_have_exactly_their_fields() {
    let summary =
        |name: &str| match with_eq(plain(verify(&stored(name)).unwrap().finding().clone())) {
            Finding::Orbits { every_form, forms } => {
                let forms: Vec<FormOrbits> = forms;
                let (last, first) = (form(&forms[1]), orbit(&forms[1].orbits[0]));
                format!("{} {last:?} {first:?}", plain::<bool>(every_form))
            }
            Finding::Identification { name } => plain::<String>(name),
            Finding::Isomorphism { isomorphic, names } => {
                format!(
                    "{} {:?}",
                    plain::<bool>(isomorphic),
                    plain::<[String; 2]>(names)
                )
            }
            Finding::Membership { name, orbits } => {
                format!(
                    "{} {}",
                    plain::<String>(name),
                    orbit(&plain::<Vec<Orbit>>(orbits)[0]).0
                )
            }
            other => panic!("{other:?}"),
        };
    assert_eq!(
        summary("orbits-G2.cbor"),
        r#"true ("G2(2)", "G2", [6, 8, 5], [true, false]) (6, [0, 1], [1, -1])"#
    );
    assert_eq!(summary("identification.cbor"), "so(2,3)");
    assert_eq!(
        summary("isomorphism-none.cbor"),
        r#"false ["sl(2,R)", "su(2)"]"#
    );
    assert_eq!(summary("membership-sl2.cbor"), "sl(2,R) 2");
}

#[test]
fn a_verdict_has_its_methods() {
    type Statement = fn(&Verdict, &mut dyn Write) -> Result<(), Box<dyn Error>>;
    let verify: fn(&[u8]) -> Result<Verdict, Rejection> = verify;
    let sha256: fn(&Verdict) -> &str = Verdict::sha256;
    let json: fn(&Verdict, &str) -> String = Verdict::json;
    let statement: Statement = Verdict::statement;
    let verdict = plain(verify(&stored("identification.cbor")).unwrap());
    assert!(sha256(&verdict).starts_with("d4210f80"));
    assert!(json(&verdict, "a").starts_with(r#"{"ok": true, "path": "a""#));
    assert!(verdict.to_string().contains("so(2,3)"));
    let mut text = Vec::new();
    statement(&verdict, &mut text).unwrap();
    assert!(String::from_utf8(text).unwrap().contains("so(2,3)"));
}

#[test]
fn a_rejection_names_one_of_the_rules() {
    use Rule::*;
    let rules = [
        Encoding,
        Version,
        Limit,
        Radicands,
        Vector,
        Shape,
        StandardForm,
        SummandOrder,
        Normalised,
        Jacobi,
        EveryForm,
        Characteristic,
        Triple,
        OrbitOrder,
        Refutation,
        Omitted,
        Count,
        BasisNames,
        Homomorphism,
        Commutator,
        Injective,
        Theta,
        Decision,
        Isomorphism,
        Series,
        Rotation,
        Distance,
    ];
    assert!(rules.iter().map(|rule| *rule as usize).eq(0..27));
    let rejection = with_eq(plain(verify(b"no").unwrap_err()));
    let Rejection { rule, reason, .. } = rejection.clone();
    assert_eq!(with_eq(plain::<Rule>(rule)), Encoding);
    let error: Box<dyn Error + Send + Sync> = rejection.into();
    assert_eq!(
        error.to_string(),
        plain::<String>(reason) + " (rule Encoding)"
    );
}

#[test]
fn the_constants_and_helpers_keep_their_values() {
    let json_string: fn(&str) -> String = json_string;
    assert_eq!(json_string("θ\""), r#""\u03b8\u0022""#);
    assert_eq!(plain::<&[u8]>(MAGIC), b"\x84\x67liecert");
    assert_eq!(plain::<u8>(VERSION), 1);
    assert!(plain::<usize>(MAX_FILE_BYTES) >= 64 << 20);
}
