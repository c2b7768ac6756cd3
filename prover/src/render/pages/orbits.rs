//! Orbits and classified elements: in a table, or each in full.

use super::algebra::written;
use super::labels::{boxes, jordan_type, label_title};
use super::{Page, star};
use crate::api::{Membership, Orbit, OrbitList, Presentation, only_these};
use crate::linalg::Vector;
use crate::orbits::Label;
use crate::parallel;
use crate::render::document::{Entries, Fit, PageBlock, TableColumn, column, math};
use crate::render::drawing::Drawing;
use crate::render::notation::{Notation, yes_or_no};
use crate::render::{Detail, joined};

/// Up to this many nodes, a table on paper has drawn diagrams.
const SMALL_RANK: usize = 8;

/// A column of numbers has room on paper for at least this many, so that its title fits.
const LEAST_NODES: usize = 3;

/// The least width on paper of the column of characteristics, whose title is long.
const CHARACTERISTIC_SHARE: u8 = 12;

/// The width on paper that the other columns leave to the diagram, the labels of k and the representative.
const FREE_SHARE: u8 = 58;

/// The width on paper of the column of Jordan types.
const JORDAN_SHARE: u8 = 9;

/// Stands for what is not known.
const DASH: &str = "–";

/// The width of each label of k, so that they stand in columns.
fn label_widths(orbits: &[Orbit]) -> Vec<usize> {
    let mut widths = Vec::new();
    for orbit in orbits {
        widths.resize(orbit.k_labels.iter().map(Vec::len).sum(), 0);
        for (width, label) in widths.iter_mut().zip(orbit.k_labels.iter().flatten()) {
            *width = label.to_string().len().max(*width);
        }
    }
    widths
}

fn k_labels(notation: Notation, orbit: &Orbit, widths: &[usize]) -> String {
    let mut widths = widths.iter();
    let mut label = |label: &i16| format!("{label:>0$}", widths.next().unwrap_or(&0));
    let mut group = |labels: &Vec<i16>| match notation {
        Notation::Latex => joined(labels.iter().map(math), " "),
        _ => joined(labels.iter().map(&mut label), " "),
    };
    joined(orbit.k_labels.iter().map(&mut group), "; ")
}

/// The width on paper of a column with one number for each node.
fn share_for_nodes(algebra: &Presentation) -> u8 {
    2 * algebra
        .standard
        .roots()
        .rank()
        .clamp(LEAST_NODES, SMALL_RANK) as u8
}

/// The columns that orbits and elements share.
fn shared_columns(algebra: &Presentation, first: &Orbit) -> Vec<TableColumn> {
    let fit = Fit::Share(share_for_nodes(algebra));
    let mut columns = vec![
        column("dim", Fit::Right),
        column("diagram", fit),
        column("$k$ labels*", fit),
        column(label_title(first), Fit::Share(12)),
    ];
    if algebra.representation().is_other() {
        columns.push(column("Jordan type*", Fit::Share(JORDAN_SHARE)));
    }
    columns
}

fn shared_cells(
    notation: Notation,
    algebra: &Presentation,
    orbit: &Orbit,
    widths: &[usize],
) -> Vec<String> {
    let form = &algebra.form().real_form;
    let weights = &orbit.diagram;
    let diagram = match notation {
        Notation::Latex if weights.len() <= SMALL_RANK => Drawing::weighted(form, weights).tikz(),
        Notation::Latex => joined(weights, "\\allowbreak "),
        _ => Drawing::digits(form, weights, " "),
    };
    let dim = orbit.dim.to_string();
    let label = notation.label(&orbit.given_labels());
    let mut cells = vec![dim, diagram, k_labels(notation, orbit, widths), math(label)];
    cells.extend(jordan_type(notation, algebra, orbit));
    cells
}

fn number(orbit: &Orbit) -> String {
    orbit.number.map_or(DASH.to_owned(), |n| n.to_string())
}

