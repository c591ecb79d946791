//! Expansions: exact values held as arrays of doubles, whose sum is the value.
//!
//! A valid expansion lists finite terms from the smallest to the largest, each below the lowest set
//! bit of the next, with zeros allowed anywhere. An empty one is zero, and its pointer may be null.
//! The functions take any finite terms, valid or not, and work on their exact sum.
//!
//! A function that computes an expansion writes it to `out`, and its number of terms to `*length`. `out` has room for
//! `capacity` terms, and may overlap the inputs. The result is valid, has at least one term, and has no zero term unless
//! that is the only one. A capacity of `LASTBIT_EXPANSION_MAX_TERMS` is always enough. The smaller size that a
//! function states is enough for results up to `DBL_MAX`.
//!
//! A call that fails writes nothing, and returns a status such as these:
//!
//! - `LASTBIT_ERROR_NOT_FINITE`: a term is infinite or NaN.
//! - `LASTBIT_ERROR_SHORT_BUFFER`: the result has more than `capacity` terms.
//! - `LASTBIT_ERROR_OVERFLOW`: the result is 2^1024 or more in magnitude.
//! - `LASTBIT_ERROR_UNDERFLOW`: the result has bits below 2^-1074.

#![allow(dead_code, reason = "the constants exist for the header")]

use std::ffi::c_int;

use super::macros::{export, export_each_format};
use super::{check_array, slice, status, store};
use crate::expansion::{self, Expansion, Limb};
use crate::{Error, Rounding};

/// The most terms in a resulting expansion.
pub const LASTBIT_EXPANSION_MAX_TERMS: usize = 40;
/// The most 32-bit limbs in the sum of a valid expansion.
pub const LASTBIT_EXPANSION_MAX_LIMBS32: usize = 66;
/// The most 64-bit limbs in the sum of a valid expansion.
pub const LASTBIT_EXPANSION_MAX_LIMBS64: usize = 33;

const _: () = assert!(LASTBIT_EXPANSION_MAX_TERMS == expansion::MAX_TERMS);
const _: () = assert!(LASTBIT_EXPANSION_MAX_LIMBS32 == expansion::MAX_BITS.div_ceil(32));
const _: () = assert!(LASTBIT_EXPANSION_MAX_LIMBS64 == expansion::MAX_BITS.div_ceil(64));

// SAFETY, for every block below: the C caller passes arrays of the stated lengths and writable
// outputs, or null pointers. Inputs are no longer borrowed when an output is written.

/// Copies `items` to `out`, which has room for `capacity`, and writes their number.
unsafe fn store_array<T>(
    items: &[T],
    out: *mut T,
    capacity: usize,
    length: *mut usize,
) -> Result<(), Error> {
    check_array(length, 1).and(check_array(out, capacity.min(1)))?;
    if items.len() > capacity {
        return Err(Error::ShortBuffer);
    }
    unsafe {
        out.copy_from_nonoverlapping(items.as_ptr(), items.len());
        length.write(items.len());
    }
    Ok(())
}

/// Writes the expansion that `operation` gives, by the rules at the top.
#[inline(always)]
unsafe fn store_terms(
    out: *mut f64,
    capacity: usize,
    length: *mut usize,
    operation: impl FnOnce() -> Result<Expansion, Error>,
) -> c_int {
    let run = || unsafe { store_array(&operation()?, out, capacity, length) };
    status(run())
}

export! {
    /// The sum of any `n` doubles, in any order, as an expansion of at most `n` terms (1 if `n` is 0).
    unsafe fn expansion_from_doubles(
        n: usize, x: *const f64, out: *mut f64, capacity: usize, length: *mut usize,
    ) -> c_int {
        unsafe { store_terms(out, capacity, length, || expansion::compress(slice(x, n)?)) }
    }

    /// The canonical form of `e`, in at most `n` terms (1 if `n` is 0).
    ///
    /// Each term is the double nearest to the value minus the larger terms. All the arithmetic here gives this form, so
    /// equal values have equal terms.
    unsafe fn expansion_compress(
        n: usize, e: *const f64, out: *mut f64, capacity: usize, length: *mut usize,
    ) -> c_int {
        unsafe { store_terms(out, capacity, length, || expansion::compress(slice(e, n)?)) }
    }

    /// Rewrites `e` so that all terms have the same sign, and their leading bits are at least 53 places apart (Mörig
    /// and Weging). The result can have more terms than `e`.
    unsafe fn expansion_monotonize(
        n: usize, e: *const f64, out: *mut f64, capacity: usize, length: *mut usize,
    ) -> c_int {
        unsafe { store_terms(out, capacity, length, || expansion::monotonize(slice(e, n)?)) }
    }

    /// `e + x`, exactly, in at most `n + 1` terms.
    unsafe fn expansion_grow(
        n: usize, e: *const f64, x: f64, out: *mut f64, capacity: usize, length: *mut usize,
    ) -> c_int {
        unsafe { store_terms(out, capacity, length, || expansion::grow(slice(e, n)?, x)) }
    }

    /// The sum `e + f`, exactly, in at most `m + n` terms (1 if that is 0).
    unsafe fn expansion_add(
        m: usize, e: *const f64, n: usize, f: *const f64, out: *mut f64, capacity: usize, length: *mut usize,
    ) -> c_int {
        unsafe { store_terms(out, capacity, length, || expansion::add(slice(e, m)?, slice(f, n)?)) }
    }

    /// The difference `e - f`, exactly, in at most `m + n` terms (1 if that is 0).
    unsafe fn expansion_sub(
        m: usize, e: *const f64, n: usize, f: *const f64, out: *mut f64, capacity: usize, length: *mut usize,
    ) -> c_int {
        unsafe { store_terms(out, capacity, length, || expansion::sub(slice(e, m)?, slice(f, n)?)) }
    }

    /// `e * x`, exactly, in at most `2 n` terms (1 if that is 0).
    unsafe fn expansion_scale(
        n: usize, e: *const f64, x: f64, out: *mut f64, capacity: usize, length: *mut usize,
    ) -> c_int {
        unsafe { store_terms(out, capacity, length, || expansion::scale(slice(e, n)?, x)) }
    }

    /// The product `e * f`, exactly, in at most `2 m n` terms (1 if that is 0).
    unsafe fn expansion_mul(
        m: usize, e: *const f64, n: usize, f: *const f64, out: *mut f64, capacity: usize, length: *mut usize,
    ) -> c_int {
        unsafe { store_terms(out, capacity, length, || expansion::mul(slice(e, m)?, slice(f, n)?)) }
    }
}

