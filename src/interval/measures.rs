//! The numbers that describe an interval.

use super::arithmetic::rounded_sum;
use super::{Ddi, INFINITY, Side};
use crate::real::{Fused, Real};
use crate::wide::Register;
use crate::{Dd, Rounding};

impl Ddi {
    /// The lower endpoint: -0 for zero, and `+inf` for the empty set.
    #[inline]
    pub fn inf(self) -> Dd {
        if self.lo.hi == 0.0 {
            Dd::from(-0.0)
        } else {
            self.lo
        }
    }

    /// The upper endpoint: +0 for zero, and `-inf` for the empty set.
    #[inline]
    pub fn sup(self) -> Dd {
        if self.hi.hi == 0.0 { Dd::ZERO } else { self.hi }
    }

    /// The midpoint rounded to nearest, which is a member. It is 0 for the whole line, the finite
    /// number farthest out for a half line, and NaN for the empty set.
    pub fn mid(self) -> Dd {
        let mid = match (self.lo.hi.is_finite(), self.hi.hi.is_finite()) {
            (true, true) => mean(self.lo, self.hi),
            (true, false) => Dd::MAX,
            (false, true) => -Dd::MAX,
            (false, false) => self.unless_empty(Dd::ZERO),
        };
        if mid.hi == 0.0 { Dd::ZERO } else { mid }
    }

    /// The midpoint and the radius.
    pub fn mid_rad(self) -> (Dd, Dd) {
        let mid = self.mid();
        let radius = if self.is_common() {
            Side::Upper.outer(distance(self.lo, mid), distance(mid, self.hi))
        } else {
            Dd::from(INFINITY)
        };
        (mid, self.unless_empty(radius))
    }

    /// The distance from [`mid`](Self::mid) to the farther endpoint, rounded up; NaN for the empty set.
    #[inline]
    pub fn rad(self) -> Dd {
        self.mid_rad().1
    }

    /// The width, rounded up; NaN for the empty set.
    #[inline]
    pub fn wid(self) -> Dd {
        self.unless_empty(distance(self.lo, self.hi))
    }

    /// The greatest magnitude of a member; NaN for the empty set.
    #[inline]
    pub fn mag(self) -> Dd {
        self.unless_empty(self.abs().hi.abs())
    }

    /// The least magnitude of a member; NaN for the empty set.
    #[inline]
    pub fn mig(self) -> Dd {
        self.unless_empty(self.abs().lo.abs())
    }

    #[inline]
    fn unless_empty(self, x: Dd) -> Dd {
        if self.is_empty() {
            Dd::from(f64::NAN)
        } else {
            x
        }
    }
}

/// `hi - lo` rounded up.
fn distance(lo: Dd, hi: Dd) -> Dd {
    rounded_sum(hi, -lo, Side::Upper).abs()
}

/// `(x + y) / 2`, rounded once.
fn mean(x: Dd, y: Dd) -> Dd {
    let half = y.ldexp(-1);
    if half.ldexp(1) == y {
        return x.fma(Dd::from(0.5), half);
    }
    let mut sum = Register::new();
    for limb in [x.hi, x.lo, y.hi, y.lo] {
        sum.add_ldexp(limb, -1);
    }
    Dd::from_register(sum, Rounding::Nearest)
}
