//! The correctly rounded functions and conversions against MPFR, in four rounding modes, exceptions included.

/// Hands a macro the names of the functions of one argument, and then of two. binary128 has sqrt as well.
macro_rules! with_the_names {
    ($user:ident) => {
        $user!(
            exp exp2 exp10 expm1 log log2 log10 log1p cbrt rsqrt sin cos tan asin acos atan
            sinh cosh tanh asinh acosh atanh erf erfc tgamma lgamma sinpi cospi; pow hypot atan2
        )
    };
}

/// Runs each generic test for both formats.
macro_rules! for_both_formats {
    ($($test:ident),+ $(,)?) => {$(
        mod $test {
            #[test]
            fn f80() {
                super::$test::<lastbit::F80>();
            }
            #[test]
            fn f128() {
                super::$test::<lastbit::F128>();
            }
        }
    )+};
}

mod binary64;
mod convert;
mod functions;
mod limbs;
mod subject;
mod sweep;
mod text;