impl Page {
    /// Vectors in the algebra's basis, and as matrices if it has them.
    fn vectors<const N: usize>(
        &mut self,
        algebra: &Presentation,
        letters: [&str; N],
        vectors: &[Vector; N],
    ) {
        let notation = self.notation;
        let names = self.notation.names(algebra.names());
        // In a basis that has these letters too, `e = -e` would read as a false equation.
        let taken = algebra
            .names()
            .iter()
            .any(|name| letters.contains(&&name[..]));
        let left = letters.map(|letter| format!("{letter} {}", if taken { ":=" } else { "=" }));
        let right = vectors
            .iter()
            .map(|x| written(notation, algebra, x, &names));
        self.add(PageBlock::Equations(
            left.iter().cloned().zip(right).collect(),
        ));
        for (left, x) in left.into_iter().zip(vectors) {
            let rows = notation.carried(&[algebra]).matrix(x, algebra);
            if let Some(rows) = rows {
                self.add(PageBlock::Matrix(left, Entries::new(rows)));
            }
        }
    }

    fn orbit_table(&mut self, algebra: &Presentation, orbits: &[Orbit]) {
        let notation = self.notation;
        let names = self.notation.names(algebra.names());
        let mut share = FREE_SHARE - 2 * share_for_nodes(algebra);
        if algebra.representation().is_other() {
            share -= JORDAN_SHARE + 1;
        }
        let mut columns = vec![column("no.", Fit::Right)];
        columns.extend(shared_columns(algebra, &orbits[0]));
        columns.push(column("carrier*", Fit::Share(8)));
        columns.push(column("principal*", Fit::Left));
        columns.push(column(
            &format!("representative $e${}", star(algebra.is_exact())),
            Fit::Share(share),
        ));
        let widths = label_widths(orbits);
        let row = |orbit: &Orbit| {
            let mut row = vec![number(orbit)];
            row.extend(shared_cells(notation, algebra, orbit, &widths));
            row.extend(match &orbit.carrier {
                Some(carrier) => [
                    self.name(carrier.complex_type.clone()),
                    yes_or_no(carrier.principal),
                ],
                None => [DASH, DASH].map(str::to_owned),
            });
            row.push(math(written(
                notation,
                algebra,
                &orbit.representative(),
                &names,
            )));
            row
        };
        self.add(PageBlock::Table(
            columns,
            parallel::map(orbits, row).collect(),
        ));
        if algebra.has_matrices() {
            self.say(format!(
                "The representatives as matrices{}:",
                star(algebra.is_exact())
            ));
            for orbit in orbits {
                let rows = notation
                    .carried(&[algebra])
                    .matrix(&orbit.representative(), algebra)
                    .unwrap_or_default();
                self.add(PageBlock::Matrix(
                    notation.indexed("e", number(orbit)) + " =",
                    Entries::new(rows),
                ));
            }
        }
    }

    fn orbit_in_full(&mut self, list: &OrbitList, orbit: &Orbit) {
        let algebra = &*list.algebra;
        let notation = self.notation;
        let labels = orbit.given_labels();
        let label = math(notation.label(&labels));
        let name = self.name(algebra.form().name.clone());
        self.add(PageBlock::Heading(match orbit.number {
            Some(number) => format!("Orbit {number} of {name}"),
            None => format!("An orbit of {name}"),
        }));
        let carrier = orbit.carrier.as_ref().map_or(DASH.to_owned(), |carrier| {
            let not = if carrier.principal { "" } else { "not " };
            let kind = self.name(carrier.complex_type.clone());
            let dims = joined(&carrier.dims, ", ");
            format!("{kind}, {not}principal, of dimensions {dims} from degree 0")
        });
        let mut fields = vec![
            ("dimension", orbit.dim.to_string()),
            (
                "characteristic",
                joined(orbit.characteristic.iter().map(math), " "),
            ),
            ("$k$ labels*", k_labels(notation, orbit, &[])),
            (label_title(orbit), label),
        ];
        fields.extend(jordan_type(notation, algebra, orbit).map(|rows| ("Jordan type*", rows)));
        fields.push(("carrier*", carrier));
        fields.extend(self.geometry_fields(list, orbit));
        fields.extend(self.property_fields(orbit));
        self.add(PageBlock::Fields(fields));
        for label in &labels {
            if let Label::Young(diagram) = label {
                self.add(boxes(diagram));
            }
        }
        self.say("The weighted Dynkin diagram:");
        self.add(PageBlock::Diagram(Drawing::weighted(
            &algebra.form().real_form,
            &orbit.diagram,
        )));
        self.say(format!(
            "A real Cayley triple{}, with $[h,e] = 2e$, $[e,f] = h$ and $θ(e) = -f$:",
            star(algebra.is_exact())
        ));
        self.vectors(algebra, ["f", "h", "e"], &orbit.triple().into_array());
        self.say("The complex Cayley triple*, with $c = i(e - f)$, $x = (h - i(e + f))/2$ and its complex conjugate $y$:");
        let letters = ["y", "c", "x"];
        let complex = orbit.complex_triple().into_array();
        self.vectors(algebra, letters, &complex);
        if !algebra.is_given() {
            self.say("The same, in root vectors $X$ and simple coroots $H$:");
            let names = self.chevalley_names(algebra);
            let right = complex.map(|x| {
                notation
                    .exact()
                    .vector(&algebra.in_chevalley_basis(&x), &names)
            });
            let left = letters.map(|letter| format!("{letter} ="));
            self.add(PageBlock::Equations(left.into_iter().zip(right).collect()));
        }
        self.slice(algebra, orbit);
    }