/// 1 if the terms form a valid expansion, else 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn expansion_is_valid(n: usize, e: *const f64) -> c_int {
    unsafe { slice(e, n) }.is_ok_and(expansion::is_valid).into()
}

/// The double nearest to the sum. There is no status: overflow and non-finite terms give what double
/// addition gives, and a null array gives NaN.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn expansion_estimate(n: usize, e: *const f64) -> f64 {
    unsafe { slice(e, n) }.map_or(f64::NAN, expansion::estimate)
}

/// Sets `*sign` to -1, 0 or 1, the sign of the sum.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn expansion_sign(n: usize, e: *const f64, sign: *mut c_int) -> c_int {
    unsafe { store(slice(e, n).and_then(expansion::sign), sign) }
}

/// Sets `*order` to -1, 0 or 1 as `e` is less than, equal to or greater than `f`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn expansion_compare(
    m: usize,
    e: *const f64,
    n: usize,
    f: *const f64,
    order: *mut c_int,
) -> c_int {
    let compare = || unsafe { Ok(expansion::compare(slice(e, m)?, slice(f, n)?)? as c_int) };
    unsafe { store(compare(), order) }
}

/// Sets `*out` to the sum as a double, correctly rounded.
///
/// `rounding` is a `LASTBIT_ROUND_*` constant. A zero sum gives +0. If the rounded sum would be infinite, the status is
/// `LASTBIT_ERROR_OVERFLOW`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn expansion_to_double(
    n: usize,
    e: *const f64,
    rounding: c_int,
    out: *mut f64,
) -> c_int {
    let mode = Rounding::from_code(rounding).ok_or(Error::InvalidArgument);
    unsafe { store(slice(e, n).and_then(|e| expansion::to_f64(e, mode?)), out) }
}

export_each_format! {
    /// Sets `*out` to the sum as a {T}, with its last limb correctly rounded.
    ///
    /// `rounding` is a `LASTBIT_ROUND_*` constant. A zero sum gives +0. If the rounded sum would be infinite, the status is
    /// `LASTBIT_ERROR_OVERFLOW`.
    unsafe fn expansion_to_dd, expansion_to_qd, expansion_to_q50(
        n: usize, e: *const f64, rounding: c_int, out: *mut T,
    ) -> c_int {
        let mode = Rounding::from_code(rounding).ok_or(Error::InvalidArgument);
        unsafe { store(slice(e, n).and_then(|e| expansion::to_real(e, mode?)), out) }
    }
}

/// Exports through a buffer of `ROOM` limbs, so that the outputs may overlap `e`.
unsafe fn store_limbs<L: Limb + Default, const ROOM: usize>(
    terms: Result<&[f64], Error>,
    (sign, exponent): (*mut c_int, *mut c_int),
    (limbs, capacity, length): (*mut L, usize, *mut usize),
) -> Result<(), Error> {
    check_array(sign, 1).and(check_array(exponent, 1))?;
    let mut buffer = [L::default(); ROOM];
    let value = expansion::to_limbs(terms?, &mut buffer)?;
    unsafe {
        store_array(&buffer[..value.count], limbs, capacity, length)?;
        sign.write(value.sign);
        exponent.write(value.exponent);
    }
    Ok(())
}

/// Writes the exact sum as a sign, an odd integer M and a power of two: sum = sign * M * 2^exponent.
///
/// The 32-bit limbs of M go to `limbs`, least significant first, and their number to `*length`. For a zero sum the sign,
/// the exponent and the length are 0. A `capacity` of `LASTBIT_EXPANSION_MAX_LIMBS32` is enough for a valid expansion.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn expansion_to_limbs32(
    n: usize,
    e: *const f64,
    sign: *mut c_int,
    exponent: *mut c_int,
    limbs: *mut u32,
    capacity: usize,
    length: *mut usize,
) -> c_int {
    let array = (limbs, capacity, length);
    status(unsafe { store_limbs::<_, 68>(slice(e, n), (sign, exponent), array) })
}

/// As `expansion_to_limbs32`, with 64-bit limbs and LASTBIT_EXPANSION_MAX_LIMBS64.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn expansion_to_limbs64(
    n: usize,
    e: *const f64,
    sign: *mut c_int,
    exponent: *mut c_int,
    limbs: *mut u64,
    capacity: usize,
    length: *mut usize,
) -> c_int {
    let array = (limbs, capacity, length);
    status(unsafe { store_limbs::<_, 34>(slice(e, n), (sign, exponent), array) })
}
