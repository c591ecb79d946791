//! `RealField` of simba and the traits that it builds on, which nalgebra asks of a scalar.

use num_traits::{Float, FloatConst, ToPrimitive};
use simba::scalar::{ComplexField, Field, RealField, SubsetOf};
use simba::simd::{PrimitiveSimdValue, SimdValue};

use super::forward;
use crate::real::Real;
use crate::{Dd, Q50, Qd};

/// Defines each constant of `RealField` as one of `FloatConst`.
macro_rules! renamed_constants {
    ($($name:ident = $source:ident),+) => {$(
        #[inline]
        fn $name() -> Self {
            Self::$source()
        }
    )+};
}

/// Lets nalgebra's `cast` and `convert` go from `$from` to `$to` and back. To simba every
/// floating-point type stands for all real numbers, so both ways may round and neither fails.
macro_rules! subset {
    ($from:ty, $to:ty, $there:expr, $back:expr) => {
        impl SubsetOf<$to> for $from {
            #[inline]
            fn to_superset(&self) -> $to {
                $there(*self)
            }
            #[inline]
            fn from_superset_unchecked(x: &$to) -> Self {
                $back(*x)
            }
            #[inline]
            fn is_in_subset(_: &$to) -> bool {
                true
            }
        }
    };
}

fn from_f32<T: Real>(x: f32) -> T {
    f64::from(x).into()
}

fn to_f32(x: impl ToPrimitive) -> f32 {
    x.to_f32().unwrap_or(f32::NAN)
}

macro_rules! field_traits {
    ($($type:ty),+) => {$(
        subset!($type, Dd, Real::convert, Real::convert);
        subset!($type, Qd, Real::convert, Real::convert);
        subset!($type, Q50, Real::convert, Real::convert);
        subset!($type, f64, Real::to_f64, <$type>::from);
        subset!(f64, $type, <$type>::from, Real::to_f64);
        subset!($type, f32, to_f32, from_f32);
        subset!(f32, $type, from_f32, to_f32);

        // The trait declares two methods unsafe for their lane index, which one lane does not need.
        #[allow(unsafe_code)]
        impl SimdValue for $type {
            const LANES: usize = 1;
            type Element = Self;
            type SimdBool = bool;

            #[inline]
            fn splat(value: Self) -> Self {
                value
            }
            #[inline]
            fn extract(&self, _: usize) -> Self {
                *self
            }
            #[inline]
            unsafe fn extract_unchecked(&self, _: usize) -> Self {
                *self
            }
            #[inline]
            fn replace(&mut self, _: usize, value: Self) {
                *self = value;
            }
            #[inline]
            unsafe fn replace_unchecked(&mut self, _: usize, value: Self) {
                *self = value;
            }
            #[inline]
            fn select(self, condition: bool, other: Self) -> Self {
                if condition { self } else { other }
            }
        }

        impl PrimitiveSimdValue for $type {}

        impl Field for $type {}

        impl ComplexField for $type {
            type RealField = Self;

            forward!(Float: floor ceil round trunc fract abs signum recip sqrt cbrt);
            forward!(Float: exp exp2 exp_m1 ln ln_1p log2 log10);
            forward!(Float: sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh);

            #[inline]
            fn from_real(re: Self) -> Self {
                re
            }
            #[inline]
            fn real(self) -> Self {
                self
            }
            #[inline]
            fn imaginary(self) -> Self {
                Self::ZERO
            }
            #[inline]
            fn conjugate(self) -> Self {
                self
            }
            #[inline]
            fn modulus(self) -> Self {
                Float::abs(self)
            }
            #[inline]
            fn modulus_squared(self) -> Self {
                self.sqr()
            }
            #[inline]
            fn norm1(self) -> Self {
                Float::abs(self)
            }
            #[inline]
            fn argument(self) -> Self {
                if self >= Self::ZERO { Self::ZERO } else { Self::PI() }
            }
            #[inline]
            fn to_exp(self) -> (Self, Self) {
                if self >= Self::ZERO { (self, Self::ONE) } else { (-self, -Self::ONE) }
            }
            #[inline]
            fn scale(self, factor: Self) -> Self {
                self * factor
            }
            #[inline]
            fn unscale(self, factor: Self) -> Self {
                self / factor
            }
            #[inline]
            fn mul_add(self, factor: Self, addend: Self) -> Self {
                Float::mul_add(self, factor, addend)
            }
            #[inline]
            fn hypot(self, y: Self) -> Self {
                Float::hypot(self, y)
            }
            #[inline]
            fn sin_cos(self) -> (Self, Self) {
                Float::sin_cos(self)
            }
            #[inline]
            fn log(self, base: Self) -> Self {
                Float::log(self, base)
            }
            #[inline]
            fn powi(self, n: i32) -> Self {
                Float::powi(self, n)
            }
            #[inline]
            fn powf(self, y: Self) -> Self {
                Float::powf(self, y)
            }
            #[inline]
            fn powc(self, y: Self) -> Self {
                Float::powf(self, y)
            }
            #[inline]
            fn is_finite(&self) -> bool {
                Float::is_finite(*self)
            }
            #[inline]
            fn try_sqrt(self) -> Option<Self> {
                (self >= Self::ZERO).then(|| Float::sqrt(self))
            }
        }

        impl RealField for $type {
            renamed_constants! {
                pi = PI, two_pi = TAU, frac_pi_2 = FRAC_PI_2, frac_pi_3 = FRAC_PI_3,
                frac_pi_4 = FRAC_PI_4, frac_pi_6 = FRAC_PI_6, frac_pi_8 = FRAC_PI_8,
                frac_1_pi = FRAC_1_PI, frac_2_pi = FRAC_2_PI, frac_2_sqrt_pi = FRAC_2_SQRT_PI,
                e = E, log2_e = LOG2_E, log10_e = LOG10_E, ln_2 = LN_2, ln_10 = LN_10
            }

            #[inline]
            fn is_sign_positive(&self) -> bool {
                Float::is_sign_positive(*self)
            }
            #[inline]
            fn is_sign_negative(&self) -> bool {
                Float::is_sign_negative(*self)
            }
            #[inline]
            fn copysign(self, sign: Self) -> Self {
                Float::copysign(self, sign)
            }
            #[inline]
            fn max(self, other: Self) -> Self {
                Float::max(self, other)
            }
            #[inline]
            fn min(self, other: Self) -> Self {
                Float::min(self, other)
            }
            #[inline]
            fn clamp(self, min: Self, max: Self) -> Self {
                if self < min { min } else if self > max { max } else { self }
            }
            #[inline]
            fn atan2(self, x: Self) -> Self {
                Float::atan2(self, x)
            }
            #[inline]
            fn min_value() -> Option<Self> {
                Some(-Self::MAX)
            }
            #[inline]
            fn max_value() -> Option<Self> {
                Some(Self::MAX)
            }
        }
    )+};
}

field_traits!(Dd, Qd, Q50);
