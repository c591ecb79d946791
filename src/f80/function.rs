//! The stages that every function goes through.

use super::format::{F80, Number};
use super::round::{Estimate, Outcome};
use crate::Rounding;
use crate::lanes::dispatch;

/// A function of one argument.
pub(crate) trait Unary {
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
    fn covers(a: Number, b: Number) -> bool;
    /// Gets quiet NaNs too, since some results do not depend on one argument.
    fn special(a: F80, b: F80, mode: Rounding) -> Outcome;
    fn estimate(a: Number, b: Number) -> Estimate;
    fn accurate(a: Number, b: Number, mode: Rounding) -> Outcome;
}

/// Where a call's rounding direction comes from.
#[derive(Clone, Copy)]
pub(crate) enum Direction {
    Given(Rounding),
    /// The thread's x87 control word.
    #[cfg(all(target_arch = "x86_64", target_os = "linux"))]
    Current,
}

impl Direction {
    #[inline(always)]
    fn get(self) -> Rounding {
        match self {
            Self::Given(mode) => mode,
            #[cfg(all(target_arch = "x86_64", target_os = "linux"))]
            Self::Current => crate::lanes::x87::rounding(),
        }
    }
}

dispatch! {
    /// `F(x)`, correctly rounded.
    pub(crate) fn unary[F: Unary](x: F80, direction: Direction) -> Outcome {
        if let Some(number) = x.number() && F::covers(number) {
            let estimate = F::estimate(number);
            if estimate.is_decided() {
                return estimate.round(direction.get());
            }
        }
        slow_unary::<F>(x, direction)
    }

    /// `F(a, b)`, correctly rounded.
    pub(crate) fn binary[F: Binary](a: F80, b: F80, direction: Direction) -> Outcome {
        if let Some(first) = a.number() && let Some(second) = b.number() && F::covers(first, second) {
            let estimate = F::estimate(first, second);
            if estimate.is_decided() {
                return estimate.round(direction.get());
            }
        }
        slow_binary::<F>(a, b, direction)
    }
}

#[cold]
#[inline(never)]
fn slow_unary<F: Unary>(x: F80, direction: Direction) -> Outcome {
    let mode = direction.get();
    match x.number() {
        Some(number) if F::covers(number) => F::accurate(number, mode),
        _ if x.is_nan() => Outcome::nan(x, x),
        _ => F::special(x, mode),
    }
}

#[cold]
#[inline(never)]
fn slow_binary<F: Binary>(a: F80, b: F80, direction: Direction) -> Outcome {
    let mode = direction.get();
    match (a.number(), b.number()) {
        (Some(first), Some(second)) if F::covers(first, second) => F::accurate(first, second, mode),
        _ if a.is_signalling() || b.is_signalling() => Outcome::nan(a, b),
        _ => F::special(a, b, mode),
    }
}
