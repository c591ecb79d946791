//! The exponential function of a dd.

use std::f64::consts::LOG2_E;

use super::tables::{EXP_SERIES, EXP_STEP, POWERS};
use super::terms::{rounded, rounder, series};
use crate::eft::two_prod;
use crate::lanes::Lookup;
use crate::real::format::{Checked, Limbs};

/// Up to this size of an argument, the result is a normal double.
const LARGEST: f64 = 708.0;
/// Below this argument, the result rounds to zero.
const VANISHING: f64 = -746.0;
/// Above this argument, the result overflows.
const OVERFLOWING: f64 = 710.0;

/// `e^x`. A lane is left unfinished if `x` is NaN, between 708 and 710, or between -746 and -708.
///
/// 1. Let `k = 256 n + j` be the integer nearest to `256 x / ln 2`, with `0 <= j < 256`.
/// 2. The table has a double `t` near `2^(j / 256)`, and the `d` for which `2^(j / 256) = t e^d`.
/// 3. So `e^x = 2^n t e^(r + c)`, where `r + c = x - k ln(2) / 256 + d`.
/// 4. `r` is a double with `|r| < 2^-9.5`, and its correction has `|c| < 2^-61.9`. A series gives `e^r`.
///
/// | source of error | relative to the result |
/// |---|---|
/// | three roundings in `c` | 2^-113.4 |
/// | the series ends before `r^10 / 10!`, and `c²` is left out | 2^-116.7 |
/// | its terms from `r^6 / 6! < 2^-66.4` on are summed in doubles | 2^-118.3 |
/// | its earlier terms are summed as pairs: 4u² of `r` | 2^-113.5 |
/// | four roundings of corrections below 2^-60.5 | 2^-111.5 |
/// | [`rounded`] | 2^-106 |
/// | in all | 2^-105.9 |
///
/// Where the last products underflow, two of them lose up to 2^-1075 each.
#[inline(always)]
pub(crate) fn exp_lanes<L: Lookup>([hi, lo, ..]: Limbs<L>) -> Checked<L> {
    let zero = L::splat(0.0);
    let usual = hi.abs().less_eq(L::splat(LARGEST));
    let vanishes = hi.less(L::splat(VANISHING));
    let overflows = L::splat(OVERFLOWING).less(hi);
    let (hi, lo) = (L::select(usual, hi, zero), L::select(usual, lo, zero));

    // The low eight bits of `key` are j, and the next eleven are the exponent field of 2^n.
    let offset = L::splat(rounder(0) + 1023.0 * 256.0);
    let key = hi.mul_add(L::splat(256.0 * LOG2_E), offset);
    let minus_k = offset - key;
    let [t, shift, shift_rest] = key.look_up(&POWERS);
    let scale = L::select(vanishes, zero, key.shifted_left(44).ufp());

    // Adding and subtracting `grid` rounds to a multiple of 2^-62. Unless k = 0, all three terms of r are such
    // multiples, and their partial sums are below 2^-9. So r is exact. If k = 0, r is `hi`.
    let (step, grid) = (EXP_STEP, L::splat(rounder(-62)));
    let middle = (minus_k.mul_add(L::splat(step[1]), lo) + grid) - grid;
    let r = (minus_k.mul_add(L::splat(step[0]), hi) + middle) + shift;
    // The fused multiply-add gives a multiple of 2^-95 below 2^-43, so it is exact too.
    let rest = minus_k.mul_add(L::splat(step[1]), -middle) + lo;
    let c = minus_k.mul_add(L::splat(step[2]), rest) + shift_rest;

    // e^(r + c) = 1 + p + c (1 + p), where p = e^r - 1.
    let quotient = series(&EXP_SERIES, 5, r, None);
    let (p, p_error) = two_prod(r, quotient.0);
    let p_rest = r.mul_add(quotient.1, p_error) + c.mul_add(p, c);

    let head = t * scale;
    let (middle, error) = two_prod(head, p);
    let mut limbs = rounded(head, middle, head.mul_add(p_rest, error));
    limbs[0] = L::select(overflows, L::splat(f64::INFINITY), limbs[0]);
    Checked::new(limbs, usual | vanishes | overflows)
}
