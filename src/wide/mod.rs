//! Floating-point and fixed-point numbers held in 64-bit integers.

mod binary64;
mod register;

pub(crate) use binary64::{decompose, ilogb, pow2};
pub use register::Register;
