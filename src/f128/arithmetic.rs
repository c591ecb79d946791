//! Sums and quotients of 128-bit numbers, and the errors of estimates.

use crate::correct::{Estimate, Unpacked};
use crate::wide::words::{high, mul_high, mul_wide, mul_word, shr};

/// The error of [`Unpacked::times`] in u. The product is at least 2^126, and within 3 units.
pub(super) const TIMES_ERROR: u64 = 6;
/// The error of [`sum`] in u. The sum is at least 2^126, and within 2 units.
pub(super) const SUM_ERROR: u64 = 4;
/// The error of [`divide`] in u. Its [`quotient`] `q` is above 1/2, so `(4 + 1.6 q) / q < 9.6`.
pub(super) const DIVIDE_ERROR: u64 = 10;

/// `value`, with a relative error of `count` u. A significand is below 2^128, so 1 u is below 2 of its units.
#[inline(always)]
pub(super) const fn relative(value: Unpacked, count: u64) -> Estimate {
    Estimate {
        value,
        error: 2 * count,
    }
}

/// The absolute error `count * 2^power` in units of the last bit of `value`, rounded up.
///
/// A result above 2^14 may be too small. That is harmless, since no estimate with such an error is decided.
#[inline(always)]
pub(super) fn in_units(value: Unpacked, count: u64, power: i32) -> u64 {
    const FINEST: i32 = 16;
    let shift = (power + 127 - value.exponent + FINEST).clamp(0, 2 * FINEST);
    (count << shift >> FINEST) + 1
}

/// `|a| + |b|`.
#[inline(always)]
pub(super) fn sum(a: Unpacked, b: Unpacked) -> Unpacked {
    let bits = 126 - a.exponent.max(b.exponent);
    Unpacked::from_large_fixed(false, a.to_fixed(bits) + b.to_fixed(bits), -bits)
}

/// `q = a / b` in Q127, for `b >= 2^127`. The result is too small by less than `4 + 1.6 q` units.
///
/// Read `b` in Q128. The code finds a word `v = (1 - e) / b` with `0 < e < 2^-60`. Then `q = a v (1 + e + e^2 + ...)`.
///
/// | step | error |
/// |---|---|
/// | the product `a v` | 1 |
/// | `e` cut to Q127 | `q` |
/// | `e^2` cut to Q128 | `0.51 q` |
/// | the last product | 3 |
#[inline(always)]
pub(super) fn quotient(a: u128, b: u128) -> u128 {
    // The seed is (1 - d) / b in Q32, with 0 < d <= 1.5 * 2^-31. The variable d is in Q94.
    // One step of Newton's method gives v = seed (1 + d) in Q63.
    let seed = u64::MAX / ((high(b) >> 32) + 1);
    let d = !(mul_word(shr(b, 2), seed) as u64);
    let v = (seed << 31) + (mul_high(seed << 2, d) >> 1);
    let e = (i128::MAX as u128 - mul_word(b, v)) << 1;
    let (first, short) = (mul_word(a, v), (e >> 32) as u64);
    first + mul_wide(first, e + u128::from(mul_high(short, short)))
}

/// `a / b`.
#[inline(always)]
pub(super) fn divide(a: Unpacked, b: Unpacked) -> Unpacked {
    Unpacked::from_large_fixed(
        a.negative != b.negative,
        quotient(a.significand, b.significand),
        a.exponent - b.exponent - 127,
    )
}
