//! The division of the fast paths, which is accurate to 90 bits.

use crate::correct::Unpacked;
use crate::wide::words::{high, mul_high, mul_word, shr};

/// `a / b` in Q127, for `b >= 2^127`. The result is too small by less than 2^-90 of the quotient plus 3 units.
#[inline(always)]
pub(super) fn quick_quotient(a: u128, b: u128) -> u128 {
    // 1. seed = (1 - e) 2^160 / b, with 0 < e <= 1.5 * 2^-31. The variable e is in Q94.
    // 2. So the quotient is first / (1 - e) = first (1 + e + e^2 + ...), where first is a times the seed.
    // 3. The terms from e^3 on are left out, and e^3 < 2^-91.2.
    let seed = u64::MAX / ((high(b) >> 32) + 1);
    let e = !(mul_word(shr(b, 2), seed) as u64);
    let first = mul_word(a, seed << 31);
    first + shr(mul_word(first, e + (mul_high(e, e) >> 30)), 30)
}

impl Unpacked {
    /// `self / other`, with a relative error below 2^-90.
    #[inline(always)]
    pub(super) fn over(self, other: Self) -> Self {
        let scale = self.exponent - other.exponent - 127;
        let ratio = quick_quotient(self.significand, other.significand);
        Self::from_fixed(self.negative != other.negative, ratio, scale)
    }
}
