//! `y = alpha x + beta y` with the bits of the scalar operations: axpy, scal, and the last step of
//! the matrix products.

use std::ops::Range;

use super::element::{Element, PART};
use super::scalar::one_nan;
use crate::lanes::records::{load, store};
use crate::lanes::{Mask, Simd, with_simd};
use crate::real::Real;
use crate::views::{Buffer, Strided, StridedMut};

/// [`multiply_slice`] on `N` vectors a turn, of which the last may be repeated. The chains of a
/// double-double are too long for the CPU to overlap those of separate turns.
#[inline(always)]
fn multiply_vectors<V: Simd, T: Real, const N: usize>(
    alpha: &T,
    x: Option<&[T]>,
    add: bool,
    y: &mut [T],
) {
    let (factor, vectors) = (alpha.splat::<V>(), y.len() / V::LANES);
    for first in (0..vectors.div_ceil(N)).map(|turn| turn * N) {
        let count = (vectors - first).min(N);
        let start = |i: usize| (first + i.min(count - 1)) * V::LANES;
        let mut results = [T::mul_lanes(factor, load(&x.unwrap_or(y)[start(0)..])); N];
        for (i, result) in results.iter_mut().enumerate().skip(1) {
            *result = T::mul_lanes(factor, load(&x.unwrap_or(y)[start(i)..]));
        }
        if add {
            for (i, result) in results.iter_mut().enumerate() {
                let product = *result;
                *result = T::add_lanes(load(&y[start(i)..]), product.limbs);
                if !T::FINITE_IS_FINISHED {
                    result.finished = result.finished & product.finished;
                }
            }
        }
        for (i, result) in results.iter().enumerate() {
            if i >= count {
                break;
            } else if result.finished.all() {
                store(result.limbs, &mut y[start(i)..]);
            } else {
                one_by_one(alpha, x, add, y, start(i)..start(i) + V::LANES);
            }
        }
    }
    if vectors * V::LANES < y.len() {
        one_by_one(alpha, x, add, y, vectors * V::LANES..y.len());
    }
}

/// `y[i] = alpha * x[i]`, or `y[i] += alpha * x[i]` if `add`. Without `x` it reads `y` instead.
fn multiply_slice<T: Real>(alpha: &T, x: Option<&[T]>, add: bool, y: &mut [T]) {
    with_simd!(V => if const { T::PRODUCT_COST == 1 } {
        multiply_vectors::<V, T, 2>(alpha, x, add, y)
    } else {
        multiply_vectors::<V, T, 1>(alpha, x, add, y)
    })
}

#[cold]
#[inline(never)]
fn one_by_one<T: Real>(alpha: &T, x: Option<&[T]>, add: bool, y: &mut [T], indices: Range<usize>) {
    for i in indices {
        let product = *alpha * x.unwrap_or(y)[i];
        y[i] = one_nan(if add { y[i] + product } else { product });
    }
}

/// [`multiply_slice`] for any strides.
#[inline(never)]
fn multiply<T: Real>(alpha: T, x: Option<Strided<T>>, add: bool, y: &mut StridedMut<T>) {
    let (mut x_room, mut y_room) = (Buffer::<T, PART>::new(), Buffer::<T, PART>::new());
    let contiguous = y.as_slice().is_some() && x.is_none_or(|x| x.as_slice().is_some());
    let size = if contiguous { usize::MAX } else { PART };
    let mut start = 0;
    while start < y.len() {
        let mut y = y.part(start, size);
        let len = y.len();
        let x = x.map(|x| x.part(start, size).padded(len, &mut x_room));
        if let Some(y) = y.as_slice() {
            multiply_slice(&alpha, x, add, y);
        } else {
            let read = y.view().part(0, if add || x.is_none() { len } else { 0 });
            let copy = y_room.fill(len, |i| read.get(i).unwrap_or_default());
            multiply_slice(&alpha, x, add, copy);
            (0..len).for_each(|i| y.set(i, copy[i]));
        }
        start += len;
    }
}

#[inline(always)]
pub(super) fn is_zero<T: Real>(x: T) -> bool {
    x.limbs()[0] == 0.0
}

pub(super) fn scal<T: Real>(alpha: T, x: &mut StridedMut<T>) {
    multiply(alpha, None, false, x);
}

/// `y = y + alpha x`, unless `alpha` is zero. A C caller may pass `y` as `x`.
pub(super) fn axpy<T: Real>(alpha: T, x: Strided<T>, y: &mut StridedMut<T>) {
    if !is_zero(alpha) {
        multiply(alpha, (!x.starts_like(y.view())).then_some(x), true, y);
    }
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
pub(super) fn update<T: Real>(alpha: T, x: &[T], beta: T, y: &mut StridedMut<T>) {
    if !is_zero(beta) {
        rescale(beta, y);
    } else if alpha.limbs() == T::ONE.limbs() {
        return x.iter().enumerate().for_each(|(i, &x)| y.set(i, x));
    }
    multiply(alpha, Some(x.into()), !is_zero(beta), y);
}
