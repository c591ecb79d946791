//! The matrix-vector product, along the rows or down the columns as the matrix is stored.

use super::element::{Element, PART};
use super::levels::{Levels, Stored, Sums, fetch, period, put, settle};
use super::update::{is_zero, rescale, update};
use super::{reduce, scalar};
use crate::array::threads::{share, workers};
use crate::lanes::dispatch;
use crate::lanes::views::{Buffer, Matrix, Strided, StridedMut};
use crate::real::Real;

/// The most rows that are summed together.
const ROWS: usize = 1024;
/// Rows shorter than this are not worth merging lanes for.
const SHORT_ROW: usize = 16;

/// `alpha` and `beta`.
pub(super) type Scalars<E> = [<E as Element>::Sum; 2];

dispatch! {
    /// Adds `a x` to `sums`, which has the levels of four rows after those of the four before.
    fn add_columns<V>[E: Element](a: Matrix<E>, x: Strided<E>, sums: &mut [Stored]) {
        let limbs = E::Sum::LIMBS;
        let mut rooms: [Buffer<E, PART>; 4] = [Buffer::new(), Buffer::new(), Buffer::new(), Buffer::new()];
        // Four columns at a time: few enough for the prefetcher to follow. Zeros fill the last four.
        for first in (0..x.len()).step_by(4) {
            let mut factors = [E::default().splat::<V>(); 4];
            for (factor, value) in factors.iter_mut().zip(x.part(first, 4).iter()) {
                *factor = value.splat();
            }
            let count = if E::WIDTH == 4 { (x.len() - first).min(4) } else { 4 };
            let sweep = (first + 4) % period::<E>() == 0;
            for (part, sums) in sums.chunks_mut(PART / 4 * limbs).enumerate() {
                let groups = sums.len() / limbs;
                let mut columns: [&[[E; 4]]; 4] = [&[]; 4];
                for (j, (column, room)) in columns.iter_mut().zip(&mut rooms).enumerate() {
                    let values = a.column(first + j).part(part * PART, PART);
                    *column = &values.padded(4 * groups, room).as_chunks().0[..groups];
                }
                for group in 0..groups {
                    let stored = &mut sums[group * limbs..];
                    let mut sums = Sums::<V, E>::new(fetch(stored, limbs));
                    for j in 0..count {
                        sums.add_product(E::load(&columns[j][group]), factors[j]);
                    }
                    if sweep {
                        sums.sweep();
                    }
                    put(sums.levels, stored, limbs);
                }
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
        let mut room = Buffer::<[E::Sum; 4], { PART / 4 }>::new();
        for start in (0..y.len().div_ceil(PART)).map(|part| part * PART) {
            let mut y = y.part(start, PART);
            let groups = room.fill(y.len().div_ceil(4), |_| [E::Sum::ZERO; 4]);
            for (group, values) in (start / 4..).zip(groups.iter_mut()) {
                let mut four = Sums::<V, E>::new(fetch(&sums[group * step..], E::Sum::LIMBS));
                four.sweep();
                four.distil();
                *values = match four.values() {
                    Some(values) => values,
                    None => settle_each(four.lanes(), a.some_rows(4 * group, 4), x),
                };
            }
            update(scalars[0], &groups.as_flattened()[..y.len()], scalars[1], &mut y);
        }
    }
}

/// The four elements of `a x` whose levels are `sums`.
#[cold]
#[inline(never)]
fn settle_each<E: Element>(sums: [Levels; 4], a: Matrix<E>, x: Strided<E>) -> [E::Sum; 4] {
    std::array::from_fn(|i| settle(sums[i]).unwrap_or_else(|| scalar::dot(a.row(i), x)))
}

/// The product with one lane for each row, which adds its terms from the left.
fn down_columns<E: Element>(
    a: Matrix<E>,
    x: Strided<E>,
    scalars: Scalars<E>,
    y: &mut StridedMut<E::Sum>,
) {
    let mut room = Buffer::<Stored, ROWS>::new();
    for start in (0..y.len()).step_by(ROWS) {
        let (a, mut y) = (a.some_rows(start, ROWS), y.part(start, ROWS));
        let sums = room.fill(y.len().div_ceil(4) * E::Sum::LIMBS, |_| Stored::default());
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
    let mut room = Buffer::<E::Sum, PART>::new();
    for start in (0..y.len()).step_by(PART) {
        let mut y = y.part(start, PART);
        let values = room.fill(y.len(), |i| reduce::dot(a.row(start + i), x, workers));
        update(alpha, values, beta, &mut y);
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
    let by_rows = n >= SHORT_ROW && (m < 4 || !a.is_by_columns());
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
