//! The one list of the functions.

/// Hands the list to the macro `define`. An entry has the start of its documentation; the names on
/// `long double`, `double`, the compiler's binary128, `f80_t` and `f128_t`; the arguments; and the
/// function's type in `elementary/`.
macro_rules! each_function {
    ($define:ident) => {
        $define! {
            /// e to the power `x`
            fn cr_expl, cr_expf64, cr_expf128, f80_exp, f128_exp(x) = Exp;
            /// 2 to the power `x`
            fn cr_exp2l, cr_exp2f64, cr_exp2f128, f80_exp2, f128_exp2(x) = Exp2;
            /// 10 to the power `x`
            fn cr_exp10l, cr_exp10f64, cr_exp10f128, f80_exp10, f128_exp10(x) = Exp10;
            /// e to the power `x`, minus 1
            fn cr_expm1l, cr_expm1f64, cr_expm1f128, f80_expm1, f128_expm1(x) = Expm1;
            /// The natural logarithm of `x`
            fn cr_logl, cr_logf64, cr_logf128, f80_log, f128_log(x) = Log;
            /// The base-2 logarithm of `x`
            fn cr_log2l, cr_log2f64, cr_log2f128, f80_log2, f128_log2(x) = Log2;
            /// The base-10 logarithm of `x`
            fn cr_log10l, cr_log10f64, cr_log10f128, f80_log10, f128_log10(x) = Log10;
            /// The natural logarithm of `1 + x`
            fn cr_log1pl, cr_log1pf64, cr_log1pf128, f80_log1p, f128_log1p(x) = Log1p;
            /// `x` to the power `y`
            fn cr_powl, cr_powf64, cr_powf128, f80_pow, f128_pow(x, y) = Pow;
            /// The cube root of `x`
            fn cr_cbrtl, cr_cbrtf64, cr_cbrtf128, f80_cbrt, f128_cbrt(x) = Cbrt;
            /// The reciprocal of the square root of `x`
            fn cr_rsqrtl, cr_rsqrtf64, cr_rsqrtf128, f80_rsqrt, f128_rsqrt(x) = Rsqrt;
            /// The square root of `x * x + y * y`
            fn cr_hypotl, cr_hypotf64, cr_hypotf128, f80_hypot, f128_hypot(x, y) = Hypot;
            /// The sine of `x`
            fn cr_sinl, cr_sinf64, cr_sinf128, f80_sin, f128_sin(x) = Sin;
            /// The cosine of `x`
            fn cr_cosl, cr_cosf64, cr_cosf128, f80_cos, f128_cos(x) = Cos;
            /// The tangent of `x`
            fn cr_tanl, cr_tanf64, cr_tanf128, f80_tan, f128_tan(x) = Tan;
            /// The arcsine of `x`
            fn cr_asinl, cr_asinf64, cr_asinf128, f80_asin, f128_asin(x) = Asin;
            /// The arccosine of `x`
            fn cr_acosl, cr_acosf64, cr_acosf128, f80_acos, f128_acos(x) = Acos;
            /// The arctangent of `x`
            fn cr_atanl, cr_atanf64, cr_atanf128, f80_atan, f128_atan(x) = Atan;
            /// The angle of the point `(x, y)`, from -pi to pi
            fn cr_atan2l, cr_atan2f64, cr_atan2f128, f80_atan2, f128_atan2(y, x) = Atan2;
            /// The hyperbolic sine of `x`
            fn cr_sinhl, cr_sinhf64, cr_sinhf128, f80_sinh, f128_sinh(x) = Sinh;
            /// The hyperbolic cosine of `x`
            fn cr_coshl, cr_coshf64, cr_coshf128, f80_cosh, f128_cosh(x) = Cosh;
            /// The hyperbolic tangent of `x`
            fn cr_tanhl, cr_tanhf64, cr_tanhf128, f80_tanh, f128_tanh(x) = Tanh;
            /// The inverse hyperbolic sine of `x`
            fn cr_asinhl, cr_asinhf64, cr_asinhf128, f80_asinh, f128_asinh(x) = Asinh;
            /// The inverse hyperbolic cosine of `x`
            fn cr_acoshl, cr_acoshf64, cr_acoshf128, f80_acosh, f128_acosh(x) = Acosh;
            /// The inverse hyperbolic tangent of `x`
            fn cr_atanhl, cr_atanhf64, cr_atanhf128, f80_atanh, f128_atanh(x) = Atanh;
            /// The error function of `x`
            fn cr_erfl, cr_erff64, cr_erff128, f80_erf, f128_erf(x) = Erf;
            /// 1 minus the error function of `x`
            fn cr_erfcl, cr_erfcf64, cr_erfcf128, f80_erfc, f128_erfc(x) = Erfc;
            /// The gamma function of `x`
            fn cr_tgammal, cr_tgammaf64, cr_tgammaf128, f80_tgamma, f128_tgamma(x) = Tgamma;
            /// The natural logarithm of the magnitude of the gamma function of `x`
            fn cr_lgammal, cr_lgammaf64, cr_lgammaf128, f80_lgamma, f128_lgamma(x) = Lgamma;
            /// The sine of pi times `x`
            fn cr_sinpil, cr_sinpif64, cr_sinpif128, f80_sinpi, f128_sinpi(x) = Sinpi;
            /// The cosine of pi times `x`
            fn cr_cospil, cr_cospif64, cr_cospif128, f80_cospi, f128_cospi(x) = Cospi;
        }
    };
}
pub(in crate::ffi) use each_function;
