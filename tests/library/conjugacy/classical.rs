//! The classical lists of normal forms: Jordan's, Williamson's, and those of so(1,3) and so(2,2).

use fastrand::Rng;
use liecert_prover::{Element, Matrix};
use nalgebra::{DMatrix, DVector};

use super::{assert_classes, assert_fails, conjugacy, from_file, in_matrices, solver, text};
use crate::named;

type Whole = DMatrix<i64>;

fn element(x: &Whole) -> Element {
    let rows = x
        .row_iter()
        .map(|row| row.iter().copied().collect::<Vec<_>>());
    Element::Matrix(Matrix::from_rows(rows).unwrap())
}

/// The conjugate of x by 1 + n, where the square of n is zero.
fn sheared(x: Whole, n: &Whole) -> Whole {
    let one = Whole::identity(n.nrows(), n.nrows());
    (&one + n) * x * (&one - n)
}

/// The eigenvalue a + ib and the size of each Jordan block, of one of each conjugate pair.
fn jordan_blocks(size: usize, random: &mut Rng) -> Vec<(i64, i64, usize)> {
    let mut blocks = Vec::new();
    let mut left = size;
    while left > 0 {
        let b = if left > 1 { random.i64(0..2) } else { 0 };
        let width = 1 + b as usize;
        let length = random.usize(1..=left / width);
        blocks.push((random.i64(0..2), b, length));
        left -= width * length;
    }
    blocks
}

fn jordan_matrix(size: usize, blocks: &[(i64, i64, usize)]) -> Whole {
    let mut x = Whole::zeros(size, size);
    let mut first = 0;
    for (a, b, length) in blocks {
        let width = 1 + *b as usize;
        for at in first..first + width * length {
            x[(at, at)] = *a;
            if at >= first + width {
                x[(at - width, at)] = 1;
            }
            if width == 2 && (at - first) % 2 == 1 {
                (x[(at - 1, at)], x[(at, at - 1)]) = (*b, -b);
            }
        }
        first += width * length;
    }
    x
}

#[test]
fn real_jordan_forms_with_the_classes_that_split() {
    let mut random = Rng::with_seed(1);
    let mut splits = 0;
    for size in 2..=6 {
        let mut keyed = Vec::new();
        for _ in 0..8 {
            let blocks = jordan_blocks(size, &mut random);
            let x = jordan_matrix(size, &blocks);
            let trace = x.trace();
            let x = x * size as i64 - Whole::identity(size, size) * trace;
            let shifted =
                |(a, b, length): &(i64, i64, usize)| (a * size as i64 - trace, *b, *length);
            let mut key: Vec<_> = blocks.iter().map(shifted).collect();
            key.sort_unstable();
            // Only an odd block with a real eigenvalue lets a negative determinant commute with x.
            let is_split = blocks
                .iter()
                .all(|(_, b, length)| *b != 0 || length % 2 == 0);
            splits += usize::from(is_split);
            for sign in [1, -1, 1] {
                let mut mirror = Whole::identity(size, size);
                mirror[(0, 0)] = sign;
                let mut y = &mirror * &x * &mirror;
                for _ in 0..2 * size {
                    let row = random.usize(..size);
                    let mut n = Whole::zeros(size, size);
                    n[(row, (row + random.usize(1..size)) % size)] = random.i64(-1..=1);
                    y = sheared(y, &n);
                }
                keyed.push(((key.clone(), is_split && sign < 0), element(&y)));
            }
        }
        assert_classes(&in_matrices(&format!("sl({size},R)")), keyed);
    }
    assert!(splits > 5);
}

/// A summand of a quadratic Hamiltonian in Williamson's list.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Summand {
    Oscillator(i64),
    Saddle(i64),
    Free(i64),
    Focus(i64, i64),
    /// The frequencies 1 and -1 in a Jordan block, with its sign.
    Collision(i64),
}

impl Summand {
    fn freedoms(self) -> usize {
        1 + usize::from(matches!(self, Self::Focus(..) | Self::Collision(_)))
    }

