//! Normalisation of a few doubles without error.

use crate::eft::two_sum;

/// The same sum as terms of which each absorbs the next, `t[i] + t[i + 1] == t[i]`.
///
/// It sweeps `two_sum` upward until nothing moves, which takes a few sweeps when the terms are
/// roughly in decreasing order. `None` if something overflows or the sweeps run out.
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
