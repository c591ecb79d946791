//! Double-double arithmetic that errs to one side only, in the default rounding mode.
//!
//! Kashiwagi switches the hardware's mode for the low-order steps. Here those steps round to nearest, and a small
//! amount, the *pad*, is then added to the low limb. The pad exceeds the error of those steps and of its own addition,
//! so the result is never below the exact one. Where a kernel can see that it was exact, the pad is zero.
//! Rounding down is rounding up with the signs changed.
//!
//! In the comments, `u` is 2^-53, and `ufp(x)` is the largest power of two that is not above `|x|`.
//! `proofs/src/scalar/directed.rs` checks the side and the bound of each kernel by machine.

use super::Dd;
use super::kernel::{
    Pair, SMALLEST_OPERAND, add_parts, can_divide, can_take_root, div_remainders, is_finite,
    mul_parts, remove, sqrt_remainder,
};
use crate::Rounding;
use crate::eft::{fast_two_sum, two_sum};
use crate::lanes::{Lanes, dispatch};
use crate::real::arithmetic::{exact_add, exact_mul, is_special, spoils_two_sum};
use crate::real::{Real, ldexp};
use crate::wide::{ilogb, pow2};

/// The relative error of a directed operation. It includes the pad.
pub const DIRECTED_BOUND: f64 = pow2(-100);

/// Zero where the kernel was `exact`, else `size`.
#[inline(always)]
fn unless<L: Lanes>(exact: L::Mask, size: f64) -> L {
    L::select(exact, L::splat(0.0), L::splat(size))
}

/// Whether both are plain doubles.
#[inline(always)]
pub(crate) fn are_doubles<L: Lanes>(x: Pair<L>, y: Pair<L>) -> L::Mask {
    x[1].equal(L::splat(0.0)) & y[1].equal(L::splat(0.0))
}

/// An upper bound of `x + y`, and the lanes in which it holds.
///
/// The pad is `8u² |head|`. Relative to the sum, it must cover two errors:
///
/// 1. `head - excess` is off by less than `4u²`.
/// 2. Where that is inexact, `|excess| <= 3u |head|`. So adding the pad to `excess` rounds by at most `3u²`.
///
/// Underflow does no harm: the exact sum is a multiple of 2^-1074, and rounding is monotonic.
#[inline(always)]
pub(crate) fn add_up_lanes<L: Lanes>(x: Pair<L>, y: Pair<L>) -> (Pair<L>, L::Mask) {
    let (head, excess, lows) = add_parts(x, y);
    let pad = unless(lows.equal(L::splat(0.0)), -pow2(-103));
    let sum = remove(head, head.abs().mul_add(pad, excess));
    (sum, is_finite(sum[0]))
}

/// A quicker bound of `x + y` for intervals: upper where `direction` is 1, and lower where it is -1. The mask has the
/// lanes in which the bound holds, and is also exact if the sum is a double.
///
/// Here `highs` and `lows` are the rounded sums of the high and the low limbs, and `size` is `|lows| + u |highs| / 2`.
///
/// 1. Three steps round: `lows`, `padded`, and its sum with `highs_error`. To first order they cost
///    `3u |lows| + u² |highs|`, which is at most `3u size`.
/// 2. The pad is `3.125u size`, which also covers the higher orders.
/// 3. Nothing rounds if `lows` is zero, and then there is no pad. Nothing rounds if `size` is subnormal either, and then
///    underflow at most doubles the pad.
/// 4. The mask requires `|lows| <= 8u |highs|`, which fails if the high limbs cancel. Error and pad together are then
///    below `54u²` of the sum.
/// 5. It also requires `|lo| >= 16u size`. A padded result then lies nearer to the exact sum than to `hi`, so that sum
///    is no double.
/// 6. An overflow leaves `lo` infinite or NaN, which fails these tests.
#[inline(always)]
pub(crate) fn usual_sum<L: Lanes>(x: Pair<L>, y: Pair<L>, direction: L) -> (Pair<L>, L::Mask) {
    let ((highs, highs_error), lows) = (two_sum(x[0], y[0]), x[1] + y[1]);
    let size = highs.abs().mul_add(L::splat(pow2(-54)), lows.abs());
    let size = L::select(lows.equal(L::splat(0.0)), lows, size);
    let padded = size.mul_add(direction * L::splat(3.125 * pow2(-53)), lows);
    let (hi, lo) = fast_two_sum(highs, highs_error + padded);
    let mild = lows
        .abs()
        .greater(lo.abs())
        .less_eq(highs.abs() * L::splat(pow2(-50)));
    ([hi, lo], mild & size.less_eq(lo.abs() * L::splat(pow2(49))))
}

