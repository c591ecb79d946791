//! The accurate path of the transcendental functions: the shared kernels at growing precision.

use super::format::Number;
use super::quick::Quick;
use crate::elementary::{Arg, Function};
use crate::wide::words::join;
use crate::wide::{Approx, Wide};

/// The words of the first attempt, which decides results with up to about 110 equal bits after the
/// rounding bit.
pub(super) const FIRST: usize = 3;
/// The words of the last attempt.
pub(super) const LAST: usize = 8;

pub(super) fn to_arg<const N: usize>(x: Number) -> Arg<N> {
    Arg::from_scaled(x.negative, x.significand, x.exponent - 63)
}

/// The first 128 bits of a value that is not zero, the last of them sticky.
fn shorten<const N: usize>(x: Wide<N>) -> Quick {
    let words = x.mant.0;
    let sticky = words[2..].iter().any(|&word| word != 0);
    let significand = join(words[0], words[1]) | u128::from(sticky);
    Quick {
        negative: x.negative,
        exponent: x.exp - 1,
        significand,
    }
}

/// The result, if it is exact or no number or midpoint of the format lies within its error.
pub(super) fn if_decided<const N: usize>(result: Approx<N>) -> Option<Quick> {
    // The half of an ulp that a value lies strictly inside.
    let cell = |x: Quick| (x.significand << 65 != 0).then_some((x.exponent, x.significand >> 63));
    let decided = result.is_exact() || {
        let lower = cell(shorten(result.bound(false)));
        lower.is_some() && lower == cell(shorten(result.bound(true)))
    };
    decided.then(|| shorten(result.value))
}

/// The value to round: `first` if that is decided, else `last`.
pub(super) fn first_or_last(first: Approx<FIRST>, last: impl FnOnce() -> Approx<LAST>) -> Quick {
    if_decided(first).unwrap_or_else(|| {
        let last = last();
        let value = shorten(last.value);
        Quick {
            significand: value.significand | u128::from(!last.is_exact()),
            ..value
        }
    })
}

/// The value to round of `function` at `x`.
#[inline(never)]
pub(super) fn value_to_round<const K: usize>(function: impl Function<K>, x: [Number; K]) -> Quick {
    first_or_last(function.evaluate(x.map(to_arg).each_ref()), || {
        function.evaluate(x.map(to_arg).each_ref())
    })
}
