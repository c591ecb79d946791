//! Expansions: exact values held as unevaluated sums of doubles (Priest, Shewchuk).
//!
//! A valid expansion lists finite terms from the smallest to the largest, each below the lowest set
//! bit of the next, with zeros allowed anywhere. The functions here take any finite terms and work
//! on their exact sum; a term that is not finite gives [`Error::NotFinite`](crate::Error::NotFinite).
//!
//! ```
//! use lastbit::expansion;
//!
//! let square = expansion::mul(&[1e-30, 1.0], &[1e-30, 1.0])?;
//! let rest = expansion::grow(&square, -1.0)?;
//! assert_eq!(expansion::estimate(&rest), 2e-30);
//! # Ok::<(), lastbit::Error>(())
//! ```

mod arithmetic;
mod carry_save;
pub(crate) mod classic;
mod convert;
mod dyadic;
mod monotonize;
#[cfg(feature = "mpfr")]
mod short;

use std::fmt;
use std::ops::Deref;

pub(crate) use arithmetic::from_register;
pub use arithmetic::{add, compare, compress, grow, mul, scale, sign, sub};
pub use convert::{Limb, Limbs, MAX_BITS, estimate, to_f64, to_limbs, to_real};
pub use monotonize::monotonize;
#[cfg(feature = "mpfr")]
pub(crate) use {carry_save::CarrySaveSum, short::Short};

use crate::wide::decompose;

/// The most terms in a result: the doubles span 2098 bits, and leading bits are at least 53 apart.
pub const MAX_TERMS: usize = 40;

/// A valid expansion of at least one term, with no zero term unless that is the only one.
///
/// It dereferences to its terms, smallest first. Arithmetic gives the *canonical* form, in which each term is the
/// double nearest to the value minus the larger terms. So equal values have equal terms. (If the nearest would be
/// 2^1024, or would overlap the term above, the term is the next double toward zero.)
#[derive(Clone, Copy)]
pub struct Expansion {
    /// Filled from the end, since terms are found largest first.
    terms: [f64; MAX_TERMS],
    start: usize,
}

impl Expansion {
    #[inline(always)]
    fn empty() -> Self {
        Self {
            terms: [0.0; MAX_TERMS],
            start: MAX_TERMS,
        }
    }

    /// Appends a term. There is always room, unless the caller has changed the rounding mode. Then the last term is
    /// overwritten.
    #[inline(always)]
    fn push_smaller(&mut self, term: f64) {
        self.start = self.start.saturating_sub(1);
        self.terms[self.start] = term;
    }

    /// Gives an expansion without terms its one zero.
    #[inline(always)]
    fn or_zero(mut self) -> Self {
        self.start = self.start.min(MAX_TERMS - 1);
        self
    }
}

impl Default for Expansion {
    /// Zero.
    fn default() -> Self {
        Self::empty().or_zero()
    }
}

impl Deref for Expansion {
    type Target = [f64];

    #[inline]
    fn deref(&self) -> &[f64] {
        &self.terms[self.start..]
    }
}

impl PartialEq for Expansion {
    /// Compares the terms. A monotone and a canonical form of one value can differ: see [`compare`].
    fn eq(&self, other: &Self) -> bool {
        **self == **other
    }
}

impl fmt::Debug for Expansion {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Expansion").field(&&**self).finish()
    }
}

/// A sum other than zero, in the shape that MPFR keeps: a sign and `0.bits * 2^exponent`.
#[cfg(feature = "mpfr")]
pub(crate) trait BitString {
    /// The most words of 64 bits that a value has.
    const MOST_WORDS: usize;

    fn is_negative(&self) -> bool;
    fn exponent(&self) -> i32;
    /// The number of bits up to the last that is set.
    fn precision(&self) -> usize;
    /// The bits from number `64 * index` on, which must lie within the precision.
    fn word(&self, index: usize) -> u64;
}

/// Whether the terms are finite and, zeros apart, each lies below the lowest set bit of the next.
#[inline]
pub fn is_valid(terms: &[f64]) -> bool {
    // Every term so far is below 2^ceiling.
    let mut ceiling = i32::MIN;
    let mut valid = true;
    for &term in terms {
        let (significand, exponent) = decompose(term);
        if significand != 0 {
            valid &= exponent + significand.trailing_zeros() as i32 >= ceiling;
            ceiling = exponent + 64 - significand.leading_zeros() as i32;
        }
        valid &= term.is_finite();
    }
    valid
}
