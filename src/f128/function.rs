//! The stages that every function goes through.

use super::format::F128;
use crate::Rounding;
use crate::correct::{
    Encoding, Estimate, Flags, Outcome, Rules, Unpacked, Value, arguments, slow_path,
};
use crate::lanes::dispatch;
use crate::lanes::hint::rarely;
use crate::wide::words::{join, shr};

/// A function of `K` arguments, 1 or 2, with a fast path for binary128.
pub(crate) trait Stages<const K: usize>: Rules<K> {
    /// The fast path, for numbers that the rules cover. Their last 15 bits are zero.
    fn estimate(x: [Unpacked; K]) -> Estimate;
}

dispatch! {
    /// [`Stages::estimate`] out of line, from the first and the last argument.
    fn estimate[F: Stages<K>; K](a: Unpacked, b: Unpacked) -> Estimate {
        F::estimate(arguments(a, b))
    }
}

/// Whether the result of [`F128::as_normal`] is the number's value.
#[inline(always)]
fn is_normal(x: Unpacked) -> bool {
    (1 - F128::BIAS..=F128::BIAS).contains(&x.exponent)
}

/// `F(x)`, rounded from its `estimate`. `None` unless the arguments are normal and covered, the estimate is decided,
/// and the result is a normal number.
///
/// `increments(negative, half)` says whether to round the magnitude up. `half` is the first bit dropped.
#[inline(always)]
fn round_estimate<F: Stages<K>, const K: usize>(
    x: [F128; K],
    estimate: impl FnOnce([Unpacked; K]) -> Estimate,
    increments: impl FnOnce(bool, bool) -> bool,
) -> Option<F128> {
    let (a, b) = (x[0].as_normal(), x[K - 1].as_normal());
    if is_normal(a) && is_normal(b) && F::covers(arguments(a, b), F128::PRECISION) {
        let estimate = estimate(arguments(a, b));
        let Unpacked {
            negative,
            exponent,
            significand,
        } = estimate.value;
        // A result in the last binade might round to infinity.
        let in_range = !F::LEAVES_RANGE || (1 - F128::BIAS..F128::BIAS).contains(&exponent);
        if estimate.is_decided::<F128>() && in_range {
            // The leading bit adds 1 to the exponent field, and so does a carry out of the fraction.
            let field = (exponent + F128::BIAS - 1) as u64 + (u64::from(negative) << 15);
            let up = increments(negative, significand >> 14 & 1 != 0);
            return Some(F128::from_bits(
                shr(significand, 15) + join(field << 48, up.into()),
            ));
        }
    }
    rarely();
    None
}

/// The usual case of `F(x)`, as straight code for a caller that has chosen the CPU path. See [`round_estimate`].
#[cfg(float128)]
#[inline(always)]
pub(crate) fn fast<F: Stages<K>, const K: usize>(
    x: [F128; K],
    increments: impl FnOnce(bool, bool) -> bool,
) -> Option<F128> {
    round_estimate::<F, K>(
        x,
        #[inline(always)]
        |x| F::estimate(x),
        increments,
    )
}

/// The value to round when [`round_estimate`] gave `None`. `a` and `b` are the first and the last argument.
#[cold]
#[inline(never)]
pub(crate) fn slow<F: Stages<K>, const K: usize>(function: F, a: F128, b: F128) -> Value {
    let skipped = !(is_normal(a.as_normal()) && is_normal(b.as_normal()));
    slow_path(function, arguments(a, b), skipped, |x| {
        estimate::<F, K>(x[0], x[K - 1])
    })
}

/// [`Outcome::of`], out of line.
#[inline(never)]
fn round_rare(result: Value, operands: [F128; 2], mode: Rounding) -> Outcome<F128> {
    Outcome::of(result, operands, mode)
}

/// `function(x)`, correctly rounded.
#[inline(always)]
fn rounded<F: Stages<K>, const K: usize>(
    function: F,
    x: [F128; K],
    mode: Rounding,
) -> Outcome<F128> {
    let increments = |negative, half| mode.increments(negative, true, half, true);
    match round_estimate::<F, K>(x, |x| estimate::<F, K>(x[0], x[K - 1]), increments) {
        Some(value) => Outcome::new(value, Flags::INEXACT),
        None => round_rare(slow(function, x[0], x[K - 1]), [x[0], x[K - 1]], mode),
    }
}

/// `function(x)`, correctly rounded.
#[inline(always)]
pub(crate) fn unary<F: Stages<1>>(function: F, x: F128, mode: Rounding) -> Outcome<F128> {
    rounded(function, [x], mode)
}

/// `function(a, b)`, correctly rounded.
#[inline(always)]
pub(crate) fn binary<F: Stages<2>>(function: F, a: F128, b: F128, mode: Rounding) -> Outcome<F128> {
    rounded(function, [a, b], mode)
}
