//! Running sums that are normalised lazily.
//!
//! A sum is held in as many doubles as its format has limbs. They are called *levels*, because they may overlap.
//! Each limb of a term is added to its own level. That is exact in every level but the last, because the rounding
//! errors join the next level. This extends Sum2 and Dot2 of Ogita, Rump and Oishi, "Accurate sum and dot product".
//!
//! The lower levels grow with every term. So now and then a *sweep* carries their upper parts into the levels above,
//! without error. An overflow or a special value leaves some level not finite.

use super::format::{Format, Limbs};
use super::unroll;
use crate::eft::balanced_two_sum;
use crate::lanes::Lanes;

/// The levels of `sum` with `terms` added, which are limbs or the levels of another sum.
#[inline(always)]
pub(crate) fn add<T: Format, L: Lanes>(mut sum: Limbs<L>, terms: Limbs<L>) -> Limbs<L> {
    // Level `k` gets `k` rounding errors from the level above, and passes one more on.
    let (mut errors, last) = (terms, T::FIELDS - 1);
    unroll!(k in [0, 1, 2] {
        if k < last {
            let mut term = terms[k];
            for error in &mut errors[..k] {
                (term, *error) = balanced_two_sum(term, *error);
            }
            (sum[k], errors[k]) = balanced_two_sum(sum[k], term);
        }
    });
    let mut term = terms[last];
    for &error in &errors[..last] {
        term = term + error;
    }
    sum[last] = sum[last] + term;
    sum
}

/// The same sum, with what each level can pass to the one above moved there.
#[inline(always)]
pub(crate) fn sweep<T: Format, L: Lanes>(mut sum: Limbs<L>) -> Limbs<L> {
    unroll!(k in [3, 2, 1] {
        if k < T::FIELDS {
            (sum[k - 1], sum[k]) = balanced_two_sum(sum[k - 1], sum[k]);
        }
    });
    sum
}
