//! Schoolbook division with a precomputed reciprocal.
//!
//! The quotient words come from Möller and Granlund, "Improved division by invariant integers"
//! (Algorithms 5 and 6).

use crate::wide::words::{add_words, full_mul, join, mul_high, subtract_multiple};

/// At least two words, least significant first, with the top bit set.
pub(crate) struct Divisor<'a> {
    pub(super) words: &'a [u64],
    /// `floor((2^192 - 1) / top two words) - 2^64`.
    pub(super) reciprocal: u64,
}

impl<'a> Divisor<'a> {
    pub(crate) const fn new(words: &'a [u64]) -> Self {
        let (high, low) = (words[words.len() - 1], words[words.len() - 2]);
        // The reciprocal of the top word alone is at most 4 too large.
        let mut reciprocal = (join(!high, u64::MAX) / high as u128) as u64;
        loop {
            // The upper 128 bits of (2^64 + reciprocal) * (high, low), which must not overflow.
            let upper = full_mul(reciprocal, high) + mul_high(reciprocal, low) as u128;
            if upper.checked_add(join(high, low)).is_some() {
                return Self { words, reciprocal };
            }
            reciprocal -= 1;
        }
    }

    /// Quotient and remainder of `(upper, low)` by the top two words `top`, for `upper < top`.
    #[inline(always)]
    fn three_by_two(&self, upper: u128, low: u64, top: u128) -> (u64, u128) {
        let estimate = (u128::from(self.reciprocal) * (upper >> 64)).wrapping_add(upper);
        let mut quotient = (estimate >> 64) as u64;
        let mut rest = join(upper as u64, low)
            .wrapping_sub(top.wrapping_mul(u128::from(quotient)))
            .wrapping_sub(top);
        let over = (rest >> 64) as u64 >= estimate as u64;
        quotient = quotient.wrapping_add(u64::from(!over));
        rest = core::hint::select_unpredictable(over, rest.wrapping_add(top), rest);
        if rest >= top {
            quotient += 1;
            rest -= top;
        }
        (quotient, rest)
    }

    /// Turns `number`, whose top word is zero, into the remainder followed by the quotient.
    #[inline]
    pub(super) fn divide(&self, number: &mut [u64]) {
        let n = self.words.len();
        let top = join(self.words[n - 1], self.words[n - 2]);
        for start in (0..number.len() - n).rev() {
            let part = &mut number[start..=start + n];
            let upper = join(part[n], part[n - 1]);
            if upper == top {
                // The quotient word is 2^64 - 1 exactly.
                subtract_multiple(&mut part[..n], self.words, u64::MAX);
                part[n] = u64::MAX;
                continue;
            }
            let (mut quotient, rest) = self.three_by_two(upper, part[n - 2], top);
            let borrow = subtract_multiple(&mut part[..n - 2], self.words, quotient);
            let (rest, negative) = rest.overflowing_sub(u128::from(borrow));
            (part[n - 2], part[n - 1]) = (rest as u64, (rest >> 64) as u64);
            if negative {
                quotient -= 1;
                add_words(part, self.words);
            }
            part[n] = quotient;
        }
    }
}
