//! log, log2, log10 and log1p.

use super::arithmetic::{TIMES_ERROR, relative};
use super::function::Stages;
use super::long::{Long, extend, leading, lift, to_unpacked};
use super::series::SCALE_ERROR;
use super::tables::{
    LN_2, LOG, LOG_COARSE, LOG_COARSE_FACTOR, LOG_FINE, LOG_FINE_FACTOR, LOG1P, LOG2_E, LOG10_E,
};
use crate::correct::{Estimate, Unpacked};
use crate::elementary::{Log, Log1p, Log2, Log10};
use crate::lanes::hint::{rarely, unseen};
use crate::wide::words::{high, mul_wide, shl, shr};
use crate::wide::{Fixed, Wide};

/// Within 2 to this power of 1, the logarithm is a series in `x - 1`.
const NEAR_ONE: i32 = -17;

/// The absolute error of [`fixed_log`] is below 2 to this power. That function's comments define `z` and `p`.
///
/// | step | error |
/// |---|---|
/// | the polynomial `p`, within `2^19 + 13` units of Q128, times `z^2 < 1.003 * 2^-32` | `1.004 * 2^-141` |
/// | `z` cut to Q143 in its square, and the two products | 2^-155 |
/// | ln 2 times an exponent of up to 2^15, and the tables | 2^-161 |
pub(super) const LOG_ERROR_EXPONENT: i32 = -140;

/// The error of [`far_log`] in u.
///
/// The result is at least about 2^-17, so the `1.004 * 2^-141` of [`fixed_log`] is at most 8.1 u. Cutting the result
/// to 128 bits adds 1 u.
const FAR_ERROR: u64 = 10;

/// The error of [`log`] and [`log1p`] in u.
pub(super) const LOG_ERROR: u64 = SCALE_ERROR;

/// `ln(m 2^exponent)` in Q176, for a significand `m` in Q191 and `|exponent| <= 2^15`.
#[inline(always)]
pub(super) fn fixed_log(m: Long, exponent: i32) -> Long {
    // Two tabulated factors take m to 1 + z = m * coarse * fine, with 0 <= z < 1.001 * 2^-16.
    // The result is exponent * ln 2 - ln(coarse) - ln(fine) + ln(1 + z).
    let i = (m.top() >> 55) as usize % 256;
    let coarse = u64::from(LOG_COARSE_FACTOR[i]);
    let j = ((((m.top() >> 32) * coarse) >> 34) as usize % 512).min(256);
    let z = m.scale(coarse * u64::from(LOG_FINE_FACTOR[j])) - Fixed::from_word(1 << 48);
    // ln(1 + z) = z - z^2 p(-z), where p is the polynomial LOG. The square and `rest` are in Q158.
    let z_143 = shl(leading(z), 31) | u128::from(z.0[2] >> 33);
    let rest = mul_wide(mul_wide(z_143, z_143), LOG.at(shr(z_143, 15), true));
    let doublings = unseen(&LN_2).times((exponent + (1 << 15)) as u64).fraction;
    doublings + LOG_COARSE[i] + LOG_FINE[j] + z - lift(rest, 18)
}

/// The logarithm of `m 2^exponent`, which is not near 1.
#[inline(always)]
fn far_log(m: Long, exponent: i32) -> Unpacked {
    let negative = exponent < 0;
    to_unpacked(
        negative,
        fixed_log(m, exponent).complement_if(negative),
        176,
    )
}

/// Whether `|x|` is within `2^NEAR_ONE` of 1.
#[inline(always)]
pub(super) fn is_near_one(x: Unpacked) -> bool {
    // The exponent and the leading bits of the fraction as one integer, which is 0 at 1.
    let position = (i64::from(x.exponent) << 32) + (high(x.significand) << 1 >> 32) as i64;
    (-(2 << (32 + NEAR_ONE))..1 << (32 + NEAR_ONE)).contains(&position)
}

/// `ln(1 + z)` for `|z| <= 2^NEAR_ONE`.
#[inline(never)]
pub(super) fn near_log(z: Unpacked) -> Unpacked {
    LOG1P.scale(z, z.to_fixed(128), !z.negative)
}

/// `ln |x|`, for `|x|` other than 1.
#[inline(always)]
pub(super) fn log(x: Unpacked) -> Unpacked {
    if is_near_one(x) {
        rarely();
        return near_log(x.excess());
    }
    far_log(extend(x.significand), x.exponent)
}

/// `ln(1 + x)`, for `x > -1`.
#[inline(always)]
pub(super) fn log1p(x: Unpacked) -> Unpacked {
    if x.exponent < NEAR_ONE {
        return near_log(x);
    }
    // The sum 1 + x, in Q(191 - top), is exact for x below 2^190. Above, its relative error is below 2^-190.
    let top = x.exponent.max(-1) + 1;
    let term = extend(x.significand).shr_bits((top - x.exponent) as u32);
    let signed = term.complement_if(x.negative) + Fixed::units(x.negative.into());
    let sum = Wide::from_fixed(false, Fixed::HALF.shr(top as u32) + signed, top + 1);
    far_log(sum.mant, sum.exp - 1)
}

/// The estimate of `ln x`, after `change` has taken it to another base and added an error of `cost` u.
/// For 1 the estimate is not decided, and the rules give the exact 0.
#[inline(always)]
fn estimate_log(x: Unpacked, cost: u64, change: impl Fn(Unpacked) -> Unpacked) -> Estimate {
    let (log, error) = if !is_near_one(x) {
        (far_log(extend(x.significand), x.exponent), FAR_ERROR)
    } else if x.is_unit() {
        return Estimate::NONE;
    } else {
        rarely();
        (near_log(x.excess()), LOG_ERROR)
    };
    relative(change(log), error + cost)
}

impl Stages<1> for Log {
    #[inline(always)]
    fn estimate([x]: [Unpacked; 1]) -> Estimate {
        estimate_log(x, 0, |log| log)
    }
}

impl Stages<1> for Log2 {
    #[inline(always)]
    fn estimate([x]: [Unpacked; 1]) -> Estimate {
        let factor = Unpacked::new(0, leading(LOG2_E.shl_from(0, 1)));
        estimate_log(x, TIMES_ERROR + 1, |log| log.times(factor))
    }
}

impl Stages<1> for Log10 {
    #[inline(always)]
    fn estimate([x]: [Unpacked; 1]) -> Estimate {
        estimate_log(x, TIMES_ERROR + 1, |log| {
            log.times(Unpacked::new(-2, LOG10_E))
        })
    }
}

impl Stages<1> for Log1p {
    #[inline(always)]
    fn estimate([x]: [Unpacked; 1]) -> Estimate {
        relative(log1p(x), LOG_ERROR)
    }
}
