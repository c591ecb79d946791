//! The x87 format, which rounds as the x87 control word says.

use std::arch::asm;
use std::ffi::c_int;

use super::environment;
use super::format::{Format, Stages};
use crate::correct::{Outcome, gamma_sign};
use crate::elementary::{Cos, Sin};
use crate::f80::{binary, unary};
use crate::ffi::f80::f80_from_dd;
use crate::{Dd, F80, Rounding};

/// The direction in a control word.
pub(super) fn direction(control: u16) -> Rounding {
    Rounding::ALL[usize::from(control >> 10 & 3)]
}

#[inline(always)]
fn control_word() -> u16 {
    let mut control = 0;
    // SAFETY: this writes two bytes, and changes nothing else.
    unsafe {
        asm!("fnstcw word ptr [{}]", in(reg) &raw mut control, options(nostack, preserves_flags))
    };
    control
}

/// Raises the exceptions of `outcome`, sets `errno` and returns the value.
#[inline]
pub(super) fn report(outcome: Outcome<F80>) -> F80 {
    let (value, flags) = outcome.split();
    environment::report(flags, outcome.is_domain_error());
    value
}

impl Format for F80 {
    #[inline(always)]
    fn unary<F: Stages<1>>(function: F, x: F80) -> F80 {
        report(unary(function, x, direction(control_word())))
    }

    #[inline(always)]
    fn binary<F: Stages<2>>(function: F, a: F80, b: F80) -> F80 {
        report(binary(function, a, b, direction(control_word())))
    }

    #[inline(always)]
    fn sine_and_cosine(x: F80) -> (F80, F80) {
        let mode = direction(control_word());
        let (sine, cosine) = (unary(Sin, x, mode), unary(Cos, x, mode));
        (report(sine), report(cosine))
    }

    fn gamma_sign(self) -> c_int {
        gamma_sign(self)
    }

    unsafe fn from_dd(x: Dd, rounding: c_int, distance: *mut u64) -> F80 {
        // SAFETY: the caller's promise.
        unsafe { f80_from_dd(x, rounding, std::ptr::null_mut(), distance) }
    }
}
