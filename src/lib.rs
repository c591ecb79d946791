//! Floating-point arithmetic beyond `f64`, with a stated guarantee for every result.
//!
//! ```
//! use lastbit::prelude::*;
//!
//! // In `f64` this sum is 1, and the difference 0.
//! let sum = Dd::from(1.0) + 1e-20;
//! assert_eq!((sum - 1.0).to_f64(), 1e-20);
//! ```
//!
//! | type | what it is | use it for |
//! |---|---|---|
//! | [`Dd`] | double-double, 106 bits | the first step beyond `f64` |
//! | [`Qd`] | quad-double, 212 bits | more digits than that |
//! | [`Q50`] | four doubles, 203 bits | faster products and quotients than `Qd` has |
//! | [`Ddi`] | an interval with `Dd` endpoints | bounds that contain the exact result |
//! | [`F80`], [`F128`] | the x87 and binary128 formats | correctly rounded functions |
//!
//! Most methods of the first three are in the traits of the [`prelude`]. Each of their operations keeps an error bound,
//! such as [`dd::MUL_BOUND`], and is not correctly rounded. Where a result is so small that its low doubles underflow,
//! add an absolute error of 2^-1070.
//!
//! The modules [`array`](mod@array), [`solve`], [`complex`], [`expansion`] and [`predicates`] hold the algorithms.
//!
//! The features `num-traits`, `serde` and `simba-0_10` implement the traits of those crates. Without
//! the default feature `mpfr`, the crate needs no system library. `docs/rust.md` has the details.

#![warn(missing_docs)]
#![deny(unsafe_code)]
// The unit tests leave out the C interface, which would make them compile every function for every format.
#![cfg_attr(test, allow(dead_code, unused_imports))]

// Layer 1: machine arithmetic. No module imports from a later layer.
#[allow(unsafe_code)]
pub mod lanes;
mod status;
#[allow(unsafe_code)]
mod views;
pub mod wide;

// Layer 2: building blocks.
mod correct;
mod decimal;
pub mod eft;
mod elementary;

// Layer 3: number formats.
pub mod dd;
pub mod expansion;
// Private, since `use lastbit::*` would hide the crate `f128`.
mod f128;
pub mod f80;
pub mod q50;
pub mod qd;
pub mod real;

// Layer 4: algorithms over the formats.
pub mod array;
pub mod complex;
pub mod interval;
pub mod predicates;
pub mod solve;

// Layer 5: the traits of other crates, and the C interface.
mod ecosystem;
#[cfg(not(test))]
#[allow(unsafe_code)]
mod ffi;

pub use dd::Dd;
pub use f80::{F80, Flags};
pub use f128::F128;
pub use interval::Ddi;
pub use q50::Q50;
pub use qd::Qd;
pub use status::{Error, ParseError, Rounding};

/// The number types and the traits that hold their methods.
pub mod prelude {
    pub use crate::real::{Classify, Elementary, Fused, Integral, Real, Text};
    pub use crate::{Dd, Ddi, Q50, Qd, Rounding};
}
