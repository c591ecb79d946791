//! Elementary functions and constants of dd, qd and q50.

mod dd_power;
mod evaluate;
mod functions;
mod shortcuts;

use super::{Real, pack};
use crate::wide::{Approx, pow2};
use crate::{Dd, Q50, Qd, elementary};

/// The same limbs in another type. It converts a generic type to what it is known to be.
#[inline(always)]
fn cast<A: Real, B: Real>(x: A) -> B {
    B::from_limbs_unchecked(x.limbs())
}

/// Calls a function through one concrete function for each format, so that the kernels are compiled
/// once, here, and not in every crate that uses them.
///
/// [`dd_power`] puts its own functions in front of those of [`shortcuts`], as that does for [`functions`].
macro_rules! compiled_once {
    ($name:ident($($x:ident),+ $(; $n:ident)?)) => {{
        fn dd($($x: Dd),+ $(, $n: i64)?) -> Dd {
            dd_power::$name($($x),+ $(, $n)?)
        }
        fn qd($($x: Qd),+ $(, $n: i64)?) -> Qd {
            shortcuts::$name($($x),+ $(, $n)?)
        }
        fn q50($($x: Q50),+ $(, $n: i64)?) -> Q50 {
            shortcuts::$name($($x),+ $(, $n)?)
        }
        match Self::PRECISION {
            Dd::PRECISION => cast(dd($(cast($x)),+ $(, $n)?)),
            Qd::PRECISION => cast(qd($(cast($x)),+ $(, $n)?)),
            _ => cast(q50($(cast($x)),+ $(, $n)?)),
        }
    }};
}

