//! `Float` and `FloatConst` of num-traits: the functions and constants under the names of `f64`.

use std::num::FpCategory;
use std::sync::LazyLock;

use num_traits::{Float, FloatConst, Signed};

use super::forward;
use crate::elementary::constants::{e, ln2, ln10, pi};
use crate::real::evaluate::Precision;
use crate::real::{Classify, Elementary, Fused, Integral, Real};
use crate::wide::{Approx, Wide};
use crate::{Dd, Q50, Qd};

/// The value of `$formula` in `$type`. It is computed to 512 bits at the first use, and then rounded.
macro_rules! constant {
    ($type:ty, $formula:expr) => {{
        static VALUE: LazyLock<$type> = LazyLock::new(|| rounded($formula));
        *VALUE
    }};
}

/// Defines a function without arguments for each [`constant`].
macro_rules! constants {
    ($type:ty: $($name:ident = $formula:expr;)+) => {$(
        fn $name() -> Self {
            constant!($type, $formula)
        }
    )+};
}

fn rounded<T: Real>(value: Approx<8>) -> T {
    T::KernelWords::constant(value)
}

fn integer(n: i64) -> Approx<8> {
    Approx::exact(Wide::from_i64(n))
}

fn category(x: impl Real) -> FpCategory {
    match x.limbs()[0].classify() {
        // A first limb of 2^-1022 may be followed by one of the other sign.
        FpCategory::Normal if !x.is_normal() => FpCategory::Subnormal,
        category => category,
    }
}

/// `x - x.trunc()` without its rounding error. As for `f64`, a zero is positive and infinity gives NaN.
fn fraction<T: Real>(x: T) -> T {
    let rest = x.fmod(T::ONE);
    if rest.is_zero() { T::ZERO } else { rest }
}

macro_rules! float_traits {
    ($($type:ty),+) => {$(
        impl Float for $type {
            forward!(Real: abs sqrt);
            forward!(Integral: floor ceil round trunc);
            forward!(Elementary: exp exp2 log2 log10 cbrt);
            forward!(Elementary: sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh);

            #[inline]
            fn nan() -> Self {
                f64::NAN.into()
            }
            #[inline]
            fn infinity() -> Self {
                f64::INFINITY.into()
            }
            #[inline]
            fn neg_infinity() -> Self {
                f64::NEG_INFINITY.into()
            }
            #[inline]
            fn neg_zero() -> Self {
                -Self::ZERO
            }
            #[inline]
            fn min_value() -> Self {
                -Self::MAX
            }
            #[inline]
            fn max_value() -> Self {
                Self::MAX
            }
            /// 2^-1022, the least value that [`is_normal`](Classify::is_normal).
            #[inline]
            fn min_positive_value() -> Self {
                f64::MIN_POSITIVE.into()
            }
            #[inline]
            fn epsilon() -> Self {
                Elementary::epsilon()
            }

            #[inline]
            fn is_nan(self) -> bool {
                Classify::is_nan(self)
            }
            #[inline]
            fn is_infinite(self) -> bool {
                Classify::is_infinite(self)
            }
            #[inline]
            fn is_finite(self) -> bool {
                Classify::is_finite(self)
            }
            #[inline]
            fn is_normal(self) -> bool {
                Classify::is_normal(self)
            }
            #[inline]
            fn is_sign_negative(self) -> bool {
                Classify::is_sign_negative(self)
            }
            #[inline]
            fn is_sign_positive(self) -> bool {
                !Classify::is_sign_negative(self)
            }
            #[inline]
            fn classify(self) -> FpCategory {
                category(self)
            }
            /// That of the nearest double, since the result has no room for more bits.
            #[inline]
            fn integer_decode(self) -> (u64, i16, i8) {
                Real::to_f64(self).integer_decode()
            }

            #[inline]
            fn signum(self) -> Self {
                Signed::signum(&self)
            }
            #[inline]
            fn copysign(self, sign: Self) -> Self {
                Classify::copysign(self, sign)
            }
            #[inline]
            fn max(self, other: Self) -> Self {
                self.fmax(other)
            }
            #[inline]
            fn min(self, other: Self) -> Self {
                self.fmin(other)
            }
            #[inline]
            fn abs_sub(self, other: Self) -> Self {
                Signed::abs_sub(&self, &other)
            }
            #[inline]
            fn fract(self) -> Self {
                fraction(self)
            }
            #[inline]
            fn mul_add(self, factor: Self, addend: Self) -> Self {
                self.fma(factor, addend)
            }
            #[inline]
            fn recip(self) -> Self {
                Self::ONE / self
            }

            #[inline]
            fn powi(self, n: i32) -> Self {
                Elementary::powi(self, n.into())
            }
            #[inline]
            fn powf(self, y: Self) -> Self {
                self.pow(y)
            }
            #[inline]
            fn exp_m1(self) -> Self {
                self.expm1()
            }
            #[inline]
            fn ln(self) -> Self {
                Elementary::log(self)
            }
            #[inline]
            fn ln_1p(self) -> Self {
                self.log1p()
            }
            #[inline]
            fn log(self, base: Self) -> Self {
                Elementary::log(self) / Elementary::log(base)
            }
            #[inline]
            fn hypot(self, y: Self) -> Self {
                Elementary::hypot(self, y)
            }
            #[inline]
            fn atan2(self, x: Self) -> Self {
                Elementary::atan2(self, x)
            }
            #[inline]
            fn sin_cos(self) -> (Self, Self) {
                self.sincos()
            }
            #[inline]
            fn to_degrees(self) -> Self {
                self * constant!($type, integer(180) / pi())
            }
            #[inline]
            fn to_radians(self) -> Self {
                self * constant!($type, pi() / integer(180))
            }
        }

        impl FloatConst for $type {
            constants! {
                $type:
                E = e();
                PI = pi();
                TAU = pi().ldexp(1);
                FRAC_PI_2 = pi().ldexp(-1);
                FRAC_PI_3 = pi() / integer(3);
                FRAC_PI_4 = pi().ldexp(-2);
                FRAC_PI_6 = pi() / integer(6);
                FRAC_PI_8 = pi().ldexp(-3);
                FRAC_1_PI = integer(1) / pi();
                FRAC_2_PI = integer(2) / pi();
                FRAC_2_SQRT_PI = pi().rsqrt().ldexp(1);
                SQRT_2 = integer(2).sqrt();
                FRAC_1_SQRT_2 = integer(2).rsqrt();
                LN_2 = ln2();
                LN_10 = ln10();
                LOG2_E = integer(1) / ln2();
                LOG2_10 = ln10() / ln2();
                LOG10_E = integer(1) / ln10();
                LOG10_2 = ln2() / ln10();
            }
        }
    )+};
}

float_traits!(Dd, Qd, Q50);
