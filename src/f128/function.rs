//! The stages that every function goes through.

use super::format::F128;
use crate::Rounding;
use crate::correct::{Encoding, Estimate, Flags, Outcome, Quick, Rules, settle};
use crate::lanes::dispatch;
use crate::lanes::hint::rarely;
use crate::wide::words::shr;

/// A function of `K` arguments, 1 or 2, with a fast path for binary128.
pub(crate) trait Stages<const K: usize>: Rules<K> {
    /// The fast path, for numbers that the rules cover. Their last 15 bits are zero.
    fn estimate(x: [Quick; K]) -> Estimate;
}

/// An inexact result that is a normal number in any mode, rounded toward zero.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Truncated {
    /// Zero for [`Self::NONE`].
    value: F128,
    /// The first bit dropped. A later one is set too.
    half: bool,
}

impl Truncated {
    /// No result.
    const NONE: Self = Self {
        value: F128::ZERO,
        half: false,
    };

    /// The fast path of `F(x)` and its rounding test, if `x` holds the values of normal numbers.
    #[inline(always)]
    fn of<F: Stages<K>, const K: usize>(x: [Quick; K], is_normal: bool) -> Self {
        if F::covers(x, F128::PRECISION) && is_normal {
            let estimate = F::estimate(x);
            let Quick {
                negative,
                exponent,
                significand,
            } = estimate.value;
            // A result in the last binade might round to infinity.
            let in_range = !F::LEAVES_RANGE || (1 - F128::BIAS..F128::BIAS).contains(&exponent);
            if estimate.is_decided::<F128>() && in_range {
                // The leading bit adds 1 to the exponent field.
                let mut value = F128::from_bits(shr(significand, 15));
                value.high +=
                    ((exponent + F128::BIAS - 1) as u64) << 48 | u64::from(negative) << 63;
                let half = significand >> 14 & 1 != 0;
                return Self { value, half };
            }
        }
        rarely();
        Self::NONE
    }

    /// The rounding, if there is a result. `increments(negative, half)` says whether its magnitude grows.
    #[inline(always)]
    pub fn round(self, increments: impl FnOnce(bool, bool) -> bool) -> Option<F128> {
        // A carry out of the fraction goes into the exponent field, as it should.
        (self.value.high != 0).then(|| {
            let up = increments(self.value.is_sign_negative(), self.half);
            F128::from_bits(self.value.to_bits() + u128::from(up))
        })
    }
}

dispatch! {
    /// The fast path of `F(x)` and its rounding test.
    pub(crate) fn fast_unary[F: Stages<1>](x: F128) -> Truncated {
        Truncated::of::<F, 1>([x.as_normal()], x.is_normal())
    }

    /// The fast path of `F(a, b)` and its rounding test.
    pub(crate) fn fast_binary[F: Stages<2>](a: F128, b: F128) -> Truncated {
        Truncated::of::<F, 2>([a.as_normal(), b.as_normal()], a.is_normal() & b.is_normal())
    }
}

/// `function(x)`, correctly rounded.
#[inline(always)]
pub(crate) fn unary<F: Stages<1>>(function: F, x: F128, mode: Rounding) -> Outcome<F128> {
    finish(function, [x], fast_unary::<F>(x), mode)
}

/// `function(a, b)`, correctly rounded.
#[inline(always)]
pub(crate) fn binary<F: Stages<2>>(function: F, a: F128, b: F128, mode: Rounding) -> Outcome<F128> {
    finish(function, [a, b], fast_binary::<F>(a, b), mode)
}

/// `function(x)` correctly rounded, given what its fast path returned.
#[inline(always)]
pub(crate) fn finish<const K: usize>(
    function: impl Stages<K>,
    x: [F128; K],
    fast: Truncated,
    mode: Rounding,
) -> Outcome<F128> {
    match fast.round(|negative, half| mode.increments(negative, true, half, true)) {
        Some(value) => Outcome::new(value, Flags::INEXACT),
        None => slow(function, x[0], x[K - 1], mode),
    }
}

/// What the fast path left over. The first and the last argument come apart, to stay in registers.
#[cold]
#[inline(never)]
pub(crate) fn slow<F: Stages<K>, const K: usize>(
    function: F,
    a: F128,
    b: F128,
    mode: Rounding,
) -> Outcome<F128> {
    let x = std::array::from_fn(|i| [a, b][i]);
    settle(function, x, mode, |x| F::estimate(x))
}
