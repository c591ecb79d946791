//! The natural logarithm of a dd.

use super::tables::{LN2, LOG_SERIES, LOGARITHMS};
use super::terms::{Sum, rounder, series};
use crate::eft::{fast_two_sum, two_prod};
use crate::lanes::Lookup;
use crate::real::format::{Checked, Limbs};
use crate::wide::pow2;

/// `ln x`. A lane is left unfinished if `x` is negative, subnormal, infinite or NaN.
///
/// 1. Write `x = 2^(n - 1) m` with `m` in `[2, 4)`, and let `f` be `1 / m` rounded to a multiple of 2^-10.
/// 2. Then `m f = 1 + r + c`, where `r` is a double with `|r| <= 2^-9`, and `c` is its correction.
/// 3. So the result is `y = n ln 2 - ln(2 f) + ln(1 + r) + c / (1 + r)`. A table gives `ln(2 f)`, and a series
///    `ln(1 + r)`.
/// 4. For `x` near 1 the first two terms are exactly zero, and `r + c` is exactly `x - 1`. Elsewhere `|y| > 2^-10.1`.
/// 5. In both cases `|r| < 1.01 |y|`, so an error that is small relative to `r` is small relative to `y`.
///
/// | source of error | relative to `y` |
/// |---|---|
/// | the constants, and `c²` left out | 2^-115 |
/// | the series ends before `r^13 / 13` | 2^-111.6 |
/// | its terms from `r^7 / 7 < 2^-56.7 y` on are summed in doubles | 2^-108.6 |
/// | its earlier terms are summed as pairs: 4u² of `r² / 2` | 2^-113.9 |
/// | three roundings in `c r / (1 + r) < 2^-61.9 y` | 2^-113.3 |
/// | eight roundings in the small terms of the [`Sum`], which stay below `2^-58.2 y` | 2^-108.2 |
/// | rounding the sum to a dd | 2^-106 |
/// | in all | 2^-105.4 |
#[inline(always)]
pub(crate) fn log_lanes<L: Lookup>([hi, lo, ..]: Limbs<L>) -> Checked<L> {
    let (zero, one) = (L::splat(0.0), L::splat(1.0));
    let usual = L::splat(f64::MIN_POSITIVE).less_eq(hi) & hi.less_eq(L::splat(f64::MAX));
    let is_zero = hi.equal(zero);
    let (hi, lo) = (L::select(usual, hi, one), L::select(usual, lo, zero));

    // The complement of the exponent field of 2^n is that of 2^(1 - n).
    let scale = hi.ufp().xor_bits(L::splat(f64::INFINITY));
    let (m, m_rest) = (hi * scale, lo * scale);
    let key = one / m + L::splat(rounder(-10));
    let f = key - L::splat(rounder(-10));

    // f = 1/4 shares the row of f = 1/2, which holds zeros, and so counts as one more factor of 2.
    let row = key.look_up(&LOGARITHMS);
    let field = hi.shifted_right(52).or_bits(L::splat(pow2(52)));
    let n = field - L::splat(pow2(52) + 1023.0);
    let n = L::select(f.equal(L::splat(0.25)), n + one, n);
    // `large` and `middle` are exact: their terms are multiples of 2^-42 and 2^-85, and each sum fits in 53 bits.
    let large = n.mul_add(L::splat(LN2[0]), row[0]);
    let middle = n.mul_add(L::splat(LN2[1]), row[1]);
    let small = n.mul_add(L::splat(LN2[2]), row[2]);

    // m f - 1 is a multiple of 2^-61 and below 2^-8, so it is exact. The correction c is c1 + c2.
    let (tail, c2) = two_prod(m_rest, f);
    let (r, c1) = fast_two_sum(m.mul_add(f, -one), tail);
    // c / (1 + r) = c - c r / (1 + r).
    let small = (-(c1 + c2)).mul_add(r / (one + r), small + c2);

    let (head, error) = fast_two_sum(large, r);
    let mut sum = Sum::new(head, pow2(-8), small);
    sum.add(middle);
    sum.add(error);
    sum.add(c1);
    sum.add_pairs(two_prod(r, r), series(&LOG_SERIES, 5, r, None));
    let mut limbs = sum.rounded();
    limbs[0] = L::select(is_zero, L::splat(f64::NEG_INFINITY), limbs[0]);
    Checked::new(limbs, usual | is_zero)
}
