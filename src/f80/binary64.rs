//! The same functions, correctly rounded to `f64`.
//!
//! ```
//! use lastbit::f80::binary64::exp;
//! use lastbit::{Flags, Rounding};
//!
//! assert_eq!(exp(1.0, Rounding::Down), (std::f64::consts::E, Flags::INEXACT));
//! assert_eq!(exp(1.0, Rounding::Up).0, std::f64::consts::E.next_up());
//! ```
//!
//! Each returns its result, rounded in the direction `mode`, and its exceptions.

use super::convert::boundary_distance;
use super::format::{BIAS, DOUBLE_BIAS, F80};
use super::special::Special;
use crate::correct::{
    Encoding, Flags, Unpacked, Value, gamma_sign, round, round_in_line, sum_of_limbs,
};
use crate::{Dd, Rounding};

/// A result rounded to a double, given the same result rounded toward zero in the 80-bit format.
///
/// This does not round twice:
///
/// 1. Every double, and every midpoint of two, is a normal 80-bit number.
/// 2. An inexact result lies strictly between its truncation and the next 80-bit number.
/// 3. So does the truncation with a sticky bit set far below its last place.
/// 4. Hence no double or midpoint separates the two, and they round to the same double.
pub(crate) fn narrow((truncated, flags): (F80, Flags), mode: Rounding) -> (f64, Flags) {
    let inexact = flags.contains(Flags::INEXACT);
    let mut value = match truncated.value() {
        _ if !truncated.is_finite() => return (truncated.to_f64(mode).0, flags),
        Value::Finite(x) => x,
        // The result is too small even for the 80-bit format, and any tiny value rounds as it does.
        // A result that is too large needs no case: it was truncated to the largest number, which overflows a double.
        _ if inexact => Unpacked::ONE
            .ldexp(-BIAS)
            .with_sign(truncated.is_sign_negative()),
        _ => return truncated.to_f64(mode),
    };
    value.significand |= u128::from(inexact);
    round(value, mode).split()
}

/// As [`F80::from_dd`], without the exceptions.
pub(crate) fn from_dd(x: Dd, mode: Rounding) -> (f64, u64) {
    match sum_of_limbs::<F80, 2>([x.hi, x.lo], mode) {
        Ok(sum) => (
            round_in_line(sum, mode).split().0,
            boundary_distance(sum, 53, DOUBLE_BIAS, mode),
        ),
        Err(special) => (special.split().0.to_f64(mode).0, 0),
    }
}

macro_rules! narrowed {
    ($($name:ident($($x:ident),+))+) => {$(
        #[doc = concat!("As [`F80::", stringify!($name), "`].")]
        pub fn $name($($x: f64,)+ mode: Rounding) -> (f64, Flags) {
            narrow(F80::$name($($x.into(),)+ Rounding::TowardZero), mode)
        }
    )+};
}

narrowed! {
    exp(x) exp2(x) exp10(x) expm1(x) log(x) ln(x) log2(x) log10(x) log1p(x)
    pow(x, y) cbrt(x) rsqrt(x) hypot(x, y)
    sin(x) cos(x) tan(x) asin(x) acos(x) atan(x) atan2(y, x)
    sinh(x) cosh(x) tanh(x) asinh(x) acosh(x) atanh(x)
    erf(x) erfc(x) tgamma(x) lgamma(x) sinpi(x) cospi(x)
}

/// As [`F80::lgamma_r`].
pub fn lgamma_r(x: f64, mode: Rounding) -> (f64, i32, Flags) {
    let (value, flags) = lgamma(x, mode);
    (value, gamma_sign(x), flags)
}
