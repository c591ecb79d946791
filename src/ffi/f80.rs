//! Correctly rounded functions in the x87 80-bit format, with the rounding mode as an argument.
//!
//! They work on any platform, and neither read nor change the floating-point environment or `errno`.
//! `rounding` is a `LASTBIT_ROUND_*` constant; any other value gives NaN and `LASTBIT_FLAG_INVALID`.
//! Unless `flags` is null, it is set to the `LASTBIT_FLAG_*` exceptions of the call.

// The constants exist for the header, and the module's text states the rule for every pointer.
#![allow(dead_code, clippy::missing_safety_doc)]

use std::ffi::{c_int, c_uint};

use super::cr::list::each_function;
use super::directed::{call, export_directed, round_pair};
use super::macros::export;
use super::write_unless_null;
use crate::correct::gamma_sign;
use crate::f80::{binary, unary};
use crate::{Dd, F80};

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

macro_rules! define {
    ($(
        #[doc = $doc:literal]
        fn $_long:ident, $_double:ident, $_quad:ident, $name:ident, $_f128:ident($($x:ident),+) = $function:ident;
    )+) => {$(
        export_directed!($doc, $name($($x),+) -> F80 = $function);
    )+};
}
each_function!(define);

export! {
    /// `f80_lgamma`, and the sign of the gamma function.
    /// `*sign` becomes -1 where that function is negative and at -0, and otherwise 1. `sign` may be null.
    unsafe fn f80_lgamma_r(x: F80, sign: *mut c_int, rounding: c_int, flags: *mut c_uint) -> F80 {
        // SAFETY: each pointer is null or writable.
        unsafe {
            write_unless_null(sign, gamma_sign(x));
            f80_lgamma(x, rounding, flags)
        }
    }

    /// `x`, exactly.
    fn f80_from_double(x: f64) -> F80 { x.into() }

    /// `x` correctly rounded to a double.
    unsafe fn f80_to_double(x: F80, rounding: c_int, flags: *mut c_uint) -> f64 {
        // SAFETY: `flags` is null or writable.
        unsafe { call(rounding, flags, f64::NAN, |mode| x.to_f64(mode)) }
    }

    /// `x` as a double-double.
    ///
    /// The result is exact from 2^-1011 up to where a double overflows, and infinite above that. A smaller `x` is rounded
    /// to the nearest multiple of 2^-1074.
    fn f80_to_dd(x: F80) -> Dd { x.to_dd() }

    /// The dd `x` correctly rounded to the x87 format, and its distance from a rounding boundary.
    ///
    /// A boundary is a point at which this rounding changes: a midpoint of two numbers of the format when rounding to
    /// nearest, and otherwise a number of the format. If `x` approximates a value with a smaller error than its distance
    /// from the nearest boundary, then the result is also that value correctly rounded.
    ///
    /// Unless `distance` is null, `*distance` becomes that distance, with an error of at most 4 units. The unit is 2^-64
    /// of the format's ulp at `x`. The distance is 0 only on a boundary, and for a result that is zero or not finite.
    unsafe fn f80_from_dd(x: Dd, rounding: c_int, flags: *mut c_uint, distance: *mut u64) -> F80 {
        // SAFETY: each pointer is null or writable.
        unsafe { round_pair(rounding, flags, distance, F80::NAN, |mode| F80::from_dd(x, mode)) }
    }
}
