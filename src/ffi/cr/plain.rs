//! The `long double` exports, where a Rust type is passed as that is. `system_v.rs` documents them.

use std::ffi::c_int;

use super::format::{Format, evaluate};
use super::list::each_function;
use crate::Dd;
use crate::ffi::macros::export;

#[cfg(long_double = "binary64")]
type LongDouble = f64;
/// mingw passes and returns its `long double` through memory, as it does any struct of 16 bytes.
#[cfg(long_double = "x87")]
type LongDouble = crate::F80;
#[cfg(long_double = "binary128")]
type LongDouble = super::float128::Float128;

/// A format that holds every `LongDouble`.
#[cfg(not(long_double = "binary128"))]
type Wide = crate::F80;
#[cfg(long_double = "binary128")]
type Wide = crate::F128;

macro_rules! define {
    ($(
        #[doc = $doc:literal]
        fn $name:ident, $_double:ident, $_quad:ident, $_f80:ident, $_f128:ident($($x:ident),+) = $function:ident;
    )+) => {
        export! {$(
            #[doc = concat!($doc, ", correctly rounded in the caller's mode.")]
            fn $name($($x: LongDouble),+) -> LongDouble { evaluate!($function, $($x),+) }
        )+}
    };
}
each_function!(define);

export! {
    unsafe fn cr_sincosl(x: LongDouble, sine: *mut LongDouble, cosine: *mut LongDouble) {
        // SAFETY: each pointer is null or writable.
        unsafe { Format::sincos(x, sine, cosine) }
    }

    unsafe fn cr_lgammal_r(x: LongDouble, sign: *mut c_int) -> LongDouble {
        // SAFETY: `sign` is null or writable.
        unsafe { Format::lgamma_r(x, sign) }
    }

    fn dd_from_long_double(x: LongDouble) -> Dd {
        Wide::from(x).to_dd()
    }

    unsafe fn dd_to_long_double(x: Dd, rounding: c_int, distance: *mut u64) -> LongDouble {
        // SAFETY: `distance` is null or writable.
        unsafe { Format::from_dd(x, rounding, distance) }
    }
}
