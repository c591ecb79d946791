//! Remainders by the exact integer quotient.

use super::arithmetic::returned;
use super::classify::times_sign;
use super::short_sum::ShortSum;
use super::text::from_binary;
use super::unroll;
use super::{Classify, Real};
use crate::Rounding;
use crate::decimal::Binary;
use crate::eft::two_prod;
use crate::lanes::{dispatch, fma};
use crate::wide::pow2;

/// Beyond this the first limbs seldom give the integer quotient.
const LARGEST_QUOTIENT: f64 = pow2(48);
/// A first limb that is below this fraction of another belongs to the smaller value, in every format.
const CLEARLY_BELOW: f64 = 1.0 - pow2(-46);

dispatch! {
    pub(super) fn fmod<V>[T: Real](x: T, y: T) -> T {
        returned::<T, V>(reduce(x, y, false))
    }

    pub(super) fn remainder<V>[T: Real](x: T, y: T) -> T {
        returned::<T, V>(reduce(x, y, true))
    }
}

/// Guesses the quotient from the first limbs, and keeps the result if its size proves the guess.
#[inline(always)]
fn reduce<T: Real>(x: T, y: T, nearest: bool) -> T {
    let (mut a, b) = (x.abs().limbs(), y.abs().limbs());
    if a[0] * (1.0 / LARGEST_QUOTIENT) < b[0] {
        let quotient = a[0] / b[0];
        let n = if nearest {
            quotient.round_ties_even()
        } else {
            quotient.trunc()
        };
        // This is exact, as the remainder of a division of doubles. Since `n` is an integer, no product with it loses
        // anything to underflow.
        a[0] = fma(-n, b[0], a[0]);
        let mut rest = ShortSum::<T>::new(a);
        unroll!(k in [3, 2, 1] {
            if k < T::LIMBS {
                let (product, error) = two_prod(-n, b[k]);
                rest.add_exactly(k + 1, error);
                rest.add_exactly(k, product);
            }
        });
        if let Some(rest) = rest.round(Rounding::Nearest) {
            let mut limbs = rest.limbs();
            let limit = b[0]
                * if nearest {
                    0.5 * CLEARLY_BELOW
                } else {
                    CLEARLY_BELOW
                };
            if limbs[0].abs() < limit && (nearest || limbs[0] >= 0.0) {
                limbs[0] += 0.0;
                return times_sign(T::from_limbs_unchecked(limbs), x.limbs()[0]);
            }
        }
    }
    by_long_division(x, y, nearest)
}

#[inline(never)]
fn by_long_division<T: Real>(x: T, y: T, nearest: bool) -> T {
    if !x.is_finite() || y.is_nan() {
        return T::from(f64::NAN);
    } else if y.is_infinite() {
        return x;
    }
    let (mut rest, mut divisor) = (Binary::ZERO, Binary::ZERO);
    rest.set_sum(&x.limbs()[..T::LIMBS]);
    divisor.set_sum(&y.limbs()[..T::LIMBS]);
    if divisor.magnitude.is_zero() {
        return T::from(f64::NAN);
    }
    rest.reduce(&mut divisor, nearest);
    let rounded: T = from_binary(&rest, Rounding::Nearest);
    if rounded.abs() < y.abs() {
        rounded
    } else {
        from_binary(&rest, Rounding::TowardZero)
    }
}
