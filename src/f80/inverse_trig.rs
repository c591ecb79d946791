//! asin, acos, atan and atan2.
//!
//! Each is the angle of a point. The point is reflected into the first octant, where its angle is `a + atan t` or
//! `a + asin t`, with a tabulated `a` and a small `t`. A cubic in `z = t^2` gives the function of `t`.

use std::hint::select_unpredictable;

use super::format::Number;
use super::function::Stages;
use super::quotient::quick_quotient;
use super::roots::Root;
use super::round::relative_78;
use super::series::Cubic;
use super::tables::{ARCSINE, ARCTANGENT, ASIN_TERMS, ATAN_TERMS, PI};
use crate::correct::{Estimate, Unpacked, swap_if};
use crate::elementary::{Acos, Asin, Atan, Atan2};
use crate::lanes::hint::rarely;
use crate::wide::words::{
    complement_if, full_mul, high, mul_high, mul_wide, shift_down, shl, shr, sign_and_size,
};

/// The relative error of [`angle_of_point`], 4 units of 2^-80.
///
/// Here `z < 0.26 * 2^-16`, and `|t|` is at most 1.001 times the result. So an error in `1 - atan t / t` is about
/// the same relative error in the result.
///
/// | step | error |
/// |---|---|
/// | `z`, within 2, times the slope 1/3 | 0.7 |
/// | the cubic for atan: its evaluation, and its fit | 2.3 + 0.3 |
/// | `t` cut to Q72 in its product with the cubic | 0.2 |
/// | an absolute error of 2^-116, in a result above 2^-33 | 0.2 |
/// | the quotient that gives `t` | 0.001 |
const ATAN_ERROR: u64 = relative_78(1);

/// The relative error of [`arcsine`], 12 units of 2^-80. Here `z < 0.51 * 2^-16`.
///
/// | step | error |
/// |---|---|
/// | `z`, within 2.5, times the slope 1/6 | 0.5 |
/// | the cubic for asin: its evaluation, and its fit | 2.8 + 1.3 |
/// | `t` cut to Q72 in its product with the cubic | 0.2 |
/// | the root, within 2, times `sin a`, which is at most twice the result | 4 |
///
/// The last row is for a root that is the longer leg. If it is the shorter one, its error counts about once.
const ASIN_ERROR: u64 = relative_78(3);

/// The angle whose reflection into the first octant is `a + t (1 ± terms(t^2))`, for `a` and a signed `t` in Q126.
///
/// The point is `steep` if it is nearer to the vertical axis, and on the `left` if its `x` is negative.
/// The result is negated if `negative`.
#[inline(always)]
fn unfold(a: u128, t: u128, terms: &Cubic, steep: bool, left: bool, negative: bool) -> Unpacked {
    // 0 + a, pi/2 - a, pi - a or pi/2 + a.
    const AXES: [u128; 4] = [0, PI >> 1, PI, PI >> 1];
    let (axis, back) = (
        AXES[usize::from(steep) + 2 * usize::from(left)],
        steep != left,
    );
    let linear = axis.wrapping_add(complement_if(back, a.wrapping_add(t)));
    let (minus, size) = sign_and_size(t);
    let t_72 = shr(size, 54) as u64;
    let change = shr(full_mul(t_72, terms.at(mul_high(t_72, t_72))), 26);
    let magnitude = linear.wrapping_add(complement_if(back ^ minus ^ terms.alternating, change));
    Unpacked::from_large_fixed(negative, magnitude, -126)
}

