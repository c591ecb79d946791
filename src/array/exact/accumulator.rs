//! The plain-data form of an exact sum.

use crate::expansion::{self, Expansion};
use crate::real::Real;
use crate::wide::words::add_words;
use crate::wide::{REGISTER_WORDS, Register, add_to_register, decompose_signed};
use crate::{Error, Rounding};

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
    pub words: [u64; REGISTER_WORDS],
}

impl Default for Accumulator {
    fn default() -> Self {
        Self::new()
    }
}

impl Accumulator {
    /// The size of the byte format.
    pub const BYTES: usize = 8 * REGISTER_WORDS;

    /// Zero.
    pub const fn new() -> Self {
        Self {
            words: [0; REGISTER_WORDS],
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
        let ((mx, ex), (my, ey)) = (decompose_signed(x), decompose_signed(y));
        self.add_integer(i128::from(mx) * i128::from(my), ex + ey);
        Ok(())
    }

    /// Adds another sum.
    pub fn merge(&mut self, other: &Self) {
        add_words(&mut self.words, &other.words);
    }

    /// The sum, rounded to a double as IEEE 754 does, overflow and underflow included; +0 for zero.
    pub fn to_f64(&self, mode: Rounding) -> f64 {
        Register::from_words(&self.words).round(mode)
    }

    /// The sum, rounded as by [`Real::from_register`].
    pub fn to_real<T: Real>(&self, mode: Rounding) -> T {
        T::from_register(Register::from_words(&self.words), mode)
    }

    /// The sum as a canonical expansion. `Overflow` from 2^1024 up, and `Underflow` if it has bits
    /// below 2^-1074.
    pub fn to_expansion(&self) -> Result<Expansion, Error> {
        expansion::from_register(Register::from_words(&self.words))
    }

    #[inline(always)]
    pub(super) fn add_finite(&mut self, x: f64) {
        let (m, exponent) = decompose_signed(x);
        self.add_integer(m.into(), exponent);
    }

    /// Adds `m * 2^exponent`, for `|m| < 2^126`, with no branch on the sign.
    #[inline(always)]
    pub(super) fn add_integer(&mut self, m: i128, exponent: i32) {
        add_to_register(&mut self.words, m, exponent);
    }
}
