//! sin, cos and tan.
//!
//! The argument is reduced to `a ± r`, where `a` is a whole number of *steps* of pi/512, and the *rest* `r` is at
//! most about half a step. Tables give the functions of `a`, and cubics in `z = r^2` give those of `r`.

use std::hint::select_unpredictable;

use super::format::Number;
use super::function::Stages;
use super::quotient::quick_quotient;
use super::round::relative_78;
use super::tables::{
    COS_TERMS, COT_TERMS, PI, SIN_TERMS, SINE, SMALL_TANGENT, TANGENT, TURNS_PER_RADIAN,
};
use crate::correct::{Estimate, Unpacked, swap_if};
use crate::elementary::{Cos, Sin, Tan};
use crate::lanes::hint::rarely;
use crate::wide::words::{
    complement_if, full_mul, high, join, mul_high, mul_wide, mul_word, shl, shr, sign_and_size,
};

/// The relative error of all three functions, 16 units of 2^-80. [`with_absolute`] adds the error of the reduction.
///
/// In those units, `z = r^2 < 0.62 * 2^-16` is within 4.2, and each cubic is within 3.1. A quantity has the
/// error of its cubic, plus that of `z` times the cubic's slope. Its weight is the most by which that is
/// multiplied in the result.
///
/// | quantity | used by | slope | error | weight |
/// |---|---|---|---|---|
/// | `1 - cos r` | sin, cos | 1/2 | 5.2 | 2, where `a` is one step and the result about half of `sin a` |
/// | `1 - sin r / r` | sin, cos | 1/6 | 3.8, and 0.6 from its product | 1 |
/// | `1 - r cot r` | tan | 1/3 | 4.7 | 2 in the numerator, and 1.01 in the denominator |
///
/// So sin and cos are within `2 * 5.2 + 4.4 = 14.8` units, and tan is within `3.01 * 4.7 < 14.2`.
pub(super) const TRIG_ERROR: u64 = relative_78(4);

/// From this exponent on, 128 bits of pi are too few to reduce the argument by a subtraction.
const LARGE: i32 = 14;

/// The steps of pi/512 in a right angle.
const QUARTER_TURN: usize = 256;

/// `|x| / (2 pi)` modulo 1 in Q128, too small by less than 2 units (Payne and Hanek).
#[inline(always)]
fn turns(x: Number) -> u128 {
    // The table is 128 zeros and then the bits of 1 / (2 pi). Those before the window would only add whole turns.
    let first_bit = (x.exponent + 65) as usize;
    let words = &TURNS_PER_RADIAN[first_bit / 64..][..4];
    let window = |i: usize| high(shl(join(words[i], words[i + 1]), first_bit as u32));
    let fraction = mul_word(join(window(1), window(2)), x.significand);
    fraction.wrapping_add(join(window(0).wrapping_mul(x.significand), 0))
}

/// The angle `step * pi / 512 ± r`, with `r < 1.0001 * pi / 1024`.
#[derive(Clone, Copy)]
struct Angle {
    step: usize,
    minus: bool,
    /// In Q135, within 2^-113.6.
    r: u128,
}

impl Angle {
    /// The angle `2 pi turns`, for `turns` in Q128.
    #[inline(always)]
    fn from_turns(turns: u128) -> Self {
        let (minus, part) = sign_and_size(turns << 10);
        Self {
            step: (turns >> 118) as usize + usize::from(minus),
            minus,
            r: mul_wide(part, PI),
        }
    }

    /// `|x|`, less some whole turns.
    #[inline(always)]
    fn of(x: Number) -> Self {
        // PI is pi in Q126, and so also one step, pi/512, in Q135.
        if x.exponent >= LARGE {
            rarely();
            return Self::from_turns(turns(x));
        }
        // Cody and Waite's reduction. The rest is below 2^-8, so the subtraction can be done modulo 2^-7, in Q135.
        // The table's first word after its zeros is 512 / pi in Q54.
        let half_steps = mul_high(x.significand, TURNS_PER_RADIAN[2]) >> (52 - x.exponent).min(63);
        let step = (half_steps + 1) >> 1;
        let shift = (x.exponent + 72) as u32;
        let near = shl(x.significand.into(), shift);
        let fixed = select_unpredictable(shift < 64, near, near << 64);
        let (minus, r) = sign_and_size(fixed.wrapping_sub(PI.wrapping_mul(step.into())));
        Self {
            step: step as usize,
            minus,
            r,
        }
    }

    /// The angle modulo `period` steps, reflected into the first half of the period, and whether it was reflected.
    /// The angle `0 - r` is reflected to `0 + r`.
    #[inline(always)]
    fn folded(self, period: usize) -> (Self, bool) {
        let step = self.step % period;
        let beyond = step > period / 2;
        let step = select_unpredictable(beyond, period - step, step);
        let reflected = beyond | ((step == 0) & self.minus);
        (
            Self {
                step,
                minus: self.minus != reflected,
                ..self
            },
            reflected,
        )
    }

    /// `r^2` in Q80.
    #[inline(always)]
    fn square(self) -> u64 {
        mul_high(high(self.r) << 1, high(self.r) << 1)
    }
}

