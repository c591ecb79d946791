//! Long double-double sums in six operations a term instead of ten, checked afterwards.
//!
//! The partial sums of a run of 16 products are at most `N`, the product of the two runs' norms. A
//! sum that starts at `2.25 N` so stays above its terms, and the rounding error of each step takes
//! one subtraction and one FMA. That error is below `R = u ufp(3.25 N)`. The three FMAs of a step
//! then round by `uR/2`, `uR` and `uR`, and the sums of the 16 errors by `101 uR` together; with the
//! cross terms that is less than `480 u² N` a run.
//!
//! The bound of `k` terms leaves `15 k u² A` for these errors, and the runs' sums add up to at most
//! `A` in magnitude. So a result is good if its margin, the total of `|sum| - 32 N / k` over its
//! runs, is not negative. That holds for nearly all dense data; other sums are done again.

use crate::Dd;
use crate::array::blas::element::Element;
use crate::array::blas::levels::{Stored, Sums, fetch, put};
use crate::eft::{fast_two_sum, two_sum};
use crate::lanes::pipes::Pipes;
use crate::lanes::{Lanes, Vector, dispatch};
use crate::wide::pow2;

/// The terms that share a bias.
pub(super) const RUN: usize = 16;
/// With fewer terms, too many blocks of random data would be done again.
pub(super) const LEAST_TERMS: usize = 320;
/// The bias is the product of two norms, each scaled by this.
const SCALE: f64 = 1.5;

/// The two limbs of the terms of a run.
type Run = [[Stored; 2]; RUN];

/// Whether the bound is certain for a block with these margins.
#[inline]
pub(super) fn keeps_the_bound(margins: &[Stored]) -> bool {
    let good = |margin: &f64| (0.0..=f64::MAX).contains(margin);
    margins.iter().all(|column| column.0.iter().all(good))
}

/// The lanes in which the bound is certain.
#[inline(always)]
pub(super) fn is_good<V: Pipes>(margins: &Stored) -> V::Mask {
    let margins = V::from_array(margins.0);
    V::splat(0.0).less_eq(margins) & margins.less_eq(V::splat(f64::MAX))
}

/// The scaled norm of each lane, or more where squares underflow.
#[inline(always)]
fn norm<V: Pipes>(run: &Run) -> V {
    let (mut squares, mut total) = (V::splat(0.0), V::splat(0.0));
    for [high, _] in run {
        let x = V::from_array(high.0);
        (squares, total) = (x.mul_add(x, squares), total + x.abs());
    }
    V::select(squares.less(V::splat(pow2(-960))), total, squares.sqrt()) * V::splat(SCALE)
}

/// Adds `x` times each lane of `y` to a column of biased sums.
#[inline(always)]
fn add_terms<V: Pipes>(x: &[Stored; 2], y: &[Stored; 2], highs: &mut [V; 4], lows: &mut [V; 4]) {
    let (x0, x1) = (V::from_array(x[0].0), V::from_array(x[1].0));
    for j in 0..4 {
        let (y0, y1) = (
            V::splat(y[0].0[Dd::LANES[j]]),
            V::splat(y[1].0[Dd::LANES[j]]),
        );
        let before = highs[j];
        highs[j] = x0.mul_add(y0, before);
        let error = x0.mul_add(y0, before - highs[j]);
        lows[j] = (lows[j] + x1.mul_add(y0, x0.mul_add(y1, error))).pinned();
    }
}

/// Adds the product of two panels, each with the norms of its runs, to `block` and its `margins`.
#[inline(always)]
fn multiply_panels<V: Pipes>(
    (a, a_norms): (&[Run], &[Stored]),
    (b, b_norms): (&[Run], &[Stored]),
    weight: f64,
    block: &mut [Stored; 8],
    margins: &mut [Stored; 4],
) {
    for ((a, a_norm), (b, b_norm)) in a.iter().zip(a_norms).zip(b.iter().zip(b_norms)) {
        let (mut biases, mut lows) = ([V::from_array(a_norm.0); 4], [V::splat(0.0); 4]);
        for (bias, lane) in biases.iter_mut().zip(Dd::LANES) {
            *bias = *bias * V::splat(b_norm.0[lane]);
        }
        let mut highs = biases;
        // Unrolled by hand, which saves the moves between the old and the new sums.
        for (x, y) in a.as_chunks::<4>().0.iter().zip(b.as_chunks::<4>().0) {
            add_terms(&x[0], &y[0], &mut highs, &mut lows);
            add_terms(&x[1], &y[1], &mut highs, &mut lows);
            add_terms(&x[2], &y[2], &mut highs, &mut lows);
            add_terms(&x[3], &y[3], &mut highs, &mut lows);
        }
        for j in 0..4 {
            let (high, low) = fast_two_sum(highs[j] - biases[j], lows[j]);
            // As `Sums::add`, but on the adders, which have time here.
            let (sum, error) = two_sum(V::from_array(block[2 * j].0), high);
            let rest = V::from_array(block[2 * j + 1].0) + (low + error);
            (block[2 * j].0, block[2 * j + 1].0) = (sum.to_array(), rest.to_array());
            let margin = V::from_array(margins[j].0) + high.abs();
            margins[j].0 = biases[j].mul_add(V::splat(-weight), margin).to_array();
        }
    }
    for column in block.as_chunks_mut::<2>().0 {
        let mut sums = Sums::<V, Dd>::new(fetch(column, 2));
        sums.sweep();
        put(sums.levels, column, 2);
    }
}

dispatch! {
    /// Clears the sums whose bound is not certain.
    pub(super) fn clear_doubtful<V>(sums: &mut [Stored], margins: &[Stored]) {
        for (column, margins) in sums.chunks_mut(2).zip(margins) {
            for level in column {
                level.0 = V::select(is_good::<V>(margins), V::from_array(level.0), V::splat(0.0)).to_array();
            }
        }
    }

    /// Adds the product of each of the first `shape.0` panels and each of the `shape.1` others to its
    /// block of `sums` and its four `margins`. The whole sums have `k` terms.
    pub(super) fn multiply<V>(
        panels: &[Stored],
        shape: (usize, usize),
        k: usize,
        norms: &mut [Stored],
        sums: &mut [Stored],
        margins: &mut [Stored],
    ) {
        let runs: &[Run] = panels.as_chunks().0.as_chunks().0;
        for (run, stored) in runs.iter().zip(&mut *norms) {
            stored.0 = norm::<V>(run).to_array();
        }
        // The margins count biases, not `N`.
        let weight = 32.0 / (SCALE * SCALE * k as f64);
        let length = runs.len() / (shape.0 + shape.1);
        let panel = |i: usize| (&runs[i * length..][..length], &norms[i * length..][..length]);
        let mut blocks = sums.as_chunks_mut().0.iter_mut().zip(margins.as_chunks_mut().0);
        for j in shape.0..shape.0 + shape.1 {
            for (i, (block, margins)) in (0..shape.0).zip(&mut blocks) {
                multiply_panels::<V>(panel(i), panel(j), weight, block, margins);
            }
        }
    }
}
