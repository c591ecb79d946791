//! What a value is, and its sign and exponent.

use std::hint::select_unpredictable;

use super::arithmetic::{is_special, returned};
use super::compare::are_far_apart;
use super::{Real, ldexp};
use crate::Rounding;
use crate::lanes::{Lanes, Mask, Vector, dispatch};
use crate::wide::{ilogb, pow2};

/// The sum of some of the later limbs of a value, roughly. Its sign is exact, zero included.
#[inline(always)]
pub(super) fn tail(limbs: &[f64]) -> f64 {
    limbs.iter().sum()
}

/// `-x` if the sign bit of `sign` is set, else `x`, without a branch.
#[inline(always)]
pub(super) fn times_sign<T: Real>(x: T, sign: f64) -> T {
    let flip = |limb: f64| f64::from_bits(limb.to_bits() ^ (sign.to_bits() & 1 << 63));
    T::from_limbs_unchecked(x.limbs().map(flip))
}

/// Classification, and the functions of `<math.h>` that look only at sign, exponent and order.
pub trait Classify: Real {
    /// Whether it is NaN.
    #[inline]
    fn is_nan(self) -> bool {
        self.limbs()[0].is_nan()
    }

    /// Whether it is an infinity.
    #[inline]
    fn is_infinite(self) -> bool {
        self.limbs()[0].is_infinite()
    }

    /// Whether it is neither infinite nor NaN.
    #[inline]
    fn is_finite(self) -> bool {
        self.limbs()[0].is_finite()
    }

    /// Whether it is a zero of either sign.
    #[inline]
    fn is_zero(self) -> bool {
        self.limbs()[0] == 0.0
    }

    /// Whether it is finite and at least 2^-1022 in magnitude. Its later limbs may still underflow.
    #[inline]
    fn is_normal(self) -> bool {
        let first = self.limbs()[0];
        first.is_normal()
            && (first.abs() > f64::MIN_POSITIVE || self.abs() >= f64::MIN_POSITIVE.into())
    }

    /// Whether the sign bit is set, as it is for -0.
    #[inline]
    fn is_sign_negative(self) -> bool {
        self.limbs()[0].is_sign_negative()
    }

    /// The magnitude of `self` with the sign of `sign`.
    #[inline]
    fn copysign(self, sign: Self) -> Self {
        if Self::IN_MEMORY {
            copysign(self, sign)
        } else {
            with_sign_of(self, sign)
        }
    }

    /// The lesser of the two, where -0 is below +0. If one is NaN, the other.
    #[inline]
    fn fmin(self, other: Self) -> Self {
        fmin(self, other)
    }

    /// The greater of the two, where +0 is above -0. If one is NaN, the other.
    #[inline]
    fn fmax(self, other: Self) -> Self {
        fmax(self, other)
    }

    /// The greatest double that is not above `self`.
    #[inline]
    fn to_f64_down(self) -> f64 {
        let nearest = self.to_f64();
        select_unpredictable(Self::from(nearest) > self, nearest.next_down(), nearest)
    }

    /// The least double that is not below `self`.
    #[inline]
    fn to_f64_up(self) -> f64 {
        -(-self).to_f64_down()
    }

    /// `(m, e)` with `self = m * 2^e` and `1/2 <= |m| < 1`; `(self, 0)` for zero, infinity and NaN.
    ///
    /// Bits more than 1074 places below `2^e` do not fit in `m`, and are cut off toward zero.
    #[inline]
    fn frexp(self) -> (Self, i32) {
        let exponent = exponent(self);
        (fraction(self, exponent), exponent)
    }
}

impl<T: Real> Classify for T {}

dispatch! {
    fn copysign<V>[T: Real](x: T, sign: T) -> T {
        returned::<T, V>(with_sign_of(x, sign))
    }

    fn fmin<V>[T: Real](x: T, y: T) -> T {
        returned::<T, V>(extreme(x, y, false))
    }

    fn fmax<V>[T: Real](x: T, y: T) -> T {
        returned::<T, V>(extreme(x, y, true))
    }

    /// `x / 2^exponent`, which is below 1, cut off toward zero.
    pub(crate) fn fraction<V>[T: Real](x: T, exponent: i32) -> T {
        if (-1000..=1000).contains(&exponent) {
            let limbs = V::from_array(x.limbs());
            let scaled = limbs * V::splat(pow2(-exponent));
            if (scaled * V::splat(pow2(exponent))).equal(limbs).all() {
                return returned::<T, V>(T::from_limbs_unchecked(scaled.to_array()));
            }
        }
        careful_fraction(x, exponent)
    }
}

/// The exponent of [`Classify::frexp`].
#[inline(always)]
pub(crate) fn exponent<T: Real>(x: T) -> i32 {
    // A normal first limb has the exponent of the value, unless it is a power of two.
    let first = x.limbs()[0];
    if first.is_normal() && first.to_bits() << 12 != 0 {
        (first.to_bits() >> 52 & 0x7ff) as i32 - 1022
    } else {
        careful_exponent(x)
    }
}

#[cold]
#[inline(never)]
fn careful_exponent<T: Real>(x: T) -> i32 {
    let limbs = x.limbs();
    if is_special(limbs[0]) {
        return 0;
    }
    let top = ilogb(limbs[0]);
    let below = limbs[0].abs() == pow2(top) && tail(&limbs[1..]) * limbs[0].signum() < 0.0;
    top + i32::from(!below)
}

#[cold]
#[inline(never)]
fn careful_fraction<T: Real>(x: T, exponent: i32) -> T {
    ldexp(x, -exponent, Rounding::TowardZero)
}

#[inline(always)]
fn with_sign_of<T: Real>(x: T, sign: T) -> T {
    times_sign(x, x.limbs()[0].xor_bits(sign.limbs()[0]))
}

#[inline(always)]
fn extreme<T: Real>(x: T, y: T, greater: bool) -> T {
    let (a, b) = (x.limbs()[0], y.limbs()[0]);
    if are_far_apart(a, b) && a.partial_cmp(&b).is_some_and(|order| order.is_ne()) {
        return select_unpredictable((a > b) == greater, x, y);
    }
    let takes_x = match x.partial_cmp(&y) {
        None => y.is_nan(),
        Some(order) if order.is_eq() => x.is_sign_negative() != greater,
        Some(order) => order.is_gt() == greater,
    };
    if takes_x { x } else { y }
}
