//! Intervals as sets, and the comparisons of IEEE 1788.
//!
//! The endpoints of the empty set, `+inf` and `-inf`, make most formulas hold for it too.

use super::{Ddi, INFINITY};
use crate::Dd;

/// `x < y`, where an infinity counts as below itself.
#[inline]
fn below_or_unbounded(x: Dd, y: Dd) -> bool {
    x < y || (x == y && x.hi.is_infinite())
}

impl Ddi {
    /// The least interval that holds both.
    #[inline]
    pub fn hull(self, other: Self) -> Self {
        Self::from_ends(|side| side.outer(self.end(side), other.end(side)))
    }

    /// The numbers that are in both.
    #[inline]
    pub fn intersection(self, other: Self) -> Self {
        let both = Self::from_ends(|side| side.inner(self.end(side), other.end(side)));
        if both.lo <= both.hi {
            both
        } else {
            Self::EMPTY
        }
    }

    /// Whether it has no member.
    #[inline]
    pub fn is_empty(self) -> bool {
        self.lo.hi > self.hi.hi
    }

    /// Whether it holds every real number.
    #[inline]
    pub fn is_entire(self) -> bool {
        self.lo.hi == -INFINITY && self.hi.hi == INFINITY
    }

    /// Whether it has exactly one member.
    #[inline]
    pub fn is_singleton(self) -> bool {
        self.lo == self.hi
    }

    /// Whether it is bounded and not empty.
    #[inline]
    pub fn is_common(self) -> bool {
        self.lo.hi.is_finite() && self.hi.hi.is_finite()
    }

    /// Whether `x` is a member. An infinity never is.
    #[inline]
    pub fn contains(self, x: Dd) -> bool {
        x.hi.is_finite() && self.lo <= x && x <= self.hi
    }

    /// Whether every member is one of `other`.
    #[inline]
    pub fn subset(self, other: Self) -> bool {
        other.lo <= self.lo && self.hi <= other.hi
    }

    /// Whether `other` has members below and above every member.
    #[inline]
    pub fn interior(self, other: Self) -> bool {
        below_or_unbounded(other.lo, self.lo) && below_or_unbounded(self.hi, other.hi)
    }

    /// Whether they have no member in common.
    #[inline]
    pub fn disjoint(self, other: Self) -> bool {
        self.intersection(other).is_empty()
    }

    /// Whether neither endpoint is above that of `other`, or both sets are empty.
    #[inline]
    pub fn less(self, other: Self) -> bool {
        self.lo <= other.lo && self.hi <= other.hi
    }

    /// Whether each endpoint is below that of `other` or the same infinity, or both sets are empty.
    #[inline]
    pub fn strict_less(self, other: Self) -> bool {
        self.is_empty() == other.is_empty()
            && below_or_unbounded(self.lo, other.lo)
            && below_or_unbounded(self.hi, other.hi)
    }

    /// Whether no member is above any of `other`.
    #[inline]
    pub fn precedes(self, other: Self) -> bool {
        self.hi <= other.lo
    }

    /// Whether every member is below every one of `other`.
    #[inline]
    pub fn strict_precedes(self, other: Self) -> bool {
        below_or_unbounded(self.hi, other.lo)
    }
}
