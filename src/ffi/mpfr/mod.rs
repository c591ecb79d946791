//! Conversions between MPFR numbers and expansions, dd, qd and q50. They need MPFR 4.
//!
//! `rop` is an initialised MPFR number. A function that sets it returns a status, and leaves it unchanged if it fails.
//!
//! - The exact forms, such as `dd_to_mpfr`, change the precision of `rop` as `mpfr_set_prec` does, so it must own its
//!   limbs. They return `LASTBIT_ERROR_OUT_OF_RANGE` for a value outside MPFR's current exponent range.
//! - The rounding forms, such as `dd_round_to_mpfr`, keep the precision of `rop`. They treat the exponent range and
//!   MPFR's flags as `mpfr_set` does.

mod bindings;
mod transfer;

use std::ffi::c_int;

use self::bindings::{FAITHFUL, Mpfr, MpfrRnd, NEAREST};
use self::transfer::{Target, get, set_exactly, set_rounded};
use super::macros::export_each_format;
use super::{slice, status, write_unless_null};
use crate::Error;
use crate::real::Real;

// SAFETY, for every block below: the C caller passes initialised numbers, arrays of the stated
// lengths and writable outputs, or null pointers.

/// Sets `rop` to the exact sum of the `n` terms at `e`, and its precision to the least that holds it.
/// A zero sum gives +0 and keeps the precision. The terms may overlap and come in any order; one that
/// is infinite or NaN gives LASTBIT_ERROR_NOT_FINITE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn expansion_to_mpfr(rop: *mut Mpfr, n: usize, e: *const f64) -> c_int {
    let run = || unsafe { set_exactly(Target::new(rop)?, slice(e, n)?) };
    status(run())
}

/// As `expansion_to_mpfr`, but rounds to the precision of `rop` in the direction `rnd`. Returns a
/// status; MPFR's ternary value goes to `*ternary`, unless that is null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn expansion_round_to_mpfr(
    rop: *mut Mpfr,
    n: usize,
    e: *const f64,
    rnd: MpfrRnd,
    ternary: *mut c_int,
) -> c_int {
    let run = || unsafe { set_rounded(Target::new(rop)?, slice(e, n)?, checked(rnd)?) };
    unsafe { report(run(), ternary) }
}

fn checked(rnd: MpfrRnd) -> Result<MpfrRnd, Error> {
    if (NEAREST..=FAITHFUL).contains(&rnd) {
        Ok(rnd)
    } else {
        Err(Error::InvalidArgument)
    }
}

/// The status of a rounding. Its ternary value goes through a pointer that is null or writable.
unsafe fn report(result: Result<c_int, Error>, ternary: *mut c_int) -> c_int {
    status(result.map(|value| unsafe { write_unless_null(ternary, value) }))
}

/// Sets the target to the sum of `limbs`, largest first: rounded if `rnd` is given, else exactly.
fn set_limbs(target: Target, limbs: &mut [f64], rnd: Option<MpfrRnd>) -> Result<c_int, Error> {
    if limbs.iter().all(|&limb| limb == 0.0) {
        target.set_singular(limbs[0]);
    } else if limbs.iter().any(|limb| !limb.is_finite()) {
        target.set_singular(limbs.iter().filter(|limb| !limb.is_finite()).sum());
    } else {
        limbs.reverse();
        match rnd {
            Some(rnd) => return set_rounded(target, limbs, rnd),
            None => set_exactly(target, limbs)?,
        }
    }
    Ok(0)
}

export_each_format! {
    /// Sets `rop` to `x` exactly, and its precision to the least that holds it. Zeros,
    /// infinities and NaN carry over and keep the precision.
    unsafe fn dd_to_mpfr, qd_to_mpfr, q50_to_mpfr(rop: *mut Mpfr, x: T) -> c_int {
        let limbs = &mut x.limbs()[..T::LIMBS];
        let target = unsafe { Target::new(rop) };
        status(target.and_then(|target| set_limbs(target, limbs, None)).map(drop))
    }

    /// Rounds `x` to the precision of `rop` in the direction `rnd`. Returns a status; MPFR's
    /// ternary value goes to `*ternary`, unless that is null.
    unsafe fn dd_round_to_mpfr, qd_round_to_mpfr, q50_round_to_mpfr(
        rop: *mut Mpfr, x: T, rnd: MpfrRnd, ternary: *mut c_int,
    ) -> c_int {
        let limbs = &mut x.limbs()[..T::LIMBS];
        let mut run = || set_limbs(unsafe { Target::new(rop) }?, limbs, Some(checked(rnd)?));
        unsafe { report(run(), ternary) }
    }

    /// `op` as a {T}, with the last limb rounded in the direction `rnd`. It overflows and underflows as in
    /// `mpfr_get_d`. Zeros, infinities and NaN carry over. A null `op` or unknown `rnd` gives NaN.
    unsafe fn dd_from_mpfr, qd_from_mpfr, q50_from_mpfr(op: *const Mpfr, rnd: MpfrRnd) -> T {
        unsafe { get(op, rnd) }
    }
}
