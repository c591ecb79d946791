//! exp, exp2, exp10 and expm1, all as `2^t` with `t` in fixed point.

use super::format::Number;
use super::function::Stages;
use super::round::relative_78;
use super::tables::{EXP2_FACTORS, EXP2_RESTS, EXP2_TERMS, EXPM1, LOG2_10, LOG2_E};
use crate::correct::{Estimate, Unpacked};
use crate::elementary::{Exp, Exp2, Exp10, Expm1};
use crate::wide::words::{
    complement_if, full_mul, high, join, mul_high, mul_word, shift_down_a_little,
};

/// The relative error of [`exp2`], 20 units of 2^-80. The function's first comment defines the terms.
///
/// | step | error |
/// |---|---|
/// | `t` cut to Q80, times ln 2 | 0.7 |
/// | the fit of the cubic | 5.8 |
/// | the evaluation of the cubic | 4.5 |
/// | the two rests cut to Q80 | 2 |
/// | the products of the rests and the cubic, which are left out | 2.1 |
/// | the low word of `table`, which the last product leaves out | 1.4 |
/// | the last product cut to Q79 | 2 |
pub(super) const EXP_ERROR: u64 = relative_78(5);

/// The relative error of the series of expm1 for `|x| < 2^-4`. In units of 2^-78, its tail errs by 0.93, and the
/// terms left out, from `x^12 / 13!` on, are below 0.18.
const EXPM1_SERIES_ERROR: u64 = relative_78(2);

/// `2^t` for `t` in Q80.
#[inline(always)]
pub(super) fn exp2(t: i128) -> Unpacked {
    // Split t = k + i / 2^8 + j / 2^16 + r, with integers k, i and j, and 0 <= r < 2^-16.
    // Each of 2^(i / 2^8) and 2^(j / 2^16) is tabulated as factor * (1 + rest), with a short factor and a tiny rest.
    // Then 2^t = 2^k table (1 + growth), where `table` is the exact product of the factors, and
    // `growth` is the sum of both rests and a cubic for 2^r - 1.
    let (steps, r) = ((t >> 64) as i64, t as u64);
    let (i, j) = ((steps >> 8) as usize % 256, steps as usize % 256);
    let coarse = EXP2_FACTORS[0][i];
    let table = join(coarse, 0) + full_mul(coarse, EXP2_FACTORS[1][j]);
    let growth = EXP2_TERMS.at(r) + u64::from(EXP2_RESTS[0][i] + EXP2_RESTS[1][j]);
    // The cubic is too low where `r` is largest, so the sum stays below 2.
    let significand = table + (u128::from(mul_high(high(table), growth)) << 48);
    Unpacked {
        negative: false,
        exponent: (steps >> 16) as i32,
        significand,
    }
}

/// `x * factor` in Q80, rounded down, for a factor in Q`bits` and `x.exponent <= bits - 81`.
#[inline(always)]
pub(super) fn times(x: Number, factor: u128, bits: i32) -> i128 {
    let magnitude = shift_down_a_little(mul_word(factor, x.significand), bits - 81 - x.exponent);
    complement_if(x.negative, magnitude) as i128
}

/// The `t` in Q80 with `e^x = 2^t`, for `|x| < 2^14`.
#[inline(always)]
pub(super) fn to_base_2(x: Number) -> i128 {
    times(x, LOG2_E, 127)
}

/// The estimate of a `sum` that has the absolute error of its term `power`, a result of [`exp2`].
///
/// Each leading bit that cancels doubles the error in units of the sum. At most 8 may cancel.
#[inline(always)]
pub(super) fn after_cancellation(power: Unpacked, sum: Unpacked) -> Estimate {
    Estimate {
        value: sum,
        error: EXP_ERROR << (power.exponent - sum.exponent).max(0),
    }
}

/// The estimate of `2^t`, for `t` in Q80.
#[inline(always)]
fn estimate_power(t: i128) -> Estimate {
    Estimate {
        value: exp2(t),
        error: EXP_ERROR,
    }
}

impl Stages<1> for Exp {
    #[inline(always)]
    fn estimate([x]: [Number; 1]) -> Estimate {
        estimate_power(to_base_2(x))
    }
}

impl Stages<1> for Exp2 {
    #[inline(always)]
    fn estimate([x]: [Number; 1]) -> Estimate {
        let magnitude = shift_down_a_little(join(x.significand, 0), 47 - x.exponent);
        estimate_power(complement_if(x.negative, magnitude) as i128)
    }
}

impl Stages<1> for Exp10 {
    #[inline(always)]
    fn estimate([x]: [Number; 1]) -> Estimate {
        estimate_power(times(x, LOG2_10, 126))
    }
}

impl Stages<1> for Expm1 {
    #[inline(always)]
    fn estimate([x]: [Number; 1]) -> Estimate {
        if x.exponent < -4 {
            let x = Unpacked::from(x);
            let value = EXPM1.scale(x, x.to_fixed(128), x.negative);
            return Estimate {
                value,
                error: EXPM1_SERIES_ERROR,
            };
        }
        let power = exp2(to_base_2(x));
        after_cancellation(power, power.plus(Unpacked::ONE.with_sign(true)))
    }
}
