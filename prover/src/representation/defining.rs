//! The defining module of a classical name, as a module of the standard form.

use super::irreducible::{Class, Irreducible, Weight, negated, twin, weight_of};
use crate::forms::{Classical, RealForm, StandardForm};
use crate::linalg::{Span, Vector};
use crate::orbits::{Duality, Shape, YoungDiagram};
use crate::roots::Root;

/// A defining module, by its axes in the order of its [`Shape`].
#[derive(Debug, Clone)]
pub struct DefiningModule {
    pub name: Classical,
    pub axes: Vec<Weight>,
}

/// The value of a weight on an element that is given in the simple coroots.
pub fn value(weight: &[i64], h: &[i64]) -> i64 {
    weight.iter().zip(h).map(|(a, b)| a * b).sum()
}

/// The indices of the weights that serve as axes: those of V⁺, those of V⁻, and a null one.
pub fn axis_indices(module: &Irreducible, name: Classical, plus: Class) -> Vec<usize> {
    let shape = Shape::of(name);
    let all = 0..module.weights.len();
    let mut indices: Vec<usize> = match shape.duality {
        Duality::None => all.collect(),
        Duality::SameClass => all.take(name.size() / 2).collect(),
        Duality::OtherClass => all.filter(|at| module.classes[*at] == plus).collect(),
    };
    let class = |at: &usize| module.classes[*at];
    indices.sort_by_key(|at| (class(at) == Class::Null, class(at) != plus));
    indices
}

/// The nodes whose fundamental weights add up to the highest weight, given the first node of each
/// simple summand of the name. Only the small names that are not canonical need more than the first.
fn highest_nodes(name: Classical, starts: &[usize]) -> Vec<usize> {
    use Classical::{So, SoComplex, SoStar, Sp, SpComplex, SpReal};
    let first = starts[0];
    match (name, name.size()) {
        (So(..) | SoComplex(_), 3) => vec![first, first],
        (So(..), 4) if starts.len() == 1 => vec![first, first + 1],
        (So(..) | SoComplex(_) | SoStar(_), 6) | (Sp(..) | SpReal(_) | SpComplex(_), 4) => {
            vec![first + 1]
        }
        (SoStar(_), 8) => vec![first + 3],
        _ => starts.to_vec(),
    }
}

/// Hands out the simple summands of a form to the parts of a name.
pub struct Summands<'a> {
    form: &'a StandardForm,
    taken: Vec<usize>,
}

impl<'a> Summands<'a> {
    pub fn new(form: &'a StandardForm) -> Self {
        let taken = Vec::new();
        Self { form, taken }
    }

    /// For each summand of the part, the index and the first node of the first equal one that is left.
    pub fn take(&mut self, part: &RealForm) -> Option<Vec<(usize, usize)>> {
        let mut found = Vec::new();
        for wanted in part.summands() {
            let mut placed = self.form.real_form.placed().enumerate();
            let (index, (start, _)) = placed
                .find(|(index, (_, summand))| summand == wanted && !self.taken.contains(index))?;
            self.taken.push(index);
            found.push((index, start));
        }
        Some(found)
    }

    pub fn all_taken(&self) -> bool {
        self.taken.len() == self.form.real_form.summands().len()
    }

    /// The module that the name has by convention, on the next summands that fit it.
    pub fn model(&mut self, name: Classical) -> Option<DefiningModule> {
        let form = self.form;
        let taken = self.take(&name.real_form()?)?;
        let starts: Vec<usize> = taken.iter().map(|(_, start)| *start).collect();
        let mut top = vec![0; form.roots().rank()];
        for node in highest_nodes(name, &starts) {
            top[node] += 1;
        }
        let module = Irreducible::new(form, top, name.size())?;
        let shape = Shape::of(name);
        let plus = match shape.graded && module.dim_of(Class::Top) != shape.dims[0] {
            true => Class::Opposite,
            false => Class::Top,
        };
        let indices = axis_indices(&module, name, plus).into_iter();
        Some(DefiningModule {
            name,
            axes: indices.map(|at| module.weights[at].clone()).collect(),
        })
    }
}

impl DefiningModule {
    fn values(&self, h: &[i64]) -> Vec<i64> {
        self.axes.iter().map(|axis| value(axis, h)).collect()
    }

    /// The diagram of the characteristic with these coordinates in the simple coroots.
    pub fn diagram(&self, h: &[i64]) -> YoungDiagram {
        YoungDiagram::new(&Shape::of(self.name), &self.values(h))
    }

    /// All the true weights: the Weyl orbit of minus an axis, and 0 if its dimension is odd.
    pub fn weights(&self, form: &StandardForm) -> Vec<Weight> {
        let rank = form.roots().rank();
        let simple: Vec<Weight> = (0..rank).map(|i| weight_of(form, Root::new(i))).collect();
        let mut weights = vec![negated(&self.axes[0])];
        let mut done = 0;
        while let Some(weight) = weights.get(done).cloned() {
            for (root, label) in simple.iter().zip(&weight) {
                let image: Weight = weight
                    .iter()
                    .zip(root)
                    .map(|(a, b)| a - label * b)
                    .collect();
                if !weights.contains(&image) {
                    weights.push(image);
                }
            }
            done += 1;
        }
        weights.resize(self.name.size(), vec![0; rank]);
        weights
    }

    /// The eigenvalues of that characteristic.
    pub fn eigenvalues(&self, h: &[i64]) -> Vec<i64> {
        Shape::of(self.name).eigenvalues(&self.values(h)).concat()
    }
}

/// The images of the simple roots under the symmetry that takes the axes of the conventional modules
/// to those of these. Modules with one name look alike in their axes, so it keeps the Vogan diagram.
pub fn base_of(form: &StandardForm, modules: &[&DefiningModule]) -> Option<Vec<Root>> {
    let mut summands = Summands::new(form);
    let mut span = Span::default();
    let mut images = Vec::new();
    for module in modules {
        let model = summands.model(module.name)?;
        for (from, to) in model.axes.iter().zip(&module.axes) {
            let pairs = [
                (from.clone(), to.clone()),
                (twin(form, from), twin(form, to)),
            ];
            for (from, to) in pairs {
                if span.insert(&Vector::integral(&from)) {
                    images.push(Vector::integral(&to));
                }
            }
        }
    }
    let vector = |root: Root| Vector::integral(&weight_of(form, root));
    let all: Vec<Vector> = form.roots().all().map(vector).collect();
    let image = |simple: &Vector| {
        let image = span.coordinates(simple)?.combine(&images);
        all.iter().position(|root| *root == image).map(Root::new)
    };
    all[..form.roots().rank()].iter().map(image).collect()
}
