//! log, log2, log10 and log1p.

use std::hint::select_unpredictable;

use super::format::Number;
use super::function::Stages;
use super::round::relative_78;
use super::tables::{LN_2_Q128, LOG2_E, LOG2_STEPS, LOG2_TERMS, LOG10_2, LOG10_E};
use crate::correct::{Estimate, Unpacked};
use crate::elementary::{Log, Log1p, Log2, Log10};
use crate::lanes::hint::rarely;
use crate::wide::words::{
    complement_if, full_mul, high, join, mul_high, mul_wide, shift_down, shr, signed_mul_high,
};

/// The absolute error of [`log2`] is below 2 to this power. That function's comments define `u` and the series.
///
/// | step | error in units of 2^-82 |
/// |---|---|
/// | `u` cut to Q73, in the terms after the first | 0.25 |
/// | `u^2` cut to Q82 | 0.35 |
/// | the two brackets of the series | 0.2 + 0.1 |
/// | the two products that give `rest` | 2 |
/// | the terms from `u^7` on, most of which an adjusted coefficient of `u^5` makes up for | 0.6 |
/// | the table, and a caller's product with a constant | 0.01 |
const LOG2_ERROR_EXPONENT: i32 = -80;

/// `log2 |x|` in Q94 and two's complement.
#[inline(always)]
pub(super) fn log2(x: Unpacked) -> u128 {
    // 1. The first ten bits of the fraction of the significand m choose a factor c from the table.
    // 2. Then u = m c - log2 e has |u| < 1.443 * 2^-11.
    // 3. Since m c ln 2 = 1 + u ln 2, log2 m = log2(1 + u ln 2) - log2(c ln 2).
    // 4. The series of log2(1 + u ln 2) is u - rest. Its first term needs no multiplication.
    // 5. So log2 |x| = product - offset - rest, with product = m c and offset = log2 e + log2(c ln 2) - exponent.
    let m = high(x.significand);
    let i = (m >> 53) as usize % 1024;
    let (low, packed) = (LOG2_STEPS[0][i], LOG2_STEPS[1][i]);
    let factor = packed >> 32;
    let product = full_mul(m, factor) + u128::from(mul_high(x.significand as u64, factor));
    let offset = join(
        (i64::from(packed as u32) - (i64::from(x.exponent) << 30)) as u64,
        low,
    );
    // rest = u^2 (a2 - a3 u) + u^4 (a4 - a5 u + a6 u^2), from u in Q73 and u^2 in Q82.
    let u = (shr(product, 21) as i64).wrapping_sub((LOG2_E >> 54) as i64);
    let [a2, a3, a4, a5, a6] = LOG2_TERMS;
    let minus_times_u = |a: u64, b: u64| a.wrapping_sub(signed_mul_high(u, b as i64) as u64);
    let square = signed_mul_high(u, u) as u64;
    let far = mul_high(
        mul_high(square, square),
        minus_times_u(a4, a5) + mul_high(square, a6),
    );
    let rest = mul_high(square, minus_times_u(a2, a3)) + far;
    product
        .wrapping_sub(offset)
        .wrapping_sub(u128::from(rest) << 12)
}

/// The base of a logarithm.
#[derive(Clone, Copy)]
pub(super) enum Base {
    Two,
    E,
    Ten,
}

/// The logarithm of an `|x|` that is at least 2^-7 from 1, with an absolute error below 2^-80.
#[inline(always)]
pub(super) fn estimate_far_log(x: Unpacked, base: Base) -> Estimate {
    let negative = x.exponent < 0;
    let magnitude = complement_if(negative, log2(x));
    let (magnitude, halvings) = match base {
        Base::Two => (magnitude, 0),
        Base::E => (mul_wide(magnitude, LN_2_Q128), 0),
        Base::Ten => (mul_wide(magnitude, LOG10_2), 1),
    };
    let value = Unpacked::from_large_fixed(negative, magnitude, -94);
    let error = 1u64.wrapping_shl((LOG2_ERROR_EXPONENT + 127 - value.exponent) as u32);
    Estimate {
        value: value.ldexp(-halvings),
        error,
    }
}

