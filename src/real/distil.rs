//! Normalisation of a few doubles without error.

use crate::eft::two_sum;

/// Terms with the same sum, of which each absorbs the next: `t[i] + t[i + 1]` rounds to `t[i]`.
///
/// It applies `two_sum` to each pair of neighbours, from the last to the first, until nothing changes. That takes a few
/// passes when the terms are roughly in decreasing order. `None` if something overflows, or after `4 N` passes.
#[inline]
pub(crate) fn distil<const N: usize>(mut terms: [f64; N]) -> Option<[f64; N]> {
    for _ in 0..4 * N {
        if terms
            .windows(2)
            .fold(true, |all, pair| all & (pair[0] + pair[1] == pair[0]))
        {
            return terms[0].is_finite().then_some(terms);
        }
        for i in (1..N).rev() {
            (terms[i - 1], terms[i]) = two_sum(terms[i - 1], terms[i]);
        }
        if !terms[0].is_finite() {
            break;
        }
    }
    None
}
