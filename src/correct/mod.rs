//! Correct rounding, written once for binary64, the x87 format and binary128.
//!
//! Every function follows Ziv's strategy, as Corbineau and Zimmermann apply it in "Correct rounding
//! in Double Extended Precision".
//!
//! | stage | where |
//! |---|---|
//! | special values, and results that are beside a known number | [`Rules::special`] |
//! | the fast path, which gives an [`Estimate`] with an error bound | each format's own module |
//! | the rounding test | [`Estimate::is_decided`] |
//! | the accurate path, for what fails the test | [`Rules::accurate`] |
//! | rounding, with its exceptions | [`round`] |
//!
//! All of it is integer arithmetic, so no setting of the floating-point environment affects it.
//! docs/correct-rounding.md says why each result is right.
//!
//! The comments here, in `f80` and in `f128` use these terms:
//!
//! | term | meaning |
//! |---|---|
//! | `p` | the precision of the format, in bits |
//! | boundary | a number of the format, or the midpoint of two neighbours; rounding changes only there |
//! | decided | said of an approximation that has no boundary within its error bound |
//! | beside `x` | strictly between the number `x` and the next boundary; see [`Value::beside`] |
//! | covered | said of arguments that are no special case; see [`Rules::covers`] |
//! | Qn | fixed point: an integer that stands for itself times 2^-n |
//! | unit | the value of the last bit of the fixed-point number or significand in question |
//! | within `e` | with an error of at most `e`, in units unless the comment names another measure |
//! | word | 64 bits |

mod convert;
mod distance;
mod encoding;
mod estimate;
mod flags;
mod function;
mod methods;
mod round;
mod rules;
mod split;
pub(crate) mod text;
mod unpacked;
mod value;
mod ziv;

pub(crate) use convert::{convert, sum_of_limbs, widen};
pub(crate) use distance::distance_from_boundary;
pub(crate) use encoding::Encoding;
pub(crate) use estimate::Estimate;
pub use flags::Flags;
pub(crate) use function::{Rules, arguments, slow_path};
pub(crate) use methods::methods;
pub(crate) use round::{Outcome, round, round_in_line};
pub(crate) use rules::{gamma_sign, is_negative_power};
pub(crate) use split::{dd_limbs, q50_limbs, qd_limbs};
pub(crate) use unpacked::{Unpacked, swap_if};
pub(crate) use value::Value;

#[cfg(test)]
pub(crate) mod tests;
