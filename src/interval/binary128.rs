//! Conversions between intervals and binary128, rounded outward both ways.

use super::{Ddi, Side};
use crate::correct::dd_limbs;
use crate::real::Real;
use crate::{Dd, F128};

impl F128 {
    /// The tightest interval around the value; [`Ddi::ENTIRE`] if that is not finite.
    pub fn to_ddi(self) -> Ddi {
        if !self.is_finite() {
            return Ddi::ENTIRE;
        }
        Ddi::from_ends(|side| {
            let [hi, lo] = dd_limbs(self, side.rounding());
            // Beyond the range, the end that is nearer to zero stays finite.
            if hi.is_infinite() && !side.rounding().is_away(self.is_sign_negative()) {
                -side.mirror(Dd::MAX)
            } else {
                Dd { hi, lo }
            }
        })
    }

    /// The lower endpoint of `x` rounded down, and the upper one rounded up. The empty set gives `(+inf, -inf)`.
    pub fn bounds(x: Ddi) -> (Self, Self) {
        let bound = |side: Side| Self::from_dd(x.end(side), side.rounding()).0;
        (bound(Side::Lower), bound(Side::Upper))
    }
}
