//! Copies bits between exact sums and MPFR's limbs.

use std::ffi::{c_int, c_long};
use std::mem::MaybeUninit;

use super::bindings::{
    AWAY, DOWN, FAITHFUL, LIMB_BITS, MpLimb, Mpfr, MpfrRnd, NEAREST, TOWARD_ZERO, UP,
    mpfr_check_range, mpfr_get_d, mpfr_get_emax, mpfr_get_emin, mpfr_regular_p, mpfr_set,
    mpfr_set_d, mpfr_set_emax, mpfr_set_emin, mpfr_set_prec,
};
use crate::expansion::{BitString, CarrySaveSum, Short};
use crate::lanes::dispatch;
use crate::real::Real;
use crate::wide::Register;
use crate::{Error, Rounding};

/// Bits enough for any sum of doubles.
const SUM_BITS: usize = 2176;
/// MPFR exponents beyond which a number overflows every format, or is below half of every unit.
const FAR: c_long = 1100;

/// An initialised MPFR number that nothing else uses.
pub(super) struct Target(*mut Mpfr);

impl Target {
    /// # Safety
    /// A pointer that is not null addresses such a number for as long as the target lives.
    pub(super) unsafe fn new(pointer: *mut Mpfr) -> Result<Self, Error> {
        if pointer.is_null() {
            Err(Error::NullPointer)
        } else {
            Ok(Self(pointer))
        }
    }

    /// Sets a zero, an infinity or NaN, which fit every precision and exponent range.
    pub(super) fn set_singular(self, value: f64) {
        // SAFETY: the type's promise.
        unsafe { mpfr_set_d(self.0, value, NEAREST) };
    }

    /// Sets the value, with the least precision that holds it.
    #[inline(always)]
    fn set_exactly(self, value: &impl BitString) -> Result<(), Error> {
        let (exponent, precision) = (c_long::from(value.exponent()), value.precision());
        if exponent < mpfr_get_emin() || exponent > mpfr_get_emax() {
            return Err(Error::OutOfRange);
        }
        // SAFETY: the type's promise. A number has limbs for its precision, and MPFR keeps their
        // count apart from it, so only a longer value needs a call.
        unsafe {
            if precision > ((*self.0).precision as usize).next_multiple_of(LIMB_BITS) {
                mpfr_set_prec(self.0, precision as c_long);
            }
            self.0.write(number_in((*self.0).limbs, value));
        }
        Ok(())
    }

    /// Rounds the value to the precision at hand, and returns the ternary value.
    #[inline(always)]
    fn set_rounded(self, value: &impl BitString, rnd: MpfrRnd) -> c_int {
        let mut limbs = MaybeUninit::<[MpLimb; SUM_BITS / LIMB_BITS]>::uninit();
        // SAFETY: the type's promise, and `limbs` has room for any sum.
        unsafe { round_into_range(self.0, &number_in(limbs.as_mut_ptr().cast(), value), rnd) }
    }
}

dispatch! {
    /// Sets the target to the sum, with the least precision that holds it.
    pub(super) fn set_exactly(target: Target, terms: &[f64]) -> Result<(), Error> {
        match Short::sum(terms) {
            Some(value) => target.set_exactly(&value),
            None => set_any(target, terms, None).map(drop),
        }
    }

    /// Rounds the sum to the target's precision, and returns the ternary value.
    pub(super) fn set_rounded(target: Target, terms: &[f64], rnd: MpfrRnd) -> Result<c_int, Error> {
        match Short::sum(terms) {
            Some(value) => Ok(target.set_rounded(&value, rnd)),
            None => set_any(target, terms, Some(rnd)),
        }
    }

    /// Either of the two, for sums of any length.
    fn set_any(target: Target, terms: &[f64], rnd: Option<MpfrRnd>) -> Result<c_int, Error> {
        let mut sum = CarrySaveSum::signed_like(terms);
        sum.add(terms, false)?;
        let value = sum.finish();
        match rnd {
            _ if value.width() == 0 => target.set_singular(0.0),
            Some(rnd) => return Ok(target.set_rounded(&value, rnd)),
            None => target.set_exactly(&value)?,
        }
        Ok(0)
    }
}

