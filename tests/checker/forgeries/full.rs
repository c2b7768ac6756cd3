//! spec/full.md: the closure order and the centralisers.

use liecert_checker::Rule::{
    Centraliser, Characteristic, Face as BadFace, Limit, Shape, StandardForm,
};
use liecert_checker::wire::{Certificate, Claim, Extension, Face, Full, Realisation, Stabiliser};

use crate::case::{Case, case};
use crate::edit::Edit;
use crate::samples::{form, frozen, path, sl2_element};

pub fn cases() -> Vec<Case> {
    [shapes(), faces(), centralisers()]
        .into_iter()
        .flatten()
        .collect()
}

/// A certificate with its closure orders and centralisers.
#[derive(Clone)]
pub struct Ordered(pub Certificate, pub Vec<Full>);

impl Edit for Ordered {
    fn claim(&mut self) -> &mut Claim {
        &mut self.0.claim
    }
}

impl Ordered {
    /// One real form, from certs/.
    pub fn of(simple_type: &str, name: &str) -> Self {
        let bytes = std::fs::read(path(&format!("certs/{simple_type}.cbor"))).unwrap();
        let (mut all, extension) = Certificate::decode_with_extension(&bytes).unwrap();
        let at = all
            .orbits()
            .forms
            .iter()
            .position(|own| own.form.summands[0].name == name);
        Self(
            form(simple_type, name),
            vec![extension.full[at.unwrap()].clone()],
        )
    }

    pub fn faces(&mut self, number: usize) -> &mut Vec<Face> {
        &mut self.1[0].orbits[number - 1].0
    }

    pub fn centraliser(&mut self, number: usize) -> &mut Stabiliser {
        &mut self.1[0].orbits[number - 1].1
    }

    pub fn encode(&self) -> Vec<u8> {
        let mut extension = Extension::default();
        extension.full.clone_from(&self.1);
        self.0.encode_with(&extension)
    }
}

fn forged<T>(
    name: &str,
    what: &str,
    sample: Ordered,
    change: impl FnOnce(&mut Ordered) -> T,
) -> Case {
    case(&format!("full-{name}"), what).bytes(sample.with(|c| drop(change(c))).encode())
}

fn g2() -> Ordered {
    Ordered::of("G2", "G2(2)")
}

fn sl3() -> Ordered {
    Ordered::of("A2", "sl(3,R)")
}

pub fn standard(simple_type: &str, name: &str) -> Option<Realisation> {
    Some(form(simple_type, name).form().clone())
}

fn shapes() -> Vec<Case> {
    let valid = |simple_type: &str, name: &str, sort: &str| {
        forged(
            &format!("valid-{sort}"),
            &format!("none: {name}"),
            Ordered::of(simple_type, name),
            |_| (),
        )
        .says("closure order and their centralisers are proved")
    };
    let unfit = "full has not one item a form";
    vec![
        valid("G2", "G2(2)", "inner"),
        valid("A3", "su(2,2)", "hermitian"),
        valid("A4", "sl(5,R)", "doubles"),
        valid("A5", "sl(3,H)", "quaternionic"),
        valid("D4", "so(3,5)", "outer"),
        forged(
            "valid-compact",
            "none: su(2)",
            Ordered::of("A1", "su(2)"),
            |_| (),
        )
        .says("no nonzero"),
        forged(
            "extra-item",
            "there are two items for one form",
            g2(),
            |c| c.1.push(c.1[0].clone()),
        )
        .breaks(Shape, unfit),
        forged("membership", "the claim is of kind membership", g2(), |c| {
            c.0 = sl2_element()
        })
        .breaks(Shape, unfit),
        forged("point-short", "the point lacks a coordinate", g2(), |c| {
            c.1[0].point.pop()
        })
        .breaks(Shape, "expected 8 coordinates, found 7"),
        forged(
            "orbit-left-out",
            "the last orbit is not described",
            g2(),
            |c| c.1[0].orbits.pop(),
        )
        .breaks(Shape, "expected 5 descriptions, found 4"),
    ]
}

