//! The test that a sum of the [modular](super::modular) method must pass. That module defines the symbols.

use super::moduli::{RANGE_BITS, RECOVERY_BITS};
use crate::lanes::Lanes;
use crate::wide::pow2;

/// Rows and columns whose largest entry is not within 2^±400 are left to the plain method.
pub(super) const LARGEST: f64 = pow2(400);
/// In the test, a smaller entry that is not zero counts as this large, so that no product underflows to zero.
pub(super) const LEAST_MAGNITUDE: f64 = pow2(-500);

/// `B`, the bits of each integer: the most for which a sum of `k` products has at most [`RANGE_BITS`] bits.
pub(super) fn integer_bits(k: usize) -> i32 {
    (RANGE_BITS - k.next_power_of_two().ilog2() as i32) / 2
}

/// The least `A`, the sum of the magnitudes of the products, for which the method keeps the bound.
#[derive(Clone, Copy)]
pub(super) struct Threshold {
    /// The part of the error that does not depend on `r` and `c`, in units of `2^-B R C`.
    fixed: f64,
    /// The `A` that allows one such unit of error, itself in units of `2^-2B R C`. That is about `2^B / (k e)`.
    share: f64,
}

impl Threshold {
    /// For sums of `k` terms, each of which may cost `term_bound`.
    #[inline(always)]
    pub(super) fn new(k: usize, term_bound: f64) -> Self {
        let bits = integer_bits(k);
        Self {
            fixed: pow2(RECOVERY_BITS - bits) + 1.0,
            // The last factor covers the roundings of the test, and the later limbs that it leaves out.
            share: pow2(bits) / (k as f64 * term_bound) * (1.0 + pow2(-10)),
        }
    }

    /// The threshold for one row and one column. `row_unit` is `2^-B R`, and `column_unit` is `2^-B C`.
    #[inline(always)]
    pub(super) fn of<L: Lanes>(self, (r, c): (L, L), (row_unit, column_unit): (L, L)) -> L {
        let error = (r + c).mul_add(L::splat(2.0), L::splat(self.fixed));
        error * (row_unit * L::splat(self.share) * column_unit)
    }
}
