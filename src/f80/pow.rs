//! pow, as `2^(y log2 x)`.

use super::exp::{EXP_ERROR, exp2, times};
use super::format::{Class, F80, Number};
use super::function::Stages;
use super::log::log2;
use super::precise_log::precise_log;
use super::quick::Quick;
use super::round::{Estimate, Outcome, relative_78, round};
use super::tables::LOG2_E;
use super::ziv::value_to_round;
use crate::Rounding;
use crate::elementary::Pow;
use crate::wide::words::{complement_if, mul_wide, mul_word, shift_down, sign_and_size};

/// Below this exponent of `y`, the absolute error of [`log2`] is small enough.
const SMALL: i32 = 4;

/// `t` errs by `2^SMALL * 2^-80`, or else `|t| < 2^15` has the precise logarithm's relative error of
/// 2^-91. Either moves `2^t` by `2^-76 ln 2`.
const POW_ERROR: u64 = EXP_ERROR + relative_78(3);

/// What `t = y log2 |x|` is.
enum Exponent {
    /// In Q80.
    Moderate(i128),
    /// So small that `2^t` is within 2^-65 of 1.
    Tiny { negative: bool },
    /// At least 20,000 in magnitude.
    Huge { negative: bool },
}

#[inline(always)]
fn binary_exponent(x: Number, y: Number) -> Exponent {
    let log = precise_log(x.into());
    let negative = log.negative != y.negative;
    // |t| = product * 2^(scale - 125), and product / 2^125 lies between 1.44 and 5.78.
    let product = mul_wide(log.significand, mul_word(LOG2_E, y.significand));
    match log.exponent + y.exponent {
        ..-67 => Exponent::Tiny { negative },
        scale @ ..=13 if scale < 13 || product >> 127 == 0 => {
            Exponent::Moderate(complement_if(negative, shift_down(product, 45 - scale)) as i128)
        }
        _ => Exponent::Huge { negative },
    }
}

#[inline(always)]
fn is_negative_power(x: Number, y: Number) -> bool {
    x.negative && y.last_bit() == 0
}

/// `|x|^y` if it is an integer power of `|x|`, or of an exact root of it, that 128 bits hold: the exact
/// cases that programs often meet. `|x|` is not 1.
fn short_power(x: Number, mut y: Number) -> Option<Quick> {
    let (mut odd, mut twos) = (x.odd_part(), x.last_bit());
    while y.last_bit() < 0 {
        let root = odd.isqrt();
        if twos % 2 != 0 || root * root != odd {
            return None;
        }
        (odd, twos, y.exponent) = (root, twos / 2, y.exponent + 1);
    }
    let n = y.small_integer()?;
    let odd = match odd {
        1 => 1,
        odd => u128::from(odd).checked_pow(n.try_into().ok()?)?,
    };
    Some(Quick::from_fixed(false, odd, twos * n))
}

impl Stages<2> for Pow {
    const LEAVES_RANGE: bool = true;

    #[inline(always)]
    fn covers([x, y]: [Number; 2]) -> bool {
        !x.is_unit() && (!x.negative || y.last_bit() >= 0)
    }

    fn special([x, y]: [F80; 2], _: Rounding) -> Outcome {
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
    fn estimate([x, y]: [Number; 2]) -> Estimate {
        let t = if y.exponent < SMALL {
            let (below_one, log) = sign_and_size(log2(x.into()));
            times(y.with_sign(y.negative != below_one), log, 94)
        } else if let Exponent::Moderate(t) = binary_exponent(x, y) {
            t
        } else {
            return Estimate::NONE;
        };
        Estimate {
            value: exp2(t).with_sign(is_negative_power(x, y)),
            error: POW_ERROR,
        }
    }

    fn accurate(self, [x, y]: [Number; 2], mode: Rounding) -> Outcome {
        let sign = is_negative_power(x, y);
        if let Some(power) = short_power(x, y) {
            return round(power.with_sign(sign), mode);
        }
        match binary_exponent(x, y) {
            Exponent::Tiny { negative } => Outcome::beside(Number::ONE, !negative, mode),
            Exponent::Huge { negative } => Outcome::out_of_range(sign, !negative, mode),
            Exponent::Moderate(_) => {
                let magnitude = value_to_round(self, [x, y]);
                round(magnitude.with_sign(sign), mode)
            }
        }
    }
}
