//! The functions of `z = x + i y`.
//!
//! Each method handles its own special values, as in Annex G of the C standard, and passes all other arguments to the
//! [`ComplexFunction`] of its name. Where a `match` lists cases, `x` and `y` are the first limbs of the parts.

use super::number::Complex;
use super::two_limbs;
use crate::elementary::complex::{
    Acos, Asin, Atanh, ComplexFunction, Cosh, Exp, Log, Log10, Pow, Powi, Sinh, Sqrt, Tanh,
};
use crate::real::{Classify, Elementary, Real};

const INFINITY: f64 = f64::INFINITY;
const NAN: f64 = f64::NAN;

/// On a branch cut, the sign of the zero part chooses the side.
impl<T: Real> Complex<T> {
    /// `modulus (cos angle + i sin angle)`.
    pub fn polar(modulus: T, angle: T) -> Self {
        match (modulus.limbs()[0], angle.limbs()[0]) {
            (size, zero @ 0.0) if size.is_infinite() => {
                Self::from_doubles([size, zero * size.signum()])
            }
            (size, turn) if size.is_infinite() && !turn.is_finite() => {
                Self::from_doubles([size, NAN])
            }
            _ => {
                let (sin, cos) = angle.sincos();
                Self::new(cos, sin) * modulus
            }
        }
    }

    /// The modulus, without overflow or underflow on the way.
    #[inline]
    pub fn abs(self) -> T {
        two_limbs::abs(self).unwrap_or_else(|| self.re.hypot(self.im))
    }

    /// The angle, in `[-pi, pi]`.
    #[inline]
    pub fn arg(self) -> T {
        self.im.atan2(self.re)
    }

    /// The square of the modulus.
    pub fn norm(self) -> T {
        if self.is_infinite() {
            T::from(INFINITY)
        } else {
            self.re.sqr() + self.im.sqr()
        }
    }

    /// `self * self`, with the same bits.
    #[inline]
    pub fn sqr(self) -> Self {
        self * self
    }

    /// The square root whose real part is not negative.
    #[inline]
    pub fn sqrt(self) -> Self {
        two_limbs::sqrt(self).unwrap_or_else(|| self.any_sqrt())
    }

    #[inline(never)]
    fn any_sqrt(self) -> Self {
        Self::from_doubles(match self.heads() {
            [0.0, y @ 0.0] => [0.0, y],
            _ if self.is_finite() => return self.apply(Sqrt),
            [_, y] if y.is_infinite() => [INFINITY, y],
            [INFINITY, y] => [INFINITY, 0.0 * y],
            [f64::NEG_INFINITY, y] => [(0.0 * y).abs(), INFINITY.copysign(y)],
            _ => [NAN, NAN],
        })
    }

    /// `e^self`.
    pub fn exp(self) -> Self {
        if let Some(power) = two_limbs::exp(self) {
            return power;
        }
        self.periodic(Exp, |x, y| match x {
            f64::NEG_INFINITY => [0.0, 0f64.copysign(y)],
            INFINITY => [x, NAN],
            _ => [NAN, NAN],
        })
    }

    /// The natural logarithm, whose imaginary part is in `[-pi, pi]`.
    pub fn log(self) -> Self {
        if self.is_finite() && !self.is_zero() {
            self.apply(Log)
        } else {
            Self::new(self.abs().log(), self.arg())
        }
    }

    /// `log(self) / ln 10`.
    pub fn log10(self) -> Self {
        if self.is_finite() && !self.is_zero() {
            self.apply(Log10)
        } else {
            self.log() / T::ln10()
        }
    }

    /// `e^(w log self)`. It is 1 for `w = 0`, even from NaN. A power of zero is zero if the real
    /// part of `w` is positive, and infinite if that is negative.
    pub fn pow(self, w: Self) -> Self {
        let n = w.re.to_i64();
        if w.im.is_zero() && T::from(n) == w.re {
            self.powi(n)
        } else if self.is_zero() && !w.is_nan() {
            Self::from_doubles(match w.heads()[0] {
                re if re > 0.0 => [0.0, 0.0],
                re if re < 0.0 => [INFINITY, 0.0],
                _ => [NAN, NAN],
            })
        } else if self.is_finite() && w.is_finite() {
            Self::evaluate(Pow, [self.re, self.im, w.re, w.im])
        } else if w.im.is_zero() {
            (self.log() * w.re).exp()
        } else {
            (self.log() * w).exp()
        }
    }

    /// `self^n`; 1 for `n = 0`, even from NaN.
    pub fn powi(self, n: i64) -> Self {
        match n {
            0 => Self::ONE,
            1 => self,
            2 => self.sqr(),
            _ if self.is_zero() => Self::from(if n > 0 { 0.0 } else { INFINITY }),
            _ if self.is_finite() => self.apply(Powi(n)),
            _ => (self.log() * T::from(n)).exp(),
        }
    }

