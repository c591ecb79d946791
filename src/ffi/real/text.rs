//! Parsing and printing.

use std::ffi::{c_char, c_int};

use crate::ffi::macros::export_each_format;
use crate::ffi::{status, strings};
use crate::real::text;
use crate::{Error, Rounding};

export_each_format! {
    /// Reads a number from `text` into `*out`, correctly rounded to nearest.
    ///
    /// The syntax is that of `strtod` in the C locale, in upper or lower case. After optional blanks and a sign comes a
    /// decimal number, a hexadecimal one, inf, infinity or nan. A decimal exponent may follow e, d or q. In UTF-8,
    /// U+2212 is a minus sign, and a byte-order mark and the no-break spaces are blanks.
    ///
    /// `*end` becomes the first byte after the number. If `end` is null, only blanks may follow the number, and
    /// Fortran's form without an exponent letter, 0.1234+101, is read as well.
    ///
    /// It returns one of these:
    ///
    /// - `LASTBIT_OK`.
    /// - `LASTBIT_ERROR_NO_NUMBER`: `*out` is unchanged, and `*end` is `text`. `lastbit_parse_problem` tells why.
    /// - `LASTBIT_ERROR_OUT_OF_RANGE`: `*out` is the infinity or the zero that the number became.
    /// - `LASTBIT_ERROR_NULL_POINTER`, if `text` or `out` is null.
    ///
    /// # Safety
    /// `text` is a C string. `end` and `out` are writable, or null.
    unsafe fn dd_parse, qd_parse, q50_parse(text: *const c_char, end: *mut *const c_char, out: *mut T) -> c_int {
        // SAFETY: the caller's promise.
        unsafe { strings::parse(text, end, out, |s| text::parse(s, Rounding::Nearest)) }
    }

    /// Reads a number as `{T}_parse` does, but rounds it in the direction `rounding`.
    ///
    /// That is a `LASTBIT_ROUND_*` constant, and any other value gives `LASTBIT_ERROR_INVALID_ARGUMENT`.
    ///
    /// # Safety
    /// `text` is a C string. `end` and `out` are writable, or null.
    unsafe fn dd_parse_rounded, qd_parse_rounded, q50_parse_rounded(
        text: *const c_char, end: *mut *const c_char, rounding: c_int, out: *mut T,
    ) -> c_int {
        let Some(mode) = Rounding::from_code(rounding) else {
            return status(Err(Error::InvalidArgument));
        };
        // SAFETY: the caller's promise.
        unsafe { strings::parse(text, end, out, |s| text::parse(s, mode)) }
    }

    /// Prints x into `buffer` as `snprintf` would, correctly rounded. The decimal separator is a point in every locale.
    ///
    /// `format` is literal text around one `%[flags][width][.precision][rounding]conversion`, such as `"%.30e"`.
    ///
    /// - The flags, the width and the precision are those of `printf`.
    /// - The rounding is N (nearest, the default), D (down), U (up) or Z (toward zero).
    /// - The conversion is e, f, g or a as in `printf`, or r for the shortest decimal that reads back to x. It may be
    ///   a capital. A size letter l, L or Q before it is ignored.
    ///
    /// It writes at most `size` bytes, the terminator included, and returns the length of the whole text. For a null
    /// pointer, a bad format or a length above `INT_MAX` it returns a negative number, which is minus the status.
    ///
    /// # Safety
    /// `format` is a C string. `buffer` has `size` writable bytes, and may be null if that is 0.
    unsafe fn dd_format, qd_format, q50_format(buffer: *mut c_char, size: usize, format: *const c_char, x: T) -> c_int {
        let convert = |sink: &mut _, spec: &_| text::print(sink, x, spec);
        // SAFETY: the caller's promise.
        unsafe { strings::format(buffer, size, format, |_| Ok(()), convert) }
    }
}
