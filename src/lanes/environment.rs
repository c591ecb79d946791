//! The check of the caller's floating-point environment.

use std::hint::black_box;

use crate::Error;

/// Checks that this thread rounds to nearest and has gradual underflow, as the guarantees assume.
///
/// It watches a few operations on values that the compiler cannot see, so it works on any CPU.
pub fn check_environment() -> Result<(), Error> {
    // Only rounding to nearest moves both of these sums outward.
    let (one, nudge) = black_box((1.0, 0.75 * f64::EPSILON));
    let (above, below) = black_box((one + nudge, black_box(-1.0) - nudge));
    if above == 1.0 || below == -1.0 {
        return Err(Error::RoundingMode);
    }
    // The product is zero if subnormal results are flushed or subnormal operands read as zero.
    let subnormal = black_box(black_box(f64::MIN_POSITIVE) * 0.5);
    if black_box(subnormal * 2.0) != f64::MIN_POSITIVE {
        return Err(Error::FlushToZero);
    }
    Ok(())
}
