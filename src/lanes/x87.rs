//! The rounding direction that `long double` arithmetic obeys.

use std::arch::asm;
use std::mem::MaybeUninit;

use crate::Rounding;

/// The direction in this thread's x87 control word.
///
/// Read it at the end of a computation. The instruction waits for earlier x87 work, such as the
/// last call's result, and measured far slower at the start.
#[inline(always)]
pub(crate) fn rounding() -> Rounding {
    let mut control = MaybeUninit::<u16>::uninit();
    // SAFETY: the instruction writes the two bytes and changes nothing else.
    let control = unsafe {
        asm!("fnstcw word ptr [{}]", in(reg) control.as_mut_ptr(), options(nostack, preserves_flags));
        control.assume_init()
    };
    match control >> 10 & 3 {
        0 => Rounding::Nearest,
        1 => Rounding::Down,
        2 => Rounding::Up,
        _ => Rounding::TowardZero,
    }
}