    pub(super) fn orbit_list(&mut self, list: &OrbitList, detail: Detail) {
        self.signing_form(&list.algebra);
        if !list.complete {
            self.say(only_these(list.orbits.len()));
            for orbit in &list.orbits {
                self.orbit_in_full(list, orbit);
            }
            return;
        }
        let ground = if list.by_exhaustion {
            "exhaustion"
        } else {
            "counting Young diagrams"
        };
        self.say(match list.count {
            0 => return self.say("It is compact, and has no nonzero nilpotent orbit."),
            1 => format!("It has 1 nonzero nilpotent orbit (complete by {ground})."),
            count => format!("It has {count} nonzero nilpotent orbits (complete by {ground})."),
        });
        if detail.triples {
            for orbit in &list.orbits {
                self.orbit_in_full(list, orbit);
            }
        } else {
            self.orbit_table(&list.algebra, &list.orbits);
            self.geometry(list, label_title(&list.orbits[0]));
        }
    }

    pub(super) fn elements(&mut self, answer: &Membership) {
        let algebra = &answer.algebra;
        let orbits = &answer.elements;
        self.signing_form(algebra);
        let mut columns = vec![column("element", Fit::Right), column("orbit*", Fit::Right)];
        columns.extend(shared_columns(algebra, &orbits[0]));
        columns.push(column(
            "characteristic",
            Fit::Share(share_for_nodes(algebra).max(CHARACTERISTIC_SHARE)),
        ));
        columns.push(column("conjugate to", Fit::Share(16)));
        let widths = label_widths(orbits);
        let first = answer.first_conjugates();
        let row = |(orbit, n): (&Orbit, usize)| {
            let mut row = vec![n.to_string(), number(orbit)];
            row.extend(shared_cells(self.notation, algebra, orbit, &widths));
            row.push(joined(orbit.characteristic.iter().map(math), " "));
            row.push(match first[n - 1] + 1 {
                earlier if earlier < n => format!("element {earlier}"),
                _ if answer.tolerances.is_some() => DASH.to_owned(),
                _ => "no earlier element".to_owned(),
            });
            row
        };
        let rows = orbits.iter().zip(1..).map(row).collect();
        self.add(PageBlock::Table(columns, rows));
        for (orbit, n) in orbits.iter().zip(1..) {
            if let Some(x) = answer.complex_element(n - 1) {
                self.say(format!("Element {n} is this $x$ in the complexified $p$:"));
                self.vectors(algebra, ["x"], std::array::from_ref(x));
                self.say("It corresponds to the real orbit of the $e$ of this triple:");
            } else if let Some(tolerances) = &answer.tolerances {
                self.say(format!(
                    "Element {n} is rounded. It is within {:e} of a conjugate of the $e$ of this \
                     triple{}, which its row is about:",
                    tolerances[n - 1],
                    star(algebra.is_exact())
                ));
            } else {
                self.say(format!("Element {n} is the $e$ of this triple:"));
            }
            self.vectors(algebra, ["f", "h", "e"], &orbit.triple().into_array());
            self.add(PageBlock::Fields(self.property_fields(orbit)));
        }
    }
}
