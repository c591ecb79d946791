//! A number unpacked into a sign, an exponent and a significand of 128 bits, which all formats share.
//!
//! The exponent is wide enough never to overflow. Nothing here handles zero, which is a special case of every function.
//! "Qn" is fixed point: an integer that stands for itself times 2^-n.

use std::hint::select_unpredictable;

use crate::lanes::hint::rarely;
use crate::wide::words::{complement_if, high, mul_wide, shift_down, shl, sign_and_size};

/// `(a, b)`, or `(b, a)` if `swap`, without a branch.
#[inline(always)]
pub(crate) fn swap_if<T: Copy>(swap: bool, a: T, b: T) -> (T, T) {
    (
        select_unpredictable(swap, b, a),
        select_unpredictable(swap, a, b),
    )
}

/// `±significand * 2^(exponent - 127)`, where bit 127 of the significand is set.
///
/// It holds an argument of any format exactly, and the fast paths compute with it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Unpacked {
    pub negative: bool,
    pub exponent: i32,
    pub significand: u128,
}

impl Unpacked {
    pub const ONE: Self = Self::new(0, 1 << 127);

    /// A positive number.
    #[inline(always)]
    pub const fn new(exponent: i32, significand: u128) -> Self {
        Self {
            negative: false,
            exponent,
            significand,
        }
    }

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

    /// The magnitude in Q`bits`, within 1 unit. It must fit 128 bits.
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

    /// `self + other`, with an error below 2^-123 of the larger term.
    #[inline(always)]
    pub fn plus(self, other: Self) -> Self {
        let bits = 125 - self.exponent.max(other.exponent);
        let sum = complement_if(self.negative, self.to_fixed(bits))
            .wrapping_add(complement_if(other.negative, other.to_fixed(bits)));
        let (negative, magnitude) = sign_and_size(sum);
        Self::from_fixed(negative, magnitude, -bits)
    }

    /// `self * other`, with a relative error below 2^-124.
    #[inline(always)]
    pub fn times(self, other: Self) -> Self {
        let scale = self.exponent + other.exponent - 126;
        let product = mul_wide(self.significand, other.significand);
        Self::from_large_fixed(self.negative != other.negative, product, scale)
    }

    /// `|self| - 1` exactly, for a magnitude from 1/2 to below 2 that is not 1.
    #[inline(always)]
    pub fn excess(self) -> Self {
        let below = self.exponent < 0;
        let distance = select_unpredictable(
            below,
            self.significand.wrapping_neg(),
            self.significand << 1,
        );
        Self::from_fixed(below, distance, -128)
    }

    #[inline(always)]
    pub const fn is_power_of_two(self) -> bool {
        self.significand == 1 << 127
    }

    /// Whether the magnitude is 1.
    #[inline(always)]
    pub const fn is_unit(self) -> bool {
        self.exponent == 0 && self.is_power_of_two()
    }

    /// Whether the magnitude is below `limit`, which is positive.
    #[inline(always)]
    pub const fn is_below(self, limit: u16) -> bool {
        // The exponent and the leading 16 bits, in one integer that orders magnitudes.
        let key = (self.exponent << 15) + (self.significand >> 112) as i32;
        key < ((limit.ilog2() as i32) << 15) + (limit << limit.leading_zeros()) as i32
    }

    /// The value, if it is an integer below 2^16 in magnitude.
    #[inline]
    pub fn small_integer(self) -> Option<i32> {
        (self.exponent < 16 && self.last_bit() >= 0).then(|| {
            let magnitude = (high(self.significand) >> (63 - self.exponent)) as i32;
            if self.negative { -magnitude } else { magnitude }
        })
    }

    /// The significand without its trailing zeros.
    #[inline(always)]
    pub const fn odd_part(self) -> u128 {
        self.significand >> self.significand.trailing_zeros()
    }

    /// The exponent of the last bit set: negative for a fraction, 0 for an odd integer.
    #[inline(always)]
    pub const fn last_bit(self) -> i32 {
        self.exponent - 127 + self.significand.trailing_zeros() as i32
    }
}
