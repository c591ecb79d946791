//! Exact conversion between binary limbs and text, on long integers that live on the stack.
//!
//! A number is scaled by exact powers of two and five, and one more bit records whether anything was cut off. Rounding
//! that once is correct in every direction. Digits below 10^-1075 (10^-16446 for `F80`) can change only that bit, so a
//! text of any length takes linear time and bounded memory.
//!
//! | input | file | method |
//! |---|---|---|
//! | any numeral | `read.rs` | as above |
//! | a short decimal fraction | `fraction.rs` | a product with a truncated power of ten, used only if its error cannot reach the bits that are kept |
//! | an uncertain number, `3.56?1` | `uncertain.rs` | its bounds are formed digit by digit, and then read like any numeral |
//! | a ratio, `1/3` | `ratio.rs` | an estimate from 650 digits; one exact comparison over all digits decides the last bit |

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
