//! The arithmetic of the fast paths: truncating products and a 128-bit floating-point number.
//!
//! "Qn" is an integer that stands for itself times 2^-n. Nothing here handles zero, which the
//! special cases keep away.

use std::hint::select_unpredictable;

use super::format::Number;
use crate::lanes::hint::opaque;

/// Marks the branch that calls it as unlikely.
#[cold]
#[inline(always)]
pub(super) fn rarely() {}

#[inline(always)]
pub(super) const fn high(a: u128) -> u64 {
    (a >> 64) as u64
}

#[inline(always)]
pub(super) const fn join(high: u64, low: u64) -> u128 {
    (high as u128) << 64 | low as u128
}

#[inline(always)]
pub(super) const fn exact_mul(a: u64, b: u64) -> u128 {
    a as u128 * b as u128
}

/// `floor(a b / 2^64)`.
#[inline(always)]
pub(super) const fn mul_high(a: u64, b: u64) -> u64 {
    high(exact_mul(a, b))
}

/// `floor(a b / 2^64)`.
#[inline(always)]
pub(super) const fn signed_mul_high(a: i64, b: i64) -> i64 {
    ((a as i128 * b as i128) >> 64) as i64
}

/// `floor(a b / 2^64)`.
#[inline(always)]
pub(super) const fn mul_word(a: u128, b: u64) -> u128 {
    exact_mul(high(a), b) + mul_high(a as u64, b) as u128
}

/// `a b / 2^128`, too small by less than 3.
#[inline(always)]
pub(super) const fn mul_wide(a: u128, b: u128) -> u128 {
    mul_word(a, high(b)) + mul_high(high(a), b as u64) as u128
}

/// `a`, or `-a - 1` if `flip`: a negation without a branch or a carry.
#[inline(always)]
pub(super) const fn complement_if(flip: bool, a: u128) -> u128 {
    a ^ -(flip as i128) as u128
}

/// The sign of `a`, read as two's complement, and its magnitude within 1.
#[inline(always)]
pub(super) const fn sign_and_size(a: u128) -> (bool, u128) {
    let negative = a >> 127 != 0;
    (negative, complement_if(negative, a))
}

/// `a >> (shift % 64)`.
#[inline(always)]
pub(super) fn shr(a: u128, shift: u32) -> u128 {
    let carried = opaque((high(a) << 1).wrapping_shl(63u32.wrapping_sub(shift)));
    join(
        high(a).wrapping_shr(shift),
        carried | (a as u64).wrapping_shr(shift),
    )
}

/// `a << (shift % 64)`.
#[inline(always)]
pub(super) fn shl(a: u128, shift: u32) -> u128 {
    let kept = opaque(high(a).wrapping_shl(shift));
    join(
        kept | (a as u64 >> 1).wrapping_shr(63u32.wrapping_sub(shift)),
        (a as u64).wrapping_shl(shift),
    )
}

/// `a * 2^shift` in two's complement, for `0 < shift < 64`.
#[inline(always)]
pub(super) fn widen(a: i64, shift: u32) -> u128 {
    join(opaque((a >> (64 - shift)) as u64), (a << shift) as u64)
}

/// `a / 2^shift` for `shift >= 0`, within 1.
#[inline(always)]
pub(super) fn shift_down(a: u128, shift: i32) -> u128 {
    let shift = (shift as u32).min(127);
    let near = shr(a, shift);
    select_unpredictable(shift < 64, near, near >> 64)
}

/// [`shift_down`] for a shift that is rarely above 63.
#[inline(always)]
pub(super) fn shift_down_a_little(a: u128, shift: i32) -> u128 {
    if shift < 64 {
        return shr(a, shift as u32);
    }
    rarely();
    (high(a) >> (shift - 64).min(63)).into()
}

/// `(a, b)`, or `(b, a)` if `swap`, without a branch.
#[inline(always)]
pub(super) fn swap_if<T: Copy>(swap: bool, a: T, b: T) -> (T, T) {
    (
        select_unpredictable(swap, b, a),
        select_unpredictable(swap, a, b),
    )
}

/// `a / b` in Q127 for `b >= 2^127`, too small by less than 2^-90 of it and 3 units.
#[inline(always)]
pub(super) fn quotient(a: u128, b: u128) -> u128 {
    // seed = (1 - e) 2^160 / b, with 0 < e <= 1.5 * 2^-31 in Q94, so e^3 < 2^-91.2 is left out.
    let seed = u64::MAX / ((high(b) >> 32) + 1);
    let e = !(mul_word(shr(b, 2), seed) as u64);
    let first = mul_word(a, seed << 31);
    first + shr(mul_word(first, e + (mul_high(e, e) >> 30)), 30)
}

/// `significand * 2^(exponent - 127)`, with bit 127 set.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Quick {
    pub negative: bool,
    pub exponent: i32,
    pub significand: u128,
}

impl From<Number> for Quick {
    #[inline(always)]
    fn from(x: Number) -> Self {
        let significand = u128::from(x.significand) << 64;
        Self {
            negative: x.negative,
            exponent: x.exponent,
            significand,
        }
    }
}

impl Quick {
    pub const ONE: Self = Self {
        negative: false,
        exponent: 0,
        significand: 1 << 127,
    };

    /// `magnitude * 2^scale`, exactly.
    #[inline(always)]
    pub fn from_fixed(negative: bool, mut magnitude: u128, mut scale: i32) -> Self {
        if high(magnitude) == 0 {
            rarely();
            (magnitude, scale) = (magnitude << 64, scale - 64);
        }
        Self::from_large_fixed(negative, magnitude, scale)
    }

    /// [`from_fixed`](Self::from_fixed) for a magnitude of at least 2^64.
    #[inline(always)]
    pub fn from_large_fixed(negative: bool, magnitude: u128, scale: i32) -> Self {
        let shift = high(magnitude).leading_zeros();
        Self {
            negative,
            exponent: scale + 127 - shift as i32,
            significand: shl(magnitude, shift),
        }
    }

    /// The magnitude in Q`bits`, within 1. It must fit.
    #[inline(always)]
    pub fn to_fixed(self, bits: i32) -> u128 {
        shift_down(self.significand, 127 - bits - self.exponent)
    }

    #[inline(always)]
    pub const fn with_sign(self, negative: bool) -> Self {
        Self { negative, ..self }
    }

    /// `self * 2^power`.
    #[inline(always)]
    pub const fn ldexp(self, power: i32) -> Self {
        Self {
            exponent: self.exponent + power,
            ..self
        }
    }

    /// `self + other`, within 2^-123 of the larger.
    #[inline(always)]
    pub fn plus(self, other: Self) -> Self {
        let bits = 125 - self.exponent.max(other.exponent);
        let sum = complement_if(self.negative, self.to_fixed(bits))
            .wrapping_add(complement_if(other.negative, other.to_fixed(bits)));
        let (negative, magnitude) = sign_and_size(sum);
        Self::from_fixed(negative, magnitude, -bits)
    }

    /// `self / other`, with a relative error below 2^-90.
    #[inline(always)]
    pub fn over(self, other: Self) -> Self {
        let scale = self.exponent - other.exponent - 127;
        let ratio = quotient(self.significand, other.significand);
        Self::from_fixed(self.negative != other.negative, ratio, scale)
    }
}
