//! `a * b + c` with one rounding.

use super::Real;
use super::arithmetic::{exact_product, is_special, returned};
use super::format::Limbs;
use super::short_sum::ShortSum;
use super::unroll;
use crate::Rounding;
use crate::eft::{two_prod, two_sum};
use crate::lanes::{Lanes, dispatch};
use crate::wide::pow2;

/// The fused multiply-add.
pub trait Fused: Real {
    /// `self * factor + addend`, computed exactly and rounded once to nearest. Nothing overflows
    /// or underflows on the way, and cancellation costs no accuracy.
    #[inline]
    fn fma(self, factor: Self, addend: Self) -> Self {
        nearest(self, factor, addend)
    }
}

impl<T: Real> Fused for T {}

dispatch! {
    fn nearest<V>[T: Real](a: T, b: T, c: T) -> T {
        returned::<T, V>(fma(a, b, c, Rounding::Nearest))
    }
}

/// The least magnitude among the first limb and the others that are not zero.
#[inline(always)]
fn smallest_limb<T: Real>(x: Limbs) -> f64 {
    let mut least = x[0].abs();
    unroll!(k in [1, 2, 3] {
        if k < T::LIMBS {
            least = least.lesser(if x[k] == 0.0 { least } else { x[k].abs() });
        }
    });
    least
}

/// The terms of `x * y + z`. The product `x[i] y[j]` goes to level `i + j` of the [`ShortSum`], and
/// its error to the next.
#[inline(always)]
fn terms<T: Real>(x: Limbs, y: Limbs, z: Limbs) -> ShortSum<T> {
    let mut sum = ShortSum::new(z);
    unroll!(i in [3, 2, 1, 0] {
        unroll!(j in [3, 2, 1, 0] {
            if i + j < T::LIMBS {
                let (product, error) = two_prod(x[i], y[j]);
                sum.add(i + j + 1, error);
                sum.add(i + j, product);
            } else if i < T::LIMBS && j < T::LIMBS {
                sum.add(T::LIMBS, x[i] * y[j]);
            }
        });
    });
    sum
}

/// The same for a dd where `x[0] y[0]` and `z[0]` nearly cancel, as in a residual. The terms of the next size may cancel
/// too, so they are summed exactly. That sum and its errors then all go to level 0.
#[inline(always)]
fn cancelling_terms<T: Real>(x: Limbs, y: Limbs, z: Limbs) -> ShortSum<T> {
    let ((head, head_error), (last, last_error)) = (two_prod(x[0], y[0]), two_prod(x[1], y[1]));
    let ((left, left_error), (right, right_error)) = (two_prod(x[0], y[1]), two_prod(x[1], y[0]));
    // The first sum is exact, by Sterbenz's lemma.
    let (first, first_error) = two_sum(head + z[0], head_error);
    let (second, second_error) = two_sum(first, z[1]);
    let (cross, cross_error) = two_sum(left, right);
    let (top, top_error) = two_sum(second, cross);
    let mut sum = ShortSum::new([last, last_error, 0.0, 0.0]);
    for term in [
        left_error,
        right_error,
        first_error,
        second_error,
        cross_error,
        top_error,
        top,
    ] {
        sum.add(0, term);
    }
    sum
}

/// `a * b + c` rounded in `mode`, which is not `TowardZero`. An exact zero has the sign that it
/// has when rounding to nearest.
#[inline(always)]
pub(crate) fn fma<T: Real>(a: T, b: T, c: T, mode: Rounding) -> T {
    let (x, y, z) = (a.limbs(), b.limbs(), c.limbs());
    let cancels = T::LIMBS == 2 && Lanes::mul_add(x[0], y[0], z[0]).abs() < pow2(-36) * z[0].abs();
    let sum = if cancels {
        cancelling_terms::<T>(x, y, z)
    } else {
        terms(x, y, z)
    };
    // Above this no product loses a bit to underflow, nor does the bound on their errors.
    let no_underflow = smallest_limb::<T>(x) * smallest_limb::<T>(y) >= pow2(-900);
    match sum.round(mode) {
        Some(result) if no_underflow => result,
        _ => exact(a, b, c, mode),
    }
}

#[cold]
#[inline(never)]
fn exact<T: Real>(a: T, b: T, c: T, mode: Rounding) -> T {
    let (x, y, z) = (a.limbs(), b.limbs(), c.limbs());
    if is_special(x[0]) || is_special(y[0]) {
        let product = x[0] * y[0];
        return if product == 0.0 && z[0] != 0.0 {
            c
        } else {
            T::from(product + z[0])
        };
    }
    if !z[0].is_finite() {
        return c;
    }
    let mut sum = exact_product(a, b);
    z[..T::LIMBS].iter().for_each(|&limb| sum.add(limb));
    T::from_register(sum, mode)
}
