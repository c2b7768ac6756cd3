//! Everything that was proved, as text.

use std::error::Error;
use std::io::Write;

use num_rational::BigRational;
use num_traits::{One, Signed};

use crate::field::{Field, words};
use crate::form::Form;
use crate::iso::present;
use crate::membership::neutral_element;
use crate::orbits::cayley_triple;
use crate::text::escaped;
use crate::verdict::Verdict;
use crate::wire::{Claim, Integer, Matrices, Realisation, Term, Vector};

type Printed<T = ()> = Result<T, Box<dyn Error>>;

struct Printer<'a> {
    field: Field,
    out: &'a mut dyn Write,
}

/// A given name that could be one of ours, like k1, p2 or h3, gets a prefix that no name can have.
fn given_name(name: &str) -> String {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    let clashes = stem != name && ["k", "p", "h"].contains(&stem);
    ["", "given."][usize::from(clashes)].to_owned() + &escaped(name)
}

impl Printer<'_> {
    /// Prints `left = vector`, with a name for each index.
    fn equation(&mut self, left: &str, vector: &Vector, names: &[String]) -> Printed {
        write!(self.out, "  {left} =")?;
        for (at, Term(index, mask, Integer(n))) in vector.terms().iter().enumerate() {
            let size = words(n) + words(vector.denominator());
            self.field.spend(64 * size * size)?;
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

    fn map(&mut self, title: &str, map: &Vector, from: &[String], to: &[String]) -> Printed {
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
        for (letter, in_p) in [('k', false), ('p', true)] {
            for (vector, n) in form.basis.iter().filter(|v| v.in_p == in_p).zip(1..) {
                let name = format!("{letter}{n}");
                let terms = [&chevalley, &times_i][usize::from(vector.imaginary)];
                self.equation(&name, &Vector::integral(vector.terms.clone()), terms)?;
                names.push(name);
            }
        }
        Ok(names)
    }

    /// Prints the basis of a given algebra, and returns its names.
    fn given(&mut self, names: &[String], matrices: &Option<Matrices>) -> Printed<Vec<String>> {
        let own: Vec<String> = names.iter().map(|name| given_name(name)).collect();
        writeln!(self.out, "The given algebra has basis {}.", own.join(", "))?;
        if let Some(Matrices(size, entries)) = matrices {
            writeln!(self.out, "Its matrices, of size {size}, in matrix units:")?;
            self.field.spend(256 * size * size)?;
            let unit = |n: usize| format!("E[{},{}]", n / size + 1, n % size + 1);
            let units = (0..size * size).flat_map(|n| [unit(n), format!("i*{}", unit(n))]);
            self.map("matrix", entries, &own, &units.collect::<Vec<_>>())?;
        }
        Ok(own)
    }

    fn realisation(&mut self, claim: &Realisation) -> Printed<(Form, Vec<String>)> {
        let form = Form::new(&self.field, claim)?;
        write!(self.out, "\nStandard {}; ", claim.name())?;
        writeln!(self.out, "θ is 1 on each k, -1 on each p:")?;
        let mut names = self.basis(&form)?;
        self.brackets(&form.table.ad, &names)?;
        if let Some(algebra) = &claim.algebra {
            let own = self.given(&algebra.names, &algebra.matrices)?;
            self.brackets(&algebra.brackets, &own)?;
            writeln!(self.out, "Its Cartan involution, and the isomorphism:")?;
            self.map("theta", &algebra.theta, &own, &own)?;
            self.map("phi", &algebra.map, &names, &own)?;
            names = own;
        }
        Ok((form, names))
    }

    fn triple(&mut self, claim: &Realisation, triple: [Vector; 3], names: &[String]) -> Printed {
        for (letter, vector) in ["(f)", "(h)", "(e)"].into_iter().zip(triple) {
            self.equation(letter, &present(&self.field, claim, vector)?, names)?;
        }
        Ok(())
    }

    fn claim(&mut self, claim: &Claim) -> Printed {
        match claim {
            Claim::Orbits(claim) => {
                for listed in &claim.forms {
                    let (form, names) = self.realisation(&listed.form)?;
                    for (triple, n) in listed.triples.iter().zip(1..) {
                        writeln!(self.out, "Orbit {n}, characteristic {:?}:", triple.0)?;
                        let triple = cayley_triple(&self.field, &form, triple)?;
                        self.triple(&listed.form, triple, &names)?;
                    }
                }
            }
            Claim::Identification(claim) => drop(self.realisation(claim)?),
            Claim::Isomorphism(claim) => {
                let (_, source) = self.realisation(&claim.source)?;
                let (_, target) = self.realisation(&claim.target)?;
                if let Some(matrix) = &claim.matrix {
                    writeln!(self.out, "\nThe isomorphism from the first to the second:")?;
                    self.map("iso", matrix, &source, &target)?;
                }
            }
            Claim::Membership(claim) => {
                let (form, names) = self.realisation(&claim.form)?;
                for (element, n) in claim.elements.iter().zip(1..) {
                    writeln!(self.out, "Element {n} is (e), in the sl2-triple:")?;
                    let h = neutral_element(&self.field, &form.table, element)?;
                    let triple = [element.f.clone(), h, element.e.clone()];
                    self.triple(&claim.form, triple, &names)?;
                }
            }
        }
        Ok(())
    }
}

impl Verdict {
    /// Writes the bases, brackets, involutions, maps and triples that the theorem speaks of.
    ///
    /// # Errors
    /// If `out` fails, or the text would cost more work than the limit for checking.
    pub fn statement(&self, out: &mut dyn Write) -> Result<(), Box<dyn Error>> {
        let field = Field::new(&self.certificate().radicands, self.file_bytes)?;
        let mut printer = Printer { field, out };
        printer.claim(&self.certificate().claim)?;
        for (near, n) in self.extension().near.iter().zip(1..) {
            let Some(near) = near else { continue };
            let numbers = ["exact", "rounded"][usize::from(near.tolerance.is_some())];
            write!(printer.out, "\nStandard form {n} above is isomorphic to ")?;
            writeln!(printer.out, "the algebra below, in {numbers} numbers.")?;
            let own = printer.given(&near.names, &near.matrices)?;
            if near.matrices.is_none() {
                printer.brackets(&near.brackets, &own)?;
            }
        }
        Ok(())
    }
}
