//! Integer roundings, remainders, the fused multiply-add and classification.

use std::ffi::c_int;

use crate::ffi::macros::export_each_format;
use crate::ffi::write_unless_null;
use crate::real::{Classify, Fused, Integral, classify};

export_each_format! {
    /// The greatest integer that is not above x.
    fn dd_floor, qd_floor, q50_floor(x: T) -> T { x.floor() }
    /// The least integer that is not below x.
    fn dd_ceil, qd_ceil, q50_ceil(x: T) -> T { x.ceil() }
    /// The integer part of x.
    fn dd_trunc, qd_trunc, q50_trunc(x: T) -> T { x.trunc() }
    /// The integer nearest to x, halves away from zero.
    fn dd_round, qd_round, q50_round(x: T) -> T { x.round() }
    /// The integer nearest to x, halves to even.
    fn dd_rint, qd_rint, q50_rint(x: T) -> T { x.rint() }

    /// The greatest double that is not above x.
    fn dd_to_double_down, qd_to_double_down, q50_to_double_down(x: T) -> f64 { x.to_f64_down() }
    /// The least double that is not below x.
    fn dd_to_double_up, qd_to_double_up, q50_to_double_up(x: T) -> f64 { x.to_f64_up() }

    /// The remainder x - n y, where n is the exact quotient x / y truncated toward zero, however large that is.
    ///
    /// The result is exact if it fits the type, and is otherwise rounded once. Its magnitude is always below |y|.
    /// It is NaN if x is infinite or y is zero.
    fn dd_fmod, qd_fmod, q50_fmod(x: T, y: T) -> T { x.fmod(y) }
    /// The remainder x - n y, where n is the integer nearest to the exact quotient x / y, halves to even.
    ///
    /// The result is exact if it fits the type, and is otherwise rounded once to nearest.
    /// It is NaN if x is infinite or y is zero.
    fn dd_remainder, qd_remainder, q50_remainder(x: T, y: T) -> T { x.remainder(y) }
    /// x * y + z, computed exactly and rounded once to nearest.
    fn dd_fma, qd_fma, q50_fma(x: T, y: T, z: T) -> T { x.fma(y, z) }

    /// The magnitude of x with the sign of y.
    fn dd_copysign, qd_copysign, q50_copysign(x: T, y: T) -> T { x.copysign(y) }
    /// The lesser of x and y, where -0 is below +0. If one is NaN, the other.
    fn dd_fmin, qd_fmin, q50_fmin(x: T, y: T) -> T { x.fmin(y) }
    /// The greater of x and y, where +0 is above -0. If one is NaN, the other.
    fn dd_fmax, qd_fmax, q50_fmax(x: T, y: T) -> T { x.fmax(y) }

    /// 1 if x is NaN, else 0.
    fn dd_isnan, qd_isnan, q50_isnan(x: T) -> c_int { x.is_nan().into() }
    /// 1 if x is an infinity of either sign, else 0.
    fn dd_isinf, qd_isinf, q50_isinf(x: T) -> c_int { x.is_infinite().into() }
    /// 1 if x is neither infinite nor NaN, else 0.
    fn dd_isfinite, qd_isfinite, q50_isfinite(x: T) -> c_int { x.is_finite().into() }
    /// 1 if x is finite and at least `DBL_MIN` in magnitude, else 0.
    fn dd_isnormal, qd_isnormal, q50_isnormal(x: T) -> c_int { x.is_normal().into() }
    /// 1 if x is a zero of either sign, else 0.
    fn dd_iszero, qd_iszero, q50_iszero(x: T) -> c_int { x.is_zero().into() }
    /// 1 if the sign bit of x is set, as it is for -0, else 0.
    fn dd_signbit, qd_signbit, q50_signbit(x: T) -> c_int { x.is_sign_negative().into() }

    /// Splits x into a fraction m, which it returns, and a power of two: x = m * 2^e, with 1/2 <= |m| < 1.
    ///
    /// `*exponent` becomes e. Zero, infinity and NaN are returned unchanged, with e = 0. Bits of m below 2^-1074 are
    /// cut off.
    ///
    /// # Safety
    /// `exponent` is writable, or null if it is not wanted.
    unsafe fn dd_frexp, qd_frexp, q50_frexp(x: T, exponent: *mut c_int) -> T {
        let power = classify::exponent(x);
        // SAFETY: the caller's promise.
        unsafe { write_unless_null(exponent, power) };
        classify::fraction(x, power)
    }

    /// The fraction of x, with its integer part in `*integer`. Both have the sign of x.
    ///
    /// # Safety
    /// `integer` is writable, or null if it is not wanted.
    unsafe fn dd_modf, qd_modf, q50_modf(x: T, integer: *mut T) -> T {
        let (fraction, whole) = x.modf();
        // SAFETY: the caller's promise.
        unsafe { write_unless_null(integer, whole) };
        fraction
    }
}
