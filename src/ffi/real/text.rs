//! Parsing and printing.

use std::ffi::{c_char, c_int};

use crate::ffi::macros::export_each_format;
use crate::ffi::{status, strings};
use crate::real::text;
use crate::{Error, Rounding};

export_each_format! {
    /// Reads a number as `strtod` does in the C locale, correctly rounded to nearest: leading
    /// blanks, a sign, then a decimal with an exponent after e, d or q, a hexadecimal, inf,
    /// infinity or nan, in any case. In UTF-8, U+2212 is a minus, and a byte-order mark and the
    /// no-break spaces are blanks.
    ///
    /// `*end` becomes the first byte that is not part of it. If `end` is null, only blanks may
    /// follow the number, and Fortran's 0.1234+101 is read as well.
    ///
    /// Returns 0, `LASTBIT_ERROR_NO_NUMBER` (`*out` is untouched and `*end` is `text`), or
    /// `LASTBIT_ERROR_OUT_OF_RANGE` (`*out` is the infinity or zero that the number became).
    /// `lastbit_parse_problem` tells why a text is no number.
    ///
    /// # Safety
    /// `text` is a C string, and `end` and `out` are writable. A null `text` or `out` is refused.
    unsafe fn dd_parse, qd_parse, q50_parse(text: *const c_char, end: *mut *const c_char, out: *mut T) -> c_int {
        // SAFETY: the caller's promise.
        unsafe { strings::parse(text, end, out, |s| text::parse(s, Rounding::Nearest)) }
    }

    /// `{T}_parse` in the direction `rounding`, a `LASTBIT_ROUND_*` constant.
    ///
    /// # Safety
    /// `text` is a C string, and `end` and `out` are writable. A null `text` or `out` is refused.
    unsafe fn dd_parse_rounded, qd_parse_rounded, q50_parse_rounded(
        text: *const c_char, end: *mut *const c_char, rounding: c_int, out: *mut T,
    ) -> c_int {
        let Some(mode) = Rounding::from_code(rounding) else {
            return status(Err(Error::InvalidArgument));
        };
        // SAFETY: the caller's promise.
        unsafe { strings::parse(text, end, out, |s| text::parse(s, mode)) }
    }

    /// Prints x as `snprintf` would, correctly rounded, with a point in every locale.
    ///
    /// `format` is literal text around one `%[flags][width][.precision][rounding]conversion`.
    /// The flags are those of `printf`. The rounding is N (the default), D, U or Z, for nearest,
    /// down, up or toward zero. The conversion is e, f, g, a, or r for the shortest decimal that
    /// reads back to x, in either case. A size letter l, L or Q before it is ignored.
    ///
    /// Writes at most `size` bytes, the terminator included, and returns the length of the whole
    /// text. For a null pointer, a bad format or a length above `INT_MAX` it returns minus the status.
    ///
    /// # Safety
    /// `format` is a C string. `buffer` has `size` writable bytes, and may be null if that is 0.
    unsafe fn dd_format, qd_format, q50_format(buffer: *mut c_char, size: usize, format: *const c_char, x: T) -> c_int {
        let convert = |sink: &mut _, spec: &_| text::print(sink, x, spec);
        // SAFETY: the caller's promise.
        unsafe { strings::format(buffer, size, format, |_| Ok(()), convert) }
    }
}