    /// The entries of its Hessian on and above the diagonal, if its first coordinates are q and p.
    fn hessian(self, q: usize, p: usize) -> Vec<(usize, usize, i64)> {
        let turning = |b: i64| vec![(q + 1, p, b), (q, p + 1, -b)];
        match self {
            Self::Oscillator(w) => vec![(q, q, w), (p, p, w)],
            Self::Saddle(a) => vec![(q, p, a)],
            Self::Free(sign) => vec![(p, p, sign)],
            Self::Focus(a, b) => [turning(b), vec![(q, p, a), (q + 1, p + 1, a)]].concat(),
            Self::Collision(sign) => {
                [turning(1), vec![(q, q, sign), (q + 1, q + 1, sign)]].concat()
            }
        }
    }
}

/// The matrix of the Hamiltonian, after some symplectic transvections.
fn hamiltonian(summands: &[Summand], random: &mut Rng) -> Element {
    let n: usize = summands.iter().map(|x| x.freedoms()).sum();
    let j = Whole::from_fn(2 * n, 2 * n, |r, c| {
        i64::from(c == r + n) - i64::from(r == c + n)
    });
    let mut hessian = Whole::zeros(2 * n, 2 * n);
    let mut q = 0;
    for summand in summands {
        for (r, c, value) in summand.hessian(q, q + n) {
            (hessian[(r, c)], hessian[(c, r)]) = (value, value);
        }
        q += summand.freedoms();
    }
    let mut x = &j * hessian;
    for _ in 0..3 {
        let v = DVector::from_fn(2 * n, |_, _| random.i64(-1..=1));
        x = sheared(x, &(&v * v.transpose() * &j));
    }
    element(&x)
}

#[test]
fn williamsons_forms_with_both_signs_of_a_collision() {
    use Summand::{Collision, Focus, Free, Oscillator, Saddle};
    let mut random = Rng::with_seed(2);
    let single = [
        Oscillator(1),
        Oscillator(-1),
        Oscillator(2),
        Saddle(1),
        Free(1),
        Free(-1),
    ];
    let mut double = vec![vec![Focus(1, 1)], vec![Collision(1)], vec![Collision(-1)]];
    double.extend(single.iter().flat_map(|a| single.map(|b| vec![*a, b])));
    let with_third = |first: &Vec<Summand>| single.map(|x| [&first[..], &[x]].concat());
    let triple = double[..5].iter().flat_map(with_third).collect();
    let lists = [single.map(|x| vec![x]).to_vec(), double, triple];
    for (list, n) in lists.into_iter().zip(1..) {
        let mut keyed = Vec::new();
        for summands in list.iter().chain(&list[..6]) {
            let mut key = summands.clone();
            key.sort_unstable();
            keyed.push((key, hamiltonian(summands, &mut random)));
        }
        assert_classes(&in_matrices(&format!("sp({},R)", 2 * n)), keyed);
    }
}

#[test]
fn frequencies_have_the_signs_of_the_energy() {
    use Summand::Oscillator;
    let mut random = Rng::with_seed(3);
    for (frequencies, words) in [
        (&[-3][..], "frequency -3"),
        (&[2, 1], "frequencies +1 and +2"),
        (&[-2, 1], "frequencies +1 and -2"),
        (&[3, -1, 3], "frequencies -1 and +3 (twice)"),
        (&[-4, 3, -2, -1], "frequencies -1, -2, +3 and -4"),
    ] {
        let summands: Vec<Summand> = frequencies.iter().copied().map(Oscillator).collect();
        let subject = in_matrices(&format!("sp({},R)", 2 * summands.len()));
        let answer = conjugacy(&subject, &[hamiltonian(&summands, &mut random)]);
        let description = answer.elements[0].description();
        assert_eq!(description, format!("elliptic, with {words}"));
    }
}

#[test]
fn an_oscillator_in_kilograms_has_an_invertible_conjugator() {
    let answer = conjugacy(&in_matrices("sp(2,R)"), &[text("[[0,1e26],[-4e-26,0]]")]);
    assert_eq!(
        answer.elements[0].description(),
        "elliptic, with frequency +2"
    );
    let g = answer.elements[0].conjugator_matrix().unwrap();
    let determinant: f64 = g.entries().map(|(_, _, x)| x.to_f64()).product();
    assert_eq!(g.entries().count(), 2);
    assert!((determinant - 1.0).abs() < 1e-9, "{g:?}");
}

