//! The logarithm of the gamma function from 1/2 on: polynomials below 32, and then Stirling's series.

use super::tables::{LN_ROOT_TWO_PI, LOG_GAMMA, STIRLING};
use crate::correct::Unpacked;
use crate::f80::log::log2;
use crate::f80::precise_log::precise_log;
use crate::f80::quotient::quick_quotient;
use crate::f80::tables::LN_2_Q128;
use crate::wide::words::{high, mul_high, mul_wide, mul_word, shift_down, shl, shr, sign_and_size};

/// From this exponent on, the series is used.
const LARGE: i32 = 5;

/// `lgamma y` for `1/2 <= y < 2^LARGE`, as `(y - 1) (y - 2) g(y)`, where `g` has no zeros.
///
/// 1. With `e` the exponent of `y`, the table holds `2^(e + 2) g(y)`, which is from 1.15 to 9.
/// 2. The fit and the evaluation of a piece together err by 9 units of 2^-86.
/// 3. So the relative error is below `9 * 2^-86 / 1.15 < 2^-83`.
/// 4. The absolute error is below 2^-78.9, since `(y - 1) (y - 2) / 2^(e + 2) < 14.6`.
/// 5. The products add an absolute error of 2^-111 to both.
#[inline(always)]
fn tabulated(y: Unpacked) -> Unpacked {
    // The exponent and the four bits after the leading one choose the piece.
    let index = 16 * (y.exponent + 1) as usize + (y.significand >> 123) as usize % 16;
    let scaled_112 = LOG_GAMMA[index.min(LOG_GAMMA.len() - 1)].at(shl(y.significand, 5)) as u128;
    let y_122 = shr(y.significand, (LARGE - y.exponent) as u32);
    let (below_one, from_one) = sign_and_size(y_122.wrapping_sub(1 << 122));
    let (below_two, from_two) = sign_and_size(y_122.wrapping_sub(2 << 122));
    let product_112 = mul_wide(mul_wide(from_one, from_two), shl(scaled_112, 12));
    Unpacked::from_fixed(below_one != below_two, product_112, -114 - y.exponent)
}

/// Stirling's series `1 / (12 y) - 1 / (360 y^3) + ...` in Q112, for `y >= 2^LARGE`. It is within 3 units of 2^-84.
///
/// The terms after the first are the cube `y^-3` times a bracket, `1 / 360 - 1 / (1260 y^2) + ...`.
///
/// | step | error |
/// |---|---|
/// | the quotient `1 / y` | 0.001 |
/// | the cube, within 2.25 units of Q76, times the bracket | 1.6 |
/// | the bracket, within 2.1 units of Q72, times the cube | 0.27 |
/// | their product cut to Q84 | 1 |
/// | the terms from `y^-17` on | 0.1 |
#[inline(always)]
fn correction(y: Unpacked) -> u128 {
    let inverse_127 = shift_down(quick_quotient(1 << 127, y.significand), y.exponent);
    let inverse_68 = shr(inverse_127, 59) as u64;
    let square_72 = mul_high(inverse_68, inverse_68);
    let mut bracket = 0;
    for coefficient in STIRLING.iter().rev() {
        bracket = coefficient - mul_high(square_72, bracket);
    }
    let rest_84 = mul_high(mul_high(square_72, inverse_68), bracket);
    mul_wide(inverse_127, (1 << 113) / 12) - (u128::from(rest_84) << 28)
}

/// `lgamma y` for a `y >= 2^LARGE` of 64 bits, as `y (ln y - 1) - (ln y / 2 - ln sqrt(2 pi) - correction)`.
///
/// The error of `ln y` is multiplied by `y - 1/2`, and the result is above `2.47 (y - 1/2)`:
///
/// | logarithm | its error | relative error that it causes |
/// |---|---|---|
/// | [`precise_log`], if `precise` | 2^-107, and 2^-112 of itself | 2^-107 |
/// | [`log2`] times ln 2 | `2^-80 ln 2` | 2^-81.8 |
#[inline(always)]
fn stirling(y: Unpacked, precise: bool) -> Unpacked {
    let log_112 = if precise {
        precise_log(y).to_fixed(112)
    } else {
        mul_wide(shl(log2(y), 18), LN_2_Q128)
    };
    // In units of 2^(exponent - 111).
    let first = mul_word(log_112 - (1 << 112), high(y.significand));
    let second = shift_down(log_112 / 2 - LN_ROOT_TWO_PI - correction(y), y.exponent + 1);
    Unpacked::from_large_fixed(false, first - second, y.exponent - 111)
}

/// `lgamma y` for `y >= 1/2`. From 32 on, `y` must have at most 64 bits. A result of 0 has a significand of 0.
///
/// The error is always below 2^-81.7 of the result, plus 2^-111.
///
/// If `precise` or `y < 32`, the error is also below 2^-107 of the result, plus 2^-78.9. tgamma needs this second
/// bound, since an absolute error in the logarithm becomes a relative error in the gamma function.
#[inline(always)]
pub(super) fn log_gamma(y: Unpacked, precise: bool) -> Unpacked {
    if y.exponent < LARGE {
        tabulated(y)
    } else {
        stirling(y, precise)
    }
}
