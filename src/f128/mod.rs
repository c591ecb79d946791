//! Correctly rounded functions in binary128, on any platform.
//!
//! docs/correct-rounding.md says why each result is right.

// src/correct/mod.rs defines the terms that the comments of the fast paths use, such as "Qn", "unit" and "decided".
// Here "u" is a relative error of 2^-127, which is from 1 to 2 units of a 128-bit significand. A name such as
// `sine_135` is in Q135. To "cut" is to truncate. An error table has a row for each step, and the constant below it
// is their sum, rounded up.

mod arithmetic;
mod convert;
mod distance;
mod format;
mod function;
mod long;
mod methods;
mod series;
mod tables;
mod text;

mod erf;
mod exp;
mod gamma;
mod hyperbolic;
mod inverse_trig;
mod log;
mod pow;
mod roots;
mod trig;

pub use format::F128;
pub(crate) use function::{Stages, binary, unary};
#[cfg(float128)]
pub(crate) use function::{fast, slow};

#[cfg(test)]
mod tests;
