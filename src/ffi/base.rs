//! Statuses, rounding directions, the version, the CPU path and the check of the floating-point environment.
//!
//! A function that can be misused returns a status: `LASTBIT_OK`, which is 0, or a `LASTBIT_ERROR_*` constant.
//! No function prints or aborts. There is nothing to initialise, and any thread may call any function.

// The constants exist for the header.
#![allow(dead_code)]

use std::ffi::{c_char, c_int};

use super::{status, strings};
use crate::Error;
use crate::decimal::problem;
use crate::lanes::{CpuPath, check_environment};

/// Success.
pub const LASTBIT_OK: c_int = 0;
/// A required pointer is null.
pub const LASTBIT_ERROR_NULL_POINTER: c_int = 1;
/// The output does not fit the space given.
pub const LASTBIT_ERROR_SHORT_BUFFER: c_int = 2;
/// An input is infinite or NaN.
pub const LASTBIT_ERROR_NOT_FINITE: c_int = 3;
/// An argument breaks the function's stated requirements.
pub const LASTBIT_ERROR_INVALID_ARGUMENT: c_int = 4;
/// The result is too large for its format.
pub const LASTBIT_ERROR_OVERFLOW: c_int = 5;
/// The result is too small for its format to hold exactly.
pub const LASTBIT_ERROR_UNDERFLOW: c_int = 6;
/// The text does not start with a number.
pub const LASTBIT_ERROR_NO_NUMBER: c_int = 7;
/// The value lies outside the range of the target.
pub const LASTBIT_ERROR_OUT_OF_RANGE: c_int = 8;
/// An index lies outside its array.
pub const LASTBIT_ERROR_BAD_INDEX: c_int = 9;
/// The thread does not round to nearest.
pub const LASTBIT_ERROR_ROUNDING_MODE: c_int = 10;
/// The thread flushes subnormal numbers to zero.
pub const LASTBIT_ERROR_FLUSH_TO_ZERO: c_int = 11;
/// The matrix is singular, or lacks full rank.
pub const LASTBIT_ERROR_SINGULAR: c_int = 12;
/// The matrix is not positive definite.
pub const LASTBIT_ERROR_NOT_POSITIVE_DEFINITE: c_int = 13;
/// An iteration did not converge.
pub const LASTBIT_ERROR_NO_CONVERGENCE: c_int = 14;
/// There is no memory for the workspace.
pub const LASTBIT_ERROR_OUT_OF_MEMORY: c_int = 15;
/// No enclosure of the solution could be proved.
pub const LASTBIT_ERROR_NOT_VERIFIED: c_int = 16;

/// What a three-way comparison returns when an operand is NaN.
pub const LASTBIT_UNORDERED: c_int = 2;

/// Round to nearest, ties to even.
pub const LASTBIT_ROUND_NEAREST: c_int = 0;
/// Round toward negative infinity.
pub const LASTBIT_ROUND_DOWN: c_int = 1;
/// Round toward positive infinity.
pub const LASTBIT_ROUND_UP: c_int = 2;
/// Round toward zero.
pub const LASTBIT_ROUND_TOWARD_ZERO: c_int = 3;

/// The library's version, as "major.minor.patch". The string is static.
#[unsafe(no_mangle)]
pub extern "C" fn lastbit_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

/// A short description of any status. The string is static.
#[unsafe(no_mangle)]
pub extern "C" fn lastbit_status_message(status: c_int) -> *const c_char {
    match Error::from_code(status) {
        Some(error) => error.message(),
        None if status == LASTBIT_OK => c"success",
        None => c"unknown status",
    }
    .as_ptr()
}

/// Tells why a text is not a number, or returns null if it is one.
///
/// The whole text must be a number, as when `dd_parse` has a null `end`. A number that is out of range is still a
/// number. For any other text the result is a static sentence that names the cause, such as a decimal comma, and
/// `*offset` becomes the index of the byte at fault, counted from 0.
///
/// # Safety
/// `text` is null or a C string. `offset` is null or writable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lastbit_parse_problem(
    text: *const c_char,
    offset: *mut usize,
) -> *const c_char {
    let find = |text: &[u8]| (!problem::is_number(text)).then(|| problem::of_number(text));
    // SAFETY: the caller's promise.
    unsafe { strings::problem(text, offset, find) }
}

/// The name of the CPU path in use: "avx512", "avx2", "neon" or "portable". All give the same bits. The string is static.
///
/// The best path that the CPU has is chosen at the first call into the library, unless the
/// environment variable `LASTBIT_CPU` then names a lesser one.
#[unsafe(no_mangle)]
pub extern "C" fn lastbit_cpu_path() -> *const c_char {
    CpuPath::current().name().as_ptr()
}

/// Checks that this thread rounds to nearest and has gradual underflow, which the guarantees assume.
///
/// It returns `LASTBIT_OK`, `LASTBIT_ERROR_ROUNDING_MODE` or `LASTBIT_ERROR_FLUSH_TO_ZERO`. Linking with `-ffast-math`
/// can turn flush-to-zero on. The `cr_`, `f80_` and `f128_` functions work in any environment.
#[unsafe(no_mangle)]
pub extern "C" fn lastbit_check_environment() -> c_int {
    status(check_environment())
}
