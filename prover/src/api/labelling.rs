//! The labels that an algebra gives to a characteristic. All are derived.

use super::presentation::Presentation;
use crate::forms::Classical;
use crate::input::Matrix;
use crate::orbits::{Label, YoungDiagram};
use crate::representation::Part;
use crate::roots::Root;

impl Presentation {
    /// Derived: the name whose Young diagrams or Bala-Carter labels the orbits are
    /// [given](crate::Orbit::given_labels). For defining matrices it is the algebra of all those that keep
    /// their form, and for a name it is that name as it was typed.
    pub fn labelled_as(&self) -> String {
        let summands = self.form().real_form.summands();
        let name = |part: &Part| match part {
            Part::Defining(module) => module.name.to_string(),
            Part::Canonical(summand) => summands[*summand].to_string(),
        };
        let names: Vec<String> = self.representation().parts.iter().map(name).collect();
        names.join("+")
    }

    /// Derived: the Hermitian form η that defining matrices keep, and that gives their rows their signs.
    /// For sp(2n,R) it is iJ. Unless it was given, its first nonzero entry is positive, or i times a
    /// positive number.
    pub fn hermitian_form(&self) -> Option<Matrix> {
        Some(Matrix {
            size: self.matrices()?.size,
            entries: self.representation().hermitian_form.clone()?,
        })
    }

    /// For each part of a given label: its classical name, or else its Bala-Carter labels.
    pub(super) fn label_schemes(&self) -> Vec<(Option<Classical>, Vec<&str>)> {
        let summands = self.form().real_form.summands();
        let scheme = |part: &Part| match part {
            Part::Defining(module) => (Some(module.name), Vec::new()),
            Part::Canonical(at) => (
                summands[*at].classical().map(Classical::sorted),
                self.labeller().bala_carter_labels(*at),
            ),
        };
        self.representation().parts.iter().map(scheme).collect()
    }

    pub(super) fn in_coroots(&self, h: &[i16]) -> Vec<i64> {
        let coordinates = self.standard.roots().coroot_coordinates(h);
        coordinates.expect("a characteristic lies in the coroot lattice")
    }

    pub(super) fn k_labels(&self, h: &[i16]) -> Vec<Vec<i16>> {
        let values = self.standard.roots().values(h);
        let group = |roots: &[Root]| roots.iter().map(|root| values[root.index()]).collect();
        self.outline.label_roots().map(group).collect()
    }

    /// Those of the canonical name.
    pub(super) fn labels(&self, h: &[i16], diagram: &[i16]) -> Vec<Label> {
        self.labeller().labels(h, diagram)
    }

    pub(super) fn given_labels(&self, h: &[i16], canonical: &[Label]) -> Vec<Label> {
        self.representation().labels(&self.in_coroots(h), canonical)
    }

    pub(super) fn diagram_on_module(&self, h: &[i16]) -> Option<YoungDiagram> {
        self.representation().diagram(&self.in_coroots(h))
    }

    /// The diagram on the whole module, unless that is the one given label already.
    pub(super) fn jordan_type(&self, h: &[i16]) -> Option<YoungDiagram> {
        let representation = self.representation();
        let is_new = representation.is_other() || representation.parts.len() > 1;
        self.diagram_on_module(h).filter(|_| is_new)
    }
}
