//! Correctly rounded functions in the x87 80-bit format, with the rounding mode as an argument.
//!
//! They work on any platform, and neither read nor change the floating-point environment or `errno`.
//! `rounding` is a `LASTBIT_ROUND_*` constant; any other value gives NaN and `LASTBIT_FLAG_INVALID`.
//! Unless `flags` is null, it is set to the `LASTBIT_FLAG_*` exceptions of the call.

// The constants exist for the header, and the module's text states the rule for every pointer.
#![allow(dead_code, clippy::missing_safety_doc)]

use std::ffi::{c_int, c_uint};

use super::write_unless_null;
use crate::correct::{Outcome, gamma_sign};
use crate::elementary::{
    Acos, Acosh, Asin, Asinh, Atan, Atan2, Atanh, Cbrt, Cos, Cosh, Cospi, Erf, Erfc, Exp, Exp2,
    Exp10, Expm1, Hypot, Lgamma, Log, Log1p, Log2, Log10, Pow, Rsqrt, Sin, Sinh, Sinpi, Tan, Tanh,
    Tgamma,
};
use crate::f80::{binary, unary};
use crate::{Dd, F80, Flags, Rounding};

/// An argument is outside the domain, a signalling NaN or an invalid encoding.
pub const LASTBIT_FLAG_INVALID: c_uint = 1;
/// Finite arguments have an exactly infinite result.
pub const LASTBIT_FLAG_DIVIDE_BY_ZERO: c_uint = 4;
/// The result, rounded with an unbounded exponent, is above the largest finite number.
pub const LASTBIT_FLAG_OVERFLOW: c_uint = 8;
/// The result is inexact and, rounded with an unbounded exponent, below the normal numbers.
pub const LASTBIT_FLAG_UNDERFLOW: c_uint = 16;
/// The result was rounded.
pub const LASTBIT_FLAG_INEXACT: c_uint = 32;

/// The answer to a rounding mode that does not exist.
const REFUSED: (F80, Flags) = (F80::NAN, Flags::INVALID);

/// Stores the exceptions and returns the value.
///
/// # Safety
/// `flags` is null or writable.
#[inline(always)]
unsafe fn deliver<T>((value, raised): (T, Flags), flags: *mut c_uint) -> T {
    // SAFETY: the caller's promise.
    unsafe { write_unless_null(flags, raised.bits().into()) };
    value
}

/// The result of `function` in the direction `rounding`. Stores the exceptions.
///
/// # Safety
/// `flags` is null or writable. Each export below passes on its own caller's promise of that.
#[inline(always)]
unsafe fn call(
    rounding: c_int,
    flags: *mut c_uint,
    function: impl FnOnce(Rounding) -> Outcome<F80>,
) -> F80 {
    let result = match Rounding::from_code(rounding) {
        Some(mode) => function(mode).split(),
        None => REFUSED,
    };
    // SAFETY: the caller's promise.
    unsafe { deliver(result, flags) }
}

/// e to the power `x`, correctly rounded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn f80_exp(x: F80, rounding: c_int, flags: *mut c_uint) -> F80 {
    unsafe { call(rounding, flags, |mode| unary(Exp, x, mode)) }
}

/// 2 to the power `x`, correctly rounded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn f80_exp2(x: F80, rounding: c_int, flags: *mut c_uint) -> F80 {
    unsafe { call(rounding, flags, |mode| unary(Exp2, x, mode)) }
}

/// 10 to the power `x`, correctly rounded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn f80_exp10(x: F80, rounding: c_int, flags: *mut c_uint) -> F80 {
    unsafe { call(rounding, flags, |mode| unary(Exp10, x, mode)) }
}

/// e to the power `x`, minus 1, correctly rounded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn f80_expm1(x: F80, rounding: c_int, flags: *mut c_uint) -> F80 {
    unsafe { call(rounding, flags, |mode| unary(Expm1, x, mode)) }
}

/// The natural logarithm of `x`, correctly rounded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn f80_log(x: F80, rounding: c_int, flags: *mut c_uint) -> F80 {
    unsafe { call(rounding, flags, |mode| unary(Log, x, mode)) }
}

