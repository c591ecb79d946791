//! Long division and square root of four limbs. Each *digit* of the result is a double, and `D` digits are computed.
//!
//! The remainder is kept as `D` doubles, its *levels*. With `e` the ratio of neighbouring limbs, level `k` sums the
//! terms of about `e^k` times the operand, and yields digit `k`. Every level but the last is exact, because its
//! rounding errors join the next one.
//!
//! So the digits miss only the terms of size `e^D`, and the roundings in the last level, which are no larger.

use super::format::{Limbs, is_ordinary_divisor};
use super::unroll;
use crate::eft::{two_prod, two_sum};
use crate::lanes::{Lanes, Mask};
use crate::wide::pow2;

/// Below this, an underflow in the remainder could cost more than 2^-230 of the operand.
const SMALLEST_OPERAND: f64 = pow2(-830);

struct Remainder<L, const D: usize>([L; D]);

impl<L: Lanes, const D: usize> Remainder<L, D> {
    #[inline(always)]
    fn new(x: Limbs<L>) -> Self {
        let mut levels = [L::splat(-0.0); D];
        levels[..x.len()].copy_from_slice(&x);
        Self(levels)
    }

    /// Adds `term` at `level`; each rounding error moves one level down.
    #[inline(always)]
    fn absorb(&mut self, level: usize, mut term: L) {
        unroll!(k in [1, 2, 3] {
            if level <= k && k < D - 1 {
                (self.0[k], term) = two_sum(self.0[k], term);
            }
        });
        self.0[D - 1] = self.0[D - 1] + term;
    }

    /// Subtracts `a * b`, which belongs to `level`.
    #[inline(always)]
    fn subtract(&mut self, level: usize, a: L, b: L) {
        if level < D - 1 {
            let (product, error) = two_prod(-a, b);
            self.absorb(level + 1, error);
            self.absorb(level, product);
        } else if level == D - 1 {
            self.0[D - 1] = (-a).mul_add(b, self.0[D - 1]);
        }
    }

    /// Divides `level` by `divisor` and moves what is left, which is a double, one level down.
    #[inline(always)]
    fn digit(&mut self, level: usize, divisor: L) -> L {
        let digit = self.0[level] / divisor;
        self.absorb(level + 1, (-digit).mul_add(divisor, self.0[level]));
        digit
    }
}

/// `D` digits (4 or 5) of `x / y`, where only the first `Y` limbs of `y` count. `None` if an operand
/// is special or near an end of the range, in any lane.
#[inline(always)]
pub(crate) fn quotient<L: Lanes, const D: usize, const Y: usize>(
    x: Limbs<L>,
    y: Limbs<L>,
) -> Option<[L; D]> {
    if !(x[0].within(SMALLEST_OPERAND, f64::MAX) & is_ordinary_divisor(y[0])).all() {
        return None;
    }
    let mut rest = Remainder::<L, D>::new(x);
    let mut q = [L::splat(0.0); D];
    unroll!(k in [0, 1, 2, 3] {
        if k < D - 1 {
            q[k] = rest.digit(k, y[0]);
            unroll!(j in [3, 2, 1] {
                if j < Y {
                    rest.subtract(k + j, q[k], y[j]);
                }
            });
        }
    });
    q[D - 1] = rest.0[D - 1] / if Y > 1 { y[0] + y[1] } else { y[0] };
    Some(q)
}

/// `D` digits (4 or 5) of `sqrt(x)`, from `(s + d)^2 = s^2 + 2 s d + d^2`. `None` if `x` is tiny or
/// not positive, in any lane.
#[inline(always)]
pub(crate) fn root<L: Lanes, const D: usize>(x: Limbs<L>) -> Option<[L; D]> {
    if !L::splat(SMALLEST_OPERAND).less_eq(x[0]).all() {
        return None;
    }
    let mut rest = Remainder::<L, D>::new(x);
    let mut s = [x[0].sqrt(); D];
    rest.absorb(1, (-s[0]).mul_add(s[0], x[0]));
    let divisor = s[0] + s[0];
    unroll!(k in [1, 2, 3] {
        if k < D - 1 {
            s[k] = rest.digit(k, divisor);
            rest.subtract(2 * k, s[k], s[k]);
            if k > 1 {
                rest.subtract(k + 1, s[k], s[1] + s[1]);
            }
        }
    });
    s[D - 1] = rest.0[D - 1] / divisor;
    Some(s)
}
