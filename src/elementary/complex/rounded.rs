//! Complex numbers of [`Wide`] parts, whose error is counted against the modulus.
//!
//! A part of a product can cancel to nothing, and then has no relative error for [`Approx`] to carry.

use std::ops::{Add, Mul};

use super::function::Parts;
use crate::wide::{Approx, Wide};

/// `re + i im`.
#[derive(Clone, Copy)]
pub(super) struct Rounded<const N: usize> {
    pub re: Wide<N>,
    pub im: Wide<N>,
}

impl<const N: usize> Rounded<N> {
    /// The error of a product in units of `2^(-64 N)`, relative to its modulus.
    ///
    /// 1. A part is a sum of two real products. By Cauchy and Schwarz, their magnitudes add up to at most the modulus.
    /// 2. So the two products together cost one `Wide::MUL_ERROR`. Their sum errs by two ulps, which costs 4.
    /// 3. Both parts together err by less than twice as much as one.
    pub const MUL_ERROR: u64 = 2 * (Wide::<N>::MUL_ERROR + 4);

    #[inline(always)]
    pub fn from_real(re: Wide<N>) -> Self {
        let im = Wide::from_i64(0);
        Self { re, im }
    }

    /// The values of `parts`, without their errors.
    #[inline(always)]
    pub fn from_parts([re, im]: Parts<N>) -> Self {
        let (re, im) = (re.value, im.value);
        Self { re, im }
    }

    /// Both parts, with the error `err` of the whole.
    #[inline(always)]
    pub fn with_error(self, err: u64) -> Parts<N> {
        [self.re, self.im].map(|value| Approx { value, err })
    }

    /// The least `e` for which both parts are below `2^e`. For zero it is far below that of any other number.
    #[inline(always)]
    pub fn exponent(self) -> i32 {
        let of = |x: Wide<N>| if x.is_zero() { i32::MIN / 4 } else { x.exp };
        of(self.re).max(of(self.im))
    }

    /// `self * 2^n`.
    #[inline(always)]
    pub fn ldexp(self, n: i32) -> Self {
        // The exponent of a zero means nothing, but must not grow until it overflows.
        let scale = |x: Wide<N>| Wide {
            exp: if x.is_zero() { 0 } else { x.exp + n },
            ..x
        };
        let (re, im) = (scale(self.re), scale(self.im));
        Self { re, im }
    }

    /// Truncated or padded to `M` words.
    #[inline(always)]
    pub fn resize<const M: usize>(self) -> Rounded<M> {
        let (re, im) = (self.re.resize(), self.im.resize());
        Rounded { re, im }
    }
}

/// `x + y`, where a zero has the sign that it would have as a double.
#[inline(never)]
fn sum<const N: usize>(x: Wide<N>, y: Wide<N>) -> Wide<N> {
    let mut sum = x + y;
    if sum.is_zero() {
        sum.negative = x.negative & y.negative;
    }
    sum
}

impl<const N: usize> Add for Rounded<N> {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let (re, im) = (sum(self.re, other.re), sum(self.im, other.im));
        Self { re, im }
    }
}

impl<const N: usize> Mul for Rounded<N> {
    type Output = Self;

    #[inline(never)]
    fn mul(self, other: Self) -> Self {
        Self {
            re: sum(self.re * other.re, -self.im * other.im),
            im: sum(self.re * other.im, self.im * other.re),
        }
    }
}
