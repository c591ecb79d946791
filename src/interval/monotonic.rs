//! The functions of one argument whose range comes from the endpoints alone.

use super::endpoint::{beside_one, beyond, bound, within};
use super::{Ddi, INFINITY, Side};
use crate::Dd;

const UNIT: Ddi = Ddi::between(-1.0, 1.0);
const POSITIVE: Ddi = Ddi::between(0.0, INFINITY);
const FROM_ONE: Ddi = Ddi::between(1.0, INFINITY);
const FROM_MINUS_ONE: Ddi = Ddi::between(-1.0, INFINITY);
const ALL: Ddi = Ddi::ENTIRE;

/// The range over `x` of a function that rises across `domain` from one end of `range` to the
/// other. `at` bounds it inside the domain.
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
    // Nothing but a pole is left.
    if result.lo.hi == INFINITY || result.hi.hi == -INFINITY {
        Ddi::EMPTY
    } else {
        result
    }
}

/// Defines each `name: domain => range, |x| an interval known to hold name(x);`.
macro_rules! rising_functions {
    ($($(#[$doc:meta])* $name:ident: $domain:ident => $range:ident, |$x:ident| $known:expr;)+) => {$(
        $(#[$doc])*
        pub fn $name(self) -> Self {
            rising(self, &$domain, &$range, |$x, side| bound!($name($x), side, $known))
        }
    )+};
}

impl Ddi {
    rising_functions! {
        /// `e^x` for the members `x`.
        exp: ALL => POSITIVE, |x| beside_one(x.hi < 0.0);
        /// `2^x` for the members `x`.
        exp2: ALL => POSITIVE, |x| beside_one(x.hi < 0.0);
        /// `10^x` for the members `x`.
        exp10: ALL => POSITIVE, |x| beside_one(x.hi < 0.0);
        /// `e^x - 1` for the members `x`.
        expm1: ALL => FROM_MINUS_ONE, |x| Ddi { lo: x, ..ALL }.intersection(FROM_MINUS_ONE);
        /// The natural logarithms of the positive members.
        log: POSITIVE => ALL, |x| ALL;
        /// The logarithms to base 2 of the positive members.
        log2: POSITIVE => ALL, |x| ALL;
        /// The logarithms to base 10 of the positive members.
        log10: POSITIVE => ALL, |x| ALL;
        /// `log(1 + x)` for the members `x` above -1.
        log1p: FROM_MINUS_ONE => ALL, |x| Ddi { hi: x, ..ALL };
        /// The cube roots.
        cbrt: ALL => ALL, |x| ALL;
        /// The hyperbolic sines.
        sinh: ALL => ALL, |x| beyond(x);
        /// The hyperbolic tangents.
        tanh: ALL => UNIT, |x| within(x).intersection(UNIT);
        /// The inverse hyperbolic sines.
        asinh: ALL => ALL, |x| within(x);
        /// The inverse hyperbolic cosines of the members from 1 up.
        acosh: FROM_ONE => POSITIVE, |x| POSITIVE;
        /// The inverse hyperbolic tangents of the members between -1 and 1.
        atanh: UNIT => ALL, |x| beyond(x);
    }

    /// The hyperbolic cosines.
    pub fn cosh(self) -> Self {
        rising(self.abs(), &POSITIVE, &FROM_ONE, |x, side| {
            bound!(cosh(x), side, FROM_ONE)
        })
    }

    /// The arcsines of the members from -1 to 1.
    pub fn asin(self) -> Self {
        let x = self.intersection(UNIT);
        rising(x, &ALL, &ALL, |x, side| bound!(asin(x), side, beyond(x)))
    }

    /// The arccosines of the members from -1 to 1.
    pub fn acos(self) -> Self {
        let x = -self.intersection(UNIT);
        rising(x, &ALL, &ALL, |x, side| bound!(acos(-x), side, POSITIVE))
    }

    /// The arctangents.
    pub fn atan(self) -> Self {
        if self.is_common() {
            rising(self, &ALL, &ALL, |x, side| bound!(atan(x), side, within(x)))
        } else {
            self.atan2(Self::ONE)
        }
    }
}
