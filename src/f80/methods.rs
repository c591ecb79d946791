//! The functions as methods of [`F80`].

use super::flags::Flags;
use super::format::F80;
use super::function::{binary, unary};
use crate::Rounding;
use crate::elementary::{
    Acos, Acosh, Asin, Asinh, Atan, Atan2, Atanh, Cbrt, Cos, Cosh, Exp, Exp2, Exp10, Expm1, Hypot,
    Log, Log1p, Log2, Log10, Pow, Rsqrt, Sin, Sinh, Tan, Tanh,
};

/// Each function returns its result, correctly rounded in the direction `mode`, and its exceptions.
impl F80 {
    /// e to the power `self`.
    pub fn exp(self, mode: Rounding) -> (Self, Flags) {
        unary(Exp, self, mode).split()
    }

    /// 2 to the power `self`.
    pub fn exp2(self, mode: Rounding) -> (Self, Flags) {
        unary(Exp2, self, mode).split()
    }

    /// 10 to the power `self`.
    pub fn exp10(self, mode: Rounding) -> (Self, Flags) {
        unary(Exp10, self, mode).split()
    }

    /// e to the power `self`, minus 1.
    pub fn expm1(self, mode: Rounding) -> (Self, Flags) {
        unary(Expm1, self, mode).split()
    }

    /// The natural logarithm of `self`.
    pub fn log(self, mode: Rounding) -> (Self, Flags) {
        unary(Log, self, mode).split()
    }

    /// [`log`](Self::log), under the name that `f64` has for it.
    pub fn ln(self, mode: Rounding) -> (Self, Flags) {
        self.log(mode)
    }

    /// The base-2 logarithm of `self`.
    pub fn log2(self, mode: Rounding) -> (Self, Flags) {
        unary(Log2, self, mode).split()
    }

    /// The base-10 logarithm of `self`.
    pub fn log10(self, mode: Rounding) -> (Self, Flags) {
        unary(Log10, self, mode).split()
    }

    /// The natural logarithm of `1 + self`.
    pub fn log1p(self, mode: Rounding) -> (Self, Flags) {
        unary(Log1p, self, mode).split()
    }

    /// `self` to the power `y`.
    pub fn pow(self, y: Self, mode: Rounding) -> (Self, Flags) {
        binary(Pow, self, y, mode).split()
    }

    /// The cube root of `self`.
    pub fn cbrt(self, mode: Rounding) -> (Self, Flags) {
        unary(Cbrt, self, mode).split()
    }

    /// The reciprocal of the square root of `self`.
    pub fn rsqrt(self, mode: Rounding) -> (Self, Flags) {
        unary(Rsqrt, self, mode).split()
    }

    /// The square root of `self * self + y * y`.
    pub fn hypot(self, y: Self, mode: Rounding) -> (Self, Flags) {
        binary(Hypot, self, y, mode).split()
    }

    /// The sine of `self`.
    pub fn sin(self, mode: Rounding) -> (Self, Flags) {
        unary(Sin, self, mode).split()
    }

    /// The cosine of `self`.
    pub fn cos(self, mode: Rounding) -> (Self, Flags) {
        unary(Cos, self, mode).split()
    }

    /// The tangent of `self`.
    pub fn tan(self, mode: Rounding) -> (Self, Flags) {
        unary(Tan, self, mode).split()
    }

    /// The arcsine of `self`.
    pub fn asin(self, mode: Rounding) -> (Self, Flags) {
        unary(Asin, self, mode).split()
    }

    /// The arccosine of `self`.
    pub fn acos(self, mode: Rounding) -> (Self, Flags) {
        unary(Acos, self, mode).split()
    }

    /// The arctangent of `self`.
    pub fn atan(self, mode: Rounding) -> (Self, Flags) {
        unary(Atan, self, mode).split()
    }

    /// The angle of the point `(x, self)`, from -pi to pi.
    pub fn atan2(self, x: Self, mode: Rounding) -> (Self, Flags) {
        binary(Atan2, self, x, mode).split()
    }

    /// The hyperbolic sine of `self`.
    pub fn sinh(self, mode: Rounding) -> (Self, Flags) {
        unary(Sinh, self, mode).split()
    }

    /// The hyperbolic cosine of `self`.
    pub fn cosh(self, mode: Rounding) -> (Self, Flags) {
        unary(Cosh, self, mode).split()
    }

    /// The hyperbolic tangent of `self`.
    pub fn tanh(self, mode: Rounding) -> (Self, Flags) {
        unary(Tanh, self, mode).split()
    }

    /// The inverse hyperbolic sine of `self`.
    pub fn asinh(self, mode: Rounding) -> (Self, Flags) {
        unary(Asinh, self, mode).split()
    }

    /// The inverse hyperbolic cosine of `self`.
    pub fn acosh(self, mode: Rounding) -> (Self, Flags) {
        unary(Acosh, self, mode).split()
    }

    /// The inverse hyperbolic tangent of `self`.
    pub fn atanh(self, mode: Rounding) -> (Self, Flags) {
        unary(Atanh, self, mode).split()
    }
}
