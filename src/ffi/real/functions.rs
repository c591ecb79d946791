//! The array forms of the elementary functions, which only dd has.

use super::elementwise::apply;
use crate::Dd;
use crate::array;
use crate::ffi::macros::export;
use crate::ffi::slice_mut;

// SAFETY, for every block below: each export asks of its caller what `apply` and `slice_mut` do.
export! {
    /// Sets `out[i]` to `dd_exp(x[i])` for each i below n, with the same bits.
    ///
    /// # Safety
    /// `out` may be `x`, but must not overlap it otherwise. If a pointer is null, the call does nothing.
    unsafe fn dd_exp_n(n: usize, x: *const Dd, out: *mut Dd) {
        unsafe { apply(n, x, x, out, |x, _, out| array::exp(x, out)) }
    }

    /// Sets `out[i]` to `dd_log(x[i])` for each i below n, with the same bits.
    ///
    /// # Safety
    /// `out` may be `x`, but must not overlap it otherwise. If a pointer is null, the call does nothing.
    unsafe fn dd_log_n(n: usize, x: *const Dd, out: *mut Dd) {
        unsafe { apply(n, x, x, out, |x, _, out| array::log(x, out)) }
    }

    /// Sets `out[i]` to `dd_sin(x[i])` for each i below n, with the same bits.
    ///
    /// # Safety
    /// `out` may be `x`, but must not overlap it otherwise. If a pointer is null, the call does nothing.
    unsafe fn dd_sin_n(n: usize, x: *const Dd, out: *mut Dd) {
        unsafe { apply(n, x, x, out, |x, _, out| array::sin(x, out)) }
    }

    /// Sets `out[i]` to `dd_cos(x[i])` for each i below n, with the same bits.
    ///
    /// # Safety
    /// `out` may be `x`, but must not overlap it otherwise. If a pointer is null, the call does nothing.
    unsafe fn dd_cos_n(n: usize, x: *const Dd, out: *mut Dd) {
        unsafe { apply(n, x, x, out, |x, _, out| array::cos(x, out)) }
    }

    /// Sets `sines[i]` to `dd_sin(x[i])` and `cosines[i]` to `dd_cos(x[i])` for each i below n, with the same bits.
    ///
    /// # Safety
    /// `x` may be one of the outputs, and otherwise no arrays overlap. If a pointer is null, the call does nothing.
    unsafe fn dd_sincos_n(n: usize, x: *const Dd, sines: *mut Dd, cosines: *mut Dd) {
        if sines == cosines {
            return;
        }
        let is_in_cosines = x == cosines.cast_const();
        let x = if is_in_cosines { sines.cast_const() } else { x };
        unsafe {
            apply(n, x, x, sines, |x, _, sines| {
                let cosines = slice_mut(cosines, n)?;
                if is_in_cosines {
                    sines.copy_from_slice(cosines);
                }
                array::sincos(x, sines, cosines)
            })
        }
    }
}
