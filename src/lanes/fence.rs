//! Fences that keep the compiler's vectoriser from pessimising scalar code on four limbs.
//!
//! A C caller copies such a value in 16-byte halves. A load that spans two recent stores waits for
//! both to retire, which costs more than the arithmetic; so does loading across the halves.

/// The same limbs, each read on its own.
#[inline(always)]
pub(crate) fn singly(limbs: [f64; 4]) -> [f64; 4] {
    [
        hide(limbs[0]),
        hide(limbs[1]),
        hide(limbs[2]),
        hide(limbs[3]),
    ]
}

/// The same limbs, to be written in two halves.
#[inline(always)]
pub(crate) fn in_halves(limbs: [f64; 4]) -> [f64; 4] {
    let [a, b, c, d] = singly(limbs);
    let ([a, b], [c, d]) = (hide_pair([a, b]), hide_pair([c, d]));
    [a, b, c, d]
}

#[cfg(target_arch = "x86_64")]
use x86::{hide, hide_pair};
#[cfg(not(target_arch = "x86_64"))]
use {std::convert::identity as hide, std::convert::identity as hide_pair};

#[cfg(target_arch = "x86_64")]
mod x86 {
    use std::arch::{asm, x86_64::__m128d};
    use std::mem::transmute;

    #[inline(always)]
    pub(super) fn hide(mut x: f64) -> f64 {
        // SAFETY: no instruction runs.
        unsafe {
            asm!("/* {} */", inout(xmm_reg) x, options(pure, nomem, nostack, preserves_flags))
        };
        x
    }

    #[inline(always)]
    pub(super) fn hide_pair(pair: [f64; 2]) -> [f64; 2] {
        // SAFETY: no instruction runs, and both types are 16 bytes for which every pattern is valid.
        unsafe {
            let mut both = transmute::<[f64; 2], __m128d>(pair);
            asm!("/* {} */", inout(xmm_reg) both, options(pure, nomem, nostack, preserves_flags));
            transmute::<__m128d, [f64; 2]>(both)
        }
    }
}
