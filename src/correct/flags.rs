//! The exceptions of IEEE 754.

use std::ops::{BitOr, BitOrAssign};

/// A set of IEEE 754 exceptions. The bits are those of the x87 status word.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Flags(u8);

impl Flags {
    /// The result is exact.
    pub const NONE: Self = Self(0);
    /// An argument is outside the domain, a signalling NaN or an invalid encoding.
    pub const INVALID: Self = Self(0x01);
    /// Finite arguments have an exactly infinite result.
    pub const DIVIDE_BY_ZERO: Self = Self(0x04);
    /// The result, rounded with an unbounded exponent, is above the largest finite number.
    pub const OVERFLOW: Self = Self(0x08);
    /// The result is inexact and, rounded with an unbounded exponent, below the normal numbers.
    pub const UNDERFLOW: Self = Self(0x10);
    /// The result was rounded.
    pub const INEXACT: Self = Self(0x20);

    /// The set as bits.
    #[inline]
    pub const fn bits(self) -> u8 {
        self.0
    }

    /// Whether every exception of `other` is in the set.
    #[inline]
    pub const fn contains(self, other: Self) -> bool {
        self.0 & other.0 == other.0
    }
}

impl BitOr for Flags {
    type Output = Self;

    #[inline]
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitOrAssign for Flags {
    #[inline]
    fn bitor_assign(&mut self, other: Self) {
        self.0 |= other.0;
    }
}
