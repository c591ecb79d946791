//! sqrt, rsqrt, cbrt and hypot: the seeds of the x87 format, and one step of fifth order.

use super::function::Stages;
use super::quick::relative;
use crate::correct::{Estimate, Quick, swap_if};
use crate::elementary::{Cbrt, Hypot, Rsqrt, Sqrt};
use crate::f80::{cbrt_seed, sqrt_seed};
use crate::wide::words::{high, mul_wide, mul_word, shift_down, shr, signed_mul_high};

/// The error of the square roots in u:
///
/// | step | error |
/// |---|---|
/// | `v`, and [`correction`] | 1 + 3.5 |
/// | `a r`, above 0.7 | 1.5 |
/// | their product in Q126 | 8.5 |
pub(super) const ROOT_ERROR: u64 = 15;

/// The error of the cube root in u:
///
/// | step | error |
/// |---|---|
/// | `a r^2` in Q126, of which the step undoes two thirds | 0.7 |
/// | `v` in Q126: `a r^3`, the constant and their product | `2 (0.7 + 0.3 + 3)` |
/// | [`correction`] | 3.5 |
/// | the product in Q125 | 12 |
const CBRT_ERROR: u64 = 25;

/// `1 + v + (quarters / 4) v^2 + (c3 + c4 v) v^3` in Q127, for `|v| < 2^-25.8` in Q127, `c3` in Q61 and `c4` in Q60.
///
/// It is within 3.5 of a root's series: 1.8 from the square, 1.1 from the next two terms, and 0.6 from
/// those left out.
#[inline(always)]
fn correction(v: u128, quarters: u128, c3: i64, c4: i64) -> u128 {
    // v = top + rest, with top in Q88 and rest in Q151.
    let (top, rest) = (shr(v, 39) as i64, (v as u64) << 25 >> 1);
    let square_176 = (i128::from(top) * i128::from(top)) as u128;
    let cross_129 = signed_mul_high(top, rest as i64) >> 45;
    let square_129 = shr(square_176, 47).wrapping_add_signed(cross_129.into());
    let cube_136 = signed_mul_high(high(square_176) as i64, top);
    let far = signed_mul_high(cube_136, c3 + (signed_mul_high(top, c4) >> 23)) >> 6;
    let second = (square_129.wrapping_mul(quarters) as i128 >> 4) + i128::from(far);
    (v ^ 1 << 127).wrapping_add_signed(second)
}

/// A seed `r` in Q64, and the factor in Q127 that takes it to `1 / sqrt(a)`. `a` is `x` scaled into [1, 4).
#[inline(always)]
fn inverse_root(x: Quick) -> (u64, u128) {
    let binade = x.exponent as u32 % 2;
    let r = sqrt_seed(binade, high(x.significand));
    // The factor is (1 - 2 v)^(-1/2), with 1 - 2 v = a r^2 and |v| < 2^-27.
    let twice = (1u128 << 127).wrapping_sub(mul_word(x.significand, r * (r << binade)));
    (
        r << 32,
        correction((twice as i128 >> 1) as u128, 6, 5 << 60, 35 << 57),
    )
}

/// `sqrt |x|`.
#[inline(always)]
pub(super) fn sqrt(x: Quick) -> Quick {
    let (r, factor) = inverse_root(x);
    let size = mul_wide(mul_word(x.significand, r), factor);
    Quick::from_large_fixed(false, size, ((x.exponent + 1) >> 1) - 126)
}

impl Stages<1> for Sqrt {
    #[inline(always)]
    fn estimate([x]: [Quick; 1]) -> Estimate {
        relative(sqrt(x), ROOT_ERROR)
    }
}

impl Stages<1> for Rsqrt {
    #[inline(always)]
    fn estimate([x]: [Quick; 1]) -> Estimate {
        let (r, factor) = inverse_root(x);
        let value = Quick::from_large_fixed(false, mul_word(factor, r), -(x.exponent >> 1) - 127);
        relative(value, ROOT_ERROR)
    }
}

impl Stages<1> for Cbrt {
    #[inline(always)]
    fn estimate([x]: [Quick; 1]) -> Estimate {
        const TWO_THIRDS: u128 = u128::MAX / 3 * 2 + 1;
        // x = a * 8^k with a in [1, 8), and r in Q29 is near a^(-1/3).
        let (k, binade, r) = cbrt_seed(x.exponent, high(x.significand));
        // cbrt(a) = a r^2 (1 - 3 v / 2)^(-2/3), with 1 - 3 v / 2 = a r^3.
        let first_126 = mul_word(x.significand, (r * (r << binade)) << 5);
        let cube_126 = mul_word(first_126, r << 35);
        let v = (TWO_THIRDS >> 2).wrapping_sub(mul_wide(cube_126, TWO_THIRDS)) << 1;
        let factor = correction(v, 5, (5 << 60) / 3 * 2, (55 << 57) / 24 * 8);
        let value = Quick::from_large_fixed(x.negative, mul_wide(first_126, factor), k - 125);
        relative(value, CBRT_ERROR)
    }
}

impl Stages<2> for Hypot {
    #[inline(always)]
    fn estimate([a, b]: [Quick; 2]) -> Estimate {
        let (long, short) = swap_if(a.exponent < b.exponent, a.significand, b.significand);
        let gap = 2 * (a.exponent - b.exponent).abs();
        // The sum is at least 2^125 and within 5, so it costs the root 10 u.
        let sum = (mul_wide(long, long) >> 1) + shift_down(mul_wide(short, short), gap + 1);
        let square = Quick::from_large_fixed(false, sum, 2 * a.exponent.max(b.exponent) - 125);
        relative(sqrt(square), ROOT_ERROR + 10)
    }
}
