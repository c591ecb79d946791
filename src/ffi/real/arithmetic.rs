//! Arithmetic, comparisons and conversions.

/// Exports each `name(arguments) -> result = body;` as `<prefix>_<name>`.
macro_rules! exports {
    ($prefix:literal: $($(#[$doc:meta])* $name:ident($($arg:ident: $type:ty),*) -> $result:ty = $body:expr;)*) => {$(
        $(#[$doc])*
        #[unsafe(export_name = concat!($prefix, "_", stringify!($name)))]
        pub extern "C" fn $name($($arg: $type),*) -> $result {
            $crate::lanes::hint::align_function();
            $body
        }
    )*};
}
pub(in crate::ffi) use exports;

/// The arithmetic of `$t`. The other arguments say in words how wrong each operation can be.
macro_rules! arithmetic_exports {
    ($t:ty, $prefix:literal, add: $add:literal, mul: $mul:literal, div: $div:literal, sqrt: $sqrt:literal) => {
        $crate::ffi::real::arithmetic::exports! { $prefix:
            #[doc = concat!(" x + y, ", $add, ".")]
            add(x: $t, y: $t) -> $t = x + y;
            #[doc = concat!(" x - y, ", $add, ".")]
            sub(x: $t, y: $t) -> $t = x - y;
            #[doc = concat!(" x * y, ", $mul, ".")]
            mul(x: $t, y: $t) -> $t = x * y;
            #[doc = concat!(" x / y, ", $div, ".")]
            div(x: $t, y: $t) -> $t = x / y;
            /// x * x, with the bits of the product.
            sqr(x: $t) -> $t = x.sqr();
            #[doc = concat!(" The square root, ", $sqrt, "; NaN below zero.")]
            sqrt(x: $t) -> $t = x.sqrt();

            /// x + y for a double y, within the bound of the sum.
            add_d(x: $t, y: f64) -> $t = x + y;
            /// x - y for a double y, within the bound of the difference.
            sub_d(x: $t, y: f64) -> $t = x - y;
            /// x * y for a double y, within the bound of the product.
            mul_d(x: $t, y: f64) -> $t = x * y;
            /// x / y for a double y, within the bound of the quotient.
            div_d(x: $t, y: f64) -> $t = x / y;
            /// x - y for a double x, within the bound of the difference.
            d_sub(x: f64, y: $t) -> $t = x - y;
            /// x / y for a double x, within the bound of the quotient.
            d_div(x: f64, y: $t) -> $t = x / y;

            /// -x, exactly.
            neg(x: $t) -> $t = -x;
            /// |x|, exactly.
            abs(x: $t) -> $t = x.abs();
            /// |x|, under its C99 name.
            fabs(x: $t) -> $t = x.abs();
            /// x * 2^exponent: exact, unless it overflows or a limb underflows.
            ldexp(x: $t, exponent: c_int) -> $t = x.ldexp(exponent);

            /// 1 if x == y, else 0. NaN equals nothing, and -0 equals +0.
            eq(x: $t, y: $t) -> c_int = (x == y).into();
            /// 1 if x != y or either is NaN, else 0.
            ne(x: $t, y: $t) -> c_int = (x != y).into();
            /// 1 if x < y, else 0; 0 if either is NaN.
            lt(x: $t, y: $t) -> c_int = (x < y).into();
            /// 1 if x <= y, else 0; 0 if either is NaN.
            le(x: $t, y: $t) -> c_int = (x <= y).into();
            /// 1 if x > y, else 0; 0 if either is NaN.
            gt(x: $t, y: $t) -> c_int = (x > y).into();
            /// 1 if x >= y, else 0; 0 if either is NaN.
            ge(x: $t, y: $t) -> c_int = (x >= y).into();
            /// -1, 0 or 1 as x is below, equal to or above y; `LASTBIT_UNORDERED` if either is NaN.
            cmp(x: $t, y: $t) -> c_int =
                x.partial_cmp(&y).map_or($crate::ffi::base::LASTBIT_UNORDERED, |order| order as c_int);

            /// x, exactly.
            from_double(x: f64) -> $t = x.into();
            /// n, exactly.
            from_int64(n: i64) -> $t = n.into();
            /// n, exactly.
            from_uint64(n: u64) -> $t = n.into();
            /// The double nearest to x, ties to even.
            to_double(x: $t) -> f64 = x.to_f64();
            /// x truncated toward zero. Out of range it gives the nearer limit, and NaN gives 0.
            to_int64(x: $t) -> i64 = x.to_i64();
            /// x truncated toward zero. Out of range it gives the nearer limit, and NaN gives 0.
            to_uint64(x: $t) -> u64 = x.to_u64();
            /// The sum of the limbs of x as a normalised value, however they overlap or are ordered.
            /// Use it on limbs that you wrote yourself.
            renormalize(x: $t) -> $t = <$t>::from_terms(&x.limbs()[..<$t>::LIMBS]);
        }
    };
}
pub(in crate::ffi) use arithmetic_exports;
