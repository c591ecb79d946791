//! Natural numbers on the stack, long enough for any exact conversion between limbs and text.

use super::divisor::Divisor;
use crate::wide::words::{
    absorb, add_multiple, add_words, funnel_right, is_below_zero, join, multiply_words, negate_if,
    subtract_words,
};

/// The words that serve the range of doubles. The longest number has 1,384 digits (10^308 down to
/// 10^-1075, 72 words); scaling adds three.
pub(super) const CAPACITY: usize = 78;

/// `words[..len]`, least significant first. The last of them is not zero, and all later ones are.
#[derive(Clone)]
pub(crate) struct Natural<const W: usize = CAPACITY> {
    words: [u64; W],
    len: usize,
}

impl<const W: usize> Natural<W> {
    pub(crate) const ZERO: Self = Self {
        words: [0; W],
        len: 0,
    };

    #[inline]
    pub(crate) fn words(&self) -> &[u64] {
        &self.words[..self.len]
    }

    #[inline]
    pub(crate) fn is_zero(&self) -> bool {
        self.len == 0
    }

    #[inline]
    pub(crate) fn low_word(&self) -> u64 {
        self.words[0]
    }

    #[inline]
    pub(crate) fn bit_length(&self) -> i32 {
        self.words()
            .last()
            .map_or(0, |top| 64 * self.len as i32 - top.leading_zeros() as i32)
    }

    /// The position of the lowest set bit, or `i32::MAX` for zero.
    #[inline]
    pub(crate) fn trailing_zeros(&self) -> i32 {
        let first = self.words().iter().position(|&word| word != 0);
        first.map_or(i32::MAX, |i| {
            64 * i as i32 + self.words[i].trailing_zeros() as i32
        })
    }

    /// The 64 bits from `position` upward; those below bit 0 are zero.
    #[inline]
    pub(crate) fn window(&self, position: i32) -> u64 {
        let word = |i: i32| self.words.get(i as usize).copied().unwrap_or(0);
        funnel_right(
            word((position >> 6) + 1),
            word(position >> 6),
            position as u32,
        )
    }

    #[inline]
    fn trim(&mut self) {
        while self.len > 0 && self.words[self.len - 1] == 0 {
            self.len -= 1;
        }
    }

    /// Sets `self`, which is zero, to the magnitude of the sum of `value * 2^position` over `terms`, and tells
    /// whether that sum is negative. Every partial sum must be below `2^bits` in magnitude.
    #[inline]
    pub(crate) fn set_sum(&mut self, terms: &[(i64, u32)], bits: u32) -> bool {
        self.len = bits as usize / 64 + 1;
        let words = &mut self.words[..self.len];
        for &(value, position) in terms {
            let mut carry = i128::from(value) << (position % 64);
            for word in &mut words[position as usize / 64..] {
                carry = absorb(word, carry);
            }
        }
        let negative = is_below_zero(words);
        if negative {
            negate_if(true, words);
        }
        self.trim();
        negative
    }

    /// Sets `self`, which is zero, to `words`, most significant first. The first is not zero.
    #[inline(always)]
    pub(crate) fn set_words<const N: usize>(&mut self, mut words: [u64; N]) {
        words.reverse();
        self.words[..N].copy_from_slice(&words);
        self.len = N;
    }

    /// `self * factor + addend`, for a factor other than zero.
    #[inline]
    pub(crate) fn mul_add(&mut self, factor: u64, addend: u64) {
        let carry = multiply_words(&mut self.words[..self.len], factor, addend);
        self.words[self.len] = carry;
        self.len += usize::from(carry != 0);
    }

    /// Multiplies in place: going downward, each word is replaced by its partial product.
    #[inline]
    pub(crate) fn mul(&mut self, factor: &[u64]) {
        let len = self.len + factor.len();
        for i in (0..self.len).rev() {
            let multiplier = core::mem::take(&mut self.words[i]);
            let (low, high) = self.words[i..len].split_at_mut(factor.len());
            let mut carry = add_multiple(low, factor, multiplier);
            for word in high {
                let overflow;
                (*word, overflow) = word.overflowing_add(carry);
                carry = u64::from(overflow);
            }
        }
        self.len = len;
        self.trim();
    }

