//! The caller's floating-point environment and `errno`.
//!
//! Ordinary operations find the rounding mode and raise the exceptions. So this needs no knowledge
//! of any processor's registers, and an exception that the caller has unmasked traps. The mode is
//! that of `double` arithmetic: on x86-64, of MXCSR.

use crate::{Flags, Rounding};

/// `x`, hidden from the compiler, which then can neither fold an operation on it nor do that early.
#[inline(always)]
fn hidden<T: Copy>(x: &T) -> T {
    // SAFETY: a reference is valid to read.
    unsafe { std::ptr::read_volatile(x) }
}

/// Whether the caller's rounding mode rounds an inexact magnitude up, away from zero. Raises inexact.
///
/// `half` is the first bit that truncation dropped. Some later bit must be set, so that there is no tie.
#[inline(always)]
pub(super) fn increments(negative: bool, half: bool) -> bool {
    // The hardware rounds a sum with the same sign and the same first dropped bit: 1 plus a quarter, or three quarters,
    // of its last place. The last bit of that sum is set only if the magnitude was rounded up.
    const QUARTER: f64 = f64::EPSILON / 4.0;
    static TERMS: [[f64; 3]; 2] = [
        [QUARTER, 3.0 * QUARTER, 1.0],
        [-QUARTER, -3.0 * QUARTER, -1.0],
    ];
    let terms = &TERMS[usize::from(negative)];
    (terms[2] + hidden(&terms[usize::from(half)])).to_bits() & 1 != 0
}

/// The caller's rounding mode. Raises inexact, so it is only for a result that is inexact.
pub(super) fn rounding() -> Rounding {
    match (increments(false, true), increments(true, true)) {
        (true, true) => Rounding::Nearest,
        (true, false) => Rounding::Up,
        (false, true) => Rounding::Down,
        (false, false) => Rounding::TowardZero,
    }
}

/// Raises the exceptions of one result, and sets `errno`.
#[inline]
pub(super) fn report(flags: Flags, is_domain_error: bool) {
    let (dividend, divisor, is_error): (f32, f32, _) = match flags {
        Flags::INEXACT => (1.0, 3.0, false),
        Flags::NONE => return,
        Flags::INVALID => (0.0, 0.0, is_domain_error),
        Flags::DIVIDE_BY_ZERO => (1.0, 0.0, true),
        _ if flags.contains(Flags::OVERFLOW) => (f32::MAX, f32::MIN_POSITIVE, true),
        _ => (f32::MIN_POSITIVE, f32::MAX, true),
    };
    if is_error {
        set_errno(flags == Flags::INVALID);
    }
    divide(dividend, divisor);
}

/// A division, for its exceptions alone.
#[cfg(not(target_arch = "x86_64"))]
#[inline(always)]
fn divide(dividend: f32, divisor: f32) {
    hidden(&(hidden(&dividend) / hidden(&divisor)));
}

/// The same without the trips through memory, which cost `cr_expl` 4% in a directed mode.
#[cfg(target_arch = "x86_64")]
#[inline(always)]
fn divide(dividend: f32, divisor: f32) {
    // SAFETY: this changes one register and the exception flags.
    unsafe {
        std::arch::asm!("divss {}, {}", inout(xmm_reg) dividend => _, in(xmm_reg) divisor, options(nomem, nostack));
    }
}

#[cfg(errno)]
fn set_errno(is_domain_error: bool) {
    // `libc` has no one name for this function, and none at all for Windows.
    unsafe extern "C" {
        #[link_name = env!("LASTBIT_ERRNO_FUNCTION")]
        fn errno_location() -> *mut std::ffi::c_int;
    }
    let error = if is_domain_error {
        libc::EDOM
    } else {
        libc::ERANGE
    };
    // SAFETY: the C library returns the address of this thread's `errno`.
    unsafe { *errno_location() = error };
}

#[cfg(not(errno))]
fn set_errno(_: bool) {}
