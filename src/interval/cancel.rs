//! The cancellative subtraction and addition of IEEE 1788, which undo a sum of intervals.

use super::Ddi;
use super::arithmetic::rounded_sum;
use crate::wide::Register;

impl Ddi {
    /// The tightest interval `z` such that `other + z` holds `self`, if both are bounded and `self`
    /// is at least as wide as `other`. So it takes the term `other` out of a sum again.
    ///
    /// It is empty if `self` is empty and `other` is bounded or empty. In every other case there is
    /// no answer, and it is [`Self::ENTIRE`].
    pub fn cancel_minus(self, other: Self) -> Self {
        if self.is_empty() && (other.is_empty() || other.is_common()) {
            return Self::EMPTY;
        } else if !self.is_common() || !other.is_common() {
            return Self::ENTIRE;
        }
        let z = Self::from_ends(|side| rounded_sum(self.end(side), -other.end(side), side));
        // `self` is wide enough exactly if the two exact differences are in order. Each lies between the two doubles
        // next to its endpoint's first limb, so those usually decide.
        let is_clearly_in_order = z.lo.hi.next_up() < z.hi.hi.next_down();
        if is_clearly_in_order || !self.is_narrower_than(other) {
            z
        } else {
            Self::ENTIRE
        }
    }

    /// `self.cancel_minus(-other)`.
    #[inline]
    pub fn cancel_plus(self, other: Self) -> Self {
        self.cancel_minus(-other)
    }

    /// Compares the exact widths of two bounded intervals.
    fn is_narrower_than(self, other: Self) -> bool {
        let ends = [self.hi, -self.lo, -other.hi, other.lo];
        Register::from_terms(ends.map(|end| [end.hi, end.lo]).as_flattened()).signum() < 0
    }
}
