//! A basis of restricted root vectors. In it A is diagonal, and a root element of N is sparse.

use std::collections::HashMap;

use dashu_base::BitTest;
use dashu_int::IBig;
use dashu_ratio::RBig;
use nalgebra::DVector;

use super::iwasawa::Iwasawa;
use crate::field::{Number, times_two_to};
use crate::linalg::{Span, Vector};
use crate::parallel;

/// The number `mantissa · 2^exponent`.
#[derive(Clone)]
pub struct Parameter {
    pub mantissa: IBig,
    pub exponent: isize,
}

/// An entry of `(ad x)^order / order!`.
pub struct Entry {
    pub from: usize,
    pub to: usize,
    pub order: usize,
    exact: RBig,
    /// With x and the basis scaled to length 1.
    pub float: f64,
}

/// An orthogonal basis by increasing height: θ of the root vectors, a, m, and the root vectors.
pub struct AdaptedBasis {
    pub vectors: Vec<Vector>,
    /// The linear forms that give the coordinates.
    pub duals: Vec<Vector>,
    pub lengths: Vec<f64>,
    /// The values on the h of [`Iwasawa::torus`].
    pub labels: Vec<Vec<i64>>,
    /// The values on the basis of a, scaled to length 1.
    pub weights: Vec<Vec<f64>>,
    /// [`Iwasawa::regular`], in the basis scaled to length 1.
    pub regular: DVector<f64>,
    /// The basis of a, scaled to length 1, in the h of the torus.
    in_torus: Vec<Vec<f64>>,
    /// For the x of each root, the entries of its exponential, by decreasing `from`.
    pub series: Vec<Vec<Entry>>,
    /// Those of order 1 again, as (from, to, float), packed for speed.
    ads: Vec<Vec<(u16, u16, f64)>>,
}

/// `n · 2^by`, rounded down.
pub fn shifted(n: IBig, by: isize) -> IBig {
    match by.unsigned_abs() {
        up if by >= 0 => n << up,
        down => n >> down,
    }
}

impl Parameter {
    /// `value · 2^log`, to about 30 bits.
    pub fn new(value: f64, log: f64) -> Self {
        let exponent = (value.abs().log2() + log).floor() - 30.0;
        let mantissa = (value.abs().log2() + log - exponent).exp2().copysign(value);
        Self {
            mantissa: (mantissa as i64).into(),
            exponent: exponent as isize,
        }
    }

    pub fn number(&self) -> Number {
        let power = IBig::ONE << self.exponent.unsigned_abs();
        match self.exponent < 0 {
            true => RBig::from_parts_signed(self.mantissa.clone(), power).into(),
            false => RBig::from(&self.mantissa * power).into(),
        }
    }
}

impl AdaptedBasis {
    pub fn new(iwasawa: &Iwasawa) -> Option<Self> {
        let upper = iwasawa.roots.iter().map(|root| root.x.clone());
        let lower = upper.clone().rev().map(|x| iwasawa.basis.theta(&x));
        let vectors: Vec<Vector> = lower.chain(iwasawa.levi.clone()).chain(upper).collect();
        let mut basis = Self {
            vectors: Vec::new(),
            duals: Vec::new(),
            lengths: Vec::new(),
            labels: Vec::new(),
            weights: Vec::new(),
            regular: DVector::zeros(0),
            in_torus: Vec::new(),
            series: Vec::new(),
            ads: Vec::new(),
        };
        for v in vectors {
            let dual = v.combine(&iwasawa.gram);
            let square = dual.dot(&v);
            let weight = |root: &usize| {
                let image = iwasawa.table.bracket(&iwasawa.roots[*root].h, &v);
                image.dot(&dual).over(&square)?.as_integer()
            };
            let labels = iwasawa.torus.iter().map(weight).collect::<Option<_>>()?;
            basis.labels.push(labels);
            basis.duals.push(dual.scale(&square.inverse()?));
            basis.lengths.push(square.to_f64().sqrt());
            basis.vectors.push(v);
        }
        let mut torus = Span::default();
        for root in &iwasawa.torus {
            torus.insert(&iwasawa.roots[*root].h);
        }
        for at in (iwasawa.roots.len()..).take(torus.dim()) {
            let found = torus.coordinates(&basis.vectors[at])?;
            let part = |h: usize| found.get(h).map_or(0.0, Number::to_f64) / basis.lengths[at];
            basis.in_torus.push((0..torus.dim()).map(part).collect());
        }
        let weight = |labels: &Vec<i64>| {
            let value = |h: &Vec<f64>| h.iter().zip(labels).map(|(x, n)| x * *n as f64).sum();
            basis.in_torus.iter().map(value).collect()
        };
        basis.weights = basis.labels.iter().map(weight).collect();
        let regular =
            |at: usize, _| basis.duals[at].dot(&iwasawa.regular).to_f64() * basis.lengths[at];
        basis.regular = DVector::from_fn(basis.dim(), regular);
        let mut spaces: HashMap<&[i64], Vec<usize>> = HashMap::new();
        for (at, weight) in basis.labels.iter().enumerate() {
            spaces.entry(weight).or_default().push(at);
        }
        let first = basis.dim() - iwasawa.roots.len();
        let series = |root: usize| basis.exponential(iwasawa, &spaces, first + root);
        basis.series = parallel::tabulate(iwasawa.roots.len(), series).collect();
        let ad = |series: &Vec<Entry>| {
            let linear = series.iter().filter(|entry| entry.order == 1);
            linear
                .map(|entry| (entry.from as u16, entry.to as u16, entry.float))
                .collect()
        };
        basis.ads = basis.series.iter().map(ad).collect();
        Some(basis)
    }

