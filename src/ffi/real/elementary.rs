//! Elementary functions and constants.

/// The elementary functions of `$t`, whose relative error is at most `$bound`.
macro_rules! elementary_exports {
    ($t:ty, $prefix:literal, $bound:literal, epsilon: $epsilon:literal) => {
        elementary_exports! { @functions $t, $prefix, $bound:
            exp(x: $t) "e^x";
            exp2(x: $t) "2^x";
            exp10(x: $t) "10^x";
            expm1(x: $t) "e^x - 1";
            log(x: $t) "The natural logarithm (NaN below zero)";
            log2(x: $t) "The logarithm to base 2 (NaN below zero)";
            log10(x: $t) "The logarithm to base 10 (NaN below zero)";
            log1p(x: $t) "log(1 + x) (NaN below -1)";
            pow(x: $t, y: $t) "x^y (NaN for a finite x < 0 unless y is an integer)";
            powi(x: $t, n: i64) "x^n (1 for n = 0, whatever x is)";
            rootn(x: $t, n: i64) "x^(1/n) (NaN for n = 0, and for x < 0 with an even n)";
            cbrt(x: $t) "The cube root";
            rsqrt(x: $t) "1 / sqrt(x) (NaN below zero)";
            hypot(x: $t, y: $t) "sqrt(x^2 + y^2), without overflow or underflow on the way";
            sin(x: $t) "The sine of any finite angle in radians";
            cos(x: $t) "The cosine of any finite angle in radians";
            tan(x: $t) "The tangent of any finite angle in radians";
            asin(x: $t) "The arcsine in [-pi/2, pi/2] (NaN for |x| > 1)";
            acos(x: $t) "The arccosine in [0, pi] (NaN for |x| > 1)";
            atan(x: $t) "The arctangent in [-pi/2, pi/2]";
            atan2(y: $t, x: $t) "The angle of the point (x, y) in [-pi, pi]";
            sinh(x: $t) "The hyperbolic sine";
            cosh(x: $t) "The hyperbolic cosine";
            tanh(x: $t) "The hyperbolic tangent";
            asinh(x: $t) "The inverse hyperbolic sine";
            acosh(x: $t) "The inverse hyperbolic cosine (NaN below 1)";
            atanh(x: $t) "The inverse hyperbolic tangent (NaN for |x| > 1)";
        }

        $crate::ffi::real::arithmetic::exports! { $prefix:
            /// Pi, rounded to nearest.
            pi() -> $t = <$t>::pi();
            /// The base of natural logarithms, rounded to nearest.
            e() -> $t = <$t>::e();
            /// The natural logarithm of 2, rounded to nearest.
            ln2() -> $t = <$t>::ln2();
            /// The natural logarithm of 10, rounded to nearest.
            ln10() -> $t = <$t>::ln10();
            #[doc = concat!(" ", $epsilon, ": the scale of a rounding error, for tolerances.")]
            epsilon() -> $t = <$t>::epsilon();
            /// The largest finite value.
            max() -> $t = <$t as Real>::MAX;
        }

        /// Stores the sine and the cosine of x, with the same bits as from their own functions.
        /// A null pointer is skipped.
        #[unsafe(export_name = concat!($prefix, "_sincos"))]
        pub unsafe extern "C" fn sincos(x: $t, sine: *mut $t, cosine: *mut $t) {
            let results = x.sincos();
            for (pointer, result) in [(sine, results.0), (cosine, results.1)] {
                if !pointer.is_null() {
                    // SAFETY: the caller passes null or the address of a value to overwrite.
                    unsafe { pointer.write(result) };
                }
            }
        }
    };
    (@functions $t:ty, $prefix:literal, $bound:literal: $($name:ident($($arg:ident: $type:ty),+) $about:literal;)+) => {
        $crate::ffi::real::arithmetic::exports! { $prefix: $(
            #[doc = concat!(" ", $about, ", with a relative error of at most ", $bound, ".")]
            $name($($arg: $type),+) -> $t = Elementary::$name($($arg),+);
        )+}
    };
}
pub(in crate::ffi) use elementary_exports;
