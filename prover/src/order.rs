//! Sorting that is compiled once. The standard library's is compiled again for each type and each
//! comparison, which lengthens the first build, so only hot loops call it directly.

use std::cmp::Ordering;

/// The swaps that sort so many items, keeping the order of equal ones: the partner of each index in turn.
#[inline(never)]
fn partners(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut sources: Vec<usize> = (0..count).collect();
    sources.sort_by(|a, b| compare(*a, *b));
    for at in 0..count {
        // An item that stood at an earlier index has been swapped away from there.
        while sources[at] < at {
            sources[at] = sources[sources[at]];
        }
    }
    sources
}

/// Stable sorts.
pub trait Order<T> {
    fn order_by(&mut self, compare: impl Fn(&T, &T) -> Ordering);

    fn order_by_key<K: Ord>(&mut self, key: impl Fn(&T) -> K) {
        self.order_by(|a, b| key(a).cmp(&key(b)));
    }

    fn order(&mut self)
    where
        T: Ord,
    {
        self.order_by(T::cmp);
    }
}

impl<T> Order<T> for [T] {
    fn order_by(&mut self, compare: impl Fn(&T, &T) -> Ordering) {
        let partners = partners(self.len(), &|a, b| compare(&self[a], &self[b]));
        partners
            .into_iter()
            .enumerate()
            .for_each(|(at, partner)| self.swap(at, partner));
    }
}

#[cfg(test)]
mod tests {
    use super::Order;

    #[test]
    fn it_is_the_stable_sort() {
        let mut random = fastrand::Rng::with_seed(1);
        for length in 0..60 {
            let mut items: Vec<(u8, usize)> = (0..length).map(|at| (random.u8(..9), at)).collect();
            let mut sorted = items.clone();
            sorted.sort();
            items.order_by_key(|item| item.0);
            assert_eq!(items, sorted);
        }
    }
}
