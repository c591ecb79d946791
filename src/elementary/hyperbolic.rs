//! Hyperbolic functions and their inverses, by formulas in which nothing cancels. The arithmetic
//! of [`Approx`] carries their error bounds.

use super::arg::Arg;
use super::exp::{exp2_of, expm1_of, in_base_two};
use super::function::Function;
use super::log::{log_away_from_one, log1p_of};
use crate::wide::Approx;

/// From `2^LARGE` up, the textbook formulas lose at most a few bits.
const LARGE: i32 = -4;

/// Whether `|x| >= 2^LARGE`.
#[inline(always)]
pub(super) fn is_large<const N: usize>(x: Approx<N>) -> bool {
    x.value.exp > LARGE && !x.value.is_zero()
}

/// sinh: `(e^x - e^-x) / 2`, or `(t + t / (t + 1)) / 2` with `t = e^x - 1`.
#[derive(Clone, Copy)]
pub(crate) struct Sinh;

impl Function<1> for Sinh {
    #[inline(never)]
    fn approximate<const N: usize>(self, [x]: [&Arg<N>; 1]) -> Approx<N> {
        let size = x.approx.abs();
        let twice = if is_large(size) {
            let growth = exp2_of(in_base_two(size));
            growth - Approx::ONE / growth
        } else {
            let t = expm1_of(size);
            t + t / (t + Approx::ONE)
        };
        twice.ldexp(-1).with_sign(x.value().negative)
    }
}

/// cosh: `(e^x + e^-x) / 2`.
#[derive(Clone, Copy)]
pub(crate) struct Cosh;

impl Function<1> for Cosh {
    #[inline(never)]
    fn approximate<const N: usize>(self, [x]: [&Arg<N>; 1]) -> Approx<N> {
        if x.value().is_zero() {
            return Approx::ONE;
        }
        let growth = exp2_of(in_base_two(x.approx.abs()));
        (growth + Approx::ONE / growth).ldexp(-1)
    }
}

/// tanh: `-t / (t + 2)` with `t = e^(-2 |x|) - 1`.
///
/// For a large `|x|` the exponential has a large relative error, but it is then so small that `t` hardly feels it.
#[derive(Clone, Copy)]
pub(crate) struct Tanh;

impl Function<1> for Tanh {
    #[inline(never)]
    fn approximate<const N: usize>(self, [x]: [&Arg<N>; 1]) -> Approx<N> {
        let t = expm1_of(x.approx.with_sign(true).ldexp(1));
        (t / (t + Approx::ONE.ldexp(1))).with_sign(x.value().negative)
    }
}

/// asinh: `ln(x + r)`, or `log1p(x + x^2 / (1 + r))`, with `r = sqrt(1 + x^2)`.
#[derive(Clone, Copy)]
pub(crate) struct Asinh;

impl Function<1> for Asinh {
    #[inline(never)]
    fn approximate<const N: usize>(self, [x]: [&Arg<N>; 1]) -> Approx<N> {
        let size = x.approx.abs();
        let square = size * size;
        let root = (Approx::ONE + square).sqrt();
        let result = if is_large(size) {
            log_away_from_one(size + root)
        } else {
            log1p_of(size + square / (Approx::ONE + root))
        };
        result.with_sign(x.value().negative)
    }
}

/// acosh: `log1p(d + sqrt(d (x + 1)))` with `d = x - 1`, for `x >= 1`.
#[derive(Clone, Copy)]
pub(crate) struct Acosh;

impl Function<1> for Acosh {
    #[inline(never)]
    fn approximate<const N: usize>(self, [x]: [&Arg<N>; 1]) -> Approx<N> {
        let d = x.excess().abs();
        log1p_of(d + (d * (x.approx + Approx::ONE)).sqrt())
    }
}

/// atanh: `log1p(2 x / (1 - x)) / 2`, for `|x| < 1`.
#[derive(Clone, Copy)]
pub(crate) struct Atanh;

impl Function<1> for Atanh {
    #[inline(never)]
    fn approximate<const N: usize>(self, [x]: [&Arg<N>; 1]) -> Approx<N> {
        let ratio = x.approx.abs().ldexp(1) / x.excess().abs();
        log1p_of(ratio).ldexp(-1).with_sign(x.value().negative)
    }
}
