//! 128-bit integers. Compilers disagree on how to pass one, and MSVC has none, so they cross the
//! interface as two words. `<lastbit/int128.h>` joins those.

#![allow(dead_code, reason = "the constant exists for the headers")]

use crate::ffi::macros::export_each_format;
use crate::ffi::{join_words, write_unless_null};
use crate::real::int128::Int128;

const ROUNDING: [&str; 3] = ["rounded to the nearest dd", "exactly", "exactly"];

export_each_format! {
    /// The 128-bit integer high * 2^64 + low, {ROUNDING}.
    /// `<lastbit/int128.h>` has the forms that take an `__int128`.
    fn dd_from_int128_words, qd_from_int128_words, q50_from_int128_words(high: i64, low: u64) -> T {
        T::from_i128(join_words(high as u64, low) as i128)
    }
    /// The 128-bit integer high * 2^64 + low, {ROUNDING}.
    fn dd_from_uint128_words, qd_from_uint128_words, q50_from_uint128_words(high: u64, low: u64) -> T {
        T::from_u128(join_words(high, low))
    }

    /// Stores x, truncated toward zero, as the 128-bit integer `*high` * 2^64 + `*low`.
    /// Out of range it gives the nearer limit of such an integer, and NaN gives 0.
    ///
    /// # Safety
    /// Each output is writable, or null if it is not wanted.
    unsafe fn dd_to_int128_words, qd_to_int128_words, q50_to_int128_words(x: T, high: *mut i64, low: *mut u64) {
        // SAFETY: the caller's promise.
        unsafe { write_words(x.to_i128() as u128, high.cast(), low) }
    }
    /// Stores x, truncated toward zero, as the 128-bit integer `*high` * 2^64 + `*low`.
    /// Out of range it gives the nearer limit of such an integer, and NaN gives 0.
    ///
    /// # Safety
    /// Each output is writable, or null if it is not wanted.
    unsafe fn dd_to_uint128_words, qd_to_uint128_words, q50_to_uint128_words(x: T, high: *mut u64, low: *mut u64) {
        // SAFETY: the caller's promise.
        unsafe { write_words(x.to_u128(), high, low) }
    }
}

/// # Safety
/// Each output is null or writable.
#[inline(always)]
unsafe fn write_words(n: u128, high: *mut u64, low: *mut u64) {
    // SAFETY: the caller's promise.
    unsafe {
        write_unless_null(high, (n >> 64) as u64);
        write_unless_null(low, n as u64);
    }
}
