//! The next value up and down, and the distance between them.
//!
//! Limbs can lie far apart, so the value of a format that follows 1 is 1 + 2^-1074. That is not what
//! a program means by "next". The steps here are those of a floating-point type with
//! [`PRECISION`](Real::PRECISION) bits and the range of `f64`. They visit these values:
//!
//! - every number of at most `PRECISION` bits that is a multiple of 2^-1074, up to [`MAX`](Real::MAX),
//! - `MAX` itself, which has more bits, and the infinities.
//!
//! ```
//! use lastbit::prelude::*;
//! use lastbit::real::neighbours::Neighbours;
//!
//! assert_eq!(Dd::ONE.next_up() - 1.0, Dd::ONE.ldexp(-105));
//! assert_eq!(1.0 - Dd::ONE.next_down(), Dd::ONE.ldexp(-106));
//! assert_eq!((Dd::ONE + 1e-100).next_down(), 1.0);
//! ```

use std::cmp::Ordering;

use super::classify::exponent;
use super::integral::is_in_place;
use super::{Classify, Real};
use crate::lanes::Lanes;
use crate::wide::{decompose_signed, pow2};

/// Steps among the [values of a format's nominal precision](self). NaN gives NaN.
pub trait Neighbours: Real {
    /// The least such value that is above `self`. Infinity stays, and a zero result is -0.
    #[inline]
    fn next_up(self) -> Self {
        next_up(self)
    }

    /// The greatest such value that is below `self`: `-(-self).next_up()`.
    #[inline]
    fn next_down(self) -> Self {
        -next_up(-self)
    }

    /// The next such value in the direction of `target`, or `target` if the two are equal.
    #[inline]
    fn next_after(self, target: Self) -> Self {
        match self.partial_cmp(&target) {
            Some(Ordering::Less) => next_up(self),
            Some(Ordering::Greater) => -next_up(-self),
            Some(Ordering::Equal) => target,
            None => f64::NAN.into(),
        }
    }

    /// The unit in the last place: `2^(e + 1 - PRECISION)` where `2^e <= |self| < 2^(e + 1)`, but at
    /// least 2^-1074. It is infinite for an infinity.
    #[inline]
    fn ulp(self) -> Self {
        if self.is_finite() {
            pow2(last_place(self, false)).into()
        } else {
            self.abs()
        }
    }
}

impl<T: Real> Neighbours for T {}

/// The exponent of the step between neighbours at a finite `x`, or in the binade `below` that of `x`.
#[inline]
fn last_place<T: Real>(x: T, below: bool) -> i32 {
    if x.is_zero() {
        return -1074;
    }
    (exponent(x) - i32::from(below) - T::PRECISION as i32).max(-1074)
}

/// The greatest multiple of `2^place` that is not above `limb`.
#[inline]
fn floor_to_place(limb: f64, place: i32) -> f64 {
    let (significand, exponent) = decompose_signed(limb);
    let last = exponent.max(place);
    (significand >> (last - exponent).min(63)) as f64 * pow2(last)
}

/// Rounds `x` down to a multiple of the step between neighbours, and adds one step.
///
/// 1. Take the first limb that is no multiple of the step. It is a multiple of some smaller power of two `s`, and so is
///    at least `s` away from every multiple of the step.
/// 2. The limbs after it add up to less than `s`. So it is rounded down, and they are dropped.
/// 3. The last limb is then a multiple of the step, and below 2^53 steps, so one more step adds exactly.
#[inline(never)]
fn next_up<T: Real>(x: T) -> T {
    let first = x.limbs()[0];
    if first == f64::NEG_INFINITY {
        return -T::MAX;
    } else if !first.is_finite() {
        return x;
    } else if first >= pow2(1023) && x == T::MAX {
        return f64::INFINITY.into();
    }
    // Just below a power of two, the last limb of a q50 can exceed 2^53 steps, so it becomes a qd.
    let is_near_power = first.abs() == first.ufp();
    let mut limbs = if is_near_power {
        x.to_quad()
    } else {
        x.limbs()
    };
    let leaves_binade = is_near_power && limbs[0] == -first.ufp() && limbs[1] == 0.0;
    let place = last_place(x, leaves_binade);
    let mut is_cut = false;
    for limb in &mut limbs[1..T::LIMBS] {
        let floor = floor_to_place(*limb, place);
        (*limb, is_cut) = (if is_cut { 0.0 } else { floor }, is_cut || floor != *limb);
    }
    limbs[T::LIMBS - 1] += pow2(place);
    let is_usual = !is_near_power && first.within(pow2(-800), pow2(1022));
    if is_usual && (1..T::LIMBS).all(|k| is_in_place::<T>(&limbs, k)) {
        return T::from_limbs_unchecked(limbs);
    }
    match T::from_terms(&limbs[..T::LIMBS]) {
        next if next.is_infinite() => T::MAX,
        next if next.is_zero() => (-0.0).into(),
        next => next,
    }
}
