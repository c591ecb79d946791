//! An exact sum as a sign and a string of bits, from which every output format is cut.

use super::{Expansion, MAX_TERMS};
use crate::wide::words::bits_at;
use crate::{Error, Rounding};

/// One word of zeros, 34 words for the doubles and their carries, and padding for loops that take four at a time.
pub(super) const WORDS: usize = 40;
/// The bit at position `p` weighs `2^(p - BIAS)`. A double's last bit lies at 64 plus its exponent field.
pub(super) const BIAS: i32 = 1075 + 64;
/// The position of 2^-1074.
const SMALLEST: usize = BIAS as usize - 1074;
/// The position of 2^1024.
const TOO_LARGE: usize = BIAS as usize + 1024;

/// A multiple of 2^-1074.
#[derive(Clone, Copy)]
pub(crate) struct Dyadic<'a> {
    negative: bool,
    /// The magnitude, least significant word first.
    words: &'a [u64; WORDS],
    /// The position of the lowest set bit, and the one above the highest. Equal for zero.
    bottom: usize,
    top: usize,
}

impl<'a> Dyadic<'a> {
    /// Bit `i` of `occupied` tells that word `i` is not zero.
    #[inline(always)]
    pub(super) fn new(negative: bool, words: &'a [u64; WORDS], occupied: u64) -> Self {
        if occupied == 0 {
            return Self {
                negative: false,
                words,
                bottom: BIAS as usize,
                top: BIAS as usize,
            };
        }
        let (first, last) = (
            occupied.trailing_zeros() as usize,
            occupied.ilog2() as usize,
        );
        let bottom = 64 * first + words[first].trailing_zeros() as usize;
        let top = 64 * last + 64 - words[last].leading_zeros() as usize;
        Self {
            negative,
            words,
            bottom,
            top,
        }
    }

    /// -1, 0 or 1.
    #[inline(always)]
    pub(crate) fn signum(self) -> i32 {
        i32::from(self.width() != 0) - 2 * i32::from(self.negative)
    }

    /// The number of bits from the highest set one to the lowest; 0 for zero.
    #[inline(always)]
    pub(crate) fn width(self) -> usize {
        self.top - self.bottom
    }

    /// The exponent of the lowest set bit; 0 for zero.
    #[inline(always)]
    pub(crate) fn unit(self) -> i32 {
        self.bottom as i32 - BIAS
    }

    /// The 64 bits of the magnitude from `2^exponent` upward, for exponents within 63 of a set bit's.
    #[inline(always)]
    pub(crate) fn bits_from(self, exponent: i32) -> u64 {
        bits_at(self.words, (exponent + BIAS) as usize)
    }

    /// The value rounded as IEEE 754 does, overflow included.
    #[inline(always)]
    pub(super) fn round(self, mode: Rounding) -> f64 {
        if self.width() == 0 {
            return 0.0;
        }
        let size = if self.top > TOO_LARGE {
            f64::MAX.to_bits() + u64::from(mode.increments(self.negative, true, true, true))
        } else {
            let unit = (self.top - 53).max(SMALLEST);
            let (bits, sticky) = (bits_at(self.words, unit - 1), self.bottom + 1 < unit);
            let up = mode.increments(self.negative, bits & 2 != 0, bits & 1 != 0, sticky);
            encode((bits >> 1) + u64::from(up), unit)
        };
        f64::from_bits(u64::from(self.negative) << 63 | size)
    }

    /// The canonical expansion.
    #[inline(always)]
    pub(super) fn to_expansion(self) -> Result<Expansion, Error> {
        if self.top > TOO_LARGE {
            return Err(Error::Overflow);
        }
        let mut result = Expansion::empty();
        let mut rest = Leftover {
            value: self,
            cut: self.top,
            complement: 0,
            limit: TOO_LARGE,
        };
        for _ in 0..MAX_TERMS {
            if rest.cut <= self.bottom {
                break;
            }
            result.push_smaller(rest.take_nearest());
        }
        Ok(result.or_zero())
    }
}

#[cfg(feature = "mpfr")]
impl super::BitString for Dyadic<'_> {
    const MOST_WORDS: usize = WORDS;

    #[inline(always)]
    fn is_negative(&self) -> bool {
        self.negative
    }
    #[inline(always)]
    fn exponent(&self) -> i32 {
        self.top as i32 - BIAS
    }
    #[inline(always)]
    fn precision(&self) -> usize {
        self.width()
    }
    #[inline(always)]
    fn word(&self, index: usize) -> u64 {
        bits_at(self.words, self.top - 64 * (index + 1))
    }
}

/// What is left of a value after its leading terms have been taken.
///
/// Let `low` be the bits of the magnitude below position `cut`.
///
/// - If the terms taken so far fall short of the magnitude, `low` is left.
/// - If they exceed it, `low - 2^cut` is left. Its magnitude is `low` with every bit inverted, provided that the endless
///   zeros below `low` are inverted too: those ones add up to the 1 that a two's complement needs.
struct Leftover<'a> {
    value: Dyadic<'a>,
    cut: usize,
    /// All ones if the terms taken exceed the magnitude, and otherwise zero.
    complement: u64,
    /// No term may round up to the power of two at this position. At first that is 2^1024. Once a term has been
    /// rounded down for this reason, it is that term's last bit, which the next term must not overlap.
    limit: usize,
}

impl Leftover<'_> {
    /// Removes the nearest double from a leftover that is not zero.
    #[inline(always)]
    fn take_nearest(&mut self) -> f64 {
        let mut top = self.cut;
        loop {
            let bits = bits_at(self.value.words, top - 64) ^ self.complement;
            top -= bits.leading_zeros() as usize;
            if bits != 0 {
                break;
            }
        }
        let unit = (top - 53).max(SMALLEST);
        let bits =
            (bits_at(self.value.words, unit - 1) ^ self.complement) & ((2 << (top - unit)) - 1);
        let significand = bits >> 1;
        let mut up = if self.value.bottom + 1 == unit {
            significand & 1
        } else {
            bits & 1
        };
        if top == self.limit && significand + up == 1 << 53 {
            (up, self.limit) = (0, unit);
        }
        let sign = (u64::from(self.value.negative) ^ self.complement) << 63;
        self.complement ^= up.wrapping_neg();
        self.cut = unit;
        f64::from_bits(sign | encode(significand + up, unit))
    }
}

/// The encoding of the double whose last bit lies at position `unit`. The significand's leading bit, and any carry
/// out of it, are added to the exponent field. So subnormals and a rounding up to a power of two need no special case.
#[inline(always)]
fn encode(significand: u64, unit: usize) -> u64 {
    (((unit - SMALLEST) as u64) << 52) + significand
}
