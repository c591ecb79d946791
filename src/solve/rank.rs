//! Whether the QR factors of a matrix show that its columns are independent.
//!
//! The magnitude of element `(j, j)` of `R` is the *distance* of column `j` from the span of the columns before it.
//! LAPACK looks only for a distance of exactly zero, but rounding seldom leaves one, even if the column is dependent.
//! So each distance is compared with an estimate of the rounding errors. There are two estimates, and the rank counts
//! as full if all distances exceed either one. They are estimates, not proved bounds.

use super::scalar::size;
use crate::array::{self, Matrix};
use crate::real::Real;
use crate::wide::pow2;

/// A distance below this may have lost limbs to underflow.
const FLOOR: f64 = pow2(-850);

/// Tests the `factors` of a matrix with no more columns than rows, whose column `j` was divided by
/// `2^exponents[j]`. `room` has a zero for each row.
pub(super) fn is_full<T: Real>(factors: Matrix<T>, exponents: &[i32], room: &mut [f64]) -> bool {
    // The error of a sum, relative to the norm of its terms.
    let noise = factors.rows() as f64 * T::TERM_BOUND;
    is_full_by_columns(factors, noise) || is_full_by_rows(factors, exponents, noise, room)
}

/// The first estimate: the errors in a column are at most `noise` times its norm, however the columns are scaled.
fn is_full_by_columns<T: Real>(factors: Matrix<T>, noise: f64) -> bool {
    (0..factors.columns()).all(|j| {
        let length = array::nrm2(factors.column(j).part(0, j + 1));
        size(factors.at(j, j)) > noise * size(length)
    })
}

/// The second estimate, for weighted problems. If the large rows come first, the errors in the small rows can be far
/// below the first estimate.
///
/// The error in row `i` is about `noise` times the largest term of any sum in that row. `terms[i]` estimates that term:
///
/// 1. It is at least the largest element of row `i` of `R`.
/// 2. Let `largest` be the largest of `terms[j..]`. Reflector `j` adds a multiple of its vector `v` to each column,
///    and no multiplier is much above `largest`.
/// 3. So reflector `j` gives a later row `i` terms of about `|v[i]| largest`.
///
/// This test undoes the scaling of the columns, but for one common factor. With columns of equal norms, it would
/// accept problems in which the unknown of a small column is lost in the errors.
fn is_full_by_rows<T: Real>(
    factors: Matrix<T>,
    exponents: &[i32],
    noise: f64,
    terms: &mut [f64],
) -> bool {
    let unit = exponents.iter().copied().max().unwrap_or(0);
    let size_in_r = |i, j: usize| size(factors.at(i, j)) * pow2((exponents[j] - unit).max(-1022));
    for j in 0..factors.columns() {
        (0..=j).for_each(|i| terms[i] = terms[i].max(size_in_r(i, j)));
    }
    // A norm is at most this many times the largest element.
    let spread = (factors.rows() as f64).sqrt();
    (0..factors.columns()).all(|j| {
        let largest = terms[j..].iter().copied().fold(0.0, f64::max);
        for (i, term) in terms.iter_mut().enumerate().skip(j + 1) {
            *term = term.max(size(factors.at(i, j)) * largest);
        }
        size_in_r(j, j) > noise * spread * largest + FLOOR
    })
}
