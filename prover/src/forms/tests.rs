//! The laws of the brackets.

use proptest::prelude::*;

use super::{RealBasis, RealForm, StandardForm};
use crate::linalg::Vector;
use crate::roots::SimpleType;
use crate::testing::{number, seeded};

proptest! {
    #![proptest_config(ProptestConfig { cases: 40, ..seeded() })]

    #[test]
    fn real_tables_satisfy_jacobi_and_theta_preserves_them(
        form in prop::sample::select(SimpleType::up_to(6).flat_map(RealForm::all_of).collect::<Vec<_>>()),
        vectors in prop::array::uniform3(prop::collection::vec((0..1000_usize, number()), 1..8)),
    ) {
        let form = StandardForm::new(&form);
        let basis = RealBasis::new(&form);
        let table = basis.table(&form);
        let [x, y, z]: [Vector; 3] = vectors.map(|v| v.into_iter().map(|(i, c)| (i % basis.dim(), c)).collect());
        let twice = |a, b, c| table.bracket(a, &table.bracket(b, c));
        prop_assert!((&(&twice(&x, &y, &z) + &twice(&y, &z, &x)) + &twice(&z, &x, &y)).is_zero());
        prop_assert_eq!(basis.theta(&table.bracket(&x, &y)), table.bracket(&basis.theta(&x), &basis.theta(&y)));
    }
}
