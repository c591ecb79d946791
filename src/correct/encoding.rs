//! What rounding needs to know of a format.

use super::unpacked::Unpacked;
use super::value::Value;

/// A binary format of IEEE 754, or the x87's.
pub(crate) trait Encoding: Copy {
    /// The bits of a significand, the leading one included.
    const PRECISION: i32;
    /// The exponent field of 1.
    const BIAS: i32;
    /// The result of an invalid operation.
    const DEFAULT_NAN: Self;

    /// The exponent field of infinities and NaNs.
    const NOT_FINITE: u16 = 2 * Self::BIAS as u16 + 1;
    /// The leading bit of a significand, which is set unless the exponent field is 0.
    const LEADING_BIT: u128 = 1 << (Self::PRECISION - 1);
    /// The bit that makes a NaN quiet.
    const QUIET_BIT: u128 = Self::LEADING_BIT >> 1;

    /// The sign, the exponent field, and the significand with its leading bit.
    fn fields(self) -> (bool, u16, u128);

    /// The inverse of [`fields`](Self::fields).
    fn from_fields(negative: bool, field: u16, significand: u128) -> Self;

    /// Whether the leading bit is missing although the exponent field is not 0, which only the x87 format allows.
    /// Such a pattern counts as a signalling NaN without a payload.
    #[inline(always)]
    fn is_unsupported(self) -> bool {
        let (_, field, significand) = self.fields();
        field != 0 && significand & Self::LEADING_BIT == 0
    }

    /// Whether every operation on this value is invalid.
    #[inline]
    fn is_signalling(self) -> bool {
        self.is_unsupported()
            || (self.value() == Value::Nan && self.fields().2 & Self::QUIET_BIT == 0)
    }

    /// What the bits stand for.
    #[inline(always)]
    fn value(self) -> Value {
        let (negative, field, significand) = self.fields();
        let (exponent, aligned) = (
            i32::from(field) - Self::BIAS,
            significand << (128 - Self::PRECISION),
        );
        match field {
            _ if self.is_unsupported() => Value::Nan,
            0 if significand == 0 => Value::Zero(negative),
            0 => Value::Finite(Unpacked::from_fixed(negative, aligned, exponent - 126)),
            _ if field != Self::NOT_FINITE => {
                Value::Finite(Unpacked::new(exponent, aligned).with_sign(negative))
            }
            _ if significand == Self::LEADING_BIT => Value::Infinite(negative),
            _ => Value::Nan,
        }
    }
}

impl Encoding for f64 {
    const PRECISION: i32 = 53;
    const BIAS: i32 = 1023;
    const DEFAULT_NAN: Self = -f64::NAN;

    #[inline(always)]
    fn fields(self) -> (bool, u16, u128) {
        let field = (self.to_bits() >> 52) as u16 & Self::NOT_FINITE;
        let significand = u64::from(field != 0) << 52 | self.to_bits() << 12 >> 12;
        (self.is_sign_negative(), field, significand.into())
    }

    #[inline(always)]
    fn from_fields(negative: bool, field: u16, significand: u128) -> Self {
        let fraction = (significand as u64) << 12 >> 12;
        Self::from_bits(u64::from(negative) << 63 | u64::from(field) << 52 | fraction)
    }
}