fn faces() -> Vec<Case> {
    let missing = "orbit 5: a face is missing";
    let reflection = "a reflection is not in a root of k";
    vec![
        forged(
            "face-dropped",
            "a face of the regular orbit is dropped",
            g2(),
            |c| c.faces(5).pop(),
        )
        .breaks(BadFace, missing),
        forged(
            "face-twice",
            "a face is given twice, in place of another",
            g2(),
            |c| c.faces(5)[1] = c.faces(5)[0].clone(),
        )
        .breaks(BadFace, missing),
        forged(
            "valid-face-again",
            "none: a face is given once more",
            g2(),
            |c| c.faces(3).extend_from_within(..1),
        )
        .says("proved"),
        forged(
            "faces-many",
            "an orbit has more faces than the rank",
            g2(),
            |c| c.faces(5).extend_from_within(..1),
        )
        .breaks(Limit, "the number of faces is 3"),
        forged("faces-none", "the minimal orbit has no face", g2(), |c| {
            c.faces(1).clear()
        })
        .breaks(BadFace, "orbit 1: a face is missing"),
        forged(
            "face-low",
            "orbit 2 has the zero orbit as its face",
            g2(),
            |c| c.faces(2)[0].0 = 0,
        )
        .breaks(BadFace, "orbit 2: face 1: U does not sweep"),
        forged(
            "face-high",
            "orbit 4 has orbit 3, of its own dimension, as a face",
            g2(),
            |c| c.faces(4)[0].0 = 3,
        )
        .breaks(BadFace, "orbit 4: face 1: y is not in the orbit"),
        forged("face-itself", "orbit 3 is its own face", g2(), |c| {
            c.faces(3)[0].0 = 3
        })
        .breaks(BadFace, "not an earlier one"),
        forged(
            "word-noncompact",
            "a reflection is in the painted root",
            g2(),
            |c| c.faces(3)[0].1.extend([1, 1]),
        )
        .breaks(BadFace, reflection),
        forged(
            "word-range",
            "a reflection is in the first root out of range",
            g2(),
            |c| c.faces(3)[0].1.push(6),
        )
        .breaks(BadFace, reflection),
        forged(
            "valid-word",
            "none: one reflection is made twice more",
            g2(),
            |c| c.faces(3)[0].1.extend([5, 5]),
        )
        .says("proved"),
        forged("t-zero", "t is 0", g2(), |c| c.faces(5)[0].2 = vec![0, 0]).breaks(BadFace, missing),
        forged("t-other", "two faces have each other's t", g2(), |c| {
            let [first, second] = &mut c.faces(5)[..] else {
                unreachable!()
            };
            std::mem::swap(&mut first.2, &mut second.2)
        })
        .breaks(BadFace, "face 1: the orbit of x is not a hypersurface"),
        forged("t-short", "t lacks a label", g2(), |c| {
            c.faces(5)[0].2.pop()
        })
        .breaks(Shape, "expected 2 labels"),
        forged("t-outside", "t is not fixed by θ", sl3(), |c| {
            c.faces(1)[0].2 = vec![1, 0]
        })
        .breaks(Characteristic, "not fixed by θ"),
        forged("point-zero", "the point is 0", g2(), |c| {
            c.1[0].point.fill(0)
        })
        .breaks(BadFace, "orbit 1: a face is missing"),
        forged(
            "point-degenerate",
            "a coordinate of the point, which a y needs, is the prime",
            g2(),
            |c| c.1[0].point[2] = i32::MAX,
        )
        .breaks(BadFace, "y is not in the orbit"),
    ]
}

fn centralisers() -> Vec<Case> {
    let other = "the weights are not those of the named algebra";
    let su3 = || Ordered::of("A2", "su(1,2)");
    vec![
        forged(
            "torus-small",
            "sl(2,R) is passed off as a split centre, with no torus",
            g2(),
            |c| *c.centraliser(1) = Stabiliser(None, vec![]),
        )
        .breaks(Centraliser, "not maximal"),
        forged(
            "centre-compact",
            "a compact centre is passed off as split",
            su3(),
            |c| c.centraliser(1).1.clear(),
        )
        .breaks(Centraliser, "not maximal"),
        forged(
            "centre-split",
            "a split centre is passed off as compact, with its own element",
            sl3(),
            |c| c.centraliser(1).1.push(vec![1, -1]),
        )
        .breaks(Characteristic, "not fixed by θ"),
        forged("centre-split-zero", "the same, with 0", sl3(), |c| {
            c.centraliser(1).1.push(vec![0, 0])
        })
        .breaks(Centraliser, "dependent"),
        forged("centre-split-h", "the same, with h", sl3(), |c| {
            c.centraliser(1).1.push(vec![1, 1])
        })
        .breaks(Centraliser, "fixes no triple"),
        forged(
            "torus-twice",
            "an element of the torus is given twice",
            g2(),
            |c| c.centraliser(1).1.extend_from_within(..),
        )
        .breaks(Centraliser, "dependent"),
        forged(
            "torus-long",
            "the torus has more elements than the rank",
            g2(),
            |c| c.centraliser(1).1 = vec![vec![0, 0]; 3],
        )
        .breaks(Limit, "the rank of a torus is 3"),
        forged("torus-scaled", "a coroot is doubled", g2(), |c| {
            c.centraliser(1).1[0].iter_mut().for_each(|x| *x *= 2)
        })
        .breaks(Centraliser, other),
        forged("other-form", "sl(2,R) is passed off as su(2)", g2(), |c| {
            c.centraliser(1).0 = standard("A1", "su(2)")
        })
        .breaks(Centraliser, other),
        forged(
            "semisimple-none",
            "sl(2,R) is passed off as a centre",
            g2(),
            |c| c.centraliser(1).0 = None,
        )
        .breaks(Centraliser, other),
        forged(
            "semisimple-extra",
            "a centraliser 0 is passed off as su(2)",
            g2(),
            |c| c.centraliser(5).0 = standard("A1", "su(2)"),
        )
        .breaks(Centraliser, other),
        forged(
            "semisimple-misnamed",
            "sl(2,R) has the name su(2)",
            g2(),
            |c| c.centraliser(1).0.as_mut().unwrap().summands[0].name = "su(2)".into(),
        )
        .breaks(StandardForm, "involution of sl(2,R)"),
        forged(
            "semisimple-algebra",
            "a centraliser has an algebra of its own",
            g2(),
            |c| c.centraliser(1).0 = Some(frozen("identification").form().clone()),
        )
        .breaks(Shape, "a centraliser has an algebra"),
    ]
}
