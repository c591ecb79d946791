//! The rounded sum of at most 32 terms, without an accumulator.
//!
//! Let `U` be the largest power of two that is at most the magnitude of the largest term.
//!
//! 1. Each term is below `2 U` in magnitude, so each partial sum is below `64 U`.
//! 2. `high` starts at `192 U`, and so stays between `128 U` and `256 U`, where doubles are `2^-45 U` apart.
//! 3. `high` is larger than any term, so two subtractions find each rounding error exactly. That is at most `2^-46 U`.
//! 4. `low` adds up those errors, and so is at most `2^-41 U`.
//! 5. If each term is zero or at least `2^-42 U`, all errors are multiples of `2^-94 U`. Then `low` is exact.
//! 6. Otherwise each addition to `low` rounds by at most `2^-94 U`, which makes `2^-89 U` in all.
//! 7. So the sum is rounded twice, with `2^-88 U` added to `low` and subtracted from it. The exact sum lies between
//!    the two. If they round to the same double, so does the exact sum.

use super::buckets::exact_product;
use crate::lanes::{Lanes, dispatch};
use crate::wide::pow2;

const MOST_TERMS: usize = 32;

/// The sum of `x`, rounded to nearest. `None` if `x` is too long, if its largest term is near an end of the range
/// or not finite, or if the test of step 7 fails.
#[inline(always)]
pub(super) fn sum(x: &[f64]) -> Option<f64> {
    if x.len() > MOST_TERMS {
        return None;
    }
    // Without the sign bit, encodings are ordered as magnitudes are. Subtracting 1 wraps a zero round to the
    // largest integer, so `least` ignores zeros.
    let (mut largest, mut least) = (0, u64::MAX);
    for term in x {
        let size = term.to_bits() << 1;
        (largest, least) = (largest.max(size), least.min(size.wrapping_sub(1)));
    }
    let unit = f64::from_bits(largest >> 1).ufp();
    if !unit.within(pow2(-900), pow2(1000)) {
        return None;
    }
    let (mut high, mut low) = (192.0 * unit, 0.0);
    for &term in x {
        let before = high;
        high += term;
        low += term - (high - before);
    }
    high -= 192.0 * unit;
    let is_exact = least >= ((unit * pow2(-42)).to_bits() << 1) - 1;
    let doubt = if is_exact { 0.0 } else { unit * pow2(-88) };
    let rounded = high + (low + doubt);
    (rounded == high + (low - doubt)).then_some(rounded)
}

dispatch! {
    /// The same for the products of `x` and a `y` as long.
    pub(super) fn dot(x: &[f64], y: &[f64]) -> Option<f64> {
        let mut room = [[0.0; 2]; MOST_TERMS / 2];
        let terms = room.get_mut(..x.len())?;
        for (terms, (&x, &y)) in terms.iter_mut().zip(x.iter().zip(y)) {
            let (product, error, is_exact) = exact_product(x, y);
            *terms = is_exact.then_some([product, error])?;
        }
        sum(terms.as_flattened())
    }
}
