//! Integer roundings, remainders, the fused multiply-add and classification.

/// Those functions of `$t`.
macro_rules! rounding_exports {
    ($t:ty, $prefix:literal) => {
        $crate::ffi::real::arithmetic::exports! { $prefix:
            /// The greatest integer that is not above x.
            floor(x: $t) -> $t = x.floor();
            /// The least integer that is not below x.
            ceil(x: $t) -> $t = x.ceil();
            /// The integer part of x.
            trunc(x: $t) -> $t = x.trunc();
            /// The integer nearest to x, halves away from zero.
            round(x: $t) -> $t = x.round();
            /// The integer nearest to x, halves to even.
            rint(x: $t) -> $t = x.rint();

            /// The greatest double that is not above x.
            to_double_down(x: $t) -> f64 = x.to_f64_down();
            /// The least double that is not below x.
            to_double_up(x: $t) -> f64 = x.to_f64_up();

            /// x - n y, where n is the exact x / y truncated, however large. Exact if it fits, else
            /// rounded once; always below |y| in magnitude. NaN if x is infinite or y is zero.
            fmod(x: $t, y: $t) -> $t = x.fmod(y);
            /// x - n y, where n is the integer nearest to the exact x / y, halves to even. Exact if
            /// it fits, else rounded once to nearest. NaN if x is infinite or y is zero.
            remainder(x: $t, y: $t) -> $t = x.remainder(y);
            /// x * y + z, computed exactly and rounded once to nearest.
            fma(x: $t, y: $t, z: $t) -> $t = x.fma(y, z);

            /// The magnitude of x with the sign of y.
            copysign(x: $t, y: $t) -> $t = x.copysign(y);
            /// The lesser of x and y, where -0 is below +0. If one is NaN, the other.
            fmin(x: $t, y: $t) -> $t = x.fmin(y);
            /// The greater of x and y, where +0 is above -0. If one is NaN, the other.
            fmax(x: $t, y: $t) -> $t = x.fmax(y);

            /// 1 if x is NaN, else 0.
            isnan(x: $t) -> c_int = x.is_nan().into();
            /// 1 if x is an infinity of either sign, else 0.
            isinf(x: $t) -> c_int = x.is_infinite().into();
            /// 1 if x is neither infinite nor NaN, else 0.
            isfinite(x: $t) -> c_int = x.is_finite().into();
            /// 1 if x is finite and at least `DBL_MIN` in magnitude, else 0.
            isnormal(x: $t) -> c_int = x.is_normal().into();
            /// 1 if x is a zero of either sign, else 0.
            iszero(x: $t) -> c_int = x.is_zero().into();
            /// 1 if the sign bit of x is set, as it is for -0, else 0.
            signbit(x: $t) -> c_int = x.is_sign_negative().into();
        }

        /// The m with x = m * 2^`*exponent` and 1/2 <= |m| < 1. Zero, infinity and NaN come back as
        /// they are, with 0. Bits of m below 2^-1074 are cut off.
        ///
        /// # Safety
        /// `exponent` is writable, or null if it is not wanted.
        #[unsafe(export_name = concat!($prefix, "_frexp"))]
        pub unsafe extern "C" fn frexp(x: $t, exponent: *mut c_int) -> $t {
            let power = $crate::real::classify::exponent(x);
            if !exponent.is_null() {
                // SAFETY: the caller's promise.
                unsafe { exponent.write(power) };
            }
            $crate::real::classify::fraction(x, power)
        }

        /// The fraction of x, with its integer part in `*integer`. Both have the sign of x.
        ///
        /// # Safety
        /// `integer` is writable, or null if it is not wanted.
        #[unsafe(export_name = concat!($prefix, "_modf"))]
        pub unsafe extern "C" fn modf(x: $t, integer: *mut $t) -> $t {
            let (fraction, whole) = x.modf();
            if !integer.is_null() {
                // SAFETY: the caller's promise.
                unsafe { integer.write(whole) };
            }
            fraction
        }
    };
}
pub(in crate::ffi) use rounding_exports;
