//! The stages that every function goes through.

use super::format::{F80, Number};
use super::round::Truncated;
use crate::Rounding;
use crate::correct::{Encoding, Estimate, Outcome, Rules, arguments, slow_path};
use crate::lanes::dispatch;
use crate::lanes::hint::rarely;

/// A function of `K` arguments, 1 or 2, with a fast path for the x87 format.
pub(crate) trait Stages<const K: usize>: Rules<K> {
    /// The fast path, for numbers that the rules cover.
    fn estimate(x: [Number; K]) -> Estimate;
}

#[inline(always)]
fn covers<F: Rules<K>, const K: usize>(x: [Number; K]) -> bool {
    F::covers(arguments(x[0].into(), x[K - 1].into()), F80::PRECISION)
}

// These need no rounding mode and keep no argument for a later stage, which saves registers.
dispatch! {
    /// The fast path of `F(x)` and its rounding test.
    pub(crate) fn fast_unary[F: Stages<1>](x: F80) -> Truncated {
        let x = if covers::<F, 1>([x.as_normal()]) && x.is_normal() {
            x.as_normal()
        } else {
            rarely();
            match x.subnormal() {
                Some(x) if covers::<F, 1>([x]) => x,
                _ => return Truncated::NONE,
            }
        };
        Truncated::of(F::estimate([x]), F::LEAVES_RANGE)
    }

    /// The fast path of `F(a, b)` and its rounding test.
    pub(crate) fn fast_binary[F: Stages<2>](a: F80, b: F80) -> Truncated {
        match (a.number(), b.number()) {
            (Some(a), Some(b)) if covers::<F, 2>([a, b]) => {
                Truncated::of(F::estimate([a, b]), F::LEAVES_RANGE)
            }
            _ => Truncated::NONE,
        }
    }
}

/// `function(x)`, correctly rounded.
#[inline(always)]
pub(crate) fn unary<F: Stages<1>>(function: F, x: F80, mode: Rounding) -> Outcome<F80> {
    finish(function, [x], fast_unary::<F>(x), mode)
}

/// `function(a, b)`, correctly rounded.
#[inline(always)]
pub(crate) fn binary<F: Stages<2>>(function: F, a: F80, b: F80, mode: Rounding) -> Outcome<F80> {
    finish(function, [a, b], fast_binary::<F>(a, b), mode)
}

/// `function(x)` correctly rounded, given what its fast path returned.
#[inline(always)]
pub(crate) fn finish<const K: usize>(
    function: impl Stages<K>,
    x: [F80; K],
    fast: Truncated,
    mode: Rounding,
) -> Outcome<F80> {
    fast.round(mode)
        .unwrap_or_else(|| slow(function, x[0], x[K - 1], mode).in_registers())
}

/// `function(a, b)`, or `function(a)` if `K` is 1, when the fast path gave no result.
/// The arguments are passed separately, since an array would go through memory.
#[cold]
#[inline(never)]
fn slow<F: Stages<K>, const K: usize>(function: F, a: F80, b: F80, mode: Rounding) -> Outcome<F80> {
    let result = slow_path(function, arguments(a, b), false, |x| {
        F::estimate(x.map(Number::leading))
    });
    Outcome::of(result, [a, b], mode)
}
