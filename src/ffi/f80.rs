//! Correctly rounded functions in the x87 80-bit format, with the rounding mode as an argument.
//!
//! They work on any platform, and neither read nor change the floating-point environment or `errno`.
//! `rounding` is a `LASTBIT_ROUND_*` constant; any other value gives NaN and `LASTBIT_FLAG_INVALID`.
//! Unless `flags` is null, it is set to the `LASTBIT_FLAG_*` exceptions of the call.

// The constants exist for the header, and the module's text states the rule for every pointer.
#![allow(dead_code, clippy::missing_safety_doc)]

use std::ffi::{c_int, c_uint};

use crate::f80::{binary, each_function, functions, unary};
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
    if !flags.is_null() {
        // SAFETY: the caller's promise.
        unsafe { flags.write(raised.bits().into()) };
    }
    value
}

macro_rules! export {
    ($function:ident, $name:ident($x:ident), $what:literal) => {
        export!(unary, $function, $name($x), $what);
    };
    ($function:ident, $name:ident($a:ident, $b:ident), $what:literal) => {
        export!(binary, $function, $name($a, $b), $what);
    };
    ($arity:ident, $function:ident, $name:ident($($argument:ident),+), $what:literal) => {
        #[doc = concat!($what, ", correctly rounded.")]
        #[unsafe(export_name = concat!("f80_", stringify!($name)))]
        pub unsafe extern "C" fn $name($($argument: F80,)+ rounding: c_int, flags: *mut c_uint) -> F80 {
            let result = match Rounding::from_code(rounding) {
                Some(mode) => $arity::<functions::$function>($($argument,)+ mode).split(),
                None => REFUSED,
            };
            // SAFETY: `flags` is null or writable.
            unsafe { deliver(result, flags) }
        }
    };
}

each_function!(export);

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
        if !distance.is_null() {
            distance.write(gap);
        }
        deliver((value, raised), flags)
    }
}
