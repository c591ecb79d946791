//! The arithmetic of the [biased](super::biased) method, on one run of terms. That module defines the words *run*,
//! *bias* and *margin*, and derives the error.

use crate::dd::kernel::Pair;
use crate::eft::{fast_two_sum, two_sum};
use crate::lanes::Lanes;
use crate::wide::pow2;

/// The terms that share a bias.
pub(super) const RUN: usize = 16;
/// The terms between two sweeps of the [running sums](crate::real::running), however many are packed at a time.
pub(super) const SWEEP_PERIOD: usize = 128;
/// With fewer terms, too many sums of random data would fail the test and be recomputed.
pub(super) const LEAST_TERMS: usize = 320;
/// The bias is the product of two norms, each scaled by this.
pub(super) const SCALE: f64 = 1.5;
/// In a sum of `k` terms, a run takes `PRICE / k` times the product of its norms from the margin.
pub(super) const PRICE: f64 = 32.0;

/// The two limbs of the terms of a run.
pub(super) type Run<L> = [Pair<L>; RUN];

/// `SCALE` times the Euclidean norm of the first limbs, in each lane. Where their squares underflow, the sum of
/// their magnitudes stands in for the norm, since it is at least as large.
#[inline(always)]
pub(super) fn norm<L: Lanes>(run: &Run<L>) -> L {
    let (mut squares, mut total) = (L::splat(0.0), L::splat(0.0));
    for &[x, _] in run {
        (squares, total) = (x.mul_add(x, squares), total + x.abs());
    }
    // Multiplying a subnormal by `SCALE` can round it down by a ninth (4.5 units become 4), so it is doubled first.
    let is_subnormal = total.less(L::splat(f64::MIN_POSITIVE));
    let total = L::select(is_subnormal, total + total, total);
    L::select(squares.less(L::splat(pow2(-960))), total, squares.sqrt()) * L::splat(SCALE)
}

/// Adds `x * y` to a biased sum, which is a double and the sum of its errors. A run starts with `[bias, 0]`.
#[inline(always)]
pub(super) fn add_term<L: Lanes>(
    [before, low]: Pair<L>,
    [x0, x1]: Pair<L>,
    [y0, y1]: Pair<L>,
) -> Pair<L> {
    let high = x0.mul_add(y0, before);
    let error = x0.mul_add(y0, before - high);
    let low = low + x1.mul_add(y0, x0.mul_add(y1, error));
    [high, low.pinned_in_register()]
}

/// A biased sum without its `bias`, normalised.
#[inline(always)]
pub(super) fn unbiased<L: Lanes>([high, low]: Pair<L>, bias: L) -> Pair<L> {
    fast_two_sum(high - bias, low).into()
}

/// Adds the sum of a run to a [running sum](crate::real::running). It uses plain additions, since the FMAs of
/// [`add_term`] keep the CPU's multipliers busy and leave its adders free.
#[inline(always)]
pub(super) fn add_run<L: Lanes>(sum: Pair<L>, [high, low]: Pair<L>) -> Pair<L> {
    let (first, error) = two_sum(sum[0], high);
    [first, sum[1] + (low + error)]
}

/// The share of its bias that a run takes from the margin of a sum of `k` terms.
#[inline(always)]
pub(super) fn weight(k: usize) -> f64 {
    PRICE / (SCALE * SCALE * k as f64)
}

/// The `margin` after a run whose sum has the first limb `high`.
#[inline(always)]
pub(super) fn next_margin<L: Lanes>(margin: L, high: L, bias: L, weight: f64) -> L {
    bias.mul_add(L::splat(-weight), margin + high.abs())
}
