//! The characteristic of a nilpotent element of the complexified p, by exact steps in the complexified k.
//!
//! The neutral element of its triple is first moved into the standard Borel subalgebra, within its own
//! parabolic one. Root vectors then take it into t, and reflections into the dominant cone.

use super::fixed::FixedForm;
use crate::classify::is_nilpotent;
use crate::error::{Failure, Result};
use crate::field::Number;
use crate::forms::{Side, Weight};
use crate::linalg::{Span, Vector, kernel};
use crate::monitor::Miss::NotFound;
use crate::monitor::{Deadline, Found, Miss};
use crate::roots::Labels;

/// A complex triple (y, `[x,y]`, x), and the way from its neutral element to the characteristic.
#[derive(Debug, Clone)]
pub struct Corresponding {
    pub x: Vector,
    pub y: Vector,
    pub steps: Vec<Vector>,
    pub characteristic: Labels,
}

/// The vectors v and v̄ of a positive root of k.
struct RootPair {
    weight: Weight,
    first: usize,
    up: Vector,
    down: Vector,
}

struct Mover<'a> {
    form: &'a FixedForm,
    roots: Vec<RootPair>,
    h: Vector,
    steps: Vec<Vector>,
    deadline: Deadline<'a>,
}

/// A combination of some vectors that a linear map takes to the target.
fn preimage(
    vectors: &[Vector],
    map: impl Fn(&Vector) -> Vector,
    target: &Vector,
    deadline: Deadline,
) -> Found<Vector> {
    let mut span = Span::default();
    let mut used = Vec::new();
    for v in vectors {
        deadline.check()?;
        if span.insert(&map(v)) {
            used.push(v.clone());
        }
    }
    Ok(span.coordinates(target).ok_or(NotFound)?.combine(&used))
}

/// The y of a triple. First `[[x,y],x] = 2x` is solved. What is then too much in y commutes with x,
/// and has the eigenvalues 0, 1, 2, ...
fn lowering(form: &FixedForm, x: &Vector, deadline: Deadline) -> Found<Vector> {
    let table = &form.table;
    let in_p: Vec<Vector> = (form.basis.dim_k..form.dim()).map(Vector::unit).collect();
    let twice = |y: &Vector| table.bracket(x, &table.bracket(x, y));
    let mut y = preimage(&in_p, twice, &x.scale(&(-2).into()), deadline)?;
    let h = table.bracket(x, &y);
    for eigenvalue in 0..=form.dim() as i64 {
        let defect = &table.bracket(&h, &y) + &y.scale(&2.into());
        if defect.is_zero() {
            return Ok(y);
        }
        y = &y - &defect.scale(&Number::ratio(1, eigenvalue + 2));
    }
    Err(NotFound)
}

impl RootPair {
    /// The basis has v - v̄ and i(v + v̄).
    fn new(form: &FixedForm, weight: Weight) -> Self {
        let first = form.basis.first_of(weight);
        let difference = Vector::unit(first).scale(&Number::ratio(1, 2));
        let sum = Vector::unit(first + 1).scale(&(&Number::i() * &Number::ratio(-1, 2)));
        Self {
            weight,
            first,
            up: &sum + &difference,
            down: &sum - &difference,
        }
    }

    /// The coefficients of v and of v̄ in a vector.
    fn coefficients(&self, x: &Vector) -> [Number; 2] {
        let [a, b] = [self.first, self.first + 1].map(|at| x.get(at).cloned().unwrap_or_default());
        let turned = &Number::i() * &b;
        [&turned + &a, &turned - &a]
    }
}

