//! The Cartan involution on the Chevalley basis, and the weight vectors of k and p.

use smallvec::{SmallVec, smallvec};

use super::{RealForm, VoganDiagram};
use crate::roots::{Chevalley, Generator, Root, RootSystem};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Side {
    K,
    P,
}

impl Side {
    /// The side on which degree n of a carrier algebra lies.
    pub fn of_degree(n: i16) -> Self {
        if n % 2 == 0 { Self::K } else { Self::P }
    }

    /// The eigenvalue of θ.
    pub fn sign(self) -> i64 {
        if self == Self::K { 1 } else { -1 }
    }

    /// The side of a bracket.
    pub fn times(self, other: Self) -> Self {
        if self == other { Self::K } else { Self::P }
    }
}

/// A nonzero weight of t in k or p. Its weight vector is `x_root ± θ x_root`, or `x_root` if θ
/// fixes the root. Of two roots that θ swaps, the earlier one stands for both.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Weight {
    pub root: Root,
    pub side: Side,
}

/// An integer combination of the Chevalley basis.
pub type Combination = SmallVec<[(Generator, i64); 4]>;

/// A real form built from its standard Vogan diagram: the complex algebra, and θ on its roots.
#[derive(Debug)]
pub struct StandardForm {
    pub real_form: RealForm,
    pub complex: Chevalley,
    /// `θ x_a = sign · x_image`, for every root.
    theta: Vec<(Root, i64)>,
}

impl StandardForm {
    pub fn new(form: &RealForm) -> Self {
        Self::with_diagrams(form, form.summands())
    }

    /// The algebra of the same types as `form`, with the θ of these diagrams in turn.
    pub fn with_diagrams(form: &RealForm, diagrams: &[VoganDiagram]) -> Self {
        let mut theta: Vec<(Root, i64)> = Vec::new();
        for summand in diagrams {
            let start = theta.len();
            for (node, image) in summand.involution().into_iter().enumerate() {
                let sign = if node + 1 == summand.painted { -1 } else { 1 };
                theta.push((Root::new(start + image), sign));
            }
        }
        Self::with_involution(form, theta)
    }

    /// The algebra of the same types as `form`, in which θ takes each simple root vector to a
    /// sign times another.
    pub fn with_involution(form: &RealForm, theta: Vec<(Root, i64)>) -> Self {
        let complex = Chevalley::new(&form.types());
        let theta = complex.extended(theta);
        Self {
            real_form: form.clone(),
            complex,
            theta,
        }
    }

    pub fn roots(&self) -> &RootSystem {
        &self.complex.roots
    }

    /// The root to which θ takes a.
    pub fn twin(&self, a: Root) -> Root {
        self.theta[a.index()].0
    }

    /// The s with `θ x_a = s · x_twin`.
    pub fn twin_sign(&self, a: Root) -> i64 {
        self.theta[a.index()].1
    }

    /// The node to which θ takes node i.
    pub fn twin_node(&self, i: usize) -> usize {
        self.twin(Root::new(i)).index()
    }

    /// The weight that a root stands for on one side, if there is one.
    pub fn weight(&self, root: Root, side: Side) -> Option<Weight> {
        let (twin, sign) = self.theta[root.index()];
        (root < twin || (root == twin && sign == side.sign())).then_some(Weight { root, side })
    }

    /// The nonzero weights of one side, the positive ones first.
    pub fn weights(&self, side: Side) -> impl Iterator<Item = Weight> {
        self.roots()
            .all()
            .filter_map(move |root| self.weight(root, side))
    }

    pub fn dim_p(&self) -> usize {
        let swapped = (0..self.roots().rank()).filter(|i| *i < self.twin_node(*i));
        swapped.count() + self.weights(Side::P).count()
    }

    /// Whether θ fixes the root, and its root space lies in p.
    pub fn is_noncompact(&self, a: Root) -> bool {
        self.theta[a.index()] == (a, -1)
    }

    pub fn opposite(&self, weight: Weight) -> Weight {
        Weight {
            root: self.roots().minus(weight.root),
            ..weight
        }
    }

    pub fn vector(&self, Weight { root, side }: Weight) -> Combination {
        let (twin, sign) = self.theta[root.index()];
        let mut vector = smallvec![(Generator::X(root), 1)];
        if twin != root {
            vector.push((Generator::X(twin), sign * side.sign()));
        }
        vector
    }

    /// The value of a weight on the bracket of its vector with the opposite one: 2, or 1 if the
    /// root and its twin add up to a root.
    pub fn self_pairing(&self, Weight { root, .. }: Weight) -> i64 {
        let twin = self.twin(root);
        if twin == root {
            2
        } else {
            2 + self.roots().pairing(twin, root)
        }
    }

    /// Hands `emit` each term of the bracket of two combinations.
    pub fn bracket(&self, x: &Combination, y: &Combination, mut emit: impl FnMut(Generator, i64)) {
        for (a, m) in x {
            for (b, n) in y {
                self.complex
                    .bracket(*a, *b, |generator, c| emit(generator, m * n * c));
            }
        }
    }

    /// The bracket of two weight vectors as a multiple of a third, unless it is zero or has
    /// weight zero.
    pub fn weight_product(&self, a: Weight, b: Weight) -> Option<(Weight, i64)> {
        let side = a.side.times(b.side);
        let mut found = None;
        let mut total = 0;
        self.bracket(&self.vector(a), &self.vector(b), |generator, n| {
            if let Generator::X(root) = generator
                && let Some(weight) = self.weight(root, side)
            {
                found = Some(weight);
                total += n;
            }
        });
        found.filter(|_| total != 0).map(|weight| (weight, total))
    }
}
