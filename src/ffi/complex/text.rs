//! Parsing and printing.

use std::ffi::{c_char, c_int};

use crate::complex::{Complex, text};
use crate::ffi::macros::export_each_format;
use crate::ffi::strings;

export_each_format! {
    /// Reads a complex number from `text` into `*out`.
    ///
    /// The forms are `(a,b)`, and `a`, `bi` or `a+bi` with or without parentheses; `j` may stand for `i`.
    /// Each part is rounded to nearest. `end` and the status are as for `{T}_parse`.
    ///
    /// # Safety
    /// `text` is a C string. `end` and `out` are writable, or null.
    unsafe fn ddc_parse, qdc_parse, q50c_parse(text: *const c_char, end: *mut *const c_char, out: *mut Complex<T>) -> c_int {
        // SAFETY: the caller's promise.
        unsafe { strings::parse(text, end, out, text::parse) }
    }

    /// Prints z as `(re,im)`, by the rules of `{T}_format`. The flags, width and precision apply to each part.
    ///
    /// # Safety
    /// `format` is a C string. `buffer` has `size` writable bytes, and may be null if that is 0.
    unsafe fn ddc_format, qdc_format, q50c_format(
        buffer: *mut c_char, size: usize, format: *const c_char, z: Complex<T>,
    ) -> c_int {
        let convert = |sink: &mut _, spec: &_| text::print(sink, z, spec);
        // SAFETY: the caller's promise.
        unsafe { strings::format(buffer, size, format, |_| Ok(()), convert) }
    }
}
