//! From an exact integer to a double that keeps its sign.

use std::hint::{black_box, select_unpredictable};

use crate::wide::words::{is_below_zero, join, negate_if};

/// The leading bits of an integer: enough to round it.
#[derive(Clone, Copy)]
pub(super) struct Leading {
    negative: bool,
    /// The top 64 bits of the magnitude, the last also set if any lower one is. Zero for zero.
    bits: u64,
    /// The position of the highest set bit.
    position: i32,
}

impl Leading {
    /// Reads a two's-complement integer, least significant word first, and leaves its magnitude.
    #[inline(always)]
    pub(super) fn of(words: &mut [u64]) -> Self {
        let negative = is_below_zero(words);
        negate_if(negative, words);
        let (mut high, mut low, mut rest, mut index) = (0, 0, 0, 0);
        let (mut previous, mut earlier) = (0, 0);
        for (i, &word) in words.iter().enumerate() {
            high = select_unpredictable(word != 0, word, high);
            low = select_unpredictable(word != 0, previous, low);
            rest = select_unpredictable(word != 0, earlier, rest);
            index = select_unpredictable(word != 0, i as i32, index);
            (previous, earlier) = (word, earlier | previous);
        }
        let shift = high.leading_zeros() % 64;
        let pair = join(high, low) << shift;
        let bits = (pair >> 64) as u64 | u64::from(pair as u64 | rest != 0);
        Self {
            negative,
            bits,
            position: 64 * index + 63 - shift as i32,
        }
    }

    /// The double nearest to the integer times `2^scale`, but neither infinite nor falsely zero.
    #[inline(always)]
    pub(super) fn to_f64(self, scale: i32) -> f64 {
        let exponent = self.position + scale;
        if self.bits == 0 {
            return 0.0;
        }
        let size = if (-1022..1023).contains(&exponent) {
            round_off(self.bits, exponent, 11)
        } else {
            near_range_end(self.bits, exponent)
        };
        f64::from_bits(u64::from(self.negative) << 63 | size)
    }
}

/// The encoding of a double: `bits` without its last `dropped` bits (11 to 63), rounded to nearest even.
///
/// The exponent field starts one too low, because adding a normal significand's leading bit raises it by one. A carry
/// from the rounding raises it in the same way.
#[inline(always)]
fn round_off(bits: u64, exponent: i32, dropped: u32) -> u64 {
    let (kept, rest) = (bits >> dropped, bits << (64 - dropped));
    (((exponent + 1022) as u64) << 52) + kept + u64::from(rest | kept & 1 > 1 << 63)
}

#[cold]
fn near_range_end(bits: u64, exponent: i32) -> u64 {
    match exponent {
        1023.. => round_off(bits, exponent.min(1024), 11).min(f64::MAX.to_bits()),
        _ if subnormals_read_as_zero() => f64::MIN_POSITIVE.to_bits(),
        -1074.. => round_off(bits, -1022, (11 - 1022 - exponent) as u32),
        _ => 1,
    }
}

/// Whether this thread takes subnormal operands for zero, as a program linked with `-ffast-math` does.
/// It could not see the sign of a subnormal result.
pub(super) fn subnormals_read_as_zero() -> bool {
    black_box(f64::from_bits(1)) == 0.0
}
