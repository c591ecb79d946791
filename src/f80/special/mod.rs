//! The error and gamma functions of an [`F80`], and its sine and cosine in half turns.
//!
//! ```
//! use lastbit::f80::special::Special;
//! use lastbit::{F80, Flags, Rounding};
//!
//! assert_eq!(F80::from(5.0).tgamma(Rounding::Up), (F80::from(24.0), Flags::NONE));
//! assert_eq!(F80::from(-0.5).lgamma_r(Rounding::Nearest).1, -1);
//! ```

mod erf;
mod gamma;
mod half_turns;
mod log_gamma;
mod piece;
#[rustfmt::skip]
mod tables;

use super::format::F80;
use super::function::unary;
use crate::Rounding;
use crate::correct::{Flags, gamma_sign};
use crate::elementary::{Cospi, Erf, Erfc, Lgamma, Sinpi, Tgamma};

mod private {
    pub trait Sealed {}
    impl Sealed for super::F80 {}
}

/// More functions of [`F80`]. Each returns its result, correctly rounded in the direction `mode`,
/// and its exceptions.
///
/// They are in a trait so that they cannot hide a program's own methods of these names.
pub trait Special: Sized + private::Sealed {
    /// The error function of `self`.
    fn erf(self, mode: Rounding) -> (Self, Flags);

    /// 1 minus the error function of `self`.
    fn erfc(self, mode: Rounding) -> (Self, Flags);

    /// The gamma function of `self`.
    fn tgamma(self, mode: Rounding) -> (Self, Flags);

    /// The natural logarithm of the magnitude of the gamma function of `self`.
    fn lgamma(self, mode: Rounding) -> (Self, Flags);

    /// [`lgamma`](Self::lgamma), with the sign of the gamma function between the result and the
    /// exceptions. That is -1 where the function is negative and at -0, and otherwise 1.
    fn lgamma_r(self, mode: Rounding) -> (Self, i32, Flags);

    /// The sine of pi times `self`.
    fn sinpi(self, mode: Rounding) -> (Self, Flags);

    /// The cosine of pi times `self`.
    fn cospi(self, mode: Rounding) -> (Self, Flags);
}

impl Special for F80 {
    fn erf(self, mode: Rounding) -> (Self, Flags) {
        unary(Erf, self, mode).split()
    }

    fn erfc(self, mode: Rounding) -> (Self, Flags) {
        unary(Erfc, self, mode).split()
    }

    fn tgamma(self, mode: Rounding) -> (Self, Flags) {
        unary(Tgamma, self, mode).split()
    }

    fn lgamma(self, mode: Rounding) -> (Self, Flags) {
        unary(Lgamma, self, mode).split()
    }

    fn lgamma_r(self, mode: Rounding) -> (Self, i32, Flags) {
        let (value, flags) = Special::lgamma(self, mode);
        (value, gamma_sign(self), flags)
    }

    fn sinpi(self, mode: Rounding) -> (Self, Flags) {
        unary(Sinpi, self, mode).split()
    }

    fn cospi(self, mode: Rounding) -> (Self, Flags) {
        unary(Cospi, self, mode).split()
    }
}
