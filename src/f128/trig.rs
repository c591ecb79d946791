//! sin, cos and tan, and sinpi and cospi.
//!
//! The angle is reduced to `a ± r`, where `a` is a whole number of *steps* of pi/512, and the *rest* `r` is at most
//! about half a step. A table gives `sin a` and `cos a`, and polynomials give `sin r` and `1 - cos r`. Then
//! `sin(a ± r) = sin a - sin a (1 - cos r) ± cos a sin r`.

use std::array::from_fn;
use std::hint::select_unpredictable;

use super::arithmetic::{DIVIDE_ERROR, TIMES_ERROR, divide, in_units, relative};
use super::function::Stages;
use super::long::{leading, lift, to_unpacked};
use super::series::SCALE_ERROR;
use super::tables::{COS, ONE_OVER_PI, PI, SIN, SINE};
use crate::correct::{Estimate, Unpacked};
use crate::elementary::tables::INVERSE_TWO_PI;
use crate::elementary::{Cos, Cospi, Sin, Sinpi, Tan};
use crate::lanes::hint::rarely;
use crate::wide::Fixed;
use crate::wide::words::{
    complement_if, funnel, high, mul_high, mul_wide, shl, shr, sign_and_size,
};

/// The absolute error of [`Rotation::sine`], in units of Q135:
///
/// | step | error |
/// |---|---|
/// | the reduction that gives `r` | 6 |
/// | `sin r`: its polynomial, its two products, and `r^2` | 0.5 + 3.5 + 0.1 |
/// | `cos a` cut to Q127 | 0.4 |
/// | the product `cos a sin r`, in Q134 | 6 |
/// | the product `sin a (1 - cos r)`, cut to Q134 | 2.2 |
/// | the complement, in place of a negation | 2 |
///
/// Two relative errors come on top, and together are below 4 units of the result's significand:
///
/// - The polynomial for `1 - cos r` errs by 0.7 u of `sin a`. That is 1.4 u of the result, which is at least about
///   half of `sin a`.
/// - Cutting the result to 128 bits costs 1 unit.
const SINE_ERROR: u64 = 21;

/// The error of [`sinpi`] in u.
///
/// The table is used only for a sine above 2^-8.35. So [`SINE_ERROR`] is at most 26.8 u, and the two relative errors
/// listed there add 1.4 u and 1 u.
pub(super) const SINPI_ERROR: u64 = 30;

/// Below this exponent an angle needs no reduction.
const SMALL: i32 = -9;
/// From this exponent on, one word is too short to count the steps.
const LARGE: i32 = 40;

/// The steps of pi/512 in a right angle.
const QUARTER_TURN: usize = 256;

/// The angle `step * pi / 512 ± r`, with `r < 1.001 * pi / 1024`.
#[derive(Clone, Copy)]
struct Angle {
    step: usize,
    minus: bool,
    /// In Q135, within 6 units.
    r: u128,
}

impl Angle {
    /// The angle of `step` steps and `part` of another, in Q128.
    #[inline(always)]
    fn from_steps(step: usize, part: u128) -> Self {
        let (minus, size) = sign_and_size(part);
        Self {
            step: step + usize::from(minus),
            minus,
            // The leading words of PI are also one step in Q135.
            r: mul_wide(size, leading(PI)),
        }
    }

    /// `|x|` less some whole turns, for a large `x` (Payne and Hanek).
    #[inline(never)]
    fn of_large(x: Unpacked) -> Self {
        // Write x = m 2^e with an integer m, and multiply by a window of 256 bits of 1 / (2 pi).
        // The e bits before the window would add only whole turns, and those after it less than 2^-143 of a turn.
        let (m, e) = (x.significand >> 15, x.exponent - 112);
        let word = |i: usize| {
            let index = i.wrapping_add_signed(e as isize >> 6);
            INVERSE_TWO_PI.get(index).copied().unwrap_or(0)
        };
        let window = Fixed::<4>(from_fn(|i| funnel(word(i), word(i + 1), e as u32)));
        let [_, a, b, c] = window.times(high(m)).fraction.0;
        let turns = window.times(m as u64).fraction + Fixed([a, b, c, 0]);
        let steps = turns.shl_bits(10);
        Self::from_steps(steps.whole as usize, leading(steps.fraction.resize()))
    }

    /// `|x|`, less some whole turns.
    #[inline(always)]
    fn of(x: Unpacked) -> Self {
        if x.exponent >= LARGE {
            rarely();
            return Self::of_large(x);
        }
        if x.exponent < SMALL {
            let (step, minus, r) = (0, false, x.to_fixed(135));
            return Self { step, minus, r };
        }
        // Cody and Waite's reduction. The rest is below 2^-8, so the subtraction can be done modulo 2^-7, in Q135.
        // ONE_OVER_PI is 1 / pi in Q129, and so also the number of half steps in a radian, 1024 / pi, in Q119.
        let half_steps = mul_high(high(x.significand), high(ONE_OVER_PI)) >> (54 - x.exponent);
        let step = half_steps.div_ceil(2);
        let multiple = PI.times(step).fraction;
        let fixed = shl(x.significand >> 1, (x.exponent - SMALL) as u32);
        let (minus, r) = sign_and_size(fixed.wrapping_sub(leading(multiple)));
        Self {
            step: step as usize,
            minus,
            r,
        }
    }

