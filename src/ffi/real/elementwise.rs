//! The array forms of the arithmetic.

use crate::Error;
use crate::array::Operand;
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

macro_rules! elementwise_exports {
    ($t:ty, $prefix:literal) => {
        elementwise_exports!($t, $prefix: add_n = add, sub_n = sub, mul_n = mul, div_n = div);

        #[doc = concat!(" Sets `out[i]` to `", $prefix, "_sqrt(x[i])` for each i below n, with the same bits.")]
        ///
        /// # Safety
        /// `out` is `x` or does not overlap it. With a null pointer it does nothing.
        #[unsafe(export_name = concat!($prefix, "_sqrt_n"))]
        pub unsafe extern "C" fn sqrt_n(n: usize, x: *const $t, out: *mut $t) {
            // SAFETY: the caller's promise.
            unsafe { $crate::ffi::real::elementwise::apply(n, x, x, out, |x, _, out| $crate::array::sqrt(x, out)) }
        }
    };
    ($t:ty, $prefix:literal: $($name:ident = $operation:ident),*) => {$(
        #[doc = concat!(" Sets `out[i]` to `", $prefix, "_", stringify!($operation), "(x[i], y[i])` for each i below n, with the same bits.")]
        ///
        /// # Safety
        /// `out` is `x` or `y`, or does not overlap them. With a null pointer it does nothing.
        #[unsafe(export_name = concat!($prefix, "_", stringify!($name)))]
        pub unsafe extern "C" fn $name(n: usize, x: *const $t, y: *const $t, out: *mut $t) {
            // SAFETY: the caller's promise.
            unsafe { $crate::ffi::real::elementwise::apply(n, x, y, out, |x, y, out| $crate::array::$operation(x, y, out)) }
        }
    )*};
}
pub(in crate::ffi) use elementwise_exports;
