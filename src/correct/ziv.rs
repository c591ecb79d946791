//! The accurate path of the transcendental functions: the shared kernels at growing precision.

use super::quick::Quick;
use crate::elementary::{Arg, Function};
use crate::wide::words::{high, join};
use crate::wide::{Approx, Fixed, Wide};

/// The words of the first attempt. It decides results with up to about 110 equal bits after the
/// rounding bit in the x87 format, and 60 in binary128.
pub(super) const FIRST: usize = 3;
/// The words of the last attempt.
pub(super) const LAST: usize = 8;

/// From this exponent on a result is far outside every format, and the kernels do not compute it.
const FAR_OUT: i32 = 60_000;

/// `x` on at least two words.
pub(super) fn to_wide<const N: usize>(x: Quick) -> Wide<N> {
    Wide {
        negative: x.negative,
        exp: x.exponent + 1,
        mant: Fixed([high(x.significand), x.significand as u64]).resize(),
    }
}

/// The first 128 bits of a value that is not zero. The last is set if a later one is, or if `inexact`.
pub(super) fn shorten<const N: usize>(x: Wide<N>, inexact: bool) -> Quick {
    let words = x.mant.0;
    let sticky = inexact || words[2..].iter().any(|&word| word != 0);
    Quick {
        negative: x.negative,
        exponent: x.exp - 1,
        significand: join(words[0], words[1]) | u128::from(sticky),
    }
}

/// Whether `result` is exact, or no number of `p + 1` bits lies within its error.
pub(super) fn is_decided<const N: usize>(result: Approx<N>, p: i32) -> bool {
    // The half of an ulp that a bound lies strictly inside.
    let cell = |up: bool| {
        let x = shorten(result.bound(up), false);
        (x.significand << (p + 1) != 0).then_some((x.exponent, x.significand >> (127 - p)))
    };
    result.is_exact()
        || result.value.exp.abs() > FAR_OUT
        || (cell(false).is_some() && cell(false) == cell(true))
}

/// The value of `function` at `x` on `N` words.
#[inline(always)]
pub(super) fn attempt<const N: usize, const K: usize>(
    function: impl Function<K>,
    x: [Quick; K],
) -> Approx<N> {
    Arg::with_each(
        |i| Arg::from_wide(to_wide(x[i])),
        |x| function.approximate(x),
    )
}

/// A value that rounds to `p` bits as `function` at `x` does.
#[inline(never)]
pub(super) fn value_to_round<const K: usize>(
    function: impl Function<K>,
    x: [Quick; K],
    p: i32,
) -> Quick {
    let first = attempt::<FIRST, K>(function, x);
    if is_decided(first, p) {
        return shorten(first.value, !first.is_exact());
    }
    let last = attempt::<LAST, K>(function, x);
    shorten(last.value, !last.is_exact())
}
