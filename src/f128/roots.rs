//! sqrt, rsqrt, cbrt and hypot.
//!
//! The argument is scaled to `a`, in [1, 4) for a square root and in [1, 8) for a cube root. Then:
//!
//! 1. The tables of the x87 format give a seed `r`, near `a^(-1/2)` or `a^(-1/3)`.
//! 2. A step of Newton's method on one word improves that to `y`.
//! 3. `s = a y` or `s = a y^2` approximates the root, and `h = 1 - s y` is the residual.
//! 4. A step of third order on two words multiplies `s` by `(1 - h)^(-1/2)` or `(1 - h)^(-2/3)`.
//!
//! Every estimate is too low, so none reaches the next binade. An estimate may fall a few units below the binade of
//! the exact root. It then lacks its leading bit, and is not decided.

use super::arithmetic::relative;
use super::function::Stages;
use crate::correct::{Estimate, Unpacked, swap_if};
use crate::elementary::{Cbrt, Hypot, Rsqrt, Sqrt};
use crate::f80::{cbrt_seed, sqrt_seed};
use crate::wide::words::{
    full_mul, high, join, mul_high, mul_wide, mul_word, shift_down, shl, shr, signed_mul_high,
};

/// The error of the square roots, both in units of the last bit and in u:
///
/// | step | error |
/// |---|---|
/// | `s`, within 1; `h` is computed from that `s`, so the last step corrects half of its error | 0.5 |
/// | `h / 2`, within 2 units of Q128 | 2 |
/// | the term in `h^2` | 1.3 |
/// | the last product | 3 |
pub(super) const ROOT_ERROR: u64 = 7;

/// The error of the cube root in units of the last bit. The root is computed in Q125, whose unit is 4 of those.
///
/// | step | error in units of Q125 |
/// |---|---|
/// | `s`, within 3; `h` is computed from that `s`, so the last step corrects two thirds of its error | 1 |
/// | `h`, within 1, times `2 s / 3` | 1.4 |
/// | the term in `h^2`, times `2 s / 3` | 0.3 |
/// | the last product | 3 |
const CBRT_ERROR: u64 = 23;

/// `factor c^2` in Q128, too small by less than 1.3, for `c < 2^-51` in Q128 and a `factor` up to 3/2 in Q30.
#[inline(always)]
fn second_order(c: u128, factor: u64) -> u128 {
    let short = shr(c, 47) as u64;
    mul_high(short * short, factor).into()
}

/// `(y, s, c)` for `a`, which is `x` scaled into [1, 4):
///
/// - `y`, in Q64, is just below `1 / sqrt(a)`;
/// - `s = a y`, in Q127, is just below `sqrt(a)`;
/// - `c`, in Q128, is the correction: multiplying either by `1 + c` gives the root.
#[inline(always)]
fn inverse_root(x: Unpacked) -> (u64, u128, u128) {
    let (binade, top) = (x.exponent as u32 % 2, high(x.significand));
    let r = sqrt_seed(binade, top);
    // Newton's step from the residual 1 - a r^2, in Q63, is too low by less than 2^-53.3.
    // The truncations could raise y, so 2 units are taken off to keep it too low.
    let residual = (1u64 << 63).wrapping_sub(mul_high(top, r * (r << binade))) as i64;
    let y_63 = (r << 31).wrapping_add_signed(signed_mul_high(residual, (r << 31) as i64) - 2);
    // With h = 1 - a y^2 < 2^-52, the factor that is missing is 1 + h / 2 + 3 h^2 / 8 + ...
    let (y, scaled) = (y_63 << 1, y_63 << binade);
    let s = join(scaled, 0) + mul_word(x.significand << 1, scaled);
    let half_h = (1 << 127) - 2 - mul_word(s, y);
    (y, s, half_h + second_order(half_h, 3 << 29))
}

/// `sqrt |x|`.
#[inline(always)]
pub(super) fn sqrt(x: Unpacked) -> Unpacked {
    let (_, s, c) = inverse_root(x);
    Unpacked::new(x.exponent >> 1, s + mul_wide(s, c))
}

impl Stages<1> for Sqrt {
    #[inline(always)]
    fn estimate([x]: [Unpacked; 1]) -> Estimate {
        Estimate {
            value: sqrt(x),
            error: ROOT_ERROR,
        }
    }
}

impl Stages<1> for Rsqrt {
    #[inline(always)]
    fn estimate([x]: [Unpacked; 1]) -> Estimate {
        let (y, _, c) = inverse_root(x);
        Estimate {
            value: Unpacked::new(!(x.exponent >> 1), join(y, 0) + mul_word(c, y)),
            error: ROOT_ERROR,
        }
    }
}

impl Stages<1> for Cbrt {
    #[inline(always)]
    fn estimate([x]: [Unpacked; 1]) -> Estimate {
        const TWO_THIRDS: u128 = u128::MAX / 3 * 2;
        // x = a * 8^k with a in [1, 8) in Q125, and r in Q29 is near a^(-1/3).
        let (k, binade, r) = cbrt_seed(x.exponent, high(x.significand));
        let a = shr(x.significand, 2 - binade);
        // Newton's step from the residual 1 - a r^3, in Q61, is too low by less than 2^-52.7.
        // The truncations could raise y, so 32 units are taken off to keep it too low.
        let cube = mul_high(mul_high(high(a), r << 35), (r * r) << 6);
        let residual = (1i64 << 61).wrapping_sub(cube as i64);
        let third = r * ((u64::MAX / 3) >> 29);
        let y = (r << 35).wrapping_add_signed(signed_mul_high(residual << 3, third as i64) - 32);
        // cbrt(a) = s (1 - h)^(-2/3) = s + (2 s / 3) (h + 5 h^2 / 6 + ...), with s = a y^2 and h = 1 - s y.
        let s = mul_wide(a, full_mul(y, y));
        let h = shl((1 << 125) - 1 - mul_word(s, y), 3);
        let size = s + mul_wide(mul_wide(s, TWO_THIRDS), h + second_order(h, (5 << 30) / 6));
        Estimate {
            value: Unpacked::new(k, shl(size, 2)).with_sign(x.negative),
            error: CBRT_ERROR,
        }
    }
}

impl Stages<2> for Hypot {
    #[inline(always)]
    fn estimate([a, b]: [Unpacked; 2]) -> Estimate {
        let square = |x: Unpacked| mul_wide(x.significand, x.significand);
        let (long, short) = swap_if(a.exponent < b.exponent, square(a), square(b));
        let gap = 2 * (a.exponent - b.exponent).abs();
        // The sum is at least 2^125 and within 5 units, or 20 u. The root halves that.
        let sum = shr(long, 1) + shift_down(short, gap + 1);
        let square = Unpacked::from_large_fixed(false, sum, 2 * a.exponent.max(b.exponent) - 125);
        relative(sqrt(square), ROOT_ERROR + 10)
    }
}
