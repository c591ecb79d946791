//! Piecewise polynomials. A *piece* approximates a function on one short interval.

use crate::wide::words::{high, signed_mul_high};

/// The coefficients of `1, t, ..., t^14`, where `t` runs from -1/2 to 1/2 across the interval.
pub(super) struct Piece {
    /// The first five, in Q112.
    pub head: [i128; 5],
    /// The others, in Q80.
    pub tail: [i64; 10],
}

/// `a t` in the format of `a`, within 7 units, for `t` in Q128.
#[inline(always)]
fn times(a: i128, t: i128) -> i128 {
    // A low word is halved, so that it can be multiplied as a signed one.
    let split = |x: i128| (high(x as u128) as i64, (x as u64 >> 1) as i64);
    let ((a_high, a_low), (t_high, t_low)) = (split(a), split(t));
    let cross = signed_mul_high(a_low, t_high) + signed_mul_high(a_high, t_low);
    i128::from(a_high) * i128::from(t_high) + 2 * i128::from(cross)
}

/// The sum of `coefficients[n] t^n`, for `|t| <= 1/2` and its `square` in Q64.
///
/// The even and the odd terms are two independent chains of Horner's rule in `t^2`.
///
/// | quantity | error in units of the coefficients |
/// |---|---|
/// | a step of a chain: the rounding of its coefficient, and its product | 0.5 + 1 |
/// | a chain, in which each step multiplies the earlier errors by `t^2 <= 1/4` | 1.5 / (1 - 1/4) = 2 |
/// | the sum: the even chain, the odd chain times `t`, and that product | 2 + 1 + 1 |
#[inline(always)]
fn word_sum(coefficients: &[i64], t: i64, square: i64) -> i64 {
    let mut sums = [0; 2];
    for (n, coefficient) in coefficients.iter().enumerate().rev() {
        sums[n % 2] = coefficient + signed_mul_high(square, sums[n % 2]);
    }
    sums[0] + signed_mul_high(t, sums[1])
}

impl Piece {
    /// The value in Q112, within 8.3 units of 2^-86. `fraction` is the position in the interval, from 0 to 1 in Q128.
    ///
    /// | quantity | error in units of 2^-80 |
    /// |---|---|
    /// | the tail, by [`word_sum`] | 4 |
    /// | `t` and its square cut to Q64 in the tail, whose slope is below 2^-19 | 0.13 |
    /// | the result: both of those times `t^5 <= 1/32`, and 2^-28 from the head | 4.15 / 32 |
    #[inline(always)]
    pub fn at(&self, fraction: u128) -> i128 {
        let t = (fraction ^ 1 << 127) as i128;
        let short = high(t as u128) as i64;
        let mut sum = i128::from(word_sum(&self.tail, short, signed_mul_high(short, short))) << 32;
        for coefficient in self.head.iter().rev() {
            sum = coefficient + times(sum, t);
        }
        sum
    }
}

/// The faster form for a shorter interval: `head[0] + t (head[1] + bend t) + t^2 tail(t)`, of degree 8.
pub(super) struct ShortPiece {
    /// In Q112.
    pub head: [i128; 2],
    /// The coefficient of `t^2` in Q48, so that its product with `t` is exact.
    pub bend: i64,
    /// In Q84: the coefficient of `t^2` less `bend`, and then the coefficients of `t^3` to `t^8`.
    pub tail: [i64; 7],
}

impl ShortPiece {
    /// The value in Q112. `fraction` is the position in the interval, from 0 to 1 in Q64.
    ///
    /// | quantity | error in units of 2^-86 |
    /// |---|---|
    /// | the tail, within 4.1 units of Q84, times `t^2 <= 1/4` | 4.1 |
    /// | the square cut to Q64, times the tail, which is below 2^-23 | 0.5 |
    /// | the head | 2^-22 |
    #[inline(always)]
    pub fn at(&self, fraction: u64) -> i128 {
        let t = (fraction ^ 1 << 63) as i64;
        let square = signed_mul_high(t, t);
        let slope = self.head[1] + i128::from(self.bend) * i128::from(t);
        let rest_148 = i128::from(word_sum(&self.tail, t, square)) * i128::from(square);
        self.head[0] + times(slope, i128::from(t) << 64) + (rest_148 >> 36)
    }
}
