//! An error analysis of a recorded kernel.

mod range;

pub use range::Range;
