//! spec/complex.md: the real orbit of a nilpotent element of the complexified p.

use liecert_checker::Rule::{Characteristic, Series, Shape, Side, Triple, Vector as BadVector};
use liecert_checker::wire::{Complex, Pair, Theorem};

use super::conjugacy::{Further, forged, fraction};
use crate::case::Case;
use crate::edit::{Edit, scale};
use crate::samples::{sl2, sl2_element};

fn items(c: &mut Further) -> &mut Vec<Complex> {
    match &mut c.1.theorems[0] {
        Theorem::Complex(items) => items,
        _ => panic!("the sample has no complex elements"),
    }
}

/// A multiple of the root vector of ±α in sl(2,R), which is (p2 ∓ i·p1)/2.
fn root_vector(sign: i64, factor: i64) -> Pair {
    [
        fraction(2, &[(2, factor)]),
        fraction(2, &[(1, -sign * factor)]),
    ]
}

/// The root vector of ±α, beside the real element with the characteristic [-2].
pub fn of_root(sign: i64) -> Further {
    let mut item = Complex::default();
    item.x = root_vector(sign, 1);
    item.y = root_vector(-sign, 1);
    Further::new(sl2_element(), vec![Theorem::Complex(vec![item])])
}

fn changed<T>(
    name: &str,
    what: &str,
    sample: Further,
    change: impl FnOnce(&mut Complex) -> T,
) -> Case {
    forged(&format!("complex-{name}"), what, sample, |c| {
        change(&mut items(c)[0])
    })
}

pub fn cases() -> Vec<Case> {
    let steps = || Further::sample("complex-steps");
    let unnamed = "do not name real ones in their order";
    let astray = "the steps do not take h to the characteristic";
    vec![
        changed(
            "valid",
            "none: a root vector of sl(2,R)",
            of_root(-1),
            |_| (),
        )
        .says(
            "Element 1 is in the complexified p. Its real counterpart lies in the orbit of sl(2,R)",
        ),
        changed(
            "valid-steps",
            "none: two complex elements of so(2,3) beside a real one, with steps",
            steps(),
            |_| (),
        )
        .says("Element 2 lies in the orbit of so(2,3) with dimension 0"),
        forged(
            "complex-beside-real",
            "none: a real element is in the orbit that belongs to a complex one",
            of_root(-1),
            |c| {
                let element = c.element().clone();
                c.membership().elements.push(element);
            },
        )
        .says("conjugate to the real counterpart of element 1."),
        changed(
            "twin",
            "the other root vector is put in that orbit",
            of_root(1),
            |_| (),
        )
        .breaks(Characteristic, astray),
        changed(
            "step-outside-k",
            "the same, with a reflection by steps in p",
            of_root(1),
            |x| {
                x.steps = vec![root_vector(1, 1), root_vector(-1, -1), root_vector(1, 1)];
            },
        )
        .breaks(Side, "step 1: a vector is not in the complexified k"),
        changed(
            "x-outside-p",
            "the imaginary part of x is k1",
            of_root(-1),
            |x| x.x[1] = fraction(1, &[(0, 1)]),
        )
        .breaks(Side, "a vector is not in the complexified p"),
        changed(
            "y-outside-p",
            "the real part of y is k1",
            of_root(-1),
            |x| x.y[0] = fraction(1, &[(0, 1)]),
        )
        .breaks(Side, "a vector is not in the complexified p"),
        changed(
            "index",
            "x has an index beyond the basis",
            of_root(-1),
            |x| x.x[1] = fraction(1, &[(3, 1)]),
        )
        .breaks(BadVector, "index 3 is out of range"),
        changed("no-triple", "y is doubled", of_root(-1), |x| {
            x.y.iter_mut().for_each(|part| scale(part, 2, 1))
        })
        .breaks(Triple, "[h,x] = 2x fails"),
        changed("no-lowering", "x is 0, and y is not", of_root(-1), |x| {
            x.x = root_vector(1, 0)
        })
        .breaks(Triple, "[h,y] = -2y fails"),
        changed("series", "a step is not nilpotent", steps(), |x| {
            x.steps.push([fraction(1, &[(2, 1)]), fraction(1, &[])])
        })
        .breaks(Series, "the series does not end"),
        changed("step-dropped", "the last step is left out", steps(), |x| {
            x.steps.pop()
        })
        .breaks(Characteristic, astray),
        changed(
            "beyond",
            "it names a second element, and there is one",
            of_root(-1),
            |x| x.element = 1,
        )
        .breaks(Shape, unnamed),
        changed("repeated", "two items name one element", steps(), |x| {
            x.element = 2
        })
        .breaks(Shape, unnamed),
        forged("complex-none", "the list is empty", of_root(-1), |c| {
            items(c).clear()
        })
        .breaks(Shape, unnamed),
        forged(
            "complex-of-orbits",
            "the claim is a list of orbits",
            of_root(-1),
            |c| *c.claim() = sl2().claim,
        )
        .breaks(Shape, "the theorems do not suit the claim"),
    ]
}
