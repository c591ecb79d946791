//! The next value up and down.

#![allow(dead_code, reason = "the constant exists for the headers")]

use crate::ffi::macros::export_each_format;
use crate::real::neighbours::Neighbours;

const PRECISION: [&str; 3] = ["106", "212", "203"];

export_each_format! {
    /// The next number above x, as if the type were a floating-point format of {PRECISION} bits.
    ///
    /// That is the least multiple of 2^-1074 above x that has at most {PRECISION} significant bits; x itself may have more.
    /// After the last such number come `{T}_max()` and then infinity. A zero result is -0.
    fn dd_nextup, qd_nextup, q50_nextup(x: T) -> T { x.next_up() }
    /// The next number below x, as if the type were a floating-point format of {PRECISION} bits: `-{T}_nextup(-x)`.
    fn dd_nextdown, qd_nextdown, q50_nextdown(x: T) -> T { x.next_down() }
    /// One step of `{T}_nextup` or `{T}_nextdown` from x toward y. It is y if they are equal, and NaN if either is NaN.
    fn dd_nextafter, qd_nextafter, q50_nextafter(x: T, y: T) -> T { x.next_after(y) }
    /// The unit in the last place of x, for a precision of {PRECISION} bits.
    ///
    /// That is 2^(e + 1 - {PRECISION}) where 2^e <= |x| < 2^(e + 1), but at least 2^-1074. It is infinite for an infinity.
    fn dd_ulp, qd_ulp, q50_ulp(x: T) -> T { x.ulp() }
}
