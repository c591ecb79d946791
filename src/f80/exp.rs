//! exp, exp2, exp10 and expm1, all as `2^t` with `t` in fixed point.

use super::format::{Class, F80, Number};
use super::function::Unary;
use super::quick::{Quick, complement_if, exact_mul, high, mul_wide, mul_word};
use super::round::{Estimate, Outcome, relative_78};
use super::series::quartic;
use super::tables::{EXP2_COARSE, EXP2_FINE, EXP2_TERMS, EXPM1, LOG2_10, LOG2_E};
use super::ziv::accurate_from;
use crate::Rounding;

/// The error of [`exp2`]. Every step truncates, so all have one sign. In units of 2^-78:
///
/// | step | error |
/// |---|---|
/// | `r` cut to Q78, times ln 2 | 0.7 |
/// | the terms from `(r ln 2)^5 / 120` on | 0.35 |
/// | [`quartic`], and 1 for its second product | 4 |
/// | the table's low word left out of the last product | 1.4 |
/// | tables, their product, and 2^-108 in `t` | under 0.01 |
pub(super) const EXP_ERROR: u64 = relative_78(7);

/// The error of the series of expm1 for `|x| < 2^-4`: 0.63 units of 2^-78 in its tail, and 0.18
/// from `x^12 / 13!` on.
const EXPM1_SERIES_ERROR: u64 = relative_78(1);

/// Below this exponent `10^x`, and so `e^x` and `2^x`, lie within 2^-65 of 1.
const TINY: i32 = -67;

/// `2^t` for `t` in Q112.
#[inline(always)]
pub(super) fn exp2(t: i128) -> Quick {
    // t = k + i / 2^7 + j / 2^14 + r
    let (i, j) = ((t >> 105) as usize % 128, (t >> 98) as usize % 128);
    let r = (t >> 34) as u64;
    let table = EXP2_COARSE[i] + mul_wide(EXP2_COARSE[i], EXP2_FINE[j]);
    let growth = exact_mul(high(table), quartic(r, &EXP2_TERMS, false)) >> 14;
    Quick {
        negative: false,
        exponent: (t >> 112) as i32,
        significand: table + growth,
    }
}

/// `x * factor` in Q112, within 2^-110, for a factor in Q`bits` and `-100 < x.exponent <= bits - 113`.
#[inline(always)]
fn times(x: Number, factor: u128, bits: i32) -> i128 {
    let magnitude = mul_word(factor, x.significand) >> ((bits - 113 - x.exponent) & 127);
    complement_if(x.negative, magnitude) as i128
}

/// The `t` with `e^x = 2^t`, for `2^-100 < |x| < 2^14`.
#[inline(always)]
pub(super) fn to_base_2(x: Number) -> i128 {
    times(x, LOG2_E, 127)
}

/// The estimate of a sum in which `power`, a result of [`exp2`], may have lost up to 8 leading bits.
#[inline(always)]
pub(super) fn after_cancellation(power: Quick, sum: Quick) -> Estimate {
    Estimate {
        value: sum,
        error: EXP_ERROR << (power.exponent - sum.exponent).max(0),
    }
}

fn special(x: F80, mode: Rounding) -> Outcome {
    let negative = x.is_sign_negative();
    match x.class() {
        Class::Zero => Outcome::exact(F80::ONE),
        Class::Infinite => Outcome::exact(if negative { F80::ZERO } else { x }),
        Class::Finite(x) if x.exponent < 0 => Outcome::beside(Number::ONE, !negative, mode),
        Class::Finite(_) => Outcome::out_of_range(false, !negative, mode),
    }
}

/// Defines `b^x` from `log2(b)` in Q`bits` and the exponent from which all results are out of range.
macro_rules! exponential {
    ($name:ident, $kernel:ident, $log2:expr, $bits:expr, $huge:expr) => {
        pub(crate) struct $name;

        impl Unary for $name {
            #[inline(always)]
            fn covers(x: Number) -> bool {
                (TINY..$huge).contains(&x.exponent)
            }

            fn special(x: F80, mode: Rounding) -> Outcome {
                special(x, mode)
            }

            #[inline(always)]
            fn estimate(x: Number) -> Estimate {
                Estimate {
                    value: exp2(times(x, $log2, $bits)),
                    error: EXP_ERROR,
                }
            }

            accurate_from!($kernel);
        }
    };
}

exponential!(Exp, exp, LOG2_E, 127, 14);
exponential!(Exp2, exp2, 1 << 127, 127, 15);
exponential!(Exp10, exp10, LOG2_10, 126, 13);

pub(crate) struct Expm1;

impl Unary for Expm1 {
    /// `|expm1(x) / x - 1| < 2^-65` below 2^-65, and `e^-48 < 2^-69`.
    #[inline(always)]
    fn covers(x: Number) -> bool {
        (-65..14).contains(&x.exponent) & (!x.negative | x.is_below(48))
    }

    fn special(x: F80, mode: Rounding) -> Outcome {
        match (x.class(), x.is_sign_negative()) {
            (Class::Zero, _) | (Class::Infinite, false) => Outcome::exact(x),
            (Class::Infinite, true) => Outcome::exact(-F80::ONE),
            (Class::Finite(x), negative) if x.exponent < 0 => Outcome::beside(x, !negative, mode),
            (Class::Finite(_), true) => Outcome::beside(Number::ONE.with_sign(true), false, mode),
            (Class::Finite(_), false) => Outcome::out_of_range(false, true, mode),
        }
    }

    #[inline(always)]
    fn estimate(x: Number) -> Estimate {
        if x.exponent < -4 {
            let x = Quick::from(x);
            let value = EXPM1.scale(x, x.to_fixed(128), x.negative);
            return Estimate {
                value,
                error: EXPM1_SERIES_ERROR,
            };
        }
        let power = exp2(to_base_2(x));
        after_cancellation(power, power.plus(Quick::ONE.with_sign(true)))
    }

    accurate_from!(expm1);
}
