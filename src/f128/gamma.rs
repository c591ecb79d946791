//! tgamma and lgamma, from Stirling's formula at an argument `y` of at least 1/2:
//!
//! `ln gamma(y) = (y - 1/2) (ln y - 1) + rest(y)`, where `rest` is Binet's function plus `ln sqrt(2 pi) - 1/2`.

use super::arithmetic::{DIVIDE_ERROR, TIMES_ERROR, divide, in_units, quotient, relative, sum};
use super::exp::{EXP_ERROR, exp2, exponent};
use super::function::Stages;
use super::log::{LOG_ERROR, fixed_log, log};
use super::long::{Long, extend, to_unpacked};
use super::series::{PIECE_ERROR, piecewise};
use super::tables::{BINET, LOG_GAMMA, LOG2_E, ONE_OVER_PI, STIRLING, STIRLING_CONSTANT};
use super::trig::{SINPI_ERROR, sinpi};
use crate::correct::{Estimate, Unpacked};
use crate::elementary::{Lgamma, Tgamma};
use crate::wide::Fixed;
use crate::wide::words::{complement_if, mul_wide, shift_down, shr};

/// From this exponent on, Binet's function is a series in `1 / y`.
const LARGE: i32 = 5;

/// Below this exponent, Stirling's formula cancels near the zeros of lgamma at 1 and 2. There lgamma is
/// `(y - 1) (y - 2)` times a piecewise polynomial.
const BESIDE_ZEROS: i32 = 2;

/// The error of [`gamma`] in u. An absolute error in `ln gamma(y)` becomes a relative one in its exponential.
///
/// | step | error |
/// |---|---|
/// | [`rest`], whose unit of Q128 is half a u | `PIECE_ERROR / 2` |
/// | the constant in `rest`, and `ln y` times `y - 1/2` | 1 |
/// | the exponential | `EXP_ERROR` |
const GAMMA_ERROR: u64 = PIECE_ERROR / 2 + 1 + EXP_ERROR;

/// The error of [`log_gamma`] in u.
///
/// Below 4 it is that of a piece and of two products. The pieces have values above 0.29, so a unit of Q128 is below
/// 1.75 u of them.
///
/// From 4 on, Stirling's formula errs by less: 1 from each of its two factors, [`TIMES_ERROR`] from their product,
/// 5 from [`rest`], and 4 from the sum.
const LOG_GAMMA_ERROR: u64 = 7 * PIECE_ERROR / 4 + 2 * TIMES_ERROR;

/// `gamma(x)` as `gamma(y) / divisor`, or as `1 / (gamma(y) divisor)` if it is `reflected`:
///
/// | `x` | `y` | `divisor` |
/// |---|---|---|
/// | from 1/2 up | `x` | none |
/// | between | `1 + x` | `x` |
/// | from -1/2 down, where it is `reflected` | `-x` | `-x sin(pi x) / pi` |
struct Parts {
    y: Unpacked,
    divisor: Option<Unpacked>,
    reflected: bool,
    /// The relative error that the errors of `y` and of the divisor cause in `gamma(x)`, in u.
    error: u64,
}

impl Parts {
    /// For an `x` that is no pole.
    #[inline(always)]
    fn of(x: Unpacked) -> Self {
        let (small, size) = (x.exponent < -1, x.with_sign(false));
        let (y, divisor, error) = if small {
            // y = 1 + x is within 2^-125, or 4 u. The slope of ln gamma is below 2 in magnitude, which makes that 8 u.
            let y_125 = complement_if(x.negative, x.to_fixed(125)).wrapping_add(1 << 125);
            (Unpacked::from_large_fixed(false, y_125, -125), Some(x), 8)
        } else if x.negative {
            let divisor = size.times(Unpacked::new(-2, ONE_OVER_PI)).times(sinpi(x));
            (size, Some(divisor), 1 + 2 * TIMES_ERROR + SINPI_ERROR)
        } else {
            (size, None, 0)
        };
        Self {
            y,
            divisor,
            reflected: x.negative & !small,
            error,
        }
    }
}