    /// The entries of exp(ad x) - 1, for the basis vector x.
    fn exponential(
        &self,
        iwasawa: &Iwasawa,
        spaces: &HashMap<&[i64], Vec<usize>>,
        x: usize,
    ) -> Vec<Entry> {
        let column = |from: usize| -> Vector {
            let weights = self.labels[from].iter().zip(&self.labels[x]);
            let sum: Vec<i64> = weights.map(|(a, b)| a + b).collect();
            let Some(space) = spaces.get(&sum[..]) else {
                return Vector::default();
            };
            let image = iwasawa.table.bracket(&self.vectors[x], &self.vectors[from]);
            let coordinate = |to: &usize| (*to, image.dot(&self.duals[*to]));
            space.iter().map(coordinate).collect()
        };
        let ad: Vec<Vector> = (0..self.dim()).map(column).collect();
        let mut entries = Vec::new();
        for from in (0..self.dim()).rev() {
            let mut term = ad[from].clone();
            let mut order = 1;
            while !term.is_zero() {
                let unit = self.lengths[from] * self.lengths[x].powi(order as i32);
                entries.extend(term.entries().iter().map(|(to, value)| Entry {
                    from,
                    to: *to,
                    order,
                    exact: value.as_rational().unwrap_or_default(),
                    float: value.to_f64() * self.lengths[*to] / unit,
                }));
                order += 1;
                term = term.combine(&ad).scale(&Number::ratio(1, order as i64));
            }
        }
        entries
    }

    pub fn dim(&self) -> usize {
        self.vectors.len()
    }

    /// The entries (from, to, value) of ad of the x of a root, all scaled to length 1.
    pub fn ad(&self, root: usize) -> impl Iterator<Item = (usize, usize, f64)> {
        self.ads[root]
            .iter()
            .map(|&(from, to, value)| (from.into(), to.into(), value))
    }

    /// The index of the x of a root.
    pub fn place(&self, root: usize) -> usize {
        self.dim() - self.series.len() + root
    }

    /// The coordinates of a vector of the real basis, as integers over `2^bits`.
    pub fn fixed(&self, v: &Vector, bits: usize) -> Vec<IBig> {
        // The guard bits absorb the rounding of each term.
        let guarded =
            |(at, x): &(usize, Number)| (*at, RBig::from(x.fixed_point(bits + 16)).into());
        let v: Vector = v.entries().iter().map(guarded).collect();
        let coordinate = |dual: &Vector| dual.dot(&v).fixed_point(0) >> 16;
        self.duals.iter().map(coordinate).collect()
    }

    /// Applies exp(t·ad x) for the x of a root. A coordinate is read before it is changed.
    pub fn exponentiate(&self, root: usize, t: &Parameter, v: &mut [IBig]) {
        let mut powers = vec![t.mantissa.clone()];
        for entry in &self.series[root] {
            if v[entry.from].is_zero() {
                continue;
            }
            while powers.len() < entry.order {
                powers.push(&powers[powers.len() - 1] * &t.mantissa);
            }
            let product = &v[entry.from] * (&powers[entry.order - 1] * entry.exact.numerator());
            let change = shifted(product, t.exponent * entry.order as isize);
            v[entry.to] += match entry.exact.is_int() {
                true => change,
                false => change / entry.exact.denominator(),
            };
        }
    }

    /// The value of each weight on an element of a.
    pub fn scalings(&self, logs: &[f64]) -> Vec<f64> {
        let value = |weight: &Vec<f64>| weight.iter().zip(logs).map(|(n, x)| n * x).sum();
        self.weights.iter().map(value).collect()
    }

    /// An element of a in the h of the torus.
    pub fn in_torus(&self, logs: &[f64]) -> Vec<f64> {
        let part = |h: usize| self.in_torus.iter().zip(logs).map(|(a, x)| a[h] * x).sum();
        (0..logs.len()).map(part).collect()
    }

    /// The image of a vector in fixed point under the element of A that scales by 2 to these powers, in the basis scaled to length 1.
    /// It is divided by a power of two if it is large, whose exponent comes second.
    pub fn floats(&self, v: &[IBig], bits: usize, scalings: &[f64]) -> (DVector<f64>, f64) {
        let size = |at: usize| v[at].bit_len() as f64 - bits as f64 + scalings[at];
        let nonzero = (0..self.dim()).filter(|at| !v[*at].is_zero());
        let scale = nonzero.map(size).fold(0.0, f64::max);
        let entry = |at: usize, _| {
            let length = v[at].bit_len() as isize;
            let leading = shifted(v[at].clone(), 62 - length).to_f64().value();
            let unit = (size(at) - scale).min(0.0).exp2();
            times_two_to(leading, -62) * unit * self.lengths[at]
        };
        (DVector::from_fn(self.dim(), entry), scale)
    }

    /// From the basis scaled to length 1 to the real basis.
    pub fn in_real_basis(&self, v: &DVector<f64>) -> DVector<f64> {
        let mut image = DVector::zeros(self.dim());
        for (at, vector) in self.vectors.iter().enumerate() {
            for (index, value) in vector.entries() {
                image[*index] += value.to_f64() * v[at] / self.lengths[at];
            }
        }
        image
    }
}
