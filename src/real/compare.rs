//! Exact comparison of limbs, which may spell one value in several ways.

use std::cmp::Ordering;

use super::format::{Limbs, MAX_LIMBS};
use crate::wide::Register;

/// The order of the two sums; `None` if either is NaN.
#[inline]
pub(crate) fn compare(x: Limbs, y: Limbs) -> Option<Ordering> {
    if are_far_apart(x[0], y[0]) {
        return x[0].partial_cmp(&y[0]);
    }
    compare_close(x, y)
}

/// Whether two first limbs alone give the order of their values.
///
/// In every format the later limbs add up to less than 2^-48 of the first, which is at most 32 units in its last place.
/// So first limbs that are more than 128 doubles apart decide. The distance is taken between the encodings, where it
/// cannot overflow.
#[inline(always)]
pub(super) fn are_far_apart(x: f64, y: f64) -> bool {
    x.to_bits().wrapping_sub(y.to_bits()).wrapping_add(128) > 256
}

/// Finds the first `k` at which the limbs differ. `x[k] - y[k]` gives the order if it exceeds twice the total magnitude
/// of the later limbs. Otherwise the exact difference does.
fn compare_close(x: Limbs, y: Limbs) -> Option<Ordering> {
    if !x[0].is_finite() || !y[0].is_finite() {
        return x[0].partial_cmp(&y[0]);
    }
    let Some(k) = (0..MAX_LIMBS).find(|&k| x[k] != y[k]) else {
        return Some(Ordering::Equal);
    };
    let tails: f64 = (k + 1..MAX_LIMBS).map(|i| x[i].abs() + y[i].abs()).sum();
    let gap = x[k] - y[k];
    if gap.abs() > 2.0 * tails {
        return gap.partial_cmp(&0.0);
    }
    let mut difference = Register::from_terms(&x[k..]);
    y[k..].iter().for_each(|&limb| difference.add(-limb));
    Some(difference.signum().cmp(&0))
}