/// The base-2 logarithm of `x`, correctly rounded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn f80_log2(x: F80, rounding: c_int, flags: *mut c_uint) -> F80 {
    unsafe { call(rounding, flags, |mode| unary(Log2, x, mode)) }
}

/// The base-10 logarithm of `x`, correctly rounded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn f80_log10(x: F80, rounding: c_int, flags: *mut c_uint) -> F80 {
    unsafe { call(rounding, flags, |mode| unary(Log10, x, mode)) }
}

/// The natural logarithm of `1 + x`, correctly rounded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn f80_log1p(x: F80, rounding: c_int, flags: *mut c_uint) -> F80 {
    unsafe { call(rounding, flags, |mode| unary(Log1p, x, mode)) }
}

/// `x` to the power `y`, correctly rounded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn f80_pow(x: F80, y: F80, rounding: c_int, flags: *mut c_uint) -> F80 {
    unsafe { call(rounding, flags, |mode| binary(Pow, x, y, mode)) }
}

/// The cube root of `x`, correctly rounded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn f80_cbrt(x: F80, rounding: c_int, flags: *mut c_uint) -> F80 {
    unsafe { call(rounding, flags, |mode| unary(Cbrt, x, mode)) }
}

/// The reciprocal of the square root of `x`, correctly rounded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn f80_rsqrt(x: F80, rounding: c_int, flags: *mut c_uint) -> F80 {
    unsafe { call(rounding, flags, |mode| unary(Rsqrt, x, mode)) }
}

/// The square root of `x * x + y * y`, correctly rounded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn f80_hypot(x: F80, y: F80, rounding: c_int, flags: *mut c_uint) -> F80 {
    unsafe { call(rounding, flags, |mode| binary(Hypot, x, y, mode)) }
}

/// The sine of `x`, correctly rounded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn f80_sin(x: F80, rounding: c_int, flags: *mut c_uint) -> F80 {
    unsafe { call(rounding, flags, |mode| unary(Sin, x, mode)) }
}

/// The cosine of `x`, correctly rounded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn f80_cos(x: F80, rounding: c_int, flags: *mut c_uint) -> F80 {
    unsafe { call(rounding, flags, |mode| unary(Cos, x, mode)) }
}

/// The tangent of `x`, correctly rounded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn f80_tan(x: F80, rounding: c_int, flags: *mut c_uint) -> F80 {
    unsafe { call(rounding, flags, |mode| unary(Tan, x, mode)) }
}

/// The arcsine of `x`, correctly rounded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn f80_asin(x: F80, rounding: c_int, flags: *mut c_uint) -> F80 {
    unsafe { call(rounding, flags, |mode| unary(Asin, x, mode)) }
}

/// The arccosine of `x`, correctly rounded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn f80_acos(x: F80, rounding: c_int, flags: *mut c_uint) -> F80 {
    unsafe { call(rounding, flags, |mode| unary(Acos, x, mode)) }
}

/// The arctangent of `x`, correctly rounded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn f80_atan(x: F80, rounding: c_int, flags: *mut c_uint) -> F80 {
    unsafe { call(rounding, flags, |mode| unary(Atan, x, mode)) }
}

/// The angle of the point `(x, y)`, from -pi to pi, correctly rounded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn f80_atan2(y: F80, x: F80, rounding: c_int, flags: *mut c_uint) -> F80 {
    unsafe { call(rounding, flags, |mode| binary(Atan2, y, x, mode)) }
}

/// The hyperbolic sine of `x`, correctly rounded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn f80_sinh(x: F80, rounding: c_int, flags: *mut c_uint) -> F80 {
    unsafe { call(rounding, flags, |mode| unary(Sinh, x, mode)) }
}

/// The hyperbolic cosine of `x`, correctly rounded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn f80_cosh(x: F80, rounding: c_int, flags: *mut c_uint) -> F80 {
    unsafe { call(rounding, flags, |mode| unary(Cosh, x, mode)) }
}

/// The hyperbolic tangent of `x`, correctly rounded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn f80_tanh(x: F80, rounding: c_int, flags: *mut c_uint) -> F80 {
    unsafe { call(rounding, flags, |mode| unary(Tanh, x, mode)) }
}

/// The inverse hyperbolic sine of `x`, correctly rounded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn f80_asinh(x: F80, rounding: c_int, flags: *mut c_uint) -> F80 {
    unsafe { call(rounding, flags, |mode| unary(Asinh, x, mode)) }
}

