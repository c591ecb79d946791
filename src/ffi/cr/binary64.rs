//! The binary64 format, and the exports on `double`.

use std::ffi::c_int;

use super::environment;
use super::format::{self, Format, evaluate};
use super::list::each_function;
use crate::correct::gamma_sign;
use crate::f80::binary64::{from_dd, narrow};
use crate::f80::{Stages, Truncated, fast_binary, fast_unary, finish};
use crate::ffi::macros::export;
use crate::ffi::write_unless_null;
use crate::{Dd, F80, Flags, Rounding};

/// `function(x)`, given what its fast path returned.
#[inline(always)]
fn deliver<const K: usize>(function: impl Stages<K>, x: [f64; K], fast: Truncated) -> f64 {
    let Some((bits, half)) = fast.to_double_bits() else {
        return deliver_rare(function, x, fast);
    };
    // A carry out of the fraction goes into the exponent field, as it should.
    f64::from_bits(bits + u64::from(environment::increments(bits >> 63 != 0, half)))
}

/// The same for a result that is special, exact, hard to round, or at an end of the range.
#[cold]
#[inline(never)]
fn deliver_rare<const K: usize>(function: impl Stages<K>, x: [f64; K], fast: Truncated) -> f64 {
    let wide = finish(function, x.map(F80::from), fast, Rounding::TowardZero);
    // Whether the result is exact does not depend on the mode.
    let (mut value, mut flags) = narrow(wide.split(), Rounding::Nearest);
    if flags.contains(Flags::INEXACT) {
        (value, flags) = narrow(wide.split(), environment::rounding());
    }
    environment::report(flags, wide.is_domain_error());
    value
}

impl Format for f64 {
    #[inline(always)]
    fn unary<F: format::Stages<1>>(function: F, x: f64) -> f64 {
        deliver(function, [x], fast_unary::<F>(x.into()))
    }

    #[inline(always)]
    fn binary<F: format::Stages<2>>(function: F, a: f64, b: f64) -> f64 {
        deliver(function, [a, b], fast_binary::<F>(a.into(), b.into()))
    }

    fn gamma_sign(self) -> c_int {
        gamma_sign(self)
    }

    unsafe fn from_dd(x: Dd, rounding: c_int, distance: *mut u64) -> f64 {
        let (value, gap) =
            Rounding::from_code(rounding).map_or((f64::NAN, 0), |mode| from_dd(x, mode));
        // SAFETY: the caller's promise.
        unsafe { write_unless_null(distance, gap) };
        value
    }
}

macro_rules! define {
    ($(
        #[doc = $doc:literal]
        fn $_long:ident, $name:ident, $_quad:ident, $_f80:ident, $_f128:ident($($x:ident),+) = $function:ident;
    )+) => {
        export! {$(
            #[doc = concat!($doc, ", correctly rounded in the caller's mode.")]
            fn $name($($x: f64),+) -> f64 { evaluate!($function, $($x),+) }
        )+}
    };
}
each_function!(define);

export! {
    /// Stores `cr_sinf64(x)` in `sine` and `cr_cosf64(x)` in `cosine`, each unless it is null.
    unsafe fn cr_sincosf64(x: f64, sine: *mut f64, cosine: *mut f64) {
        // SAFETY: each pointer is null or writable.
        unsafe { Format::sincos(x, sine, cosine) }
    }

    /// `cr_lgammaf64(x)`, and the sign of the gamma function.
    /// `*sign` becomes -1 where that function is negative and at -0, and otherwise 1. `sign` may be null.
    unsafe fn cr_lgammaf64_r(x: f64, sign: *mut c_int) -> f64 {
        // SAFETY: `sign` is null or writable.
        unsafe { Format::lgamma_r(x, sign) }
    }

    /// `x.hi + x.lo` correctly rounded to a double in the direction `rounding`. The arguments are
    /// those of `f80_from_dd`, and the unit of `distance` is 2^-64 of the double's ulp. Raises no
    /// exception.
    unsafe fn dd_round_to_double(x: Dd, rounding: c_int, distance: *mut u64) -> f64 {
        // SAFETY: `distance` is null or writable.
        unsafe { Format::from_dd(x, rounding, distance) }
    }
}
