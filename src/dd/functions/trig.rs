//! The sine and the cosine of a dd.

use std::f64::consts::FRAC_1_PI;

use super::tables::{ANGLE_STEP, COSINE_SERIES, SINE_SERIES, SINES};
use super::terms::{Pair, Sum, product, rounder, series};
use crate::eft::{fast_two_sum, two_prod, two_sum};
use crate::lanes::Lookup;
use crate::real::format::{Checked, Limbs};
use crate::wide::pow2;

/// The size of the largest angle that is reduced here.
const LARGEST: f64 = pow2(32);
/// A result below this fraction of its angle needs more bits of pi than [`ANGLE_STEP`] has.
const CANCELLED: f64 = pow2(-42);
/// Below this size of `r`, its square counts as zero. Otherwise the correction of the square could
/// make it negative, and lift a peak of the sine above 1.
const FLAT: f64 = pow2(-60);

/// An angle `x = a + r`, where `a` is the nearest multiple of `pi / 512` and `|r| < 2^-8.3`.
///
/// 1. Its sine is `y = sin a + cos a sin r + sin a (cos r - 1)`. Its cosine is the same with `a + pi / 2` for `a`.
/// 2. A table gives `sin a` and `cos a`, and series give `sin r` and `cos r - 1`.
/// 3. Always `|r| < 1.01 |y|` and `|sin a| < 2.01 |y|`, so the terms of `y` cancel little.
/// 4. A lane is left unfinished unless `|x| <= 2^32` and `|y| >= 2^-42 |x|`. The second test limits the error of the
///    reduction relative to `y`.
///
/// | source of error | relative to `y` |
/// |---|---|
/// | the reduction: 2^-155.9 of `x` | 2^-113.9 |
/// | the table, the ends of the series, [`FLAT`], and products of two corrections | 2^-118 |
/// | the cosine's terms from `r^6 / 6! < 2^-58.2 y` on are summed in doubles | 2^-110.1 |
/// | so are the sine's, from `r^7 / 7! < 2^-62 y` on | 2^-113.9 |
/// | the earlier terms, and their products with `r²` and `r`: 20u² of `2^-16.5 y` | 2^-118 |
/// | 16 roundings in the small terms of the [`Sum`], which stay below `2^-61.5 y` | 2^-110.5 |
/// | rounding the sum to a dd | 2^-106 |
/// | in all | 2^-105.8 |
pub(crate) struct Angle<L: Lookup> {
    /// The limbs of `x`.
    hi: L,
    lo: L,
    is_reduced: L::Mask,
    sin_a: [L; 3],
    cos_a: [L; 3],
    /// The leading double of `r`.
    r: L,
    /// `sin r`, for `r` with all its corrections, minus the leading double of `r`.
    sin_rest: Pair<L>,
    /// `cos r - 1`.
    cos_rest: Pair<L>,
}

impl<L: Lookup> Angle<L> {
    /// Does the work that the sine and the cosine share.
    #[inline(always)]
    pub fn new([given, given_lo, ..]: Limbs<L>) -> Self {
        let zero = L::splat(0.0);
        let is_reduced = given.abs().less_eq(L::splat(LARGEST));
        let hi = L::select(is_reduced, given, zero);
        let lo = L::select(is_reduced, given_lo, zero);

        // a = k pi / 512, and the low bits of `key` are those of k.
        let key = hi.mul_add(L::splat(512.0 * FRAC_1_PI), L::splat(rounder(0)));
        let minus_k = L::splat(rounder(0)) - key;

        // x - a = r + r2 + r3. Unless k = 0, `first` is a multiple of 2^-61 and below 2^-8, so it is exact.
        // The next three steps are error-free. Only `r3` is rounded, and it is below 2^-103.9 |x|.
        let first = minus_k.mul_add(L::splat(ANGLE_STEP[0]), hi);
        let (second, product_error) = two_prod(minus_k, L::splat(ANGLE_STEP[1]));
        let (second, sum_error) = two_sum(lo, second);
        let (r, r2) = fast_two_sum(first, second);
        let r3 = minus_k.mul_add(L::splat(ANGLE_STEP[2]), product_error) + sum_error;

        let whole = (r, r2 + r3);
        let root = L::select(r.abs().less(L::splat(FLAT)), zero, r);
        let (square, error) = two_prod(root, root);
        let square = (square, (root + root).mul_add(whole.1, error));
        let cosine = series(&COSINE_SERIES, 2, square.0, Some(square.1));
        let sine = series(&SINE_SERIES, 2, square.0, Some(square.1));
        let cubic = product(product(square, whole), sine);
        let (sin_rest, error) = two_sum(cubic.0, r2);
        Self {
            hi: given,
            lo: given_lo,
            is_reduced,
            sin_a: tabulated_sine(key),
            cos_a: tabulated_sine(key + L::splat(256.0)),
            r,
            sin_rest: (sin_rest, error + (cubic.1 + r3)),
            cos_rest: product(square, cosine),
        }
    }

    /// `sin x`.
    #[inline(always)]
    pub fn sin(&self) -> Checked<L> {
        let mut sine = self.turned(self.sin_a, self.cos_a);
        // The sums could lose the sign of a zero, or round a tiny sine past its angle.
        let is_tiny = self.hi.abs().less(L::splat(FLAT));
        sine.limbs[0] = L::select(is_tiny, self.hi, sine.limbs[0]);
        sine.limbs[1] = L::select(is_tiny, self.lo, sine.limbs[1]);
        sine
    }

    /// `cos x`.
    #[inline(always)]
    pub fn cos(&self) -> Checked<L> {
        let [s1, s2, s3] = self.sin_a;
        self.turned(self.cos_a, [-s1, -s2, -s3])
    }

    /// `s cos r + c sin r`, for the three parts of a sine `s` and of its cosine `c`.
    #[inline(always)]
    fn turned(&self, [s1, s2, s3]: [L; 3], [c1, c2, c3]: [L; 3]) -> Checked<L> {
        let (linear, product_error) = two_prod(c1, self.r);
        // `|s1|` is zero or at least `sin(pi / 512)`, which exceeds `|linear|`. So this step is error-free.
        let (head, sum_error) = fast_two_sum(s1, linear);
        // The largest middle terms are `s r² / 2` and `c r³ / 6`. All of them add up to less than 2^-16 of `head`.
        let mut sum = Sum::new(head, pow2(-14), c3.mul_add(self.r, s3));
        sum.add(s2);
        sum.add(product_error);
        sum.add(sum_error);
        sum.add_product(c2, self.r);
        sum.add_pairs((s1, s2), self.cos_rest);
        sum.add_pairs((c1, c2), self.sin_rest);
        let is_accurate = (self.hi.abs() * L::splat(CANCELLED)).less_eq(head.abs());
        Checked::new(sum.rounded(), self.is_reduced & is_accurate)
    }
}

/// `sin(k pi / 512)` in three parts, for the `k` in the low bits of `key`. Bit 9 is the sign.
#[inline(always)]
fn tabulated_sine<L: Lookup>(key: L) -> [L; 3] {
    let sign = key.shifted_left(54).and_bits(L::splat(-0.0));
    let [s1, s2, s3] = key.look_up(&SINES);
    [s1.xor_bits(sign), s2.xor_bits(sign), s3.xor_bits(sign)]
}