/// An upper bound of `x * y`, and the lanes in which it holds; a zero product is not among them.
///
/// The pad is `10.5u² ufp(head)`. With the high limbs scaled into [1, 2), it must cover two errors:
///
/// 1. `head - excess` is off by at most `6u²`, or by `9u²` if `head >= 2`.
/// 2. Adding the pad to `excess` rounds by at most `4u²`.
#[inline(always)]
pub(crate) fn mul_up_lanes<L: Lanes>(x: Pair<L>, y: Pair<L>) -> (Pair<L>, L::Mask) {
    let (head, excess) = mul_parts(x, y);
    let pad = unless(are_doubles(x, y), -10.5 * pow2(-106));
    let product = remove(head, head.ufp().mul_add(pad, excess));
    (product, product[0].within(SMALLEST_OPERAND, f64::MAX))
}

/// The pad of an inexact quotient or root is about `u` or `4u` times a value called `size`. That is at least this
/// fraction of the dividend or the root, so that the pad also covers what underflow takes.
const LEAST_SIZE: f64 = pow2(-110);

/// An upper bound of `x / y`, the lanes in which it holds, and those in which it is also exact if the
/// quotient is a double. A zero quotient is not among them. The caller rules out a zero or tiny `y`,
/// which would raise an exception.
///
/// The pad is added to the remainder `rest`, before that is divided by `y[0]`. It must cover these errors:
///
/// 1. The remainder `first` rounds by at most `u |first|`.
/// 2. Four steps cost `u |rest|` each: rounding `rest`, adding the pad, leaving out `y[1]`, and dividing.
///
/// So the pad is just over `u (|first| + 4 |rest|)`. That is at most `14u² |x|`, since `|first| <= 2u |x|` and
/// `|rest| <= 3u |x|`.
///
/// For two doubles, `rest` is the exact remainder, and the pad is about `5u` of it. So the pad is zero if the quotient
/// is a double, and otherwise too small to carry the bound past one.
#[inline(always)]
pub(crate) fn div_up_lanes<L: Lanes>(x: Pair<L>, y: Pair<L>) -> (Pair<L>, L::Mask, L::Mask) {
    let ((head, first, rest), doubles) = (div_remainders(x, y), are_doubles(x, y));
    let size = x[0].abs().mul_add(unless(doubles, LEAST_SIZE), first.abs());
    let size = rest.abs().mul_add(L::splat(4.0), size);
    let upward = L::splat(pow2(-53) + pow2(-63)).xor_bits(y[0].and_bits(L::splat(-0.0)));
    let (hi, lo) = fast_two_sum(head, size.mul_add(upward, rest) / y[0]);
    let holds =
        L::splat(SMALLEST_OPERAND).less_eq(x[0].abs()) & hi.within(SMALLEST_OPERAND, f64::MAX);
    // The true quotient is within two pads of the bound. So it is no double if `lo` exceeds four pads.
    let is_no_double = (size * L::splat(pow2(-51))).less((lo * y[0]).abs());
    ([hi, lo], holds, holds & (doubles | is_no_double))
}

/// A bound of `sqrt(x)`, upper where `direction` is 1 and lower where it is -1, and the lanes in
/// which it holds. Needs [`can_take_root`].
///
/// The root is `head + tail`, by one Newton step. The pad is `4u |tail|`, and must cover these errors:
///
/// 1. Three steps cost `u |tail|` each: rounding `rest`, dividing, and adding the pad.
/// 2. The Newton step leaves out `tail² / (2 head)`, which is below `0.75u |tail|`.
///
/// Let `x` be a double. If its root is a double too, that is `head`, which has no remainder and gets no pad. Otherwise
/// the pad is too small to carry the bound past a double.
#[inline(always)]
pub(crate) fn sqrt_directed_lanes<L: Lanes>(x: Pair<L>, direction: L) -> (Pair<L>, L::Mask) {
    let (head, rest) = sqrt_remainder(x);
    let tail = rest / (head + head);
    let least = head * unless(rest.equal(L::splat(0.0)), LEAST_SIZE);
    let size = tail.abs().greater(least);
    let (hi, lo) = fast_two_sum(head, size.mul_add(direction * L::splat(pow2(-51)), tail));
    ([hi, lo], is_finite(hi))
}

/// The value of a kernel's result, or that of `rare` where it does not hold.
#[inline(always)]
fn bound_or(([hi, lo], holds): (Pair<f64>, bool), rare: impl FnOnce() -> Dd) -> Dd {
    if holds { Dd { hi, lo } } else { rare() }
}

impl Dd {
    #[inline(always)]
    fn pair(self) -> Pair<f64> {
        [self.hi, self.lo]
    }
}

