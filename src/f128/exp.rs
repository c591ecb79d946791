//! exp, exp2, exp10 and expm1, all as `2^t` with `t` in fixed point.

use std::hint::select_unpredictable;

use super::arithmetic::relative;
use super::function::Stages;
use super::long::{Long, extend, shift_down_long};
use super::series::SCALE_ERROR;
use super::tables::{EXP2, EXP2_COARSE, EXP2_FINE, EXPM1, LOG2_10, LOG2_E, SHORT_EXPM1};
use crate::correct::{Estimate, Unpacked};
use crate::elementary::{Exp, Exp2, Exp10, Expm1};
use crate::lanes::hint::unseen;
use crate::wide::words::{complement_if, join, mul_wide, shift_down, shr};

/// The error of [`exp2`], both in units of its last bit and in u. The function's first comment defines the terms.
///
/// | step | error |
/// |---|---|
/// | `r` cut to Q128, times the slope `2 ln 2`; and an error in `t` of up to 2^-140 | 0.7 |
/// | `table`: its two entries, and their product | 0.5 + 0.5 + 3 |
/// | the product `table * r`, times `p(r)`, which is about ln 2 | 2.1 |
/// | the error of `p(r)`, times `table * r` | 4.1 |
/// | the product with `p(r)` | 3 |
pub(super) const EXP_ERROR: u64 = 14;

/// Below this exponent expm1 has its own series.
const SMALL: i32 = -3;
/// Below this one it has a shorter series.
const SMALLER: i32 = -6;

/// `2^t` for `t` in Q144.
#[inline(always)]
pub(super) fn exp2(t: Long) -> Unpacked {
    // Split t = k + i / 2^8 + j / 2^16 + r, with integers k, i and j, and 0 <= r < 2^-16. Then
    // 2^t = 2^k table (1 + r p(r)), where table = 2^(i / 2^8) 2^(j / 2^16), and p is the polynomial EXP2.
    let (steps, r) = (t.top() as i64, shr(join(t.0[1], t.0[2]), 16));
    let coarse = EXP2_COARSE[(steps >> 8) as usize % 256];
    let table = coarse + mul_wide(coarse, EXP2_FINE[steps as usize % 256]);
    let growth = mul_wide(mul_wide(table, r), EXP2.at(r, false));
    Unpacked::new((steps >> 16) as i32, table.saturating_add(growth))
}

/// `±size` as an argument of [`exp2`]: in Q144, within 2 units. `size` is in Q`bits`, with `bits > 144`.
#[inline(always)]
pub(super) fn exponent(negative: bool, size: Long, bits: i32) -> Long {
    shift_down_long(size, bits - 144).complement_if(negative)
}

/// `x * factor` in Q144, for a `factor` in Q190 and `|x| < 2^16`.
#[inline(always)]
pub(super) fn times(x: Unpacked, factor: &Long) -> Long {
    exponent(
        x.negative,
        extend(x.significand) * *unseen(factor),
        189 - x.exponent,
    )
}

/// The estimate of `2^t`.
#[inline(always)]
fn estimate_power(t: Long) -> Estimate {
    Estimate {
        value: exp2(t),
        error: EXP_ERROR,
    }
}

impl Stages<1> for Exp {
    #[inline(always)]
    fn estimate([x]: [Unpacked; 1]) -> Estimate {
        estimate_power(times(x, &LOG2_E))
    }
}

impl Stages<1> for Exp2 {
    #[inline(always)]
    fn estimate([x]: [Unpacked; 1]) -> Estimate {
        estimate_power(exponent(
            x.negative,
            extend(x.significand),
            191 - x.exponent,
        ))
    }
}

impl Stages<1> for Exp10 {
    #[inline(always)]
    fn estimate([x]: [Unpacked; 1]) -> Estimate {
        estimate_power(times(x, &LOG2_10))
    }
}

impl Stages<1> for Expm1 {
    #[inline(always)]
    fn estimate([x]: [Unpacked; 1]) -> Estimate {
        if x.exponent < SMALL {
            let value = if x.exponent < SMALLER {
                SHORT_EXPM1.scale(x, x.to_fixed(128), x.negative)
            } else {
                EXPM1.scale(x, x.to_fixed(128), x.negative)
            };
            return relative(value, SCALE_ERROR);
        }
        // The difference e^x - 1 is taken in units of the power's last bit, or in Q128 if the power is below 1.
        // Aligning it adds 1 unit to the power's error, and each leading bit that cancels doubles the total.
        let power = exp2(times(x, &LOG2_E));
        let top = power.exponent.max(-1);
        let one = select_unpredictable(x.negative, 0, shift_down(1 << 127, top.max(0)));
        let difference = shift_down(power.significand, top - power.exponent) - one;
        let size = complement_if(x.negative, difference);
        let value = Unpacked::from_large_fixed(x.negative, size, top - 127);
        Estimate {
            value,
            error: (EXP_ERROR + 1) << (top - value.exponent),
        }
    }
}
