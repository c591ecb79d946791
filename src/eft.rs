//! Error-free transformations: a rounded operation together with its exact error.

use crate::lanes::{Lanes, dispatch};

/// `a + b` as a rounded sum and its exact error (Dekker).
///
/// Needs a sum that does not overflow, and `a` a multiple of `ulp(b)`, as when `|a| >= |b|` or `a == 0`.
#[inline(always)]
pub fn fast_two_sum<L: Lanes>(a: L, b: L) -> (L, L) {
    let sum = a + b;
    (sum, b - (sum - a))
}

/// `a + b` as a rounded sum and its exact error (Knuth).
///
/// The error is NaN if the sum overflows, and can be if `|b|` is the largest double.
#[inline(always)]
pub fn two_sum<L: Lanes>(a: L, b: L) -> (L, L) {
    let sum = a + b;
    let b_part = sum - a;
    (sum, (a - (sum - b_part)) + (b - b_part))
}

/// `a * b` as a rounded product and its error.
///
/// Needs a product that does not overflow. The error is exact if the product is at least 2^-969
/// in magnitude, and otherwise rounded to a multiple of 2^-1074.
#[inline(always)]
pub fn two_prod<L: Lanes>(a: L, b: L) -> (L, L) {
    let product = a * b;
    (product, a.mul_add(b, -product))
}

/// [`two_sum`] for any doubles: exact whenever the sum is finite, and with a zero error otherwise.
///
/// Ordering the operands keeps every intermediate finite (Kashiwagi).
#[inline]
pub fn safe_two_sum(a: f64, b: f64) -> (f64, f64) {
    let (large, small) = if a.abs() >= b.abs() { (a, b) } else { (b, a) };
    without_error_if_infinite(fast_two_sum(large, small))
}

dispatch! {
    /// [`two_prod`] for any doubles: the error is zero if the product is not finite.
    pub fn safe_two_prod(a: f64, b: f64) -> (f64, f64) {
        without_error_if_infinite(two_prod(a, b))
    }
}

#[inline(always)]
fn without_error_if_infinite((result, error): (f64, f64)) -> (f64, f64) {
    (result, if result.is_finite() { error } else { 0.0 })
}

/// [`two_sum`] with half of its additions done as `a * 1 + b`. The bits are the same, but a kernel that is nearly all
/// additions then also uses the CPU's multipliers.
#[inline(always)]
pub(crate) fn balanced_two_sum<L: Lanes>(a: L, b: L) -> (L, L) {
    let sum = a + b;
    let b_part = sum - a;
    let a_error = a.sub_on_multiplier(sum - b_part);
    (sum, a_error.add_on_multiplier(b.sub_on_multiplier(b_part)))
}
