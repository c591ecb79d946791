//! The scalar loop, which recomputes every sum that meets an infinity, a NaN or an overflow.

use super::element::Element;
use crate::real::Real;
use crate::views::Strided;
use crate::wide::pow2;

/// `x[0] * y[0] + x[1] * y[1] + ...` from the left, by the scalar operations.
#[cold]
#[inline(never)]
pub(super) fn dot<E: Element>(x: Strided<E>, y: Strided<E>) -> E::Sum {
    let pairs = || x.iter().map(E::widen).zip(y.iter().map(E::widen));
    // The first limbs nearly always decide the result, in a fraction of the time. `special` sums the products
    // that have an infinite or NaN factor. It is the result, unless the other products can overflow.
    let (mut special, mut size) = (0.0, 0.0);
    for (x, y) in pairs().map(|(x, y)| (x.limbs()[0], y.limbs()[0])) {
        if x.is_finite() && y.is_finite() {
            size += (x * y).abs();
        } else {
            special += x * y;
            if special.is_nan() {
                return f64::NAN.into();
            }
        }
    }
    if special != 0.0 && size < pow2(1023) {
        return special.into();
    }
    sum(pairs().map(|(x, y)| x * y))
}

/// The sum from the left, by the scalar addition.
#[cold]
#[inline(never)]
pub(super) fn sum<T: Real>(terms: impl Iterator<Item = T>) -> T {
    one_nan(terms.fold(T::ZERO, |sum, term| sum + term))
}

/// `x`, with any NaN replaced by the positive quiet one. Otherwise the compiler's order of operands would
/// decide which NaN a result has.
#[inline(always)]
pub(super) fn one_nan<T: Real>(x: T) -> T {
    if x.limbs()[0].is_nan() {
        f64::NAN.into()
    } else {
        x
    }
}
