//! Polynomials whose coefficients are all positive, so that every partial sum is unsigned.

use crate::correct::Unpacked;
use crate::lanes::hint::unseen;
use crate::wide::words::{
    complement_if, high, mul_high, mul_wide, mul_word, shift_down, shl, shr, sign_and_size,
};

/// What [`Series::at`] adds to a polynomial's tolerance, in units of Q128. [`Series`] defines the tolerance.
pub(super) const SERIES_ERROR: u64 = 13;

/// The error of [`Series::scale`] in u. That computes `x + x v p(v)` in Q126, with `x` scaled into [1, 2).
///
/// | step | error in units of Q126 |
/// |---|---|
/// | halving the significand of `x` | 1 |
/// | `z`, the magnitude of `v`, within 2 units of Q128, times `x p(v)`, where `p(v) <= 0.53` | 0.6 |
/// | the product `x z`, times `p(v)` | 1.6 |
/// | the product with `p(v)` | 3 |
/// | the complement, in place of a negation | 1 |
///
/// The result is above 0.9, so these 7.2 units are at most 16 u. The error of `p(v)` itself adds 2.8 u.
pub(super) const SCALE_ERROR: u64 = 19;

/// The coefficients of `1, v, v^2, ...`: a *head* on two words each, and a *tail* on one word each.
///
/// The comment on each polynomial in `tables/` states its *tolerance*, in units of Q128. That bounds its distance
/// from the function that it approximates, together with the rounding errors of its tail.
pub(crate) struct Series<const HEAD: usize, const TAIL: usize> {
    /// The first ones, in Q128.
    pub head: [u128; HEAD],
    /// The others, in Q(64 + `shift`). They sum to less than 2^64.
    pub tail: [u64; TAIL],
    /// 0 if the head has at most three coefficients.
    pub shift: u32,
}

impl<const HEAD: usize, const TAIL: usize> Series<HEAD, TAIL> {
    /// The value in Q128 at `v = z`, or at `v = -z` if `negative`, for `z <= 1/2` in Q128.
    ///
    /// A short polynomial is one chain of Horner's rule in `w = v`. In a longer one, the even and the odd
    /// terms are two independent chains in `w = v^2`. In both, `|w| <= 1/4`.
    ///
    /// | quantity | error in units of its format |
    /// |---|---|
    /// | a step of the tail: its coefficient, its product, and `w` cut to Q64 | 0.5 + 1 + 1 |
    /// | a step of the head: its coefficient, its product, and the error of `v^2` times a sum below 1/5 | 0.5 + 3 + 0.6 |
    /// | a chain of steps of the head, each of which multiplies the earlier errors by `w` | 4.1 / (1 - 1/4) < 5.5 |
    /// | the result: the even chain, the odd chain times `z`, that product, and its complement | 5.5 + 2.8 + 3 + 1 |
    ///
    /// The tolerance covers the first row, and [`SERIES_ERROR`] covers the last.
    #[inline(always)]
    pub fn at(&self, z: u128, negative: bool) -> u128 {
        let (chains, w, subtract) = if HEAD <= 3 {
            (1, z, negative)
        } else {
            (2, mul_wide(z, z), false)
        };
        let series = unseen(self);
        let mut short = [0; 2];
        for n in (0..TAIL).rev() {
            let chain = (HEAD + n) % chains;
            let (c, rest) = (series.tail[n], mul_high(high(w), short[chain]));
            short[chain] = if subtract { c - rest } else { c + rest };
        }
        let mut long = [0; 2];
        for n in (0..HEAD).rev() {
            let rest = if n + chains < HEAD {
                mul_wide(w, long[n % chains])
            } else {
                let product = mul_word(w, short[n % chains]);
                if chains == 1 {
                    product
                } else {
                    shr(product, self.shift)
                }
            };
            let c = series.head[n];
            long[n % chains] = if subtract { c - rest } else { c + rest };
        }
        if chains == 1 {
            return long[0];
        }
        long[0].wrapping_add(complement_if(negative, mul_wide(z, long[1])))
    }

    /// `x (1 + v p(v))` for this polynomial `p`, where `v` is as in [`at`](Self::at) and `|v p(v)| < 0.1`.
    /// The error of `p` times `z` must be at most 5 units of Q128.
    #[inline(always)]
    pub fn scale(&self, x: Unpacked, z: u128, negative: bool) -> Unpacked {
        let half = x.significand >> 1;
        let change = mul_wide(mul_wide(half, z), self.at(z, negative));
        let size = half.wrapping_add(complement_if(negative, change));
        Unpacked::from_large_fixed(x.negative, size, x.exponent - 126)
    }

    /// [`scale`](Self::scale) with `z = x^2`, for `|x| < 1/2`.
    #[inline(always)]
    pub fn odd(&self, x: Unpacked, negative: bool) -> Unpacked {
        let square = mul_wide(x.significand, x.significand);
        self.scale(x, shift_down(square, -2 - 2 * x.exponent), negative)
    }
}

/// The error of [`piecewise`] in units of Q128. Each piece has a tolerance of 3. Taking a complement for `-v` adds
/// under 0.1, for which [`SERIES_ERROR`] has room.
pub(super) const PIECE_ERROR: u64 = SERIES_ERROR + 3;

/// The value in Q128 of a function at `|x| >= 1/2`. It has eight `pieces` in each binade, each a polynomial in the
/// distance from the middle of its interval.
#[inline(always)]
pub(super) fn piecewise<const HEAD: usize, const TAIL: usize>(
    pieces: &[Series<HEAD, TAIL>],
    x: Unpacked,
) -> u128 {
    // The exponent and the three bits after the leading one choose the piece.
    let index = 8 * (x.exponent + 1) as usize + (x.significand >> 124) as usize % 8;
    let (before_middle, z) = sign_and_size(shl(x.significand, 4) ^ 1 << 127);
    pieces[index.min(pieces.len() - 1)].at(z, !before_middle)
}
