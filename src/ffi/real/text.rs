//! Parsing and printing.

/// The text functions of `$t`.
macro_rules! text_exports {
    ($t:ty, $prefix:literal) => {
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
        #[unsafe(export_name = concat!($prefix, "_parse"))]
        pub unsafe extern "C" fn parse(
            text: *const std::ffi::c_char,
            end: *mut *const std::ffi::c_char,
            out: *mut $t,
        ) -> c_int {
            // SAFETY: the caller's promise.
            unsafe { parse_rounded(text, end, $crate::Rounding::Nearest as c_int, out) }
        }

        #[doc = concat!(" `", $prefix, "_parse` in the direction `rounding`, a `LASTBIT_ROUND_*` constant.")]
        ///
        /// # Safety
        /// `text` is a C string, and `end` and `out` are writable. A null `text` or `out` is refused.
        #[unsafe(export_name = concat!($prefix, "_parse_rounded"))]
        pub unsafe extern "C" fn parse_rounded(
            text: *const std::ffi::c_char,
            end: *mut *const std::ffi::c_char,
            rounding: c_int,
            out: *mut $t,
        ) -> c_int {
            let Some(mode) = $crate::Rounding::from_code(rounding) else {
                return $crate::ffi::status(Err($crate::Error::InvalidArgument));
            };
            // SAFETY: the caller's promise.
            unsafe { $crate::ffi::strings::parse(text, end, out, |s| $crate::real::text::parse(s, mode)) }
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
        #[unsafe(export_name = concat!($prefix, "_format"))]
        pub unsafe extern "C" fn format(
            buffer: *mut std::ffi::c_char,
            size: usize,
            format: *const std::ffi::c_char,
            x: $t,
        ) -> c_int {
            let convert = |sink: &mut _, spec: &_| $crate::real::text::print(sink, x, spec);
            // SAFETY: the caller's promise.
            unsafe { $crate::ffi::strings::format(buffer, size, format, |_| Ok(()), convert) }
        }
    };
}
pub(in crate::ffi) use text_exports;
