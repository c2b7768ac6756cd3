//! Bases, multiplication tables and linear maps.

use super::{Page, star};
use crate::api::Presentation;
use crate::linalg::Vector;
use crate::render::document::{Entries, PageBlock};
use crate::render::notation::{Figures, Notation};
use crate::render::{Comparison, joined};

/// A vector in the algebra's own basis. In a standard form, its part in p comes first.
pub fn written(notation: Notation, algebra: &Presentation, x: &Vector, names: &[String]) -> String {
    let mut terms: Vec<_> = x.entries().iter().collect();
    if !algebra.is_given() {
        terms.sort_by_key(|(at, _)| *at < algebra.form().dim_k);
    }
    notation
        .carried(&[algebra])
        .combination(terms.into_iter().map(|(at, value)| (&names[*at], value)))
}

impl Page {
    /// Names for `Presentation::in_chevalley_basis`. A root is written as its coordinates.
    pub(super) fn chevalley_names(&self, algebra: &Presentation) -> Vec<String> {
        let roots = algebra.standard.roots();
        let root = |a| {
            let sign = if roots.is_positive(a) { "" } else { "-" };
            let digits = joined(roots.coordinates(roots.abs(a)), "");
            match self.notation {
                Notation::Latex => format!("X_{{{sign}{digits}}}"),
                _ => format!("X({sign}{digits})"),
            }
        };
        let coroots = (1..=roots.rank()).map(|node| self.notation.indexed("H", node));
        roots.all().map(root).chain(coroots).collect()
    }

    /// Each name as `left` writes it, and its image.
    pub(super) fn images(
        &mut self,
        from: &Presentation,
        left: impl Fn(&str) -> String,
        images: &[Vector],
        to: &[String],
        figures: Figures,
    ) {
        let names = self.notation.names(from.names());
        let side = |(name, image): (&String, _)| (left(name), figures.vector(image, to));
        self.add(PageBlock::Equations(
            names.iter().zip(images).map(side).collect(),
        ));
    }

    pub(super) fn map(&mut self, caption: &str, pair: Comparison) {
        let images = pair.map;
        let to = self.notation.names(pair.target.names());
        let from = self.notation.names(pair.source.names());
        let caution = if from.iter().any(|name| to.contains(name)) {
            " (left and right are in different bases, though they share names)"
        } else {
            ""
        };
        self.say(format!("{caption}{}{caution}:", star(pair.is_exact())));
        self.images(
            pair.source,
            |name| format!("{name} ↦"),
            images.unwrap_or_default(),
            &to,
            self.notation.carried(&[pair.source, pair.target]),
        );
    }

    pub(super) fn theta(&mut self, algebra: &Presentation) {
        self.say(format!(
            "The Cartan involution{}:",
            star(algebra.is_exact())
        ));
        let names = self.notation.names(algebra.names());
        self.images(
            algebra,
            |name| format!("θ({name}) ="),
            &algebra.theta(),
            &names,
            self.notation.carried(&[algebra]),
        );
    }

    fn basis(&mut self, algebra: &Presentation) {
        if !algebra.is_given() {
            self.say(
                "The basis, in the root vectors $X$ and simple coroots $H$ of a Chevalley basis. \
                 $θ$ is $1$ on $k$ and $-1$ on $p$.",
            );
            let image = |at| algebra.in_chevalley_basis(&Vector::unit(at));
            let images: Vec<Vector> = (0..algebra.names().len()).map(image).collect();
            let names = self.chevalley_names(algebra);
            self.images(
                algebra,
                |name| format!("{name} ="),
                &images,
                &names,
                self.notation.exact(),
            );
        } else if let Some(matrices) = algebra.matrices() {
            self.say("The basis:");
            for (name, matrix) in self
                .notation
                .names(algebra.names())
                .iter()
                .zip(&matrices.basis)
            {
                let rows = self.notation.given(algebra).rows(matrix, matrices.size);
                self.add(PageBlock::Matrix(format!("{name} ="), Entries::new(rows)));
            }
        }
    }

    pub(super) fn brackets(&mut self, algebra: &Presentation) {
        self.basis(algebra);
        let proved = !algebra.has_matrices() || algebra.tolerance().is_none();
        self.say(format!("The brackets that are not zero{}:", star(proved)));
        let names = self.notation.names(algebra.names());
        let bracket = |(i, j, value): (usize, usize, &Vector)| {
            let left = format!("[{},{}] =", names[i], names[j]);
            (left, self.notation.given(algebra).vector(value, &names))
        };
        self.add(PageBlock::Equations(
            algebra.brackets().map(bracket).collect(),
        ));
        if algebra.is_given() {
            self.theta(algebra);
        }
    }
}
