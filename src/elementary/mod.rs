//! Elementary functions on `N` 64-bit words, for `N` of 2, 3, 4 or 8. Each is a type that implements [`Function`].
//!
//! - Each returns a value with a bound on its error. `wide/mod.rs` defines the terms in which the bounds are derived:
//!   unit, ulp and complement.
//! - Nothing overflows. But where the true result is above 2^60000 or below 2^-60000 in magnitude, the value returned
//!   may be any other one beyond the same limit.
//! - Only integers are used, so no rounding mode is read and no flag is raised.

mod arg;
mod atan;
pub(crate) mod complex;
pub(crate) mod constants;
mod erf;
mod exact;
mod exp;
mod function;
mod gamma;
mod hyperbolic;
mod log;
mod pow;
mod reduce;
mod series;
pub(crate) mod tables;
#[cfg(test)]
mod tests;
mod trig;

pub(crate) use arg::Arg;
pub(crate) use atan::{Acos, Asin, Atan, Atan2};
pub(crate) use erf::{Erf, Erfc};
pub(crate) use exp::{Exp, Exp2, Exp10, Expm1};
pub(crate) use function::Function;
pub(crate) use gamma::{Lgamma, Tgamma};
pub(crate) use hyperbolic::{Acosh, Asinh, Atanh, Cosh, Sinh, Tanh};
pub(crate) use log::{Log, Log1p, Log2, Log10};
pub(crate) use pow::{Cbrt, Hypot, Pow, Powi, Rootn, Rsqrt, Sqrt, guess_root};
pub(crate) use reduce::quadrant;
pub(crate) use trig::{Cos, Cospi, Sin, Sinpi, Tan, sincos};
