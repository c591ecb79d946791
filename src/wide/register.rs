//! An exact fixed-point register (Kulisch): the slow path that every format shares.
//!
//! A register is one long integer times 2^-2176. [`Register`] keeps its sign apart and knows which
//! words are in use. `array::Accumulator` is the same words as plain data, in two's complement.

use std::hint::select_unpredictable;

use super::words::{absorb, bits_at, is_below_zero, mask, negate_if};
use super::{decompose_signed, pow2};
use crate::Rounding;

/// The weight of the lowest bit, below that of any product of doubles.
const LOWEST: i32 = -2176;
/// Enough to reach 2^2176, which leaves 64 bits of carries above the largest term.
pub(crate) const REGISTER_WORDS: usize = 68;
/// A term with a larger exponent than this is scaled down to have this one.
const SATURATED: i64 = 2111;
/// The largest exponent at which a term's three words still fit in the register.
const HIGHEST: i32 = 2047;

/// Adds `m * 2^exponent` to the low words of a register, for `|m| < 2^126` and an exponent from
/// [`LOWEST`] to [`HIGHEST`]. Returns whether a borrow leaves the last word.
#[inline(always)]
pub(crate) fn add_to_register(words: &mut [u64], m: i128, exponent: i32) -> bool {
    let position = (exponent - LOWEST) as usize;
    let (index, shift) = (position / 64, position % 64);
    // The term is `low + 2^64 high`, and `carry` holds what is left of it after each word.
    let (low, high) = ((m as u64) << shift, m >> 1 >> (63 - shift));
    let (sum, overflow) = words[index].overflowing_add(low);
    words[index] = sum;
    let (near, far) = words[index + 1..].split_at_mut(2);
    let mut carry = absorb(&mut near[0], high + i128::from(overflow));
    carry = absorb(&mut near[1], carry);
    for word in far {
        if carry == 0 {
            break;
        }
        carry = absorb(word, carry);
    }
    carry < 0
}

/// An exact sum of doubles and of products of two doubles.
///
/// An operation costs a few nanoseconds for each word in use. Terms must be finite.
#[derive(Clone, Debug)]
pub struct Register {
    /// The magnitude, least significant word first.
    words: [u64; REGISTER_WORDS],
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
            words: [0; REGISTER_WORDS],
            negative: false,
            bottom: REGISTER_WORDS,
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

    /// The sum that `words` hold in two's complement.
    #[inline]
    pub(crate) fn from_words(words: &[u64; REGISTER_WORDS]) -> Self {
        let mut sum = Self::new();
        if let Some(bottom) = words.iter().position(|&word| word != 0) {
            (sum.negative, sum.bottom) = (is_below_zero(words), bottom);
            let highest = words.iter().rposition(|&word| word != mask(sum.negative));
            sum.top = highest.unwrap_or(0).max(bottom) + 1;
            let used = &mut sum.words[bottom..sum.top];
            used.copy_from_slice(&words[bottom..sum.top]);
            negate_if(sum.negative, used);
        }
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
        let (m, e) = decompose_signed(x);
        self.add_integer(m.into(), i64::from(e) + i64::from(exponent));
    }

    /// Adds `a * b`.
    #[inline]
    pub fn add_product(&mut self, a: f64, b: f64) {
        let ((ma, ea), (mb, eb)) = (decompose_signed(a), decompose_signed(b));
        self.add_integer(i128::from(ma) * i128::from(mb), (ea + eb).into());
    }

    /// Adds or subtracts `words * 2^exponent`, least significant word first.
    ///
    /// Bits below 2^-2176 are replaced by one sticky bit at 2^-2176, and a word above 2^2111 counts as about 2^2111.
    /// Both are so far outside the range of doubles that a sum with one such term still rounds correctly.
    pub fn add_scaled(&mut self, negative: bool, words: &[u64], exponent: i32) {
        for (i, &word) in words.iter().enumerate().rev() {
            let m = if negative {
                -i128::from(word)
            } else {
                word.into()
            };
            self.add_integer(m, i64::from(exponent) + 64 * i as i64);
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
                count as i64 as f64 * pow2(unit)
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
        let index = position / 64;
        let lower = &self.words[self.bottom.min(index)..index];
        let sticky = self.words[index] & ((1 << (position % 64)) - 1) != 0
            || lower.iter().any(|&word| word != 0);
        (bits_at(&self.words, position), sticky)
    }

    /// Adds `m * 2^exponent`, for `|m| < 2^126`.
    fn add_integer(&mut self, m: i128, exponent: i64) {
        if m == 0 {
            return;
        }
        let (m, exponent) = if (LOWEST.into()..SATURATED - 126).contains(&exponent) {
            (m, exponent as i32)
        } else {
            within_range(m, exponent)
        };
        if self.top == 0 {
            self.negative = m < 0;
        }
        // The term takes three words, and a carry one more.
        let index = (exponent - LOWEST) as usize / 64;
        self.bottom = self.bottom.min(index);
        self.top = (self.top.max(index + 3) + 1).min(REGISTER_WORDS);
        let growth = select_unpredictable(self.negative, -m, m);
        if add_to_register(&mut self.words[..self.top], growth, exponent) {
            negate_if(true, &mut self.words[self.bottom..self.top]);
            self.negative = !self.negative;
        }
        while self.top > 0 && self.words[self.top - 1] == 0 {
            self.top = if self.top > self.bottom {
                self.top - 1
            } else {
                0
            };
        }
    }
}

/// The term to add in place of `m * 2^exponent`, which is near or beyond an end of the register.
#[cold]
fn within_range(m: i128, exponent: i64) -> (i128, i32) {
    let size = m.unsigned_abs();
    let exponent = exponent.min(SATURATED - i64::from(size.ilog2()));
    let inside = exponent.clamp(LOWEST.into(), HIGHEST.into());
    let moved = exponent.abs_diff(inside).min(127) as u32;
    let size = if exponent < inside {
        size >> moved | u128::from(size.trailing_zeros() < moved)
    } else {
        size << moved
    };
    (size as i128 * m.signum(), inside as i32)
}