    /// `floor(self * 2^bits)`; tells whether that dropped anything.
    #[inline]
    pub(crate) fn shift(&mut self, bits: i32) -> bool {
        let inexact = self.trailing_zeros() < -bits;
        let new_len = if self.is_zero() {
            0
        } else {
            (self.bit_length() + bits + 63).max(0) / 64
        };
        let len = self.len.max(new_len as usize);
        if bits >= 0 {
            for i in (0..len).rev() {
                self.words[i] = self.window(64 * i as i32 - bits);
            }
        } else {
            for i in 0..len {
                self.words[i] = self.window(64 * i as i32 - bits);
            }
        }
        self.len = new_len as usize;
        inexact
    }

    /// Leaves the remainder in the divisor's number of words, and the quotient above them.
    #[inline]
    fn divide_in_place(&mut self, divisor: &Divisor) {
        let n = divisor.words.len();
        if self.len >= n {
            self.len += 1;
            divisor.divide(&mut self.words[..self.len]);
        }
    }

    /// Replaces `self` by the quotient, and tells whether there was a remainder.
    #[inline]
    pub(crate) fn div(&mut self, divisor: &Divisor) -> bool {
        self.divide_in_place(divisor);
        let n = divisor.words.len();
        let mut remainder = 0;
        for i in 0..self.len {
            remainder |= if i < n { self.words[i] } else { 0 };
            self.words[i] = self.words.get(i + n).copied().unwrap_or(0);
        }
        self.len = self.len.saturating_sub(n);
        self.trim();
        remainder != 0
    }

    /// Replaces `self` by the remainder, and tells whether the quotient is odd.
    pub(crate) fn rem(&mut self, divisor: &Divisor) -> bool {
        self.divide_in_place(divisor);
        let n = divisor.words.len();
        let odd = self.words[n] & 1 == 1;
        self.words[n..].fill(0);
        self.len = n;
        self.trim();
        odd
    }

    /// Divides by 10^19 and returns the remainder (Möller and Granlund, Algorithm 4).
    #[inline]
    pub(crate) fn take_19_digits(&mut self) -> u64 {
        const DIVISOR: u64 = 10u64.pow(19);
        const RECIPROCAL: u64 = (u128::MAX / DIVISOR as u128) as u64;
        let mut rest = 0;
        for word in self.words[..self.len].iter_mut().rev() {
            let pair = join(rest, *word);
            let estimate = (u128::from(RECIPROCAL) * u128::from(rest)).wrapping_add(pair);
            let mut quotient = ((estimate >> 64) as u64).wrapping_add(1);
            rest = word.wrapping_sub(quotient.wrapping_mul(DIVISOR));
            let over = rest > estimate as u64;
            quotient = quotient.wrapping_sub(u64::from(over));
            rest = core::hint::select_unpredictable(over, rest.wrapping_add(DIVISOR), rest);
            if rest >= DIVISOR {
                quotient += 1;
                rest -= DIVISOR;
            }
            *word = quotient;
        }
        self.trim();
        rest
    }

    pub(crate) fn add(&mut self, other: &Self) {
        self.len = self.len.max(other.len) + 1;
        add_words(&mut self.words[..self.len], &other.words);
        self.trim();
    }

    /// Subtracts a number that is not larger.
    pub(crate) fn subtract(&mut self, other: &Self) {
        subtract_words(&mut self.words[..self.len], &other.words, !0);
        self.trim();
    }

    pub(crate) fn compare(&self, other: &Self) -> core::cmp::Ordering {
        let by_words = || self.words().iter().rev().cmp(other.words().iter().rev());
        self.len.cmp(&other.len).then_with(by_words)
    }
}
