//! The binary128 format, and the exports on the compiler's type for it.

use std::ffi::c_int;
use std::ptr::null_mut;

use super::environment;
use super::float128::Float128;
use super::format::{self, Format, evaluate};
use super::list::each_function;
use crate::correct::{Outcome, Value, arguments, gamma_sign};
use crate::elementary::Sqrt;
use crate::f128::{Stages, fast, slow};
use crate::ffi::directed::{round_pair, rounded};
use crate::ffi::macros::export;
use crate::ffi::write_unless_null;
use crate::lanes::dispatch;
use crate::{Dd, Ddi, F128, Flags, Q50, Qd, Rounding};

dispatch! {
    /// `function(a)` or `function(a, b)`. In Rust's own convention they would travel through memory.
    extern "C" fn in_callers_mode[F: Stages<K>; K](function: F, a: Float128, b: Float128) -> Float128 {
        match fast::<F, K>(arguments(a.into(), b.into()), environment::increments) {
            Some(value) => value.into(),
            None => rare(function, a, if K == 1 { a } else { b }),
        }
    }
}

/// The same for a result that is special, exact, hard to round, or at an end of the range.
#[cold]
#[inline(never)]
extern "C" fn rare<const K: usize>(function: impl Stages<K>, a: Float128, b: Float128) -> Float128 {
    let (a, b) = (a.into(), b.into());
    deliver(slow(function, a, b), [a, b]).into()
}

/// Rounds `result` in the caller's mode, raises its exceptions and sets `errno`.
#[inline(never)]
fn deliver(result: Value, operands: [F128; 2]) -> F128 {
    // Asking for the mode raises inexact. Whether the result is exact does not depend on the mode.
    let mut outcome = Outcome::of(result, operands, Rounding::Nearest);
    if outcome.split().1.contains(Flags::INEXACT) {
        outcome = Outcome::of(result, operands, environment::rounding());
    }
    let (value, flags) = outcome.split();
    environment::report(flags, outcome.is_domain_error());
    value
}

impl Format for Float128 {
    #[inline(always)]
    fn unary<F: format::Stages<1>>(function: F, x: Self) -> Self {
        in_callers_mode::<F, 1>(function, x, x)
    }

    #[inline(always)]
    fn binary<F: format::Stages<2>>(function: F, a: Self, b: Self) -> Self {
        in_callers_mode::<F, 2>(function, a, b)
    }

    fn gamma_sign(self) -> c_int {
        gamma_sign(F128::from(self))
    }

    unsafe fn from_dd(x: Dd, rounding: c_int, distance: *mut u64) -> Self {
        // SAFETY: the caller's promise.
        unsafe {
            round_pair(rounding, null_mut(), distance, F128::NAN, |mode| {
                F128::from_dd_with_distance(x, mode)
            })
        }
        .into()
    }
}

macro_rules! define {
    ($(
        #[doc = $doc:literal]
        fn $_long:ident, $_double:ident, $name:ident, $_f80:ident, $_f128:ident($($x:ident),+) = $function:ident;
    )+) => {
        export! {$(
            #[doc = concat!($doc, ", correctly rounded in the caller's mode.")]
            fn $name($($x: Float128),+) -> Float128 { evaluate!($function, $($x),+) }
        )+}
    };
}
each_function!(define);

export! {
    /// The square root of `x`, correctly rounded in the caller's mode.
    fn cr_sqrtf128(x: Float128) -> Float128 {
        in_callers_mode(Sqrt, x, x)
    }

    /// Stores `cr_sinf128(x)` in `sine` and `cr_cosf128(x)` in `cosine`, each unless it is null.
    unsafe fn cr_sincosf128(x: Float128, sine: *mut Float128, cosine: *mut Float128) {
        // SAFETY: each pointer is null or writable.
        unsafe { Format::sincos(x, sine, cosine) }
    }

    /// `cr_lgammaf128(x)`, and the sign of the gamma function.
    /// `*sign` becomes -1 where that function is negative and at -0, and otherwise 1. `sign` may be null.
    unsafe fn cr_lgammaf128_r(x: Float128, sign: *mut c_int) -> Float128 {
        // SAFETY: `sign` is null or writable.
        unsafe { Format::lgamma_r(x, sign) }
    }

    /// `x` as a dd, as `f128_to_dd` gives it. None of these conversions raises an exception.
    fn dd_from_float128(x: Float128) -> Dd { F128::from(x).to_dd() }
    /// `x` as a qd, as `f128_to_qd` gives it.
    fn qd_from_float128(x: Float128) -> Qd { F128::from(x).to_qd() }
    /// `x` as a q50, as `f128_to_q50` gives it.
    fn q50_from_float128(x: Float128) -> Q50 { F128::from(x).to_q50() }
    /// The tightest interval around `x`, as `f128_to_ddi` gives it.
    fn ddi_from_float128(x: Float128) -> Ddi { F128::from(x).to_ddi() }

    /// `x.hi + x.lo` correctly rounded in the direction `rounding`, with the distance to the rounding
    /// boundary, as `f128_from_dd` gives them.
    unsafe fn dd_to_float128(x: Dd, rounding: c_int, distance: *mut u64) -> Float128 {
        // SAFETY: `distance` is null or writable.
        unsafe { Format::from_dd(x, rounding, distance) }
    }
    /// `x` correctly rounded in the direction `rounding`, or NaN if that is no `LASTBIT_ROUND_*` constant.
    fn qd_to_float128(x: Qd, rounding: c_int) -> Float128 {
        rounded(rounding, F128::NAN, |mode| F128::from_qd(x, mode)).0.into()
    }
    /// `x` correctly rounded in the direction `rounding`, or NaN if that is no `LASTBIT_ROUND_*` constant.
    fn q50_to_float128(x: Q50, rounding: c_int) -> Float128 {
        rounded(rounding, F128::NAN, |mode| F128::from_q50(x, mode)).0.into()
    }
    /// Stores the bounds of `x`, rounded outward, as `f128_from_ddi` does.
    unsafe fn ddi_to_float128(x: Ddi, lower: *mut Float128, upper: *mut Float128) {
        let bounds = F128::bounds(x);
        // SAFETY: each pointer is null or writable.
        unsafe {
            write_unless_null(lower, bounds.0.into());
            write_unless_null(upper, bounds.1.into());
        }
    }
}
