//! sinpi and cospi. Their reduction is exact, and then they are the sine of an angle.

use crate::correct::{Estimate, Unpacked};
use crate::elementary::{Cospi, Sinpi};
use crate::f80::format::Number;
use crate::f80::function::Stages;
use crate::f80::tables::{PI, SINH};
use crate::f80::trig::{TRIG_ERROR, sine_of_turns};
use crate::lanes::hint::rarely;
use crate::wide::words::{high, mul_wide};

/// If `x` is nearer than 2 to this power to a zero, the sine comes from its series.
///
/// Further away the sine is above 2^-19. So the absolute error of [`sine_of_turns`], 2^-113, is below 2^-94 of it,
/// and [`TRIG_ERROR`] has room for that.
const NEAR_ZERO: i32 = -20;

/// `sin(pi x)` for `|x| <= 2^NEAR_ZERO`, with a relative error below 2^-120.
#[inline(never)]
fn series(x: Unpacked) -> Unpacked {
    let pi = Unpacked {
        negative: false,
        exponent: 1,
        significand: PI,
    };
    let angle = x.times(pi);
    let size = angle.to_fixed(128);
    SINH.scale(angle, mul_wide(size, size), true)
}

/// `|x| / 2` modulo 1 in Q128, exactly. `|x|` is at least 2^-64, and is no integer.
#[inline(always)]
fn turns(x: Number) -> u128 {
    u128::from(x.significand) << (x.exponent + 64)
}

/// `sin(2 pi turns)` for `turns` in Q128, negated if `negative`, within [`TRIG_ERROR`]. The sine must not be zero.
#[inline(always)]
fn sine(turns: u128, negative: bool) -> Unpacked {
    // The signed distance to the nearest zero, in half turns and in Q128.
    let distance = (turns << 1) as i128;
    if (high(distance as u128) as i64).unsigned_abs() < 1 << (64 + NEAR_ZERO) {
        rarely();
        let negative = negative ^ (turns >> 127 != 0);
        return series(Unpacked::from_fixed(
            negative,
            distance.unsigned_abs(),
            -128,
        ));
    }
    sine_of_turns(turns, negative).value
}

/// `sin(pi x)` within [`TRIG_ERROR`]. `|x|` is at least 2^-64, and is no integer.
#[inline(always)]
pub(super) fn sinpi(x: Number) -> Unpacked {
    sine(turns(x), x.negative)
}

impl Stages<1> for Sinpi {
    #[inline(always)]
    fn estimate([x]: [Number; 1]) -> Estimate {
        let value = if x.exponent < NEAR_ZERO {
            series(x.into())
        } else {
            sinpi(x)
        };
        Estimate {
            value,
            error: TRIG_ERROR,
        }
    }
}

impl Stages<1> for Cospi {
    #[inline(always)]
    fn estimate([x]: [Number; 1]) -> Estimate {
        const QUARTER_TURN: u128 = 1 << 126;
        Estimate {
            value: sine(turns(x).wrapping_add(QUARTER_TURN), false),
            error: TRIG_ERROR,
        }
    }
}
