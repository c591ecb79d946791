//! Powers and roots.
//!
//! The functions named `approximate_` do not look for exact cases.

use super::exp::{exp2_of, in_base_two};
use super::log::log;
use super::{Arg, exact, kernel};
use crate::wide::{Approx, Fixed, Wide};

/// Up to this exponent, repeated squaring is faster than a logarithm and an exponential.
pub(super) const LONGEST_SQUARING: u64 = 1 << 10;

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

/// `x^n`, for `n` from 1 to [`LONGEST_SQUARING`].
///
/// Unfolded, it is a product of `n` factors by `n - 1` multiplications, none below 1/8.
#[inline(always)]
pub(super) fn repeated_squaring<const N: usize>(x: Approx<N>, n: u64) -> Approx<N> {
    let Wide {
        negative,
        exp,
        mant,
    } = x.value;
    let mut value = x.value;
    for bit in (0..(n | 1).ilog2()).rev() {
        let (mut product, mut scale) = (value.mant * value.mant, 2 * value.exp);
        if n >> bit & 1 != 0 {
            (product, scale) = (product * mant, scale + exp);
        }
        value = Wide::from_large_fixed(false, product, scale);
    }
    let err = n * (x.err + 8 * Fixed::<N>::MUL_ERROR + 1);
    Approx { value, err }.with_sign(negative & (n & 1 != 0))
}

/// `sqrt(x^2 + y^2)`, for sides other than zero.
///
/// On the scale of the longer side, half the sum of the squares is at least 1/8. It errs by half of
/// two products, by 1 from the alignment and by 1 from the halving.
#[inline(always)]
pub(super) fn diagonal<const N: usize>(x: Approx<N>, y: Approx<N>) -> Approx<N> {
    let (a, b) = (x.value, y.value);
    let long = Fixed::select(a.exp < b.exp, b.mant, a.mant);
    let short = Fixed::select(a.exp < b.exp, a.mant, b.mant).shr(a.exp.abs_diff(b.exp));
    let sum = (long * long).carrying_add(short * short);
    let mut half = sum.fraction.shr_bits(1);
    half.0[0] |= sum.whole << 63;
    let square = Approx {
        value: Wide::from_large_fixed(false, half, 2 * a.exp.max(b.exp) + 1),
        err: 2 * x.err.max(y.err) + 8 * (Fixed::<N>::MUL_ERROR + 2) + 2,
    };
    square.root::<2>()
}

kernel! {
    /// [`repeated_squaring`], out of line.
    fn by_squaring(x: Approx<N>, n: u64) -> Approx<N> {
        repeated_squaring(x, n)
    }

    /// `sqrt(x^2 + y^2)`.
    pub(crate) fn approximate_hypot(x: &Arg<N>, y: &Arg<N>) -> Approx<N> {
        match (x.approx, y.approx) {
            (side, zero) | (zero, side) if zero.value.is_zero() => side.abs(),
            (x, y) => diagonal(x, y),
        }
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

/// The cube root.
#[inline(never)]
pub(crate) fn cbrt<const N: usize>(x: &Arg<N>) -> Approx<N> {
    exact::settle(x.approx.cbrt(), || exact::rational_power(x, 1, 3))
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
