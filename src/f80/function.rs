//! The stages that every function goes through.

use std::array::from_fn;

use super::format::{F80, Number};
use super::round::{Estimate, Outcome, Truncated, round};
use super::ziv::value_to_round;
use crate::Rounding;
use crate::elementary::Function;
use crate::lanes::dispatch;
use crate::lanes::hint::rarely;

/// How an elementary function of `K` arguments, 1 or 2, is correctly rounded to the x87 format.
pub(crate) trait Stages<const K: usize>: Function<K> {
    /// Whether the result for covered numbers can overflow or be subnormal.
    const LEAVES_RANGE: bool = false;

    /// Whether `x` is for [`estimate`](Self::estimate), not for [`special`](Self::special).
    fn covers(x: [Number; K]) -> bool;

    /// The result for zeros, infinities and the numbers that are not covered. A function of two
    /// arguments gets quiet NaNs too, since some of its results do not depend on one argument.
    fn special(x: [F80; K], mode: Rounding) -> Outcome;

    /// The fast path.
    fn estimate(x: [Number; K]) -> Estimate;

    /// The result in the exact cases that programs often meet, which spares them the kernel.
    fn exact_case(_x: [Number; K], _mode: Rounding) -> Option<Outcome> {
        None
    }

    /// The result for covered numbers whose estimate is not decided.
    fn accurate(self, x: [Number; K], mode: Rounding) -> Outcome {
        Self::exact_case(x, mode).unwrap_or_else(|| round(value_to_round(self, x), mode))
    }
}

// These need no rounding mode and keep no argument for a later stage, which saves registers.
dispatch! {
    /// The fast path of `F(x)` and its rounding test.
    pub(crate) fn fast_unary[F: Stages<1>](x: F80) -> Truncated {
        let x = if F::covers([x.as_normal()]) && x.is_normal() {
            x.as_normal()
        } else {
            rarely();
            match x.subnormal() {
                Some(x) if F::covers([x]) => x,
                _ => return Truncated::NONE,
            }
        };
        F::estimate([x]).truncate(F::LEAVES_RANGE)
    }

    /// The fast path of `F(a, b)` and its rounding test.
    pub(crate) fn fast_binary[F: Stages<2>](a: F80, b: F80) -> Truncated {
        match (a.number(), b.number()) {
            (Some(a), Some(b)) if F::covers([a, b]) => F::estimate([a, b]).truncate(F::LEAVES_RANGE),
            _ => Truncated::NONE,
        }
    }
}

/// `function(x)`, correctly rounded.
#[inline(always)]
pub(crate) fn unary<F: Stages<1>>(function: F, x: F80, mode: Rounding) -> Outcome {
    finish(function, [x], fast_unary::<F>(x), mode)
}

/// `function(a, b)`, correctly rounded.
#[inline(always)]
pub(crate) fn binary<F: Stages<2>>(function: F, a: F80, b: F80, mode: Rounding) -> Outcome {
    finish(function, [a, b], fast_binary::<F>(a, b), mode)
}

/// `function(x)` correctly rounded, given what its fast path returned.
#[inline(always)]
pub(crate) fn finish<const K: usize>(
    function: impl Stages<K>,
    x: [F80; K],
    fast: Truncated,
    mode: Rounding,
) -> Outcome {
    fast.round(mode)
        .unwrap_or_else(|| slow(function, x[0], x[K - 1], mode))
}

/// What the fast path left over. The first and the last argument come apart, to stay in registers.
#[cold]
#[inline(never)]
fn slow<F: Stages<K>, const K: usize>(function: F, a: F80, b: F80, mode: Rounding) -> Outcome {
    let b = if K == 1 { a } else { b };
    let numbers = a
        .number()
        .zip(b.number())
        .map(|(a, b)| from_fn(|i| [a, b][i]));
    match numbers {
        Some(x) if F::covers(x) => match F::LEAVES_RANGE.then(|| F::estimate(x)) {
            Some(estimate) if estimate.is_decided() => round(estimate.value, mode),
            _ => function.accurate(x, mode),
        },
        _ if a.is_signalling() || b.is_signalling() || (K == 1 && a.is_nan()) => Outcome::nan(a, b),
        _ => F::special(from_fn(|i| [a, b][i]), mode),
    }
}
