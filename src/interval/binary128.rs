//! Conversions between intervals and binary128, rounded outward both ways.

use super::{Ddi, Side};
use crate::correct::dd_limbs;
use crate::real::Real;
use crate::{Dd, F128};

impl From<F128> for Ddi {
    /// The tightest interval around `x`; [`Ddi::ENTIRE`] if it is not finite.
    fn from(x: F128) -> Self {
        if !x.is_finite() {
            return Self::ENTIRE;
        }
        Self::from_ends(|side| {
            let [hi, lo] = dd_limbs(x, side.rounding());
            // Beyond the range, the end that is nearer to zero stays finite.
            if hi.is_infinite() && !side.rounding().is_away(x.is_sign_negative()) {
                -side.mirror(Dd::MAX)
            } else {
                Dd { hi, lo }
            }
        })
    }
}

impl F128 {
    /// The lower endpoint of `x` rounded down, and the upper one rounded up. The empty set gives `(+inf, -inf)`.
    pub fn bounds(x: Ddi) -> (Self, Self) {
        let bound = |side: Side| Self::from_dd(x.end(side), side.rounding()).0;
        (bound(Side::Lower), bound(Side::Upper))
    }
}
