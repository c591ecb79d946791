//! The caller's floating-point environment and `errno`.
//!
//! Ordinary operations find the rounding mode and raise the exceptions. So this needs no knowledge
//! of any processor's registers, and an exception that the caller has unmasked traps. The mode is
//! that of `double` arithmetic: on x86-64, of MXCSR.

use std::ffi::c_int;

use crate::{Flags, Rounding};

// The same in every C library that `build.rs` names.
const EDOM: c_int = 33;
const ERANGE: c_int = 34;

/// `x`, hidden from the compiler, which then can neither fold an operation on it nor do that early.
#[inline(always)]
fn hidden<T: Copy>(x: &T) -> T {
    // SAFETY: a reference is valid to read.
    unsafe { std::ptr::read_volatile(x) }
}

/// Whether the caller's mode adds a unit to an inexact magnitude that was truncated, given its sign
/// and the first bit dropped (`half`). A later bit must be set too. Raises inexact.
#[inline(always)]
pub(super) fn increments(negative: bool, half: bool) -> bool {
    // 1, and a quarter or three quarters of its last place. Only an increment makes their sum odd.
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
    let (dividend, divisor, error): (f32, f32, _) = match flags {
        Flags::INEXACT => (1.0, 3.0, None),
        Flags::NONE => return,
        Flags::INVALID => (0.0, 0.0, is_domain_error.then_some(EDOM)),
        Flags::DIVIDE_BY_ZERO => (1.0, 0.0, Some(ERANGE)),
        _ if flags.contains(Flags::OVERFLOW) => (f32::MAX, f32::MIN_POSITIVE, Some(ERANGE)),
        _ => (f32::MIN_POSITIVE, f32::MAX, Some(ERANGE)),
    };
    if let Some(error) = error {
        set_errno(error);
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
fn set_errno(error: c_int) {
    unsafe extern "C" {
        #[link_name = env!("LASTBIT_ERRNO_FUNCTION")]
        fn errno_location() -> *mut c_int;
    }
    // SAFETY: the C library returns the address of this thread's `errno`.
    unsafe { *errno_location() = error };
}

#[cfg(not(errno))]
fn set_errno(_: c_int) {}
