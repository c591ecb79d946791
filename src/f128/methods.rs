//! The functions as methods of [`F128`].

use super::format::F128;
use super::function::{binary, unary};
use crate::Rounding;
use crate::correct::{Flags, gamma_sign, methods};

/// Each function returns its result, correctly rounded in the direction `mode`, and its exceptions.
///
/// ```
/// use lastbit::{F128, Flags, Rounding};
///
/// let (e, flags) = F128::ONE.exp(Rounding::Up);
/// assert_eq!(e.to_bits(), 0x4000_5bf0_a8b1_4576_9535_5fb8_ac40_4e7b);
/// assert_eq!(flags, Flags::INEXACT);
/// ```
///
/// The functions use only integers, so no setting of the floating-point environment affects them.
impl F128 {
    methods! {
        /// The square root of `self`.
        fn sqrt() = Sqrt;
        /// The error function of `self`.
        fn erf() = Erf;
        /// 1 minus the error function of `self`.
        fn erfc() = Erfc;
        /// The gamma function of `self`.
        fn tgamma() = Tgamma;
        /// The natural logarithm of the magnitude of the gamma function of `self`.
        fn lgamma() = Lgamma;
        /// The sine of pi times `self`.
        fn sinpi() = Sinpi;
        /// The cosine of pi times `self`.
        fn cospi() = Cospi;
    }

    /// [`lgamma`](Self::lgamma), with the sign of the gamma function between the result and the
    /// exceptions. That is -1 where the function is negative and at -0, and otherwise 1.
    pub fn lgamma_r(self, mode: Rounding) -> (Self, i32, Flags) {
        let (value, flags) = self.lgamma(mode);
        (value, gamma_sign(self), flags)
    }
}
