//! A logarithm with a small relative error everywhere, for large powers and for acosh near 1.

use super::tables::{LN_2, LOG_COARSE, LOG_COARSE_FACTOR, LOG_FINE, LOG_FINE_FACTOR, LOG1P};
use crate::correct::Unpacked;
use crate::lanes::hint::rarely;
use crate::wide::words::{complement_if, high, mul_word, signed_mul_high};

/// The relative error of [`precise_log`], 2^-91. That function's first comment defines `z`.
///
/// Near 1, the result is a series in `z = x - 1`. Its tail errs by 2^-94.1 of the result, and the terms left out,
/// from `z^6 / 7` on, are below 2^-98.7.
///
/// Elsewhere the result is above `0.99 * 2^-16`. So it is enough that the absolute error in units of 2^-112
/// is below 31:
///
/// | step | error |
/// |---|---|
/// | `z`, the tables, and the sign | 3.5 |
/// | `z^2 / 2`, with its cross term | 2 |
/// | `z^2` truncated, in `z^3 / 3` | 1.4 |
/// | `z^3` truncated | 5.4 |
/// | the low bits of `z`, which `z^3 / 3` leaves out | 4.1 |
/// | the factor of `z^3`, which is within `6 * 2^-64` | 6.1 |
/// | the product of `z^3` and that factor | 1 |
/// | the terms from `z^7 / 7` on | 0.2 |
///
/// The rounding of ln 2, times the exponent, adds 2^-112 of the result.
pub(super) const PRECISE_LOG_ERROR: u64 = 1 << (128 - 91);

/// `log(1 + z)` for `|z| < 1.005 * 2^-16`.
#[inline(always)]
fn log1p_series(z: Unpacked) -> Unpacked {
    LOG1P.scale(z, z.to_fixed(128), !z.negative)
}

/// `log(1 + z)` for `|z| < 1.005 * 2^-16`, both in Q112.
#[inline(always)]
fn reduced(z: i128) -> i128 {
    const THIRD: i64 = (u64::MAX / 3) as i64;
    // z = top + rest, with top in Q78.
    let (top, rest) = ((z >> 34) as i64, z as i64 & ((1 << 34) - 1));
    let square = i128::from(top) * i128::from(top);
    let square_94 = (square >> 62) as i64;
    let cube_108 = signed_mul_high(square_94, top);
    // 1/3 - z/4 + z^2 (1/5 - z/6) in Q64, with the bracket in Q32.
    let bracket = (1 << 32) / 5 - signed_mul_high(top, (1 << 18) / 6 + 1);
    let factor = THIRD - (top >> 16) + (((square_94 >> 30) * bracket) >> 32);
    let cubic = ((i128::from(cube_108) * i128::from(factor)) >> 60) as i64;
    let cross = signed_mul_high(top, rest) >> 14;
    z - (square >> 45) + i128::from(cubic - cross)
}

/// `log |x|`, for `|x|` other than 1.
#[inline(always)]
pub(super) fn precise_log(x: Unpacked) -> Unpacked {
    // Two tabulated factors, in Q19 and Q30, take the significand m to 1 + z = m * coarse * fine. Then
    // log |x| = base + log(1 + z), with base = exponent * ln 2 - log(coarse) - log(fine).
    let top = high(x.significand);
    let i = ((top >> 55) as usize % 256).div_ceil(2);
    let coarse = u64::from(LOG_COARSE_FACTOR[i]);
    let j = (((top >> 32) * coarse + (255 << 34)) >> 35) as usize % 256;
    let z = mul_word(x.significand, coarse * u64::from(LOG_FINE_FACTOR[j])) as i128 - (1 << 112);
    // Near 1, base is exactly 0. Just below 1 that holds because the last coarse entry equals LN_2.
    let base = i128::from(x.exponent) * LN_2 + LOG_COARSE[i] + LOG_FINE[j];
    if base == 0 {
        rarely();
        return log1p_series(x.excess());
    }
    // Since x is not near 1, the exponent already tells the sign.
    let negative = x.exponent < 0;
    Unpacked::from_fixed(
        negative,
        complement_if(negative, (base + reduced(z)) as u128),
        -112,
    )
}
