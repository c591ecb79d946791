//! The matrix-vector product, along the rows or down the columns as the matrix is stored.
//!
//! Each element is a running sum; [`sums`](super::sums) explains their *levels* and *sweeps*.

use super::element::{Element, PART};
use super::sums::{Sums, value_of};
use super::update::{is_zero, rescale, update};
use super::{reduce, scalar};
use crate::array::threads::{share, workers};
use crate::lanes::records::load;
use crate::lanes::{MAX_LANES, Simd, with_simd};
use crate::real::Real;
use crate::real::format::{Format, MAX_LIMBS};
use crate::views::{Buffer, Matrix, Strided, StridedMut};

/// The most rows in one task.
const ROWS: usize = 1024;
/// The columns that are read side by side: few enough for the prefetcher to follow.
const COLUMNS: usize = 4;
/// With fewer rows than this, lanes are better spent along the rows.
const FEW_ROWS: usize = 4;
/// Rows shorter than this are not worth merging lanes for.
const SHORT_ROW: usize = 16;

/// `alpha` and `beta`.
pub(super) type Scalars<E> = [<E as Element>::Sum; 2];

/// Adds `a x` to `sums`. That holds the levels of the first `V::LANES` rows, then those of the next, and so on.
#[inline(always)]
fn add_columns<V: Simd, E: Element>(a: Matrix<E>, x: Strided<E>, sums: &mut [V]) {
    let limbs = E::Sum::LIMBS;
    let mut rooms = [(); COLUMNS].map(|()| Buffer::<E, PART>::new());
    for first in (0..x.len()).step_by(COLUMNS) {
        let mut factors = [E::default().splat::<V>(); COLUMNS];
        for (factor, value) in factors.iter_mut().zip(x.part(first, COLUMNS).iter()) {
            *factor = value.splat();
        }
        // Where products are cheap, zeros fill the last columns, and the loop has a fixed length.
        let count = if E::Sum::PRODUCT_COST > 1 {
            (x.len() - first).min(COLUMNS)
        } else {
            COLUMNS
        };
        let sweep = (first + COLUMNS).is_multiple_of(E::Sum::SWEEP_PERIOD);
        for (part, sums) in sums.chunks_mut(PART / V::LANES * limbs).enumerate() {
            let vectors = sums.len() / limbs;
            let mut columns: [&[E]; COLUMNS] = [&[]; COLUMNS];
            for (j, (column, room)) in columns.iter_mut().zip(&mut rooms).enumerate() {
                let values = a.column(first + j).part(part * PART, PART);
                *column = &values.padded(vectors * V::LANES, room)[..vectors * V::LANES];
            }
            for i in 0..vectors {
                let stored = &mut sums[i * limbs..];
                let mut sums = Sums::<V, E>::fetch(stored);
                for j in 0..count {
                    sums.add_product(load(&columns[j][i * V::LANES..]), factors[j]);
                }
                if sweep {
                    sums.sweep();
                }
                sums.put(stored);
            }
        }
    }
}

/// `y = alpha a x + beta y`, given the levels of `a x` for each vector of rows, `step` apart in `sums`.
#[inline(always)]
pub(super) fn finish<V: Simd, E: Element>(
    (sums, step): (&[V], usize),
    a: Matrix<E>,
    x: Strided<E>,
    [alpha, beta]: Scalars<E>,
    y: &mut StridedMut<E::Sum>,
) {
    let mut room = Buffer::<E::Sum, PART>::new();
    for start in (0..y.len().div_ceil(PART)).map(|part| part * PART) {
        let mut y = y.part(start, PART);
        let values = room.fill(y.len().next_multiple_of(V::LANES), |_| E::Sum::ZERO);
        for (i, values) in (start / V::LANES..).zip(values.chunks_exact_mut(V::LANES)) {
            let mut sums = Sums::<V, E>::fetch(&sums[i * step..]);
            sums.sweep();
            sums.distil();
            if !sums.store_values(values) {
                value_each(&{ sums }, a.some_rows(i * V::LANES, V::LANES), x, values);
            }
        }
        update(alpha, &values[..y.len()], beta, &mut y);
    }
}

/// The elements of `a x`, from their `sums`. One that is not finite is recomputed by the scalar loop.
#[cold]
#[inline(never)]
fn value_each<V: Simd, E: Element>(
    sums: &Sums<V, E>,
    a: Matrix<E>,
    x: Strided<E>,
    values: &mut [E::Sum],
) {
    for (i, value) in values.iter_mut().enumerate() {
        *value = value_of(sums.levels_of(i)).unwrap_or_else(|| scalar::dot(a.row(i), x));
    }
}

/// The product with one lane for each row, which adds its terms from the left.
#[inline(always)]
fn down_columns<V: Simd, E: Element>(
    a: Matrix<E>,
    x: Strided<E>,
    scalars: Scalars<E>,
    y: &mut StridedMut<E::Sum>,
) {
    const VECTORS: usize = 1024;
    let (mut room, rows) = (Buffer::<V, VECTORS>::new(), VECTORS / MAX_LIMBS * V::LANES);
    for start in (0..y.len()).step_by(rows) {
        let (a, mut y) = (a.some_rows(start, rows), y.part(start, rows));
        let sums = room.fill(
            y.len().div_ceil(V::LANES) * E::Sum::LIMBS,
            #[inline(always)]
            |_| V::splat(0.0),
        );
        add_columns(a, x, sums);
        finish((sums, E::Sum::LIMBS), a, x, scalars, &mut y);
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
    let by_rows = n >= SHORT_ROW && (m < FEW_ROWS || !a.is_by_columns());
    let workers = workers((m * n).saturating_mul(E::Sum::PRODUCT_COST));
    if by_rows && m < FEW_ROWS * workers {
        return along_rows(a, x, scalars, &mut y, reduce::workers_for(x));
    }
    let size = m
        .div_ceil(workers)
        .clamp(1, ROWS)
        .next_multiple_of(MAX_LANES);
    share(workers, y.into_parts(size), |tasks| {
        for (start, mut y) in tasks {
            let a = a.some_rows(start, size);
            if by_rows {
                along_rows(a, x, scalars, &mut y, 1);
            } else {
                with_simd!(V, y.len() => down_columns::<V, E>(a, x, scalars, &mut y));
            }
        }
    });
}
