//! The operations that never round.

use std::ops::Neg;

use super::{Ddi, Side};
use crate::Dd;
use crate::real::{Integral, Real};

impl Neg for Ddi {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self {
            lo: -self.hi,
            hi: -self.lo,
        }
    }
}

impl Neg for &Ddi {
    type Output = Ddi;

    #[inline]
    fn neg(self) -> Ddi {
        -*self
    }
}

impl Ddi {
    /// The magnitudes.
    #[inline]
    pub fn abs(self) -> Self {
        if self.straddles_zero() {
            Self {
                lo: Dd::ZERO,
                hi: Side::Upper.outer(-self.lo, self.hi),
            }
        } else {
            std::hint::select_unpredictable(self.lo.hi < 0.0, -self, self)
        }
    }

    /// The lesser of a member of each.
    #[inline]
    pub fn min(self, other: Self) -> Self {
        if self.is_empty() || other.is_empty() {
            return Self::EMPTY;
        }
        Self::from_ends(|side| Side::Lower.outer(self.end(side), other.end(side)))
    }

    /// The greater of a member of each.
    #[inline]
    pub fn max(self, other: Self) -> Self {
        -(-self).min(-other)
    }

    /// The signs: -1, 0 or 1.
    #[inline]
    pub fn sign(self) -> Self {
        if self.is_empty() {
            return self;
        }
        let sign = |x: f64| f64::from(i8::from(x > 0.0) - i8::from(x < 0.0));
        Self::between(sign(self.lo.hi), sign(self.hi.hi))
    }

    /// The members rounded down to integers.
    #[inline]
    pub fn floor(self) -> Self {
        Self::from_ends(|side| self.end(side).floor())
    }

    /// The members rounded up to integers.
    #[inline]
    pub fn ceil(self) -> Self {
        Self::from_ends(|side| self.end(side).ceil())
    }

    /// The members rounded toward zero to integers.
    #[inline]
    pub fn trunc(self) -> Self {
        Self::from_ends(|side| self.end(side).trunc())
    }

    /// The nearest integers, halves away from zero.
    #[inline]
    pub fn round(self) -> Self {
        Self::from_ends(|side| self.end(side).round())
    }

    /// The nearest integers, halves to even.
    #[inline]
    pub fn rint(self) -> Self {
        Self::from_ends(|side| self.end(side).rint())
    }
}
