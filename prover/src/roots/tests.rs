//! The sizes of the root systems.

use super::{RootSystem, SimpleType};

#[test]
fn root_systems_have_the_known_dimensions() {
    for kind in SimpleType::up_to(12) {
        let n = kind.rank;
        let dim = match (kind.family.letter(), n) {
            ('A', _) => n * (n + 2),
            ('B' | 'C', _) => n * (2 * n + 1),
            ('D', _) => n * (2 * n - 1),
            (_, 2) => 14,
            (_, 4) => 52,
            _ => [78, 133, 248][n - 6],
        };
        assert_eq!(RootSystem::new(&[kind]).dim(), dim, "{kind}");
    }
}
