//! `sin`, `cos`, `tan`, `sinpi` and `cospi`. The cosine is computed as the sine a quarter turn later.
//!
//! [`reduce`] splits an angle into `cell * pi / 512` and a small offset `t`. A table gives the sine and cosine of the
//! first part, and series give those of `t`.

use std::hint::select_unpredictable;

use super::arg::Arg;
use super::function::Function;
use super::reduce::{self, LARGEST_OFFSET, Offset, QUARTER_TURN};
use super::series::{Series, Terms};
use super::tables::{INVERSE_FACTORIALS, QUARTER_PI, SINE};
use crate::wide::{Approx, Fixed, Wide, tuned};

const HALF_TURN: u32 = 2 * QUARTER_TURN;
const LARGEST_SQUARE: f64 = LARGEST_OFFSET * LARGEST_OFFSET;

/// `1 - cos t`, as a series in `t^2`.
struct Versine;

impl Series for Versine {
    const TERMS: Terms = Terms::new(INVERSE_FACTORIALS.entries(), 0, 2, LARGEST_SQUARE);
}

/// `1 - sin(t) / t`, as a series in `t^2`, to be multiplied by `t` in fixed point.
struct SineDeficit;

impl Series for SineDeficit {
    const TERMS: Terms =
        Terms::new(INVERSE_FACTORIALS.entries(), 1, 2, LARGEST_SQUARE).weighted(LARGEST_OFFSET);
}

/// The same series, accurate enough for a result with a small relative error.
struct SineRatio;

impl Series for SineRatio {
    const TERMS: Terms = Terms::new(INVERSE_FACTORIALS.entries(), 1, 2, LARGEST_SQUARE);
}

/// The sine and `1 - cos` of an offset.
#[derive(Clone, Copy)]
struct Rotation<const N: usize> {
    offset: Offset<N>,
    sine: Fixed<N>,
    versine: Fixed<N>,
}

impl<const N: usize> Rotation<N> {
    #[inline(always)]
    fn new(offset: Offset<N>) -> Self {
        let (t, square) = (offset.size, offset.size * offset.size);
        let sine = t - t * SineDeficit::sum(square, true);
        Self {
            offset,
            sine,
            versine: Versine::sum(square, true),
        }
    }

    /// `sin(a + t) = sin a - sin a (1 - cos t) + cos a sin t`, negated if `negate`. Here `t` is the offset, and
    /// `a = cell pi / 512` must not be a multiple of `pi`.
    ///
    /// | source of absolute error | units |
    /// |---|---|
    /// | the offset, since the slope of the sine is at most 1 | `offset.units` |
    /// | the two series | their own bounds |
    /// | one product in `sin t`, and the two above | `3 MUL_ERROR` |
    /// | the product `t^2` | below `MUL_ERROR` |
    /// | two table entries | 2 |
    /// | the complement | 1 |
    ///
    /// The result is above 2^-9 in magnitude, so the relative error is at most 2^9 times the absolute one.
    #[inline(always)]
    fn sine_from(self, cell: u32, negate: bool) -> Approx<N> {
        let within = cell % HALF_TURN;
        let falling = within > QUARTER_TURN;
        let index = select_unpredictable(falling, HALF_TURN - within, within).min(QUARTER_TURN);
        let (sin, cos) = (
            SINE.get(index as usize),
            SINE.get((QUARTER_TURN - index) as usize),
        );
        let step = (cos * self.sine).complement_if(falling != self.offset.negative);
        let size = sin - sin * self.versine + step;
        let own = Versine::error::<N>() + SineDeficit::error::<N>() + 4 * Fixed::<N>::MUL_ERROR + 3;
        let shift = size.top().leading_zeros() & 15;
        let negative = (cell & HALF_TURN != 0) != negate;
        Approx {
            value: Wide {
                negative,
                exp: -(shift as i32),
                mant: size.shl_from(0, shift),
            },
            err: self
                .offset
                .units
                .saturating_add(own)
                .saturating_mul(2 << shift),
        }
    }
}

/// `sin(|x| + phase pi / 512)`, negated if `negate`, unless `x` needs the precise reduction.
#[inline(always)]
fn shifted_sine<const N: usize>(x: Approx<N>, phase: u32, negate: bool) -> Option<Approx<N>> {
    let (cell, offset) = reduce::quick(x)?;
    if cell % HALF_TURN == phase {
        return None;
    }
    Some(Rotation::new(offset).sine_from(cell.wrapping_add(phase), negate))
}

#[inline(never)]
fn precise_shifted_sine<const N: usize>(x: &Arg<N>, phase: u32, negate: bool) -> Approx<N> {
    let (cell, offset) = reduce::precise(x);
    sine_at(cell + phase, offset, negate)
}

#[inline(never)]
fn precise_sincos<const N: usize>(x: &Arg<N>) -> (Approx<N>, Approx<N>) {
    let (cell, offset) = reduce::precise(x);
    (
        sine_at(cell, offset, x.value().negative),
        sine_at(cell + QUARTER_TURN, offset, false),
    )
}

