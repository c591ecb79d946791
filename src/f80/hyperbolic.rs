//! The hyperbolic functions and their inverses, from the fast paths of exp and log.

use super::exp::{EXP_ERROR, after_cancellation, exp2, to_base_2};
use super::format::{INTEGER_BIT, Number};
use super::function::Stages;
use super::log::{Base, estimate_far_log};
use super::precise_log::{PRECISE_LOG_ERROR, precise_log};
use super::roots::{ROOT_ERROR, quick_sqrt};
use super::round::relative_78;
use super::tables::{ASINH, ATANH, SINH, TANH};
use crate::correct::{Estimate, Unpacked};
use crate::elementary::{Acosh, Asinh, Atanh, Cosh, Sinh, Tanh};
use crate::lanes::hint::rarely;
use crate::wide::words::{full_mul, shift_down, shr};

/// Below this exponent the odd functions use their series, since the formulas cancel.
const SMALL: i32 = -4;

/// The relative error of those series. In units of 2^-78, the tail errs by 0.93, and the terms left out are at
/// most 0.2.
const SERIES_ERROR: u64 = relative_78(2);

/// `(e^|x| ± e^-|x|) / 2`.
///
/// A sum has the relative error of its terms. A difference has the absolute errors of both, which are at most twice
/// that of the larger.
#[inline(always)]
fn half_sum(x: Number, subtract: bool) -> Estimate {
    const ONE: i128 = 1 << 80;
    let t = to_base_2(x.with_sign(false));
    let (large, small) = (exp2(t - ONE), exp2(!t - ONE));
    let first = shr(large.significand, 1);
    let second = shift_down(small.significand, large.exponent - small.exponent + 1);
    let sum = if subtract {
        first - second
    } else {
        first + second
    };
    let value = Unpacked::from_large_fixed(subtract & x.negative, sum, large.exponent - 126);
    let error = after_cancellation(large, value).error << u32::from(subtract);
    Estimate { value, error }
}

impl Stages<1> for Sinh {
    #[inline(always)]
    fn estimate([x]: [Number; 1]) -> Estimate {
        if x.exponent < SMALL {
            return Estimate {
                value: SINH.odd(x, false),
                error: SERIES_ERROR,
            };
        }
        half_sum(x, true)
    }
}

impl Stages<1> for Cosh {
    #[inline(always)]
    fn estimate([x]: [Number; 1]) -> Estimate {
        half_sum(x, false)
    }
}

/// `(1 + a) / (1 - a)`, or its inverse, for `0 <= a < 1` in Q127.
#[inline(always)]
fn cayley(a: u128, inverse: bool) -> Unpacked {
    let sum = Unpacked {
        significand: (1 << 127) + a,
        ..Unpacked::ONE
    };
    let difference = Unpacked::from_fixed(false, (1 << 127) - a, -127);
    if inverse {
        difference.over(sum)
    } else {
        sum.over(difference)
    }
}

impl Stages<1> for Tanh {
    #[inline(always)]
    fn estimate([x]: [Number; 1]) -> Estimate {
        if x.exponent < SMALL {
            return Estimate {
                value: TANH.odd(x, true),
                error: SERIES_ERROR,
            };
        }
        // tanh |x| = (1 - q) / (1 + q), where q = e^(-2 |x|) is `power`.
        // That multiplies the relative error of q by 1 / sinh(2 |x|) < 1 / (2 tanh |x|) <= 2^(-1 - value.exponent).
        let power = exp2(to_base_2(Number {
            negative: true,
            exponent: x.exponent + 1,
            ..x
        }));
        let value = cayley(power.to_fixed(127), true).with_sign(x.negative);
        Estimate {
            value,
            error: EXP_ERROR << (-1 - value.exponent),
        }
    }
}

/// `|x| + sqrt(x^2 + 1)` for `|x| >= 2^-4`, or `x + sqrt(x^2 - 1)` for `x > 1`.
#[inline(always)]
fn plus_root(x: Number, subtract: bool) -> Unpacked {
    let square = full_mul(x.significand, x.significand);
    let radicand = if subtract {
        // Exact where it cancels.
        let difference = square - shift_down(1 << 126, 2 * x.exponent);
        Unpacked::from_fixed(false, difference, 2 * x.exponent - 126)
    } else {
        let top = 2 * x.exponent.max(0);
        let sum = shift_down(square, 1 + top - 2 * x.exponent) + shift_down(1 << 125, top);
        Unpacked::from_fixed(false, sum, top - 125)
    };
    Unpacked::from(x)
        .with_sign(false)
        .plus(quick_sqrt(radicand))
}

impl Stages<1> for Asinh {
    #[inline(always)]
    fn estimate([x]: [Number; 1]) -> Estimate {
        if x.exponent < SMALL {
            return Estimate {
                value: ASINH.odd(x, true),
                error: SERIES_ERROR,
            };
        }
        // The root's relative error, 2^-79, becomes an absolute error of the logarithm. That is twice the
        // logarithm's own 2^-80, so the total is three times that.
        let Estimate { value, error } = estimate_far_log(plus_root(x, false), Base::E);
        Estimate {
            value: value.with_sign(x.negative),
            error: 3 * error,
        }
    }
}

impl Stages<1> for Acosh {
    #[inline(always)]
    fn estimate([x]: [Number; 1]) -> Estimate {
        // With a the result, power = e^a and the root is sinh(a).
        // 1. A relative error d in the root changes a by d sinh(a) / e^a, which is below d a.
        // 2. The sum's error of 2^-123 is at most 2^-92 of a, since a is at least about 2^-31.
        let power = plus_root(x, true);
        if x.exponent == 0 && x.significand < INTEGER_BIT + (INTEGER_BIT >> 14) {
            rarely();
            return Estimate {
                value: precise_log(power),
                error: ROOT_ERROR + 2 * PRECISE_LOG_ERROR,
            };
        }
        let Estimate { value, error } = estimate_far_log(power, Base::E);
        Estimate {
            value,
            error: error + ROOT_ERROR,
        }
    }
}

impl Stages<1> for Atanh {
    #[inline(always)]
    fn estimate([x]: [Number; 1]) -> Estimate {
        if x.exponent < SMALL {
            return Estimate {
                value: ATANH.odd(x, false),
                error: SERIES_ERROR,
            };
        }
        // atanh |x| = ln((1 + |x|) / (1 - |x|)) / 2. The logarithm's bound has room for the quotient's error of 2^-90.
        let Estimate { value, error } =
            estimate_far_log(cayley(Unpacked::from(x).to_fixed(127), false), Base::E);
        Estimate {
            value: value.ldexp(-1).with_sign(x.negative),
            error,
        }
    }
}
