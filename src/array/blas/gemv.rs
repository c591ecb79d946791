//! The matrix-vector product, along the rows or down the columns as the matrix is stored.

use super::element::{Element, load_group};
use super::levels::{Stored, Sums, fetch, period, put, settle};
use super::update::{is_zero, rescale, update};
use super::{reduce, scalar};
use crate::array::threads::{share, workers};
use crate::lanes::dispatch;
use crate::lanes::views::{Matrix, Strided, StridedMut};
use crate::real::Real;

/// The most rows that are summed together.
const ROWS: usize = 256;
/// Rows shorter than this are not worth merging lanes for.
const SHORT_ROW: usize = 16;
/// Results on their way to `y`.
const BATCH: usize = 32;

/// `alpha` and `beta`.
pub(super) type Scalars<E> = [<E as Element>::Sum; 2];

dispatch! {
    /// Adds `a x` to `sums`, which has the levels of four rows after those of the four before.
    fn add_columns<V>[E: Element](a: Matrix<E>, x: Strided<E>, sums: &mut [Stored]) {
        let limbs = E::Sum::LIMBS;
        // Four columns at a time: few enough for the prefetcher to follow.
        for start in (0..x.len()).step_by(4) {
            let (a, x) = (a.some_columns(start, 4), x.part(start, 4));
            let sweep = (start + 4) % period::<E>() == 0;
            for (group, stored) in sums.chunks_exact_mut(limbs).enumerate() {
                let mut sums = Sums::<V, E>::new(fetch(stored, limbs));
                for (j, factor) in x.iter().enumerate() {
                    sums.add_product(load_group(a.column(j), group), factor.splat());
                }
                if sweep {
                    sums.sweep();
                }
                put(sums.levels, stored, limbs);
            }
        }
    }

    /// `y = alpha a x + beta y`, given the levels of `a x` for each four rows, `step` apart in `sums`.
    pub(super) fn finish<V>[E: Element](
        sums: &[Stored],
        step: usize,
        a: Matrix<E>,
        x: Strided<E>,
        scalars: Scalars<E>,
        y: &mut StridedMut<E::Sum>,
    ) {
        let mut values = [E::Sum::ZERO; BATCH];
        for start in (0..y.len()).step_by(BATCH) {
            let mut y = y.part(start, BATCH);
            let values = &mut values[..y.len()];
            for (first, values) in (start..).step_by(4).zip(values.chunks_mut(4)) {
                let mut four = Sums::<V, E>::new(fetch(&sums[first / 4 * step..], E::Sum::LIMBS));
                four.sweep();
                let lanes = four.into_lanes();
                for (i, value) in values.iter_mut().enumerate() {
                    *value = settle(lanes[E::LANES[i]])
                        .unwrap_or_else(|| scalar::dot(a.row(first + i), x));
                }
            }
            update(scalars[0], Strided::from(&*values), scalars[1], &mut y);
        }
    }
}

/// The product with one lane for each row, which adds its terms from the left.
pub(super) fn down_columns<E: Element>(
    a: Matrix<E>,
    x: Strided<E>,
    scalars: Scalars<E>,
    y: &mut StridedMut<E::Sum>,
) {
    let mut sums = [Stored::default(); ROWS];
    for start in (0..y.len()).step_by(ROWS) {
        let (a, mut y) = (a.some_rows(start, ROWS), y.part(start, ROWS));
        let sums = &mut sums[..y.len().div_ceil(4) * E::Sum::LIMBS];
        sums.fill(Stored::default());
        add_columns(a, x, sums);
        finish(sums, E::Sum::LIMBS, a, x, scalars, &mut y);
    }
}

/// The product as one dot product for each row, each on `workers` threads.
fn along_rows<E: Element>(
    a: Matrix<E>,
    x: Strided<E>,
    [alpha, beta]: Scalars<E>,
    y: &mut StridedMut<E::Sum>,
    workers: usize,
) {
    let mut values = [E::Sum::ZERO; BATCH];
    for start in (0..y.len()).step_by(BATCH) {
        let mut y = y.part(start, BATCH);
        let values = &mut values[..y.len()];
        for (i, value) in values.iter_mut().enumerate() {
            *value = reduce::dot(a.row(start + i), x, workers);
        }
        update(alpha, Strided::from(&*values), beta, &mut y);
    }
}

/// `y = alpha a x + beta y`, for shapes that agree.
pub(super) fn gemv<E: Element>(
    a: Matrix<E>,
    x: Strided<E>,
    scalars: Scalars<E>,
    mut y: StridedMut<E::Sum>,
) {
    let (m, n) = (y.len(), x.len());
    if n == 0 || is_zero(scalars[0]) {
        return rescale(scalars[1], &mut y);
    }
    let by_rows = n >= SHORT_ROW && (m < 4 || a.by_columns().is_none());
    let workers = workers((m * n).saturating_mul(E::COST));
    if by_rows && m < 4 * workers {
        return along_rows(a, x, scalars, &mut y, reduce::workers_for(x));
    }
    let size = m.div_ceil(workers).clamp(1, ROWS).next_multiple_of(4);
    share(workers, y.into_parts(size), |tasks| {
        for (start, mut y) in tasks {
            let a = a.some_rows(start, size);
            if by_rows {
                along_rows(a, x, scalars, &mut y, 1);
            } else {
                down_columns(a, x, scalars, &mut y);
            }
        }
    });
}
