//! A double as integers.

/// The doubles in a value of the longest format.
pub(crate) const MAX_LIMBS: usize = 4;

use super::words::signed;

/// `2^exponent`, for exponents from -1074 to 1023.
#[inline(always)]
pub(crate) const fn pow2(exponent: i32) -> f64 {
    f64::from_bits(if exponent >= -1022 {
        ((exponent + 1023) as u64) << 52
    } else {
        1 << (exponent + 1074)
    })
}

/// `(m, e)` with `|x| = m * 2^e`, `m < 2^53` and `e >= -1074`, for a finite `x`.
#[inline(always)]
pub(crate) const fn decompose(x: f64) -> (u64, i32) {
    let field = (x.to_bits() >> 52) as i32 & 0x7ff;
    let fraction = x.to_bits() & ((1 << 52) - 1);
    if field == 0 {
        (fraction, -1074)
    } else {
        (fraction | 1 << 52, field - 1075)
    }
}

/// As [`decompose`], with `x = m * 2^e`.
#[inline(always)]
pub(crate) const fn decompose_signed(x: f64) -> (i64, i32) {
    let (size, exponent) = decompose(x);
    (signed(size, x.to_bits() as i64 >> 63), exponent)
}

/// `floor(log2 |x|)`, for a finite `x` other than zero.
#[inline(always)]
pub(crate) const fn ilogb(x: f64) -> i32 {
    let (significand, exponent) = decompose(x);
    exponent + 63 - significand.leading_zeros() as i32
}