/// The value as a number whose significand is written to `limbs`.
///
/// # Safety
/// `limbs` has room for the value's precision.
#[inline(always)]
unsafe fn number_in<B: BitString>(limbs: *mut MpLimb, value: &B) -> Mpfr {
    let count = value.precision().div_ceil(LIMB_BITS);
    for i in 0..count.min(B::MOST_WORDS * 64 / LIMB_BITS) {
        let offset = i * LIMB_BITS;
        let limb = value.word(offset / 64) << (offset % 64) >> (64 - LIMB_BITS);
        // SAFETY: the caller's promise. A volatile store is not merged into a vector, whose load
        // would have to wait for the words that were just written.
        unsafe { limbs.add(count - 1 - i).write_volatile(limb as MpLimb) };
    }
    Mpfr {
        precision: value.precision() as c_long,
        sign: if value.is_negative() { -1 } else { 1 },
        exponent: value.exponent().into(),
        limbs,
    }
}

/// `mpfr_set` for a source that may lie outside the current exponent range. MPFR takes no such operand,
/// so its manual's way is followed: widen the range, round, restore it, and call `mpfr_check_range`.
///
/// # Safety
/// `target` is an initialised number.
unsafe fn round_into_range(target: *mut Mpfr, exact: &Mpfr, rnd: MpfrRnd) -> c_int {
    let (least, most) = (mpfr_get_emin(), mpfr_get_emax());
    // SAFETY: the caller's promise; the widened bounds are far inside what MPFR allows.
    unsafe {
        if (least..=most).contains(&exact.exponent) {
            return mpfr_set(target, exact, rnd);
        }
        mpfr_set_emin(least.min(exact.exponent));
        mpfr_set_emax(most.max(exact.exponent + 1));
        let ternary = mpfr_set(target, exact, rnd);
        mpfr_set_emin(least);
        mpfr_set_emax(most);
        mpfr_check_range(target, ternary, rnd)
    }
}

/// `x` rounded to a `T`; NaN for a null pointer or an unknown direction.
///
/// # Safety
/// A pointer that is not null addresses an initialised number.
pub(super) unsafe fn get<T: Real>(x: *const Mpfr, rnd: MpfrRnd) -> T {
    let alone = |first: f64| T::from_limbs_unchecked([first, 0.0, 0.0, 0.0]);
    // SAFETY: the caller's promise; a regular number has limbs for its precision.
    let (x, limbs) = unsafe {
        let (Some(x), NEAREST..=FAITHFUL) = (x.as_ref(), rnd) else {
            return alone(f64::NAN);
        };
        if mpfr_regular_p(x) == 0 {
            return alone(mpfr_get_d(x, NEAREST));
        }
        (
            x,
            std::slice::from_raw_parts(x.limbs, (x.precision as usize).div_ceil(LIMB_BITS)),
        )
    };
    let negative = x.sign < 0;
    let mode = match (rnd, negative) {
        (TOWARD_ZERO, _) => Rounding::TowardZero,
        (UP, _) | (AWAY, false) => Rounding::Up,
        (DOWN, _) | (AWAY, true) => Rounding::Down,
        _ => Rounding::Nearest,
    };
    let value = T::from_register(
        register_of(negative, x.exponent.clamp(-FAR, FAR) as i32, limbs),
        mode,
    );
    if value.limbs()[0] == 0.0 {
        alone(0f64.copysign(x.sign.into()))
    } else {
        value
    }
}

/// `0.limbs * 2^exponent`, with all that lies below `2^-FAR` collapsed into one low bit.
fn register_of(negative: bool, exponent: i32, limbs: &[MpLimb]) -> Register {
    let wanted = (exponent + FAR as i32) as usize / LIMB_BITS + 1;
    let (dropped, kept) = limbs.split_at(limbs.len().saturating_sub(wanted));
    let sticky = MpLimb::from(dropped.iter().any(|&limb| limb != 0));
    let mut sum = Register::new();
    for (i, &limb) in kept.iter().rev().chain([&sticky]).enumerate() {
        sum.add_scaled(
            negative,
            &[limb as u64],
            exponent - ((i + 1) * LIMB_BITS) as i32,
        );
    }
    sum
}
