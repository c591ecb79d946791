//! The plain-data form of an exact sum.

use crate::expansion::{self, Expansion, MAX_TERMS};
use crate::real::Real;
use crate::wide::{Register, decompose};
use crate::{Error, Rounding};

/// The words of the sum: 4352 bits.
const SUM_WORDS: usize = 68;
/// The weight of the lowest bit, below that of any product of doubles.
const LOWEST: i32 = -2176;

/// An exact sum of doubles and of products of two doubles, as 544 bytes of plain data.
///
/// The words are one two's-complement integer, least significant first, and the sum is that integer
/// times 2^-2176. So all zeros is an empty sum, any bytes are valid, and equal sums have equal
/// bytes. It wraps around at 2^2175, which takes 2^127 of the largest products.
#[doc(alias = "exact_accumulator_t")]
#[repr(C)]
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Accumulator {
    /// The integer, each word in the machine's byte order.
    pub words: [u64; SUM_WORDS],
}

impl Default for Accumulator {
    fn default() -> Self {
        Self::new()
    }
}

impl Accumulator {
    /// The size of the byte format.
    pub const BYTES: usize = 8 * SUM_WORDS;

    /// Zero.
    pub const fn new() -> Self {
        Self {
            words: [0; SUM_WORDS],
        }
    }

    /// The integer, least significant byte first.
    pub fn to_le_bytes(&self) -> [u8; Self::BYTES] {
        std::array::from_fn(|i| self.words[i / 8].to_le_bytes()[i % 8])
    }

    /// The inverse of [`to_le_bytes`](Self::to_le_bytes).
    pub fn from_le_bytes(bytes: &[u8; Self::BYTES]) -> Self {
        Self {
            words: std::array::from_fn(|i| u64::from_le_bytes(bytes.as_chunks().0[i])),
        }
    }

    /// Adds `x`. `NotFinite`, with nothing changed, for an infinity or a NaN.
    #[inline]
    pub fn add(&mut self, x: f64) -> Result<(), Error> {
        if !x.is_finite() {
            return Err(Error::NotFinite);
        }
        self.add_finite(x);
        Ok(())
    }

    /// Adds the exact `x * y`, which may lie outside the range of doubles. Fails as [`add`](Self::add) does.
    #[inline]
    pub fn add_product(&mut self, x: f64, y: f64) -> Result<(), Error> {
        if !x.is_finite() || !y.is_finite() {
            return Err(Error::NotFinite);
        }
        let ((mx, ex), (my, ey)) = (signed(x), signed(y));
        self.add_integer(i128::from(mx) * i128::from(my), ex + ey);
        Ok(())
    }

    /// Adds another sum.
    pub fn merge(&mut self, other: &Self) {
        let mut carry = 0;
        for (word, &addend) in self.words.iter_mut().zip(&other.words) {
            let total = u128::from(*word) + u128::from(addend) + carry;
            (*word, carry) = (total as u64, total >> 64);
        }
    }

    /// The sum, rounded to a double as IEEE 754 does, overflow and underflow included; +0 for zero.
    pub fn to_f64(&self, mode: Rounding) -> f64 {
        self.to_register().round(mode)
    }

    /// The sum, rounded as by [`Real::from_register`].
    pub fn to_real<T: Real>(&self, mode: Rounding) -> T {
        T::from_register(self.to_register(), mode)
    }

    /// The sum as a canonical expansion. `Overflow` from 2^1024 up, and `Underflow` if it has bits
    /// below 2^-1074.
    pub fn to_expansion(&self) -> Result<Expansion, Error> {
        let mut rest = self.to_register();
        if rest.exponent() > Some(1023) {
            return Err(Error::Overflow);
        }
        let terms = [(); MAX_TERMS].map(|()| rest.take(Rounding::TowardZero));
        match rest.signum() {
            0 => expansion::compress(&terms),
            _ => Err(Error::Underflow),
        }
    }

    fn to_register(&self) -> Register {
        let mut register = Register::new();
        let Some(low) = self.words.iter().position(|&word| word != 0) else {
            return register;
        };
        let negative = self.words[SUM_WORDS - 1] >> 63 != 0;
        let fill = u64::from(negative).wrapping_neg();
        let high = self.words.iter().rposition(|&word| word != fill);
        let used = low..=high.unwrap_or(low).max(low);
        // Negation inverts the words above the lowest that is not zero.
        let mut magnitude = [0; SUM_WORDS];
        used.clone()
            .for_each(|i| magnitude[i] = self.words[i] ^ fill);
        magnitude[low] = magnitude[low].wrapping_sub(fill);
        register.add_scaled(negative, &magnitude[used], LOWEST + 64 * low as i32);
        register
    }

    #[inline(always)]
    pub(super) fn add_finite(&mut self, x: f64) {
        let (m, exponent) = signed(x);
        self.add_integer(m.into(), exponent);
    }

    /// Adds `m * 2^exponent`, for `|m| < 2^126`, with no branch on the sign.
    #[inline(always)]
    pub(super) fn add_integer(&mut self, m: i128, exponent: i32) {
        let position = (exponent - LOWEST) as usize;
        let (index, shift) = (position / 64, position % 64);
        // The term is `low + 2^64 high`, and `carry` holds what is left of it after each word.
        let (low, high) = ((m as u64) << shift, m >> 1 >> (63 - shift));
        let (sum, overflow) = self.words[index].overflowing_add(low);
        self.words[index] = sum;
        let mut carry = high + i128::from(overflow);
        let (near, far) = self.words[index + 1..].split_at_mut(2);
        let mut pass = |word: &mut u64| {
            carry += i128::from(*word);
            *word = carry as u64;
            carry >>= 64;
            carry
        };
        pass(&mut near[0]);
        if pass(&mut near[1]) != 0 {
            far.iter_mut().any(|word| pass(word) == 0);
        }
    }
}

/// `(m, e)` with `x = m * 2^e`.
#[inline(always)]
fn signed(x: f64) -> (i64, i32) {
    let ((m, exponent), sign) = (decompose(x), x.to_bits() as i64 >> 63);
    ((m as i64 ^ sign) - sign, exponent)
}
