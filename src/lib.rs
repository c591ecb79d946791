//! Floating-point arithmetic beyond `f64`, with a stated guarantee for every result.
//!
//! ```
//! use lastbit::prelude::*;
//!
//! let sum = Dd::from(1.0) + 1e-20;
//! assert_eq!((sum - 1.0).to_f64(), 1e-20);
//! ```
//!
//! The features `num-traits`, `serde` and `simba-0_10` implement the traits of those crates. Without
//! the default feature `mpfr`, the crate needs no system library. `docs/rust.md` has the details.
//!
//! The modules are listed in layers; none imports from a later layer.

#![warn(missing_docs)]
#![deny(unsafe_code)]
// The unit tests leave out the C interface, which would make them compile every function for every format.
#![cfg_attr(test, allow(dead_code, unused_imports))]

// Layer 1: machine arithmetic.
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