    /// `|x| pi`, less some whole turns, for `|x| < 2^112`.
    #[inline(always)]
    fn of_half_turns(x: Unpacked) -> Self {
        // The steps, in Q(118 - exponent).
        let (steps, point) = (x.significand, 118 - x.exponent);
        let part = select_unpredictable(
            point <= 128,
            steps.wrapping_shl((128 - point) as u32),
            steps.wrapping_shr((point - 128) as u32),
        );
        Self::from_steps(steps.unbounded_shr(point as u32) as usize % 1024, part)
    }
}

/// An angle, with the sine and `1 - cos` of its rest.
#[derive(Clone, Copy)]
struct Rotation {
    angle: Angle,
    sine_135: u128,
    versine_142: u128,
}

impl Rotation {
    #[inline(always)]
    fn by(angle: Angle) -> Self {
        let square_142 = mul_wide(angle.r, angle.r);
        let z = shr(square_142, 14);
        Self {
            angle,
            sine_135: angle.r - mul_wide(mul_wide(angle.r, z), SIN.at(z, true)),
            versine_142: mul_wide(square_142, COS.at(z, true)),
        }
    }

    /// The sine of the angle and `phase` more steps, negated if `negative`.
    #[inline(always)]
    fn sine(self, phase: usize, negative: bool) -> Estimate {
        // Reflect the angle into the first quadrant. The sine is negative in the second half turn. An angle just
        // `short` of a multiple of pi has the step of that multiple, but belongs to the half turn before it.
        let whole = self.angle.step + phase;
        let within = whole % (2 * QUARTER_TURN);
        let (beyond, short) = (within > QUARTER_TURN, (within == 0) & self.angle.minus);
        let step = select_unpredictable(beyond, 2 * QUARTER_TURN - within, within);
        let minus = self.angle.minus != (beyond | short);
        let negative = negative ^ (whole & (2 * QUARTER_TURN) != 0) ^ short;
        // sin(a ± r) = sin a - sin a (1 - cos r) ± cos a sin r
        let (sin, cos) = (SINE[step], leading(SINE[QUARTER_TURN - step]));
        let change_134 = complement_if(minus, mul_wide(cos, self.sine_135))
            .wrapping_sub(shr(mul_wide(leading(sin), self.versine_142), 7));
        let value = to_unpacked(negative, sin + lift(change_134, 57), 191);
        Estimate {
            value,
            error: in_units(value, SINE_ERROR, -135) + 4,
        }
    }
}

impl Stages<1> for Sin {
    #[inline(always)]
    fn estimate([x]: [Unpacked; 1]) -> Estimate {
        if x.exponent < SMALL {
            return relative(SIN.odd(x, true), SCALE_ERROR);
        }
        Rotation::by(Angle::of(x)).sine(0, x.negative)
    }
}

impl Stages<1> for Cos {
    #[inline(always)]
    fn estimate([x]: [Unpacked; 1]) -> Estimate {
        Rotation::by(Angle::of(x)).sine(QUARTER_TURN, false)
    }
}

impl Stages<1> for Tan {
    #[inline(always)]
    fn estimate([x]: [Unpacked; 1]) -> Estimate {
        let rotation = Rotation::by(Angle::of(x));
        let cosine = rotation.sine(QUARTER_TURN, false);
        let sine = if x.exponent < SMALL {
            Sin::estimate([x])
        } else {
            rotation.sine(0, x.negative)
        };
        // The relative errors add, and a unit of a significand is at most 1 u.
        // Near a zero the sine or the cosine may have cancelled entirely. Its error is then large, and it must not
        // be passed to `divide`.
        let error = sine.error + cosine.error + DIVIDE_ERROR;
        if error >> 13 != 0 {
            return Estimate::NONE;
        }
        relative(divide(sine.value, cosine.value), error)
    }
}

/// `sin(pi x)` for `|x| <= 2^-10`.
#[inline(never)]
fn small_sinpi(x: Unpacked) -> Unpacked {
    const { assert!(1 + TIMES_ERROR + SCALE_ERROR <= SINPI_ERROR) };
    SIN.odd(x.times(Unpacked::new(1, leading(PI))), true)
}

/// `sin(pi |x| + phase pi / 512)`, negated if `negative`, for an `x` at which it is not zero.
/// If the phase is 0, `|x|` is at least 2^-10.
#[inline(always)]
fn sine_of_half_turns(x: Unpacked, phase: usize, negative: bool) -> Unpacked {
    let angle = Angle::of_half_turns(x);
    let step = angle.step + phase;
    if step.is_multiple_of(2 * QUARTER_TURN) {
        rarely();
        // Here x is near a zero of the function. That zero is a multiple of 1/2, and |x| > 1/4.
        // So the bits of |x| below 1/2, read in two's complement, are its distance from the zero.
        let rest = (x.significand << (x.exponent + 2)) as i128;
        let negative = negative ^ (rest < 0) ^ (step & (2 * QUARTER_TURN) != 0);
        return small_sinpi(Unpacked::from_fixed(negative, rest.unsigned_abs(), -129));
    }
    Rotation::by(angle).sine(phase, negative).value
}

/// `sin(pi x)`, for an `x` that is no integer.
#[inline(always)]
pub(super) fn sinpi(x: Unpacked) -> Unpacked {
    if x.exponent < SMALL - 1 {
        return small_sinpi(x);
    }
    sine_of_half_turns(x, 0, x.negative)
}

impl Stages<1> for Sinpi {
    #[inline(always)]
    fn estimate([x]: [Unpacked; 1]) -> Estimate {
        relative(sinpi(x), SINPI_ERROR)
    }
}

impl Stages<1> for Cospi {
    #[inline(always)]
    fn estimate([x]: [Unpacked; 1]) -> Estimate {
        relative(sine_of_half_turns(x, QUARTER_TURN, false), SINPI_ERROR)
    }
}
