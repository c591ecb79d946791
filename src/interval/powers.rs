//! Powers and the hypotenuse.

use super::arithmetic::over_corners;
use super::endpoint::{beside_one, bound};
use super::{Ddi, INFINITY, Side};
use crate::Dd;
use crate::elementary::{Hypot, Pow, Powi};
use crate::real::Real;
use crate::real::arithmetic::is_special;

impl Ddi {
    /// `x^y` for the members `x > 0` and `y` of `exponent`, and `0^y = 0` for `y > 0`. Negative
    /// members are left out even for an integer `y`: use [`pown`](Self::pown).
    pub fn pow(self, exponent: Self) -> Self {
        let base = self.intersection(Self::between(0.0, INFINITY));
        if base.hi.hi != 0.0 {
            over_corners(base, Dd::ONE, exponent, power)
        } else if exponent.hi.hi > 0.0 {
            Self::ZERO
        } else {
            Self::EMPTY
        }
    }

    /// `x^n` for the members `x`, without zero if `n` is negative. `0^0` is 1.
    pub fn pown(self, n: i64) -> Self {
        let x = if n & 1 == 0 { self.abs() } else { self };
        match n {
            _ if x.is_empty() || (n < 0 && x == Self::ZERO) => Self::EMPTY,
            -1 => x.recip(),
            0 => Self::ONE,
            1 => x,
            2 => x.sqr(),
            3.. => Self::from_ends(|side| integer_power(x.end(side), n, side)),
            _ if x.straddles_zero() => Self::ENTIRE,
            _ => {
                let size = x.abs();
                let falling = |side: Side| integer_power(size.end(side.opposite_if(true)), n, side);
                let result = Self::from_ends(falling);
                if x.lo.hi < 0.0 { -result } else { result }
            }
        }
    }

    /// `sqrt(x^2 + y^2)` for the members `x` and those `y` of `other`.
    pub fn hypot(self, other: Self) -> Self {
        if self.is_empty() || other.is_empty() {
            return Self::EMPTY;
        }
        let (x, y) = (self.abs(), other.abs());
        Self::from_ends(|side| hypotenuse(x.end(side), y.end(side), side))
    }
}

/// A bound of `x^y` or of its limit along an edge of the box, for `x >= 0`.
#[inline(never)]
fn power(x: Dd, y: Dd, side: Side) -> Dd {
    let below_one = || (x < Dd::ONE) != (y.hi < 0.0);
    if y.hi == 0.0 || x == Dd::ONE {
        Dd::ONE
    } else if is_special(x.hi) || is_special(y.hi) {
        Dd::from(if below_one() { 0.0 } else { INFINITY })
    } else {
        bound(Pow, [x, y], side, || beside_one(below_one()))
    }
}

/// A bound of `x^n` or of its limit, where `x >= 0` if `n` is even or negative.
#[inline(never)]
fn integer_power(x: Dd, n: i64, side: Side) -> Dd {
    match is_special(x.hi) {
        true if n > 0 => x,
        true => Dd::from(if x.hi == 0.0 { INFINITY } else { 0.0 }),
        false => bound(Powi(n), [x], side, || Ddi::ENTIRE),
    }
}

/// A bound of `sqrt(x^2 + y^2)`, for sides that are not negative.
#[inline(never)]
fn hypotenuse(x: Dd, y: Dd, side: Side) -> Dd {
    let longer = || Side::Upper.outer(x, y);
    if is_special(x.hi) || is_special(y.hi) {
        longer()
    } else {
        bound(Hypot, [x, y], side, || Ddi {
            lo: longer(),
            ..Ddi::ENTIRE
        })
    }
}
