//! Power series by Horner's rule. A late term adds little to the sum, so its step runs on fewer words.
//!
//! The degree, the words of each step and the resulting error bound are worked out at compile time.

use super::tables::Entries;
use crate::wide::{Approx, Fixed, Wide};

/// The coefficients `c_1 >= c_2 >= ...` of a series and the range on which it is used.
#[derive(Clone, Copy)]
pub(super) struct Terms {
    /// `c_k` is entry `first + (k - 1) stride`.
    table: Entries,
    first: usize,
    stride: usize,
    /// The largest argument: at most 1/4, and at most 2^-6 for [`Series::scale`].
    radius: f64,
    /// The largest factor by which the caller multiplies the sum.
    weight: f64,
}

/// How a series is evaluated at one width.
struct Plan {
    /// Terms `ends[K] + 1 ..= ends[K - 1]` are summed on `K` words.
    ends: [usize; 9],
    /// The absolute error of the sum times [`Terms::weight`], in units.
    error: u64,
}

/// `2^(-64 words)`.
pub(super) const fn unit(words: usize) -> f64 {
    f64::from_bits((1023 - 64 * words as u64) << 52)
}

/// The units that a series on `words` words may lose to the terms left out, and again to each step on fewer words.
pub(super) const fn budget(words: usize) -> u64 {
    // Four words serve qd, which needs 216 of their 256 bits.
    if words == 4 { 1 << 20 } else { 1 << 8 }
}

/// `a * size`, negated if `negative`, to within `MUL_ERROR + 2` units. Both `a` and the result are in
/// two's complement.
#[inline(always)]
pub(super) fn signed_product<const N: usize>(
    a: Fixed<N>,
    size: Fixed<N>,
    negative: bool,
) -> Fixed<N> {
    let below_zero = a.top() >> 63 != 0;
    (a.complement_if(below_zero) * size).complement_if(below_zero != negative)
}

impl Terms {
    /// A series with a weight of 1.
    pub const fn new(table: Entries, first: usize, stride: usize, radius: f64) -> Self {
        Self {
            table,
            first,
            stride,
            radius,
            weight: 1.0,
        }
    }

    pub const fn weighted(self, weight: f64) -> Self {
        Self { weight, ..self }
    }

    #[inline(always)]
    const fn coefficient<const N: usize>(self, k: usize) -> Fixed<N> {
        self.table.get(self.first + (k - 1) * self.stride)
    }

    /// `c_k` as a double. The last factor in [`plan`](Self::plan) covers its rounding.
    const fn size(self, k: usize) -> f64 {
        let (words, mut size, mut i) = (self.coefficient::<8>(k).0, unit(8), 0);
        while i < 8 {
            size += words[i] as f64 * unit(i + 1);
            i += 1;
        }
        size
    }

    /// Chooses the degree and the words of each step, and adds up their errors.
    ///
    /// 1. Step `k` of Horner's rule is `c_k ± r * inner`. On `K` words it errs by `2 K + 2` units of that width:
    ///    `2 K` from the product, 1 from truncating `r`, and 1 from the coefficient.
    /// 2. That error reaches the result multiplied by `weight radius^k`, which is `reach`. The step takes the fewest
    ///    words that keep this within the [`budget`].
    /// 3. The terms from `k` on are at most the geometric series `reach c_k / (1 - radius)`. They are left out once
    ///    that is within the budget.
    /// 4. The last product, with `r`, costs `2 words` units times the weight.
    const fn plan(self, words: usize) -> Plan {
        let budget = unit(words) * budget(words) as f64;
        let mut ends = [0; 9];
        let mut error = self.weight * 2.0 * words as f64 * unit(words);
        let (mut k, mut reach, mut width) = (1, self.weight * self.radius, words);
        loop {
            let tail = reach * self.size(k) / (1.0 - self.radius);
            if tail <= budget {
                // The factor covers the rounding of this computation.
                return Plan {
                    ends,
                    error: ((error + tail) / unit(words) * 1.001) as u64 + 1,
                };
            }
            while width > 1 && reach * (2 * width) as f64 * unit(width - 1) <= budget {
                width -= 1;
            }
            error += reach * (2 * width + 2) as f64 * unit(width);
            let mut narrower = 0;
            while narrower < width {
                ends[narrower] = k;
                narrower += 1;
            }
            (k, reach) = (k + 1, reach * self.radius);
        }
    }
}