/// `rest(y)` in Q128, within [`PIECE_ERROR`] and the constant's rounding.
#[inline(always)]
fn rest(y: Unpacked) -> u128 {
    if y.exponent < LARGE {
        return STIRLING_CONSTANT + piecewise(&BINET, y);
    }
    // `inverse` is 16 / y in Q128, within 7 units, and the polynomial is within 110. Binet's function is their
    // product over 16. Each factor is at most 1/2, so both errors shrink by a factor of at least 32.
    let inverse = shift_down(quotient(1 << 127, y.significand), y.exponent - LARGE);
    let polynomial = STIRLING.at(mul_wide(inverse, inverse), true);
    STIRLING_CONSTANT + shr(mul_wide(inverse, polynomial), 4)
}

/// `ln y - 1` in Q176.
#[inline(always)]
fn log_less_one(y: Unpacked) -> Long {
    fixed_log(extend(y.significand), y.exponent) - Fixed::from_word(1 << 48)
}

/// `gamma(y)`, or its `inverse`, for `1/2 <= y < 2^11`.
#[inline(always)]
fn gamma(y: Unpacked, inverse: bool) -> Unpacked {
    // The sign of a number in two's complement, and its size within 1.
    let size = |x: Long| (x.top() >> 63 != 0, x.complement_if(x.top() >> 63 != 0));
    // The suffix of each name is its Q format. The factor is y - 1/2, and the sum is ln gamma(y).
    let factor_180 =
        extend(y.significand).shr_bits((11 - y.exponent) as u32) - Fixed::from_word(1 << 51);
    let (below_e, log_176) = size(log_less_one(y));
    let sum_164 = (factor_180 * log_176).complement_if(below_e) + extend(rest(y)).shr_bits(28);
    let (negative, size_164) = size(sum_164);
    exp2(exponent(negative != inverse, size_164 * LOG2_E, 162))
}

/// `ln gamma(y)` for `y >= 1/2`, unless that is zero. Below 4, `y` is a multiple of 2^-125.
#[inline(always)]
fn log_gamma(y: Unpacked) -> Option<Unpacked> {
    if y.exponent >= BESIDE_ZEROS {
        let size = y.significand - shift_down(1 << 126, y.exponent);
        let factor = Unpacked::from_large_fixed(false, size, y.exponent - 127);
        let product = factor.times(to_unpacked(false, log_less_one(y), 176));
        return Some(sum(product, Unpacked::new(-2, rest(y) << 1)));
    }
    let y_125 = y.to_fixed(125) as i128;
    let distance = |zero: i128| {
        let difference = y_125 - (zero << 125);
        (difference != 0)
            .then(|| Unpacked::from_fixed(difference < 0, difference.unsigned_abs(), -125))
    };
    let without_zeros = Unpacked::from_large_fixed(false, piecewise(&LOG_GAMMA, y), -128);
    Some(distance(1)?.times(distance(2)?).times(without_zeros))
}

impl Stages<1> for Tgamma {
    #[inline(always)]
    fn estimate([x]: [Unpacked; 1]) -> Estimate {
        let parts = Parts::of(x);
        let value = gamma(parts.y, parts.reflected);
        match parts.divisor {
            Some(divisor) => relative(
                divide(value, divisor),
                GAMMA_ERROR + parts.error + DIVIDE_ERROR,
            ),
            None => relative(value, GAMMA_ERROR),
        }
    }
}

impl Stages<1> for Lgamma {
    #[inline(always)]
    fn estimate([x]: [Unpacked; 1]) -> Estimate {
        let parts = Parts::of(x);
        let first = log_gamma(parts.y);
        let Some(mut divisor) = parts.divisor else {
            return first.map_or(Estimate::NONE, |value| relative(value, LOG_GAMMA_ERROR));
        };
        // Setting the last bit keeps the divisor from being ±1, which `log` does not take. It costs 1 u.
        divisor.significand |= 1;
        let log = log(divisor);
        let second = log.with_sign(!log.negative);
        // ln gamma(1) is 0, which an `Unpacked` cannot hold. Any number far below the other term will do instead.
        let first = first.unwrap_or(second.ldexp(-200));
        let value = second.plus(first.with_sign(first.negative != parts.reflected));
        // A term with exponent e is below 2^(e + 1), so its error of `count` u is below 2 count 2^(e - 127).
        // The addition errs by less than 16 * 2^(e - 127), for the larger e.
        let own = |term: Unpacked, count: u64| in_units(value, 2 * count + 16, term.exponent - 127);
        Estimate {
            value,
            error: own(first, LOG_GAMMA_ERROR)
                + own(second, LOG_ERROR)
                + in_units(value, parts.error + 1, -127),
        }
    }
}
