//! Logarithms.

use super::function::{ComplexFunction, Parts};
use crate::elementary::arg::Arg;
use crate::elementary::atan::angle;
use crate::elementary::log::{log_away_from_one, log1p_of};
use crate::elementary::tables::TWICE_LOG10_E;
use crate::wide::Approx;

/// `|z|^2 - 1` with a small relative error, given `norm = |z|^2`.
///
/// Near the unit circle the difference cancels. It is then computed again, from the exact squares.
#[inline(always)]
pub(super) fn norm_excess<const N: usize>([x, y]: [&Arg<N>; 2], norm: Approx<N>) -> Approx<N> {
    const MOST_UNITS: u64 = 1 << 14;
    let excess = norm - Approx::ONE;
    if excess.err <= MOST_UNITS {
        excess
    } else {
        Arg::sum_of_products([(1.0, x, x), (1.0, y, y)], -1.0)
    }
}

/// log: `ln(|z|^2) / 2 + i arg z`, for `z` other than zero.
#[derive(Clone, Copy)]
pub(crate) struct Log;

impl ComplexFunction<2> for Log {
    #[inline(never)]
    fn approximate<const N: usize>(self, z @ [x, y]: [&Arg<N>; 2]) -> Parts<N> {
        let norm = x.approx * x.approx + y.approx * y.approx;
        let twice = match norm.value.exp {
            0 | 1 => log1p_of(norm_excess(z, norm)),
            _ => log_away_from_one(norm),
        };
        [twice.ldexp(-1), angle(y.approx, x.approx)]
    }
}

/// log10: `log z / ln 10`, for `z` other than zero.
#[derive(Clone, Copy)]
pub(crate) struct Log10;

impl ComplexFunction<2> for Log10 {
    #[inline(never)]
    fn approximate<const N: usize>(self, z: [&Arg<N>; 2]) -> Parts<N> {
        let [re, im] = Log.approximate(z);
        let factor = Approx::constant(TWICE_LOG10_E, -1);
        [re * factor, im * factor]
    }
}
