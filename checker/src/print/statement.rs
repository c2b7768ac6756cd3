//! Everything that was proved, as text.

use std::error::Error;
use std::io::Write;

use num_rational::BigRational;
use num_traits::{One, Signed};

use super::closure::which;
use crate::closure::ExactAlgebra;
use crate::identification::present;
use crate::kernel::field::{Field, words};
use crate::kernel::form::Form;
use crate::kernel::real::Side;
use crate::orbits::cayley_triple;
use crate::orbits::finding::{Centraliser, Orbit};
use crate::text::escaped;
use crate::verdict::{Finding, Verdict};
use crate::wire::{
    Claim, Classification, Closure, Integer, Isomorphism, Matrices, Near, Realisation, Space, Term,
    Triple, Vector,
};

/// The work of printing a fraction, for each product of two of its words.
const FRACTION_WORK: usize = 64;
/// That of naming one entry of a matrix.
const ENTRY_WORK: usize = 256;

pub type Printed<T = ()> = Result<T, Box<dyn Error>>;

pub struct Printer<'a> {
    pub field: Field,
    pub out: &'a mut dyn Write,
}

/// A given name that could be one of ours, like k1, p2 or h3, gets a prefix that no name can have.
pub fn given_name(name: &str) -> String {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    let clashes = stem != name && ["k", "p", "h"].contains(&stem);
    let prefix = if clashes { "given." } else { "" };
    format!("{prefix}{}", escaped(name))
}

