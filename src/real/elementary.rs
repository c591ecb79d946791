//! Elementary functions and constants of dd, qd and q50.
//!
//! Each method handles its special values, as in Annex F of the C standard, and hands the rest to the
//! [`Function`] of its name.

use std::cmp::Ordering::{self, Equal, Greater, Less};

use super::Real;
use super::evaluate::Precision;
use crate::elementary::{
    Acos, Acosh, Asin, Asinh, Atan, Atan2, Atanh, Cos, Cosh, Exp, Exp2, Exp10, Expm1, Function,
    Hypot, Log, Log1p, Log2, Log10, Pow, Powi, Rootn, Rsqrt, Sin, Sinh, Tan, Tanh, constants,
};
use crate::lanes::dispatch;
use crate::wide::decompose;

const INFINITY: f64 = f64::INFINITY;
const NAN: f64 = f64::NAN;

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
    /// It is proved in two steps:
    ///
    /// 1. A kernel computes a rigorous bound on its own error. Its result is used only if that is below 2^-108 for dd,
    ///    or 2^-216 for qd and q50.
    /// 2. Rounding that result to limbs adds at most 2^-107 for dd, 2^-215 for qd and 2^-201 for q50.
    ///
    /// Integer powers, roots, `exp`, `log`, `sin` and `cos` of a dd have kernels of their own, with the proofs beside
    /// their code.
    const ELEMENTARY_BOUND: f64 = Self::FUNCTION_BOUND;

    /// `e^self`.
    #[inline]
    fn exp(self) -> Self {
        self.own_exp(|x| entire(Exp, x, [0.0, INFINITY]))
    }

    /// `2^self`.
    #[inline]
    fn exp2(self) -> Self {
        entire(Exp2, self, [0.0, INFINITY])
    }

    /// `10^self`.
    #[inline]
    fn exp10(self) -> Self {
        entire(Exp10, self, [0.0, INFINITY])
    }

    /// `e^self - 1`, accurate near zero.
    #[inline]
    fn expm1(self) -> Self {
        entire(Expm1, self, [-1.0, INFINITY])
    }

    /// The natural logarithm.
    #[inline]
    fn log(self) -> Self {
        self.own_log(|x| logarithm(Log, x))
    }

    /// The logarithm to base 2.
    #[inline]
    fn log2(self) -> Self {
        logarithm(Log2, self)
    }

    /// The logarithm to base 10.
    #[inline]
    fn log10(self) -> Self {
        logarithm(Log10, self)
    }

    /// `log(1 + self)`, accurate near zero.
    #[inline]
    fn log1p(self) -> Self {
        let head = first(self);
        if (head > -1.0 && head < INFINITY) || versus_one(self) == Some(Less) {
            evaluate(Log1p, [self])
        } else if versus_one(self) == Some(Equal) {
            Self::from(-INFINITY)
        } else {
            Self::from(if head < 0.0 { NAN } else { head + head })
        }
    }

    /// `self^y`. A negative `self` needs an integer `y`.
    #[inline]
    fn pow(self, y: Self) -> Self {
        if is_positive(first(self)) && first(y).is_finite() && y.limbs() != Self::ONE.limbs() {
            evaluate(Pow, [self, y])
        } else {
            unusual_pow(self, y)
        }
    }

    /// `self^n`; 1 for `n = 0`, even from NaN.
    #[inline]
    fn powi(self, n: i64) -> Self {
        integer_power(self, n)
    }

    /// `self^(1/n)`. A negative `self` needs an odd `n`, and `n = 0` gives NaN.
    #[inline]
    fn rootn(self, n: i64) -> Self {
        match n {
            _ if n == 0 || (n & 1 == 0 && first(self) < 0.0) => Self::from(NAN),
            _ if !is_positive(first(self).abs()) => limiting_power(first(self), n < 0, n & 1 != 0),
            1 => self,
            _ => finite_rootn(self, n),
        }
    }

    /// The cube root.
    #[inline]
    fn cbrt(self) -> Self {
        self.rootn(3)
    }

    /// `1 / sqrt(self)`; a zero gives the infinity of its sign.
    #[inline]
    fn rsqrt(self) -> Self {
        match first(self) {
            head if is_positive(head) => finite_rsqrt(self),
            head @ 0.0 => Self::from(1.0 / head),
            _ => self.rootn(-2),
        }
    }

    /// `sqrt(self^2 + y^2)`, without overflow or underflow on the way.
    #[inline]
    fn hypot(self, y: Self) -> Self {
        match (first(self).abs(), first(y).abs()) {
            (a, b) if is_positive(a) && is_positive(b) => evaluate(Hypot, [self, y]),
            (INFINITY, _) | (_, INFINITY) => Self::from(INFINITY),
            (a, b) if a.is_nan() || b.is_nan() => Self::from(a + b),
            (0.0, _) => y.abs(),
            _ => self.abs(),
        }
    }

    /// The sine of an angle in radians.
    #[inline]
    fn sin(self) -> Self {
        self.own_sin(|x| entire(Sin, x, [NAN, NAN]))
    }

    /// The cosine of an angle in radians.
    #[inline]
    fn cos(self) -> Self {
        self.own_cos(|x| entire(Cos, x, [NAN, NAN]))
    }

    /// The tangent of an angle in radians.
    #[inline]
    fn tan(self) -> Self {
        entire(Tan, self, [NAN, NAN])
    }

    /// The sine and the cosine, with the same bits as [`sin`](Self::sin) and [`cos`](Self::cos).
    #[inline]
    fn sincos(self) -> (Self, Self) {
        self.own_sincos(|x| {
            if first(x).is_finite()
                && let Some(both) = Self::KernelWords::sincos(x)
            {
                both
            } else {
                (x.sin(), x.cos())
            }
        })
    }

    /// The arcsine, in `[-pi/2, pi/2]`.
    #[inline]
    fn asin(self) -> Self {
        match versus_one(self) {
            Some(Less | Equal) => evaluate(Asin, [self]),
            _ => Self::from(NAN),
        }
    }

    /// The arccosine, in `[0, pi]`.
    #[inline]
    fn acos(self) -> Self {
        match versus_one(self) {
            Some(Less | Equal) => evaluate(Acos, [self]),
            _ => Self::from(NAN),
        }
    }

    /// The arctangent, in `[-pi/2, pi/2]`.
    #[inline]
    fn atan(self) -> Self {
        if first(self).is_finite() {
            evaluate(Atan, [self])
        } else {
            self.atan2(Self::ONE)
        }
    }

    /// The angle of the point `(x, self)`, in `[-pi, pi]`.
    #[inline]
    fn atan2(self, x: Self) -> Self {
        let (rise, run) = (first(self), first(x));
        if rise.is_finite() && run.is_finite() {
            evaluate(Atan2, [self, x])
        } else if rise.is_nan() || run.is_nan() {
            Self::from(rise + run)
        } else {
            // Beside an infinity, a finite coordinate counts as zero.
            let limit = |head: f64| Self::from(f64::from(head.is_infinite()).copysign(head));
            evaluate(Atan2, [limit(rise), limit(run)])
        }
    }

    /// The hyperbolic sine.
    #[inline]
    fn sinh(self) -> Self {
        entire(Sinh, self, [-INFINITY, INFINITY])
    }

    /// The hyperbolic cosine.
    #[inline]
    fn cosh(self) -> Self {
        entire(Cosh, self, [INFINITY, INFINITY])
    }

    /// The hyperbolic tangent.
    #[inline]
    fn tanh(self) -> Self {
        entire(Tanh, self, [-1.0, 1.0])
    }

    /// The inverse hyperbolic sine.
    #[inline]
    fn asinh(self) -> Self {
        entire(Asinh, self, [-INFINITY, INFINITY])
    }

    /// The inverse hyperbolic cosine.
    #[inline]
    fn acosh(self) -> Self {
        match first(self) {
            INFINITY => self,
            head if head > 0.0 && versus_one(self) != Some(Less) => evaluate(Acosh, [self]),
            _ => Self::from(NAN),
        }
    }

    /// The inverse hyperbolic tangent.
    #[inline]
    fn atanh(self) -> Self {
        match versus_one(self) {
            Some(Less) => evaluate(Atanh, [self]),
            Some(Equal) => Self::from(INFINITY.copysign(first(self))),
            _ => Self::from(NAN),
        }
    }

    /// Pi, rounded to nearest.
    #[inline]
    fn pi() -> Self {
        Self::KernelWords::constant(constants::pi())
    }

    /// The base of natural logarithms, rounded to nearest.
    #[inline]
    fn e() -> Self {
        Self::KernelWords::constant(constants::e())
    }

    /// The natural logarithm of 2, rounded to nearest.
    #[inline]
    fn ln2() -> Self {
        Self::KernelWords::constant(constants::ln2())
    }

    /// The natural logarithm of 10, rounded to nearest.
    #[inline]
    fn ln10() -> Self {
        Self::KernelWords::constant(constants::ln10())
    }

    /// The scale of a rounding error, for tolerances: 2^-104 for dd and 2^-209 for qd, as in QD,
    /// and 2^-200 for q50.
    #[inline]
    fn epsilon() -> Self {
        Self::from(Self::TOLERANCE)
    }
}

