//! The reduction of an angle: `|x| = cell * pi / 512 + offset`.
//!
//! The integer `cell` counts steps of `pi / 512` to the multiple that is nearest to `|x|`. Only its value modulo 2048,
//! which is two turns, is used. The `offset` is what remains, and has either sign.

use super::arg::Arg;
use super::tables::{INVERSE_TWO_PI, QUARTER_PI, SINE_STEP, TWO_OVER_PI};
use crate::wide::words::{funnel, mul_high};
use crate::wide::{Approx, Fixed, Wide, scale_error};

/// The cells in a right angle.
pub(super) const QUARTER_TURN: u32 = 256;
/// A bound on the offset: half a cell, and the error in choosing it.
pub(super) const LARGEST_OFFSET: f64 = 1.000_01 * std::f64::consts::PI / 1024.0;
/// Below `2^SMALL`, an angle is its own offset.
const SMALL: i32 = -9;
/// The words of the widest reduction. They give eight good words of an offset as small as 2^-1000, and four good words
/// of one as small as 2^-1260.
///
/// There are too few sums of four doubles to expect one within 2^-300 of a multiple of `pi / 2`. No bound rests on that
/// estimate: a smaller offset would be returned with its larger error.
const WIDEST: usize = 24;

/// An offset in fixed point.
#[derive(Clone, Copy)]
pub(super) struct Offset<const N: usize> {
    pub negative: bool,
    pub size: Fixed<N>,
    /// The absolute error in units.
    pub units: u64,
}

impl<const N: usize> From<Approx<N>> for Offset<N> {
    #[inline(always)]
    fn from(Approx { value, err }: Approx<N>) -> Self {
        let units = scale_error(err, -8).saturating_add(1);
        Self {
            negative: value.negative,
            size: value.to_mixed().fraction,
            units,
        }
    }
}

/// The cell and offset by Cody and Waite's method. `None` unless `|x|` is at least `2^SMALL`, and is below 2^32 if it
/// is exact, or below 16 if it is not.
///
/// The cell is below 2^40, and is rounded from a quotient that errs by less than 2^-22. The offset is far below 1, so
/// it is enough to compute the fractions of `|x|` and of `cell * pi / 512`.
///
/// | source of absolute error in the offset | units |
/// |---|---|
/// | truncating `x` to fixed point | 1 |
/// | `cell * pi / 512`, with one extra word of the constant | 2 |
/// | the complement | 1 |
/// | the relative error of an inexact `x`, which is below 16 | `16 x.err` |
#[inline(always)]
pub(super) fn quick<const N: usize>(x: Approx<N>) -> Option<(u32, Offset<N>)> {
    let Approx { value, err } = x;
    if value.is_zero() || value.exp <= SMALL || value.exp > if err == 0 { 32 } else { 4 } {
        return None;
    }
    let cell = ((mul_high(value.mant.top(), TWO_OVER_PI.top()) >> (55 - value.exp)) + 1) >> 1;
    let centre =
        SINE_STEP.resize().times(cell).fraction + Fixed::units(mul_high(SINE_STEP.0[N], cell));
    let offset = value.to_mixed().fraction - centre;
    let negative = offset.top() >> 63 != 0;
    Some((
        cell as u32,
        Offset {
            negative,
            size: offset.complement_if(negative),
            units: 4 + (err << 4),
        },
    ))
}

/// The cell and offset of any `x`, the offset with a small relative error.
#[inline(always)]
pub(super) fn precise<const N: usize>(x: &Arg<N>) -> (u32, Approx<N>) {
    if x.value().is_zero() || x.value().exp <= SMALL {
        return (0, x.approx.abs());
    }
    let (mut cell, mut turns) = match const { N } {
        ..=2 => in_turns::<N, 4>(x),
        3..=4 => in_turns::<N, 6>(x),
        _ => in_turns::<N, 10>(x),
    };
    if turns.err > 16 {
        (cell, turns) = in_turns::<N, WIDEST>(x);
    }
    (cell, turns * Approx::constant(QUARTER_PI, 4))
}

/// The cell, and the offset divided by `4 pi`, by Payne and Hanek's method on `M` words.
///
/// 1. Both follow from `|x| / (4 pi)` modulo 1, whose first 11 bits count the cells.
/// 2. `|x|` is a sum of at most eight terms `±m 2^e`, each with an integer `m` of one word.
/// 3. In `m 2^(e - 1) / (2 pi)`, the first `e - 1` bits of `1 / (2 pi)` give an integer, so they are skipped.
/// 4. The next `M + 1` words give the term to within 2 units of `2^(-64 M)`, and so the sum to within 16.
#[inline(never)]
fn in_turns<const N: usize, const M: usize>(x: &Arg<N>) -> (u32, Approx<N>) {
    let mut sum = Fixed::<M>::ZERO;
    x.for_each_term(|negative, m, e| {
        let word = |i: usize| {
            let index = (((e - 1) >> 6) as usize).wrapping_add(i);
            INVERSE_TWO_PI.get(index).copied().unwrap_or(0)
        };
        let window = |i: usize| funnel(word(i), word(i + 1), (e - 1) as u32 & 63);
        let term = Fixed(std::array::from_fn(window)).times(m).fraction;
        let term = term + Fixed::units(mul_high(window(M), m));
        sum = if negative { sum - term } else { sum + term };
    });
    let cell = sum.top().wrapping_add(1 << 52) >> 53;
    let offset = sum - Fixed::from_word(cell << 53);
    let negative = offset.top() >> 63 != 0;
    // Setting the last bit keeps the size from being zero. That and the complement cost 1 unit each, which makes 18.
    let mut size = offset.complement_if(negative);
    size.0[M - 1] |= 1;
    let value = Wide::from_fixed(negative, size, 0);
    let err = scale_error(18, 1 - value.exp - 64 * (M as i32 - N as i32)).saturating_add(3);
    (
        cell as u32,
        Approx {
            value: value.resize(),
            err,
        },
    )
}

/// `floor(x / (pi / 2))` modulo 8.
#[inline]
pub(crate) fn quadrant(x: &Arg<2>) -> u32 {
    let cell = match quick(x.approx) {
        Some((cell, _)) if cell % QUARTER_TURN != 0 => cell,
        _ => cell_below(x),
    };
    let of_size = cell / QUARTER_TURN;
    (if x.value().negative && !x.value().is_zero() {
        !of_size
    } else {
        of_size
    }) % 8
}

/// `floor(|x| / (pi / 512))`, correct modulo 2048.
#[inline(never)]
fn cell_below(x: &Arg<2>) -> u32 {
    let (cell, offset) = precise(x);
    cell.wrapping_sub(offset.value.negative.into())
}
