//! Text that is made a piece at a time, since a long list of orbits does not fit in memory.

use crate::parallel;

/// So many items are written at once, on all cores.
const BATCH: usize = 256;

pub type Pieces<'a> = Box<dyn Iterator<Item = String> + 'a>;

pub fn one<'a>(text: impl Into<String>) -> Pieces<'a> {
    Box::new(std::iter::once(text.into()))
}

pub fn chained<'a>(parts: impl IntoIterator<Item = Pieces<'a>, IntoIter: 'a>) -> Pieces<'a> {
    Box::new(parts.into_iter().flatten())
}

/// The text of each item, given its index, with a separator between them.
pub fn each<'a, T: Sync>(
    items: &'a [T],
    separator: &'static str,
    write: impl Fn(usize, &T) -> String + Sync + 'a,
) -> Pieces<'a> {
    Box::new((0..items.len()).step_by(BATCH).map(move |first| {
        let text = |at: usize| {
            let before = if first + at == 0 { "" } else { separator };
            before.to_owned() + &write(first + at, &items[first + at])
        };
        parallel::tabulate(BATCH.min(items.len() - first), text).collect()
    }))
}
