//! The encoding.

use crate::correct::{Encoding, Unpacked};
use crate::wide::words::{high, join, shl};

/// The bits of a significand that are stored.
const FRACTION: u128 = F128::LEADING_BIT - 1;
/// The sign bit.
const SIGN: u128 = 1 << 127;

/// A number in the binary128 format of IEEE 754, laid out as `_Float128` is on a little-endian machine.
///
/// A normal number is `(1 + fraction / 2^112) * 2^(field - 16383)`. In Rust `==` compares encodings,
/// so a NaN equals itself and the two zeros differ.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[repr(C)]
pub struct F128 {
    /// The last 64 bits of the fraction.
    pub low: u64,
    /// The sign in bit 63, the exponent field in bits 48 to 62, and the first 48 bits of the fraction.
    pub high: u64,
}

impl F128 {
    /// +0.
    pub const ZERO: Self = Self::from_bits(0);
    /// 1.
    pub const ONE: Self = Self::from_bits(0x3fff << 112);
    /// The smallest positive normal number, 2^-16382.
    pub const MIN_POSITIVE: Self = Self::from_bits(1 << 112);
    /// The largest finite number, just below 2^16384.
    pub const MAX: Self = Self::from_bits((0x7fff << 112) - 1);
    /// Positive infinity.
    pub const INFINITY: Self = Self::from_bits(0x7fff << 112);
    /// The quiet NaN that an invalid operation returns. Its sign bit is clear.
    pub const NAN: Self = Self::from_bits(0xffff << 111);

    /// The number that `bits` encode.
    #[inline(always)]
    pub const fn from_bits(bits: u128) -> Self {
        Self {
            low: bits as u64,
            high: high(bits),
        }
    }

    /// The encoding.
    #[inline(always)]
    pub const fn to_bits(self) -> u128 {
        join(self.high, self.low)
    }

    /// Whether the sign bit is set.
    #[inline(always)]
    pub const fn is_sign_negative(self) -> bool {
        self.high >> 63 != 0
    }

    /// Whether this is a NaN.
    #[inline]
    pub const fn is_nan(self) -> bool {
        self.to_bits() & !SIGN > Self::INFINITY.to_bits()
    }

    /// Whether this is zero, subnormal or normal.
    #[inline]
    pub const fn is_finite(self) -> bool {
        self.field() != Self::NOT_FINITE
    }

    #[inline(always)]
    const fn field(self) -> u16 {
        (self.high << 1 >> 49) as u16
    }

    /// The fields, which are the value if it is a normal number.
    #[inline(always)]
    pub(super) fn as_normal(self) -> Unpacked {
        Unpacked {
            negative: self.is_sign_negative(),
            exponent: (self.high << 1 >> 49) as i32 - Self::BIAS,
            significand: shl(self.to_bits(), 15) | 1 << 127,
        }
    }
}

impl Encoding for F128 {
    const PRECISION: i32 = 113;
    const BIAS: i32 = 16383;
    const DEFAULT_NAN: Self = Self::NAN;

    #[inline(always)]
    fn fields(self) -> (bool, u16, u128) {
        let significand = u128::from(self.field() != 0) << 112 | self.to_bits() & FRACTION;
        (self.is_sign_negative(), self.field(), significand)
    }

    #[inline(always)]
    fn from_fields(negative: bool, field: u16, significand: u128) -> Self {
        Self::from_bits(
            u128::from(negative) << 127 | u128::from(field) << 112 | significand & FRACTION,
        )
    }
}

impl std::ops::Neg for F128 {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self::from_bits(self.to_bits() ^ SIGN)
    }
}
