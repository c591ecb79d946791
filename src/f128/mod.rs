//! Correctly rounded functions in binary128, on any platform.
//!
//! docs/correct-rounding.md says why each result is right.

// In the comments of the fast paths, "Qn" is an integer that stands for itself times 2^-n, and "u"
// is a relative error of 2^-127. A name such as `sine_135` is in Q135. A "unit" is the last bit of
// the format in question. An error table has a row for each step, and its constant is their sum, rounded up.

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
