//! What the exports need of a floating-point format.

use std::ffi::c_int;

use crate::elementary::{Cos, Lgamma, Sin};
use crate::ffi::write_unless_null;
use crate::{Dd, f80, f128};

/// A function of `K` arguments that every format has.
pub(super) trait Stages<const K: usize>: f80::Stages<K> + f128::Stages<K> {}

impl<const K: usize, F: f80::Stages<K> + f128::Stages<K>> Stages<K> for F {}

/// A format of C. Its functions round in the caller's mode, raise exceptions and set `errno`.
pub(super) trait Format: Copy {
    fn unary<F: Stages<1>>(function: F, x: Self) -> Self;

    fn binary<F: Stages<2>>(function: F, a: Self, b: Self) -> Self;

    /// -1 where the gamma function is negative and at -0, and otherwise 1.
    fn gamma_sign(self) -> c_int;

    #[inline(always)]
    fn sine_and_cosine(x: Self) -> (Self, Self) {
        (Self::unary(Sin, x), Self::unary(Cos, x))
    }

    /// # Safety
    /// Each pointer is null or writable.
    #[inline(always)]
    unsafe fn sincos(x: Self, sine: *mut Self, cosine: *mut Self) {
        let results = Self::sine_and_cosine(x);
        // SAFETY: the caller's promise.
        unsafe {
            write_unless_null(sine, results.0);
            write_unless_null(cosine, results.1);
        }
    }

    /// # Safety
    /// `sign` is null or writable.
    #[inline(always)]
    unsafe fn lgamma_r(x: Self, sign: *mut c_int) -> Self {
        // SAFETY: the caller's promise.
        unsafe { write_unless_null(sign, x.gamma_sign()) };
        Self::unary(Lgamma, x)
    }

    /// `x.hi + x.lo` rounded in the direction `rounding`. Stores the distance, and raises nothing.
    ///
    /// # Safety
    /// `distance` is null or writable.
    unsafe fn from_dd(x: Dd, rounding: c_int, distance: *mut u64) -> Self;
}

/// A function of one argument or of two, in their [`Format`].
macro_rules! evaluate {
    ($function:ident, $x:ident) => {
        Format::unary($crate::elementary::$function, $x)
    };
    ($function:ident, $a:ident, $b:ident) => {
        Format::binary($crate::elementary::$function, $a, $b)
    };
}
pub(super) use evaluate;
