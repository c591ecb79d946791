//! The arithmetic of the fast paths: truncating products and a 128-bit floating-point number.
//!
//! "Qn" is an integer that stands for itself times 2^-n. Nothing here handles zero, which the
//! special cases keep away.

use super::format::Number;

/// Marks the branch that calls it as unlikely.
#[cold]
#[inline(always)]
pub(super) fn rarely() {}

#[inline(always)]
pub(super) const fn high(a: u128) -> u64 {
    (a >> 64) as u64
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

/// `a / 2^shift` for `shift >= 0`, within 1.
#[inline(always)]
pub(super) fn shift_down(a: u128, shift: i32) -> u128 {
    a >> (shift as u32).min(127)
}

/// `(a, b)`, or `(b, a)` if `swap`, without a branch.
#[inline(always)]
pub(super) fn swap_if<T: Copy>(swap: bool, a: T, b: T) -> (T, T) {
    (
        std::hint::select_unpredictable(swap, b, a),
        std::hint::select_unpredictable(swap, a, b),
    )
}

/// `a / b` in Q127 for `b >= 2^127`, within 2^-116.
#[inline(always)]
pub(super) fn quotient(a: u128, b: u128) -> u128 {
    // 2^191 / b from below: a 31-bit seed, and a Newton step that leaves 2^-59 of it.
    let seed = (u64::MAX / ((high(b) >> 32) + 1)) << 31;
    let shortfall = (((1 << 127) - exact_mul(seed, high(b))) >> 63) as u64;
    let inverse = seed + mul_high(seed, shortfall) - 2;
    // The first word is short by less than 2^5, so the remainder is below 2^69 and the second word
    // is short by less than 2^70 * 2^-59 = 2^11.
    let first = mul_high(high(a), inverse);
    let remainder = (a >> 1) - mul_word(b, first);
    (u128::from(first) << 64) + (exact_mul((remainder >> 6) as u64, inverse) >> 57)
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
        let shift = high(magnitude).leading_zeros() & 63;
        Self {
            negative,
            exponent: scale + 127 - shift as i32,
            significand: magnitude << shift,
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
        let negative = sum >> 127 != 0;
        Self::from_fixed(negative, complement_if(negative, sum), -bits)
    }

    /// `self / other`, with a relative error below 2^-115.
    #[inline(always)]
    pub fn over(self, other: Self) -> Self {
        let scale = self.exponent - other.exponent - 127;
        let ratio = quotient(self.significand, other.significand);
        Self::from_fixed(self.negative != other.negative, ratio, scale)
    }
}
