//! The check of the caller's floating-point environment.

use crate::Error;

/// Checks that this thread rounds to nearest and has gradual underflow, as the guarantees assume.
///
/// On x86-64 and AArch64 it reads the control register, and so raises no floating-point exception.
pub fn check_environment() -> Result<(), Error> {
    match controls() {
        Controls {
            rounds_to_nearest: false,
            ..
        } => Err(Error::RoundingMode),
        Controls {
            flushes_to_zero: true,
            ..
        } => Err(Error::FlushToZero),
        _ => Ok(()),
    }
}

struct Controls {
    rounds_to_nearest: bool,
    /// Whether subnormal results are flushed, or subnormal operands read as zero.
    flushes_to_zero: bool,
}

#[cfg(target_arch = "x86_64")]
fn controls() -> Controls {
    let mut mxcsr = 0u32;
    // SAFETY: the instruction writes the four bytes of `mxcsr` and nothing else.
    unsafe {
        std::arch::asm!("stmxcsr [{}]", in(reg) &raw mut mxcsr, options(nostack, preserves_flags))
    };
    Controls {
        rounds_to_nearest: mxcsr & 3 << 13 == 0,
        flushes_to_zero: mxcsr & (1 << 15 | 1 << 6) != 0,
    }
}

#[cfg(target_arch = "aarch64")]
fn controls() -> Controls {
    let fpcr: u64;
    // SAFETY: the instruction only reads a register.
    unsafe {
        std::arch::asm!("mrs {}, fpcr", out(reg) fpcr, options(nomem, nostack, preserves_flags))
    };
    Controls {
        rounds_to_nearest: fpcr & 3 << 22 == 0,
        flushes_to_zero: fpcr & (1 << 24 | 1) != 0,
    }
}

/// Watches a few operations on values that the compiler cannot see.
#[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
fn controls() -> Controls {
    use std::hint::black_box;
    // Only rounding to nearest moves both of these sums outward.
    let (one, nudge) = black_box((1.0, 0.75 * f64::EPSILON));
    let (above, below) = black_box((one + nudge, black_box(-1.0) - nudge));
    let subnormal = black_box(black_box(f64::MIN_POSITIVE) * 0.5);
    Controls {
        rounds_to_nearest: above != 1.0 && below != -1.0,
        flushes_to_zero: black_box(subnormal * 2.0) != f64::MIN_POSITIVE,
    }
}
