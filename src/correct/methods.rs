//! The functions as methods of a format.

/// Defines the methods that every format has, and then those that are listed. The format's module
/// supplies `unary` and `binary`.
macro_rules! methods {
    (@call $function:ident, $x:ident, $mode:ident) => {
        unary($crate::elementary::$function, $x, $mode)
    };
    (@call $function:ident, $x:ident, $y:ident, $mode:ident) => {
        binary($crate::elementary::$function, $x, $y, $mode)
    };
    (@each $($(#[$doc:meta])* fn $name:ident($($y:ident)?) = $function:ident;)*) => {$(
        $(#[$doc])*
        pub fn $name(self, $($y: Self,)? mode: $crate::Rounding) -> (Self, $crate::Flags) {
            methods!(@call $function, self, $($y,)? mode).split()
        }
    )*};
    ($($more:tt)*) => {
        methods! {@each
            /// e to the power `self`.
            fn exp() = Exp;
            /// 2 to the power `self`.
            fn exp2() = Exp2;
            /// 10 to the power `self`.
            fn exp10() = Exp10;
            /// e to the power `self`, minus 1.
            fn expm1() = Expm1;
            /// The natural logarithm of `self`.
            fn log() = Log;
            /// [`log`](Self::log), under the name that `f64` has for it.
            fn ln() = Log;
            /// The base-2 logarithm of `self`.
            fn log2() = Log2;
            /// The base-10 logarithm of `self`.
            fn log10() = Log10;
            /// The natural logarithm of `1 + self`.
            fn log1p() = Log1p;
            /// `self` to the power `y`.
            fn pow(y) = Pow;
            /// The cube root of `self`.
            fn cbrt() = Cbrt;
            /// The reciprocal of the square root of `self`.
            fn rsqrt() = Rsqrt;
            /// The square root of `self * self + y * y`.
            fn hypot(y) = Hypot;
            /// The sine of `self`.
            fn sin() = Sin;
            /// The cosine of `self`.
            fn cos() = Cos;
            /// The tangent of `self`.
            fn tan() = Tan;
            /// The arcsine of `self`.
            fn asin() = Asin;
            /// The arccosine of `self`.
            fn acos() = Acos;
            /// The arctangent of `self`.
            fn atan() = Atan;
            /// The angle of the point `(x, self)`, from -pi to pi.
            fn atan2(x) = Atan2;
            /// The hyperbolic sine of `self`.
            fn sinh() = Sinh;
            /// The hyperbolic cosine of `self`.
            fn cosh() = Cosh;
            /// The hyperbolic tangent of `self`.
            fn tanh() = Tanh;
            /// The inverse hyperbolic sine of `self`.
            fn asinh() = Asinh;
            /// The inverse hyperbolic cosine of `self`.
            fn acosh() = Acosh;
            /// The inverse hyperbolic tangent of `self`.
            fn atanh() = Atanh;
            $($more)*
        }
    };
}
pub(crate) use methods;