dispatch! {
    /// `x + y` rounded up. Exact for two doubles, short of overflow.
    pub fn add_up(x: Dd, y: Dd) -> Dd {
        bound_or(add_up_lanes(x.pair(), y.pair()), || rare_add_up(x, y))
    }

    /// `x * y` rounded up. Exact for two doubles if the product fits.
    pub fn mul_up(x: Dd, y: Dd) -> Dd {
        bound_or(mul_up_lanes(x.pair(), y.pair()), || rare_mul_up(x, y))
    }

    /// `x / y` rounded up. Exact for two doubles if the quotient is a double.
    pub fn div_up(x: Dd, y: Dd) -> Dd {
        if !can_divide(x.hi, y.hi) {
            return rare_div_up(x, y);
        }
        let (bound, holds, _) = div_up_lanes(x.pair(), y.pair());
        bound_or((bound, holds), || rare_div_up(x, y))
    }

    fn sqrt_directed(x: Dd, direction: f64) -> Dd {
        if !can_take_root(x.hi) {
            return rare_sqrt(x, direction);
        }
        bound_or(sqrt_directed_lanes(x.pair(), direction), || rare_sqrt(x, direction))
    }
}

/// `x + y` rounded down. Exact for two doubles, short of overflow; `x + -x` is -0, as in IEEE 754.
#[inline]
pub fn add_down(x: Dd, y: Dd) -> Dd {
    -add_up(-x, -y)
}

/// `x - y` rounded up. Exact for two doubles, short of overflow.
#[inline]
pub fn sub_up(x: Dd, y: Dd) -> Dd {
    add_up(x, -y)
}

/// `x - y` rounded down. Exact for two doubles, short of overflow; `x - x` is -0, as in IEEE 754.
#[inline]
pub fn sub_down(x: Dd, y: Dd) -> Dd {
    -add_up(-x, y)
}

/// `x * y` rounded down. Exact for two doubles if the product fits.
#[inline]
pub fn mul_down(x: Dd, y: Dd) -> Dd {
    -mul_up(-x, y)
}

/// `x / y` rounded down. Exact for two doubles if the quotient is a double.
#[inline]
pub fn div_down(x: Dd, y: Dd) -> Dd {
    -div_up(-x, y)
}

/// `sqrt(x)` rounded up. Exact for a double whose root is a double.
#[inline]
pub fn sqrt_up(x: Dd) -> Dd {
    sqrt_directed(x, 1.0)
}

/// `sqrt(x)` rounded down. Exact for a double whose root is a double.
#[inline]
pub fn sqrt_down(x: Dd) -> Dd {
    sqrt_directed(x, -1.0)
}

/// The least double-double that is not below `a * b`.
#[inline]
pub fn two_prod_up(a: f64, b: f64) -> Dd {
    mul_up(a.into(), b.into())
}

/// The greatest double-double that is not above `a * b`.
#[inline]
pub fn two_prod_down(a: f64, b: f64) -> Dd {
    mul_down(a.into(), b.into())
}

#[cold]
#[inline(never)]
fn rare_add_up(x: Dd, y: Dd) -> Dd {
    if spoils_two_sum(x.hi, y.hi) {
        add_up(y, x)
    } else if x.hi.is_finite() && y.hi.is_finite() {
        exact_add(x.limbs(), y.limbs(), Rounding::Up)
    } else {
        Dd::from(x.hi + y.hi)
    }
}

#[cold]
#[inline(never)]
fn rare_mul_up(x: Dd, y: Dd) -> Dd {
    exact_mul(x, y, Rounding::Up)
}

#[cold]
#[inline(never)]
fn rare_div_up(x: Dd, y: Dd) -> Dd {
    if is_special(x.hi) || is_special(y.hi) {
        return Dd::from(x.hi / y.hi);
    }
    let (x_exponent, y_exponent) = (ilogb(x.hi), ilogb(y.hi));
    let ([hi, lo], ..) = div_up_lanes(reduce(x, x_exponent), reduce(y, y_exponent));
    ldexp(Dd { hi, lo }, x_exponent - y_exponent, Rounding::Up)
}

#[cold]
#[inline(never)]
fn rare_sqrt(x: Dd, direction: f64) -> Dd {
    if is_special(x.hi) || x.hi < 0.0 {
        return x.sqrt();
    }
    let half = ilogb(x.hi) >> 1;
    let ([hi, lo], _) = sqrt_directed_lanes(reduce(x, 2 * half), direction);
    ldexp(
        Dd { hi, lo },
        half,
        if direction > 0.0 {
            Rounding::Up
        } else {
            Rounding::Down
        },
    )
}

/// `x / 2^exponent`, which is about 1.
///
/// A low limb that underflows is rounded away from zero. If it became zero, the kernel would take the operand for a
/// plain double, and might add no pad. The pad is far larger than the 2^-1074 that this rounding can cost.
fn reduce(x: Dd, exponent: i32) -> Pair<f64> {
    ldexp(
        x,
        -exponent,
        if x.lo > 0.0 {
            Rounding::Up
        } else {
            Rounding::Down
        },
    )
    .pair()
}
