//! The elements that a statement speaks of.

use super::conjugacy::is_complex;
use super::statement::{Printed, Printer, given_name};
use super::tolerance::decimal;
use crate::identification::present;
use crate::membership::neutral_element;
use crate::wire::{Claim, Extension, Matrices, Membership, Realisation, Vector};

/// What an exact element is called. The given one is another, if it is rounded or complex.
fn title(extension: &Extension, number: usize) -> String {
    if extension.nearby().is_some() || is_complex(extension, number) {
        format!("The representative of element {number}")
    } else {
        format!("Element {number}")
    }
}

impl Printer<'_> {
    fn vector(&mut self, left: &str, claim: &Realisation, x: &Vector, names: &[String]) -> Printed {
        self.equation(left, &present(&self.field, claim, x.clone())?, names)
    }

    /// Gives the names of the basis in which the elements are printed.
    pub fn membership(
        &mut self,
        claim: &Membership,
        extension: &Extension,
    ) -> Printed<Vec<String>> {
        let (form, names) = self.realisation(&claim.form)?;
        for (element, n) in claim.elements.iter().zip(1..) {
            let title = title(extension, n);
            writeln!(self.out, "{title} is (e), in the sl2-triple:")?;
            let h = neutral_element(&self.field, &form.table, &element.e, &element.f)?;
            let triple = [element.f.clone(), h, element.e.clone()];
            self.triple(&claim.form, triple, &names)?;
        }
        for item in extension.complex().unwrap_or_default() {
            writeln!(self.out, "Element {} is (re) + i·(im):", item.element + 1)?;
            self.vector("(re)", &claim.form, &item.x[0], &names)?;
            self.vector("(im)", &claim.form, &item.x[1], &names)?;
        }
        Ok(names)
    }

    /// The same for an identification, with the elements of its theorem on conjugacy.
    pub fn conjugacy(
        &mut self,
        claim: &Realisation,
        extension: &Extension,
    ) -> Printed<Vec<String>> {
        let (_, names) = self.realisation(claim)?;
        for (element, n) in extension.conjugacy().unwrap_or_default().iter().zip(1..) {
            let title = title(extension, n);
            writeln!(self.out, "{title} is (x), with its two commuting parts:")?;
            let x = self.field.add(&element.s, 1, &element.e)?;
            self.vector("(x)", claim, &x, &names)?;
            self.vector("(semisimple)", claim, &element.s, &names)?;
            self.vector("(nilpotent)", claim, &element.e, &names)?;
        }
        Ok(names)
    }

    /// The rounded elements. `names` are those in which their representatives were printed.
    pub fn nearby(&mut self, claim: &Claim, extension: &Extension, names: &[String]) -> Printed {
        let (Some(items), [realisation]) = (extension.nearby(), &claim.realisations()[..]) else {
            return Ok(());
        };
        let near = extension.near.iter().flatten().next();
        let (names, matrices) = match (near, &realisation.algebra) {
            (Some(near), _) => {
                let given: Vec<String> = near.names.iter().map(|name| given_name(name)).collect();
                write!(self.out, "\nRepresentatives are taken into that algebra ")?;
                writeln!(self.out, "by one isomorphism, which is near this map:")?;
                self.map("phi", &near.map, names, &given)?;
                (given, &near.matrices)
            }
            (None, Some(algebra)) => (names.to_vec(), &algebra.matrices),
            (None, None) => (names.to_vec(), &None),
        };
        let units = self.matrix_units(matrices.as_ref().map_or(0, |Matrices(size, _)| *size))?;
        for (item, n) in items.iter().zip(1..) {
            let tolerance = decimal(item.tolerance);
            write!(
                self.out,
                "\nElement {n} is (x). In each real coordinate it is within "
            )?;
            writeln!(
                self.out,
                "{tolerance} of a conjugate of its representative:"
            )?;
            self.equation(
                "(x)",
                &item.given,
                if item.matrix { &units } else { &names },
            )?;
        }
        Ok(())
    }
}
