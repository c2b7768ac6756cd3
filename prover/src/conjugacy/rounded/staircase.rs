//! The parts of a rounded element, from ranks alone.
//!
//! Eigenvalues move by a root of the noise, but singular values only by the noise. So the generalised
//! kernel l of ad x is found one kernel at a time. The semisimple part of x is its part in the centre of l.

use nalgebra::{DMatrix, DVector, SVD};

use super::chart::Chart;
use crate::conjugacy::fixed::FixedForm;
use crate::monitor::Miss::NotFound;
use crate::monitor::{Deadline, Found, require};

const SVD_STEPS_PER_ROW: usize = 200;
/// The centre of l is told from the rest by singular values below this share of the largest.
const CENTRAL: f64 = 2e-2;
/// So many random elements of l are bracketed with it.
const PROBES: usize = 4;
/// Parts that miss their relations by more than this are not worth trying.
const MAX_DEFECT: f64 = 0.05;

/// An orthonormal basis of l, kernel by kernel, in the coordinates of [`Chart::orthonormal`].
pub struct Staircase {
    basis: DMatrix<f64>,
    /// How much each power of ad x adds to the kernel.
    pub widths: Vec<usize>,
}

/// In the real basis.
pub struct Parts {
    pub s: DVector<f64>,
    pub e: DVector<f64>,
    /// That of a triple through e in l.
    pub neutral: DVector<f64>,
    /// By how much their relations fail.
    pub defect: f64,
}

/// With the singular values in falling order.
pub fn svd(matrix: DMatrix<f64>) -> Found<SVD<f64, nalgebra::Dyn, nalgebra::Dyn>> {
    require(matrix.iter().all(|x| x.is_finite()))?;
    let steps = SVD_STEPS_PER_ROW * matrix.ncols();
    SVD::try_new(matrix, true, true, f64::EPSILON, steps).ok_or(NotFound)
}

/// The shortest x that comes nearest to solving the equations, if their matrix has this rank.
pub fn solve(matrix: DMatrix<f64>, wanted: &DVector<f64>, rank: usize) -> Found<DVector<f64>> {
    let mut svd = svd(matrix)?;
    svd.singular_values
        .iter_mut()
        .skip(rank)
        .for_each(|x| *x = 0.0);
    svd.solve(wanted, 0.0).map_err(|_| NotFound)
}

/// Orthonormal bases of the kernel and of its complement, where `is_zero` is given a singular value and the largest.
fn split(matrix: DMatrix<f64>, is_zero: impl Fn(f64, f64) -> bool) -> Found<[DMatrix<f64>; 2]> {
    let svd = svd(matrix)?;
    let values = &svd.singular_values;
    let rank = values.iter().filter(|x| !is_zero(**x, values[0])).count();
    let axes = svd.v_t.ok_or(NotFound)?.transpose();
    Ok([
        axes.columns_range(rank..).into(),
        axes.columns_range(..rank).into(),
    ])
}

impl Staircase {
    pub fn new(ad: &DMatrix<f64>, threshold: f64, deadline: Deadline) -> Found<Self> {
        let dim = ad.nrows();
        let mut rest = DMatrix::identity(dim, dim);
        let mut columns: Vec<DVector<f64>> = Vec::new();
        let mut widths = Vec::new();
        while rest.ncols() > 0 {
            deadline.check()?;
            let quotient = rest.transpose() * ad * &rest;
            let [kernel, complement] = split(quotient, |x, _| x <= threshold)?;
            if kernel.ncols() == 0 {
                break;
            }
            widths.push(kernel.ncols());
            columns.extend((&rest * kernel).column_iter().map(Into::into));
            rest *= complement;
        }
        let basis = DMatrix::from_fn(dim, columns.len(), |i, j| columns[j][i]);
        Ok(Self { basis, widths })
    }

    pub fn dim(&self) -> usize {
        self.basis.ncols()
    }

    /// Whether a nilpotent element of l can have these ranks. It keeps the Killing form, so its
    /// Jordan blocks of each even size come in pairs.
    pub fn is_possible(&self) -> bool {
        let is_paired = |pair: &[usize]| pair.iter().sum::<usize>() % 2 == 0;
        let later = self.widths.get(1..);
        later.is_some_and(|widths| widths.chunks(2).all(is_paired))
    }

    /// The part of x in the centre of l, along the brackets of l.
    fn central_part(
        &self,
        form: &FixedForm,
        chart: &Chart,
        x: &DVector<f64>,
    ) -> Found<DVector<f64>> {
        let in_l = &chart.basis * &self.basis;
        let mut random = fastrand::Rng::with_seed(1);
        let mut brackets = DMatrix::zeros(PROBES * form.dim(), self.dim());
        for at in 0..PROBES {
            let probe = &in_l * DVector::from_fn(self.dim(), |_, _| random.f64() - 0.5);
            let images = chart.orthonormal(&form.ad(&probe)) * &self.basis;
            brackets
                .rows_mut(at * form.dim(), form.dim())
                .copy_from(&images);
        }
        let [centre, _] = split(brackets, |x, largest| x <= CENTRAL * largest)?;
        if centre.ncols() == 0 {
            return Ok(DVector::zeros(form.dim()));
        }
        let centre = in_l * centre;
        let mut duals = &form.metric * &centre;
        duals.rows_mut(0, form.basis.dim_k).neg_mut();
        let killing = duals.transpose() * &centre;
        let coordinates = killing.lu().solve(&(duals.transpose() * x));
        Ok(centre * coordinates.ok_or(NotFound)?)
    }

    /// For an x of about the length 1.
    pub fn parts(&self, form: &FixedForm, chart: &Chart, x: &DVector<f64>) -> Found<Parts> {
        let zero = DVector::zeros(form.dim());
        let rank_of_square = match self.widths[..] {
            [] => return Err(NotFound),
            [_] => {
                return Ok(Parts {
                    s: x.clone(),
                    e: zero.clone(),
                    neutral: zero,
                    defect: 0.0,
                });
            }
            [first, second, ..] => self.dim() - first - second,
        };
        require(rank_of_square > 0)?;
        let s = self.central_part(form, chart, x)?;
        let e = x - &s;
        let ad_e = form.ad(&e);
        let square = chart.orthonormal(&(&ad_e * &ad_e)) * &self.basis;
        let f = solve(square, &(chart.coordinates(&e) * -2.0), rank_of_square)?;
        let neutral = &ad_e * (&chart.basis * (&self.basis * f));
        let raised = form.length(&(&ad_e * &neutral + &e * 2.0)) / form.length(&e);
        let commuting = form.length(&(form.ad(&s) * &neutral)) / form.length(&neutral);
        let defect = raised.max(commuting);
        require(defect < MAX_DEFECT)?;
        Ok(Parts {
            s,
            e,
            neutral,
            defect,
        })
    }
}
