//! The fast path of `fma` and the remainders: a sum of a few terms, rounded once. It gives no result where it cannot be
//! sure of the rounding.
//!
//! The terms are sorted by size into *levels*, about one limb apart. Every level but the last is summed exactly, because
//! its rounding errors join the next one. A running bound covers what the last level loses.

use super::format::{Limbs, MAX_LIMBS};
use super::{Real, unroll};
use crate::Rounding;
use crate::eft::two_sum;
use crate::lanes::{Lanes, fma};
use crate::wide::pow2;

/// One level for each limb of `T`, and one more.
pub(super) struct ShortSum<T> {
    sums: [f64; MAX_LIMBS + 1],
    /// The sum of the magnitudes that were added with rounding.
    rounded: f64,
    /// The sum of the magnitudes that were left out.
    dropped: f64,
    format: std::marker::PhantomData<T>,
}

impl<T: Real> ShortSum<T> {
    #[inline(always)]
    pub(super) fn new([a, b, c, d]: Limbs) -> Self {
        // Adding to -0 costs no instruction.
        let mut sums = [a, b, c, d, -0.0];
        sums[T::LIMBS] = -0.0;
        Self {
            sums,
            rounded: -0.0,
            dropped: -0.0,
            format: std::marker::PhantomData,
        }
    }

    /// Adds `term` exactly to the levels from `level` to before `end`, and returns what is left.
    #[inline(always)]
    fn cascade(&mut self, level: usize, end: usize, mut term: f64) -> f64 {
        unroll!(k in [0, 1, 2, 3, 4] {
            if level <= k && k < end {
                (self.sums[k], term) = two_sum(self.sums[k], term);
            }
        });
        term
    }

    /// Adds `term`, rounding in the last level. There may be 30 terms, and those of the last level
    /// may have been rounded once themselves.
    #[inline(always)]
    pub(super) fn add(&mut self, level: usize, term: f64) {
        let rest = self.cascade(level, T::LIMBS, term);
        self.sums[T::LIMBS] += rest;
        self.rounded += rest.abs();
    }

    /// Adds `term`, noticing when the last level is exact, so that a halfway case can be decided.
    #[inline(always)]
    pub(super) fn add_exactly(&mut self, level: usize, term: f64) {
        self.dropped += self.cascade(level, T::LIMBS + 1, term).abs();
    }

    /// Moves the rounded sum of the levels from `level` on into that level, without error.
    #[inline(always)]
    fn sweep(&mut self, level: usize) {
        unroll!(k in [3, 2, 1, 0] {
            if level <= k && k < T::LIMBS {
                (self.sums[k], self.sums[k + 1]) = two_sum(self.sums[k], self.sums[k + 1]);
            }
        });
    }

    /// `(limbs, rest, more)` for dd and qd. The sum of the levels is within `more` of the sum of `limbs` and `rest`.
    #[inline(always)]
    fn free_limbs(&mut self) -> (Limbs, f64, f64) {
        let mut limbs = [0.0; MAX_LIMBS];
        unroll!(k in [0, 1, 2, 3] {
            if k < T::LIMBS {
                self.sweep(k);
                limbs[k] = self.sums[k];
            }
        });
        (limbs, self.sums[T::LIMBS], -0.0)
    }

    /// The same for q50. Each of its first three limbs lies on a grid, the multiples of a power of two called the step.
    /// The steps are `bits` bits apart.
    #[inline(always)]
    fn grid_limbs(&mut self, bits: i32) -> (Limbs, f64, f64) {
        let mut limbs = [0.0; MAX_LIMBS];
        unroll!(k in [0, 1, 2] {
            self.sweep(0);
            let anchor = if k == 0 { self.sums[0] } else { limbs[0] };
            let bias = anchor.ufp() * (1.5 * pow2(53 - bits * (k as i32 + 1)));
            let limb = (self.sums[0] + bias) - bias;
            let rest = self.sums[0] - limb;
            // A double has only three bits below the step, so the sum is often a tie that the next level breaks.
            // That correction needs a sum of half a step or more, so subtracting the step is exact.
            let step = ((rest + self.sums[1]) + bias) - bias;
            limbs[k] = limb + step;
            self.sums[0] = rest - step;
        });
        // One sweep leaves parts of the rest in every level.
        self.sweep(0);
        self.sweep(0);
        let [last, rest, a, b, c] = self.sums;
        limbs[3] = last;
        (limbs, rest, a.abs() + b.abs() + c.abs())
    }

    /// The sum as [`Real::from_register`] would round it, if that is certain. `mode` is not
    /// `TowardZero`. An overflow on the way leaves a NaN, which fails the tests.
    #[inline(always)]
    pub(super) fn round(mut self, mode: Rounding) -> Option<T> {
        let (mut limbs, rest, more) = match T::GRID_BITS {
            Some(bits) => self.grid_limbs(bits),
            None => self.free_limbs(),
        };
        // Each of 30 additions errs by at most 2^-53 `rounded`, and so do the terms' own roundings together. That is
        // below 2^-48 `rounded`. Both bounds are doubled, because they were themselves rounded.
        let doubt = self.rounded * pow2(-47) + 2.0 * (self.dropped + more);
        let last = limbs[T::LIMBS - 1];
        let mut certain = if mode == Rounding::Nearest {
            let margin = if doubt == 0.0 {
                0.0
            } else {
                doubt + rest.abs() * pow2(-50)
            };
            (last + (rest + margin) == last) & (last + (rest - margin) == last)
        } else {
            if rest != 0.0 && mode.is_away(rest < 0.0) {
                limbs[T::LIMBS - 1] = if rest < 0.0 {
                    last.next_down()
                } else {
                    last.next_up()
                };
            }
            doubt <= 0.5 * rest.abs()
        };
        // Each earlier limb must be the nearest one too.
        unroll!(k in [1, 2, 3] {
            if k < T::LIMBS {
                certain &= match T::GRID_BITS {
                    Some(bits) => {
                        // Just below a power of two, finer grids may serve the last limb better.
                        let size = if k < 3 { limbs[0] + limbs[1] } else { limbs[0] * (1.0 - pow2(-52)) };
                        let half = size.ufp() * pow2(-bits * k as i32);
                        limbs[k].abs() < half || (limbs[k].abs() == half && last == 0.0)
                    }
                    None => fma(limbs[k], 1.0 + pow2(-51), limbs[k - 1]) == limbs[k - 1],
                };
            }
        });
        let in_range = limbs[0].within(pow2(-800), pow2(1000)) | (limbs == [0.0; MAX_LIMBS]);
        (certain & in_range).then_some(T::from_limbs_unchecked(limbs))
    }
}
