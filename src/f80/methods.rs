//! The list of functions, and their methods on [`F80`].

use super::{F80, Flags, binary, unary};
use crate::Rounding;

/// The types that name the functions to [`unary`] and [`binary`].
pub(crate) mod functions {
    pub(crate) use crate::f80::exp::{Exp, Exp2, Exp10, Expm1};
    pub(crate) use crate::f80::hyperbolic::{Acosh, Asinh, Atanh, Cosh, Sinh, Tanh};
    pub(crate) use crate::f80::inverse_trig::{Acos, Asin, Atan, Atan2};
    pub(crate) use crate::f80::log::{Log, Log1p, Log2, Log10};
    pub(crate) use crate::f80::pow::Pow;
    pub(crate) use crate::f80::roots::{Cbrt, Hypot, Rsqrt};
    pub(crate) use crate::f80::trig::{Cos, Sin, Tan};
}

/// Calls `$define!(Type, name(arguments), "what it computes")` for every function.
macro_rules! each_function {
    ($define:ident) => {
        $define!(Exp, exp(x), "e to the power `x`");
        $define!(Exp2, exp2(x), "2 to the power `x`");
        $define!(Exp10, exp10(x), "10 to the power `x`");
        $define!(Expm1, expm1(x), "e to the power `x`, minus 1");
        $define!(Log, log(x), "The natural logarithm of `x`");
        $define!(Log2, log2(x), "The base-2 logarithm of `x`");
        $define!(Log10, log10(x), "The base-10 logarithm of `x`");
        $define!(Log1p, log1p(x), "The natural logarithm of `1 + x`");
        $define!(Pow, pow(x, y), "`x` to the power `y`");
        $define!(Cbrt, cbrt(x), "The cube root of `x`");
        $define!(Rsqrt, rsqrt(x), "The reciprocal of the square root of `x`");
        $define!(Hypot, hypot(x, y), "The square root of `x * x + y * y`");
        $define!(Sin, sin(x), "The sine of `x`");
        $define!(Cos, cos(x), "The cosine of `x`");
        $define!(Tan, tan(x), "The tangent of `x`");
        $define!(Asin, asin(x), "The arcsine of `x`");
        $define!(Acos, acos(x), "The arccosine of `x`");
        $define!(Atan, atan(x), "The arctangent of `x`");
        $define!(
            Atan2,
            atan2(y, x),
            "The angle of the point `(x, y)`, from -pi to pi"
        );
        $define!(Sinh, sinh(x), "The hyperbolic sine of `x`");
        $define!(Cosh, cosh(x), "The hyperbolic cosine of `x`");
        $define!(Tanh, tanh(x), "The hyperbolic tangent of `x`");
        $define!(Asinh, asinh(x), "The inverse hyperbolic sine of `x`");
        $define!(Acosh, acosh(x), "The inverse hyperbolic cosine of `x`");
        $define!(Atanh, atanh(x), "The inverse hyperbolic tangent of `x`");
    };
}
pub(crate) use each_function;

macro_rules! method {
    ($function:ident, $name:ident($first:ident), $what:literal) => {
        #[doc = concat!($what, ", correctly rounded, and its exceptions. `self` is `x`.")]
        pub fn $name(self, mode: Rounding) -> (Self, Flags) {
            unary::<functions::$function>(self, mode).split()
        }
    };
    ($function:ident, $name:ident($first:ident, $second:ident), $what:literal) => {
        #[doc = concat!($what, ", correctly rounded, and its exceptions. `self` is `", stringify!($first), "`.")]
        pub fn $name(self, $second: Self, mode: Rounding) -> (Self, Flags) {
            binary::<functions::$function>(self, $second, mode).split()
        }
    };
}

impl F80 {
    each_function!(method);
}
