//! The number of orbits of a classical form, from signed Young diagrams (Lemma 14).

use crate::catalogue::Name::{self, Exceptional, Over, Signed, SoStar};

/// The plus and minus boxes in a row, or in a pair of rows that must come together.
type Boxes = (usize, usize);

/// In how many ways (p, q) is a sum of pieces, where `pieces(n)` lists those of row length n.
fn ways((p, q): Boxes, pieces: impl Fn(usize) -> Vec<Boxes>) -> usize {
    let mut count = vec![vec![0; q + 1]; p + 1];
    count[0][0] = 1;
    for (plus, minus) in (1..=p + q).flat_map(pieces) {
        for i in plus..=p {
            for j in minus..=q {
                count[i][j] += count[i - plus][j - minus];
            }
        }
    }
    count[p][q]
}

/// The two rows of length n with alternating signs.
fn signed_rows(n: usize) -> Vec<Boxes> {
    vec![(n.div_ceil(2), n / 2), (n / 2, n.div_ceil(2))]
}

/// Partitions of n, where an even or an odd row is `even` or `odd` copies of its length, once
/// for each entry: `[1, 1]` is a row with a choice of sign, and `[2]` a pair of equal rows.
fn partitions(n: usize, even: &[usize], odd: &[usize]) -> usize {
    let kinds = |row: usize| [even, odd][row % 2];
    let pieces = |row| kinds(row).iter().map(|k| (k * row, 0)).collect();
    ways((n, 0), pieces)
}

/// Orthogonal diagrams: even rows come in pairs, and an odd row is allowed by the parity of its plus boxes.
fn orthogonal(signature: Boxes, allowed: [bool; 2]) -> usize {
    let is_allowed = |row: &Boxes| allowed[row.0 % 2];
    ways(signature, |n| match n % 2 {
        0 => vec![(n, n)],
        _ => signed_rows(n).into_iter().filter(is_allowed).collect(),
    })
}

/// The number of orbits of the connected adjoint group, zero included.
pub fn orbit_count(name: Name) -> Option<usize> {
    Some(match name {
        Signed("so", 0, _) => 1,
        Signed("so", p, q) => {
            let kinds = [[true, true], [true, false], [false, true], [false, false]];
            kinds.into_iter().map(|kind| orthogonal((p, q), kind)).sum()
        }
        Signed("su", p, q) => ways((p, q), signed_rows),
        Signed(_, p, q) => ways((p, q), |n| signed_rows(n)[..1 + n % 2].to_vec()),
        SoStar(n) => partitions(n / 2, &[1, 1], &[1]),
        Over("sl", n, 'R') => partitions(n, &[1], &[1]) + partitions(n, &[1], &[]),
        Over("sl", n, _) => partitions(n, &[1], &[1]),
        Over("sp", n, 'R') => partitions(n, &[1, 1], &[2]),
        Over("sp", n, _) => partitions(n, &[1], &[2]),
        Over(_, n, _) => partitions(n, &[2], &[1]) + partitions(n, &[2], &[]),
        Exceptional(..) => return None,
    })
}
