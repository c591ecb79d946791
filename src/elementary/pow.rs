//! Powers and roots.
//!
//! The functions named `approximate_` do not look for exact cases.

use super::exp::{exp2_of, in_base_two, power_of_two};
use super::log::{log, log_inline};
use super::{Arg, exact, kernel};
use crate::wide::{Approx, Wide};

/// Up to this exponent, repeated squaring is faster than a logarithm and an exponential.
const LONGEST_SQUARING: u64 = 1 << 10;

/// `|x|^y = 2^(y log2 e ln |x|)`, for a caller that has chosen the CPU path.
#[inline(always)]
pub(crate) fn approximate_pow_inline<const N: usize>(x: &Arg<N>, y: &Arg<N>) -> Approx<N> {
    power_of_two(in_base_two(y.approx) * log_inline(x))
}

/// `|x|^y`, for `x` other than zero.
#[inline(never)]
pub(crate) fn approximate_pow<const N: usize>(x: &Arg<N>, y: &Arg<N>) -> Approx<N> {
    exp2_of(in_base_two(y.approx) * log(x))
}

/// `|x|^y`, for `x` other than zero.
#[inline(never)]
pub(crate) fn pow<const N: usize>(x: &Arg<N>, y: &Arg<N>) -> Approx<N> {
    exact::settle(approximate_pow(x, y), || exact::real_power(x, y))
}

kernel! {
    /// `x^n`, for `n` from 1 to [`LONGEST_SQUARING`].
    ///
    /// Unfolded, it is a product of `n` factors by `n - 1` multiplications.
    fn by_squaring(x: Approx<N>, n: u64) -> Approx<N> {
        let (mut square, mut rest) = (x.value, n);
        while rest & 1 == 0 {
            (square, rest) = (square * square, rest >> 1);
        }
        let mut value = square;
        while rest > 1 {
            (square, rest) = (square * square, rest >> 1);
            if rest & 1 != 0 {
                value = value * square;
            }
        }
        Approx { value, err: n * (x.err + Wide::<N>::MUL_ERROR + 1) }
    }
}

/// `x^n`, for `x` other than zero.
#[inline]
pub(crate) fn approximate_powi<const N: usize>(x: &Arg<N>, n: i64) -> Approx<N> {
    match n.unsigned_abs() {
        0 => Approx::ONE,
        size @ 1..=LONGEST_SQUARING if n > 0 => by_squaring(x.approx, size),
        size @ 1..=LONGEST_SQUARING => Approx::ONE / by_squaring(x.approx, size),
        size => approximate_pow(x, &Arg::from_scaled(n < 0, size, 0))
            .with_sign(x.value().negative && n & 1 != 0),
    }
}

/// `x^n`, for `x` other than zero.
#[inline(never)]
pub(crate) fn powi<const N: usize>(x: &Arg<N>, n: i64) -> Approx<N> {
    exact::settle(approximate_powi(x, n), || exact::rational_power(x, n, 1))
}

/// `|x|^(1/n)`, for `x` and `n` other than zero.
#[inline(never)]
pub(super) fn root_by_logarithm<const N: usize>(x: &Arg<N>, n: i64) -> Approx<N> {
    exp2_of(in_base_two(Approx::ONE) / Approx::exact(Wide::from_i64(n)) * log(x))
}

/// `|x|^(1/n)` with the sign of `x`, for `x` and `n` other than zero.
#[inline]
pub(crate) fn approximate_rootn<const N: usize>(x: &Arg<N>, n: i64) -> Approx<N> {
    let size = x.approx.abs();
    let root = match n {
        -2 => size.rsqrt(),
        -1 => Approx::ONE / size,
        2 => size.sqrt(),
        3 => size.cbrt(),
        _ => root_by_logarithm(x, n),
    };
    root.with_sign(x.value().negative)
}

/// `|x|^(1/n)` with the sign of `x`, for `x` and `n` other than zero.
#[inline(never)]
pub(crate) fn rootn<const N: usize>(x: &Arg<N>, n: i64) -> Approx<N> {
    exact::settle(approximate_rootn(x, n), || {
        exact::rational_power(x, n.signum(), n.checked_abs()?)
    })
}

/// The cube root.
#[inline(never)]
pub(crate) fn cbrt<const N: usize>(x: &Arg<N>) -> Approx<N> {
    exact::settle(x.approx.cbrt(), || exact::rational_power(x, 1, 3))
}

/// `1 / sqrt(x)`, for `x > 0`.
#[inline(never)]
pub(crate) fn rsqrt<const N: usize>(x: &Arg<N>) -> Approx<N> {
    exact::settle(x.approx.rsqrt(), || exact::rational_power(x, -1, 2))
}

/// `sqrt(x^2 + y^2)`.
#[inline(never)]
pub(crate) fn approximate_hypot<const N: usize>(x: &Arg<N>, y: &Arg<N>) -> Approx<N> {
    match (x.approx, y.approx) {
        (side, zero) | (zero, side) if zero.value.is_zero() => side.abs(),
        (x, y) => (x * x + y * y).sqrt(),
    }
}

/// `sqrt(x^2 + y^2)`.
#[inline(never)]
pub(crate) fn hypot<const N: usize>(x: &Arg<N>, y: &Arg<N>) -> Approx<N> {
    let length = approximate_hypot(x, y);
    exact::settle(length, || {
        exact::hypotenuse(
            x.exact()?.resize(),
            y.exact()?.resize(),
            exact::nearest_short(length),
        )
    })
}
