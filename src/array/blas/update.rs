//! `y = alpha x + beta y` with the bits of the scalar operations: axpy, scal, and the last step of
//! the matrix products.

use super::element::{Element, PART};
use super::scalar::one_nan;
use crate::array::block;
use crate::lanes::pipes::Pipes;
use crate::lanes::views::{Buffer, Strided, StridedMut};
use crate::lanes::{Mask, dispatch};
use crate::real::Real;

/// `multiply_slice` for `N` groups at once, which may be one group repeated. The chains of a
/// double-double are too long for the CPU to overlap those of separate turns.
#[inline(always)]
fn multiply_groups<V: Pipes, T: Real, const N: usize>(
    alpha: &T,
    x: Option<&[[T; 4]]>,
    add: bool,
    y: &mut [[T; 4]],
) {
    let factor = alpha.splat::<V>();
    for first in (0..y.len().div_ceil(N)).map(|turn| turn * N) {
        let count = (y.len() - first).min(N);
        let index = |i: usize| first + i.min(count - 1);
        let mut results = [T::mul_lanes(factor, T::load(&x.unwrap_or(y)[first])); N];
        for (i, result) in results.iter_mut().enumerate().skip(1) {
            *result = T::mul_lanes(factor, T::load(&x.unwrap_or(y)[index(i)]));
        }
        if add {
            for (i, result) in results.iter_mut().enumerate() {
                let product = *result;
                *result = T::add_lanes(T::load(&y[index(i)]), product.limbs);
                // A dd product is finished if it is finite, which the sum tells as well.
                if T::LIMBS == 4 {
                    result.finished = result.finished & product.finished;
                }
            }
        }
        for (i, result) in results.iter().enumerate() {
            if i >= count {
                break;
            } else if result.finished.all() {
                block::store(result.limbs, &mut y[first + i]);
            } else {
                one_by_one(alpha, x.map(|x| &x[first + i][..]), add, &mut y[first + i]);
            }
        }
    }
}

dispatch! {
    /// `y[i] = alpha * x[i]`, or `y[i] += alpha * x[i]` if `add`. Without `x` it reads `y` instead.
    fn multiply_slice<V>[T: Real](alpha: &T, x: Option<&[T]>, add: bool, y: &mut [T]) {
        let (groups, rest) = y.as_chunks_mut();
        let (x_groups, x_rest) = x.map(|x| x.as_chunks()).unzip();
        if const { T::LIMBS == 2 } {
            multiply_groups::<V, T, 2>(alpha, x_groups, add, groups);
        } else {
            multiply_groups::<V, T, 1>(alpha, x_groups, add, groups);
        }
        if !rest.is_empty() {
            one_by_one(alpha, x_rest, add, rest);
        }
    }
}

#[cold]
#[inline(never)]
fn one_by_one<T: Real>(alpha: &T, x: Option<&[T]>, add: bool, y: &mut [T]) {
    for (i, y) in y.iter_mut().enumerate() {
        let product = *alpha * x.map_or(*y, |x| x[i]);
        *y = one_nan(if add { *y + product } else { product });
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
