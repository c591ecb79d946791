//! pow, as `2^(y log2 x)`.

use super::exp::{EXP_ERROR, exp2};
use super::format::{Class, F80, Number};
use super::function::Binary;
use super::log::log;
use super::quick::{Quick, complement_if, mul_wide, mul_word};
use super::round::{Estimate, Outcome, relative_78, round};
use super::tables::LOG2_E;
use super::ziv::{argument, grow};
use crate::{Rounding, elementary};

/// `|t| < 2^15` has the logarithm's relative error of 2^-91, which moves `2^t` by `2^-76 ln 2`.
const POW_ERROR: u64 = EXP_ERROR + relative_78(3);

/// What `t = y log2 |x|` is.
enum Exponent {
    /// In Q112.
    Moderate(i128),
    /// So small that `2^t` is within 2^-65 of 1.
    Tiny { negative: bool },
    /// At least 20,000 in magnitude.
    Huge { negative: bool },
}

#[inline(always)]
fn exponent(x: Number, y: Number) -> Exponent {
    let log = log(x.into());
    let negative = log.negative != y.negative;
    // |t| = product * 2^(scale - 125), and product / 2^125 lies between 1.44 and 5.78.
    let product = mul_wide(log.significand, mul_word(LOG2_E, y.significand));
    match log.exponent + y.exponent {
        ..-67 => Exponent::Tiny { negative },
        scale @ ..=13 if product >> (13 - scale) >> 127 == 0 => {
            Exponent::Moderate(complement_if(negative, product >> (13 - scale)) as i128)
        }
        _ => Exponent::Huge { negative },
    }
}

#[inline(always)]
fn is_negative(x: Number, y: Number) -> bool {
    x.negative && y.last_bit() == 0
}

pub(crate) struct Pow;

impl Binary for Pow {
    #[inline(always)]
    fn covers(x: Number, y: Number) -> bool {
        !x.is_unit() && (!x.negative || y.last_bit() >= 0)
    }

    fn special(x: F80, y: F80, _: Rounding) -> Outcome {
        if x == F80::ONE || y.with_sign(false) == F80::ZERO {
            return Outcome::exact(F80::ONE);
        }
        if x.is_nan() || y.is_nan() {
            return Outcome::nan(x, y);
        }
        let last_bit = y.number().map_or(i32::MAX, Number::last_bit);
        let negative = x.is_sign_negative() && last_bit == 0;
        let above_one = match x.class() {
            Class::Finite(_) if last_bit < 0 => return Outcome::DOMAIN_ERROR,
            Class::Finite(x) if x.is_unit() => return Outcome::exact(F80::ONE.with_sign(negative)),
            Class::Finite(x) => x.exponent >= 0,
            Class::Zero if y.is_sign_negative() && y.is_finite() => return Outcome::pole(negative),
            Class::Zero => false,
            Class::Infinite => true,
        };
        let limit = if above_one == y.is_sign_negative() {
            F80::ZERO
        } else {
            F80::INFINITY
        };
        Outcome::exact(limit.with_sign(negative))
    }

    #[inline(always)]
    fn estimate(x: Number, y: Number) -> Estimate {
        match exponent(x, y) {
            Exponent::Moderate(t) => Estimate {
                value: exp2(t).with_sign(is_negative(x, y)),
                error: POW_ERROR,
            },
            _ => Estimate {
                value: Quick::ONE,
                error: Estimate::UNKNOWN,
            },
        }
    }

    fn accurate(x: Number, y: Number, mode: Rounding) -> Outcome {
        let sign = is_negative(x, y);
        match exponent(x, y) {
            Exponent::Tiny { negative } => Outcome::beside(Number::ONE, !negative, mode),
            Exponent::Huge { negative } => Outcome::out_of_range(sign, !negative, mode),
            Exponent::Moderate(_) => {
                let first = elementary::pow(&argument(x), &argument(y));
                let magnitude = grow(first, || elementary::pow(&argument(x), &argument(y)));
                round(magnitude.with_sign(sign), mode)
            }
        }
    }
}
