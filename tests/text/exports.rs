//! The C functions of each format, as a table of pointers.

use std::ffi::{CString, c_char, c_int};
use std::fmt::{Display, LowerExp};
use std::str::FromStr;

use lastbit::prelude::*;
use testkit::Format;

pub trait Number: Real + FromStr<Err = lastbit::Error> + Display + LowerExp {
    const FORMAT: Format;
    const C: Exports<Self>;
}

macro_rules! declare {
    ($functions:tt for $($format:ident $prefix:literal),+) => {
        declare!(@table $functions);
        $(declare!(@format $format $prefix $functions);)+
    };
    (@table {$($name:ident($($type:ty),*) -> $result:ty;)+}) => {
        /// A field that no test reads is a warning, so no export goes untested.
        pub struct Exports<T> {
            $(pub $name: extern "C" fn($($type),*) -> $result,)+
        }
    };
    (@format $format:ident $prefix:literal {$($name:ident($($type:ty),*) -> $result:ty;)+}) => {
        const _: () = {
            type T = $format;
            unsafe extern "C" {$(
                #[link_name = concat!($prefix, "_", stringify!($name))]
                safe fn $name($(_: $type),*) -> $result;
            )+}
            impl Number for T {
                const FORMAT: Format = Format::$format;
                const C: Exports<T> = Exports { $($name),+ };
            }
        };
    };
}

declare!({
    parse(*const c_char, *mut *const c_char, *mut T) -> c_int;
    parse_rounded(*const c_char, *mut *const c_char, c_int, *mut T) -> c_int;
    format(*mut c_char, usize, *const c_char, T) -> c_int;
    floor(T) -> T;
    ceil(T) -> T;
    trunc(T) -> T;
    round(T) -> T;
    rint(T) -> T;
    to_double_down(T) -> f64;
    to_double_up(T) -> f64;
    fmod(T, T) -> T;
    remainder(T, T) -> T;
    fma(T, T, T) -> T;
    copysign(T, T) -> T;
    fmin(T, T) -> T;
    fmax(T, T) -> T;
    isnan(T) -> c_int;
    isinf(T) -> c_int;
    isfinite(T) -> c_int;
    isnormal(T) -> c_int;
    iszero(T) -> c_int;
    signbit(T) -> c_int;
    frexp(T, *mut c_int) -> T;
    modf(T, *mut T) -> T;
} for Dd "dd", Qd "qd", Q50 "q50");

/// What `*out` holds before a call to `parse`.
pub const UNTOUCHED: f64 = -77.0;

/// The status, the count of bytes used, and the value.
pub fn parse<T: Number>(text: &str, mode: Rounding) -> (c_int, usize, T) {
    let text = CString::new(text).unwrap();
    let (mut end, mut value) = (std::ptr::null(), T::from(UNTOUCHED));
    let status = match mode {
        Rounding::Nearest => (T::C.parse)(text.as_ptr(), &mut end, &mut value),
        _ => (T::C.parse_rounded)(text.as_ptr(), &mut end, mode as c_int, &mut value),
    };
    (status, end as usize - text.as_ptr() as usize, value)
}

/// What a function in the manner of `snprintf` prints.
pub fn printed(print: impl Fn(*mut c_char, usize) -> c_int) -> String {
    let mut buffer = vec![0xffu8; 4096];
    let len = usize::try_from(print(buffer.as_mut_ptr().cast(), buffer.len())).unwrap();
    assert_eq!(buffer[len..len + 2], [0, 0xff]);
    buffer.truncate(len);
    String::from_utf8(buffer).unwrap()
}

pub fn print<T: Number>(format: &str, x: T) -> String {
    let format = CString::new(format).unwrap();
    printed(|buffer, size| (T::C.format)(buffer, size, format.as_ptr(), x))
}
