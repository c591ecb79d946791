//! Calls that take the rounding mode as an argument, and return their exceptions.

use std::ffi::{c_int, c_uint};

use super::write_unless_null;
use crate::{Flags, Rounding};

/// What `function` gives in the direction `rounding`, or an invalid `nan` if there is no such direction.
#[inline(always)]
pub(super) fn rounded<T>(
    rounding: c_int,
    nan: T,
    function: impl FnOnce(Rounding) -> (T, Flags),
) -> (T, Flags) {
    Rounding::from_code(rounding).map_or((nan, Flags::INVALID), function)
}

/// The value of [`rounded`]. Stores the exceptions.
///
/// # Safety
/// `flags` is null or writable.
#[inline(always)]
pub(super) unsafe fn call<T>(
    rounding: c_int,
    flags: *mut c_uint,
    nan: T,
    function: impl FnOnce(Rounding) -> (T, Flags),
) -> T {
    let (value, raised) = rounded(rounding, nan, function);
    // SAFETY: the caller's promise.
    unsafe { write_unless_null(flags, raised.bits().into()) };
    value
}

/// As [`call`], for the rounding of a dd. Also stores its distance from the boundary, or 0 without a direction.
///
/// # Safety
/// Each pointer is null or writable.
#[inline(always)]
pub(super) unsafe fn round_pair<T>(
    rounding: c_int,
    flags: *mut c_uint,
    distance: *mut u64,
    nan: T,
    function: impl FnOnce(Rounding) -> (T, Flags, u64),
) -> T {
    let (value, raised, gap) =
        Rounding::from_code(rounding).map_or((nan, Flags::INVALID, 0), function);
    // SAFETY: the caller's promise.
    unsafe {
        write_unless_null(distance, gap);
        write_unless_null(flags, raised.bits().into());
    }
    value
}

/// Exports an entry of `cr/list.rs` on the type `$T`, where the caller has imported its `unary` and `binary`.
macro_rules! export_directed {
    ($doc:literal, $name:ident($($x:ident),+) -> $T:ident = $function:ident) => {
        $crate::ffi::macros::export! {
            #[doc = concat!($doc, ", correctly rounded.")]
            unsafe fn $name($($x: $T,)+ rounding: c_int, flags: *mut c_uint) -> $T {
                let function = $crate::elementary::$function;
                // SAFETY: `flags` is null or writable.
                unsafe { call(rounding, flags, $T::NAN, |mode| export_directed!(@ function, mode, $($x),+).split()) }
            }
        }
    };
    (@ $function:ident, $mode:ident, $x:ident) => { unary($function, $x, $mode) };
    (@ $function:ident, $mode:ident, $a:ident, $b:ident) => { binary($function, $a, $b, $mode) };
}
pub(super) use export_directed;
