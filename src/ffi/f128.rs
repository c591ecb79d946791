//! Correctly rounded functions in the binary128 format, with the rounding mode as an argument.
//!
//! They work on any platform, and treat `rounding`, `flags`, the floating-point environment and `errno`
//! as those of `<lastbit/f80.h>` do. `<lastbit.h>` leaves this header out, since other libraries have an
//! `f128_t` or an `f128_sqrt` too.

// The text of `f80.rs` states the rule for `flags`, and the doc comments that for each other pointer.
#![allow(clippy::missing_safety_doc)]

use std::ffi::{c_int, c_uint};

use super::cr::list::each_function;
use super::directed::{call, export_directed, round_pair};
use super::macros::export;
use super::write_unless_null;
use crate::correct::gamma_sign;
use crate::f128::{binary, unary};
use crate::{Dd, Ddi, F80, F128, Q50, Qd};

macro_rules! define {
    ($(
        #[doc = $doc:literal]
        fn $_long:ident, $_double:ident, $_quad:ident, $_f80:ident, $name:ident($($x:ident),+) = $function:ident;
    )+) => {$(
        export_directed!($doc, $name($($x),+) -> F128 = $function);
    )+};
}
each_function!(define);
// Exported as `f128_sqrt`, it would replace SoftFloat's function in a program that links that after lastbit.
// The header and the Fortran module give it that name.
export_directed!(" The square root of `x`", f128_square_root(x) -> F128 = Sqrt);

export! {
    /// `f128_lgamma`, and the sign of the gamma function.
    /// `*sign` becomes -1 where that function is negative and at -0, and otherwise 1. `sign` may be null.
    unsafe fn f128_lgamma_r(x: F128, sign: *mut c_int, rounding: c_int, flags: *mut c_uint) -> F128 {
        // SAFETY: each pointer is null or writable.
        unsafe {
            write_unless_null(sign, gamma_sign(x));
            f128_lgamma(x, rounding, flags)
        }
    }

    /// `x`, exactly.
    fn f128_from_double(x: f64) -> F128 { x.into() }

    /// `x` correctly rounded to a double.
    unsafe fn f128_to_double(x: F128, rounding: c_int, flags: *mut c_uint) -> f64 {
        // SAFETY: `flags` is null or writable.
        unsafe { call(rounding, flags, f64::NAN, |mode| x.to_f64(mode)) }
    }

    /// `x`, exactly. An invalid encoding gives a NaN.
    fn f128_from_f80(x: F80) -> F128 { x.into() }

    /// `x` correctly rounded to the x87 format.
    unsafe fn f128_to_f80(x: F128, rounding: c_int, flags: *mut c_uint) -> F80 {
        // SAFETY: `flags` is null or writable.
        unsafe { call(rounding, flags, F80::NAN, |mode| x.to_f80(mode)) }
    }

    /// The dd nearest to `x`. From just above the largest dd on, the result is infinite.
    fn f128_to_dd(x: F128) -> Dd { x.to_dd() }

    /// `x` as a qd.
    ///
    /// The result is exact from 2^-962 up to where `f128_to_dd` overflows, and infinite above that. A smaller `x` is
    /// rounded to the nearest multiple of 2^-1074.
    fn f128_to_qd(x: F128) -> Qd { x.to_qd() }

    /// `x` as a q50, which is exact where `f128_to_qd` is.
    fn f128_to_q50(x: F128) -> Q50 { x.to_q50() }

    /// The tightest interval around `x`; the whole line for an infinity or a NaN.
    fn f128_to_ddi(x: F128) -> Ddi { x.to_ddi() }

    /// The dd `x` correctly rounded to binary128, and its distance from a rounding boundary.
    /// `distance` is as for `f80_from_dd`, in units of 2^-64 ulp of binary128.
    unsafe fn f128_from_dd(x: Dd, rounding: c_int, flags: *mut c_uint, distance: *mut u64) -> F128 {
        // SAFETY: each pointer is null or writable.
        unsafe { round_pair(rounding, flags, distance, F128::NAN, |mode| F128::from_dd_with_distance(x, mode)) }
    }

    /// The sum of the limbs of `x`, correctly rounded.
    unsafe fn f128_from_qd(x: Qd, rounding: c_int, flags: *mut c_uint) -> F128 {
        // SAFETY: `flags` is null or writable.
        unsafe { call(rounding, flags, F128::NAN, |mode| F128::from_qd(x, mode)) }
    }

    /// The sum of the limbs of `x`, correctly rounded.
    unsafe fn f128_from_q50(x: Q50, rounding: c_int, flags: *mut c_uint) -> F128 {
        // SAFETY: `flags` is null or writable.
        unsafe { call(rounding, flags, F128::NAN, |mode| F128::from_q50(x, mode)) }
    }

    /// Stores the bounds of `x`, rounded outward, in `lower` and `upper`, each unless it is null. Those
    /// of the empty interval are +infinity and -infinity.
    unsafe fn f128_from_ddi(x: Ddi, lower: *mut F128, upper: *mut F128) {
        let bounds = F128::bounds(x);
        // SAFETY: each pointer is null or writable.
        unsafe {
            write_unless_null(lower, bounds.0);
            write_unless_null(upper, bounds.1);
        }
    }
}
