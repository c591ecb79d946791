//! Correctly rounded functions in the x87 80-bit format, on any platform.
//!
//! ```
//! use lastbit::{F80, Flags, Rounding};
//!
//! let (e, flags) = F80::ONE.exp(Rounding::Up);
//! assert_eq!(e.significand, 0xadf8_5458_a2bb_4a9b);
//! assert_eq!(flags, Flags::INEXACT);
//! ```
//!
//! An [`F80`] is read and written as an `f64` is, except that a number out of range is an error.
//!
//! The functions use only integers, so no setting of the floating-point environment affects them.
//! docs/correct-rounding.md says why each result is right.

// src/correct/mod.rs defines the terms that the comments of the fast paths use, such as "Qn", "unit" and "decided".
// A name such as `x_127` is in Q127. To "cut" is to truncate. An error table has a row for each step, and the
// constant below it is at least their sum.

pub mod binary64;
mod convert;
mod format;
mod function;
mod methods;
mod quotient;
mod round;
mod series;
#[rustfmt::skip]
mod tables;
mod text;

mod exp;
mod hyperbolic;
mod inverse_trig;
mod log;
mod pow;
mod precise_log;
mod roots;
pub mod special;
mod trig;

pub use crate::correct::Flags;
pub use format::F80;
pub(crate) use function::{Stages, binary, fast_binary, fast_unary, finish, unary};
pub(crate) use roots::{cbrt_seed, sqrt_seed};
pub(crate) use round::Truncated;

#[cfg(test)]
mod tests;
