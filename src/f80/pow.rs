//! pow, as `2^(y log2 x)`.

use super::exp::{EXP_ERROR, exp2, times};
use super::format::Number;
use super::function::Stages;
use super::log::log2;
use super::precise_log::precise_log;
use super::round::relative_78;
use super::tables::LOG2_E;
use crate::correct::{Estimate, is_negative_power};
use crate::elementary::Pow;
use crate::lanes::hint::rarely;
use crate::wide::words::{complement_if, mul_wide, mul_word, shift_down, sign_and_size};

/// If the exponent of `y` is below this, [`log2`] is accurate enough. Otherwise [`precise_log`] is used.
const SMALL: i32 = 4;

/// The relative error of `2^t`, where `t = y log2 |x|`.
///
/// 1. For `|y| < 2^SMALL`, the logarithm is within 2^-80, so `t` is within 2^-76.
/// 2. Otherwise the logarithm has a relative error of 2^-91. For `|t| < 2^15`, `t` is again within 2^-76.
/// 3. That error changes `2^t` by `2^-76 ln 2` of itself, which is below 3 units of 2^-78.
const POW_ERROR: u64 = EXP_ERROR + relative_78(3);

/// `t = y log2 |x|` in Q80, and the error of `2^t`. `None` if `|t|` is so large that the rules report the result as
/// out of range.
#[inline(always)]
fn binary_exponent(x: Number, y: Number) -> Option<(i128, u64)> {
    let log = precise_log(x.into());
    // |t| = product * 2^(scale - 125), and product / 2^125 lies between 1.44 and 5.78.
    let product = mul_wide(log.significand, mul_word(LOG2_E, y.significand));
    let scale = log.exponent + y.exponent;
    let error = if scale < 13 || (scale == 13 && product >> 127 == 0) {
        POW_ERROR
    } else {
        rarely();
        // If scale <= 15, then 2^14.5 < |t| < 2^18, and t errs by up to 8 times as much.
        (scale <= 15).then_some(8 * POW_ERROR)?
    };
    let size = shift_down(product, 45 - scale);
    Some((
        complement_if(log.negative != y.negative, size) as i128,
        error,
    ))
}

impl Stages<2> for Pow {
    #[inline(always)]
    fn estimate([x, y]: [Number; 2]) -> Estimate {
        let (t, error) = if y.exponent < SMALL {
            let (below_one, log) = sign_and_size(log2(x.into()));
            (
                times(y.with_sign(y.negative != below_one), log, 94),
                POW_ERROR,
            )
        } else if let Some(precise) = binary_exponent(x, y) {
            precise
        } else {
            return Estimate::NONE;
        };
        Estimate {
            value: exp2(t).with_sign(is_negative_power(x.into(), y.into())),
            error,
        }
    }
}
