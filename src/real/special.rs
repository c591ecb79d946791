//! The error and gamma functions, `sinpi` and `cospi` of dd, qd and q50.
//!
//! As in the elementary functions, each method handles its special values and hands the rest to the
//! kernel of its name.

use super::elementary::{entire, first, is_odd};
use super::{Integral, Real};
use crate::elementary::{Cospi, Erf, Erfc, Lgamma, Sinpi, Tgamma};

const INFINITY: f64 = f64::INFINITY;
const NAN: f64 = f64::NAN;

/// The error and gamma functions, and the sine and cosine of `pi x`, under their C names.
///
/// They keep the promises of [`Elementary`](super::Elementary): its relative
/// [bound](super::Elementary::ELEMENTARY_BOUND) for every argument, also beside zeros and poles,
/// exact results where they fit, and the special values of Annex F. The trait is not in the prelude.
///
/// ```
/// use lastbit::prelude::*;
/// use lastbit::real::Special;
///
/// assert_eq!(Dd::from(6.0).tgamma(), Dd::from(120.0));
/// assert_eq!((Qd::from(1e300) + 0.5).sinpi(), Qd::ONE);
/// assert_eq!((Dd::ONE + 1e-200).lgamma().to_f64(), -5.7721566490153285e-201);
/// ```
pub trait Special: Real {
    /// The error function.
    #[inline]
    fn erf(self) -> Self {
        entire(Erf, self, [-1.0, 1.0])
    }

    /// `1 - erf(self)`, accurate for large arguments.
    #[inline]
    fn erfc(self) -> Self {
        entire(Erfc, self, [2.0, 0.0])
    }

    /// The gamma function. A zero gives the infinity of its sign, and a negative integer NaN.
    #[inline]
    fn tgamma(self) -> Self {
        match first(self) {
            head @ 0.0 => Self::from(INFINITY.copysign(head)),
            _ if is_pole(self) => Self::from(NAN),
            _ => entire(Tgamma, self, [NAN, INFINITY]),
        }
    }

    /// The logarithm of the gamma function's magnitude; infinite at zero and the negative integers.
    #[inline]
    fn lgamma(self) -> Self {
        if is_pole(self) {
            Self::from(INFINITY)
        } else {
            entire(Lgamma, self, [INFINITY, INFINITY])
        }
    }

    /// [`lgamma`](Self::lgamma) and the sign of the gamma function, which is 1 where that is NaN.
    #[inline]
    fn lgamma_r(self) -> (Self, i32) {
        let negative = match first(self) {
            head @ 0.0 => head.is_sign_negative(),
            head if head > 0.0 || !head.is_finite() || is_pole(self) => false,
            _ => is_odd(self.floor()) == Some(true),
        };
        (self.lgamma(), if negative { -1 } else { 1 })
    }

    /// `sin(pi * self)`. An integer gives the zero of its sign.
    #[inline]
    fn sinpi(self) -> Self {
        entire(Sinpi, self, [NAN, NAN])
    }

    /// `cos(pi * self)`. An integer plus one half gives +0.
    #[inline]
    fn cospi(self) -> Self {
        entire(Cospi, self, [NAN, NAN])
    }
}

impl<T: Real> Special for T {}

/// Whether `x` is zero or a negative integer.
#[inline(always)]
fn is_pole<T: Real>(x: T) -> bool {
    (f64::MIN..=0.0).contains(&first(x)) && is_odd(x).is_some()
}