/// Combinations of J01, J02, J03, J12, J13 and J23, with the key of their coefficients.
fn combinations<K>(key: impl Fn([i64; 6]) -> K) -> Vec<(K, Element)> {
    let mut random = Rng::with_seed(4);
    let random = (0..80).map(|_| [(); 6].map(|()| random.i64(-1..=1)));
    let keyed = |c: [i64; 6]| {
        let names = ["J01", "J02", "J03", "J12", "J13", "J23"].map(String::from);
        let terms = names.into_iter().zip(c.map(Into::into));
        (key(c), Element::Combination(terms.collect()))
    };
    random.chain([[0; 6]]).map(keyed).collect()
}

#[test]
fn lorentz_generators_go_by_the_two_invariants_of_a_field() {
    let keyed = combinations(|c @ [e1, e2, e3, b3, b2, b1]| {
        let squares = e1 * e1 + e2 * e2 + e3 * e3 - b1 * b1 - b2 * b2 - b3 * b3;
        (squares, e1 * b1 - e2 * b2 + e3 * b3, c == [0; 6])
    });
    let answer = assert_classes(&from_file("lorentz.json"), keyed);
    assert!(answer.elements.iter().any(|x| x.parts == ["nilpotent"]));
}

#[test]
fn anti_de_sitter_generators_go_by_their_two_halves() {
    let keyed = combinations(|[c01, c02, c03, c12, c13, c23]| {
        [1, -1].map(|sign| {
            let (t, x, y) = (c01 + sign * c23, c02 + sign * c13, c03 - sign * c12);
            let square = t * t - x * x - y * y;
            (square, (square >= 0).then_some(t.signum()))
        })
    });
    let answer = assert_classes(&from_file("ads3.json"), keyed);
    assert!(answer.classes().len() > 20);
}

#[test]
fn eigenvalues_may_have_any_degree_and_differ_by_very_little() {
    let companion =
        |last: &str| format!("[[0,1,0,0,0],[0,0,1,0,0],[0,0,0,1,0],[0,0,0,0,1],[{last},1,0,0,0]]");
    let transposed = "[[0,0,0,0,1],[1,0,0,0,1],[0,1,0,0,0],[0,0,1,0,0],[0,0,0,1,0]]";
    let keyed = [
        (0, &*companion("1")),
        (1, &*companion("1+1/10^30")),
        (0, transposed),
    ]
    .map(|(key, x)| (key, text(x)));
    assert_classes(&in_matrices("sl(5,R)"), keyed.into());

    let keyed = [
        (0, "[[1,0,3],[0,1,4],[0,0,-2]]"),
        (1, "[[1,1,3],[0,1,4],[0,0,-2]]"),
        (2, "[[1,1,3],[0,1+1/10^30,4],[0,0,-2-1/10^30]]"),
        (2, "[[-2-1/10^30,0,0],[0,1,0],[0,0,1+1/10^30]]"),
        (3, "[[1,1,3],[-1/10^60,1,4],[0,0,-2]]"),
    ];
    let keyed = keyed.map(|(key, x)| (key, text(x)));
    let answer = assert_classes(&in_matrices("sl(3,R)"), keyed.into());
    let parts: Vec<String> = answer.elements.iter().map(|x| x.parts.join(" ")).collect();
    let (plain, block, pair) = ("hyperbolic", "hyperbolic nilpotent", "elliptic hyperbolic");
    assert_eq!(parts, [plain, block, plain, plain, pair]);
}

#[test]
fn what_is_out_of_reach_is_refused_with_the_reason() {
    let refusal = |subject, x: &str| solver().conjugacy(&subject, &[text(x)]);
    assert_fails(refusal(named("sl(17,R)"), "p1"), "256");
    assert_fails(refusal(named("sl(2,R)"), "I*p1"), "not real");
    assert_fails(refusal(in_matrices("su(2)"), "[[0,1],[1,0]]"), "by -i");
    assert_fails(
        refusal(
            in_matrices("su(2)"),
            "[[0.7071067811865476,1],[1,-0.7071067811865476]]",
        ),
        "by -i",
    );
    assert_fails(solver().conjugacy(&named("su(2)"), &[]), "no element");
}
