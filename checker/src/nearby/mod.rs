//! The theorem on nearby elements: one of a stated class lies near a rounded one
//! (`spec/nearby.md`, Lemmas 47 and 48).
//!
//! Builds on: conjugacy, near.

pub mod wire;

use num_bigint::BigInt;
use num_traits::Signed;

use crate::conjugacy::decimal::compare;
use crate::conjugacy::walk::{Position, Walker};
use crate::kernel::field::Field;
use crate::kernel::form::Form;
use crate::kernel::rejection::{Checked, Rule, exactly, within};
use crate::kernel::wire::{Matrices, Realisation, Vector};
use crate::near::ruler::Ruler;
use crate::near::wire::Near;
use wire::Nearby;

/// The algebra that the given elements are in. It has been checked.
pub struct Home<'a> {
    pub realisation: &'a Realisation,
    /// With the distance that its checks ended on.
    pub near: Option<(&'a Near, &'a BigInt)>,
}

impl Home<'_> {
    /// The map F from g to the coordinates of a given element, and how many those are.
    fn chart(&self, field: &Field, dim: usize, is_matrix: bool) -> Checked<(Vector, usize)> {
        let identity = Vector::integral((0..dim).map(|i| (i * dim + i, 1)));
        let (map, matrices) = match (self.near, &self.realisation.algebra) {
            (Some((near, _)), _) => (&near.map, &near.matrices),
            (None, Some(algebra)) => (&algebra.map, &algebra.matrices),
            (None, None) => (&identity, &None),
        };
        if !is_matrix {
            return Ok((map.clone(), dim));
        }
        let missing = || Rule::Shape.broken("it is a matrix, and the algebra has none");
        let Matrices(size, entries) = matrices.as_ref().ok_or_else(missing)?;
        let width = 2 * size * size;
        Ok((field.apply(entries, [dim, width], map)?, width))
    }

    /// Lemmas 47 and 48: how far the image of the true conjugate can be from F of the end of the walk.
    fn slack(
        &self,
        walker: &Walker,
        ruler: Ruler,
        (chart, width): (&Vector, usize),
        end: &Position,
    ) -> Checked<BigInt> {
        let Ruler { field, dim, .. } = ruler;
        let Some((near, distance)) = self.near else {
            return ruler.times(&ruler.length(chart)?, &(&end.error * 3 * dim.pow(2)));
        };
        let images = field.apply(chart, [dim, width], &near.frame)?;
        let length = walker.distance(end, &Vector::integral([]))?;
        let drift: BigInt = (field.times(distance, &length)? * 6_u8) >> near.bits;
        ruler.times(&ruler.length(&images)?, &(drift + 1 + &end.error * 2))
    }

    /// Lemmas 47 and 48: a conjugate of the representative is within the tolerance of the given element.
    fn is_within(&self, walker: &Walker, representative: &Vector, item: &Nearby) -> Checked {
        let field = walker.field;
        let dim = walker.form.table.dim;
        let bits = item.path.bits.into();
        let ruler = Ruler { field, bits, dim };
        let (chart, width) = self.chart(field, dim, item.matrix)?;
        field.admit(&item.given, width)?;
        let end = walker.walk(representative, &item.path)?;
        let slack = self.slack(walker, ruler, (&chart, width), &end)?;
        let image = field.apply(&chart, [dim, width], &end.vector())?;
        let mut largest = BigInt::ZERO;
        for coordinate in field.round(&field.add(&image, -1, &item.given)?, bits)? {
            largest = largest.max(coordinate.units.abs() + coordinate.terms);
        }
        let (digits, power) = item.tolerance;
        let allowed = ruler.one() * digits;
        let order = compare(field, &(largest + slack), &allowed, power.into())?;
        Rule::Inside.require(order.is_le(), "it is not shown to be within the tolerance")
    }
}

/// The representatives have been admitted.
pub fn are_nearby(
    field: &Field,
    home: &Home,
    representatives: &[Vector],
    items: &[Nearby],
) -> Checked {
    exactly("given elements", items.len(), representatives.len())?;
    let form = Form::new(field, home.realisation)?;
    let walker = Walker::new(field, &form)?;
    for ((representative, item), number) in representatives.iter().zip(items).zip(1_usize..) {
        let place = format_args!("given element {number}");
        within(place, home.is_within(&walker, representative, item))?;
    }
    Ok(())
}
