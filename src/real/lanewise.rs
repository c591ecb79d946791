//! The operations on one value in each lane, with the bits of the scalar ones.
//!
//! Each runs the format's kernel. Some kernels have no result for zeros or after deep cancellation. Those cases are
//! common in arrays, so they are finished here, in the way of the scalar slow path. The caller handles any lane that is
//! still unfinished.

use super::arithmetic::{can_distil_sum, distilled_sum};
use super::format::{Checked, Format, Limbs, MAX_LIMBS};
use crate::lanes::{Lanes, Mask};

/// `x + y`, where it does not cancel deeply.
#[inline(always)]
pub(crate) fn shallow_add<T: Format, V: Lanes>(x: Limbs<V>, y: Limbs<V>) -> Checked<V> {
    let sum = T::add_lanes(x, y);
    if T::FINITE_IS_FINISHED || sum.finished.all() {
        return sum;
    }
    sum.or(is_zero(x[0]) & is_zero(y[0]), single(x[0] + y[0]))
}

/// `x + y`.
#[inline(always)]
pub(crate) fn add<T: Format, V: Lanes>(x: Limbs<V>, y: Limbs<V>) -> Checked<V> {
    let sum = shallow_add::<T, V>(x, y);
    if T::FINITE_IS_FINISHED || sum.finished.all() {
        return sum;
    }
    if sum.accurate.all() || !can_distil_sum(x[0], y[0]).all() {
        return sum;
    }
    let (limbs, distilled) = distilled_sum(x, y);
    let cancelled = from_absorbed::<T, V>(limbs);
    sum.or(
        !sum.accurate & distilled & cancelled.finished,
        cancelled.limbs,
    )
}

/// `x * y`.
#[inline(always)]
pub(crate) fn mul<T: Format, V: Lanes>(x: Limbs<V>, y: Limbs<V>) -> Checked<V> {
    let product = T::mul_lanes(x, y);
    if T::FINITE_IS_FINISHED || product.finished.all() {
        return product;
    }
    let first = x[0] * y[0];
    product.or(
        (is_zero(x[0]) | is_zero(y[0])) & is_zero(first),
        single(first),
    )
}

/// `x / y`.
#[inline(always)]
pub(crate) fn div<T: Format, V: Lanes>(x: Limbs<V>, y: Limbs<V>) -> Checked<V> {
    let quotient = T::div_lanes(ones_for_zeros(x), y);
    if is_nowhere(is_zero(x[0])) {
        return quotient;
    }
    let sign = y[0].and_bits(V::splat(-0.0));
    quotient.or(
        is_zero(x[0]) & quotient.finished,
        single(x[0].xor_bits(sign)),
    )
}

/// `sqrt(x)`.
#[inline(always)]
pub(crate) fn sqrt<T: Format, V: Lanes>(x: Limbs<V>) -> Checked<V> {
    with_zeros_of(x, T::sqrt_lanes(ones_for_zeros(x)))
}

/// [`Format::from_absorbed_lanes`], for zeros too.
#[inline(always)]
pub(crate) fn from_absorbed<T: Format, V: Lanes>(x: Limbs<V>) -> Checked<V> {
    match T::GRID_BITS {
        None => T::from_absorbed_lanes(x),
        Some(_) => with_zeros_of(x, T::from_absorbed_lanes(ones_for_zeros(x))),
    }
}

#[inline(always)]
fn is_zero<L: Lanes>(x: L) -> L::Mask {
    x.equal(L::splat(0.0))
}

#[inline(always)]
fn is_nowhere(mask: impl Mask) -> bool {
    mask.bits() == 0
}

/// The value whose first limb is `x`, which is zero.
#[inline(always)]
fn single<L: Lanes>(x: L) -> Limbs<L> {
    let mut limbs = [L::splat(0.0); MAX_LIMBS];
    limbs[0] = x;
    limbs
}

/// Puts 1 in the place of each zero, because some kernels give no result in any lane if one lane is zero.
#[inline(always)]
fn ones_for_zeros<L: Lanes>(mut x: Limbs<L>) -> Limbs<L> {
    x[0] = L::select(is_zero(x[0]), L::splat(1.0), x[0]);
    x
}

/// `result`, but `x` itself where that is zero.
#[inline(always)]
fn with_zeros_of<L: Lanes>(x: Limbs<L>, result: Checked<L>) -> Checked<L> {
    if is_nowhere(is_zero(x[0])) {
        result
    } else {
        result.or(is_zero(x[0]), single(x[0]))
    }
}
