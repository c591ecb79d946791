//! The rounded sum of a few terms, without an accumulator.
//!
//! With `U` the power of two of the largest term, a sum that starts at `192 U` stays between `128 U`
//! and `256 U`. So each step's error is found exactly, and is at most `2^-46 U`. The errors add up
//! exactly if no term is below `2^-42 U`, and otherwise to within `2^-89 U`.

use super::buckets::exact_product;
use crate::lanes::{Lanes, dispatch};
use crate::wide::pow2;

const MOST_TERMS: usize = 32;

/// The sum of `x` rounded to nearest, unless `x` is long, extreme, or leaves that in doubt.
#[inline(always)]
pub(super) fn sum(x: &[f64]) -> Option<f64> {
    if x.len() > MOST_TERMS {
        return None;
    }
    // Doubled encodings are ordered as magnitudes are. Less one, a zero wraps round to the top.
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