impl Printer<'_> {
    /// Prints `left = vector`, with a name for each index.
    pub fn equation(&mut self, left: &str, vector: &Vector, names: &[String]) -> Printed {
        write!(self.out, "  {left} =")?;
        for (at, Term(index, mask, Integer(n))) in vector.terms().iter().enumerate() {
            let size = words(n) + words(vector.denominator());
            self.field.spend(FRACTION_WORK * size * size)?;
            let plus = if at == 0 { " " } else { " + " };
            write!(self.out, "{}", if n.is_negative() { " - " } else { plus })?;
            let factor = BigRational::new(n.abs(), vector.denominator().clone());
            if !factor.is_one() {
                write!(self.out, "{factor}*")?;
            }
            if *mask != 0 {
                let radicand = self.field.scale(1.into(), &1.into(), *mask)?;
                write!(self.out, "sqrt({radicand})*")?;
            }
            write!(self.out, "{}", names[*index])?;
        }
        let zero = if vector.is_zero() { " 0" } else { "" };
        Ok(writeln!(self.out, "{zero}")?)
    }

    pub fn map(&mut self, title: &str, map: &Vector, from: &[String], to: &[String]) -> Printed {
        for (i, name) in from.iter().enumerate() {
            self.equation(&format!("{title}({name})"), &map.column(i, to.len()), to)?;
        }
        Ok(())
    }

    fn brackets(&mut self, constants: &Vector, names: &[String]) -> Printed {
        writeln!(self.out, "Brackets (those left out are zero):")?;
        for (i, x) in names.iter().enumerate() {
            for (j, y) in names.iter().enumerate().skip(i + 1) {
                let value = constants.column(i * names.len() + j, names.len());
                if !value.is_zero() {
                    self.equation(&format!("[{x},{y}]"), &value, names)?;
                }
            }
        }
        Ok(())
    }

    /// Prints the real basis in terms of the Chevalley basis, and returns its names.
    fn basis(&mut self, form: &Form) -> Printed<Vec<String>> {
        let roots = form.roots();
        let mut chevalley = Vec::new();
        let mut names = Vec::new();
        for sign in ["", "-"] {
            let sums = roots.positive.iter().map(|root| &root.sum);
            chevalley.extend(sums.map(|sum| format!("x{sign}{sum:?}").replace(' ', "")));
        }
        chevalley.extend((1..=roots.rank).map(|i| format!("h{i}")));
        let times_i: Vec<String> = chevalley.iter().map(|name| format!("i*{name}")).collect();
        for (letter, side) in [('k', Side::K), ('p', Side::P)] {
            for (vector, n) in form.basis.iter().filter(|v| v.side == side).zip(1..) {
                let name = format!("{letter}{n}");
                let terms = if vector.imaginary {
                    &times_i
                } else {
                    &chevalley
                };
                self.equation(&name, &Vector::integral(vector.terms.clone()), terms)?;
                names.push(name);
            }
        }
        Ok(names)
    }

    /// The name of each real coordinate of a matrix.
    pub fn matrix_units(&self, size: usize) -> Printed<Vec<String>> {
        self.field.spend(ENTRY_WORK * size * size)?;
        let unit = |n: usize| format!("E[{},{}]", n / size + 1, n % size + 1);
        let units = (0..size * size).flat_map(|n| [unit(n), format!("i*{}", unit(n))]);
        Ok(units.collect())
    }

    /// Prints the basis of a given algebra, and returns its names.
    fn given(&mut self, names: &[String], matrices: &Option<Matrices>) -> Printed<Vec<String>> {
        let shown: Vec<String> = names.iter().map(|name| given_name(name)).collect();
        writeln!(
            self.out,
            "The given algebra has basis {}.",
            shown.join(", ")
        )?;
        if let Some(Matrices(size, entries)) = matrices {
            writeln!(self.out, "Its matrices, of size {size}, in matrix units:")?;
            let units = self.matrix_units(*size)?;
            self.map("matrix", entries, &shown, &units)?;
        }
        Ok(shown)
    }

    pub fn realisation(&mut self, claim: &Realisation) -> Printed<(Form, Vec<String>)> {
        let form = Form::new(&self.field, claim)?;
        write!(self.out, "\nStandard {}; ", claim.name())?;
        writeln!(self.out, "θ is 1 on each k, -1 on each p:")?;
        let mut names = self.basis(&form)?;
        self.brackets(&form.table.ad, &names)?;
        if let Some(algebra) = &claim.algebra {
            let shown = self.given(&algebra.names, &algebra.matrices)?;
            self.brackets(&algebra.brackets, &shown)?;
            writeln!(self.out, "Its Cartan involution, and the isomorphism:")?;
            self.map("theta", &algebra.theta, &shown, &shown)?;
            self.map("phi", &algebra.map, &names, &shown)?;
            names = shown;
        }
        Ok((form, names))
    }

    pub fn triple(
        &mut self,
        claim: &Realisation,
        triple: [Vector; 3],
        names: &[String],
    ) -> Printed {
        for (letter, vector) in ["(f)", "(h)", "(e)"].into_iter().zip(triple) {
            self.equation(letter, &present(&self.field, claim, vector)?, names)?;
        }
        Ok(())
    }

    /// What a full certificate proves of an orbit.
    fn description(&mut self, orbit: &Orbit) -> Printed {
        let (Some(covers), Some(centraliser)) = (&orbit.covers, &orbit.centraliser) else {
            return Ok(());
        };
        let Centraliser {
            semisimple,
            compact,
            split,
        } = centraliser;
        writeln!(
            self.out,
            "  It covers the orbits {covers:?}, where 0 is the zero orbit."
        )?;
        let centre = format!("{compact} u(1) + {split} R");
        let whole = [&semisimple[..], &[centre]].concat().join(" + ");
        Ok(writeln!(
            self.out,
            "  Its triple has the centraliser {whole}."
        )?)
    }

    fn orbits(&mut self, listed: &Classification, orbits: &[Orbit]) -> Printed {
        let (form, names) = self.realisation(&listed.form)?;
        for ((triple @ Triple(labels, _), orbit), n) in listed.triples.iter().zip(orbits).zip(1..) {
            writeln!(self.out, "Orbit {n}, characteristic {labels:?}:")?;
            let triple = cayley_triple(&self.field, &form, triple)?;
            self.triple(&listed.form, triple, &names)?;
            self.description(orbit)?;
        }
        Ok(())
    }

    fn isomorphism(&mut self, claim: &Isomorphism) -> Printed {
        let (_, source) = self.realisation(&claim.source)?;
        let (_, target) = self.realisation(&claim.target)?;
        if let Some(matrix) = &claim.matrix {
            writeln!(self.out, "\nThe isomorphism from the first to the second:")?;
            self.map("iso", matrix, &source, &target)?;
        }
        Ok(())
    }

    /// The algebra that is tied to the n-th standard form.
    fn near(&mut self, near: &Near, n: usize) -> Printed {
        let numbers = if near.tolerance.is_some() {
            "rounded"
        } else {
            "exact"
        };
        write!(self.out, "\nStandard form {n} above is isomorphic to ")?;
        writeln!(self.out, "the algebra below, in {numbers} numbers.")?;
        let names = self.given(&near.names, &near.matrices)?;
        if near.matrices.is_none() {
            self.brackets(&near.brackets, &names)?;
        }
        Ok(())
    }

    /// The generators of a given algebra, and the exact ones that they stand for.
    fn closure(&mut self, closure: &Closure, algebra: &ExactAlgebra, which: &str) -> Printed {
        let names: Vec<String> = algebra.names.iter().map(|name| given_name(name)).collect();
        let (units, factor) = match &closure.space {
            Space::Matrices { turned } => {
                let size = algebra.matrices.map_or(0, |Matrices(size, _)| *size);
                let factor = if *turned { "-i times " } else { "" };
                (self.matrix_units(size)?, factor)
            }
            Space::Paulis { strings, .. } => {
                let quoted = strings.iter().map(|string| format!("\"{string}\""));
                (quoted.collect(), "i times ")
            }
        };
        writeln!(
            self.out,
            "\nThe generators for the {which} algebra, as they were read:"
        )?;
        for (generator, n) in closure.generators.iter().zip(1..) {
            self.equation(&format!("(generator {n})"), &generator.given, &units)?;
        }
        if let Space::Paulis { basis, .. } = &closure.space {
            writeln!(self.out, "Each basis vector is i times its operator:")?;
            self.map("operator", basis, &names, &units)?;
        }
        let over = if matches!(closure.space, Space::Paulis { .. }) {
            "/i"
        } else {
            ""
        };
        let nearly = if closure.tolerance.is_some() {
            "within the tolerance of "
        } else {
            ""
        };
        writeln!(
            self.out,
            "The sum of these parts, where a missing one is 0, is {nearly}{factor}each generator:"
        )?;
        for (generator, n) in closure.generators.iter().zip(1..) {
            self.equation(&format!("(part {n})"), &generator.coordinates, &names)?;
            if !generator.remainder.is_zero() {
                self.equation(
                    &format!("(central part {n}){over}"),
                    &generator.remainder,
                    &units,
                )?;
            }
        }
        Ok(())
    }
}

