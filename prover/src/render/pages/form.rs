//! Real forms: one in full, or a table of them.

use rayon::prelude::*;

use super::Page;
use crate::field::Number;
use crate::forms::{Form, MAX_RANK, Named, VoganDiagram};
use crate::listing::{Structure, compact_name, other_names};
use crate::orbits::orbit_count;
use crate::render::document::{Block, Fit, column, math};
use crate::render::drawing::Drawing;
use crate::render::joined;
use crate::render::notation::{Notation, compact_type, complex_type};
use crate::roots::{Root, RootSystem, SimpleType};

/// Without a type, the catalogue goes up to this rank.
const LISTED_RANK: usize = 8;

impl Page {
    /// The roots on which the labels of k are read, in the simple roots of g.
    fn label_roots(&self, form: &Form, structure: &Structure) -> String {
        let types: Vec<_> = form.summands().iter().flat_map(|own| own.types()).collect();
        let roots = RootSystem::new(&types);
        let root = |root: &Root| {
            let coordinates: Vec<Number> = roots
                .coordinates(*root)
                .iter()
                .map(|n| (*n).into())
                .collect();
            let terms = (1..).zip(&coordinates).filter(|(_, n)| !n.is_zero());
            let sum = self
                .notation
                .combination(terms.map(|(i, n)| (self.notation.indexed("α", i), n)));
            let centre = if structure.centre.contains(root) {
                " (for the centre)"
            } else {
                ""
            };
            math(sum.replace(['·', '*', ' '], "").replace("\\,", "")) + centre
        };
        let groups = structure
            .label_roots()
            .map(|group| joined(group.iter().map(root), ", "));
        joined(groups, "; ")
    }

    fn vogan(&mut self, form: &Form) {
        let drawing = Drawing::vogan(form);
        let swaps = joined(
            drawing
                .swaps
                .iter()
                .map(|(i, j)| format!("({} {})", i + 1, j + 1)),
            " ",
        );
        self.add(Block::Diagram(drawing));
        if !swaps.is_empty() {
            self.add(Block::Fields(vec![("$θ$ swaps the nodes", swaps)]));
        }
    }

    /// Names, dimensions and the Vogan diagram. With `starred`, what is only derived is marked.
    pub(super) fn form(&mut self, form: &Form, structure: &Structure, starred: bool) {
        let derived = |caption: &'static str| match starred {
            true => caption,
            false => caption.trim_end_matches('*'),
        };
        let (k, p) = (structure.dim_k, structure.dim_p);
        let others = joined(other_names(form).iter().map(|name| self.name(name)), ", ");
        let (name, kind) = (
            self.name(compact_name(form)),
            self.name(compact_type(structure)),
        );

        let mut fields = vec![
            (derived("other names*"), others),
            ("complex type", self.name(complex_type(form))),
            ("dimension", format!("{} = {k} in $k$ + {p} in $p$", k + p)),
            (derived("real rank*"), structure.real_rank.to_string()),
            (
                derived("maximal compact*"),
                format!("$k$ = {name}, of type {kind}"),
            ),
            (
                derived("its simple roots*"),
                self.label_roots(form, structure),
            ),
        ];
        fields.retain(|(_, value)| !value.is_empty());
        self.add(Block::Fields(fields));
        self.vogan(form);
    }

    fn table_of_forms(&mut self, forms: &[Form]) {
        let columns = vec![
            column("form", Fit::Left),
            column("type", Fit::Left),
            column("$k$", Fit::Left),
            column("dim $k$", Fit::Right),
            column("dim $p$", Fit::Right),
            column("real rank", Fit::Right),
            column("orbits", Fit::Right),
            column("other names", Fit::Left),
        ];
        let notation = self.notation;
        let row = |form: &Form| {
            let structure = Structure::of(form);
            let names = [form.to_string(), complex_type(form), compact_name(form)];
            let numbers = [structure.dim_k, structure.dim_p, structure.real_rank];
            let mut row = names.map(|name| notation.name(&name)).to_vec();
            row.extend(numbers.map(|number| number.to_string()));
            row.extend([orbit_count(form).to_string(), other_names(form).join(", ")]);
            row
        };
        self.add(Block::Table(columns, forms.par_iter().map(row).collect()));
    }

    fn forms_of(&mut self, kind: SimpleType) {
        let forms = Form::all_of(kind);
        self.add(Block::Heading(format!(
            "The {} real forms of {kind}",
            forms.len()
        )));
        self.table_of_forms(&forms);
        for form in &forms {
            self.add(Block::Heading(self.name(form)));
            self.vogan(form);
        }
        let complex = match 2 * kind.rank <= MAX_RANK {
            true => format!(
                " The complex algebra, seen as real, is {}.",
                VoganDiagram::complex(kind)
            ),
            false => String::new(),
        };
        self.add(Block::Note(format!(
            "The orbits counted are the nonzero nilpotent ones. A filled node is noncompact.{complex}"
        )));
    }
}

pub fn catalogue(named: Option<&Named>, notation: Notation) -> Vec<Block> {
    let mut page = Page::new(notation);
    match named {
        Some(Named::Type(kind)) => page.forms_of(*kind),
        Some(Named::Form(form)) => {
            page.add(Block::Heading(page.name(form)));
            page.form(form, &Structure::of(form), false);
            page.say(format!("Nonzero nilpotent orbits: {}.", orbit_count(form)));
        }
        None => {
            let forms: Vec<Form> = SimpleType::up_to(LISTED_RANK)
                .flat_map(Form::all_of)
                .collect();
            page.table_of_forms(&forms);
            page.add(Block::Note(format!(
                "The orbits counted are the nonzero nilpotent ones. `prover forms TYPE` draws the \
                 Vogan diagrams, and goes up to rank {MAX_RANK}."
            )));
        }
    }
    page.blocks
}
