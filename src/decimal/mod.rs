//! Exact conversion between binary limbs and text, on long integers that live on the stack.
//!
//! A number is scaled by exact powers of two and five, and what falls
//! off the end is remembered in one bit. Rounding that once is correct in every direction. A
//! shortcut that approximates is used only where its error cannot change a bit of that.

mod binary;
mod digits;
mod divisor;
mod formatter;
mod fraction;
mod layout;
mod natural;
mod powers;
mod print;
pub(crate) mod problem;
mod ratio;
mod read;
mod scan;
mod spec;
#[cfg(test)]
mod tests;
mod uncertain;

pub(crate) use binary::{Binary, ExponentRange};
pub(crate) use formatter::{formatting_traits, pad};
pub(crate) use layout::Sink;
pub(crate) use print::{Reader, print_binary, print_limbs};
pub(crate) use ratio::Ratio;
pub(crate) use scan::{Literal, Numeral, Scanner, Unsigned};
pub(crate) use spec::{Spec, Style, Template};
pub(crate) use uncertain::Uncertain;
