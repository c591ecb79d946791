//! The matrix product, packed and blocked after Goto and van de Geijn, "Anatomy of high-performance
//! matrix multiplication".
//!
//! A task is one square tile of `c`. Its sums stay in levels until their last term, so each is
//! added from the left in one lane, whatever the size of the tiles and whichever thread has them.

use super::element::{Element, load_group};
use super::gemv::{down_columns, finish, gemv};
use super::levels::{Stored, Sums, fetch, period, put};
use super::update::{is_zero, rescale};
use crate::array::threads::{share, workers};
use crate::lanes::dispatch;
use crate::lanes::pipes::Pipes;
use crate::lanes::views::{Matrix, MatrixMut};
use crate::real::Real;

/// The terms of a sum that are packed at a time: a multiple of the period of the sweeps, and few
/// enough for two panels to share the first-level cache.
const DEPTH: usize = 128;
/// The limbs along the side of the largest tile. Its packed rows take 512 kB, and all buffers 2 MB.
const SIDE_LIMBS: usize = 512;
/// Tiles are not cut below this side to give threads work: packing would dominate.
const LEAST_SIDE: usize = 16;

/// Adds the product of two panels to `N` columns of a 4 by 4 block, from column `first` on.
#[inline(always)]
fn multiply_panels<V: Pipes, T: Real, const N: usize>(
    a: &[Stored],
    b: &[Stored],
    first: usize,
    block: &mut [Stored],
) {
    let (limbs, run) = (T::LIMBS, T::LIMBS * period::<T>());
    let block = &mut block[first * limbs..][..N * limbs];
    let mut sums = [Sums::<V, T>::zero(); N];
    for (j, sums) in sums.iter_mut().enumerate() {
        sums.levels = fetch(&block[j * limbs..], limbs);
    }
    for (a, b) in a.chunks(run).zip(b.chunks(run)) {
        for (a, b) in a.chunks_exact(limbs).zip(b.chunks_exact(limbs)) {
            let column = fetch(a, limbs);
            for (j, sums) in sums.iter_mut().enumerate() {
                let mut factor = [V::splat(0.0); 4];
                for (limb, stored) in factor.iter_mut().zip(b) {
                    *limb = V::splat(stored.0[T::LANES[first + j]]);
                }
                sums.add_product(column, factor);
            }
        }
        for sums in &mut sums {
            sums.sweep();
        }
    }
    for (j, sums) in sums.iter().enumerate() {
        put(sums.levels, &mut block[j * limbs..], limbs);
    }
}

dispatch! {
    /// Copies `a` into panels of four rows, each a vector for each limb of each column.
    fn pack<V>[T: Real](a: Matrix<T>, panels: &mut [Stored]) {
        let length = a.columns() * T::LIMBS;
        for (group, panel) in panels.chunks_exact_mut(length).enumerate() {
            for (j, limbs) in panel.chunks_exact_mut(T::LIMBS).enumerate() {
                put::<V>(load_group(a.column(j), group), limbs, T::LIMBS);
            }
        }
    }

    /// Adds the product of each panel of `a` and the `columns` columns of the panel `b` to a block of `sums`.
    fn multiply<V>[T: Real](a: &[Stored], b: &[Stored], columns: usize, sums: &mut [Stored]) {
        for (a, block) in a.chunks_exact(b.len()).zip(sums.chunks_exact_mut(4 * T::LIMBS)) {
            if const { T::LIMBS == 2 } {
                multiply_panels::<V, T, 4>(a, b, 0, block);
            } else {
                for first in 0..columns {
                    multiply_panels::<V, T, 1>(a, b, first, block);
                }
            }
        }
    }
}

/// `c = alpha a b + beta c` for one tile. `space` is kept from one tile to the next.
fn multiply_tile<T: Real>(
    a: Matrix<T>,
    b: Matrix<T>,
    scalars: [T; 2],
    mut c: MatrixMut<T>,
    space: &mut Vec<Stored>,
) {
    let ((m, n), k) = (c.shape(), a.columns());
    let (a_panels, b_panels, block) = (m.div_ceil(4), n.div_ceil(4), 4 * T::LIMBS);
    let (strip, longest) = (a_panels * block, k.min(DEPTH) * T::LIMBS);
    let needed = strip * b_panels + (a_panels + b_panels) * longest;
    space.clear();
    if space.try_reserve_exact(needed).is_err() {
        // Slower, with the same bits.
        return (0..n).for_each(|j| down_columns(a, b.column(j), scalars, &mut c.column(j)));
    }
    space.resize(needed, Stored::default());
    let (sums, packed) = space.split_at_mut(strip * b_panels);
    for start in (0..k).step_by(DEPTH) {
        let length = (k - start).min(DEPTH) * T::LIMBS;
        let (packed_a, rest) = packed.split_at_mut(a_panels * length);
        let packed_b = &mut rest[..b_panels * length];
        pack(a.some_columns(start, DEPTH), packed_a);
        pack(b.some_rows(start, DEPTH).transposed(), packed_b);
        let strips = packed_b.chunks(length).zip(sums.chunks_mut(strip));
        for (j, (panel, sums)) in strips.enumerate() {
            multiply::<T>(packed_a, panel, (n - 4 * j).min(4), sums);
        }
    }
    for j in 0..n {
        let sums = &sums[j / 4 * strip + j % 4 * T::LIMBS..];
        finish(sums, block, a, b.column(j), scalars, &mut c.column(j));
    }
}

/// `c = alpha a b + beta c`, for shapes that agree.
pub(super) fn gemm<T: Real>(a: Matrix<T>, b: Matrix<T>, scalars: [T; 2], mut c: MatrixMut<T>) {
    let ((m, n), k) = (c.shape(), a.columns());
    if m == 0 || n == 0 {
        return;
    } else if k == 0 || is_zero(scalars[0]) {
        return (0..n).for_each(|j| rescale(scalars[1], &mut c.column(j)));
    } else if n == 1 {
        return gemv(a, b.column(0), scalars, c.column(0));
    } else if m == 1 {
        return gemv(b.transposed(), a.row(0), scalars, c.transposed().column(0));
    }
    let workers = workers((m * n).saturating_mul(k).saturating_mul(T::COST));
    let tiles = |side| m.div_ceil(side) * n.div_ceil(side);
    let mut side = SIDE_LIMBS / T::LIMBS;
    while workers > 1 && side > LEAST_SIDE && tiles(side) < 6 * workers {
        side /= 2;
    }
    share(workers.min(tiles(side)), c.into_tiles(side), |tasks| {
        let mut space = Vec::new();
        for (i, j, tile) in tasks {
            let (a, b) = (a.some_rows(i, side), b.some_columns(j, side));
            multiply_tile(a, b, scalars, tile, &mut space);
        }
    });
}