impl Verdict {
    /// Writes the bases, brackets, involutions, maps, triples, covers, centralisers, generators and elements that the theorem speaks of.
    ///
    /// # Errors
    /// If `out` fails, or the text would cost more work than the limit for checking.
    pub fn statement(&self, out: &mut dyn Write) -> Result<(), Box<dyn Error>> {
        let field = Field::new(&self.certificate().radicands, self.file_bytes)?;
        let mut printer = Printer { field, out };
        let extension = self.extension();
        let mut names = Vec::new();
        match &self.certificate().claim {
            Claim::Orbits(claim) => {
                let Finding::Orbits { forms, .. } = self.finding() else {
                    return Err("a list of orbits has another finding".into());
                };
                for (listed, found) in claim.forms.iter().zip(forms) {
                    printer.orbits(listed, &found.orbits)?;
                }
            }
            Claim::Identification(claim) => names = printer.conjugacy(claim, extension)?,
            Claim::Isomorphism(claim) => printer.isomorphism(claim)?,
            Claim::Membership(claim) => names = printer.membership(claim, extension)?,
        }
        for (item, n) in self.extension().near.iter().zip(1..) {
            if let Some(near) = item {
                printer.near(near, n)?;
            }
        }
        for closure in self.extension().closures() {
            let side = usize::from(closure.side);
            let near = self.extension().near.get(side).and_then(Option::as_ref);
            let realisation = self.certificate().claim.realisations()[side];
            let algebra = ExactAlgebra::of(realisation, near).ok_or("a closure has no algebra")?;
            printer.closure(closure, &algebra, which(self, side))?;
        }
        printer.nearby(&self.certificate().claim, extension, &names)
    }
}
