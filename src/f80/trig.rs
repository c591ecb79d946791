//! sin, cos and tan, with one reduction for every size of argument.

use super::format::{Class, F80, Number};
use super::function::Unary;
use super::quick::{Quick, complement_if, exact_mul, mul_high, mul_wide, mul_word, swap_if};
use super::round::{Estimate, Outcome, relative_78};
use super::series::quartic;
use super::tables::{COS_TERMS, PI, SIN_TERMS, SINE, TURNS_PER_RADIAN};
use super::ziv::accurate_from;
use crate::Rounding;

/// The relative error of [`Angle::sin`], and of [`Angle::cos`] up to pi/4. In units of 2^-78, with
/// `z < 0.62 * 2^-14`: `z` is within 2.6, [`quartic`] and its second product add 3.3, so `1 - cos r`
/// is within 4.6 and `1 - sin r / r` within 3.8. The sine is a weighted mean of the two, and the
/// cosine has 1.02 times the first.
const SIN_ERROR: u64 = relative_78(5);

/// Below this exponent `x^2 / 2 < 2^-65`, so that an odd function is beside `x` and an even one
/// beside 1.
pub(super) const TINY: i32 = -32;

const QUARTER_TURN: u128 = 1 << 126;

/// `|x| / (2 pi)` modulo 1 in Q128, too small by less than 2 (Payne and Hanek).
#[inline(always)]
fn turns(x: Number) -> u128 {
    // The table starts with 128 zeros. Bits before the window only add whole turns.
    let first_bit = (x.exponent + 65) as usize;
    let words = &TURNS_PER_RADIAN[first_bit / 64..][..4];
    let window = |i: usize| {
        let pair = u128::from(words[i]) << 64 | u128::from(words[i + 1]);
        (pair << (first_bit % 64) >> 64) as u64
    };
    let fraction = mul_word(
        u128::from(window(1)) << 64 | u128::from(window(2)),
        x.significand,
    );
    fraction.wrapping_add(u128::from(window(0).wrapping_mul(x.significand)) << 64)
}

/// An angle `step * pi / 512 + r` of the first quadrant.
struct Angle {
    step: usize,
    /// `sin r` in Q128.
    sin: u128,
    /// `1 - cos r` in Q78.
    versine: u64,
}

impl Angle {
    /// The angle that is this Q128 fraction of a quarter turn.
    #[inline(always)]
    fn new(fraction: u128) -> Self {
        let r = mul_wide(fraction << 8, PI >> 7);
        let r_71 = (r >> 57) as u64;
        let z = mul_high(r_71, r_71);
        Self {
            step: (fraction >> 120) as usize,
            sin: r - (exact_mul(r_71, quartic(z, &SIN_TERMS, true)) >> 21),
            versine: quartic(z, &COS_TERMS, true),
        }
    }

    /// `value * cos r`.
    #[inline(always)]
    fn times_cos(&self, value: u128) -> u128 {
        value - (mul_word(value, self.versine) >> 14)
    }

    /// The sine in Q127.
    #[inline(always)]
    fn sin(&self) -> u128 {
        self.times_cos(SINE[self.step]) + mul_wide(SINE[256 - self.step], self.sin)
    }

    /// The cosine in Q127.
    #[inline(always)]
    fn cos(&self) -> u128 {
        self.times_cos(SINE[256 - self.step]) - mul_wide(SINE[self.step], self.sin)
    }
}

/// Adds to a relative `error` what the absolute one, 2^-123 from the reduction and the products,
/// makes of a sine of at least `2^exponent`.
#[inline(always)]
fn with_absolute(error: u64, exponent: i32) -> u64 {
    error + (1 << (5 - exponent).min(Estimate::UNKNOWN.ilog2() as i32))
}

/// The sine of this many turns, negated if `negative`.
#[inline(always)]
fn sine(turns: u128, negative: bool) -> Estimate {
    let angle = Angle::new(complement_if(turns & QUARTER_TURN != 0, turns << 2));
    let value = Quick::from_fixed(negative != (turns >> 127 != 0), angle.sin(), -127);
    Estimate {
        value,
        error: with_absolute(SIN_ERROR, value.exponent),
    }
}

/// The special cases of an odd function that is undefined at infinity and, for tiny `x`, larger
/// than `x` in magnitude if `above`.
fn special_odd(x: F80, above: bool, mode: Rounding) -> Outcome {
    match x.class() {
        Class::Zero => Outcome::exact(x),
        Class::Finite(x) => Outcome::beside(x, above, mode),
        Class::Infinite => Outcome::DOMAIN_ERROR,
    }
}

pub(crate) struct Sin;

impl Unary for Sin {
    #[inline(always)]
    fn covers(x: Number) -> bool {
        x.exponent >= TINY
    }

    fn special(x: F80, mode: Rounding) -> Outcome {
        special_odd(x, false, mode)
    }

    #[inline(always)]
    fn estimate(x: Number) -> Estimate {
        sine(turns(x), x.negative)
    }

    accurate_from!(sin);
}

pub(crate) struct Cos;

impl Unary for Cos {
    #[inline(always)]
    fn covers(x: Number) -> bool {
        x.exponent >= TINY
    }

    fn special(x: F80, mode: Rounding) -> Outcome {
        match x.class() {
            Class::Zero => Outcome::exact(F80::ONE),
            Class::Finite(_) => Outcome::beside(Number::ONE, false, mode),
            Class::Infinite => Outcome::DOMAIN_ERROR,
        }
    }

    #[inline(always)]
    fn estimate(x: Number) -> Estimate {
        sine(turns(x).wrapping_add(QUARTER_TURN), false)
    }

    accurate_from!(cos);
}

pub(crate) struct Tan;

impl Unary for Tan {
    #[inline(always)]
    fn covers(x: Number) -> bool {
        x.exponent >= TINY
    }

    fn special(x: F80, mode: Rounding) -> Outcome {
        special_odd(x, true, mode)
    }

    #[inline(always)]
    fn estimate(x: Number) -> Estimate {
        // The tangent or the cotangent of an angle up to pi/4, where the cosine does not cancel.
        let turns = turns(x);
        let (odd_quadrant, odd_octant) = (turns & QUARTER_TURN != 0, turns >> 125 & 1 != 0);
        let angle = Angle::new(complement_if(odd_octant, turns << 2));
        let (above, below) = swap_if(odd_quadrant != odd_octant, angle.sin(), angle.cos());
        let above = Quick::from_fixed(x.negative != odd_quadrant, above, 0);
        let value = above.over(Quick::from_fixed(false, below, 0));
        Estimate {
            value,
            error: with_absolute(2 * SIN_ERROR, -2 - value.exponent.abs()),
        }
    }

    accurate_from!(tan);
}
