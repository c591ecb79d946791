//! `y = alpha x + beta y` with the bits of the scalar operations: axpy, scal, and the last step of
//! the matrix products.

use super::element::{Element, load_group};
use super::scalar::one_nan;
use crate::array::block;
use crate::lanes::views::{Strided, StridedMut};
use crate::lanes::{Mask, dispatch};
use crate::real::Real;

dispatch! {
    /// `y[i] = alpha * x[i]`, or `y[i] += alpha * x[i]` if `add`. Without `x` it reads `y` instead.
    fn multiply<V>[T: Real](alpha: T, x: Option<Strided<T>>, add: bool, y: &mut StridedMut<T>) {
        let factor = alpha.splat::<V>();
        for group in 0..y.len() / 4 {
            let mut result = T::mul_lanes(factor, load_group(x.unwrap_or(y.view()), group));
            let mut finished = result.finished;
            if add {
                result = T::add_lanes(load_group(y.view(), group), result.limbs);
                finished = finished & result.finished;
            }
            if finished.all() {
                let mut values = [T::ZERO; 4];
                block::store(result.limbs, &mut values);
                for (i, value) in values.into_iter().enumerate() {
                    y.set(4 * group + i, value);
                }
            } else {
                one_by_one(alpha, x, add, y, 4 * group);
            }
        }
        if !y.len().is_multiple_of(4) {
            one_by_one(alpha, x, add, y, y.len() / 4 * 4);
        }
    }
}

/// The same for up to four elements from `start`.
#[cold]
#[inline(never)]
fn one_by_one<T: Real>(
    alpha: T,
    x: Option<Strided<T>>,
    add: bool,
    y: &mut StridedMut<T>,
    start: usize,
) {
    for i in start..y.len().min(start + 4) {
        let mut value = alpha * x.unwrap_or(y.view()).get(i).unwrap_or_default();
        if add {
            value = y.view().get(i).unwrap_or_default() + value;
        }
        y.set(i, one_nan(value));
    }
}

#[inline(always)]
pub(super) fn is_zero<T: Real>(x: T) -> bool {
    x.limbs()[0] == 0.0
}

pub(super) fn scal<T: Real>(alpha: T, x: &mut StridedMut<T>) {
    multiply(alpha, None, false, x);
}

/// `y = beta y`, without reading `y` if `beta` is zero.
pub(super) fn rescale<T: Real>(beta: T, y: &mut StridedMut<T>) {
    if is_zero(beta) {
        (0..y.len()).for_each(|i| y.set(i, T::ZERO));
    } else if beta.limbs() != T::ONE.limbs() {
        scal(beta, y);
    }
}

/// `y = beta y + alpha x`, without reading `y` if `beta` is zero.
pub(super) fn update<T: Real>(alpha: T, x: Strided<T>, beta: T, y: &mut StridedMut<T>) {
    if !is_zero(beta) {
        rescale(beta, y);
    }
    multiply(alpha, Some(x), !is_zero(beta), y);
}