/// The series `c_1 r ± c_2 r^2 + c_3 r^3 ± ...`.
pub(super) trait Series: Sized {
    const TERMS: Terms;

    /// The error of the sum times any factor up to the weight, in units, for an exact argument.
    #[inline(always)]
    fn error<const N: usize>() -> u64 {
        const { Self::TERMS.plan(N).error }
    }

    /// The sum at `r`. Unless it is `alternating`, it is never too large.
    #[inline(always)]
    fn sum<const N: usize>(r: Fixed<N>, alternating: bool) -> Fixed<N> {
        let mut inner = Fixed::ZERO;
        inner = steps::<Self, N, 1>(inner, r, alternating);
        if const { N > 1 } {
            inner = steps::<Self, N, 2>(inner, r, alternating);
        }
        if const { N > 2 } {
            inner = steps::<Self, N, 3>(inner, r, alternating);
        }
        if const { N > 3 } {
            inner = steps::<Self, N, 4>(inner, r, alternating);
        }
        if const { N > 4 } {
            inner = steps::<Self, N, 5>(inner, r, alternating);
            inner = steps::<Self, N, 6>(inner, r, alternating);
            inner = steps::<Self, N, 7>(inner, r, alternating);
            inner = steps::<Self, N, 8>(inner, r, alternating);
        }
        r * inner
    }

    /// `x (1 - sum)` if `alternating`, else `x (1 + sum)`. `r` must be `|x|` or `x^2` to within `2 N + 1` units, and
    /// the weight must be 1.
    ///
    /// | source of relative error | units |
    /// |---|---|
    /// | `x` | `x.err` |
    /// | the series | [`error`](Self::error) |
    /// | the error of `r`, times the slope of the sum, which is at most about 1/2 | `N + 1` |
    /// | the product with the significand, which is at least 1/2 | `4 N` |
    /// | a carry | 2 |
    ///
    /// The sum is below 2^-6, so the function's condition number is below `1 + 2^-5`. The total is multiplied by that.
    #[inline(always)]
    fn scale<const N: usize>(x: Approx<N>, r: Fixed<N>, alternating: bool) -> Approx<N> {
        let Wide {
            negative,
            exp,
            mant,
        } = x.value;
        let change = mant * Self::sum(r, alternating);
        let value = if alternating {
            Wide::from_fixed(negative, mant - change, exp)
        } else {
            x.value.grow(change)
        };
        let first_order = x.err.saturating_add(Self::error::<N>() + 5 * N as u64 + 3);
        Approx {
            value,
            err: first_order.saturating_add(first_order / 32 + 2),
        }
    }
}

/// The steps of Horner's rule that run on `K` words. The coefficients decrease, so no partial sum
/// leaves `[0, 1)`.
#[inline(always)]
fn steps<S: Series, const N: usize, const K: usize>(
    inner: Fixed<N>,
    r: Fixed<N>,
    alternating: bool,
) -> Fixed<N> {
    let ends = const { S::TERMS.plan(N).ends };
    let (mut inner, r) = (inner.resize::<K>(), r.resize::<K>());
    let mut k = ends[K - 1];
    while k > ends[K] {
        let (coefficient, product) = (S::TERMS.coefficient(k), r * inner);
        inner = if alternating {
            coefficient - product
        } else {
            coefficient + product
        };
        k -= 1;
    }
    inner.resize()
}
