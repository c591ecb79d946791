//! The functions of one argument whose range comes from the endpoints alone.

use super::endpoint::{beside_one, beyond, bound, within};
use super::{Ddi, INFINITY, Side};
use crate::Dd;
use crate::eft::fast_two_sum;
use crate::elementary::{
    Acos, Acosh, Asin, Asinh, Atan, Atanh, Cbrt, Cosh, Exp, Exp2, Exp10, Expm1, Log, Log1p, Log2,
    Log10, Sinh, Tanh,
};
use crate::wide::pow2;

const UNIT: Ddi = Ddi::between(-1.0, 1.0);
const POSITIVE: Ddi = Ddi::between(0.0, INFINITY);
const FROM_ONE: Ddi = Ddi::between(1.0, INFINITY);
const FROM_MINUS_ONE: Ddi = Ddi::between(-1.0, INFINITY);
const ALL: Ddi = Ddi::ENTIRE;

/// The range over `x` of an increasing function. Its values or limits at the ends of `domain` are the ends of `range`,
/// and `at` bounds it at a point in between.
#[inline(never)]
fn rising(x: Ddi, domain: &Ddi, range: &Ddi, at: fn(Dd, Side) -> Dd) -> Ddi {
    if domain.lo.hi < x.lo.hi && x.lo.hi <= x.hi.hi && x.hi.hi < domain.hi.hi {
        return Ddi::from_ends(|side| at(x.end(side), side));
    }
    let x = x.intersection(*domain);
    if x.is_empty() {
        return x;
    }
    let result = Ddi::from_ends(|side| match x.end(side) {
        end if end == domain.lo => range.lo,
        end if end == domain.hi => range.hi,
        end => at(end, side),
    });
    // `x` meets the domain only in a pole, as `[-1, 0]` does for the logarithm.
    if result.lo.hi == INFINITY || result.hi.hi == -INFINITY {
        Ddi::EMPTY
    } else {
        result
    }
}

/// A bound of `log x` for `x = 1 + t`, where `t` is the low limb and at least 2^-400 in magnitude. Otherwise `None`.
///
/// Such a logarithm can be so near the double `t` that the kernel would need its second attempt. With `u = 2^-53`:
///
/// 1. `|t| <= u`, so `t - t²/2` is within about `u² |t| / 3` of the logarithm.
/// 2. The product and the subtraction round by `u² |t| / 2` each.
/// 3. So moving the result outward by `2u² |t|` covers all three.
#[inline(always)]
fn log_beside_one(x: Dd, side: Side) -> Option<Dd> {
    let t = x.lo;
    (x.hi == 1.0 && t.abs() >= pow2(-400)).then(|| {
        let pad = side.mirror(Dd::from(t.abs() * pow2(-105))).hi;
        let (hi, lo) = fast_two_sum(t, pad - 0.5 * t * t);
        Dd { hi, lo }
    })
}

impl Ddi {
    /// `e^x` for the members `x`.
    pub fn exp(self) -> Self {
        rising(self, &ALL, &POSITIVE, |x, side| {
            bound(Exp, [x], side, || beside_one(x.hi < 0.0))
        })
    }

    /// `2^x` for the members `x`.
    pub fn exp2(self) -> Self {
        rising(self, &ALL, &POSITIVE, |x, side| {
            bound(Exp2, [x], side, || beside_one(x.hi < 0.0))
        })
    }

    /// `10^x` for the members `x`.
    pub fn exp10(self) -> Self {
        rising(self, &ALL, &POSITIVE, |x, side| {
            bound(Exp10, [x], side, || beside_one(x.hi < 0.0))
        })
    }

    /// `e^x - 1` for the members `x`.
    pub fn expm1(self) -> Self {
        rising(self, &ALL, &FROM_MINUS_ONE, |x, side| {
            bound(Expm1, [x], side, || {
                Ddi { lo: x, ..ALL }.intersection(FROM_MINUS_ONE)
            })
        })
    }

    /// The natural logarithms of the positive members.
    pub fn log(self) -> Self {
        rising(self, &POSITIVE, &ALL, |x, side| {
            log_beside_one(x, side).unwrap_or_else(|| bound(Log, [x], side, || ALL))
        })
    }

    /// [`log`](Self::log), under the name that `f64` gives it.
    #[inline]
    pub fn ln(self) -> Self {
        self.log()
    }

    /// The logarithms to base 2 of the positive members.
    pub fn log2(self) -> Self {
        rising(self, &POSITIVE, &ALL, |x, side| {
            bound(Log2, [x], side, || ALL)
        })
    }

    /// The logarithms to base 10 of the positive members.
    pub fn log10(self) -> Self {
        rising(self, &POSITIVE, &ALL, |x, side| {
            bound(Log10, [x], side, || ALL)
        })
    }

    /// `log(1 + x)` for the members `x` above -1.
    pub fn log1p(self) -> Self {
        rising(self, &FROM_MINUS_ONE, &ALL, |x, side| {
            bound(Log1p, [x], side, || Ddi { hi: x, ..ALL })
        })
    }

    /// The cube roots.
    pub fn cbrt(self) -> Self {
        rising(self, &ALL, &ALL, |x, side| bound(Cbrt, [x], side, || ALL))
    }

    /// The hyperbolic sines.
    pub fn sinh(self) -> Self {
        rising(self, &ALL, &ALL, |x, side| {
            bound(Sinh, [x], side, || beyond(x))
        })
    }

    /// The hyperbolic tangents.
    pub fn tanh(self) -> Self {
        rising(self, &ALL, &UNIT, |x, side| {
            bound(Tanh, [x], side, || within(x).intersection(UNIT))
        })
    }

    /// The inverse hyperbolic sines.
    pub fn asinh(self) -> Self {
        rising(self, &ALL, &ALL, |x, side| {
            bound(Asinh, [x], side, || within(x))
        })
    }

    /// The inverse hyperbolic cosines of the members from 1 up.
    pub fn acosh(self) -> Self {
        rising(self, &FROM_ONE, &POSITIVE, |x, side| {
            bound(Acosh, [x], side, || POSITIVE)
        })
    }

    /// The inverse hyperbolic tangents of the members between -1 and 1.
    pub fn atanh(self) -> Self {
        rising(self, &UNIT, &ALL, |x, side| {
            bound(Atanh, [x], side, || beyond(x))
        })
    }

    /// The hyperbolic cosines.
    pub fn cosh(self) -> Self {
        rising(self.abs(), &POSITIVE, &FROM_ONE, |x, side| {
            bound(Cosh, [x], side, || FROM_ONE)
        })
    }

    /// The arcsines of the members from -1 to 1.
    pub fn asin(self) -> Self {
        let x = self.intersection(UNIT);
        rising(x, &ALL, &ALL, |x, side| {
            bound(Asin, [x], side, || beyond(x))
        })
    }

    /// The arccosines of the members from -1 to 1.
    pub fn acos(self) -> Self {
        let x = -self.intersection(UNIT);
        rising(x, &ALL, &ALL, |x, side| {
            bound(Acos, [-x], side, || POSITIVE)
        })
    }

    /// The arctangents.
    pub fn atan(self) -> Self {
        if self.is_common() {
            rising(self, &ALL, &ALL, |x, side| {
                bound(Atan, [x], side, || within(x))
            })
        } else {
            self.atan2(Self::ONE)
        }
    }
}
