//! The simple real Lie algebras, each once, with its standard Vogan diagram (Lemma 6).

use std::fmt;

use crate::wire::Summand;
use crate::wire::Twist::{self, Complex, Inner, Outer};

/// A name, with the numbers that stand in it.
#[derive(Clone, Copy)]
pub enum Name {
    Su(usize, usize),
    So(usize, usize),
    Sp(usize, usize),
    SoStar(usize),
    /// sl(n,R), sl(n,H) or sl(n,C).
    Sl(usize, char),
    /// sp(n,R) or sp(n,C).
    Symplectic(usize, char),
    SoComplex(usize),
    /// A type, and what stands in brackets after it.
    Exceptional(char, usize, &'static str),
}

/// The real forms of a simple type, then the complex algebra itself: each with its twist and its
/// painted node, from 1, or 0 for none. Empty if there is no such type, or if it goes by another
/// name (C2 is B2, D3 is A3).
pub fn entries(family: char, rank: usize) -> Vec<(Twist, usize, Name)> {
    let mut list = Vec::new();
    let n = 2 * rank;
    let named = |twist, node, index| (twist, node, Name::Exceptional(family, rank, index));
    let inner = |node, index| named(Inner, node, index);
    match (family, rank) {
        ('A', 1..) => {
            let n = rank + 1;
            list.extend((0..=n / 2).map(|p| (Inner, p, Name::Su(p, n - p))));
            if n == 2 {
                list[1].2 = Name::Sl(2, 'R');
            } else if n % 2 == 1 {
                list.push((Outer, 0, Name::Sl(n, 'R')));
            } else {
                list.push((Outer, 0, Name::Sl(n / 2, 'H')));
                list.push((Outer, n / 2, Name::Sl(n, 'R')));
            }
        }
        ('B', 2..) => list.extend((0..=rank).map(|p| (Inner, p, Name::So(2 * p, n + 1 - 2 * p)))),
        ('C', 3..) => {
            list.extend((0..=rank / 2).map(|p| (Inner, p, Name::Sp(p, rank - p))));
            list.push((Inner, rank, Name::Symplectic(n, 'R')));
        }
        ('D', 4..) => {
            list.extend((0..=rank / 2).map(|p| (Inner, p, Name::So(2 * p, n - 2 * p))));
            list.extend((rank > 4).then_some((Inner, rank - 1, Name::SoStar(n))));
            let outer = |p: usize| (Outer, p, Name::So(2 * p + 1, n - 2 * p - 1));
            list.extend((0..rank.div_ceil(2)).map(outer));
        }
        ('G', 2) => list.extend([inner(0, "-14"), inner(2, "2")]),
        ('F', 4) => list.extend([inner(0, "-52"), inner(1, "4"), inner(4, "-20")]),
        ('E', 6) => {
            list.extend([inner(0, "-78"), named(Outer, 4, "6"), inner(2, "2")]);
            list.extend([inner(1, "-14"), named(Outer, 0, "-26")]);
        }
        ('E', 7) => list.extend([
            inner(0, "-133"),
            inner(2, "7"),
            inner(1, "-5"),
            inner(7, "-25"),
        ]),
        ('E', 8) => list.extend([inner(0, "-248"), inner(1, "8"), inner(8, "-24")]),
        _ => return list,
    }
    list.push(match family {
        'A' => (Complex, 0, Name::Sl(rank + 1, 'C')),
        'B' => (Complex, 0, Name::SoComplex(n + 1)),
        'C' => (Complex, 0, Name::Symplectic(n, 'C')),
        'D' => (Complex, 0, Name::SoComplex(n)),
        _ => named(Complex, 0, "C"),
    });
    list
}

/// The node to which θ takes node i of a summand, numbered from 0.
pub fn twisted_node(summand: &Summand, i: usize) -> usize {
    let rank = usize::from(summand.rank);
    match (summand.twist, summand.family) {
        (Complex, _) => (i + rank) % (2 * rank),
        (Outer, 'A') => rank - 1 - i,
        (Outer, 'D') if i >= rank - 2 => 2 * rank - 3 - i,
        (Outer, 'E') => [5, 1, 4, 3, 2, 0][i],
        _ => i,
    }
}

impl fmt::Display for Name {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Su(0, n) => write!(out, "su({n})"),
            Self::So(0, n) => write!(out, "so({n})"),
            Self::Sp(0, n) => write!(out, "sp({n})"),
            Self::Su(p, q) => write!(out, "su({p},{q})"),
            Self::So(p, q) => write!(out, "so({},{})", p.min(q), p.max(q)),
            Self::Sp(p, q) => write!(out, "sp({p},{q})"),
            Self::SoStar(n) => write!(out, "so*({n})"),
            Self::Sl(n, field) => write!(out, "sl({n},{field})"),
            Self::Symplectic(n, field) => write!(out, "sp({n},{field})"),
            Self::SoComplex(n) => write!(out, "so({n},C)"),
            Self::Exceptional(family, rank, index) => write!(out, "{family}{rank}({index})"),
        }
    }
}
