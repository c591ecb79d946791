//! Exact sums and dot products of doubles, and the accumulator behind them.
//!
//! No result depends on the order of the terms, on how they are shared among accumulators, or on the
//! number of threads. An array may be null if its length is zero.
//!
//! A function that returns an `int` returns a status, and changes nothing if it fails.

use std::ffi::c_int;

use super::expansion::expansion_compress;
use super::macros::export_each_format;
use super::{check_array, slice, status, store};
use crate::array::{self, Accumulator};
use crate::real::Real;
use crate::{Error, Rounding};

// SAFETY, for every block below: the C caller passes arrays of the stated lengths, accumulators and
// writable outputs, or null pointers.

/// The sum of `n` doubles, correctly rounded to nearest, with no overflow on the way.
///
/// If some terms are infinite or NaN, the result is the sum of those. It is -0 only if every term is -0.
/// A null array gives NaN.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn exact_sum(n: usize, x: *const f64) -> f64 {
    unsafe { slice(x, n) }.map_or(f64::NAN, array::exact_sum)
}

/// The dot product of `n` pairs of doubles, correctly rounded to nearest.
///
/// The products `x[i] * y[i]` are exact, and never overflow or underflow. Special values are as for `exact_sum`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn exact_dot(n: usize, x: *const f64, y: *const f64) -> f64 {
    let dot = || unsafe { array::exact_dot(slice(x, n)?, slice(y, n)?) };
    dot().unwrap_or(f64::NAN)
}

unsafe fn change(
    sum: *mut Accumulator,
    operation: impl FnOnce(&mut Accumulator) -> Result<(), Error>,
) -> c_int {
    status(unsafe { sum.as_mut() }.map_or(Err(Error::NullPointer), operation))
}

/// Sets `*sum` to zero, as filling it with zero bytes does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn exact_clear(sum: *mut Accumulator) -> c_int {
    status(check_array(sum, 1).map(|()| unsafe { sum.write(Accumulator::new()) }))
}

/// Adds `x` to `*sum`.
/// If it is infinite or NaN, the status is `LASTBIT_ERROR_NOT_FINITE`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn exact_add(sum: *mut Accumulator, x: f64) -> c_int {
    unsafe { change(sum, |sum| sum.add(x)) }
}

/// Adds the exact product `x * y` to `*sum`.
/// If a factor is infinite or NaN, the status is `LASTBIT_ERROR_NOT_FINITE`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn exact_add_product(sum: *mut Accumulator, x: f64, y: f64) -> c_int {
    unsafe { change(sum, |sum| sum.add_product(x, y)) }
}

/// Adds `n` doubles to `*sum`.
/// If one is infinite or NaN, the status is `LASTBIT_ERROR_NOT_FINITE`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn exact_add_array(sum: *mut Accumulator, n: usize, x: *const f64) -> c_int {
    unsafe { change(sum, |sum| sum.add_slice(slice(x, n)?)) }
}

/// Adds the exact products `x[i] * y[i]` to `*sum`.
/// If a factor is infinite or NaN, the status is `LASTBIT_ERROR_NOT_FINITE`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn exact_add_dot(
    sum: *mut Accumulator,
    n: usize,
    x: *const f64,
    y: *const f64,
) -> c_int {
    unsafe { change(sum, |sum| sum.add_dot(slice(x, n)?, slice(y, n)?)) }
}

/// Adds `*other` to `*sum`, exactly. The two may be the same accumulator.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn exact_merge(sum: *mut Accumulator, other: *const Accumulator) -> c_int {
    let other = unsafe { other.as_ref() }.cloned().ok_or(Error::NullPointer);
    unsafe { change(sum, |sum| other.map(|other| sum.merge(&other))) }
}

/// Writes the sum as `round` gives it, unless the double that `leading` takes from that is infinite.
unsafe fn store_rounded<T: Copy>(
    sum: *const Accumulator,
    rounding: c_int,
    out: *mut T,
    round: impl FnOnce(&Accumulator, Rounding) -> T,
    leading: impl FnOnce(T) -> f64,
) -> c_int {
    let rounded = || {
        check_array(sum, 1).and(check_array(out, 1))?;
        let mode = Rounding::from_code(rounding).ok_or(Error::InvalidArgument)?;
        let value = round(unsafe { &*sum }, mode);
        let finite = leading(value).is_finite();
        finite.then_some(value).ok_or(Error::Overflow)
    };
    unsafe { store(rounded(), out) }
}

/// Sets `*out` to the sum as a double, correctly rounded.
///
/// `rounding` is a `LASTBIT_ROUND_*` constant. A zero sum gives +0. If the rounded sum would be infinite, the status is
/// `LASTBIT_ERROR_OVERFLOW`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn exact_to_double(
    sum: *const Accumulator,
    rounding: c_int,
    out: *mut f64,
) -> c_int {
    unsafe { store_rounded(sum, rounding, out, Accumulator::to_f64, |x| x) }
}

export_each_format! {
    /// Sets `*out` to the sum as a {T}, with its last limb correctly rounded.
    ///
    /// `rounding` is a `LASTBIT_ROUND_*` constant. A zero sum gives +0. If the rounded sum would be infinite, the status is
    /// `LASTBIT_ERROR_OVERFLOW`.
    unsafe fn exact_to_dd, exact_to_qd, exact_to_q50(sum: *const Accumulator, rounding: c_int, out: *mut T) -> c_int {
        unsafe { store_rounded(sum, rounding, out, Accumulator::to_real, |x| x.limbs()[0]) }
    }
}

/// Writes the sum to `out` as an expansion in the form of `expansion_compress`, and its number of terms to `*length`.
///
/// `out` has room for `capacity` terms, and `LASTBIT_EXPANSION_MAX_TERMS` is always enough. The statuses are those of
/// `<lastbit/expansion.h>`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn exact_to_expansion(
    sum: *const Accumulator,
    out: *mut f64,
    capacity: usize,
    length: *mut usize,
) -> c_int {
    match unsafe { sum.as_ref() }.map_or(Err(Error::NullPointer), Accumulator::to_expansion) {
        Ok(e) => unsafe { expansion_compress(e.len(), e.as_ptr(), out, capacity, length) },
        Err(error) => status(Err(error)),
    }
}
