//! The accurate path of the transcendental functions: the shared kernels at growing precision.

use super::unpacked::Unpacked;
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
#[inline(always)]
pub(super) fn to_wide<const N: usize>(x: Unpacked) -> Wide<N> {
    Wide {
        negative: x.negative,
        exp: x.exponent + 1,
        mant: Fixed([high(x.significand), x.significand as u64]).resize(),
    }
}

/// The first 128 bits of a value that is not zero. The last is set if a later one is, or if `inexact`.
#[inline(always)]
pub(super) fn shorten<const N: usize>(x: Wide<N>, inexact: bool) -> Unpacked {
    let words = x.mant.0;
    let sticky = inexact || words[2..].iter().any(|&word| word != 0);
    Unpacked {
        negative: x.negative,
        exponent: x.exp - 1,
        significand: join(words[0], words[1]) | u128::from(sticky),
    }
}

/// Whether `result` is exact, or no number of `p + 1` bits lies within its error. `p` is at least 64.
#[inline(always)]
pub(super) fn is_decided<const N: usize>(result: Approx<N>, p: i32) -> bool {
    let Approx { value, err } = result;
    // The bits after the first `p + 1` are the distance to the boundary below. Their complement is one
    // unit less than the distance to the boundary above.
    let half_ulp = 1 << (127 - p);
    let mut distance = value
        .mant
        .complement_if(value.mant.0[1] & (half_ulp >> 1) != 0);
    distance.0[0] = 0;
    distance.0[1] &= half_ulp - 1;
    // The largest error bounds nothing.
    (err != u64::MAX && distance > Fixed::units(err))
        || result.is_exact()
        || value.exp.abs() > FAR_OUT
}

/// The value of `function` at `x` on `N` words.
#[inline(always)]
pub(super) fn attempt<const N: usize, const K: usize>(
    function: impl Function<K>,
    x: [Unpacked; K],
) -> Approx<N> {
    Arg::with_each(
        |i| Arg::from_wide(to_wide(x[i])),
        |x| function.approximate(x),
    )
}

/// A value that rounds to `p` bits as `function` at `x` does. It may be known to be below 1 in magnitude.
#[inline(never)]
pub(super) fn value_to_round<const K: usize>(
    function: impl Function<K>,
    x: [Unpacked; K],
    p: i32,
    is_below_one: bool,
) -> Unpacked {
    let first = attempt::<FIRST, K>(function, x);
    if is_decided(first, p) {
        return shorten(first.value, !first.is_exact());
    }
    // The sine of the number nearest to pi/2 is too near 1 for the first attempt, but its side is known.
    let below_one = Unpacked::new(-1, u128::MAX).with_sign(first.value.negative);
    if is_below_one && shorten(first.value, true) == below_one {
        return below_one;
    }
    let last = attempt::<LAST, K>(function, x);
    shorten(last.value, !last.is_exact())
}
