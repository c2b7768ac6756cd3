//! The structure of a real form.

use super::Page;
use super::algebra::written;
use crate::api::{CartanSubalgebra, Presentation, Structure};
use crate::linalg::Vector;
use crate::render::document::{Entries, Fit, PageBlock, column, math};
use crate::render::drawing::Drawing;
use crate::render::notation::Notation;
use crate::render::{Detail, joined};
use crate::structure::{MAX_CARTANS, RestrictedRoot};

/// Up to this dimension, the vectors of an algebra of matrices are shown as matrices too.
const MAX_WITH_MATRICES: usize = 36;

impl Page {
    /// Vectors that are named by a letter and their numbers.
    fn lettered(&mut self, algebra: &Presentation, letter: &str, basis: &[Vector]) {
        let notation = self.notation;
        let names = notation.names(algebra.names());
        let lefts: Vec<String> = (1..=basis.len())
            .map(|n| format!("{} :=", notation.indexed(letter, n)))
            .collect();
        let rights = basis.iter().map(|x| written(notation, algebra, x, &names));
        self.add(PageBlock::Equations(
            lefts.iter().cloned().zip(rights).collect(),
        ));
        if names.len() <= MAX_WITH_MATRICES {
            for (left, x) in lefts.into_iter().zip(basis) {
                if let Some(rows) = notation.carried(&[algebra]).matrix(x, algebra) {
                    self.add(PageBlock::Matrix(left, Entries::new(rows)));
                }
            }
        }
    }

    fn satake(&mut self, structure: &Structure) {
        let Structure {
            satake, restricted, ..
        } = structure;
        let form = structure.algebra.form();
        self.add(PageBlock::Heading(
            "Satake diagram and restricted roots*".into(),
        ));
        self.add(PageBlock::Diagram(Drawing::satake(&form.real_form, satake)));
        let arrows = satake.arrows.iter().map(|[i, j]| format!("({i} {j})"));
        let mut fields = vec![
            ("arrows join the nodes", joined(arrows, " ")),
            ("Cartan's type", form.cartan_type.clone()),
            ("restricted roots", self.name(&restricted.root_type)),
            (
                "multiplicities, short to long",
                joined(&restricted.multiplicities, ", "),
            ),
            (
                "simple ones, from the nodes",
                joined(&restricted.nodes, ", "),
            ),
        ];
        fields.retain(|(_, value)| !value.is_empty());
        self.add(PageBlock::Fields(fields));
        if restricted.roots.is_empty() {
            return;
        }
        let mut next = 1;
        let row = |root: &RestrictedRoot| {
            let [first, last] =
                [next, next + root.multiplicity - 1].map(|n| math(self.notation.indexed("N", n)));
            next += root.multiplicity;
            let space = if first == last {
                first
            } else {
                format!("{first} to {last}")
            };
            vec![
                joined(&root.coordinates, ""),
                root.multiplicity.to_string(),
                space,
            ]
        };
        let rows = restricted.roots.iter().map(row).collect();
        let columns = [
            ("positive root", Fit::Left),
            ("multiplicity", Fit::Right),
            ("its space", Fit::Left),
        ];
        self.add(PageBlock::Table(
            columns.map(|(title, fit)| column(title, fit)).into(),
            rows,
        ));
    }

    fn iwasawa(&mut self, structure: &Structure) {
        self.add(PageBlock::Heading("Iwasawa decomposition*".into()));
        self.say("The algebra is $k + a + n$, and $m$ is the centraliser of $a$ in $k$.");
        for (letter, basis) in structure.iwasawa.named() {
            if basis.is_empty() {
                self.say(format!("${letter}$ is zero."));
            } else {
                self.say(format!("A basis of ${letter}$:"));
                self.lettered(&structure.algebra, &letter.to_uppercase(), basis);
            }
        }
    }

    fn cartans(&mut self, algebra: &Presentation, cartans: Option<&[CartanSubalgebra]>) {
        self.add(PageBlock::Heading("Cartan subalgebras*".into()));
        let Some(cartans) = cartans else {
            return self.say(format!(
                "They have over {MAX_CARTANS} classes, which is the limit, and are left out."
            ));
        };
        let row = |(cartan, number): (&CartanSubalgebra, usize)| {
            let mut row = [number, cartan.compact, cartan.split]
                .map(|n| n.to_string())
                .to_vec();
            row.push(cartan.weyl_order.to_string());
            row
        };
        let titles = [
            "class",
            "dim in $k$",
            "dim in $p$",
            "order of the real Weyl group",
        ];
        let columns = titles.map(|title| column(title, Fit::Right));
        self.add(PageBlock::Table(
            columns.into(),
            cartans.iter().zip(1..).map(row).collect(),
        ));
        for (cartan, number) in cartans.iter().zip(1..) {
            self.say(format!("A basis for class {number}:"));
            self.lettered(algebra, "H", &cartan.basis);
        }
    }
}

pub fn structure(structure: &Structure, notation: Notation) -> Vec<PageBlock> {
    let algebra = &structure.algebra;
    let mut page = Page::new(notation);
    page.introduce(algebra, "The algebra", Detail::default());
    page.satake(structure);
    page.iwasawa(structure);
    page.cartans(algebra, structure.cartans.as_deref());
    match &structure.certificate {
        Some(certificate) => page.provisos(&[algebra], certificate),
        None => page.add(PageBlock::Note(
            "What has a * is only derived. The rest defines the form, which was given by its name."
                .to_owned(),
        )),
    }
    page.blocks
}