    /// The hyperbolic sine.
    pub fn sinh(self) -> Self {
        self.periodic(Sinh, |x, _| {
            [if x == 0.0 || x.is_infinite() { x } else { NAN }, NAN]
        })
    }

    /// The hyperbolic cosine.
    pub fn cosh(self) -> Self {
        self.periodic(Cosh, |x, _| match x {
            0.0 => [NAN, x],
            _ => [if x.is_infinite() { INFINITY } else { NAN }, NAN],
        })
    }

    /// The hyperbolic tangent.
    pub fn tanh(self) -> Self {
        self.periodic(Tanh, |x, y| match x {
            _ if x.is_infinite() => [x.signum(), 0f64.copysign(y)],
            0.0 => [x, NAN],
            _ => [NAN, NAN],
        })
    }

    /// The sine.
    pub fn sin(self) -> Self {
        self.swapped().sinh().swapped()
    }

    /// The cosine.
    pub fn cos(self) -> Self {
        self.conj().swapped().cosh()
    }

    /// The tangent.
    pub fn tan(self) -> Self {
        self.swapped().tanh().swapped()
    }

    /// The arcsine, whose real part is in `[-pi/2, pi/2]`.
    pub fn asin(self) -> Self {
        if self.is_finite() {
            return self.apply(Asin);
        }
        let (leg, height) = self.limiting_leg_and_height();
        Self::new(self.re.atan2(leg), height)
    }

    /// The arccosine, whose real part is in `[0, pi]`.
    pub fn acos(self) -> Self {
        if self.is_finite() {
            return self.apply(Acos);
        }
        let (leg, height) = self.limiting_leg_and_height();
        Self::new(leg.atan2(self.re), -height)
    }

    /// The arctangent, whose real part is in `[-pi/2, pi/2]`.
    pub fn atan(self) -> Self {
        self.swapped().atanh().swapped()
    }

    /// The inverse hyperbolic sine, whose imaginary part is in `[-pi/2, pi/2]`.
    pub fn asinh(self) -> Self {
        self.swapped().asin().swapped()
    }

    /// The inverse hyperbolic cosine, whose real part is not negative.
    pub fn acosh(self) -> Self {
        let Self { re, im } = self.acos();
        Self::new(im.abs(), re.copysign(self.im))
    }

    /// The inverse hyperbolic tangent, whose imaginary part is in `[-pi/2, pi/2]`.
    pub fn atanh(self) -> Self {
        Self::from_doubles(match self.heads() {
            [x, y @ 0.0] if self.re.abs() == T::ONE => [INFINITY.copysign(x), y],
            _ if self.is_finite() => return self.apply(Atanh),
            [x, y] if self.is_infinite() && !y.is_nan() => {
                let right_angle = T::pi().ldexp(-1).copysign(self.im);
                return Self::new(0f64.copysign(x).into(), right_angle);
            }
            [x, _] if x == 0.0 || x.is_infinite() => [0f64.copysign(x), NAN],
            _ => [NAN, NAN],
        })
    }

    #[inline(always)]
    fn apply(self, function: impl ComplexFunction<2>) -> Self {
        Self::evaluate(function, [self.re, self.im])
    }

    /// `y + i x`, which is `i conj(z)`. It turns an odd hyperbolic function into the circular one.
    #[inline(always)]
    fn swapped(self) -> Self {
        Self::new(self.im, self.re)
    }

    /// `exp`, `sinh`, `cosh` or `tanh`: a function that is periodic in `y` and real on the real axis. `without_angle`
    /// gives its values where `y` is not finite.
    #[inline(always)]
    fn periodic(
        self,
        function: impl ComplexFunction<2>,
        without_angle: fn(f64, f64) -> [f64; 2],
    ) -> Self {
        /// A real part that gives the same results as an infinite one.
        const HUGE: f64 = 1e9;
        match self.heads() {
            [x, y] if !y.is_finite() => Self::from_doubles(without_angle(x, y)),
            [x, y] if x.is_nan() => Self::from_doubles([NAN, if y == 0.0 { y } else { NAN }]),
            [x, _] if x.is_infinite() => {
                Self::new(HUGE.copysign(x).into(), self.im).apply(function)
            }
            _ => self.apply(function),
        }
    }

    /// `(leg, height)` for a `z` that is not finite. The real part of `asin z` is `atan2(x, leg)`, and its imaginary
    /// part is `height`.
    #[cold]
    fn limiting_leg_and_height(self) -> (T, T) {
        let leg = if self.re.is_zero() {
            T::ONE
        } else {
            self.im.abs()
        };
        let height = if self.is_infinite() { INFINITY } else { NAN };
        (leg, height.copysign(self.heads()[1]).into())
    }
}