/// The relative error of [`estimate_near_log`]. Its bracket, `1/3 - z/4 + ...`, is within `4.9 * 2^-64`. That
/// covers three products, the coefficients, and `0.2 * 2^-64` for the terms from `z^9 / 12` on.
///
/// | step | error in units of 2^-78 |
/// |---|---|
/// | the bracket, times `z^2 <= 2^-14` | 4.9 |
/// | the truncations in `z^3` | 1.4 |
const NEAR_ONE_ERROR: u64 = relative_78(7);

/// The logarithm of `1 + z` for `-2^-7 <= z < 2^-7`, as `z - z^2 / 2 + z^3 (1/3 - z/4 + ...)`.
#[inline(always)]
fn estimate_near_log(z: Number, base: Base) -> Estimate {
    // With z in Q70 and coefficient n in Q(64 - 6 n), no product needs a shift.
    let coefficient = |n: u32| (u64::MAX >> (6 * n)) / u64::from(n + 3);
    let size = (z.significand >> (-7 - z.exponent)) as i64;
    let z_70 = select_unpredictable(z.negative, size.wrapping_neg(), size);
    let pair = |n: u32| {
        coefficient(n).wrapping_sub(signed_mul_high(z_70, coefficient(n + 1) as i64) as u64)
    };
    let z2 = signed_mul_high(z_70, z_70) as u64;
    let far = pair(4) + mul_high(z2, pair(6) + mul_high(z2, coefficient(8)));
    let bracket = pair(0) + mul_high(z2, pair(2)) + mul_high(mul_high(z2, z2), far);
    // The sum in Q126, divided by 2^z.exponent.
    let square = full_mul(z.significand, z.significand);
    let cubic = full_mul(mul_high(z.significand, high(square)), bracket);
    let sum = (u128::from(z.significand) << 63).wrapping_add(complement_if(
        !z.negative,
        shift_down(square, 1 - z.exponent),
    )) + shift_down(cubic, -1 - 2 * z.exponent);
    let (sum, bits) = match base {
        Base::Two => (mul_wide(sum, LOG2_E), 125),
        Base::E => (sum, 126),
        Base::Ten => (mul_wide(sum, LOG10_E), 127),
    };
    Estimate {
        value: Unpacked::from_large_fixed(z.negative, sum, z.exponent - bits),
        error: NEAR_ONE_ERROR,
    }
}

/// The logarithm of `|x|`. For 1 the estimate is not decided, and the rules give the exact 0.
#[inline(always)]
fn estimate_log(x: Number, base: Base) -> Estimate {
    // The exponent and the first eight bits form a key that grows with |x|, and is 128 at 1.
    // The keys 126 to 128 are those of 1 - 2^-7 <= |x| < 1 + 2^-7.
    if !(126..=128).contains(&((x.exponent << 7) + (x.significand >> 56) as i32)) {
        return estimate_far_log(x.into(), base);
    }
    rarely();
    let negative = x.exponent < 0;
    let distance = select_unpredictable(negative, x.significand.wrapping_neg(), x.significand << 1);
    if distance == 0 {
        return Estimate::NONE;
    }
    let shift = distance.leading_zeros();
    estimate_near_log(
        Number {
            negative,
            exponent: -1 - shift as i32,
            significand: distance << shift,
        },
        base,
    )
}

impl Stages<1> for Log {
    #[inline(always)]
    fn estimate([x]: [Number; 1]) -> Estimate {
        estimate_log(x, Base::E)
    }
}

impl Stages<1> for Log2 {
    #[inline(always)]
    fn estimate([x]: [Number; 1]) -> Estimate {
        estimate_log(x, Base::Two)
    }
}

impl Stages<1> for Log10 {
    #[inline(always)]
    fn estimate([x]: [Number; 1]) -> Estimate {
        estimate_log(x, Base::Ten)
    }
}

impl Stages<1> for Log1p {
    #[inline(always)]
    fn estimate([x]: [Number; 1]) -> Estimate {
        if x.exponent < -7 {
            return estimate_near_log(x, Base::E);
        }
        // The sum 1 + x is exact for x below 2^127. Above, its relative error is below 2^-126.
        let bits = 126 - x.exponent.max(0);
        let (one, term) = (
            Unpacked::ONE.to_fixed(bits),
            Unpacked::from(x).to_fixed(bits),
        );
        let sum = (one + u128::from(x.negative)).wrapping_add(complement_if(x.negative, term));
        estimate_far_log(Unpacked::from_fixed(false, sum, -bits), Base::E)
    }
}