impl<T: Real> Elementary for T {}

#[inline(always)]
fn evaluate<T: Real, const K: usize>(function: impl Function<K>, x: [T; K]) -> T {
    T::KernelWords::evaluate(function, x)
}

/// A function of every finite number, with its `limits` at `-inf` and `inf`.
#[inline(always)]
pub(super) fn entire<T: Real>(function: impl Function<1>, x: T, limits: [f64; 2]) -> T {
    match first(x) {
        head if head.is_finite() => evaluate(function, [x]),
        head if head.is_nan() => T::from(head + head),
        head => T::from(limits[usize::from(head > 0.0)]),
    }
}

#[inline(always)]
fn logarithm<T: Real>(function: impl Function<1>, x: T) -> T {
    match first(x) {
        head if is_positive(head) => evaluate(function, [x]),
        0.0 => T::from(-INFINITY),
        head => T::from(if head < 0.0 { NAN } else { head + head }),
    }
}

dispatch! {
    fn integer_power[T: Real](x: T, n: i64) -> T {
        x.own_powi(n).unwrap_or_else(|| shared_powi(x, n))
    }

    fn finite_rootn[T: Real](x: T, n: i64) -> T {
        x.own_rootn(n).unwrap_or_else(|| evaluate(Rootn(n), [x]))
    }

    fn finite_rsqrt[T: Real](x: T) -> T {
        x.own_rsqrt().unwrap_or_else(|| evaluate(Rsqrt, [x]))
    }
}