/// The inverse hyperbolic cosine of `x`, correctly rounded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn f80_acosh(x: F80, rounding: c_int, flags: *mut c_uint) -> F80 {
    unsafe { call(rounding, flags, |mode| unary(Acosh, x, mode)) }
}

/// The inverse hyperbolic tangent of `x`, correctly rounded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn f80_atanh(x: F80, rounding: c_int, flags: *mut c_uint) -> F80 {
    unsafe { call(rounding, flags, |mode| unary(Atanh, x, mode)) }
}

/// The error function of `x`, correctly rounded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn f80_erf(x: F80, rounding: c_int, flags: *mut c_uint) -> F80 {
    unsafe { call(rounding, flags, |mode| unary(Erf, x, mode)) }
}

/// 1 minus the error function of `x`, correctly rounded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn f80_erfc(x: F80, rounding: c_int, flags: *mut c_uint) -> F80 {
    unsafe { call(rounding, flags, |mode| unary(Erfc, x, mode)) }
}

/// The gamma function of `x`, correctly rounded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn f80_tgamma(x: F80, rounding: c_int, flags: *mut c_uint) -> F80 {
    unsafe { call(rounding, flags, |mode| unary(Tgamma, x, mode)) }
}

/// The natural logarithm of the magnitude of the gamma function of `x`, correctly rounded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn f80_lgamma(x: F80, rounding: c_int, flags: *mut c_uint) -> F80 {
    unsafe { call(rounding, flags, |mode| unary(Lgamma, x, mode)) }
}

/// `f80_lgamma`. Unless `sign` is null, it is set to -1 where the gamma function is negative and at
/// -0, and otherwise to 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn f80_lgamma_r(
    x: F80,
    sign: *mut c_int,
    rounding: c_int,
    flags: *mut c_uint,
) -> F80 {
    // SAFETY: each pointer is null or writable.
    unsafe {
        write_unless_null(sign, gamma_sign(x));
        f80_lgamma(x, rounding, flags)
    }
}

/// The sine of pi times `x`, correctly rounded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn f80_sinpi(x: F80, rounding: c_int, flags: *mut c_uint) -> F80 {
    unsafe { call(rounding, flags, |mode| unary(Sinpi, x, mode)) }
}

/// The cosine of pi times `x`, correctly rounded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn f80_cospi(x: F80, rounding: c_int, flags: *mut c_uint) -> F80 {
    unsafe { call(rounding, flags, |mode| unary(Cospi, x, mode)) }
}

/// `x`, exactly.
#[unsafe(no_mangle)]
pub extern "C" fn f80_from_double(x: f64) -> F80 {
    x.into()
}

/// `x` correctly rounded to a double.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn f80_to_double(x: F80, rounding: c_int, flags: *mut c_uint) -> f64 {
    let result =
        Rounding::from_code(rounding).map_or((f64::NAN, Flags::INVALID), |mode| x.to_f64(mode));
    // SAFETY: `flags` is null or writable.
    unsafe { deliver(result, flags) }
}

/// `x` as a double-double: exact from 2^-1011 up to where a double overflows, infinite above, and
/// rounded to the nearest multiple of 2^-1074 below.
#[unsafe(no_mangle)]
pub extern "C" fn f80_to_dd(x: F80) -> Dd {
    x.to_dd()
}

/// `x.hi + x.lo`, correctly rounded.
///
/// Unless `distance` is null, it is set to the distance from the sum to the nearest point at which
/// this rounding changes: a midpoint when rounding to nearest, else a number of the format. Its unit
/// is 2^-64 ulp of the sum, and it is within 4 units. It is 0 only on such a point, and for a result
/// that is zero or not finite.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn f80_from_dd(
    x: Dd,
    rounding: c_int,
    flags: *mut c_uint,
    distance: *mut u64,
) -> F80 {
    let (value, raised, gap) = match Rounding::from_code(rounding) {
        Some(mode) => F80::from_dd(x, mode),
        None => (REFUSED.0, REFUSED.1, 0),
    };
    // SAFETY: each pointer is null or writable.
    unsafe {
        write_unless_null(distance, gap);
        deliver((value, raised), flags)
    }
}
