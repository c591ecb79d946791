//! Conversions with double and double-double, in integer arithmetic like the functions.

use super::format::{BIAS, DOUBLE_BIAS, F80, INTEGER_BIT, NOT_FINITE};
use crate::correct::{
    Encoding, Flags, Unpacked, convert, dd_limbs, distance_from_boundary, round_in_line,
    sum_of_limbs,
};
use crate::lanes::hint::rarely;
use crate::wide::decompose;
use crate::{Dd, Rounding};

/// How far `value` is from the nearest point at which its rounding changes, in 2^-64 ulp.
///
/// The format has `precision` bits and this `bias`. Overflow is ignored. If `value` is subnormal in the format, it
/// must be a number of the format.
pub(super) fn boundary_distance(value: Unpacked, precision: u32, bias: i32, mode: Rounding) -> u64 {
    // The 64 bits after the last place, of which the last is sticky.
    let rest = value.significand << precision;
    let low = (rest >> 64) as u64 | u64::from(rest as u64 != 0);
    // Below a power of two the numbers are twice as dense, unless they are subnormal.
    let leading = value.significand >> (128 - precision);
    let denser_below = leading.is_power_of_two() && value.exponent + bias > 1;
    distance_from_boundary(low, denser_below, mode)
}

impl From<f64> for F80 {
    /// The same value. A NaN keeps its payload, and stays signalling if it is.
    #[inline]
    fn from(x: f64) -> Self {
        let negative = x.is_sign_negative();
        let field = (x.to_bits() >> 52) as u16 & f64::NOT_FINITE;
        let significand = INTEGER_BIT | x.to_bits() << 11;
        if (1..f64::NOT_FINITE).contains(&field) {
            return Self::new(negative, field + (BIAS - DOUBLE_BIAS) as u16, significand);
        }
        rarely();
        if field == f64::NOT_FINITE {
            return Self::new(negative, NOT_FINITE, significand);
        }
        match decompose(x) {
            (0, _) => Self::ZERO.with_sign(negative),
            (significand, scale) => {
                let shift = significand.leading_zeros();
                let field = BIAS + scale + 63 - shift as i32;
                Self::new(negative, field as u16, significand << shift)
            }
        }
    }
}

impl F80 {
    /// The value rounded to a double, and the exceptions of that.
    pub fn to_f64(self, mode: Rounding) -> (f64, Flags) {
        convert(self, mode)
    }

    /// The value as a double-double: exact from 2^-1011 up to where a double overflows, infinite
    /// above, and rounded to the nearest multiple of 2^-1074 below.
    pub fn to_dd(self) -> Dd {
        let [hi, lo] = dd_limbs(self, Rounding::Nearest);
        Dd { hi, lo }
    }

    /// `x.hi + x.lo` correctly rounded, the exceptions of that, and the distance from the sum to
    /// the nearest point at which this rounding changes: a midpoint in the nearest mode, else a
    /// number of the format. The limbs need not be normalised.
    ///
    /// The distance is in units of 2^-64 ulp of the sum, and within 4 of the true one. It is 0 only
    /// on such a point, and for a sum that is zero or not finite. A caller whose `x` approximates
    /// something with a smaller error has rounded that correctly (Corbineau and Zimmermann).
    pub fn from_dd(x: Dd, mode: Rounding) -> (Self, Flags, u64) {
        let (outcome, distance) = match sum_of_limbs([x.hi, x.lo], mode) {
            Ok(sum) => (
                round_in_line(sum, mode),
                boundary_distance(sum, 64, BIAS, mode),
            ),
            Err(special) => (special, 0),
        };
        let (value, flags) = outcome.split();
        (value, flags, distance)
    }
}
