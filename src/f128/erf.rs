//! erf and erfc: a series below 1/2, and from there on `erfc x = e^(-x^2) y(x)` with polynomials for `y`.

use super::arithmetic::{TIMES_ERROR, in_units, relative};
use super::exp::{EXP_ERROR, exp2, exponent};
use super::function::Stages;
use super::long::extend;
use super::series::{PIECE_ERROR, SCALE_ERROR, piecewise};
use super::tables::{ERF, LOG2_E, SCALED_ERFC, TWO_OVER_ROOT_PI};
use crate::correct::{Estimate, Unpacked};
use crate::elementary::{Erf, Erfc};
use crate::wide::words::complement_if;

/// Below this exponent the series is used.
const SMALL: i32 = -1;

/// The error of [`series`] in u: that of the polynomial, of the constant `2 / sqrt(pi)`, and of their product.
const SMALL_ERROR: u64 = SCALE_ERROR + 1 + TIMES_ERROR;

/// The error of [`tail`] in u: that of `y(x)`, of the power, and of their product.
///
/// The pieces for `y` have values above 1/5, so a unit of Q128 is below 2.5 u of them.
const TAIL_ERROR: u64 = 5 * PIECE_ERROR / 2 + EXP_ERROR + TIMES_ERROR;

/// `erf x` for `|x| < 1/2`.
#[inline(always)]
fn series(x: Unpacked) -> Unpacked {
    ERF.odd(x, true).times(Unpacked::new(0, TWO_OVER_ROOT_PI))
}

/// `erfc |x|` for `1/2 <= |x| < 128`.
#[inline(always)]
fn tail(x: Unpacked) -> Unpacked {
    let size = extend(x.significand);
    let power = exp2(exponent(true, size * size * LOG2_E, 188 - 2 * x.exponent));
    let y = Unpacked::from_large_fixed(false, piecewise(&SCALED_ERFC, x), -128 - x.exponent);
    power.times(y)
}

/// `whole - part`, for a `whole` of 1 or 2, a difference below 2, and a `part` that is within `count` u.
#[inline(always)]
fn short_of(whole: u128, part: Unpacked, count: u64) -> Estimate {
    let size = (whole << 127).wrapping_add(complement_if(!part.negative, part.to_fixed(127)));
    let value = Unpacked::from_large_fixed(false, size, -127);
    Estimate {
        value,
        error: in_units(value, count, part.exponent - 126) + in_units(value, 1, -127),
    }
}

impl Stages<1> for Erf {
    #[inline(always)]
    fn estimate([x]: [Unpacked; 1]) -> Estimate {
        if x.exponent < SMALL {
            return relative(series(x), SMALL_ERROR);
        }
        let mut estimate = short_of(1, tail(x), TAIL_ERROR);
        estimate.value.negative = x.negative;
        estimate
    }
}

impl Stages<1> for Erfc {
    #[inline(always)]
    fn estimate([x]: [Unpacked; 1]) -> Estimate {
        if x.exponent < SMALL {
            return short_of(1, series(x), SMALL_ERROR);
        }
        let tail = tail(x);
        if x.negative {
            return short_of(2, tail, TAIL_ERROR);
        }
        relative(tail, TAIL_ERROR)
    }
}
