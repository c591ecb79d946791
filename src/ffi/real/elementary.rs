//! Elementary functions and constants.

#![allow(dead_code, reason = "the constants exist for the headers")]

use crate::ffi::macros::export_each_format;
use crate::ffi::write_unless_null;
use crate::real::{Elementary, Real};

// What the documentation says for dd, qd and q50.
const BOUND: [&str; 3] = ["2^-105", "2^-210", "2^-193"];
const EPSILON: [&str; 3] = ["2^-104", "2^-209", "2^-200"];

export_each_format! {
    /// e^x, with a relative error of at most {BOUND}.
    fn dd_exp, qd_exp, q50_exp(x: T) -> T { Elementary::exp(x) }
    /// 2^x, with a relative error of at most {BOUND}.
    fn dd_exp2, qd_exp2, q50_exp2(x: T) -> T { Elementary::exp2(x) }
    /// 10^x, with a relative error of at most {BOUND}.
    fn dd_exp10, qd_exp10, q50_exp10(x: T) -> T { Elementary::exp10(x) }
    /// e^x - 1, with a relative error of at most {BOUND}.
    fn dd_expm1, qd_expm1, q50_expm1(x: T) -> T { Elementary::expm1(x) }
    /// The natural logarithm (NaN below zero), with a relative error of at most {BOUND}.
    fn dd_log, qd_log, q50_log(x: T) -> T { Elementary::log(x) }
    /// The logarithm to base 2 (NaN below zero), with a relative error of at most {BOUND}.
    fn dd_log2, qd_log2, q50_log2(x: T) -> T { Elementary::log2(x) }
    /// The logarithm to base 10 (NaN below zero), with a relative error of at most {BOUND}.
    fn dd_log10, qd_log10, q50_log10(x: T) -> T { Elementary::log10(x) }
    /// log(1 + x) (NaN below -1), with a relative error of at most {BOUND}.
    fn dd_log1p, qd_log1p, q50_log1p(x: T) -> T { Elementary::log1p(x) }
    /// x^y (NaN for a finite x < 0 unless y is an integer), with a relative error of at most {BOUND}.
    fn dd_pow, qd_pow, q50_pow(x: T, y: T) -> T { Elementary::pow(x, y) }
    /// x^n (1 for n = 0, whatever x is), with a relative error of at most {BOUND}.
    fn dd_powi, qd_powi, q50_powi(x: T, n: i64) -> T { Elementary::powi(x, n) }
    /// x^(1/n) (NaN for n = 0, and for x < 0 with an even n), with a relative error of at most {BOUND}.
    fn dd_rootn, qd_rootn, q50_rootn(x: T, n: i64) -> T { Elementary::rootn(x, n) }
    /// The cube root, with a relative error of at most {BOUND}.
    fn dd_cbrt, qd_cbrt, q50_cbrt(x: T) -> T { Elementary::cbrt(x) }
    /// 1 / sqrt(x) (NaN below zero), with a relative error of at most {BOUND}.
    fn dd_rsqrt, qd_rsqrt, q50_rsqrt(x: T) -> T { Elementary::rsqrt(x) }
    /// sqrt(x^2 + y^2), without overflow or underflow on the way, with a relative error of at most {BOUND}.
    fn dd_hypot, qd_hypot, q50_hypot(x: T, y: T) -> T { Elementary::hypot(x, y) }
    /// The sine of any finite angle in radians, with a relative error of at most {BOUND}.
    fn dd_sin, qd_sin, q50_sin(x: T) -> T { Elementary::sin(x) }
    /// The cosine of any finite angle in radians, with a relative error of at most {BOUND}.
    fn dd_cos, qd_cos, q50_cos(x: T) -> T { Elementary::cos(x) }
    /// The tangent of any finite angle in radians, with a relative error of at most {BOUND}.
    fn dd_tan, qd_tan, q50_tan(x: T) -> T { Elementary::tan(x) }
    /// The arcsine in [-pi/2, pi/2] (NaN for |x| > 1), with a relative error of at most {BOUND}.
    fn dd_asin, qd_asin, q50_asin(x: T) -> T { Elementary::asin(x) }
    /// The arccosine in [0, pi] (NaN for |x| > 1), with a relative error of at most {BOUND}.
    fn dd_acos, qd_acos, q50_acos(x: T) -> T { Elementary::acos(x) }
    /// The arctangent in [-pi/2, pi/2], with a relative error of at most {BOUND}.
    fn dd_atan, qd_atan, q50_atan(x: T) -> T { Elementary::atan(x) }
    /// The angle of the point (x, y) in [-pi, pi], with a relative error of at most {BOUND}.
    fn dd_atan2, qd_atan2, q50_atan2(y: T, x: T) -> T { Elementary::atan2(y, x) }
    /// The hyperbolic sine, with a relative error of at most {BOUND}.
    fn dd_sinh, qd_sinh, q50_sinh(x: T) -> T { Elementary::sinh(x) }
    /// The hyperbolic cosine, with a relative error of at most {BOUND}.
    fn dd_cosh, qd_cosh, q50_cosh(x: T) -> T { Elementary::cosh(x) }
    /// The hyperbolic tangent, with a relative error of at most {BOUND}.
    fn dd_tanh, qd_tanh, q50_tanh(x: T) -> T { Elementary::tanh(x) }
    /// The inverse hyperbolic sine, with a relative error of at most {BOUND}.
    fn dd_asinh, qd_asinh, q50_asinh(x: T) -> T { Elementary::asinh(x) }
    /// The inverse hyperbolic cosine (NaN below 1), with a relative error of at most {BOUND}.
    fn dd_acosh, qd_acosh, q50_acosh(x: T) -> T { Elementary::acosh(x) }
    /// The inverse hyperbolic tangent (NaN for |x| > 1), with a relative error of at most {BOUND}.
    fn dd_atanh, qd_atanh, q50_atanh(x: T) -> T { Elementary::atanh(x) }

    /// Pi, rounded to nearest.
    fn dd_pi, qd_pi, q50_pi() -> T { T::pi() }
    /// The base of natural logarithms, rounded to nearest.
    fn dd_e, qd_e, q50_e() -> T { T::e() }
    /// The natural logarithm of 2, rounded to nearest.
    fn dd_ln2, qd_ln2, q50_ln2() -> T { T::ln2() }
    /// The natural logarithm of 10, rounded to nearest.
    fn dd_ln10, qd_ln10, q50_ln10() -> T { T::ln10() }
    /// {EPSILON}: the scale of a rounding error, for tolerances.
    fn dd_epsilon, qd_epsilon, q50_epsilon() -> T { T::epsilon() }
    /// The largest finite value.
    fn dd_max, qd_max, q50_max() -> T { T::MAX }

    /// Sets `*sine` to `{T}_sin(x)` and `*cosine` to `{T}_cos(x)`, with the same bits. Either pointer may be null.
    unsafe fn dd_sincos, qd_sincos, q50_sincos(x: T, sine: *mut T, cosine: *mut T) {
        let results = x.sincos();
        // SAFETY: each pointer is null or writable.
        unsafe {
            write_unless_null(sine, results.0);
            write_unless_null(cosine, results.1);
        }
    }
}