/// `sin(cell pi / 512 + offset)`, negated if `negate`. The offset is zero only for `x = 0`.
#[inline(always)]
fn sine_at<const N: usize>(cell: u32, offset: Approx<N>, negate: bool) -> Approx<N> {
    tuned::<N, _>(
        #[inline(always)]
        || {
            if offset.value.is_zero() {
                return if cell == 0 {
                    offset.with_sign(negate)
                } else {
                    Approx::ONE
                };
            }
            let fixed = Offset::from(offset);
            if !cell.is_multiple_of(HALF_TURN) {
                return Rotation::new(fixed).sine_from(cell, negate);
            }
            let sine = SineRatio::scale(offset, fixed.size * fixed.size, true);
            if (cell & HALF_TURN != 0) != negate {
                -sine
            } else {
                sine
            }
        },
    )
}

/// [`shifted_sine`] of any `x`.
#[inline(always)]
fn sine_with_phase<const N: usize>(x: &Arg<N>, phase: u32, negate: bool) -> Approx<N> {
    tuned::<N, _>(
        #[inline(always)]
        || match shifted_sine(x.approx, phase, negate) {
            Some(sine) => sine,
            None => precise_shifted_sine(x, phase, negate),
        },
    )
}

/// The sine and the cosine, each the same as from its own function.
#[inline(always)]
pub(crate) fn sincos<const N: usize>(x: &Arg<N>) -> (Approx<N>, Approx<N>) {
    tuned::<N, _>(
        #[inline(always)]
        || match reduce::quick(x.approx) {
            Some((cell, offset)) if cell % QUARTER_TURN != 0 => {
                let rotation = Rotation::new(offset);
                let sine = rotation.sine_from(cell, x.value().negative);
                (
                    sine,
                    rotation.sine_from(cell.wrapping_add(QUARTER_TURN), false),
                )
            }
            Some(_) => (
                sine_with_phase(x, 0, x.value().negative),
                sine_with_phase(x, QUARTER_TURN, false),
            ),
            None => precise_sincos(x),
        },
    )
}

/// `sin(pi |x| + phase pi / 512)`, negated if `negate`. A zero result is -0 if `negate`, and else +0.
///
/// The multiples of 1/2 are the only `x` with an exact result. By Niven's theorem, the sine of a rational multiple of
/// `pi` is rational only if it is 0, ±1/2 or ±1. And ±1/2 needs an `x` such as 1/6, which has no finite binary form.
#[inline(always)]
pub(super) fn sine_of_half_turns<const N: usize>(
    x: &Arg<N>,
    phase: u32,
    negate: bool,
) -> Approx<N> {
    tuned::<N, _>(
        #[inline(always)]
        || {
            let (cell, rest) = x.nearest_integer(HALF_TURN.ilog2() as i32);
            let cell = (cell as u32).wrapping_add(phase);
            let offset = rest * Approx::constant(QUARTER_PI, -7);
            if rest.value.is_zero() && cell.is_multiple_of(HALF_TURN) {
                rest.with_sign(negate)
            } else if rest.value.is_zero() && cell.is_multiple_of(QUARTER_TURN) {
                Approx::ONE.with_sign((cell & HALF_TURN != 0) != negate)
            } else if cell.is_multiple_of(HALF_TURN) {
                sine_at(cell, offset, negate)
            } else {
                Rotation::new(offset.into()).sine_from(cell, negate)
            }
        },
    )
}

/// sin: the sine.
#[derive(Clone, Copy)]
pub(crate) struct Sin;

impl Function<1> for Sin {
    #[inline]
    fn approximate<const N: usize>(self, [x]: [&Arg<N>; 1]) -> Approx<N> {
        sine_with_phase(x, 0, x.value().negative)
    }
}

/// cos: the cosine.
#[derive(Clone, Copy)]
pub(crate) struct Cos;

impl Function<1> for Cos {
    #[inline]
    fn approximate<const N: usize>(self, [x]: [&Arg<N>; 1]) -> Approx<N> {
        sine_with_phase(x, QUARTER_TURN, false)
    }
}

/// tan: the tangent.
#[derive(Clone, Copy)]
pub(crate) struct Tan;

impl Function<1> for Tan {
    #[inline(never)]
    fn approximate<const N: usize>(self, [x]: [&Arg<N>; 1]) -> Approx<N> {
        let (sine, cosine) = sincos(x);
        sine / cosine
    }
}

/// sinpi: `sin(pi x)`.
#[derive(Clone, Copy)]
pub(crate) struct Sinpi;

impl Function<1> for Sinpi {
    #[inline]
    fn approximate<const N: usize>(self, [x]: [&Arg<N>; 1]) -> Approx<N> {
        sine_of_half_turns(x, 0, x.value().negative)
    }
}

/// cospi: `cos(pi x)`.
#[derive(Clone, Copy)]
pub(crate) struct Cospi;

impl Function<1> for Cospi {
    #[inline]
    fn approximate<const N: usize>(self, [x]: [&Arg<N>; 1]) -> Approx<N> {
        sine_of_half_turns(x, QUARTER_TURN, false)
    }
}