/// The whole error of a sine of at least `2^exponent`, as an [`Estimate::error`].
///
/// The reduction and the products add an absolute error of 2^-113 to [`TRIG_ERROR`]. That is at most
/// `2^(-113 - exponent)` of the sine, and so below `2^(15 - exponent)` units of a 128-bit significand.
#[inline(always)]
fn with_absolute(exponent: i32) -> u64 {
    TRIG_ERROR + (1 << (15 - exponent).min(Estimate::UNKNOWN.ilog2() as i32))
}

/// The sine of `whole`, negated if `negative`.
#[inline(always)]
fn sine(whole: Angle, negative: bool) -> Estimate {
    let (angle, reflected) = whole.folded(2 * QUARTER_TURN);
    // The sine is negative in the second half turn. An angle just short of a multiple of pi has the step of that
    // multiple, but belongs to the half turn before it.
    let negative =
        negative ^ (whole.step & (2 * QUARTER_TURN) != 0) ^ (reflected & (angle.step == 0));
    // sin(a ± r) = sin a cos r ± cos a sin r
    let (sin, cos, z) = (
        SINE[angle.step],
        SINE[QUARTER_TURN - angle.step],
        angle.square(),
    );
    let first = sin - shr(mul_word(sin, COS_TERMS.at(z)), 16);
    let cos_r_134 = mul_wide(cos, angle.r);
    let second = shr(cos_r_134, 7) - shr(full_mul(high(cos_r_134), SIN_TERMS.at(z)), 23);
    let value = Unpacked::from_fixed(
        negative,
        first.wrapping_add(complement_if(angle.minus, second)),
        -127,
    );
    Estimate {
        value,
        error: with_absolute(value.exponent),
    }
}

/// `sin(2 pi turns)` for `turns` in Q128, negated if `negative`.
#[inline(always)]
pub(super) fn sine_of_turns(turns: u128, negative: bool) -> Estimate {
    sine(Angle::from_turns(turns), negative)
}

impl Stages<1> for Sin {
    #[inline(always)]
    fn estimate([x]: [Number; 1]) -> Estimate {
        sine(Angle::of(x), x.negative)
    }
}

impl Stages<1> for Cos {
    #[inline(always)]
    fn estimate([x]: [Number; 1]) -> Estimate {
        let angle = Angle::of(x);
        sine(
            Angle {
                step: angle.step + QUARTER_TURN,
                ..angle
            },
            false,
        )
    }
}

/// `tan x` for `|x| < 201 / 256`, which is just short of pi/4.
///
/// This needs no reduction: `|x| = a + r`, where `a = i / 256` is the leading bits and `r` is the others.
/// With `g = r cot r`, `tan(a + r) = (g tan a + r) / (g - r tan a)`.
///
/// With `z < 2^-16`, `1 - r cot r` is within 5.4 units of 2^-80. Its weight in the result is at most 2.01.
/// Only for `i = 0` does `r` have bits below Q72. Cutting them adds 0.7 units, but the weight is then about 1.
#[inline(always)]
fn small_tangent(x: Number) -> Estimate {
    let fixed = shr(join(x.significand, 0), -x.exponent as u32);
    let (tan, r_72) = (
        SMALL_TANGENT[((fixed >> 119) as usize).min(200)],
        shr(fixed, 55) as u64,
    );
    let loss = COT_TERMS.at(mul_high(r_72, r_72));
    let sin = tan + fixed % (1 << 119) - shr(mul_word(tan, loss), 16);
    // In Q128. Where `tan` is not zero, `r_72` is all of `r`.
    let cos = !(shr(mul_word(tan, r_72), 7) + (u128::from(loss) << 48));
    Estimate {
        value: Unpacked::from_large_fixed(x.negative, quick_quotient(sin, cos), -126),
        error: TRIG_ERROR,
    }
}

impl Stages<1> for Tan {
    #[inline(always)]
    fn estimate([x]: [Number; 1]) -> Estimate {
        if (x.exponent << 7) + ((x.significand >> 56) as i32) < 201 - 128 {
            return small_tangent(x);
        }
        // The result is the tangent or the cotangent of an angle up to pi/4, so the denominator does not cancel.
        let whole = Angle::of(x);
        let (angle, reflected) = whole.folded(QUARTER_TURN);
        let inverse = (whole.step + QUARTER_TURN / 2 - 1) & QUARTER_TURN != 0;
        // tan(a ± r) = (g tan a ± r) / (g ∓ r tan a), with g = r cot r.
        let (tan, r, loss) = (
            TANGENT[angle.step],
            shr(angle.r, 7),
            COT_TERMS.at(angle.square()),
        );
        let sin = tan.wrapping_add(complement_if(angle.minus, shr(angle.r, 8)))
            - shr(mul_word(tan, loss), 16);
        let cos = (1u128 << 127).wrapping_sub(complement_if(angle.minus, mul_wide(tan, r)))
            - (u128::from(loss) << 47);
        let (above, below) = swap_if(inverse, sin, cos);
        // Setting the last bit keeps the divisor from being zero.
        let below = Unpacked::from_fixed(false, below | 1, 0);
        let negative = x.negative ^ inverse ^ reflected;
        let value = Unpacked::from_fixed(
            negative,
            quick_quotient(above, below.significand),
            -below.exponent,
        );
        Estimate {
            value,
            error: with_absolute(-2 - value.exponent.abs()),
        }
    }
}
