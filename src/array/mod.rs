//! Operations on whole arrays.

pub(crate) mod block;
pub(crate) mod elementwise;
pub mod intervals;

pub use elementwise::{Operand, add, div, mul, sqrt, sub};
