//! erf and erfc.
//!
//! erf is a series near 0, and piecewise polynomials from there up to 7. Below 2, erfc is `1 - erf`. From 2 on it is
//! a power of two, whose exponent `log2 erfc x` has piecewise polynomials.

use super::tables::{ERF, ERF_SERIES, LOG2_ERFC, SMALL_ERF, TWO_OVER_ROOT_PI};
use crate::correct::{Estimate, Unpacked};
use crate::elementary::{Erf, Erfc};
use crate::f80::exp::{EXP_ERROR, exp2};
use crate::f80::format::Number;
use crate::f80::function::Stages;
use crate::f80::round::relative_78;
use crate::wide::words::{complement_if, high, join, shl};

/// Below this exponent the series is used.
const SMALL: i32 = -7;

/// The relative error of [`series`]. In units of 2^-78, the terms left out, from `x^10` on, are below 0.2, and the
/// tail errs by 0.001.
const SERIES_ERROR: u64 = relative_78(1);

/// The absolute error of [`tabulated`], in units of 2^-86: up to 8.3 from the evaluation, and 0.5 from the fit.
const TABLE_ERROR: u64 = 9;

/// The relative error of erfc from 2 on.
///
/// 1. Its logarithm in base 2 errs by 2^-78 from the fit, and by 2^-82.9 from the evaluation.
/// 2. In the power, that becomes a relative error ln 2 times as large: 0.72 units of 2^-78.
/// 3. [`exp2`] adds its own error.
const TAIL_ERROR: u64 = EXP_ERROR + relative_78(1);

/// `erf x` for `|x| < 2^SMALL`.
#[inline(always)]
fn series(x: Number) -> Unpacked {
    let factor = Unpacked {
        significand: TWO_OVER_ROOT_PI,
        ..Unpacked::ONE
    };
    ERF_SERIES.odd(x, true).times(factor)
}

/// `erf |x|` in Q112, for `2^SMALL <= |x| < 7`.
#[inline(always)]
fn tabulated(x: Number) -> u128 {
    // `2^bits |x|` exactly, as an integer and a fraction in Q64.
    let steps = |bits: i32| {
        let fixed = shl(x.significand.into(), (x.exponent + bits + 1) as u32);
        (high(fixed) as usize, fixed as u64)
    };
    if x.exponent < 0 {
        let (step, fraction) = steps(7);
        return SMALL_ERF[step % SMALL_ERF.len()].at(fraction) as u128;
    }
    let (step, fraction) = steps(3);
    ERF[(step - 8).min(ERF.len() - 1)].at(join(fraction, 0)) as u128
}

/// The estimate for a magnitude `size` in Q112 that is within [`TABLE_ERROR`].
#[inline(always)]
fn from_table(negative: bool, size: u128) -> Estimate {
    let value = Unpacked::from_large_fixed(negative, size, -112);
    Estimate::absolute(value, TABLE_ERROR, -86)
}

impl Stages<1> for Erf {
    #[inline(always)]
    fn estimate([x]: [Number; 1]) -> Estimate {
        if x.exponent < SMALL {
            return Estimate {
                value: series(x),
                error: SERIES_ERROR,
            };
        }
        from_table(x.negative, tabulated(x))
    }
}

impl Stages<1> for Erfc {
    #[inline(always)]
    fn estimate([x]: [Number; 1]) -> Estimate {
        if x.negative | (x.exponent < 1) {
            let size = if x.exponent < SMALL {
                // Here erf is below 2^-6.8, so the series' absolute error is below 2^-84.8, and within TABLE_ERROR.
                series(x).to_fixed(112)
            } else {
                tabulated(x)
            };
            let change = complement_if(!x.negative, size);
            return from_table(false, change.wrapping_add(1 << 112));
        }
        // The exponent and the three bits after the leading one choose the piece.
        let index = 8 * (x.exponent as usize - 1) + (x.significand >> 60) as usize % 8;
        let log = LOG2_ERFC[index.min(LOG2_ERFC.len() - 1)].at(join(x.significand << 4, 0));
        Estimate {
            value: exp2(log >> 32),
            error: TAIL_ERROR,
        }
    }
}
