//! The C interface. Each module becomes the header of its name; none holds arithmetic.

mod base;
mod real;
mod strings;

mod blas;
mod dd;
mod ddi;
mod exact;
mod expansion;
#[cfg(feature = "mpfr")]
mod mpfr;
mod predicates;
mod q50;
mod qd;
#[cfg(target_os = "linux")]
mod shewchuk;
mod threads;

#[cfg(all(target_arch = "x86_64", target_os = "linux"))]
mod cr;
mod f80;

use std::ffi::c_int;

use crate::Error;

/// The status that C sees.
#[inline]
fn status(result: Result<(), Error>) -> c_int {
    result.map_or_else(|error| error as c_int, |()| base::LASTBIT_OK)
}

/// The `n` values at `pointer`, which may be null only if `n` is zero.
///
/// # Safety
/// A pointer that is not null addresses `n` values, which nothing writes during `'a`.
#[inline]
unsafe fn slice<'a, T>(pointer: *const T, n: usize) -> Result<&'a [T], Error> {
    check_array(pointer, n)?;
    // SAFETY: the caller's promise and the check above.
    Ok(if n == 0 {
        &[]
    } else {
        unsafe { std::slice::from_raw_parts(pointer, n) }
    })
}

/// The `n` writable values at `pointer`, which may be null only if `n` is zero.
///
/// # Safety
/// A pointer that is not null addresses `n` values, which nothing else uses during `'a`.
#[inline]
unsafe fn slice_mut<'a, T>(pointer: *mut T, n: usize) -> Result<&'a mut [T], Error> {
    check_array(pointer, n)?;
    // SAFETY: the caller's promise and the check above.
    Ok(if n == 0 {
        &mut []
    } else {
        unsafe { std::slice::from_raw_parts_mut(pointer, n) }
    })
}

/// Refuses a null array that is not empty, and a length that no allocation can have.
#[inline]
fn check_array<T>(pointer: *const T, n: usize) -> Result<(), Error> {
    if n != 0 && pointer.is_null() {
        Err(Error::NullPointer)
    } else if n > isize::MAX as usize / size_of::<T>() {
        Err(Error::InvalidArgument)
    } else {
        Ok(())
    }
}
