//! `y = alpha x + beta y` with the bits of the scalar operations: axpy, scal, and the last step of
//! the matrix products.

use super::element::{Element, PART};
use super::scalar::one_nan;
use crate::array::elementwise::fill;
use crate::lanes::records::load;
use crate::lanes::{Simd, with_simd};
use crate::real::{Real, lanewise};
use crate::views::{Buffer, Strided, StridedMut};

#[inline(always)]
fn multiply_vectors<V: Simd, T: Real>(alpha: &T, x: Option<&[T]>, add: bool, y: &mut [T]) {
    let factor = alpha.splat::<V>();
    fill(
        y,
        T::PRODUCT_COST == 1,
        #[inline(always)]
        |y, start| {
            let product = lanewise::mul::<T, V>(factor, load(&x.unwrap_or(y)[start..]));
            if !add {
                return product;
            }
            let mut sum = lanewise::add::<T, V>(load(&y[start..]), product.limbs);
            if !T::FINITE_IS_FINISHED {
                sum.finished = sum.finished & product.finished;
            }
            sum
        },
        move |y, i| {
            let product = *alpha * x.unwrap_or(y)[i];
            one_nan(if add { y[i] + product } else { product })
        },
    );
}

/// `y[i] = alpha * x[i]`, or `y[i] += alpha * x[i]` if `add`. Without `x` it reads `y` instead.
fn multiply_slice<T: Real>(alpha: &T, x: Option<&[T]>, add: bool, y: &mut [T]) {
    match x {
        // The usual axpy gets a loop without tests.
        Some(x) if add && T::PRODUCT_COST == 1 => {
            with_simd!(V, y.len() => multiply_vectors::<V, T>(alpha, Some(&x[..y.len()]), true, y))
        }
        _ => with_simd!(V, y.len() => multiply_vectors::<V, T>(alpha, x, add, y)),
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
