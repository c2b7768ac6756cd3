//! The structure of a real form, for a terminal and for other programs.

use serde_json::json;
use serde_json::value::RawValue;

use super::gap;
use super::literals::{list, string, vector};
use super::notation::Notation::{self, Ascii};
use super::object::{Object, all};
use super::{Format, Screen, joined, latex, pages};
use crate::api::{CartanSubalgebra, Presentation, Structure};
use crate::error::{Failure, Remedy, Result};
use crate::linalg::Vector;

/// A basis under one key, and its matrices under another.
fn with_basis(
    object: Object,
    keys: [&'static str; 2],
    basis: &[Vector],
    algebra: &Presentation,
) -> Object {
    let figures = Ascii.carried(&[algebra]);
    let matrices = basis.iter().map(|x| figures.matrix(x, algebra));
    let matrices: Option<Vec<_>> = algebra.has_matrices().then(|| matrices.flatten().collect());
    object
        .with(keys[0], all(basis, algebra, figures))
        .with(keys[1], matrices)
}

impl Structure {
    fn sha256(&self) -> Option<&str> {
        Some(&self.certificate.as_ref()?.sha256)
    }

    fn json(&self) -> String {
        let algebra = &*self.algebra;
        let Self {
            satake, restricted, ..
        } = self;
        let roots = restricted.roots.iter();
        let roots = roots.map(
            |root| json!({"coordinates": root.coordinates, "multiplicity": root.multiplicity}),
        );
        let restricted = Object::default()
            .with("type", &restricted.root_type)
            .with("multiplicities", &restricted.multiplicities)
            .with("nodes", &restricted.nodes)
            .with("roots", roots.collect::<Vec<_>>());
        let mut iwasawa = Object::default();
        let keys = ["k_matrices", "a_matrices", "n_matrices", "m_matrices"];
        for ((letter, basis), key) in self.iwasawa.named().into_iter().zip(keys) {
            iwasawa = with_basis(iwasawa, [letter, key], basis, algebra);
        }
        let cartan = |cartan: &CartanSubalgebra| {
            let order = RawValue::from_string(cartan.weyl_order.to_string());
            let object = Object::default()
                .with("compact", cartan.compact)
                .with("split", cartan.split)
                .with("weyl_order", order.expect("an integer is a JSON number"));
            with_basis(object, ["basis", "matrices"], &cartan.basis, algebra)
        };
        let cartans: Option<Vec<Object>> = self
            .cartans
            .as_ref()
            .map(|all| all.iter().map(cartan).collect());
        let derived = Object::default()
            .with("cartan_type", &algebra.form().cartan_type)
            .with("basis_as_given", &self.basis_as_given)
            .with(
                "satake",
                Object::default()
                    .with("black", &satake.black)
                    .with("arrows", &satake.arrows),
            )
            .with("restricted", restricted)
            .with("iwasawa", iwasawa)
            .with("cartans", cartans);
        let whole = Object::default()
            .with("ok", true)
            .with("kind", "structure")
            .with("sha256", self.sha256())
            .with("name", &algebra.form().name)
            .with("exact", algebra.is_exact())
            .with("tolerance", algebra.tolerance())
            .with("basis", algebra.names())
            .with("derived", derived);
        whole.text() + "\n"
    }

    fn gap(&self) -> String {
        let algebra = &*self.algebra;
        let Self {
            satake, restricted, ..
        } = self;
        let vectors = |basis: &[Vector]| list(basis.iter().map(vector));
        let roots = restricted.roots.iter().map(|root| {
            format!(
                "rec(coordinates := {:?}, multiplicity := {})",
                root.coordinates, root.multiplicity
            )
        });
        let iwasawa = self
            .iwasawa
            .named()
            .map(|(letter, basis)| format!("{letter} := {}", vectors(basis)));
        let cartan = |cartan: &CartanSubalgebra| {
            format!(
                "rec(compact := {}, split := {}, weylOrder := {}, basis := {})",
                cartan.compact,
                cartan.split,
                cartan.weyl_order,
                vectors(&cartan.basis)
            )
        };
        let cartans = self
            .cartans
            .as_ref()
            .map(|all| list(all.iter().map(cartan)));
        let components = [
            format!("cartanType := {}", string(&algebra.form().cartan_type)),
            format!(
                "satake := rec(black := {:?}, arrows := {:?})",
                satake.black, satake.arrows
            ),
            format!(
                "restricted := rec(type := {}, multiplicities := {:?}, nodes := {:?}, roots := {})",
                string(&restricted.root_type),
                restricted.multiplicities,
                restricted.nodes,
                list(roots)
            ),
            format!("iwasawa := rec({})", iwasawa.join(", ")),
            format!("cartans := {}", cartans.as_deref().unwrap_or("fail")),
        ];
        let head = gap::head("structure", self.sha256());
        let derived = joined(components, ",\n");
        format!(
            "{head}{}form.derived := rec(\n{derived});\n{}",
            gap::algebra(algebra),
            gap::END
        )
    }

    /// The structure as a page of text.
    pub fn show(&self, screen: Screen) -> String {
        screen
            .draw(pages::structure(self, screen.notation()))
            .collect()
    }

    /// The structure for another program, or for a paper.
    ///
    /// # Errors
    /// Unless the format is JSON, GAP or LaTeX.
    pub fn export(&self, format: Format) -> Result<String> {
        match format {
            Format::Json => Ok(self.json()),
            Format::Gap => Ok(self.gap()),
            Format::Latex => Ok(latex::write(pages::structure(self, Notation::Latex)).collect()),
            _ => Err(
                Failure::input("a structure cannot be written in this format")
                    .cured_by(Remedy::OtherFormat(&["json", "gap", "latex"])),
            ),
        }
    }
}
