//! Floating-point and fixed-point numbers held in 64-bit integers.

// - `Fixed` is a fraction of `N` words, and `Mixed` adds an integer part to it.
// - `Wide` is a floating-point number whose significand is such a fraction.
// - `Approx` is a `Wide` with a bound on its error.
// - `Register` is an exact sum of doubles and of their products.
//
// The error bounds here and in `elementary` use these terms:
//
// - A *word* has 64 bits.
// - A *unit* is `2^(-64 N)`. The error of a fixed-point number is absolute, in units. The error of a floating-point
//   number is relative, in units. A step "costs" what it adds to the error.
// - An *ulp* of a `Wide` is one unit of its significand. The significand is at least 1/2, so an error of one ulp is a
//   relative error of at most 2 units. That is what a truncation to `N` words costs.
// - The *complement* of a fixed-point number has every bit flipped. It is a negation without a carry, and costs 1
//   unit.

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

/// Runs `work`, an `#[inline(always)]` closure on `N` words, out of line. For the common widths, 2 and 4, it is
/// compiled for each CPU path. For the others it is compiled only once.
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
