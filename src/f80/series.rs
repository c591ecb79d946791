//! Power series whose terms are all positive or alternate, so that every partial sum is unsigned.

use super::format::Number;
use super::quick::{Quick, complement_if, exact_mul, high, mul_high, mul_wide, shift_down};

/// `z (c0 ± z (c1 ± z (c2 ± z c3)))` in Q78, for `z` in Q78 and coefficients in Q64.
///
/// The error is below `1 + 2 z / 2^-14` units. Truncated coefficients are counted in that.
#[inline(always)]
pub(super) fn quartic(z: u64, coefficients: &[u64; 4], alternating: bool) -> u64 {
    let step = |c: u64, term: u64| if alternating { c - term } else { c + term };
    // The two halves are independent, which shortens the chain of products.
    let near = step(coefficients[0], mul_high(z, coefficients[1]) >> 14);
    let far = step(coefficients[2], mul_high(z, coefficients[3]) >> 14);
    mul_high(z, near) + (mul_high(mul_high(z, z), mul_high(z, far)) >> 28)
}

/// The coefficients of `z, z^2, ...`: the first `HEAD` in Q128 and the rest in Q64.
pub(super) struct Series<const HEAD: usize, const TAIL: usize> {
    pub head: [u128; HEAD],
    pub tail: [u64; TAIL],
}

impl<const HEAD: usize, const TAIL: usize> Series<HEAD, TAIL> {
    /// `x (1 ± z (c1 ± z (c2 ± ...)))`, for `z <= 2^-4` in Q128.
    ///
    /// The tail is within `2.5 * 2^-64`, so the relative error is below that times `z^(HEAD + 1)`,
    /// plus 2^-123, plus the terms left out.
    #[inline(always)]
    pub fn scale(&self, x: Quick, z: u128, alternating: bool) -> Quick {
        let mut short = self.tail[TAIL - 1];
        for &coefficient in self.tail[..TAIL - 1].iter().rev() {
            let term = complement_if(alternating, mul_high(high(z), short).into());
            short = coefficient
                .wrapping_add(term as u64)
                .wrapping_add(alternating.into());
        }
        let mut long = u128::from(short) << 64;
        for &coefficient in self.head.iter().rev() {
            long = coefficient.wrapping_add(complement_if(alternating, mul_wide(z, long)));
        }
        let half = x.significand >> 1;
        let change = complement_if(alternating, mul_wide(mul_wide(half, z), long));
        Quick::from_fixed(x.negative, half.wrapping_add(change), x.exponent - 126)
    }

    /// [`scale`](Self::scale) with `z = x^2`, for `|x| < 2^-4`.
    #[inline(always)]
    pub fn odd(&self, x: Number, alternating: bool) -> Quick {
        let z = shift_down(exact_mul(x.significand, x.significand), -2 - 2 * x.exponent);
        self.scale(x.into(), z, alternating)
    }
}
