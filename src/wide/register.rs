//! An exact fixed-point register (Kulisch): the slow path that every format shares.

use super::decompose;
use crate::Rounding;

/// The weight of the lowest bit, below that of any product of doubles.
const LOWEST: i32 = -2176;
/// Enough to reach 2^2176, which leaves 64 bits of carries above the largest term.
const WORDS: usize = 68;
/// Terms of this exponent or more are cut down to it.
const SATURATED: i64 = 2111;

/// An exact sum of doubles and of products of two doubles.
///
/// An operation costs a few nanoseconds for each word in use. Terms must be finite.
#[derive(Clone, Debug)]
pub struct Register {
    /// The magnitude, least significant word first.
    words: [u64; WORDS],
    negative: bool,
    /// Every word below this index is zero.
    bottom: usize,
    /// The index above the highest word that is not zero; 0 for a zero sum.
    top: usize,
}

impl Default for Register {
    fn default() -> Self {
        Self::new()
    }
}

impl Register {
    /// Zero.
    #[inline]
    pub const fn new() -> Self {
        Self {
            words: [0; WORDS],
            negative: false,
            bottom: WORDS,
            top: 0,
        }
    }

    /// The sum of `terms`.
    #[inline]
    pub fn from_terms(terms: &[f64]) -> Self {
        let mut sum = Self::new();
        terms.iter().for_each(|&term| sum.add(term));
        sum
    }

    /// Adds `x`.
    #[inline]
    pub fn add(&mut self, x: f64) {
        self.add_ldexp(x, 0);
    }

    /// Adds `x * 2^exponent`, within the limits of [`add_scaled`](Self::add_scaled).
    #[inline]
    pub fn add_ldexp(&mut self, x: f64, exponent: i32) {
        let (m, e) = decompose(x);
        self.add_integer(x < 0.0, m.into(), i64::from(e) + i64::from(exponent));
    }

    /// Adds `a * b`.
    #[inline]
    pub fn add_product(&mut self, a: f64, b: f64) {
        let ((ma, ea), (mb, eb)) = (decompose(a), decompose(b));
        let product = u128::from(ma) * u128::from(mb);
        self.add_integer((a < 0.0) != (b < 0.0), product, (ea + eb).into());
    }

    /// Adds or subtracts `words * 2^exponent`, least significant word first.
    ///
    /// Bits below 2^-2176 collapse into that one, and a word above 2^2111 counts as about that
    /// much. Both are so far outside the doubles that a lone such term still rounds correctly.
    pub fn add_scaled(&mut self, negative: bool, words: &[u64], exponent: i32) {
        for (i, &word) in words.iter().enumerate().rev() {
            self.add_integer(negative, word.into(), i64::from(exponent) + 64 * i as i64);
        }
    }

    /// -1, 0 or 1.
    #[inline]
    pub fn signum(&self) -> i32 {
        match (self.top, self.negative) {
            (0, _) => 0,
            (_, true) => -1,
            (_, false) => 1,
        }
    }

    /// `floor(log2 |sum|)`, or `None` for zero.
    #[inline]
    pub fn exponent(&self) -> Option<i32> {
        let leading = self.words[self.top.checked_sub(1)?].leading_zeros() as i32;
        Some(LOWEST + 64 * self.top as i32 - 1 - leading)
    }

    /// The magnitude as `(words, e)`, meaning `words * 2^e`, least significant word first. The last
    /// word is not zero; a zero sum has none.
    #[inline]
    pub fn magnitude(&self) -> (&[u64], i32) {
        let bottom = self.bottom.min(self.top);
        (&self.words[bottom..self.top], LOWEST + 64 * bottom as i32)
    }

    /// The sum rounded to a double as IEEE 754 does, overflow and underflow included; +0 for zero.
    #[inline]
    pub fn round(&self, mode: Rounding) -> f64 {
        self.round_to_multiple(-1074, mode)
    }