/// The angle of the point `(x, y)`.
#[inline(always)]
fn angle_of_point(y: Unpacked, x: Unpacked) -> Unpacked {
    // Reflect into the first octant, where the angle is atan(rise / run).
    let gap = x.exponent - y.exponent;
    if gap > 32 && !x.negative {
        rarely();
        // With q = y / x below 2^-32, atan q = q (1 - q^2 / 3) has a relative error below 2^-128.
        let q = y.over(x);
        let change = shift_down(
            full_mul(high(q.significand), third_square(q)),
            -2 * q.exponent - 2,
        );
        return Unpacked::from_fixed(q.negative, q.significand - change, q.exponent - 127);
    }
    let steep = gap - i32::from(high(y.significand) > high(x.significand)) < 0;
    let (rise, run) = swap_if(steep, y.significand, x.significand);
    let (rise, run) = (shift_down(rise, gap.abs() + 10), shr(run, 10));
    // atan(rise / run) = atan(c) + atan(t), with c = i / 256 and t = (rise - c run) / (run + c rise).
    let (short_rise, short_run) = ((high(rise) >> 31) as u32, (high(run) >> 31) as u32);
    let i = (((short_rise << 8) + short_run / 2) / (short_run + 1)).min(256);
    let (minus, above) = sign_and_size(shl(rise, 8).wrapping_sub(run * u128::from(i)));
    let below = shl(run, 8) + rise * u128::from(i);
    let shift = high(below).leading_zeros();
    let t = complement_if(
        minus,
        quick_quotient(shl(above, shift - 1), shl(below, shift)),
    );
    unfold(
        ARCTANGENT[i as usize],
        t,
        &ATAN_TERMS,
        steep,
        x.negative,
        y.negative,
    )
}

/// A third of the square of `q`'s significand, in Q62.
#[inline(always)]
fn third_square(q: Unpacked) -> u64 {
    mul_high(high(q.significand), high(q.significand)) / 3
}

/// `asin x`, or `acos x` if `complement`, for `|x| < 1`.
#[inline(always)]
fn arcsine(x: Number, complement: bool) -> Estimate {
    const SQRT_HALF: u64 = (1u128 << 125).isqrt() as u64;
    // |x| and y = sqrt(1 - x^2) are the legs of a right triangle. Where 1 - x^2 cancels, it is exact.
    let square = shift_down(
        full_mul(x.significand, x.significand),
        (-2 - 2 * x.exponent).min(126),
    );
    let root = Root::of(Unpacked::from_large_fixed(
        false,
        square.wrapping_neg(),
        -128,
    ));
    let (x_127, y_127) = (
        Unpacked::from(x).to_fixed(127),
        shr(root.fine, -root.scale as u32),
    );
    // With sin a = i / 256, the angle opposite the shorter leg is a + asin(t), where t = short cos a - long sin a.
    let x_is_long = high(x_127) > SQRT_HALF;
    let (short, long) = swap_if(x_is_long, x_127, y_127);
    let rough = select_unpredictable(x_is_long, root.rough >> -root.scale, high(x_127));
    let i = ((rough >> 54).div_ceil(2) as usize).min(ARCSINE.len() - 1);
    let [a, cos] = ARCSINE[i];
    let t = mul_wide(short, cos).wrapping_sub(shr(long, 9) * i as u128);
    let (left, negative) = (complement & x.negative, !complement & x.negative);
    Estimate {
        value: unfold(a, t, &ASIN_TERMS, x_is_long != complement, left, negative),
        error: ASIN_ERROR,
    }
}

impl Stages<1> for Asin {
    #[inline(always)]
    fn estimate([x]: [Number; 1]) -> Estimate {
        arcsine(x, false)
    }
}

impl Stages<1> for Acos {
    #[inline(always)]
    fn estimate([x]: [Number; 1]) -> Estimate {
        arcsine(x, true)
    }
}

impl Stages<1> for Atan {
    #[inline(always)]
    fn estimate([x]: [Number; 1]) -> Estimate {
        Estimate {
            value: angle_of_point(x.into(), Unpacked::ONE),
            error: ATAN_ERROR,
        }
    }
}

impl Stages<2> for Atan2 {
    #[inline(always)]
    fn estimate([y, x]: [Number; 2]) -> Estimate {
        Estimate {
            value: angle_of_point(y.into(), x.into()),
            error: ATAN_ERROR,
        }
    }
}
