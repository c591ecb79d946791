//! The hyperbolic functions and their inverses, from exp, expm1 and log1p.

use super::arithmetic::{DIVIDE_ERROR, SUM_ERROR, TIMES_ERROR, divide, relative, sum};
use super::exp::{EXP_ERROR, exp2, times};
use super::function::Stages;
use super::log::{LOG_ERROR, log1p};
use super::roots::{ROOT_ERROR, sqrt};
use super::series::SCALE_ERROR;
use super::tables::{LOG2_E, SINH};
use crate::correct::{Estimate, Unpacked};
use crate::elementary::{Acosh, Asinh, Atanh, Cosh, Expm1, Sinh, Tanh};
use crate::wide::words::shift_down;

/// Below this exponent sinh has its own series.
const SMALL: i32 = -2;

/// `(e^|x| ± e^-|x|) / 2`.
#[inline(always)]
fn half_sum(x: Unpacked, subtract: bool) -> Estimate {
    let t = times(x.with_sign(false), &LOG2_E);
    let (large, small) = (exp2(t), exp2(t.complement_if(true)));
    // Each term is shifted by at least one place. That halves its EXP_ERROR, and adds up to 1 unit.
    // So the total is EXP_ERROR + 2, which doubles with each leading bit that `size` lacks.
    let first = large.significand >> 1;
    let second = shift_down(small.significand, large.exponent - small.exponent + 1);
    let size = if subtract {
        first - second
    } else {
        first + second
    };
    let value = Unpacked::from_large_fixed(subtract & x.negative, size, large.exponent - 127);
    Estimate {
        value,
        error: (EXP_ERROR + 2) << (large.exponent - value.exponent),
    }
}

impl Stages<1> for Sinh {
    #[inline(always)]
    fn estimate([x]: [Unpacked; 1]) -> Estimate {
        if x.exponent < SMALL {
            return relative(SINH.odd(x, false), SCALE_ERROR);
        }
        half_sum(x, true)
    }
}

impl Stages<1> for Cosh {
    #[inline(always)]
    fn estimate([x]: [Unpacked; 1]) -> Estimate {
        half_sum(x, false)
    }
}

impl Stages<1> for Tanh {
    /// `tanh |x| = t / (t + 2)` with `t = e^(2 |x|) - 1`. This does not magnify the relative error of `t`.
    /// That error is at most `error` u, since a unit of a significand is at most 1 u.
    #[inline(always)]
    fn estimate([x]: [Unpacked; 1]) -> Estimate {
        let Estimate { value: t, error } = Expm1::estimate([x.with_sign(false).ldexp(1)]);
        let value = divide(t, sum(t, Unpacked::ONE.ldexp(1))).with_sign(x.negative);
        relative(value, error + SUM_ERROR + DIVIDE_ERROR)
    }
}

// Each inverse is log1p(w) for some w > 0. The relative error of w causes at most the same one in log1p(w).

impl Stages<1> for Asinh {
    /// `asinh |x| = log1p(|x| + q)`, with `q = x^2 / (1 + sqrt(1 + x^2))`.
    ///
    /// 1. `q` has the errors of the square, the root, the outer sum and the division.
    /// 2. It also has half the error of the sum under the root.
    /// 3. Since `q <= |x|`, at most half of the relative error of `q` reaches `|x| + q`.
    #[inline(always)]
    fn estimate([x]: [Unpacked; 1]) -> Estimate {
        const QUOTIENT_ERROR: u64 = TIMES_ERROR + ROOT_ERROR + 3 * SUM_ERROR / 2 + DIVIDE_ERROR;
        let square = x.times(x);
        let root = sqrt(sum(Unpacked::ONE, square));
        let value = log1p(sum(x, divide(square, sum(Unpacked::ONE, root))));
        let error = QUOTIENT_ERROR.div_ceil(2) + SUM_ERROR + LOG_ERROR;
        relative(value.with_sign(x.negative), error)
    }
}

impl Stages<1> for Acosh {
    /// `acosh x = log1p(d + sqrt(d (x + 1)))` with `d = x - 1`, which is exact or within 1 u.
    ///
    /// The root halves the errors of `d`, of the sum `x + 1` and of their product, and adds its own.
    #[inline(always)]
    fn estimate([x]: [Unpacked; 1]) -> Estimate {
        let size = x.significand - shift_down(1 << 127, x.exponent);
        let d = Unpacked::from_fixed(false, size, x.exponent - 127);
        let value = log1p(sum(d, sqrt(d.times(sum(x, Unpacked::ONE)))));
        let root_error = (2 + SUM_ERROR + TIMES_ERROR) / 2 + ROOT_ERROR;
        relative(value, root_error + SUM_ERROR + LOG_ERROR)
    }
}

impl Stages<1> for Atanh {
    /// `atanh |x| = log1p(2 |x| / (1 - |x|)) / 2`. The difference is exact or within 1 u.
    #[inline(always)]
    fn estimate([x]: [Unpacked; 1]) -> Estimate {
        let rest = Unpacked::from_fixed(x.negative, x.to_fixed(128).wrapping_neg(), -128);
        let value = log1p(divide(x.ldexp(1), rest)).ldexp(-1);
        relative(value.with_sign(x.negative), 1 + DIVIDE_ERROR + LOG_ERROR)
    }
}