    /// The sum rounded to a double that is a multiple of `2^unit`, for `unit` up to 1023.
    pub fn round_to_multiple(&self, unit: i32, mode: Rounding) -> f64 {
        let Some(exponent) = self.exponent() else {
            return 0.0;
        };
        let size = if exponent > 1023 {
            let truncates = mode != Rounding::Nearest && !mode.is_away(self.negative);
            if truncates { f64::MAX } else { f64::INFINITY }
        } else {
            let unit = unit.max(exponent - 52).clamp(-1074, 1023);
            let (bits, sticky) = self.bits_from(unit - 1);
            let up = mode.increments(self.negative, bits & 2 != 0, bits & 1 != 0, sticky);
            let count = (bits >> 1) + u64::from(up);
            // An infinity from the product would raise the overflow flag, and the caller may go on
            // to find a finite result.
            if exponent == 1023 && count >> (1024 - unit) != 0 {
                f64::INFINITY
            } else {
                count as i64 as f64 * super::pow2(unit)
            }
        };
        if self.negative { -size } else { size }
    }

    /// Rounds as [`round`](Self::round) does, and subtracts the result if it is finite.
    #[inline]
    pub fn take(&mut self, mode: Rounding) -> f64 {
        self.take_multiple(-1074, mode)
    }

    /// Rounds as [`round_to_multiple`](Self::round_to_multiple) does, and subtracts the result if it is finite.
    pub fn take_multiple(&mut self, unit: i32, mode: Rounding) -> f64 {
        let part = self.round_to_multiple(unit, mode);
        if part.is_finite() {
            self.add(-part);
        }
        part
    }

    /// The 64 bits from `2^exponent` upward, and whether any lower bit is set.
    fn bits_from(&self, exponent: i32) -> (u64, bool) {
        let position = (exponent - LOWEST) as usize;
        let (index, shift) = (position / 64, position % 64);
        let pair = u128::from(self.words[index + 1]) << 64 | u128::from(self.words[index]);
        let lower = &self.words[self.bottom.min(index)..index];
        let sticky = pair & ((1 << shift) - 1) != 0 || lower.iter().any(|&word| word != 0);
        ((pair >> shift) as u64, sticky)
    }

    /// Adds or subtracts `m * 2^exponent`.
    fn add_integer(&mut self, negative: bool, mut m: u128, exponent: i64) {
        if m == 0 {
            return;
        }
        let width = i64::from(128 - m.leading_zeros());
        let mut position = exponent.min(SATURATED + 1 - width) - i64::from(LOWEST);
        if position < 0 {
            let kept = if -position < 128 { m >> -position } else { 0 };
            m = kept | u128::from(i64::from(m.trailing_zeros()) < -position);
            position = 0;
        }
        let (index, shift) = (position as usize / 64, position % 64);
        let low = m << shift;
        let parts = [
            low as u64,
            (low >> 64) as u64,
            (m >> 1 >> (127 - shift)) as u64,
        ];
        if self.top == 0 {
            self.negative = negative;
        }
        self.bottom = self.bottom.min(index);
        self.top = self.top.max(index + 4).min(WORDS);
        if negative == self.negative {
            self.top = (self.top + 1).min(WORDS);
            self.ripple(index, parts, u64::overflowing_add);
        } else if self.ripple(index, parts, u64::overflowing_sub) {
            self.complement();
        }
        while self.top > 0 && self.words[self.top - 1] == 0 {
            self.top = if self.top > self.bottom {
                self.top - 1
            } else {
                0
            };
        }
    }

    /// Applies `step` to `parts` and the words from `index` up; true if a carry leaves the top.
    #[inline(always)]
    fn ripple(&mut self, index: usize, parts: [u64; 3], step: fn(u64, u64) -> (u64, bool)) -> bool {
        let mut carry = false;
        for (i, word) in self.words[index..self.top].iter_mut().enumerate() {
            if i >= parts.len() && !carry {
                break;
            }
            let (partial, first) = step(*word, parts.get(i).copied().unwrap_or(0));
            let (whole, second) = step(partial, carry.into());
            (*word, carry) = (whole, first | second);
        }
        carry
    }

    /// Turns a two's-complement negative magnitude into a positive one of the other sign.
    fn complement(&mut self) {
        let mut carry = true;
        for word in &mut self.words[self.bottom..self.top] {
            (*word, carry) = (!*word).overflowing_add(carry.into());
        }
        self.negative = !self.negative;
    }
}