#[inline(never)]
fn shared_powi<T: Real>(x: T, n: i64) -> T {
    match n {
        0 => T::ONE,
        _ if !is_positive(first(x).abs()) => limiting_power(first(x), n < 0, n & 1 != 0),
        1 => x,
        _ => evaluate(Powi(n), [x]),
    }
}

/// The first limb, which has the sign and the class of the value.
#[inline(always)]
pub(super) fn first<T: Real>(x: T) -> f64 {
    x.limbs()[0]
}

/// Whether `0 < x < inf`.
#[inline(always)]
fn is_positive(x: f64) -> bool {
    x.to_bits().wrapping_sub(1) < f64::MAX.to_bits()
}

/// How `|x|` compares with 1; `None` for NaN.
#[inline(always)]
fn versus_one<T: Real>(x: T) -> Option<Ordering> {
    let [head, tail @ ..] = x.limbs();
    match head.abs().partial_cmp(&1.0)? {
        Equal => {
            (head * tail.into_iter().find(|&limb| limb != 0.0).unwrap_or(0.0)).partial_cmp(&0.0)
        }
        unequal => Some(unequal),
    }
}

/// Whether a finite `x` is odd; `None` if it is no integer.
pub(super) fn is_odd<T: Real>(x: T) -> Option<bool> {
    x.limbs()
        .into_iter()
        .filter(|&limb| limb != 0.0)
        .try_fold(false, |odd, limb| {
            let (m, e) = decompose(limb);
            let lowest = e + m.trailing_zeros() as i32;
            (lowest >= 0).then_some(odd != (lowest == 0))
        })
}

/// A power of zero, an infinity or NaN: `inverse` for a negative exponent, and with the sign of
/// the base if it is `odd`.
fn limiting_power<T: Real>(base: f64, inverse: bool, odd: bool) -> T {
    let signed = if odd {
        base + base
    } else {
        (base + base).abs()
    };
    if !inverse {
        return T::from(signed);
    }
    // Otherwise the compiler may divide before the test, and raise divide-by-zero for a positive exponent.
    T::from(1.0 / std::hint::black_box(signed))
}

#[inline(never)]
fn unusual_pow<T: Real>(x: T, y: T) -> T {
    let (base, exponent) = (first(x), first(y));
    if exponent == 0.0 || x.limbs() == T::ONE.limbs() {
        T::ONE
    } else if base.is_nan() || exponent.is_nan() {
        T::from(base + exponent)
    } else if y.limbs() == T::ONE.limbs() {
        x
    } else if exponent.is_infinite() {
        match versus_one(x) {
            Some(Equal) => T::ONE,
            size => T::from(if (size == Some(Greater)) == (exponent > 0.0) {
                INFINITY
            } else {
                0.0
            }),
        }
    } else if !is_positive(base.abs()) {
        limiting_power(base, exponent < 0.0, is_odd(y) == Some(true))
    } else {
        match is_odd(y) {
            Some(true) => -x.abs().pow(y),
            Some(false) => x.abs().pow(y),
            None => T::from(NAN),
        }
    }
}