impl Mover<'_> {
    fn take(&mut self, step: Vector) -> Found<()> {
        self.deadline.check()?;
        if !step.is_zero() {
            self.h = self.form.table.exp(&step, &self.h);
            self.steps.push(step);
        }
        Ok(())
    }

    /// A basis of the positive eigenspaces of ad h in k, by rising eigenvalue, with that eigenvalue.
    fn nilradical(&self) -> Found<Vec<(i64, Vector)>> {
        let dim_k = self.form.basis.dim_k;
        let units = (0..dim_k).map(Vector::unit);
        let images: Vec<_> = units
            .map(|v| (self.form.table.bracket(&self.h, &v), v))
            .collect();
        let eigenspace = |value: i64| {
            let shifted =
                |(image, v): &(Vector, Vector)| (v.clone(), image - &v.scale(&value.into()));
            kernel(images.iter().map(shifted))
        };
        let count = (dim_k - eigenspace(0).len()) / 2;
        let mut found = Vec::new();
        for value in 1..=self.form.dim() as i64 {
            if found.len() < count {
                self.deadline.check()?;
                found.extend(eigenspace(value).into_iter().map(|v| (value, v)));
            }
        }
        Ok(found)
    }

    /// Any two parabolic subalgebras share a Cartan subalgebra, so h plus its nilradical meets the Borel subalgebra.
    fn reach_borel(&mut self) -> Found<()> {
        let (values, vectors): (Vec<i64>, Vec<Vector>) = self.nilradical()?.into_iter().unzip();
        let below = |x: &Vector| -> Vector {
            let coefficients = self.roots.iter().map(|root| root.coefficients(x));
            coefficients.map(|[_, down]| down).enumerate().collect()
        };
        let target = &self.h - &preimage(&vectors, below, &below(&self.h), self.deadline)?;
        let span = Span::of(&vectors);
        loop {
            let missing = span.coordinates(&(&target - &self.h)).ok_or(NotFound)?;
            let Some(lowest) = missing.entries().first().map(|(at, _)| values[*at]) else {
                return Ok(());
            };
            let part = missing
                .entries()
                .iter()
                .filter(|(at, _)| values[*at] == lowest);
            let part: Vector = part.cloned().collect();
            self.take(part.combine(&vectors).scale(&Number::ratio(-1, lowest)))?;
        }
    }

    /// The characteristic that the part of h in t is.
    fn labels(&self) -> Labels {
        let (labels, _) = self.form.nearest_characteristic(&self.h.map(Number::im));
        labels
    }

    fn value(&self, root: &RootPair) -> i64 {
        let values = self.form.standard.roots().values(&self.labels());
        values[root.weight.root.index()].into()
    }

    fn reach_dominant_cone(&mut self) -> Found<()> {
        for at in 0..self.roots.len() {
            let root = &self.roots[at];
            let [coefficient, _] = root.coefficients(&self.h);
            if let Some(factor) = coefficient.over(&self.value(root).into()) {
                self.take(root.up.scale(&factor))?;
            }
        }
        while let Some(root) = self.roots.iter().find(|root| self.value(root) < 0) {
            let pairing = self.form.standard.self_pairing(root.weight);
            let down = root.down.scale(&Number::ratio(-2, pairing));
            for step in [root.up.clone(), down, root.up.clone()] {
                self.take(step)?;
            }
        }
        Ok(())
    }
}

/// For a complex vector of the standard form.
pub fn correspond(form: &FixedForm, x: &Vector, deadline: Deadline) -> Result<Corresponding> {
    if x.entries().iter().any(|(at, _)| *at < form.basis.dim_k) {
        return Err(Failure::input(
            "it is complex, and θ does not negate it: a complex element must lie in the \
             complexified p",
        ));
    }
    if !is_nilpotent(&form.table, x) {
        return Err(Failure::input(
            "it is complex, and is not nilpotent: ad of it has a nonzero eigenvalue",
        ));
    }
    let search = || {
        let y = lowering(form, x, deadline)?;
        let weights = form.standard.weights(Side::K);
        let positive = weights.filter(|weight| form.standard.roots().is_positive(weight.root));
        let mut mover = Mover {
            form,
            roots: positive.map(|weight| RootPair::new(form, weight)).collect(),
            h: form.table.bracket(x, &y),
            steps: Vec::new(),
            deadline,
        };
        mover.reach_borel()?;
        mover.reach_dominant_cone()?;
        Ok(Corresponding {
            x: x.clone(),
            y,
            characteristic: mover.labels(),
            steps: mover.steps,
        })
    };
    search().map_err(|miss: Miss| {
        miss.explain("its characteristic was not found. A conjugate with fewer terms would help.")
    })
}
