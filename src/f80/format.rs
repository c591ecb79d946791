//! The encoding, and what each bit pattern means.

use crate::correct::{Encoding, Unpacked};
use crate::lanes::hint::rarely;
use crate::wide::words::{high, join};

/// The exponent field of 1.
pub(super) const BIAS: i32 = 16383;
/// The exponent field of 1 as a double.
pub(super) const DOUBLE_BIAS: i32 = 1023;
/// The exponent field of infinities and NaNs.
pub(super) const NOT_FINITE: u16 = 0x7fff;
/// The explicit leading bit of a significand.
pub(super) const INTEGER_BIT: u64 = 1 << 63;
/// The bit that makes a NaN quiet.
const QUIET_BIT: u64 = 1 << 62;

/// A number in the x87 80-bit format, laid out as `long double` is on x86-64.
///
/// A normal number is `significand * 2^(field - 16383 - 63)`. In Rust `==` compares encodings,
/// so a NaN equals itself and the two zeros differ.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[repr(C)]
pub struct F80 {
    /// All 64 bits, the leading one included.
    pub significand: u64,
    /// The sign in bit 15, above the exponent field, whose bias is 16383.
    pub sign_exponent: u16,
}

/// A finite number other than zero: `significand * 2^(exponent - 63)`, with bit 63 set.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Number {
    pub negative: bool,
    pub exponent: i32,
    pub significand: u64,
}

impl F80 {
    /// +0.
    pub const ZERO: Self = Self::new(false, 0, 0);
    /// 1.
    pub const ONE: Self = Self::new(false, BIAS as u16, INTEGER_BIT);
    /// The smallest positive normal number, 2^-16382.
    pub const MIN_POSITIVE: Self = Self::new(false, 1, INTEGER_BIT);
    /// The largest finite number, just below 2^16384.
    pub const MAX: Self = Self::new(false, NOT_FINITE - 1, u64::MAX);
    /// Positive infinity.
    pub const INFINITY: Self = Self::new(false, NOT_FINITE, INTEGER_BIT);
    /// The quiet NaN that an invalid x87 operation returns. Its sign bit is set.
    pub const NAN: Self = Self::new(true, NOT_FINITE, INTEGER_BIT | QUIET_BIT);

    #[inline(always)]
    pub(super) const fn new(negative: bool, field: u16, significand: u64) -> Self {
        Self {
            significand,
            sign_exponent: (negative as u16) << 15 | field,
        }
    }

    /// The number that the low 80 bits of `bits` encode.
    #[inline]
    pub const fn from_bits(bits: u128) -> Self {
        Self {
            significand: bits as u64,
            sign_exponent: (bits >> 64) as u16,
        }
    }

    /// The encoding, in the low 80 bits.
    #[inline]
    pub const fn to_bits(self) -> u128 {
        (self.sign_exponent as u128) << 64 | self.significand as u128
    }

    /// Whether the sign bit is set.
    #[inline(always)]
    pub const fn is_sign_negative(self) -> bool {
        self.sign_exponent >> 15 != 0
    }

    /// Whether this is a NaN, or one of the encodings that the x87 refuses as an operand.
    #[inline]
    pub const fn is_nan(self) -> bool {
        self.is_unsupported() || (self.field() == NOT_FINITE && self.significand != INTEGER_BIT)
    }

    /// Whether this is zero, subnormal or normal.
    #[inline]
    pub const fn is_finite(self) -> bool {
        self.field() != NOT_FINITE && !self.is_unsupported()
    }

    #[inline(always)]
    pub(super) const fn field(self) -> u16 {
        self.sign_exponent & NOT_FINITE
    }

    #[inline(always)]
    pub(super) const fn with_sign(self, negative: bool) -> Self {
        Self::new(negative, self.field(), self.significand)
    }

    /// Whether this is an unnormal, a pseudo-infinity or a pseudo-NaN.
    #[inline]
    const fn is_unsupported(self) -> bool {
        self.field() != 0 && self.significand < INTEGER_BIT
    }

    /// The fields, which are the value if it [is normal](Self::is_normal).
    #[inline(always)]
    pub(super) fn as_normal(self) -> Number {
        let exponent = i32::from(self.field()) - BIAS;
        Number {
            negative: self.is_sign_negative(),
            exponent,
            significand: self.significand,
        }
    }

    #[inline(always)]
    pub(super) fn is_normal(self) -> bool {
        // Only the fields 0 and 0x7fff make these bits zero.
        (u32::from(self.sign_exponent) + 1) & 0x7ffe != 0 && self.significand >= INTEGER_BIT
    }

    /// The value, if it is subnormal. A pseudo-denormal counts as the x87 reads it, with field 1.
    #[inline(always)]
    pub(super) fn subnormal(self) -> Option<Number> {
        let shift = self.significand.leading_zeros();
        (self.field() == 0 && self.significand != 0).then(|| Number {
            negative: self.is_sign_negative(),
            exponent: 1 - BIAS - shift as i32,
            significand: self.significand << shift,
        })
    }

    /// The value, if finite and not zero.
    #[inline(always)]
    pub(super) fn number(self) -> Option<Number> {
        if self.is_normal() {
            return Some(self.as_normal());
        }
        rarely();
        self.subnormal()
    }
}

impl Encoding for F80 {
    const PRECISION: i32 = 64;
    const BIAS: i32 = BIAS;
    const DEFAULT_NAN: Self = Self::NAN;

    #[inline(always)]
    fn fields(self) -> (bool, u16, u128) {
        (
            self.is_sign_negative(),
            self.field(),
            self.significand.into(),
        )
    }

    #[inline(always)]
    fn from_fields(negative: bool, field: u16, significand: u128) -> Self {
        Self::new(negative, field, significand as u64)
    }
}

impl std::ops::Neg for F80 {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        self.with_sign(!self.is_sign_negative())
    }
}

impl From<Number> for Unpacked {
    #[inline(always)]
    fn from(x: Number) -> Self {
        Self::new(x.exponent, join(x.significand, 0)).with_sign(x.negative)
    }
}

impl Number {
    /// The first 64 bits of `x`.
    #[inline(always)]
    pub const fn leading(x: Unpacked) -> Self {
        Self {
            negative: x.negative,
            exponent: x.exponent,
            significand: high(x.significand),
        }
    }

    #[inline(always)]
    pub const fn with_sign(self, negative: bool) -> Self {
        Self { negative, ..self }
    }
}
