//! Floating-point and fixed-point numbers held in 64-bit integers.

mod approx;
mod binary64;
mod fixed;
mod float;
mod newton;
mod register;
mod seeds;
#[cfg(test)]
pub(crate) mod tests;
pub(crate) mod words;

pub(crate) use approx::{Approx, scale_error};
pub(crate) use binary64::{MAX_LIMBS, decompose, decompose_signed, ilogb, pow2};
pub(crate) use fixed::{Fixed, Mixed};
pub(crate) use float::Wide;
pub use register::Register;
pub(crate) use register::{REGISTER_WORDS, add_to_register};

/// Runs `work`, an `#[inline(always)]` closure on `N` words, out of line. The common widths get the
/// CPU's best instructions; the others are compiled only once.
#[inline(always)]
pub(crate) fn tuned<const N: usize, R>(work: impl FnOnce() -> R) -> R {
    #[inline(never)]
    fn baseline<R>(work: impl FnOnce() -> R) -> R {
        work()
    }
    crate::lanes::dispatch! {
        fn best[R: Sized, F: FnOnce() -> R](work: F) -> R {
            work()
        }
    }
    if const { N == 2 || N == 4 } {
        best(work)
    } else {
        baseline(work)
    }
}
