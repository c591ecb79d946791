//! The error and gamma functions, and the sine and cosine of pi x.

#![allow(dead_code, reason = "the constant exists for the headers")]

use std::ffi::c_int;

use crate::ffi::macros::export_each_format;
use crate::ffi::write_unless_null;
use crate::real::Special;

// What the documentation says for dd, qd and q50.
const BOUND: [&str; 3] = ["2^-105", "2^-210", "2^-193"];

export_each_format! {
    /// The error function, with a relative error of at most {BOUND}.
    fn dd_erf, qd_erf, q50_erf(x: T) -> T { Special::erf(x) }
    /// 1 - erf(x), with a relative error of at most {BOUND}.
    fn dd_erfc, qd_erfc, q50_erfc(x: T) -> T { Special::erfc(x) }
    /// The gamma function (NaN at negative integers), with a relative error of at most {BOUND}.
    fn dd_tgamma, qd_tgamma, q50_tgamma(x: T) -> T { Special::tgamma(x) }
    /// log |tgamma(x)| (infinite at zero and negative integers), with a relative error of at most {BOUND}.
    /// It does not set signgam.
    fn dd_lgamma, qd_lgamma, q50_lgamma(x: T) -> T { Special::lgamma(x) }
    /// sin(pi x), with a relative error of at most {BOUND}. An integer x gives a zero with the sign of x.
    fn dd_sinpi, qd_sinpi, q50_sinpi(x: T) -> T { Special::sinpi(x) }
    /// cos(pi x), with a relative error of at most {BOUND}. An integer plus one half gives +0.
    fn dd_cospi, qd_cospi, q50_cospi(x: T) -> T { Special::cospi(x) }

    /// `{T}_lgamma(x)`, and the sign of the gamma function. `*sign` becomes -1 where tgamma(x) is negative, and
    /// otherwise 1. `sign` may be null.
    unsafe fn dd_lgamma_r, qd_lgamma_r, q50_lgamma_r(x: T, sign: *mut c_int) -> T {
        let results = Special::lgamma_r(x);
        // SAFETY: the pointer is null or writable.
        unsafe { write_unless_null(sign, results.1) };
        results.0
    }
}
