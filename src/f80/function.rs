//! The stages that every function goes through.

use super::format::{F80, Number};
use super::round::{Estimate, Outcome, Truncated, round};
use crate::Rounding;
use crate::lanes::dispatch;
use crate::lanes::hint::rarely;

/// A function of one argument.
pub(crate) trait Unary {
    /// Whether the result for a covered number can overflow or be subnormal.
    const LEAVES_RANGE: bool = false;
    /// Whether `x` is for [`estimate`](Self::estimate), not for [`special`](Self::special).
    fn covers(x: Number) -> bool;
    /// The result for zeros, infinities and the numbers that are not covered.
    fn special(x: F80, mode: Rounding) -> Outcome;
    /// The fast path.
    fn estimate(x: Number) -> Estimate;
    /// The result for a covered number whose estimate is not decided.
    fn accurate(x: Number, mode: Rounding) -> Outcome;
}

/// A function of two arguments, with the stages of [`Unary`].
pub(crate) trait Binary {
    const LEAVES_RANGE: bool = false;
    fn covers(a: Number, b: Number) -> bool;
    /// Gets quiet NaNs too, since some results do not depend on one argument.
    fn special(a: F80, b: F80, mode: Rounding) -> Outcome;
    fn estimate(a: Number, b: Number) -> Estimate;
    fn accurate(a: Number, b: Number, mode: Rounding) -> Outcome;
}

// These need no rounding mode and keep no argument for a later stage, which saves registers.
dispatch! {
    /// The fast path of `F(x)` and its rounding test.
    pub(crate) fn fast_unary[F: Unary](x: F80) -> Truncated {

        let x = if F::covers(x.as_normal()) && x.is_normal() {
            x.as_normal()
        } else {
            rarely();
            match x.subnormal() {
                Some(x) if F::covers(x) => x,
                _ => return Truncated::NONE,
            }
        };
        F::estimate(x).truncate(F::LEAVES_RANGE)
    }

    /// The fast path of `F(a, b)` and its rounding test.
    pub(crate) fn fast_binary[F: Binary](a: F80, b: F80) -> Truncated {
        match (a.number(), b.number()) {
            (Some(a), Some(b)) if F::covers(a, b) => F::estimate(a, b).truncate(F::LEAVES_RANGE),
            _ => Truncated::NONE,
        }
    }
}

/// `F(x)` correctly rounded, given the result of [`fast_unary`].
#[inline(always)]
pub(crate) fn finish_unary<F: Unary>(x: F80, fast: Truncated, mode: Rounding) -> Outcome {
    fast.round(mode).unwrap_or_else(|| slow_unary::<F>(x, mode))
}

/// `F(a, b)` correctly rounded, given the result of [`fast_binary`].
#[inline(always)]
pub(crate) fn finish_binary<F: Binary>(a: F80, b: F80, fast: Truncated, mode: Rounding) -> Outcome {
    fast.round(mode)
        .unwrap_or_else(|| slow_binary::<F>(a, b, mode))
}

/// `F(x)`, correctly rounded.
#[inline(always)]
pub(crate) fn unary<F: Unary>(x: F80, mode: Rounding) -> Outcome {
    finish_unary::<F>(x, fast_unary::<F>(x), mode)
}

/// `F(a, b)`, correctly rounded.
#[inline(always)]
pub(crate) fn binary<F: Binary>(a: F80, b: F80, mode: Rounding) -> Outcome {
    finish_binary::<F>(a, b, fast_binary::<F>(a, b), mode)
}

#[cold]
#[inline(never)]
fn slow_unary<F: Unary>(x: F80, mode: Rounding) -> Outcome {
    match x.number() {
        Some(x) if F::covers(x) => match F::LEAVES_RANGE.then(|| F::estimate(x)) {
            Some(estimate) if estimate.is_decided() => round(estimate.value, mode),
            _ => F::accurate(x, mode),
        },
        _ if x.is_nan() => Outcome::nan(x, x),
        _ => F::special(x, mode),
    }
}

#[cold]
#[inline(never)]
fn slow_binary<F: Binary>(a: F80, b: F80, mode: Rounding) -> Outcome {
    match (a.number(), b.number()) {
        (Some(a), Some(b)) if F::covers(a, b) => match F::LEAVES_RANGE.then(|| F::estimate(a, b)) {
            Some(estimate) if estimate.is_decided() => round(estimate.value, mode),
            _ => F::accurate(a, b, mode),
        },
        _ if a.is_signalling() || b.is_signalling() => Outcome::nan(a, b),
        _ => F::special(a, b, mode),
    }
}