/// Defines methods of one argument.
macro_rules! unary {
    ($($(#[$doc:meta])* $name:ident;)+) => {$(
        $(#[$doc])*
        #[inline]
        fn $name(self) -> Self {
            let x = self;
            compiled_once!($name(x))
        }
    )+};
}

#[inline(always)]
fn constant<T: Real>(narrow: Approx<2>, wide: Approx<4>) -> T {
    if T::LIMBS == 2 {
        pack::nearest(narrow)
    } else {
        pack::nearest(wide)
    }
}

/// The elementary functions, under their C names, and mathematical constants.
///
/// For every argument, a function is within [`ELEMENTARY_BOUND`](Self::ELEMENTARY_BOUND) of the
/// true result, and equals it if that has at most [`PRECISION`](Real::PRECISION) significant bits.
/// Special values follow Annex F of the C standard; outside its domain a function gives NaN.
///
/// ```
/// use lastbit::prelude::*;
///
/// assert_eq!(Dd::from(8.0).log2(), Dd::from(3.0));
/// assert_eq!(Qd::from(1e22).sin().to_f64(), -0.8522008497671888);
/// assert_eq!((Dd::ONE + 1e-200).log().to_f64(), 1e-200);
/// ```
pub trait Elementary: Real {
    /// The relative error of every function: 2^-105 for dd, 2^-210 for qd and 2^-193 for q50.
    /// Where limbs underflow, add 2^-1070 absolute.
    ///
    /// Proved: a kernel's result is used only if its rigorous bound is below 2^-108 (dd) or 2^-216,
    /// and rounding to limbs adds at most 2^-107 (dd), 2^-215 (qd) or 2^-201 (q50). Integer
    /// powers and roots of a dd have a proof of their own, beside their code.
    const ELEMENTARY_BOUND: f64 = pow2(match Self::PRECISION {
        Dd::PRECISION => -105,
        Qd::PRECISION => -210,
        _ => -193,
    });

    unary! {
        /// `e^self`.
        exp;
        /// `2^self`.
        exp2;
        /// `10^self`.
        exp10;
        /// `e^self - 1`, accurate near zero.
        expm1;
        /// The natural logarithm.
        log;
        /// The logarithm to base 2.
        log2;
        /// The logarithm to base 10.
        log10;
        /// `log(1 + self)`, accurate near zero.
        log1p;
        /// The cube root.
        cbrt;
        /// `1 / sqrt(self)`; a zero gives the infinity of its sign.
        rsqrt;
        /// The sine of an angle in radians.
        sin;
        /// The cosine of an angle in radians.
        cos;
        /// The tangent of an angle in radians.
        tan;
        /// The arcsine, in `[-pi/2, pi/2]`.
        asin;
        /// The arccosine, in `[0, pi]`.
        acos;
        /// The arctangent, in `[-pi/2, pi/2]`.
        atan;
        /// The hyperbolic sine.
        sinh;
        /// The hyperbolic cosine.
        cosh;
        /// The hyperbolic tangent.
        tanh;
        /// The inverse hyperbolic sine.
        asinh;
        /// The inverse hyperbolic cosine.
        acosh;
        /// The inverse hyperbolic tangent.
        atanh;
    }

    /// `self^y`. A negative `self` needs an integer `y`.
    #[inline]
    fn pow(self, y: Self) -> Self {
        let x = self;
        compiled_once!(pow(x, y))
    }

    /// `self^n`; 1 for `n = 0`, even from NaN.
    #[inline]
    fn powi(self, n: i64) -> Self {
        let x = self;
        compiled_once!(powi(x; n))
    }

    /// `self^(1/n)`. A negative `self` needs an odd `n`, and `n = 0` gives NaN.
    #[inline]
    fn rootn(self, n: i64) -> Self {
        let x = self;
        compiled_once!(rootn(x; n))
    }

    /// `sqrt(self^2 + y^2)`, without overflow or underflow on the way.
    #[inline]
    fn hypot(self, y: Self) -> Self {
        let x = self;
        compiled_once!(hypot(x, y))
    }

    /// The angle of the point `(x, self)`, in `[-pi, pi]`.
    #[inline]
    fn atan2(self, x: Self) -> Self {
        let y = self;
        compiled_once!(atan2(y, x))
    }

    /// The sine and the cosine, with the same bits as [`sin`](Self::sin) and [`cos`](Self::cos).
    #[inline]
    fn sincos(self) -> (Self, Self) {
        fn both<A: Real, B: Real>((sine, cosine): (A, A)) -> (B, B) {
            (cast(sine), cast(cosine))
        }
        fn dd(x: Dd) -> (Dd, Dd) {
            functions::sincos(x)
        }
        fn qd(x: Qd) -> (Qd, Qd) {
            functions::sincos(x)
        }
        fn q50(x: Q50) -> (Q50, Q50) {
            functions::sincos(x)
        }
        match Self::PRECISION {
            Dd::PRECISION => both(dd(cast(self))),
            Qd::PRECISION => both(qd(cast(self))),
            _ => both(q50(cast(self))),
        }
    }

    /// Pi, rounded to nearest.
    #[inline]
    fn pi() -> Self {
        constant(elementary::pi(), elementary::pi())
    }

    /// The base of natural logarithms, rounded to nearest.
    #[inline]
    fn e() -> Self {
        constant(elementary::e(), elementary::e())
    }

    /// The natural logarithm of 2, rounded to nearest.
    #[inline]
    fn ln2() -> Self {
        constant(elementary::ln2(), elementary::ln2())
    }

    /// The natural logarithm of 10, rounded to nearest.
    #[inline]
    fn ln10() -> Self {
        constant(elementary::ln10(), elementary::ln10())
    }

    /// The scale of a rounding error, for tolerances: 2^-104 for dd and 2^-209 for qd, as in QD,
    /// and 2^-200 for q50.
    #[inline]
    fn epsilon() -> Self {
        Self::from(pow2(match Self::PRECISION {
            Dd::PRECISION => -104,
            Qd::PRECISION => -209,
            _ => -200,
        }))
    }
}

impl<T: Real> Elementary for T {}
