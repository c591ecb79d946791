//! What [`Dd`](crate::Dd), [`Qd`](crate::Qd) and [`Q50`](crate::Q50) share, written once.
//!
//! [`Real`] has the arithmetic and the conversions. The other traits add functions to every `Real` type.

pub(crate) mod arithmetic;
pub(crate) mod classify;
mod compare;
mod convert;
pub(crate) mod distil;
mod elementary;
pub(crate) mod evaluate;
pub(crate) mod format;
pub(crate) mod fused;
pub mod int128;
mod integral;
pub(crate) mod lanewise;
pub(crate) mod long_division;
pub mod neighbours;
pub(crate) mod operators;
pub(crate) mod pack;
pub mod random;
mod remainder;
pub(crate) mod running;
mod short_sum;
mod special;
pub(crate) mod text;
mod unroll;

use std::fmt::Debug;
use std::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

pub use classify::Classify;
pub(crate) use compare::compare;
pub(crate) use convert::{from_i128, ldexp, round_quad};
pub use elementary::Elementary;
pub use fused::Fused;
pub use integral::Integral;
pub use special::Special;
pub use text::{Parsed, Text};
use unroll::unroll;

use crate::Rounding;
use crate::wide::Register;

/// A number held as an unevaluated sum of doubles, its limbs, largest first.
///
/// Operations take and return normalised values; each type says what that means. An infinity or a
/// NaN is in the first limb, with zeros after it. Limbs that are not normalised give meaningless results, but never
/// a panic. The trait is sealed.
#[expect(private_bounds, reason = "the private supertrait seals this one")]
pub trait Real:
    format::Format
    + Copy
    + Debug
    + Default
    + Send
    + Sync
    + 'static
    + PartialOrd
    + From<f64>
    + From<i64>
    + From<u64>
    + Neg<Output = Self>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Add<f64, Output = Self>
    + Sub<f64, Output = Self>
    + Mul<f64, Output = Self>
    + Div<f64, Output = Self>
    + AddAssign
    + SubAssign
    + MulAssign
    + DivAssign
{
    /// The number of limbs.
    const LIMBS: usize;
    /// The nominal precision in bits.
    const PRECISION: u32;
    /// Positive zero.
    const ZERO: Self;
    /// One.
    const ONE: Self;
    /// The largest finite value.
    const MAX: Self;

    /// The limbs, padded with zeros.
    fn limbs(self) -> [f64; 4];

    /// The value with these limbs, which must be normalised already. Padding is ignored.
    fn from_limbs_unchecked(limbs: [f64; 4]) -> Self;

    /// The value of the normalised [`Qd`](crate::Qd) with these limbs, rounded to nearest in the last limb. A finite
    /// value stays finite.
    fn from_quad(limbs: [f64; 4]) -> Self;

    /// The same value as the limbs of a normalised [`Qd`](crate::Qd).
    fn to_quad(self) -> [f64; 4];

    /// An exact sum, with the last limb rounded in `mode`. Past [`MAX`](Self::MAX) it is infinite,
    /// or `MAX` where `mode` rounds toward zero. An exact zero is positive.
    fn from_register(sum: Register, mode: Rounding) -> Self {
        convert::from_register(sum, mode)
    }

    /// The sum of any doubles, however they overlap or are ordered, rounded to nearest.
    fn from_terms(terms: &[f64]) -> Self {
        convert::from_terms(terms)
    }

    /// The value in another of the formats: exact if it is wider, else rounded to nearest.
    #[inline]
    fn convert<T: Real>(self) -> T {
        T::from_quad(self.to_quad())
    }

    /// The nearest double, ties to even.
    #[inline]
    fn to_f64(self) -> f64 {
        convert::to_f64(self.limbs())
    }

    /// The value truncated toward zero. Out of range it saturates, and NaN gives 0, as with `as`.
    #[inline]
    fn to_i64(self) -> i64 {
        convert::truncate(self.limbs()).clamp(i64::MIN.into(), i64::MAX.into()) as i64
    }

    /// The value truncated toward zero. Out of range it saturates, and NaN gives 0, as with `as`.
    #[inline]
    fn to_u64(self) -> u64 {
        convert::truncate(self.limbs()).clamp(0, u64::MAX.into()) as u64
    }

    /// The magnitude.
    #[inline]
    fn abs(self) -> Self {
        let limbs = self.limbs();
        let sign = 1f64.copysign(limbs[0]);
        Self::from_limbs_unchecked([
            limbs[0].abs(),
            limbs[1] * sign,
            limbs[2] * sign,
            limbs[3] * sign,
        ])
    }

    /// `self * self`, with the same bits.
    #[inline]
    fn sqr(self) -> Self {
        arithmetic::sqr(self)
    }

    /// The square root; NaN below zero.
    #[inline]
    fn sqrt(self) -> Self {
        arithmetic::sqrt(self)
    }

    /// `self * 2^exponent`, exact unless it overflows or a limb underflows.
    #[inline]
    fn ldexp(self, exponent: i32) -> Self {
        convert::ldexp(self, exponent, Rounding::Nearest)
    }
}
