//! Exact sums of doubles, without a branch on any sign or exponent.
//!
//! Each term is added as a signed integer to one of 32 buckets, picked by its exponent. The buckets
//! are 64 bits apart and 128 bits wide, so carries can wait until the end. Overlap, order and stray
//! zeros make no difference.

use super::dyadic::{BIAS, Dyadic, WORDS};
use crate::Error;
use crate::wide::decompose;
use crate::wide::words::{full_mul, negate_if, signed};

/// The terms between two passes of carries. A term is 53 bits shifted by at most 63, so it is below 2^116 in its
/// bucket. 2^10 of them add up to less than 2^126, and the bucket stays below 2^127.
const BATCH: usize = 1024;
/// The bucket above that of the largest doubles. It takes only carries.
const CARRIES: usize = 33;
/// The positions at which the last bit of a double can lie.
const POSITIONS: std::ops::RangeInclusive<i32> = BIAS - 1074..=BIAS + 971;

/// A sum in progress.
pub(crate) struct CarrySaveSum {
    /// The two halves of each bucket. Bucket `i` has the weight of word `i` of a [`Dyadic`].
    low: [u64; WORDS],
    high: [i64; WORDS],
    /// Bit `i` is set if bucket `i` may be other than zero.
    used: u64,
    /// Terms since the last pass of carries.
    pending: usize,
    /// Whether the buckets hold the negated sum.
    negated: bool,
}

impl CarrySaveSum {
    /// An empty sum. It guesses that the result will have the sign of the last of `terms`, and holds the negated sum if
    /// that is negative. The guess is nearly always right for an expansion, and saves negating the result.
    #[inline(always)]
    pub(crate) fn signed_like(terms: &[f64]) -> Self {
        let negated = terms.last().is_some_and(|term| term.is_sign_negative());
        Self {
            low: [0; WORDS],
            high: [0; WORDS],
            used: 0,
            pending: 0,
            negated,
        }
    }

    /// Adds or subtracts `terms`.
    #[inline(always)]
    pub(crate) fn add(&mut self, terms: &[f64], subtract: bool) -> Result<(), Error> {
        let flip = -i64::from(subtract != self.negated);
        let (mut used, mut fields) = (0, 0);
        for batch in terms.chunks(BATCH) {
            self.reserve(batch.len());
            for term in batch {
                let bits = term.to_bits();
                let field = bits >> 52 & 0x7ff;
                let exponent = field.max(1);
                let significand = (bits & !(1 << 63)) - ((exponent - 1) << 52);
                let sign = (bits as i64 >> 63) ^ flip;
                used |= self.add_integer(significand, sign, exponent as usize + 64);
                fields |= field + 1;
            }
        }
        self.used |= used;
        if fields & 0x800 == 0 {
            Ok(())
        } else {
            Err(Error::NotFinite)
        }
    }

    /// Adds `terms * factor`, all finite. Gives up, with `None`, on a product near either end of the range.
    #[inline(always)]
    pub(super) fn add_products(&mut self, terms: &[f64], factor: f64) -> Option<()> {
        let (b, b_exponent) = decompose(factor);
        let negative = factor.is_sign_negative() != self.negated;
        for batch in terms.chunks(BATCH / 2) {
            self.reserve(2 * batch.len());
            for &term in batch {
                let (a, a_exponent) = decompose(term);
                let product = full_mul(a, b);
                if product == 0 {
                    continue;
                }
                let position = a_exponent + b_exponent + BIAS;
                if !POSITIONS.contains(&position) || !POSITIONS.contains(&(position + 53)) {
                    return None;
                }
                let sign = -i64::from(term.is_sign_negative() != negative);
                let (low, high) = (product as u64 & ((1 << 53) - 1), (product >> 53) as u64);
                self.used |= self.add_integer(low, sign, position as usize);
                self.used |= self.add_integer(high, sign, position as usize + 53);
            }
        }
        Some(())
    }

    /// The value. It is written over the buckets, so no more terms may be added afterwards.
    #[inline(always)]
    pub(crate) fn finish(&mut self) -> Dyadic<'_> {
        let first = (self.used | 1 << CARRIES).trailing_zeros() as usize;
        let (mut index, mut carry, mut occupied) = (first, 0i64, 0u64);
        // Four buckets in each pass of the loop, so that short sums all need just one.
        while index <= CARRIES && self.used >> index != 0 {
            for i in index..index + 4 {
                let total = self.bucket(i) + i128::from(carry);
                (self.low[i], carry) = (total as u64, (total >> 64) as i64);
                occupied |= u64::from(total as u64 != 0) << i;
            }
            index += 4;
        }
        self.low[index] = carry as u64;
        occupied |= u64::from(carry != 0) << index;
        if carry < 0 {
            occupied = self.negate(first, index);
        }
        Dyadic::new(self.negated, &self.low, occupied)
    }

    /// Adds `m * 2^position`, negated if `sign` is -1, for `m < 2^53`. Returns its bit for `used`.
    #[inline(always)]
    fn add_integer(&mut self, m: u64, sign: i64, position: usize) -> u64 {
        let (index, shift) = (position / 64, position % 64);
        let signed = signed(m, sign);
        let (low, carry) = self.low[index].overflowing_add((signed << shift) as u64);
        self.low[index] = low;
        self.high[index] += (signed >> 1 >> (63 - shift)) + i64::from(carry);
        u64::from(m != 0) << index
    }

    #[inline(always)]
    fn bucket(&self, index: usize) -> i128 {
        i128::from(self.high[index]) << 64 | i128::from(self.low[index])
    }

    /// Makes room for `count` more terms, at most a batch.
    #[inline(always)]
    fn reserve(&mut self, count: usize) {
        self.pending += count;
        if self.pending > BATCH {
            self.pass_carries();
            self.pending = count;
        }
    }

    /// Moves the high half of each bucket into the next.
    #[cold]
    fn pass_carries(&mut self) {
        for i in 1..CARRIES {
            let total = self.bucket(i + 1) + i128::from(std::mem::take(&mut self.high[i]));
            (self.low[i + 1], self.high[i + 1]) = (total as u64, (total >> 64) as i64);
        }
        self.used = (2 << CARRIES) - 2;
    }

    /// Negates the two's-complement number in words `first..=last`. Returns a mask of the words that are not zero.
    #[inline(never)]
    fn negate(&mut self, first: usize, last: usize) -> u64 {
        negate_if(true, &mut self.low[first..=last]);
        self.negated = !self.negated;
        (first..last + 1).fold(0, |occupied, i| occupied | u64::from(self.low[i] != 0) << i)
    }
}
