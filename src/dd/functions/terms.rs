//! The steps that the kernels share: series, and sums that keep more bits than a dd has.
//!
//! Here and in the kernels, u is 2^-53, and a "pair" is a double with a far smaller correction.

use crate::eft::{fast_two_sum, two_prod};
use crate::lanes::Lanes;
use crate::real::format::Limbs;

/// A double and its correction, which may be a few units in the double's last place.
pub(super) type Pair<L> = (L, L);

/// A constant that rounds to a multiple of `2^grid` by being added and subtracted again.
///
/// That works for a number below `2^(grid + 51)` in magnitude. After the addition, the low bits of the sum say which
/// multiple it is.
pub(super) const fn rounder(grid: i32) -> f64 {
    1.5 * crate::wide::pow2(grid + 52)
}

/// `a * b + c` as a pair, with an error of at most u² times the result.
///
/// Needs `|a * b| <= |c| / 2`. Then `sum` is within a factor of 2 of `c`, so `c - sum` is exact (Sterbenz).
#[inline(always)]
fn fused<L: Lanes>(a: L, b: L, c: L) -> Pair<L> {
    let sum = a.mul_add(b, c);
    (sum, a.mul_add(b, c - sum))
}

/// The product of two pairs, without that of their corrections.
#[inline(always)]
pub(super) fn product<L: Lanes>(a: Pair<L>, b: Pair<L>) -> Pair<L> {
    let (high, low) = two_prod(a.0, b.0);
    (high, a.0.mul_add(b.1, a.1.mul_add(b.0, low)))
}

/// A polynomial at `x + correction` by Horner's rule, for an `x` so small that the terms fall fast.
///
/// - The first `paired` terms are summed as pairs, with an error of at most 4u² of the result.
/// - The later terms are summed in doubles, with an error of at most 2.1u of the first of those terms.
#[inline(always)]
pub(super) fn series<L: Lanes, const N: usize>(
    coefficients: &[[f64; 2]; N],
    paired: usize,
    x: L,
    correction: Option<L>,
) -> Pair<L> {
    let (mut high, mut low) = (L::splat(coefficients[N - 1][0]), None);
    for i in (paired..N - 1).rev() {
        high = x.mul_add(high, L::splat(coefficients[i][0]));
    }
    for i in (0..paired).rev() {
        let [coefficient, rest] = coefficients[i];
        let (sum, mut error) = fused(x, high, L::splat(coefficient));
        if rest != 0.0 {
            error = error + L::splat(rest);
        }
        if let Some(correction) = correction {
            error = correction.mul_add(high, error);
        }
        if let Some(low) = low {
            error = x.mul_add(low, error);
        }
        (high, low) = (sum, Some(error));
    }
    (high, low.unwrap_or(L::splat(0.0)))
}

/// `head + middle + small` as a normalised dd, for `|middle| <= |head|` and `|small| < u |head| / 4`.
///
/// 1. Both calls of `fast_two_sum` are exact, so only `error + small` rounds.
/// 2. Its result is below a unit in the last place of `head + middle`, so it errs by at most 2^-106 of that sum.
#[inline(always)]
pub(super) fn rounded<L: Lanes>(head: L, middle: L, small: L) -> Limbs<L> {
    let (sum, error) = fast_two_sum(head, middle);
    let (hi, lo) = fast_two_sum(sum, error + small);
    [hi, lo, L::splat(0.0), L::splat(0.0)]
}

/// A sum of a leading term, of middle terms that may come in any order, and of small terms.
///
/// 1. The middle terms are added to a fixed bias, which is at least three times all of them together.
/// 2. So the running sum always outweighs the next term, and `fast_two_sum` or [`fused`] finds the error of the
///    addition.
/// 3. That error is at most 1.5u times the bias. It joins the small terms, which are summed in a plain double.
/// 4. The running sum stays within a factor of 2 of the bias, so subtracting the bias at the end is exact.
pub(super) struct Sum<L> {
    head: L,
    bias: L,
    biased: L,
    small: L,
}

impl<L: Lanes> Sum<L> {
    /// `head + small`, with the bias `share * head`. The magnitudes of all middle terms must add up to at most
    /// `share * |head| / 3`.
    #[inline(always)]
    pub fn new(head: L, share: f64, small: L) -> Self {
        let bias = head * L::splat(share);
        Self {
            head,
            bias,
            biased: bias,
            small,
        }
    }

    /// Adds a middle term.
    #[inline(always)]
    pub fn add(&mut self, term: L) {
        let (biased, error) = fast_two_sum(self.biased, term);
        (self.biased, self.small) = (biased, self.small + error);
    }

    /// Adds the middle term `a * b`.
    #[inline(always)]
    pub fn add_product(&mut self, a: L, b: L) {
        let (biased, error) = fused(a, b, self.biased);
        (self.biased, self.small) = (biased, self.small + error);
    }

    /// Adds the product of two pairs: one middle term and two small ones.
    #[inline(always)]
    pub fn add_pairs(&mut self, a: Pair<L>, b: Pair<L>) {
        self.small = a.0.mul_add(b.1, a.1.mul_add(b.0, self.small));
        self.add_product(a.0, b.0);
    }

    /// The sum, by [`rounded`].
    #[inline(always)]
    pub fn rounded(self) -> Limbs<L> {
        rounded(self.head, self.biased - self.bias, self.small)
    }
}
