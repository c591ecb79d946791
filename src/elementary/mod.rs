//! Elementary functions on `N` words, for `N` of 2, 3, 4 or 8.
//!
//! A kernel takes an exact finite [`Arg`] inside the function's domain and returns an [`Approx`]: a
//! value and a rigorous bound on its error. Outside the domain it returns nonsense, but it returns.
//! Errors are counted in units of `2^(-64 N)`.
//!
//! - A result of at most 66 significant bits is exact, and says so, unless the kernel is named
//!   `approximate_` or is in [`quick`].
//! - Nothing overflows, but a result beyond `2^±60000` may be replaced by another one beyond it.
//! - Only integers are used, so no rounding mode is read and no flag is raised.

mod arg;
mod atan;
mod exact;
mod exp;
mod hyperbolic;
mod log;
mod pow;
pub(crate) mod quick;
mod reduce;
mod series;
pub(crate) mod tables;
#[cfg(test)]
mod tests;
mod trig;

pub(crate) use arg::Arg;
pub(crate) use atan::{acos, asin, atan, atan2};
pub(crate) use exp::{approximate_exp2, approximate_exp10, exp, exp2, exp10, expm1};
pub(crate) use hyperbolic::{acosh, asinh, atanh, cosh, sinh, tanh};
pub(crate) use log::{approximate_log10, log, log1p, log2, log10};
pub(crate) use pow::{
    approximate_hypot, approximate_pow, approximate_powi, approximate_rootn, cbrt, hypot, pow, powi,
};
pub(crate) use reduce::quadrant;
pub(crate) use trig::{cos, sin, sincos, tan};

use crate::wide::Approx;

/// Defines out-of-line functions, generic over `N`, that choose the CPU path themselves.
macro_rules! kernel {
    ($(
        $(#[$attribute:meta])*
        $visibility:vis fn $name:ident($($arg:ident: $type:ty),*) -> $result:ty $body:block
    )+) => {$(
        $(#[$attribute])*
        #[inline(always)]
        $visibility fn $name<const N: usize>($($arg: $type),*) -> $result {
            $crate::wide::tuned::<N, _>(#[inline(always)] || $body)
        }
    )+};
}
use kernel;

/// The ratio of a circle's circumference to its diameter.
#[inline(always)]
pub(crate) const fn pi<const N: usize>() -> Approx<N> {
    Approx::constant(tables::QUARTER_PI, 2)
}

/// The base of natural logarithms.
#[inline(always)]
pub(crate) const fn e<const N: usize>() -> Approx<N> {
    Approx::constant(tables::QUARTER_E, 2)
}

/// The natural logarithm of 2.
#[inline(always)]
pub(crate) const fn ln2<const N: usize>() -> Approx<N> {
    Approx::constant(tables::LN2, 0)
}

/// The natural logarithm of 10.
#[inline(always)]
pub(crate) const fn ln10<const N: usize>() -> Approx<N> {
    Approx::constant(tables::QUARTER_LN10, 2)
}
