//! pow, as `2^t` with `t = y log2 |x|`.

use super::arithmetic::{in_units, relative};
use super::exp::{EXP_ERROR, exp2, exponent};
use super::function::Stages;
use super::log::{LOG_ERROR, LOG_ERROR_EXPONENT, fixed_log, is_near_one, near_log};
use super::long::extend;
use super::tables::LOG2_E;
use crate::correct::{Estimate, Unpacked, is_negative_power};
use crate::elementary::Pow;
use crate::lanes::hint::rarely;
use crate::wide::Wide;

impl Stages<2> for Pow {
    #[inline(always)]
    fn estimate([x, y]: [Unpacked; 2]) -> Estimate {
        // The magnitude of ln |x|, and its absolute error, which is below `count * 2^power`.
        let (log, count, power) = if is_near_one(x) {
            rarely();
            let log = near_log(x.excess());
            let size = Wide::from_large_fixed(false, extend(log.significand), log.exponent + 1);
            (size, LOG_ERROR, size.exp - 127)
        } else {
            let size = fixed_log(extend(x.significand), x.exponent).complement_if(x.exponent < 0);
            (
                Wide::from_large_fixed(false, size, 16),
                1,
                LOG_ERROR_EXPONENT,
            )
        };
        // |t| is from 2^(scale - 1.5) to 2^(scale + 1.6), and `size` holds it in Q(189 - scale).
        // Above a scale of 16 the rules report the result as out of range.
        let scale = log.exp + y.exponent;
        if scale > 16 {
            return Estimate::NONE;
        }
        let size = log.mant * (extend(y.significand) * LOG2_E);
        let t = exponent((x.exponent < 0) != y.negative, size, 189 - scale);
        // An absolute error d in ln |x| becomes a relative error d |y| in the power, and |y| < 2^(y.exponent + 1).
        let inherited = in_units(Unpacked::ONE, count, power + y.exponent + 1);
        relative(
            exp2(t).with_sign(is_negative_power(x, y)),
            EXP_ERROR + inherited,
        )
    }
}
