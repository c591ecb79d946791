//! Power series whose terms are all positive or alternate, so that every partial sum is unsigned.

use super::format::Number;
use crate::correct::Unpacked;
use crate::wide::words::{complement_if, full_mul, high, mul_high, mul_wide, shift_down};

/// `c1 z ± z^2 (c2 ± c3 z)` for `0 <= z < 2^-16`. The formats of the coefficients are chosen so that no product
/// needs a shift.
///
/// The generator fits the cubic to a power series on `[0, h]`. If the series' next term is `c4 z^4`, the fit errs by
/// up to `|c4| h^4 / 109`. At `z = h` the cubic is too low if `c4` is positive, and too high if it is negative.
pub(super) struct Cubic {
    /// In Q64, Q48 and Q32, rounded to nearest.
    pub coefficients: [u64; 3],
    pub alternating: bool,
}

impl Cubic {
    /// The value in Q80, for `z` in Q80. With `s = z / 2^-16`, it is within `2 + s / 2 + 2 s^2` units:
    ///
    /// | step | error |
    /// |---|---|
    /// | the two outer products | 2 |
    /// | the rounding of `c1`, times `z` | `s / 2` |
    /// | the bracket, within 2 units of Q48, times `z^2` | `2 s^2` |
    #[inline(always)]
    pub fn at(&self, z: u64) -> u64 {
        let step = |c: u64, term: u64| if self.alternating { c - term } else { c + term };
        let [c1, c2, c3] = self.coefficients;
        step(
            mul_high(z, c1),
            mul_high(mul_high(z, z), step(c2, mul_high(z, c3))),
        )
    }
}

/// The coefficients of `z, z^2, ...`: the first `HEAD` in Q128 and the rest in Q64.
pub(super) struct Coefficients<const HEAD: usize, const TAIL: usize> {
    pub head: [u128; HEAD],
    pub tail: [u64; TAIL],
}

impl<const HEAD: usize, const TAIL: usize> Coefficients<HEAD, TAIL> {
    /// `x (1 ± z (c1 ± z (c2 ± ...)))`, for `z <= 2^-4` in Q128. The signs are minus if `alternating`.
    ///
    /// The relative error is below the sum of:
    ///
    /// - `3.7 * 2^-64 z^(HEAD + 1)`, since the sum of the tail is within `3.7 * 2^-64`;
    /// - 2^-123 from the steps on two words;
    /// - the terms of the series that have no coefficient here.
    #[inline(always)]
    pub fn scale(&self, x: Unpacked, z: u128, alternating: bool) -> Unpacked {
        // The even and the odd terms of the tail are two independent chains.
        let square = mul_high(high(z), high(z));
        let mut sums = [0; 2];
        for n in (0..TAIL).rev() {
            sums[n % 2] = self.tail[n] + mul_high(square, sums[n % 2]);
        }
        let odd = complement_if(alternating, mul_high(high(z), sums[1]).into());
        let short = sums[0].wrapping_add(odd as u64);
        let mut long = u128::from(short) << 64;
        for &coefficient in self.head.iter().rev() {
            long = coefficient.wrapping_add(complement_if(alternating, mul_wide(z, long)));
        }
        let half = x.significand >> 1;
        let change = complement_if(alternating, mul_wide(mul_wide(half, z), long));
        Unpacked::from_fixed(x.negative, half.wrapping_add(change), x.exponent - 126)
    }

    /// [`scale`](Self::scale) with `z = x^2`, for `|x| < 2^-4`.
    #[inline(always)]
    pub fn odd(&self, x: Number, alternating: bool) -> Unpacked {
        let z = shift_down(full_mul(x.significand, x.significand), -2 - 2 * x.exponent);
        self.scale(x.into(), z, alternating)
    }
}
