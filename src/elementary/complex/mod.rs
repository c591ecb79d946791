//! Complex functions of `z = x + i y`, on `N` words. Each is a type that implements [`ComplexFunction`].
//!
//! - They are built from the real kernels, by formulas in which nothing cancels.
//! - The arithmetic of [`Approx`](crate::wide::Approx) carries the error of each part.
//! - Its exponents have 32 bits, so nothing overflows or underflows on the way.
//! - A zero keeps its sign, which chooses the side of a branch cut.

mod algebraic;
mod exp;
mod function;
mod inverse;
mod log;
mod long_exponent;
mod pow;
mod rounded;

pub(crate) use algebraic::{Product, Quotient, Sqrt};
pub(crate) use exp::{Cosh, Exp, Sinh, Tanh};
pub(crate) use function::ComplexFunction;
pub(crate) use inverse::{Acos, Asin, Atanh};
pub(crate) use log::{Log, Log10};
pub(crate) use pow::{Pow, Powi};
