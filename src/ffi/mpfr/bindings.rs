//! The few parts of MPFR 4 that the conversions use.

use std::ffi::{c_int, c_long};

/// `mp_limb_t`.
pub(super) type MpLimb = usize;
/// `mpfr_rnd_t`.
pub(super) type MpfrRnd = c_int;

pub(super) const LIMB_BITS: usize = MpLimb::BITS as usize;

// `MPFR_RNDN`, `MPFR_RNDZ`, `MPFR_RNDU`, `MPFR_RNDD`, `MPFR_RNDA` and `MPFR_RNDF`.
pub(super) const NEAREST: MpfrRnd = 0;
pub(super) const TOWARD_ZERO: MpfrRnd = 1;
pub(super) const UP: MpfrRnd = 2;
pub(super) const DOWN: MpfrRnd = 3;
pub(super) const AWAY: MpfrRnd = 4;
pub(super) const FAITHFUL: MpfrRnd = 5;

/// `__mpfr_struct`. A regular number is `sign * 0.limbs * 2^exponent`, with the least significant
/// limb first, the top bit set, and the bits beyond the precision clear.
#[repr(C)]
pub struct Mpfr {
    pub(super) precision: c_long,
    pub(super) sign: c_int,
    pub(super) exponent: c_long,
    pub(super) limbs: *mut MpLimb,
}

#[link(name = "mpfr")]
unsafe extern "C" {
    pub(super) safe fn mpfr_get_emin() -> c_long;
    pub(super) safe fn mpfr_get_emax() -> c_long;
    pub(super) fn mpfr_set_emin(exponent: c_long) -> c_int;
    pub(super) fn mpfr_set_emax(exponent: c_long) -> c_int;
    pub(super) fn mpfr_set_prec(x: *mut Mpfr, precision: c_long);
    pub(super) fn mpfr_set(x: *mut Mpfr, value: *const Mpfr, rnd: MpfrRnd) -> c_int;
    pub(super) fn mpfr_set_d(x: *mut Mpfr, value: f64, rnd: MpfrRnd) -> c_int;
    pub(super) fn mpfr_check_range(x: *mut Mpfr, ternary: c_int, rnd: MpfrRnd) -> c_int;
    pub(super) fn mpfr_regular_p(x: *const Mpfr) -> c_int;
    pub(super) fn mpfr_get_d(x: *const Mpfr, rnd: MpfrRnd) -> f64;
}
