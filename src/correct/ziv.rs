//! The accurate path of the transcendental functions: the shared kernels at growing precision.

use super::unpacked::Unpacked;
use crate::elementary::{Arg, Function};
use crate::wide::words::{high, join};
use crate::wide::{Approx, Fixed, Wide};

/// The precision of the first attempt, in words. It decides results with up to about 110 equal bits after the
/// rounding bit in the x87 format, and 60 in binary128.
pub(super) const FIRST: usize = 3;
/// The precision of the second and last attempt, in words.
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

/// The first 128 bits of a value that is not zero. The last bit is sticky: it is also set if any later bit is,
/// or if `inexact`.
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

/// The rounding test of the accurate path, for `p >= 64`. It passes if no boundary (no number of `p + 1` bits) lies
/// within the error of `result`, if `result` is exact, or if it is far outside every format.
#[inline(always)]
pub(super) fn is_decided<const N: usize>(result: Approx<N>, p: i32) -> bool {
    let Approx { value, err } = result;
    // The bits after the first `p + 1` are the distance to the boundary below. If the first of them is set, the
    // boundary above is nearer, and their complement is one unit less than the distance to that.
    let half_ulp = 1 << (127 - p);
    let mut distance = value
        .mant
        .complement_if(value.mant.0[1] & (half_ulp >> 1) != 0);
    distance.0[0] = 0;
    distance.0[1] &= half_ulp - 1;
    // An `err` of `u64::MAX` means that the kernel has no bound.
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

/// A value that rounds to `p` bits as `function` at `x` does.
///
/// `is_below_one` says that the exact result is known to be below 1 in magnitude.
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
    // The sine of the number nearest to pi/2 can be so near 1 that the error bound reaches 1. If the first 128 bits
    // are all ones, 1 is the only boundary in reach, and the exact result is known to be below it.
    let below_one = Unpacked::new(-1, u128::MAX).with_sign(first.value.negative);
    if is_below_one && shorten(first.value, true) == below_one {
        return below_one;
    }
    let last = attempt::<LAST, K>(function, x);
    shorten(last.value, !last.is_exact())
}
