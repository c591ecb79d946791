//! Conversions with the other formats, in integer arithmetic like the functions.

use super::format::F128;
use crate::correct::{
    Flags, convert, dd_limbs, q50_limbs, qd_limbs, round_in_line, sum_of_limbs, widen,
};
use crate::{Dd, F80, Q50, Qd, Rounding};

impl From<f64> for F128 {
    /// The same value. A NaN keeps its payload, and stays signalling if it is.
    #[inline]
    fn from(x: f64) -> Self {
        widen(x)
    }
}

impl From<F80> for F128 {
    /// The same value. A NaN keeps its payload, and stays signalling if it is. An encoding that
    /// the x87 refuses becomes [`F128::NAN`].
    #[inline]
    fn from(x: F80) -> Self {
        widen(x)
    }
}

impl F128 {
    /// The value rounded to a double, and the exceptions of that.
    pub fn to_f64(self, mode: Rounding) -> (f64, Flags) {
        convert(self, mode)
    }

    /// The value rounded to the x87 format, and the exceptions of that.
    pub fn to_f80(self, mode: Rounding) -> (F80, Flags) {
        convert(self, mode)
    }

    /// The nearest double-double, which is the value itself if that has at most 107 bits and is in range.
    ///
    /// From `2^1024 - 2^970 - 2^916` on, which is just above the largest one, it is infinite.
    pub fn to_dd(self) -> Dd {
        let [hi, lo] = dd_limbs(self, Rounding::Nearest);
        Dd { hi, lo }
    }

    /// The value as a quad-double: exact from 2^-962 up to where [`to_dd`](Self::to_dd) overflows,
    /// infinite above, and rounded to the nearest multiple of 2^-1074 below.
    pub fn to_qd(self) -> Qd {
        Qd { x: qd_limbs(self) }
    }

    /// The same value as [`to_qd`](Self::to_qd) gives, as a q50.
    pub fn to_q50(self) -> Q50 {
        Q50 { x: q50_limbs(self) }
    }

    /// `x.hi + x.lo` correctly rounded, and the exceptions of that. The limbs need not be normalised.
    ///
    /// If all are zero, the result has the sign of the first. If they cancel, or are not finite,
    /// it is what IEEE 754 gives for their sum.
    pub fn from_dd(x: Dd, mode: Rounding) -> (Self, Flags) {
        Self::from_limbs([x.hi, x.lo], mode)
    }

    /// As [`from_dd`](Self::from_dd), for a quad-double.
    pub fn from_qd(x: Qd, mode: Rounding) -> (Self, Flags) {
        Self::from_limbs(x.x, mode)
    }

    /// As [`from_dd`](Self::from_dd), for a q50.
    pub fn from_q50(x: Q50, mode: Rounding) -> (Self, Flags) {
        Self::from_limbs(x.x, mode)
    }

    fn from_limbs<const N: usize>(limbs: [f64; N], mode: Rounding) -> (Self, Flags) {
        match sum_of_limbs(limbs, mode) {
            Ok(sum) => round_in_line(sum, mode).split(),
            Err(special) => special.split(),
        }
    }
}
