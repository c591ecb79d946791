//! The C interface. No module holds arithmetic. Each one with exports becomes the header of its name,
//! but for `real`, which becomes `dd.h`, `qd.h` and `q50.h`.

mod base;
mod directed;
mod macros;
mod strings;

mod blas;
mod complex;
mod ddi;
mod exact;
mod expansion;
mod lapack;
#[cfg(feature = "mpfr")]
mod mpfr;
mod predicates;
mod real;
mod shewchuk;
mod threads;

mod cr;
mod f128;
mod f80;

use std::ffi::c_int;

use crate::Error;

/// The status that C sees.
#[inline]
fn status(result: Result<(), Error>) -> c_int {
    result.map_or_else(|error| error as c_int, |()| base::LASTBIT_OK)
}

/// The 128-bit integer that C passes as two words.
#[inline(always)]
fn join_words(high: u64, low: u64) -> u128 {
    u128::from(high) << 64 | u128::from(low)
}

/// Writes an output that the caller may not want.
///
/// # Safety
/// `out` is null or writable.
#[inline(always)]
unsafe fn write_unless_null<T>(out: *mut T, value: T) {
    if !out.is_null() {
        // SAFETY: the caller's promise.
        unsafe { out.write(value) };
    }
}

/// Writes a result that is no error, and returns its status. A null `out` is refused.
///
/// # Safety
/// `out` is null or writable.
unsafe fn store<T>(result: Result<T, Error>, out: *mut T) -> c_int {
    let result = check_array(out, 1).and(result);
    // SAFETY: the caller's promise and the check above.
    status(result.map(|value| unsafe { out.write(value) }))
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
