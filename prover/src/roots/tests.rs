//! The laws of the brackets.

use proptest::prelude::*;

use super::{RootSystem, SimpleType};
use crate::forms::{Form, RealBasis, RealForm};
use crate::linalg::Vector;
use crate::testing::{number, seeded};

proptest! {
    #![proptest_config(ProptestConfig { cases: 40, ..seeded() })]

    #[test]
    fn real_tables_satisfy_jacobi_and_theta_preserves_them(
        form in prop::sample::select(SimpleType::up_to(6).flat_map(Form::all_of).collect::<Vec<_>>()),
        vectors in prop::array::uniform3(prop::collection::vec((0..1000_usize, number()), 1..8)),
    ) {
        let form = RealForm::new(&form);
        let basis = RealBasis::new(&form);
        let table = basis.table(&form);
        let [x, y, z]: [Vector; 3] = vectors.map(|v| v.into_iter().map(|(i, c)| (i % basis.dim(), c)).collect());
        let twice = |a, b, c| table.bracket(a, &table.bracket(b, c));
        prop_assert!((&(&twice(&x, &y, &z) + &twice(&y, &z, &x)) + &twice(&z, &x, &y)).is_zero());
        prop_assert_eq!(basis.theta(&table.bracket(&x, &y)), table.bracket(&basis.theta(&x), &basis.theta(&y)));
    }
}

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
