//! tgamma and lgamma, both from the logarithm of the gamma function at an argument of at least 1/2.

use super::half_turns::sinpi;
use super::log_gamma::log_gamma;
use super::tables::ONE_OVER_PI;
use crate::correct::{Estimate, Unpacked};
use crate::elementary::{Lgamma, Tgamma};
use crate::f80::exp::{EXP_ERROR, exp2};
use crate::f80::format::Number;
use crate::f80::function::Stages;
use crate::f80::precise_log::precise_log;
use crate::f80::round::relative_78;
use crate::f80::tables::LOG2_E;
use crate::f80::trig::TRIG_ERROR;
use crate::wide::words::{complement_if, mul_wide, shr};

/// The relative error of `e^log / divisor`, apart from the error of the sine in the divisor.
///
/// `log` is within 2^-78.9, which is 0.54 units of 2^-78. The rest of the one unit that is added to the error of
/// [`exp2`] covers the change to base 2 and the division.
const POWER_ERROR: u64 = EXP_ERROR + relative_78(1);

/// The relative error of lgamma, 2^-80. The result is [`Parts::log`] less the logarithm of the divisor.
///
/// 1. The first term has a relative error of 2^-81.7, and the second of 2^-91.
/// 2. Each term is at most twice the result, except for `x` from -32 to -1/2.
/// 3. There the terms can cancel, and [`REFLECTED_ERROR`] covers them.
const LOG_ERROR: u64 = relative_78(1) / 4;

/// The absolute error that lgamma also has for `x <= -1/2`.
///
/// | source | error in units of 2^-78 |
/// |---|---|
/// | the sine, whose relative error is an absolute one in its logarithm | 4 |
/// | [`Parts::log`], down to -32 | 0.54 |
/// | the logarithm of the divisor, down to -32 | 0.01 |
const REFLECTED_ERROR: u64 = 5;

/// `gamma(x) = e^log / divisor`, by one of three identities:
///
/// | `x` | `log` | `divisor` |
/// |---|---|---|
/// | from 1/2 up | `lgamma(x)` | none |
/// | between | `lgamma(1 + x)` | `x` |
/// | from -1/2 down, where it is `reflected` | `-lgamma(-x)` | `-x sin(pi x) / pi` |
struct Parts {
    log: Unpacked,
    divisor: Option<Unpacked>,
    reflected: bool,
}

impl Parts {
    /// For an `x` that is no pole. [`log_gamma`] says what `precise` means.
    #[inline(always)]
    fn of(x: Number, precise: bool) -> Self {
        let (small, size) = (x.exponent < -1, Unpacked::from(x.with_sign(false)));
        let reflected = x.negative & !small;
        let (y, divisor) = if small {
            (Unpacked::ONE.plus(x.into()), Some(x.into()))
        } else if reflected {
            let one_over_pi = Unpacked {
                negative: false,
                exponent: -2,
                significand: ONE_OVER_PI,
            };
            (size, Some(size.times(one_over_pi).times(sinpi(x))))
        } else {
            (size, None)
        };
        let log = log_gamma(y, precise);
        Self {
            log: log.with_sign(log.negative != reflected),
            divisor,
            reflected,
        }
    }
}

impl Stages<1> for Tgamma {
    #[inline(always)]
    fn estimate([x]: [Number; 1]) -> Estimate {
        let parts = Parts::of(x, true);
        let size_80 = shr(mul_wide(parts.log.to_fixed(112), LOG2_E), 31);
        let power = exp2(complement_if(parts.log.negative, size_80) as i128);
        Estimate {
            value: match parts.divisor {
                Some(divisor) => power.over(divisor),
                None => power,
            },
            error: POWER_ERROR + u64::from(parts.reflected) * TRIG_ERROR,
        }
    }
}

impl Stages<1> for Lgamma {
    #[inline(always)]
    fn estimate([x]: [Number; 1]) -> Estimate {
        let parts = Parts::of(x, false);
        let mut value = parts.log;
        if let Some(mut divisor) = parts.divisor {
            // Setting the last bit keeps the divisor from being ±1, which `precise_log` does not take.
            divisor.significand |= 1;
            let log = precise_log(divisor);
            value = value.plus(log.with_sign(!log.negative));
        }
        let absolute = if parts.reflected {
            Estimate::absolute(value, REFLECTED_ERROR, -78)
        } else {
            Estimate::absolute(value, 1, -111)
        };
        Estimate {
            value,
            error: absolute.error + LOG_ERROR,
        }
    }
}
