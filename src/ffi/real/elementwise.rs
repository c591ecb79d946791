//! The array forms of the arithmetic.

use crate::Error;
use crate::array::{self, Operand};
use crate::ffi::macros::export_each_format;
use crate::ffi::{slice, slice_mut};

/// Runs `operation` on C arrays. Does nothing if one is null.
///
/// # Safety
/// Each pointer is null or addresses `n` values. `out` is an input, or does not overlap it.
#[inline]
pub(in crate::ffi) unsafe fn apply<T>(
    n: usize,
    x: *const T,
    y: *const T,
    out: *mut T,
    operation: impl FnOnce(Operand<T>, Operand<T>, &mut [T]) -> Result<(), Error>,
) {
    // SAFETY: the caller's promise; an input that is the output is never borrowed.
    unsafe {
        let operand = |input: *const T| {
            if input == out.cast_const() {
                Ok(Operand::Output)
            } else {
                slice(input, n).map(Operand::Slice)
            }
        };
        if let (Ok(x), Ok(y), Ok(out)) = (operand(x), operand(y), slice_mut(out, n)) {
            // The lengths agree, so it cannot fail.
            let _ = operation(x, y, out);
        }
    }
}

// SAFETY, for every block below: each export asks of its caller what `apply` does.
export_each_format! {
    /// Sets `out[i]` to `{T}_add(x[i], y[i])` for each i below n, with the same bits.
    ///
    /// # Safety
    /// `out` may be `x` or `y`, but must not overlap them otherwise. If a pointer is null, the call does nothing.
    unsafe fn dd_add_n, qd_add_n, q50_add_n(n: usize, x: *const T, y: *const T, out: *mut T) {
        unsafe { apply(n, x, y, out, |x, y, out| array::add(x, y, out)) }
    }

    /// Sets `out[i]` to `{T}_sub(x[i], y[i])` for each i below n, with the same bits.
    ///
    /// # Safety
    /// `out` may be `x` or `y`, but must not overlap them otherwise. If a pointer is null, the call does nothing.
    unsafe fn dd_sub_n, qd_sub_n, q50_sub_n(n: usize, x: *const T, y: *const T, out: *mut T) {
        unsafe { apply(n, x, y, out, |x, y, out| array::sub(x, y, out)) }
    }

    /// Sets `out[i]` to `{T}_mul(x[i], y[i])` for each i below n, with the same bits.
    ///
    /// # Safety
    /// `out` may be `x` or `y`, but must not overlap them otherwise. If a pointer is null, the call does nothing.
    unsafe fn dd_mul_n, qd_mul_n, q50_mul_n(n: usize, x: *const T, y: *const T, out: *mut T) {
        unsafe { apply(n, x, y, out, |x, y, out| array::mul(x, y, out)) }
    }

    /// Sets `out[i]` to `{T}_div(x[i], y[i])` for each i below n, with the same bits.
    ///
    /// # Safety
    /// `out` may be `x` or `y`, but must not overlap them otherwise. If a pointer is null, the call does nothing.
    unsafe fn dd_div_n, qd_div_n, q50_div_n(n: usize, x: *const T, y: *const T, out: *mut T) {
        unsafe { apply(n, x, y, out, |x, y, out| array::div(x, y, out)) }
    }

    /// Sets `out[i]` to `{T}_sqrt(x[i])` for each i below n, with the same bits.
    ///
    /// # Safety
    /// `out` may be `x`, but must not overlap it otherwise. If a pointer is null, the call does nothing.
    unsafe fn dd_sqrt_n, qd_sqrt_n, q50_sqrt_n(n: usize, x: *const T, out: *mut T) {
        unsafe { apply(n, x, x, out, |x, _, out| array::sqrt(x, out)) }
    }
}
